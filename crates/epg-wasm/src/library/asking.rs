//! Predictions and generated exercises. Nothing is kept between calls.

use epg_teach::{Demand, Goal, Model, Predictions, Problem, Question, Reply, Ruling, Stop};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use epg_wasm::convert::{from_js, to_js};
use epg_wasm::packed::unpack_graph;

/// See [`Problem`].
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Generated {
    labels: Vec<String>,
    edges: Vec<[usize; 2]>,
    /// The limits, where paths are to be drawn; otherwise there is a question.
    goal: Option<Goal>,
    question: Option<Question>,
    hint: &'static str,
}

/// The questions about a run, in order.
#[derive(Serialize, Tsify)]
pub struct Stops(Vec<Stop>);

fn model_of(labels: Vec<String>, ends: Vec<usize>) -> Result<Model, JsError> {
    let graph = unpack_graph(labels.len(), ends)?;
    Ok(Model::new(graph, labels, &[], None))
}

/// The questions about a construction's run.
#[wasm_bindgen(js_name = predictionStops)]
pub fn prediction_stops(
    labels: Vec<String>,
    ends: Vec<usize>,
    algorithm: &str,
) -> Result<Ts<Stops>, JsError> {
    let model = model_of(labels, ends)?;
    to_js(&Stops(
        Predictions::new(&model, algorithm.parse()?)?.stops(),
    ))
}

/// The ruling on a reply to one of them.
#[wasm_bindgen(js_name = judgePrediction)]
pub fn judge_prediction(
    labels: Vec<String>,
    ends: Vec<usize>,
    algorithm: &str,
    index: usize,
    reply: Ts<Reply>,
) -> Result<Ts<Ruling>, JsError> {
    let model = model_of(labels, ends)?;
    to_js(&Predictions::new(&model, algorithm.parse()?)?.judge(index, &from_js(reply)?)?)
}

/// The generated exercise with this id.
#[wasm_bindgen(js_name = generateExercise)]
pub fn generate_exercise(id: &str) -> Result<Ts<Generated>, JsError> {
    let problem = Problem::new(id)?;
    to_js(&Generated {
        labels: problem.labels(),
        edges: problem.model.graph.edges().collect(),
        goal: match problem.demand {
            Demand::Draw { goal, .. } => Some(goal),
            _ => None,
        },
        question: problem.question(),
        hint: problem.hint(),
    })
}

/// The ruling on a reply to its question.
#[wasm_bindgen(js_name = judgeExercise)]
pub fn judge_exercise(id: &str, reply: Ts<Reply>) -> Result<Ts<Ruling>, JsError> {
    to_js(&Problem::new(id)?.judge(&from_js(reply)?)?)
}
