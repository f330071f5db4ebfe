//! A grid that always has room for one more line.
//!
//! The paper nests free regions without end, which no fixed precision can follow. Here rows and
//! columns are linked lists: a fresh line goes beside an old one, and all are numbered at the end.

/// A row or column, by the order of its making.
pub(crate) type Line = u32;

/// Where a column and a row meet.
pub(crate) type Spot = [Line; 2];

#[derive(Default)]
pub(crate) struct Grid {
    /// The lines before and after each line, in a ring.
    links: Vec<[Line; 2]>,
    /// For each component, the dummy lines at which its rings of columns and rows begin and end.
    anchors: Vec<Spot>,
}

impl Grid {
    /// Starts a component, to the right of all earlier ones. Gives its first column and row.
    pub fn open_component(&mut self) -> Spot {
        let first = self.links.len() as Line;
        let anchors = [first, first + 1];
        self.links.extend(anchors.map(|anchor| [anchor; 2]));
        self.anchors.push(anchors);
        anchors.map(|anchor| self.after(anchor))
    }

    /// A fresh line directly to the right of, or above, `line`.
    pub fn after(&mut self, line: Line) -> Line {
        let fresh = self.links.len() as Line;
        let next = self.links[line as usize][1];
        self.links.push([line, next]);
        self.links[line as usize][1] = fresh;
        self.links[next as usize][0] = fresh;
        fresh
    }

    /// A fresh line directly to the left of, or below, `line`.
    pub fn before(&mut self, line: Line) -> Line {
        self.after(self.links[line as usize][0])
    }

    /// The line after `line`, which is a fresh one if that would otherwise be `limit`.
    pub fn next_within(&mut self, line: Line, limit: Line) -> Line {
        match self.links[line as usize][1] {
            next if next == limit => self.after(line),
            next => next,
        }
    }

    /// `first` and then fresh lines in ascending order, `count` in all.
    pub fn run(&mut self, first: Line, count: usize) -> Vec<Line> {
        let mut lines = vec![first; count];
        for i in 1..count {
            lines[i] = self.after(lines[i - 1]);
        }
        lines
    }

    /// The coordinate of every line. Only lines through the given spots count, from 1;
    /// each component has its own columns, and all share the rows.
    pub fn coordinates(&self, used: impl Iterator<Item = Spot>) -> Vec<u32> {
        let mut coordinates = vec![0; self.links.len()];
        used.flatten()
            .for_each(|line| coordinates[line as usize] = 1);
        let mut number = |anchor: Line, mut last: u32| {
            let mut line = self.links[anchor as usize][1];
            while line != anchor {
                last += coordinates[line as usize];
                coordinates[line as usize] = last;
                line = self.links[line as usize][1];
            }
            last
        };
        let mut width = 0;
        for &[columns, rows] in &self.anchors {
            width = number(columns, width);
            number(rows, 0);
        }
        coordinates
    }
}
