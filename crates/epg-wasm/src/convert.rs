//! Values to and from JavaScript.

use epg::Graph;
use epg_formats::DrawnGraph;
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

/// Packs a value for the other module. An animation's pictures would be several times larger as JSON.
pub fn to_bytes<T: Serialize>(value: &T) -> Result<Vec<u8>, JsError> {
    postcard::to_extend(value, Vec::new()).map_err(|_| JsError::new("The figure cannot be packed."))
}

/// The reverse of [`to_bytes`].
pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, JsError> {
    postcard::from_bytes(bytes)
        .map_err(|_| JsError::new("EPG Lab's two modules are of different versions."))
}

/// The graph of a drawing.
pub fn graph_of(drawing: &DrawnGraph) -> Result<Graph, JsError> {
    Ok(Graph::new(drawing.vertices.len(), &drawing.edges)?)
}
