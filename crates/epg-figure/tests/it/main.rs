//! Tests of the pictures, through the crate's public functions.

mod colours;
mod exports;
mod graph;
mod grid;
mod sharing;
mod support;
mod text;
mod tidy;
