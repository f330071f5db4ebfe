//! A depth-first forest. Everything after it works on preorder numbers, which keeps neighbours
//! close in memory however the graph's own vertices are numbered.

use crate::Graph;
use crate::lists::{Lists, NONE};
use crate::local::Local;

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
        let local = Local::new(graph);
        let mut preorder = vec![NONE; order];
        let mut vertex = Vec::with_capacity(order);
        let mut parent = Vec::with_capacity(order);
        let mut back_edges = Vec::with_capacity(graph.size().saturating_sub(order) + 1);
        // Vertices that were new when seen, each with the number of the vertex that saw it.
        let mut stack = Vec::new();
        for &root in &local.number {
            if vertex.len() == order {
                break;
            }
            stack.push([root, NONE]);
            while let Some([v, from]) = stack.pop() {
                if preorder[v as usize] != NONE {
                    continue;
                }
                let here = vertex.len() as u32;
                preorder[v as usize] = here;
                vertex.push(local.vertex[v as usize]);
                parent.push(from);
                for &neighbour in local.neighbours[v as usize].iter().rev() {
                    match preorder[neighbour as usize] {
                        NONE => stack.push([neighbour, here]),
                        ancestor if ancestor != from => back_edges.push([ancestor, here]),
                        _ => {}
                    }
                }
            }
        }
        drop((local, preorder, stack));
        Self {
            vertex,
            parent,
            back_edges: Lists::grouped(order, &back_edges),
        }
    }

    /// Every edge of the graph, as `[ancestor, descendant]`.
    pub fn edges(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        let tree = self.parent.iter().zip(0..).map(|(&up, v)| [up, v]);
        let tree = tree.filter(|&[up, _]| up != NONE);
        tree.chain(self.back_edges.pairs())
    }
}
