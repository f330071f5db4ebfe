//! Edge intersection graphs of paths on a grid: bend numbers, constructions and evidence.
//!
//! An *EPG representation* gives each vertex a path on a grid, so that two paths share a grid edge
//! exactly when their vertices are adjacent. The *bend number* of a graph is the least k for which
//! no path needs more than k bends; the *monotonic* one allows only paths that go right and up.
//! The constructions are those of Çela and Gaar, "Monotonic Representations of Outerplanar Graphs
//! as Edge Intersection Graphs of Paths on a Grid" (arXiv:1908.01981), each in linear time.
//!
//! Build a [`Graph`], then [`analyse`] it, [`construct`] paths, and [`verify`] them:
//!
//! ```
//! use epg::{Algorithm, Graph, analyse, construct, verify};
//!
//! // 0 - 1
//! // |   |
//! // 3 - 2
//! let square = Graph::new(4, &[[0, 1], [1, 2], [2, 3], [3, 0]])?;
//! let best = analyse(&square).algorithms[0];
//! assert_eq!(best, Algorithm::CactusB1m);
//!
//! let paths = construct(&square, best)?;
//! let verification = verify(&square, &paths)?;
//! assert!(verification.valid && verification.monotonic);
//! assert_eq!(verification.max_bends, 1);
//! # Ok::<(), epg::Error>(())
//! ```

mod algorithm;
mod analysis;
mod constructions;
mod edits;
mod error;
mod evidence;
mod graph;
mod interval;
mod lists;
mod local;
mod path;
mod prefetch;
mod random;
mod search;
mod sorting;
mod structure;
mod tighten;
mod verify;
mod view;

pub use algorithm::Algorithm;
pub use analysis::{Analysis, analyse};
pub use constructions::construct;
pub use error::Error;
pub use evidence::{Bound, Obstruction, Pattern, Source, Subdivision};
pub use graph::{Edge, Graph, MAX_EDGES, MAX_VERTICES, Vertex};
pub use path::{Path, Point};
pub use search::{Limit, Progress, Solution, Task, solve};
pub use structure::{AlmostDual, Reduced};
pub use tighten::tighten;
pub use verify::{ExtraEdge, Verification, verify};

/// What the sibling crates need. Not part of the stable API.
#[doc(hidden)]
pub mod internal {
    /// Each construction's descriptor and events, and the record of a run.
    pub mod constructions {
        pub use crate::constructions::{
            BEST_PATHS, Change, Construction, Descriptor, Owner, Region, Step, Trace, assignment,
            descriptor, trace,
        };

        macro_rules! export {
            ($($(#[$doc:meta])* $name:ident in $module:ident,)*) => {
                pub use crate::constructions::{$($module),*};
            };
        }
        crate::with_constructions!(export);
    }

    /// What a "no" rests on.
    pub mod evidence {
        pub use crate::evidence::{
            Gap, PROOFS, common_neighbours, cycles_sharing_an_edge, obstructions, short_subdivision,
        };
    }

    /// Components, blocks and embedding, found once for all who need them.
    pub mod structure {
        pub use crate::analysis::analyse_with;
        pub use crate::edits::induced;
        pub use crate::structure::{Elimination, Structure};
    }

    /// The graph theory behind the two editors.
    pub mod editing {
        pub use crate::edits::{is_outer_edge, triangulate};
        pub use crate::verify::{intersection_graph, verify_partial};
    }

    /// Sorts that add little to the download.
    pub mod sorting {
        pub use crate::sorting::{ascending, sort_by_number};
    }

    /// Seeded random graphs.
    pub mod random {
        pub use crate::random::{Family, Random, random_graph};
    }

    /// The search's reach, and its use without the theorems.
    pub mod search {
        pub use crate::search::{MAX_COMPONENT, Question, search_alone, search_two_bends_alone};
    }
}
