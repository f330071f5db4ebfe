//! Breadth-first searches that keep out of part of a graph.

use fixedbitset::FixedBitSet;
use petgraph::visit::{Bfs, NodeFiltered, VisitMap};

use crate::view::View;
use crate::{Graph, Vertex};

/// The result of the latest search. Starting another costs no more than the latest did.
pub(super) struct Reach<'a> {
    graph: &'a Graph,
    search: Bfs<Vertex, FixedBitSet>,
    /// A copy of what the search has discovered, which its filter may read while it runs.
    known: FixedBitSet,
    /// For each vertex that is reached; a start comes from itself.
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
            search: Bfs {
                discovered: FixedBitSet::with_capacity(graph.order()),
                ..Bfs::default()
            },
            known: FixedBitSet::with_capacity(graph.order()),
            came_from: vec![0; graph.order()],
            reached: Vec::new(),
            work: 0,
        }
    }

    /// Searches from some distinct vertices at once, through those that it `may_enter`.
    pub fn explore(
        &mut self,
        starts: impl IntoIterator<Item = Vertex>,
        may_enter: impl Fn(Vertex) -> bool,
    ) {
        self.explore_until(starts, may_enter, |_| false);
    }

    /// [`Reach::explore`], which asks whether it `is_done` before it looks round each vertex.
    pub fn explore_until(
        &mut self,
        starts: impl IntoIterator<Item = Vertex>,
        may_enter: impl Fn(Vertex) -> bool,
        is_done: impl Fn(&Self) -> bool,
    ) {
        self.search.stack.clear();
        for v in self.reached.drain(..) {
            self.search.discovered.unvisit(v);
            self.known.remove(v);
        }
        for start in starts {
            self.search.discovered.visit(start);
            self.search.stack.push_back(start);
            self.known.insert(start);
            self.came_from[start] = start as u32;
            self.reached.push(start);
        }
        while !is_done(self) {
            let waiting = self.search.stack.len();
            let is_open = |v: Vertex| self.known[v] || may_enter(v);
            let open = NodeFiltered::from_fn(View(self.graph), is_open);
            let Some(v) = self.search.next(&open) else {
                break;
            };
            self.work += self.graph.degree(v);
            for &w in self.search.stack.range(waiting - 1..) {
                self.known.insert(w);
                self.came_from[w] = v as u32;
                self.reached.push(w);
            }
        }
    }

    pub fn contains(&self, v: Vertex) -> bool {
        self.known[v]
    }

    /// A vertex that was reached, and those by which it was, back to a start.
    pub fn way_back(&self, v: Vertex) -> impl Iterator<Item = Vertex> {
        let back = |&v: &Vertex| Some(self.came_from[v] as Vertex).filter(|&from| from != v);
        std::iter::successors(Some(v), back)
    }

    /// A shortest path from one of the starts to `to`, through the vertices that it `may_enter`.
    pub fn path(
        &mut self,
        starts: impl IntoIterator<Item = Vertex>,
        to: Vertex,
        may_enter: impl Fn(Vertex) -> bool,
    ) -> Option<Vec<Vertex>> {
        self.explore_until(starts, may_enter, |reach| reach.contains(to));
        let mut path: Vec<Vertex> = self.contains(to).then(|| self.way_back(to))?.collect();
        path.reverse();
        Some(path)
    }
}

/// Whether `u` is neither `v` nor a neighbour of it.
pub(super) fn is_clear_of(graph: &Graph, u: Vertex, v: Vertex) -> bool {
    u != v && !graph.has_edge(u, v)
}
