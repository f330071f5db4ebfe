//! Algorithm 2.1, step by step.

use epg::Vertex;
use epg::internal::constructions::outerplanar_b2m::{Event, OuterplanarB2m, Star};
use epg_figure::State;

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::{labels, say};

// Lines of the pseudocode, then lists.
const LABEL: usize = 0;
const START: usize = 1;
const SELECT: usize = 3;
const CASE_A: usize = 5;
const CASE_B: usize = 6;
const CASE_C: usize = 7;
const CASE_D: usize = 9;
const CASE_E: usize = 10;
const RETIRE: usize = 11;

const LABELLING: usize = 0;
const GREEN_LIST: usize = 1;

#[derive(Default)]
pub(super) struct Narration {
    /// Each vertex's place in the nice labelling, which orders the green list.
    label: Vec<usize>,
}

impl Narrator for Narration {
    type Of = OuterplanarB2m;

    const SCRIPT: Script = Script {
        name: "Algorithm 2.1",
        result: "outerplanar: two bends, monotonic",
        argument: "The graph is outerplanar, so Algorithm 2.1 gives it",
        pseudocode: &[
            (0, "order the vertices by a nice labelling"),
            (0, "draw the first one straight; it is green"),
            (0, "while some vertex is green"),
            (1, "{*v}, {*v}* := the first two green vertices"),
            (1, "for its grey neighbours but the last"),
            (2, "(a) the first: climb onto {*P}{_v}"),
            (2, "(b) no edge to the previous: stay apart"),
            (2, "(c) edge to the previous: overlap it"),
            (1, "the last one runs along {*P}{_v} and past it"),
            (2, "(d) no edge to {*v}*: stop short of {*P}{_v*}"),
            (2, "(e) edge to {*v}*: climb onto {*P}{_v*}"),
            (1, "{*v} turns red"),
        ],
        phases: &[(0, "Label"), (1, "Draw")],
        lists: &["Nice labelling", "Green list"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Labelled { order } => {
                self.label = vec![0; order.len()];
                for (label, &v) in order.iter().enumerate() {
                    self.label[v] = label;
                }
                teller.set_all_grey();
                teller.push(LABELLING, labels(&order));
                let first = order[0];
                let sentence = say!(
                    "Walk round the outer face from {first}, listing each vertex when first met. \
                     In this nice labelling no two edges interleave. All vertices start grey.",
                    first
                );
                Step::new(LABEL, sentence).ending_round()
            }
            Event::Start { u } => {
                self.turn_green(u, teller);
                let sentence = say!(
                    "{u} comes first in its component, so {u:#} is a straight line. \
                     All of it is free for the neighbours, and {u} turns green.",
                    u
                );
                Step::new(START, sentence).ending_round()
            }
            Event::Explore { v, star, grey } => explore(v, star, &grey),
            Event::First { v, u } => {
                self.turn_green(u, teller);
                let sentence = say!(
                    "Case (a): {u} is the first grey neighbour of {v}, so {u:#} climbs from below \
                     and runs along {v:#}. Its lower segment stays free.",
                    v,
                    u
                );
                Step::new(CASE_A, sentence)
            }
            Event::Apart { v, u, previous } => {
                self.turn_green(u, teller);
                let sentence = say!(
                    "Case (b): {u} is not adjacent to the previous neighbour, {previous}, \
                     so {u:#} climbs onto {v:#} only after {previous:#} has ended.",
                    v,
                    u,
                    previous
                );
                Step::new(CASE_B, sentence)
            }
            Event::Overlap { v, u, previous } => {
                self.turn_green(u, teller);
                let sentence = say!(
                    "Case (c): {u} is adjacent to the previous neighbour, {previous}, \
                     so {u:#} climbs onto {v:#} and {previous:#} grows until they overlap.",
                    v,
                    u,
                    previous
                );
                Step::new(CASE_C, sentence)
            }
            Event::Last {
                v,
                u,
                overlapped,
                star,
            } => {
                self.turn_green(u, teller);
                last(v, u, overlapped, star)
            }
            Event::Retire { v, at_once } => {
                teller.set_state(v, State::Red);
                teller.remove(GREEN_LIST, self.label[v]);
                let sentence = if at_once {
                    say!(
                        "{v} is first in the green list, but all its neighbours have their paths \
                         already, so it turns red at once.",
                        v
                    )
                } else {
                    say!(
                        "Every edge at {v} is now a shared grid edge, so {v} turns red and leaves \
                         the green list. Its region is not needed again.",
                        v
                    )
                };
                Step::new(RETIRE, sentence).ending_round()
            }
        }
    }
}

impl Narration {
    fn turn_green(&self, u: Vertex, teller: &mut Teller) {
        teller.set_state(u, State::Green);
        teller.insert(GREEN_LIST, self.label[u], say!("{u}", u));
    }
}

fn explore(v: Vertex, star: Option<Vertex>, grey: &[Vertex]) -> Step {
    let count = grey.len();
    let sentence = match (grey, star) {
        (&[u], None) => say!(
            "Explore {v}, the only green vertex. Its one grey neighbour, {u}, \
             will meet {v:#} in the free region.",
            v,
            u
        ),
        (&[u], Some(star)) => say!(
            "Explore {v}, the first green vertex; the next, {{*v}}*, is {star}. \
             The one grey neighbour, {u}, will meet {v:#} in the free region.",
            v,
            u,
            star
        ),
        (_, None) => say!(
            "Explore {v}, the only green vertex. Its {count} grey neighbours \
             will meet {v:#} in the free region, in label order.",
            v; count
        ),
        (_, Some(star)) => say!(
            "Explore {v}, the first green vertex; the next, {{*v}}*, is {star}. The {count} grey \
             neighbours of {v} will meet {v:#} in the free region, in label order.",
            v, star; count
        ),
    };
    Step::new(SELECT, sentence)
}

fn last(v: Vertex, u: Vertex, overlapped: Option<Vertex>, star: Star) -> Step {
    let sentence = match (star, overlapped) {
        (Star::Reached(star), None) => say!(
            "Case (e): the last neighbour, {u}, is adjacent to the next green vertex, {star}, \
             so {u:#} runs along {v:#}, past it, and climbs onto {star:#}.",
            v,
            u,
            star
        ),
        (Star::Reached(star), Some(previous)) => say!(
            "Case (e): the last neighbour, {u}, is adjacent to {previous} and to the next green \
             vertex, {star}, so {u:#} overlaps {previous:#} on {v:#}, runs on, and climbs onto \
             {star:#}.",
            v,
            u,
            star,
            previous
        ),
        (Star::Avoided(star), None) => say!(
            "Case (d): the last neighbour, {u}, is not adjacent to the next green vertex, {star}, \
             so {u:#} runs along {v:#}, past it, and stops short of {star:#}.",
            v,
            u,
            star
        ),
        (Star::Avoided(star), Some(previous)) => say!(
            "Case (d): the last neighbour, {u}, is adjacent to {previous} but not to the next green \
             vertex, {star}, so {u:#} overlaps {previous:#} on {v:#}, runs on, and stops short of \
             {star:#}.",
            v,
            u,
            star,
            previous
        ),
        (Star::Absent, None) => say!(
            "Case (d): {u} is the last neighbour and there is no {{*v}}* to reach, \
             so {u:#} runs along {v:#}, past it to a free stretch, and turns up.",
            v,
            u
        ),
        (Star::Absent, Some(previous)) => say!(
            "Case (d): the last neighbour, {u}, is adjacent to {previous} and there is no {{*v}}* to \
             reach, so {u:#} overlaps {previous:#} on {v:#}, runs on to a free stretch, and turns up.",
            v,
            u,
            previous
        ),
    };
    match star {
        Star::Reached(_) => Step::new(CASE_E, sentence),
        Star::Avoided(_) | Star::Absent => Step::new(CASE_D, sentence),
    }
}
