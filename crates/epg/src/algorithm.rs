//! The constructions by name. All that is said here is read from their descriptors.

use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

use crate::Error;
use crate::constructions::{self, Construction, Descriptor};
use crate::sorting::sort_by_number;

macro_rules! define_algorithm {
    ($($(#[$doc:meta])* $name:ident in $module:ident,)*) => {
        /// A way to construct grid paths. Numbers are those of Çela and Gaar's paper.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
        pub enum Algorithm {
            $($(#[$doc])* $name,)*
        }

        impl Algorithm {
            /// Every algorithm, the paper's first and in its order.
            pub const ALL: &[Self] = &[$(Self::$name),*];
        }

        /// What an algorithm promises, and to which graphs.
        pub fn descriptor(algorithm: Algorithm) -> &'static Descriptor {
            match algorithm {
                $(Algorithm::$name => &constructions::$module::$name::DESCRIPTOR,)*
            }
        }

        /// Runs an algorithm with no recorder.
        pub(crate) fn runner(algorithm: Algorithm) -> constructions::Runner {
            match algorithm {
                $(Algorithm::$name => constructions::paths::<constructions::$module::$name>,)*
            }
        }
    };
}
crate::with_constructions!(define_algorithm);

impl Algorithm {
    /// The name that [`FromStr`] reads, such as `"maximal-b1"`.
    pub fn id(self) -> &'static str {
        descriptor(self).id
    }

    /// The most bends that one of its paths can have, whatever the graph. For
    /// [`Algorithm::Staircases`], which has no such bound, it is `usize::MAX`.
    pub fn max_bends(self) -> usize {
        descriptor(self).max_bends
    }

    /// Whether its paths are always monotonic.
    pub fn is_monotonic(self) -> bool {
        descriptor(self).monotonic
    }

    /// Every algorithm: fewest bends first, then monotonic ones, then by precedence.
    pub(crate) fn best_first() -> &'static [Self] {
        static SORTED: LazyLock<Vec<Algorithm>> = LazyLock::new(|| {
            let mut all = Algorithm::ALL.to_vec();
            // The weightiest key comes last.
            sort_by_number(&mut all, |&one| descriptor(one).precedence as f64);
            sort_by_number(&mut all, |&one| f64::from(!descriptor(one).monotonic));
            sort_by_number(&mut all, |&one| descriptor(one).max_bends as f64);
            all
        });
        &SORTED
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
