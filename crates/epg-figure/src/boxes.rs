//! Rectangles that are already taken, for keeping labels apart.

use crate::geometry::Rect;

const CELL: f64 = 64.0;

/// A set of rectangles, each with an owner, hashed by the cells that they meet.
#[derive(Clone, Debug)]
pub(crate) struct Boxes {
    /// One more than the index of each bucket's newest entry.
    buckets: Vec<usize>,
    /// A rectangle, its owner, and the link to the bucket's next entry.
    entries: Vec<(Rect, usize, usize)>,
}

impl Boxes {
    pub(crate) fn new(expected: usize) -> Self {
        Self {
            buckets: vec![0; (4 * expected).next_power_of_two()],
            entries: Vec::new(),
        }
    }

    pub(crate) fn insert(&mut self, rect: Rect, owner: usize) {
        for bucket in buckets_of(rect, self.buckets.len()) {
            self.entries.push((rect, owner, self.buckets[bucket]));
            self.buckets[bucket] = self.entries.len();
        }
    }

    /// Whether `rect` overlaps a rectangle of another owner.
    pub(crate) fn blocks(&self, rect: Rect, owner: usize) -> bool {
        buckets_of(rect, self.buckets.len()).any(|bucket| {
            let mut link = self.buckets[bucket];
            while link > 0 {
                let (other, other_owner, next) = self.entries[link - 1];
                if other_owner != owner && other.overlaps(rect) {
                    return true;
                }
                link = next;
            }
            false
        })
    }
}

fn buckets_of(rect: Rect, count: usize) -> impl Iterator<Item = usize> {
    let cell = |coordinate: f64| (coordinate / CELL).floor() as i32;
    let (low, high) = (rect.low(), rect.high());
    let rows = cell(low.y)..=cell(high.y);
    (cell(low.x)..=cell(high.x)).flat_map(move |x| {
        let start = (x as u32).wrapping_mul(0x9e37_79b1) >> 12;
        rows.clone()
            .map(move |y| start.wrapping_add(y as u32) as usize & (count - 1))
    })
}
