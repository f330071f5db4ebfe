//! The step card: what a step does, why, and a small picture of its case.

use epg::Source;
use epg_figure::screen::Still;
use epg_figure::{Picture, Span, diagram_picture, pattern_picture};

use crate::captions::span;
use crate::markup::say;
use crate::playback::Origin;
use crate::proofs::ProofLink;
use crate::{Markup, Playback, Theorem};

/// What is said about one step.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Card {
    /// What happens.
    pub sentence: Vec<Span>,
    /// The invariant that it keeps, or what would go wrong otherwise.
    pub why: Vec<Span>,
    /// Its case, or the obstruction that a proof is about.
    diagram: Option<Still>,
    /// The proof that the reason leans on, and the words of the link to it.
    pub further: Option<(Theorem, &'static str)>,
}

/// A card before its labels are filled in.
#[derive(Default)]
struct Words {
    sentence: Markup,
    why: Markup,
    leans_on: Option<ProofLink>,
}

impl Playback {
    /// The card of the last of this many steps.
    pub fn card(&self, step: usize) -> Card {
        let words = self.words(step);
        Card {
            sentence: self.model.spans(&words.sentence),
            why: self.model.spans(&words.why),
            diagram: self.diagram(step).as_ref().map(Still::from),
            further: words.leans_on.map(|link| (link.theorem, link.question)),
        }
    }

    /// The small picture on that card.
    pub fn diagram(&self, step: usize) -> Option<Picture> {
        match &self.origin {
            Origin::Story(story) => {
                let case = story.steps.get(step.checked_sub(1)?)?.case;
                let frame = story.frame(step);
                Some(diagram_picture(&case.diagram, &frame, self.model.names()))
            }
            Origin::Proof(proof) => Some(pattern_picture(&proof.pattern.as_ref()?.1)),
            Origin::Nothing | Origin::Bound { .. } | Origin::Attempt { .. } => None,
        }
    }

    pub(crate) fn sentence(&self, step: usize) -> Vec<Span> {
        self.model.spans(&self.words(step).sentence)
    }

    fn words(&self, step: usize) -> Words {
        let (sentence, why, leans_on) =
            match (&self.origin, step.min(self.own_steps()).checked_sub(1)) {
                _ if self.is_tight(step) => (
                    self.tightening(),
                    "Only the order of rows and columns matters. Two merge where that makes no new edge and no new bend.".into(),
                    None,
                ),
                (Origin::Story(story), Some(index)) => {
                    let step = &story.steps[index];
                    (step.sentence.clone(), step.why(), step.case.leans_on)
                }
                (Origin::Proof(proof), Some(index)) => {
                    let slide = &proof.slides[index];
                    (slide.sentence.clone(), slide.why.clone(), slide.leans_on)
                }
                (&Origin::Bound { monotonic }, Some(v)) => {
                    let (finder, why) = match self.model.bound(monotonic).upper_source {
                        Some(Source::Search) => (
                            "the exact search found it",
                            "The search is our own, not from the paper. It places all paths at once, so no rule explains one of them. The verifier has checked the whole.",
                        ),
                        _ => (
                            "the best algorithm for its component lays it",
                            "Components have no edges between them, so each can be drawn in its own way, side by side.",
                        ),
                    };
                    (say!("Draw {v:#} where {finder}.", v; finder), why.into(), None)
                }
                _ => return Words::default(),
            };
        Words {
            sentence,
            why,
            leans_on,
        }
    }

    fn tightening(&self) -> Markup {
        let [before, after] = [&self.paths, &self.tight].map(|paths| {
            let paths = paths.as_deref().unwrap_or_default();
            format!("{} × {}", span(paths, 0), span(paths, 1))
        });
        if before == after {
            return format!(
                "Tighten: no rows or columns can be merged, so the grid stays {after}."
            );
        }
        format!(
            "Tighten: rows and columns merge and spare ends go. The grid shrinks from {before} to {after}."
        )
    }
}
