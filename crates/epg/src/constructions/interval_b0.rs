//! Straight paths, for any interval graph. Not from the paper.
//!
//! The maximal cliques stand in a row in which those of each vertex are consecutive. Each clique
//! gets one grid edge, and each vertex the grid edges of its cliques.

use super::{Canvas, Listing};
use crate::interval::{self, Span, Sweep};
use crate::lists::Lists;
use crate::steps::Recorder;
use crate::structure::Structure;
use crate::{Graph, Vertex};

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "list the maximal cliques"),
        (0, "order them to keep each vertex's together"),
        (0, "for each clique, from left to right"),
        (1, "give it the next grid edge of one row"),
        (1, "for each vertex {*v} that is new in it"),
        (2, "draw {*P}{_v} as far as its last clique"),
    ],
    lists: &["Maximal cliques"],
};
const LIST_CLIQUES: usize = 0;
const ORDER_CLIQUES: usize = 1;
const NEXT_EDGE: usize = 3;
const DRAW: usize = 5;

const CLIQUES: usize = 0;

/// The most vertices of one clique that a text names.
const NAMED: usize = 6;

/// Each vertex's first and last clique in a row that takes the components in turn, if the graph is
/// an interval graph.
pub(super) fn spans(graph: &Graph, structure: &Structure) -> Option<Vec<Span>> {
    let sweep = Sweep::new(graph);
    let by_rank = interval::spans(&sweep);
    let spans = graph.vertices().map(|v| by_rank[sweep.rank(v) as usize]);
    let mut spans: Vec<Span> = spans.collect::<Option<_>>()?;
    let mut cliques = 0;
    for component in structure.components() {
        let from = component.iter().map(|&v| spans[v][0]).min()?;
        let to = cliques;
        for &v in component {
            spans[v] = spans[v].map(|clique| clique - from + to);
            cliques = cliques.max(spans[v][1] + 1);
        }
    }
    Some(spans)
}

/// Draws an interval graph in O(n + m) time.
pub(super) fn construct(spans: &[Span], canvas: &mut Canvas) {
    let Some(count) = spans.iter().map(|span| span[1] as usize + 1).max() else {
        return;
    };
    let firsts: Vec<[u32; 2]> = spans
        .iter()
        .zip(0..)
        .map(|(span, v)| [span[0], v])
        .collect();
    let newcomers = Lists::grouped(count, &firsts);
    let cliques = if canvas.steps.is_on() {
        introduce(spans, count, &mut canvas.steps)
    } else {
        Lists::new()
    };

    // The columns of the present component, from the left end of its first clique.
    let (mut columns, mut row, mut first) = (Vec::new(), 0, 0);
    for (clique, newcomers) in newcomers.iter().enumerate() {
        if first + columns.len() <= clique + 1 {
            let corner = canvas.grid.open_component();
            (columns, row, first) = (vec![corner[0]], corner[1], clique);
        }
        if canvas.steps.is_on() {
            let (names, values) = describe(clique, &cliques[clique]);
            let sentence =
                format!("Clique {{#0}} gets the next grid edge, which is kept for {names}.");
            canvas.steps.say(NEXT_EDGE, &sentence, &values);
        }
        for &v in newcomers {
            let last = spans[v as usize][1] as usize;
            while first + columns.len() <= last + 1 {
                columns.push(canvas.grid.after(columns[columns.len() - 1]));
            }
            let ends = [clique, last + 1].map(|at| [columns[at - first], row]);
            canvas.draw(v as Vertex, &ends);
            let sentence = if last == clique {
                "{v0} lies in clique {#1} alone, so {p0} is just that clique's grid edge."
            } else {
                "{v0} lies in cliques {#1} to {#2} and in no others, so {p0} covers just their {#3} grid edges."
            };
            canvas.steps.say(
                DRAW,
                sentence,
                &[v as Vertex, clique + 1, last + 1, last + 1 - clique],
            );
        }
        canvas.steps.end_round();
    }
}

/// Lists the cliques for the reader, and gives the vertices of each.
fn introduce(spans: &[Span], count: usize, steps: &mut Recorder) -> Lists<u32> {
    let memberships = spans
        .iter()
        .zip(0..)
        .flat_map(|(span, v)| (span[0]..=span[1]).map(move |clique| [clique, v]));
    let cliques = Lists::grouped(count, &memberships.collect::<Vec<_>>());
    for (clique, members) in cliques.iter().enumerate() {
        let (names, values) = describe(clique, members);
        steps.list(CLIQUES, clique, &format!("{{#0}}: {names}"), &values);
    }
    let sentence = if count == 1 {
        "The whole graph is one clique, so a single grid edge will do for all its paths."
    } else {
        "The graph has {#0} maximal cliques, and two vertices are adjacent exactly when one of them holds both."
    };
    steps.say(LIST_CLIQUES, sentence, &[count]);
    let sentence = "In the order listed, the cliques of each vertex follow one another without a gap. \
        Only interval graphs have such an order.";
    steps.say(ORDER_CLIQUES, sentence, &[]).end_round();
    cliques
}

/// A template that names a clique's vertices, and its values, of which the first is the clique's number.
fn describe(clique: usize, members: &[u32]) -> (String, Vec<usize>) {
    let named = &members[..members.len().min(NAMED)];
    let mut names = String::from("{v1}");
    for i in 2..=named.len() {
        names += &format!(", {{v{i}}}");
    }
    if members.len() > NAMED {
        names += &format!(" and {} more", members.len() - NAMED);
    }
    let vertices = named.iter().map(|&v| v as Vertex);
    (names, [clique + 1].into_iter().chain(vertices).collect())
}
