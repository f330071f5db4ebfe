//! `epg`'s results as JavaScript sees them. Each type is its namesake there, which has the
//! documentation; a `remote` one that falls behind its namesake does not compile.

#![allow(missing_docs)]

mod analysis;
mod bounds;

pub use analysis::{Analysis, Verification};
pub use bounds::Solution;
