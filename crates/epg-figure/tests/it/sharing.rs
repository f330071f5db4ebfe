//! What the grid's picture is for: sleeves where paths share, gaps where they cross, even paper,
//! and paths that never vanish on their way to a tighter grid.

use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Path, Point, construct, tighten};
use epg_figure::screen::blend;
use epg_figure::{Frame, GridFigure, GridOptions, Item, Names, Rect, Role, Shape, Xy};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grid::{BOARD, crowded_paths, finished, pieces};
use crate::support::{Drawn, PANEL, seeded, with_role};

fn covers<'a>(items: impl IntoIterator<Item = &'a Item>, [x, y]: [f64; 2]) -> bool {
    let spot = Rect {
        x,
        y,
        width: 0.01,
        height: 0.01,
    };
    items.into_iter().any(|item| match &item.shape {
        Shape::Boxes(rects, _) => rects.iter().any(|rect| rect.overlaps(spot)),
        _ => panic!("{:?} is no union of boxes", item.role),
    })
}

/// The paths that use the grid edge from a point along an axis.
fn users(paths: &[Path], from: Point, axis: usize) -> Vec<usize> {
    let uses = |pair: &[Point]| {
        let (low, high) = (
            pair[0][axis].min(pair[1][axis]),
            pair[0][axis].max(pair[1][axis]),
        );
        pair[0][1 - axis] == from[1 - axis] && low <= from[axis] && from[axis] < high
    };
    (0..paths.len())
        .filter(|&v| paths[v].windows(2).any(uses))
        .collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn exactly_the_shared_grid_edges_have_sleeves(paths in crowded_paths(), options in select(&[PANEL, BOARD][..])) {
        let paths: Vec<Path> = paths.into_iter().take(4).collect();
        let figure = GridFigure::new(&paths, Names::default(), &options);
        let frame = Frame { changed: vec![0], ..Frame::finished(paths.clone()) };
        let (picture, lit) = (figure.picture(&frame, None), figure.shared(&frame, &[0, 1, 2]));
        let lattice = picture.grids[0].lattice;
        for (x, y, axis) in (0..72).map(|i| (i % 6, i / 6 % 6, i as usize / 36)) {
            let users = users(&paths, [x, y], axis);
            let mut middle = [f64::from(x - lattice.corner[0]), f64::from(y - lattice.corner[1])];
            middle[axis] += 0.5;
            let middle = [lattice.origin.x + middle[0] * lattice.pitch.x, lattice.origin.y - middle[1] * lattice.pitch.y];
            // The bundle need not lie on the middle of its line.
            let across = (-8..=8).map(|i| {
                let mut at = middle;
                at[1 - axis] += f64::from(i) * lattice.lane / 4.0;
                at
            });
            let mut near = across.filter(|at| (at[1 - axis] - middle[1 - axis]).abs() < 0.25 * [lattice.pitch.y, lattice.pitch.x][axis]);
            let sleeved = |items: &[&Item]| near.clone().any(|at| covers(items.iter().copied(), at));
            prop_assert_eq!(sleeved(&with_role(&picture, Role::Sleeve)), users.len() > 1, "{:?}", (x, y, axis));
            prop_assert_eq!(sleeved(&with_role(&picture, Role::FreshSleeve)), users.len() > 1 && users[0] == 0);
            prop_assert_eq!(sleeved(&Vec::from_iter(&lit)), users.iter().filter(|&&v| v < 3).count() > 1);
            if users.len() > 1 {
                prop_assert!(near.any(|at| figure.sharers(&frame, at) == users));
            }
        }
    }

    #[test]
    fn every_crossing_has_a_gap(paths in crowded_paths()) {
        let picture = finished(&paths, &PANEL);
        let routes = with_role(&picture, Role::Path);
        let middle = |rect: Rect| [rect.x + rect.width / 2.0, rect.y + rect.height / 2.0];
        for (over, under) in routes.iter().flat_map(|a| routes.iter().map(move |b| (a, b))).filter(|(a, b)| a.key != b.key) {
            for (row, _) in pieces(over).into_iter().filter(|piece| piece.1) {
                for (column, _) in pieces(under).into_iter().filter(|piece| !piece.1 && piece.0.overlaps(row)) {
                    let [x, y] = [middle(column)[0], middle(row)[1]];
                    prop_assert!(covers(with_role(&picture, Role::Bridge), [x, y]));
                    prop_assert!(covers(with_role(&picture, Role::Gap), [x, y + over.style.width / 2.0 + 1.0]));
                }
            }
        }
    }
}

#[test]
fn the_pitch_is_even_and_a_projector_gets_its_sizes() {
    let forty = Drawn::new("forty", random_graph(Family::Maximal, 40, 1));
    for example in Drawn::examples().chain([forty]) {
        for ((_, paths), mark_size) in example
            .runs()
            .flat_map(|run| [(run.clone(), 1.0), (run, 1.5)])
        {
            let figure =
                GridFigure::new(&paths, example.names(), &GridOptions { mark_size, ..PANEL });
            for lines in [figure.columns(), figure.rows()] {
                assert!(
                    lines
                        .windows(3)
                        .all(|three| (three[0] + three[2] - 2.0 * three[1]).abs() < 1e-6)
                );
            }
            let [stroke, type_size] = if mark_size > 1.0 {
                [5.0, 16.0]
            } else {
                [4.0, 13.0]
            };
            for item in figure.picture(&Frame::finished(paths), None).items {
                match item.shape {
                    Shape::Text(_, size, _) => assert!(size >= type_size),
                    Shape::Route(..) => assert!(item.style.width >= stroke),
                    _ => {}
                }
            }
        }
    }
}

#[test]
fn a_wide_figure_still_uses_the_height() {
    let graph = random_graph(Family::Maximal, 40, 1);
    let bounds = finished(
        &construct(&graph, Algorithm::OuterplanarB2m).unwrap(),
        &PANEL,
    )
    .bounds;
    assert!(
        bounds.width > 2.0 * 560.0 && (440.0..=480.0).contains(&bounds.height),
        "{bounds:?}"
    );
}

#[test]
fn a_path_longer_than_the_view_is_labelled_again_on_its_way() {
    let paths = construct(
        &random_graph(Family::Maximal, 40, 1),
        Algorithm::OuterplanarB2m,
    )
    .unwrap();
    let picture = finished(&paths, &PANEL);
    let longest = with_role(&picture, Role::Path)[0];
    let discs = [Role::PathDisc, Role::RepeatedDisc]
        .into_iter()
        .flat_map(|role| with_role(&picture, role));
    let own = discs.filter(|disc| disc.subject == longest.subject);
    let mut stops: Vec<f64> = own.map(|disc| disc.bounds().x).collect();
    stops.push(longest.bounds().x + longest.bounds().width);
    assert!(
        stops.len() > 3 && stops.windows(2).all(|pair| pair[1] - pair[0] < 560.0),
        "{stops:?}"
    );
}

/// How far the corners of one route are from the other, at most.
fn distance(a: &Item, b: &Item) -> f64 {
    let Shape::Route(corners, _) = &a.shape else {
        panic!("a path is a route")
    };
    let gap = |at: Xy, rect: Rect| {
        let dx = (rect.x - at.x).max(at.x - rect.x - rect.width).max(0.0);
        dx.max(rect.y - at.y).max(at.y - rect.y - rect.height)
    };
    let nearest = |&at: &Xy| {
        pieces(b)
            .iter()
            .map(|piece| gap(at, piece.0))
            .fold(f64::MAX, f64::min)
    };
    corners.iter().map(nearest).fold(0.0, f64::max)
}

#[test]
fn tightening_moves_every_path_without_a_break() {
    for example in Drawn::examples() {
        for (story, loose) in example.runs() {
            let tight = tighten(&example.graph, &loose).unwrap();
            let [from, to] = [loose, tight].map(|paths| finished(&paths, &PANEL));
            let mut pictures: Vec<_> = (0..=100)
                .map(|i| blend(&from, &to, f64::from(i) / 100.0))
                .collect();
            let most = (from.bounds.width + from.bounds.height) / 100.0;
            pictures.insert(0, from);
            pictures.push(to);
            for pair in pictures.windows(2) {
                let [before, after] = [0, 1].map(|i| with_role(&pair[i], Role::Path));
                assert_eq!(after.len(), example.graph.order());
                for (a, b) in before.into_iter().zip(after) {
                    let Shape::Route(corners, _) = &b.shape else {
                        panic!("a path is a route")
                    };
                    assert!(
                        corners
                            .windows(2)
                            .all(|ends| ends[0].x == ends[1].x || ends[0].y == ends[1].y)
                    );
                    assert!(b.style.opacity == 1.0 && corners.len() > 1);
                    assert!(
                        distance(a, b).max(distance(b, a)) <= most,
                        "{} {}",
                        example.id,
                        story.algorithm
                    );
                }
            }
        }
    }
}
