//! The task of drawing paths for a graph.

use epg::Path;

use super::Task;
use crate::task::protocol::{Evidence, Finding, Refusal, Reply, Ruling};
use crate::{Attempt, Goal, Model};

/// What the paths must achieve. With none of these, they must represent the graph within the goal.
#[derive(Clone, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(default)
)]
pub struct PathsWanted {
    /// So many paths are drawn, and none has a fault.
    pub fitted: Option<usize>,
    /// So many paths are drawn, and each shares a grid edge with all its drawn neighbours.
    pub joined: Option<usize>,
    /// The paths represent the graph, and form this kind of clique.
    pub clique: Option<Clique>,
}

/// The two ways in which paths with one bend can all be adjacent.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Clique {
    /// Some grid edge lies in all of them.
    Edge,
    /// None does.
    Claw,
}

pub(super) struct Draw<'a>(pub &'a Model, pub Goal, pub &'a PathsWanted);

impl Task for Draw<'_> {
    fn rule(&self, _: usize, earlier: &[Reply], reply: &Reply) -> Result<Ruling, Refusal> {
        let &Self(model, goal, _) = self;
        let shown = *reply == Reply::ShowMe || earlier.contains(&Reply::ShowMe);
        let (finding, evidence) = match (reply, goal.is_possible(model)) {
            (Reply::Paths(paths), _) => self.judge(paths, shown)?,
            (Reply::Impossible | Reply::ShowMe, Some(false)) => {
                let text = if shown {
                    "There is no solution."
                } else {
                    "Right: it is impossible."
                };
                (Finding::right(text.into()), Some(Evidence::Refutation))
            }
            (Reply::Impossible | Reply::ShowMe, None) => (
                Finding::unfinished("It is not known whether this can be done."),
                Some(Evidence::Search),
            ),
            (Reply::Impossible, Some(true)) => {
                let text = "Not so: it can be done. “Show a solution” has the proof.";
                (Finding::wrong(text.into()), None)
            }
            (Reply::ShowMe, Some(true)) => (Finding::right(SHOWN.into()), None),
            _ => return Err(Refusal::misfit()),
        };
        Ok(Ruling {
            evidence,
            ..finding.told(model, goal)
        })
    }
}

const SHOWN: &str = "This is one solution. You can reshape it.";

impl Draw<'_> {
    fn judge(&self, paths: &[Path], shown: bool) -> Result<(Finding, Option<Evidence>), Refusal> {
        let &Self(model, goal, wanted) = self;
        let attempt = Attempt {
            paths: paths.to_vec(),
            board: [0, 0],
            goal: Some(goal),
        };
        let judgement = attempt.judge(model).map_err(|_| Refusal::misfit())?;
        let feedback = &judgement.feedback;
        let drawn = paths.iter().filter(|path| !path.is_empty()).count();
        let is_met = match (wanted.fitted, wanted.joined) {
            (Some(count), _) => drawn >= count && feedback.faults.is_empty(),
            (_, Some(count)) => drawn >= count && judgement.on_graph.missing.is_empty(),
            _ => feedback.solved,
        };
        let finding = match (wanted.clique, feedback.edge_clique) {
            _ if !is_met => return Ok((Finding::unfinished(""), Some(Evidence::Faults))),
            (Some(Clique::Edge), false) => Finding::unfinished(
                "That is a claw: no grid edge has all three paths. Drag a path to change it, or restart.",
            ),
            (Some(Clique::Claw), true) => Finding::unfinished(
                "That is an edge clique: some grid edge has all three paths. Undo, and come from the other side.",
            ),
            _ if shown => Finding::right(SHOWN.into()),
            _ if feedback.solved => {
                Finding::right("Solved. Every edge is right, and no path bends too often.".into())
            }
            _ => Finding::right(String::new()),
        };
        Ok((finding, None))
    }
}
