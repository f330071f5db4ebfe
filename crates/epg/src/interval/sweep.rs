//! Lexicographic breadth-first search, and the test for long induced cycles that it gives.

use super::partition::{Partition, Side};
use crate::{Graph, Vertex};

/// The order in which a lexicographic breadth-first search visits a graph.
///
/// A graph has no induced cycle of length 4 or more exactly when the earlier neighbours of every
/// vertex form a clique (Rose, Tarjan and Lueker).
pub(crate) struct Sweep<'a> {
    pub graph: &'a Graph,
    order: Vec<u32>,
    rank: Vec<u32>,
}

impl<'a> Sweep<'a> {
    /// Runs the search, in O(n + m).
    pub fn new(graph: &'a Graph) -> Self {
        let mut queue = Partition::new(graph.order());
        for visited in graph.vertices() {
            let v = queue.order[visited] as Vertex;
            queue.next_round();
            queue.split_off(v, Side::Front);
            queue.next_round();
            for &w in graph.neighbours(v) {
                if queue.place[w] as usize > visited {
                    queue.split_off(w, Side::Front);
                }
            }
        }
        Self {
            graph,
            order: queue.order,
            rank: queue.place,
        }
    }

    /// The vertices in the order of their visits.
    pub fn order(&self) -> impl Iterator<Item = Vertex> {
        self.order.iter().map(|&v| v as Vertex)
    }

    /// The same, from `v` on.
    pub fn order_from(&self, v: Vertex) -> impl Iterator<Item = Vertex> {
        self.order[self.rank(v)..].iter().map(|&v| v as Vertex)
    }

    /// How many vertices are visited before `v`.
    pub fn rank(&self, v: Vertex) -> usize {
        self.rank[v] as usize
    }

    /// The neighbours of `v` that are visited before it.
    pub fn earlier(&self, v: Vertex) -> impl Iterator<Item = Vertex> {
        let neighbours = self.graph.neighbours(v).iter().copied();
        neighbours.filter(move |&w| self.rank[w] < self.rank[v])
    }

    /// The last of the earlier neighbours of `v`.
    pub fn parent(&self, v: Vertex) -> Option<Vertex> {
        self.earlier(v).max_by_key(|&w| self.rank[w])
    }

    /// The parent of `v` and an earlier neighbour that is not adjacent to it. Such a pair lies on a
    /// long induced cycle with `v`, and every component with such a cycle has a vertex with a pair.
    pub fn missing_chord(&self, v: Vertex) -> Option<[Vertex; 2]> {
        let parent = self.parent(v)?;
        let other = self
            .earlier(v)
            .find(|&w| w != parent && !self.graph.has_edge(w, parent))?;
        Some([parent, other])
    }
}
