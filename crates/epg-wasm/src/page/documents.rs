//! Typed text, the saved document and its link.

use epg_wasm::convert::{from_js, to_js};
use epg_wasm::files::{ReadResult, chosen_format};
use wasm_bindgen::prelude::*;

/// Reads typed text or a document. Null means another format, which the library module reads.
#[wasm_bindgen(js_name = readOwnFormats, unchecked_return_type = "ReadResult | null")]
pub fn read_own_formats(
    data: &[u8],
    file_name: Option<String>,
    choice: Option<String>,
) -> Result<JsValue, JsError> {
    let result = epg_formats::read_own_formats(data, file_name.as_deref(), chosen_format(choice)?);
    to_js(&result.map(ReadResult::from))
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
