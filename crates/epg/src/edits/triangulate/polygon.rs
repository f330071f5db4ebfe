//! Cuts the corners off a polygon: first those where that makes no crossing, and of those the
//! shortest cut.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::THOROUGH_ORDER;
use super::boxes::Boxes;
use super::plane::{Bounds, Position, squared_distance, turn};
use crate::{Edge, Vertex};

/// The most cuts that are compared with each other. A walk has under two corners for each vertex,
/// and cutting one off brings two new cuts.
const SHORTLIST: usize = 6 * THOROUGH_ORDER;

/// In a large graph, the boxes and points that are tried in the search for one that blocks a cut.
const PATIENCE: usize = 512;

struct Corner {
    vertex: u32,
    /// The corners before and after it.
    beside: [u32; 2],
    /// How often those have changed.
    age: u32,
}

/// A cut, which holds while its corner has this age.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cut {
    /// The bits of its squared length, which are in the same order.
    length: u64,
    corner: u32,
    age: u32,
}

/// Gives the shortest of up to [`SHORTLIST`] cuts, and so takes constant time for each.
#[derive(Default)]
struct Cuts {
    shortlist: BinaryHeap<Reverse<Cut>>,
    others: VecDeque<Reverse<Cut>>,
}

impl Cuts {
    fn push(&mut self, cut: Cut) {
        if self.shortlist.len() < SHORTLIST {
            self.shortlist.push(Reverse(cut));
        } else {
            self.others.push_back(Reverse(cut));
        }
    }

    fn pop(&mut self) -> Option<Cut> {
        if self.shortlist.is_empty() {
            let count = self.others.len().min(SHORTLIST / 2);
            self.shortlist.extend(self.others.drain(..count));
        }
        self.shortlist.pop().map(|Reverse(cut)| cut)
    }
}

/// A closed walk with the area to be filled on its left.
pub(super) struct Polygon {
    corners: Vec<Corner>,
    points: Vec<Position>,
    boxes: Boxes,
    patience: usize,
    /// The cuts that are not known to make a crossing.
    hopeful: Cuts,
    crossing: Cuts,
}

impl Polygon {
    pub fn new(walk: &[Vertex], positions: &[Position]) -> Self {
        let count = walk.len() as u32;
        let corner = |(&v, i): (&Vertex, u32)| Corner {
            vertex: v as u32,
            beside: [(i + count - 1) % count, (i + 1) % count],
            age: 0,
        };
        let points: Vec<Position> = walk.iter().map(|&v| positions[v]).collect();
        let thorough = positions.len() <= THOROUGH_ORDER;
        let mut polygon = Self {
            corners: walk.iter().zip(0..).map(corner).collect(),
            boxes: Boxes::new(&points),
            points,
            patience: if thorough { usize::MAX } else { PATIENCE },
            hopeful: Cuts::default(),
            crossing: Cuts::default(),
        };
        (0..count).for_each(|corner| polygon.offer(corner));
        polygon
    }

    /// Cuts off the best allowed corner, in amortised constant time. Gives its vertex and the new
    /// edge. A vertex that is once refused must stay so.
    pub fn cut_best_corner(&mut self, allowed: impl Fn(Vertex) -> bool) -> Option<(Vertex, Edge)> {
        let best = loop {
            let hopeful = self.hopeful.pop();
            let cut = hopeful.or_else(|| self.crossing.pop())?;
            if self.corners[cut.corner as usize].age != cut.age || !allowed(self.vertex(cut.corner))
            {
                continue;
            }
            if hopeful.is_none() || !self.crosses(cut.corner) {
                break cut.corner;
            }
            self.crossing.push(cut);
        };
        self.boxes.remove(best as usize);
        let [before, after] = self.corners[best as usize].beside;
        for (corner, side, other) in [(before, 1, after), (after, 0, before)] {
            self.corners[corner as usize].beside[side] = other;
            self.corners[corner as usize].age += 1;
            self.offer(corner);
        }
        Some((self.vertex(best), [before, after].map(|i| self.vertex(i))))
    }

    fn offer(&mut self, corner: u32) {
        let Corner { beside, age, .. } = self.corners[corner as usize];
        let [before, after] = beside.map(|i| self.points[i as usize]);
        self.hopeful.push(Cut {
            length: squared_distance(before, after).to_bits(),
            corner,
            age,
        });
    }

    /// Whether a corner's triangle lies outside the polygon, or holds another corner.
    fn crosses(&self, corner: u32) -> bool {
        let [before, after] = self.corners[corner as usize].beside;
        let ear = [before, corner, after];
        let [a, b, c] = ear.map(|i| self.points[i as usize]);
        let vertices = ear.map(|i| self.vertex(i));
        let is_inside = |i: usize| {
            let p = self.points[i];
            let in_triangle = turn(c, a, p) >= 0.0 && turn(a, b, p) >= 0.0 && turn(b, c, p) >= 0.0;
            in_triangle && !vertices.contains(&self.vertex(i as u32))
        };
        let around = Bounds::around([a, b, c]);
        let may_hold = |bounds: &Bounds| {
            let reaches = |[from, to]: [Position; 2]| bounds.reaches_left_of(from, to);
            bounds.meets(&around) && [[c, a], [a, b], [b, c]].into_iter().all(reaches)
        };
        turn(a, b, c) <= 0.0 || self.boxes.any(may_hold, self.patience, is_inside)
    }

    fn vertex(&self, corner: u32) -> Vertex {
        self.corners[corner as usize].vertex as Vertex
    }
}
