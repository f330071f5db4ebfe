//! A depth-first forest. Everything after it works on preorder numbers, which keeps neighbours
//! close in memory however the graph's own vertices are numbered.

use std::ops::Range;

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

/// The graph as one array of records: a vertex's number, the vertex, its degree, and where its
/// neighbours' records start. Testing whether a neighbour is new then also fetches what the search
/// needs to enter it, which saves two of three cache misses on a large graph.
struct Records(Vec<u32>);

impl Records {
    const HEADER: usize = 3;

    /// The records, and where each vertex's starts.
    fn new(graph: &Graph) -> (Self, Vec<u32>) {
        let mut length = 0;
        let reserve = |v| {
            let start = length as u32;
            length += Self::HEADER + graph.degree(v);
            start
        };
        let starts: Vec<u32> = graph.vertices().map(reserve).collect();
        let mut words = Vec::with_capacity(length);
        for v in graph.vertices() {
            words.extend([NONE, v as u32, graph.degree(v) as u32]);
            words.extend(graph.neighbours(v).iter().map(|&u| starts[u]));
        }
        (Self(words), starts)
    }

    /// The preorder number in a record, or [`NONE`] so far.
    fn number(&self, record: u32) -> u32 {
        self.0[record as usize]
    }

    /// Numbers a record. Gives its vertex, and the positions of its links to the neighbours.
    fn enter(&mut self, record: u32, number: u32) -> (u32, Range<u32>) {
        let (header, first) = (&mut self.0[record as usize..], record + Self::HEADER as u32);
        header[0] = number;
        (header[1], first..first + header[2])
    }

    fn follow(&self, link: u32) -> u32 {
        self.0[link as usize]
    }
}

impl Forest {
    pub fn new(graph: &Graph) -> Self {
        let order = graph.order();
        let (mut records, roots) = Records::new(graph);
        let mut vertex = Vec::with_capacity(order);
        let mut parent = Vec::with_capacity(order);
        let mut back_edges = Vec::with_capacity(graph.size().saturating_sub(order) + 1);
        // Records that were new when seen, each with the number of the vertex that saw it.
        let mut stack = Vec::new();
        for root in roots {
            stack.push([root, NONE]);
            while let Some([record, from]) = stack.pop() {
                if records.number(record) != NONE {
                    continue;
                }
                let here = vertex.len() as u32;
                let (v, links) = records.enter(record, here);
                vertex.push(v);
                parent.push(from);
                for neighbour in links.rev().map(|link| records.follow(link)) {
                    match records.number(neighbour) {
                        NONE => stack.push([neighbour, here]),
                        ancestor if ancestor != from => back_edges.push([ancestor, here]),
                        _ => {}
                    }
                }
            }
        }
        drop(records);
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
