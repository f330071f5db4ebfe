//! Edge intersection graphs of paths on a grid: bend numbers, constructions and evidence.

mod error;
mod graph;
mod path;

pub use error::Error;
pub use graph::{Edge, Graph, MAX_EDGES, MAX_VERTICES, Vertex};
pub use path::{Path, Point};
