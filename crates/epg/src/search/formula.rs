//! "One bend is enough" as a SAT formula.
//!
//! Every path is an L: a corner, and on each axis an arm that ends somewhere else. A straight path
//! is an L whose other arm meets nothing. Only the order of the corners' and ends' coordinates
//! matters, so a variable says that one is at most another. Corners may tie. An end can always be
//! pulled back a little, so it ties with nothing.
//!
//! Most pairs of paths never come near each other. The formula therefore compares only some pairs,
//! at first those at distance 1 or 2, and gains a pair whenever a solution lets its paths overlap.
//! The compared pairs are kept chordal, and then transitivity on their triangles is enough for a
//! consistent order (Bryant and Velev).

use batsat::{Lit, Solver, SolverInterface, SolverOpts, lbool};

use super::set::{Set, members, neighbour_set};
use super::watch::{Stopped, Watch};
use crate::{Edge, Graph, Path, Vertex};

/// On either axis, the coordinate of the corner of `v`.
fn corner(v: Vertex) -> usize {
    2 * v
}

/// On either axis, the coordinate at which the arm of `v` along that axis ends.
fn end(v: Vertex) -> usize {
    2 * v + 1
}

fn is_corner(coordinate: usize) -> bool {
    coordinate.is_multiple_of(2)
}

/// Paths with at most one bend for a graph of up to 64 vertices, if there are any.
pub(super) fn represent(
    graph: &Graph,
    monotonic: bool,
    watch: &Watch,
) -> Result<Option<Vec<Path>>, Stopped> {
    let near = within_two_steps(graph);
    let mut formula = Formula::new(graph, monotonic, eliminate(near.clone()), watch);
    let near_pairs = graph
        .vertices()
        .flat_map(|u| members(near[u]).map(move |v| [u, v]));
    let mut pairs: Vec<Edge> = near_pairs.collect();
    loop {
        formula.compare_all(pairs)?;
        match formula.solver.solve_limited(&[]) {
            answer if answer == lbool::FALSE => return Ok(None),
            answer if answer == lbool::TRUE => {}
            _ => return Err(Stopped),
        }
        let axes = [0, 1].map(|axis| formula.coordinates(axis));
        pairs = unwanted_overlaps(graph, &axes);
        if pairs.is_empty() {
            let [xs, ys] = axes;
            let path = |v| {
                let [x, y] = [xs[corner(v)], ys[corner(v)]];
                vec![[xs[end(v)], y], [x, y], [x, ys[end(v)]]]
            };
            return Ok(Some(graph.vertices().map(path).collect()));
        }
    }
}

fn within_two_steps(graph: &Graph) -> Vec<Set> {
    let around = |v| neighbour_set(graph, v);
    let near = |v| members(around(v)).fold(around(v), |set, w| set | around(w)) & !(1 << v);
    graph.vertices().map(near).collect()
}

/// For each vertex, those that come after it when a vertex of least degree is removed again and
/// again and its neighbours are joined. In this order a chordal completion has few edges.
fn eliminate(mut adjacent: Vec<Set>) -> Vec<Set> {
    let mut later = vec![0; adjacent.len()];
    let mut left = (0..adjacent.len()).fold(0, |set: Set, v| set | 1 << v);
    while let Some(v) = members(left).min_by_key(|&v| (adjacent[v] & left).count_ones()) {
        left &= !(1 << v);
        later[v] = left;
        for w in members(adjacent[v] & left) {
            adjacent[w] |= adjacent[v] & !(1 << w);
        }
    }
    later
}

/// The pairs that are not adjacent but whose arms share a grid edge.
fn unwanted_overlaps(graph: &Graph, axes: &[Vec<i32>; 2]) -> Vec<Edge> {
    let overlap = |[u, v]: Edge, axis: usize| {
        let (along, across) = (&axes[axis], &axes[1 - axis]);
        let low = |v| along[corner(v)].min(along[end(v)]);
        let high = |v| along[corner(v)].max(along[end(v)]);
        across[corner(u)] == across[corner(v)] && low(u) < high(v) && low(v) < high(u)
    };
    let pairs = graph.vertices().flat_map(|v| (0..v).map(move |u| [u, v]));
    pairs
        .filter(|&[u, v]| (overlap([u, v], 0) || overlap([u, v], 1)) && !graph.has_edge(u, v))
        .collect()
}

struct Formula<'a, 'w> {
    graph: &'a Graph,
    watch: &'a Watch<'w>,
    solver: Solver<&'a Watch<'w>>,
    clause: Vec<Lit>,
    /// By axis and two coordinates: the first is at most the second. Undefined if not compared.
    at_most: [Vec<Vec<Lit>>; 2],
    compared: Vec<Set>,
    /// The elimination order that keeps `compared` chordal.
    later: Vec<Set>,
}

impl<'a, 'w> Formula<'a, 'w> {
    fn new(graph: &'a Graph, monotonic: bool, later: Vec<Set>, watch: &'a Watch<'w>) -> Self {
        let coordinates = 2 * graph.order();
        let mut formula = Self {
            graph,
            watch,
            solver: Solver::new(SolverOpts::default(), watch),
            clause: Vec::new(),
            at_most: [0, 1].map(|_| vec![vec![Lit::UNDEF; coordinates]; coordinates]),
            compared: vec![0; graph.order()],
            later,
        };
        for v in graph.vertices() {
            let [rightwards, upwards] = [0, 1].map(|axis| formula.order(axis, corner(v), end(v)));
            if monotonic {
                formula.require(&[rightwards, upwards]);
                formula.require(&[!rightwards, !upwards]);
            }
            // Turning the grid gives one path any shape that it may have.
            if v == 0 {
                formula.require(&[!rightwards]);
                formula.require(&[upwards]);
            }
        }
        formula
    }

    #[inline(never)]
    fn variable(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    #[inline(never)]
    fn require(&mut self, any_of: &[Lit]) {
        self.clause.clear();
        self.clause.extend_from_slice(any_of);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    /// Adds the variables that order two coordinates; returns "`a` is at most `b`".
    fn order(&mut self, axis: usize, a: usize, b: usize) -> Lit {
        let forwards = self.variable();
        let mut backwards = !forwards;
        if is_corner(a) && is_corner(b) {
            backwards = self.variable();
            self.require(&[forwards, backwards]);
        }
        self.at_most[axis][a][b] = forwards;
        self.at_most[axis][b][a] = backwards;
        forwards
    }

    fn transitive(&mut self, axis: usize, [a, b, c]: [usize; 3]) {
        let can_tie = [a, b, c].into_iter().all(is_corner);
        for [a, b, c] in [[a, b, c], [c, b, a]] {
            let at_most = &self.at_most[axis];
            let round = [at_most[a][b], at_most[b][c], at_most[c][a]];
            let back = [at_most[b][a], at_most[c][b], at_most[a][c]];
            if can_tie {
                for i in 0..3 {
                    self.require(&[!round[(i + 1) % 3], !round[(i + 2) % 3], back[i]]);
                }
            } else {
                self.require(&round.map(|step| !step));
            }
        }
    }

    /// Compares these pairs, and those that are needed to stay chordal.
    fn compare_all(&mut self, mut pairs: Vec<Edge>) -> Result<(), Stopped> {
        while let Some([u, v]) = pairs.pop() {
            if self.compared[u] & 1 << v != 0 {
                continue;
            }
            self.watch.tick()?;
            let [u, v] = if self.later[u] & 1 << v != 0 {
                [u, v]
            } else {
                [v, u]
            };
            let fill = self.compared[u] & self.later[u] & !self.compared[v];
            pairs.extend(members(fill).map(|w| [v, w]));
            self.compare(u, v);
            self.share_as_adjacent(u.min(v), u.max(v));
        }
        Ok(())
    }

    fn compare(&mut self, u: Vertex, v: Vertex) {
        for axis in 0..2 {
            for a in [corner(u), end(u)] {
                for b in [corner(v), end(v)] {
                    self.order(axis, a, b);
                    for w in members(self.compared[u] & self.compared[v]) {
                        self.transitive(axis, [a, b, corner(w)]);
                        self.transitive(axis, [a, b, end(w)]);
                    }
                }
            }
            for [u, v] in [[u, v], [v, u]] {
                self.transitive(axis, [corner(u), end(u), corner(v)]);
                self.transitive(axis, [corner(u), end(u), end(v)]);
            }
        }
        self.compared[u] |= 1 << v;
        self.compared[v] |= 1 << u;
    }

    /// The paths share a grid edge if the vertices are adjacent, and else they do not.
    fn share_as_adjacent(&mut self, u: Vertex, v: Vertex) {
        let shares = self
            .graph
            .has_edge(u, v)
            .then(|| [self.variable(), self.variable()]);
        if let Some(shares) = shares {
            // Mirroring in a diagonal keeps the shape of path 0 and swaps the axes.
            let first = u == 0 && self.graph.neighbours(0).first() == Some(&v);
            self.require(if first { &shares[..1] } else { &shares });
        }
        for axis in 0..2 {
            let across = &self.at_most[1 - axis];
            let one_line = [across[corner(u)][corner(v)], across[corner(v)][corner(u)]];
            for ([u, v], tie) in [[u, v], [v, u]].into_iter().zip(one_line) {
                // The arm of u lies wholly before that of v when all four of these hold.
                let along = &self.at_most[axis];
                let ends = along[end(u)][end(v)];
                let rest = [
                    along[corner(u)][corner(v)],
                    along[end(u)][corner(v)],
                    along[corner(u)][end(v)],
                ];
                if let Some(shares) = shares {
                    self.require(&[!shares[axis], tie]);
                    self.require(&[!shares[axis], !ends, !rest[0], !rest[1], !rest[2]]);
                } else {
                    for before in rest {
                        self.require(&[!one_line[0], !one_line[1], !ends, before]);
                    }
                }
            }
        }
    }

    /// Numbers for one axis that agree with the solution, and tie only where it says so.
    fn coordinates(&self, axis: usize) -> Vec<i32> {
        let count = 2 * self.graph.order();
        let holds = |a: usize, b: usize| {
            let literal = self.at_most[axis][a][b];
            a == b || literal != Lit::UNDEF && self.solver.value_lit(literal) == lbool::TRUE
        };
        let direct = |b| (0..count).fold(0, |set: u128, a| set | u128::from(holds(a, b)) << a);
        let mut up_to: Vec<u128> = (0..count).map(direct).collect();
        for middle in 0..count {
            let below = up_to[middle];
            up_to
                .iter_mut()
                .filter(|set| **set >> middle & 1 == 1)
                .for_each(|set| *set |= below);
        }
        // Tied coordinates have equal sets, and a smaller one has a subset, so a smaller number.
        up_to
            .iter()
            .map(|set| up_to.iter().filter(|&other| other < set).count() as i32)
            .collect()
    }
}
