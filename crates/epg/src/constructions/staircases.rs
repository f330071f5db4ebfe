//! Monotonic paths with at most 2k bends, for any graph whose edges can be directed with at most k
//! leaving each vertex. This is not from the paper; `docs/beyond.md` has the proof.
//!
//! Each vertex owns a row, and its path *visits* the rows of its out-neighbours for one grid edge
//! each. Visits to lower rows lie on the left, and those to higher rows on the right. A *source*,
//! which nobody visits, needs no row, and makes all its visits in the middle.

use super::grid::Spot;
use super::{Canvas, Class, Construction, Descriptor};
use crate::lists::Lists;
use crate::path::MAX_POINTS;
use crate::structure::{Orientation, Structure};
use crate::{Graph, Vertex};

/// Staircases.
pub struct Staircases;

impl Construction for Staircases {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "staircases",
        class: &Class {
            within: None,
            test: |graph, _| fits(graph),
            otherwise: "its paths could have more than 20,000,000 points, which is the limit",
        },
        max_bends: usize::MAX,
        monotonic: true,
        precedence: 0,
        credit: Descriptor::OURS,
        shows_failure: false,
    };

    type Event = Event;

    /// O(n + m).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        let orientation = fits(graph).then(|| Orientation::new(graph))?;
        if graph.order() > 0 {
            canvas.report(|| {
                let from = |v| orientation.out(v).iter().map(move |&u| [v, u as Vertex]);
                Event::Orient {
                    arcs: graph.vertices().flat_map(from).collect(),
                    most: orientation.most(),
                }
            });
        }
        let mut places = vec![0; graph.order()];
        for component in structure.components() {
            component
                .iter()
                .zip(0..)
                .for_each(|(&v, place)| places[v] = place);
            draw(component, &places, &orientation, canvas);
        }
        Some(())
    }
}

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// The edges are directed, with `most` leaving a vertex at most.
    Orient { arcs: Vec<[Vertex; 2]>, most: usize },
    /// `w` visits the rows `below` its own, lowest first, and then runs along its own.
    Arrive { w: Vertex, below: Vec<Vertex> },
    /// Nobody visits `w`, so it only visits these rows.
    Source { w: Vertex, visited: Vec<Vertex> },
    /// `w` leaves its row to visit those `above`.
    Leave { w: Vertex, above: Vec<Vertex> },
}

/// A path has two points for each visit, and two for its own row.
fn fits(graph: &Graph) -> bool {
    2 * (graph.order() + graph.size()) <= MAX_POINTS
}

/// Where a row's visits lie, by the numbers of columns.
#[derive(Clone, Copy)]
struct Row {
    /// The first column of its first visitor, and the last of its last; crossed if it has none.
    visited: [u32; 2],
    /// The first column of its owner's visits to lower rows, and of those to higher rows.
    starts: [u32; 2],
    /// How many of its owner's visits are to lower rows.
    below: u32,
}

/// Draws one component. Its rows are in the order of the vertices' `places` in it.
fn draw(
    component: &[Vertex],
    places: &[u32],
    orientation: &Orientation,
    canvas: &mut Canvas<Event>,
) {
    let count = component.len();
    // Dealt out by their heads and gathered again, the visits of each vertex come in ascending order.
    let arcs = component.iter().zip(0..).flat_map(|(&w, tail)| {
        let heads = orientation.out(w).iter();
        heads.map(move |&u| [places[u as usize], tail])
    });
    let visitors = Lists::grouped(count, &arcs.collect::<Vec<_>>());
    let visits = Lists::grouped_from(count, visitors.pairs().map(|[u, w]| [w, u]));
    let is_source = |w: usize| visitors[w].is_empty();

    let row = |w: usize| Row {
        visited: [u32::MAX, 0],
        starts: [0; 2],
        below: visits[w].partition_point(|&u| is_source(w) || (u as usize) < w) as u32,
    };
    let mut rows: Vec<Row> = (0..count).map(row).collect();
    let owners = || (0..count).filter(|&w| !is_source(w));
    let sources = || (0..count).filter(|&w| is_source(w));
    let (mut column, mut last_side) = (0, 0);
    let parts = owners().chain(sources()).map(|w| (w, 0));
    for (w, side) in parts.chain(owners().map(|w| (w, 1))) {
        let (lower, higher) = visits[w].split_at(rows[w].below as usize);
        // The first climb on the right must not use the column of the last one on the left.
        column += u32::from(std::mem::replace(&mut last_side, side) != side);
        rows[w].starts[side] = column;
        for &u in [lower, higher][side] {
            let visited = &mut rows[u as usize].visited;
            *visited = [visited[0].min(column), column + 1];
            column += 1;
        }
    }

    let [left, bottom] = canvas.grid.open_component();
    let columns = canvas.grid.run(left, column.max(1) as usize + 1);
    let lines = canvas.grid.run(bottom, count);
    let spot = |column: u32, row: usize| -> Spot { [columns[column as usize], lines[row]] };
    let stairs = |start: u32, visited: &[u32], spots: &mut Vec<Spot>| {
        for (&u, column) in visited.iter().zip(start..) {
            spots.extend([column, column + 1].map(|column| spot(column, u as usize)));
        }
    };
    let named = |visited: &[u32]| visited.iter().map(|&u| component[u as usize]).collect();
    let own_end = |w: usize| match rows[w].below as usize == visits[w].len() {
        true => rows[w].visited[1],
        false => rows[w].starts[1],
    };
    let mut spots = Vec::new();
    for w in owners().chain(sources()) {
        let Row {
            visited,
            starts,
            below,
        } = rows[w];
        let lower = &visits[w][..below as usize];
        spots.clear();
        stairs(starts[0], lower, &mut spots);
        if !is_source(w) {
            let start = if below == 0 {
                visited[0]
            } else {
                starts[0] + below
            };
            spots.extend([start, own_end(w)].map(|column| spot(column, w)));
        } else if lower.is_empty() {
            spots.extend([0, 1].map(|column| spot(column, w)));
        }
        canvas.draw(component[w], &spots);
        canvas.report(|| match is_source(w) {
            true => Event::Source {
                w: component[w],
                visited: named(lower),
            },
            false => Event::Arrive {
                w: component[w],
                below: named(lower),
            },
        });
    }
    for w in owners() {
        let higher = &visits[w][rows[w].below as usize..];
        if !higher.is_empty() {
            spots.clear();
            stairs(rows[w].starts[1], higher, &mut spots);
            canvas.lengthen(component[w], &spots);
            canvas.report(|| Event::Leave {
                w: component[w],
                above: named(higher),
            });
        }
    }
}
