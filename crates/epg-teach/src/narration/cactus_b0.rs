//! Algorithm 5.1, step by step.

use epg::Vertex;
use epg::internal::constructions::cactus_b0::{CactusB0, Event};
use epg_figure::{Diagram, State};

use super::{Narrator, Script, Teller};
use crate::markup::{labels, say};
use crate::{Case, Step};

const TIPS: usize = 0;
const LEAVES: usize = 1;
const SPINE: usize = 2;

#[rustfmt::skip]
const REMOVE_TIP: Case = Case::new(
    1,
    "If all three corners had further neighbours, they would form an M{_3}, which needs a bend. {*t} is easy to put back later.",
    Diagram::Graph(
        &[("t", [3, 2]), ("a", [2, 0]), ("b", [4, 0]), ("", [0, 0]), ("", [6, 0])],
        &[[1, 3], [2, 4]],
        &[([0, 1, 2], &[])],
    ),
);

#[rustfmt::skip]
const REMOVE_LEAVES: Case = Case::new(
    2,
    "A leaf has one neighbour, so it only needs a grid edge of that neighbour's path, and can be put back later.",
    Diagram::Graph(
        &[("", [1, 0]), ("", [3, 0]), ("", [5, 0]), ("…", [0, 2]), ("…", [2, 2]), ("…", [3, 2]), ("…", [6, 2])],
        &[[0, 1], [1, 2], [0, 3], [0, 4], [1, 5], [2, 6]],
        &[],
    ),
);

#[rustfmt::skip]
const FIND_SPINE: Case = Case::new(
    3,
    "A fork here, with a leaf beyond each of its three branches, would be an M{_2}, which needs a bend.",
    Diagram::Graph(&[("", [0, 0]), ("", [1, 0]), ("", [2, 0]), ("", [3, 0])], &[[0, 1], [1, 2], [2, 3]], &[]),
);

const DRAW_ALONE: Case = Case::new(
    5,
    "A path that shares no grid edge has no neighbour.",
    Diagram::Paths(&[("v", &[[0, 0], [3, 0]])], &[]),
);

#[rustfmt::skip]
const START_SPINE: Case = Case::new(
    5,
    "The leaves at {*v} are not adjacent to each other, so no two of them may use the same grid edge.",
    Diagram::Paths(&[("v", &[[0, 0], [6, 0]]), ("…", &[[0, 0], [2, 0]]), ("…", &[[2, 0], [4, 0]])], &[]),
);

#[rustfmt::skip]
const DRAW_SPINE: Case = Case::new(
    5,
    "Each spine path overlaps only the one before and the one after, so the spine gets its edges and no others.",
    Diagram::Paths(&[("w", &[[0, 0], [3, 0]]), ("v", &[[2, 0], [6, 0]]), ("…", &[[5, 0], [8, 0]])], &[]),
);

#[rustfmt::skip]
const DRAW_LEAF: Case = Case::new(
    7,
    "On any grid edge that {*v} shares already, {*u} would gain a second neighbour.",
    Diagram::Paths(&[("", &[[0, 0], [2, 0]]), ("v", &[[1, 0], [7, 0]]), ("u", &[[3, 0], [5, 0]]), ("", &[[6, 0], [8, 0]])], &[]),
);

#[rustfmt::skip]
const DRAW_TIP: Case = Case::new(
    9,
    "In a cactus an edge lies in one triangle at most, so no other tip wants this grid edge.",
    Diagram::Paths(&[("a", &[[0, 0], [4, 0]]), ("b", &[[2, 0], [6, 0]]), ("t", &[[2, 0], [4, 0]])], &[]),
);

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = CactusB0;

    const SCRIPT: Script = Script {
        name: "Algorithm 5.1",
        result: "MC-free cactus: no bends",
        argument: "This cactus has no long cycle, no M{_2} and no M{_3}, so Algorithm 5.1 lays out",
        pseudocode: &[
            (0, "while a triangle is left"),
            (1, "set aside a tip {*t}: a corner of degree 2"),
            (0, "set aside every leaf of the rest"),
            (0, "what remains is a path: the spine"),
            (0, "for each spine vertex {*v}, in order"),
            (1, "draw it to overlap the previous one, {*w}"),
            (0, "for each leaf {*u}"),
            (1, "draw it on a free part of its neighbour {*v}"),
            (0, "for each tip {*t}"),
            (1, "draw it where its neighbours {*a} and {*b} meet"),
        ],
        phases: &[(0, "Peel"), (4, "Spine"), (6, "Leaves"), (8, "Tips")],
        lists: &["Tips", "Leaves", "Spine"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::RemoveTip { tip: t, base: [a, b] } => {
                set_aside(t, TIPS, teller);
                let sentence = say!(
                    "In triangle {t}-{a}-{b}, the corner {t} has no other neighbour. Set this tip aside.",
                    t, a, b
                );
                REMOVE_TIP.step(sentence, [("t", t), ("a", a), ("b", b)])
            }
            Event::RemoveLeaves(leaves) => {
                leaves.iter().for_each(|&v| set_aside(v, LEAVES, teller));
                let sentence = match leaves[..] {
                    [leaf] => say!(
                        "What is left is a single edge. Set {leaf} aside as a leaf, and keep the other end.",
                        leaf
                    ),
                    _ => format!(
                        "There is no cycle now, so what is left is a tree. Set its {} leaves aside.",
                        leaves.len()
                    ),
                };
                REMOVE_LEAVES.step(sentence, []).about(leaves)
            }
            Event::FindSpine(spine) => {
                teller.push(SPINE, labels(&spine));
                let (first, last) = (spine[0], spine[spine.len() - 1]);
                let sentence = if first == last {
                    say!("Only {first} remains, so it is the whole spine.", first)
                } else {
                    say!("What remains does not fork. It is the spine, from {first} to {last}.", first, last)
                };
                FIND_SPINE.step(sentence, []).about(spine)
            }
            Event::DrawSpine { w: v, previous, has_leaves } => draw_spine(v, previous, has_leaves),
            Event::DrawLeaf { leaf: u, w: v } => {
                put_back(u, LEAVES, teller);
                let sentence = say!(
                    "The leaf {u} hangs from {v}, so {u:#} takes a grid edge of {v:#} that no other path uses.",
                    u, v
                );
                DRAW_LEAF.step(sentence, [("u", u), ("v", v)])
            }
            Event::DrawTip { tip: t, base: [a, b] } => {
                put_back(t, TIPS, teller);
                let sentence = say!(
                    "The tip {t} is adjacent to {a} and {b} alone, so it takes the grid edge that only they share.",
                    t, a, b
                );
                DRAW_TIP.step(sentence, [("t", t), ("a", a), ("b", b)])
            }
        }
        .ending_round()
    }
}

fn draw_spine(v: Vertex, previous: Option<Vertex>, has_leaves: bool) -> Step {
    let room = if has_leaves {
        ", and keeps a grid edge for each of its leaves"
    } else {
        ""
    };
    match previous {
        None if has_leaves => START_SPINE.step(say!("{v:#} starts the spine{room}.", v; room), [("v", v)]),
        None => DRAW_ALONE.step(
            say!("{v} has no neighbours, so {v:#} is one grid edge of its own.", v),
            [("v", v)],
        ),
        Some(w) => DRAW_SPINE.step(
            say!("{v} follows {w} on the spine, so it overlaps the end of {w:#}{room}.", v, w; room),
            [("v", v), ("w", w)],
        ),
    }
}

fn set_aside(v: Vertex, list: usize, teller: &mut Teller) {
    teller.set_state(v, State::SetAside);
    teller.insert(list, v, say!("{v}", v));
}

fn put_back(v: Vertex, list: usize, teller: &mut Teller) {
    teller.set_state(v, None);
    teller.remove(list, v);
}
