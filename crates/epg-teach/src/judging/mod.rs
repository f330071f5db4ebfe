//! Judging paths that a student has drawn.

mod clique;
mod remarks;

use epg::internal::editing::verify_partial;
use epg::{Error, Path, Verification};
use epg_figure::{GridFaults, Span};

use crate::Model;
pub use remarks::Piece;

/// The user's own paths on the editor's board.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Attempt {
    /// One for each vertex, with no points but its ends and bends; empty if not drawn yet.
    #[cfg_attr(feature = "bindings", tsify(type = "readonly [number, number][][]"))]
    pub paths: Vec<Path>,
    /// The board's top right point; its bottom left is the origin. At the origin, there is no board.
    pub board: [i32; 2],
    /// What they are meant to achieve. In the sandbox, anything goes.
    pub goal: Option<Goal>,
}

/// The limits that an exercise sets.
#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Goal {
    /// The most bends that a path may have.
    pub max_bends: usize,
    /// Whether the paths must be monotonic.
    pub monotonic: bool,
}

/// What is wrong with an [`Attempt`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Feedback {
    /// Whether the paths represent the graph within the goal's limits.
    pub solved: bool,
    /// Whether they represent the graph at all.
    pub represents: bool,
    /// Whether the goal can be met; `None` without a goal, or while the search has not settled it.
    pub possible: Option<bool>,
    /// The vertices whose paths are not monotonic, whether or not the goal minds.
    pub descending: Vec<usize>,
    /// Whether some grid edge lies in all the paths.
    pub edge_clique: bool,
    /// What the goal asks for, or without one what the paths amount to.
    pub brief: Vec<Piece>,
    /// The first few things that are wrong.
    pub faults: Vec<Vec<Span>>,
    /// How many paths are left to draw, if any are.
    pub undrawn: Option<String>,
    /// That the graph needs fewer bends than these paths take, if it is known to.
    pub fewer: Option<String>,
}

/// An attempt's faults, for the text and for the two pictures.
pub(crate) struct Judgement {
    pub feedback: Feedback,
    pub on_graph: Verification,
    pub on_grid: GridFaults,
}

impl Goal {
    /// Its limits, as a list of exercises gives them.
    pub fn summary(self) -> String {
        let monotonic = if self.monotonic { ", monotonic" } else { "" };
        crate::markup::bend_limit(self.max_bends) + monotonic
    }

    pub(crate) fn is_possible(self, model: &Model) -> Option<bool> {
        let bound = model.bound(self.monotonic);
        if bound.lower > self.max_bends {
            return Some(false);
        }
        (bound.upper? <= self.max_bends).then_some(true)
    }
}

impl Attempt {
    pub(crate) fn judge(&self, model: &Model) -> Result<Judgement, Error> {
        let graph = &model.graph;
        let found = verify_partial(graph, &self.paths)?;
        let Goal {
            max_bends,
            monotonic,
        } = self.goal.unwrap_or(Goal {
            max_bends: usize::MAX,
            monotonic: false,
        });
        let overbent: Vec<usize> = graph
            .vertices()
            .filter(|&v| found.bends[v] > max_bends)
            .collect();
        let descending = if monotonic {
            found.descending.clone()
        } else {
            Vec::new()
        };
        let surplus = |&v: &usize| {
            let bends = self.paths[v].windows(3).map(move |corner| (v, corner[1]));
            bends.skip(max_bends)
        };
        let faults = remarks::faults(&found, &overbent, &descending);
        Ok(Judgement {
            on_grid: GridFaults {
                extra: found.extra.clone(),
                surplus_bends: overbent.iter().flat_map(surplus).collect(),
                descending: descending.clone(),
            },
            feedback: Feedback {
                solved: found.valid && overbent.is_empty() && descending.is_empty(),
                represents: found.valid,
                possible: self.goal.and_then(|goal| goal.is_possible(model)),
                descending: found.descending.clone(),
                edge_clique: clique::is_edge_clique(&self.paths),
                brief: self
                    .goal
                    .map_or_else(|| remarks::account(graph, &found), remarks::task),
                faults: faults.iter().map(|fault| model.spans(fault)).collect(),
                undrawn: remarks::undrawn(&self.paths),
                fewer: remarks::fewer(model.bound(false), &found),
            },
            on_graph: found,
        })
    }
}

#[test]
fn an_attempt_is_held_to_its_goal_only() {
    let paths: Vec<Path> = vec![vec![[0, 3], [0, 2], [2, 2], [2, 0]], vec![[2, 0], [2, 1]]];
    let model = Model::new(
        epg::Graph::new(2, &[[0, 1]]).unwrap(),
        Vec::new(),
        &[],
        None,
    );
    let judge = |goal| {
        Attempt {
            paths: paths.clone(),
            board: [4, 4],
            goal,
        }
        .judge(&model)
        .unwrap()
    };
    assert!(judge(None).feedback.solved);
    assert!(
        judge(Some(Goal {
            max_bends: 2,
            monotonic: false
        }))
        .feedback
        .solved
    );
    let strict = judge(Some(Goal {
        max_bends: 1,
        monotonic: true,
    }));
    assert!(strict.feedback.represents && !strict.feedback.solved);
    assert_eq!(strict.on_grid.surplus_bends, [(0, [2, 2])]);
    assert_eq!(strict.on_grid.descending, [0]);
}
