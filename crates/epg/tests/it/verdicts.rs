//! What `analyse` says about bend numbers and classes, and its evidence.

use std::collections::BTreeMap;

use epg::internal::evidence::{Gap, cycles_sharing_an_edge};
use epg::internal::random::{Family, random_graph};
use epg::internal::structure::Structure;
use epg::{Algorithm, Analysis, Graph, Pattern, Source, analyse};
use proptest::prelude::*;

use crate::definitions::{
    M2, M3, assert_proved, assert_subdivision, contains, cycle, spanned, sun,
};
use crate::shapes::{
    any_graph, chain_of_suns, complete_bipartite, grid, nearly_interval, nearly_maximal, simple,
    tailed_fan, wheel, with_ears,
};
use crate::support::{
    LARGE, MEDIUM, SMALL, disjoint_union, example, graph6, graphs, seeded, shuffled, truths,
};

/// Analyses a graph and checks every piece of evidence.
#[track_caller]
fn checked(graph: &Graph) -> Analysis {
    let analysis = analyse(graph);
    assert_proved(graph, &analysis.bends, false);
    assert_proved(graph, &analysis.monotonic_bends, true);
    assert!(analysis.bends.lower <= analysis.monotonic_bends.lower);
    assert_eq!(analysis.interval, analysis.bends.lower == 0);
    assert_eq!(analysis.interval, analysis.bends.upper == Some(0));
    assert_eq!(
        analysis.interval,
        analysis.algorithms.contains(&Algorithm::IntervalB0)
    );
    assert_eq!(analysis.outerplanar, analysis.subdivision.is_none());
    if let Some(subdivision) = &analysis.subdivision {
        assert_subdivision(graph, subdivision);
    }

    let structure = Structure::new(graph);
    let addable = Gap::find(graph, &structure).map(|gap| gap.edge());
    assert_eq!(addable.is_some(), analysis.outerplanar && !analysis.maximal);
    if let Some(edge) = addable {
        let edges: Vec<_> = graph.edges().chain([edge]).collect();
        let larger = Structure::new(&Graph::new(graph.order(), &edges).unwrap());
        assert!(
            larger.is_outerplanar() && larger.components().len() == structure.components().len()
        );
    }
    let cycles = cycles_sharing_an_edge(graph, &structure);
    assert_eq!(cycles.is_none(), analysis.cactus);
    if let Some(cycles) = cycles {
        let [first, second] =
            cycles.map(|ring| {
                let ring = simple(
                    graph.order(),
                    cycle(ring.len())
                        .into_iter()
                        .map(|edge| edge.map(|i| ring[i])),
                );
                assert!(ring.edges().all(|[u, v]| graph.has_edge(u, v)
                    && ring.degree(u) == 2
                    && ring.degree(v) == 2));
                ring
            });
        assert!(first != second && first.edges().any(|[u, v]| second.has_edge(u, v)));
    }
    analysis
}

fn obstruction_name(analysis: &Analysis) -> &str {
    analysis
        .bends
        .obstruction
        .as_ref()
        .map_or("", |obstruction| &obstruction.name)
}

/// The obstruction is of the first kind that the graph contains, and no S₃ is overlooked.
#[track_caller]
fn assert_preferred(graph: &Graph, analysis: &Analysis) {
    let has_s3 = contains(graph, &sun(3));
    assert_eq!(
        analysis.monotonic_bends.lower == 2,
        has_s3 || analysis.bends.lower == 2
    );
    let name = obstruction_name(analysis);
    if analysis.bends.lower == 1 && !name.starts_with('C') {
        assert!(!(4..=graph.order()).any(|length| contains(graph, &cycle(length))));
        let patterns = [("S3", &sun(3)[..]), ("M2", M2), ("M3", M3)];
        let first = patterns
            .iter()
            .find(|(_, pattern)| contains(graph, pattern));
        assert_eq!(name, first.map_or("asteroidal triple", |(name, _)| name));
    }
}

#[test]
fn bounds_agree_with_the_truth_tables() {
    for truth in truths(&[SMALL, MEDIUM, LARGE]) {
        let analysis = checked(&truth.graph);
        for (bound, value) in [
            (&analysis.bends, truth.bends),
            (&analysis.monotonic_bends, truth.monotonic_bends),
        ] {
            let case = truth.graph6;
            assert!((value.min(1)..=value).contains(&bound.lower), "{case}");
            assert!(
                bound
                    .upper
                    .map_or(!truth.is("outerplanar"), |upper| value <= upper),
                "{case}"
            );
            if value == 0 || truth.is("maximal") || truth.is("cactus") {
                assert_eq!(bound.exact(), Some(value), "{case}");
            }
        }
    }
}

#[test]
fn small_graphs_get_the_first_kind_of_obstruction_that_they_contain() {
    let mut totals = BTreeMap::new();
    for truth in truths(&[SMALL])
        .iter()
        .filter(|truth| truth.graph.order() <= 8)
    {
        let analysis = analyse(&truth.graph);
        assert_preferred(&truth.graph, &analysis);
        if truth.graph.order() == 7 {
            *totals
                .entry(
                    obstruction_name(&analysis).starts_with('C') as u8 + analysis.bends.lower as u8,
                )
                .or_insert(0) += 1;
        }
    }
    // Of the 1,044 graphs with 7 vertices, 393 are chordal and 369 are interval graphs.
    assert_eq!(
        Vec::from_iter(totals.into_values()),
        [369, 393 - 369, 1044 - 393]
    );
}

#[test]
fn examples_show_their_patterns() {
    let expected = [
        ("s3", "S3"),
        ("s5", "S5"),
        ("m1", "M1"),
        ("m1-0", "M1^0"),
        ("m1-2", "M1^2"),
        ("m2", "M2"),
        ("m3", "M3"),
        ("cactus", "C4"),
    ];
    for (id, name) in expected {
        assert_eq!(obstruction_name(&checked(&example(id))), name);
    }
    assert_eq!(obstruction_name(&checked(&graph6("I?B@cXeFw"))), "M1");
}

#[test]
fn suns_from_four_on_need_exactly_two_bends() {
    for n in 4..=12 {
        let analysis = checked(&shuffled(&spanned(&sun(n)), n as u64));
        assert_eq!(
            [analysis.bends.exact(), analysis.monotonic_bends.exact()],
            [Some(2); 2]
        );
    }
}

#[test]
fn the_chain_between_two_diamonds_is_the_shortest_even_round_a_ring() {
    // Eight touching suns round a square face: neighbouring pairs share their inner ear.
    let ring = (0..8).map(|i| [i, (i + 1) % 8, 8 + i]);
    for (corner, name) in [(9, "M1^2"), (12, "M1^5"), (14, "M1^3")] {
        let diamonds = [[8, 16, 17], [16, 17, 18], [corner, 19, 20], [19, 20, 21]];
        let suns = with_ears(&ring.clone().chain(diamonds).collect::<Vec<_>>());
        let is_inner_ear = |v| v > 21 && suns.neighbours(v).iter().all(|&w| w < 8);
        let outside = suns.edges().filter(|&[_, v]| !is_inner_ear(v));
        let graph = simple(
            suns.order(),
            outside.chain([[0, 2], [2, 4], [4, 6], [6, 0]]),
        );
        assert_eq!(obstruction_name(&checked(&shuffled(&graph, 5))), name);
    }
}

#[test]
fn an_s3_is_found_in_a_dense_classroom_graph() {
    let join = (0..60).flat_map(|u| (6..60).map(move |v| [u, v]));
    let graph = simple(60, join.filter(|[u, v]| u / 2 != v / 2).chain(sun(3)));
    let analysis = checked(&shuffled(&graph, 6));
    assert_eq!(analysis.monotonic_bends.obstruction.unwrap().name, "S3");
}

#[test]
fn each_component_gets_its_best_construction() {
    let k5 = simple(5, (0..25).map(|i| [i / 5, i % 5]));
    let mut parts = vec![k5, spanned(&cycle(5)), example("s3")];
    let analysis = checked(&shuffled(&disjoint_union(&parts), 1));
    assert_eq!(analysis.algorithms, [Algorithm::Staircases]);
    assert_eq!(
        [analysis.bends.exact(), analysis.monotonic_bends.exact()],
        [Some(1), Some(2)]
    );
    let algorithms = vec![
        Algorithm::IntervalB0,
        Algorithm::CactusB1m,
        Algorithm::MaximalB1,
    ];
    assert_eq!(
        analysis.bends.upper_source,
        Some(Source::Construction { algorithms })
    );

    parts.push(example("m1-2"));
    let analysis = checked(&shuffled(&disjoint_union(&parts), 2));
    assert_eq!(
        (analysis.bends.exact(), obstruction_name(&analysis)),
        (Some(2), "M1^2")
    );
    parts.push(complete_bipartite(2, 3));
    assert_eq!(checked(&disjoint_union(&parts)).bends.upper, Some(2));
}

#[test]
fn witnesses_in_large_graphs_are_small() {
    let analysis = checked(&shuffled(&grid(40), 3));
    assert_eq!(obstruction_name(&analysis), "C4");
    assert!(analysis.subdivision.unwrap().edges.len() <= 10);
    let rings = disjoint_union(&[spanned(&cycle(5000)), spanned(&cycle(5))]);
    assert_eq!(obstruction_name(&checked(&rings)), "C5");
}

#[test]
fn large_graphs_fit_a_small_stack() {
    const N: usize = 40_000;
    let cases = || {
        let scattered = (0..2 * N).map(|i| [i % N, i * i / 7 % N]);
        let dense = (0..300 * 300)
            .filter(|i| i * i / 7 % 11 > 0)
            .map(|i| [i / 300, i % 300]);
        let crossed = cycle(N).into_iter().chain([[0, N / 2], [N / 4, 3 * N / 4]]);
        for (graph, name) in [
            (simple(N, (1..N).map(|v| [v - 1, v])), ""),
            (complete_bipartite(1, N), ""),
            (random_graph(Family::Interval, N, 1), ""),
            (spanned(&cycle(N)), "C40000"),
            (tailed_fan(N), "asteroidal triple"),
            (simple(N, (1..N).map(|v| [v / 2, v])), "M2"),
            (random_graph(Family::Maximal, N, 1), "M1"),
            (chain_of_suns(N / 5), "M1^8000"),
            (wheel(N), "C40000"),
            (complete_bipartite(2, N), "C4"),
            (grid(200), "C4"),
            (simple(N, crossed), "C20001"),
            (simple(N, scattered), "C"),
            (simple(300, dense), "C4"),
        ] {
            let analysis = checked(&shuffled(&graph, 4));
            assert!(
                obstruction_name(&analysis).starts_with(name)
                    && analysis.interval == name.is_empty()
            );
        }
    };
    std::thread::Builder::new()
        .stack_size(128 << 10)
        .spawn(cases)
        .unwrap()
        .join()
        .unwrap();
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_graph_gets_sound_evidence(graph in any_graph(14)) {
        assert_preferred(&graph, &checked(&graph));
    }

    #[test]
    fn chordal_graphs_get_the_preferred_evidence(graph in nearly_interval(12)) {
        assert_preferred(&graph, &checked(&graph));
    }

    #[test]
    fn larger_chordal_graphs_get_paths_or_an_obstruction(graph in nearly_interval(40)) {
        checked(&graph);
    }

    #[test]
    fn outerplanar_graphs_get_sound_evidence(graph in nearly_maximal(60)) {
        prop_assert!(checked(&graph).bends.upper.is_some());
    }

    #[test]
    fn maximal_graphs_are_settled(graph in graphs(Family::Maximal, 40)) {
        let analysis = checked(&graph);
        prop_assert!(analysis.bends.exact().is_some() && analysis.monotonic_bends.exact().is_some());
        let pattern = analysis.bends.obstruction.map(|obstruction| obstruction.pattern);
        let is_m = matches!(pattern, Some(Pattern::M { .. }));
        prop_assert_eq!(is_m, !analysis.algorithms.contains(&Algorithm::MaximalB1));
    }
}
