//! Where the paths run in the scene, for asking what is near a label.

use crate::geometry::{Rect, Xy};
use crate::order::ascending;

/// A segment's centre line and its path.
type Stroke = (Rect, usize);

/// The horizontal and the vertical strokes, by lane and then along it.
#[derive(Clone, Debug)]
pub(super) struct Strokes([Vec<Lane>; 2]);

#[derive(Clone, Debug)]
struct Lane {
    position: f64,
    strokes: Vec<Stroke>,
}

/// A point's coordinates along and across the strokes of an axis.
#[inline(always)]
fn along_across(point: Xy, axis: usize) -> (f64, f64) {
    if axis == 0 {
        (point.x, point.y)
    } else {
        (point.y, point.x)
    }
}

impl Strokes {
    pub(super) fn new(routes: &[Vec<Xy>]) -> Self {
        let mut strokes: Vec<Stroke> = Vec::new();
        for (path, route) in routes.iter().enumerate() {
            strokes.extend(route.windows(2).map(|pair| (Rect::around(pair), path)));
        }
        Self([0, 1].map(|axis| {
            let own: Vec<&Stroke> = strokes
                .iter()
                .filter(|stroke| (stroke.0.height == 0.0) == (axis == 0))
                .collect();
            let start = |i: usize| along_across(own[i].0.low(), axis);
            let along = ascending(own.len(), &|i| start(i).0);
            let mut lanes: Vec<Lane> = Vec::new();
            for i in ascending(along.len(), &|i| start(along[i]).1) {
                let (position, stroke) = (start(along[i]).1, *own[along[i]]);
                match lanes.last_mut() {
                    Some(lane) if lane.position == position => lane.strokes.push(stroke),
                    _ => lanes.push(Lane {
                        position,
                        strokes: vec![stroke],
                    }),
                }
            }
            lanes
        }))
    }

    /// Visits the strokes whose centre lines meet `area`.
    pub(super) fn within(&self, area: Rect, visit: &mut dyn FnMut(Rect, usize)) {
        for (axis, lanes) in self.0.iter().enumerate() {
            let lanes = &lanes[..];
            let (low, high) = (
                along_across(area.low(), axis),
                along_across(area.high(), axis),
            );
            let mut next = first_reaching(lanes, low.1, |lane| lane.position);
            while next < lanes.len() && lanes[next].position <= high.1 {
                let strokes = &lanes[next].strokes[..];
                let mut i = first_reaching(strokes, low.0, |stroke| {
                    along_across(stroke.0.high(), axis).0
                });
                while i < strokes.len() && along_across(strokes[i].0.low(), axis).0 <= high.0 {
                    visit(strokes[i].0, strokes[i].1);
                    i += 1;
                }
                next += 1;
            }
        }
    }
}

/// The index of the first item whose ascending key is at least `bound`. Unlike `partition_point`,
/// this stays one tight loop in a build for size.
#[inline(always)]
fn first_reaching<T>(items: &[T], bound: f64, key: impl Fn(&T) -> f64) -> usize {
    let (mut low, mut high) = (0, items.len());
    while low < high {
        let middle = (low + high) / 2;
        if key(&items[middle]) < bound {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}
