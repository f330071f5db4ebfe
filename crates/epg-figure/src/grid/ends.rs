//! How far short of its grid point a path ends, so that touching never looks like sharing.

use epg::Point;
use rustc_hash::FxHashMap;

use super::pen::Pen;
use super::segments::{Segment, by_line};
use crate::geometry::larger;

/// The spans on each grid line, lane by lane and ascending, by axis and line.
#[derive(Clone, Debug, Default)]
pub(super) struct Traffic(FxHashMap<(usize, i32), Vec<Vec<[i32; 2]>>>);

/// What a path that ends at a grid point finds there.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct End {
    /// How many lanes towards it the nearest path across its way runs, if there is one.
    across: Option<f64>,
    /// Whether other paths start there on its own line, and none runs through.
    abutted: bool,
}

impl End {
    /// The distance from the grid point to the middle of the stroke's round end.
    pub(super) fn inset(self, pen: &Pen) -> f64 {
        let alone = if self.abutted {
            pen.reach()
        } else {
            pen.stroke / 2.0
        };
        let clear = |lanes| lanes * pen.lane + pen.stroke / 2.0 + pen.reach();
        1.0 + self
            .across
            .map_or(alone, |lanes| larger(clear(lanes), alone))
    }
}

impl Traffic {
    pub(super) fn new(segments: &[Segment], lanes: &[usize]) -> Self {
        let mut lines = FxHashMap::<_, Vec<Vec<_>>>::default();
        for i in by_line(segments) {
            let line = lines
                .entry((segments[i].axis, segments[i].line))
                .or_default();
            line.resize(line.len().max(lanes[i] + 1), Vec::new());
            line[lanes[i]].push(segments[i].span);
        }
        Self(lines)
    }

    /// The number of lanes of a row (axis 0) or a column.
    pub(super) fn lanes(&self, axis: usize, line: i32) -> usize {
        self.0.get(&(axis, line)).map_or(0, Vec::len)
    }

    /// How many lanes a lane lies from its grid line, towards the higher lines.
    pub(super) fn offset(&self, axis: usize, line: i32, lane: usize) -> f64 {
        centred(lane, self.lanes(axis, line))
    }

    /// For a path along `axis` that leaves `point` towards higher coordinates, or lower ones.
    pub(super) fn end(&self, axis: usize, point: Point, rising: bool) -> End {
        let (here, inwards) = (point[axis], if rising { 1.0 } else { -1.0 });
        let (mut across, mut beyond, mut through) = (None, false, false);
        self.touching(1 - axis, point, |offset, _| {
            let towards = inwards * offset;
            across = Some(larger(towards, across.unwrap_or(towards)));
        });
        self.touching(axis, point, |_, [low, high]| {
            beyond |= if rising { low < here } else { high > here };
            through |= low < here && here < high;
        });
        End {
            across,
            abutted: beyond && !through,
        }
    }

    /// Visits the [`offset`](Self::offset) and span of each segment along `axis` that holds `point`.
    fn touching(&self, axis: usize, point: Point, mut visit: impl FnMut(f64, [i32; 2])) {
        let lanes = self
            .0
            .get(&(axis, point[1 - axis]))
            .map_or(&[][..], Vec::as_slice);
        for (lane, spans) in lanes.iter().enumerate() {
            let mut i = spans.partition_point(|span| span[1] < point[axis]);
            while let Some(&span) = spans.get(i).filter(|span| span[0] <= point[axis]) {
                visit(centred(lane, lanes.len()), span);
                i += 1;
            }
        }
    }
}

fn centred(lane: usize, lanes: usize) -> f64 {
    lane as f64 - lanes.saturating_sub(1) as f64 / 2.0
}
