//! Every step's reason and diagram belong to its case, and are true of its vertices.

use std::collections::{BTreeMap, BTreeSet};

use epg::internal::random::Family;
use epg::{Algorithm, Graph};
use epg_figure::{Diagram, Frame, Layers, Picture, Role, Shape, tidy};
use epg_teach::{GraphLook, Method, Step, examples};
use proptest::prelude::*;

use crate::steps::share_a_grid_edge;
use crate::support::{graphs, runs, seeded};
use crate::told::{example, lettered, play, story};

fn letters(picture: &Picture) -> BTreeSet<String> {
    let letters = picture
        .items
        .iter()
        .filter(|item| item.role == Role::Letter);
    let text = |item: &epg_figure::Item| match &item.shape {
        Shape::Text(_, _, spans) => spans[0].text.clone(),
        other => panic!("{other:?} is no letter"),
    };
    letters.map(text).collect()
}

/// Roles that meet in the diagram are adjacent, and a path that has just been drawn meets all its
/// neighbours there.
fn assert_diagram_is_true(graph: &Graph, step: &Step, frame: &Frame) {
    let fresh = &frame.changed;
    for (i, &(first, u)) in step.roles.iter().enumerate() {
        for &(second, v) in &step.roles[..i] {
            assert_ne!(u, v, "{}", step.sentence);
            let meet = match step.case.diagram {
                Diagram::Paths(paths, _) => {
                    let path = |role| paths.iter().find(|path| path.0 == role);
                    path(first)
                        .zip(path(second))
                        .map(|(a, b)| share_a_grid_edge(a.1, b.1))
                }
                Diagram::Graph(vertices, edges, triangles) => {
                    let place = |role| vertices.iter().position(|vertex| vertex.0 == role);
                    place(first).zip(place(second)).map(|(a, b)| {
                        let joins = |ends: &[usize]| ends.contains(&a) && ends.contains(&b);
                        edges.iter().any(|edge| joins(edge))
                            || triangles.iter().any(|one| joins(&one.0))
                    })
                }
            };
            // A diagram of a graph shows a fill edge as one.
            let is_fill = matches!(step.case.diagram, Diagram::Graph(..))
                && frame.fill.contains(&[u.min(v), u.max(v)]);
            if meet.is_some_and(|meet| meet || fresh.contains(&u) || fresh.contains(&v)) {
                assert_eq!(
                    meet,
                    Some(is_fill || graph.has_edge(u, v)),
                    "{first}, {second}: {}",
                    step.sentence
                );
            }
        }
    }
}

fn assert_cards_are_true(graph: &Graph, algorithm: Algorithm) {
    let story = story(graph, algorithm).unwrap();
    let code: String = story.pseudocode().iter().map(|line| line.1).collect();
    for (step, done) in story.steps.iter().zip(1..) {
        let why = step.why();
        assert!(!why.contains("{*"), "nobody plays a role in: {why}");
        for (role, _) in &step.roles {
            let is_known = code.contains(&format!("{{*{role}}}"));
            assert!(is_known, "the pseudocode of {algorithm} has no {role}");
        }
        let words = format!("{} {why}", step.sentence).to_lowercase();
        for word in words.split(|c: char| !c.is_alphabetic()) {
            assert!(!["red", "green", "grey", "fig"].contains(&word), "{words}");
        }
        assert_diagram_is_true(graph, step, &story.frame(done));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn roles_are_played_as_the_diagram_shows((algorithm, graph) in runs(20)) {
        assert_cards_are_true(&graph, algorithm);
    }

    #[test]
    fn so_they_are_where_the_assignment_fails(graph in graphs(Family::Maximal, 40)) {
        assert_cards_are_true(&graph, Algorithm::MaximalB1);
    }

    #[test]
    fn no_two_lines_of_the_pseudocode_give_the_same_reason((algorithm, graph) in runs(20)) {
        let mut lines = BTreeMap::new();
        for step in story(&graph, algorithm).unwrap().steps {
            prop_assert_eq!(*lines.entry(step.why()).or_insert(step.line), step.line);
        }
    }
}

#[test]
fn letters_are_the_same_on_the_graph_and_in_the_diagram_and_stay_inside_both() {
    for one in examples() {
        let model = lettered(&example(one.id), false);
        let positions = one
            .positions
            .unwrap_or_else(|| tidy(&model.graph, &model.structure, None));
        for &algorithm in Algorithm::ALL {
            let Some(playback) = play(&model, Method::Construction(algorithm)) else {
                continue;
            };
            for step in 1..playback.step_count() - 1 {
                let look = GraphLook {
                    layers: Layers::default(),
                    step,
                    claim: None,
                    mark_size: 1.0,
                };
                let graph = playback.graph_picture(&positions, &look);
                let diagram = playback.diagram(step).unwrap();
                let roles = playback.frame(step).roles;
                let roles = BTreeSet::from_iter(roles.iter().map(|role| role.0.to_owned()));
                assert_eq!(letters(&graph), roles);
                assert!(letters(&diagram).is_subset(&roles));
                for picture in [graph, diagram] {
                    let letters = picture
                        .items
                        .iter()
                        .filter(|item| item.role == Role::Letter);
                    for letter in letters {
                        let spill = picture.bounds.union(letter.bounds());
                        let spill = spill.width - picture.bounds.width + spill.height
                            - picture.bounds.height;
                        assert!(spill < 2.5, "{} {algorithm} {step}", one.id);
                    }
                }
            }
        }
    }
}

#[test]
fn the_player_passes_over_steps_that_draw_nothing_and_over_no_other() {
    let model = lettered(&example("cactus"), false);
    let playback = play(&model, Method::Construction(Algorithm::CactusB1m)).unwrap();
    let (count, stops) = (playback.step_count(), playback.outline().stops);
    assert_eq!(stops.last(), Some(&count));
    assert!(
        4 * (count - stops.len()) > count,
        "{} of {count}",
        stops.len()
    );
    for step in (1..=count).filter(|step| !stops.contains(step)) {
        assert_eq!(playback.frame(step).paths, playback.frame(step - 1).paths);
    }
}
