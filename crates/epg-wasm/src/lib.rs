//! EPG Lab's WebAssembly bindings: convert, call, convert.
//!
//! There are two modules, so that a first visit downloads little. `page` has what the element needs
//! at once. `library` has the JavaScript API, with the file readers and the exact search, and
//! makes links; the element fetches it when first needed. This crate's library is what they share.

pub mod convert;
pub mod files;
mod lifecycle;
pub mod packed;
