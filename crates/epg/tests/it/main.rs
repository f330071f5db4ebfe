//! Tests of the crate from outside, in one binary.

mod constructions;
mod edits;
mod generators;
mod scale;
mod steps;
mod structure;
mod support;
mod verifier;
