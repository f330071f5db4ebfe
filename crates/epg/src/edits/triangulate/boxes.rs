//! Finds the corners of a polygon that lie in a region. Successive corners lie close together, so
//! boxes round runs of them make a search tree without any sorting.

use super::plane::{Bounds, Position};

/// The children of a node.
const FAN_OUT: usize = 8;

struct Node {
    bounds: Bounds,
    /// A bit for each child that still holds a point.
    children: u8,
}

impl Node {
    fn new(children: usize, points: impl Iterator<Item = Position>) -> Self {
        Self {
            bounds: Bounds::around(points),
            children: u8::MAX >> (FAN_OUT - children),
        }
    }
}

/// The children of the lowest level are points, and the highest level is one node.
pub(super) struct Boxes(Vec<Vec<Node>>);

impl Boxes {
    /// Linear.
    pub fn new(points: &[Position]) -> Self {
        let leaf = |run: &[Position]| Node::new(run.len(), run.iter().copied());
        let mut levels: Vec<Vec<Node>> = vec![points.chunks(FAN_OUT).map(leaf).collect()];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            let corners = |node: &Node| [node.bounds.low, node.bounds.high];
            let parent = |run: &[Node]| Node::new(run.len(), run.iter().flat_map(corners));
            levels.push(level.chunks(FAN_OUT).map(parent).collect());
        }
        Self(levels)
    }

    /// Amortised constant.
    pub fn remove(&mut self, mut index: usize) {
        for level in &mut self.0 {
            let node = &mut level[index / FAN_OUT];
            node.children &= !(1 << (index % FAN_OUT));
            if node.children != 0 {
                break;
            }
            index /= FAN_OUT;
        }
    }

    /// Whether a point passes the test, in the boxes that `may_hold` one. After `patience` boxes and
    /// points, the answer is no.
    pub fn any(
        &self,
        may_hold: impl Fn(&Bounds) -> bool,
        patience: usize,
        test: impl Fn(usize) -> bool,
    ) -> bool {
        let top = self.0.len() - 1;
        // The present node, and those of its children that are still to be tried.
        let (mut level, mut index, mut left) = (top, 0, self.0[top][0].children);
        for _ in 0..patience {
            while left == 0 {
                if level == top {
                    return false;
                }
                let later = 0xfe << (index % FAN_OUT);
                (level, index) = (level + 1, index / FAN_OUT);
                left = self.0[level][index].children & later;
            }
            let child = index * FAN_OUT + left.trailing_zeros() as usize;
            left &= left - 1;
            if level == 0 {
                if test(child) {
                    return true;
                }
            } else if may_hold(&self.0[level - 1][child].bounds) {
                (level, index) = (level - 1, child);
                left = self.0[level][index].children;
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_exactly_the_points_that_are_left() {
        let points: Vec<Position> = (0..700).map(|i| [i * 37 % 101, i].map(f64::from)).collect();
        let mut boxes = Boxes::new(&points);
        let is_left = |i: usize| !i.is_multiple_of(3) && !(100..300).contains(&i);
        (0..700)
            .filter(|&i| !is_left(i))
            .for_each(|i| boxes.remove(i));
        for (i, &point) in points.iter().enumerate() {
            let may_hold = |bounds: &Bounds| bounds.meets(&Bounds::around([point]));
            let finds = |patience| boxes.any(may_hold, patience, |j| j == i);
            assert_eq!(finds(4 * FAN_OUT), is_left(i), "{i}");
            assert!(!finds(3));
        }
    }
}
