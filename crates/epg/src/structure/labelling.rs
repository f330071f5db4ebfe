//! The nice labelling: the vertices in the order in which a walk round the outer face first
//! meets them. Labels count from 0.

use super::forest::Forest;
use crate::lists::{Lists, NONE};

/// The label of each preorder number. A vertex is followed by all that hangs from it, and then
/// by the next vertex of its block's cycle.
pub(super) fn labels(forest: &Forest, cycles: &Lists<u32>) -> Vec<u32> {
    let order = forest.parent.len();
    let mut weight = vec![1u32; order];
    for cycle in cycles.iter().rev() {
        weight[cycle[0] as usize] += cycle[1..].iter().map(|&v| weight[v as usize]).sum::<u32>();
    }
    // A root keeps its number, since a component is one run of numbers and of labels.
    let mut label: Vec<u32> = (0..order as u32).collect();
    let mut handed_out = vec![1u32; order];
    for cycle in cycles.iter() {
        let head = cycle[0] as usize;
        for &v in &cycle[1..] {
            label[v as usize] = label[head] + handed_out[head];
            handed_out[head] += weight[v as usize];
        }
    }
    label
}

/// For each label, the higher labels that it is joined to, ascending.
pub(super) fn later_neighbours(forest: &Forest, label: &[u32]) -> Lists<u32> {
    let downwards = forest.edges().map(|edge| {
        let [a, b] = edge.map(|v| label[v as usize]);
        [a.max(b), a.min(b)]
    });
    let earlier = Lists::grouped_from(label.len(), downwards);
    Lists::grouped_from(label.len(), earlier.pairs().map(|[high, low]| [low, high]))
}

/// The higher end of an edge that crosses another when the labels lie round a circle.
/// There is none exactly when the labelling has the separation property (Definition 2.1).
pub(super) fn crossing(later: &Lists<u32>) -> Option<u32> {
    let mut open_ends = vec![NONE];
    for (ends, label) in later.iter().zip(0..) {
        while open_ends.last() == Some(&label) {
            open_ends.pop();
        }
        if ends.last() > open_ends.last() {
            return ends.last().copied();
        }
        open_ends.extend(ends.iter().rev());
    }
    None
}
