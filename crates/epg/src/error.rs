//! What can be wrong with a request.

use crate::graph::{MAX_EDGES, MAX_VERTICES, Vertex};

/// Why a request was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The graph has more than [`MAX_VERTICES`] vertices.
    #[error("the graph has {0} vertices; the limit is {MAX_VERTICES}")]
    TooManyVertices(usize),
    /// The graph has more than [`MAX_EDGES`] edges.
    #[error("the graph has more than {MAX_EDGES} edges, which is the limit")]
    TooManyEdges,
    /// An edge names a vertex that the graph lacks.
    #[error("an edge names vertex {vertex}, which is out of range: the graph has {order} vertices")]
    NoSuchVertex {
        /// The index that was given.
        vertex: Vertex,
        /// The number of vertices.
        order: usize,
    },
    /// An edge joins a vertex to itself.
    #[error("an edge joins vertex {0} to itself; loops are not allowed")]
    Loop(Vertex),
    /// Two edges join the same vertices.
    #[error("the edge between vertices {0} and {1} is repeated")]
    RepeatedEdge(Vertex, Vertex),
}
