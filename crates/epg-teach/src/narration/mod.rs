//! Turns each construction's events into steps. There is one module for each line of
//! `epg::with_constructions!`, under the same name; one that is missing is a compile error.

mod assignment;
mod cactus_b0;
mod cactus_b1m;
mod cases;
mod interval_b0;
mod maximal_b0;
mod maximal_b1;
mod outerplanar_b2m;
mod staircases;
mod sun_b2m;
mod teller;
mod treewidth2_b2m;

use epg::internal::constructions::{Construction, trace};
use epg::internal::structure::Structure;
use epg::{Algorithm, Error, Graph};

use crate::{Step, Story};
use teller::Teller;

/// How one construction is told. It may remember what earlier events said.
trait Narrator: Default {
    type Of: Construction;

    const SCRIPT: Script;

    /// The step for one event. Match without a wildcard, so that a new event must be told.
    fn narrate(&mut self, event: <Self::Of as Construction>::Event, teller: &mut Teller) -> Step;
}

/// What is said about a construction, whatever the graph.
pub(crate) struct Script {
    /// What a menu calls it.
    pub name: &'static str,
    /// Its class and its bends, in a few words.
    pub result: &'static str,
    /// Why it proves an upper bound: the start of a sentence that goes on "paths with …".
    pub argument: &'static str,
    /// The depth and the text of each line.
    pub pseudocode: &'static [(usize, &'static str)],
    /// The line at which each phase begins, from line 0 upwards, and its name in one word.
    pub phases: &'static [(usize, &'static str)],
    /// The titles of the lists that it keeps.
    pub lists: &'static [&'static str],
}

macro_rules! dispatch {
    ($($(#[$doc:meta])* $name:ident in $module:ident,)*) => {
        pub(crate) fn script(algorithm: Algorithm) -> &'static Script {
            match algorithm {
                $(Algorithm::$name => &<$module::Narration as Narrator>::SCRIPT,)*
            }
        }

        pub(crate) fn tell(
            graph: &Graph,
            structure: &Structure,
            algorithm: Algorithm,
        ) -> Result<Story, Error> {
            use epg::internal::constructions as all;
            match algorithm {
                $(Algorithm::$name => {
                    tell_by::<all::$module::$name, $module::Narration>(graph, structure, algorithm)
                })*
            }
        }
    };
}
epg::with_constructions!(dispatch);

fn tell_by<C: Construction, N: Narrator<Of = C>>(
    graph: &Graph,
    structure: &Structure,
    algorithm: Algorithm,
) -> Result<Story, Error> {
    const { assert!(N::SCRIPT.phases[0].0 == 0, "every line needs a phase") };
    let trace = trace::<C>(graph, structure).ok_or_else(|| Error::NotApplicable {
        algorithm,
        reason: C::DESCRIPTOR.class.why_not(graph, structure),
    })?;
    let mut narrator = N::default();
    let mut teller = Teller::new(graph.order(), N::SCRIPT.lists.len());
    let steps = trace.steps.into_iter().map(|step| {
        let told = narrator.narrate(step.event, &mut teller);
        Step {
            changes: step.changes,
            marks: teller.take_marks(),
            ..told
        }
    });
    Ok(Story {
        algorithm,
        order: graph.order(),
        steps: steps.collect(),
        paths: trace.paths,
    })
}
