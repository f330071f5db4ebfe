//! What the page offers whatever the graph: examples, exercises and methods.

use epg_figure::{Span, spans};
use epg_teach::Goal;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::json;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catalogue {
    examples: Vec<Example>,
    exercises: Vec<GradedExercise>,
    general_hint: &'static str,
    methods: Vec<Method>,
}

/// See [`epg_teach::Example`].
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Example {
    id: &'static str,
    title: Vec<Span>,
    note: Vec<Span>,
    labels: Vec<String>,
    edges: Vec<[usize; 2]>,
    positions: Option<Vec<[f64; 2]>>,
    algorithm: &'static str,
    layers: Vec<&'static str>,
}

/// See [`epg_teach::Exercise`].
#[derive(Serialize, Tsify)]
struct GradedExercise {
    id: &'static str,
    title: &'static str,
    labels: Vec<String>,
    edges: Vec<[usize; 2]>,
    goal: Goal,
    summary: String,
    hint: &'static str,
}

/// See [`epg_teach::Method`].
#[derive(Serialize, Tsify)]
struct Method {
    id: &'static str,
    name: &'static str,
    result: &'static str,
}

/// The three lists, each in the order in which it is offered.
#[wasm_bindgen]
pub fn catalogue() -> Result<Ts<Catalogue>, JsValue> {
    let example = |example: epg_teach::Example| Example {
        id: example.id,
        title: spans(&example.title, &example.labels),
        note: spans(&example.note, &example.labels),
        labels: example.labels,
        edges: example.edges,
        positions: example.positions,
        algorithm: example.algorithm.id(),
        layers: example.layers.to_vec(),
    };
    let exercise = |exercise: &epg_teach::Exercise| {
        let (labels, edges) = exercise.graph();
        GradedExercise {
            id: exercise.id,
            title: exercise.title,
            labels,
            edges,
            goal: exercise.goal,
            summary: exercise.goal.summary(),
            hint: exercise.hint,
        }
    };
    let method = |method: epg_teach::Method| Method {
        id: method.id(),
        name: method.name(),
        result: method.result(),
    };
    json(&Catalogue {
        examples: epg_teach::examples().into_iter().map(example).collect(),
        exercises: epg_teach::EXERCISES.iter().map(exercise).collect(),
        general_hint: epg_teach::GENERAL_HINT,
        methods: epg_teach::Method::all().map(method).collect(),
    })
}
