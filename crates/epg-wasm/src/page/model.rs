//! A graph with all that is known about it.

use std::rc::Rc;

use epg::internal::editing::{is_outer_edge, triangulate};
use epg_teach::{Attempt, Playback, Reason, SetTask, Standing, Summary, Theorem, Trial};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::run::Playing;
use super::{Paths, json};
use epg_wasm::convert::{from_js, replies_from};
use epg_wasm::packed::unpack_graph;
use epg_wasm::wire::Solution;

/// The search's answer, if there is one.
#[derive(Deserialize, Tsify)]
#[tsify(missing_as_null)]
pub struct MaybeSolution(Option<Solution>);

/// The proofs of a verdict.
#[derive(Serialize, Tsify)]
pub struct Reasons(Vec<Reason>);

/// See [`epg_teach::Model`].
#[wasm_bindgen]
pub struct Model(Rc<epg_teach::Model>);

#[wasm_bindgen]
impl Model {
    /// A `previous` colour of 255 stands for none.
    #[wasm_bindgen(constructor)]
    pub fn new(
        labels: Vec<String>,
        ends: Vec<usize>,
        previous: &[u8],
        solution: Ts<MaybeSolution>,
    ) -> Result<Model, JsError> {
        let graph = unpack_graph(labels.len(), ends)?;
        let previous: Vec<_> = previous
            .iter()
            .map(|&colour| (colour != u8::MAX).then_some(colour))
            .collect();
        Ok(Self(Rc::new(epg_teach::Model::new(
            graph,
            labels,
            &previous,
            from_js(solution)?.0.map(Into::into),
        ))))
    }

    /// The verdict.
    pub fn summary(&self) -> Result<Ts<Summary>, JsValue> {
        json(&self.0.summary())
    }

    /// The proofs of the verdict.
    pub fn reasons(&self) -> Result<Ts<Reasons>, JsValue> {
        json(&Reasons(self.0.reasons()))
    }

    /// Each vertex's palette index.
    pub fn colours(&self) -> Vec<u8> {
        self.0.colours.clone()
    }

    /// The corners of an inner face.
    pub fn face(&self, index: usize) -> Vec<usize> {
        self.0.face(index).to_vec()
    }

    /// The inner faces that are the centres of suns.
    #[wasm_bindgen(js_name = sunCentres)]
    pub fn sun_centres(&self) -> Vec<usize> {
        self.0.structure.sun_centres()
    }

    /// Whether a triangle can be put on this edge.
    #[wasm_bindgen(js_name = isOuterEdge)]
    pub fn is_outer_edge(&self, u: usize, v: usize) -> bool {
        is_outer_edge(&self.0.graph, &self.0.structure, [u, v])
    }

    /// The ends of the edges that make the graph maximal outerplanar, if it is outerplanar.
    pub fn triangulate(&self, positions: &[f64]) -> Option<Vec<usize>> {
        triangulate(&self.0.graph, positions.as_chunks().0).map(Vec::into_flattened)
    }

    /// The paths behind an upper bound, on a small grid.
    #[wasm_bindgen(js_name = bestPaths)]
    pub fn best_paths(&self, monotonic: bool) -> Result<Ts<Paths>, JsValue> {
        let paths = self.0.bound(monotonic).paths.as_deref().unwrap_or_default();
        let tight = epg::tighten(&self.0.graph, paths).map_err(JsError::from)?;
        json(&Paths(tight))
    }

    /// Runs a method from the summary's offers, or none.
    pub fn play(&self, method: Option<String>, tighten: bool) -> Result<Playing, JsError> {
        let method = method.as_deref().map(str::parse).transpose()?;
        Ok(Playback::new(self.0.clone(), method, tighten)?.into())
    }

    /// Plays a theorem's proof, if the graph has anything to show it on. `without` is a vertex that
    /// the user leaves out of the obstruction, and `solution` the search's answer for the rest.
    pub fn prove(
        &self,
        theorem: Ts<Theorem>,
        without: Option<usize>,
        solution: Ts<MaybeSolution>,
        searching: bool,
    ) -> Result<Option<Playing>, JsError> {
        let solution = from_js(solution)?.0.map(Into::into);
        let trial = without.map(|without| Trial {
            without,
            solution,
            searching,
        });
        let playback = Playback::of_proof(self.0.clone(), from_js(theorem)?, trial.as_ref());
        Ok(playback.map(Into::into))
    }

    /// Where a task on this graph stands after these replies, each given as JSON.
    pub fn standing(
        &self,
        task: Ts<SetTask>,
        replies: Vec<String>,
    ) -> Result<Ts<Standing>, JsValue> {
        json(&self.0.standing(&from_js(task)?, &replies_from(&replies)))
    }

    /// Shows the user's own paths.
    pub fn attempt(&self, attempt: Ts<Attempt>) -> Result<Playing, JsError> {
        Ok(Playback::of_attempt(self.0.clone(), from_js(attempt)?)?.into())
    }
}
