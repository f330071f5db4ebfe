//! "This many bends are enough" as a SAT formula: the part that is the same for any shape of path.
//!
//! On each axis a path has some coordinates that carry a segment, its lines, and one more at which
//! it only ends. Only their order matters, so a variable says that one is at most another. Lines
//! may tie. An end can always be pulled back a little, so it ties with nothing.
//!
//! Most pairs of paths never come near each other. The formula therefore compares only some pairs,
//! at first those at distance 1 or 2, and gains a pair whenever a solution lets its paths overlap.
//! The compared pairs are kept chordal, and then transitivity on their triangles is enough for a
//! consistent order (Bryant and Velev).

use std::ops::Range;

use batsat::{Lit, Solver, SolverInterface, SolverOpts, lbool};
use fixedbitset::FixedBitSet;

use super::set::{Set, members, neighbour_set};
use super::watch::{Stopped, Watch};
use crate::{Edge, Graph, Path, Point, Vertex};

/// The clauses for one kind of path.
pub(super) trait Shape {
    /// A path's coordinates on each axis. Those of vertex `v` are numbered from `v` times this:
    /// its lines, and then its end.
    const COORDINATES: usize;

    /// Orders the coordinates of one path. It is called for each vertex in turn.
    fn add_path(&mut self, formula: &mut Formula, v: Vertex);

    /// The paths of `u < v` share a grid edge if the vertices are adjacent, and else they do not.
    fn share_as_adjacent(&self, formula: &mut Formula, u: Vertex, v: Vertex);

    /// The path in a solution, given the values of all coordinates by axis.
    fn path(&self, formula: &Formula, axes: &[Vec<i32>; 2], v: Vertex) -> Path;
}

/// Paths of this shape for a graph of up to 64 vertices, if there are any.
pub(super) fn represent<S: Shape>(
    graph: &Graph,
    mut shape: S,
    watch: &Watch,
) -> Result<Option<Vec<Path>>, Stopped> {
    let near = within_two_steps(graph);
    let mut formula = Formula::new(graph, S::COORDINATES, eliminate(near.clone()), watch);
    for v in graph.vertices() {
        shape.add_path(&mut formula, v);
    }
    let near_pairs = graph
        .vertices()
        .flat_map(|u| members(near[u]).map(move |v| [u, v]));
    let mut pairs: Vec<Edge> = near_pairs.collect();
    loop {
        formula.compare_all(pairs, &shape)?;
        match formula.solver.solve_limited(&[]) {
            answer if answer == lbool::FALSE => return Ok(None),
            answer if answer == lbool::TRUE => {}
            _ => return Err(Stopped),
        }
        let axes = [0, 1].map(|axis| formula.values(axis));
        let paths = Vec::from_iter(graph.vertices().map(|v| shape.path(&formula, &axes, v)));
        pairs = unwanted_overlaps(graph, &paths);
        if pairs.is_empty() {
            return Ok(Some(paths));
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

/// The pairs that are not adjacent but whose paths share a grid edge.
fn unwanted_overlaps(graph: &Graph, paths: &[Path]) -> Vec<Edge> {
    let overlap = |s: &[Point], t: &[Point]| {
        let low = |s: &[Point], axis: usize| s[0][axis].min(s[1][axis]);
        let high = |s: &[Point], axis: usize| s[0][axis].max(s[1][axis]);
        let common = |axis| high(s, axis).min(high(t, axis)) - low(s, axis).max(low(t, axis));
        common(0).min(common(1)) == 0 && common(0).max(common(1)) > 0
    };
    let share =
        |[u, v]: Edge| (paths[u].windows(2)).any(|s| paths[v].windows(2).any(|t| overlap(s, t)));
    let pairs = graph.vertices().flat_map(|v| (0..v).map(move |u| [u, v]));
    pairs
        .filter(|&[u, v]| share([u, v]) && !graph.has_edge(u, v))
        .collect()
}

/// The solver, with the order of the coordinates.
pub(super) struct Formula<'a, 'w> {
    pub graph: &'a Graph,
    /// By axis and two coordinates: the first is at most the second. Undefined if not compared.
    pub at_most: [Vec<Vec<Lit>>; 2],
    /// See [`Shape::COORDINATES`].
    per_path: usize,
    watch: &'a Watch<'w>,
    solver: Solver<&'a Watch<'w>>,
    clause: Vec<Lit>,
    compared: Vec<Set>,
    /// The elimination order that keeps `compared` chordal.
    later: Vec<Set>,
}

impl<'a, 'w> Formula<'a, 'w> {
    fn new(graph: &'a Graph, per_path: usize, later: Vec<Set>, watch: &'a Watch<'w>) -> Self {
        let coordinates = per_path * graph.order();
        Self {
            graph,
            at_most: [0, 1].map(|_| vec![vec![Lit::UNDEF; coordinates]; coordinates]),
            per_path,
            watch,
            solver: Solver::new(SolverOpts::default(), watch),
            clause: Vec::new(),
            compared: vec![0; graph.order()],
            later,
        }
    }

    fn coordinates(&self, v: Vertex) -> Range<usize> {
        self.per_path * v..self.per_path * (v + 1)
    }

    fn is_line(&self, coordinate: usize) -> bool {
        !(coordinate + 1).is_multiple_of(self.per_path)
    }

    #[inline(never)]
    pub fn variable(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    #[inline(never)]
    pub fn require(&mut self, any_of: &[Lit]) {
        self.clause.clear();
        self.clause.extend_from_slice(any_of);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    /// Whether this is true in the last solution.
    pub fn holds(&self, literal: Lit) -> bool {
        literal != Lit::UNDEF && self.solver.value_lit(literal) == lbool::TRUE
    }

    /// Adds the variables that order two coordinates; returns "`a` is at most `b`".
    pub fn order(&mut self, axis: usize, a: usize, b: usize) -> Lit {
        let forwards = self.variable();
        let mut backwards = !forwards;
        if self.is_line(a) && self.is_line(b) {
            backwards = self.variable();
            self.require(&[forwards, backwards]);
        }
        self.at_most[axis][a][b] = forwards;
        self.at_most[axis][b][a] = backwards;
        forwards
    }

    fn transitive(&mut self, axis: usize, [a, b, c]: [usize; 3]) {
        let can_tie = [a, b, c].into_iter().all(|one| self.is_line(one));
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
    fn compare_all(&mut self, mut pairs: Vec<Edge>, shape: &impl Shape) -> Result<(), Stopped> {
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
            shape.share_as_adjacent(self, u.min(v), u.max(v));
        }
        Ok(())
    }

    fn compare(&mut self, u: Vertex, v: Vertex) {
        for axis in 0..2 {
            for a in self.coordinates(u) {
                for b in self.coordinates(v) {
                    self.order(axis, a, b);
                    for w in members(self.compared[u] & self.compared[v]) {
                        for c in self.coordinates(w) {
                            self.transitive(axis, [a, b, c]);
                        }
                    }
                }
            }
            for [u, v] in [[u, v], [v, u]] {
                for b in self.coordinates(u) {
                    for a in self.coordinates(u).start..b {
                        for c in self.coordinates(v) {
                            self.transitive(axis, [a, b, c]);
                        }
                    }
                }
            }
        }
        self.compared[u] |= 1 << v;
        self.compared[v] |= 1 << u;
    }

    /// Numbers for one axis that agree with the solution, and tie only where it says so.
    fn values(&self, axis: usize) -> Vec<i32> {
        let at_most = &self.at_most[axis];
        let all = 0..at_most.len();
        let direct = |b: usize| {
            let below = all.clone().filter(|&a| a == b || self.holds(at_most[a][b]));
            below.collect::<FixedBitSet>()
        };
        let mut up_to: Vec<_> = all.clone().map(direct).collect();
        for middle in all {
            let below = up_to[middle].clone();
            for set in up_to.iter_mut().filter(|set| set.contains(middle)) {
                set.union_with(&below);
            }
        }
        // Tied coordinates have equal sets, and a smaller one has a subset, so a smaller number.
        let sets = Vec::from_iter(up_to.iter().map(|set| Vec::from_iter(set.ones().rev())));
        sets.iter()
            .map(|set| sets.iter().filter(|&other| other < set).count() as i32)
            .collect()
    }
}
