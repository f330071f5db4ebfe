//! Which two columns of an edge list hold its vertices.

use super::lists::Columns;
use super::survey::Table;
use crate::Format;
use crate::error::{Fault, Parsed, excerpt};
use crate::read::pattern::has;
use crate::read::words::count;

/// Whether the first column numbers the rows from `start`, by the look of the heading above them.
pub(super) fn has_index(table: &Table, start: usize) -> bool {
    let Some([header, rows @ ..]) = table.top.get(start.wrapping_sub(1)..) else {
        return false;
    };
    let shape = table.shape_from(start);
    let Some(first) = rows.first().filter(|_| shape.max_width > 2) else {
        return false;
    };
    // An `id` may well be that of a vertex, unless the next two columns are named as a pair.
    let is_named = has(
        &header.cells.join("|"),
        r"(?i)\A((|no\.?|nr\.?|index|row|edge|edge.?id)\||id\|(\w|[^|]*[1a])\|(\w|[^|]*[2b])(\||\z))",
    );
    let rises = rows
        .windows(2)
        .all(|two| count(two[0].cell(0)) < count(two[1].cell(0)));
    // In print, the heading is aligned with its columns; a list of weighted edges is not padded.
    let is_printed = first.source.contains("  ") || first.source.starts_with("\"1\"");
    let has_names = count(first.cell(1)).is_none();
    (is_named && header.cell(0) != first.cell(0) && header.cells.len() == shape.max_width)
        || (header.cells.len() + 1 == shape.min_width
            && shape.min_width == shape.max_width
            && (count(header.cell(0)).is_none() || header.cells[..2] == ["0", "1"])
            && count(first.cell(0)).is_some()
            && rises
            && (has_names || count(first.cell(2)).is_some())
            && (is_printed || has_names || rows.iter().any(|row| row.cell(0) == row.cell(1))))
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
    let is_index = cells[0].iter().all(|cell| has(cell, r"\A(e_?)?\d+\z")) && !shape.numeric_extras;
    Ok(match [meet(0, 1), meet(0, 2), meet(1, 2)] {
        [false, false, true] if is_index || is_constant(0) => Some(0),
        [false, true, false] if is_constant(1) => Some(1),
        _ => None,
    })
}

/// Moves the ends past a column that holds no vertices, and refuses to drop a column that does.
pub(super) fn find_ends(table: &Table, columns: &mut Columns, is_chosen: bool) -> Parsed {
    let (start, shape) = (columns.start, table.shape_from(columns.start));
    if has_index(table, start)
        && columns
            .header
            .is_none_or(|header| header.cells.len() < shape.max_width)
    {
        (columns.ends, columns.header) = (columns.ends.map(|column| column + 1), None);
    } else if columns.are_named {
    } else if has_index(table, start) {
        columns.ends = [1, 2];
    } else if let Some(column) = without_ends(table, start)? {
        columns.ends = [1 - column, 2];
    } else if !is_chosen && !shape.numeric_extras {
        let rows = &table.top[start..];
        let is_end = |cell| rows.iter().any(|row| row.ends().contains(cell));
        let mut dropped = rows.iter().filter(|row| {
            row.cells
                .iter()
                .skip(2)
                .any(|cell| count(cell).is_none() && is_end(cell))
        });
        if let Some(row) = dropped.next() {
            let message = format!(
                "{} has a vertex after its second column; name the columns “source” and “target”, or write “a: b, c”",
                excerpt(row.source)
            );
            return Err(
                Fault::at(row.source, message).offering(&[Format::EdgeList, Format::AdjacencyList])
            );
        }
    }
    let rows = &table.top[start..];
    let counts_up = rows.iter().zip(0..).all(|(row, index)| {
        count(row.cell(0)) == count(rows[0].cell(0)).map(|first| first.saturating_add(index))
    });
    let is_numbered = rows.len() > 2
        && counts_up
        && rows
            .iter()
            .all(|row| count(row.cell(0)).and(count(row.cell(2))).is_some());
    match rows.iter().find(|row| row.cell(0) == row.cell(1)) {
        Some(row) if is_numbered && !is_chosen && !columns.are_named && columns.ends == [0, 1] => {
            let message = format!(
                "{} could be a loop, or an edge after its row number",
                excerpt(row.source)
            );
            Err(Fault::at(row.source, message)
                .offering(&[Format::EdgeListWithIndex, Format::EdgeList]))
        }
        _ => Ok(()),
    }
}
