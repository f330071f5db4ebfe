//! Typed text, the saved document and its link.

use epg_formats::{Document, DrawnGraph, Found, Reading};
use epg_wasm::convert::{from_js, to_js};
use epg_wasm::packed::unpack_graph;
use epg_wasm::wire::Solution;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// What a text holds, if this module can read it.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct MaybeReading(Option<Reading>);

/// The most bytes that a file may have.
#[wasm_bindgen(js_name = maxInputBytes)]
pub fn max_input_bytes() -> usize {
    epg_formats::MAX_INPUT_BYTES
}

/// The most scenes in a lecture, and the most characters in a scene's note.
#[wasm_bindgen(js_name = lectureLimits)]
pub fn lecture_limits() -> Vec<usize> {
    vec![epg_formats::MAX_SCENES, epg_formats::LONGEST_NOTE]
}

/// Reads our own document or plain typed edges. Null leaves the text to the library module.
#[wasm_bindgen(js_name = readIfPlain)]
pub fn read_if_plain(data: &[u8]) -> Result<Ts<MaybeReading>, JsError> {
    let text = str::from_utf8(data).ok();
    to_js(&MaybeReading(text.and_then(epg_formats::read_if_plain)))
}

/// Reads text that is known to be in the typed notation.
#[wasm_bindgen(js_name = readTyped)]
pub fn read_typed(text: &str) -> Result<Ts<Reading>, JsError> {
    to_js(&epg_formats::read_typed(text)?)
}

/// Writes a graph in the typed notation.
#[wasm_bindgen(js_name = writeTyped)]
pub fn write_typed(graph: Ts<DrawnGraph>) -> Result<String, JsError> {
    Ok(epg_formats::write_typed(&from_js(graph)?)?)
}

/// Writes a document as JSON.
#[wasm_bindgen(js_name = writeDocument)]
pub fn write_document(document: Ts<Document>) -> Result<String, JsError> {
    Ok(epg_formats::write_document(&from_js(document)?)?)
}

/// Reads a document's JSON.
#[wasm_bindgen(js_name = readDocument)]
pub fn read_document(text: &str) -> Result<Ts<Document>, JsError> {
    to_js(&epg_formats::read_document(text)?)
}

/// The document in a share link's fragment.
#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(fragment: &str) -> Result<Ts<Document>, JsError> {
    to_js(&epg_formats::decode_link(fragment)?)
}

/// The bounds that a document's paths of the search give. It throws if the verifier rejects them.
#[wasm_bindgen]
pub fn recall(order: usize, ends: Vec<usize>, found: Ts<Found>) -> Result<Ts<Solution>, JsError> {
    let found = from_js(found)?;
    let paths = (found.bends, found.monotonic_bends);
    to_js(&Solution::from(epg_teach::recall(
        &unpack_graph(order, ends)?,
        &paths,
    )?))
}
