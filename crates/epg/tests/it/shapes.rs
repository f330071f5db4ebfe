//! Graphs of a given shape, mostly outside the paper's classes.

use std::collections::BTreeSet;

use epg::internal::random::{Family, random_graph};
use epg::{Edge, Graph};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::definitions::spanned;
use crate::support::shuffled;

/// The graph with these edges, loops and repeats dropped.
pub fn simple(order: usize, edges: impl IntoIterator<Item = Edge>) -> Graph {
    let edges = edges
        .into_iter()
        .filter(|[u, v]| u != v)
        .map(|[u, v]| [u.min(v), u.max(v)]);
    Graph::new(order, &Vec::from_iter(BTreeSet::from_iter(edges))).unwrap()
}

pub fn complete_bipartite(left: usize, right: usize) -> Graph {
    simple(
        left + right,
        (0..left * right).map(|i| [i / right, left + i % right]),
    )
}

/// A hub joined to every vertex of a cycle.
pub fn wheel(rim: usize) -> Graph {
    simple(
        rim + 1,
        (0..rim).flat_map(|i| [[i, rim], [i, (i + 1) % rim]]),
    )
}

pub fn grid(side: usize) -> Graph {
    let across = (0..side * side)
        .filter(|v| v % side > 0)
        .map(|v| [v - 1, v]);
    spanned(
        &across
            .chain((side..side * side).map(|v| [v - side, v]))
            .collect::<Vec<_>>(),
    )
}

/// A fan with a pendant vertex on its hub and on both ends of its path. With three or more vertices
/// on the path, its only obstruction is the asteroidal triple of those three.
pub fn tailed_fan(path: usize) -> Graph {
    let fan = (1..=path)
        .map(|v| [0, v])
        .chain((1..path).map(|v| [v, v + 1]));
    spanned(
        &fan.chain([[0, path + 1], [1, path + 2], [path, path + 3]])
            .collect::<Vec<_>>(),
    )
}

/// Any graph, from sparse to dense.
pub fn any_graph(most_vertices: usize) -> impl Strategy<Value = Graph> {
    (4..=most_vertices, 1..=6usize).prop_flat_map(|(order, density)| {
        let edges = prop::collection::vec([0..order, 0..order], order..=order * density);
        edges.prop_map(move |edges| simple(order, edges))
    })
}

/// A maximal outerplanar graph without some of its edges.
pub fn nearly_maximal(most_vertices: usize) -> impl Strategy<Value = Graph> {
    let dropped = prop::collection::vec(any::<Index>(), 0..8);
    (6..=most_vertices, any::<u32>(), dropped).prop_map(|(order, seed, dropped)| {
        let mut edges: Vec<Edge> = random_graph(Family::Maximal, order, seed).edges().collect();
        for index in dropped {
            edges.swap_remove(index.index(edges.len()));
        }
        shuffled(&simple(order, edges), seed.into())
    })
}

/// An interval graph with up to two more vertices, each joined to a clique: chordal, and often only
/// just not an interval graph.
pub fn nearly_interval(most_vertices: usize) -> impl Strategy<Value = Graph> {
    let intervals = prop::collection::vec((0..24u32, 0..10u32), 4..=most_vertices);
    let additions = prop::collection::vec((0..24u32, any::<u64>()), 0..=2);
    (intervals, additions, any::<u64>()).prop_map(|(intervals, additions, seed)| {
        let n = intervals.len();
        let covers =
            |v: usize, point| (intervals[v].0..=intervals[v].0 + intervals[v].1).contains(&point);
        let pairs = (0..n * n).map(|i| [i / n, i % n]);
        let mut edges: Vec<Edge> = pairs.filter(|&[u, v]| covers(u, intervals[v].0)).collect();
        for (&(point, chosen), new) in additions.iter().zip(n..) {
            edges.extend(
                (0..n)
                    .filter(|&v| covers(v, point) && chosen >> (v % 64) & 1 == 1)
                    .map(|v| [v, new]),
            );
        }
        shuffled(&simple(n + additions.len(), edges), seed)
    })
}

/// These triangles, each made the centre of an S₃ by an ear on every side that no other shares.
pub fn with_ears(centres: &[[usize; 3]]) -> Graph {
    let sides = centres
        .iter()
        .flat_map(|&[a, b, c]| [[a, b], [b, c], [a, c]]);
    let mut sides: Vec<Edge> = sides.map(|[u, v]| [u.min(v), u.max(v)]).collect();
    sides.sort_unstable();
    let corners = centres.iter().flatten().max().unwrap() + 1;
    let lone = sides
        .chunk_by(|a, b| a == b)
        .filter(|equal| equal.len() == 1);
    let ears: Vec<Edge> = lone
        .zip(corners..)
        .flat_map(|(side, ear)| side[0].map(|v| [v, ear]))
        .collect();
    simple(corners + ears.len() / 2, sides.into_iter().chain(ears))
}

/// A graph whose reduced graph is M₁^ℓ.
pub fn chain_of_suns(chain: usize) -> Graph {
    let end = 2 * chain + 3;
    let links = (3..end).step_by(2).map(|v| [v, v + 1, v + 2]);
    let diamonds = [
        [0, 1, 2],
        [1, 2, 3],
        [end, end + 1, end + 2],
        [end + 1, end + 2, end + 3],
    ];
    with_ears(&links.chain(diamonds).collect::<Vec<_>>())
}
