//! Endless exercises. An id names a set and a place in it, and gives the same exercise for good.

mod numbers;
mod obstruction;
mod structure;
mod version_1;

use epg::Graph;

use crate::task::protocol::{Finding, Question, Refusal, Reply, Ruling};
use crate::{Goal, Model, Task};

/// What an exercise asks for, with the answer that it claims where its recipe fixes that.
#[derive(Clone, Copy)]
pub enum Demand {
    /// Paths within these limits, or that there are none.
    Draw {
        /// The limits.
        goal: Goal,
        /// Whether they can be kept.
        possible: bool,
    },
    /// The bend number and the monotonic one.
    Numbers([usize; 2]),
    /// A minimal induced subgraph that has no paths within these limits.
    Obstruction(Goal),
    /// A node in each inner face, and the links between them.
    AlmostDual,
    /// The triangles of the reduced graph.
    Reduced,
}

/// A generated exercise.
pub struct Problem {
    /// The graph. Its vertices are labelled with letters, in order.
    pub model: Model,
    /// What to do with it.
    pub demand: Demand,
}

impl Problem {
    /// The exercise with an id such as `g1-draw-2-4711-3`: the generator's version, the topic, the
    /// level from 1 to 3, the set's seed, and the exercise's number from 1.
    ///
    /// # Errors
    /// No exercise has that id.
    pub fn new(id: &str) -> Result<Self, Refusal> {
        let unknown = || Refusal(format!("this version of EPG Lab has no exercise “{id}”"));
        let ["g1", topic, level, seed, number] = id.split('-').collect::<Vec<_>>()[..] else {
            return Err(unknown());
        };
        let [Ok(level), Ok(seed), Ok(number @ 1..)] = [level, seed, number].map(str::parse) else {
            return Err(unknown());
        };
        let (graph, demand) =
            version_1::generate(topic, level, seed, number).ok_or_else(unknown)?;
        let labels = labels(&graph);
        let model = Model::new(graph, labels, &[], None);
        Ok(Self { model, demand })
    }

    /// The labels of the vertices.
    pub fn labels(&self) -> Vec<String> {
        labels(&self.model.graph)
    }

    /// What is asked; `None` for drawing, which is a [`SetTask`](crate::SetTask).
    pub fn question(&self) -> Option<Question> {
        let model = &self.model;
        match self.demand {
            Demand::Draw { .. } => None,
            Demand::Numbers(answer) => Some(numbers::question(model, answer)),
            Demand::Obstruction(goal) => Some(obstruction::question(model, goal)),
            Demand::AlmostDual => Some(structure::dual_question(model)),
            Demand::Reduced => Some(structure::reduced_question(model)),
        }
    }

    /// A nudge. It depends only on what is asked, so it does not give the answer away.
    pub fn hint(&self) -> &'static str {
        match self.demand {
            Demand::Draw { goal, .. } => match (goal.max_bends, goal.monotonic) {
                (0, _) => {
                    "One row is enough. Start at one end of the graph. A hole with four or more \
                     sides, or three long arms, would make it impossible."
                }
                (1, false) => {
                    "Draw a cycle as the corners of a rectangle. A triangle with a triangle on each \
                     side must be a T, which uses up the bends of two of its paths."
                }
                (1, true) => {
                    "Let each new path run along its neighbour and then turn up or right. First look \
                     for a triangle with a triangle on each side: can its T climb?"
                }
                _ => {
                    "Start the paths of a central triangle on one column, and turn each right on a \
                     row of its own. Other paths can step from one row up to another."
                }
            },
            Demand::Numbers(_) => {
                "A cactus needs one bend at most, and none without a long cycle or three long arms. \
                 Among triangles, look for those with three neighbours: each needs two bends of its own."
            }
            Demand::Obstruction(goal) => match (goal.max_bends, goal.monotonic) {
                (0, _) => {
                    "Look for a cycle of four or more, three legs of two edges each, or a triangle \
                     with something on each corner or on each side."
                }
                (_, true) => "Look for a triangle with a triangle on each side.",
                (_, false) => {
                    "Find the triangles with three neighbours. Each needs two bends of its own: which \
                     of them together have too few corners?"
                }
            },
            Demand::AlmostDual => {
                "Each edge that lies between two inner faces gives one link. A common corner gives none."
            }
            Demand::Reduced => "A triangle counts when none of its sides lies on the outside.",
        }
    }

    /// Judges a reply to the question.
    ///
    /// # Errors
    /// The reply is not of the kind that is asked for.
    pub fn judge(&self, reply: &Reply) -> Result<Ruling, Refusal> {
        let model = &self.model;
        let finding: Finding = match (self.demand, reply) {
            _ if !reply.suits(model) => return Err(Refusal::misfit()),
            (Demand::Numbers(answer), Reply::Numbers(given)) => {
                let given = given[..].try_into().map_err(|_| Refusal::misfit())?;
                numbers::judge(model, answer, given)
            }
            (Demand::Obstruction(goal), Reply::Marks(marks)) => {
                obstruction::judge(model, goal, &marks.vertices)
            }
            (Demand::AlmostDual, Reply::Marks(marks)) => structure::judge_dual(model, marks),
            (Demand::Reduced, Reply::Marks(marks)) => structure::judge_reduced(model, &marks.faces),
            _ => return Err(Refusal::misfit()),
        };
        // The paths that these rulings show are right, and no outerplanar graph needs more than two bends.
        Ok(finding.told(model, version_1::free(2)))
    }
}

impl Task for Problem {
    fn question(&self, _: usize) -> Question {
        self.question().unwrap_or_default()
    }

    fn rule(&self, _: usize, _: &[Reply], reply: &Reply) -> Result<Ruling, Refusal> {
        match reply {
            Reply::ShowMe => self.judge(&self.question().unwrap_or_default().solution),
            _ => self.judge(reply),
        }
    }
}

fn labels(graph: &Graph) -> Vec<String> {
    ('a'..='z').take(graph.order()).map(String::from).collect()
}
