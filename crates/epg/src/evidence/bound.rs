//! What is known about a bend number, and why.

use super::Obstruction;
use crate::{Algorithm, Path};

/// A lower and an upper bound on a bend number, each with its evidence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub struct Bound {
    /// Every representation has a path with at least this many bends.
    pub lower: usize,
    /// This many bends a path are enough. `None` when no representation is known.
    pub upper: Option<usize>,
    /// A representation that proves `upper`; path `i` belongs to vertex `i`.
    pub paths: Option<Vec<Path>>,
    /// An induced subgraph that forces `lower`. `None` when `lower` is 0.
    pub obstruction: Option<Obstruction>,
    /// Where `lower` comes from.
    pub lower_source: Source,
    /// Where `upper` comes from.
    pub upper_source: Option<Source>,
}

impl Bound {
    /// The bend number, if the two bounds meet.
    pub fn exact(&self) -> Option<usize> {
        self.upper.filter(|&upper| upper == self.lower)
    }
}

/// Where a bound comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Source {
    /// No path has fewer than no bends.
    Trivial,
    /// A published result.
    Theorem {
        /// Its number in the paper of Çela and Gaar ("Theorem 4.23"), or else its authors.
        name: String,
    },
    /// The paths come from constructions.
    Construction {
        /// One, or several if the components differ in which serves them best.
        algorithms: Vec<Algorithm>,
    },
    /// The exact search.
    Search,
}
