//! Adjacency matrices, with or without names above and beside them.

use std::borrow::Cow;

use super::rows::Row;
use super::survey::{MOST_HEADINGS, Table};
use crate::Format;
use crate::error::{Fault, Parsed, excerpt};
use crate::read::builder::Builder;
use crate::read::words::{count, is_one_of, number};

/// Where in a table a square matrix could be.
pub(super) struct Layout<'t, 'a> {
    table: &'t Table<'a>,
    /// The first row of entries.
    start: usize,
    order: usize,
    /// The names above the columns, or nothing.
    names: &'t [Cow<'a, str>],
    has_row_names: bool,
}

/// What the entries look like.
struct Entries {
    is_binary: bool,
    is_symmetric: bool,
    has_empty_diagonal: bool,
    /// Whether the rows have the names of the columns.
    names_agree: bool,
}

/// Finds the matrix, if the table is one. If it `is_chosen`, any square of numbers will do.
pub(super) fn find<'t, 'a>(
    table: &'t Table<'a>,
    is_chosen: bool,
) -> Parsed<Option<Layout<'t, 'a>>> {
    let mut doubtful = None;
    for layout in layouts(table) {
        let Some(entries) = layout.entries()? else {
            continue;
        };
        let Entries {
            is_binary,
            is_symmetric,
            has_empty_diagonal,
            names_agree,
        } = entries;
        let is_simple = is_symmetric && has_empty_diagonal;
        let has_words = layout.names.iter().any(|name| number(name).is_none());
        let is_sure = match layout.order {
            _ if names_agree && (has_words || table.top[layout.start - 1].cell(0).is_empty()) => {
                true
            }
            2 => is_binary && is_simple && (names_agree || !layout.has_row_names),
            _ if layout.has_row_names => {
                is_simple
                    || (is_binary && (names_agree || !table.shape_from(layout.start).numeric_ends))
            }
            3 => is_binary || is_simple,
            _ => is_binary || has_empty_diagonal,
        };
        if is_sure || is_chosen {
            return Ok(Some(layout));
        } else if layout.order > 2 && (is_symmetric || has_empty_diagonal) {
            doubtful = Some(table.top[layout.start].source);
        }
    }
    if !is_chosen {
        check_not_broken(table)?;
    }
    match doubtful {
        Some(row) => Err(
            Fault::at(row, "this could be an adjacency matrix, or a list").offering(&[
                Format::Matrix,
                Format::EdgeList,
                Format::AdjacencyList,
            ]),
        ),
        None if is_chosen => Err(Fault::new("this is no square matrix of numbers")),
        None => Ok(None),
    }
}

/// The places where the table's size allows a matrix.
fn layouts<'t, 'a>(table: &'t Table<'a>) -> Vec<Layout<'t, 'a>> {
    let mut layouts = Vec::new();
    for start in 0..table.top.len().min(MOST_HEADINGS) {
        let shape = table.shape_from(start);
        let order = shape.rows;
        let above = start
            .checked_sub(1)
            .map_or(&[][..], |index| &table.top[index].cells);
        for has_row_names in [false, true] {
            let width = order + usize::from(has_row_names);
            let has_names = above.len() == order || (has_row_names && above.len() == width);
            let names = if has_names {
                &above[above.len() - order..]
            } else {
                &[]
            };
            // With names all round, empty cells are zeros.
            let fits = shape.max_width <= width
                && (shape.min_width == width
                    || (has_names && has_row_names && table.dialect.separator != b' '));
            let is_title = |row: &Row| {
                row.cells.iter().any(|cell| number(cell).is_none())
                    || (row.cells.len() == 1 && count(row.cell(0)) == Some(order))
            };
            // An empty corner marks the row of names.
            let has_corner = table.top[start].cell(0).is_empty();
            if order > 1
                && fits
                && !has_corner
                && table.top[..start - usize::from(has_names)]
                    .iter()
                    .all(is_title)
            {
                layouts.push(Layout {
                    table,
                    start,
                    order,
                    names,
                    has_row_names,
                });
            }
        }
    }
    layouts
}

/// Refuses what is meant as a matrix but has a fault, since as a list it would be nonsense.
fn check_not_broken(table: &Table) -> Parsed {
    let has_words = |row: &&Row| row.cells.iter().skip(1).all(|cell| number(cell).is_none());
    let corner = table
        .top
        .iter()
        .position(|row| row.cell(0).is_empty() && row.cells.len() > 2);
    let start = corner.map_or_else(
        || table.top.iter().take_while(has_words).count(),
        |index| index + 1,
    );
    let (shape, rows) = (table.shape_from(start), &table.top[start..]);
    let is_named = corner.is_some_and(|index| {
        let names = &table.top[index].cells;
        (names.len() > 3 || count(&names[1]).is_none())
            && rows.iter().any(|row| names.get(1) == row.cells.first())
            && rows.iter().any(|row| names.get(2) == row.cells.first())
    });
    // Nearly all cells are zeros and ones; in three columns, which could be weighted edges, all.
    let entries = || rows.iter().flat_map(|row| &row.cells);
    let tally = |digit: &str| entries().filter(|cell| *cell == digit).count();
    let is_binary = shape.max_width > 2
        && shape.cells > 6
        && shape.rows > 1
        && shape.min_width > 1
        && shape.rows < 4 * shape.max_width
        && tally("0") > 1
        && 8 * (tally("0") + tally("1"))
            >= if shape.max_width > 3 { 6 } else { 8 } * entries().count();
    if !is_named && !is_binary {
        return Ok(());
    }
    let mut fault = None;
    table.all_from(start, |row| {
        let word = row.cells.iter().skip(1).find(|cell| entry(cell).is_none());
        fault = word.map(|word| {
            (
                row.source,
                format!("{} is no entry of a matrix", excerpt(word)),
            )
        });
        Ok(fault.is_none())
    })?;
    let (place, message) = fault.unwrap_or_else(|| {
        let odd = rows.iter().find(|row| row.cells.len() != table.last_width).unwrap_or(&rows[0]);
        let (height, width) = (shape.rows, odd.cells.len());
        (odd.source, format!("a matrix must be square and all numbers; this has {height} rows, and here {width} cells"))
    });
    Err(Fault::at(place, message).offering(&[Format::EdgeList, Format::AdjacencyList]))
}

fn entry(cell: &str) -> Option<f64> {
    number(cell).or_else(|| match cell {
        _ if cell.is_empty() || is_one_of(cell, "- . false inf ∞") => Some(0.0),
        _ => is_one_of(cell, "true x").then_some(1.0),
    })
}

impl<'a> Layout<'_, 'a> {
    fn values<'r>(&self, row: &'r Row) -> impl Iterator<Item = Option<f64>> + use<'r> {
        row.cells
            .iter()
            .skip(usize::from(self.has_row_names))
            .map(|cell| entry(cell))
    }

    /// Looks at the entries; there are none unless all are numbers.
    fn entries(&self) -> Parsed<Option<Entries>> {
        let mut columns = Builder::default();
        self.names
            .iter()
            .try_for_each(|name| columns.vertex(name.clone()).map(drop))?;
        let mut found = Entries {
            is_binary: true,
            is_symmetric: true,
            has_empty_diagonal: true,
            names_agree: self.has_row_names,
        };
        // Mirrored entries cancel in this sum, so symmetry is seen without storing the matrix.
        let mut imbalance = 0_u64;
        let mut u = 0;
        let is_numeric = self.table.all_from(self.start, |row| {
            found.names_agree &= columns.find(row.cell(0)).is_some()
                || self
                    .names
                    .get(u)
                    .is_some_and(|name| name.eq_ignore_ascii_case(row.cell(0)));
            for (v, value) in self.values(row).enumerate() {
                let Some(value) = value else { return Ok(false) };
                found.is_binary &= value == 0.0 || value == 1.0;
                found.has_empty_diagonal &= u != v || value == 0.0;
                if u != v && value != 0.0 {
                    let print = fingerprint([u.min(v), u.max(v)], value);
                    imbalance =
                        imbalance.wrapping_add(if u < v { print } else { print.wrapping_neg() });
                }
            }
            u += 1;
            Ok(true)
        })?;
        found.is_symmetric = imbalance == 0;
        let is_complete = found.names_agree
            || self.table.shape_from(self.start).min_width
                >= self.order + usize::from(self.has_row_names);
        let are_names_distinct = columns.nodes.len() == self.names.len();
        Ok((is_numeric && is_complete && are_names_distinct).then_some(found))
    }

    pub fn read(&self, builder: &mut Builder<'a>) -> Parsed {
        let titles = &self.table.top[..self.start - usize::from(!self.names.is_empty())];
        titles
            .iter()
            .filter(|row| count(row.cell(0)).is_none())
            .for_each(|row| builder.skipped(row.source));
        if self.names.is_empty() {
            builder.add_numbered(1, self.order)?;
        }
        self.names
            .iter()
            .try_for_each(|name| builder.vertex(name.clone()).map(drop))?;
        let by_name = self.entries()?.is_some_and(|entries| entries.names_agree);
        let mut position = 0;
        self.table.all_from(self.start, |row| {
            let name = row.cell(0);
            let u = builder.find(name).filter(|_| by_name).unwrap_or(position);
            if self.has_row_names && self.names.is_empty() {
                builder.nodes[u].label = row.cells[0].clone();
            } else if self.has_row_names && !by_name && count(name).is_none() {
                return Err(Fault::at(
                    row.source,
                    format!("the row {} has no column of that name", excerpt(name)),
                ));
            }
            position += 1;
            self.values(row)
                .flatten()
                .enumerate()
                .try_for_each(|(v, value)| builder.entry(u, v, value))
                .map(|()| true)
        })?;
        builder.end_matrix()
    }
}

fn fingerprint([u, v]: [usize; 2], value: f64) -> u64 {
    let mix = |bits: u64| (bits ^ bits >> 31).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mix(mix(mix((u as u64) << 32 | v as u64) ^ value.to_bits()))
}
