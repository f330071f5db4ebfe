//! The functions of `epg-formats`.

use epg_formats::{ReadError, Reading};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::convert::{from_js, to_js};

/// A file's graphs, or why it could not be read.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ReadResult {
    Reading(Box<Reading>),
    Error(ReadError),
}

/// Reads a file. `choice` is a format's id.
pub fn read(data: &[u8], file_name: Option<&str>, choice: Option<&str>) -> ReadResult {
    let choice = choice.map(str::parse).transpose();
    match choice.and_then(|choice| epg_formats::read_graphs(data, file_name, choice)) {
        Ok(reading) => ReadResult::Reading(Box::new(reading)),
        Err(error) => ReadResult::Error(error),
    }
}

/// The most bytes that a file may have.
#[wasm_bindgen(js_name = maxInputBytes)]
pub fn max_input_bytes() -> usize {
    epg_formats::MAX_INPUT_BYTES
}

/// Reads a file. `choice` is a format's id, and answers an ambiguity.
#[wasm_bindgen(js_name = readText, unchecked_return_type = "ReadResult")]
pub fn read_text(
    data: &[u8],
    file_name: Option<String>,
    choice: Option<String>,
) -> Result<JsValue, JsError> {
    to_js(&read(data, file_name.as_deref(), choice.as_deref()))
}

/// Writes a graph in the format with this id.
#[wasm_bindgen(js_name = writeGraph)]
pub fn write_graph(
    #[wasm_bindgen(unchecked_param_type = "Drawing")] graph: JsValue,
    format: &str,
) -> Result<String, JsError> {
    Ok(epg_formats::write_graph(&from_js(graph)?, format.parse()?)?)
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

/// A share link's fragment, without the "#".
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(
    #[wasm_bindgen(unchecked_param_type = "Document")] document: JsValue,
) -> Result<String, JsError> {
    Ok(epg_formats::encode_link(&from_js(document)?)?)
}

/// The document in a share link's fragment.
#[wasm_bindgen(js_name = decodeLink, unchecked_return_type = "Document")]
pub fn decode_link(fragment: &str) -> Result<JsValue, JsError> {
    to_js(&epg_formats::decode_link(fragment)?)
}
