//! Values to and from JavaScript.
//!
//! A value crosses as a [`Ts<T>`], whose TypeScript type is derived from `T`. That takes a named
//! type, so a tuple, a list or an option is wrapped in a newtype, which TypeScript sees as an alias.

use epg::Graph;
use epg_formats::DrawnGraph;
use epg_teach::Reply;
use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Converts to plain objects and arrays; `None` becomes null, whatever `T`'s attributes say.
pub fn to_js<T: Serialize + Tsify>(value: &T) -> Result<Ts<T>, JsError> {
    let converted = value.serialize(&Serializer::json_compatible())?;
    Ok(Ts::new_unchecked(converted))
}

/// Converts from plain objects and arrays. Unlike [`Ts::to_rust`], it names no Rust type in an error.
pub fn from_js<T: DeserializeOwned + Tsify>(value: Ts<T>) -> Result<T, JsError> {
    serde_wasm_bindgen::from_value(value.into()).map_err(|error| {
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

/// Reads each reply from its JSON. One that a later release has written, or that is damaged, keeps
/// its place as a reply that no question takes.
pub fn replies_from(texts: &[String]) -> Vec<Reply> {
    let read = |text: &String| serde_json::from_str(text).unwrap_or(Reply::Path(Vec::new()));
    texts.iter().map(read).collect()
}
