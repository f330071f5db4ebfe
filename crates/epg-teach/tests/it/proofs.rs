//! The proofs that play are held to the mathematics: each attempt has exactly the fault that its
//! sentence names, by the definitions.

use std::collections::BTreeSet;
use std::rc::Rc;

use epg::internal::random::{Family, random_graph};
use epg::{Graph, Path, Pattern, solve};
use epg_figure::{Frame, Role};
use epg_teach::{Fault, GridLook, Model, Playback, Theorem, Trial};

use crate::definitions::{cycle, spanned, sun};
use crate::shapes::{chain_of_suns, complete_bipartite, simple, tailed_fan};
use crate::steps::{share_a_grid_edge, shown_length};
use crate::support::{LARGE, SMALL, shuffled, truths};
use crate::told::{THEOREMS, example, lettered};
use crate::wording::shown;

/// Read from one of its ends, the path only goes right and up.
fn is_monotonic(path: &Path) -> bool {
    let steps = || {
        path.windows(2)
            .map(|pair| pair[1][0] - pair[0][0] + pair[1][1] - pair[0][1])
    };
    steps().all(|step| step > 0) || steps().all(|step| step < 0)
}

/// Every pair of drawn paths that is at odds with the graph.
fn faults(graph: &Graph, paths: &[Path]) -> Vec<Fault> {
    let drawn: Vec<usize> = graph.vertices().filter(|&v| !paths[v].is_empty()).collect();
    let pairs = drawn
        .iter()
        .flat_map(|&v| drawn.iter().filter(move |&&u| u < v).map(move |&u| [u, v]));
    let fault = |[u, v]: [usize; 2]| match (
        share_a_grid_edge(&paths[u], &paths[v]),
        graph.has_edge(u, v),
    ) {
        (true, false) => Some(Fault::Meet([u, v])),
        (false, true) => Some(Fault::Miss([u, v])),
        _ => None,
    };
    pairs.filter_map(fault).collect()
}

/// Each served triangle is the centre of a sun, and no path bends in two of them.
fn spent_bends(graph: &Graph, frame: &Frame) -> BTreeSet<usize> {
    let mut spent = BTreeSet::new();
    for one in &frame.assigned {
        assert_is_centre(graph, one.triangle);
        assert!(
            one.vertices
                .iter()
                .all(|v| one.triangle.contains(v) && spent.insert(*v))
        );
    }
    spent
}

fn assert_is_centre(graph: &Graph, [a, b, c]: [usize; 3]) {
    for [u, v, w] in [[a, b, c], [b, c, a], [c, a, b]] {
        let is_ear =
            |x| x != w && graph.has_edge(x, u) && graph.has_edge(x, v) && !graph.has_edge(x, w);
        assert!(graph.has_edge(u, v) && graph.vertices().any(is_ear));
    }
}

/// Checks every step, and returns the kinds of fault that the proof shows.
fn assert_sound(playback: &Playback, graph: &Graph, most_bends: usize) -> Vec<Fault> {
    let slides = &playback.proof().unwrap().slides;
    for (slide, step) in slides.iter().zip(1..) {
        let (frame, said) = (playback.frame(step), &slide.sentence);
        assert!(
            shown_length(said) <= 150 && shown_length(&slide.why) <= 140,
            "{said} {}",
            slide.why
        );
        assert!(
            frame.paths.iter().all(|path| path.len() <= most_bends + 2),
            "{said}"
        );
        let spent = spent_bends(graph, &frame);
        let ascending = |[u, v]: [usize; 2]| [u.min(v), u.max(v)];
        let (named, expected) = match slide.fault {
            None => (vec![], None),
            Some(Fault::Meet(pair)) => (pair.into(), Some(Fault::Meet(ascending(pair)))),
            Some(Fault::Miss(pair)) => (pair.into(), Some(Fault::Miss(ascending(pair)))),
            Some(Fault::Descends(v)) => {
                let descending = graph.vertices().filter(|&u| !is_monotonic(&frame.paths[u]));
                assert_eq!(Vec::from_iter(descending), [v], "{said}");
                (vec![v], None)
            }
            Some(Fault::Short(triangle)) => {
                assert_is_centre(graph, triangle);
                assert!(frame.assigned.iter().all(|one| one.triangle != triangle));
                // The served triangles have used every bend that they touch, so no other sharing helps.
                assert!(
                    frame
                        .assigned
                        .iter()
                        .flat_map(|one| one.triangle)
                        .all(|v| spent.contains(&v))
                );
                assert_eq!(triangle.iter().filter(|v| spent.contains(v)).count(), 2);
                (triangle.into(), None)
            }
        };
        assert_eq!(
            faults(graph, &frame.paths),
            Vec::from_iter(expected),
            "{said}"
        );
        for v in named {
            assert!(
                said.contains(&format!("{{v{v}}}")) || said.contains(&format!("{{p{v}}}")),
                "{said}"
            );
        }
    }
    slides.iter().filter_map(|slide| slide.fault).collect()
}

/// Checks every proof that plays on a graph. Returns those that did.
fn assert_all_sound(graph: &Graph) -> Vec<Theorem> {
    let model = Rc::new(Model::new(graph.clone(), Vec::new(), &[], None));
    let check = |&theorem: &Theorem| {
        let Some(playback) = Playback::of_proof(model.clone(), theorem, None) else {
            return false;
        };
        let bound = model.bound(theorem == Theorem::MonotonicBends);
        let most_bends = match theorem {
            Theorem::Bends | Theorem::MonotonicBends => bound.lower.saturating_sub(1),
            Theorem::Cycle | Theorem::AsteroidalTriple => 0,
            _ => 1,
        };
        let shown = assert_sound(&playback, graph, most_bends);
        let is_cited = !playback.proof().unwrap().removable.is_empty();
        let is_trivial =
            bound.lower == 0 && matches!(theorem, Theorem::Bends | Theorem::MonotonicBends);
        assert_eq!(
            shown.is_empty(),
            is_cited || is_trivial,
            "{theorem:?} of {graph:?}"
        );
        true
    };
    THEOREMS.into_iter().filter(check).collect()
}

#[test]
fn every_attempt_on_every_small_graph_has_the_fault_that_is_named() {
    let pairs: Vec<[usize; 2]> = (0..6).flat_map(|v| (0..v).map(move |u| [u, v])).collect();
    // Every graph on six vertices has a labelling whose degrees ascend.
    let on_six = (0..1 << pairs.len()).filter_map(|chosen: u32| {
        let edges = pairs
            .iter()
            .zip(0..)
            .filter(|(_, bit)| chosen >> bit & 1 == 1);
        let graph = simple(6, edges.map(|(&pair, _)| pair));
        graph
            .vertices()
            .map(|v| graph.degree(v))
            .is_sorted()
            .then_some(graph)
    });
    let listed = truths(&[SMALL, LARGE]).into_iter().map(|truth| truth.graph);
    let mut played = Vec::new();
    for graph in on_six.chain(listed) {
        played.extend(assert_all_sound(&graph));
    }
    assert!(THEOREMS.iter().all(|theorem| played.contains(theorem)));
}

#[test]
fn so_it_has_on_long_cycles_long_routes_and_long_chains() {
    for size in 0..8 {
        let seed = size as u64;
        let cases = [
            (spanned(&cycle(4 + 9 * size)), Theorem::Cycle),
            (tailed_fan(3 + size), Theorem::AsteroidalTriple),
            (chain_of_suns(size), Theorem::BendCount),
            (
                random_graph(Family::Maximal, 200, size as u32),
                Theorem::BendCount,
            ),
        ];
        for (graph, theorem) in cases {
            assert!(
                assert_all_sound(&shuffled(&graph, seed)).contains(&theorem),
                "{theorem:?}"
            );
        }
    }
}

#[test]
fn a_fault_is_marked_on_the_grid_just_where_a_step_names_one() {
    for id in ["s3", "m1", "cactus", "m2"] {
        let model = lettered(&example(id), false);
        let mut playback = Playback::of_proof(model, Theorem::MonotonicBends, None).unwrap();
        for step in 1..=playback.step_count() {
            let picture = playback.grid_picture(&GridLook {
                step,
                size: [700.0, 450.0],
                mark_size: 1.0,
            });
            let marks = [Role::FaultPatch, Role::Descent, Role::FaultEdge];
            let is_marked = picture.items.iter().any(|item| marks.contains(&item.role));
            let fault = playback.proof().unwrap().slides[step - 1].fault;
            // What is missing has no place on the grid, and is marked on the graph.
            assert_eq!(
                is_marked,
                !matches!(fault, None | Some(Fault::Miss(_))),
                "{id} {step}"
            );
        }
    }
}

#[test]
fn an_obstruction_that_is_not_proved_on_screen_can_be_drawn_without_any_one_vertex() {
    for (graph, is_searched) in [(spanned(&sun(4)), false), (complete_bipartite(3, 3), true)] {
        let model = lettered(&graph, true);
        let obstruction = model.bound(false).obstruction.clone().unwrap();
        assert_eq!(
            matches!(obstruction.pattern, Pattern::Search { .. }),
            is_searched
        );
        let cited = Playback::of_proof(model.clone(), Theorem::Bends, None).unwrap();
        assert_eq!(cited.proof().unwrap().removable, obstruction.vertices);
        let source = if is_searched { "search" } else { "Golumbic" };
        assert!(cited.proof().unwrap().slides[0].why.contains(source));
        for &without in &obstruction.vertices {
            let solution = Some(solve(&cited.remainder(without).unwrap(), &mut |_| true));
            let trial = Trial {
                without,
                solution,
                searching: false,
            };
            let tried = Playback::of_proof(model.clone(), Theorem::Bends, Some(&trial)).unwrap();
            assert_sound(&tried, &graph, 1);
            let paths = tried.frame(tried.step_count()).paths;
            let undrawn = obstruction
                .vertices
                .iter()
                .filter(|&&v| paths[v].is_empty());
            assert_eq!(Vec::from_iter(undrawn), [&without]);
        }
    }
}

#[test]
fn a_large_sun_is_not_called_minimal_where_it_is_not() {
    let model = lettered(&spanned(&sun(7)), false);
    let cited = Playback::of_proof(model.clone(), Theorem::Bends, None).unwrap();
    let solution = solve(&cited.remainder(13).unwrap(), &mut |_| true);
    let is_drawable = solution.bends.upper == Some(1);
    let trial = Trial {
        without: 13,
        solution: Some(solution),
        searching: false,
    };
    let tried = Playback::of_proof(model, Theorem::Bends, Some(&trial)).unwrap();
    let last = tried.proof().unwrap().slides.last().unwrap();
    assert!(
        !is_drawable && last.why.contains("not minimal"),
        "{}",
        last.why
    );
}

#[test]
fn a_failure_with_two_bends_is_told_as_one_and_as_our_own() {
    let graph = complete_bipartite(4, 5);
    let model = lettered(&graph, true);
    let [.., free, monotonic] = &model.reasons()[..] else {
        panic!("no bounds");
    };
    assert!(shown(&free.sentences).contains("no further than two monotonic bends"));
    assert!(
        shown(&monotonic.sentences)
            .contains("monotonic paths with at most two bends for the 9 vertices")
            && shown(&monotonic.sentences).contains("Leave out any one")
    );
    assert!(
        monotonic
            .source
            .as_ref()
            .unwrap()
            .contains("search, not from the paper")
    );

    let play = |trial| Playback::of_proof(model.clone(), Theorem::MonotonicBends, trial).unwrap();
    let cited = play(None);
    let claim = &cited.proof().unwrap().slides[0];
    assert!(
        claim.sentence.contains("at most two bends") && claim.why.contains("not from the paper")
    );
    let trial = Trial {
        without: 8,
        solution: Some(solve(&cited.remainder(8).unwrap(), &mut |_| true)),
        searching: false,
    };
    let tried = play(Some(&trial));
    assert_sound(&tried, &graph, 2);
    let last = tried.proof().unwrap().slides.last().unwrap();
    assert!(
        last.sentence
            .contains("has these monotonic paths with at most two bends")
    );
}
