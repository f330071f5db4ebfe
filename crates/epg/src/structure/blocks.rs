//! The blocks and their outer cycles.

use super::ears::Rings;
use super::forest::Forest;
use crate::lists::Lists;

/// The blocks of a graph, in preorder numbers.
pub(super) struct Blocks {
    /// Each block in cyclic order from its *head*, the vertex nearest to the root, towards the lower
    /// of the head's two neighbours. A block comes after the one that its head hangs in.
    pub cycles: Lists<u32>,
    /// A vertex, other than the head, of a block where an ear did not fit.
    pub misfit: Option<u32>,
}

impl Blocks {
    pub fn new(forest: &Forest) -> Self {
        let mut misfit = None;
        let rings = Rings::grow(forest, |ear| misfit = Some(ear.end));
        let mut cycles = Lists::with_capacity(0, forest.parent.len());
        for cycle in rings.cycles() {
            let first = cycles.items.len();
            cycles.items.extend(cycle);
            let cycle = &mut cycles.items[first..];
            let [after, before] = [0, cycle.len() - 2].map(|i| forest.vertex[cycle[i] as usize]);
            if after > before {
                cycle.reverse();
            } else {
                cycle.rotate_right(1);
            }
            cycles.close();
        }
        Self { cycles, misfit }
    }
}
