//! What a construction draws on.

use super::grid::{Grid, Line, Spot};
use crate::steps::{Change, Owner, Recorder, Region, Step};
use crate::{Path, Point, Vertex};

/// A path of at most two bends.
#[derive(Clone, Copy, Default)]
struct Sketch {
    spots: [Spot; 4],
    len: u8,
}

impl Sketch {
    fn spots(&self) -> &[Spot] {
        &self.spots[..usize::from(self.len)]
    }

    /// Leads the end on to `to`, straight ahead or round a bend.
    fn extend(&mut self, to: Spot) {
        let last = usize::from(self.len) - 1;
        let before = self.spots[last - 1];
        let bends = before[0] != to[0] && before[1] != to[1];
        self.len += u8::from(bends);
        self.spots[last + usize::from(bends)] = to;
    }

    fn reverse(&mut self) {
        self.spots[..usize::from(self.len)].reverse();
    }
}

/// The grid, the paths on it, and the record of how they got there.
pub(crate) struct Canvas {
    pub grid: Grid,
    pub steps: Recorder,
    sketches: Vec<Sketch>,
}

impl Canvas {
    pub fn new(order: usize, record: bool) -> Self {
        Self {
            grid: Grid::default(),
            steps: Recorder::new(record),
            sketches: vec![Sketch::default(); order],
        }
    }

    /// Draws the path of `vertex` through its start, at most two bends, and its end.
    pub fn draw(&mut self, vertex: Vertex, spots: &[Spot]) {
        let sketch = &mut self.sketches[vertex];
        sketch.spots[..spots.len()].copy_from_slice(spots);
        sketch.len = spots.len() as u8;
        self.record_path(vertex);
    }

    /// Extends the path of `vertex` from `tip`, which is one of its two ends, to `to`.
    pub fn extend(&mut self, vertex: Vertex, tip: Spot, to: Spot) {
        let sketch = &mut self.sketches[vertex];
        if sketch.spots[0] == tip {
            sketch.reverse();
            sketch.extend(to);
            sketch.reverse();
        } else {
            sketch.extend(to);
        }
        self.record_path(vertex);
    }

    fn record_path(&mut self, vertex: Vertex) {
        let spots = self.sketches[vertex].spots().iter();
        self.steps.change(|| Change::Path {
            vertex,
            points: spots.map(|&spot| provisional(spot)).collect(),
        });
    }

    /// Shows a free region. Its ends must lie on lines that the final paths use.
    pub fn show_region(&mut self, owner: Owner, [from, to]: [Spot; 2], active: bool) {
        self.steps.change(|| {
            Change::OpenRegion(Region {
                owner,
                from: provisional(from),
                to: provisional(to),
                active,
            })
        });
    }

    pub fn close_region(&mut self, owner: Owner) {
        self.steps.change(|| Change::CloseRegion(owner));
    }

    /// Numbers the grid lines, and gives the paths and the steps in those coordinates.
    pub fn finish(self) -> (Vec<Path>, Vec<Step>) {
        let used = self.sketches.iter().flat_map(Sketch::spots).copied();
        let coordinates = self.grid.coordinates(used);
        let place = |spot: Spot| spot.map(|line| coordinates[line as usize]);
        let settle = |point: &mut Point| *point = place(point.map(|line| line as Line));

        let mut steps = self.steps.into_steps();
        for change in steps.iter_mut().flat_map(|step| &mut step.changes) {
            match change {
                Change::Path { points, .. } => points.iter_mut().for_each(settle),
                Change::OpenRegion(region) => {
                    settle(&mut region.from);
                    settle(&mut region.to);
                }
                _ => {}
            }
        }
        let path = |sketch: &Sketch| sketch.spots().iter().map(|&spot| place(spot)).collect();
        (self.sketches.iter().map(path).collect(), steps)
    }
}

/// Until [`Canvas::finish`], recorded points hold lines in place of coordinates.
fn provisional(spot: Spot) -> Point {
    spot.map(|line| line as i32)
}
