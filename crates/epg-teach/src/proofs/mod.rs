//! Puts each verdict and its proof into words, for a student.

mod bounds;
mod classes;
mod lit;
mod obstructions;
mod played;

use epg::internal::structure::Structure;
use epg::{Analysis, Graph};
use epg_figure::Highlight;
use epg_figure::patterns::PatternPicture;

use crate::Markup;
pub(crate) use played::ProofLink;
pub use played::{Fault, Slide, Storyboard, Theorem, Trial};

/// A question that a student can ask "Why?" about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Claim {
    /// Whether the graph is outerplanar.
    Outerplanar,
    /// Whether every component is maximal outerplanar.
    Maximal,
    /// Whether every component is a cactus.
    Cactus,
    /// The bend number.
    Bends,
    /// The monotonic bend number.
    MonotonicBends,
}

/// The answer to a [`Claim`], with its proof.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    /// The question.
    pub claim: Claim,
    /// The answer in a few words.
    pub headline: Markup,
    /// The proof in a sentence or two.
    pub sentences: Markup,
    /// The theorems behind it, or the search.
    pub source: Option<String>,
    /// What to light on the drawing.
    pub highlight: Highlight,
    /// The name and the picture of the pattern behind a "no".
    pub pattern: Option<(Markup, PatternPicture)>,
}

/// One explanation for each claim that makes sense: only an outerplanar graph can be maximal.
/// The bounds of the analysis may be replaced by those of [`solve`](epg::solve).
pub fn explain(graph: &Graph, structure: &Structure, analysis: &Analysis) -> Vec<Explanation> {
    let mut explanations = vec![classes::outerplanar(graph, structure)];
    if analysis.outerplanar {
        explanations.push(classes::maximal(graph, structure));
    }
    explanations.push(classes::cactus(graph, structure));
    for claim in [Claim::Bends, Claim::MonotonicBends] {
        explanations.push(bounds::bound(graph, structure, analysis, claim));
    }
    explanations
}

/// A sentence or two, and what they point at.
#[derive(Default)]
struct Proof {
    sentences: Markup,
    highlight: Highlight,
    pattern: Option<(Markup, PatternPicture)>,
}

impl Proof {
    fn of(self, claim: Claim, headline: &str, source: &str) -> Explanation {
        let Self {
            sentences,
            highlight,
            pattern,
        } = self;
        let source = Some(source.to_owned());
        Explanation {
            claim,
            headline: headline.to_owned(),
            sentences,
            source,
            highlight,
            pattern,
        }
    }
}
