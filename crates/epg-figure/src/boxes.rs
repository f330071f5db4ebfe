//! Rectangles that are already taken, for keeping labels apart.

use rustc_hash::FxHashMap;

use crate::geometry::Rect;

const CELL: f64 = 64.0;

/// A set of rectangles, each with an owner, by the cells that they meet.
#[derive(Clone, Debug, Default)]
pub(crate) struct Boxes(FxHashMap<(i32, i32), Vec<(Rect, usize)>>);

impl Boxes {
    pub(crate) fn insert(&mut self, rect: Rect, owner: usize) {
        for cell in cells(rect) {
            self.0.entry(cell).or_default().push((rect, owner));
        }
    }

    /// Whether `rect` overlaps a rectangle of another owner.
    pub(crate) fn blocks(&self, rect: Rect, owner: usize) -> bool {
        let mut near = cells(rect).filter_map(|cell| self.0.get(&cell)).flatten();
        near.any(|&(other, other_owner)| other_owner != owner && other.overlaps(rect))
    }
}

fn cells(rect: Rect) -> impl Iterator<Item = (i32, i32)> {
    let cell = |coordinate: f64| (coordinate / CELL).floor() as i32;
    let (low, high) = (rect.low(), rect.high());
    let rows = cell(low.y)..=cell(high.y);
    (cell(low.x)..=cell(high.x)).flat_map(move |x| rows.clone().map(move |y| (x, y)))
}
