//! The drawing of a connected outerplanar graph.
//!
//! Round a circle in the order of a nice labelling, the vertices give a drawing without crossings.
//! Here they are renamed by that order, which then says how the edges lie round each vertex.

use std::f64::consts::TAU;

use epg::internal::induced;
use epg::{Edge, Graph, Vertex};

use super::descent::descend;
use super::energy::{Corner, Energy};
use crate::geometry::Xy;
use crate::order::ascending;

/// No vertex ends nearer than this to another vertex or to an edge.
const LEAST_CLEARANCE: f64 = 0.52;

pub(super) fn draw(component: &Graph, order: &[Vertex]) -> Vec<Xy> {
    if order.len() == 1 {
        return vec![Xy::default()];
    }
    let graph = induced(component, order);
    let mut energy = energy(&graph);
    let mut points = start(&graph);
    let clearance = descend(&mut energy, &mut points);
    let scale = (LEAST_CLEARANCE / clearance).max(1.0);
    let mut drawing = points.clone();
    for (&v, point) in order.iter().zip(points) {
        drawing[v] = point * scale;
    }
    drawing
}

/// The faces of the drawing on the circle, each with its inside on the left; the outer one first.
fn faces(graph: &Graph) -> Vec<Vec<Vertex>> {
    let mut walked: Vec<Vec<bool>> = graph
        .vertices()
        .map(|v| vec![false; graph.degree(v)])
        .collect();
    let mut faces = Vec::new();
    for first in graph.vertices() {
        for mut slot in (0..graph.degree(first)).rev() {
            let (mut v, mut face) = (first, Vec::new());
            while !std::mem::replace(&mut walked[v][slot], true) {
                face.push(v);
                let next = graph.neighbours(v)[slot];
                let back = graph.neighbours(next).partition_point(|&w| w < v);
                (v, slot) = (next, back.checked_sub(1).unwrap_or(graph.degree(next) - 1));
            }
            if !face.is_empty() {
                faces.push(face);
            }
        }
    }
    faces
}

fn energy(graph: &Graph) -> Energy<'_> {
    let faces = faces(graph);
    let mut corners = Vec::with_capacity(2 * graph.size());
    let mut walls: Vec<Edge> = Vec::new();
    for (i, face) in faces.iter().enumerate() {
        let sides = face.len();
        let ideal = (i > 0).then(|| Xy::heading(0.5 - 1.0 / sides as f64));
        for (j, &at) in face.iter().enumerate() {
            let (from, to) = (face[(j + 1) % sides], face[(j + sides - 1) % sides]);
            corners.push(Corner {
                at,
                from,
                to,
                ideal,
                sides,
            });
            if i == 0 {
                walls.push([at.min(from), at.max(from)]);
            }
        }
    }
    // The outer face meets a bridge twice.
    let by_ends = ascending(walls.len(), &|i| {
        walls[i][0] as f64 * graph.order() as f64 + walls[i][1] as f64
    });
    let mut walls: Vec<Edge> = by_ends.into_iter().map(|i| walls[i]).collect();
    walls.dedup();
    let longest = faces[1..].iter().map(Vec::len).max().unwrap_or(0);
    let reach = (0.62 * (graph.order() as f64).sqrt())
        .max(3.2)
        .max(longest as f64 / TAU + 1.5);
    Energy::new(graph, &walls, Some(corners), reach)
}

/// The circle, with the faces near its rim raised so that they are not slivers.
///
/// A face's corners move outwards along their rays, and the face stays a central projection of
/// what it was. So it stays convex, beyond its base and between the rays through the base's ends.
fn start(graph: &Graph) -> Vec<Xy> {
    let n = graph.order();
    let radius = (0.9 * n as f64 / TAU).max(0.5);
    let rays: Vec<Xy> = graph
        .vertices()
        .map(|v| Xy::heading(v as f64 / n as f64))
        .collect();
    let mut points = rays.clone();
    let rim = graph
        .vertices()
        .map(|v| [v, (v + 1) % n])
        .filter(|&[u, v]| !graph.has_edge(u, v));
    let closed = Graph::new(n, &graph.edges().chain(rim).collect::<Vec<_>>());
    let mut faces = closed.map_or(Vec::new(), |closed| faces(&closed).split_off(1));
    let arc = |from: Vertex, to: Vertex| (to + n - from) % n;
    for face in &mut faces {
        let before = |i: usize| face[(i + face.len() - 1) % face.len()];
        let first = (0..face.len()).max_by_key(|&i| arc(before(i), face[i]));
        face.rotate_left(first.unwrap_or(0));
    }
    let span = |face: &[Vertex]| arc(face[0], face[face.len() - 1]);
    for i in ascending(faces.len(), &|i| -(span(&faces[i]) as f64)) {
        let [a, ref corners @ .., b] = faces[i][..] else {
            continue;
        };
        if 4 * span(&faces[i]) > n {
            continue;
        }
        // Nearness is the reciprocal of the distance at which a ray meets a chord.
        let nearness = |a: Xy, b: Xy, v: Vertex| rays[v].cross(b - a) / a.cross(b);
        let bulge = |v: Vertex| nearness(rays[a], rays[b], v) - 1.0;
        let (from, to) = (points[a], points[b]);
        let height = (0.8 + 0.12 * span(&faces[i]) as f64) / radius;
        let room = |&v: &Vertex| {
            let base = nearness(from, to, v);
            (base - 1.0 / (1.0 / base + height)) / bulge(v)
        };
        let factor = corners.iter().map(room).fold(f64::INFINITY, f64::min);
        for &v in corners {
            points[v] = rays[v] / (nearness(from, to, v) - factor * bulge(v));
        }
    }
    points.into_iter().map(|point| point * radius).collect()
}
