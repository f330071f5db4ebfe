//! The picture of paths on a grid.

mod bundled;
mod draw;
mod ends;
mod faults;
mod labelling;
mod labels;
mod lanes;
mod paper;
mod pen;
mod regions;
mod segments;
mod sleeves;
mod spacing;
mod strokes;

use std::cell::OnceCell;

use epg::{ExtraEdge, Path, Point, Vertex};

use crate::disc::Disc;
use crate::geometry::Xy;
use crate::picture::{Lattice, Names};
pub(crate) use bundled::bundled;
use labelling::Labelling;
pub(crate) use pen::Pen;
use segments::{Segment, corners, segments};
use spacing::Spacing;

/// How to lay out a grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GridOptions {
    /// The panel to fill. Rows and columns stretch to it within limits, and overflow it rather
    /// than become unreadable.
    pub size: [f64; 2],
    /// Above 1 it sets a floor under strokes and type: 5 and 16 pixels at 1.5, for a projector.
    pub mark_size: f64,
    /// Opposite corners of a board to draw paths on, whose lines are evenly spaced.
    pub extent: Option<[Point; 2]>,
}

/// What is wrong with an attempt at an exercise.
#[derive(Clone, Debug, Default)]
pub struct GridFaults {
    /// Stretches that two paths share although their vertices are not adjacent.
    pub extra: Vec<ExtraEdge>,
    /// Bends beyond the limit.
    pub surplus_bends: Vec<(Vertex, Point)>,
    /// Paths that are not monotonic.
    pub descending: Vec<Vertex>,
}

/// The layout of a finished representation: lanes, spacing and label places. Every step on the way
/// to it is drawn on this layout, so nothing jumps.
#[derive(Clone, Debug)]
pub struct GridFigure {
    spacing: Spacing,
    board: bool,
    /// The type sizes of the board's numbers and of the regions' notes.
    tick_size: f64,
    note_size: f64,
    paths: Vec<LaidPath>,
    segments: Vec<Segment>,
    lanes: Vec<usize>,
    /// The size of the panel.
    panel: [f64; 2],
    /// It takes longer than all the rest, and a [`sketch`](Self::sketch) does without.
    labelling: OnceCell<Labelling>,
}

#[derive(Clone, Debug)]
struct LaidPath {
    corners: Path,
    /// The indices of its segments.
    segments: std::ops::Range<usize>,
    disc: Disc,
}

impl GridFigure {
    /// Lays out the paths. An empty path is one that is not drawn.
    ///
    /// Time: O(s log s) for s segments with few on each grid edge.
    pub fn new(final_paths: &[Path], names: Names, options: &GridOptions) -> Self {
        let all_corners: Vec<Path> = final_paths.iter().map(|path| corners(path)).collect();
        let segments = segments(&all_corners);
        let lanes = lanes::lanes(&segments);
        let spacing = Spacing::new(&all_corners, &segments, &lanes, options);
        let mut paths: Vec<LaidPath> = Vec::with_capacity(final_paths.len());
        for (v, corners) in all_corners.into_iter().enumerate() {
            let first = paths.last().map_or(0, |path| path.segments.end);
            let segments = first..first + corners.len().saturating_sub(1);
            paths.push(LaidPath {
                corners,
                segments,
                disc: Disc::new(v, names, &spacing.pen),
            });
        }
        let least_type = Pen::new(0.0, crate::sane_mark_size(options.mark_size).max(1.0)).type_size;
        Self {
            panel: options.size,
            board: options.extent.is_some(),
            tick_size: least_type,
            note_size: least_type.max(spacing.pen.type_size - 1.0),
            labelling: OnceCell::new(),
            spacing,
            paths,
            segments,
            lanes,
        }
    }

    /// The x of column `origin()[0] + i`, for each `i`.
    ///
    /// Where thousands of lines lie unused between the paths, only those in use are listed.
    pub fn columns(&self) -> &[f64] {
        &self.spacing.axes[0].positions
    }

    /// The y of row `origin()[1] + i`, for each `i`. They descend, since the picture's y points down.
    pub fn rows(&self) -> &[f64] {
        &self.spacing.axes[1].positions
    }

    /// The grid point at the bottom left.
    pub fn origin(&self) -> Point {
        [0, 1].map(|axis| self.spacing.axes[axis].lines.first().copied().unwrap_or(0))
    }

    fn lattice(&self) -> Lattice {
        Lattice {
            corner: self.origin(),
            origin: self.spacing.point(self.origin()),
            pitch: self.spacing.axes.each_ref().map(|axis| axis.pitch).into(),
            lane: self.spacing.pen.lane,
        }
    }

    fn labelling(&self) -> &Labelling {
        self.labelling.get_or_init(|| Labelling::new(self))
    }

    /// Where the corners of the finished paths lie in the picture.
    fn routes(&self) -> Vec<Vec<Xy>> {
        let route = |path: &LaidPath| self.route(path, &path.corners);
        self.paths.iter().map(route).collect()
    }

    /// Where the points of `drawn` lie in the picture. They are the corners of all or a stretch of `path`.
    fn route(&self, path: &LaidPath, drawn: &[Point]) -> Vec<Xy> {
        let mut points = vec![[0.0; 2]; drawn.len()];
        let mut ahead = path.segments.clone();
        for (i, pair) in drawn.windows(2).enumerate() {
            let axis = usize::from(pair[0][0] == pair[1][0]);
            let line = pair[0][1 - axis];
            let planned = ahead.find(|&s| pair.iter().all(|&point| self.segments[s].holds(point)));
            let across = self
                .spacing
                .lane(1 - axis, line, planned.map(|s| self.lanes[s]));
            let rising = pair[0][axis] < pair[1][axis];
            for (j, rising) in [(i, rising), (i + 1, !rising)] {
                points[j][1 - axis] = across;
                if j == 0 || j + 1 == drawn.len() {
                    points[j][axis] = self.spacing.tip(axis, drawn[j], rising);
                }
            }
        }
        points.into_iter().map(Xy::from).collect()
    }
}

fn length(route: &[Xy]) -> f64 {
    route
        .windows(2)
        .map(|pair| (pair[1] - pair[0]).length())
        .sum()
}
