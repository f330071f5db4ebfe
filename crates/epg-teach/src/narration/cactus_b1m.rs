//! Algorithm 5.2, step by step, with the words for grey, green and red of Algorithm 2.1.

use epg::Vertex;
use epg::internal::constructions::cactus_b1m::{CactusB1m, Event, Part};
use epg_figure::{Diagram, State};

use super::cases::{FIRST_PATH, retire, retiring};
use super::{Narrator, Script, Teller};
use crate::markup::say;
use crate::{Case, Markup, Step};

const WAITING: usize = 0;

const START: Case = Case::new(
    0,
    "Every waiting vertex keeps a free region: a stretch that only its path uses, with room on both sides for what hangs from it.",
    FIRST_PATH,
);

#[rustfmt::skip]
const SELECT: Case = Case::new(
    2,
    "In a cactus, the bridges and cycles at {*v} have nothing else in common, so they can be drawn side by side and never meet.",
    Diagram::Paths(&[
        ("v", &[[0, 0], [8, 0]]),
        ("…", &[[1, 0], [2, 0], [2, 2]]),
        ("…", &[[4, 0], [6, 0], [6, 2]]), ("…", &[[4, 0], [7, 0], [7, 2]]),
    ], &[("v", [[0, 0], [8, 0]])]),
);

#[rustfmt::skip]
const SELECT_UPRIGHT: Case = Case::new(
    2,
    "Swapping rows and columns changes no sharing and keeps paths monotonic, so the same drawings serve an upright region.",
    Diagram::Paths(&[
        ("v", &[[0, 0], [0, 4]]), ("…", &[[0, 0], [0, 1], [3, 1]]), ("…", &[[0, 2], [0, 3], [3, 3]]),
    ], &[("v", [[0, 0], [0, 4]])]),
);

#[rustfmt::skip]
const BRIDGE: Case = Case::new(
    4,
    "Running with {*v} makes the edge. The one bend then gives {*u} a stretch of its own, for whatever hangs from it.",
    Diagram::Paths(&[("v", &[[0, 0], [6, 0]]), ("u", &[[1, 0], [3, 0], [3, 3]])], &[("u", [[3, 1], [3, 3]])]),
);

/// The paths round a cycle through v, played by these roles.
#[rustfmt::skip]
macro_rules! cycle {
    ($a:literal, $b:literal) => { Diagram::Paths(&[
        ("v", &[[0, 0], [7, 0]]), ($a, &[[1, 0], [3, 0], [3, 3]]), ($b, &[[1, 0], [5, 0], [5, 3]]),
    ], &[]) };
    ($a:literal, $b:literal, $c:literal) => { Diagram::Paths(&[
        ("v", &[[0, 3], [6, 3]]), ($a, &[[1, 3], [3, 3], [3, 7]]),
        ($b, &[[3, 1], [3, 6], [5, 6]]), ($c, &[[3, 0], [3, 3], [5, 3]]),
    ], &[]) };
    ($a:literal, $b:literal, $c:literal, $d:literal, $e:literal) => { Diagram::Paths(&[
        ("v", &[[0, 0], [12, 0]]), ($a, &[[0, 0], [2, 0], [2, 5]]), ($b, &[[2, 1], [2, 3], [6, 3]]),
        ($c, &[[4, 3], [9, 3]]), ($d, &[[7, 3], [11, 3], [11, 5]]), ($e, &[[9, 0], [11, 0], [11, 6]]),
    ], &[]) };
}

const TRIANGLE_FIRST: Case = Case::new(
    6,
    "The stretch that {*u} shares with {*v} can take the third path too, and the bend gives {*u} a free region.",
    cycle!("u", "…"),
);
const TRIANGLE_LAST: Case = Case::new(
    6,
    "One shared grid edge gives all three edges. If {*u} turned where {*w} does, neither would have a stretch of its own.",
    cycle!("w", "u"),
);
const SQUARE_FIRST: Case = Case::new(
    7,
    "Four straight paths cannot close a cycle. Round one grid point they can: each pair of neighbours shares one of its four arms.",
    cycle!("u", "…", "…"),
);
const SQUARE_OPPOSITE: Case = Case::new(
    7,
    "{*u} and {*v} are opposite corners, and not adjacent. Crossing shares no grid edge, so {*u} can reach both sides of {*v}.",
    cycle!("w", "u", "…"),
);
const SQUARE_LAST: Case = Case::new(
    7,
    "It takes the two arms that the opposite corner does not use. Touching in a point shares no grid edge, so the cycle gets no chord.",
    cycle!("", "w", "u"),
);
const CYCLE_FIRST: Case = Case::new(
    8,
    "Only two vertices of the cycle are adjacent to {*v}, so the others have to be led away from its line.",
    cycle!("u", "…", "…", "…", "…"),
);
const CHAIN_FIRST: Case = Case::new(
    8,
    "On a parallel line the chain can be as long as the cycle needs, and never shares a grid edge with {*v}.",
    cycle!("w", "u", "…", "…", "…"),
);
const CHAIN: Case = Case::new(
    8,
    "Each link overlaps only the one before and the one after, and keeps its middle as a free region. It needs no bend.",
    cycle!("", "w", "u", "…", "…"),
);
const CHAIN_LAST: Case = Case::new(
    8,
    "Turning back towards {*v} would not be monotonic. So it turns away, and the last path will come across to meet it.",
    cycle!("", "", "w", "u", "…"),
);
const CYCLE_LAST: Case = Case::new(
    8,
    "One bend is enough to meet both neighbours, since {*w} has turned onto the line that leads away from {*v}.",
    cycle!("", "", "", "w", "u"),
);

const RETIRE: [Case; 2] = retiring(9);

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
            (0, "draw any vertex {*u} straight; let it wait"),
            (0, "while some vertex waits"),
            (1, "take one, {*v}, and build in its free region"),
            (1, "for each new neighbour {*u} on no cycle with {*v}"),
            (2, "(a) {*u} runs along {*v}, then turns off"),
            (1, "go round each new cycle, {*u} after {*w}:"),
            (2, "(b) length 3: overlap, then turn off"),
            (2, "(c) length 4: meet round one grid point"),
            (2, "(d) longer: leave {*v}, chain, come back"),
            (1, "tick {*v} off; the new vertices wait"),
        ],
        phases: &[(0, "Start"), (1, "Explore")],
        lists: &["Waiting"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Start { u } => {
                if !std::mem::replace(&mut self.begun, true) {
                    teller.set_all_grey();
                }
                let_wait(u, teller);
                let sentence = say!(
                    "Start with {u}, as a straight line. A ring shows that it waits for its turn.",
                    u
                );
                START.step(sentence, [("u", u)]).ending_round()
            }
            Event::Explore { v, vertical } => {
                let (case, region) = match vertical {
                    true => (&SELECT_UPRIGHT, "upright free region"),
                    false => (&SELECT, "free region"),
                };
                let sentence = say!(
                    "It is the turn of {v}. Each bridge and cycle that hangs from it gets a part of its {region}.",
                    v; region
                );
                case.step(sentence, [("v", v)])
            }
            Event::Draw { v, u, part } => {
                let_wait(u, teller);
                let (case, previous, sentence) = draw(v, u, part);
                let roles = [("v", v), ("u", u)].into_iter();
                case.step(sentence, roles.chain(previous.map(|w| ("w", w))))
            }
            Event::Retire { v, at_once } => {
                teller.set_state(v, State::Red);
                teller.pop_first(WAITING);
                retire(&RETIRE, v, at_once)
            }
        }
    }
}

fn let_wait(u: Vertex, teller: &mut Teller) {
    teller.set_state(u, State::Green);
    teller.push(WAITING, [say!("{u}", u)]);
}

/// The case, the vertex before `u` on its cycle, and the sentence.
#[rustfmt::skip]
fn draw(v: Vertex, u: Vertex, part: Part) -> (&'static Case, Option<Vertex>, Markup) {
    match part {
        Part::Bridge => (&BRIDGE, None, say!(
            "Case (a): the edge {v}-{u} is a bridge, on no cycle, so {u:#} runs along {v:#} and turns off.", v, u
        )),
        Part::TriangleFirst { next } => (&TRIANGLE_FIRST, None, say!(
            "Case (b): {v}-{u}-{next} is a triangle. First {u:#} runs along {v:#} and turns off.", v, u, next
        )),
        Part::TriangleLast { previous: w } => (&TRIANGLE_LAST, Some(w), say!(
            "Case (b): {u:#} runs along both {v:#} and {w:#}, which closes the triangle, and turns off later.", v, u, w
        )),
        Part::SquareFirst { rest } => (&SQUARE_FIRST, None, say!(
            "Case (c): {v}-{u}-{rest} is a cycle of length 4. First {u:#} runs along {v:#} and turns off.", v, u, rest
        )),
        Part::SquareOpposite { previous: w } => (&SQUARE_OPPOSITE, Some(w), say!(
            "Case (c): {u:#} runs along {w:#} and turns off. It only crosses {v:#}.", v, u, w
        )),
        Part::SquareLast { first, previous: w } => (&SQUARE_LAST, Some(w), say!(
            "Case (c): {u:#} runs along {w:#} and turns onto {v:#}, which closes the cycle. It only touches {first:#}.",
            v, u, first, w
        )),
        Part::CycleFirst { length } => (&CYCLE_FIRST, None, say!(
            "Case (d): {u} begins a cycle of length {length} through {v}, so {u:#} runs along {v:#} and turns off.",
            v, u; length
        )),
        Part::ChainFirst { previous: w } => (&CHAIN_FIRST, Some(w), say!(
            "Case (d): {u:#} runs along {w:#}, then turns to start a chain parallel to {v:#}.", v, u, w
        )),
        Part::Chain { previous: w } => (&CHAIN, Some(w), say!(
            "Case (d): {u} follows {w} round the cycle, so {u:#} overlaps the end of {w:#} and goes straight on.", u, w
        )),
        Part::ChainLast { previous: w, next } => (&CHAIN_LAST, Some(w), say!(
            "Case (d): {u:#} overlaps the end of {w:#} and turns, ready to meet {next}, the cycle's last vertex.", u, w, next
        )),
        Part::CycleLast { previous: w } => (&CYCLE_LAST, Some(w), say!(
            "Case (d): {u:#} runs along {v:#}, turns off, and runs along {w:#}, which closes the cycle.", v, u, w
        )),
    }
}
