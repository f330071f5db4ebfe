//! Steps as figures: for print, for slides, and of a run that fails.

use epg::{Algorithm, Graph};
use epg_figure::{Ink, Item, Layers, Picture, Role, SLIDE, Shape, Subject, tidy};
use epg_teach::{
    DeckScene, Figure, FigureFormat, GraphLook, GridLook, Method, Parts, Playback, deck,
    deck_frames, examples,
};

use crate::told::{example, lettered, play};

fn run(graph: &Graph, algorithm: Algorithm, black_and_white: bool) -> (Playback, Figure) {
    let model = lettered(graph, false);
    let playback = play(&model, Method::Construction(algorithm)).unwrap();
    let (step, mark_size) = (playback.step_count(), 1.0);
    let figure = Figure {
        parts: Parts::Both,
        positions: tidy(graph, &model.structure, None),
        graph: GraphLook {
            layers: Layers::default(),
            step,
            claim: None,
            mark_size,
        },
        grid: GridLook {
            step,
            size: [660.0, 460.0],
            mark_size,
        },
        black_and_white,
        compare: None,
    };
    (playback, figure)
}

fn of_path(picture: &Picture, role: Role, index: usize) -> Option<&Item> {
    let subject = Some(Subject::Path { index });
    picture
        .items
        .iter()
        .find(|item| item.role == role && item.subject == subject)
}

#[test]
fn in_black_and_white_labels_and_dashes_tell_the_paths_apart() {
    for one in examples() {
        let graph = example(one.id);
        let (mut playback, figure) = run(&graph, one.algorithm, true);
        let count = playback.step_count();
        let pictures = [count / 2, count - 1].map(|step| playback.figure_picture(&figure, step));
        for item in pictures.iter().flat_map(|picture| &picture.items) {
            let mut inks = [item.style.fill, item.style.stroke].into_iter().flatten();
            assert!(inks.all(|ink| matches!(ink, Ink::Grey(_))), "{item:?}");
        }
        if playback.final_paths().is_empty() {
            continue;
        }
        let [early, last] = &pictures;
        let dash = |picture, v| of_path(picture, Role::Path, v).map(|path| path.style.dash);
        for v in graph.vertices() {
            assert!(
                of_path(last, Role::PathLabel, v)
                    .and(of_path(last, Role::Leader, v))
                    .is_some()
            );
            assert!(dash(early, v).is_none_or(|early| dash(last, v) == Some(early)));
        }
        // The 5-sun has five paths in one bundle, and there are four easy dashes.
        let alike = graph
            .edges()
            .filter(|&[u, v]| dash(last, u) == dash(last, v));
        assert_eq!(alike.count(), usize::from(one.id == "s5"), "{}", one.id);
    }
}

#[test]
fn every_example_fills_its_slide_and_holds_still() {
    for one in examples() {
        let (mut playback, figure) = run(&example(one.id), one.algorithm, false);
        let overlays = playback.overlays(figure, 1..=usize::MAX).unwrap();
        assert_eq!(overlays.len(), playback.step_count());
        let bounds = overlays[0].0.bounds;
        assert!(overlays.iter().all(|overlay| overlay.0.bounds == bounds));
        let [across, down] = [bounds.width / SLIDE[0], bounds.height / SLIDE[1]];
        // Figure 3 is a flat graph beside one grid line, so it can fill only the width.
        let is_tall = down > 0.75 * across || one.id == "fig3";
        assert!(
            across > 0.8 * down && is_tall,
            "{}: {across}, {down}",
            one.id
        );
        // So type of 16 pixels keeps at least 12 on a slide that is 1280 wide.
        assert!(across.max(down) < 1.34, "{}: {across}, {down}", one.id);
    }
}

#[test]
fn a_run_that_fails_is_exported_with_its_contest() {
    for format in [FigureFormat::Svg, FigureFormat::Tikz, FigureFormat::Beamer] {
        let (mut playback, figure) = run(&example("m1-2"), Algorithm::MaximalB1, false);
        let text = format.write(&playback.contents(figure, format).unwrap(), "", None);
        assert!(text.contains("11 paths have one bend each"));
    }
}

#[test]
fn a_scene_of_a_lecture_has_its_note_and_then_its_steps() {
    let long = "Fifty % of & this.\n".repeat(20);
    for (note, steps, frames, overlays) in [
        ("", None, 1, 1),
        ("Look", None, 1, 1),
        ("Look", Some([0, 2]), 1, 3),
        ("Look", Some([2, 4]), 1, 4),
        ("", Some([98, 99]), 1, 1),
        (&long, Some([2, 4]), 2, 3),
    ] {
        let (mut playback, figure) = run(&example("s3"), Algorithm::MaximalB1, false);
        let first_word = note.split(' ').next().unwrap();
        let scene = DeckScene {
            figure,
            note: note.to_owned(),
            steps,
            pseudocode: false,
        };
        let contents = playback.deck_contents(scene).unwrap();
        let tex = deck("Week #3", &deck_frames("S₃", note, &contents), None);
        assert_eq!(tex.matches("\\begin{frame}").count(), frames);
        assert_eq!(tex.matches("\\par}%").count(), overlays, "{steps:?}");
        assert!(tex.contains(first_word) && tex.contains("\\title{Week \\#3}"));
        assert!(!tex.contains("Fifty % ") && tex.is_ascii());
    }
}

fn compared(id: &str, first: Algorithm, second: &str, grey: bool) -> (Playback, Figure) {
    let (playback, mut figure) = run(&example(id), first, grey);
    figure.compare = Some(second.into());
    (playback, figure)
}

/// The headings from left to right.
fn headings(picture: &Picture) -> Vec<&str> {
    let items = picture
        .items
        .iter()
        .filter(|item| item.role == Role::Heading);
    let text = items.map(|item| match &item.shape {
        Shape::Text(.., spans) => spans[0].text.as_str(),
        _ => panic!("a heading is text"),
    });
    text.collect()
}

#[test]
fn a_second_grid_keeps_pace_with_the_first() {
    let (graph, methods) = (
        example("s3"),
        [Algorithm::MaximalB1, Algorithm::OuterplanarB2m],
    );
    let (model, plain) = (lettered(&graph, false), run(&graph, methods[0], false).1);
    let figure = compared("s3", methods[0], methods[1].id(), false).1;
    let methods = methods.map(Method::Construction);
    for tightened in [false, true] {
        let [mut first, mut second] =
            methods.map(|method| Playback::new(model.clone(), Some(method), tightened).unwrap());
        let counts = [first.step_count(), second.step_count()];
        assert_ne!(counts[0], counts[1]);
        for step in 0..=counts[0] {
            let both = first.figure_picture(&figure, step);
            let [left, right] = &both.grids[..] else {
                panic!("there are two grids");
            };
            assert_eq!(
                left.courses,
                first.figure_picture(&plain, step).grids[0].courses
            );
            let alone = second.figure_picture(&plain, step * counts[1] / counts[0]);
            assert_eq!(right.courses, alone.grids[0].courses);
            assert!(left.lattice.origin.x < right.lattice.origin.x);
            let names = methods.map(Method::name);
            assert_eq!(headings(&both), if step == 0 { &[] } else { &names[..] });
        }
    }
}

#[test]
fn beside_a_run_that_fails_the_second_is_still_tightened() {
    let (mut failing, figure) = compared("m1", Algorithm::MaximalB1, "outerplanar-b2m", false);
    let (mut other, plain) = run(&example("m1"), Algorithm::OuterplanarB2m, false);
    let both = failing.figure_picture(&figure, figure.grid.step);
    let alone = other.figure_picture(&plain, plain.grid.step);
    assert_eq!(both.grids[0].courses, alone.grids[0].courses);
    assert_eq!(headings(&both).len(), 2);
}

#[test]
fn beside_a_run_without_steps_the_second_is_finished() {
    let (mut other, mut figure) = run(&example("s3"), Algorithm::MaximalB1, false);
    let alone = other.figure_picture(&figure, other.step_count() - 1);
    figure.compare = Some("maximal-b1".into());
    let mut idle = Playback::new(lettered(&example("s3"), false), None, false).unwrap();
    assert_eq!(
        idle.figure_picture(&figure, 0).grids[0].courses,
        alone.grids[0].courses
    );
}

#[test]
fn there_is_no_second_grid_without_a_first_or_for_a_method_that_does_not_apply() {
    for (parts, id) in [
        (Parts::Graph, "staircases"),
        (Parts::Both, "cactus-b0"),
        (Parts::Both, "?"),
    ] {
        let (mut playback, mut figure) = compared("s3", Algorithm::MaximalB1, id, false);
        figure.parts = parts;
        let picture = playback.figure_picture(&figure, 3);
        figure.compare = None;
        assert_eq!(picture, playback.figure_picture(&figure, 3));
    }
}

#[test]
fn in_black_and_white_each_grid_has_the_dashes_that_it_has_alone() {
    let dashes = |(mut playback, figure): (Playback, Figure)| {
        let picture = playback.figure_picture(&figure, figure.grid.step);
        for item in &picture.items {
            let mut inks = [item.style.fill, item.style.stroke].into_iter().flatten();
            assert!(inks.all(|ink| matches!(ink, Ink::Grey(_))), "{item:?}");
        }
        let is_line = |item: &&Item| matches!(item.role, Role::Path | Role::Thread | Role::Leader);
        let lines = picture.items.iter().filter(is_line);
        Vec::from_iter(lines.map(|item| (item.role, item.subject, item.style.dash)))
    };
    let methods = [Algorithm::MaximalB1, Algorithm::OuterplanarB2m];
    let alone = methods.map(|method| dashes(run(&example("s3"), method, true)));
    assert_eq!(
        dashes(compared("s3", methods[0], methods[1].id(), true)),
        alone.concat()
    );
}

#[test]
fn two_grids_fit_on_a_slide_and_hold_still() {
    for one in examples() {
        let (mut playback, figure) = compared(one.id, one.algorithm, "best", false);
        let overlays = playback.overlays(figure, 0..=usize::MAX).unwrap();
        let (bounds, last) = (overlays[0].0.bounds, &overlays[overlays.len() - 1].0);
        assert!(overlays.iter().all(|overlay| overlay.0.bounds == bounds));
        assert_eq!(headings(last).len(), 2);
        let [across, down] = [bounds.width / SLIDE[0], bounds.height / SLIDE[1]];
        // Type of 16 pixels keeps at least 12, or 8 beside the contest of six triangles.
        let most = if one.id == "m1-2" { 2.0 } else { 1.34 };
        assert!(
            across > 0.9 && across.max(down) < most,
            "{}: {across}, {down}",
            one.id
        );
    }
}

#[test]
fn the_pseudocode_comes_before_the_pictures_where_it_is_asked_for_and_exists() {
    let (model, figure) = (
        lettered(&example("s3"), false),
        run(&example("s3"), Algorithm::MaximalB1, false).1,
    );
    let frames = |method: &str, pseudocode| {
        let scene = DeckScene {
            figure: figure.clone(),
            note: String::new(),
            steps: None,
            pseudocode,
        };
        let mut playback = play(&model, method.parse().unwrap()).unwrap();
        deck_frames("Title", "", &playback.deck_contents(scene).unwrap())
    };
    let (with, without) = (
        frames("outerplanar-b2m", true),
        frames("outerplanar-b2m", false),
    );
    let code = with.strip_suffix(&without).unwrap();
    assert_eq!(code.matches("\\begin{frame}").count(), 1);
    assert!(code.contains("Algorithm 2.1") && code.contains("while some vertex waits"));
    assert_eq!(frames("best", true), frames("best", false));
}
