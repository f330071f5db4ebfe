//! Where each path's label stands, and each region's note.
//!
//! A label never covers another. It stands beside its path or beyond an end, where no other
//! path is as near; failing that, further off, with a leader line.

use super::pen::Pen;
use super::strokes::Strokes;
use crate::boxes::Boxes;
use crate::geometry::{Rect, Xy, xy};

/// What a place costs: for a leader line and each path that it crosses, for each path under the
/// label and each sleeve that it grazes, for a leader through a label, and for leaving the picture.
/// One that is pushed back into it costs that distance.
const LEADER: f64 = 14.0;
const CROSSING: f64 = 8.0;
const COVERING: f64 = 180.0;
const GRAZING: f64 = 20.0;
const PIERCING: f64 = 60.0;
const OUTSIDE: f64 = 600.0;

/// A place that costs less than this has none of those faults.
pub(super) const PLAIN: f64 = 12.0;

/// At most this many places are tried along each side of a segment.
const STATIONS: usize = 7;

/// Only the first segments of a long path are tried.
const SEGMENTS_TRIED: usize = 6;

/// A label's place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub rect: Rect,
    /// The point of the path that the label belongs to.
    pub anchor: Xy,
    pub leader: bool,
}

impl Place {
    /// From the path to the label.
    pub(super) fn leader_line(&self) -> [Xy; 2] {
        [self.anchor, self.rect.nearest(self.anchor)]
    }

    pub(super) fn is_on(&self, route: &[Xy]) -> bool {
        let anchor = Rect::around(&[self.anchor]);
        route
            .windows(2)
            .any(|pair| Rect::around(pair).distance(anchor) < 0.01)
    }

    pub(super) fn reserve(&self, taken: &mut Boxes, path: usize) {
        taken.insert(self.rect.grown(1.0), path);
        let line = Rect::around(&self.leader_line());
        if self.leader && line.width.min(line.height) < 1.0 {
            taken.insert(line.grown(1.0), path);
        }
    }
}

/// Everything that a label must keep clear of.
pub(super) struct Surroundings<'a> {
    pub pen: Pen,
    pub strokes: &'a Strokes,
    pub taken: [&'a Boxes; 2],
    pub room: Rect,
    /// A cost at which the search may stop.
    pub enough: f64,
}

impl Surroundings<'_> {
    /// The best place for a label of this `size` on `route`. There is none only if the
    /// neighbourhood is paved with labels.
    pub(super) fn place(&self, path: usize, route: &[Xy], size: Xy) -> Option<Place> {
        let mut search = Search {
            around: self,
            path: Some(path),
            size,
            best: None,
            cost: f64::INFINITY,
        };
        let [start, second, ..] = *route else {
            return None;
        };
        search.try_end(start, second, 3.0);
        let length = super::length(route);
        for ring in 0..12 {
            let distance = f64::from(ring) * 0.75 * self.pen.type_size;
            if ring > 0 && search.cost <= LEADER + distance / 4.0
                || ring > 4
                    && search.best.is_some()
                    && (self.enough > 0.0 || search.cost < COVERING)
            {
                break;
            }
            let mut travelled = 0.0;
            for pair in route.windows(2).take(SEGMENTS_TRIED) {
                if search.cost < self.enough {
                    return search.best;
                }
                search.try_sides(pair[0], pair[1], travelled, length, distance);
                travelled += (pair[1] - pair[0]).length();
            }
            if let (0, [.., before, end]) = (ring, route) {
                search.try_end(*end, *before, 4.0);
            }
        }
        search.best
    }

    /// The best place for a note of this `size` round a region, and inside the picture.
    pub(super) fn place_note(&self, region: Rect, size: Xy) -> Option<Place> {
        let mut search = Search {
            around: self,
            path: None,
            size,
            best: None,
            cost: OUTSIDE,
        };
        let sides = [
            [1.0, 0.0],
            [0.0, 1.0],
            [-1.0, 0.0],
            [0.0, -1.0],
            [1.0, 1.0],
            [-1.0, 1.0],
            [1.0, -1.0],
            [-1.0, -1.0],
        ];
        for ring in 0..8 {
            let distance = 4.0 + f64::from(ring) * self.pen.type_size;
            let reach =
                (xy(region.width, region.height) + size) / 2.0 + xy(distance, distance - 2.0);
            for (rank, [x, y]) in sides.into_iter().enumerate() {
                // Above and below, it may also be flush with either end.
                let slack = if x == 0.0 {
                    (size.x - region.width) / 2.0
                } else {
                    0.0
                };
                for shift in [0.0, slack, -slack] {
                    let centre = region.centre() + xy(x * reach.x + shift, y * reach.y);
                    let leader = if ring > 0 {
                        LEADER + distance / 4.0
                    } else {
                        0.0
                    };
                    search.try_at(
                        centre,
                        region.nearest(centre),
                        ring > 0,
                        leader + 0.5 * rank as f64,
                    );
                }
            }
        }
        search.best
    }
}

struct Search<'a> {
    around: &'a Surroundings<'a>,
    /// The path whose label it is; a note has none.
    path: Option<usize>,
    size: Xy,
    best: Option<Place>,
    cost: f64,
}

impl Search<'_> {
    /// How far the label's edge is from its centre along an axis.
    fn half(&self, direction: Xy) -> f64 {
        self.size.dot(direction).abs() / 2.0
    }

    /// In line with the path beyond an end, or diagonally off it; or further on, with a leader.
    fn try_end(&mut self, end: Xy, inner: Xy, cost: f64) {
        let outwards = (end - inner).unit();
        let berth = self.around.pen.reach() + 1.0;
        self.try_at(
            end + outwards * (self.half(outwards) + berth + 1.0),
            end,
            false,
            cost,
        );
        let further = self.half(outwards) + berth + 0.6 * self.around.pen.type_size;
        self.try_at(end + outwards * further, end, true, cost + 0.7 * LEADER);
        for side in [outwards.normal(), -outwards.normal()] {
            let aside = side * (self.half(side) + berth);
            self.try_at(end + aside, end, false, cost + 2.5);
            self.try_at(
                end + aside + outwards * self.half(outwards),
                end,
                false,
                cost + 3.5,
            );
        }
    }

    /// On both sides of a segment; at a `distance` from it, with a leader.
    fn try_sides(&mut self, from: Xy, to: Xy, travelled: f64, total: f64, distance: f64) {
        let pen = self.around.pen;
        let (length, along) = ((to - from).length(), (to - from).unit());
        let up = if along.y == 0.0 {
            xy(0.0, -1.0)
        } else {
            xy(-1.0, 0.0)
        };
        let inset = match distance > 0.0 {
            true => pen.stroke,
            false => self.half(along),
        };
        let inset = inset.min(length / 2.0);
        let stations =
            (((length - 2.0 * inset) / (0.6 * pen.type_size)) as usize).min(STATIONS - 1);
        for station in 0..=stations {
            let share = if stations == 0 {
                0.5
            } else {
                station as f64 / stations as f64
            };
            let offset = inset + (length - 2.0 * inset) * share;
            let (anchor, reached_at) = (from + along * offset, travelled + offset);
            // A label near the start need not move while its path grows.
            let mut cost = 2.0 * reached_at / total + (share - 0.5).abs();
            if distance > 0.0 {
                cost += LEADER + distance / 4.0;
            }
            let clear = pen.reach() + 1.5;
            for (side, extra) in [(up, 0.0), (-up, 0.3)] {
                let centre = anchor + side * (self.half(side) + clear + distance);
                self.try_at(centre, anchor, distance > 0.0, cost + extra);
            }
        }
    }

    fn try_at(&mut self, centre: Xy, anchor: Xy, leader: bool, mut cost: f64) {
        let (around, path) = (self.around, self.path);
        if cost >= self.cost || self.cost < around.enough {
            return;
        }
        let inner = Rect::between(
            around.room.low() + self.size / 1.99,
            around.room.high() - self.size / 1.99,
        );
        // From further out it stays outside, which is the last resort in a crowd.
        let pushed = Some(inner.nearest(centre)).filter(|&at| (at - centre).length() < self.size.x);
        let rect = Rect::centred(pushed.unwrap_or(centre), self.size);
        cost += (rect.centre() - centre).length();
        if !around.room.holds(rect) {
            cost += OUTSIDE;
        }
        let blocked = |rect: Rect| {
            around
                .taken
                .iter()
                .any(|taken| taken.blocks(rect, path.unwrap_or(usize::MAX - 1)))
        };
        if cost >= self.cost || blocked(rect) {
            return;
        }
        let place = Place {
            rect,
            anchor,
            leader,
        };
        let line = Rect::between(anchor, rect.nearest(anchor));
        let own_distance = xy(line.width, line.height).length();
        let (pen, mut doubtful) = (around.pen, false);
        let reach = pen.reach() + 0.7 * pen.type_size;
        // Costs only add up, so a place is dropped as soon as it cannot be the best. Most are
        // dropped for a path under them, which is quick to find.
        let limit = self.cost;
        if cost + COVERING >= limit && !around.strokes.avoid(rect) {
            return;
        }
        let is_worse = around
            .strokes
            .any_within(rect.grown(reach), |stroke, owner| {
                let distance = rect.distance(stroke);
                if distance < pen.stroke / 2.0 + 0.5 {
                    cost += COVERING;
                } else if distance < pen.reach() {
                    cost += GRAZING;
                } else if path.is_some_and(|path| path != owner) && distance < reach {
                    let nearness = 1.0 - distance / reach;
                    cost += 10.0 * nearness * nearness;
                    doubtful |= distance < own_distance + 0.4 * pen.lane;
                }
                cost >= limit
            });
        if is_worse {
            return;
        }
        if leader {
            around.strokes.any_within(line, |_, owner| {
                cost += if Some(owner) == path { 0.0 } else { CROSSING };
                cost >= limit
            });
            cost += if blocked(line.grown(0.5)) {
                PIERCING
            } else {
                0.0
            };
        } else if doubtful {
            cost += 2.0 * LEADER;
        }
        if cost < self.cost {
            (self.best, self.cost) = (Some(place), cost);
        }
    }
}
