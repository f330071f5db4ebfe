//! Edge lists and adjacency lists, and how to tell them apart.

use std::borrow::Cow;

use super::rows::Row;
use super::survey::Table;
use crate::Format;
use crate::error::{Fault, Parsed, excerpt};
use crate::read::builder::Builder;
use crate::read::words::{count, is_symbol, number};

/// Where an edge list has its data.
pub(super) struct Columns<'t, 'a> {
    pub start: usize,
    pub ends: [usize; 2],
    /// The row of column names, if there is one.
    pub header: Option<&'t Row<'a>>,
    /// Whether a heading or a comment says which columns the ends are.
    pub are_named: bool,
    /// Whether the two columns number their vertices separately.
    pub is_bipartite: bool,
}

pub(super) fn edge_list<'a>(
    table: &Table<'a>,
    columns: &Columns<'_, 'a>,
    builder: &mut Builder<'a>,
) -> Parsed {
    let [source, target] = columns.ends;
    let mut has_more = false;
    table.all_from(columns.start, |row| {
        if columns
            .header
            .is_some_and(|header| header.cells == row.cells)
        {
            return Ok(true);
        }
        let name = |column: usize, side: &str| match row.cells[column].clone() {
            name if columns.is_bipartite => Cow::Owned(format!("{side}{name}")),
            name => name,
        };
        let others = row
            .cells
            .iter()
            .enumerate()
            .filter(|(column, cell)| !columns.ends.contains(column) && !cell.is_empty());
        match (row.cell(source), row.cell(target)) {
            (lone, "")
                if !lone.is_empty()
                    && row.attributes.is_none()
                    && others.clone().all(|(column, _)| column < source) =>
            {
                if !table.dialect.is_verbatim {
                    check_lone(row, lone)?;
                }
                builder.vertex(name(source, "L"))?;
            }
            ("", _) | (_, "") => {
                return Err(Fault::about(
                    row.source,
                    "the edge {} lacks its source or target",
                ));
            }
            _ => builder.link(name(source, "L"), name(target, "R"))?,
        }
        for (column, cell) in others {
            let title = columns.header.map(|header| header.cell(column));
            builder.dropped.directions |= cell.eq_ignore_ascii_case("directed");
            match title {
                Some("") => {}
                Some(title) if title.eq_ignore_ascii_case("weight") => {
                    builder.dropped.weights = true
                }
                None if number(cell).is_some() => builder.dropped.weights = true,
                _ => has_more = true,
            }
        }
        builder.dropped.weights |= row
            .attributes
            .is_some_and(|attributes| attributes.contains("weight"));
        Ok(true)
    })?;
    if has_more {
        builder.note(
            "Weights and other columns beside the two vertices were dropped.",
            "",
        );
    }
    warn_of_lookalikes(builder)?;
    builder.end_graph()
}

/// Refuses a lone name that is more likely an edge with the wrong separator.
fn check_lone(row: &Row, name: &str) -> Parsed {
    let mut pieces = name.split([' ', ',', ';', '\t', '-']);
    if !row.has_quotes && pieces.clone().count() > 1 && pieces.all(is_symbol) {
        return Err(Fault::at(
            row.source,
            format!("{} is not separated like the other lines", excerpt(name)),
        ));
    }
    Ok(())
}

/// Warns of names such as `Anna`, `ANNA` and `Anna.`. Symbols such as `a` and `A` differ on purpose.
fn warn_of_lookalikes(builder: &mut Builder) -> Parsed {
    let is_marked =
        |name: &str| !is_symbol(name) && name.bytes().any(|byte| byte.is_ascii_uppercase());
    let mut folded = Builder::default();
    for node in builder.nodes.iter().filter(|node| is_marked(&node.label)) {
        let name = node.label.trim_end_matches('.').to_ascii_lowercase();
        let known = folded.nodes.len();
        if builder.find(&name).is_some() || folded.vertex(name.into())? < known {
            let example = node.label.clone();
            builder.note(
                "Names that differ only in letter case or a full stop were kept apart, such as {}.",
                &example,
            );
            break;
        }
    }
    Ok(())
}

pub(super) fn adjacency_list<'a>(
    table: &Table<'a>,
    start: usize,
    builder: &mut Builder<'a>,
) -> Parsed {
    builder.mirrored = true;
    table.all_from(start, |row| match row.cell(0) {
        "" => Err(Fault::expected(
            "a vertex before its neighbours",
            row.source,
        )),
        _ => builder.vertex(row.cells[0].clone()).map(|_| true),
    })?;
    table.all_from(start, |row| {
        for cell in row.cells[1..].iter().filter(|cell| !cell.is_empty()) {
            // One cell may hold all the neighbours.
            let names = cell
                .split([',', ' ', '[', ']', '{', '}'])
                .filter(|name| !name.is_empty());
            let is_known = |name| is_symbol(name) || builder.find(name).is_some();
            if row.cells.len() == 2 && builder.find(cell).is_none() && names.clone().all(is_known) {
                for name in names {
                    builder.link(row.cells[0].clone(), name.to_owned().into())?;
                }
            } else {
                builder.link(row.cells[0].clone(), cell.clone())?;
            }
        }
        Ok(true)
    })?;
    builder.end_graph()
}

/// Whether the cells after the second are an edge's attributes or further neighbours.
pub(super) fn format(table: &Table, start: usize) -> Parsed<Format> {
    let shape = table.shape_from(start);
    if shape.max_width <= 2
        || shape.has_attributes
        || (shape.numeric_extras && !has_numeric_end(table, start)?)
    {
        return Ok(Format::EdgeList);
    }
    let is_even = shape.min_width == shape.max_width;
    let trial = Trial::of(table, start, shape.range.is_some(), shape.symbolic_ends)?;
    // Words between spaces may be halves of one name.
    let may_be_split =
        table.dialect.separator == b' ' && !shape.symbolic_ends && !shape.numeric_extras;
    let format = match trial {
        None if may_be_split
            || (shape.rows == 1 && shape.max_width > 3)
            || (!is_even
                && shape.max_width > shape.min_width.min(3) + 1
                && shape.max_width > 3
                && shape.range.is_some()) =>
        {
            None
        }
        None => Some(Format::EdgeList),
        Some(trial)
            if trial.is_symmetric
                || (trial.all_have_rows
                    && !is_even
                    && (shape.min_width == 1 || shape.max_width > 3)) =>
        {
            Some(Format::AdjacencyList)
        }
        Some(trial) if shape.range.is_some() && trial.has_outliers && shape.max_width <= 4 => {
            Some(Format::EdgeList)
        }
        Some(_)
            if !is_even
                && shape.symbolic_ends
                && (shape.max_width > 3 || shape.range.is_none()) =>
        {
            Some(Format::AdjacencyList)
        }
        Some(trial)
            if is_even
                && shape.rows > 1
                && !shape.symbolic_ends
                && !may_be_split
                && !trial.extras_recur =>
        {
            Some(Format::EdgeList)
        }
        Some(_) => None,
    };
    format.ok_or_else(|| {
        let row = table.top[start..].iter().find(|row| row.cells.len() > 2).unwrap_or(&table.top[start]);
        let advice = if may_be_split { " (put names with spaces in quotes, or use commas)" } else { "" };
        let message = format!("in {}, what follows the second name could be a weight or label, or more neighbours{advice}", excerpt(row.source));
        let choices: &[Format] = if shape.rows == 1 && table.dialect.separator == b',' {
            &[Format::Text, Format::EdgeList, Format::AdjacencyList]
        } else {
            &[Format::EdgeList, Format::AdjacencyList]
        };
        Fault::at(row.source, message).offering(choices)
    })
}

fn has_numeric_end(table: &Table, start: usize) -> Parsed<bool> {
    Ok(!table.all_from(start, |row| {
        Ok(row.ends().iter().all(|cell| number(cell).is_none()))
    })?)
}

/// What the rows are like when taken as an adjacency list.
struct Trial {
    /// Each edge is listed from both ends.
    is_symmetric: bool,
    all_have_rows: bool,
    /// A cell after the second is also found in the first two columns.
    extras_recur: bool,
    /// A cell after the second is a number too great for the vertices to be numbered without gaps.
    has_outliers: bool,
}

impl Trial {
    /// There is none if a vertex has two rows, a row has a name twice, or a later cell is of
    /// another kind than the vertices.
    fn of(
        table: &Table,
        start: usize,
        are_counts: bool,
        are_symbols: bool,
    ) -> Parsed<Option<Self>> {
        #[derive(Clone, Default)]
        struct Seen {
            last_row: usize,
            as_head: bool,
            as_end: bool,
            as_extra: bool,
        }
        let mut graph = Builder::default();
        let mut seen: Vec<Seen> = Vec::new();
        let (mut row_number, mut greatest) = (0, [0; 2]);
        let is_possible = table.all_from(start, |row| {
            row_number += 1;
            let mut head = 0;
            for (column, cell) in row.cells.iter().enumerate() {
                let is_alike = if are_counts {
                    count(cell).is_some()
                } else {
                    column < 2 || !are_symbols || is_symbol(cell)
                };
                let v = graph.vertex(cell.clone())?;
                seen.resize(graph.nodes.len(), Seen::default());
                let seen = &mut seen[v];
                if !is_alike
                    || cell.is_empty()
                    || seen.last_row == row_number
                    || (column == 0 && seen.as_head)
                {
                    return Ok(false);
                }
                seen.last_row = row_number;
                seen.as_head |= column == 0;
                seen.as_end |= column < 2;
                seen.as_extra |= column >= 2;
                let greatest = &mut greatest[usize::from(column >= 2)];
                *greatest = count(cell).unwrap_or(0).max(*greatest);
                if column == 0 {
                    head = v
                } else {
                    graph.edge(head, v)?
                }
            }
            Ok(true)
        })?;
        graph.end_matrix()?;
        Ok(is_possible.then(|| Self {
            is_symmetric: graph.one_way == 0,
            all_have_rows: seen.iter().all(|seen| seen.as_head),
            extras_recur: seen.iter().any(|seen| seen.as_extra && seen.as_end),
            has_outliers: greatest[1] > seen.len().max(greatest[0]),
        }))
    }
}
