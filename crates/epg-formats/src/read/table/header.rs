//! The rows above a list's data: titles, column names and counts.

use super::rows::Row;
use super::survey::{MOST_HEADINGS, Table};
use crate::Format;
use crate::error::{Fault, Parsed};
use crate::read::pattern::{has, pattern};
use crate::read::words::{count, is_comment, is_one_of, is_symbol, number};

/// Names for the columns of an edge's two ends.
const END_NAMES: [&str; 2] = [
    "source src from start tail origin parent first head von quelle",
    "target tgt trg dst dest destination to end head tail child second nach ziel",
];

/// Words that name a column of vertices, whichever it is.
const COLUMN_WORDS: &str = "node nodes vertex vertices id name person user friend friends city actor \
    author follower followee neighbour neighbor neighbours neighbors adjacent endpoint left right knoten";

/// The column names that say where an edge's ends are, and which columns those are.
pub(super) fn named_columns<T: AsRef<str>>(cells: &[T]) -> Option<[usize; 2]> {
    let find = |names, taken| {
        let mut columns = cells.iter().take(100).enumerate();
        columns.position(|(column, cell)| {
            Some(column) != taken && is_one_of(&stem(cell.as_ref()), names)
        })
    };
    // The usual names win over others, such as the `start` and `end` of a time span.
    [["source", "target"], END_NAMES]
        .iter()
        .find_map(|[sources, targets]| {
            let source = find(sources, None)?;
            Some([source, find(targets, Some(source))?])
        })
}

/// `FromNodeId` and `from_node` are both `from`.
fn stem(name: &str) -> String {
    let letters = name.chars().take(40).filter(|c| c.is_alphanumeric());
    let name: String = letters.map(|c| c.to_ascii_lowercase()).collect();
    let without = |name: String, affix: &str| {
        let stem = name.strip_suffix(affix).or(name.strip_prefix(affix));
        stem.unwrap_or(&name).into()
    };
    ["id", "name", "node", "vertex"]
        .into_iter()
        .fold(name, without)
}

/// The comments above the data, without their marks.
pub(super) fn leading_comments(text: &str) -> impl Iterator<Item = &str> {
    let lines = text
        .split('\n')
        .map(str::trim)
        .filter(|line| !line.is_empty());
    lines
        .take_while(|line| is_comment(line))
        .map(|line| line.trim_start_matches(['#', '%', '/', ' ']))
}

/// The vertices and edges that a comment such as `Nodes: 30 Edges: 40` counts.
pub(super) fn counted(comment: &str) -> Option<[Option<usize>; 2]> {
    let counts =
        pattern(r"(?i)\A(?:nodes|vertices): *(\d+)[\s,]+edges: *(\d+)").captures(comment)?;
    Some([count(&counts[1]), count(&counts[2])])
}

/// Whether a comment names the columns, as in SNAP's files and ours.
pub(in crate::read) fn has_commented_header(text: &str) -> bool {
    leading_comments(text).take(100).any(|comment| {
        let words: Vec<&str> = comment
            .split([' ', '\t', ',', ';'])
            .filter(|word| !word.is_empty())
            .take(5)
            .collect();
        words.len() < 5 && (named_columns(&words) == Some([0, 1]) || words == ["NodeId"; 2])
    })
}

/// The row that names the columns of source and target, and those columns.
pub(super) fn named_header(table: &Table) -> Parsed<Option<(usize, [usize; 2])>> {
    for (index, row) in table.top.iter().enumerate().take(MOST_HEADINGS) {
        let Some(columns) = named_columns(&row.cells) else {
            continue;
        };
        // `start` and `end` may well be vertices, and then occur in other edges.
        let names = columns.map(|column| row.cell(column));
        let is_apart = |other: &Row| {
            other.cells == row.cells
                || columns
                    .iter()
                    .all(|&column| !names.contains(&other.cell(column)))
        };
        if (is_one_of(names[0], "source") && is_one_of(names[1], "target") && index == 0)
            || table.all_from(0, |other| Ok(is_apart(other)))?
        {
            return Ok(Some((index, columns)));
        }
    }
    Ok(None)
}

/// How many rows are headings by the look of them, none having the usual column names.
pub(super) fn headings(table: &Table, may_ask: bool) -> Parsed<usize> {
    let lacks_an_end = |row: &&Row| {
        row.cells.len() > 1
            && (is_one_of(row.cell(1), "weight degree endpoints")
                || (is_one_of(row.cell(0), "id") && is_one_of(row.cell(1), "label")))
    };
    if let Some(row) = table.top.first().filter(lacks_an_end).filter(|_| may_ask) {
        return Err(
            Fault::expected("columns for a source and a target", row.source)
                .offering(&[Format::EdgeList]),
        );
    }
    let candidates = table.top.len().saturating_sub(1);
    for start in 0..candidates {
        if !is_heading(table, start, may_ask)? {
            return Ok(start);
        }
    }
    Ok(candidates)
}

fn is_heading(table: &Table, index: usize, may_ask: bool) -> Parsed<bool> {
    let row = &table.top[index];
    let is_number = |cell: &str| number(cell).is_some();
    let is_word = |cell: &str| !is_number(cell) && !is_symbol(cell);
    let ends = |test: &dyn Fn(&str) -> bool| row.ends().iter().all(|cell| test(cell));
    if ends(&is_number) || row.attributes.is_some() {
        return Ok(false);
    }
    // The data may start below further headings, if those are words too.
    let words = table.top[index + 1..]
        .iter()
        .take_while(|row| row.ends().iter().all(|cell| is_word(cell)))
        .count();
    let below = table.shape_from(index + 1);
    let data = Some(table.shape_from(index + 1 + words.min(2)))
        .filter(|data| data.rows > 1)
        .unwrap_or(below);
    let names_weights = row.cells.len() > 2
        && below.max_width > 2
        && below.numeric_extras
        && row.cells[2..].iter().all(|cell| is_word(cell));
    let is_unlike_data = match row.cells.len() {
        1 => {
            data.max_width > 1
                && (row.cell(0).contains(' ')
                    || row.cell(0).ends_with(':')
                    || ((data.symbolic_ends || data.min_width > 1) && ends(&is_word)))
        }
        _ => {
            (data.numeric_ends
                && data.rows > 1
                && (row.cells.len() > 2 || ends(&|cell| !is_number(cell))))
                || (data.symbolic_ends && ends(&is_word))
                || ends(&|cell| is_one_of(cell, COLUMN_WORDS))
                || is_numbered_pair(row, &table.top[index + 1])
                || names_weights
        }
    };
    let is_doubtful = may_ask
        && data.rows > 1
        && row.cells.len() == 2
        && ((data.numeric_ends && is_word(row.cell(0)))
            || (index == 0
                && has(
                    &row.cells.join(" "),
                    r"\A(u v|i j|V1 V2|X1 X2|[A-Z]\w* [gG]raph)\z",
                )
                && !has(table.top[1].cell(0), r"\A([k-z]|[VX]\d+)\z")));
    if !(is_unlike_data || is_doubtful)
        || (!names_weights && !data.numeric_ends && table.recurs(index)?)
    {
        return Ok(false);
    }
    if !is_unlike_data {
        let fault = Fault::about(row.source, "{} could be a heading or an edge");
        return Err(fault.offering(&[Format::EdgeListWithHeader, Format::EdgeList]));
    }
    Ok(true)
}

/// Whether a row is like `protein1 protein2` or `Node A,Node B`, and the next is not named alike.
fn is_numbered_pair(row: &Row, next: &Row) -> bool {
    let stem = |[first, second]: [&str; 2]| {
        let stem = row.cell(0).strip_suffix(first)?;
        (stem.len() > 1 && row.cell(1).strip_suffix(second)? == stem).then_some(stem)
    };
    let mut stems = [["1", "2"], ["A", "B"], ["a", "b"]]
        .into_iter()
        .filter_map(stem);
    stems.any(|stem| !next.ends().iter().any(|cell| cell.starts_with(stem)))
}

/// Rows of counts above an edge list.
pub(super) struct Counts {
    pub rows: usize,
    pub order: usize,
    pub size: Option<usize>,
    /// The first vertex, if the vertices are numbered.
    pub first: Option<usize>,
}

/// Finds `n m`, `n n m`, or `n` and perhaps `m` on a row each, from row `start`.
pub(super) fn counts(table: &Table, start: usize, is_chosen: bool) -> Parsed<Option<Counts>> {
    let numbers = |index: usize| -> Option<Vec<usize>> {
        let cells = table.top.get(index)?.cells.iter();
        cells.take(4).map(|cell| count(cell)).collect()
    };
    let (order, size, rows) = match (numbers(start).as_deref(), numbers(start + 1).as_deref()) {
        (Some(&[order]), Some(&[size])) => (order, Some(size), 2),
        // A contest's file starts with the number of its cases.
        (Some(&[1]), Some(&[order, size]))
            if size == table.shape_from(start + 2).rows && size > 1 =>
        {
            (order, Some(size), 2)
        }
        (Some(&[order]), _) => (order, None, 1),
        (Some(&[order, size]), _) => (order, Some(size), 1),
        (Some(&[order, again, size]), _) if order == again => (order, Some(size), 1),
        _ if is_chosen => return Err(Fault::new("the first row holds no counts")),
        _ => return Ok(None),
    };
    let (row, data) = (&table.top[start], table.shape_from(start + rows));
    let range = data
        .range
        .filter(|&[low, high]| high < order || (high == order && low > 0));
    let first = range.map(|[low, _]| low.min(1));
    // As an edge, the row would be a loop, or leave a gap in the numbers.
    let is_short = |size| {
        size > data.rows && data.rows > 2 && range.is_some() && size >= order && size != order + 1
    };
    let has_size = size.unwrap_or(order) == data.rows;
    let is_possible = data.rows > 0
        && data.min_width > 1
        && match size {
            Some(size) => is_short(size) || (has_size && (range.is_some() || !data.numeric_ends)),
            None => has_size || range.is_some() || !data.numeric_ends,
        };
    // As an edge or a lone vertex, the row would be odd: a loop, an edge to a vertex that nothing
    // else mentions, a row of another width, or a vertex that the edges have anyway.
    let is_sure = !data.numeric_ends
        || rows == 2
        || match size {
            Some(size) => {
                (size >= order && has_size) || size == order || row.cells.len() != data.min_width
            }
            None => {
                range.is_some_and(|[low, high]| order.checked_sub(high) == Some(1 - low.min(1)))
            }
        };
    if is_chosen || (is_possible && is_sure) {
        Ok(Some(Counts {
            rows,
            order,
            size,
            first,
        }))
    } else if is_possible && (data.rows > 1 || size.is_none()) {
        let fault = Fault::about(
            row.source,
            "{} could count the vertices or edges, or be part of the graph",
        );
        Err(fault.offering(&[Format::EdgeListWithCounts, Format::EdgeList]))
    } else if size.is_some_and(|size| data.cells / 2 == size)
        && data.rows == order
        && data.range.is_some()
        && order > 3
    {
        Err(
            Fault::at(row.source, "this looks like METIS, which is not supported")
                .offering(&[Format::AdjacencyList]),
        )
    } else {
        Ok(None)
    }
}
