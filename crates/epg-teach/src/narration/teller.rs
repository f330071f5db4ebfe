//! What a narration marks on the graph and writes in the lists.

use std::collections::VecDeque;

use epg::internal::constructions::assignment::Assignment;
use epg::{Edge, Vertex};
use epg_figure::State;

use crate::Markup;
use crate::story::Mark;

/// Collects what the present step marks on the graph and writes in the lists.
///
/// A list is kept either in the order of its entries' coming, with `push` and the two `pop`s, or
/// by keys, with `insert` and `remove`.
pub(super) struct Teller {
    order: usize,
    marks: Vec<Mark>,
    /// The keys of each list's pushed entries.
    keys: Vec<VecDeque<usize>>,
    pushed: usize,
}

impl Teller {
    pub fn new(order: usize, lists: usize) -> Self {
        Self {
            order,
            marks: Vec::new(),
            keys: vec![VecDeque::new(); lists],
            pushed: 0,
        }
    }

    pub fn take_marks(&mut self) -> Vec<Mark> {
        std::mem::take(&mut self.marks)
    }

    pub fn set_state(&mut self, v: Vertex, state: impl Into<Option<State>>) {
        self.marks.push(Mark::State(v, state.into()));
    }

    pub fn set_all_grey(&mut self) {
        (0..self.order).for_each(|v| self.set_state(v, State::Grey));
    }

    pub fn assign(&mut self, assignment: Assignment) {
        self.marks.push(Mark::Assign(assignment));
    }

    pub fn point(&mut self, arrow: Edge) {
        self.marks.push(Mark::Arrow(arrow));
    }

    pub fn fill(&mut self, edge: Edge) {
        self.marks.push(Mark::Fill(edge));
    }

    pub fn insert(&mut self, list: usize, key: usize, text: Markup) {
        let text = Some(text);
        self.marks.push(Mark::Entry { list, key, text });
    }

    pub fn remove(&mut self, list: usize, key: usize) {
        let text = None;
        self.marks.push(Mark::Entry { list, key, text });
    }

    pub fn push(&mut self, list: usize, entries: impl IntoIterator<Item = Markup>) {
        for text in entries {
            self.pushed += 1;
            self.keys[list].push_back(self.pushed);
            self.insert(list, self.pushed, text);
        }
    }

    pub fn pop_first(&mut self, list: usize) {
        if let Some(key) = self.keys[list].pop_front() {
            self.remove(list, key);
        }
    }

    pub fn pop_last(&mut self, list: usize) {
        if let Some(key) = self.keys[list].pop_back() {
            self.remove(list, key);
        }
    }
}
