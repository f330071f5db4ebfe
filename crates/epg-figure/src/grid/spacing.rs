//! How thick the paths are and how far apart the grid lines lie, evenly along each axis.

use epg::{Path, Point};

use super::GridOptions;
use super::ends::{End, Traffic};
use super::pen::Pen;
use super::segments::{Segment, by_line};
use crate::geometry::{Rect, Xy, larger, xy};
use crate::within;

/// Stroke widths to try. Rather than go under the last that is allowed, the figure overflows.
const STROKES: [f64; 8] = [10.0, 9.0, 8.0, 7.0, 6.0, 5.5, 5.0, 4.0];

/// The thinnest and the thickest stroke at mark size 1.
const STROKE_RANGE: [f64; 2] = [3.35, 8.0];

/// A figure that overflows at any stroke, and so is seen in parts, may as well have this one.
const ROOMY_STROKE: f64 = 6.0;

/// The most distance between lines at mark size 1, unless the paths need more.
const WIDEST_PITCH: f64 = 104.0;

/// What a figure leaves free along its panel's edges.
const INSET: f64 = 4.0;

/// The least and the most distance between the lines of a board.
const BOARD_PITCH: [f64; 2] = [36.0, 96.0];

/// With this many unused lines more than points, only the lines in use are drawn.
const MOST_UNUSED_LINES: i64 = 4096;

/// The columns or the rows.
#[derive(Clone, Debug, Default)]
pub(super) struct Axis {
    /// Their grid coordinates, ascending.
    pub lines: Vec<i32>,
    /// Their picture coordinates.
    pub positions: Vec<f64>,
    pub pitch: f64,
}

impl Axis {
    fn new(mut lines: Vec<i32>) -> Self {
        lines.sort_unstable();
        if let [low, .., high] = lines[..]
            && i64::from(high) - i64::from(low) < 2 * lines.len() as i64 + MOST_UNUSED_LINES
        {
            lines = (low..=high).collect();
        }
        lines.dedup();
        Self {
            lines,
            ..Self::default()
        }
    }

    /// The index of the line at `coordinate`, or of one near it. There must be lines.
    pub(super) fn index(&self, coordinate: i32) -> usize {
        let guess = coordinate.abs_diff(self.lines[0]) as usize;
        if self.lines.get(guess) == Some(&coordinate) {
            return guess;
        }
        self.lines
            .partition_point(|&line| line < coordinate)
            .min(self.lines.len() - 1)
    }

    fn gaps(&self) -> f64 {
        (self.lines.len() - 1) as f64
    }
}

/// A stretch of a grid line that must be seen: from an end or a bend to the next.
struct Stretch {
    ends: [End; 2],
    gaps: f64,
}

/// The grid in the picture.
#[derive(Clone, Debug)]
pub(super) struct Spacing {
    pub pen: Pen,
    /// The columns and the rows.
    pub axes: [Axis; 2],
    pub traffic: Traffic,
    /// The grid and the margin for labels around it.
    pub room: Rect,
    /// A board cannot widen for a crowd, so there a path's end keeps to its half of a grid edge.
    most_inset: f64,
}

impl Spacing {
    pub(super) fn new(
        paths: &[Path],
        segments: &[Segment],
        lanes: &[usize],
        options: &GridOptions,
    ) -> Self {
        let points = paths
            .iter()
            .flatten()
            .chain(options.extent.iter().flatten());
        let mark_size = crate::sane_mark_size(options.mark_size).max(1.0);
        let allowed = STROKE_RANGE[0] * mark_size.min(1.49)..=STROKE_RANGE[1] * mark_size;
        let strokes = STROKES
            .into_iter()
            .filter(|stroke| allowed.contains(stroke));
        let pens: Vec<Pen> = strokes.map(|stroke| Pen::new(stroke, mark_size)).collect();
        let mut spacing = Self {
            pen: pens[0],
            axes: [0, 1].map(|axis| Axis::new(points.clone().map(|point| point[axis]).collect())),
            traffic: Traffic::new(segments, lanes),
            room: Rect::default(),
            most_inset: f64::INFINITY,
        };
        let size = options
            .size
            .map(|pixels| within(pixels - 2.0 * INSET, [0.0, 1e5]));
        match options.extent {
            _ if spacing.is_empty() => {}
            Some(_) => spacing.space_board(&pens, size),
            None => spacing.space_figure(&pens, size, WIDEST_PITCH * mark_size, segments),
        }
        spacing
    }

    pub(super) fn is_empty(&self) -> bool {
        self.axes[0].lines.is_empty()
    }

    /// The thickest pen that fits the panel, and then the widest pitches.
    fn space_figure(&mut self, pens: &[Pen], size: [f64; 2], widest: f64, segments: &[Segment]) {
        let stretches = self.stretches(segments);
        let lanes = [0, 1].map(|axis| self.lanes_of(axis));
        let least = |pen: &Pen, axis: usize| least_pitch(pen, &lanes[axis], &stretches[axis]);
        let rim = |pen: &Pen, axis: usize| {
            let lanes = &lanes[axis];
            pen.half_bundle(lanes[0].max(lanes[lanes.len() - 1]).max(1))
        };
        let lean = |pen: &Pen, axis: usize| rim(pen, axis) + pen.disc() + 2.0;
        let excess = |pen: &Pen, axis: usize| {
            (self.axes[axis].gaps() * least(pen, axis) + 2.0 * lean(pen, axis)) / size[axis]
        };
        let thinnest = &pens[pens.len() - 1];
        let fits = |pen: &&Pen| excess(pen, 0) <= 1.0 && excess(pen, 1) <= 1.0;
        let is_wide = excess(thinnest, 0) > 1.25;
        let scrolls = |pen: &&Pen| is_wide && pen.stroke <= ROOMY_STROKE && excess(pen, 1) <= 1.0;
        let pen = *pens
            .iter()
            .find(|pen| !is_wide && fits(pen))
            .or_else(|| pens.iter().find(scrolls))
            .unwrap_or(thinnest);

        let generous = |axis: usize| rim(&pen, axis) + pen.margin + 2.0 * pen.disc() + 6.0;
        let filling = [0, 1].map(|axis| {
            let share = (size[axis] - 2.0 * generous(axis)) / self.axes[axis].gaps();
            within(share, [0.0, widest])
        });
        // Cells that are nearly square are made square, and a lone line takes the other's pitch.
        let narrower = filling[0].min(filling[1]);
        let pitches = [0, 1].map(|axis| {
            let squared = filling[axis] < 1.2 * narrower;
            let wanted = if self.axes[axis].gaps() == 0.0 {
                filling[1 - axis]
            } else if squared {
                narrower
            } else {
                filling[axis]
            };
            wanted.max(least(&pen, axis))
        });
        let margins = [0, 1].map(|axis| {
            let spare = (size[axis] - self.axes[axis].gaps() * pitches[axis]) / 2.0;
            let ample = generous(axis).max(1.3 * pitches[axis].min(widest));
            let cramped = if spare < 0.0 {
                generous(axis)
            } else {
                lean(&pen, axis)
            };
            spare.min(ample).max(cramped)
        });
        self.pen = pen;
        self.set_pitches(pitches, margins.into());
    }

    /// The lines and the room do not depend on the paths, so the board holds still under the pointer.
    fn space_board(&mut self, pens: &[Pen], size: [f64; 2]) {
        let type_size = pens[2].type_size;
        let margin = 2.6 * type_size;
        let fit = |axis: usize| (size[axis] - 2.0 * margin) / self.axes[axis].gaps();
        let pitch = within(fit(0).min(fit(1)), BOARD_PITCH);
        let lanes = (0..2)
            .flat_map(|axis| self.lanes_of(axis))
            .fold(2, usize::max);
        let fits = |pen: &&Pen| pen.half_bundle(lanes) <= 0.36 * pitch;
        let pen = *pens.iter().find(fits).unwrap_or(&pens[pens.len() - 1]);
        let lane = pen.lane.min(0.6 * pitch / (lanes - 1) as f64);
        self.pen = Pen {
            lane,
            stroke: pen.stroke.min(0.75 * lane),
            type_size,
            ..pen
        };
        self.most_inset = pitch / 2.0 - 1.0;
        self.set_pitches([pitch; 2], xy(margin, margin));
    }

    fn set_pitches(&mut self, pitches: [f64; 2], margin: Xy) {
        for (axis, pitch) in self.axes.iter_mut().zip(pitches) {
            axis.pitch = pitch;
            axis.positions = (0..axis.lines.len()).map(|i| i as f64 * pitch).collect();
        }
        self.axes[1].positions.reverse();
        let far = self.axes.each_ref().map(|axis| axis.gaps() * axis.pitch);
        self.room = Rect::between(-margin, Xy::from(far) + margin);
    }

    /// The number of lanes of each column (axis 0) or row.
    fn lanes_of(&self, axis: usize) -> Vec<usize> {
        let lines = self.axes[axis].lines.iter();
        lines
            .map(|&line| self.traffic.lanes(1 - axis, line))
            .collect()
    }

    fn stretches(&self, segments: &[Segment]) -> [Vec<Stretch>; 2] {
        let mut stretches = [Vec::new(), Vec::new()];
        for line in by_line(segments).chunk_by(|&a, &b| segments[a].same_line(&segments[b])) {
            let first = &segments[line[0]];
            let mut stops: Vec<i32> = line.iter().flat_map(|&i| segments[i].span).collect();
            stops.sort_unstable();
            stops.dedup();
            stretches[first.axis].extend(stops.windows(2).map(|pair| {
                let [from, to] = [pair[0], pair[1]].map(|stop| self.axes[first.axis].index(stop));
                Stretch {
                    ends: [0, 1]
                        .map(|i| self.traffic.end(first.axis, first.point(pair[i]), i == 0)),
                    gaps: (to - from) as f64,
                }
            }));
        }
        stretches
    }

    /// The picture coordinate of a column (axis 0) or a row.
    pub(super) fn position(&self, axis: usize, coordinate: i32) -> f64 {
        self.axes[axis].positions[self.axes[axis].index(coordinate)]
    }

    pub(super) fn point(&self, point: Point) -> Xy {
        xy(self.position(0, point[0]), self.position(1, point[1]))
    }

    /// The picture coordinate of a lane of a column (axis 0) or row; with no lane, of its middle.
    pub(super) fn lane(&self, axis: usize, coordinate: i32, lane: Option<usize>) -> f64 {
        let lanes = lane.map_or(0.0, |lane| self.traffic.offset(1 - axis, coordinate, lane));
        self.position(axis, coordinate) + upwards(axis) * lanes * self.pen.lane
    }

    /// The picture coordinate at which a path along `axis` ends, which leaves `point` rising or not.
    pub(super) fn tip(&self, axis: usize, point: Point, rising: bool) -> f64 {
        let inset = self.traffic.end(axis, point, rising).inset(&self.pen);
        let inset = inset.min(self.most_inset);
        self.position(axis, point[axis]) + upwards(axis) * if rising { inset } else { -inset }
    }
}

/// The way in which picture coordinates go as grid coordinates grow.
fn upwards(axis: usize) -> f64 {
    if axis == 0 { 1.0 } else { -1.0 }
}

/// The pitch at which neighbouring bundles stay apart, and every stretch can be seen.
fn least_pitch(pen: &Pen, lanes: &[usize], stretches: &[Stretch]) -> f64 {
    let apart = |pair: &[usize]| pen.half_bundle(pair[0]) + pen.half_bundle(pair[1]) + 4.0;
    let seen = |Stretch { ends, gaps }: &Stretch| {
        (ends[0].inset(pen) + ends[1].inset(pen) + 0.6 * pen.stroke) / gaps
    };
    let needs = lanes
        .windows(2)
        .map(apart)
        .chain(stretches.iter().map(seen));
    needs.fold(1.45 * pen.type_size, larger)
}
