//! The order in which a graph of treewidth at most 2 is built up, one vertex on at most two others.

use rustc_hash::FxHashSet;

use super::Structure;
use crate::{Edge, Graph, Vertex};

/// Among fewer neighbours than this, looking for one takes constant time.
const FEW: usize = 32;

/// The reverse of removing a vertex of degree at most 2 again and again, and joining its two
/// neighbours by a *fill edge* if they are not adjacent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Elimination {
    /// The vertices in drawing order, component after component.
    pub order: Vec<Vertex>,
    /// For each place in that order, the vertex's neighbours at its removal. They come earlier, are
    /// joined to each other by an edge or a fill edge, and include all its earlier neighbours.
    pub anchors: Vec<Anchors>,
}

/// Up to two vertices.
pub type Anchors = smallvec::SmallVec<[Vertex; 2]>;

/// A set of neighbours as its size, its sum and the sum of its squares. That names up to two.
#[derive(Clone, Copy, Default)]
struct Neighbours {
    count: u32,
    sum: u32,
    squares: u64,
}

impl Neighbours {
    fn insert(&mut self, v: Vertex) {
        self.count += 1;
        self.sum = self.sum.wrapping_add(v as u32);
        self.squares = self.squares.wrapping_add((v as u64).pow(2));
    }

    fn remove(&mut self, v: Vertex) {
        self.count -= 1;
        self.sum = self.sum.wrapping_sub(v as u32);
        self.squares = self.squares.wrapping_sub((v as u64).pow(2));
    }

    /// The members, ascending, if there are at most two.
    fn members(self) -> Anchors {
        let sum = u64::from(self.sum);
        match self.count {
            0 => Anchors::new(),
            1 => Anchors::from_slice(&[sum as Vertex]),
            _ => {
                let difference = (2 * self.squares - sum * sum).isqrt();
                [sum - difference, sum + difference]
                    .map(|twice| twice as Vertex / 2)
                    .into()
            }
        }
    }
}

impl Elimination {
    /// `None` if the treewidth is more than 2. Takes O(n) expected time.
    pub fn find(graph: &Graph, structure: &Structure) -> Option<Self> {
        if graph.size() > 2 * graph.order() {
            return None;
        }
        let gather = |v| {
            let mut set = Neighbours::default();
            graph.neighbours(v).iter().for_each(|&u| set.insert(u));
            set
        };
        let mut around: Vec<Neighbours> = graph.vertices().map(gather).collect();
        let mut joined = FxHashSet::default();
        let mut order: Vec<Vertex> = Vec::with_capacity(graph.order());
        let mut anchors = Vec::with_capacity(graph.order());
        for component in structure.components() {
            let first = order.len();
            order.extend(component.iter().rev().filter(|&&v| around[v].count <= 2));
            while let Some(&w) = order.get(anchors.len()) {
                let own = around[w].members();
                let fill = matches!(own[..], [u, v] if !join(graph, &mut joined, [u, v]));
                for (i, &u) in own.iter().enumerate() {
                    around[u].remove(w);
                    if fill {
                        around[u].insert(own[1 - i]);
                    } else if around[u].count == 2 {
                        order.push(u);
                    }
                }
                anchors.push(own);
            }
            if order.len() - first < component.len() {
                return None;
            }
            order[first..].reverse();
            anchors[first..].reverse();
        }
        Some(Self { order, anchors })
    }
}

/// Joins two vertices, and tells whether they were joined before. A long list of neighbours is
/// searched once at most for each pair.
fn join(graph: &Graph, joined: &mut FxHashSet<[u32; 2]>, [u, v]: Edge) -> bool {
    let is_quick = graph.degree(u).min(graph.degree(v)) < FEW;
    (is_quick && graph.has_edge(u, v))
        || !joined.insert([u as u32, v as u32])
        || (!is_quick && graph.has_edge(u, v))
}
