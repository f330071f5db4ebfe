//! The arrangement of an interval graph's cliques, step by step.

use epg::Vertex;
use epg::internal::constructions::interval_b0::{Event, IntervalB0};
use epg_figure::Diagram;

use super::cases::{IN_ONE_CLIQUE, IN_SEVERAL_CLIQUES, ROW_OF_CLIQUES};
use super::{Narrator, Script, Teller};
use crate::markup::{labels, say};
use crate::{Case, Step};

const CLIQUES: usize = 0;

#[rustfmt::skip]
const LIST_CLIQUES: Case = Case::new(
    0,
    "Two vertices are adjacent exactly when a maximal clique holds both, so one grid edge for each clique gives every edge.",
    Diagram::Graph(
        &[("", [0, 0]), ("", [0, 2]), ("", [2, 1]), ("", [4, 1]), ("", [6, 0]), ("", [6, 2])],
        &[[2, 3]],
        &[([0, 1, 2], &[]), ([3, 4, 5], &[])],
    ),
);

const ORDER_CLIQUES: Case = Case::new(
    1,
    "A straight path cannot skip a grid edge. Across a gap it would meet the paths of a clique that it is not in.",
    ROW_OF_CLIQUES,
);

#[rustfmt::skip]
const NEXT_EDGE: Case = Case::new(
    3,
    "Two vertices are adjacent exactly when a maximal clique holds both, so exactly these paths have to meet here.",
    Diagram::Paths(&[("", &[[0, 0], [2, 0]]), ("", &[[0, 0], [4, 0]]), ("…", &[[2, 0], [6, 0]])], &[("", [[2, 0], [4, 0]])]),
);

const DRAW_SHORT: Case = Case::new(
    5,
    "All the neighbours of {*v} are in this clique, so one grid edge meets them all.",
    IN_ONE_CLIQUE,
);

const DRAW: Case = Case::new(
    5,
    "The cliques are ordered so that those of {*v} follow one another. A straight path then meets its neighbours and nobody else.",
    IN_SEVERAL_CLIQUES,
);

#[derive(Default)]
pub(super) struct Narration {
    /// The members of each clique, as a text names them.
    cliques: Vec<String>,
}

impl Narrator for Narration {
    type Of = IntervalB0;

    const SCRIPT: Script = Script {
        name: "Intervals",
        result: "interval graph: no bends",
        argument: "The maximal cliques can be lined up so that those of each vertex are consecutive, which gives",
        pseudocode: &[
            (0, "list the maximal cliques"),
            (0, "line them up, those of each vertex in a row"),
            (0, "for each clique, from left to right"),
            (1, "give it the next grid edge of one row"),
            (1, "for each vertex {*v} that is new in it"),
            (2, "draw {*v} as far as its last clique"),
        ],
        phases: &[(0, "Order"), (2, "Draw")],
        lists: &["Maximal cliques"],
    };

    fn narrate(&mut self, event: Event, teller: &mut Teller) -> Step {
        match event {
            Event::Cliques(cliques) => {
                self.cliques = cliques.iter().map(|clique| members(clique)).collect();
                let entry = |(members, number)| format!("{number}: {members}");
                teller.push(CLIQUES, self.cliques.iter().zip(1usize..).map(entry));
                let sentence = match cliques.len() {
                    1 => say!(
                        "The whole graph is one clique, so a single grid edge will do for all its \
                         paths."
                    ),
                    count => format!(
                        "The graph has {count} maximal cliques: sets of mutual neighbours that no vertex can join."
                    ),
                };
                LIST_CLIQUES.step(sentence, [])
            }
            Event::Consecutive => {
                let sentence = say!(
                    "Line the cliques up so that those of each vertex follow one another without a gap."
                );
                ORDER_CLIQUES.step(sentence, []).ending_round()
            }
            Event::NextEdge { clique } => {
                let (number, members) = (clique + 1, &self.cliques[clique]);
                let sentence = format!(
                    "Clique {number} gets the next grid edge, which is kept for {members}."
                );
                NEXT_EDGE.step(sentence, [])
            }
            Event::Draw {
                v,
                first,
                last,
                completes,
            } => {
                let (from, to, count) = (first + 1, last + 1, last + 1 - first);
                let sentence = match count {
                    1 => say!(
                        "{v} lies in clique {from} alone, so {v:#} is just that clique's grid edge.",
                        v; from
                    ),
                    _ => say!(
                        "{v} lies in cliques {from} to {to} and in no others, so {v:#} covers just \
                         their {count} grid edges.",
                        v; from, to, count
                    ),
                };
                let case = if count == 1 { &DRAW_SHORT } else { &DRAW };
                case.step(sentence, [("v", v)]).ending_round_if(completes)
            }
        }
    }
}

/// The most vertices of one clique that a text names.
const NAMED: usize = 6;

fn members(clique: &[Vertex]) -> String {
    let named = labels(&clique[..clique.len().min(NAMED)]).join(", ");
    match clique.len().saturating_sub(NAMED) {
        0 => named,
        more => format!("{named} and {more} more"),
    }
}
