//! The exact search, against the truth tables and against the theorems.

use epg::internal::search::search_alone;
use epg::internal::structure::{Structure, induced};
use epg::{Bound, Graph, Limit, Pattern, Solution, Source, Task, analyse, solve};
use proptest::prelude::*;

use crate::definitions::{assert_proved, cycle, spanned, sun};
use crate::shapes::{any_graph, complete_bipartite, grid, nearly_maximal, simple, wheel};
use crate::support::{
    MEDIUM, SMALL, assert_represents, disjoint_union, example, graph6, seeded, shuffled, truths,
};

fn bounds(solution: &Solution) -> [(&Bound, bool); 2] {
    [(&solution.bends, false), (&solution.monotonic_bends, true)]
}

/// Solves without a time limit, and checks all evidence.
#[track_caller]
fn solved(graph: &Graph) -> Solution {
    let solution = solve(graph, &mut |_| true);
    for (bound, monotonic) in bounds(&solution) {
        assert_proved(graph, bound, monotonic);
        if bound.lower_source == Source::Search {
            let obstruction = bound.obstruction.as_ref().unwrap();
            assert_eq!(obstruction.pattern, Pattern::Search { minimal: true });
            let vertices = &obstruction.vertices;
            assert_eq!(search_alone(&induced(graph, vertices), monotonic), None);
            for i in 0..vertices.len() {
                let smaller = induced(graph, &[&vertices[..i], &vertices[i + 1..]].concat());
                assert_represents(
                    &smaller,
                    &search_alone(&smaller, monotonic).unwrap(),
                    1,
                    monotonic,
                );
            }
        }
    }
    solution
}

fn ranges(solution: &Solution) -> [(usize, Option<usize>); 2] {
    bounds(solution).map(|(bound, _)| (bound.lower, bound.upper))
}

#[test]
fn the_search_settles_the_truth_tables() {
    for truth in truths(&[SMALL, MEDIUM]) {
        let solution = solved(&truth.graph);
        assert_eq!(solution.limit, None);
        for ((lower, upper), value) in ranges(&solution)
            .into_iter()
            .zip([truth.bends, truth.monotonic_bends])
        {
            assert_eq!(lower, value, "{}", truth.graph6);
            assert!(
                upper == Some(value) || value == 2 && !truth.is("outerplanar"),
                "{}",
                truth.graph6
            );
        }
    }
}

/// Holds the theorems against the search on a class's connected graphs. Gives their number by
/// order, and how many need two bends, free and monotonic.
fn sweep(class: &str, most_vertices: usize) -> (Vec<usize>, [usize; 2]) {
    let (mut totals, mut failures) = (vec![0; most_vertices], [0; 2]);
    for truth in truths(&[SMALL]).iter().filter(|truth| truth.is(class)) {
        let graph = &truth.graph;
        if graph.order() > most_vertices || Structure::new(graph).components().len() != 1 {
            continue;
        }
        totals[graph.order() - 1] += 1;
        let analysis = analyse(graph);
        for (bound, monotonic) in [(analysis.bends, false), (analysis.monotonic_bends, true)] {
            let paths = search_alone(graph, monotonic);
            assert_eq!(
                paths.is_some(),
                bound.exact().unwrap() <= 1,
                "{}",
                truth.graph6
            );
            match paths {
                Some(paths) => assert_represents(graph, &paths, 1, monotonic),
                None => failures[usize::from(monotonic)] += 1,
            }
        }
    }
    (totals, failures)
}

#[test]
fn theorems_agree_with_the_search_on_all_maximal_graphs_up_to_11_vertices() {
    // The triangulations of a polygon up to symmetry, OEIS A000207.
    assert_eq!(
        sweep("maximal", 11),
        (vec![1, 1, 1, 1, 1, 3, 4, 12, 27, 82, 228], [6, 279])
    );
}

#[test]
fn theorems_agree_with_the_search_on_all_cacti_up_to_8_vertices() {
    // OEIS A000083.
    assert_eq!(
        sweep("cactus", 8),
        (vec![1, 1, 2, 4, 9, 23, 63, 188], [0, 0])
    );
}

#[test]
fn known_values() {
    assert_eq!(solved(&complete_bipartite(2, 4)).bends.exact(), Some(1));
    for graph in [
        complete_bipartite(2, 5),
        complete_bipartite(3, 3),
        spanned(&sun(4)),
        graph6("I?B@cXeFw"),
    ] {
        assert_eq!(search_alone(&graph, false), None);
        assert_eq!(solved(&graph).bends.lower, 2);
    }
    let k33 = solved(&complete_bipartite(30, 30)).bends;
    assert!(k33.upper.is_none() && k33.obstruction.unwrap().vertices.len() <= 7);
}

#[test]
fn a_failure_that_is_a_known_pattern_gets_its_name() {
    let graph = simple(9, sun(4).into_iter().chain([[7, 8]]));
    assert_eq!(analyse(&graph).bends.lower, 1);
    assert_eq!(solved(&graph).bends.obstruction.unwrap().name, "S4");
}

#[test]
fn components_are_searched_one_by_one() {
    let mut parts = vec![complete_bipartite(2, 3); 15];
    parts.push(spanned(&cycle(100)));
    assert_eq!(
        ranges(&solved(&shuffled(&disjoint_union(&parts), 1))),
        [(1, Some(1)); 2]
    );
    parts.push(example("s3"));
    assert_eq!(
        ranges(&solved(&disjoint_union(&parts))),
        [(1, Some(1)), (2, Some(2))]
    );
    parts.push(example("m1"));
    assert_eq!(ranges(&solved(&disjoint_union(&parts))), [(2, Some(2)); 2]);
}

#[test]
fn the_limit_is_60_vertices_a_component() {
    let chorded = |order| simple(order, cycle(order).into_iter().chain([[0, 9]]));
    let within = solved(&chorded(60));
    assert_eq!((ranges(&within), within.limit), ([(1, Some(1)); 2], None));
    let beyond = solved(&chorded(61));
    assert_eq!(
        (ranges(&beyond), beyond.limit),
        ([(1, Some(2)); 2], Some(Limit::Size))
    );
    let beside = solved(&disjoint_union(&[grid(8), complete_bipartite(3, 3)]));
    assert_eq!((ranges(&beside), beside.limit), ([(2, None); 2], None));
}

#[test]
fn what_theorems_settle_is_not_searched() {
    for id in ["fig3", "s3", "s5", "m1-2", "cactus"] {
        solve(&example(id), &mut |_| panic!("{id} was searched"));
    }
}

#[test]
fn stopping_at_any_report_leaves_honest_bounds() {
    let graph = simple(9, wheel(6).edges().chain([[0, 7], [7, 8]]));
    let mut tasks = Vec::new();
    let mut last_improved = None;
    let whole = solve(&graph, &mut |progress| {
        tasks.push(progress.task);
        last_improved = progress.improved.cloned().or(last_improved.take());
        true
    });
    assert_eq!(last_improved, Some(whole));
    let mut phases = tasks.clone();
    phases.dedup();
    assert_eq!(phases, [Task::MonotonicBends, Task::Bends, Task::Shrinking]);

    for stop in (0..tasks.len()).step_by(3) {
        let mut calls = 0;
        let solution = solve(&graph, &mut |_| {
            calls += 1;
            calls <= stop
        });
        assert_eq!(calls, stop + 1);
        let decided = ranges(&solution) == [(2, None); 2];
        assert!(decided || tasks[stop] != Task::Shrinking);
        assert_eq!(solution.limit, (!decided).then_some(Limit::Time));
        bounds(&solution)
            .into_iter()
            .for_each(|(bound, monotonic)| assert_proved(&graph, bound, monotonic));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_small_graph_is_decided(graph in prop_oneof![any_graph(11), nearly_maximal(24)]) {
        let solution = solved(&graph);
        prop_assert_eq!(solution.limit, None);
        for (bound, monotonic) in bounds(&solution) {
            prop_assert_eq!(bound.lower <= 1, search_alone(&graph, monotonic).is_some());
        }
    }
}
