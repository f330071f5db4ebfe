//! Breadth-first searches that keep out of part of a graph.

use crate::{Graph, Vertex};

const UNREACHED: u32 = u32::MAX;

/// The result of the latest search. Starting another costs no more than the latest did.
pub(super) struct Reach<'a> {
    graph: &'a Graph,
    came_from: Vec<u32>,
    /// The vertices reached, nearest first.
    pub reached: Vec<Vertex>,
    /// The edges looked at, over all searches.
    pub work: usize,
}

impl<'a> Reach<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            came_from: vec![UNREACHED; graph.order()],
            reached: Vec::new(),
            work: 0,
        }
    }

    /// Searches from `start`, by the steps that `may_step` allows, until it reaches `goal`.
    pub fn explore(
        &mut self,
        start: Vertex,
        goal: Option<Vertex>,
        may_step: &dyn Fn(Vertex, Vertex) -> bool,
    ) {
        for v in self.reached.drain(..) {
            self.came_from[v] = UNREACHED;
        }
        self.came_from[start] = start as u32;
        self.reached.push(start);
        let mut done = 0;
        while let Some(&v) = self.reached.get(done) {
            done += 1;
            self.work += self.graph.degree(v);
            for &w in self.graph.neighbours(v) {
                if !self.contains(w) && may_step(v, w) {
                    self.came_from[w] = v as u32;
                    self.reached.push(w);
                    if goal == Some(w) {
                        return;
                    }
                }
            }
        }
    }

    pub fn contains(&self, v: Vertex) -> bool {
        self.came_from[v] != UNREACHED
    }

    /// A shortest path from `from` to `to`, by the steps that `may_step` allows.
    pub fn path(
        &mut self,
        from: Vertex,
        to: Vertex,
        may_step: &dyn Fn(Vertex, Vertex) -> bool,
    ) -> Option<Vec<Vertex>> {
        self.explore(from, Some(to), may_step);
        let back = |&v: &Vertex| (v != from).then(|| self.came_from[v] as Vertex);
        let mut path: Vec<Vertex> =
            std::iter::successors(self.contains(to).then_some(to), back).collect();
        path.reverse();
        (!path.is_empty()).then_some(path)
    }
}

/// Whether `u` is neither `v` nor a neighbour of it.
pub(super) fn is_clear_of(graph: &Graph, u: Vertex, v: Vertex) -> bool {
    u != v && !graph.has_edge(u, v)
}
