//! How thick the paths are and where the grid lines lie, so that the figure fills its panel.

use epg::{Path, Point};

use super::GridOptions;
use super::needs::{Need, needs};
use super::pen::Pen;
use super::segments::{Segment, is_flat};
use crate::geometry::{Rect, Xy, xy};
use crate::within;

/// Stroke widths to try, at mark size 1. Rather than go under the last, the figure overflows.
const STROKES: [f64; 10] = [9.0, 8.0, 7.0, 6.0, 5.5, 5.0, 4.5, 4.0, 3.5, 3.0];

/// Strokes thicker than this are only for a figure that leaves a quarter of its panel spare.
const BOLD: f64 = 7.0;

/// A figure that overflows by up to this factor is taken to be shown whole, and smaller.
const MOST_SHRINKING: f64 = 1.6;

/// The radius that labels leave free round a path's ends on a board, for the editor's handles.
const HANDLE: f64 = 9.0;

/// Stretching widens the space between two lines by at most this much.
const MOST_STRETCH: f64 = 140.0;

/// The least and the most distance between the lines of a board.
const BOARD_STEP: [f64; 2] = [36.0, 96.0];

/// With this many unused lines more than points, only the lines in use are drawn.
const MOST_UNUSED_LINES: i64 = 4096;

/// The columns or the rows.
#[derive(Clone, Debug, Default)]
pub(super) struct Axis {
    /// Their grid coordinates, ascending.
    pub lines: Vec<i32>,
    pub lanes: Vec<usize>,
    /// Their scene coordinates.
    pub positions: Vec<f64>,
}

impl Axis {
    fn new(coordinates: &[i32]) -> Self {
        let (Some(&low), Some(&high)) = (coordinates.iter().min(), coordinates.iter().max()) else {
            return Self::default();
        };
        let mut lines: Vec<i32> = if i64::from(high) - i64::from(low)
            < 2 * coordinates.len() as i64 + MOST_UNUSED_LINES
        {
            (low..=high).collect()
        } else {
            let mut used = coordinates.to_vec();
            used.sort_unstable();
            used
        };
        lines.dedup();
        Self {
            lanes: vec![0; lines.len()],
            positions: Vec::new(),
            lines,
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
}

/// The grid in the scene.
#[derive(Clone, Debug)]
pub(super) struct Spacing {
    pub pen: Pen,
    /// The columns and the rows.
    pub axes: [Axis; 2],
    /// The bands' extent.
    pub frame: Rect,
    /// The frame and the margin for labels around it.
    pub room: Rect,
}

impl Spacing {
    /// `label_widths` are at type size 1.
    pub(super) fn new(
        paths: &[Path],
        segments: &[Segment],
        lanes: &[usize],
        label_widths: &[f64],
        options: &GridOptions,
    ) -> Self {
        let points = paths
            .iter()
            .flatten()
            .chain(options.extent.iter().flatten());
        let mut axes = [0, 1]
            .map(|axis| Axis::new(&points.clone().map(|point| point[axis]).collect::<Vec<_>>()));
        for (segment, &lane) in segments.iter().zip(lanes) {
            let across = &mut axes[1 - segment.axis];
            let line = across.index(segment.line);
            across.lanes[line] = across.lanes[line].max(lane + 1);
        }
        let mark_size = crate::sane_mark_size(options.mark_size);
        let flat = options.extent.is_none() && is_flat(segments);
        let mut spacing = Self {
            pen: Pen::new(STROKES[0], mark_size, flat),
            axes,
            frame: Rect::default(),
            room: Rect::default(),
        };
        if spacing.is_empty() {
            return spacing;
        }
        let pens = STROKES.map(|stroke| Pen::new(stroke, mark_size, flat));
        match options.extent {
            Some(_) => spacing.space_evenly(&pens[2..], options.size),
            None => spacing.space_by_need(
                &pens,
                options.size,
                &needs(&spacing.axes, segments, label_widths, flat),
            ),
        }
        spacing
    }

    pub(super) fn is_empty(&self) -> bool {
        self.axes[0].lines.is_empty()
    }

    fn space_by_need(&mut self, pens: &[Pen], size: [f64; 2], needs: &[Vec<Need>; 2]) {
        let mut steps = [Vec::new(), Vec::new()];
        let mut spare = [0.0; 2];
        for (&pen, stroke) in pens.iter().zip(STROKES) {
            self.pen = pen;
            for axis in 0..2 {
                let lanes = &self.axes[axis].lanes;
                let step = |i: usize| {
                    let bands = pen.half_band(axis, lanes[i]) + pen.half_band(axis, lanes[i + 1]);
                    needs[axis][i].step(&pen, bands)
                };
                steps[axis] = (0..lanes.len() - 1).map(step).collect();
                let ends =
                    pen.half_band(axis, lanes[0]) + pen.half_band(axis, lanes[lanes.len() - 1]);
                spare[axis] =
                    size[axis] - steps[axis].iter().sum::<f64>() - ends - 2.0 * self.margin()[axis];
            }
            let wanted = if stroke > BOLD { 0.25 } else { 0.0 };
            if (0..2).all(|axis| spare[axis] >= wanted * size[axis]) {
                break;
            }
        }
        let overflow = within(
            (-spare[0] / size[0]).max(-spare[1] / size[1]),
            [0.0, MOST_SHRINKING - 1.0],
        );
        let spare = [0, 1].map(|axis| spare[axis] + overflow * size[axis]);
        for ((steps, spare), needs) in steps.iter_mut().zip(spare).zip(needs) {
            let weights: f64 = needs.iter().map(Need::weight).sum();
            let stretch = within(spare / weights, [0.0, MOST_STRETCH]);
            steps
                .iter_mut()
                .zip(needs)
                .for_each(|(step, need)| *step += stretch * need.weight());
        }
        self.set_positions(&steps);
        let ends = |axis: usize, last: bool| {
            let lanes = &self.axes[axis].lanes;
            self.pen
                .half_band(axis, lanes[if last { lanes.len() - 1 } else { 0 }])
        };
        let bands = Rect::between(
            -xy(ends(0, false), ends(1, true)),
            self.far_corner() + xy(ends(0, true), ends(1, false)),
        );
        let margin = Xy::from(self.margin());
        self.frame = bands.grown(0.55 * self.pen.type_size);
        self.room = Rect::between(bands.low() - margin, bands.high() + margin);
    }

    fn margin(&self) -> [f64; 2] {
        let factors = if self.pen.flat {
            [1.1, 2.2]
        } else {
            [1.7, 1.4]
        };
        factors.map(|factor| factor * self.pen.type_size)
    }

    /// The lines and the room do not depend on the paths, so the board holds still under the pointer.
    fn space_evenly(&mut self, pens: &[Pen], size: [f64; 2]) {
        let counts = [0, 1].map(|axis| self.axes[axis].lines.len());
        let margin = 2.1 * pens[0].type_size;
        let fit = |axis: usize| (size[axis] - 2.0 * margin) / (counts[axis] - 1) as f64;
        let step = within(fit(0).min(fit(1)), BOARD_STEP);
        let lanes = self
            .axes
            .iter()
            .flat_map(|axis| &axis.lanes)
            .fold(3, |most, &lanes| most.max(lanes));
        let fits = |pen: &&Pen| pen.half_band(0, lanes) <= 0.36 * step;
        self.pen = *pens.iter().find(fits).unwrap_or(&pens[pens.len() - 1]);
        let squeezed = self.pen.pitch[0].min(0.6 * step / (lanes - 1) as f64);
        self.pen.pitch = [squeezed; 2];
        self.pen.berth = self.pen.berth.max(HANDLE);
        self.pen.type_size = pens[1].type_size;
        self.pen.stroke = self.pen.stroke.min(0.8 * squeezed);
        self.set_positions(&counts.map(|count| vec![step; count - 1]));
        let lines = Rect::between(xy(0.0, 0.0), self.far_corner());
        self.frame = lines.grown(0.45 * margin);
        self.room = lines.grown(margin);
    }

    fn set_positions(&mut self, steps: &[Vec<f64>; 2]) {
        for (axis, steps) in self.axes.iter_mut().zip(steps) {
            axis.positions = vec![0.0];
            for (i, step) in steps.iter().enumerate() {
                axis.positions.push(axis.positions[i] + step);
            }
        }
        let rows = &mut self.axes[1].positions;
        let height = rows[rows.len() - 1];
        rows.iter_mut().for_each(|y| *y = height - *y);
    }

    fn far_corner(&self) -> Xy {
        let [columns, rows] = &self.axes;
        xy(
            columns.positions[columns.positions.len() - 1],
            rows.positions[0],
        )
    }

    /// The scene coordinate of a column (axis 0) or row, and its number of lanes.
    fn line(&self, axis: usize, coordinate: i32) -> (f64, usize) {
        let lines = &self.axes[axis];
        let index = lines.index(coordinate);
        (lines.positions[index], lines.lanes[index])
    }

    pub(super) fn point(&self, point: Point) -> Xy {
        xy(self.line(0, point[0]).0, self.line(1, point[1]).0)
    }

    pub(super) fn half_band(&self, axis: usize, coordinate: i32) -> f64 {
        self.pen.half_band(axis, self.line(axis, coordinate).1)
    }

    /// The scene coordinate of a lane of a column (axis 0) or row; with no lane, of its middle.
    pub(super) fn lane(&self, axis: usize, coordinate: i32, lane: Option<usize>) -> f64 {
        let (position, lanes) = self.line(axis, coordinate);
        let offset = lane.map_or(0.0, |lane| {
            (lane as f64 - (lanes - 1) as f64 / 2.0) * self.pen.pitch[axis]
        });
        match axis {
            0 => position + offset,
            _ if self.pen.flat => position - offset + 0.5 * self.pen.type_size,
            _ => position - offset,
        }
    }

    /// How far short of a line a path ends, so as not to touch what runs on it or ends opposite.
    pub(super) fn stop(&self, axis: usize, coordinate: i32) -> f64 {
        let clearance = self.pen.cap + 0.3 * self.pen.stroke;
        match self.line(axis, coordinate).1 {
            0 => clearance,
            lanes => {
                clearance + ((lanes - 1) as f64 * self.pen.pitch[axis] + self.pen.stroke) / 2.0
            }
        }
    }
}
