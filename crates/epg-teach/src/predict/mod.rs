//! Predict the step: questions before the steps of a run, and rulings on the replies.
//!
//! There is one module for each construction. It reads the run's events, and judges a reply by the
//! algorithm's own rule in the situation before the step, so every choice that the rule allows is right.

mod ask;
mod assignment;
mod cactus_b0;
mod cactus_b1m;
mod drawing;
mod interval_b0;
mod maximal_b0;
mod maximal_b1;
mod outerplanar_b2m;
mod staircases;
mod sun_b2m;
mod treewidth2_b2m;

use epg::Algorithm;
use epg::internal::constructions::{Construction, descriptor, trace};

use crate::task::protocol::{Question, Refusal, Reply, Ruling};
use crate::{Goal, Model, Story, Task};
use ask::{Ask, Run, Situation};

/// The most vertices of a graph whose steps can be predicted.
pub const MOST_PREDICTED: usize = 200;

/// A question, and when it is asked.
pub struct Stop {
    /// How many steps are done. The question is about the next.
    pub step: usize,
    /// What is asked.
    pub question: Question,
}

/// The questions about one run.
pub struct Predictions<'a> {
    model: &'a Model,
    story: Story,
    asks: Vec<(usize, Ask)>,
}

macro_rules! dispatch {
    ($($(#[$doc:meta])* $name:ident in $module:ident,)*) => {
        fn asks(run: &Run, algorithm: Algorithm) -> Vec<(usize, Ask)> {
            use epg::internal::constructions as all;
            match algorithm {
                $(Algorithm::$name => asks_by::<all::$module::$name>(run, $module::asks),)*
            }
        }
    };
}
epg::with_constructions!(dispatch);

/// The questions before an event, given the earlier ones.
type Asker<Event> = fn(&Run, &Event, &[Event]) -> Vec<Ask>;

fn asks_by<C: Construction>(run: &Run, asker: Asker<C::Event>) -> Vec<(usize, Ask)> {
    let steps = trace::<C>(&run.model.graph, &run.model.structure).map(|trace| trace.steps);
    let events: Vec<_> = steps.into_iter().flatten().map(|step| step.event).collect();
    let before = |(step, event)| {
        let asks = asker(run, event, &events[..step]);
        asks.into_iter().map(move |ask| (step, ask))
    };
    events.iter().enumerate().flat_map(before).collect()
}

impl<'a> Predictions<'a> {
    /// Runs a construction, and works out what to ask.
    ///
    /// # Errors
    /// The graph is too large, or the construction has no steps on it.
    pub fn new(model: &'a Model, algorithm: Algorithm) -> Result<Self, Refusal> {
        if model.graph.order() > MOST_PREDICTED {
            let reason = format!("steps can be predicted on up to {MOST_PREDICTED} vertices");
            return Err(Refusal(reason));
        }
        let story = Story::new(&model.graph, &model.structure, algorithm);
        let story = story.map_err(|error| Refusal(error.to_string()))?;
        let paths = story.paths.as_deref().unwrap_or_default();
        let asks = asks(&Run { model, paths }, algorithm);
        Ok(Self { model, story, asks })
    }

    /// Keeps only the questions about the steps after the first of these, up to the last.
    #[must_use]
    pub fn within(mut self, [first, last]: [usize; 2]) -> Self {
        self.asks.retain(|(step, _)| (first..last).contains(step));
        self
    }

    /// The questions, in the order in which they are asked. A step may have several, or none.
    pub fn stops(&self) -> Vec<Stop> {
        let stop = |(step, ask): &(usize, Ask)| Stop {
            step: *step,
            question: ask.question(self.model),
        };
        self.asks.iter().map(stop).collect()
    }

    /// Judges a reply to the question at this index of the stops.
    ///
    /// # Errors
    /// There is no such question, or the reply is not of the kind that it asks for.
    pub fn judge(&self, index: usize, reply: &Reply) -> Result<Ruling, Refusal> {
        let asked = self.asks.get(index).filter(|_| reply.suits(self.model));
        let (step, ask) = asked.ok_or_else(Refusal::misfit)?;
        let promise = descriptor(self.story.algorithm);
        let goal = Goal {
            max_bends: promise.max_bends,
            monotonic: promise.monotonic,
        };
        let situation = Situation {
            model: self.model,
            frame: self.story.frame(*step),
            finished: self.story.paths.as_deref().unwrap_or_default(),
            goal,
        };
        let finding = ask.judge(&situation, reply).ok_or_else(Refusal::misfit)?;
        Ok(finding.told(self.model, goal))
    }
}

impl Task for Predictions<'_> {
    fn count(&self) -> usize {
        self.asks.len()
    }

    fn question(&self, index: usize) -> Question {
        let ask = self.asks.get(index);
        ask.map_or_else(Question::default, |(_, ask)| ask.question(self.model))
    }

    fn step(&self, index: usize) -> Option<usize> {
        self.asks.get(index).map(|&(step, _)| step)
    }

    fn rule(&self, index: usize, _: &[Reply], reply: &Reply) -> Result<Ruling, Refusal> {
        match reply {
            Reply::ShowMe => self.judge(index, &self.question(index).solution),
            _ => self.judge(index, reply),
        }
    }

    fn counts_first_tries(&self) -> bool {
        true
    }
}
