//! Completing an outerplanar graph to a maximal one, in a way that suits its drawing.
//!
//! Every edge added here keeps the graph outerplanar whatever the positions are. They only decide
//! between such edges.

use crate::lists::Lists;
use crate::structure::Structure;
use crate::{Edge, Graph, Vertex};

type Position = [f64; 2];

/// The edges that complete an outerplanar graph to one connected, maximal outerplanar graph.
///
/// Short edges that cross nothing come first. Gives `None` if the graph is not outerplanar or the
/// positions are not one for each vertex. Takes O(n²) time.
pub fn triangulate(graph: &Graph, positions: &[Position]) -> Option<Vec<Edge>> {
    let structure = Structure::new(graph);
    if !structure.is_outerplanar() || positions.len() != graph.order() {
        return None;
    }
    let mut added = connect(&structure, positions);
    let edges: Vec<Edge> = graph.edges().chain(added.iter().copied()).collect();
    let connected = Structure::new(&Graph::from_simple(graph.order(), &edges));

    // Cutting off a corner of the outer face is allowed while its vertex has another such corner.
    let walk = outer_walk(&connected, positions);
    let mut visits = vec![0usize; graph.order()];
    for &v in &walk {
        visits[v] += 1;
    }
    let mut outside = Polygon::new(walk, positions);
    while let Some((v, edge)) = outside.cut_best_corner(&|v| visits[v] > 1) {
        visits[v] -= 1;
        added.push(edge);
    }

    for face in connected.faces().corners.iter() {
        let mut inside = Polygon::new(anticlockwise(face, positions), positions);
        for _ in 3..face.len() {
            added.push(inside.cut_best_corner(&|_| true)?.1);
        }
    }
    Some(added)
}

/// Joins the components by the edges of a shortest spanning tree (Prim's algorithm).
fn connect(structure: &Structure, positions: &[Position]) -> Vec<Edge> {
    let mut apart: Vec<&[Vertex]> = structure.components().collect();
    let mut joined = apart.pop().unwrap_or_default();
    // For each component that is still apart, its shortest edge to those that are joined.
    let mut shortest: Vec<Option<(f64, Edge)>> = vec![None; apart.len()];
    let mut bridges = Vec::new();
    while !apart.is_empty() {
        for (component, best) in apart.iter().zip(&mut shortest) {
            for &u in joined {
                for &v in *component {
                    let length = squared_distance(positions[u], positions[v]);
                    if best.is_none_or(|(best, _)| length < best) {
                        *best = Some((length, [u, v]));
                    }
                }
            }
        }
        let nearer = |best: usize, i: usize| {
            if shortest[i] < shortest[best] {
                i
            } else {
                best
            }
        };
        let nearest = (1..apart.len()).fold(0, nearer);
        joined = apart.swap_remove(nearest);
        bridges.extend(shortest.swap_remove(nearest).map(|(_, edge)| edge));
    }
    bridges
}

/// The closed walk round a connected graph with the outer face on its left, taking the blocks at
/// each cut vertex in the order in which they are drawn.
fn outer_walk(structure: &Structure, positions: &[Position]) -> Vec<Vertex> {
    // Side `i` of a block leaves `corner[i]`, and is followed round the block by `onward[i]`.
    let (mut corner, mut onward) = (Vec::new(), Vec::new());
    for block in structure.blocks() {
        let first = corner.len();
        corner.extend(anticlockwise(block, positions));
        onward.extend((first + 1..corner.len()).chain([first]));
    }
    let mut by_direction: Vec<[usize; 2]> = (0..corner.len())
        .map(|side| {
            [
                direction(positions[corner[side]], positions[corner[onward[side]]]),
                side,
            ]
        })
        .collect();
    by_direction.sort_unstable();
    let leaving = by_direction
        .iter()
        .map(|&[_, side]| [corner[side] as u32, side as u32]);
    let mut next_round_corner = vec![0; corner.len()];
    for sides in Lists::grouped(positions.len(), &leaving.collect::<Vec<_>>()).iter() {
        for (i, &side) in sides.iter().enumerate() {
            next_round_corner[side as usize] = sides[(i + 1) % sides.len()] as usize;
        }
    }
    let mut walk = vec![0; corner.len()];
    let mut side = 0;
    for stop in walk.iter_mut().rev() {
        *stop = corner[side];
        side = next_round_corner[onward[side]];
    }
    walk
}

/// A closed walk with the area to be filled on its left.
struct Polygon<'a> {
    corners: Vec<Vertex>,
    /// For each corner, once known: whether cutting it off makes a crossing, and the cut's length.
    costs: Vec<Option<(bool, f64)>>,
    positions: &'a [Position],
}

impl<'a> Polygon<'a> {
    fn new(corners: Vec<Vertex>, positions: &'a [Position]) -> Self {
        Self {
            costs: vec![None; corners.len()],
            corners,
            positions,
        }
    }

    /// Cuts off the cheapest allowed corner. Gives its vertex and the new edge.
    fn cut_best_corner(&mut self, allowed: &dyn Fn(Vertex) -> bool) -> Option<(Vertex, Edge)> {
        let mut best: Option<usize> = None;
        for i in 0..self.corners.len() {
            if allowed(self.corners[i]) {
                self.costs[i] = self.costs[i].or_else(|| Some(self.cost(i)));
                best = best
                    .filter(|&best| self.costs[best] <= self.costs[i])
                    .or(Some(i));
            }
        }
        let best = best?;
        let beside = self.beside(best);
        let edge = beside.map(|i| self.corners[i]);
        for i in beside {
            self.costs[i] = None;
        }
        self.costs.remove(best);
        Some((self.corners.remove(best), edge))
    }

    fn beside(&self, i: usize) -> [usize; 2] {
        let count = self.corners.len();
        [(i + count - 1) % count, (i + 1) % count]
    }

    fn cost(&self, i: usize) -> (bool, f64) {
        let [before, after] = self.beside(i);
        let ear = [before, i, after].map(|i| self.corners[i]);
        let [a, b, c] = ear.map(|v| self.positions[v]);
        let is_inside = |v: &Vertex| {
            let p = self.positions[*v];
            turn(c, a, p) >= 0.0 && turn(a, b, p) >= 0.0 && turn(b, c, p) >= 0.0 && !ear.contains(v)
        };
        let crosses = turn(a, b, c) <= 0.0 || self.corners.iter().any(is_inside);
        (crosses, squared_distance(a, c))
    }
}

/// The cycle, turned so that its inside is on its left.
fn anticlockwise(cycle: &[Vertex], positions: &[Position]) -> Vec<Vertex> {
    let slice = |pair: &[Vertex]| turn(positions[cycle[0]], positions[pair[0]], positions[pair[1]]);
    let mut turned = cycle.to_vec();
    if cycle.windows(2).map(slice).sum::<f64>() < 0.0 {
        turned.reverse();
    }
    turned
}

/// Positive if the way from `a` by `b` to `c` turns left, and negative if it turns right.
fn turn(a: Position, b: Position, c: Position) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

fn squared_distance(a: Position, b: Position) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}

/// A number that grows with the angle from `a` to `b`. Unlike `atan2` it is the same everywhere.
fn direction(a: Position, b: Position) -> usize {
    let (x, y) = (b[0] - a[0], b[1] - a[1]);
    let cosine_like = x / (x.abs() + y.abs());
    let quarters = if y >= 0.0 {
        1.0 - cosine_like
    } else {
        3.0 + cosine_like
    };
    (quarters * 1e8) as usize
}
