//! EPG Lab's WebAssembly bindings: convert, call, convert.

mod convert;
mod files;
mod large;
mod lifecycle;
mod mathematics;
mod packed;
mod page;
mod search;
mod steps;
