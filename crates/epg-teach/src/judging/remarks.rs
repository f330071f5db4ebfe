//! What is said about a student's paths.

use epg::{Bound, Graph, Path, Verification, Vertex};

use crate::markup::{bend_limit, counted, say};
use crate::{Goal, Markup};

/// Longer lists are cut, since the grid and the graph mark every fault anyway.
const MOST_FAULTS: usize = 5;

/// A stretch of a sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(tag = "kind", content = "text", rename_all = "camelCase")
)]
pub enum Piece {
    /// Words like any others.
    Plain(String),
    /// The words that matter most.
    Strong(String),
    /// A word that opens its definition.
    Term(#[cfg_attr(feature = "bindings", tsify(type = "\"monotonic\""))] &'static str),
}

const MONOTONIC: Piece = Piece::Term("monotonic");

pub(super) fn task(goal: Goal) -> Vec<Piece> {
    let plain = |text: &str| Piece::Plain(text.into());
    let mut pieces = vec![plain("Represent this graph by ")];
    if goal.monotonic {
        pieces.extend([MONOTONIC, plain(" ")]);
    }
    pieces.extend([
        plain("paths with "),
        Piece::Strong(bend_limit(goal.max_bends)),
        plain(if goal.max_bends > 0 { " each." } else { "." }),
    ]);
    pieces
}

pub(super) fn account(graph: &Graph, found: &Verification) -> Vec<Piece> {
    let opening = format!(
        "{} and {}. Your paths have {} and are {} ",
        counted(graph.order(), "path"),
        counted(graph.size(), "edge"),
        bend_limit(found.max_bends),
        if found.monotonic { "all" } else { "not all" }
    );
    vec![Piece::Plain(opening), MONOTONIC, Piece::Plain(".".into())]
}

pub(super) fn faults(
    found: &Verification,
    overbent: &[Vertex],
    descending: &[Vertex],
) -> Vec<Markup> {
    let unwanted = found.extra.iter().map(|extra| extra.edge).map(|[u, v]| {
        say!(
            "{u:#} and {v:#} share a grid edge but are not adjacent.",
            u,
            v
        )
    });
    let bent = overbent.iter().map(|&v| {
        let bends = counted(found.bends[v], "bend");
        say!("{v:#} has {bends}: too many.", v; bends)
    });
    let falling = descending
        .iter()
        .map(|&v| say!("{v:#} descends, so it is not monotonic.", v));
    let missing = found
        .missing
        .iter()
        .map(|&[u, v]| say!("{u:#} and {v:#} must share a grid edge.", u, v));

    let count = unwanted.len() + bent.len() + falling.len() + missing.len();
    let more = (count > MOST_FAULTS).then(|| format!("And {} more.", count - MOST_FAULTS));
    let all = unwanted.chain(bent).chain(falling).chain(missing);
    all.take(MOST_FAULTS).chain(more).collect()
}

pub(super) fn undrawn(paths: &[Path]) -> Option<String> {
    let count = paths.iter().filter(|path| path.is_empty()).count();
    (count > 0).then(|| format!("{} still to draw.", counted(count, "path")))
}

pub(super) fn fewer(bound: &Bound, found: &Verification) -> Option<String> {
    let enough = bound.upper.filter(|&enough| enough < found.max_bends)?;
    Some(format!(
        "This graph can be done with {}.",
        bend_limit(enough)
    ))
}
