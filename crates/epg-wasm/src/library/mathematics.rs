//! The functions of `epg`. A graph arrives as its order and the ends of its edges.

use js_sys::Int32Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use epg_wasm::{
    convert::to_js,
    packed::{pack_paths, unpack_graph, unpack_paths},
    wire::{Analysis, Verification},
};

/// An analysis without its paths, then the paths of its two bounds.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct PackedAnalysis(Analysis, Option<PackedPaths>, Option<PackedPaths>);

/// Paths as [`pack_paths`] gives them.
#[derive(Serialize, Tsify)]
struct PackedPaths(#[serde(with = "serde_wasm_bindgen::preserve")] Int32Array);

/// Finds a graph's classes and the bounds on its bend numbers.
#[wasm_bindgen]
pub fn analyse(order: usize, ends: Vec<usize>) -> Result<Ts<PackedAnalysis>, JsError> {
    let mut analysis = epg::analyse(&unpack_graph(order, ends)?);
    let [free, monotonic] = [&mut analysis.bends, &mut analysis.monotonic_bends].map(|bound| {
        let packed = bound.paths.take().map(|paths| pack_paths(&paths));
        packed.map(|packed| PackedPaths(packed[..].into()))
    });
    to_js(&PackedAnalysis(analysis.into(), free, monotonic))
}

/// The packed paths of a construction.
#[wasm_bindgen]
pub fn construct(order: usize, ends: Vec<usize>, algorithm: &str) -> Result<Vec<i32>, JsError> {
    let paths = epg::construct(&unpack_graph(order, ends)?, algorithm.parse()?)?;
    Ok(pack_paths(&paths))
}

/// Compares packed paths with a graph.
#[wasm_bindgen]
pub fn verify(order: usize, ends: Vec<usize>, paths: &[i32]) -> Result<Ts<Verification>, JsError> {
    let found = epg::verify(&unpack_graph(order, ends)?, &unpack_paths(paths)?)?;
    to_js(&Verification::from(found))
}

/// Shrinks a representation; the paths are packed both ways.
#[wasm_bindgen]
pub fn tighten(order: usize, ends: Vec<usize>, paths: &[i32]) -> Result<Vec<i32>, JsError> {
    let paths = epg::tighten(&unpack_graph(order, ends)?, &unpack_paths(paths)?)?;
    Ok(pack_paths(&paths))
}
