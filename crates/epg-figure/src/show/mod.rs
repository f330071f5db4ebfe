//! What the page shows of one graph: its verdict, a representation step by step, and exports.
//!
//! A [`Model`] is a labelled graph with everything known about it. A [`Playback`] is one
//! representation of it, which gives scenes for any step. A [`Screen`] turns small scenes
//! into changes of SVG, and [`marks`] turns large ones into numbers for a canvas.

#![cfg_attr(
    not(feature = "bindings"),
    allow(dead_code, reason = "only the page reads some fields")
)]

mod attempt;
mod figure;
mod marks;
mod model;
mod narration;
mod playback;
mod pointing;
mod screen;
mod summary;
#[cfg(test)]
mod tests;

pub use attempt::{Attempt, Feedback, Goal};
pub use figure::{Figure, FigureFormat, Parts};
pub use marks::marks;
pub use model::{Model, Reason};
pub use narration::{Measures, Moment, Outline};
pub use playback::{GraphLook, GridLook, Playback};
pub use pointing::subject_at;
pub use screen::{Patch, Picture, Screen, ScreenShape};
pub use summary::Summary;
