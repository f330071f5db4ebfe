//! Steps as figures: for print, for slides, and of a run that fails.

use epg::{Algorithm, Graph};
use epg_figure::{Ink, Item, Layers, Picture, Role, SLIDE, Subject, tidy};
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
        };
        let contents = playback.deck_contents(scene).unwrap();
        let tex = deck("Week #3", &deck_frames("S₃", note, &contents), None);
        assert_eq!(tex.matches("\\begin{frame}").count(), frames);
        assert_eq!(tex.matches("\\par}%").count(), overlays, "{steps:?}");
        assert!(tex.contains(first_word) && tex.contains("\\title{Week \\#3}"));
        assert!(!tex.contains("Fifty % ") && tex.is_ascii());
    }
}
