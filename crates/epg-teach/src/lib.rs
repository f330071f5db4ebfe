//! What EPG Lab says and shows. `epg` reports what is true; this crate puts it into words, and
//! chooses what `epg-figure` draws.
//!
//! A [`Model`] is a labelled graph with its verdict and the proofs of that. A [`Playback`] is one
//! representation of it, with a sentence and two pictures for any step: a construction's [`Story`],
//! the search's paths, a student's [`Attempt`], or the [`Storyboard`] of a lower bound. A
//! [`Task`] asks a student, and [`standing`] says what the replies have earned.

#![cfg_attr(
    not(feature = "bindings"),
    allow(dead_code, reason = "only the page reads some fields")
)]

mod captions;
mod card;
mod deck;
mod examples;
mod exercises;
mod export;
mod found;
pub mod gallery;
mod judging;
mod markup;
mod method;
mod model;
mod narration;
mod notes;
mod phases;
mod pictures;
mod playback;
mod practice;
mod predict;
mod proofs;
mod proving;
mod step;
mod story;
mod summary;
mod task;
mod verdict;

pub use captions::{Measures, Moment, Outline};
pub use card::Card;
pub use deck::{DeckContents, DeckScene, deck, deck_frames};
pub use examples::{Example, examples};
pub use exercises::{EXERCISES, Exercise, GENERAL_HINT};
pub use export::{Figure, FigureFormat, Overlays, Parts};
pub use found::{FoundPaths, recall};
pub use judging::{Attempt, Feedback, Goal, Piece};
pub use markup::Markup;
pub use method::Method;
pub use model::{Model, Reason};
pub use phases::Phase;
pub use pictures::{GraphLook, GridLook};
pub use playback::Playback;
pub use practice::{Demand, Problem};
pub use predict::{MOST_PREDICTED, Predictions, Stop};
pub use proofs::{Claim, Explanation, Fault, Slide, Storyboard, Theorem, Trial, explain};
pub use step::{Case, Step};
pub use story::{Mark, Story};
pub use summary::Summary;
pub use task::protocol::{
    Draft, Evidence, MarkKind, Marks, Picked, Question, Refusal, Reply, Ruling, WantedPath,
};
pub use task::{
    Class, Clique, GraphWanted, PathsWanted, Picking, SetTask, Standing, Task, standing,
};
pub use verdict::Verdict;
