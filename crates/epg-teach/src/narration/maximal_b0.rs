//! Algorithm 4.1, step by step.

use epg::internal::constructions::maximal_b0::{Event, MaximalB0};
use epg_figure::Diagram;

use super::cases::{IN_ONE_CLIQUE, IN_SEVERAL_CLIQUES, ROW_OF_CLIQUES, cliques, whole_clique};
use super::{Narrator, Script, Teller};
use crate::markup::say;
use crate::{Case, Step};

const TRIANGLES: usize = 0;

/// Triangles of which none has three neighbours.
#[rustfmt::skip]
pub(super) const STRIP: Diagram = Diagram::Graph(
    &[("", [0, 0]), ("", [1, 1]), ("", [2, 0]), ("", [3, 1]), ("", [4, 0]), ("", [5, 1])],
    &[],
    &[([0, 1, 2], &[]), ([1, 2, 3], &[]), ([2, 3, 4], &[]), ([3, 4, 5], &[])],
);

const LIST_TRIANGLES: Case = Case::new(
    0,
    "A triangle with three neighbours would be the centre of an S{_3}. There is none, so the almost-dual never branches.",
    STRIP,
);

const SHARE_OUT: Case = Case::new(
    1,
    "Two vertices are adjacent exactly when some triangle holds both, so those are all the meetings that are needed.",
    ROW_OF_CLIQUES,
);

const DRAW_SHORT: Case = Case::new(
    4,
    "Each triangle has a grid edge for just its three paths, so {*v} meets its two neighbours there and nobody else.",
    IN_ONE_CLIQUE,
);

const DRAW: Case = Case::new(
    4,
    "The triangles round {*v} follow one another in the strip, so a straight path covers their grid edges and no others.",
    IN_SEVERAL_CLIQUES,
);

const CLIQUES: [Case; 3] = cliques(4);

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = MaximalB0;

    const SCRIPT: Script = Script {
        name: "Algorithm 4.1",
        result: "maximal outerplanar without a 3-sun: no bends",
        argument: "The almost-dual does not branch, so Algorithm 4.1 can follow it and lay out",
        pseudocode: &[
            (0, "list the triangles from end to end of the strip"),
            (0, "give each the next grid edge of one row"),
            (0, "for each vertex {*v}"),
            (1, "find its first and its last triangle"),
            (1, "draw {*v} from the one to the other"),
        ],
        phases: &[(0, "Order"), (2, "Draw")],
        lists: &["Triangles"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Clique(vertices) => whole_clique(&CLIQUES, &vertices),
            Event::Walk(triangles) => {
                let entry = |(&triangle, number)| say!("#{number}: {triangle}", triangle; number);
                teller.push(TRIANGLES, triangles.iter().zip(1usize..).map(entry));
                let (first, last) = (triangles[0], triangles[triangles.len() - 1]);
                let sentence = say!(
                    "The triangles form a strip. Number them from {first} at one end to {last} at the other.",
                    first,
                    last
                );
                LIST_TRIANGLES.step(sentence, [])
            }
            Event::ShareOut { triangles } => {
                let sentence = format!(
                    "The {triangles} triangles get {triangles} successive grid edges of one row, one for each."
                );
                SHARE_OUT.step(sentence, []).ending_round()
            }
            Event::Draw {
                v,
                face,
                first,
                count,
                completes,
            } => {
                let (from, to) = (first + 1, first + count);
                let sentence = match count {
                    1 => say!(
                        "{v} lies in triangle #{from} alone, so {v:#} is just that triangle's grid \
                         edge.",
                        v; from
                    ),
                    2 => say!(
                        "{v} lies in triangles #{from} and #{to}, so {v:#} covers their two grid \
                         edges.",
                        v; from, to
                    ),
                    _ => say!(
                        "{v} lies in triangles #{from} to #{to}, so {v:#} covers their {count} grid \
                         edges.",
                        v; from, to, count
                    ),
                };
                let case = if count == 1 { &DRAW_SHORT } else { &DRAW };
                case.step(sentence, [("v", v)])
                    .at_face(face)
                    .ending_round_if(completes)
            }
        }
    }
}
