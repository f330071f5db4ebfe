//! The exact search, against the truth tables and against the theorems.

use epg::internal::search::{search_alone, search_two_bends_alone};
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

#[track_caller]
fn assert_two_bends_are_found(graph: &Graph) {
    let paths = search_two_bends_alone(graph).unwrap();
    assert_represents(graph, &paths, 2, true);
}

/// Solves without a time limit, and checks all evidence.
#[track_caller]
fn solved(graph: &Graph) -> Solution {
    let solution = solve(graph, &mut |_| true);
    for (bound, monotonic) in bounds(&solution) {
        assert_proved(graph, bound, monotonic);
        if bound.lower_source == Source::Search && bound.lower == 2 {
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
            assert_eq!(upper, Some(value), "{}", truth.graph6);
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
        assert_eq!(ranges(&solved(&graph)), [(2, Some(2)); 2]);
    }
    for graph in [complete_bipartite(4, 4), petersen(5, 2), wheel(8)] {
        assert_eq!(ranges(&solved(&graph)), [(2, Some(2)); 2]);
    }
    let cube = petersen(4, 1);
    assert_eq!(ranges(&solved(&cube)), [(1, Some(1)), (2, Some(2))]);
}

/// The generalised Petersen graph: a cycle, spokes, and inner edges that skip by `step`.
fn petersen(n: usize, step: usize) -> Graph {
    let at = |i| [[i, (i + 1) % n], [i, n + i], [n + i, n + (i + step) % n]];
    simple(2 * n, (0..n).flat_map(at))
}

/// K₅,₅ needs three bends even for free paths (Heldt, Knauer and Ueckerdt), so K₃₀,₃₀ does.
#[test]
fn where_two_monotonic_bends_fail_only_that_bound_rises() {
    let graph = complete_bipartite(30, 30);
    let upper = analyse(&graph).bends.upper;
    let is_minimal = |bound: &Bound| {
        bound.obstruction.as_ref().unwrap().pattern == Pattern::Search { minimal: true }
    };
    // It stops before the second subgraph is shrunk, which takes long.
    let solution = solve(&graph, &mut |progress| {
        !progress
            .improved
            .is_some_and(|known| is_minimal(&known.bends))
    });
    assert_eq!(
        (ranges(&solution), solution.limit),
        ([(2, upper), (3, upper)], None)
    );
    for ((bound, monotonic), most) in bounds(&solution).into_iter().zip([7, 12]) {
        assert_proved(&graph, bound, monotonic);
        assert!(bound.obstruction.as_ref().unwrap().vertices.len() <= most);
    }
}

#[test]
fn a_hard_question_does_not_hold_up_an_easy_one() {
    let desargues = petersen(10, 3);
    let solution = solve(&desargues, &mut |progress| progress.conflicts < 10_000);
    assert_eq!(
        (ranges(&solution), solution.limit),
        ([(1, Some(2)); 2], Some(Limit::Time))
    );
}

#[test]
fn the_search_finds_two_bends_wherever_a_construction_does() {
    for truth in truths(&[SMALL]).iter().step_by(7) {
        if analyse(&truth.graph).monotonic_bends.upper <= Some(2) {
            assert_two_bends_are_found(&truth.graph);
        }
    }
}

/// The graph of some monotonic paths with up to two bends, on a grid so small that they crowd.
fn two_bend_graph() -> impl Strategy<Value = Graph> {
    let path =
        ([0..3, 0..3], 0..2usize, [1..3, 0..3, 0..3]).prop_map(|(mut at, first, lengths)| {
            let mut edges = Vec::new();
            for (segment, length) in lengths.into_iter().enumerate() {
                let axis = (first + segment) % 2;
                for _ in 0..length {
                    edges.push((at, axis));
                    at[axis] += 1;
                }
            }
            edges
        });
    prop::collection::vec(path, 1..14).prop_map(|paths| {
        let pairs = (0..paths.len()).flat_map(|v| (0..v).map(move |u| [u, v]));
        let share = |&[u, v]: &[usize; 2]| paths[u].iter().any(|edge| paths[v].contains(edge));
        simple(paths.len(), pairs.filter(share))
    })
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
    parts.extend([petersen(5, 2), grid(4), complete_bipartite(4, 4)]);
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
    assert_eq!((beside.bends.lower, beside.limit), (2, Some(Limit::Size)));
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
    assert_eq!(
        phases,
        [
            Task::MonotonicBends,
            Task::Bends,
            Task::TwoMonotonicBends,
            Task::Shrinking
        ]
    );

    for stop in (0..tasks.len()).step_by(3) {
        let mut calls = 0;
        let solution = solve(&graph, &mut |_| {
            calls += 1;
            calls <= stop
        });
        assert_eq!(calls, stop + 1);
        let decided = ranges(&solution) == [(2, Some(2)); 2];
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
    fn the_search_finds_two_bends_wherever_paths_exist(graph in two_bend_graph()) {
        assert_two_bends_are_found(&graph);
    }

    #[test]
    fn any_small_graph_is_decided(graph in prop_oneof![any_graph(11), nearly_maximal(24)]) {
        let solution = solved(&graph);
        prop_assert_eq!(solution.limit, None);
        for (bound, monotonic) in bounds(&solution) {
            prop_assert_eq!(bound.lower <= 1, search_alone(&graph, monotonic).is_some());
        }
    }
}
