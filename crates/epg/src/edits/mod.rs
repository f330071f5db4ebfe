//! Graph theory behind the editor's gestures.

mod triangulate;

pub use triangulate::triangulate;

use crate::structure::Structure;
use crate::{Edge, Graph, Vertex};

/// Whether `edge` lies on the outer face of an outerplanar graph, so that the graph stays
/// outerplanar with a new triangle on it. Linear.
pub fn is_outer_edge(graph: &Graph, structure: &Structure, [u, v]: Edge) -> bool {
    let has_side = |cycle: &[Vertex]| {
        let beside = |i: usize| [i + 1, i + cycle.len() - 1].map(|j| cycle[j % cycle.len()]);
        let position = cycle.iter().position(|&w| w == u);
        position.is_some_and(|i| beside(i).contains(&v))
    };
    structure.is_outerplanar() && graph.has_edge(u, v) && structure.blocks().any(has_side)
}

/// The subgraph induced by some distinct vertices; its vertex `i` is `vertices[i]`.
///
/// The time depends on these vertices and their edges only, so that it can be called for every
/// component of a large graph.
pub fn induced(graph: &Graph, vertices: &[Vertex]) -> Graph {
    // Each vertex in the high half, and its place in the low one.
    let mut places: Vec<u64> = vertices
        .iter()
        .zip(0..)
        .map(|(&v, i)| (v as u64) << 32 | i)
        .collect();
    let split = |place: u64| [(place >> 32) as Vertex, place as u32 as Vertex];
    places.sort_unstable();
    let mut edges = Vec::new();
    for [u, i] in places.iter().map(|&place| split(place)) {
        for v in graph.neighbours(u).iter().filter(|&&v| u < v) {
            if let Ok(found) = places.binary_search_by(|&place| split(place)[0].cmp(v)) {
                edges.push([i, split(places[found])[1]]);
            }
        }
    }
    Graph::from_simple(vertices.len(), &edges)
}
