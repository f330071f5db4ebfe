//! Good positions for the vertices of any graph.
//!
//! An outerplanar component starts from a drawing that is right by construction ([`outerplanar`])
//! and moves downhill on an [`energy`] that refuses every drawing that is not. So does one of
//! treewidth 2 ([`series_parallel`]). A [`Named`](crate::Named) graph is drawn as usual. Other
//! components start from their distances ([`general`]), and then their vertices step off the edges
//! ([`clearance`]). Lengths are in edges until the end.

mod arrange;
pub(crate) mod clearance;
mod descent;
mod energy;
mod faces;
mod general;
mod outerplanar;
mod series_parallel;
mod springs;
mod start;

use epg::Graph;
use epg::internal::structure::{Structure, induced};

use crate::geometry::{FAR, Xy};
use crate::named::recognise;

/// About how long an edge of a tidy drawing is.
pub const EDGE_LENGTH: f64 = 80.0;

/// A position for each vertex. An outerplanar component has no crossing, every
/// vertex on the outer face, and none within half an edge length of another vertex or edge.
/// One of treewidth 2 keeps the same promises but for the outer face. A named one has its usual
/// drawing, upright. In other components a vertex is clear of the edges that it does not end, unless there are more
/// than 30 vertices and too many edges to leave room.
///
/// With `near`, each unnamed component is turned or mirrored to resemble that drawing, and the whole is
/// moved onto it. Otherwise each lies along its long axis. The work is bounded by a count of
/// steps, so the result does not depend on the machine.
pub fn tidy(graph: &Graph, structure: &Structure, near: Option<&[[f64; 2]]>) -> Vec<[f64; 2]> {
    let near = near.filter(|near| {
        near.len() == graph.order() && near.as_flattened().iter().all(|c| c.abs() < FAR)
    });
    let components: Vec<&[usize]> = structure.components().collect();
    let mut drawings = Vec::with_capacity(components.len());
    for vertices in &components {
        if let Some(usual) = as_named(graph, vertices) {
            drawings.push(usual);
            continue;
        }
        let component = induced(graph, vertices);
        let mut points = match Structure::new(&component).nice_labelling() {
            Some(order) => outerplanar::draw(&component, order),
            None => series_parallel::draw(&component).unwrap_or_else(|| general::draw(&component)),
        };
        arrange::lay_flat(&component, &mut points);
        if let Some(near) = near {
            let targets: Vec<Xy> = vertices.iter().map(|&v| near[v].into()).collect();
            arrange::turn_towards(&mut points, &targets);
        }
        drawings.push(points);
    }
    arrange::pack(&mut drawings);
    let middle = Xy::mean(drawings.iter().flatten().copied());
    let target = Xy::mean(
        near.unwrap_or_default()
            .iter()
            .map(|&position| position.into()),
    );
    let mut positions = vec![[0.0; 2]; graph.order()];
    for (vertices, points) in components.iter().zip(drawings) {
        for (&v, point) in vertices.iter().zip(points) {
            let point = (point - middle) * EDGE_LENGTH + target;
            positions[v] = [point.x, point.y].map(|c| (c * 10.0).round() / 10.0);
        }
    }
    positions
}

/// The usual drawing of a component, if it has one, with its vertices in the order of their numbers
/// as far as the symmetries allow.
fn as_named(graph: &Graph, vertices: &[usize]) -> Option<Vec<Xy>> {
    let mut ascending = vertices.to_vec();
    ascending.sort_unstable();
    let (_, usual) = recognise(&induced(graph, &ascending))?;
    let place = |v: &usize| usual[ascending.partition_point(|w| w < v)];
    Some(vertices.iter().map(place).collect())
}
