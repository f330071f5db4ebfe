//! Joins the components of a drawing by short edges.

use petgraph::unionfind::UnionFind;

use super::THOROUGH_ORDER;
use super::plane::{Bounds, Position, squared_distance};
use crate::sorting::sort_by_number;
use crate::structure::Structure;
use crate::{Edge, Vertex};

/// In a large graph, the vertices that are compared with each other.
const PATCH: usize = 64;

/// A vertex, with what is needed of it.
#[derive(Clone, Copy)]
struct Dot {
    component: u32,
    vertex: u32,
    at: Position,
}

/// An edge between components.
#[derive(Clone, Copy)]
struct Bridge {
    length: f64,
    ends: [u32; 2],
    components: [u32; 2],
}

/// The edges of a shortest spanning tree of the components. In a large graph, that is a tree of
/// edges within patches of the drawing. Linear.
pub(super) fn connect(structure: &Structure, positions: &[Position]) -> Vec<Edge> {
    let count = structure.components().len();
    if count < 2 {
        return Vec::new();
    }
    let mut dots = Vec::with_capacity(positions.len());
    for (vertices, component) in structure.components().zip(0..) {
        dots.extend(vertices.iter().map(|&v| Dot {
            component,
            vertex: v as u32,
            at: positions[v],
        }));
    }
    let mut bridges = Vec::new();
    if dots.len() <= THOROUGH_ORDER {
        span(&dots, &mut bridges);
    } else {
        // The patches overlap, so their trees join everything.
        sort_along_curve(&mut dots);
        for start in (0..dots.len()).step_by(PATCH * 3 / 4) {
            let mut patch = dots[start..dots.len().min(start + PATCH)].to_vec();
            sort_by_number(&mut patch, |dot| dot.component as f64);
            span(&patch, &mut bridges);
        }
        radsort::sort_by_key(&mut bridges, |bridge| bridge.length as f32);
        let mut joined = UnionFind::new(count);
        bridges.retain(|bridge| joined.union(bridge.components[0], bridge.components[1]));
    }
    let edge = |bridge: &Bridge| bridge.ends.map(|v| v as Vertex);
    bridges.iter().map(edge).collect()
}

/// Sorts along a Hilbert curve, each stretch of which keeps to a small patch.
fn sort_along_curve(dots: &mut [Dot]) {
    let Bounds { low, high } = Bounds::around(dots.iter().map(|dot| dot.at));
    let scale = f64::from(u16::MAX) / (high[0] - low[0]).max(high[1] - low[1]);
    radsort::sort_by_cached_key(dots, |dot| {
        let [x, y] = [0, 1].map(|axis| ((dot.at[axis] - low[axis]) * scale) as u16);
        fast_hilbert::xy2h(x, y, 16)
    });
}

/// Adds a shortest spanning tree for some dots that are sorted by component (Prim's algorithm,
/// which is quadratic and stores no edges).
fn span(dots: &[Dot], bridges: &mut Vec<Bridge>) {
    let components = dots.chunk_by(|a, b| a.component == b.component);
    // Each component that is still apart, with its shortest edge to those that are joined.
    let mut apart: Vec<(&[Dot], Option<Bridge>)> = components.map(|dots| (dots, None)).collect();
    let mut joined = apart.pop().unwrap_or_default().0;
    while !apart.is_empty() {
        for (component, shortest) in &mut apart {
            for u in joined {
                for v in *component {
                    let length = squared_distance(u.at, v.at);
                    if shortest.is_none_or(|shortest| length < shortest.length) {
                        *shortest = Some(Bridge {
                            length,
                            ends: [u.vertex, v.vertex],
                            components: [u.component, v.component],
                        });
                    }
                }
            }
        }
        let key = |i: usize| apart[i].1.map(|bridge| (bridge.length, bridge.ends));
        let nearer = |best, i| if key(i) < key(best) { i } else { best };
        let (nearest, bridge) = apart.swap_remove((1..apart.len()).fold(0, nearer));
        joined = nearest;
        bridges.extend(bridge);
    }
}
