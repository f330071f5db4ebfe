//! EPG Lab's WebAssembly bindings.
