//! The clauses for paths with at most one bend.
//!
//! Every path is an L: a corner, and on each axis an arm that ends somewhere else. A straight path
//! is an L whose other arm meets nothing.

use super::formula::{Formula, Shape};
use crate::{Path, Vertex};

/// On either axis, the coordinate of the corner of `v`.
fn corner(v: Vertex) -> usize {
    2 * v
}

/// On either axis, the coordinate at which the arm of `v` along that axis ends.
fn end(v: Vertex) -> usize {
    2 * v + 1
}

pub(super) struct OneBend {
    pub monotonic: bool,
}

impl Shape for OneBend {
    const COORDINATES: usize = 2;

    fn add_path(&mut self, formula: &mut Formula, v: Vertex) {
        let [rightwards, upwards] = [0, 1].map(|axis| formula.order(axis, corner(v), end(v)));
        if self.monotonic {
            formula.require(&[rightwards, upwards]);
            formula.require(&[!rightwards, !upwards]);
        }
        // Turning the grid gives one path any shape that it may have.
        if v == 0 {
            formula.require(&[!rightwards]);
            formula.require(&[upwards]);
        }
    }

    fn share_as_adjacent(&self, formula: &mut Formula, u: Vertex, v: Vertex) {
        let shares = formula
            .graph
            .has_edge(u, v)
            .then(|| [formula.variable(), formula.variable()]);
        if let Some(shares) = shares {
            // Mirroring in a diagonal keeps the shape of path 0 and swaps the axes.
            let first = u == 0 && formula.graph.neighbours(0).first() == Some(&v);
            formula.require(if first { &shares[..1] } else { &shares });
        }
        for axis in 0..2 {
            let across = &formula.at_most[1 - axis];
            let one_line = [across[corner(u)][corner(v)], across[corner(v)][corner(u)]];
            for ([u, v], tie) in [[u, v], [v, u]].into_iter().zip(one_line) {
                // The arm of u lies wholly before that of v when all four of these hold.
                let along = &formula.at_most[axis];
                let ends = along[end(u)][end(v)];
                let rest = [
                    along[corner(u)][corner(v)],
                    along[end(u)][corner(v)],
                    along[corner(u)][end(v)],
                ];
                if let Some(shares) = shares {
                    formula.require(&[!shares[axis], tie]);
                    formula.require(&[!shares[axis], !ends, !rest[0], !rest[1], !rest[2]]);
                } else {
                    for before in rest {
                        formula.require(&[!one_line[0], !one_line[1], !ends, before]);
                    }
                }
            }
        }
    }

    fn path(&self, _: &Formula, [xs, ys]: &[Vec<i32>; 2], v: Vertex) -> Path {
        let [x, y] = [xs[corner(v)], ys[corner(v)]];
        vec![[xs[end(v)], y], [x, y], [x, ys[end(v)]]]
    }
}
