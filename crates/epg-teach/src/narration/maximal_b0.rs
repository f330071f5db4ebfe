//! Algorithm 4.1, step by step.

use epg::Vertex;
use epg::internal::constructions::maximal_b0::{Event, MaximalB0};

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::{labels, say};

// Lines of the pseudocode, then lists.
const LIST_TRIANGLES: usize = 0;
const SHARE_OUT: usize = 1;
const DRAW: usize = 4;

const TRIANGLES: usize = 0;

#[derive(Default)]
pub(super) struct Narration;

impl Narrator for Narration {
    type Of = MaximalB0;

    const SCRIPT: Script = Script {
        name: "Algorithm 4.1",
        result: "maximal outerplanar without a 3-sun: no bends",
        argument: "The almost-dual does not branch, so Algorithm 4.1 can follow it and lay out",
        pseudocode: &[
            (0, "list the triangles along the almost-dual"),
            (0, "give each the next grid edge of one row"),
            (0, "for each vertex {*v}"),
            (1, "find its first and its last triangle"),
            (1, "draw {*P}{_v} from the one to the other"),
        ],
        phases: &[(0, "Order"), (2, "Draw")],
        lists: &["Triangles"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Clique(vertices) => whole_clique(DRAW, &vertices),
            Event::Walk(triangles) => {
                let entry = |(&triangle, number)| say!("#{number}: {triangle}", triangle; number);
                teller.push(TRIANGLES, triangles.iter().zip(1usize..).map(entry));
                let (first, last) = (triangles[0], triangles[triangles.len() - 1]);
                let sentence = say!(
                    "With no S{{_3}}, no triangle has three neighbours, so the almost-dual is a \
                     path. It leads from triangle {first} to triangle {last}.",
                    first,
                    last
                );
                Step::new(LIST_TRIANGLES, sentence)
            }
            Event::ShareOut { triangles } => {
                let sentence = format!(
                    "The {triangles} triangles get {triangles} successive grid edges of one row. \
                     On each of them, exactly the three paths of its triangle will meet."
                );
                Step::new(SHARE_OUT, sentence).ending_round()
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
                Step::new(DRAW, sentence)
                    .at_face(face)
                    .ending_round_if(completes)
            }
        }
    }
}

/// A component of at most three vertices, which Algorithm 4.3 draws in the same way.
pub(super) fn whole_clique(line: usize, vertices: &[Vertex]) -> Step {
    let sentence = match *vertices {
        [v] => say!(
            "{v} has no neighbours, so {v:#} is one grid edge of its own.",
            v
        ),
        [u, v] => say!(
            "The edge {u}-{v} is a whole component, so {u:#} and {v:#} share one grid edge.",
            u,
            v
        ),
        _ => format!(
            "Triangle {} is a whole component, so its three paths share one grid edge.",
            labels(vertices).join("-")
        ),
    };
    Step::new(line, sentence).ending_round()
}
