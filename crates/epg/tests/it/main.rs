//! Tests of the crate from outside, in one binary.

mod constructions;
mod support;
