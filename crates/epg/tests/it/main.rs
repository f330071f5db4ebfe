//! Tests of the crate from outside, in one binary.

mod beyond;
mod constructions;
mod definitions;
mod edits;
mod generators;
mod graph;
mod scale;
mod search;
mod shapes;
mod structure;
mod support;
mod tighten;
mod verdicts;
mod verifier;
