//! Where the paths run in the picture, for asking what is near a label.

use epg::internal::sorting::sort_by_number;

use crate::geometry::{Rect, Xy};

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
            let mut own: Vec<Stroke> = strokes.clone();
            own.retain(|stroke| (stroke.0.height == 0.0) == (axis == 0));
            // Adding zero turns −0 into 0, which the total order would tell apart.
            let start = |stroke: &Stroke| along_across(stroke.0.low() + Xy::default(), axis);
            sort_by_number(&mut own, |stroke| start(stroke).0);
            sort_by_number(&mut own, |stroke| start(stroke).1);
            let mut lanes: Vec<Lane> = Vec::new();
            for stroke in own {
                let position = start(&stroke).1;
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

    /// Whether no centre line meets `area`.
    pub(super) fn avoid(&self, area: Rect) -> bool {
        !self.any_within(area, |_, _| true)
    }

    /// Visits the upright strokes that a level one passes, from side to side.
    pub(super) fn crossing(&self, row: Rect, mut visit: impl FnMut(Rect, usize)) {
        let lanes = &self.0[1];
        let lanes = &lanes[lanes.partition_point(|lane| lane.position <= row.x)..];
        for Lane { strokes, .. } in lanes.iter().take_while(|lane| lane.position < row.high().x) {
            let reaching =
                strokes.get(strokes.partition_point(|stroke| stroke.0.high().y <= row.y));
            if let Some(&(column, path)) = reaching.filter(|stroke| stroke.0.y < row.y) {
                visit(column, path);
            }
        }
    }

    /// Whether `test` holds for a stroke whose centre line meets `area`. It stops at the first.
    pub(super) fn any_within(&self, area: Rect, mut test: impl FnMut(Rect, usize) -> bool) -> bool {
        for (axis, lanes) in self.0.iter().enumerate() {
            let along = |point: Xy| along_across(point, axis).0;
            let [low, high] = [area.low(), area.high()].map(|point| along_across(point, axis));
            let lanes = &lanes[lanes.partition_point(|lane| lane.position < low.1)..];
            for Lane { strokes, .. } in lanes.iter().take_while(|lane| lane.position <= high.1) {
                let first = strokes.partition_point(|stroke| along(stroke.0.high()) < low.0);
                for &(line, path) in &strokes[first..] {
                    if along(line.low()) > high.0 {
                        break;
                    }
                    if test(line, path) {
                        return true;
                    }
                }
            }
        }
        false
    }
}
