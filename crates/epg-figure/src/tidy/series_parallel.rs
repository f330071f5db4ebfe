//! The drawing without crossings of a connected graph of treewidth 2 that is not outerplanar.
//!
//! Each vertex is put into a triangle beside its anchors, which it splits in three. That drawing is
//! right but cramped, and the descent unfolds it.

use epg::internal::sorting::sort_by_number;
use epg::internal::structure::{Elimination, Structure, induced};
use epg::{Edge, Graph, Vertex};
use rustc_hash::FxHashMap;

use super::descent::descend;
use super::energy::{Corner, Energy, Promise, Wish};
use crate::geometry::{Rect, Xy, xy};

/// Small graphs get several starts, as many as keep the vertices drawn in all under this.
const VERTICES_TRIED: usize = 160;
const MOST_STARTS: usize = 8;

/// Up to this many vertices, the best drawing goes downhill a few times more.
const MOST_POLISHED: usize = 400;

/// Each vertex's anchors, which are smaller than it, the smaller first. One alone is given twice.
pub(super) type Anchors = Vec<Edge>;

/// `None` if the treewidth is more than 2.
pub(super) fn draw(graph: &Graph) -> Option<Vec<Xy>> {
    let n = graph.order();
    let starts = (VERTICES_TRIED / n).clamp(1, MOST_STARTS);
    let mut best = (f64::INFINITY, Vec::new(), Vec::new(), Vec::new());
    for start in 0..starts {
        let (order, anchors) = eliminate(graph, start * n / starts)?;
        let points = stacked(&anchors, start % 2 == 0);
        let (cost, points) = unfold(&induced(graph, &order), &anchors, points);
        if start == 0 || cost < best.0 {
            best = (cost, order, anchors, points);
        }
    }
    let (_, order, anchors, mut points) = best;
    for _ in 0..(MOST_POLISHED / n).min(3) {
        points = unfold(&induced(graph, &order), &anchors, points).1;
    }
    let mut drawing = points.clone();
    for (&v, point) in order.iter().zip(points) {
        drawing[v] = point;
    }
    Some(drawing)
}

/// The vertices in drawing order, and the anchors by their places in it. Each `shift` of the
/// numbers may give another order.
fn eliminate(graph: &Graph, shift: usize) -> Option<(Vec<Vertex>, Anchors)> {
    let n = graph.order();
    let shifted: Vec<Vertex> = graph.vertices().map(|v| (v + shift) % n).collect();
    let copy = induced(graph, &shifted);
    let Elimination { order, anchors } = Elimination::find(&copy, &Structure::new(&copy))?;
    let mut place = vec![0; n];
    (0..n).for_each(|i| place[order[i]] = i);
    let places = |i: usize| {
        let own = anchors[i].iter().map(|&anchor| place[anchor]);
        [own.clone().min(), own.max()].map(|place| place.unwrap_or(0))
    };
    let anchors = (0..n).map(places).collect();
    Some((order.iter().map(|&v| shifted[v]).collect(), anchors))
}

/// A first drawing, in which all the triangles that are not split have the same area. So no gap is
/// much under 1/n of the whole.
///
/// What hangs on a pair of anchors lies on its outer side, the larger pieces round the smaller, or
/// on `both_sides` in turn.
fn stacked(anchors: &Anchors, both_sides: bool) -> Vec<Xy> {
    let n = anchors.len();
    // A vertex with one anchor borrows a second. Of each base, the larger end has the other in its own.
    let mut bases = anchors.clone();
    let (mut depths, mut sizes) = (vec![0; n], vec![1; n]);
    for v in 2..n {
        bases[v] = match anchors[v] {
            [0, 0] => [0, 1],
            [a, b] if a == b => [bases[a][0], a],
            pair => pair,
        };
        depths[v] = depths[bases[v][1]] + 1;
    }
    (2..n).rev().for_each(|v| sizes[bases[v][1]] += sizes[v]);
    let has_two = |v: Vertex| anchors[v][0] != anchors[v][1];
    let mut order: Vec<Vertex> = (2..n).collect();
    let round = |v: Vertex| (2 * depths[v] + usize::from(has_two(v))) as f64;
    sort_by_number(&mut order, |&v| round(v) - sizes[v] as f64 / n as f64);

    // The triangle on the left of each directed edge, by its number and its third corner. The first
    // two have the made-up corners n and n + 1.
    let mut left = FxHashMap::from_iter([([0, 1], [0, n]), ([1, 0], [1, n + 1])]);
    // For each pair, the direction that has on its left the side for the next piece.
    let mut sides = FxHashMap::from_iter([([0, 1], [0, 1])]);
    let mut splits = Vec::with_capacity(n);
    for &v in &order {
        let [a, b] = sides[&bases[v]];
        if both_sides && has_two(v) {
            sides.insert(bases[v], [b, a]);
        }
        sides.extend([([a, v], [a, v]), ([b, v], [v, b])]);
        let [triangle, c] = left[&[a, b]];
        let first = 2 + 3 * splits.len();
        for (i, [p, q]) in [[b, c], [c, a], [a, b]].into_iter().enumerate() {
            let part = first + i;
            left.extend([
                ([p, q], [part, v]),
                ([q, v], [part, p]),
                ([v, p], [part, q]),
            ]);
        }
        splits.push((v, [a, b, c], triangle, first));
    }

    let mut areas = vec![1.0; 2 + 3 * splits.len()];
    for &(_, _, triangle, first) in splits.iter().rev() {
        areas[triangle] = areas[first..first + 3].iter().sum();
    }
    let width = 1.5 * (n as f64).sqrt();
    let mut points = vec![xy(-width, 0.0); n];
    points[1] = xy(width, 0.0);
    points.extend([areas[0], -areas[1]].map(|area| xy(0.0, width * area / n as f64)));
    for &(v, corners, triangle, first) in &splits {
        let shares =
            (0..3).map(|i| points[corners[i]] * (3.0 * areas[first + i] / areas[triangle]));
        points[v] = Xy::mean(shares);
    }
    points.truncate(n);
    let middle = Xy::mean(points.iter().copied());
    points.into_iter().map(|point| point - middle).collect()
}

/// Goes downhill from a drawing without crossings. Also tells how bad the result is.
fn unfold(graph: &Graph, anchors: &Anchors, points: Vec<Xy>) -> (f64, Vec<Xy>) {
    let mut corners = Vec::with_capacity(2 * graph.size());
    for at in graph.vertices() {
        // This grows with the angle from the x-axis.
        let turn = |&w: &Vertex| {
            let heading = (points[w] - points[at]).unit();
            let share = heading.x / (heading.x.abs() + heading.y.abs());
            if heading.y < 0.0 {
                3.0 + share
            } else {
                1.0 - share
            }
        };
        let mut around = graph.neighbours(at).to_vec();
        sort_by_number(&mut around, turn);
        corners.extend((0..around.len()).map(|i| Corner {
            at,
            from: around[i],
            to: around[(i + 1) % around.len()],
            wish: Wish::Even,
        }));
    }
    let edges: Vec<Edge> = graph.edges().collect();
    let reach = (graph.order() as f64).sqrt().max(3.2);
    let mut energy = Energy::new(graph, &edges, Promise::Planar(corners, anchors), reach);
    let points = descend(&mut energy, points);
    let Rect { width, height, .. } = Rect::around(&points);
    let value = energy.measure(&points).map_or(f64::MAX, |end| end.value);
    (value + width + height, points)
}
