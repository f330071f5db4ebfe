//! A representation step by step, and its pictures on the way to the screen.

use std::collections::BTreeMap;
use std::rc::Rc;

use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Graph, analyse};
use epg_figure::screen::{Screen, marks, subject_at};
use epg_figure::{Ink, Item, Layers, Picture, Rect, Role, Shape, Subject, Xy};
use epg_teach::{GraphLook, GridLook, Method, Model, Playback, examples};

use crate::told::play;

fn model(order: usize, edges: &[[usize; 2]]) -> Rc<Model> {
    let labels = (0..order).map(|v| v.to_string()).collect();
    Rc::new(Model::new(
        Graph::new(order, edges).unwrap(),
        labels,
        &[],
        None,
    ))
}

fn look(step: usize) -> GridLook {
    GridLook {
        step,
        size: [560.0, 480.0],
        mark_size: 1.0,
    }
}

fn graph_look() -> GraphLook {
    GraphLook {
        layers: Layers::default(),
        step: 0,
        claim: None,
        mark_size: 1.0,
    }
}

/// Every example with every algorithm that applies, tightened.
fn playbacks() -> Vec<Playback> {
    let mut all = Vec::new();
    for example in examples() {
        let model = model(example.labels.len(), &example.edges);
        for algorithm in analyse(&model.graph).algorithms {
            all.push(play(&model, Method::Construction(algorithm)).unwrap());
        }
    }
    all
}

fn routes(picture: &Picture) -> impl Iterator<Item = (usize, &[Xy])> {
    picture
        .items
        .iter()
        .filter_map(|item| match (&item.shape, item.role, item.subject) {
            (Shape::Route(points, _), Role::Path, Some(Subject::Path { index })) => {
                Some((index, &points[..]))
            }
            _ => None,
        })
}

#[test]
fn every_run_verifies_and_tightening_is_its_last_step() {
    for playback in playbacks() {
        let outline = playback.outline();
        let (loose, tight) = (outline.measures.unwrap(), outline.tight.unwrap());
        assert!(outline.verified);
        assert!(tight.columns <= loose.columns && tight.rows <= loose.rows);
        assert_eq!(
            playback.frame(outline.step_count).paths,
            playback.final_paths()
        );
        assert_eq!(playback.moment(outline.step_count).line, None);
        assert!(playback.moment(outline.step_count - 1).line.is_some());
        assert_eq!(outline.rounds.last(), Some(&outline.step_count));
        assert!((1..=outline.step_count).all(|step| !playback.card(step).sentence.is_empty()));
    }
}

#[test]
fn patches_add_up_to_each_picture() {
    let mut screen = Screen::default();
    let mut shown = BTreeMap::new();
    for mut playback in playbacks() {
        for step in [0, 3, 4, playback.step_count(), 2] {
            let picture = playback.grid_picture(&look(step));
            let patch = screen.show(&picture);
            for key in patch.removed {
                assert!(shown.remove(&key).is_some());
            }
            for shape in patch.changed {
                let item = picture
                    .items
                    .iter()
                    .find(|item| item.key == shape.key)
                    .cloned();
                assert_ne!(shown.insert(shape.key, item.clone()).flatten(), item);
            }
            assert_eq!(
                shown,
                picture
                    .items
                    .iter()
                    .map(|item| (item.key, Some(item.clone())))
                    .collect()
            );
        }
    }
}

#[test]
fn pointing_tells_lanes_and_faces_apart() {
    for mut playback in playbacks() {
        let picture = playback.grid_picture(&look(playback.step_count() - 1));
        for (index, points) in routes(&picture) {
            let at = points[0] + (points[1] - points[0]) * 0.013;
            assert_eq!(
                subject_at(&picture, [at.x, at.y], 9.0),
                Some(Subject::Path { index })
            );
        }
        assert_eq!(subject_at(&picture, [-900.0, 0.0], 9.0), None);
    }
    let model = model(4, &[[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]]);
    let diamond = Playback::new(model.clone(), None, false).unwrap();
    let picture = diamond.graph_picture(
        &[[0.0, 0.0], [200.0, 0.0], [200.0, 200.0], [0.0, 200.0]],
        &graph_look(),
    );
    for (at, corner) in [([150.0, 50.0], 1), ([50.0, 150.0], 3)] {
        let Some(Subject::Face { index }) = subject_at(&picture, at, 9.0) else {
            panic!("no face at {at:?}")
        };
        assert!(model.face(index).contains(&corner));
    }
}

fn split(mut numbers: &[f32]) -> Vec<Vec<f32>> {
    let mut all = Vec::new();
    while let [_, count, ..] = numbers {
        let (mark, rest) = numbers.split_at(12 + *count as usize);
        all.push(mark.to_vec());
        numbers = rest;
    }
    all
}

#[test]
fn short_and_long_labels_vanish_at_the_same_zoom() {
    let playback = Playback::new(model(101, &[]), None, false).unwrap();
    let positions: Vec<_> = (0..101).map(|v| [60.0 * f64::from(v), 0.0]).collect();
    let picture = playback.graph_picture(&positions, &graph_look());
    let labels_at = |percent: i32| {
        let marks = split(&marks(&picture, picture.bounds, f64::from(percent) / 100.0));
        marks.iter().filter(|mark| mark[0] == 5.0).count()
    };
    let mut counts: Vec<_> = (10..100).map(labels_at).collect();
    counts.dedup();
    assert_eq!(counts, [0, 101]);
}

#[test]
fn marks_keep_every_path_from_afar_and_nothing_out_of_sight() {
    for mut playback in playbacks() {
        let picture = playback.grid_picture(&look(playback.step_count() - 1));
        let far = split(&marks(&picture, picture.bounds, 0.05));
        let is_visible_route = |mark: &&Vec<f32>| mark[0] == 3.0 && mark[4] > 1.0;
        assert_eq!(
            far.iter().filter(is_visible_route).count(),
            routes(&picture).count()
        );
        assert!(far.iter().all(|mark| mark[0] != 5.0), "no text");
        assert!(
            split(&marks(&picture, picture.bounds, 1.0))
                .iter()
                .any(|mark| mark[0] == 5.0)
        );
        assert!(
            marks(
                &picture,
                Rect {
                    x: -9000.0,
                    ..picture.bounds
                },
                1.0
            )
            .is_empty()
        );
    }
}

#[test]
fn every_free_region_of_the_examples_says_whom_it_waits_for() {
    for mut playback in playbacks() {
        for (step, mark_size) in
            (0..playback.step_count()).flat_map(|step| [(step, 1.0), (step, 1.5)])
        {
            let picture = playback.grid_picture(&GridLook {
                mark_size,
                ..look(step)
            });
            let subjects = |role| {
                let items = picture.items.iter().filter(|item| item.role == role);
                items.map(|item| item.subject).collect::<Vec<_>>()
            };
            assert_eq!(subjects(Role::Note), subjects(Role::Region));
        }
    }
}

#[test]
fn a_failure_shows_triangles_that_want_more_bends_than_there_are() {
    let mut failures = 0;
    for (order, seed) in (0..60).map(|seed| (20 + 3 * seed as usize, seed)) {
        let graph = random_graph(Family::Maximal, order, seed);
        let model = model(order, &Vec::from_iter(graph.edges()));
        let mut playback = play(&model, Method::Construction(Algorithm::MaximalB1)).unwrap();
        if playback.outline().measures.is_some() {
            continue;
        }
        failures += 1;
        let [first, last] =
            [0, playback.step_count()].map(|step| playback.grid_picture(&look(step)));
        let count = |picture: &Picture, role| {
            picture
                .items
                .iter()
                .filter(|item| item.role == role)
                .count()
        };
        let (triangles, paths) = (count(&first, Role::Triangle), count(&first, Role::PathDisc));
        assert!(paths < 2 * triangles);
        assert_eq!(
            [count(&first, Role::Socket), count(&first, Role::Bend)],
            [2 * triangles, paths]
        );
        assert_eq!(first.bounds, last.bounds);
        let is_short =
            |item: &&Item| item.role == Role::Triangle && item.style.stroke == Some(Ink::Fault);
        assert_eq!(
            last.items.iter().filter(is_short).count(),
            1,
            "{order} {seed}"
        );
    }
    assert!(failures > 30);
}
