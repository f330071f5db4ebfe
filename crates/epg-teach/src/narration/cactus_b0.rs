//! Algorithm 5.1, step by step.

use epg::Vertex;
use epg::internal::constructions::cactus_b0::{CactusB0, Event};
use epg_figure::State;

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::{labels, say};

// Lines of the pseudocode, then lists.
const REMOVE_TIP: usize = 1;
const REMOVE_LEAVES: usize = 2;
const FIND_SPINE: usize = 3;
const DRAW_SPINE: usize = 5;
const DRAW_LEAF: usize = 7;
const DRAW_TIP: usize = 9;

const TIPS: usize = 0;
const LEAVES: usize = 1;
const SPINE: usize = 2;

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
            (1, "move a corner of degree 2 to Δ̄"),
            (0, "move every leaf of the rest to Δ′"),
            (0, "what remains is a path: the spine"),
            (0, "for each spine vertex, in order"),
            (1, "draw it to overlap the previous one"),
            (0, "for each leaf in Δ′"),
            (1, "draw it on a free part of its neighbour"),
            (0, "for each vertex in Δ̄"),
            (1, "draw it where its two neighbours meet"),
        ],
        phases: &[(0, "Peel"), (4, "Spine"), (6, "Leaves"), (8, "Tips")],
        lists: &["Δ̄ (triangle tips)", "Δ′ (leaves)", "Spine"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::RemoveTip { tip, base: [a, b] } => {
                set_aside(tip, TIPS, teller);
                let sentence = say!(
                    "With no M{{_3}}, every triangle has a corner of degree 2. \
                     In triangle {tip}-{a}-{b} take {tip}, and set it aside.",
                    tip,
                    a,
                    b
                );
                Step::new(REMOVE_TIP, sentence)
            }
            Event::RemoveLeaves(leaves) => {
                leaves.iter().for_each(|&v| set_aside(v, LEAVES, teller));
                let sentence = match leaves[..] {
                    [leaf] => say!(
                        "What is left is a single edge. Set {leaf} aside as a leaf, and keep the \
                         other end.",
                        leaf
                    ),
                    _ => say!(
                        "There is no cycle now, so what is left is a tree. Set its {count} leaves \
                         aside.";
                        count = leaves.len()
                    ),
                };
                Step::new(REMOVE_LEAVES, sentence).about(leaves)
            }
            Event::FindSpine(spine) => {
                teller.push(SPINE, labels(&spine));
                let (first, last) = (spine[0], spine[spine.len() - 1]);
                let sentence = if first == last {
                    say!("Only {first} remains, so it is the whole spine.", first)
                } else {
                    say!(
                        "With no M{{_2}}, what remains cannot fork. It is a path, the spine, \
                         from {first} to {last}.",
                        first,
                        last
                    )
                };
                Step::new(FIND_SPINE, sentence).about(spine)
            }
            Event::DrawSpine {
                w,
                previous,
                has_leaves,
            } => draw_spine(w, previous, has_leaves),
            Event::DrawLeaf { leaf, w } => {
                put_back(leaf, LEAVES, teller);
                let sentence = say!(
                    "The leaf {leaf} hangs from {w}, so {leaf:#} takes a grid edge of {w:#} \
                     that no other path uses.",
                    leaf,
                    w
                );
                Step::new(DRAW_LEAF, sentence)
            }
            Event::DrawTip { tip, base: [a, b] } => {
                put_back(tip, TIPS, teller);
                let sentence = say!(
                    "{tip} is adjacent to {a} and {b} alone, so {tip:#} takes the grid edge \
                     that only {a:#} and {b:#} share.",
                    tip,
                    a,
                    b
                );
                Step::new(DRAW_TIP, sentence)
            }
        }
        .ending_round()
    }
}

fn draw_spine(w: Vertex, previous: Option<Vertex>, has_leaves: bool) -> Step {
    let sentence = match (previous, has_leaves) {
        (None, false) => say!(
            "{w} has no neighbours, so {w:#} is one grid edge of its own.",
            w
        ),
        (None, true) => say!(
            "{w:#} starts the spine, and keeps a free grid edge for each leaf at {w}.",
            w
        ),
        (Some(previous), false) => say!(
            "{w} follows {previous} on the spine, so {w:#} overlaps the end of {previous:#}.",
            w,
            previous
        ),
        (Some(previous), true) => say!(
            "{w} follows {previous} on the spine, so {w:#} overlaps the end of {previous:#}. \
             It keeps a free grid edge for each leaf at {w}.",
            w,
            previous
        ),
    };
    Step::new(DRAW_SPINE, sentence)
}

fn set_aside(v: Vertex, list: usize, teller: &mut Teller) {
    teller.set_state(v, State::SetAside);
    teller.insert(list, v, say!("{v}", v));
}

fn put_back(v: Vertex, list: usize, teller: &mut Teller) {
    teller.set_state(v, None);
    teller.remove(list, v);
}
