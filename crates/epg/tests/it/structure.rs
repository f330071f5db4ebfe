//! Blocks, labelling, faces and suns, against their definitions.

use std::collections::BTreeSet;

use epg::internal::random::{Family, random_graph};
use epg::internal::structure::{Structure, induced};
use epg::{Edge, Graph, Vertex, analyse};
use proptest::prelude::*;

use crate::support::*;

fn sides(cycle: &[Vertex]) -> Vec<Edge> {
    let ends = cycle.iter().zip(cycle.iter().cycle().skip(1));
    ends.map(|(&u, &v)| [u.min(v), u.max(v)]).collect()
}

/// For each vertex, the lowest one that it can reach without passing `removed`.
fn reach(graph: &Graph, removed: Option<Vertex>) -> Vec<Vertex> {
    let mut lowest: Vec<Vertex> = graph.vertices().collect();
    for _ in graph.vertices() {
        for [u, v] in graph
            .edges()
            .filter(|edge| edge.iter().all(|&v| Some(v) != removed))
        {
            lowest[u] = lowest[u].min(lowest[v]);
            lowest[v] = lowest[u];
        }
    }
    lowest
}

#[test]
fn components_and_blocks_are_right_for_all_small_graphs() {
    for Truth { graph, graph6, .. } in truths(&[SMALL]) {
        let structure = Structure::new(&graph);
        let whole = reach(&graph, None);
        for component in structure.components() {
            let expected = graph.vertices().filter(|&v| whole[v] == component[0]);
            assert!(
                expected.eq(BTreeSet::from_iter(component.iter().copied())),
                "{graph6}"
            );
        }
        // Two vertices share a block when no third vertex separates them.
        let without: Vec<_> = graph.vertices().map(|v| reach(&graph, Some(v))).collect();
        for (u, v) in graph.vertices().flat_map(|v| (0..v).map(move |u| (u, v))) {
            let inseparable = |w: Vertex| w == u || w == v || without[w][u] == without[w][v];
            let together = whole[u] == whole[v] && graph.vertices().all(inseparable);
            let shared = structure
                .blocks()
                .filter(|block| block.contains(&u) && block.contains(&v));
            assert_eq!(shared.count(), usize::from(together), "{graph6}");
        }
        if let Some(block) = structure.offending_block() {
            assert!(
                !Structure::new(&induced(&graph, block)).is_outerplanar(),
                "{graph6}"
            );
        }
    }
}

#[test]
fn only_suns_are_called_suns() {
    let suns = truths(&[SMALL])
        .into_iter()
        .filter_map(|truth| analyse(&truth.graph).sun);
    assert_eq!(suns.collect::<Vec<_>>(), [3]);

    let s6 = random_graph(Family::Sun, 12, 0);
    assert_eq!(
        analyse(&disjoint_union(&[s6.clone(), s6.clone()])).sun,
        None
    );
    // The degrees of S₆, but the ears go round two triangles.
    let rewire = |edge: Edge| match edge {
        [3, 8] => [0, 8],
        [0, 11] => [3, 11],
        edge => edge,
    };
    let edges: Vec<Edge> = s6.edges().map(rewire).collect();
    assert_eq!(analyse(&Graph::new(12, &edges).unwrap()).sun, None);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn the_nice_labelling_has_the_separation_property(graph in graphs(Family::Outerplanar, 30)) {
        let structure = Structure::new(&graph);
        let order = structure.nice_labelling().unwrap();
        prop_assert!(BTreeSet::from_iter(order.iter().copied()).into_iter().eq(graph.vertices()));
        let labelled: Vec<Edge> = induced(&graph, order).edges().collect();
        for [i, j] in &labelled {
            prop_assert!(!labelled.iter().any(|[k, l]| i < k && k < j && j < l));
        }
        prop_assert!(structure.blocks().flat_map(sides).all(|[u, v]| graph.has_edge(u, v)));
    }

    #[test]
    fn one_more_edge_spoils_a_maximal_graph(order in 4..60usize, seed: u32, pick: prop::sample::Index) {
        let graph = shuffled(&random_graph(Family::Maximal, order, seed), seed.into());
        let pairs = graph.vertices().flat_map(|v| (0..v).map(move |u| [u, v]));
        let absent: Vec<Edge> = pairs.filter(|&[u, v]| !graph.has_edge(u, v)).collect();
        let edges: Vec<Edge> = graph.edges().chain([*pick.get(&absent)]).collect();
        let structure = Structure::new(&Graph::new(order, &edges).unwrap());
        prop_assert!(structure.nice_labelling().is_none() && structure.almost_dual().is_none());
    }

    /// In an outerplanar graph the inner faces are the induced cycles, and Euler counts them.
    #[test]
    fn the_almost_dual_joins_faces_with_a_common_edge(graph in graphs(Family::Outerplanar, 30)) {
        let structure = Structure::new(&graph);
        let dual = structure.almost_dual().unwrap();
        let borders: Vec<BTreeSet<Edge>> = dual.faces.iter().map(|face| sides(face).into_iter().collect()).collect();
        let count = graph.size() + structure.components().len() - graph.order();
        prop_assert_eq!((dual.faces.len(), BTreeSet::from_iter(&borders).len()), (count, count));
        for (face, border) in dual.faces.iter().zip(&borders) {
            prop_assert!(border.iter().all(|&[u, v]| graph.has_edge(u, v)));
            prop_assert_eq!(induced(&graph, face).size(), face.len());
        }
        let pairs = (0..count).flat_map(|f| (f + 1..count).map(move |g| [f, g]));
        let expected: Vec<Edge> = pairs.filter(|&[f, g]| !borders[f].is_disjoint(&borders[g])).collect();
        let mut edges = dual.edges;
        edges.sort_unstable();
        prop_assert_eq!(edges, expected);
    }

    #[test]
    fn the_reduced_graph_is_the_union_of_sun_centres(
        graph in prop_oneof![graphs(Family::Outerplanar, 40), graphs(Family::Maximal, 20)],
    ) {
        let common = |u, v| graph.neighbours(u).iter().filter(|&&w| graph.has_edge(v, w)).copied().collect::<Vec<_>>();
        let mut expected = BTreeSet::new();
        for [a, b] in graph.edges() {
            for c in common(a, b) {
                let ear = |[u, v]: Edge| common(u, v).into_iter().find(|w| ![a, b, c].contains(w));
                if let [Some(x), Some(y), Some(z)] = [[a, b], [b, c], [a, c]].map(ear) {
                    prop_assert_eq!(induced(&graph, &[a, b, c, x, y, z]).size(), 9);
                    expected.insert([a, b]);
                }
            }
        }
        let mut reduced = Structure::new(&graph).reduced().unwrap();
        reduced.edges.sort_unstable();
        let vertices: BTreeSet<Vertex> = expected.iter().flatten().copied().collect();
        prop_assert_eq!(reduced.edges, Vec::from_iter(expected));
        prop_assert_eq!(reduced.vertices, Vec::from_iter(vertices));
    }
}
