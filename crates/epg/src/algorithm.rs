//! The names of the constructions, and what each promises.

use std::fmt;
use std::str::FromStr;

use crate::Error;

/// The ids that stand in for an algorithm's where the paths behind an upper bound, free or
/// monotonic, come from the search or from several algorithms.
pub const BEST_PATHS: [&str; 2] = ["best", "best-monotonic"];

/// A way to construct grid paths. Numbers are those of Çela and Gaar's paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Algorithm {
    /// Algorithm 2.1: two bends, monotonic, for outerplanar graphs.
    OuterplanarB2m,
    /// Theorem 3.2: two bends, monotonic, for n-suns.
    SunB2m,
    /// Algorithm 4.1: no bends, for S₃-free maximal outerplanar graphs.
    MaximalB0,
    /// Algorithms 4.2 and 4.3: one bend, for M-free maximal outerplanar graphs.
    MaximalB1,
    /// Algorithm 5.1: no bends, for MC-free cacti.
    CactusB0,
    /// Algorithm 5.2: one bend, monotonic, for cacti.
    CactusB1m,
    /// No bends, for interval graphs. Not from the paper.
    IntervalB0,
}

impl Algorithm {
    /// Every algorithm, in the paper's order.
    pub const ALL: &[Self] = &[
        Self::OuterplanarB2m,
        Self::SunB2m,
        Self::MaximalB0,
        Self::MaximalB1,
        Self::CactusB0,
        Self::CactusB1m,
        Self::IntervalB0,
    ];

    /// Fewest bends first, then monotonic ones, then the paper's and the more specialised.
    pub(crate) const BEST_FIRST: [Self; 7] = [
        Self::MaximalB0,
        Self::CactusB0,
        Self::IntervalB0,
        Self::CactusB1m,
        Self::MaximalB1,
        Self::SunB2m,
        Self::OuterplanarB2m,
    ];

    /// The name that [`FromStr`] reads, such as `"maximal-b1"`.
    pub fn id(self) -> &'static str {
        match self {
            Self::OuterplanarB2m => "outerplanar-b2m",
            Self::SunB2m => "sun-b2m",
            Self::MaximalB0 => "maximal-b0",
            Self::MaximalB1 => "maximal-b1",
            Self::CactusB0 => "cactus-b0",
            Self::CactusB1m => "cactus-b1m",
            Self::IntervalB0 => "interval-b0",
        }
    }

    /// The most bends that one of its paths can have.
    pub fn max_bends(self) -> usize {
        match self {
            Self::MaximalB0 | Self::CactusB0 | Self::IntervalB0 => 0,
            Self::MaximalB1 | Self::CactusB1m => 1,
            Self::OuterplanarB2m | Self::SunB2m => 2,
        }
    }

    /// Whether its paths are always monotonic.
    pub fn is_monotonic(self) -> bool {
        self != Self::MaximalB1
    }

    /// Why it does not apply to a graph in these classes, given that it does not.
    pub(crate) fn why_not(self, outerplanar: bool, maximal: bool, cactus: bool) -> &'static str {
        match self {
            Self::SunB2m => "the graph is not an n-sun",
            Self::IntervalB0 => "the graph is not an interval graph",
            Self::CactusB0 if cactus => {
                "the cactus is not MC-free: it contains M₂, M₃ or a cycle of length 4 or more"
            }
            Self::CactusB0 | Self::CactusB1m => {
                "the graph is not a cactus: two cycles share an edge"
            }
            Self::MaximalB0 if maximal => "the graph contains the sun S₃",
            Self::MaximalB1 if maximal => {
                "the graph is not M-free: its reduced graph needs more bends than it has paths"
            }
            Self::MaximalB0 | Self::MaximalB1 if outerplanar => {
                "the graph is not maximal outerplanar: an edge can still be added"
            }
            _ => "the graph is not outerplanar",
        }
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.id())
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let known = Self::ALL.iter().find(|algorithm| algorithm.id() == id);
        known
            .copied()
            .ok_or_else(|| Error::UnknownAlgorithm(id.into()))
    }
}

/// All ids, for an error message.
pub(crate) fn ids() -> String {
    let ids: Vec<&str> = Algorithm::ALL
        .iter()
        .map(|algorithm| algorithm.id())
        .collect();
    ids.join(", ")
}
