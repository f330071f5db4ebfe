//! A subdivided K₄ or K₂,₃ in a 2-connected graph.

use crate::structure::outer_cycle;
use crate::{Graph, Vertex};

/// The paths of a subdivision, each from one branch vertex to another, or `None` if the block is
/// outerplanar. K₂,₃ has three, all in one direction. K₄ has four in a ring, then two across it.
///
/// An ear that does not fit the outer cycle completes a K₂,₃. If all fit, two chords that cross
/// complete a K₄. O(n + m log n).
pub(super) fn subdivision_paths(block: &Graph) -> Option<Vec<Vec<Vertex>>> {
    let cycle = match outer_cycle(block) {
        Ok(cycle) => cycle,
        Err(routes) => return Some(routes.into()),
    };
    let [a, b, c, d] = crossing_chords(block, &cycle)?;
    Some(vec![
        cycle[a..=b].to_vec(),
        cycle[b..=c].to_vec(),
        cycle[c..=d].to_vec(),
        [&cycle[d..], &cycle[..=a]].concat(),
        vec![cycle[a], cycle[c]],
        vec![cycle[b], cycle[d]],
    ])
}

/// Four places on a Hamiltonian cycle, ascending, with edges from first to third and from
/// second to fourth.
fn crossing_chords(graph: &Graph, cycle: &[Vertex]) -> Option<[usize; 4]> {
    let mut place = vec![0; cycle.len()];
    for (at, &v) in cycle.iter().enumerate() {
        place[v] = at;
    }
    // The longest chord from each place so far, while it may still pass over the present one.
    let mut open: Vec<[usize; 2]> = Vec::new();
    for (c, &v) in cycle.iter().enumerate() {
        while open.pop_if(|&mut [_, d]| d <= c).is_some() {}
        let places = || graph.neighbours(v).iter().map(|&w| place[w]);
        if let Some(&[b, d]) = open.last()
            && let Some(a) = places().filter(|&a| a < b).max()
        {
            return Some([a, b, c, d]);
        }
        open.push([c, places().max()?]);
    }
    None
}
