//! The results that only leave the module.

use serde::Serialize;
use tsify::Tsify;

use super::bounds::{Bound, Id};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Analysis {
    outerplanar: bool,
    maximal: bool,
    cactus: bool,
    interval: bool,
    sun: Option<usize>,
    subdivision: Option<Subdivision>,
    almost_dual: Option<AlmostDual>,
    reduced: Option<Reduced>,
    #[tsify(type = "Algorithm[]")]
    algorithms: Vec<Id>,
    bends: Bound,
    monotonic_bends: Bound,
}

#[derive(Serialize, Tsify)]
struct Subdivision {
    #[tsify(type = "\"K4\" | \"K2,3\"")]
    name: &'static str,
    edges: Vec<[usize; 2]>,
}

#[derive(Serialize, Tsify)]
struct AlmostDual {
    faces: Vec<Vec<usize>>,
    edges: Vec<[usize; 2]>,
}

#[derive(Serialize, Tsify)]
struct Reduced {
    vertices: Vec<usize>,
    edges: Vec<[usize; 2]>,
}

impl From<epg::Analysis> for Analysis {
    fn from(analysis: epg::Analysis) -> Self {
        Self {
            outerplanar: analysis.outerplanar,
            maximal: analysis.maximal,
            cactus: analysis.cactus,
            interval: analysis.interval,
            sun: analysis.sun,
            subdivision: (analysis.subdivision)
                .map(|epg::Subdivision { name, edges, .. }| Subdivision { name, edges }),
            almost_dual: (analysis.almost_dual)
                .map(|epg::AlmostDual { faces, edges, .. }| AlmostDual { faces, edges }),
            reduced: (analysis.reduced).map(
                |epg::Reduced {
                     vertices, edges, ..
                 }| Reduced { vertices, edges },
            ),
            algorithms: analysis.algorithms.into_iter().map(Id).collect(),
            bends: analysis.bends.into(),
            monotonic_bends: analysis.monotonic_bends.into(),
        }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Verification {
    valid: bool,
    missing: Vec<[usize; 2]>,
    extra: Vec<ExtraEdge>,
    bends: Vec<usize>,
    max_bends: usize,
    monotonic: bool,
    descending: Vec<usize>,
}

#[derive(Serialize, Tsify)]
struct ExtraEdge {
    edge: [usize; 2],
    at: [[i32; 2]; 2],
}

impl From<epg::Verification> for Verification {
    fn from(found: epg::Verification) -> Self {
        let extra = |epg::ExtraEdge { edge, at, .. }| ExtraEdge { edge, at };
        Self {
            valid: found.valid,
            missing: found.missing,
            extra: found.extra.into_iter().map(extra).collect(),
            bends: found.bends,
            max_bends: found.max_bends,
            monotonic: found.monotonic,
            descending: found.descending,
        }
    }
}
