//! Each construction applies to its class, and represents every graph in it.

use std::collections::BTreeSet;

use epg::internal::constructions::descriptor;
use epg::internal::random::{Family, random_graph};
use epg::internal::structure::{Structure, analyse_with};
use epg::{Algorithm, Error, Graph, Path, analyse, construct};
use proptest::prelude::*;

use crate::support::*;

#[track_caller]
fn checked(graph: &Graph, algorithm: Algorithm) -> Vec<Path> {
    let paths = construct(graph, algorithm).unwrap();
    assert_represents(
        graph,
        &paths,
        algorithm.max_bends(),
        algorithm.is_monotonic(),
    );
    paths
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn paths_are_right_and_leave_no_line_unused((algorithm, graph) in runs(40)) {
        let paths = checked(&graph, algorithm);
        for axis in 0..2 {
            let used: BTreeSet<i32> = paths.iter().flatten().map(|point| point[axis]).collect();
            prop_assert!(used.iter().copied().eq(1..=used.len() as i32));
        }
    }

    #[test]
    fn components_lie_side_by_side((algorithm, graph) in runs(12)) {
        let paths = construct(&graph, algorithm).unwrap();
        let mut right = 0;
        for component in Structure::new(&graph).components() {
            let points = || component.iter().flat_map(|&v| &paths[v]);
            prop_assert_eq!(points().map(|point| point[0]).min(), Some(right + 1));
            prop_assert_eq!(points().map(|point| point[1]).min(), Some(1));
            right = points().map(|point| point[0]).max().unwrap();
        }
    }

    #[test]
    fn edge_order_has_no_effect((algorithm, graph) in runs(12)) {
        let mut edges: Vec<_> = graph.edges().map(|[u, v]| [v, u]).collect();
        edges.reverse();
        let reordered = Graph::new(graph.order(), &edges).unwrap();
        prop_assert_eq!(construct(&reordered, algorithm), construct(&graph, algorithm));
    }

    /// Every component of the reduced graph needs two vertices for each of its triangles.
    #[test]
    fn m_free_agrees_with_counting(graph in graphs(Family::Maximal, 36)) {
        let structure = Structure::new(&graph);
        let analysis = analyse_with(&graph, &structure);
        let reduced = Graph::new(graph.order(), &analysis.reduced.unwrap().edges).unwrap();
        let (faces, centres) = (analysis.almost_dual.unwrap().faces, structure.sun_centres());
        let m_free = Structure::new(&reduced).components().all(|component| {
            let inside = centres.iter().filter(|&&face| component.contains(&faces[face][0]));
            component.len() >= 2 * inside.count()
        });
        prop_assert_eq!(analysis.algorithms.contains(&Algorithm::MaximalB1), m_free);
        if m_free {
            checked(&graph, Algorithm::MaximalB1);
        }
    }
}

#[test]
fn algorithms_apply_as_the_truth_tables_say() {
    for truth in truths(&[SMALL, MEDIUM, LARGE]) {
        let analysis = analyse(&truth.graph);
        let classes = [analysis.outerplanar, analysis.maximal, analysis.cactus];
        let expected = ["outerplanar", "maximal", "cactus"].map(|class| truth.is(class));
        assert_eq!(classes, expected, "{}", truth.graph6);
        for (algorithm, class) in [
            (Algorithm::OuterplanarB2m, "outerplanar"),
            (Algorithm::MaximalB0, "maximal"),
            (Algorithm::MaximalB1, "maximal"),
            (Algorithm::CactusB0, "cactus"),
            (Algorithm::CactusB1m, "cactus"),
        ] {
            let needed = if algorithm.is_monotonic() {
                truth.monotonic_bends
            } else {
                truth.bends
            };
            let applies = truth.is(class) && needed <= algorithm.max_bends();
            let class = descriptor(algorithm).class;
            let reason = (!analysis.algorithms.contains(&algorithm))
                .then(|| class.why_not(&truth.graph, &Structure::new(&truth.graph)));
            assert_eq!(reason.is_none(), applies, "{algorithm} on {}", truth.graph6);
            if let Some(reason) = reason {
                let error = construct(&truth.graph, algorithm).unwrap_err();
                assert_eq!(
                    error.to_string(),
                    format!("{algorithm} does not apply: {reason}")
                );
            } else {
                checked(&truth.graph, algorithm);
            }
        }
        assert!(
            analysis
                .algorithms
                .is_sorted_by_key(|algorithm| algorithm.max_bends())
        );
    }
}

#[test]
fn every_algorithm_is_tried_on_a_family_and_found_by_its_id() {
    for &algorithm in Algorithm::ALL {
        assert!(
            SERVED.iter().any(|served| served.0 == algorithm),
            "{algorithm}"
        );
        assert_eq!(algorithm.id().parse(), Ok(algorithm));
    }
}

#[test]
fn refusals_name_the_cause() {
    for (id, algorithm, cause) in [
        ("s5", Algorithm::OuterplanarB2m, "not outerplanar"),
        ("s5", Algorithm::MaximalB1, "not outerplanar"),
        ("m3", Algorithm::SunB2m, "not an n-sun"),
        ("m3", Algorithm::MaximalB0, "not maximal"),
        ("s3", Algorithm::MaximalB0, "contains the sun"),
        ("m1", Algorithm::MaximalB1, "not M-free"),
        ("m2", Algorithm::CactusB0, "not MC-free"),
        ("s3", Algorithm::CactusB0, "not a cactus"),
        ("s3", Algorithm::CactusB1m, "not a cactus"),
    ] {
        let message = construct(&example(id), algorithm).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn figure_3_has_the_papers_intervals() {
    let intervals = [
        [1, 2],
        [1, 3],
        [1, 5],
        [2, 4],
        [3, 8],
        [4, 6],
        [5, 7],
        [6, 8],
        [7, 8],
    ];
    let expected = intervals.map(|columns| columns.map(|x| [x, 1]).to_vec());
    assert_eq!(checked(&example("fig3"), Algorithm::MaximalB0), expected);
}

#[test]
fn examples_keep_to_small_grids() {
    for (id, algorithm, size) in [
        ("five-cases", Algorithm::OuterplanarB2m, [11, 5]),
        ("s5", Algorithm::SunB2m, [12, 6]),
        ("s3", Algorithm::MaximalB1, [5, 3]),
        ("mc-free", Algorithm::CactusB0, [6, 1]),
        ("m2", Algorithm::CactusB1m, [11, 4]),
    ] {
        let paths = checked(&example(id), algorithm);
        let extent = |axis: usize| paths.iter().flatten().map(|point| point[axis]).max();
        assert_eq!([0, 1].map(extent), size.map(Some), "{id}");
    }
}

#[test]
fn suns_are_drawn_under_any_labelling() {
    for n in 3..=40 {
        for seed in 0..5 {
            let sun = shuffled(&random_graph(Family::Sun, 2 * n, 0), seed);
            assert_eq!(analyse(&sun).sun, Some(n));
            checked(&sun, Algorithm::SunB2m);
        }
    }
}

#[test]
fn the_empty_graph_has_no_paths() {
    for (algorithm, _) in SERVED {
        assert_eq!(
            construct(&Graph::new(0, &[]).unwrap(), algorithm),
            Ok(Vec::new())
        );
    }
}

#[test]
fn ids_are_read_back_and_listed_in_the_error() {
    let error: Error = "b7".parse::<Algorithm>().unwrap_err();
    for &algorithm in Algorithm::ALL {
        assert_eq!(algorithm.id().parse(), Ok(algorithm));
        assert!(error.to_string().contains(algorithm.id()));
    }
}
