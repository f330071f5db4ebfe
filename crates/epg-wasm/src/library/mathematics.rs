//! The functions of `epg`. A graph arrives as its order and the ends of its edges.

use js_sys::{Array, Int32Array};
use wasm_bindgen::prelude::*;

use epg_wasm::{
    convert::to_js,
    packed::{pack_paths, unpack_graph, unpack_paths},
    wire,
};

/// The analysis without its paths, then the packed paths of its two bounds.
#[wasm_bindgen(unchecked_return_type = "[Analysis, Int32Array | null, Int32Array | null]")]
pub fn analyse(order: usize, ends: Vec<usize>) -> Result<Array, JsError> {
    let mut analysis = epg::analyse(&unpack_graph(order, ends)?);
    let [free, monotonic] = [&mut analysis.bends, &mut analysis.monotonic_bends].map(|bound| {
        let packed = bound.paths.take().map(|paths| pack_paths(&paths));
        packed.map_or(JsValue::NULL, |packed| Int32Array::from(&packed[..]).into())
    });
    Ok(Array::of3(
        &to_js(&wire::Analysis::from(analysis))?,
        &free,
        &monotonic,
    ))
}

/// The packed paths of a construction.
#[wasm_bindgen]
pub fn construct(order: usize, ends: Vec<usize>, algorithm: &str) -> Result<Vec<i32>, JsError> {
    let paths = epg::construct(&unpack_graph(order, ends)?, algorithm.parse()?)?;
    Ok(pack_paths(&paths))
}

/// Compares packed paths with a graph.
#[wasm_bindgen(unchecked_return_type = "Verification")]
pub fn verify(order: usize, ends: Vec<usize>, paths: &[i32]) -> Result<JsValue, JsError> {
    let found = epg::verify(&unpack_graph(order, ends)?, &unpack_paths(paths)?)?;
    to_js(&wire::Verification::from(found))
}

/// Shrinks a representation; the paths are packed both ways.
#[wasm_bindgen]
pub fn tighten(order: usize, ends: Vec<usize>, paths: &[i32]) -> Result<Vec<i32>, JsError> {
    let paths = epg::tighten(&unpack_graph(order, ends)?, &unpack_paths(paths)?)?;
    Ok(pack_paths(&paths))
}
