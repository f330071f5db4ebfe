//! Many short lists in two flat arrays.

use std::ops::{Index, Range};

/// Stands for "none" in arrays of indices.
pub(crate) const NONE: u32 = u32::MAX;

/// A sequence of lists. List `i` is `items[starts[i]..starts[i + 1]]`.
#[derive(Clone, Debug)]
pub(crate) struct Lists<T> {
    starts: Vec<u32>,
    pub items: Vec<T>,
}

impl<T> Lists<T> {
    pub fn new() -> Self {
        Self::with_capacity(0, 0)
    }

    pub fn with_capacity(lists: usize, items: usize) -> Self {
        let mut starts = Vec::with_capacity(lists + 1);
        starts.push(0);
        let items = Vec::with_capacity(items);
        Self { starts, items }
    }

    /// Adds all lists of `other`, with each item converted.
    pub fn append<U>(&mut self, other: &Lists<U>, convert: impl FnMut(&U) -> T) {
        let offset = self.items.len() as u32;
        let ends = other.starts[1..].iter().map(|end| offset + end);
        self.starts.extend(ends);
        self.items.extend(other.items.iter().map(convert));
    }

    /// Makes a list of the items that were pushed since the last one.
    pub fn close(&mut self) {
        self.close_at(self.items.len());
    }

    /// Makes a list of the items after the last one and before `end`.
    pub fn close_at(&mut self, end: usize) {
        self.starts.push(end as u32);
    }

    /// The same lists, with each item converted.
    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> Lists<U> {
        Lists {
            starts: self.starts.clone(),
            items: self.items.iter().map(convert).collect(),
        }
    }

    pub fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// Where a list lies in `items`.
    pub fn range(&self, list: usize) -> Range<usize> {
        self.starts[list] as usize..self.starts[list + 1] as usize
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[T]> + DoubleEndedIterator + Clone {
        (0..self.len()).map(|list| &self[list])
    }

    pub fn sort_each_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        for ends in self.starts.windows(2) {
            self.items[ends[0] as usize..ends[1] as usize].sort_unstable_by_key(&key);
        }
    }
}

impl Lists<u32> {
    /// Distributes `[list, item]` pairs over `count` lists, keeping their order. Linear.
    pub fn grouped(count: usize, pairs: &[[u32; 2]]) -> Self {
        Self::grouped_from(count, pairs.iter().copied())
    }

    /// [`Lists::grouped`] for pairs that are not stored. It goes through them twice.
    pub fn grouped_from(count: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        // Entry `list + 1` is first the list's length, then its start, and at last its end.
        let mut starts = vec![0u32; count + 1];
        let tally = |[list, _]: [u32; 2]| starts[list as usize + 1] += 1;
        pairs.clone().for_each(tally);
        let mut total = 0;
        for start in &mut starts {
            total += std::mem::replace(start, total);
        }
        let mut items = vec![0; total as usize];
        pairs.for_each(|[list, item]| {
            let end = &mut starts[list as usize + 1];
            items[*end as usize] = item;
            *end += 1;
        });
        Self { starts, items }
    }

    /// All `[list, item]` pairs, in order.
    pub fn pairs(&self) -> impl Iterator<Item = [u32; 2]> + Clone {
        (0..self.len()).flat_map(|list| self[list].iter().map(move |&item| [list as u32, item]))
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    fn index(&self, list: usize) -> &[T] {
        &self.items[self.range(list)]
    }
}
