//! Why a bend number is what it is.

use epg::internal::constructions::descriptor;
use epg::internal::search::Question;
use epg::internal::structure::Structure;
use epg::{Algorithm, Analysis, Bound, Graph, Source};

use super::obstructions::at_least;
use super::{Claim, Explanation, Proof};
use crate::markup::{bends_in_words, between, kind_of_paths};
use crate::narration::script;

pub(super) fn bound(
    graph: &Graph,
    structure: &Structure,
    analysis: &Analysis,
    claim: Claim,
) -> Explanation {
    let monotonic = claim == Claim::MonotonicBends;
    let bound = [&analysis.bends, &analysis.monotonic_bends][usize::from(monotonic)];
    let symbol = if monotonic { "{*b}{^m}" } else { "{*b}" };
    let lower = bound.lower;
    let headline = match bound.upper {
        Some(upper) if upper == lower => format!("{symbol} = {lower}"),
        Some(upper) => format!("{symbol} is {}", between(lower, upper)),
        None => format!("{symbol} is {lower} or more"),
    };
    let obstruction = bound.obstruction.as_ref();
    let mut proof = obstruction.map_or_else(Proof::default, |found| {
        at_least(graph, found, lower, monotonic)
    });
    if obstruction.is_some() {
        proof.sentences.push(' ');
    }
    proof.sentences += &at_most(structure.components().len(), bound, monotonic);
    proof.sentences += gap(bound, &analysis.monotonic_bends);

    let searched_two =
        lower > 2 || bound.upper_source == Some(Source::Search) && bound.upper > Some(1);
    let search = if searched_two {
        "our exact search, not from the paper"
    } else {
        "exact search"
    };
    let mut sources = citations(&bound.lower_source, search);
    for source in bound
        .upper_source
        .iter()
        .flat_map(|source| citations(source, search))
    {
        if !sources.contains(&source) {
            sources.push(source);
        }
    }
    proof.of(claim, &headline, &sources.join("; "))
}

fn citations<'a>(source: &'a Source, search: &'a str) -> Vec<&'a str> {
    let theorem = |&algorithm: &Algorithm| descriptor(algorithm).credit;
    match source {
        Source::Trivial => Vec::new(),
        Source::Theorem { name } => vec![name],
        Source::Construction { algorithms } => algorithms.iter().map(theorem).collect(),
        Source::Search => vec![search],
    }
}

/// Why the upper bound holds.
fn at_most(components: usize, bound: &Bound, monotonic: bool) -> String {
    let paths = kind_of_paths(monotonic);
    let (Some(upper), Some(source)) = (bound.upper, &bound.upper_source) else {
        return "Paths for this graph would be too large to draw.".to_owned();
    };
    if components == 0 {
        return "Without vertices there is no path to bend.".to_owned();
    }
    let limited = format!("{paths} with at most {} each", bends_in_words(upper));
    let argument = match source {
        Source::Search if upper == 1 || components == 1 => "The exact search found",
        Source::Construction { algorithms } if algorithms.len() == 1 => {
            script(algorithms[0]).argument
        }
        _ => "Drawing each component in its own best way gives",
    };
    let result = match upper {
        0 if monotonic => "straight paths, and those are monotonic",
        0 => "straight paths: the graph is an interval graph",
        _ => &limited,
    };
    format!("{argument} {result}.")
}

/// What lies between the bounds, and whether the search can settle it.
fn gap(bound: &Bound, monotonic_bends: &Bound) -> &'static str {
    if bound.exact().is_some() {
        ""
    } else if bound.lower <= 1 {
        " Whether one bend is enough stays open until the exact search decides it."
    } else if Question::TwoMonotonicBends.is_open(monotonic_bends) {
        " Whether two monotonic bends are enough stays open until the exact search decides it."
    } else {
        " Fewer may be enough: the exact search goes no further than two monotonic bends."
    }
}
