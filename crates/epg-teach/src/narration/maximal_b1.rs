//! Algorithms 4.2 and 4.3, step by step.

use epg::internal::constructions::maximal_b1::{self, Corners, Event, MaximalB1};
use epg::internal::sorting::ascending;
use epg::{Point, Vertex};
use epg_figure::Diagram;

use super::cases::{cliques, whole_clique};
use super::{Narrator, Script, Teller};
use crate::markup::{labels, say};
use crate::proofs::ProofLink;
use crate::{Case, Markup, Step};

const TO_DRAW: usize = 1;

const CLIQUES: [Case; 3] = cliques(6);

const A: (&str, &[Point]) = ("a", &[[0, 0], [6, 0]]);
const B: (&str, &[Point]) = ("b", &[[0, 0], [6, 0]]);
const REGION_AHEAD: &[(&str, [Point; 2])] = &[("a", [[4, 0], [6, 0]])];

const START: Case = Case::new(
    6,
    "The next triangle has the edge {*a}-{*b}, so it needs a free region: a stretch that only those two paths use.",
    Diagram::Paths(&[A, B, ("d", &[[0, 0], [3, 0]])], REGION_AHEAD),
);

const TAKE: Case = Case::new(
    8,
    "Of the drawn vertices, {*d} is adjacent to {*a} and {*b} alone, and in this region it can meet them and nobody else.",
    Diagram::Paths(&[A, B], REGION_AHEAD),
);

const TURNING: (&str, &[Point]) = ("a", &[[0, 2], [3, 2], [3, 0]]);

#[rustfmt::skip]
const BOTH_BEND: Case = Case::new(
    9,
    "Each of this triangle's three neighbours needs a stretch that only its two paths share. {*a} and {*b} kept their bends for it.",
    Diagram::Paths(
        &[TURNING, ("b", &[[0, 2], [3, 2], [3, 4]]), ("d", &[[3, 0], [3, 4]])],
        &[("a", [[3, 0], [3, 1]]), ("b", [[3, 3], [3, 4]])],
    ),
).leaning_on(ProofLink::WHY_A_CLAW);

#[rustfmt::skip]
const NEW_BENDS: Case = Case::new(
    10,
    "Each of this triangle's three neighbours needs a stretch that only its two paths share. {*a} and {*d} kept their bends for it.",
    Diagram::Paths(
        &[TURNING, ("b", &[[0, 2], [6, 2]]), ("d", &[[6, 2], [3, 2], [3, 0]])],
        &[("a", [[3, 0], [3, 1]]), ("b", [[5, 2], [6, 2]])],
    ),
).leaning_on(ProofLink::WHY_A_CLAW);

#[rustfmt::skip]
const RELIEVE: Case = Case::new(
    11,
    "Only one more triangle follows, on the edge {*a}-{*d}. Its region fits straight ahead, so no bend is spent.",
    Diagram::Paths(&[A, ("b", &[[0, 0], [3, 0]]), ("d", &[[2, 0], [6, 0]])], REGION_AHEAD),
);

const END_BRANCH: Case = Case::new(
    12,
    "No triangle lies beyond this one, so one shared grid edge gives both new edges and no region is needed.",
    Diagram::Paths(&[A, B, ("d", &[[3, 0], [6, 0]])], &[]),
);

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = MaximalB1;

    const SCRIPT: Script = Script {
        name: "Algorithms 4.2, 4.3",
        result: "M-free maximal outerplanar: one bend",
        argument: "The reduced graph has no M{_1} or M{_1}{^ℓ}, so Algorithms 4.2 and 4.3 find",
        pseudocode: &[
            (0, "give two bends to each S{_3} centre (4.2):"),
            (1, "1. two on one edge {*a}-{*b} take all four paths"),
            (1, "2. one whose {*a} is taken takes {*b} and {*c}"),
            (1, "3. any other takes any two; go back to 2"),
            (1, "if one lacks two free paths, give up"),
            (0, "draw triangle after triangle (4.3):"),
            (1, "start with one that has one neighbour"),
            (1, "while a triangle borders on a drawn one"),
            (2, "take it: {*a} and {*b} are drawn, {*d} is new"),
            (2, "3 neighbours, bends {*a} and {*b}: a claw"),
            (2, "3 neighbours, bends {*a} and {*d}: a claw"),
            (2, "2 neighbours: {*b} ends, {*a} goes on with {*d}"),
            (2, "1 neighbour: {*d} lies along {*a} and {*b}"),
        ],
        phases: &[(0, "Assign"), (5, "Draw")],
        lists: &["Bends", "Still to draw"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Assign(event) => super::assignment::narrate(event, teller),
            Event::Clique(vertices) => whole_clique(&CLIQUES, &vertices),
            Event::Take(corners) => {
                teller.pop_last(TO_DRAW);
                let [a, b, d] = corners.parts;
                let triangle = labels(&ascending(corners.parts.into())).join("-");
                let sentence = say!(
                    "Next is triangle {triangle}. {a:#} and {b:#} end together in its free region, and {d} still needs a path.",
                    a, b, d; triangle
                );
                at(corners, &TAKE, sentence)
            }
            Event::Draw {
                case,
                corners,
                beyond,
            } => {
                teller.push(TO_DRAW, beyond.into_iter().map(|new| say!("{new}", new)));
                let (case, sentence) = draw(case, corners.parts);
                at(corners, case, sentence).ending_round()
            }
        }
    }
}

#[rustfmt::skip]
fn draw(case: maximal_b1::Case, [a, b, d]: [Vertex; 3]) -> (&'static Case, Markup) {
    match case {
        maximal_b1::Case::Start => (&START, say!(
            "Start at a triangle with one neighbour: {a:#}, {b:#} and {d:#} share a grid edge, and the first two run on.", a, b, d
        )),
        maximal_b1::Case::BothBend => (&BOTH_BEND, say!(
            "{a:#} and {b:#} bend apart at one point and {d:#} runs straight along both, so the three form a claw.", a, b, d
        )),
        maximal_b1::Case::NewBends => (&NEW_BENDS, say!(
            "{a:#} and {d:#} bend at one point while {b:#} runs straight on, so the three form a claw.", a, b, d
        )),
        maximal_b1::Case::Relieve => (&RELIEVE, say!(
            "This triangle has two neighbours: {d:#} joins both paths, {b:#} ends, and {a:#} runs on with {d:#}.", a, b, d
        )),
        maximal_b1::Case::EndBranch => (&END_BRANCH, say!(
            "This triangle has one neighbour: {d:#} just lies along {a:#} and {b:#}, and the branch ends.", a, b, d
        )),
    }
}

/// A step about one triangle.
fn at(Corners { face, parts }: Corners, case: &'static Case, sentence: Markup) -> Step {
    let step = case.step(sentence, ["a", "b", "d"].into_iter().zip(parts));
    step.about(ascending(parts.into())).at_face(face)
}
