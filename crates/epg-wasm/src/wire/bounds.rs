//! Bounds, which also come back: from a worker's search into the page's module.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// An algorithm, by its id.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(into = "&'static str", try_from = "String")]
pub(super) struct Id(pub epg::Algorithm);

macro_rules! declare_algorithm {
    ($($(#[$doc:meta])* $name:ident in $module:ident,)*) => {
        #[allow(dead_code, reason = "it only declares the union of the ids")]
        #[derive(Serialize, Tsify)]
        #[serde(rename_all = "kebab-case")]
        enum Algorithm {
            $($name,)*
        }

        #[test]
        fn the_declared_ids_are_those_of_the_descriptors() {
            $(assert_eq!(serde_json::json!(Algorithm::$name), epg::Algorithm::$name.id());)*
        }
    };
}
epg::with_constructions!(declare_algorithm);

impl From<Id> for &'static str {
    fn from(algorithm: Id) -> Self {
        algorithm.0.id()
    }
}

impl TryFrom<String> for Id {
    type Error = epg::Error;

    fn try_from(id: String) -> Result<Self, epg::Error> {
        id.parse().map(Self)
    }
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Solution {
    bends: Bound,
    monotonic_bends: Bound,
    limit: Option<Limit>,
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum Limit {
    Size,
    Time,
}

#[derive(Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub(super) struct Bound {
    lower: usize,
    upper: Option<usize>,
    paths: Option<Vec<Vec<[i32; 2]>>>,
    obstruction: Option<Obstruction>,
    lower_source: Source,
    upper_source: Option<Source>,
}

/// Programs may switch on these kinds, so there must never be another.
#[derive(Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
enum Source {
    Trivial,
    Theorem {
        name: String,
    },
    Construction {
        #[tsify(type = "Algorithm[]")]
        algorithms: Vec<Id>,
    },
    Search,
}

#[derive(Serialize, Deserialize, Tsify)]
struct Obstruction {
    name: String,
    vertices: Vec<usize>,
    #[serde(with = "Pattern")]
    #[tsify(type = "unknown")]
    pattern: epg::Pattern,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "epg::Pattern")]
enum Pattern {
    Cycle {
        cycle: Vec<usize>,
    },
    Sun {
        centre: Vec<usize>,
        ears: Vec<usize>,
    },
    M2 {
        hub: usize,
        legs: [[usize; 2]; 3],
    },
    M3 {
        triangle: [usize; 3],
        tips: [usize; 3],
    },
    AsteroidalTriple {
        triple: [usize; 3],
        paths: [Vec<usize>; 3],
    },
    M {
        chain: Option<usize>,
        triangles: Vec<[usize; 3]>,
    },
    Search {
        minimal: bool,
    },
}

impl From<epg::Solution> for Solution {
    fn from(solution: epg::Solution) -> Self {
        Self {
            bends: solution.bends.into(),
            monotonic_bends: solution.monotonic_bends.into(),
            limit: solution.limit.and_then(|limit| match limit {
                epg::Limit::Size => Some(Limit::Size),
                epg::Limit::Time => Some(Limit::Time),
                // It is thrown instead.
                epg::Limit::Bug => None,
            }),
        }
    }
}

impl From<Solution> for epg::Solution {
    fn from(solution: Solution) -> Self {
        Self {
            bends: solution.bends.into(),
            monotonic_bends: solution.monotonic_bends.into(),
            limit: solution.limit.map(|limit| match limit {
                Limit::Size => epg::Limit::Size,
                Limit::Time => epg::Limit::Time,
            }),
            bug: None,
        }
    }
}

/// Converts between two types with the same fields and variants, in the direction given.
macro_rules! convert {
    ($from:ident => $to:ident, $algorithm:expr) => {
        impl From<$from::Bound> for $to::Bound {
            fn from(bound: $from::Bound) -> Self {
                let source = |source| match source {
                    $from::Source::Trivial => $to::Source::Trivial,
                    $from::Source::Theorem { name } => $to::Source::Theorem { name },
                    $from::Source::Construction { algorithms } => $to::Source::Construction {
                        algorithms: algorithms.into_iter().map($algorithm).collect(),
                    },
                    $from::Source::Search => $to::Source::Search,
                };
                Self {
                    lower: bound.lower,
                    upper: bound.upper,
                    paths: bound.paths,
                    obstruction: bound.obstruction.map(|found| $to::Obstruction {
                        name: found.name,
                        vertices: found.vertices,
                        pattern: found.pattern,
                    }),
                    lower_source: source(bound.lower_source),
                    upper_source: bound.upper_source.map(source),
                }
            }
        }
    };
}
convert!(epg => self, Id);
convert!(self => epg, |algorithm| algorithm.0);

#[test]
fn solutions_come_back_as_they_left() {
    let wheel: Vec<_> = (0..5).flat_map(|v| [[v, (v + 1) % 5], [v, 5]]).collect();
    let examples = epg_teach::examples()
        .into_iter()
        .map(|one| (one.labels.len(), one.edges));
    for (order, edges) in examples.chain([(6, wheel)]) {
        let solution = epg::solve(&epg::Graph::new(order, &edges).unwrap(), &mut |_| true);
        let text = serde_json::to_string(&Solution::from(solution.clone())).unwrap();
        assert_eq!(
            epg::Solution::from(serde_json::from_str::<Solution>(&text).unwrap()),
            solution
        );
    }
}
