//! What can be wrong with a request.

use crate::algorithm::{self, Algorithm};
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
    /// No algorithm has this id.
    #[error("unknown algorithm \"{0}\"; the algorithms are {ids}", ids = algorithm::ids())]
    UnknownAlgorithm(String),
    /// The graph is outside the class that an algorithm serves.
    #[error("{algorithm} does not apply: {reason}")]
    NotApplicable {
        /// The algorithm that was asked for.
        algorithm: Algorithm,
        /// Why not, in plain words.
        reason: &'static str,
    },
    /// There is not one path for each vertex.
    #[error("there are {paths} paths for {order} vertices; each vertex needs one")]
    PathCount {
        /// The number of paths.
        paths: usize,
        /// The number of vertices.
        order: usize,
    },
    /// A list of points is not a path on the grid.
    #[error("path {index} {fault}")]
    MalformedPath {
        /// Which path it is.
        index: usize,
        /// What is wrong with it, in plain words.
        fault: &'static str,
    },
    /// The paths were to represent a graph, but lack one of its edges.
    #[error(
        "the paths do not represent the graph: vertices {0} and {1} are adjacent, but their paths share no grid edge"
    )]
    MissingEdge(Vertex, Vertex),
    /// The paths were to represent a graph, but add an edge to it.
    #[error(
        "the paths do not represent the graph: vertices {0} and {1} are not adjacent, but their paths share a grid edge"
    )]
    UnwantedEdge(Vertex, Vertex),
    /// The verifier has rejected paths that the search found, or that a construction of ours made.
    #[error("the verifier rejected our paths, which is a bug in EPG Lab: {0}")]
    Bug(String),
}
