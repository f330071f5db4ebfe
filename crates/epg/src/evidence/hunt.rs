//! Induced copies of S₃, M₂ and M₃.
//!
//! Each hunt is linear on outerplanar graphs, up to the cost of an adjacency test. On dense graphs
//! it is not, so there it works to a budget and may miss a copy.

use std::cell::Cell;

use fixedbitset::FixedBitSet;

use super::Pattern;
use crate::interval::Sweep;
use crate::{Graph, Vertex};

/// Up to this many vertices, every hunt is complete.
const CLASSROOM_ORDER: usize = 60;

/// The adjacency tests that a hunt may make in a larger graph, besides a multiple of its size.
const SPARE_TESTS: usize = 500_000;

/// An adjacency matrix is made if it has no more bits than this for each vertex and edge.
const MATRIX_BITS: usize = 64;

/// A hunt for one pattern.
pub(super) struct Hunt<'a> {
    graph: &'a Graph,
    /// The vertices of the components that can hold the pattern.
    suspects: &'a [Vertex],
    tests_left: Cell<usize>,
    /// The adjacency matrix of a small or dense graph, row by row.
    matrix: Option<FixedBitSet>,
}

impl<'a> Hunt<'a> {
    pub fn new(graph: &'a Graph, suspects: &'a [Vertex], outerplanar: bool) -> Self {
        let complete = outerplanar || suspects.len() <= CLASSROOM_ORDER;
        let tests = if complete {
            usize::MAX
        } else {
            SPARE_TESTS + 4 * graph.size()
        };
        let order = graph.order();
        let fits = order.saturating_mul(order) <= MATRIX_BITS * (order + graph.size());
        let matrix = fits.then(|| {
            let mut matrix = FixedBitSet::with_capacity(order * order);
            for u in graph.vertices() {
                matrix.extend(graph.neighbours(u).iter().map(|&v| u * order + v));
            }
            matrix
        });
        Self {
            graph,
            suspects,
            tests_left: Cell::new(tests),
            matrix,
        }
    }

    /// An induced S₃, in any graph.
    pub fn s3(self) -> Option<Pattern> {
        let mut ears = [const { Vec::new() }; 3];
        self.triangles(4, |triangle| {
            for (i, ears) in ears.iter_mut().enumerate() {
                let [mut a, mut b, opposite] = rotated(triangle, i);
                if self.graph.degree(a) > self.graph.degree(b) {
                    (a, b) = (b, a);
                }
                let neighbours = self.graph.neighbours(a).iter();
                ears.clear();
                ears.extend(
                    neighbours.filter(|&&v| self.adjacent(v, b) && self.apart(v, opposite)),
                );
                if ears.is_empty() {
                    return None;
                }
            }
            let ears = self.independent(&ears)?.to_vec();
            Some(Pattern::Sun {
                centre: triangle.to_vec(),
                ears,
            })
        })
    }

    /// An induced M₂, in a chordal graph. There, legs whose inner vertices are not adjacent cannot
    /// touch, and choosing the latest inner vertex each time finds three if there are three.
    pub fn m2(self, sweep: &Sweep) -> Option<Pattern> {
        let mut legs: Vec<[Vertex; 2]> = Vec::new();
        for &hub in self.suspects.iter().filter(|&&v| self.graph.degree(v) >= 3) {
            legs.clear();
            for &inner in self.graph.neighbours(hub) {
                self.in_budget()?;
                let tip = self
                    .graph
                    .neighbours(inner)
                    .iter()
                    .find(|&&v| self.apart(v, hub));
                legs.extend(tip.map(|&tip| [inner, tip]));
            }
            let mut choose = || {
                let leg = *legs.iter().max_by_key(|leg| sweep.rank(leg[0]))?;
                legs.retain(|other| self.apart(other[0], leg[0]));
                Some(leg)
            };
            if let [Some(a), Some(b), Some(c)] = [choose(), choose(), choose()] {
                return Some(Pattern::M2 {
                    hub,
                    legs: [c, b, a],
                });
            }
        }
        None
    }

    /// An induced M₃, in a chordal graph. There, the tips cannot be adjacent.
    pub fn m3(self) -> Option<Pattern> {
        self.triangles(3, |triangle| {
            let tip = |i| {
                let [corner, b, c] = rotated(triangle, i);
                let mut neighbours = self.graph.neighbours(corner).iter().copied();
                neighbours.find(|&v| self.apart(v, b) && self.apart(v, c))
            };
            Some(Pattern::M3 {
                triangle,
                tips: [tip(0)?, tip(1)?, tip(2)?],
            })
        })
    }

    /// Tries each triangle whose corners have at least this degree, from its corner of least degree.
    fn triangles(
        &self,
        degree: usize,
        mut complete: impl FnMut([Vertex; 3]) -> Option<Pattern>,
    ) -> Option<Pattern> {
        let key = |v| (self.graph.degree(v), v);
        let mut above: Vec<Vertex> = Vec::new();
        for &a in self
            .suspects
            .iter()
            .filter(|&&v| self.graph.degree(v) >= degree)
        {
            above.clear();
            above.extend(
                self.graph
                    .neighbours(a)
                    .iter()
                    .filter(|&&v| key(a) < key(v)),
            );
            for (i, &b) in above.iter().enumerate() {
                for &c in &above[i + 1..] {
                    self.in_budget()?;
                    if let Some(pattern) =
                        self.adjacent(b, c).then(|| complete([a, b, c])).flatten()
                    {
                        return Some(pattern);
                    }
                }
            }
        }
        None
    }

    /// One vertex from each list, no two of them adjacent.
    fn independent(&self, [first, second, third]: &[Vec<Vertex>; 3]) -> Option<[Vertex; 3]> {
        for &a in first {
            self.in_budget()?;
            for &b in second.iter().filter(|&&b| self.apart(a, b)) {
                self.in_budget()?;
                if let Some(&c) = third
                    .iter()
                    .find(|&&c| self.apart(a, c) && self.apart(b, c))
                {
                    return Some([a, b, c]);
                }
            }
        }
        None
    }

    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.tests_left.set(self.tests_left.get().saturating_sub(1));
        match &self.matrix {
            Some(matrix) => matrix[u * self.graph.order() + v],
            None => self.graph.has_edge(u, v),
        }
    }

    fn apart(&self, u: Vertex, v: Vertex) -> bool {
        u != v && !self.adjacent(u, v)
    }

    fn in_budget(&self) -> Option<()> {
        (self.tests_left.get() > 0).then_some(())
    }
}

/// The three vertices, starting from the one at `first`.
pub(super) fn rotated(three: [Vertex; 3], first: usize) -> [Vertex; 3] {
    [0, 1, 2].map(|i| three[(first + i) % 3])
}
