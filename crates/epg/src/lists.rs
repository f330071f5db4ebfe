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
        Self {
            starts: vec![0],
            items: Vec::new(),
        }
    }

    /// Makes a list of the items that were pushed since the last one.
    pub fn close(&mut self) {
        self.starts.push(self.items.len() as u32);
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
        let mut starts = vec![0u32; count + 1];
        for &[list, _] in pairs {
            starts[list as usize] += 1;
        }
        for list in 0..count {
            starts[list + 1] += starts[list];
        }
        let mut items = vec![0; pairs.len()];
        for &[list, item] in pairs.iter().rev() {
            starts[list as usize] -= 1;
            items[starts[list as usize] as usize] = item;
        }
        Self { starts, items }
    }

    /// All `[list, item]` pairs, in order.
    pub fn pairs(&self) -> impl Iterator<Item = [u32; 2]> {
        (0..self.len()).flat_map(|list| self[list].iter().map(move |&item| [list as u32, item]))
    }
}

impl<T> Index<usize> for Lists<T> {
    type Output = [T];

    fn index(&self, list: usize) -> &[T] {
        &self.items[self.range(list)]
    }
}
