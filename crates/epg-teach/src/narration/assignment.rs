//! Algorithm 4.2, step by step: the first part of `maximal_b1`'s pseudocode.

use epg::Point;
use epg::internal::constructions::assignment::{Assignment, Event};
use epg_figure::Diagram;

use super::Teller;
use super::maximal_b0::STRIP;
use crate::markup::say;
use crate::proofs::ProofLink;
use crate::{Case, Step};

const ASSIGNMENT: usize = 0;

const NO_CENTRE: Case = Case::new(
    0,
    "Only a triangle with a neighbour on all three sides forces paths to bend.",
    STRIP,
);

#[rustfmt::skip]
const BEGIN: Case = Case::new(
    0,
    "Such a triangle is the centre of an S{_3}, so its paths form a claw, in which two of them bend. No path may bend twice.",
    Diagram::Paths(&[("", &[[0, 2], [4, 2]]), ("", &[[0, 2], [2, 2], [2, 0]]), ("", &[[4, 2], [2, 2], [2, 0]])], &[]),
).leaning_on(ProofLink::WHY_A_CLAW);

#[rustfmt::skip]
const NEIGHBOURED: Case = Case::new(
    1,
    "They need four bends and have four paths, so all are spent. Strokes show which bend where; L0 marks a start.",
    Diagram::Graph(
        &[("a", [2, 2]), ("b", [2, 0]), ("c", [0, 1]), ("d", [4, 1])],
        &[],
        &[([0, 1, 2], &[0, 2]), ([0, 1, 3], &[1, 3])],
    ),
);

/// The triangle a, b, c, and the other corners of one that touches it at a.
const BOW_TIE: &[(&str, Point)] = &[
    ("a", [2, 1]),
    ("b", [4, 2]),
    ("c", [4, 0]),
    ("", [0, 2]),
    ("", [0, 0]),
];

const TOUCHING: Case = Case::new(
    2,
    "{*a} cannot bend twice, so there is no choice. The level, L, counts the touching triangles that have forced this one.",
    Diagram::Graph(BOW_TIE, &[], &[([0, 3, 4], &[0, 3]), ([0, 1, 2], &[1, 2])]),
);

#[rustfmt::skip]
const REMAINING: Case = Case::new(
    3,
    "The triangles round it only touch at corners and close no ring, so each will lose one path at most, and keep two.",
    Diagram::Graph(&[("a", [0, 1]), ("b", [2, 2]), ("c", [2, 0])], &[], &[([0, 1, 2], &[1, 2])]),
);

#[rustfmt::skip]
const TWO_LOST: Case = Case::new(
    4,
    "Every bend that led here was forced, so the graph is not M-free: some path has to bend twice.",
    Diagram::Graph(
        &[("a", [2, 0]), ("b", [4, 0]), ("c", [3, 2]), ("", [0, 0]), ("", [1, 2]), ("", [6, 0]), ("", [5, 2])],
        &[],
        &[([0, 3, 4], &[0, 3]), ([1, 5, 6], &[1, 5]), ([0, 1, 2], &[])],
    ),
).leaning_on(ProofLink::SEE_THE_COUNT);

#[rustfmt::skip]
const CROWDED: Case = Case::new(
    4,
    "The two need four paths and have three, so the graph is not M-free: some path has to bend twice.",
    Diagram::Graph(
        &[("a", [2, 1]), ("", [4, 2]), ("", [4, 0]), ("", [0, 2]), ("", [0, 0]), ("", [6, 1])],
        &[],
        &[([0, 3, 4], &[0, 3]), ([0, 1, 2], &[]), ([1, 2, 5], &[])],
    ),
).leaning_on(ProofLink::SEE_THE_COUNT);

pub(super) fn narrate(event: Event, teller: &mut Teller) -> Step {
    match event {
        Event::Begin { triangles } => Step {
            on_reduced: triangles > 0,
            ..begin(triangles).ending_round()
        },
        Event::Neighboured(served) => {
            let [(first, [a, c]), (second, [b, d])] = served.map(|one| serve(one, teller));
            let sentence = say!(
                "Phase 1: triangles {first} and {second} share an edge. {a:#} and {c:#} bend in the first, {b:#} and {d:#} in the second.",
                first,
                second,
                a,
                b,
                c,
                d
            );
            let roles = [("a", a), ("b", b), ("c", c), ("d", d)];
            at(served[0].face, NEIGHBOURED.step(sentence, roles))
        }
        Event::Touching {
            served,
            lost: a,
            phase,
        } => {
            let (triangle, [b, c]) = serve(served, teller);
            let sentence = say!(
                "Phase {phase}: {a:#} already bends elsewhere, so triangle {triangle} takes {b:#} and {c:#}, at level {level}.",
                triangle, a, b, c; phase, level = served.level
            );
            at(
                served.face,
                TOUCHING.step(sentence, [("a", a), ("b", b), ("c", c)]),
            )
        }
        Event::Remaining(served) => {
            let (triangle, [b, c]) = serve(served, teller);
            let sentence = say!(
                "Phase 3: all three paths of triangle {triangle} are still free, so any two will do. It takes {b:#} and {c:#}.",
                triangle,
                b,
                c
            );
            let spare = triangle.into_iter().find(|&v| v != b && v != c);
            let roles = spare
                .map(|a| ("a", a))
                .into_iter()
                .chain([("b", b), ("c", c)]);
            at(served.face, REMAINING.step(sentence, roles))
        }
        Event::TwoLost {
            face,
            triangle,
            lost: [a, b],
        } => {
            let sentence = say!(
                "{a:#} and {b:#} already bend elsewhere, so triangle {triangle} is left without two free paths.",
                triangle,
                a,
                b
            );
            let spare = triangle.into_iter().find(|&v| v != a && v != b);
            let roles = [("a", a), ("b", b)]
                .into_iter()
                .chain(spare.map(|c| ("c", c)));
            at(face, TWO_LOST.step(sentence, roles))
        }
        Event::Crowded {
            face,
            triangle,
            lost: a,
            neighbour,
        } => {
            let sentence = say!(
                "{a:#} bends elsewhere and triangle {neighbour} needs two paths, so triangle {triangle} is left without two free paths.",
                triangle,
                a,
                neighbour
            );
            at(face, CROWDED.step(sentence, [("a", a)]))
        }
    }
}

fn begin(triangles: usize) -> Step {
    let (case, sentence) = match triangles {
        0 => (&NO_CENTRE, "No triangle has three neighbours, so the reduced graph is empty.".into()),
        1 => (&BEGIN, "One triangle has three neighbours. It is the whole reduced graph, and needs two bends.".into()),
        _ => (&BEGIN, format!("{triangles} triangles have three neighbours. They form the reduced graph, and need two bends each.")),
    };
    case.step(sentence, [])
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
fn at(face: usize, step: Step) -> Step {
    Step {
        on_reduced: true,
        ..step.at_face(face).ending_round()
    }
}
