//! What EPG Lab says and shows. `epg` reports what is true; this crate puts it into words, and
//! chooses what `epg-figure` draws.
//!
//! A [`Model`] is a labelled graph with its verdict and the proofs of that. A [`Playback`] is one
//! representation of it, with a sentence and two pictures for any step: a construction's [`Story`],
//! the search's paths, a student's [`Attempt`], or the [`Storyboard`] of a lower bound.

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
mod quiz;
mod step;
mod story;
mod summary;
mod verdict;

pub use captions::{Measures, Moment, Outline};
pub use card::Card;
pub use deck::{DeckContents, DeckScene, deck, deck_frames};
pub use examples::{Example, examples};
pub use exercises::{EXERCISES, Exercise, GENERAL_HINT};
pub use export::{Figure, FigureFormat, Overlays, Parts};
pub use judging::{Answer, Attempt, Feedback, Goal, Outcome, Piece};
pub use markup::Markup;
pub use method::Method;
pub use model::{Model, Reason};
pub use phases::Phase;
pub use pictures::{GraphLook, GridLook};
pub use playback::Playback;
pub use practice::{Demand, Problem};
pub use predict::{MOST_PREDICTED, Predictions, Stop};
pub use proofs::{Claim, Explanation, Fault, Slide, Storyboard, Theorem, Trial, explain};
pub use quiz::{MarkKind, Marks, Question, Refusal, Reply, Ruling, WantedPath};
pub use step::{Case, Step};
pub use story::{Mark, Story};
pub use summary::Summary;
pub use verdict::Verdict;
