//! Which vertex gets which hue.

use epg::{Graph, Vertex};

use crate::palette::HUES;

/// Beyond this degree a vertex's neighbours are too many to keep apart from each other.
const CROWD: usize = 16;

/// A palette index for each vertex.
///
/// Neighbours differ whenever the graph is outerplanar, or more widely when each subgraph has a
/// vertex of degree under [`HUES`]. Vertices with a common neighbour differ where they can, and
/// the hues are used evenly. A vertex keeps its `previous` hue unless a neighbour has it, so an
/// edit repaints little. Time: O(n + m).
pub fn colours(graph: &Graph, previous: &[Option<u8>]) -> Vec<u8> {
    let mut kept = vec![None; graph.order()];
    for (v, &hue) in previous.iter().enumerate().take(graph.order()) {
        let clashes = graph.neighbours(v).iter().any(|&w| kept[w] == hue);
        kept[v] = hue.filter(|&hue| hue < HUES && !clashes);
    }
    let order = colouring_order(graph);
    let mut hues = kept;
    let mut uses = [0; HUES as usize];
    for &hue in hues.iter().flatten() {
        uses[usize::from(hue)] += 1;
    }
    let mut settled = vec![false; graph.order()];
    for v in order {
        let hue = hues[v].unwrap_or_else(|| {
            let hue = best_hue(graph, v, &hues, &settled, &uses);
            uses[usize::from(hue)] += 1;
            // When every hue is taken, neighbours still to come give theirs up.
            for &w in graph.neighbours(v) {
                if !settled[w] && hues[w] == Some(hue) {
                    hues[w] = None;
                }
            }
            hue
        });
        hues[v] = Some(hue);
        settled[v] = true;
    }
    hues.into_iter().flatten().collect()
}

fn best_hue(
    graph: &Graph,
    v: Vertex,
    hues: &[Option<u8>],
    settled: &[bool],
    uses: &[usize; HUES as usize],
) -> u8 {
    // Clashes with settled neighbours, with other neighbours, at distance two, and overall.
    let mut costs = uses.map(|count| [0, 0, 0, count]);
    for &w in graph.neighbours(v) {
        if let Some(hue) = hues[w] {
            costs[usize::from(hue)][usize::from(!settled[w])] += 1;
        }
        if graph.degree(w) <= CROWD {
            for hue in graph.neighbours(w).iter().filter_map(|&x| hues[x]) {
                costs[usize::from(hue)][2] += 1;
            }
        }
    }
    (0..HUES)
        .min_by_key(|&hue| costs[usize::from(hue)])
        .unwrap_or(0)
}

/// An order in which each vertex has fewer than [`HUES`] earlier neighbours, if there is one.
/// Among vertices of small degree it is the order of the indices.
fn colouring_order(graph: &Graph) -> Vec<Vertex> {
    let limit = usize::from(HUES);
    let mut degrees: Vec<usize> = graph.vertices().map(|v| graph.degree(v)).collect();
    let mut peeled: Vec<Vertex> = graph
        .vertices()
        .rev()
        .filter(|&v| degrees[v] < limit)
        .collect();
    let mut next = 0;
    while let Some(&v) = peeled.get(next) {
        next += 1;
        for &w in graph.neighbours(v) {
            degrees[w] -= 1;
            if degrees[w] + 1 == limit {
                peeled.push(w);
            }
        }
    }
    peeled.extend(graph.vertices().rev().filter(|&v| degrees[v] >= limit));
    peeled.reverse();
    peeled
}
