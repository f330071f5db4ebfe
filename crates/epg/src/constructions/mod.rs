//! The constructions, one file each. Each exists once: it draws on a [`Canvas`] and reports typed
//! events, which are kept only when a [`trace`] is wanted.

#![allow(missing_docs, reason = "an event names its fields in its own line")]

pub mod assignment;
pub mod cactus_b0;
pub mod cactus_b1m;
mod canvas;
mod descriptor;
mod grid;
pub mod interval_b0;
pub mod maximal_b0;
pub mod maximal_b1;
pub mod outerplanar_b2m;
pub mod staircases;
mod steps;
pub mod sun_b2m;
pub mod treewidth2_b2m;
mod triangulation;

use canvas::Canvas;
use descriptor::Class;
pub use descriptor::{Construction, Descriptor};
pub use steps::{Change, Owner, Region, Step, Trace};

pub use crate::algorithm::descriptor;
use crate::algorithm::runner;
use crate::structure::Structure;
use crate::{Algorithm, Error, Graph, Path};

/// The list of constructions: each one's type and module, handed to the macro `$then`.
///
/// It defines [`Algorithm`], and finds each narration in the module of the same name in `epg-teach`.
/// The order is released: a new line goes at the end.
#[doc(hidden)]
#[macro_export]
macro_rules! with_constructions {
    ($then:ident) => {
        $then! {
            /// Algorithm 2.1: two bends, monotonic, for outerplanar graphs.
            OuterplanarB2m in outerplanar_b2m,
            /// Theorem 3.2: two bends, monotonic, for n-suns.
            SunB2m in sun_b2m,
            /// Algorithm 4.1: no bends, for S₃-free maximal outerplanar graphs.
            MaximalB0 in maximal_b0,
            /// Algorithms 4.2 and 4.3: one bend, for M-free maximal outerplanar graphs.
            MaximalB1 in maximal_b1,
            /// Algorithm 5.1: no bends, for MC-free cacti.
            CactusB0 in cactus_b0,
            /// Algorithm 5.2: one bend, monotonic, for cacti.
            CactusB1m in cactus_b1m,
            /// No bends, for interval graphs. Not from the paper.
            IntervalB0 in interval_b0,
            /// Two bends, monotonic, for treewidth at most 2. Not from the paper, and not peer reviewed.
            Treewidth2B2m in treewidth2_b2m,
            /// Monotonic paths for any graph: at most 2k bends, if the edges can be directed with at
            /// most k leaving each vertex. Not from the paper, and not peer reviewed.
            Staircases in staircases,
        }
    };
}

/// The ids that stand in for an algorithm's, in documents and menus, where the paths behind an upper
/// bound, free or monotonic, come from the search or from several algorithms.
pub const BEST_PATHS: [&str; 2] = ["best", "best-monotonic"];

/// Represents a graph by grid paths: path `i` belongs to vertex `i`.
///
/// Components lie side by side, and columns and rows count from 1. [`Algorithm::IntervalB0`] takes
/// O(n + m log n) time, and the others O(n + m).
///
/// ```
/// use epg::{Algorithm, Graph, construct};
///
/// // 0 - 1
/// // | / |
/// // 2 - 3
/// let diamond = Graph::new(4, &[[0, 1], [0, 2], [1, 2], [1, 3], [2, 3]])?;
/// let paths = construct(&diamond, Algorithm::MaximalB0)?;
/// assert_eq!(paths[0], [[1, 1], [2, 1]]);
/// assert_eq!(paths[1], [[1, 1], [3, 1]]);
/// assert!(construct(&diamond, Algorithm::CactusB0).is_err());
/// # Ok::<(), epg::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotApplicable`], with the reason, if some component is outside the algorithm's class.
pub fn construct(graph: &Graph, algorithm: Algorithm) -> Result<Vec<Path>, Error> {
    construct_with(graph, &Structure::new(graph), algorithm)
}

/// [`construct`], for a graph whose structure is known.
pub(crate) fn construct_with(
    graph: &Graph,
    structure: &Structure,
    algorithm: Algorithm,
) -> Result<Vec<Path>, Error> {
    runner(algorithm)(graph, structure).ok_or_else(|| Error::NotApplicable {
        algorithm,
        reason: descriptor(algorithm).class.why_not(graph, structure),
    })
}

/// Gives a construction's paths, or `None` if it does not apply.
pub(crate) type Runner = fn(&Graph, &Structure) -> Option<Vec<Path>>;

pub(crate) fn paths<C: Construction>(graph: &Graph, structure: &Structure) -> Option<Vec<Path>> {
    let mut canvas = Canvas::new(graph.order(), false);
    C::run(graph, structure, &mut canvas)?;
    Some(canvas.finish().0)
}

/// Runs a construction and keeps its steps. `None` if the graph is outside its class, unless it
/// [shows its failure](Descriptor::shows_failure) there.
pub fn trace<C: Construction>(graph: &Graph, structure: &Structure) -> Option<Trace<C::Event>> {
    let mut canvas = Canvas::new(graph.order(), true);
    let succeeded = C::run(graph, structure, &mut canvas).is_some();
    let (paths, steps) = canvas.finish();
    (succeeded || !steps.is_empty()).then_some(Trace {
        steps,
        paths: succeeded.then_some(paths),
    })
}
