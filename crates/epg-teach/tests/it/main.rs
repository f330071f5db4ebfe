//! Tests of the crate from outside, in one binary.

mod cards;
mod docs;
mod examples;
mod exercises;
mod explanations;
mod figures;
mod gallery;
mod generated;
mod long_paths;
mod obstructions;
mod playback;
mod predictions;
mod proofs;
mod released;
mod steps;
mod tasks;
mod told;
mod wording;

// The graphs that `epg` is tested on.
#[allow(dead_code)]
#[path = "../../../epg/tests/it/definitions.rs"]
mod definitions;
#[allow(dead_code)]
#[path = "../../../epg/tests/it/shapes.rs"]
mod shapes;
#[allow(dead_code)]
#[path = "../../../epg/tests/it/support.rs"]
mod support;
