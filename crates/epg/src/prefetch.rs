//! Reading memory early. In a large graph a read at a random place takes as long as hundreds of
//! instructions, but a dozen reads that do not wait for each other take no longer than one.

use std::hint::black_box;

/// How many reads are started together.
pub(crate) const BATCH: usize = 64;

/// Reads some numbers only to bring them into the processor's cache.
pub(crate) fn prefetch(reads: impl Iterator<Item = usize>) {
    black_box(reads.fold(0, |all, one| all ^ one));
}

/// The same items. `read` is called a little early for each, and should read what the item will
/// need, without branching on it.
pub(crate) fn prefetched<I: Iterator + Clone>(
    items: I,
    read: impl Fn(I::Item) -> usize,
) -> impl Iterator<Item = I::Item> {
    let mut scout = items.clone();
    items.enumerate().map(move |(i, item)| {
        if i % BATCH == 0 {
            prefetch(scout.by_ref().take(BATCH).map(&read));
        }
        item
    })
}
