//! The drawing of a connected graph whose treewidth is more than 2.

use std::f64::consts::TAU;

use epg::{Graph, Vertex};

use super::clearance::{clear, ring_radius};
use super::descent::descend;
use super::energy::{Energy, Promise};
use crate::boxes::Boxes;
use crate::geometry::{Rect, Xy, xy};

/// Distances are measured from this many vertices.
const PIVOTS: usize = 40;

const ROUNDS: usize = 60;

/// Up to this many edges, the drawing is also evened out by descent.
const MOST_EDGES_EVENED: usize = 300;

/// Up to this many vertices, a circle has room for any edges.
const MOST_ON_A_CIRCLE: usize = 30;

/// The share of a turn that spreads any number of successive headings evenly.
pub(super) const GOLDEN: f64 = 0.381_966;

pub(super) fn draw(graph: &Graph) -> Vec<Xy> {
    if let Some(sun) = as_sun(graph) {
        return sun;
    }
    let n = graph.order();
    if 8 * graph.size() > 3 * n * (n - 1) && n > 5 || 2 * graph.size() == n * (n - 1) {
        // So dense that only a circle keeps the vertices off the edges.
        return circle(n);
    }
    let mut points = by_distances(graph);
    separate(&mut points);
    if graph.size() <= MOST_EDGES_EVENED {
        let edges: Vec<_> = graph.edges().collect();
        points = descend(
            &mut Energy::new(graph, &edges, Promise::None, f64::INFINITY),
            points,
        );
        separate(&mut points);
    }
    if clear(graph, &mut points) || n > MOST_ON_A_CIRCLE {
        points
    } else {
        circle(n)
    }
}

fn circle(n: usize) -> Vec<Xy> {
    let radius = ring_radius(n, (n as f64 / 5.0).max(0.9));
    (0..n)
        .map(|v| Xy::heading(v as f64 / n as f64) * radius)
        .collect()
}

/// A ring with an ear on each side, if a cycle through all vertices has degree 2 at every other one.
fn as_sun(graph: &Graph) -> Option<Vec<Xy>> {
    let n = graph.order();
    let is_ear = |v: Vertex| graph.degree(v) == 2;
    let inner = ring_radius(n.div_ceil(2), (n as f64 / 2.0 / TAU * 1.3).max(0.9));
    let outer = inner * Xy::heading(1.0 / n as f64).x + 0.95;
    let mut points = vec![None; n];
    let first = graph.vertices().find(|&v| is_ear(v))?;
    let mut v = first;
    for i in 0..n {
        points[v] = Some(Xy::heading(i as f64 / n as f64) * if is_ear(v) { outer } else { inner });
        if i + 1 < n {
            v = *graph
                .neighbours(v)
                .iter()
                .find(|&&w| points[w].is_none() && is_ear(w) != is_ear(v))?;
        }
    }
    // With an odd number, or an ear that is joined across the ring, an edge could meet a vertex.
    let closes = n.is_multiple_of(2) && graph.has_edge(v, first);
    points.into_iter().collect::<Option<_>>().filter(|_| closes)
}

/// Positions whose distances resemble those in the graph: from the pivots, and along the edges.
fn by_distances(graph: &Graph) -> Vec<Xy> {
    let n = graph.order();
    let mut nearest = vec![f64::INFINITY; n];
    let mut pivots: Vec<(Vertex, Vec<f64>)> = Vec::new();
    for _ in 0..PIVOTS.min(n) {
        let pivot = graph
            .vertices()
            .fold(0, |far, v| if nearest[v] > nearest[far] { v } else { far });
        let distances = distances(graph, pivot);
        nearest
            .iter_mut()
            .zip(&distances)
            .for_each(|(least, &distance)| *least = least.min(distance));
        pivots.push((pivot, distances));
    }
    let start = |v: Vertex| {
        xy(
            pivots[1].1[v] - pivots[0].1[v],
            pivots[3].1[v] - pivots[2].1[v],
        ) * 0.5
            + Xy::heading(GOLDEN * v as f64) * 0.3
    };
    let mut points: Vec<Xy> = graph.vertices().map(start).collect();
    let widest = pivots[1].1.iter().fold(1.0, |a: f64, &b| a.max(b));
    let mut heat = widest * widest;
    for round in 0..ROUNDS {
        let mut adjust = |u: Vertex, v: Vertex, wanted: f64, own_share: f64| {
            let along = points[v] - points[u];
            let shift = (along - along.unit() * wanted) * (heat / (wanted * wanted)).min(1.0);
            points[u] += shift * own_share;
            points[v] -= shift * (1.0 - own_share);
        };
        for (pivot, distances) in pivots.iter().cycle().skip(7 * round).take(pivots.len()) {
            for v in graph.vertices().filter(|v| v != pivot) {
                adjust(
                    *pivot,
                    v,
                    distances[v],
                    0.5 * pivots.len() as f64 / n as f64,
                );
            }
        }
        graph
            .edges()
            .take(20 * n)
            .for_each(|[u, v]| adjust(u, v, 1.0, 0.5));
        heat = (0.75 * heat).max(0.03);
    }
    points
}

pub(super) fn distances(graph: &Graph, from: Vertex) -> Vec<f64> {
    let mut distances = vec![-1.0; graph.order()];
    let mut queue = vec![from];
    distances[from] = 0.0;
    for next in 0..graph.order() {
        let v = queue[next];
        for &w in graph.neighbours(v) {
            if distances[w] < 0.0 {
                distances[w] = distances[v] + 1.0;
                queue.push(w);
            }
        }
    }
    distances
}

/// Moves each vertex out along a spiral until it has room.
fn separate(points: &mut [Xy]) {
    let room = |point: Xy| Rect::around(&[point]).grown(0.27);
    let in_pixels = |point: Xy| {
        Rect::between(
            room(point).low() * super::EDGE_LENGTH,
            room(point).high() * super::EDGE_LENGTH,
        )
    };
    let mut taken = Boxes::default();
    for (v, point) in points.iter_mut().enumerate() {
        let (home, mut distance, mut turn) = (*point, 0.1, v as f64);
        while taken.blocks(in_pixels(*point), v) {
            *point = home + Xy::heading(GOLDEN * turn) * distance;
            (distance, turn) = (1.12 * distance, turn + 1.0);
        }
        taken.insert(in_pixels(*point), v);
    }
}
