//! What both modules need of `epg-formats`.

use epg_formats::{Format, ReadError, Reading};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::convert::from_js;

/// A file's graphs, or why it could not be read.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ReadResult {
    /// What it holds.
    Reading(Box<Reading>),
    /// What is wrong with it.
    Error(ReadError),
}

impl From<Result<Reading, ReadError>> for ReadResult {
    fn from(result: Result<Reading, ReadError>) -> Self {
        result.map_or_else(Self::Error, |reading| Self::Reading(Box::new(reading)))
    }
}

/// The format with this id, if one is given.
pub fn chosen_format(id: Option<String>) -> Result<Option<Format>, JsError> {
    Ok(id.as_deref().map(str::parse).transpose()?)
}

/// The most bytes that a file may have.
#[wasm_bindgen(js_name = maxInputBytes)]
pub fn max_input_bytes() -> usize {
    epg_formats::MAX_INPUT_BYTES
}

/// Writes a graph in the format with this id.
#[wasm_bindgen(js_name = writeGraph)]
pub fn write_graph(
    #[wasm_bindgen(unchecked_param_type = "Drawing")] graph: JsValue,
    format: &str,
) -> Result<String, JsError> {
    Ok(epg_formats::write_graph(&from_js(graph)?, format.parse()?)?)
}
