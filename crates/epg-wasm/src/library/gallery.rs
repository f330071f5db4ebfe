//! The gallery's graphs, which the first picture does not need.

use epg_figure::{Span, spans};
use epg_teach::gallery::{self, SERIES};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use epg_wasm::convert::to_js;

#[derive(Serialize, Tsify)]
pub struct Collection {
    obstructions: Vec<Exhibit>,
    named: Vec<Exhibit>,
    families: Vec<Series>,
}

/// See [`gallery::Exhibit`].
#[derive(Serialize, Tsify)]
pub struct Exhibit {
    title: Vec<Span>,
    note: Vec<Span>,
    labels: Vec<String>,
    edges: Vec<[usize; 2]>,
    layers: Vec<&'static str>,
}

/// See [`gallery::Series`].
#[derive(Serialize, Tsify)]
struct Series {
    name: &'static str,
    parameter: &'static str,
    range: [usize; 3],
    random: bool,
}

impl From<gallery::Exhibit> for Exhibit {
    fn from(exhibit: gallery::Exhibit) -> Self {
        let vertices = exhibit.graph.vertices();
        Self {
            title: spans(&exhibit.title, &[]),
            note: spans(&exhibit.note, &[]),
            labels: vertices.map(|v| (v + 1).to_string()).collect(),
            edges: exhibit.graph.edges().collect(),
            layers: exhibit.layers.to_vec(),
        }
    }
}

/// All but the paper's examples, which the page's module has.
#[wasm_bindgen]
pub fn collection() -> Result<Ts<Collection>, JsError> {
    let shelf = |all: Vec<gallery::Exhibit>| all.into_iter().map(Exhibit::from).collect();
    let series = |series: &gallery::Series| Series {
        name: series.name,
        parameter: series.parameter,
        range: series.range,
        random: series.random,
    };
    to_js(&Collection {
        obstructions: shelf(gallery::obstructions()),
        named: shelf(gallery::named_graphs()),
        families: SERIES.iter().map(series).collect(),
    })
}

/// A member of the family at this index.
#[wasm_bindgen(js_name = familyMember)]
pub fn family_member(index: usize, value: usize, seed: u32) -> Result<Ts<Exhibit>, JsError> {
    let series = SERIES.get(index);
    let series = series.ok_or_else(|| JsError::new("there is no such family"))?;
    to_js(&Exhibit::from(series.member(value, seed)))
}
