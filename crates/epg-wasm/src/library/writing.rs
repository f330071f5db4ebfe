//! Writing graph files, figures and share links.

use epg_formats::{Document, DrawnGraph};
use epg_teach::FigureFormat;
use epg_wasm::convert::{from_bytes, from_js};
use tsify::Ts;
use wasm_bindgen::prelude::*;

/// A share link's fragment, without the "#".
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(document: Ts<Document>) -> Result<String, JsError> {
    Ok(epg_formats::encode_link(&from_js(document)?)?)
}

/// Writes a graph in the format with this id.
#[wasm_bindgen(js_name = writeGraph)]
pub fn write_graph(graph: Ts<DrawnGraph>, format: &str) -> Result<String, JsError> {
    Ok(epg_formats::write_graph(&from_js(graph)?, format.parse()?)?)
}

/// Writes a figure, whose contents the page's module has packed.
#[wasm_bindgen(js_name = writeFigure)]
pub fn write_figure(
    contents: &[u8],
    format: Ts<FigureFormat>,
    title: &str,
    link: Option<String>,
) -> Result<String, JsError> {
    let format = from_js(format)?;
    Ok(format.write(&from_bytes(contents)?, title, link.as_deref()))
}

/// Writes a lecture's scene, whose contents the page's module has packed, as Beamer frames.
#[wasm_bindgen(js_name = beamerFrames)]
pub fn beamer_frames(title: &str, note: &str, contents: &[u8]) -> Result<String, JsError> {
    Ok(epg_teach::deck_frames(title, note, &from_bytes(contents)?))
}

/// The Beamer document round the frames of a lecture's scenes.
#[wasm_bindgen(js_name = beamerDeck)]
pub fn beamer_deck(title: &str, frames: &str, link: Option<String>) -> String {
    epg_teach::deck(title, frames, link.as_deref())
}
