//! Turning the components' drawings and setting them side by side.

use epg::Graph;
use epg::internal::sorting::sort_by_number;

use crate::geometry::{Rect, Xy, xy};

/// The space between components.
const GAP: f64 = 1.0;

/// A drawing wider than this is tilted, to fill a squarish panel better.
const WIDEST: f64 = 8.0;

/// Symmetry is looked for in drawings with at most this many vertices.
const SMALL: usize = 24;

/// Turns a drawing to be low and wide, with level edges and an upright axis of symmetry where that
/// costs little. It stands on its heavier side, and its first vertex is on the left.
pub(super) fn lay_flat(graph: &Graph, points: &mut [Xy]) {
    centre(points);
    let edges: Vec<Xy> = graph
        .edges()
        .take(2 * SMALL)
        .map(|[u, v]| (points[v] - points[u]).unit())
        .collect();
    let mut levels = edges.clone();
    if points.len() <= SMALL {
        levels.extend(
            points
                .iter()
                .flat_map(|point| [point.unit(), point.unit().normal()]),
        );
    }
    levels.extend(
        (0..24)
            .map(|i| Xy::heading(f64::from(i) / 48.0))
            .take(points.len() / 8 * 24),
    );
    let mut best = (f64::INFINITY, xy(1.0, 0.0));
    for level in levels {
        let turned: Vec<Xy> = points
            .iter()
            .map(|&point| xy(level.dot(point), level.cross(point)))
            .collect();
        let Rect { width, height, .. } = Rect::around(&turned);
        let level_edges = edges
            .iter()
            .filter(|edge| edge.cross(level).abs() < 0.01)
            .count();
        let symmetric = |mirror: fn(Xy) -> Xy| {
            let has_image = |&point: &Xy| {
                turned
                    .iter()
                    .any(|&other| (other - mirror(point)).length() < 0.02)
            };
            f64::from(u8::from(
                turned.len() <= SMALL && turned.iter().all(has_image),
            ))
        };
        let symmetry = symmetric(|point| xy(-point.x, point.y))
            .max(0.8 * symmetric(|point| xy(point.x, -point.y)));
        let excess = (width.max(height) - WIDEST).max(0.0);
        let cost = height + 4.0 * excess - 0.25 * (level_edges as f64).sqrt() - symmetry;
        if cost < best.0 - 1e-3 {
            best = (cost, level);
        }
    }
    points
        .iter_mut()
        .for_each(|point| *point = xy(best.1.dot(*point), best.1.cross(*point)));
    let middle = Rect::around(points).centre();
    let flip = |wrong: bool| if wrong { -1.0 } else { 1.0 };
    let upside_down = if middle.y.abs() > 0.01 {
        middle.y > 0.0
    } else {
        points[0].y > 0.01
    };
    let (across, down) = (flip(points[0].x > middle.x), flip(upside_down));
    points
        .iter_mut()
        .for_each(|point| *point = xy(point.x * across, point.y * down));
}

fn centre(points: &mut [Xy]) {
    let mean = Xy::mean(points.iter().copied());
    points.iter_mut().for_each(|point| *point -= mean);
}

/// Turns or mirrors a centred drawing so that it is nearest to `targets`, by least squares.
pub(super) fn turn_towards(points: &mut [Xy], targets: &[Xy]) {
    let middle = Xy::mean(targets.iter().copied());
    let mirrored = |point: Xy, sign: f64| xy(point.x, point.y * sign);
    let fit = |sign: f64| {
        Xy::mean(points.iter().zip(targets).map(|(&point, &target)| {
            let (from, to) = (mirrored(point, sign), target - middle);
            xy(from.dot(to), from.cross(to))
        }))
    };
    let sign = if fit(-1.0).length() > fit(1.0).length() {
        -1.0
    } else {
        1.0
    };
    let turn = fit(sign);
    if turn.length().is_normal() {
        points
            .iter_mut()
            .for_each(|point| *point = mirrored(*point, sign).turned(turn.unit()));
    }
}

/// Sets the drawings on shelves, the tallest first, so that the whole is about square.
pub(super) fn pack(drawings: &mut [Vec<Xy>]) {
    let boxes: Vec<Rect> = drawings
        .iter()
        .map(|points| Rect::around(points).grown(GAP / 2.0))
        .collect();
    let area: f64 = boxes.iter().map(|rect| rect.width * rect.height).sum();
    let width = boxes
        .iter()
        .fold(1.25 * area.sqrt(), |width, rect| width.max(rect.width));
    let (mut corner, mut shelf_height) = (xy(0.0, 0.0), 0.0_f64);
    let mut tallest_first: Vec<usize> = (0..boxes.len()).collect();
    sort_by_number(&mut tallest_first, |&i| -boxes[i].height);
    for i in tallest_first {
        if corner.x + boxes[i].width > width + 0.01 {
            (corner, shelf_height) = (xy(0.0, corner.y + shelf_height), 0.0);
        }
        shelf_height = shelf_height.max(boxes[i].height);
        let shift = corner + xy(0.0, (shelf_height - boxes[i].height) / 2.0) - boxes[i].low();
        drawings[i].iter_mut().for_each(|point| *point += shift);
        corner.x += boxes[i].width;
    }
}
