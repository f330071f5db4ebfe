//! The construction of Theorem 3.2, step by step.

use epg::Point;
use epg::internal::constructions::sun_b2m::{Event, SunB2m};
use epg_figure::Diagram;

use super::{Narrator, Script, Teller};
use crate::markup::{labels, say};
use crate::{Case, Step};

const CENTRE: usize = 0;
const EARS: usize = 1;

/// The sun with four ears, in which these roles play two central vertices and their ear.
#[rustfmt::skip]
macro_rules! sun {
    ($w:literal, $x:literal, $y:literal) => { Diagram::Graph(
        &[($w, [4, 3]), ($x, [4, 1]), ("", [2, 1]), ("", [2, 3]), ($y, [6, 2]), ("", [3, 0]), ("", [0, 2]), ("", [3, 4])],
        &[[0, 2], [1, 3]],
        &[([0, 1, 4], &[]), ([1, 2, 5], &[]), ([2, 3, 6], &[]), ([3, 0, 7], &[])],
    ) };
}

const NAME_CENTRE: Case = Case::new(
    0,
    "In this order every ear but one joins two vertices that follow one another, so their rows will lie side by side.",
    sun!("x", "", ""),
);

const NAME_EARS: Case = Case::new(
    1,
    "An ear has to meet two central paths and avoid the rest, so every central path needs a stretch of its own.",
    sun!("w", "x", "y"),
);

const W: (&str, &[Point]) = ("w", &[[0, 0], [0, 1], [6, 1]]);
const X: (&str, &[Point]) = ("x", &[[0, 0], [0, 3], [6, 3]]);

const FIRST_CENTRAL: Case = Case::new(
    3,
    "The column will make the centre a clique, and the row is where the two ears of {*x} can meet it alone.",
    Diagram::Paths(&[X], &[]),
);

const DRAW_CENTRAL: Case = Case::new(
    3,
    "All central paths use the lowest grid edge of the column, so they are all adjacent. No two use the same row.",
    Diagram::Paths(&[W, X], &[]),
);

const DRAW_EAR: Case = Case::new(
    5,
    "Going from one row to the next takes two bends. Each ear uses columns of its own, so no two ears meet.",
    Diagram::Paths(&[W, X, ("y", &[[2, 1], [3, 1], [3, 3], [5, 3]])], &[]),
);

#[rustfmt::skip]
const DRAW_LAST_EAR: Case = Case::new(
    6,
    "It only crosses the rows between, and crossing shares no grid edge. So two bends are enough for any number of rows.",
    Diagram::Paths(&[W, ("", &[[0, 0], [0, 2], [6, 2]]), X, ("y", &[[3, 1], [4, 1], [4, 3], [6, 3]])], &[]),
);

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = SunB2m;

    const SCRIPT: Script = Script {
        name: "Theorem 3.2",
        result: "n-sun: two bends, monotonic",
        argument: "Every sun has",
        pseudocode: &[
            (0, "list the central vertices round the rim"),
            (0, "find the ear {*y} of each two, {*w} and {*x}"),
            (0, "for each central vertex {*x}, in order"),
            (1, "go up the common column, then right"),
            (0, "for each ear {*y} but the last"),
            (1, "climb from the row of {*w} to that of {*x}"),
            (0, "the last climbs from the bottom row to the top"),
        ],
        phases: &[(0, "Name"), (2, "Centre"), (4, "Ears")],
        lists: &["Centre", "Ears"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Centre { centre } => {
                teller.push(CENTRE, labels(&centre));
                let x = centre[0];
                let sentence = say!(
                    "The {count} central vertices are all adjacent. List them round the rim, starting with {x}.",
                    x; count = centre.len()
                );
                return NAME_CENTRE.step(sentence, [("x", x)]).about(centre);
            }
            Event::Ears { ears, first_between: [w, x] } => {
                teller.push(EARS, labels(&ears));
                let y = ears[0];
                let sentence = say!(
                    "Each ear is adjacent to just two central vertices: the first, {y}, to {w} and {x}.",
                    y, w, x
                );
                NAME_EARS.step(sentence, [("y", y), ("w", w), ("x", x)]).about(ears)
            }
            Event::Central { x, below: None } => FIRST_CENTRAL.step(
                say!("{x:#} starts up a column, then turns right into a row of its own.", x),
                [("x", x)],
            ),
            Event::Central { x, below: Some(w) } => DRAW_CENTRAL.step(
                say!("{x:#} starts on the same grid edge as {w:#}, and turns right one row higher.", x, w),
                [("x", x), ("w", w)],
            ),
            Event::Ear { y, from: w, to: x } => DRAW_EAR.step(
                say!("The ear {y} runs along {w:#}, climbs one row, and runs along {x:#}.", y, w, x),
                [("y", y), ("w", w), ("x", x)],
            ),
            Event::LastEar { y, from: w, to: x } => DRAW_LAST_EAR.step(
                say!("The last ear, {y}, closes the rim: it climbs all the way from {w:#} to {x:#}.", y, w, x),
                [("y", y), ("w", w), ("x", x)],
            ),
        }
        .ending_round()
    }
}
