//! A depth-first forest. Everything after it works on preorder numbers, which keeps neighbours
//! close in memory however the graph's own vertices are numbered.

use crate::Graph;
use crate::lists::{Lists, NONE};

/// A depth-first forest, indexed by preorder number. Each root is its component's lowest vertex.
pub(super) struct Forest {
    /// The graph's vertex with each number.
    pub vertex: Vec<u32>,
    /// [`NONE`] for a root.
    pub parent: Vec<u32>,
    /// The descendants that each vertex is joined to by edges outside the forest.
    pub back_edges: Lists<u32>,
}

impl Forest {
    pub fn new(graph: &Graph) -> Self {
        let order = graph.order();
        let mut number = vec![NONE; order];
        let mut vertex = Vec::with_capacity(order);
        let mut parent = Vec::with_capacity(order);
        let mut back_edges = Vec::with_capacity(graph.size().saturating_sub(order) + 1);
        let mut stack = Vec::new();
        for root in graph.vertices() {
            if number[root] != NONE {
                continue;
            }
            let mut discovered = Some((root, NONE));
            loop {
                if let Some((v, from)) = discovered {
                    let here = vertex.len() as u32;
                    number[v] = here;
                    vertex.push(v as u32);
                    parent.push(from);
                    // Every neighbour that already has a number is an ancestor.
                    let ancestors = graph.neighbours(v).iter().map(|&u| number[u]);
                    for ancestor in ancestors.filter(|&a| a != NONE && a != from) {
                        back_edges.push([ancestor, here]);
                    }
                    stack.push((here, graph.neighbours(v).iter()));
                }
                let Some((here, rest)) = stack.last_mut() else {
                    break;
                };
                discovered = rest.find(|&&u| number[u] == NONE).map(|&u| (u, *here));
                if discovered.is_none() {
                    stack.pop();
                }
            }
        }
        Self {
            vertex,
            parent,
            back_edges: Lists::grouped(order, &back_edges),
        }
    }

    /// Every edge of the graph, as `[ancestor, descendant]`.
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> {
        let tree = self.parent.iter().zip(0..).map(|(&up, v)| [up, v]);
        let tree = tree.filter(|&[up, _]| up != NONE);
        tree.chain(self.back_edges.pairs())
    }
}
