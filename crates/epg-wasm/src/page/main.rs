//! The module that the element loads first. None of it is public API.

mod catalogue;
mod documents;
mod drawings;
mod model;
mod picture;
mod run;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// For each vertex, the ends and bends of its path.
#[derive(Serialize, Tsify)]
pub struct Paths(Vec<Vec<[i32; 2]>>);

/// Runs when an instance starts. A panic is then reported on the console before it traps.
fn main() {
    console_error_panic_hook::set_once();
}

/// Converts by way of JSON text, which for thousands of shapes is several times faster than
/// building the objects one call at a time.
fn json<T: Serialize + Tsify>(value: &T) -> Result<Ts<T>, JsValue> {
    let text = serde_json::to_string(value).map_err(JsError::from)?;
    js_sys::JSON::parse(&text).map(Ts::new_unchecked)
}
