//! Algorithm 5.2: monotonic paths with at most one bend, for any cactus.
//!
//! Exploring a vertex draws the bridges and cycles that hang from it, one after another along its
//! free region. Names such as "row" and "up" are those of Figure 11, where the region is
//! horizontal; for a vertical one the two coordinates are swapped.

use std::collections::VecDeque;

use super::grid::{Line, Spot};
use super::{Canvas, Listing};
use crate::Vertex;
use crate::lists::Lists;
use crate::steps::{Owner, State};
use crate::structure::Structure;

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "draw one vertex straight; it is green"),
        (0, "while some vertex is green"),
        (1, "take a green {*v}; build in its free region"),
        (1, "for each bridge to a grey vertex"),
        (2, "(a) run along {*P}{_v}, then turn off"),
        (1, "for each grey cycle through {*v}"),
        (2, "(b) length 3: overlap, then turn off"),
        (2, "(c) length 4: meet at one grid point"),
        (2, "(d) longer: leave {*P}{_v}, chain, come back"),
        (1, "{*v} turns red"),
    ],
    lists: &["Green list"],
};
const START: usize = 0;
const SELECT: usize = 2;
const BRIDGE: usize = 4;
const TRIANGLE: usize = 6;
const SQUARE: usize = 7;
const LONG_CYCLE: usize = 8;
const RETIRE: usize = 9;

const GREEN_LIST: usize = 0;

/// A green vertex, and the lower and upper end of its free region.
type Green = (Vertex, [Spot; 2]);

struct Run<'a> {
    canvas: &'a mut Canvas,
    green_list: VecDeque<Green>,
    /// How many vertices have left the green list.
    explored: usize,
}

/// Draws a cactus in O(n) time.
pub(super) fn construct(structure: &Structure, canvas: &mut Canvas) {
    let heads = structure
        .blocks()
        .zip(0..)
        .map(|(block, i)| [block[0] as u32, i]);
    let blocks_at = Lists::grouped(structure.nice_order().len(), &heads.collect::<Vec<_>>());
    if canvas.steps.is_on() {
        for &v in structure.nice_order() {
            canvas.steps.set_state(v, State::Grey);
        }
    }
    let mut run = Run {
        canvas,
        green_list: VecDeque::new(),
        explored: 0,
    };
    for component in structure.components() {
        run.start(component[0]);
        while let Some(&(v, region)) = run.green_list.front() {
            run.explore(v, region, structure, &blocks_at[v]);
        }
    }
}

impl Run<'_> {
    fn start(&mut self, v: Vertex) {
        let [left, row] = self.canvas.grid.open_component();
        let path = [[left, row], [self.canvas.grid.after(left), row]];
        self.draw(v, &path, path);
        let sentence = "Start with {v0}: {p0} is a straight line, all of it free, and {v0} turns \
            green. Grey vertices have no path yet.";
        self.canvas.steps.say(START, sentence, &[v]).end_round();
    }

    /// Explores `v`, the head of the given blocks.
    fn explore(&mut self, v: Vertex, region: [Spot; 2], structure: &Structure, blocks: &[u32]) {
        let sentence = if blocks.is_empty() {
            "{v0} is next in the green list, but it has no grey neighbour, so it turns red at once."
        } else {
            let mut site = Site::new(self, v, region);
            let blocks = blocks
                .iter()
                .map(|&block| &structure.block(block as usize)[1..]);
            for bridge in blocks.clone().filter(|rest| rest.len() == 1) {
                site.bridge(bridge[0]);
            }
            for cycle in blocks {
                match *cycle {
                    [_] => {}
                    [u1, u2] => site.triangle(u1, u2),
                    [u1, u2, u3] => site.square(u1, u2, u3),
                    _ => site.long_cycle(cycle),
                }
            }
            "All neighbours of {v0} have their paths, so {v0} turns red. \
            No later path will share a grid edge with {p0}."
        };
        self.green_list.pop_front();
        self.canvas.close_region(Owner::Vertex(v));
        let steps = &mut self.canvas.steps;
        steps.set_state(v, State::Red);
        steps.unlist(GREEN_LIST, self.explored);
        steps.say(RETIRE, sentence, &[v]).end_round();
        self.explored += 1;
    }

    /// Draws a path, and turns its vertex green.
    fn draw(&mut self, u: Vertex, path: &[Spot], free_region: [Spot; 2]) {
        self.canvas.draw(u, path);
        self.canvas
            .show_region(Owner::Vertex(u), free_region, false);
        let steps = &mut self.canvas.steps;
        steps.set_state(u, State::Green);
        steps.list(
            GREEN_LIST,
            self.explored + self.green_list.len(),
            "{v0}",
            &[u],
        );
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
        let sentence = if vertical {
            "Explore {v0}. The free region of {p0} is vertical, so what hangs from {v0} \
            is drawn as in Fig. 11 with rows and columns swapped."
        } else {
            "Explore {v0}. Each bridge and cycle that hangs from it gets its own part \
            of the free region of {p0}, as in Fig. 11."
        };
        run.canvas.steps.say(SELECT, sentence, &[v]);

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
        self.turn_off(u, start, bend, self.base);
        let sentence = "Case (a): the edge {v0}-{v1} is on no cycle, so {p1} runs along {p0} \
            and turns off into a free region of its own.";
        self.say(BRIDGE, sentence, &[self.v, u]);
    }

    /// Figure 11(b).
    fn triangle(&mut self, u1: Vertex, u2: Vertex) {
        let [start, first, second] = self.take_columns();
        let values = [self.v, u1, u2];
        self.turn_off(u1, start, first, self.base);
        let sentence = "Case (b): {t0} is a triangle. First {p1} runs along {p0} \
            and turns off into a free region of its own.";
        self.say(TRIANGLE, sentence, &values);
        self.turn_off(u2, start, second, self.base);
        let sentence = "Case (b): {p2} shares a grid edge with both {p0} and {p1}, which closes \
            the triangle, and turns off a little later.";
        self.say(TRIANGLE, sentence, &values);
    }

    /// Figure 11(c).
    fn square(&mut self, u1: Vertex, u2: Vertex, u3: Vertex) {
        let [start, bend, end] = self.take_columns();
        let (base, [bottom, low], [_, middle, ..]) = (self.base, self.below, self.above);
        let values = [self.v, u1, u2, u3];
        self.turn_off(u1, start, bend, middle);
        let sentence = "Case (c): {t0}-{v3} is a cycle of length 4. First {p1} runs along {p0} \
            and turns off; the whole cycle will meet at that bend.";
        self.say(SQUARE, sentence, &values);
        let path = [[bend, low], [bend, middle], [end, middle]];
        self.draw(u2, &path, [path[1], path[2]]);
        let sentence = "Case (c): {p2} runs along {p1} and turns off. It only crosses {p0}, \
            as it must, since {v2} and {v0} are not adjacent.";
        self.say(SQUARE, sentence, &values);
        let path = [[bend, bottom], [bend, base], [end, base]];
        self.draw(u3, &path, [path[0], [bend, low]]);
        let sentence = "Case (c): {p3} runs along {p2} and turns onto {p0}, which closes the \
            cycle. It touches {p1} in a single point, which makes no edge.";
        self.say(SQUARE, sentence, &values);
    }

    /// Figure 11(d), for the four or more vertices of a cycle other than `v`.
    fn long_cycle(&mut self, cycle: &[Vertex]) {
        let (v, last) = (self.v, cycle.len() - 1);
        let [foot, middle, high, _] = self.above;
        let [start, bend] = self.take_columns();
        self.turn_off(cycle[0], start, bend, middle);
        let sentence = "Case (d): {v1} begins a cycle of length {#2} through {v0}. \
            {p1} runs along {p0} and turns off, to carry a chain of paths.";
        self.say(LONG_CYCLE, sentence, &[v, cycle[0], cycle.len() + 1]);

        // The columns between which the next path overlaps the previous one.
        let mut overlap = self.take_columns();
        let path = [[bend, foot], [bend, middle], [overlap[1], middle]];
        self.draw(cycle[1], &path, [path[1], [overlap[0], middle]]);
        let sentence = "Case (d): {p2} runs along {p1}, then turns to start the chain \
            parallel to {p0}, which it must not meet.";
        self.say(LONG_CYCLE, sentence, &[v, cycle[0], cycle[1]]);

        for pair in cycle[1..last - 1].windows(2) {
            let next: [Line; 2] = self.take_columns();
            let path = [[overlap[0], middle], [next[1], middle]];
            self.draw(pair[1], &path, [[overlap[1], middle], [next[0], middle]]);
            let sentence = "Case (d): {v1} follows {v0} round the cycle, so {p1} overlaps the end \
                of {p0} and carries the chain straight on.";
            self.say(LONG_CYCLE, sentence, pair);
            overlap = next;
        }

        let [bend] = self.take_columns();
        let path = [[overlap[0], middle], [bend, middle], [bend, high]];
        self.draw(cycle[last - 1], &path, [[overlap[1], middle], path[1]]);
        let sentence = "Case (d): {p1} overlaps the end of {p0} and turns, \
            ready to meet the path of {v2}, the cycle's last vertex.";
        self.say(LONG_CYCLE, sentence, &cycle[last - 2..]);

        self.turn_off(cycle[last], overlap[1], bend, high);
        let sentence = "Case (d): {p2} runs along {p0}, turns off, and runs along {p1}, \
            which closes the cycle.";
        self.say(LONG_CYCLE, sentence, &[v, cycle[last - 1], cycle[last]]);
    }

    /// Draws a path that runs along the region and turns up. It is free from the row `free_from`.
    fn turn_off(&mut self, u: Vertex, start: Line, bend: Line, free_from: Line) {
        let path = [[start, self.base], [bend, self.base], [bend, self.above[3]]];
        self.draw(u, &path, [[bend, free_from], path[2]]);
    }

    fn draw(&mut self, u: Vertex, path: &[Spot], free_region: [Spot; 2]) {
        let place = |[x, y]: Spot| if self.vertical { [y, x] } else { [x, y] };
        let mut placed = [[0; 2]; 3];
        for (placed, &spot) in placed.iter_mut().zip(path) {
            *placed = place(spot);
        }
        self.run
            .draw(u, &placed[..path.len()], free_region.map(place));
    }

    /// Takes the region's next columns. Other regions may use them too, as the rows are fresh.
    fn take_columns<const N: usize>(&mut self) -> [Line; N] {
        [(); N].map(|()| {
            self.column = self.run.canvas.grid.next_within(self.column, self.end);
            self.column
        })
    }

    fn say(&mut self, line: usize, sentence: &str, values: &[usize]) {
        self.run.canvas.steps.say(line, sentence, values);
    }
}
