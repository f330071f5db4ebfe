//! EPG Lab's WebAssembly bindings: convert, call, convert.

pub mod convert;
mod files;
mod lifecycle;
