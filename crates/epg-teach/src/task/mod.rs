//! Tasks: the one way in which a student is asked, judged and credited.
//!
//! A [`Task`] poses questions and rules on replies. [`standing`] goes through the replies so far,
//! and is the only place that decides what they have earned. The tasks of the course, exercises and
//! predictions differ only in their questions.

mod drawing;
mod editing;
mod picking;
pub(crate) mod protocol;
mod watching;

use crate::task::protocol::{Draft, Question, Refusal, Reply, Ruling};
use crate::{Goal, Model};
pub use drawing::{Clique, PathsWanted};
pub use editing::{Class, GraphWanted};
pub use picking::Picking;

/// Some questions, asked in order. Each stays open until a reply to it is right.
pub trait Task {
    /// How many questions there are.
    fn count(&self) -> usize {
        1
    }

    /// The question at this index. Where the page has the words, it says only how to reply.
    fn question(&self, _index: usize) -> Question {
        Question::default()
    }

    /// How many steps of the run are done when this question is asked, if it is about a step.
    fn step(&self, _index: usize) -> Option<usize> {
        None
    }

    /// Rules on a reply, given the `earlier` replies to the same question.
    ///
    /// # Errors
    /// The reply is not of a kind that the question asks for.
    fn rule(&self, index: usize, earlier: &[Reply], reply: &Reply) -> Result<Ruling, Refusal>;

    /// Whether only a first try counts, because the choices are so few that one could try them all.
    fn counts_first_tries(&self) -> bool {
        false
    }
}

/// Where a task stands after some replies.
#[derive(Clone, Default)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Standing {
    /// The open question or, once the task is done, the last one.
    pub question: Option<Question>,
    /// The step at which the open question is asked. The player goes no further.
    pub step: Option<usize>,
    /// The ruling on the latest reply, until the student goes on.
    pub ruling: Option<Ruling>,
    /// Whether the student was shown the answer to the question of that ruling.
    pub shown: bool,
    /// The marks and numbers that the student has entered last.
    pub draft: Draft,
    /// How many questions there are.
    pub total: usize,
    /// How many of them are settled, with or without help.
    pub settled: usize,
    /// How many of those the student gets credit for.
    pub credited: usize,
    /// The index of the latest reply that settled a question.
    pub settled_by: Option<usize>,
    /// Whether all questions are settled.
    pub done: bool,
    /// Whether the task is done, with credit for at least half of its questions.
    pub earned: bool,
}

/// Judges the replies, in order. One that fits no question is passed over.
pub fn standing(task: &dyn Task, replies: &[Reply]) -> Standing {
    let mut now = Standing {
        total: task.count(),
        ..Standing::default()
    };
    let Some(last) = now.total.checked_sub(1) else {
        return now;
    };
    // The first reply to the open question, and what has happened at that question.
    let (mut first, mut helped, mut missed) = (0, false, false);
    for (at, reply) in replies.iter().enumerate() {
        let index = now.settled.min(last);
        helped |= matches!(reply, Reply::ShowMe | Reply::Given);
        if let Reply::Draft(draft) = reply {
            (now.ruling, now.draft) = (None, draft.clone());
        }
        let Ok(ruling) = task.rule(index, &replies[first..at], reply) else {
            continue;
        };
        match reply {
            Reply::ShowMe => now.draft.enter(&task.question(index).solution),
            _ => now.draft.enter(reply),
        }
        now.shown = helped;
        missed |= ruling.miss && task.counts_first_tries();
        if ruling.right && now.settled <= last {
            now.settled += 1;
            now.credited += usize::from(!helped && !missed);
            now.settled_by = Some(at);
            if now.settled <= last {
                (first, helped, missed) = (at + 1, false, false);
            }
        }
        now.ruling = Some(ruling);
    }
    now.done = now.settled == now.total;
    now.earned = now.done && 2 * now.credited >= now.total;
    now.question = Some(task.question(now.settled.min(last)));
    now.step = task.step(now.settled);
    now
}

/// A task that an author sets on a graph. Predictions and generated questions are tasks too.
#[derive(Clone)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(tag = "kind", content = "value", rename_all = "camelCase")
)]
pub enum SetTask {
    /// Draw paths within these limits.
    Draw(Goal, PathsWanted),
    /// Change the graph.
    Edit(GraphWanted),
    /// See each step from the first to the last of these.
    Watch([usize; 2]),
    /// Pick things in the picture, which has these paths.
    Pick(Picking, Vec<Vec<[i32; 2]>>),
}

impl Model {
    /// Where a task on this graph stands.
    pub fn standing(&self, task: &SetTask, replies: &[Reply]) -> Standing {
        match task {
            SetTask::Draw(goal, wanted) => standing(&drawing::Draw(self, *goal, wanted), replies),
            SetTask::Edit(wanted) => standing(wanted, replies),
            SetTask::Watch(steps) => standing(&watching::Watch(*steps), replies),
            SetTask::Pick(picking, paths) => {
                standing(&picking::PickAll(self, *picking, paths), replies)
            }
        }
    }
}
