//! Typed text, the saved document and its link.

use epg_wasm::convert::{from_js, to_js};
use wasm_bindgen::prelude::*;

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
#[wasm_bindgen(js_name = readIfPlain, unchecked_return_type = "Reading | null")]
pub fn read_if_plain(data: &[u8]) -> Result<JsValue, JsError> {
    to_js(
        &str::from_utf8(data)
            .ok()
            .and_then(epg_formats::read_if_plain),
    )
}

/// Reads text that is known to be in the typed notation.
#[wasm_bindgen(js_name = readTyped, unchecked_return_type = "Reading")]
pub fn read_typed(text: &str) -> Result<JsValue, JsError> {
    to_js(&epg_formats::read_typed(text)?)
}

/// Writes a graph in the typed notation.
#[wasm_bindgen(js_name = writeTyped)]
pub fn write_typed(
    #[wasm_bindgen(unchecked_param_type = "DrawnGraph")] graph: JsValue,
) -> Result<String, JsError> {
    Ok(epg_formats::write_typed(&from_js(graph)?)?)
}

/// Writes a document as JSON.
#[wasm_bindgen(js_name = writeDocument)]
pub fn write_document(
    #[wasm_bindgen(unchecked_param_type = "Document")] document: JsValue,
) -> Result<String, JsError> {
    Ok(epg_formats::write_document(&from_js(document)?)?)
}

/// Reads a document's JSON.
#[wasm_bindgen(js_name = readDocument, unchecked_return_type = "Document")]
pub fn read_document(text: &str) -> Result<JsValue, JsError> {
    to_js(&epg_formats::read_document(text)?)
}

/// The document in a share link's fragment.
#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "Document")]
pub fn decode_link(fragment: &str) -> Result<JsValue, JsError> {
    to_js(&epg_formats::decode_link(fragment)?)
}
