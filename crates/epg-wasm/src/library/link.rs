//! Making share links. The compressor is large, and opening a link does not need it.

use epg_wasm::convert::from_js;
use wasm_bindgen::prelude::*;

/// A share link's fragment, without the "#".
#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(
    #[wasm_bindgen(unchecked_param_type = "Document")] document: JsValue,
) -> Result<String, JsError> {
    Ok(epg_formats::encode_link(&from_js(document)?)?)
}
