//! Everything that can be said about a graph without searching.

use crate::evidence::{Survey, subdivision};
use crate::structure::{AlmostDual, Reduced, Structure, Sun};
use crate::{Algorithm, Bound, Graph, Subdivision};

/// What [`analyse`] finds. A graph counts as being in a class when each of its components is.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Analysis {
    /// Whether it can be drawn without crossings and with every vertex on the outer face.
    pub outerplanar: bool,
    /// Whether it is maximal outerplanar.
    pub maximal: bool,
    /// Whether it is a cactus: no two cycles share an edge.
    pub cactus: bool,
    /// Whether it is an interval graph, and so needs no bend.
    pub interval: bool,
    /// The n for which the whole graph is one n-sun, if there is one.
    pub sun: Option<usize>,
    /// The proof that it is not outerplanar.
    pub subdivision: Option<Subdivision>,
    /// The almost-dual of an outerplanar graph.
    pub almost_dual: Option<AlmostDual>,
    /// The reduced graph of an outerplanar graph.
    pub reduced: Option<Reduced>,
    /// The algorithms that succeed on it, those with the fewest bends first.
    pub algorithms: Vec<Algorithm>,
    /// The bend number, as far as theorems settle it; [`solve`](crate::solve) goes further.
    pub bends: Bound,
    /// The same for monotonic paths.
    pub monotonic_bends: Bound,
}

/// Finds a graph's classes, its structure, the algorithms that apply and bounds on its bend
/// numbers. It never searches, and takes O((n + m) log n) time. Where the only obstruction found is
/// an asteroidal triple, that is multiplied by at most ω + log n, for a largest clique of ω vertices.
///
/// ```
/// use epg::{Algorithm, Graph, analyse};
///
/// //     3
/// //    / \
/// //   0 - 1
/// //  / \ / \
/// // 5 - 2 - 4
/// let centre = [[0, 1], [1, 2], [2, 0]];
/// let ears = [[3, 0], [3, 1], [4, 1], [4, 2], [5, 2], [5, 0]];
/// let analysis = analyse(&Graph::new(6, &[&centre[..], &ears].concat())?);
/// assert_eq!(analysis.sun, Some(3));
/// assert_eq!(analysis.reduced.unwrap().vertices, [0, 1, 2]);
/// assert_eq!(analysis.algorithms[0], Algorithm::MaximalB1);
/// assert_eq!(analysis.bends.exact(), Some(1));
/// assert_eq!(analysis.monotonic_bends.exact(), Some(2));
/// # Ok::<(), epg::Error>(())
/// ```
pub fn analyse(graph: &Graph) -> Analysis {
    analyse_with(graph, &Structure::new(graph))
}

/// [`analyse`], for a graph whose structure is known.
pub fn analyse_with(graph: &Graph, structure: &Structure) -> Analysis {
    let survey = Survey::new(graph, structure);
    let [bends, monotonic_bends] = survey.bounds();
    let whole = structure.components().next();
    let whole = whole.filter(|component| component.len() == graph.order());
    let sun = whole.and_then(|component| Sun::recognise(graph, component));
    Analysis {
        outerplanar: structure.is_outerplanar(),
        maximal: structure.is_maximal(),
        cactus: structure.is_cactus(),
        interval: survey.bent.is_empty(),
        subdivision: subdivision(graph, structure),
        sun: sun.map(|sun| sun.centre.len()),
        almost_dual: structure.almost_dual(),
        reduced: structure.reduced(),
        algorithms: survey.algorithms,
        bends,
        monotonic_bends,
    }
}
