//! EPG Lab's WebAssembly bindings: convert, call, convert.
//!
//! There are two modules, so that a first visit downloads little. `page` has what the element needs
//! at once. `library` has the JavaScript API, with graph files, figures, links and the exact search;
//! the element fetches it when first needed. This crate's library is what they share.

pub mod convert;
mod lifecycle;
pub mod packed;
pub mod wire;
