//! The picture of paths on a grid.

mod bundled;
mod draw;
mod ends;
mod faults;
mod labels;
mod lanes;
mod paper;
mod pen;
mod regions;
mod segments;
mod sleeves;
mod spacing;
mod strokes;

use epg::{ExtraEdge, Path, Point, Vertex};

use crate::boxes::Boxes;
use crate::disc::Disc;
use crate::geometry::{Rect, Xy};
use crate::scene::{Lattice, Names};
pub(crate) use bundled::bundled;
use labels::{Place, Surroundings};
pub(crate) use pen::Pen;
use segments::{Segment, corners, segments};
use spacing::Spacing;
use strokes::Strokes;

/// Among more paths than this, a label takes the first good place rather than the best.
const MANY_PATHS: usize = 150;

/// The least distance between two labels of one path.
const LEAST_REPEAT: f64 = 250.0;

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
    strokes: Strokes,
    taken: Boxes,
    bounds: Rect,
}

#[derive(Clone, Debug)]
struct LaidPath {
    corners: Path,
    /// The indices of its segments.
    segments: std::ops::Range<usize>,
    disc: Disc,
    place: Option<Place>,
    /// Further places, so that a long path has a label wherever the camera is.
    repeats: Vec<Place>,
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
                place: None,
                repeats: Vec::new(),
            });
        }
        let least_type = Pen::new(0.0, crate::sane_mark_size(options.mark_size).max(1.0)).type_size;
        let mut figure = Self {
            bounds: spacing.room,
            board: options.extent.is_some(),
            tick_size: least_type,
            note_size: least_type.max(spacing.pen.type_size - 1.0),
            taken: Boxes::default(),
            strokes: Strokes::new(&[]),
            spacing,
            paths,
            segments,
            lanes,
        };
        figure.place_labels(options.size);
        figure
    }

    /// The x of column `origin()[0] + i`, for each `i`.
    ///
    /// Where thousands of lines lie unused between the paths, only those in use are listed.
    pub fn columns(&self) -> &[f64] {
        &self.spacing.axes[0].positions
    }

    /// The y of row `origin()[1] + i`, for each `i`. They descend, since the scene's y points down.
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

    /// Short paths have the least choice, so they choose first.
    fn place_labels(&mut self, panel: [f64; 2]) {
        let routes: Vec<Vec<Xy>> = self
            .paths
            .iter()
            .map(|path| self.route(path, &path.corners))
            .collect();
        self.strokes = Strokes::new(&routes);
        for tick in self.ticks() {
            self.taken.insert(tick.bounds(), usize::MAX);
        }
        let no_more = Boxes::default();
        let mut by_length: Vec<_> = routes
            .iter()
            .map(|route| length(route))
            .enumerate()
            .collect();
        by_length.sort_by(|a, b| a.1.total_cmp(&b.1));
        for (v, _) in by_length {
            self.paths[v].place = self.place_label(v, &routes[v], [&self.taken, &no_more]);
            if let Some(place) = self.paths[v].place {
                place.reserve(&mut self.taken, v);
                self.bounds = self.bounds.union(place.rect);
            }
        }
        let is_seen_in_parts =
            self.bounds.width > 1.2 * panel[0] || self.bounds.height > 1.2 * panel[1];
        if is_seen_in_parts && !self.board && routes.len() <= MANY_PATHS {
            for (v, route) in routes.iter().enumerate() {
                self.repeat_label(v, route, (0.7 * panel[0].max(panel[1])).max(LEAST_REPEAT));
            }
        }
    }

    /// Repeats a label along the route, about this far apart, where there is a plain place for it.
    fn repeat_label(&mut self, v: Vertex, route: &[Xy], apart: f64) {
        let mut last = self.paths[v].place.map(|place| place.anchor);
        for ends in route.windows(2) {
            let pieces = (4.0 * length(ends) / apart).ceil();
            for i in 0..pieces as usize {
                let piece =
                    [0.0, 1.0].map(|end| ends[0].towards(ends[1], (i as f64 + end) / pieces));
                if last.is_some_and(|last| (piece[1] - last).length() < apart) {
                    continue;
                }
                let found = self.place_label(v, &piece, [&self.taken, &Boxes::default()]);
                let is_plain = |place: &Place| {
                    !place.leader
                        && self.bounds.holds(place.rect)
                        && !self.taken.blocks(place.rect, usize::MAX - 1)
                        && self.strokes.avoid(place.rect)
                };
                if let Some(place) = found.filter(is_plain) {
                    place.reserve(&mut self.taken, usize::MAX);
                    self.paths[v].repeats.push(place);
                    last = Some(place.anchor);
                }
            }
        }
    }

    fn place_label(&self, v: Vertex, route: &[Xy], taken: [&Boxes; 2]) -> Option<Place> {
        let pen = self.spacing.pen;
        let around = Surroundings {
            pen,
            strokes: &self.strokes,
            taken,
            room: self.spacing.room,
            enough: if self.paths.len() > MANY_PATHS {
                labels::PLAIN
            } else {
                0.0
            },
        };
        around.place(v, route, self.paths[v].disc.size)
    }

    /// The scene points of `drawn`, the corners of all or a stretch of `path`.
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
