//! What the page shows of one graph: its verdict, a representation step by step, and exports.
//!
//! A [`Model`] is a labelled graph with everything known about it. A [`Playback`] is one
//! representation of it, which gives scenes for any step. A [`Screen`] turns scenes into changes.

mod attempt;
mod figure;
mod model;
mod narration;
mod playback;
mod screen;
mod summary;

pub use attempt::{Attempt, Feedback, Goal};
pub use figure::{Figure, FigureFormat, Parts};
pub use model::{Model, Reason};
pub use narration::{Measures, Moment, Outline};
pub use playback::{GraphLook, GridLook, Playback};
pub use screen::{Patch, Picture, Screen, ScreenShape, Sight};
pub use summary::Summary;
