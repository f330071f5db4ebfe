//! The graph theory behind the editor's gestures.

use epg::internal::editing::{is_outer_edge, triangulate};
use epg::internal::random::Family;
use epg::internal::structure::Structure;
use epg::{Edge, Graph};
use proptest::prelude::*;

use crate::support::*;

fn with_edges(graph: &Graph, order: usize, added: &[Edge]) -> Graph {
    let edges: Vec<Edge> = graph.edges().chain(added.iter().copied()).collect();
    Graph::new(order, &edges).unwrap()
}

fn crossings(graph: &Graph, positions: &[[f64; 2]]) -> usize {
    let straddles = |line: Edge, ends: Edge| {
        let [a, b] = line.map(|v| positions[v]);
        let side = |p: [f64; 2]| (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
        side(positions[ends[0]]) * side(positions[ends[1]]) < 0.0
    };
    let edges: Vec<Edge> = graph.edges().collect();
    let pairs = (0..edges.len()).flat_map(|i| (0..i).map(move |j| [i, j]));
    pairs
        .filter(|&[i, j]| straddles(edges[i], edges[j]) && straddles(edges[j], edges[i]))
        .count()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn triangulating_gives_one_maximal_graph_whatever_the_drawing(
        graph in prop_oneof![graphs(Family::Outerplanar, 20), graphs(Family::Cactus, 20)],
        places in prop::collection::vec(prop::array::uniform2(prop_oneof![
            20 => -100.0..100.0, 5 => Just(0.0), 1 => Just(f64::NAN), 1 => Just(f64::INFINITY),
        ]), 60),
    ) {
        let added = triangulate(&graph, &places[..graph.order()]).unwrap();
        let structure = Structure::new(&with_edges(&graph, graph.order(), &added));
        prop_assert!(structure.is_maximal() && structure.components().len() <= 1);
    }

    /// The vertices lie on a parabola in label order, which is a drawing without crossings.
    #[test]
    fn triangulating_a_convex_drawing_makes_no_crossing(
        graph in prop_oneof![graphs(Family::Outerplanar, 16), graphs(Family::Cactus, 16)],
        flip in prop::sample::select(&[1.0, -1.0]),
    ) {
        let mut positions = vec![[0.0; 2]; graph.order()];
        for (i, &v) in Structure::new(&graph).nice_labelling().unwrap().iter().enumerate() {
            positions[v] = [i as f64, flip * (i * i) as f64];
        }
        let added = triangulate(&graph, &positions).unwrap();
        prop_assert_eq!(crossings(&with_edges(&graph, graph.order(), &added), &positions), 0);
    }

    #[test]
    fn outer_edges_are_those_that_can_take_a_triangle(graph in graphs(Family::Outerplanar, 14)) {
        let (structure, apex) = (Structure::new(&graph), graph.order());
        for [u, v] in graph.edges() {
            let fits = Structure::new(&with_edges(&graph, apex + 1, &[[u, apex], [v, apex]]));
            prop_assert_eq!(is_outer_edge(&graph, &structure, [u, v]), fits.is_outerplanar());
            prop_assert_eq!(is_outer_edge(&graph, &structure, [v, u]), fits.is_outerplanar());
        }
        prop_assert!(!is_outer_edge(&graph, &structure, [0, apex]));
    }
}

/// Past 5,000 vertices, each choice looks at a part of the drawing only.
#[test]
fn a_large_drawing_gets_short_edges_that_cross_nothing() {
    // A zigzag with gaps, which is a strip of triangles once it is complete.
    let positions: Vec<[f64; 2]> = (0..5400).map(|v| [v, v % 2].map(f64::from)).collect();
    let edges: Vec<Edge> = (1..5400)
        .filter(|v| v % 9 > 0)
        .map(|v| [v - 1, v])
        .collect();
    let graph = Graph::new(positions.len(), &edges).unwrap();
    let added = triangulate(&graph, &positions).unwrap();
    let whole = with_edges(&graph, graph.order(), &added);
    let structure = Structure::new(&whole);
    assert!(structure.is_maximal() && structure.components().len() == 1);
    assert_eq!(crossings(&whole, &positions), 0);
    assert!(added.iter().all(|[u, v]| u.abs_diff(*v) <= 3));
}

#[test]
fn many_components_are_joined_whatever_the_drawing() {
    let graph = disjoint_union(&vec![example("m3"); 1000]);
    let scattered = |v: usize| [(v * v % 1009) as f64, (v * 7 % 503) as f64];
    let drawings: [fn(usize) -> [f64; 2]; 3] = [scattered, |_| [0.0; 2], |_| [f64::NAN; 2]];
    for drawing in drawings {
        let positions: Vec<[f64; 2]> = graph.vertices().map(drawing).collect();
        let added = triangulate(&graph, &positions).unwrap();
        let structure = Structure::new(&with_edges(&graph, graph.order(), &added));
        assert!(structure.is_maximal() && structure.components().len() == 1);
    }
}

#[test]
fn a_dart_is_split_inside_although_that_is_longer() {
    let square = Graph::new(4, &[[0, 1], [1, 2], [2, 3], [3, 0]]).unwrap();
    let positions = [[-1.0, 0.0], [0.0, 1.0], [1.0, 0.0], [0.0, 9.0]];
    let mut added = triangulate(&square, &positions).unwrap();
    added[0].sort_unstable();
    assert_eq!(added, [[1, 3]]);
}

#[test]
fn triangulating_needs_outerplanarity_and_positions() {
    assert_eq!(triangulate(&example("s5"), &[[0.0; 2]; 10]), None);
    assert_eq!(triangulate(&example("m3"), &[]), None);
}
