//! Algorithm 4.2, step by step: the first part of `maximal_b1`'s pseudocode.

use epg::internal::constructions::assignment::{Assignment, Event};

use super::Teller;
use crate::markup::say;
use crate::{Markup, Step};

// Lines of the pseudocode, then a list.
const BEGIN: usize = 0;
const NEIGHBOURED: usize = 1;
const TOUCHING: usize = 2;
const REMAINING: usize = 3;
const FAIL: usize = 4;

const ASSIGNMENT: usize = 0;

pub(super) fn narrate(event: Event, teller: &mut Teller) -> Step {
    match event {
        Event::Begin { triangles } => Step {
            on_reduced: triangles > 0,
            ..Step::new(BEGIN, begin(triangles)).ending_round()
        },
        Event::Neighboured(served) => {
            let [(first, [a, c]), (second, [b, d])] = served.map(|one| serve(one, teller));
            let sentence = say!(
                "Phase 1: triangles {first} and {second} share an edge and need all their four \
                 paths. The first takes {a:#} and {c:#}, the second {b:#} and {d:#}.",
                first,
                second,
                a,
                b,
                c,
                d
            );
            at(NEIGHBOURED, served[0].face, sentence)
        }
        Event::Touching {
            served,
            lost,
            phase,
        } => {
            let (triangle, [b, c]) = serve(served, teller);
            let sentence = say!(
                "Phase {phase}: {lost:#} already bends in a triangle that touches {triangle}, \
                 which must therefore take {b:#} and {c:#}, at level {level}.",
                triangle, lost, b, c; phase, level = served.level
            );
            at(TOUCHING, served.face, sentence)
        }
        Event::Remaining(served) => {
            let (triangle, [b, c]) = serve(served, teller);
            let sentence = say!(
                "Phase 3: all three paths of triangle {triangle} are still free, \
                 so any two will do. It takes {b:#} and {c:#}, at level 0.",
                triangle,
                b,
                c
            );
            at(REMAINING, served.face, sentence)
        }
        Event::TwoLost {
            face,
            triangle,
            lost: [a, b],
        } => {
            let sentence = say!(
                "{a:#} and {b:#} already bend elsewhere, so triangle {triangle} is left without \
                 two free paths. The graph is not M-free, and one bend is not enough.",
                triangle,
                a,
                b
            );
            at(FAIL, face, sentence)
        }
        Event::Crowded {
            face,
            triangle,
            lost,
            neighbour,
        } => {
            let sentence = say!(
                "{lost:#} bends elsewhere, and the neighbouring triangle {neighbour} needs two \
                 paths too, so triangle {triangle} is left without two free paths: not M-free.",
                triangle,
                lost,
                neighbour
            );
            at(FAIL, face, sentence)
        }
    }
}

fn begin(triangles: usize) -> Markup {
    match triangles {
        0 => say!(
            "No triangle has three neighbours, so the reduced graph is empty and no path must bend."
        ),
        1 => say!(
            "The reduced graph is one triangle, the centre of an S{{_3}}. \
             Its paths must form a claw, in which two of the three bend."
        ),
        _ => format!(
            "Each of the {triangles} triangles of the reduced graph is the centre of an S{{_3}}, \
             so two of its paths must bend in a claw. No path may bend twice."
        ),
    }
}

/// Marks and lists an assignment. Gives its triangle and its two vertices.
fn serve(served: Assignment, teller: &mut Teller) -> ([usize; 3], [usize; 2]) {
    let (triangle, [a, b]) = (served.triangle, served.vertices);
    let entry =
        say!("{triangle}: {a:#}, {b:#} (level {level})", triangle, a, b; level = served.level);
    teller.assign(served);
    teller.push(ASSIGNMENT, [entry]);
    (triangle, [a, b])
}

/// A step about one face of the reduced graph.
fn at(line: usize, face: usize, sentence: Markup) -> Step {
    Step {
        on_reduced: true,
        ..Step::new(line, sentence).at_face(face).ending_round()
    }
}
