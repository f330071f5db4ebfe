//! Bounds on the bend numbers, and the evidence for every verdict.

mod bound;
mod classes;
mod cycle;
mod explain;
#[cfg(feature = "bindings")]
mod flat;
mod hunt;
mod m_pattern;
mod minors;
mod obstruction;
mod reach;
mod survey;
mod triple;

pub use bound::{Bound, Source};
pub(crate) use classes::subdivision;
pub use classes::{addable_edge, cycles_sharing_an_edge};
pub use explain::{Claim, Explanation, Highlight, PatternPicture, explain};
pub use obstruction::{Obstruction, Pattern, Subdivision};
pub(crate) use survey::Survey;
