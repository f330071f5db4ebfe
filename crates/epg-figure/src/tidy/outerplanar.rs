//! The drawing of a connected outerplanar graph.
//!
//! The vertices are renamed by a nice labelling, whose order says how the edges lie round each.

use std::f64::consts::TAU;

use epg::internal::sorting::sort_by_number;
use epg::internal::structure::induced;
use epg::{Edge, Graph, Vertex};

use super::descent::descend;
use super::energy::{Corner, Energy, Promise, Wish};
use super::faces::faces;
use super::start::{coil, on_circle};
use crate::geometry::Xy;

/// A long, thin graph with more vertices than this would not fold up by itself in time.
const LONG: usize = 150;

pub(super) fn draw(component: &Graph, order: &[Vertex]) -> Vec<Xy> {
    let n = order.len();
    if n == 1 {
        return vec![Xy::default()];
    }
    let graph = induced(component, order);
    let mut energy = energy(&graph);
    let reach = energy.reach;
    // The circle is always right. Two other starts save much work, but must be checked.
    let hub = graph.vertices().find(|&v| graph.degree(v) > (n / 3).max(8));
    let shortcut = match hub {
        Some(_) => Some(on_circle(&graph, hub, reach)),
        // A coil would flatten a cycle that is long enough to have widened the reach.
        None if n > LONG && reach * reach < n as f64 => coil(&graph),
        None => None,
    };
    let start = shortcut.filter(|points| energy.measure(points).is_some());
    let points = descend(
        &mut energy,
        start.unwrap_or_else(|| on_circle(&graph, None, reach)),
    );
    let mut drawing = points.clone();
    for (&v, point) in order.iter().zip(points) {
        drawing[v] = point;
    }
    drawing
}

fn energy(graph: &Graph) -> Energy<'_> {
    let faces = faces(graph);
    let mut corners = Vec::with_capacity(2 * graph.size());
    let mut walls: Vec<Edge> = Vec::new();
    let mut outer_corners = vec![0; graph.order()];
    faces[0].iter().for_each(|&v| outer_corners[v] += 1);
    for (i, face) in faces.iter().enumerate() {
        let sides = face.len();
        let ideal = Xy::heading(0.5 - 1.0 / sides as f64);
        for (j, &at) in face.iter().enumerate() {
            let (from, to) = (face[(j + 1) % sides], face[(j + sides - 1) % sides]);
            let wish = match (i, outer_corners[at]) {
                (0, 1) => Wish::Notch {
                    degree: graph.degree(at),
                },
                (0, _) => Wish::Spread,
                _ if sides == 3 => Wish::Triangle,
                _ => Wish::Regular { ideal, sides },
            };
            corners.push(Corner { at, from, to, wish });
            if i == 0 || sides > 3 {
                walls.push([at.min(from), at.max(from)]);
            }
        }
    }
    // An edge may have been met from both sides.
    for end in [1, 0] {
        sort_by_number(&mut walls, |wall| wall[end] as f64);
    }
    walls.dedup();
    let longest = faces[1..].iter().map(Vec::len).max().unwrap_or(0);
    let reach = (0.62 * (graph.order() as f64).sqrt())
        .max(3.2)
        .max(longest as f64 / TAU + 1.5);
    Energy::new(graph, &walls, Promise::Outerplanar(corners), reach)
}
