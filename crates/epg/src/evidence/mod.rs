//! Bounds on the bend numbers, and the evidence for every verdict.

mod bound;
mod explanation;
mod obstruction;

pub use bound::{Bound, Source};
pub use explanation::{Claim, Explanation, Highlight, PatternPicture};
pub use obstruction::{Obstruction, Pattern, Subdivision};
