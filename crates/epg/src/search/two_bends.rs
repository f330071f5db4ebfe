//! The clauses for monotonic paths with at most two bends.
//!
//! Every path is cut from a stair of four segments, right, up, right and up, by dropping the first
//! or the last. One with fewer bends has segments that meet nothing.
//!
//! ```text
//!  end                     │ 3
//!  second           ┌──────┘
//!                 1 │   2
//!  first    ────────┘
//!          end  0  first  second
//! ```

use batsat::Lit;

use super::formula::{Formula, Shape};
use super::set::neighbour_set;
use crate::{Path, Vertex};

const FIRST: usize = 0;
const SECOND: usize = 1;
const END: usize = 2;

/// The coordinates of the stair's five points. Segment `i` joins points `i` and `i + 1`, and runs
/// along axis `i % 2`.
const STAIR: [[usize; 2]; 5] = [
    [END, FIRST],
    [FIRST, FIRST],
    [FIRST, SECOND],
    [SECOND, SECOND],
    [SECOND, END],
];

/// The pairs of parallel segments in two stairs.
const PARALLEL: [[usize; 2]; 8] = [
    [0, 0],
    [0, 2],
    [1, 1],
    [1, 3],
    [2, 0],
    [2, 2],
    [3, 1],
    [3, 3],
];

fn point(v: Vertex, index: usize) -> [usize; 2] {
    STAIR[index].map(|own| TwoBends::COORDINATES * v + own)
}

#[derive(Default)]
pub(super) struct TwoBends {
    /// By vertex: its path has the stair's first segment, and not the last.
    starts_flat: Vec<Lit>,
}

impl TwoBends {
    /// What must all hold for segment `s` of `u` and segment `t` of `v` to share a grid edge.
    fn sharing(&self, formula: &Formula, [u, v]: [Vertex; 2], [s, t]: [usize; 2]) -> Vec<Lit> {
        let (along, across) = (s % 2, 1 - s % 2);
        let at_most =
            |axis: usize, a: [usize; 2], b: [usize; 2]| formula.at_most[axis][a[axis]][b[axis]];
        let mut conditions = Vec::new();
        for [(u, s), (v, t)] in [[(u, s), (v, t)], [(v, t), (u, s)]] {
            conditions.push(at_most(across, point(u, s), point(v, t)));
            conditions.push(!at_most(along, point(u, s + 1), point(v, t)));
            match s {
                0 => conditions.push(self.starts_flat[u]),
                3 => conditions.push(!self.starts_flat[u]),
                _ => {}
            }
        }
        conditions
    }
}

impl Shape for TwoBends {
    const COORDINATES: usize = 3;

    fn add_path(&mut self, formula: &mut Formula, v: Vertex) {
        for (axis, rising) in [[END, FIRST, SECOND], [FIRST, SECOND, END]]
            .into_iter()
            .enumerate()
        {
            let [low, middle, high] = rising.map(|own| Self::COORDINATES * v + own);
            for [a, b] in [[middle, low], [high, middle], [high, low]] {
                let falls = formula.order(axis, a, b);
                formula.require(&[!falls]);
            }
        }
        let starts_flat = formula.variable();
        // Swapping the axes keeps paths monotonic, and gives one path either shape.
        if v == 0 {
            formula.require(&[starts_flat]);
        }
        self.starts_flat.push(starts_flat);
    }

    fn share_as_adjacent(&self, formula: &mut Formula, u: Vertex, v: Vertex) {
        let graph = formula.graph;
        let pinned = graph.neighbours(0).first().copied();
        let sharing = PARALLEL.map(|segments| self.sharing(formula, [u, v], segments));
        if graph.has_edge(u, v) {
            // Half a turn keeps the shape of path 0, and swaps its segments 0 and 2.
            let ways = if u == 0 && pinned == Some(v) { 4 } else { 8 };
            let mut any_of = Vec::new();
            for conditions in &sharing[..ways] {
                let shares = formula.variable();
                for &condition in conditions {
                    formula.require(&[!shares, condition]);
                }
                any_of.push(shares);
            }
            formula.require(&any_of);
            return;
        }
        for conditions in sharing {
            formula.require(&Vec::from_iter(conditions.into_iter().map(|holds| !holds)));
        }
        // Vertices with the same neighbours can swap paths, so theirs may go from left to right.
        let is_free = |v| v != 0 && pinned != Some(v);
        if is_free(u) && is_free(v) && neighbour_set(graph, u) == neighbour_set(graph, v) {
            formula.require(&[formula.at_most[0][point(u, 1)[0]][point(v, 1)[0]]]);
        }
    }

    fn path(&self, formula: &Formula, [xs, ys]: &[Vec<i32>; 2], v: Vertex) -> Path {
        let start = usize::from(!formula.holds(self.starts_flat[v]));
        let points = (start..start + 4).map(|index| point(v, index));
        points.map(|[x, y]| [xs[x], ys[y]]).collect()
    }
}
