//! The faces of an outerplanar graph whose vertices are numbered by a nice labelling.

use epg::{Graph, Vertex};

/// The faces of the drawing with the vertices round a circle: the outer one first, then the
/// inner ones, each in the direction of the numbers.
pub(super) fn faces(graph: &Graph) -> Vec<Vec<Vertex>> {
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
