//! Algorithm 5.2, step by step.

use epg::Vertex;
use epg::internal::constructions::cactus_b1m::{CactusB1m, Event, Part};
use epg_figure::State;

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::say;

// Lines of the pseudocode, then lists.
const START: usize = 0;
const SELECT: usize = 2;
const BRIDGE: usize = 4;
const TRIANGLE: usize = 6;
const SQUARE: usize = 7;
const LONG_CYCLE: usize = 8;
const RETIRE: usize = 9;

const GREEN_LIST: usize = 0;

#[derive(Default)]
pub(super) struct Narration {
    /// Whether an earlier component has been started.
    begun: bool,
}

impl Narrator for Narration {
    type Of = CactusB1m;

    const SCRIPT: Script = Script {
        name: "Algorithm 5.2",
        result: "cactus: one bend, monotonic",
        argument: "The graph is a cactus, so Algorithm 5.2 gives it",
        pseudocode: &[
            (0, "draw one vertex straight; it is green"),
            (0, "while some vertex is green"),
            (1, "take a green {*v}; build in its free region"),
            (1, "for each bridge to a grey vertex"),
            (2, "(a) run along {*P}{_v}, then turn off"),
            (1, "for each grey cycle through {*v}"),
            (2, "(b) length 3: overlap, then turn off"),
            (2, "(c) length 4: meet at one grid point"),
            (2, "(d) longer: leave {*P}{_v}, chain, come back"),
            (1, "{*v} turns red"),
        ],
        phases: &[(0, "Start"), (1, "Explore")],
        lists: &["Green list"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Start { u } => {
                if !std::mem::replace(&mut self.begun, true) {
                    teller.set_all_grey();
                }
                turn_green(u, teller);
                let sentence = say!(
                    "Start with {u}: {u:#} is a straight line, all of it free, and {u} turns green. \
                     Grey vertices have no path yet.",
                    u
                );
                Step::new(START, sentence).ending_round()
            }
            Event::Explore { v, vertical } => {
                let sentence = if vertical {
                    say!(
                        "Explore {v}. The free region of {v:#} is vertical, so what hangs from {v} \
                         is drawn as in Fig. 11 with rows and columns swapped.",
                        v
                    )
                } else {
                    say!(
                        "Explore {v}. Each bridge and cycle that hangs from it gets its own part \
                         of the free region of {v:#}, as in Fig. 11.",
                        v
                    )
                };
                Step::new(SELECT, sentence)
            }
            Event::Draw { v, u, part } => {
                turn_green(u, teller);
                Step::new(line(part), sentence(v, u, part))
            }
            Event::Retire { v, at_once } => {
                teller.set_state(v, State::Red);
                teller.pop_first(GREEN_LIST);
                let sentence = if at_once {
                    say!(
                        "{v} is next in the green list, but it has no grey neighbour, so it turns \
                         red at once.",
                        v
                    )
                } else {
                    say!(
                        "All neighbours of {v} have their paths, so {v} turns red. \
                         No later path will share a grid edge with {v:#}.",
                        v
                    )
                };
                Step::new(RETIRE, sentence).ending_round()
            }
        }
    }
}

fn turn_green(u: Vertex, teller: &mut Teller) {
    teller.set_state(u, State::Green);
    teller.push(GREEN_LIST, [say!("{u}", u)]);
}

fn line(part: Part) -> usize {
    match part {
        Part::Bridge => BRIDGE,
        Part::TriangleFirst { .. } | Part::TriangleLast { .. } => TRIANGLE,
        Part::SquareFirst { .. } | Part::SquareOpposite { .. } | Part::SquareLast { .. } => SQUARE,
        Part::CycleFirst { .. }
        | Part::ChainFirst { .. }
        | Part::Chain { .. }
        | Part::ChainLast { .. }
        | Part::CycleLast { .. } => LONG_CYCLE,
    }
}

fn sentence(v: Vertex, u: Vertex, part: Part) -> String {
    match part {
        Part::Bridge => say!(
            "Case (a): the edge {v}-{u} is on no cycle, so {u:#} runs along {v:#} \
             and turns off into a free region of its own.",
            v,
            u
        ),
        Part::TriangleFirst { next } => say!(
            "Case (b): {v}-{u}-{next} is a triangle. First {u:#} runs along {v:#} \
             and turns off into a free region of its own.",
            v,
            u,
            next
        ),
        Part::TriangleLast { previous } => say!(
            "Case (b): {u:#} shares a grid edge with both {v:#} and {previous:#}, which closes \
             the triangle, and turns off a little later.",
            v,
            u,
            previous
        ),
        Part::SquareFirst { rest } => say!(
            "Case (c): {v}-{u}-{rest} is a cycle of length 4. First {u:#} runs along {v:#} \
             and turns off; the whole cycle will meet at that bend.",
            v,
            u,
            rest
        ),
        Part::SquareOpposite { previous } => say!(
            "Case (c): {u:#} runs along {previous:#} and turns off. It only crosses {v:#}, \
             as it must, since {u} and {v} are not adjacent.",
            v,
            u,
            previous
        ),
        Part::SquareLast { first, previous } => say!(
            "Case (c): {u:#} runs along {previous:#} and turns onto {v:#}, which closes the \
             cycle. It touches {first:#} in a single point, which makes no edge.",
            v,
            u,
            first,
            previous
        ),
        Part::CycleFirst { length } => say!(
            "Case (d): {u} begins a cycle of length {length} through {v}. \
             {u:#} runs along {v:#} and turns off, to carry a chain of paths.",
            v, u; length
        ),
        Part::ChainFirst { previous } => say!(
            "Case (d): {u:#} runs along {previous:#}, then turns to start the chain \
             parallel to {v:#}, which it must not meet.",
            v,
            u,
            previous
        ),
        Part::Chain { previous } => say!(
            "Case (d): {u} follows {previous} round the cycle, so {u:#} overlaps the end \
             of {previous:#} and carries the chain straight on.",
            u,
            previous
        ),
        Part::ChainLast { previous, next } => say!(
            "Case (d): {u:#} overlaps the end of {previous:#} and turns, \
             ready to meet the path of {next}, the cycle's last vertex.",
            u,
            previous,
            next
        ),
        Part::CycleLast { previous } => say!(
            "Case (d): {u:#} runs along {v:#}, turns off, and runs along {previous:#}, \
             which closes the cycle.",
            v,
            u,
            previous
        ),
    }
}
