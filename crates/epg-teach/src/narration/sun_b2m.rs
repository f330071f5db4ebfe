//! The construction of Theorem 3.2, step by step.

use epg::internal::constructions::sun_b2m::{Event, SunB2m};

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::{labels, say};

// Lines of the pseudocode, then lists.
const NAME_CENTRE: usize = 0;
const NAME_EARS: usize = 1;
const DRAW_CENTRAL: usize = 3;
const DRAW_EAR: usize = 5;
const DRAW_LAST_EAR: usize = 6;

const CENTRE: usize = 0;
const EARS: usize = 1;

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = SunB2m;

    const SCRIPT: Script = Script {
        name: "Theorem 3.2",
        result: "n-sun: two bends, monotonic",
        argument: "Every sun has",
        pseudocode: &[
            (0, "name the centre {*x}{_1} … {*x}{_n} round the rim"),
            (0, "name the ear after {*x}{_i} as {*y}{_i}"),
            (0, "for {*i} = 1 … {*n}"),
            (1, "{*x}{_i}: up the shared column, then right"),
            (0, "for {*i} = 1 … {*n} − 1"),
            (1, "{*y}{_i}: from the row of {*x}{_i} up to the next"),
            (
                0,
                "{*y}{_n}: from the row of {*x}{_1} up to that of {*x}{_n}",
            ),
        ],
        phases: &[(0, "Name"), (2, "Centre"), (4, "Ears")],
        lists: &["Centre", "Ears"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Centre { centre } => {
                teller.push(CENTRE, labels(&centre));
                let first = centre[0];
                let sentence = say!(
                    "The {count} central vertices are all adjacent to one another. \
                     List them as they come round the rim, starting with {first}.",
                    first; count = centre.len()
                );
                Step::new(NAME_CENTRE, sentence).about(centre)
            }
            Event::Ears {
                ears,
                first_between: [a, b],
            } => {
                teller.push(EARS, labels(&ears));
                let first = ears[0];
                let sentence = say!(
                    "Each ear is adjacent to just two central vertices that follow one another: \
                     the first, {first}, to {a} and {b}.",
                    first,
                    a,
                    b
                );
                Step::new(NAME_EARS, sentence).about(ears).ending_round()
            }
            Event::Central { x, below } => {
                let sentence = match below {
                    None => say!(
                        "{x:#} starts up the column that the whole centre will share, \
                         then turns right into a row of its own.",
                        x
                    ),
                    Some(below) => say!(
                        "{x:#} starts on the same grid edge as {below:#}, so it meets every central \
                         path, and turns right one row higher.",
                        x,
                        below
                    ),
                };
                Step::new(DRAW_CENTRAL, sentence).ending_round()
            }
            Event::Ear { y, from, to } => {
                let sentence = say!(
                    "The ear {y} is adjacent to {from} and {to}, so {y:#} runs along {from:#}, \
                     climbs one row, and runs along {to:#}.",
                    y,
                    from,
                    to
                );
                Step::new(DRAW_EAR, sentence).ending_round()
            }
            Event::LastEar { y, from, to } => {
                let sentence = say!(
                    "The last ear, {y}, closes the rim: {y:#} climbs from {from:#} to {to:#}. \
                     It only crosses the rows between, which makes no edge.",
                    y,
                    from,
                    to
                );
                Step::new(DRAW_LAST_EAR, sentence).ending_round()
            }
        }
    }
}
