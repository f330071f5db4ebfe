//! A construction's steps, in the form that the package promises.

use epg::internal::{constructions::Change, structure::Structure};
use epg_figure::plain;
use epg_teach::Story;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use epg_wasm::{convert::to_js, packed::unpack_graph};

#[derive(Serialize, Tsify)]
struct PlainTrace<'a> {
    pseudocode: Vec<PlainLine>,
    steps: Vec<PlainStep<'a>>,
    #[tsify(type = "[number, number][][] | null")]
    paths: &'a Option<Vec<epg::Path>>,
}

#[derive(Serialize, Tsify)]
struct PlainLine {
    indent: usize,
    text: String,
}

#[derive(Serialize, Tsify)]
struct PlainStep<'a> {
    line: usize,
    sentence: String,
    why: String,
    changes: Vec<PathChange<'a>>,
}

#[derive(Serialize, Tsify)]
struct PathChange<'a> {
    vertex: usize,
    path: &'a Vec<[i32; 2]>,
}

/// Runs a construction, and gives its steps with the labels filled in.
#[wasm_bindgen(unchecked_return_type = "PlainTrace")]
pub fn trace(
    order: usize,
    ends: Vec<usize>,
    algorithm: &str,
    labels: Vec<String>,
) -> Result<JsValue, JsError> {
    let graph = unpack_graph(order, ends)?;
    let story = Story::new(&graph, &Structure::new(&graph), algorithm.parse()?)?;
    let pseudocode = story.pseudocode().iter().map(|&(indent, text)| PlainLine {
        indent,
        text: plain(text, &labels),
    });
    let steps = story.steps.iter().map(|step| PlainStep {
        line: step.line,
        sentence: plain(&step.sentence, &labels),
        why: plain(&step.why(), &labels),
        changes: step.changes.iter().filter_map(path_change).collect(),
    });
    to_js(&PlainTrace {
        pseudocode: pseudocode.collect(),
        steps: steps.collect(),
        paths: &story.paths,
    })
}

fn path_change(change: &Change) -> Option<PathChange<'_>> {
    match change {
        Change::Path { vertex, points } => Some(PathChange {
            vertex: *vertex,
            path: points,
        }),
        _ => None,
    }
}
