//! What a construction draws on.

use super::grid::{Grid, Spot};
use crate::steps::{Change, Owner, Recorder, Region, Step};
use crate::{Path, Point, Vertex};

/// A path of at most two bends.
#[derive(Clone, Copy)]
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

    fn points(&self) -> Path {
        self.spots().iter().copied().map(point).collect()
    }

    fn reverse(&mut self) {
        self.spots[..usize::from(self.len)].reverse();
    }
}

/// The grid, the paths on it, and the record of how they got there.
pub(crate) struct Canvas {
    pub grid: Grid,
    pub steps: Recorder,
    /// In the order of drawing, which follows the grid's lines through memory.
    sketches: Vec<Sketch>,
    /// Where each vertex's sketch is.
    places: Vec<u32>,
}

impl Canvas {
    pub fn new(order: usize, record: bool) -> Self {
        Self {
            grid: Grid::default(),
            steps: Recorder::new(record),
            sketches: Vec::with_capacity(order),
            places: vec![0; order],
        }
    }

    /// Draws the path of `vertex` through its start, at most two bends, and its end.
    pub fn draw(&mut self, vertex: Vertex, spots: &[Spot]) {
        let sketch = Sketch {
            spots: std::array::from_fn(|i| spots.get(i).copied().unwrap_or_default()),
            len: spots.len() as u8,
        };
        self.places[vertex] = self.sketches.len() as u32;
        self.sketches.push(sketch);
        self.steps.change(|| Change::Path {
            vertex,
            points: sketch.points(),
        });
    }

    /// Extends the path of `vertex` from `tip`, which is one of its two ends, to `to`.
    pub fn extend(&mut self, vertex: Vertex, tip: Spot, to: Spot) {
        let sketch = &mut self.sketches[self.places[vertex] as usize];
        if sketch.spots[0] == tip {
            sketch.reverse();
            sketch.extend(to);
            sketch.reverse();
        } else {
            sketch.extend(to);
        }
        self.steps.change(|| Change::Path {
            vertex,
            points: sketch.points(),
        });
    }

    /// Shows a free region. Its ends must lie on lines that the final paths use.
    pub fn show_region(&mut self, owner: Owner, [from, to]: [Spot; 2], active: bool) {
        self.steps.change(|| {
            Change::OpenRegion(Region {
                owner,
                from: point(from),
                to: point(to),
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
        let settle =
            |point: &mut Point| *point = point.map(|line| coordinates[line as usize] as i32);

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
        let mut sketches = self.sketches;
        for sketch in &mut sketches {
            sketch.spots = sketch
                .spots
                .map(|spot| spot.map(|line| coordinates[line as usize]));
        }
        // The paths are allocated in vertex order, in which callers will read them.
        let path = |&place: &u32| sketches.get(place as usize).map(Sketch::points);
        let paths = self.places.iter().map(path).map(Option::unwrap_or_default);
        (paths.collect(), steps)
    }
}

/// A spot as a point. Until [`Canvas::finish`] it holds lines in place of coordinates.
fn point(spot: Spot) -> Point {
    spot.map(|line| line as i32)
}
