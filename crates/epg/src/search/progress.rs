//! What the search reports, on the way and at the end.

use crate::{Bound, Error};

/// Both bend numbers, as far as theorems and search have settled them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub struct Solution {
    /// The bend number.
    pub bends: Bound,
    /// The monotonic bend number.
    pub monotonic_bends: Bound,
    /// Why it is still open whether one bend is enough, for either number, or whether two monotonic
    /// ones are. `None` when all that is decided, and in reports from a search that is still at it.
    pub limit: Option<Limit>,
    /// An [`Error::Bug`], if one has ended the search. The bounds are those from before it.
    pub bug: Option<Error>,
}

/// What kept the search from deciding a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Limit {
    /// A component has more than 60 vertices.
    Size,
    /// The watcher stopped the search.
    Time,
    /// The search met a fault of its own, which [`Solution::bug`] names.
    Bug,
}

/// What the search is working on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Task {
    /// Whether one bend a path is enough.
    Bends,
    /// Whether one bend is enough for monotonic paths.
    MonotonicBends,
    /// Making the subgraph behind a "no" smaller.
    Shrinking,
    /// Whether two bends are enough for monotonic paths.
    TwoMonotonicBends,
}

/// A report from a running search.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// What it is working on.
    pub task: Task,
    /// The dead ends that the SAT solver has met so far, over all tasks.
    pub conflicts: u64,
    /// The bounds, when they or their evidence have just changed.
    pub improved: Option<&'a Solution>,
}
