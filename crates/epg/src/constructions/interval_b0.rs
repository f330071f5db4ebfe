//! Straight paths, for any interval graph. Not from the paper.
//!
//! The maximal cliques stand in a row in which those of each vertex are consecutive. Each clique
//! gets one grid edge, and each vertex the grid edges of its cliques.

use super::{Canvas, Class, Construction, Descriptor};
use crate::interval::{self, Span, Sweep};
use crate::lists::Lists;
use crate::structure::Structure;
use crate::{Graph, Vertex};

/// The arrangement of an interval graph's cliques.
pub struct IntervalB0;

impl Construction for IntervalB0 {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "interval-b0",
        class: &Class {
            within: None,
            test: |graph, structure| spans(graph, structure).is_some(),
            otherwise: "the graph is not an interval graph",
        },
        max_bends: 0,
        monotonic: true,
        precedence: 2,
        credit: "Gilmore and Hoffman",
        shows_failure: false,
    };

    type Event = Event;

    /// O(n + m log n).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        spans(graph, structure).map(|spans| construct(&spans, canvas))
    }
}

/// A step. Cliques go by their places in the row, from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// The maximal cliques are listed.
    Cliques(Vec<Vec<Vertex>>),
    /// In that order, those of each vertex are consecutive.
    Consecutive,
    /// A clique gets the next grid edge.
    NextEdge { clique: usize },
    /// `v` is drawn from its first clique to its last; `completes` says that the first now has all
    /// its paths.
    Draw {
        v: Vertex,
        first: usize,
        last: usize,
        completes: bool,
    },
}

/// Each vertex's first and last clique in a row that takes the components in turn, if the graph is
/// an interval graph.
fn spans(graph: &Graph, structure: &Structure) -> Option<Vec<Span>> {
    let sweep = Sweep::new(graph);
    let by_rank = interval::spans(&sweep);
    let spans = graph.vertices().map(|v| by_rank[sweep.rank(v) as usize]);
    let mut spans: Vec<Span> = spans.collect::<Option<_>>()?;
    if structure.components().len() == 1 {
        return Some(spans);
    }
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

fn construct(spans: &[Span], canvas: &mut Canvas<Event>) {
    let Some(count) = spans.iter().map(|span| span[1] as usize + 1).max() else {
        return;
    };
    let firsts = spans.iter().zip(0..).map(|(span, v)| [span[0], v]);
    let newcomers = Lists::grouped_from(count, firsts).map(|&v| [v, spans[v as usize][1]]);
    canvas.report(|| Event::Cliques(cliques(spans, count)));
    canvas.report(|| Event::Consecutive);

    // The columns of the present component, from the left end of its first clique.
    let (mut columns, mut row, mut first) = (Vec::new(), 0, 0);
    for (clique, newcomers) in newcomers.iter().enumerate() {
        if first + columns.len() <= clique + 1 {
            let corner = canvas.grid.open_component();
            (columns, row, first) = (vec![corner[0]], corner[1], clique);
        }
        canvas.report(|| Event::NextEdge { clique });
        for newcomer in newcomers {
            let [v, last] = newcomer.map(|number| number as usize);
            while first + columns.len() <= last + 1 {
                columns.push(canvas.grid.after(columns[columns.len() - 1]));
            }
            let ends = [clique, last + 1].map(|at| [columns[at - first], row]);
            canvas.draw(v, &ends);
            canvas.report(|| Event::Draw {
                v,
                first: clique,
                last,
                completes: newcomers.last() == Some(newcomer),
            });
        }
    }
}

/// The vertices of each clique.
fn cliques(spans: &[Span], count: usize) -> Vec<Vec<Vertex>> {
    let mut cliques = vec![Vec::new(); count];
    for (v, &[first, last]) in spans.iter().enumerate() {
        for clique in &mut cliques[first as usize..=last as usize] {
            clique.push(v);
        }
    }
    cliques
}
