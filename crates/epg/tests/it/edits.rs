//! The graph theory behind the editor's gestures.

use epg::internal::{Family, Structure, is_outer_edge, triangulate};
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
    let pairs = graph
        .edges()
        .flat_map(|e| graph.edges().map(move |f| (e, f)));
    pairs
        .filter(|&(e, f)| e < f && straddles(e, f) && straddles(f, e))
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
