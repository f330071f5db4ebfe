//! Algorithm 2.1: monotonic paths with at most two bends, for any outerplanar graph.
//!
//! Every green vertex has a free region at the right end of its lower horizontal segment. The
//! regions climb from left to right in label order, and all is empty below each of them.

use std::ops::Range;

use super::grid::{Line, Spot};
use super::{Canvas, Listing};
use crate::Vertex;
use crate::steps::{Owner, State};
use crate::structure::Structure;

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "order the vertices by a nice labelling"),
        (0, "draw the first one straight; it is green"),
        (0, "while some vertex is green"),
        (1, "{*v}, {*v}* := the first two green vertices"),
        (1, "for its grey neighbours but the last"),
        (2, "(a) the first: climb onto {*P}{_v}"),
        (2, "(b) no edge to the previous: stay apart"),
        (2, "(c) edge to the previous: overlap it"),
        (1, "the last one runs along {*P}{_v} and past it"),
        (2, "(d) no edge to {*v}*: stop short of {*P}{_v*}"),
        (2, "(e) edge to {*v}*: climb onto {*P}{_v*}"),
        (1, "{*v} turns red"),
    ],
    lists: &["Nice labelling", "Green list"],
};
const LABEL: usize = 0;
const START: usize = 1;
const SELECT: usize = 3;
const CASE_A: usize = 5;
const CASE_B: usize = 6;
const CASE_C: usize = 7;
const CASE_D: usize = 9;
const CASE_E: usize = 10;
const RETIRE: usize = 11;

const LABELLING: usize = 0;
const GREEN_LIST: usize = 1;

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
    canvas: &'a mut Canvas,
    /// A stack, with the lowest label on top.
    green_list: Vec<Green>,
    /// From the top down, in turn: a row where paths of case (d) end, and a row for regions.
    rows: Vec<Line>,
}

/// Draws an outerplanar graph in O(n) time.
pub(super) fn construct(structure: &Structure, canvas: &mut Canvas) {
    let mut run = Run {
        structure,
        canvas,
        green_list: Vec::new(),
        rows: Vec::new(),
    };
    run.show_labelling();
    for labels in structure.label_ranges() {
        run.start(labels);
        while let Some(v) = run.green_list.pop() {
            run.explore(v);
        }
    }
}

impl Run<'_> {
    fn show_labelling(&mut self) {
        let (steps, order) = (&mut self.canvas.steps, self.structure.nice_order());
        if !steps.is_on() || order.is_empty() {
            return;
        }
        for (label, &v) in order.iter().enumerate() {
            steps.set_state(v, State::Grey);
            steps.list(LABELLING, label, "{v0}", &[v]);
        }
        let sentence = "Walk round the outer face from {v0}, listing each vertex when first met. \
            In this nice labelling no two edges interleave. All vertices start grey.";
        steps.say(LABEL, sentence, &order[..1]).end_round();
    }

    fn start(&mut self, labels: Range<usize>) {
        let [left, top] = self.canvas.grid.open_component();
        self.rows = vec![top];
        let first = Green {
            label: labels.start as u32,
            depth: 0,
            left,
            right: self.canvas.grid.after(left),
        };
        let (v, path) = (self.vertex(first.label), self.free_region(first));
        self.draw(first, &path);
        let sentence = "{v0} comes first in its component, so {p0} is a straight line. \
            All of it is free for the neighbours, and {v0} turns green.";
        self.canvas.steps.say(START, sentence, &[v]).end_round();
    }

    fn explore(&mut self, green: Green) {
        let v = self.vertex(green.label);
        let star = self.green_list.last().map(|star| star.label);
        // Vertices are explored in label order, and of the later neighbours only v* can be green.
        let later = self.structure.later_neighbours(green.label as usize);
        let grey = &later[..later.partition_point(|&label| Some(label) != star)];

        let sentence = if let Some((&last, others)) = grey.split_last() {
            self.announce(green, grey);
            let older = self.green_list.len();
            let left = self.draw_others(green, others);
            self.draw_last(Green { left, ..green }, last, others.last(), older);
            self.green_list[older..].reverse();
            "Every edge at {v0} is now a shared grid edge, so {v0} turns red and leaves the \
            green list. Its region is not needed again."
        } else {
            "{v0} is first in the green list, but all its neighbours have their paths already, \
            so it turns red at once."
        };
        self.canvas.close_region(Owner::Vertex(v));
        let steps = &mut self.canvas.steps;
        steps.set_state(v, State::Red);
        steps.unlist(GREEN_LIST, green.label as usize);
        steps.say(RETIRE, sentence, &[v]).end_round();
    }

    fn announce(&mut self, green: Green, grey: &[u32]) {
        let (v, region) = (self.vertex(green.label), self.free_region(green));
        self.canvas.show_region(Owner::Vertex(v), region, true);
        let star = self.green_list.last().map(|star| self.vertex(star.label));
        let sentence = match (grey.len(), star) {
            (1, None) => {
                "Explore {v0}, the only green vertex. Its one grey neighbour, {v3}, \
                will meet {p0} in the free region."
            }
            (1, Some(_)) => {
                "Explore {v0}, the first green vertex; the next, {*v}*, is {v1}. \
                The one grey neighbour, {v3}, will meet {p0} in the free region."
            }
            (_, None) => {
                "Explore {v0}, the only green vertex. Its {#2} grey neighbours \
                will meet {p0} in the free region, in label order."
            }
            (_, Some(_)) => {
                "Explore {v0}, the first green vertex; the next, {*v}*, is {v1}. \
                The {#2} grey neighbours of {v0} will meet {p0} in the free region, in label order."
            }
        };
        let values = [v, star.unwrap_or(v), grey.len(), self.vertex(grey[0])];
        self.canvas.steps.say(SELECT, sentence, &values);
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
            let u = Green {
                label,
                depth,
                left,
                right,
            };
            self.draw(u, &[[left, low], [right, low], [right, row], [end, row]]);

            let previous = others[j.saturating_sub(1)];
            let (line, sentence) = if j == 0 {
                let sentence = "Case (a): {v1} is the first grey neighbour of {v0}, so {p1} climbs \
                    from below and runs along {p0}. Its lower segment stays free.";
                (CASE_A, sentence)
            } else if self.joined(previous, label) {
                self.canvas
                    .extend(self.vertex(previous), [left, row], [end, row]);
                let sentence = "Case (c): {v1} is adjacent to the previous neighbour, {v2}, \
                    so {p1} climbs onto {p0} and {p2} grows until they overlap.";
                (CASE_C, sentence)
            } else {
                let sentence = "Case (b): {v1} is not adjacent to the previous neighbour, {v2}, \
                    so {p1} climbs onto {p0} only after {p2} has ended.";
                (CASE_B, sentence)
            };
            let values = [v, self.vertex(label), self.vertex(previous)];
            self.canvas.steps.say(line, sentence, &values);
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
        let star = self.green_list[..older].last().copied();
        let reached = star.filter(|star| self.joined(label, star.label));
        if let Some(mut star) = reached {
            let bend = self.canvas.grid.after(star.left);
            star.left = self.canvas.grid.after(bend);
            self.green_list[older - 1] = star;
            let region = self.free_region(star);
            let path = [start, [bend, row], [bend, region[0][1]], region[0]];
            self.draw(with_bend(bend), &path);
            let owner = Owner::Vertex(self.vertex(star.label));
            self.canvas.show_region(owner, region, false);
        } else {
            let bend = self.canvas.grid.after(green.right);
            let stop = self.rows[2 * green.depth];
            self.draw(with_bend(bend), &[start, [bend, row], [bend, stop]]);
        }

        let v = self.vertex(green.label);
        let star = star.map(|star| self.vertex(star.label));
        let (line, sentences) = match (reached, star) {
            (Some(_), _) => (CASE_E, REACHES_STAR),
            (None, Some(_)) => (CASE_D, AVOIDS_STAR),
            (None, None) => (CASE_D, NO_STAR),
        };
        let sentence = sentences[usize::from(overlapped.is_some())];
        let values = [Some(v), Some(self.vertex(label)), star, overlapped];
        self.canvas
            .steps
            .say(line, sentence, &values.map(|u| u.unwrap_or(v)));
    }

    /// Draws a path, and turns its vertex green.
    fn draw(&mut self, green: Green, path: &[Spot]) {
        let (u, region) = (self.vertex(green.label), self.free_region(green));
        self.green_list.push(green);
        self.canvas.draw(u, path);
        self.canvas.show_region(Owner::Vertex(u), region, false);
        let steps = &mut self.canvas.steps;
        steps.set_state(u, State::Green);
        steps.list(GREEN_LIST, green.label as usize, "{v0}", &[u]);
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

// The sentences for the last neighbour: without and with an edge to the previous one.
const REACHES_STAR: [&str; 2] = [
    "Case (e): the last neighbour, {v1}, is adjacent to the next green vertex, {v2}, \
    so {p1} runs along {p0}, past it, and climbs onto {p2}.",
    "Case (e): the last neighbour, {v1}, is adjacent to {v3} and to the next green vertex, {v2}, \
    so {p1} overlaps {p3} on {p0}, runs on, and climbs onto {p2}.",
];
const AVOIDS_STAR: [&str; 2] = [
    "Case (d): the last neighbour, {v1}, is not adjacent to the next green vertex, {v2}, \
    so {p1} runs along {p0}, past it, and stops short of {p2}.",
    "Case (d): the last neighbour, {v1}, is adjacent to {v3} but not to the next green vertex, \
    {v2}, so {p1} overlaps {p3} on {p0}, runs on, and stops short of {p2}.",
];
const NO_STAR: [&str; 2] = [
    "Case (d): {v1} is the last neighbour and there is no {*v}* to reach, \
    so {p1} runs along {p0}, past it to a free stretch, and turns up.",
    "Case (d): the last neighbour, {v1}, is adjacent to {v3} and there is no {*v}* to reach, \
    so {p1} overlaps {p3} on {p0}, runs on to a free stretch, and turns up.",
];
