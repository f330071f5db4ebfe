//! A picture, and the two ways to put it on screen.

use epg_figure::screen::{self, Patch, marks, subject_at};
use epg_figure::{Rect, Subject};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::json;

/// A picture's bounds, and its focus if it has one.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Extent(Rect, Option<Rect>);

/// What lies at a point, if anything does.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct MaybeSubject(Option<Subject>);

/// See [`epg_figure::Picture`].
#[wasm_bindgen]
pub struct Picture(pub(super) epg_figure::Picture);

#[wasm_bindgen]
impl Picture {
    /// Its bounds, and where the action is.
    pub fn extent(&self) -> Result<Ts<Extent>, JsValue> {
        json(&Extent(self.0.bounds, self.0.focus))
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
    #[wasm_bindgen(js_name = subjectAt)]
    pub fn subject_at(&self, x: f64, y: f64, reach: f64) -> Result<Ts<MaybeSubject>, JsValue> {
        json(&MaybeSubject(subject_at(&self.0, [x, y], reach)))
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
    pub fn show(&mut self, picture: &Picture) -> Result<Ts<Patch>, JsValue> {
        json(&self.0.show(&picture.0))
    }
}
