//! Pictures for the browser. A [`Screen`] turns small ones into changes of SVG, and [`marks`] turns
//! large ones into numbers for a canvas.

#![cfg_attr(
    not(feature = "bindings"),
    allow(dead_code, reason = "only the page reads some fields")
)]

mod blend;
mod marks;
mod patch;
mod pointing;

pub use blend::blend;
pub use marks::marks;
pub use patch::{Patch, Screen, ScreenShape, Still};
pub use pointing::subject_at;
