//! Algorithm 2.1: monotonic paths with at most two bends, for any outerplanar graph.
//!
//! Every green vertex has a free region at the right end of its lower horizontal segment. The
//! regions climb from left to right in label order, and all is empty below each of them.

use std::ops::Range;

use super::grid::{Line, Spot};
use super::{Canvas, Class, Construction, Descriptor, Owner};
use crate::structure::Structure;
use crate::{Graph, Vertex};

/// Algorithm 2.1.
pub struct OuterplanarB2m;

impl Construction for OuterplanarB2m {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "outerplanar-b2m",
        class: &Class::OUTERPLANAR,
        max_bends: 2,
        monotonic: true,
        precedence: 1,
        credit: "Theorem 2.4",
        shows_failure: false,
    };

    type Event = Event;

    /// O(n).
    fn run(_: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        let order = structure.nice_labelling()?;
        if !order.is_empty() {
            canvas.report(|| Event::Labelled {
                order: order.to_vec(),
            });
        }
        let mut run = Run {
            structure,
            canvas,
            green_list: Vec::new(),
            rows: Vec::new(),
        };
        for labels in structure.label_ranges() {
            run.start(labels);
            while let Some(v) = run.green_list.pop() {
                run.explore(v);
            }
        }
        Some(())
    }
}

/// A step. `v` is the vertex that is being explored, and `u` the one that gets its path.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// The vertices are put in the order of a nice labelling.
    Labelled { order: Vec<Vertex> },
    /// The first vertex of a component is drawn straight.
    Start { u: Vertex },
    /// `v` has grey neighbours, in label order. `star` is the next green vertex, v*.
    Explore {
        v: Vertex,
        star: Option<Vertex>,
        grey: Vec<Vertex>,
    },
    /// Figure 1(a): the first of several grey neighbours.
    First { v: Vertex, u: Vertex },
    /// Figure 1(b): a later one, with no edge to the previous.
    Apart {
        v: Vertex,
        u: Vertex,
        previous: Vertex,
    },
    /// Figure 1(c): a later one, with an edge to the previous.
    Overlap {
        v: Vertex,
        u: Vertex,
        previous: Vertex,
    },
    /// Figure 1(d) and (e): the last one, and the previous if it has an edge to that.
    Last {
        v: Vertex,
        u: Vertex,
        overlapped: Option<Vertex>,
        star: Star,
    },
    /// All neighbours of `v` have paths; `at_once` if none was grey.
    Retire { v: Vertex, at_once: bool },
}

/// How the last grey neighbour stands to the next green vertex, v*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Star {
    /// No other vertex is green.
    Absent,
    /// They are not adjacent.
    Avoided(Vertex),
    /// They are adjacent.
    Reached(Vertex),
}

/// A green vertex and its free region.
#[derive(Clone, Copy)]
struct Green {
    label: u32,
    /// The number of rows between the region and the first vertex's path.
    depth: usize,
    left: Line,
    right: Line,
}

struct Run<'a> {
    structure: &'a Structure,
    canvas: &'a mut Canvas<Event>,
    /// A stack, with the lowest label on top.
    green_list: Vec<Green>,
    /// From the top down, in turn: a row where paths of case (d) end, and a row for regions.
    rows: Vec<Line>,
}

impl Run<'_> {
    fn start(&mut self, labels: Range<usize>) {
        let [left, top] = self.canvas.grid.open_component();
        self.rows = vec![top];
        let first = Green {
            label: labels.start as u32,
            depth: 0,
            left,
            right: self.canvas.grid.after(left),
        };
        let (u, path) = (self.vertex(first.label), self.free_region(first));
        self.draw(first, &path);
        self.canvas.report(|| Event::Start { u });
    }

    fn explore(&mut self, green: Green) {
        let (v, order) = (self.vertex(green.label), self.structure.nice_order());
        let star = self.green_list.last().map(|star| star.label);
        // Vertices are explored in label order, and of the later neighbours only v* can be green.
        let later = self.structure.later_neighbours(green.label as usize);
        let grey = &later[..later.partition_point(|&label| Some(label) != star)];

        if let Some((&last, others)) = grey.split_last() {
            let region = self.free_region(green);
            self.canvas.show_region(Owner::Vertex(v), region, true);
            self.canvas.report(|| Event::Explore {
                v,
                star: star.map(|label| order[label as usize]),
                grey: grey.iter().map(|&label| order[label as usize]).collect(),
            });
            let older = self.green_list.len();
            let left = self.draw_others(green, others);
            self.draw_last(Green { left, ..green }, last, others.last(), older);
            self.green_list[older..].reverse();
        }
        self.canvas.close_region(Owner::Vertex(v));
        let at_once = grey.is_empty();
        self.canvas.report(|| Event::Retire { v, at_once });
    }

    /// Figure 1(a) to (c). Gives the column where the unused part of the region begins.
    fn draw_others(&mut self, green: Green, others: &[u32]) -> Line {
        let (v, row) = (self.vertex(green.label), self.row(green.depth));
        let mut left = green.left;
        for (j, &label) in others.iter().enumerate() {
            let depth = green.depth + others.len() - j;
            let low = self.row(depth);
            let right = self.canvas.grid.after(left);
            let end = self.canvas.grid.after(right);
            let new = Green {
                label,
                depth,
                left,
                right,
            };
            self.draw(new, &[[left, low], [right, low], [right, row], [end, row]]);

            let u = self.vertex(label);
            match others[..j]
                .last()
                .map(|&previous| (previous, self.vertex(previous)))
            {
                None => self.canvas.report(|| Event::First { v, u }),
                Some((before, previous)) if self.joined(before, label) => {
                    self.canvas.extend(previous, [left, row], [end, row]);
                    self.canvas.report(|| Event::Overlap { v, u, previous });
                }
                Some((_, previous)) => self.canvas.report(|| Event::Apart { v, u, previous }),
            }
            left = end;
        }
        left
    }

    /// Figure 1(d) and (e). The first `older` entries of the green list end with v*.
    fn draw_last(&mut self, green: Green, label: u32, previous: Option<&u32>, older: usize) {
        let [start, corner] = self.free_region(green);
        let row = start[1];
        let overlapped = previous.filter(|&&previous| self.joined(previous, label));
        let overlapped = overlapped.map(|&previous| self.vertex(previous));
        if let Some(previous) = overlapped {
            self.canvas.extend(previous, start, corner);
        }
        let with_bend = |right| Green {
            label,
            left: green.right,
            right,
            ..green
        };
        let star = match self.green_list[..older].last().copied() {
            Some(mut star) if self.joined(label, star.label) => {
                let bend = self.canvas.grid.after(star.left);
                star.left = self.canvas.grid.after(bend);
                self.green_list[older - 1] = star;
                let region = self.free_region(star);
                let path = [start, [bend, row], [bend, region[0][1]], region[0]];
                self.draw(with_bend(bend), &path);
                let star = self.vertex(star.label);
                self.canvas.show_region(Owner::Vertex(star), region, false);
                Star::Reached(star)
            }
            star => {
                let bend = self.canvas.grid.after(green.right);
                let stop = self.rows[2 * green.depth];
                self.draw(with_bend(bend), &[start, [bend, row], [bend, stop]]);
                star.map_or(Star::Absent, |star| Star::Avoided(self.vertex(star.label)))
            }
        };
        let (v, u) = (self.vertex(green.label), self.vertex(label));
        self.canvas.report(|| Event::Last {
            v,
            u,
            overlapped,
            star,
        });
    }

    /// Draws a path, and turns its vertex green.
    fn draw(&mut self, green: Green, path: &[Spot]) {
        let (u, region) = (self.vertex(green.label), self.free_region(green));
        self.green_list.push(green);
        self.canvas.draw(u, path);
        self.canvas.show_region(Owner::Vertex(u), region, false);
    }

    fn free_region(&mut self, green: Green) -> [Spot; 2] {
        let row = self.row(green.depth);
        [[green.left, row], [green.right, row]]
    }

    /// The row for regions at this depth. They can share it, since their columns differ.
    fn row(&mut self, depth: usize) -> Line {
        while self.rows.len() <= 2 * depth + 1 {
            let lowest = self.rows[self.rows.len() - 1];
            self.rows.push(self.canvas.grid.before(lowest));
        }
        self.rows[2 * depth + 1]
    }

    /// Whether `low` is adjacent to `high`, the next green vertex. No edge of it reaches further.
    fn joined(&self, low: u32, high: u32) -> bool {
        self.structure.later_neighbours(low as usize).last() == Some(&high)
    }

    fn vertex(&self, label: u32) -> Vertex {
        self.structure.nice_order()[label as usize]
    }
}
