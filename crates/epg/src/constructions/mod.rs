//! The constructions, one file each. Each exists once: it draws on a [`Canvas`], which keeps the
//! steps only when a trace is wanted.

mod assignment;
mod cactus_b0;
mod cactus_b1m;
mod canvas;
mod grid;
mod interval_b0;
mod maximal_b0;
mod maximal_b1;
mod outerplanar_b2m;
mod sun_b2m;
mod triangulation;

use crate::steps::{CodeLine, Trace};
use crate::structure::{Structure, Sun};
use crate::{Algorithm, Error, Graph, Path};
use canvas::Canvas;

/// What is shown beside the steps of an algorithm.
struct Listing {
    /// The depth and the text of each line.
    pseudocode: &'static [(usize, &'static str)],
    /// The titles of its lists.
    lists: &'static [&'static str],
}

/// Represents a graph by grid paths: path `i` belongs to vertex `i`.
///
/// Components lie side by side, and columns and rows count from 1. Takes O(n + m) time.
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
///
/// # Errors
/// As for [`construct`].
pub fn construct_with(
    graph: &Graph,
    structure: &Structure,
    algorithm: Algorithm,
) -> Result<Vec<Path>, Error> {
    let mut canvas = Canvas::new(graph.order(), false);
    run(graph, structure, algorithm, &mut canvas).ok_or_else(|| refuse(structure, algorithm))?;
    Ok(canvas.finish().0)
}

/// Runs a construction and keeps its steps. Linear.
///
/// # Errors
/// As for [`construct`], except that `maximal-b1` on a maximal outerplanar graph that is not
/// M-free gives the steps up to its failure.
pub fn trace(graph: &Graph, algorithm: Algorithm) -> Result<Trace, Error> {
    trace_with(graph, &Structure::new(graph), algorithm)
}

/// [`trace`], for a graph whose structure is known.
///
/// # Errors
/// As for [`trace`].
pub fn trace_with(
    graph: &Graph,
    structure: &Structure,
    algorithm: Algorithm,
) -> Result<Trace, Error> {
    let mut canvas = Canvas::new(graph.order(), true);
    let succeeded = run(graph, structure, algorithm, &mut canvas).is_some();
    let (paths, steps) = canvas.finish();
    if !succeeded && steps.is_empty() {
        return Err(refuse(structure, algorithm));
    }
    let listing = listing(algorithm);
    let code_line = |&(indent, text): &(usize, &str)| CodeLine {
        indent,
        text: text.into(),
    };
    Ok(Trace {
        algorithm,
        order: graph.order(),
        pseudocode: listing.pseudocode.iter().map(code_line).collect(),
        lists: listing.lists.to_vec(),
        steps,
        paths: succeeded.then_some(paths),
    })
}

/// Whether [`construct`] would succeed. Linear.
pub(crate) fn applies(graph: &Graph, structure: &Structure, algorithm: Algorithm) -> bool {
    match algorithm {
        Algorithm::OuterplanarB2m => structure.is_outerplanar(),
        Algorithm::SunB2m => suns(graph, structure).is_some(),
        Algorithm::MaximalB0 => is_sun_free_maximal(structure),
        Algorithm::MaximalB1 => structure.is_maximal() && maximal_b1::is_m_free(graph, structure),
        Algorithm::CactusB0 => {
            structure.is_cactus() && cactus_b0::roles(graph, structure).is_some()
        }
        Algorithm::CactusB1m => structure.is_cactus(),
        Algorithm::IntervalB0 => interval_b0::spans(graph, structure).is_some(),
    }
}

/// Draws the graph, or gives `None` if the algorithm does not apply.
fn run(
    graph: &Graph,
    structure: &Structure,
    algorithm: Algorithm,
    canvas: &mut Canvas,
) -> Option<()> {
    match algorithm {
        Algorithm::OuterplanarB2m if structure.is_outerplanar() => {
            outerplanar_b2m::construct(structure, canvas);
        }
        Algorithm::SunB2m => sun_b2m::construct(&suns(graph, structure)?, canvas),
        Algorithm::MaximalB0 if is_sun_free_maximal(structure) => {
            maximal_b0::construct(graph, structure, canvas);
        }
        Algorithm::MaximalB1 if structure.is_maximal() => {
            maximal_b1::construct(graph, structure, canvas)?;
        }
        Algorithm::CactusB0 if structure.is_cactus() => {
            let roles = cactus_b0::roles(graph, structure)?;
            cactus_b0::construct(graph, structure, &roles, canvas);
        }
        Algorithm::CactusB1m if structure.is_cactus() => cactus_b1m::construct(structure, canvas),
        Algorithm::IntervalB0 => {
            interval_b0::construct(&interval_b0::spans(graph, structure)?, canvas)
        }
        _ => return None,
    }
    Some(())
}

fn listing(algorithm: Algorithm) -> Listing {
    match algorithm {
        Algorithm::OuterplanarB2m => outerplanar_b2m::LISTING,
        Algorithm::SunB2m => sun_b2m::LISTING,
        Algorithm::MaximalB0 => maximal_b0::LISTING,
        Algorithm::MaximalB1 => maximal_b1::LISTING,
        Algorithm::CactusB0 => cactus_b0::LISTING,
        Algorithm::CactusB1m => cactus_b1m::LISTING,
        Algorithm::IntervalB0 => interval_b0::LISTING,
    }
}

fn suns(graph: &Graph, structure: &Structure) -> Option<Vec<Sun>> {
    let components = structure.components();
    components
        .map(|component| Sun::recognise(graph, component))
        .collect()
}

fn is_sun_free_maximal(structure: &Structure) -> bool {
    structure.is_maximal() && structure.faces().sun_centres().next().is_none()
}

fn refuse(structure: &Structure, algorithm: Algorithm) -> Error {
    let (maximal, cactus) = (structure.is_maximal(), structure.is_cactus());
    let reason = algorithm.why_not(structure.is_outerplanar(), maximal, cactus);
    Error::NotApplicable { algorithm, reason }
}
