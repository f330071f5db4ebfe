//! Bounds on the bend numbers, and the evidence for every verdict.

mod bound;
mod classes;
mod cycle;
mod hunt;
mod m_pattern;
mod minors;
mod obstruction;
mod reach;
mod survey;
mod triple;

pub use bound::{Bound, Source};
pub(crate) use classes::subdivision;
pub use classes::{Gap, cycles_sharing_an_edge, short_subdivision};
pub use obstruction::{Obstruction, Pattern, Subdivision, common_neighbours};
pub(crate) use survey::Survey;
pub use survey::obstructions;

/// The ids of the proofs that the player can show, as documents and links name them.
pub const PROOFS: [&str; 8] = [
    "b",
    "bm",
    "cycle",
    "asteroidal-triple",
    "triangle",
    "sun-claw",
    "sun-monotonic",
    "bend-count",
];
