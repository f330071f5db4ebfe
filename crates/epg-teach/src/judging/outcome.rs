//! Whether an exercise is solved, and what the student is told.

use super::Feedback;

/// What a student may do in place of drawing paths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub enum Answer {
    /// Call the goal impossible.
    Impossible,
    /// Ask for the solution.
    Shown,
}

/// Where an exercise stands.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Outcome {
    /// How the student has solved it by themselves, if they have.
    pub solved_by: Option<SolvedBy>,
    /// Whether their answer is wrong.
    pub wrong: bool,
    /// What they are told; nothing while they are still drawing.
    pub text: Option<&'static str>,
    /// What is shown under that.
    pub evidence: Option<Evidence>,
}

/// A right answer.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub enum SolvedBy {
    /// Paths that meet the goal.
    Paths,
    /// That none do.
    Impossible,
}

/// What backs an outcome.
#[derive(Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub enum Evidence {
    /// The faults of the paths.
    Faults,
    /// The proof of the lower bound.
    Refutation,
    /// How far the search has got.
    Search,
}

impl Feedback {
    /// The outcome, given the student's answer. Nothing is solved in the middle of a gesture.
    pub fn outcome(&self, answer: Option<Answer>, mid_gesture: bool) -> Outcome {
        let told = |text, evidence| Outcome {
            solved_by: None,
            wrong: false,
            text: Some(text),
            evidence,
        };
        let counts = !mid_gesture && answer != Some(Answer::Shown);
        match (answer, self.possible) {
            _ if counts && self.solved => Outcome {
                solved_by: Some(SolvedBy::Paths),
                ..told(
                    "Solved. Every edge is right, and no path bends too often.",
                    None,
                )
            },
            (Some(_), Some(false)) if counts => Outcome {
                solved_by: Some(SolvedBy::Impossible),
                ..told("Right: it is impossible.", Some(Evidence::Refutation))
            },
            (Some(_), Some(false)) => told("There is no solution.", Some(Evidence::Refutation)),
            (Some(_), None) => told(
                "It is not known whether this can be done.",
                Some(Evidence::Search),
            ),
            (Some(Answer::Impossible), Some(true)) => Outcome {
                wrong: true,
                ..told(
                    "Not so: it can be done. “Show a solution” has the proof.",
                    None,
                )
            },
            _ if self.solved => told("This is one solution. You can reshape it.", None),
            _ => Outcome {
                text: None,
                ..told("", Some(Evidence::Faults))
            },
        }
    }
}
