//! Random graphs, layouts, and small pictures.

use epg::internal::{editing::intersection_graph, random, structure::Structure};
use epg_figure::screen::Still;
use epg_figure::thumbnail_picture;
use epg_formats::Format;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::Deserializer;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::json;
use epg_wasm::convert::from_js;
use epg_wasm::packed::unpack_graph;

/// See [`random::Family`].
#[derive(Deserialize, Tsify)]
#[serde(remote = "random::Family", rename_all = "kebab-case")]
pub enum Family {
    Outerplanar,
    Maximal,
    MaximalS3Free,
    MaximalMFree,
    Cactus,
    CactusMcFree,
    Interval,
    Sun,
    SeriesParallel,
}

/// Makes TypeScript's `Readonly<T>` of a `T`. tsify writes the name as it stands.
type Readonly<T> = T;

/// Paths that are only read.
#[derive(Deserialize, Tsify)]
pub struct GivenPaths(Readonly<Vec<Vec<[i32; 2]>>>);

/// Custom properties, each as its name and its value.
#[derive(Serialize, Tsify)]
pub struct Palette(Vec<(String, String)>);

/// A random graph, as its order followed by the ends of its edges.
#[wasm_bindgen(js_name = randomGraph)]
pub fn random_graph(family: Ts<Family>, order: usize, seed: u32) -> Result<Vec<usize>, JsError> {
    let family = Family::deserialize(Deserializer::from(JsValue::from(family)))?;
    let graph = random::random_graph(family, order, seed);
    Ok([graph.order()]
        .into_iter()
        .chain(graph.edges().flatten())
        .collect())
}

/// A tidy drawing's coordinates, close to those of `near` if it is given.
#[wasm_bindgen]
pub fn tidy(order: usize, ends: Vec<usize>, near: Option<Vec<f64>>) -> Result<Vec<f64>, JsError> {
    let graph = unpack_graph(order, ends)?;
    let near = near.as_ref().map(|near| near.as_chunks().0);
    Ok(epg_figure::tidy(&graph, &Structure::new(&graph), near).into_flattened())
}

/// A small picture without labels.
#[wasm_bindgen]
pub fn thumbnail(ends: Vec<usize>, positions: &[f64]) -> Result<Ts<Still>, JsValue> {
    let positions = positions.as_chunks().0;
    json(&Still::from(&thumbnail_picture(
        &unpack_graph(positions.len(), ends)?,
        positions,
    )))
}

/// The ends of the edges of the graph that these paths represent; nothing if one is no grid path.
#[wasm_bindgen(js_name = intersectionEdges)]
pub fn intersection_edges(paths: Ts<GivenPaths>) -> Result<Option<Vec<usize>>, JsError> {
    let graph = intersection_graph(&from_js(paths)?.0);
    Ok(graph.ok().map(|graph| graph.edges().flatten().collect()))
}

/// The custom properties that the shapes' colours refer to.
#[wasm_bindgen]
pub fn palette(dark: bool) -> Result<Ts<Palette>, JsValue> {
    json(&Palette(epg_figure::palette(dark)))
}

/// What people call the format with this id.
#[wasm_bindgen(js_name = formatTitle)]
pub fn format_title(id: &str) -> Result<String, JsError> {
    Ok(id.parse::<Format>()?.title().into())
}
