//! Predictions and generated exercises. Nothing is kept between calls.

use epg_teach::{Demand, Goal, Model, Predictions, Problem, Question};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use epg_wasm::convert::{from_js, to_js};
use epg_wasm::packed::unpack_graph;

/// See [`Problem`].
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Generated {
    labels: Vec<String>,
    edges: Vec<[usize; 2]>,
    /// The limits, where paths are to be drawn; otherwise there is a question.
    goal: Option<Goal>,
    question: Option<Question>,
    hint: &'static str,
}

fn model_of(labels: Vec<String>, ends: Vec<usize>) -> Result<Model, JsError> {
    let graph = unpack_graph(labels.len(), ends)?;
    Ok(Model::new(graph, labels, &[], None))
}

/// The questions about a construction's run.
#[wasm_bindgen(js_name = predictionStops, unchecked_return_type = "Stop[]")]
pub fn prediction_stops(
    labels: Vec<String>,
    ends: Vec<usize>,
    algorithm: &str,
) -> Result<JsValue, JsError> {
    to_js(&Predictions::new(&model_of(labels, ends)?, algorithm.parse()?)?.stops())
}

/// The ruling on a reply to one of them.
#[wasm_bindgen(js_name = judgePrediction, unchecked_return_type = "Ruling")]
pub fn judge_prediction(
    labels: Vec<String>,
    ends: Vec<usize>,
    algorithm: &str,
    index: usize,
    #[wasm_bindgen(unchecked_param_type = "Reply")] reply: JsValue,
) -> Result<JsValue, JsError> {
    let model = model_of(labels, ends)?;
    to_js(&Predictions::new(&model, algorithm.parse()?)?.judge(index, &from_js(reply)?)?)
}

/// The generated exercise with this id.
#[wasm_bindgen(js_name = generateExercise, unchecked_return_type = "Generated")]
pub fn generate_exercise(id: &str) -> Result<JsValue, JsError> {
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
#[wasm_bindgen(js_name = judgeExercise, unchecked_return_type = "Ruling")]
pub fn judge_exercise(
    id: &str,
    #[wasm_bindgen(unchecked_param_type = "Reply")] reply: JsValue,
) -> Result<JsValue, JsError> {
    to_js(&Problem::new(id)?.judge(&from_js(reply)?)?)
}
