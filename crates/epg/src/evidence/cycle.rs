//! Induced cycles of length 4 or more.

use super::Pattern;
use super::reach::{Reach, is_clear_of};
use crate::Vertex;
use crate::interval::Sweep;

/// Edges that the hunt for a shorter cycle may look at, besides the graph's size.
const SPARE_WORK: usize = 50_000;

/// The cycle through these vertices, from the lowest towards its lower neighbour.
pub(super) fn cycle(vertices: &[Vertex]) -> Pattern {
    let lowest = (0..vertices.len())
        .min_by_key(|&i| vertices[i])
        .unwrap_or(0);
    let mut cycle = [&vertices[lowest..], &vertices[..lowest]].concat();
    if cycle.get(1) > cycle.last() {
        cycle[1..].reverse();
    }
    Pattern::Cycle { cycle }
}

/// A long induced cycle if there is one: the shortest that a linear number of adjacency tests turns up.
pub(super) fn long_cycle(sweep: &Sweep) -> Option<Pattern> {
    let graph = sweep.graph;
    let mut reach = Reach::new(graph);
    let mut best: Option<Vec<Vertex>> = None;
    for rank in sweep.ranks() {
        let Some([from, to]) = sweep.missing_chord(rank) else {
            continue;
        };
        let [v, from, to] = [rank, from, to].map(|rank| sweep.vertex(rank));
        let mut found = reach.path([from], to, |w| w == to || is_clear_of(graph, w, v))?;
        found.push(v);
        let shortest = best
            .take()
            .filter(|best| best.len() <= found.len())
            .unwrap_or(found);
        if best.insert(shortest).len() == 4 || reach.work > SPARE_WORK + graph.size() {
            break;
        }
    }
    best.as_deref().map(cycle)
}
