//! Small drawings of the named patterns.

use std::f64::consts::{PI, TAU};

use epg::{Edge, Graph, Vertex};

use crate::geometry::Xy;
use crate::tidy::clearance::{clear, ring_radius};

type Position = [f64; 2];

/// The height of a triangle with sides 1.
const HEIGHT: f64 = 0.866;

/// Longer chains of triangles are bent into a horseshoe.
const STRAIGHT_CHAIN: usize = 4;

/// A pattern's vertices are dots, which need only this share of the clearance of labelled discs.
const CLEARANCE_SHARE: f64 = 0.72;

/// A small drawing of a pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct PatternPicture {
    /// The pattern's edges.
    pub edges: Vec<Edge>,
    /// Where each vertex lies; y points down, and edges are about 1 long.
    pub positions: Vec<[f64; 2]>,
    /// The vertices that answer to [`Highlight::strong`](crate::Highlight::strong).
    pub strong: Vec<Vertex>,
}

fn picture(positions: &[Position], edges: &[Edge], strong: &[Vertex]) -> PatternPicture {
    PatternPicture {
        edges: edges.to_vec(),
        positions: positions.to_vec(),
        strong: strong.to_vec(),
    }
}

/// The point at this distance from the origin, a fraction of a turn clockwise from the top.
fn polar(distance: f64, turns: f64) -> Position {
    let (sin, cos) = libm::sincos(TAU * turns);
    [distance * sin, -distance * cos]
}

/// The corners of a regular polygon, the first of them at the top.
fn polygon(corners: usize, radius: f64) -> impl Iterator<Item = Position> {
    (0..corners).map(move |i| polar(radius, i as f64 / corners as f64))
}

/// The radius at which a polygon's sides are 1 long.
fn unit_radius(corners: usize) -> f64 {
    0.5 / polar(1.0, 0.5 / corners as f64)[0]
}

fn ring(corners: usize) -> impl Iterator<Item = Edge> {
    (0..corners).map(move |i| [i, (i + 1) % corners])
}

/// A cycle, with these vertices ringed.
pub fn cycle(length: usize, strong: &[Vertex]) -> PatternPicture {
    let level = if length.is_multiple_of(2) { 0.5 } else { 0.0 };
    let corner = |i| polar(unit_radius(length), (i as f64 - level) / length as f64);
    let positions: Vec<Position> = (0..length).map(corner).collect();
    picture(&positions, &ring(length).collect::<Vec<_>>(), strong)
}

/// K₄.
pub fn k4() -> PatternPicture {
    let positions: Vec<Position> = polygon(3, 1.0).chain([[0.0, 0.0]]).collect();
    picture(
        &positions,
        &[[0, 1], [1, 2], [2, 0], [0, 3], [1, 3], [2, 3]],
        &[0, 1, 2, 3],
    )
}

/// K₂,₃.
pub fn k23() -> PatternPicture {
    let positions = [[-1.0, 0.0], [1.0, 0.0], [0.0, -0.8], [0.0, 0.0], [0.0, 0.8]];
    picture(
        &positions,
        &[[0, 2], [0, 3], [0, 4], [1, 2], [1, 3], [1, 4]],
        &[0, 1],
    )
}

/// Two triangles at a cut vertex.
pub fn cut_vertex() -> PatternPicture {
    let positions = [
        [0.0, 0.0],
        [-HEIGHT, -0.5],
        [HEIGHT, -0.5],
        [-HEIGHT, 0.5],
        [HEIGHT, 0.5],
    ];
    picture(
        &positions,
        &[[0, 1], [0, 3], [1, 3], [0, 2], [0, 4], [2, 4]],
        &[1, 2],
    )
}

/// Two triangles with a common edge.
pub fn two_cycles() -> PatternPicture {
    let positions = [[0.0, -0.5], [0.0, 0.5], [-HEIGHT, 0.0], [HEIGHT, 0.0]];
    picture(
        &positions,
        &[[0, 1], [0, 2], [1, 2], [0, 3], [1, 3]],
        &[0, 1],
    )
}

/// The n-sun.
pub fn sun(n: usize) -> PatternPicture {
    let radius = ring_radius(n, unit_radius(n));
    let to_ear = HEIGHT - polar(radius, 0.5 / n as f64)[1];
    let centre = (0..n).map(|i| polar(radius, (i as f64 - 0.5) / n as f64));
    let positions: Vec<Position> = centre.chain(polygon(n, to_ear)).collect();
    let clique = (0..n).flat_map(|v| (0..v).map(move |u| [u, v]));
    let ears = ring(n).flat_map(|[u, v]| [[u, n + u], [v, n + u]]);
    let strong: Vec<Vertex> = (0..n).collect();
    picture(&positions, &clique.chain(ears).collect::<Vec<_>>(), &strong)
}

/// M₂.
pub fn m2() -> PatternPicture {
    let positions: Vec<Position> = polygon(3, 0.8)
        .chain(polygon(3, 1.6))
        .chain([[0.0, 0.0]])
        .collect();
    picture(
        &positions,
        &[[6, 0], [6, 1], [6, 2], [0, 3], [1, 4], [2, 5]],
        &[3, 4, 5],
    )
}

/// M₃.
pub fn m3() -> PatternPicture {
    let positions: Vec<Position> = polygon(3, 0.58).chain(polygon(3, 1.5)).collect();
    picture(
        &positions,
        &[[0, 1], [1, 2], [2, 0], [0, 3], [1, 4], [2, 5]],
        &[3, 4, 5],
    )
}

/// An asteroidal triple on a cycle of six.
pub fn asteroidal_triple() -> PatternPicture {
    let middles = (0..3).map(|i| polar(0.58, (f64::from(i) + 0.5) / 3.0));
    let positions: Vec<Position> = polygon(3, 1.15).chain(middles).collect();
    let edges = [[0, 3], [3, 1], [1, 4], [4, 2], [2, 5], [5, 0]];
    picture(&positions, &edges, &[0, 1, 2])
}

/// M₁.
pub fn m1() -> PatternPicture {
    let positions = [
        [0.0, 0.0],
        [-1.0, 0.0],
        [-0.5, -HEIGHT],
        [0.5, -HEIGHT],
        [1.0, 0.0],
    ];
    picture(
        &positions,
        &[[0, 1], [0, 2], [0, 3], [0, 4], [1, 2], [2, 3], [3, 4]],
        &[0, 1, 2, 3, 4],
    )
}

/// M₁^ℓ. Each diamond meets the chain at an end of its shared edge if `hinged`, and else at a tip.
pub fn m1_chain(chain: usize, hinged: [bool; 2]) -> PatternPicture {
    let turn = if chain > STRAIGHT_CHAIN {
        PI / chain as f64
    } else {
        0.0
    };
    let offset = |[x, y]: Position, link: f64, [ahead, below]: Position| {
        let (sin, cos) = libm::sincos(turn * ((chain as f64 - 1.0) / 2.0 - link));
        [x + ahead * cos - below * sin, y + ahead * sin + below * cos]
    };
    let mut positions = vec![[0.0, 0.0]];
    let mut edges = Vec::new();
    for link in 0..chain {
        let joint = 2 * link;
        positions.extend(
            [[0.5, HEIGHT], [1.0, 0.0]].map(|to| offset(positions[joint], link as f64, to)),
        );
        edges.extend(ring(3).map(|edge| edge.map(|v| joint + v)));
    }
    for (hinged, joint, link, side) in [
        (hinged[0], 0, 0.0, -1.0),
        (hinged[1], 2 * chain, chain as f64 - 1.0, 1.0),
    ] {
        let [upper, far, lower] = [0, 1, 2].map(|i| positions.len() + i);
        let ([ahead, aside], length, shared) = if hinged {
            ([0.5, HEIGHT], 1.0, [joint, far])
        } else {
            ([HEIGHT, 0.5], 2.0 * HEIGHT, [upper, lower])
        };
        let corners = [[ahead, -aside], [length, 0.0], [ahead, aside]];
        positions.extend(corners.map(|[x, y]| offset(positions[joint], link, [side * x, y])));
        edges.extend([
            [joint, upper],
            [upper, far],
            [far, lower],
            [lower, joint],
            shared,
        ]);
    }
    picture(
        &positions,
        &edges,
        &(0..positions.len()).collect::<Vec<_>>(),
    )
}

/// A small connected graph as it is. From a circle in the given order, each vertex moves again and
/// again to where its distances from the others best match those in the graph.
pub fn as_it_is(graph: &Graph, circle: &[Vertex]) -> PatternPicture {
    let n = graph.order();
    let mut positions = vec![[0.0; 2]; n];
    for (&v, position) in circle.iter().zip(polygon(n, unit_radius(n))) {
        positions[v] = position;
    }
    let steps = |u, v| if graph.has_edge(u, v) { 1.0 } else { n as f64 };
    let mut distance: Vec<f64> = (0..n * n).map(|pair| steps(pair / n, pair % n)).collect();
    for via in 0..n {
        for pair in 0..n * n {
            distance[pair] =
                distance[pair].min(distance[pair / n * n + via] + distance[via * n + pair % n]);
        }
    }
    for v in (0..60).flat_map(|_| 0..n) {
        let (mut sum, mut weights) = ([0.0; 2], 0.0);
        for u in (0..n).filter(|&u| u != v) {
            let away = [0, 1].map(|axis| positions[v][axis] - positions[u][axis]);
            let wanted = distance[u * n + v];
            let stretch = wanted / (away[0] * away[0] + away[1] * away[1]).sqrt().max(0.01);
            let weight = 1.0 / (wanted * wanted);
            sum =
                [0, 1].map(|axis| sum[axis] + weight * (positions[u][axis] + stretch * away[axis]));
            weights += weight;
        }
        positions[v] = sum.map(|value| value / weights);
    }
    let enlarged = |&position: &Position| Xy::from(position) / CLEARANCE_SHARE;
    let mut points: Vec<Xy> = positions.iter().map(enlarged).collect();
    clear(graph, &mut points);
    let restored = |at: &Xy| [at.x, at.y].map(|along| along * CLEARANCE_SHARE);
    let positions: Vec<Position> = points.iter().map(restored).collect();
    picture(&positions, &graph.edges().collect::<Vec<_>>(), &[])
}
