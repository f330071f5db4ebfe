//! Which two columns of an edge list hold its vertices.

use super::lists::Columns;
use super::rows::Row;
use super::survey::Table;
use crate::Format;
use crate::error::{Fault, Parsed};
use crate::read::pattern::has;
use crate::read::words::count;

/// Headings of a column of row numbers. An `id` may be a vertex's, unless a pair of columns follows.
const INDEX: &str =
    r"(?i)\A((|no\.?|nr\.?|index|row|edge|edge.?id)\||id\|(\w|[^|]*[1a])\|(\w|[^|]*[2b])(\||\z))";

/// Whether the first column numbers the rows from `start`, by the look of the heading above them.
pub(super) fn has_index(table: &Table, start: usize) -> bool {
    let Some([header, rows @ ..]) = table.top.get(start.wrapping_sub(1)..) else {
        return false;
    };
    let (shape, width) = (table.shape_from(start), header.cells.len());
    let Some(first) = rows.first().filter(|_| shape.max_width > 2) else {
        return false;
    };
    if width == shape.max_width {
        return is_row_number(first.cell(0)) && has(&header.cells.join("|"), INDEX);
    }
    let number = |row: &Row, column| count(row.cell(column));
    // In print, the heading is aligned with its columns; a list of weighted edges is not padded.
    let is_printed = has(first.source, r#"\A"1"|  "#) || rows.iter().any(is_loop);
    [shape.min_width, shape.max_width] == [width + 1; 2]
        && (number(header, 0).is_none() || header.cells[..2] == ["0", "1"])
        && rows
            .is_sorted_by(|row, next| number(row, 0).is_some() && number(row, 0) < number(next, 0))
        && number(first, 0).is_some()
        && (number(first, 1).is_none() || (is_printed && number(first, 2).is_some()))
}

fn is_row_number(cell: &str) -> bool {
    has(cell, r"\A(e_?)?\d+\z")
}

fn is_loop(row: &Row) -> bool {
    row.cell(0) == row.cell(1)
}

/// Of three columns, the first or second if it holds no vertices: it shares no name with the other
/// two, which do share some. It may number the edges, or tell their kind as in `a likes b`.
pub(super) fn without_ends(table: &Table, start: usize) -> Parsed<Option<usize>> {
    let shape = table.shape_from(start);
    if shape.rows < 2 || shape.min_width != 3 || shape.max_width != 3 || shape.numeric_ends {
        return Ok(None);
    }
    let mut cells: [Vec<_>; 3] = Default::default();
    table.all_from(start, |row| {
        (0..3).for_each(|column| cells[column].push(row.cells[column].clone()));
        Ok(cells[0].len() < 200)
    })?;
    let meet = |a: usize, b: usize| cells[a].iter().any(|cell| cells[b].contains(cell));
    let is_constant = |column: usize| {
        cells[column]
            .iter()
            .all(|cell| !cell.is_empty() && *cell == cells[column][0])
    };
    let is_index = cells[0].iter().all(|cell| is_row_number(cell)) && !shape.numeric_extras;
    Ok(match [meet(0, 1), meet(0, 2), meet(1, 2)] {
        [false, false, true] if is_index || is_constant(0) => Some(0),
        [false, true, false] if is_constant(1) => Some(1),
        _ => None,
    })
}

/// Moves the ends past a column that holds no vertices, and asks before it drops a column that does.
pub(super) fn with_ends<'t, 'a>(
    table: &Table,
    mut columns: Columns<'t, 'a>,
    choice: Option<Format>,
) -> Parsed<Columns<'t, 'a>> {
    let (start, shape) = (columns.start, table.shape_from(columns.start));
    let rows = &table.top[start..];
    let is_indexed = has_index(table, start);
    if is_indexed && table.top[start - 1].cells.len() < shape.max_width {
        (columns.ends, columns.header) = (columns.ends.map(|column| column + 1), None);
    } else if columns.are_named {
        let width = table.top[..start]
            .last()
            .map_or(usize::MAX, |header| header.cells.len());
        let is_cut = table.dialect.separator == b' '
            && !shape.numeric_extras
            && shape.max_width > shape.min_width.min(width.saturating_add(1));
        if let Some(row) = rows.iter().find(|row| is_cut && row.cells.len() > width) {
            let message = "{} has more cells than its heading: put names with spaces in quotes, or use commas";
            return Err(Fault::about(row.source, message));
        }
        return Ok(columns);
    } else if is_indexed || choice == Some(Format::EdgeListWithIndex) {
        columns.ends = [1, 2];
    } else if let Some(column) = without_ends(table, start)?.filter(|_| choice.is_none()) {
        columns.ends = [1 - column, 2];
    } else if choice.is_none() {
        let is_end = |cell| rows.iter().any(|row| row.ends().contains(cell));
        let is_lost = |cell| is_end(cell) && !shape.numeric_extras && count(cell).is_none();
        if let Some(row) = rows
            .iter()
            .find(|row| row.cells.iter().skip(2).any(is_lost))
        {
            let fault = Fault::about(row.source, "{} has a vertex after its second column");
            return Err(fault.offering(&[Format::EdgeList, Format::AdjacencyList]));
        }
        let index = |row: &Row| count(row.cell(2)).and(count(row.cell(0)));
        let is_next =
            |row: &Row, next: &Row| index(row).is_some_and(|row| index(next) == row.checked_add(1));
        if let Some(row) = rows
            .iter()
            .find(|row| is_loop(row) && rows.len() > 2 && rows.is_sorted_by(is_next))
        {
            let fault = Fault::about(
                row.source,
                "{} could be a loop, or an edge after its row number",
            );
            return Err(fault.offering(&[Format::EdgeListWithIndex, Format::EdgeList]));
        }
    }
    Ok(columns)
}
