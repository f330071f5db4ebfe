//! Reads the tagged enums back through plain structs.
//!
//! Serde's own reading of a tagged enum buffers it first, which adds some 40 KB of WebAssembly.

use serde::Deserialize;

use super::{Pattern, Source};
use crate::Algorithm;

/// The fields of all kinds of [`Source`] and [`Pattern`].
#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Flat {
    kind: String,
    name: String,
    algorithms: Vec<Algorithm>,
    cycle: Vec<usize>,
    centre: Vec<usize>,
    ears: Vec<usize>,
    hub: usize,
    legs: Vec<Vec<usize>>,
    triangle: Vec<usize>,
    tips: Vec<usize>,
    triple: Vec<usize>,
    paths: Vec<Vec<usize>>,
    chain: Option<usize>,
    triangles: Vec<Vec<usize>>,
    minimal: bool,
}

fn exactly<T, const N: usize>(list: Vec<T>) -> Result<[T; N], &'static str> {
    list.try_into()
        .map_err(|_| "a list in a pattern has the wrong length")
}

impl TryFrom<Flat> for Source {
    type Error = &'static str;

    fn try_from(flat: Flat) -> Result<Self, Self::Error> {
        Ok(match &flat.kind[..] {
            "trivial" => Self::Trivial,
            "theorem" => Self::Theorem { name: flat.name },
            "construction" => Self::Construction {
                algorithms: flat.algorithms,
            },
            "search" => Self::Search,
            _ => return Err("unknown kind of source"),
        })
    }
}

impl TryFrom<Flat> for Pattern {
    type Error = &'static str;

    fn try_from(flat: Flat) -> Result<Self, Self::Error> {
        Ok(match &flat.kind[..] {
            "cycle" => Self::Cycle { cycle: flat.cycle },
            "sun" => Self::Sun {
                centre: flat.centre,
                ears: flat.ears,
            },
            "m2" => {
                let [a, b, c] = exactly(flat.legs)?;
                Self::M2 {
                    hub: flat.hub,
                    legs: [exactly(a)?, exactly(b)?, exactly(c)?],
                }
            }
            "m3" => Self::M3 {
                triangle: exactly(flat.triangle)?,
                tips: exactly(flat.tips)?,
            },
            "asteroidalTriple" => Self::AsteroidalTriple {
                triple: exactly(flat.triple)?,
                paths: exactly(flat.paths)?,
            },
            "m" => {
                let mut triangles = Vec::new();
                for triangle in flat.triangles {
                    triangles.push(exactly(triangle)?);
                }
                Self::M {
                    chain: flat.chain,
                    triangles,
                }
            }
            "search" => Self::Search {
                minimal: flat.minimal,
            },
            _ => return Err("unknown kind of pattern"),
        })
    }
}
