//! Tests of the pictures, through the crate's public functions.

mod colours;
mod editing;
mod exports;
mod graph;
mod grid;
mod latex;
mod sharing;
mod support;
mod text;
mod tidy;
