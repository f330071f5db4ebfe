//! The task of changing a graph until it has some properties.

use epg::Graph;

use super::Task;
use crate::task::protocol::{Finding, Refusal, Reply, Ruling};
use crate::{Model, recall};

/// What the graph must be like. All that is given must hold.
#[derive(Clone, Default)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(default, rename_all = "camelCase")
)]
pub struct GraphWanted {
    /// It has at least so many edges.
    pub edges: Option<usize>,
    /// It has at least so many centres of suns.
    pub suns: Option<usize>,
    /// This is its bend number. The lower bound must come from a theorem, since no reply can prove
    /// a "no" of the search.
    pub bends: Option<usize>,
    /// The same for its monotonic bend number.
    pub monotonic_bends: Option<usize>,
    /// It is in this class.
    pub class: Option<Class>,
}

/// A class of graphs that a task can ask for.
#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename = "WantedClass", rename_all = "camelCase")
)]
pub enum Class {
    /// Maximal outerplanar graphs.
    Maximal,
    /// Cacti.
    Cactus,
}

/// A reply is judged on every change, so its graph is no larger than one that the page draws.
const MOST_VERTICES: usize = 5000;

impl Task for GraphWanted {
    fn rule(&self, _: usize, _: &[Reply], reply: &Reply) -> Result<Ruling, Refusal> {
        let Reply::Graph(order @ ..=MOST_VERTICES, edges, found) = reply else {
            return Err(Refusal::misfit());
        };
        let graph = Graph::new(*order, edges).map_err(|_| Refusal::misfit())?;
        let solution = recall(&graph, found)?;
        let model = Model::new(graph, Vec::new(), &[], Some(solution));
        let is_exactly = |wanted: Option<usize>, monotonic| {
            wanted.is_none() || wanted == model.bound(monotonic).exact()
        };
        let finding = match (self.class, model.summary().verdict.term) {
            (Some(Class::Maximal), term) if term != "maximal" => Finding::unfinished(
                "The graph is no longer maximal outerplanar. Undo takes that back.",
            ),
            (Some(Class::Cactus), term) if term != "cactus" => {
                Finding::unfinished("The graph is no longer a cactus. Undo takes that back.")
            }
            _ => Finding {
                right: self.edges <= Some(model.graph.size())
                    && self.suns <= Some(model.structure.sun_centres().len())
                    && is_exactly(self.bends, false)
                    && is_exactly(self.monotonic_bends, true),
                ..Finding::unfinished("")
            },
        };
        Ok(finding.in_words(&model))
    }
}
