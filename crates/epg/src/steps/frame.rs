//! Replaying steps.

use super::{Assignment, Change, Markup, Owner, Region, State, Trace};
use crate::{Path, Vertex};

/// Everything there is to show after some number of steps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Frame {
    /// Each vertex's path; empty if it is not drawn yet.
    pub paths: Vec<Path>,
    /// The open regions.
    pub regions: Vec<Region>,
    /// Each vertex's state.
    pub states: Vec<Option<State>>,
    /// The triangles served so far.
    pub assigned: Vec<Assignment>,
    /// The entries of each of the trace's lists.
    pub lists: Vec<Vec<Markup>>,
    /// The vertices that the last step was about.
    pub focus: Vec<Vertex>,
    /// The face that the last step was about.
    pub focus_face: Option<usize>,
    /// Whether the last step worked on the reduced graph.
    pub on_reduced: bool,
    /// The vertices whose paths the last step drew or extended.
    pub changed: Vec<Vertex>,
}

impl Frame {
    /// A frame that shows these paths and nothing else.
    pub fn finished(paths: Vec<Path>) -> Self {
        Self {
            states: vec![None; paths.len()],
            paths,
            ..Self::default()
        }
    }
}

impl Trace {
    /// The frame after the first `steps_done` steps, or after all if there are fewer. Linear.
    pub fn frame(&self, steps_done: usize) -> Frame {
        let done = &self.steps[..steps_done.min(self.steps.len())];
        let mut frame = Frame::finished(vec![Path::new(); self.order]);
        let mut regions = Vec::new();
        let mut lists = vec![Vec::new(); self.lists.len()];
        let key_of = |owner| match owner {
            Owner::Vertex(v) => v,
            Owner::Face(face) => self.order + face,
        };
        for step in done {
            frame.changed.clear();
            for change in &step.changes {
                match change {
                    Change::Path { vertex, points } => {
                        frame.paths[*vertex].clone_from(points);
                        frame.changed.push(*vertex);
                    }
                    Change::OpenRegion(region) => {
                        *slot(&mut regions, key_of(region.owner)) = Some(region);
                    }
                    Change::CloseRegion(owner) => *slot(&mut regions, key_of(*owner)) = None,
                    Change::State { vertex, state } => frame.states[*vertex] = *state,
                    Change::Assign(assignment) => frame.assigned.push(*assignment),
                    Change::List { list, key, entry } => {
                        *slot(&mut lists[*list], *key) = entry.as_ref();
                    }
                }
            }
        }
        frame.regions = regions.into_iter().flatten().copied().collect();
        for list in lists {
            frame
                .lists
                .push(list.into_iter().flatten().cloned().collect());
        }
        if let Some(last) = done.last() {
            frame.focus.clone_from(&last.focus);
            frame.focus_face = last.focus_face;
            frame.on_reduced = last.on_reduced;
        }
        frame
    }
}

/// The slot with this key, which is made if need be.
fn slot<'a, 'b, T>(slots: &'a mut Vec<Option<&'b T>>, key: usize) -> &'a mut Option<&'b T> {
    if slots.len() <= key {
        slots.resize(key + 1, None);
    }
    &mut slots[key]
}
