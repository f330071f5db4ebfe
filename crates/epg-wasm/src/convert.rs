//! Values to and from JavaScript.

use epg::Graph;
use epg_formats::Drawing;
use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

/// Converts to plain objects and arrays; `None` becomes null.
pub fn to_js<T: Serialize + ?Sized>(value: &T) -> Result<JsValue, JsError> {
    Ok(value.serialize(&Serializer::json_compatible())?)
}

/// Converts from plain objects and arrays.
pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        // The message is that of a JavaScript error, which starts with its class.
        JsError::new(error.to_string().trim_start_matches("Error: "))
    })
}

/// The graph of a drawing.
pub fn graph_of(drawing: &Drawing) -> Result<Graph, JsError> {
    Ok(Graph::new(drawing.vertices.len(), &drawing.edges)?)
}
