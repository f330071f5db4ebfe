//! Why a bend number is what it is.

use epg::internal::constructions::descriptor;
use epg::{Algorithm, Bound, Graph, Source};

use super::obstructions::at_least;
use super::{Claim, Explanation, Proof};
use crate::markup::{bend_limit, between, kind_of_paths};
use crate::narration::script;

pub(super) fn bound(graph: &Graph, claim: Claim, bound: &Bound) -> Explanation {
    let monotonic = claim == Claim::MonotonicBends;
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
    proof.sentences += &at_most(graph, bound, monotonic);

    let mut sources = citations(&bound.lower_source);
    for source in bound.upper_source.iter().flat_map(citations) {
        if !sources.contains(&source) {
            sources.push(source);
        }
    }
    proof.of(claim, &headline, &sources.join("; "))
}

fn citations(source: &Source) -> Vec<&str> {
    let theorem = |&algorithm: &Algorithm| descriptor(algorithm).credit;
    match source {
        Source::Trivial => Vec::new(),
        Source::Theorem { name } => vec![name],
        Source::Construction { algorithms } => algorithms.iter().map(theorem).collect(),
        Source::Search => vec!["exact search"],
    }
}

/// Why the upper bound holds, and what stays open.
fn at_most(graph: &Graph, bound: &Bound, monotonic: bool) -> String {
    let paths = kind_of_paths(monotonic);
    let (Some(upper), Some(source)) = (bound.upper, &bound.upper_source) else {
        return match bound.lower {
            1 => "Whether one bend is enough stays open until the exact search decides it.",
            _ => "Two bends may be too few as well: the graph is not outerplanar, and the search only tries one.",
        }
        .to_owned();
    };
    if graph.order() == 0 {
        return "Without vertices there is no path to bend.".to_owned();
    }
    let limit = match upper {
        1 => "at most one bend",
        2 => "at most two bends",
        _ => &bend_limit(upper),
    };
    let limited = format!("{paths} with {limit} each");
    let argument = match source {
        Source::Search if upper == 1 => return format!("The exact search found {limited}."),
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
    let open = if bound.lower == 1 && upper > 1 {
        "; whether one is enough stays open until the exact search decides it"
    } else {
        ""
    };
    format!("{argument} {result}{open}.")
}
