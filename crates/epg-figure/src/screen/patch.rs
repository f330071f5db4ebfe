//! Pictures for the browser: whole, or as the changes since the last.

use crate::{Colours, Element, Item, Picture, Rect, Subject};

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

/// A picture that does not change, and so is sent to the browser whole.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Still {
    bounds: Rect,
    shapes: Vec<ScreenShape>,
}

impl From<&Picture> for Still {
    fn from(picture: &Picture) -> Self {
        Self {
            bounds: picture.bounds,
            shapes: picture.items.iter().map(ScreenShape::from).collect(),
        }
    }
}

/// What turns the last picture into the next.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Patch {
    /// The shapes that are new or different.
    pub changed: Vec<ScreenShape>,
    /// The keys of those that have gone.
    pub removed: Vec<u64>,
}

/// Remembers what a panel shows.
#[derive(Default)]
pub struct Screen {
    shown: Vec<Item>,
}

impl Screen {
    /// Moves on to a picture. It is meant for small ones, and takes quadratic time at worst.
    pub fn show(&mut self, picture: &Picture) -> Patch {
        let mut old = std::mem::replace(&mut self.shown, picture.items.clone());
        let mut changed = Vec::new();
        // Pictures list the same things in much the same order, so most are found at once.
        for item in picture.items.iter().rev() {
            let place = old.iter().rposition(|other| other.key == item.key);
            if place.map(|place| old.remove(place)).as_ref() != Some(item) {
                changed.push(ScreenShape::from(item));
            }
        }
        changed.reverse();
        Patch {
            changed,
            removed: old.iter().map(|item| item.key).collect(),
        }
    }
}
