//! Edge intersection graphs of paths on a grid: bend numbers, constructions and evidence.

mod error;
mod evidence;
mod graph;
mod path;
mod search;

pub use error::Error;
pub use evidence::{Bound, Obstruction, Pattern, Source, Subdivision};
pub use graph::{Edge, Graph, MAX_EDGES, MAX_VERTICES, Vertex};
pub use path::{Path, Point};
pub use search::{Limit, Progress, Solution, Task};

/// What the sibling crates need. Not part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::evidence::{Claim, Explanation, Highlight, PatternPicture};
}
