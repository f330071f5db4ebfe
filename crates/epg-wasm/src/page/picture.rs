//! A picture, and the two ways to put it on screen.

use epg_figure::Rect;
use epg_figure::screen::{self, marks, subject_at};
use wasm_bindgen::prelude::*;

use super::json;

/// See [`epg_figure::Picture`].
#[wasm_bindgen]
pub struct Picture(pub(super) epg_figure::Picture);

#[wasm_bindgen]
impl Picture {
    /// Its bounds, and where the action is.
    #[wasm_bindgen(unchecked_return_type = "[Rect, Rect | null]")]
    pub fn extent(&self) -> Result<JsValue, JsValue> {
        json(&(self.0.bounds, self.0.focus))
    }

    /// What a canvas has to draw of it; see [`marks`].
    pub fn marks(&self, x: f64, y: f64, width: f64, height: f64, zoom: f64) -> Vec<f32> {
        marks(
            &self.0,
            Rect {
                x,
                y,
                width,
                height,
            },
            zoom,
        )
    }

    /// The picture a `share` of the way to another; see [`screen::blend`].
    pub fn towards(&self, other: &Picture, share: f64) -> Picture {
        Picture(screen::blend(&self.0, &other.0, share))
    }

    /// A copy, which outlasts it.
    pub fn copy(&self) -> Picture {
        Picture(self.0.clone())
    }

    /// What is under the pointer.
    #[wasm_bindgen(js_name = subjectAt, unchecked_return_type = "Subject | null")]
    pub fn subject_at(&self, x: f64, y: f64, reach: f64) -> Result<JsValue, JsValue> {
        json(&subject_at(&self.0, [x, y], reach))
    }
}

/// See [`screen::Screen`].
#[wasm_bindgen(js_name = Differ)]
#[derive(Default)]
pub struct Screen(screen::Screen);

#[wasm_bindgen(js_class = Differ)]
impl Screen {
    /// A panel that shows nothing yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The changes that lead to this picture.
    #[wasm_bindgen(unchecked_return_type = "Patch")]
    pub fn show(&mut self, picture: &Picture) -> Result<JsValue, JsValue> {
        json(&self.0.show(&picture.0))
    }
}
