//! Algorithms 4.2 and 4.3, step by step.

use epg::internal::constructions::maximal_b1::{Case, Corners, Event, MaximalB1};

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::say;

// Lines of the pseudocode, then lists.
const START: usize = 6;
const TAKE: usize = 8;
const BOTH_BEND: usize = 9;
const NEW_BENDS: usize = 10;
const RELIEVE: usize = 11;
const END_BRANCH: usize = 12;

const TO_CONSTRUCT: usize = 1;

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = MaximalB1;

    const SCRIPT: Script = Script {
        name: "Algorithms 4.2, 4.3",
        result: "M-free maximal outerplanar: one bend",
        argument: "The reduced graph has no M{_1} or M{_1}{^ℓ}, so Algorithms 4.2 and 4.3 find",
        pseudocode: &[
            (0, "assign two paths to each S{_3} centre (4.2)"),
            (1, "1: two with a common edge take all four"),
            (1, "2: one with a path taken takes the rest"),
            (1, "3: any other takes two; then as in 2"),
            (1, "if two are not free: stop, not M-free"),
            (0, "draw along the almost-dual (4.3)"),
            (1, "start with a leaf triangle"),
            (1, "while a triangle is left to construct"),
            (2, "take it: {*a}, {*b} are drawn, {*d} is new"),
            (2, "3 neighbours, {*a} and {*b} assigned: claw"),
            (2, "3 neighbours, {*d} assigned: claw"),
            (2, "2 neighbours: {*d} relieves {*a} or {*b}"),
            (2, "1 neighbour: {*d} ends the branch"),
        ],
        phases: &[(0, "Assign"), (5, "Draw")],
        lists: &["Assignment", "To construct"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Assign(event) => super::assignment::narrate(event, teller),
            Event::Clique(vertices) => super::maximal_b0::whole_clique(START, &vertices),
            Event::Take(Corners { face, parts }) => {
                teller.pop_last(TO_CONSTRUCT);
                let ([a, b, d], triangle) = (parts, ascending(parts));
                let sentence = say!(
                    "Take triangle {triangle} from the list. {a:#} and {b:#} end together \
                     in its free region, and {d} still needs a path.",
                    triangle,
                    a,
                    b,
                    d
                );
                Step::new(TAKE, sentence).at_face(face)
            }
            Event::Draw {
                case,
                corners: Corners { face, parts },
                beyond,
            } => {
                teller.push(
                    TO_CONSTRUCT,
                    beyond.into_iter().map(|new| say!("{new}", new)),
                );
                draw(case, parts).at_face(face).ending_round()
            }
        }
    }
}

fn draw(case: Case, parts: [usize; 3]) -> Step {
    let ([a, b, d], triangle) = (parts, ascending(parts));
    let (line, sentence) = match case {
        Case::Start => (
            START,
            say!(
                "Start at triangle {triangle}, a leaf of the almost-dual (Fig. 8(c)). Its three \
                 paths share a grid edge; {a:#} and {b:#} run on into a free region.",
                triangle,
                a,
                b
            ),
        ),
        Case::BothBend => (
            BOTH_BEND,
            say!(
                "Triangle {triangle} has three neighbours and was assigned {a:#} and {b:#}, \
                 so they bend apart here, and {d:#} runs straight along both (Fig. 6(b)).",
                triangle,
                a,
                b,
                d
            ),
        ),
        Case::NewBends => (
            NEW_BENDS,
            say!(
                "Triangle {triangle} has three neighbours and was assigned {a:#} and {d:#}, so {a:#} \
                 turns off, {b:#} goes straight on, and {d:#} bends to follow both (Fig. 6(c)).",
                triangle,
                a,
                b,
                d
            ),
        ),
        Case::Relieve => (
            RELIEVE,
            say!(
                "Triangle {triangle} has two neighbours, so nothing bends: {d:#} joins both paths, \
                 {b:#} ends, and {a:#} runs on with {d:#} to the next triangle (Fig. 7).",
                triangle,
                a,
                b,
                d
            ),
        ),
        Case::EndBranch => (
            END_BRANCH,
            say!(
                "Triangle {triangle} is a leaf of the almost-dual, so {d:#} just lies along \
                 {a:#} and {b:#}, and this branch ends (Fig. 8(b)).",
                triangle,
                a,
                b,
                d
            ),
        ),
    };
    Step::new(line, sentence)
}

fn ascending(mut corners: [usize; 3]) -> [usize; 3] {
    corners.sort_unstable();
    corners
}
