//! Predictions and generated exercises. Nothing is kept between calls.

use epg_teach::{Demand, Goal, Model, Predictions, Problem, Standing, standing};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use epg_wasm::convert::{replies_from, to_js};
use epg_wasm::packed::unpack_graph;

/// See [`Problem`].
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Generated {
    labels: Vec<String>,
    edges: Vec<[usize; 2]>,
    /// The limits, where paths are to be drawn; otherwise there is a question.
    goal: Option<Goal>,
    hint: &'static str,
}

/// Where the prediction of a construction's run stands, from step `first` to step `last`.
#[wasm_bindgen(js_name = predictionStanding)]
pub fn prediction_standing(
    labels: Vec<String>,
    ends: Vec<usize>,
    algorithm: &str,
    first: usize,
    last: usize,
    replies: Vec<String>,
) -> Result<Ts<Standing>, JsError> {
    let model = Model::new(unpack_graph(labels.len(), ends)?, labels, &[], None);
    let task = Predictions::new(&model, algorithm.parse()?)?.within([first, last]);
    to_js(&standing(&task, &replies_from(&replies)))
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
        hint: problem.hint(),
    })
}

/// Where its question stands.
#[wasm_bindgen(js_name = questionStanding)]
pub fn question_standing(id: &str, replies: Vec<String>) -> Result<Ts<Standing>, JsError> {
    to_js(&standing(&Problem::new(id)?, &replies_from(&replies)))
}
