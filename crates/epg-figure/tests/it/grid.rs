//! The picture of the paths: lanes, labels, steps, the board and its faults.

use epg::internal::random::{Family, random_graph};
use epg::{ExtraEdge, Path, tighten};
use epg_figure::{
    Frame, GridFaults, GridFigure, GridOptions, Item, Names, Picture, Rect, Role, Shape, Subject,
};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{
    Drawn, OUTERPLANAR, PANEL, assert_texts_apart, assert_well_formed, seeded, with_role,
};

pub const BOARD: GridOptions = GridOptions {
    extent: Some([[0, 0], [7, 6]]),
    ..PANEL
};

pub fn finished(paths: &[Path], options: &GridOptions) -> Picture {
    GridFigure::new(paths, Names::default(), options)
        .picture(&Frame::finished(paths.to_vec()), None)
}

/// The ink of each straight piece of a path, and whether it is horizontal.
pub fn pieces(path: &Item) -> Vec<(Rect, bool)> {
    let Shape::Route(points, _) = &path.shape else {
        panic!("a path is a route")
    };
    let piece = |pair: &[_]| {
        (Item {
            shape: Shape::Route(pair.to_vec(), 0.0),
            ..path.clone()
        })
        .bounds()
    };
    points
        .windows(2)
        .map(|pair| (piece(pair), pair[0].y == pair[1].y))
        .collect()
}

/// How often two paths run on top of each other, and how often they cross.
fn collisions(picture: &Picture) -> [usize; 2] {
    let paths: Vec<_> = with_role(picture, Role::Path)
        .into_iter()
        .map(pieces)
        .collect();
    let mut counts = [0; 2];
    for (i, path) in paths.iter().enumerate() {
        for (a, b) in path
            .iter()
            .flat_map(|a| paths[..i].iter().flatten().map(move |b| (a, b)))
        {
            counts[usize::from(a.1 != b.1)] += usize::from(a.0.overlaps(b.0));
        }
    }
    counts
}

fn assert_labelled(picture: &Picture, context: &str) {
    assert_well_formed(picture);
    assert_texts_apart(picture, context);
    let subjects = |role| {
        with_role(picture, role)
            .iter()
            .map(|item| item.subject)
            .collect::<Vec<_>>()
    };
    assert_eq!(subjects(Role::PathLabel), subjects(Role::Path), "{context}");
}

/// Paths of up to four segments on a small grid, so that they meet in every way.
pub fn crowded_paths() -> impl Strategy<Value = Vec<Path>> {
    let path = (
        any::<bool>(),
        [0..6, 0..6],
        prop::collection::vec(1..6, 1..5),
    )
        .prop_map(|(upright, start, moves)| {
            let mut path: Path = vec![start];
            for (i, by) in moves.into_iter().enumerate() {
                let (mut next, axis) = (path[i], (i + usize::from(upright)) % 2);
                next[axis] = (next[axis] + by) % 6;
                path.push(next);
            }
            path
        });
    prop::collection::vec(path, 1..14)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_path_hides_another(paths in crowded_paths(), options in select(&[PANEL, BOARD][..])) {
        let picture = finished(&paths, &options);
        prop_assert_eq!(collisions(&picture)[0], 0);
        assert_labelled(&picture, "random paths");
    }

    #[test]
    fn anything_can_be_drawn(
        paths in prop::collection::vec(prop::collection::vec(prop::array::uniform2(prop_oneof![-2..3, Just(i32::MIN), Just(i32::MAX)]), 0..6), 0..5),
        size in select(&[0.0, 500.0, f64::NAN, f64::INFINITY][..]),
        extent in select(&[None, Some([[3, 3], [0, 0]]), Some([[1, 1]; 2]), Some([[i32::MIN; 2], [i32::MAX; 2]])][..]),
    ) {
        let figure = GridFigure::new(&paths, Names::default(), &GridOptions { size: [size; 2], mark_size: size, extent });
        let unrelated = Frame::finished(paths.iter().rev().cloned().collect());
        let picture = figure.picture(&unrelated, None);
        assert_well_formed(&picture);
        prop_assert!((picture.bounds.width + picture.bounds.height).is_finite());
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_construction_is_drawn_clearly(family in select(&OUTERPLANAR[..]), order in 1..60_usize, seed: u32) {
        let drawn = Drawn::new("random", random_graph(family, order, seed));
        for (trace, paths) in drawn.runs() {
            let figure = GridFigure::new(&paths, drawn.names(), &PANEL);
            for done in [trace.steps.len() / 2, trace.steps.len()] {
                let picture = figure.picture(&trace.frame(done), None);
                prop_assert_eq!(collisions(&picture)[0], 0);
                assert_labelled(&picture, trace.algorithm.id());
            }
        }
    }
}

#[test]
fn no_label_covers_a_label_or_a_path_at_any_step_of_any_example() {
    for (example, mark_size) in
        Drawn::examples().flat_map(|example| [(Drawn::example(example.id), 1.5), (example, 1.0)])
    {
        let options = GridOptions { mark_size, ..PANEL };
        for (trace, paths) in example.runs() {
            let figure = GridFigure::new(&paths, example.names(), &options);
            let mut pictures: Vec<Picture> = (0..=trace.steps.len())
                .map(|done| figure.picture(&trace.frame(done), None))
                .collect();
            assert!(
                pictures
                    .iter()
                    .all(|picture| picture.bounds == pictures[0].bounds)
            );
            let tight = tighten(&example.graph, &paths).unwrap();
            pictures.push(
                GridFigure::new(&tight, example.names(), &options)
                    .picture(&Frame::finished(tight), None),
            );
            for (done, picture) in pictures.iter().enumerate() {
                let context = format!(
                    "{}, {}, step {done}, size {mark_size}",
                    example.id,
                    trace.algorithm.id()
                );
                assert_labelled(picture, &context);
                let ink: Vec<_> = with_role(picture, Role::Path)
                    .into_iter()
                    .flat_map(pieces)
                    .collect();
                for label in with_role(picture, Role::PathDisc) {
                    assert!(
                        ink.iter().all(|piece| !piece.0.overlaps(label.bounds())),
                        "{context}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_step_changes_only_its_own_paths_and_keeps_them_in_their_lanes() {
    for example in Drawn::examples() {
        for (trace, paths) in example.runs() {
            let figure = GridFigure::new(&paths, example.names(), &PANEL);
            let end = figure.picture(&Frame::finished(paths), None);
            for done in 1..=trace.steps.len() {
                let frame = trace.frame(done);
                let [before, after] =
                    [&trace.frame(done - 1), &frame].map(|frame| figure.picture(frame, None));
                for path in with_role(&after, Role::Path) {
                    let changed = frame
                        .changed
                        .iter()
                        .any(|&index| path.subject == Some(Subject::Path { index }));
                    assert!(changed || before.items.contains(path));
                    let lanes = pieces(end.items.iter().find(|item| item.key == path.key).unwrap());
                    let in_lane = |(rect, level): &(Rect, bool)| {
                        lanes.iter().any(|lane| {
                            if *level {
                                lane.0.y == rect.y
                            } else {
                                lane.0.x == rect.x
                            }
                        })
                    };
                    assert!(pieces(path).iter().all(in_lane));
                }
                assert_eq!(with_role(&after, Role::Focus).len(), frame.changed.len());
                assert_eq!(with_role(&after, Role::Region).len(), frame.regions.len());
            }
        }
    }
}

#[test]
fn paths_cross_only_where_they_must() {
    let claw = [
        vec![[0, 2], [4, 2]],
        vec![[0, 2], [2, 2], [2, 0]],
        vec![[4, 2], [2, 2], [2, 0]],
    ];
    let staircase = vec![[0, 0], [2, 0], [2, 2], [4, 2], [4, 4]];
    let bundle = [
        staircase.clone(),
        staircase.iter().rev().copied().collect(),
        staircase,
    ];
    let kiss = [vec![[0, 1], [1, 1], [1, 2]], vec![[1, 0], [1, 1], [2, 1]]];
    let tee = [
        vec![[0, 1], [2, 1]],
        vec![[1, 0], [1, 1]],
        vec![[1, 1], [1, 2]],
    ];
    for paths in [&claw[..], &bundle, &kiss, &tee] {
        assert_eq!(collisions(&finished(paths, &PANEL)), [0, 0], "{paths:?}");
    }
    let cross = [vec![[0, 1], [2, 1]], vec![[1, 0], [1, 2]]];
    assert_eq!(collisions(&finished(&cross, &PANEL)), [0, 1]);
}

#[test]
fn touching_is_end_to_end_and_sharing_is_side_by_side() {
    let picture = finished(
        &[
            vec![[0, 0], [2, 0]],
            vec![[2, 0], [4, 0]],
            vec![[1, 0], [3, 0]],
        ],
        &PANEL,
    );
    let [left, right, middle] = [0, 1, 2].map(|i| with_role(&picture, Role::Path)[i].bounds());
    assert!(left.y == right.y && left.x + left.width < right.x);
    assert!((middle.y - left.y).abs() > middle.height);
}

#[test]
fn a_short_path_lies_right_beside_its_partner() {
    let drawn = Drawn::new("claws", random_graph(Family::MaximalMFree, 40, 3));
    for (_, paths) in drawn.runs() {
        let picture = finished(&paths, &PANEL);
        let all = with_role(&picture, Role::Path);
        for (v, path) in all.iter().enumerate().filter(|(v, _)| paths[*v].len() == 2) {
            let ink = path.bounds();
            let gap = 2.0 * path.style.width;
            let near = Rect {
                x: ink.x - gap,
                y: ink.y - gap,
                width: ink.width + 2.0 * gap,
                height: ink.height + 2.0 * gap,
            };
            let mut partners = drawn
                .graph
                .neighbours(v)
                .iter()
                .flat_map(|&w| pieces(all[w]));
            assert!(partners.any(|piece| piece.0.overlaps(near)), "path {v}");
        }
    }
}

#[test]
fn a_long_fan_needs_few_lanes() {
    let mut paths = vec![vec![[0, 1], [1000, 1]]];
    paths.extend((0..400).map(|i| vec![[2 * i, 0], [2 * i, 1], [2 * i + 3, 1]]));
    let picture = finished(&paths, &PANEL);
    let mut lanes: Vec<i64> = with_role(&picture, Role::Path)
        .iter()
        .map(|path| path.bounds().y as i64)
        .collect();
    lanes.sort_unstable();
    lanes.dedup();
    assert!(lanes.len() <= 5, "{lanes:?}");
}

#[test]
fn a_small_figure_fills_its_panel() {
    let example = Drawn::example("five-cases");
    let bounds = finished(&example.runs().next().unwrap().1, &PANEL).bounds;
    assert!(
        (550.0..=560.0).contains(&bounds.width) && (470.0..=480.0).contains(&bounds.height),
        "{bounds:?}"
    );
}

#[test]
fn the_board_is_even_and_holds_still() {
    let empty = GridFigure::new(&[vec![]], Names::default(), &BOARD);
    let full = GridFigure::new(
        &vec![vec![[0, 0], [7, 0], [7, 6]]; 5],
        Names::default(),
        &BOARD,
    );
    assert_eq!(
        (empty.origin(), empty.columns().len(), empty.rows().len()),
        ([0, 0], 8, 7)
    );
    assert_eq!(
        (empty.columns(), empty.rows()),
        (full.columns(), full.rows())
    );
    let step = empty.columns()[1] - empty.columns()[0];
    assert!(
        empty
            .rows()
            .windows(2)
            .all(|pair| (pair[0] - pair[1] - step).abs() < 1e-9)
    );
    assert_eq!(
        empty.picture(&Frame::default(), None).bounds,
        full.picture(&Frame::default(), None).bounds
    );
}

#[test]
fn faults_are_marked_where_they_are() {
    let paths = [vec![[0, 3], [3, 3], [3, 1], [5, 1]], vec![[1, 3], [2, 3]]];
    let figure = GridFigure::new(&paths, Names::default(), &BOARD);
    let verification = epg::verify(&epg::Graph::new(2, &[]).unwrap(), &paths).unwrap();
    let extra: Vec<ExtraEdge> = verification.extra;
    let faults = GridFaults {
        extra,
        surplus_bends: vec![(0, [3, 1])],
        descending: verification.descending,
    };
    let picture = figure.picture(&Frame::finished(paths.to_vec()), Some(&faults));
    let [patch, ring, descent] =
        [Role::FaultPatch, Role::FaultRing, Role::Descent].map(|role| with_role(&picture, role)[0]);
    let (rect, columns, rows) = (patch.bounds(), figure.columns(), figure.rows());
    let seen = [rect.x, rect.x + rect.width, rect.y + rect.height / 2.0];
    assert!(
        seen.iter()
            .zip([columns[1], columns[2], rows[3]])
            .all(|(a, b)| (a - b).abs() < 1e-6)
    );
    assert!(matches!(ring.shape, Shape::Circle(at, _) if (at.x, at.y) == (columns[3], rows[1])));
    assert_eq!(descent.subject, Some(Subject::Path { index: 0 }));
}

#[test]
fn a_sketch_has_the_finished_paths_where_the_whole_picture_has_them() {
    let drawn = Drawn::new("large", random_graph(Family::Maximal, 200, 1));
    let paths = drawn.runs().next().unwrap().1;
    let figure = GridFigure::new(&paths, drawn.names(), &PANEL);
    let (sketch, whole) = (
        figure.sketch(),
        figure.picture(&Frame::finished(paths), None),
    );
    assert_eq!(sketch.items.len(), 200);
    assert_eq!(Vec::from_iter(&sketch.items), with_role(&whole, Role::Path));
    assert_eq!(sketch.bounds, whole.bounds);
}
