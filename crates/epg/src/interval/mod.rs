//! Recognition of interval graphs, which are the graphs that need no bend.
//!
//! A graph is one exactly when its maximal cliques can be put in a row so that those of each vertex
//! are consecutive (Gilmore and Hoffman).

mod cliques;
mod partition;
mod sweep;

pub(crate) use cliques::{CliqueTree, Span};
pub(crate) use sweep::{Rank, Sweep};

/// For each rank, the span in a row of the maximal cliques. A component is an interval graph exactly
/// when all its vertices have one. O(n + m log n).
pub(crate) fn spans(sweep: &Sweep) -> Vec<Option<Span>> {
    let tree = CliqueTree::new(sweep);
    let mut spans = tree.spans(tree.len());
    for (span, rank) in spans.iter_mut().zip(0..) {
        span.take_if(|_| sweep.missing_chord(rank).is_some());
    }
    spans
}
