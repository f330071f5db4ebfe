//! The steps tell the truth: every frame is a sound part of the final picture.

use std::collections::BTreeSet;

use epg::internal::constructions::Owner;
use epg::internal::editing::verify_partial;
use epg::internal::random::{Family, random_graph};
use epg::internal::structure::Structure;
use epg::{Algorithm, Graph, Point, construct};
use epg_figure::{Frame, State};
use epg_teach::Story;
use proptest::prelude::*;

use crate::support::*;
use crate::told::story;

fn frames(trace: &Story) -> Vec<Frame> {
    (0..=trace.steps.len()).map(|i| trace.frame(i)).collect()
}

/// The length of a text as shown, with labels of two characters.
pub fn shown_length(markup: &str) -> usize {
    let shown = |(i, piece): (usize, &str)| match piece.split_once('}') {
        Some((tag, rest)) if i > 0 => {
            let inner = match tag.as_bytes()[0] {
                b'v' => 2,
                b'p' => 3,
                b'_' | b'^' | b'*' => tag.chars().count() - 1,
                _ => panic!("unknown markup in {markup}"),
            };
            inner + rest.chars().count()
        }
        None if i == 0 => piece.chars().count(),
        _ => panic!("unbalanced markup in {markup}"),
    };
    markup.split('{').enumerate().map(shown).sum()
}

pub fn share_a_grid_edge(a: &[Point], b: &[Point]) -> bool {
    !grid_edges(a).is_disjoint(&grid_edges(b))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn replay_ends_in_the_constructed_paths((algorithm, graph) in runs(30)) {
        let paths = construct(&graph, algorithm).unwrap();
        let trace = story(&graph, algorithm).unwrap();
        let last = trace.frame(trace.steps.len());
        prop_assert_eq!(&last.paths, &paths);
        prop_assert_eq!(&trace.paths, &Some(paths));
        prop_assert!(last.regions.is_empty());
        prop_assert!(last.states.iter().all(|state| matches!(state, None | Some(State::Red))));
        prop_assert!(trace.steps.last().is_none_or(|step| step.ends_round));
        prop_assert!(trace.frame(0).paths.iter().all(Vec::is_empty));
    }

    #[test]
    fn paths_only_grow_and_make_no_false_edge((algorithm, graph) in runs(16)) {
        for pair in frames(&story(&graph, algorithm).unwrap()).windows(2) {
            prop_assert_eq!(verify_partial(&graph, &pair[1].paths).unwrap().extra, []);
            for v in graph.vertices() {
                let [old, new] = [0, 1].map(|i| grid_points(&pair[i].paths[v]));
                let may_grow_at_start = algorithm == Algorithm::MaximalB1;
                prop_assert!(new.starts_with(&old) || (may_grow_at_start && new.ends_with(&old)));
                prop_assert_eq!(old != new, pair[1].changed.contains(&v));
            }
        }
    }

    #[test]
    fn open_regions_are_free((algorithm, graph) in runs(16)) {
        let faces = Structure::new(&graph).almost_dual().map(|dual| dual.faces);
        for frame in frames(&story(&graph, algorithm).unwrap()) {
            for region in &frame.regions {
                let stretch = [region.from, region.to];
                prop_assert!((region.from[0] == region.to[0]) != (region.from[1] == region.to[1]));
                let visitors = graph.vertices().filter(|&v| share_a_grid_edge(&frame.paths[v], &stretch));
                let visitors: Vec<_> = visitors.collect();
                let covers = |&v: &usize| grid_edges(&stretch).is_subset(&grid_edges(&frame.paths[v]));
                match region.owner {
                    Owner::Vertex(v) => prop_assert!(covers(&v) && (region.active || visitors == [v])),
                    Owner::Face(face) => {
                        let corners = &faces.as_ref().unwrap()[face];
                        prop_assert_eq!(visitors.len(), 2);
                        prop_assert!(visitors.iter().all(|v| corners.contains(v) && covers(v)));
                    }
                }
            }
        }
    }

    #[test]
    fn colours_mean_what_the_paper_says(
        algorithm in prop::sample::select(&[Algorithm::OuterplanarB2m, Algorithm::CactusB1m]),
        graph in graphs(Family::Cactus, 16),
    ) {
        let trace = story(&graph, algorithm).unwrap();
        for (done, frame) in frames(&trace).iter().enumerate().skip(1) {
            let mut green = BTreeSet::new();
            for v in graph.vertices() {
                let state = frame.states[v].unwrap();
                let has_region = frame.regions.iter().any(|region| region.owner == Owner::Vertex(v));
                prop_assert_eq!(state == State::Grey, frame.paths[v].is_empty());
                prop_assert_eq!(state == State::Green, has_region);
                let waiting = graph.neighbours(v).iter().any(|&u| frame.paths[u].is_empty());
                prop_assert!(state != State::Red || !waiting);
                green.extend(has_region.then(|| format!("{{v{v}}}")));
            }
            let (_, listed) = trace.lists(done).into_iter().find(|list| list.0 == "Waiting").unwrap();
            prop_assert_eq!(green, listed.into_iter().map(String::from).collect());
        }
    }

    #[test]
    fn exactly_the_assigned_paths_bend(graph in graphs(Family::MaximalMFree, 40)) {
        let structure = Structure::new(&graph);
        let faces = structure.almost_dual().unwrap().faces;
        let last = story(&graph, Algorithm::MaximalB1).unwrap().frame(usize::MAX);
        let mut served: Vec<usize> = last.assigned.iter().map(|assignment| assignment.face).collect();
        served.sort_unstable();
        prop_assert_eq!(served, structure.sun_centres());
        for assignment in &last.assigned {
            let [a, b] = assignment.vertices;
            prop_assert!(faces[assignment.face].contains(&a) && faces[assignment.face].contains(&b));
            prop_assert_eq!(last.paths[a][1], last.paths[b][1]);
        }
        let bent = last.paths.iter().filter(|path| path.len() == 3);
        prop_assert_eq!(bent.count(), 2 * last.assigned.len());
    }

    #[test]
    fn a_failure_names_a_triangle_that_is_short_of_paths(graph in graphs(Family::Maximal, 40)) {
        let trace = story(&graph, Algorithm::MaximalB1).unwrap();
        prop_assert_eq!(trace.paths.is_some(), construct(&graph, Algorithm::MaximalB1).is_ok());
        if trace.paths.is_none() {
            let (last, step) = (trace.frame(usize::MAX), trace.steps.last().unwrap());
            let face = step.focus_face.unwrap();
            let corners = &Structure::new(&graph).almost_dual().unwrap().faces[face];
            prop_assert!(trace.steps.iter().all(|step| step.on_reduced));
            prop_assert!(step.sentence.contains("left without two free paths"));
            prop_assert!(shown_length(&step.sentence) <= 135);
            prop_assert!(last.assigned.iter().all(|assignment| assignment.face != face));
            let mut taken = last.assigned.iter().flat_map(|assignment| assignment.vertices);
            prop_assert!(taken.any(|v| corners.contains(&v)));
        }
    }

    #[test]
    fn texts_fit_their_panels((algorithm, graph) in runs(30)) {
        let trace = story(&graph, algorithm).unwrap();
        prop_assert!(trace.pseudocode().len() <= 14);
        for (indent, text) in trace.pseudocode() {
            prop_assert!(2 * indent + shown_length(text) <= 50, "{}", text);
        }
        for step in &trace.steps {
            prop_assert!(step.line < trace.pseudocode().len());
            for text in [&step.sentence, &step.why()] {
                prop_assert!(text.ends_with('.') && shown_length(text) <= 140, "{}", text);
            }
        }
    }
}

#[test]
fn traces_are_linear_in_size() {
    let weight = |graph: &Graph, algorithm| {
        let steps = story(graph, algorithm).unwrap().steps;
        let weights = steps
            .iter()
            .map(|step| 1 + step.changes.len() + step.marks.len() + step.focus.len());
        weights.sum::<usize>()
    };
    for (algorithm, family) in SERVED {
        let graph = random_graph(family, 1000, 1);
        assert!(
            weight(&graph, algorithm) <= 30 * graph.order(),
            "{algorithm}"
        );
    }
}
