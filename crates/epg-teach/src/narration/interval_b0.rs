//! The arrangement of an interval graph's cliques, step by step.

use epg::Vertex;
use epg::internal::constructions::interval_b0::{Event, IntervalB0};

use super::{Narrator, Script, Teller};
use crate::Step;
use crate::markup::{labels, say};

// Lines of the pseudocode, then lists.
const LIST_CLIQUES: usize = 0;
const ORDER_CLIQUES: usize = 1;
const NEXT_EDGE: usize = 3;
const DRAW: usize = 5;

const CLIQUES: usize = 0;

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
            (0, "order them to keep each vertex's together"),
            (0, "for each clique, from left to right"),
            (1, "give it the next grid edge of one row"),
            (1, "for each vertex {*v} that is new in it"),
            (2, "draw {*P}{_v} as far as its last clique"),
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
                        "The graph has {count} maximal cliques, and two vertices are adjacent \
                         exactly when one of them holds both."
                    ),
                };
                Step::new(LIST_CLIQUES, sentence)
            }
            Event::Consecutive => {
                let sentence = say!(
                    "In the order listed, the cliques of each vertex follow one another without a \
                     gap. Only interval graphs have such an order."
                );
                Step::new(ORDER_CLIQUES, sentence).ending_round()
            }
            Event::NextEdge { clique } => {
                let (number, members) = (clique + 1, &self.cliques[clique]);
                let sentence = format!(
                    "Clique {number} gets the next grid edge, which is kept for {members}."
                );
                Step::new(NEXT_EDGE, sentence)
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
                Step::new(DRAW, sentence).ending_round_if(completes)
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
