//! Building a graph, from edges and from petgraph.

use std::collections::BTreeSet;

use epg::{Edge, Error, Graph, MAX_VERTICES};
use petgraph::csr::Csr;
use petgraph::graph::{DiGraph, UnGraph};
use proptest::prelude::*;

use crate::support::seeded;

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn neighbours_are_those_of_the_edges_in_ascending_order(
        order in prop::sample::select(&[2, 9, 2047, 2048, 2049, 70_000, MAX_VERTICES]),
        draws in prop::collection::vec(any::<[usize; 2]>(), 0..300),
    ) {
        let pairs = draws.iter().map(|pair| pair.map(|v| v % order)).chain([[0, order - 1]]);
        let edges: BTreeSet<Edge> = pairs.filter(|[u, v]| u < v).collect();
        let turned: Vec<Edge> = edges.iter().rev().map(|&[u, v]| [v, u]).collect();
        let graph = Graph::new(order, &turned).unwrap();
        prop_assert!(graph.edges().eq(edges.iter().copied()));
        for &v in edges.iter().flatten() {
            let at_v = edges.iter().filter(|edge| edge.contains(&v));
            let neighbours: Vec<usize> = at_v.map(|[a, b]| a + b - v).collect();
            prop_assert_eq!(graph.neighbours(v), neighbours);
        }
    }
}

#[test]
fn a_petgraph_graph_keeps_its_indices_and_loses_its_directions() {
    let edges = [(2, 0), (0, 1), (1, 4)];
    let expected = Graph::new(5, &[[0, 1], [0, 2], [1, 4]]);
    let undirected = UnGraph::<(), ()>::from_edges(edges);
    assert_eq!(Graph::from_petgraph(&undirected), expected);
    let directed = DiGraph::<(), ()>::from_edges(edges);
    assert_eq!(Graph::from_petgraph(&directed), expected);
    let rows = Csr::<(), ()>::from_sorted_edges(&[(0, 1), (1, 4), (2, 0)]).unwrap();
    assert_eq!(Graph::from_petgraph(&rows), expected);
    let empty = UnGraph::<(), ()>::default();
    assert_eq!(Graph::from_petgraph(&empty), Graph::new(0, &[]));
}

#[test]
fn a_petgraph_graph_has_the_indices_that_a_removal_leaves() {
    let mut path = UnGraph::<(), ()>::from_edges([(0, 1), (1, 2), (2, 3)]);
    path.remove_node(1.into());
    assert_eq!(Graph::from_petgraph(&path), Graph::new(3, &[[1, 2]]));
}

#[test]
fn a_petgraph_graph_must_be_simple() {
    let from = |edges: &[(u32, u32)]| Graph::from_petgraph(&DiGraph::<(), ()>::from_edges(edges));
    assert_eq!(from(&[(0, 1), (1, 1)]), Err(Error::Loop(1)));
    assert_eq!(from(&[(0, 1), (0, 1)]), Err(Error::RepeatedEdge(0, 1)));
    assert_eq!(from(&[(0, 1), (1, 0)]), Err(Error::RepeatedEdge(0, 1)));
    let mut rows = Csr::<(), (), petgraph::Undirected>::with_nodes(2);
    rows.add_edge(0, 1, ());
    assert_eq!(Graph::from_petgraph(&rows), Err(Error::RepeatedEdge(0, 1)));
}
