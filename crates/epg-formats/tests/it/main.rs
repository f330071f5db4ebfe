//! The readers and writers, through the public API.

mod brackets;
mod documents;
mod encodings;
mod files;
mod lectures;
mod limits;
mod pasted;
mod round_trips;
mod support;
mod tables;
mod typed;
mod wrapped;
