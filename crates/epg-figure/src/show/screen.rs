//! Scenes for the browser: whole, or as the changes since the last.

use std::collections::HashMap;

use crate::{Colours, Element, Item, Rect, Scene, Subject};

/// Scenes with at most this many items are shown whole, however small or far away.
const SMALL_SCENE: usize = 600;

/// Text lower than this many pixels cannot be read.
const SMALLEST_TEXT: f64 = 6.0;

/// An [`Item`] as an SVG element.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct ScreenShape {
    /// As in [`Item`].
    pub key: u64,
    layer: u8,
    subject: Option<Subject>,
    element: Element,
}

impl From<&Item> for ScreenShape {
    fn from(item: &Item) -> Self {
        Self {
            key: item.key,
            layer: item.layer,
            subject: item.subject,
            element: item.element(Colours::Variables),
        }
    }
}

/// A whole scene, for a picture that does not change.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Picture {
    bounds: Rect,
    shapes: Vec<ScreenShape>,
}

impl From<&Scene> for Picture {
    fn from(scene: &Scene) -> Self {
        Self {
            bounds: scene.bounds,
            shapes: scene.items.iter().map(ScreenShape::from).collect(),
        }
    }
}

/// What turns the last scene into the next.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Patch {
    bounds: Rect,
    focus: Option<Rect>,
    /// The shapes that are new or different.
    pub changed: Vec<ScreenShape>,
    /// The keys of those that have gone.
    pub removed: Vec<u64>,
}

/// What the user can see of a scene.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Sight {
    /// The part of the plane that is on screen, or nearly so.
    pub window: Rect,
    /// Pixels to a scene unit.
    pub zoom: f64,
}

/// Remembers what a panel shows.
#[derive(Default)]
pub struct Screen {
    shown: HashMap<u64, Item>,
}

impl Screen {
    /// Moves on to a scene. Of a large one it leaves out what is out of sight or too small to read.
    pub fn show(&mut self, scene: Scene, sight: &Sight) -> Patch {
        let is_small = scene.items.len() <= SMALL_SCENE;
        let is_visible = |item: &Item| {
            let legible = item
                .text_box()
                .is_none_or(|text| text.height * sight.zoom >= SMALLEST_TEXT);
            legible && item.bounds().overlaps(sight.window)
        };
        let mut old = std::mem::replace(&mut self.shown, HashMap::with_capacity(scene.items.len()));
        let mut changed = Vec::new();
        for item in scene
            .items
            .into_iter()
            .filter(|item| is_small || is_visible(item))
        {
            if old.remove(&item.key).as_ref() != Some(&item) {
                changed.push(ScreenShape::from(&item));
            }
            self.shown.insert(item.key, item);
        }
        Patch {
            bounds: scene.bounds,
            focus: scene.focus,
            changed,
            removed: old.into_keys().collect(),
        }
    }
}
