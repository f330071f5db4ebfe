//! Induced cycles of length 4 or more.

use super::Pattern;
use super::reach::{Reach, is_clear_of};
use crate::Vertex;
use crate::interval::Sweep;

/// Edges that the hunt for a shorter cycle may look at, besides a multiple of the graph's size.
const SPARE_WORK: usize = 50_000;

/// A long induced cycle if there is one: the shortest that linear work turns up.
pub(super) fn long_cycle(sweep: &Sweep) -> Option<Pattern> {
    let graph = sweep.graph;
    let mut reach = Reach::new(graph);
    let mut best: Option<Vec<Vertex>> = None;
    for v in sweep.order() {
        let Some([from, to]) = sweep.missing_chord(v) else {
            continue;
        };
        let mut cycle = vec![v];
        cycle.extend(reach.path(from, to, &|_, w| w == to || is_clear_of(graph, w, v))?);
        let shortest = best
            .take()
            .filter(|best| best.len() <= cycle.len())
            .unwrap_or(cycle);
        if best.insert(shortest).len() == 4 || reach.work > SPARE_WORK + 3 * graph.size() {
            break;
        }
    }
    best.map(|cycle| Pattern::Cycle { cycle })
}
