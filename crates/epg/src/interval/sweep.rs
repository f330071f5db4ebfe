//! Lexicographic breadth-first search, and the test for long induced cycles that it gives.

use super::partition::{Partition, Side};
use crate::lists::Lists;
use crate::local::Local;
use crate::{Graph, Vertex};

/// The number of vertices that a sweep visits before some vertex. Whatever follows the sweep works
/// on ranks, since neighbours then lie close together in memory.
pub(crate) type Rank = u32;

/// The order in which a lexicographic breadth-first search visits a graph.
///
/// A graph has no induced cycle of length 4 or more exactly when the earlier neighbours of every
/// vertex form a clique (Rose, Tarjan and Lueker).
pub(crate) struct Sweep<'a> {
    pub graph: &'a Graph,
    order: Vec<u32>,
    ranks: Vec<Rank>,
    earlier: Lists<Rank>,
}

impl<'a> Sweep<'a> {
    /// Runs the search, in O(n + m log n).
    pub fn new(graph: &'a Graph) -> Self {
        let local = Local::new(graph);
        let mut queue = Partition::new(local.number.clone());
        let mut earlier = Lists::with_capacity(graph.order(), graph.size());
        for visited in 0..graph.order() {
            let v = queue.order[visited] as usize;
            queue.next_round();
            queue.split_off(v, Side::Front);
            queue.next_round();
            let start = earlier.items.len();
            for w in local.neighbours[v].iter().map(|&w| w as usize) {
                match queue.place(w) {
                    rank if (rank as usize) < visited => earlier.items.push(rank),
                    _ => queue.split_off(w, Side::Front),
                }
            }
            earlier.items[start..].sort_unstable();
            earlier.close();
        }
        let (mut ranks, vertex) = (local.number, local.vertex);
        ranks.iter_mut().for_each(|v| *v = queue.place(*v as usize));
        let mut order = queue.order;
        order.iter_mut().for_each(|v| *v = vertex[*v as usize]);
        Self {
            graph,
            order,
            ranks,
            earlier,
        }
    }

    /// All ranks.
    pub fn ranks(&self) -> std::ops::Range<Rank> {
        0..self.order.len() as Rank
    }

    pub fn rank(&self, v: Vertex) -> Rank {
        self.ranks[v]
    }

    pub fn vertex(&self, rank: Rank) -> Vertex {
        self.order[rank as usize] as Vertex
    }

    /// The neighbours that are visited before this one, ascending. The last is its *parent*.
    pub fn earlier(&self, rank: Rank) -> &[Rank] {
        &self.earlier[rank as usize]
    }

    /// The parent and an earlier neighbour that is not adjacent to it. Such a pair lies on a long
    /// induced cycle with this vertex, and every component with such a cycle has a pair.
    pub fn missing_chord(&self, rank: Rank) -> Option<[Rank; 2]> {
        let (&parent, others) = self.earlier(rank).split_last()?;
        let other = others
            .iter()
            .find(|other| self.earlier(parent).binary_search(other).is_err())?;
        Some([parent, *other])
    }
}
