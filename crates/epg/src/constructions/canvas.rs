//! What a construction draws on.

use smallvec::SmallVec;

use super::grid::{Grid, Spot};
use super::steps::{Change, Owner, Region, Step};
use crate::prefetch::{BATCH, prefetched};
use crate::{Path, Point, Vertex};

/// A path through its start, its bends and its end. A short one needs no allocation.
struct Sketch(SmallVec<[Spot; 4]>);

impl Sketch {
    /// Leads the end on to `to`, straight ahead or round a bend.
    fn extend(&mut self, to: Spot) {
        let before = self.0[self.0.len() - 2];
        if before[0] == to[0] || before[1] == to[1] {
            self.0.pop();
        }
        self.0.push(to);
    }

    /// Reads both its ends, for [`prefetched`].
    fn touch(&self) -> usize {
        (self.0[0][0] ^ self.0[self.0.len() - 1][1]) as usize
    }

    fn points(&self) -> Path {
        self.0.iter().copied().map(point).collect()
    }
}

/// Where each vertex's sketch is. The table is written a batch at a time, as its entries lie far apart.
struct Places {
    table: Vec<u32>,
    /// The number of sketches that the table knows, and the vertices of those after them.
    entered: u32,
    recent: Vec<Vertex>,
}

impl Places {
    /// The next sketch belongs to `vertex`.
    fn push(&mut self, vertex: Vertex) {
        if self.recent.len() == BATCH {
            self.enter_recent();
        }
        self.recent.push(vertex);
    }

    fn of(&self, vertex: Vertex) -> usize {
        match self.recent.iter().rposition(|&v| v == vertex) {
            Some(i) => self.entered as usize + i,
            None => self.table[vertex] as usize,
        }
    }

    fn enter_recent(&mut self) {
        for (&vertex, place) in self.recent.iter().zip(self.entered..) {
            self.table[vertex] = place;
        }
        self.entered += self.recent.len() as u32;
        self.recent.clear();
    }
}

/// The grid, the paths on it, and the record of how they got there.
pub struct Canvas<Event> {
    pub(super) grid: Grid,
    /// In the order of drawing, which follows the grid's lines through memory.
    sketches: Vec<Sketch>,
    places: Places,
    /// Whether steps are kept. If not, each report is one untaken branch.
    recording: bool,
    steps: Vec<Step<Event>>,
    /// The changes since the last step.
    pending: Vec<Change>,
}

impl<Event> Canvas<Event> {
    pub(super) fn new(order: usize, recording: bool) -> Self {
        Self {
            grid: Grid::default(),
            sketches: Vec::with_capacity(order),
            places: Places {
                table: vec![u32::MAX; order],
                entered: 0,
                recent: Vec::new(),
            },
            recording,
            steps: Vec::new(),
            pending: Vec::new(),
        }
    }

    /// Makes a step of the changes since the last one.
    #[inline]
    pub(super) fn report(&mut self, event: impl FnOnce() -> Event) {
        if self.recording {
            let (event, changes) = (event(), std::mem::take(&mut self.pending));
            self.steps.push(Step { event, changes });
        }
    }

    /// Draws the path of `vertex` through its start, any number of bends, and its end.
    pub(super) fn draw(&mut self, vertex: Vertex, spots: &[Spot]) {
        self.places.push(vertex);
        self.sketches.push(Sketch(SmallVec::from_slice(spots)));
        self.show_path(vertex);
    }

    /// Extends the path of `vertex` from `tip`, which is one of its two ends, to `to`.
    pub(super) fn extend(&mut self, vertex: Vertex, tip: Spot, to: Spot) {
        let sketch = &mut self.sketches[self.places.of(vertex)];
        if sketch.0[0] == tip {
            sketch.0.reverse();
            sketch.extend(to);
            sketch.0.reverse();
        } else {
            sketch.extend(to);
        }
        self.show_path(vertex);
    }

    /// Leads the path of `vertex` on from its end, round a bend there and at each spot but the last.
    pub(super) fn lengthen(&mut self, vertex: Vertex, spots: &[Spot]) {
        self.sketches[self.places.of(vertex)]
            .0
            .extend_from_slice(spots);
        self.show_path(vertex);
    }

    /// Shows a free region. Its ends must lie on lines that the final paths use.
    pub(super) fn show_region(&mut self, owner: Owner, ends: [Spot; 2], active: bool) {
        if self.recording {
            let [from, to] = ends.map(point);
            self.pending.push(Change::OpenRegion(Region {
                owner,
                from,
                to,
                active,
            }));
        }
    }

    pub(super) fn close_region(&mut self, owner: Owner) {
        if self.recording {
            self.pending.push(Change::CloseRegion(owner));
        }
    }

    fn show_path(&mut self, vertex: Vertex) {
        if self.recording {
            let points = self.sketches[self.places.of(vertex)].points();
            self.pending.push(Change::Path { vertex, points });
        }
    }

    /// Numbers the grid lines, and gives the paths and the steps in those coordinates.
    pub(super) fn finish(mut self) -> (Vec<Path>, Vec<Step<Event>>) {
        let used = self.sketches.iter().flat_map(|sketch| &sketch.0).copied();
        let coordinates = self.grid.coordinates(used);
        let settle =
            |point: &mut Point| *point = point.map(|line| coordinates[line as usize] as i32);

        for change in self.steps.iter_mut().flat_map(|step| &mut step.changes) {
            match change {
                Change::Path { points, .. } => points.iter_mut().for_each(settle),
                Change::OpenRegion(region) => {
                    settle(&mut region.from);
                    settle(&mut region.to);
                }
                Change::CloseRegion(_) => {}
            }
        }
        for spot in self.sketches.iter_mut().flat_map(|sketch| &mut sketch.0) {
            *spot = spot.map(|line| coordinates[line as usize]);
        }
        drop((self.grid, coordinates));
        // The paths are allocated in vertex order, in which callers will read them.
        self.places.enter_recent();
        let sketches = (self.places.table.iter()).map(|&place| self.sketches.get(place as usize));
        let paths = prefetched(sketches, |sketch| sketch.map_or(0, Sketch::touch));
        let paths = paths.map(|sketch| sketch.map(Sketch::points).unwrap_or_default());
        (paths.collect(), self.steps)
    }
}

/// A spot as a point. Until [`Canvas::finish`] it holds lines in place of coordinates.
fn point(spot: Spot) -> Point {
    spot.map(|line| line as i32)
}

#[cfg(test)]
mod tests {
    use super::{Canvas, Change};

    #[test]
    fn a_path_may_have_any_number_of_bends() {
        let mut canvas = Canvas::new(1, true);
        let [columns, rows] = (canvas.grid.open_component()).map(|line| canvas.grid.run(line, 9));
        let stair = |i: usize| [columns[i.div_ceil(2)], rows[i / 2]];
        canvas.draw(0, &(1..9).map(stair).collect::<Vec<_>>());
        canvas.extend(0, stair(1), stair(0));
        for i in 9..17 {
            canvas.extend(0, stair(i - 1), stair(i));
        }
        canvas.report(|| ());
        let (paths, steps) = canvas.finish();
        let points: Vec<_> = (0..17).map(|i| [1 + (i + 1) / 2, 1 + i / 2]).collect();
        assert_eq!(paths[0], points);
        assert_eq!(
            steps[0].changes.last(),
            Some(&Change::Path { vertex: 0, points })
        );
    }
}
