//! How a net of springs of treewidth at most 2 gives way to forces, in linear time.
//!
//! Plain descent passes a push on by one edge a step. Solving for the whole net lets a large
//! drawing move as one.

use epg::{Graph, Vertex};

use super::series_parallel::Anchors;
use crate::geometry::Xy;

/// A vertex that is eliminated when it has at most two neighbours left.
struct Elimination {
    vertex: Vertex,
    /// Each neighbour, and the share of the vertex's load that it takes over.
    shares: [(Vertex, f64); 2],
    stiffness: f64,
}

/// The factors of a weighted Laplacian.
pub(super) struct Springs(Vec<Elimination>);

impl Springs {
    /// The vertices must be numbered by a nice labelling, so that the edges nest. Each vertex is
    /// also held in place by a spring of stiffness `anchor`.
    pub(super) fn new(
        graph: &Graph,
        anchor: f64,
        stiffness: impl Fn(Vertex, Vertex) -> f64,
    ) -> Self {
        let mut anchors = vec![anchor; graph.order()];
        let mut eliminations = Vec::with_capacity(graph.order());
        // The vertices under no edge so far, each with the stiffness of its tie to the one before.
        let mut open: Vec<(Vertex, f64)> = Vec::new();
        let mut eliminate =
            |open: &mut Vec<(Vertex, f64)>, from: Vertex, next: Vertex, mut tie: f64| {
                while let Some((vertex, back)) = open.pop_if(|top| top.0 >= from) {
                    let before = open.last().map_or(vertex, |top| top.0);
                    let stiffness = back + tie + anchors[vertex];
                    let shares = [(before, back / stiffness), (next, tie / stiffness)];
                    for (neighbour, share) in shares {
                        anchors[neighbour] += share * anchors[vertex];
                    }
                    eliminations.push(Elimination {
                        vertex,
                        shares,
                        stiffness,
                    });
                    tie *= back / stiffness;
                }
                tie
            };
        for v in graph.vertices() {
            let mut tie = 0.0;
            for &w in graph.neighbours(v).iter().rev().filter(|&&w| w < v) {
                tie = eliminate(&mut open, w + 1, v, tie) + stiffness(w, v);
            }
            open.push((v, tie));
        }
        eliminate(&mut open, 0, 0, 0.0);
        Self(eliminations)
    }

    /// The same for vertices that each come after their `anchors`, and are held with stiffness `hold`.
    pub(super) fn along(
        graph: &Graph,
        anchors: &Anchors,
        hold: f64,
        stiffness: impl Fn(Vertex, Vertex) -> f64,
    ) -> Self {
        let slot = |u: Vertex, v: Vertex| usize::from(anchors[v][0] != u);
        let mut holds = vec![hold; graph.order()];
        let mut ties = vec![[0.0; 2]; graph.order()];
        for [u, v] in graph.edges() {
            ties[v][slot(u, v)] = stiffness(u, v);
        }
        let eliminate = |vertex: Vertex| {
            let ([a, b], [to_a, to_b]) = (anchors[vertex], ties[vertex]);
            let stiffness = to_a + to_b + holds[vertex];
            let shares = [(a, to_a / stiffness), (b, to_b / stiffness)];
            for (neighbour, share) in shares {
                holds[neighbour] += share * holds[vertex];
            }
            ties[b][slot(a, b)] += to_a * to_b / stiffness;
            Elimination {
                vertex,
                shares,
                stiffness,
            }
        };
        Self(graph.vertices().rev().map(eliminate).collect())
    }

    /// Replaces the forces on the vertices by the moves that they cause.
    pub(super) fn give_way(&self, forces: &mut [Xy]) {
        for step in &self.0 {
            for (neighbour, share) in step.shares {
                forces[neighbour] += forces[step.vertex] * share;
            }
        }
        for step in self.0.iter().rev() {
            let [a, b] = step
                .shares
                .map(|(neighbour, share)| forces[neighbour] * share);
            forces[step.vertex] = forces[step.vertex] / step.stiffness + a + b;
        }
    }
}
