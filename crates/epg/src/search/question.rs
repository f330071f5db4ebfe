//! What the search can decide.

use super::Task;
use super::formula::represent;
use super::one_bend::OneBend;
use super::two_bends::TwoBends;
use super::watch::{Stopped, Watch};
use crate::{Bound, Graph, Path};

/// Whether some kind of path is enough for a graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Monotonic paths with at most one bend.
    OneMonotonicBend,
    /// Any paths with at most one bend.
    OneBend,
    /// Monotonic paths with at most two bends.
    TwoMonotonicBends,
}

impl Question {
    /// The most bends that it allows a path.
    pub fn bends(self) -> usize {
        1 + usize::from(self == Self::TwoMonotonicBends)
    }

    /// Whether it allows only monotonic paths.
    pub fn is_monotonic(self) -> bool {
        self != Self::OneBend
    }

    /// Whether the bounds on the bend number and on the monotonic one leave any question open.
    pub fn any_open(bounds: [&Bound; 2]) -> bool {
        [
            Self::OneMonotonicBend,
            Self::OneBend,
            Self::TwoMonotonicBends,
        ]
        .into_iter()
        .any(|question| question.is_open(bounds[usize::from(question.is_monotonic())]))
    }

    /// Whether the bound for its kind of path leaves it open.
    pub fn is_open(self, bound: &Bound) -> bool {
        bound.lower <= self.bends() && bound.upper.is_none_or(|upper| upper > self.bends())
    }

    pub(super) fn task(self) -> Task {
        match self {
            Self::OneMonotonicBend => Task::MonotonicBends,
            Self::OneBend => Task::Bends,
            Self::TwoMonotonicBends => Task::TwoMonotonicBends,
        }
    }

    /// Such paths for a graph of up to 64 vertices, if there are any.
    pub(super) fn represent(
        self,
        graph: &Graph,
        watch: &Watch,
    ) -> Result<Option<Vec<Path>>, Stopped> {
        let monotonic = self.is_monotonic();
        match self {
            Self::OneMonotonicBend | Self::OneBend => {
                represent(graph, OneBend { monotonic }, watch)
            }
            Self::TwoMonotonicBends => represent(graph, TwoBends::default(), watch),
        }
    }
}
