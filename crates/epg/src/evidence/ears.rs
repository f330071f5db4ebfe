//! A subdivided K₄ or K₂,₃ in a 2-connected graph, by trying to grow its outer cycle.

use crate::{Graph, Vertex};

const NONE: Vertex = Vertex::MAX;

/// The paths of a subdivision, each from one branch vertex to another, or `None` if the block is
/// outerplanar. K₂,₃ has three, all in one direction. K₄ has four in a ring, then two across it.
///
/// A cycle grows by the ears of a depth-first search. An ear between two neighbours on the cycle
/// takes the place of their edge; any other completes a K₂,₃. Once the cycle has all vertices, two
/// chords that cross complete a K₄. O(n + m).
pub(super) fn subdivision_paths(block: &Graph) -> Option<Vec<Vec<Vertex>>> {
    let (order, parent) = depth_first(block);
    let mut next = vec![NONE; block.order()];
    next[0] = 0;
    let mut ear = Vec::new();
    for &top in &order {
        for &bottom in block.neighbours(top).iter().filter(|&&w| parent[w] != top) {
            ear.clear();
            ear.extend([top, bottom]);
            let mut end = bottom;
            while next[end] == NONE {
                end = parent[end];
                ear.push(end);
            }
            if ear.len() == 2 {
                continue;
            }
            if next[top] != end {
                if next[end] != top {
                    let mut back = arc(&next, end, top);
                    back.reverse();
                    return Some(vec![ear, arc(&next, top, end), back]);
                }
                ear.reverse();
            }
            for pair in ear.windows(2) {
                next[pair[0]] = pair[1];
            }
        }
    }
    let [a, b, c, d] = crossing_chords(block, &arc(&next, next[0], 0))?;
    let ring = [[a, b], [b, c], [c, d], [d, a]].map(|[from, to]| arc(&next, from, to));
    Some(ring.into_iter().chain([vec![a, c], vec![b, d]]).collect())
}

/// The vertices in the order of a depth-first search from vertex 0, and their parents.
fn depth_first(graph: &Graph) -> (Vec<Vertex>, Vec<Vertex>) {
    let mut order = vec![0];
    let mut parent = vec![NONE; graph.order()];
    let mut tried = vec![0u32; graph.order()];
    let mut v = 0;
    while v != NONE {
        let Some(&w) = graph.neighbours(v).get(tried[v] as usize) else {
            v = parent[v];
            continue;
        };
        tried[v] += 1;
        if w != 0 && parent[w] == NONE {
            parent[w] = v;
            order.push(w);
            v = w;
        }
    }
    (order, parent)
}

fn arc(next: &[Vertex], from: Vertex, to: Vertex) -> Vec<Vertex> {
    std::iter::successors(Some(from), |&v| (v != to).then(|| next[v])).collect()
}

/// Four vertices in the order of a Hamiltonian cycle, with edges from first to third and from
/// second to fourth.
fn crossing_chords(graph: &Graph, cycle: &[Vertex]) -> Option<[Vertex; 4]> {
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
            return Some([a, b, c, d].map(|at| cycle[at]));
        }
        open.push([c, places().max()?]);
    }
    None
}
