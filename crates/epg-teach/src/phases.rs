//! The phases of a run, which the scrubber marks.

use crate::narration::script;
use crate::playback::Origin;
use crate::{Playback, Story};

/// Some algorithms go through their phases once for each component. More marks than this would
/// only be clutter.
const MOST_PHASES: usize = 8;

/// Consecutive steps with one purpose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, tsify::Tsify))]
pub struct Phase {
    /// What the scrubber calls it.
    pub name: &'static str,
    /// How many steps are done when it is complete.
    pub end: usize,
}

/// The phases of steps that have these names.
fn runs(names: impl Iterator<Item = &'static str>) -> Vec<Phase> {
    let mut phases: Vec<Phase> = Vec::new();
    for (name, end) in names.zip(1..) {
        phases.pop_if(|last| last.name == name);
        phases.push(Phase { name, end });
    }
    phases
}

fn phases_of(story: &Story) -> Vec<Phase> {
    let starts = script(story.algorithm).phases;
    let phases = runs(story.steps.iter().map(|step| {
        let begun = starts.iter().rfind(|&&(line, _)| line <= step.line);
        begun.map_or("", |&(_, name)| name)
    }));
    if phases.len() <= MOST_PHASES {
        return phases;
    }
    vec![Phase {
        name: "Each component",
        end: story.steps.len(),
    }]
}

impl Playback {
    /// Every step is in exactly one of these, and none is empty.
    pub(crate) fn phases(&self) -> Vec<Phase> {
        let mut phases = match (&self.origin, self.own_steps()) {
            (Origin::Story(story), _) => phases_of(story),
            (Origin::Proof(proof), _) => runs(proof.slides.iter().map(|slide| slide.phase)),
            (_, 0) => Vec::new(),
            (_, end) => vec![Phase { name: "Draw", end }],
        };
        phases.extend(self.tight.as_ref().map(|_| Phase {
            name: "Tighten",
            end: self.step_count(),
        }));
        phases
    }
}
