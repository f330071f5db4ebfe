//! Ladders and forks, step by step.

use std::collections::BTreeSet;

use epg::internal::constructions::treewidth2_b2m::{Event, Treewidth2B2m};
use epg::{Edge, Point, Vertex};
use epg_figure::{Diagram, State};

use super::{Narrator, Script, Teller};
use crate::markup::{list, say};
use crate::{Case, Markup, Step};

const ANCHORS: usize = 0;

const CORNERS: &[(&str, Point)] = &[("w", [2, 2]), ("u", [0, 0]), ("v", [4, 0])];
const REMOVAL: Diagram = Diagram::Graph(CORNERS, &[[0, 1], [0, 2], [1, 2]], &[]);

const PEEL: Case = Case::new(
    1,
    "The paths are drawn in reverse order, so when {*w} comes back, its anchors are the only paths that it may have to meet.",
    REMOVAL,
);

const FILL: Case = Case::new(
    2,
    "{*w} will need a place where {*u} and {*v} run close together. The fill edge makes them keep one, though they must not meet.",
    REMOVAL,
);

const FIRST: Case = Case::new(
    4,
    "From here on, each path keeps a site with each of its anchors: a ladder or a fork, where a later path can meet either or both.",
    Diagram::Paths(&[("w", &[[0, 0], [5, 0]])], &[]),
);

/// A ladder with this path on it.
macro_rules! ladder {
    ($path:expr) => {
        Diagram::Paths(
            &[
                ("u", &[[0, 0], [8, 0]]),
                ("v", &[[0, 4], [8, 4]]),
                ("w", &$path),
            ],
            &[],
        )
    };
}

/// A fork with this path on it.
macro_rules! fork {
    ($path:expr) => {
        Diagram::Paths(
            &[
                ("u", &[[0, 0], [10, 0]]),
                ("v", &[[0, 0], [4, 0], [4, 5]]),
                ("w", &$path),
            ],
            &[],
        )
    };
}

const LADDER_BOTH: Case = Case::new(
    6,
    "It takes only a slice, so the ladder can be used again. Each of its two bends is a new site: a fork with {*u}, and one with {*v}.",
    ladder!([[1, 0], [4, 0], [4, 4], [7, 4]]),
);
const LADDER_LOW: Case = Case::new(
    7,
    "Its last stretch lies alone between the two lines, and so forms a new ladder with each of them.",
    ladder!([[1, 0], [4, 0], [4, 2], [7, 2]]),
);
const LADDER_HIGH: Case = Case::new(
    7,
    "Its first stretch lies alone between the two lines, and so forms a new ladder with each of them.",
    ladder!([[1, 2], [4, 2], [4, 4], [7, 4]]),
);
const LADDER_NEITHER: Case = Case::new(
    8,
    "It meets nothing there, but forms a ladder with each line, for the later paths that will join it to them.",
    ladder!([[2, 2], [6, 2]]),
);
const FORK_BOTH: Case = Case::new(
    10,
    "The shared stretch gives both edges. The other two stretches run beside {*v} and {*u}, and form a new ladder with each.",
    fork!([[0, 0], [2, 0], [2, 3], [8, 3]]),
);
const FORK_HOST: Case = Case::new(
    11,
    "Beyond the fork only {*u} runs on the line. The next two stretches run beside {*v} and {*u}, and form a new ladder with each.",
    fork!([[5, 0], [7, 0], [7, 3], [10, 3]]),
);
const FORK_GUEST: Case = Case::new(
    12,
    "After its bend {*v} is alone. The next two stretches run beside {*u} and {*v}, and form a new ladder with each.",
    fork!([[4, 1], [4, 3], [8, 3], [8, 5]]),
);
const FORK_NEITHER: Case = Case::new(
    13,
    "It meets nothing, but its two stretches run beside {*u} and {*v}, and form a new ladder with each.",
    fork!([[6, 2], [9, 2], [9, 5]]),
);

#[derive(Default)]
pub(super) struct Narration {
    fill: BTreeSet<Edge>,
}

impl Narrator for Narration {
    type Of = Treewidth2B2m;

    const SCRIPT: Script = Script {
        name: "Ladders and forks",
        result: "treewidth at most 2: two bends, monotonic (ours, not peer reviewed)",
        argument: "The graph has treewidth at most 2, so ladders and forks give it",
        pseudocode: &[
            (0, "while a vertex {*w} has at most two neighbours"),
            (1, "remove it; they are its anchors"),
            (1, "if two are not joined, add a fill edge"),
            (0, "bring each {*w} back, the last first:"),
            (1, "no anchor: draw it straight"),
            (1, "on a ladder, where {*u} and {*v} run parallel:"),
            (2, "adjacent to both: cross from one to the other"),
            (2, "to one: run with it, and between the two"),
            (2, "to neither: run between the two"),
            (1, "on a fork, where {*v} turns off {*u}:"),
            (2, "to both: start where they run together"),
            (2, "to {*u}: start on it, past the fork"),
            (2, "to {*v}: start on it, past its bend"),
            (2, "to neither: lie in the fork's angle"),
        ],
        phases: &[(0, "Peel"), (3, "Draw")],
        lists: &["Anchors"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Peel {
                w,
                anchors,
                adjacent,
            } => self.peel(w, &anchors, adjacent, teller),
            Event::Draw {
                w,
                pair,
                meets,
                fork,
                turned,
            } => {
                teller.set_state(w, None);
                teller.pop_last(ANCHORS);
                let (case, mut sentence) = match pair {
                    [Some(u), Some(v)] if fork => on_fork(w, [u, v], meets),
                    _ => on_ladder(w, pair, meets),
                };
                if turned && pair.iter().all(Option::is_some) {
                    sentence += " The diagram is turned.";
                }
                let cast = ["w", "u", "v"].into_iter().zip([Some(w), pair[0], pair[1]]);
                case.step(sentence, cast.filter_map(|(role, v)| Some((role, v?))))
            }
        }
        .ending_round()
    }
}

impl Narration {
    fn peel(&mut self, w: Vertex, anchors: &[Vertex], adjacent: bool, teller: &mut Teller) -> Step {
        teller.set_state(w, State::Grey);
        teller.push(ANCHORS, [say!("{w}: {on}", w; on = if anchors.is_empty() { "none".into() } else { list(anchors) })]);
        anchors.iter().for_each(|&u| teller.point([w, u]));
        let (case, sentence) = match *anchors {
            [] => (
                &PEEL,
                say!(
                    "{w} is the last vertex of its component, and has no anchor.",
                    w
                ),
            ),
            [u] => (
                &PEEL,
                say!(
                    "Remove {w}, which has one neighbour left. An arrow points to this anchor, {u}.",
                    w,
                    u
                ),
            ),
            [u, v, ..] if !adjacent && self.fill.insert([u, v]) => {
                teller.fill([u, v]);
                (
                    &FILL,
                    say!(
                        "Remove {w}, and join the two neighbours that it has left, its anchors {u} and {v}, by a dotted fill edge.",
                        w,
                        u,
                        v
                    ),
                )
            }
            [u, v, ..] => (
                &PEEL,
                say!(
                    "Remove {w}. Its two neighbours left, the anchors {u} and {v}, are joined already.",
                    w,
                    u,
                    v
                ),
            ),
        };
        case.step(
            sentence,
            ["w", "u", "v"]
                .into_iter()
                .zip([w].into_iter().chain(anchors.iter().copied())),
        )
    }
}

#[rustfmt::skip]
fn on_ladder(w: Vertex, pair: [Option<Vertex>; 2], meets: [bool; 2]) -> (&'static Case, Markup) {
    let but = |other: Option<Vertex>| other.map_or_else(Markup::new, |v| say!(" but not to {v}", v));
    match (pair, meets) {
        ([None, None], _) => (&FIRST, say!("{w} comes back first, as a straight line.", w)),
        ([Some(u), Some(v)], [true, true]) => (&LADDER_BOTH, say!(
            "{w} is adjacent to both lines of a ladder, so it runs along {u:#}, crosses over, and runs along {v:#}.", w, u, v
        )),
        ([Some(u), v], [true, _]) => (&LADDER_LOW, say!(
            "{w} is adjacent to {u}{but}, so it runs along {u:#}, turns off, and goes on beside it.", w, u; but = but(v)
        )),
        ([u, Some(v)], [_, true]) => (&LADDER_HIGH, say!(
            "{w} is adjacent to {v}{but}, so it starts beside {v:#}, turns, and runs along it.", w, v; but = but(u)
        )),
        _ => (&LADDER_NEITHER, say!(
            "{w} has no drawn neighbour, only fill edges, so it lies straight beside {them}.",
            w; them = list(&Vec::from_iter(pair.into_iter().flatten()))
        )),
    }
}

#[rustfmt::skip]
fn on_fork(w: Vertex, [u, v]: [Vertex; 2], meets: [bool; 2]) -> (&'static Case, Markup) {
    match meets {
        [true, true] => (&FORK_BOTH, say!(
            "{w} is adjacent to both paths of a fork, so it starts where {u:#} and {v:#} run together, and bends twice.", w, u, v
        )),
        [true, false] => (&FORK_HOST, say!(
            "{w} is adjacent to {u} but not to {v}, so it starts on {u:#} past their fork, and bends twice.", w, u, v
        )),
        [false, true] => (&FORK_GUEST, say!(
            "{w} is adjacent to {v} but not to {u}, so it starts on {v:#} past their fork, and bends twice.", w, u, v
        )),
        [false, false] => (&FORK_NEITHER, say!(
            "{w} has no drawn neighbour, only fill edges, so it lies in the angle where {v:#} turns off {u:#}.", w, u, v
        )),
    }
}
