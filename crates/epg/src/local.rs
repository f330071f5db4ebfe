//! A graph renumbered so that neighbours lie close together in memory.
//!
//! A search that must keep an exact order learns each address from the one before, so on a large
//! graph it waits for memory at every vertex. Any order will do for renumbering, so there many
//! walkers go at once, and wait together.

use fixedbitset::FixedBitSet;

use crate::Graph;
use crate::lists::Lists;
use crate::prefetch::{BATCH, prefetch};

/// There is a walker for this many vertices, up to a batch of them.
const VERTICES_PER_WALKER: usize = 256;

/// A graph in local numbers.
pub(crate) struct Local {
    /// The graph's vertex with each number.
    pub vertex: Vec<u32>,
    /// The number of each of the graph's vertices.
    pub number: Vec<u32>,
    /// The neighbours of each number, in the graph's order.
    pub neighbours: Lists<u32>,
}

/// A depth-first walk through the vertices that no other has taken.
struct Walker {
    stack: Vec<u32>,
    taken: Vec<u32>,
    /// The neighbours of the vertices taken.
    neighbours: Lists<u32>,
}

impl Local {
    /// O(n + m).
    pub fn new(graph: &Graph) -> Self {
        let walkers = walk(graph);
        let mut vertex = Vec::with_capacity(graph.order());
        for walker in &walkers {
            vertex.extend(&walker.taken);
        }
        let mut number = vec![0; graph.order()];
        for (&v, i) in vertex.iter().zip(0..) {
            number[v as usize] = i;
        }
        let mut neighbours = Lists::with_capacity(graph.order(), 2 * graph.size());
        for walker in walkers {
            neighbours.append(&walker.neighbours, |&v| number[v as usize]);
        }
        Self {
            vertex,
            number,
            neighbours,
        }
    }
}

fn walk(graph: &Graph) -> Vec<Walker> {
    let count = graph.order().div_ceil(VERTICES_PER_WALKER).min(BATCH);
    // The walkers keep step, so none takes many more vertices than its share.
    let walker = |_| Walker {
        stack: Vec::new(),
        taken: Vec::with_capacity(graph.order() / count + 1),
        neighbours: Lists::with_capacity(graph.order() / count + 1, 9 * graph.size() / 4 / count),
    };
    let mut walkers: Vec<Walker> = (0..count).map(walker).collect();
    let mut taken = FixedBitSet::with_capacity(graph.order());
    let mut fresh_starts = graph.vertices();
    let mut round = Vec::with_capacity(count);
    loop {
        round.clear();
        round.extend(walkers.iter_mut().map_while(|walker| {
            let nearby = std::iter::from_fn(|| walker.stack.pop().map(|v| v as usize));
            nearby.chain(&mut fresh_starts).find(|&v| !taken.put(v))
        }));
        if round.is_empty() {
            return walkers;
        }
        prefetch(round.iter().map(|&v| graph.degree(v)));
        prefetch(round.iter().map(|&v| graph.touch(v)));
        for (walker, &v) in walkers.iter_mut().zip(&round) {
            walker.taken.push(v as u32);
            let neighbours = graph.neighbours(v).iter().map(|&w| w as u32);
            walker.neighbours.items.extend(neighbours.clone());
            walker
                .stack
                .extend(neighbours.filter(|&w| !taken[w as usize]));
            walker.neighbours.close();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Edge;
    use crate::random::{Family, random_graph};

    #[test]
    fn it_is_the_same_graph() {
        for order in [0, 1, 255, 257, 3000, 20_000] {
            let whole = random_graph(Family::Outerplanar, order, 1);
            let edges: Vec<Edge> = whole.edges().filter(|[u, v]| (u + v) % 7 > 0).collect();
            let graph = Graph::new(order, &edges).unwrap();
            let local = Local::new(&graph);
            assert_eq!(local.vertex.len(), order);
            for v in graph.vertices() {
                let vertex = |&number: &u32| local.vertex[number as usize] as usize;
                assert_eq!(vertex(&local.number[v]), v);
                let neighbours = local.neighbours[local.number[v] as usize].iter();
                assert!(neighbours.map(vertex).eq(graph.neighbours(v).to_vec()));
            }
        }
    }

    #[test]
    fn most_neighbours_on_a_scattered_path_get_successive_numbers() {
        let scattered = |i: usize| i * i % 100_003;
        let edges: Vec<Edge> = (1..50_000).map(|i| [i - 1, i].map(scattered)).collect();
        let local = Local::new(&Graph::new(100_003, &edges).unwrap());
        let is_long = |&&[u, v]: &&Edge| local.number[u].abs_diff(local.number[v]) > 1;
        assert!(edges.iter().filter(is_long).count() < edges.len() / 20);
    }
}
