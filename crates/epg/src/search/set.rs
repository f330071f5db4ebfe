//! Sets of vertices in a graph that is small enough to search.

use super::MAX_COMPONENT;
use crate::{Graph, Vertex};

/// A set of vertices, one bit each.
pub(super) type Set = u64;

const _: () = assert!(MAX_COMPONENT <= Set::BITS as usize);

pub(super) fn members(mut set: Set) -> impl Iterator<Item = Vertex> {
    std::iter::from_fn(move || {
        let v = (set != 0).then(|| set.trailing_zeros() as Vertex)?;
        set &= set - 1;
        Some(v)
    })
}

pub(super) fn neighbour_set(graph: &Graph, v: Vertex) -> Set {
    graph.neighbours(v).iter().fold(0, |set, &w| set | 1 << w)
}
