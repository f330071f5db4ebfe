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
/// Takes O((k + e) log k) time for k vertices with e edges at them, so that it can be called for
/// every component of a large graph.
pub fn induced(graph: &Graph, vertices: &[Vertex]) -> Graph {
    let mut places: Vec<(Vertex, usize)> = vertices.iter().copied().zip(0..).collect();
    places.sort_unstable_by_key(|&(v, _)| v);
    let mut edges = Vec::new();
    for &(u, i) in &places {
        for v in graph.neighbours(u).iter().filter(|&&v| u < v) {
            if let Ok(found) = places.binary_search_by_key(v, |&(w, _)| w) {
                edges.push([i, places[found].1]);
            }
        }
    }
    Graph::from_simple(vertices.len(), &edges)
}
