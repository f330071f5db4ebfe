//! The ways to lay a graph's paths that the page offers.

use std::str::FromStr;

use epg::internal::constructions::{BEST_PATHS, descriptor};
use epg::{Algorithm, Error};

use crate::narration::script;

/// A construction, or the paths behind an upper bound where no single construction gives them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// An algorithm's run.
    Construction(Algorithm),
    /// The search's paths, or those of each component's best algorithm.
    Best {
        /// Whether the bound is that for monotonic paths.
        monotonic: bool,
    },
}

impl Method {
    /// Every method: the constructions, then the two bests.
    pub fn all() -> impl Iterator<Item = Self> {
        let constructions = Algorithm::ALL.iter().copied().map(Self::Construction);
        constructions.chain([false, true].map(|monotonic| Self::Best { monotonic }))
    }

    /// Its name in links, documents and the `algorithm` attribute.
    pub fn id(self) -> &'static str {
        match self {
            Self::Construction(algorithm) => algorithm.id(),
            Self::Best { monotonic } => BEST_PATHS[usize::from(monotonic)],
        }
    }

    /// Whether it is a construction of our own, which is not from the paper and not peer reviewed.
    pub fn is_unreviewed(self) -> bool {
        matches!(self, Self::Construction(algorithm) if !descriptor(algorithm).is_published())
    }

    /// What a menu calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Construction(algorithm) => script(algorithm).name,
            Self::Best { monotonic: false } => "Fewest bends",
            Self::Best { monotonic: true } => "Fewest, monotonic",
        }
    }

    /// What it gives, in a few words.
    pub fn result(self) -> &'static str {
        match self {
            Self::Construction(algorithm) => script(algorithm).result,
            Self::Best { monotonic: false } => "the paths behind the bend number",
            Self::Best { monotonic: true } => "the paths behind the monotonic bend number",
        }
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let known = Self::all().find(|method| method.id() == id);
        known.ok_or_else(|| Error::UnknownAlgorithm(id.into()))
    }
}
