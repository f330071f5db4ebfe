use std::collections::BTreeMap;
use std::rc::Rc;

use epg::internal::examples;
use epg::{Graph, Path};

use super::*;
use crate::{Ink, Layers, Rect, Role, Scene, Shape, Subject, palette};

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
        for algorithm in &model.analysis.algorithms {
            all.push(Playback::new(model.clone(), Some(algorithm.id()), true).unwrap());
        }
    }
    all
}

fn routes(scene: &Scene) -> impl Iterator<Item = (usize, &[crate::Xy])> {
    scene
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
        assert_eq!(outline.step_count, playback.own_steps() + 1);
        assert_eq!(outline.rounds.last(), Some(&outline.step_count));
        assert!((1..=outline.step_count).all(|step| !playback.sentence(step).is_empty()));
    }
}

#[test]
fn paths_that_do_not_represent_the_graph_are_not_called_verified() {
    let mut playback = Playback::new(model(2, &[[0, 1]]), Some("cactus-b0"), false).unwrap();
    playback.paths = Some(vec![vec![[0, 0], [1, 0]], vec![[1, 0], [2, 0]]]);
    assert!(!playback.outline().verified);
}

#[test]
fn patches_add_up_to_each_scene() {
    let mut screen = Screen::default();
    let mut shown = BTreeMap::new();
    for mut playback in playbacks() {
        for step in [0, 3, 4, playback.step_count(), 2] {
            let scene = playback.grid_scene(&look(step));
            let patch = screen.show(&scene);
            for key in patch.removed {
                assert!(shown.remove(&key).is_some());
            }
            for shape in patch.changed {
                let item = scene
                    .items
                    .iter()
                    .find(|item| item.key == shape.key)
                    .cloned();
                assert_ne!(shown.insert(shape.key, item.clone()).flatten(), item);
            }
            assert_eq!(
                shown,
                scene
                    .items
                    .iter()
                    .map(|item| (item.key, Some(item.clone())))
                    .collect()
            );
        }
    }
}

#[test]
fn an_attempt_is_held_to_its_goal_only() {
    let paths: Vec<Path> = vec![vec![[0, 3], [0, 2], [2, 2], [2, 0]], vec![[2, 0], [2, 1]]];
    let judge = |goal| {
        Attempt {
            paths: paths.clone(),
            board: [4, 4],
            goal,
        }
        .judge(&model(2, &[[0, 1]]).graph)
        .unwrap()
    };
    assert!(judge(None).feedback.solved);
    assert!(
        judge(Some(Goal {
            max_bends: 2,
            monotonic: false
        }))
        .feedback
        .solved
    );
    let strict = judge(Some(Goal {
        max_bends: 1,
        monotonic: true,
    }));
    assert!(strict.feedback.represents && !strict.feedback.solved);
    assert_eq!(strict.on_grid.surplus_bends, [(0, [2, 2])]);
    assert_eq!(strict.feedback.descending, [0]);
}

#[test]
fn pointing_tells_lanes_and_faces_apart() {
    for mut playback in playbacks() {
        let scene = playback.grid_scene(&look(playback.own_steps()));
        for (index, points) in routes(&scene) {
            let at = points[0].towards(points[1], 0.013);
            assert_eq!(
                subject_at(&scene, [at.x, at.y], 9.0),
                Some(Subject::Path { index })
            );
        }
        assert_eq!(subject_at(&scene, [-900.0, 0.0], 9.0), None);
    }
    let diamond = Playback::new(
        model(4, &[[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]]),
        None,
        false,
    )
    .unwrap();
    let scene = diamond.graph_scene(
        &[[0.0, 0.0], [200.0, 0.0], [200.0, 200.0], [0.0, 200.0]],
        &graph_look(),
    );
    for (at, corner) in [([150.0, 50.0], 1), ([50.0, 150.0], 3)] {
        let Some(Subject::Face { index }) = subject_at(&scene, at, 9.0) else {
            panic!("no face at {at:?}")
        };
        assert!(diamond.model.face(index).contains(&corner));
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
    let scene = playback.graph_scene(&positions, &graph_look());
    let labels_at = |percent: i32| {
        let marks = split(&marks(&scene, scene.bounds, f64::from(percent) / 100.0));
        marks.iter().filter(|mark| mark[0] == 5.0).count()
    };
    let mut counts: Vec<_> = (10..100).map(labels_at).collect();
    counts.dedup();
    assert_eq!(counts, [0, 101]);
}

#[test]
fn marks_keep_every_path_from_afar_and_nothing_out_of_sight() {
    for mut playback in playbacks() {
        let scene = playback.grid_scene(&look(playback.own_steps()));
        let far = split(&marks(&scene, scene.bounds, 0.05));
        let is_visible_route = |mark: &&Vec<f32>| mark[0] == 3.0 && mark[4] > 1.0;
        assert_eq!(
            far.iter().filter(is_visible_route).count(),
            routes(&scene).count()
        );
        assert!(far.iter().all(|mark| mark[0] != 5.0), "no text");
        assert!(
            split(&marks(&scene, scene.bounds, 1.0))
                .iter()
                .any(|mark| mark[0] == 5.0)
        );
        assert!(
            marks(
                &scene,
                Rect {
                    x: -9000.0,
                    ..scene.bounds
                },
                1.0
            )
            .is_empty()
        );
    }
}

#[test]
fn an_ink_knows_its_place_in_the_palette() {
    let colours = palette(false);
    assert!(Ink::all().all(|ink| colours[ink.index()].0 == format!("--epg-{}", ink.name())));
    assert_eq!(
        Ink::Text.index(),
        1,
        "the canvas outlines lit vertices with it"
    );
}
