//! A construction's steps, in the form that the package promises.

use epg::internal::{constructions::Change, structure::Structure};
use epg_figure::plain;
use epg_teach::Story;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use epg_wasm::{convert::to_js, packed::unpack_graph};

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct PlainTrace {
    pseudocode: Vec<PlainLine>,
    steps: Vec<PlainStep>,
    paths: Option<Vec<Vec<[i32; 2]>>>,
}

#[derive(Serialize, Tsify)]
struct PlainLine {
    indent: usize,
    text: String,
}

#[derive(Serialize, Tsify)]
struct PlainStep {
    line: usize,
    sentence: String,
    why: String,
    changes: Vec<PathChange>,
}

#[derive(Serialize, Tsify)]
struct PathChange {
    vertex: usize,
    path: Vec<[i32; 2]>,
}

/// Runs a construction, and gives its steps with the labels filled in.
#[wasm_bindgen]
pub fn trace(
    order: usize,
    ends: Vec<usize>,
    algorithm: &str,
    labels: Vec<String>,
) -> Result<Ts<PlainTrace>, JsError> {
    let graph = unpack_graph(order, ends)?;
    let story = Story::new(&graph, &Structure::new(&graph), algorithm.parse()?)?;
    let pseudocode = story.pseudocode().iter().map(|&(indent, text)| PlainLine {
        indent,
        text: plain(text, &labels),
    });
    let steps = story.steps.into_iter().map(|step| PlainStep {
        line: step.line,
        sentence: plain(&step.sentence, &labels),
        why: plain(&step.why(), &labels),
        changes: step.changes.into_iter().filter_map(path_change).collect(),
    });
    to_js(&PlainTrace {
        pseudocode: pseudocode.collect(),
        steps: steps.collect(),
        paths: story.paths,
    })
}

fn path_change(change: Change) -> Option<PathChange> {
    match change {
        Change::Path { vertex, points } => Some(PathChange {
            vertex,
            path: points,
        }),
        _ => None,
    }
}
