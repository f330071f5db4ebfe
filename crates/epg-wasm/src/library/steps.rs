//! A construction's steps, in the form that the package promises.

use epg::internal::Change;
use epg_figure::plain;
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
    let trace = epg::internal::trace(&unpack_graph(order, ends)?, algorithm.parse()?)?;
    let pseudocode = trace.pseudocode.iter().map(|line| PlainLine {
        indent: line.indent,
        text: plain(&line.text, &labels),
    });
    let steps = trace.steps.iter().map(|step| PlainStep {
        line: step.line,
        sentence: plain(&step.sentence, &labels),
        changes: step.changes.iter().filter_map(path_change).collect(),
    });
    to_js(&PlainTrace {
        pseudocode: pseudocode.collect(),
        steps: steps.collect(),
        paths: &trace.paths,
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
