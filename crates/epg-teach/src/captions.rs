//! The words and figures beside the pictures.

use epg::Path;
use epg::internal::editing::verify_partial;
use epg_figure::Span;

use crate::markup::bend_limit;
use crate::playback::Origin;
use crate::proving::ProofOutline;
use crate::{Card, Phase, Playback, Step};

/// The most entries of a list that are shown.
const LIST_LENGTH: usize = 24;

/// What holds for a whole [`Playback`].
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Outline {
    pseudocode: Vec<PseudoLine>,
    /// The number of steps.
    pub step_count: usize,
    /// The steps after which a coarse step is complete.
    pub rounds: Vec<usize>,
    /// The steps that show something new, and the last.
    pub stops: Vec<usize>,
    /// What is being proved, if this is a proof.
    proof: Option<ProofOutline>,
    /// The phases, in order.
    pub phases: Vec<Phase>,
    /// The finished paths, if there are any.
    pub measures: Option<Measures>,
    /// The tightened paths, if that step is on.
    pub tight: Option<Measures>,
    /// How often the final ones bend, in words, or why the grid is empty.
    pub caption: Option<String>,
    /// Whether they come from a construction of our own, which is not peer reviewed.
    pub unreviewed: bool,
    /// Whether the verifier accepts both.
    pub verified: bool,
}

#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
struct PseudoLine {
    indent: usize,
    text: Vec<Span>,
}

/// The size and shape of a representation.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Measures {
    /// The number of vertical grid lines that it spans.
    pub columns: u32,
    /// The number of horizontal ones.
    pub rows: u32,
    /// The most bends of any path.
    pub max_bends: usize,
    /// Whether all paths are monotonic.
    pub monotonic: bool,
    /// Whether the paths represent the graph.
    pub valid: bool,
}

/// What holds for one step.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Moment {
    /// The line of the pseudocode.
    pub line: Option<usize>,
    /// What the step does, and why.
    pub card: Card,
    /// The lists that the algorithm keeps.
    pub lists: Vec<KeptList>,
}

/// A list beside the pseudocode.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct KeptList {
    /// What it holds.
    pub title: Vec<Span>,
    /// Its first entries.
    pub entries: Vec<Vec<Span>>,
    /// How many entries are left out.
    pub more: usize,
}

/// The number of grid lines across `axis` that the paths span.
pub(crate) fn span(paths: &[Path], axis: usize) -> u32 {
    let values = || paths.iter().flatten().map(|point| point[axis]);
    values()
        .min()
        .zip(values().max())
        .map_or(0, |(low, high)| high.abs_diff(low).saturating_add(1))
}

impl Playback {
    /// The pseudocode and the figures. This is where the verifier checks all that will be shown.
    pub fn outline(&self) -> Outline {
        let [measures, tight] =
            [&self.paths, &self.tight].map(|paths| Some(self.measure(paths.as_ref()?)));
        let step_count = self.step_count();
        let (lines, steps) = match &self.origin {
            Origin::Story(story) => (story.pseudocode(), &story.steps[..]),
            _ => (&[][..], &[][..]),
        };
        let ends_round = |&done: &usize| steps.get(done - 1).is_none_or(|step| step.ends_round);
        let is_stop = |&done: &usize| {
            done == step_count || steps.get(done - 1).is_none_or(Step::shows_something)
        };
        Outline {
            pseudocode: lines
                .iter()
                .map(|&(indent, text)| PseudoLine {
                    indent,
                    text: self.model.spans(text),
                })
                .collect(),
            step_count,
            caption: match (tight.or(measures), &self.origin) {
                (Some(last), _) => Some(bend_limit(last.max_bends)),
                (None, Origin::Story(_)) => None,
                (None, Origin::Proof(proof)) => (!proof.has_picture())
                    .then(|| "Leave out a vertex, and paths for the rest appear here.".into()),
                (None, _) => {
                    Some("No construction applies to this graph, and no paths are known.".into())
                }
            },
            rounds: (1..=step_count).filter(ends_round).collect(),
            stops: (1..=step_count).filter(is_stop).collect(),
            proof: self.proof().map(|proof| self.model.proof_outline(proof)),
            unreviewed: self.origin.is_unreviewed(&self.model),
            phases: self.phases(),
            verified: [measures, tight]
                .iter()
                .flatten()
                .all(|measures| measures.valid),
            measures,
            tight,
        }
    }

    /// The card, line and lists after this many steps.
    pub fn moment(&self, step: usize) -> Moment {
        let mut moment = Moment {
            line: None,
            card: self.card(step),
            lists: Vec::new(),
        };
        if let Origin::Story(story) = &self.origin {
            moment.line = story.steps.get(step.wrapping_sub(1)).map(|step| step.line);
            for (title, entries) in story.lists(step) {
                moment.lists.push(KeptList {
                    title: self.model.spans(title),
                    entries: entries
                        .iter()
                        .take(LIST_LENGTH)
                        .map(|entry| self.model.spans(entry))
                        .collect(),
                    more: entries.len().saturating_sub(LIST_LENGTH),
                });
            }
        }
        moment
    }

    fn measure(&self, paths: &[Path]) -> Measures {
        let found = verify_partial(&self.model.graph, paths).ok();
        Measures {
            columns: span(paths, 0),
            rows: span(paths, 1),
            max_bends: found.as_ref().map_or(0, |found| found.max_bends),
            monotonic: found.as_ref().is_some_and(|found| found.monotonic),
            valid: found.is_some_and(|found| found.valid),
        }
    }
}

#[test]
fn paths_that_do_not_represent_the_graph_are_not_called_verified() {
    let edge = epg::Graph::new(2, &[[0, 1]]).unwrap();
    let model = crate::Model::new(edge, Vec::new(), &[], None);
    let mut playback = Playback::new(model.into(), "cactus-b0".parse().ok(), false).unwrap();
    assert!(playback.outline().verified);
    playback.paths = Some(vec![vec![[0, 0], [1, 0]], vec![[1, 0], [2, 0]]]);
    assert!(!playback.outline().verified);
}
