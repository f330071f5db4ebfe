//! A construction's run as it is told, and its replay up to any step.

use std::collections::BTreeMap;

use epg::internal::constructions::{Change, assignment::Assignment};
use epg::internal::structure::Structure;
use epg::{Algorithm, Edge, Error, Graph, Path, Vertex};
use epg_figure::{Frame, State};

use crate::narration;
use crate::{Markup, Step};

/// One run of a construction. Its size is linear in the graph's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Story {
    /// The algorithm that ran.
    pub algorithm: Algorithm,
    /// The number of vertices.
    pub order: usize,
    /// What happened, in order.
    pub steps: Vec<Step>,
    /// The result, or `None` if the last step is a failure.
    pub paths: Option<Vec<Path>>,
}

/// A change to the graph's picture, or to the lists beside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Mark {
    /// A vertex changes state.
    State(Vertex, Option<State>),
    /// A triangle is given the two paths that bend in it.
    Assign(Assignment),
    /// An edge is directed from its first end to its second.
    Arrow(Edge),
    /// Two vertices are joined by a fill edge.
    Fill(Edge),
    /// An entry joins or leaves a list.
    Entry {
        /// Which of the construction's lists.
        list: usize,
        /// The entry's place: a list is shown by ascending key.
        key: usize,
        /// The entry, or `None` to remove it.
        text: Option<Markup>,
    },
}

impl Story {
    /// Runs a construction and tells its steps.
    ///
    /// # Errors
    /// As for [`epg::construct`], except where the construction has steps up to its failure.
    pub fn new(graph: &Graph, structure: &Structure, algorithm: Algorithm) -> Result<Self, Error> {
        narration::tell(graph, structure, algorithm)
    }

    /// The depth and the text of each line that steps point to.
    pub fn pseudocode(&self) -> &'static [(usize, &'static str)] {
        narration::script(self.algorithm).pseudocode
    }

    /// What the pictures show after the first `done` steps, or after all if there are fewer.
    pub fn frame(&self, done: usize) -> Frame {
        let mut frame = Frame::finished(vec![Path::new(); self.order]);
        let mut regions = BTreeMap::new();
        for step in self.steps.iter().take(done) {
            frame.changed.clear();
            for change in &step.changes {
                match change {
                    Change::Path { vertex, points } => {
                        frame.paths[*vertex].clone_from(points);
                        frame.changed.push(*vertex);
                    }
                    Change::OpenRegion(region) => _ = regions.insert(region.owner, *region),
                    Change::CloseRegion(owner) => _ = regions.remove(owner),
                }
            }
            for mark in &step.marks {
                match *mark {
                    Mark::State(vertex, state) => frame.states[vertex] = state,
                    Mark::Assign(assignment) => frame.assigned.push(assignment),
                    Mark::Arrow(arrow) => frame.arrows.push(arrow),
                    Mark::Fill(edge) => frame.fill.push(edge),
                    Mark::Entry { .. } => {}
                }
            }
        }
        frame.regions = regions.into_values().collect();
        if let Some(last) = self.steps.iter().take(done).next_back() {
            frame.focus.clone_from(&last.focus);
            frame.roles.clone_from(&last.roles);
            frame.focus_face = last.focus_face;
            frame.on_reduced = last.on_reduced;
        }
        frame
    }

    /// The title and the entries of each list that the algorithm keeps, after `done` steps.
    pub fn lists(&self, done: usize) -> Vec<(&'static str, Vec<&str>)> {
        let titles = narration::script(self.algorithm).lists;
        let mut lists = vec![BTreeMap::new(); titles.len()];
        for mark in self.steps.iter().take(done).flat_map(|step| &step.marks) {
            if let Mark::Entry { list, key, text } = mark {
                match text {
                    Some(text) => lists[*list].insert(key, text.as_str()),
                    None => lists[*list].remove(key),
                };
            }
        }
        let entries = lists.into_iter().map(|list| list.into_values().collect());
        titles.iter().copied().zip(entries).collect()
    }
}
