//! Algorithm 2.1, step by step. The paper's grey, green and red vertices are undrawn, waiting and
//! ticked off here, since the discs have colours of their own.

use epg::internal::constructions::outerplanar_b2m::{Event, OuterplanarB2m, Star};
use epg::{Point, Vertex};
use epg_figure::{Diagram, State};

use super::cases::{FIRST_PATH, retire, retiring};
use super::{Narrator, Script, Teller};
use crate::markup::{labels, say};
use crate::{Case, Step};

const LABELLING: usize = 0;
const WAITING: usize = 1;

#[rustfmt::skip]
const LABEL: Case = Case::new(
    0,
    "In this order, a nice labelling, edges nest like brackets and never interleave. So a new path only has to meet paths that are near it.",
    Diagram::Graph(
        &[("u", [0, 1]), ("", [1, 2]), ("", [3, 2]), ("", [4, 1]), ("", [3, 0]), ("", [1, 0])],
        &[[0, 1], [1, 2], [2, 3], [3, 4], [4, 5], [5, 0], [0, 2], [0, 4]],
        &[],
    ),
);

const START: Case = Case::new(
    1,
    "Every waiting vertex keeps a free region: a stretch that only its path uses, with empty grid below, where its neighbours will attach.",
    FIRST_PATH,
);

const V: (&str, &[Point]) = ("v", &[[0, 1], [4, 1], [4, 3]]);
const STAR: (&str, &[Point]) = ("v*", &[[5, 3], [9, 3]]);
const TWO_REGIONS: Diagram = Diagram::Paths(
    &[V, STAR],
    &[("v", [[0, 1], [4, 1]]), ("v*", [[5, 3], [9, 3]])],
);

const SELECT_ALONE: Case = Case::new(
    3,
    "Nothing else runs in that region or below it, so a path that is laid there meets only the paths that we choose.",
    TWO_REGIONS,
);

const SELECT: Case = Case::new(
    3,
    "Edges nest, so of all the other waiting vertices only {*v*} can be adjacent to a new neighbour, and only to the last one.",
    TWO_REGIONS,
);

const ROW: (&str, &[Point]) = ("v", &[[0, 2], [8, 2]]);
const SECOND: (&str, &[Point]) = ("u", &[[3, 1], [5, 1], [5, 2], [7, 2]]);

#[rustfmt::skip]
const CASE_A: Case = Case::new(
    5,
    "Running with {*v} makes the edge. The lower stretch is shared with nothing, so {*u} has a free region for its own turn.",
    Diagram::Paths(&[ROW, ("u", &[[0, 0], [3, 0], [3, 2], [6, 2]])], &[("u", [[0, 0], [3, 0]])]),
);

#[rustfmt::skip]
const CASE_B: Case = Case::new(
    6,
    "If {*u} and {*w} used the same grid edge of {*v}, they would be adjacent. Starting higher and further right keeps both regions free.",
    Diagram::Paths(&[ROW, ("w", &[[0, 0], [1, 0], [1, 2], [3, 2]]), SECOND], &[("u", [[3, 1], [5, 1]])]),
);

#[rustfmt::skip]
const CASE_C: Case = Case::new(
    7,
    "The three form a triangle, and one shared grid edge gives all its edges. {*w} grows straight on, so it gains no bend.",
    Diagram::Paths(&[ROW, ("w", &[[0, 0], [1, 0], [1, 2], [7, 2]]), SECOND], &[("u", [[3, 1], [5, 1]])]),
);

const BEFORE_LAST: (&str, &[Point]) = ("w", &[[0, 0], [1, 0], [1, 1], [4, 1]]);
const LAST_REGION: (&str, [Point; 2]) = ("u", [[4, 1], [7, 1]]);
const STOPPING_SHORT: Diagram = Diagram::Paths(
    &[V, STAR, BEFORE_LAST, ("u", &[[2, 1], [7, 1], [7, 2]])],
    &[LAST_REGION],
);

const CASE_D_ALONE: Case = Case::new(
    9,
    "The stretch beyond {*v} is shared with nothing, so it becomes the free region of {*u}, to the right of all the others.",
    STOPPING_SHORT,
);

const CASE_D: Case = Case::new(
    9,
    "Running with {*v*} would make a false edge. The stretch beyond {*v} is shared with nothing, and becomes the free region of {*u}.",
    STOPPING_SHORT,
);

#[rustfmt::skip]
const CASE_E: Case = Case::new(
    10,
    "The regions rise from left to right, so two bends always reach {*v*}. Only the start of its region is used, and the rest stays free.",
    Diagram::Paths(&[V, STAR, BEFORE_LAST, ("u", &[[2, 1], [7, 1], [7, 3], [8, 3]])], &[LAST_REGION]),
);

const RETIRE: [Case; 2] = retiring(11);

#[derive(Default)]
pub(super) struct Narration {
    /// Each vertex's place in the nice labelling, which orders those that wait.
    label: Vec<usize>,
}

impl Narrator for Narration {
    type Of = OuterplanarB2m;

    const SCRIPT: Script = Script {
        name: "Algorithm 2.1",
        result: "outerplanar: two bends, monotonic",
        argument: "The graph is outerplanar, so Algorithm 2.1 gives it",
        pseudocode: &[
            (0, "order the vertices round the outside"),
            (0, "draw the first, {*u}, straight; let it wait"),
            (0, "while some vertex waits"),
            (1, "take the first, {*v}; call the next {*v*}"),
            (1, "draw each new neighbour {*u} but the last:"),
            (2, "(a) the first climbs onto {*v}"),
            (2, "(b) no edge to the previous, {*w}: keep apart"),
            (2, "(c) an edge to {*w}: lengthen {*w} to meet {*u}"),
            (1, "the last, {*u}, runs along {*v} and past it:"),
            (2, "(d) no edge to {*v*}: stop short of it"),
            (2, "(e) an edge to {*v*}: climb onto it"),
            (1, "tick {*v} off; its new neighbours wait"),
        ],
        phases: &[(0, "Label"), (1, "Draw")],
        lists: &["Nice labelling", "Waiting"],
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
                let u = order[0];
                let sentence = say!(
                    "Walk round the outside of the graph from {u}, and list each vertex when it is first met.",
                    u
                );
                LABEL.step(sentence, [("u", u)]).ending_round()
            }
            Event::Start { u } => {
                self.let_wait(u, teller);
                let sentence = say!(
                    "{u} comes first, so {u:#} is a straight line. A ring shows that it waits for its turn.",
                    u
                );
                START.step(sentence, [("u", u)]).ending_round()
            }
            Event::Explore { v, star, grey } => explore(v, star, &grey),
            Event::First { v, u } => {
                self.let_wait(u, teller);
                let sentence = say!(
                    "Case (a): {u} is the first new neighbour of {v}, so {u:#} climbs from below and runs along {v:#}.",
                    v,
                    u
                );
                CASE_A.step(sentence, [("v", v), ("u", u)])
            }
            Event::Apart { v, u, previous: w } => {
                self.let_wait(u, teller);
                let sentence = say!(
                    "Case (b): {u} is not adjacent to the previous neighbour, {w}, so it climbs onto {v:#} after {w:#} has ended.",
                    v,
                    u,
                    w
                );
                CASE_B.step(sentence, [("v", v), ("u", u), ("w", w)])
            }
            Event::Overlap { v, u, previous: w } => {
                self.let_wait(u, teller);
                let sentence = say!(
                    "Case (c): {u} is adjacent to the previous neighbour, {w}, so it climbs onto {v:#} and {w:#} grows to meet it.",
                    v,
                    u,
                    w
                );
                CASE_C.step(sentence, [("v", v), ("u", u), ("w", w)])
            }
            Event::Last {
                v,
                u,
                overlapped,
                star,
            } => {
                self.let_wait(u, teller);
                last(v, u, overlapped, star)
            }
            Event::Retire { v, at_once } => {
                teller.set_state(v, State::Red);
                teller.remove(WAITING, self.label[v]);
                retire(&RETIRE, v, at_once)
            }
        }
    }
}

impl Narration {
    fn let_wait(&self, u: Vertex, teller: &mut Teller) {
        teller.set_state(u, State::Green);
        teller.insert(WAITING, self.label[u], say!("{u}", u));
    }
}

fn explore(v: Vertex, star: Option<Vertex>, new: &[Vertex]) -> Step {
    let neighbours = match *new {
        [u] => say!("Its one new neighbour, {u},", u),
        _ => format!("Its {} new neighbours", new.len()),
    };
    let coming = format!("{neighbours} will meet it in its free region.");
    match star {
        None => SELECT_ALONE.step(
            say!("It is the turn of {v}. {coming}", v; coming),
            [("v", v)],
        ),
        Some(star) => SELECT.step(
            say!("It is the turn of {v}, while {star} waits next. {coming}", v, star; coming),
            [("v", v), ("v*", star)],
        ),
    }
}

fn last(v: Vertex, u: Vertex, overlapped: Option<Vertex>, star: Star) -> Step {
    let along = match overlapped {
        None => say!("runs along {v:#}", v),
        Some(w) => say!("runs along {v:#} and its neighbour {w:#}", v, w),
    };
    let (case, star, sentence) = match star {
        Star::Reached(star) => (
            &CASE_E,
            Some(star),
            say!(
                "Case (e): the last neighbour, {u}, {along}, and climbs onto {star:#}, to which it is adjacent too.",
                u, star; along
            ),
        ),
        Star::Avoided(star) => (
            &CASE_D,
            Some(star),
            say!(
                "Case (d): the last neighbour, {u}, {along}, and stops short of {star:#}, to which it has no edge.",
                u, star; along
            ),
        ),
        Star::Absent => (
            &CASE_D_ALONE,
            None,
            say!("Case (d): the last neighbour, {u}, {along}, goes further, and turns up.", u; along),
        ),
    };
    let cast = [
        ("u", Some(u)),
        ("w", overlapped),
        ("v*", star),
        ("v", Some(v)),
    ];
    let roles = cast.into_iter().filter_map(|(role, v)| Some((role, v?)));
    let focus = roles.clone().map(|(_, v)| v).collect();
    case.step(sentence, roles).about(focus)
}
