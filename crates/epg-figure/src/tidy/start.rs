//! First drawings of a connected outerplanar graph, numbered by a nice labelling.

use std::f64::consts::TAU;

use epg::internal::sorting::sort_by_number;
use epg::{Graph, Vertex};

use super::faces::faces;
use super::general::distances;
use crate::geometry::Xy;

/// The vertices round a circle, where no edges cross, with the faces near its rim raised so that they are not slivers.
///
/// A face's corners move outwards along their rays, and the face stays a central projection of
/// what it was. So it stays convex, beyond its base and between the rays through the base's ends.
///
/// The radius is about `reach`, unless that is very crowded.
/// With a `hub` moved to the centre, the drawing may be wrong.
pub(super) fn on_circle(graph: &Graph, hub: Option<Vertex>, reach: f64) -> Vec<Xy> {
    let n = graph.order();
    let roomy = (0.9 * n as f64 / TAU).max(0.5);
    let radius = match hub {
        Some(_) => roomy,
        // A crowded drawing unfolds much sooner than a sprawling one gathers.
        None => reach.max(0.2 * roomy).min(roomy),
    };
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
    sort_by_number(&mut faces, |face| -(span(face) as f64));
    for face in &faces {
        let [a, ref corners @ .., b] = face[..] else {
            continue;
        };
        if 4 * span(face) > n || hub.is_some_and(|hub| face.contains(&hub)) {
            continue;
        }
        // Nearness is the reciprocal of the distance at which a ray meets a chord.
        let nearness = |a: Xy, b: Xy, v: Vertex| rays[v].cross(b - a) / a.cross(b);
        let bulge = |v: Vertex| nearness(rays[a], rays[b], v) - 1.0;
        let (from, to) = (points[a], points[b]);
        let height = 1.0 / radius;
        let room = |&v: &Vertex| {
            let base = nearness(from, to, v);
            (base - 1.0 / (1.0 / base + height)) / bulge(v)
        };
        let factor = corners.iter().map(room).fold(f64::INFINITY, f64::min);
        for &v in corners {
            points[v] = rays[v] / (nearness(from, to, v) - factor * bulge(v));
        }
    }
    if let Some(hub) = hub {
        points[hub] = Xy::default();
    }
    points.into_iter().map(|point| point * radius).collect()
}

/// The layers of a breadth-first search, one after another along a spiral. In a straight row
/// they would have no crossing; the spiral keeps that only if the layers are small.
/// `None` if the graph is bushy rather than long.
pub(super) fn coil(graph: &Graph) -> Option<Vec<Xy>> {
    let depths: Vec<usize> = distances(graph, 0)
        .iter()
        .map(|&depth| depth as usize)
        .collect();
    let mut sizes = vec![0.0; graph.order()];
    depths.iter().for_each(|&depth| sizes[depth] += 1.0);
    let pitch = sizes.iter().copied().fold(1.0, f64::max);
    let layers = sizes.partition_point(|&size| size > 0.0) as f64;
    if layers < 2.0 * pitch {
        return None;
    }
    let mut placed = vec![0.0; graph.order()];
    let place = |&depth: &usize| {
        placed[depth] += 1.0;
        (sizes[depth] + 1.0) / 2.0 - placed[depth]
    };
    let across: Vec<f64> = depths.iter().map(place).collect();
    let mut along = vec![0.87_f64; graph.order()];
    for [u, v] in graph.edges().filter(|&[u, v]| depths[u] != depths[v]) {
        let gap = &mut along[depths[u].max(depths[v])];
        *gap = gap.max(0.7 * (across[u] - across[v]).abs());
    }
    for depth in 1..along.len() {
        along[depth] += along[depth - 1];
    }

    let wind = |v: Vertex| {
        let radius = (pitch * (2.25 * pitch + 2.0 * along[depths[v]] / TAU)).sqrt();
        Xy::heading(radius / pitch) * (radius + across[v])
    };
    Some(graph.vertices().map(wind).collect())
}
