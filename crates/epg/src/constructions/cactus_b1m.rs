//! Algorithm 5.2: monotonic paths with at most one bend, for any cactus.
//!
//! Exploring a vertex draws the bridges and cycles that hang from it, one after another along its
//! free region. Names such as "row" and "up" are those of Figure 11, where the region is
//! horizontal; for a vertical one the two coordinates are swapped.

use std::collections::VecDeque;

use super::grid::{Line, Spot};
use super::{Canvas, Class, Construction, Descriptor, Owner};
use crate::lists::Lists;
use crate::structure::Structure;
use crate::{Graph, Vertex};

/// Algorithm 5.2.
pub struct CactusB1m;

impl Construction for CactusB1m {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "cactus-b1m",
        class: &Class::CACTUS,
        max_bends: 1,
        monotonic: true,
        precedence: 0,
        credit: "Theorem 5.4",
        shows_failure: false,
    };

    type Event = Event;

    /// O(n).
    fn run(_: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        structure.is_cactus().then(|| construct(structure, canvas))
    }
}

/// A step. `v` is the vertex that is being explored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// The first vertex of a component is drawn straight.
    Start { u: Vertex },
    /// Bridges or cycles hang from `v`, whose free region may be vertical.
    Explore { v: Vertex, vertical: bool },
    /// The neighbour or cycle vertex `u` gets its path.
    Draw { v: Vertex, u: Vertex, part: Part },
    /// All neighbours of `v` have paths; `at_once` if nothing hangs from it.
    Retire { v: Vertex, at_once: bool },
}

/// The part that a new vertex plays in its bridge or cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// Figure 11(a): the far end of a bridge.
    Bridge,
    /// Figure 11(b): it begins a triangle.
    TriangleFirst { next: Vertex },
    /// It closes the triangle.
    TriangleLast { previous: Vertex },
    /// Figure 11(c): it begins a cycle of length 4.
    SquareFirst { rest: [Vertex; 2] },
    /// It lies opposite `v`.
    SquareOpposite { previous: Vertex },
    /// It closes that cycle.
    SquareLast { first: Vertex, previous: Vertex },
    /// Figure 11(d): it begins a longer cycle.
    CycleFirst { length: usize },
    /// It turns to start the chain.
    ChainFirst { previous: Vertex },
    /// It carries the chain straight on.
    Chain { previous: Vertex },
    /// It ends the chain and turns.
    ChainLast { previous: Vertex, next: Vertex },
    /// It closes that cycle.
    CycleLast { previous: Vertex },
}

/// A green vertex, and the lower and upper end of its free region.
type Green = (Vertex, [Spot; 2]);

struct Run<'a> {
    structure: &'a Structure,
    canvas: &'a mut Canvas<Event>,
    green_list: VecDeque<Green>,
    /// The labels of the green vertices. Tables by label keep neighbours close in memory.
    green_labels: VecDeque<u32>,
    block_labels: &'a Lists<u32>,
}

fn construct(structure: &Structure, canvas: &mut Canvas<Event>) {
    let block_labels = &structure.block_labels();
    let heads = block_labels.iter().zip(0..).map(|(block, i)| [block[0], i]);
    let blocks_at = Lists::grouped_from(structure.nice_order().len(), heads);
    let mut run = Run {
        structure,
        canvas,
        green_list: VecDeque::new(),
        green_labels: VecDeque::new(),
        block_labels,
    };
    for labels in structure.label_ranges() {
        run.start(structure.nice_order()[labels.start]);
        run.green_labels.push_back(labels.start as u32);
        while let Some((v, region)) = run.green_list.pop_front()
            && let Some(label) = run.green_labels.pop_front()
        {
            run.explore(v, region, &blocks_at[label as usize]);
        }
    }
}

impl Run<'_> {
    fn start(&mut self, u: Vertex) {
        let [left, row] = self.canvas.grid.open_component();
        let path = [[left, row], [self.canvas.grid.after(left), row]];
        self.draw(u, &path, path);
        self.canvas.report(|| Event::Start { u });
    }

    /// Explores `v`, the head of the given blocks.
    fn explore(&mut self, v: Vertex, region: [Spot; 2], blocks: &[u32]) {
        let (structure, labels) = (self.structure, self.block_labels);
        let at_once = blocks.is_empty();
        if !at_once {
            let mut site = Site::new(self, v, region);
            let blocks = blocks.iter().map(|&block| block as usize);
            let is_bridge = |&block: &usize| labels[block].len() == 2;
            let cycles = blocks.clone().filter(|block| !is_bridge(block));
            for block in blocks.filter(is_bridge).chain(cycles) {
                match structure.block(block)[1..] {
                    [u] => site.bridge(u),
                    [u1, u2] => site.triangle(u1, u2),
                    [u1, u2, u3] => site.square(u1, u2, u3),
                    ref cycle => site.long_cycle(cycle),
                }
                site.run.green_labels.extend(&labels[block][1..]);
            }
        }
        self.canvas.close_region(Owner::Vertex(v));
        self.canvas.report(|| Event::Retire { v, at_once });
    }

    /// Draws a path, and turns its vertex green.
    fn draw(&mut self, u: Vertex, path: &[Spot], free_region: [Spot; 2]) {
        self.canvas.draw(u, path);
        self.canvas
            .show_region(Owner::Vertex(u), free_region, false);
        self.green_list.push_back((u, free_region));
    }
}

/// The free region of the vertex that is being explored.
struct Site<'a, 'b> {
    run: &'a mut Run<'b>,
    v: Vertex,
    vertical: bool,
    /// The last column that is taken.
    column: Line,
    /// The column where the region ends.
    end: Line,
    /// The row of the region.
    base: Line,
    /// Fresh rows on both sides of it, ascending. Those that stay unused take no room.
    below: [Line; 2],
    above: [Line; 4],
}

impl<'a, 'b> Site<'a, 'b> {
    fn new(run: &'a mut Run<'b>, v: Vertex, region: [Spot; 2]) -> Self {
        let [[x, y], [end_x, end_y]] = region;
        let vertical = x == end_x;
        run.canvas.show_region(Owner::Vertex(v), region, true);
        run.canvas.report(|| Event::Explore { v, vertical });

        let (column, end, base) = if vertical {
            (y, end_y, x)
        } else {
            (x, end_x, y)
        };
        let grid = &mut run.canvas.grid;
        let below = [(); 2].map(|()| grid.before(base));
        let mut above = [(); 4].map(|()| grid.after(base));
        above.reverse();
        Self {
            run,
            v,
            vertical,
            column,
            end,
            base,
            below,
            above,
        }
    }

    /// Figure 11(a).
    fn bridge(&mut self, u: Vertex) {
        let [start, bend] = self.take_columns();
        self.turn_off(u, Part::Bridge, [start, bend], self.base);
    }

    /// Figure 11(b).
    fn triangle(&mut self, u1: Vertex, u2: Vertex) {
        let [start, first, second] = self.take_columns();
        self.turn_off(
            u1,
            Part::TriangleFirst { next: u2 },
            [start, first],
            self.base,
        );
        self.turn_off(
            u2,
            Part::TriangleLast { previous: u1 },
            [start, second],
            self.base,
        );
    }

    /// Figure 11(c).
    fn square(&mut self, u1: Vertex, u2: Vertex, u3: Vertex) {
        let [start, bend, end] = self.take_columns();
        let (base, [bottom, low], [_, middle, ..]) = (self.base, self.below, self.above);
        self.turn_off(
            u1,
            Part::SquareFirst { rest: [u2, u3] },
            [start, bend],
            middle,
        );

        let part = Part::SquareOpposite { previous: u1 };
        let path = [[bend, low], [bend, middle], [end, middle]];
        self.draw(u2, part, path, [path[1], path[2]]);

        let part = Part::SquareLast {
            first: u1,
            previous: u2,
        };
        let path = [[bend, bottom], [bend, base], [end, base]];
        self.draw(u3, part, path, [path[0], [bend, low]]);
    }

    /// Figure 11(d), for the four or more vertices of a cycle other than `v`.
    fn long_cycle(&mut self, cycle: &[Vertex]) {
        let last = cycle.len() - 1;
        let [foot, middle, high, _] = self.above;
        let [start, bend] = self.take_columns();
        let part = Part::CycleFirst {
            length: cycle.len() + 1,
        };
        self.turn_off(cycle[0], part, [start, bend], middle);

        // The columns between which the next path overlaps the previous one.
        let mut overlap = self.take_columns();
        let part = Part::ChainFirst { previous: cycle[0] };
        let path = [[bend, foot], [bend, middle], [overlap[1], middle]];
        self.draw(cycle[1], part, path, [path[1], [overlap[0], middle]]);

        for pair in cycle[1..last - 1].windows(2) {
            let next: [Line; 2] = self.take_columns();
            let part = Part::Chain { previous: pair[0] };
            let path = [[overlap[0], middle], [next[1], middle]];
            self.draw(
                pair[1],
                part,
                path,
                [[overlap[1], middle], [next[0], middle]],
            );
            overlap = next;
        }

        let [bend] = self.take_columns();
        let part = Part::ChainLast {
            previous: cycle[last - 2],
            next: cycle[last],
        };
        let path = [[overlap[0], middle], [bend, middle], [bend, high]];
        self.draw(cycle[last - 1], part, path, [[overlap[1], middle], path[1]]);

        let part = Part::CycleLast {
            previous: cycle[last - 1],
        };
        self.turn_off(cycle[last], part, [overlap[1], bend], high);
    }

    /// Draws a path that runs along the region and turns up. It is free from the row `free_from`.
    fn turn_off(&mut self, u: Vertex, part: Part, [start, bend]: [Line; 2], free_from: Line) {
        let path = [[start, self.base], [bend, self.base], [bend, self.above[3]]];
        self.draw(u, part, path, [[bend, free_from], path[2]]);
    }

    fn draw<const N: usize>(&mut self, u: Vertex, part: Part, path: [Spot; N], free: [Spot; 2]) {
        let place = |[x, y]: Spot| if self.vertical { [y, x] } else { [x, y] };
        self.run.draw(u, &path.map(place), free.map(place));
        self.run
            .canvas
            .report(|| Event::Draw { v: self.v, u, part });
    }

    /// Takes the region's next columns. Other regions may use them too, as the rows are fresh.
    fn take_columns<const N: usize>(&mut self) -> [Line; N] {
        [(); N].map(|()| {
            self.column = self.run.canvas.grid.next_within(self.column, self.end);
            self.column
        })
    }
}
