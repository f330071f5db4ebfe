//! A table, with what one pass over it shows.

use super::dialect::{Dialect, sniff};
use super::rows::{Row, Rows};
use crate::error::Parsed;
use crate::limits;
use crate::read::words::{count, is_symbol, number};

/// How many rows may stand above the data, as titles, counts or column names.
pub(super) const MOST_HEADINGS: usize = 8;

pub(super) struct Table<'a> {
    text: &'a str,
    pub dialect: Dialect,
    /// The first rows: all that could be headings, and one more.
    pub top: Vec<Row<'a>>,
    /// The shape of each row in `top`, then one for all later rows together.
    shapes: Vec<Shape>,
    pub last_width: usize,
    /// As [`Rows::hidden_row`].
    pub hidden_row: Option<&'a str>,
}

/// What some rows have in common.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub rows: usize,
    pub cells: usize,
    pub min_width: usize,
    pub max_width: usize,
    /// The least and greatest of the first two cells, if all are whole numbers.
    pub range: Option<[usize; 2]>,
    /// Whether the first two cells are all numbers.
    pub numeric_ends: bool,
    /// Whether the first two cells are all numbers or symbols.
    pub symbolic_ends: bool,
    /// Whether the later cells are all numbers, where they are not empty.
    pub numeric_extras: bool,
    pub has_attributes: bool,
}

impl Shape {
    const NONE: Self = Self {
        rows: 0,
        cells: 0,
        min_width: usize::MAX,
        max_width: 0,
        range: Some([usize::MAX, 0]),
        numeric_ends: true,
        symbolic_ends: true,
        numeric_extras: true,
        has_attributes: false,
    };

    fn of(row: &Row) -> Self {
        let widen =
            |[low, high]: [usize; 2], cell: &str| count(cell).map(|n| [low.min(n), high.max(n)]);
        let range = row
            .ends()
            .iter()
            .try_fold([usize::MAX, 0], |range, cell| widen(range, cell));
        let all_ends =
            |test: fn(&str) -> bool| range.is_some() || row.ends().iter().all(|cell| test(cell));
        Self {
            rows: 1,
            cells: row.cells.len(),
            min_width: row.cells.len(),
            max_width: row.cells.len(),
            range,
            numeric_ends: all_ends(|cell| number(cell).is_some()),
            symbolic_ends: all_ends(|cell| is_symbol(cell) || number(cell).is_some()),
            numeric_extras: row
                .cells
                .iter()
                .skip(2)
                .all(|cell| cell.is_empty() || number(cell).is_some()),
            has_attributes: row.attributes.is_some(),
        }
    }

    fn and(self, other: &Self) -> Self {
        Self {
            rows: self.rows + other.rows,
            cells: self.cells + other.cells,
            min_width: self.min_width.min(other.min_width),
            max_width: self.max_width.max(other.max_width),
            range: self
                .range
                .zip(other.range)
                .map(|(a, b)| [a[0].min(b[0]), a[1].max(b[1])]),
            numeric_ends: self.numeric_ends && other.numeric_ends,
            symbolic_ends: self.symbolic_ends && other.symbolic_ends,
            numeric_extras: self.numeric_extras && other.numeric_extras,
            has_attributes: self.has_attributes || other.has_attributes,
        }
    }
}

impl<'a> Table<'a> {
    pub fn survey(text: &'a str) -> Parsed<Self> {
        let (dialect, text) = sniff(text);
        let (mut top, mut shapes, mut rest) = (Vec::new(), Vec::new(), Shape::NONE);
        let mut last_width = 0;
        let mut rows = Rows::new(text, dialect);
        while let Some(row) = rows.next_row()? {
            last_width = row.cells.len();
            if top.len() <= MOST_HEADINGS {
                top.push(row.clone());
                shapes.push(Shape::of(row));
            } else {
                rest = rest.and(&Shape::of(row));
                limits::check_edges(rest.rows)?;
            }
        }
        shapes.push(rest);
        Ok(Self {
            text,
            dialect,
            top,
            shapes,
            last_width,
            hidden_row: rows.hidden_row,
        })
    }

    /// The shape of the rows from `start`, which is at most the number of rows in `top`.
    pub fn shape_from(&self, start: usize) -> Shape {
        self.shapes[start..].iter().fold(Shape::NONE, Shape::and)
    }

    /// Calls `visit` with each row from `start`, until it returns false. Tells whether it never did.
    pub fn all_from(
        &self,
        start: usize,
        mut visit: impl FnMut(&Row<'a>) -> Parsed<bool>,
    ) -> Parsed<bool> {
        let mut rows = Rows::new(self.text, self.dialect);
        for _ in 0..start {
            rows.next_row()?;
        }
        while let Some(row) = rows.next_row()? {
            if !visit(row)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether a vertex of row `index`, if it were data, would occur in a later row.
    pub fn recurs(&self, index: usize) -> Parsed<bool> {
        let names = self.top[index].ends();
        let is_new = |row: &Row| {
            row.cells
                .iter()
                .all(|cell| cell.is_empty() || !names.contains(cell))
        };
        Ok(!self.all_from(index + 1, |row| Ok(is_new(row)))?)
    }
}
