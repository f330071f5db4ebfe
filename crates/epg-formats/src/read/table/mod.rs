//! Tables: edge lists and CSV, adjacency lists and matrices.
//!
//! Each is read in a bounded number of passes, and only its first rows are ever stored.

mod columns;
mod dialect;
mod header;
mod lists;
mod matrix;
mod packed;
mod rows;
mod survey;

pub(super) use header::has_commented_header;
use lists::Columns;
use rows::{Row, Rows};
use survey::{MOST_HEADINGS, Table};

use super::Hints;
use super::builder::Builder;
use super::pattern::has;
use super::words::{is_one_of, is_symbol, number};
use crate::Format;
use crate::error::{Fault, Parsed};

/// What a heading calls a column of neighbours.
const NEIGHBOURS: &str = r"(?i)\A(neighbou?rs|friends|adjacent( \w+)?|connected to)\z";

/// Whether the text is a table whatever hyphens and colons it has.
pub(super) fn is_unmistakable(text: &str) -> bool {
    let (dialect, body) = dialect::sniff(text);
    let mut rows = Rows::new(body, dialect);
    let mut is_header = || Some(header::named_columns(&rows.next_row().ok()??.cells).is_some());
    // Between spaces, `start - end` is an edge.
    let has_header = std::iter::from_fn(&mut is_header)
        .take(MOST_HEADINGS)
        .any(|found| found)
        && dialect.separator != b' ';
    has_header || body.len() < text.len() || packed::rows(text).is_some()
}

/// Whether the text is CSV by its file name or its column names, so that its cells can be anything.
pub(super) fn is_from_file(text: &str, hints: Hints) -> bool {
    let has_separators = || !b" |".contains(&dialect::sniff(text).0.separator);
    !hints.has_header
        && !text.trim_start().starts_with(['[', '{', '('])
        && (is_one_of(hints.extension, "csv tsv edges edgelist") || is_unmistakable(text))
        && has_separators()
}

pub(super) fn read<'a>(text: &'a str, hints: Hints, builder: &mut Builder<'a>) -> Parsed<Format> {
    let choice = hints.choice.filter(|&choice| choice != Format::Text);
    let is_declared = has_commented_header(text) || declares(text, "sym asym bip");
    if is_declared || is_from_file(text, hints) {
        builder.name_check = None;
    }
    if let Some(rows) =
        packed::rows(text).filter(|_| !is_declared && matches!(choice, None | Some(Format::Matrix)))
    {
        return packed::read(rows, builder).map(|()| Format::Matrix);
    }
    let table = Table::survey(text)?;
    if table.top.is_empty() && !is_declared {
        return Err(Fault::new("the input has only empty rows"));
    }
    if let Some(row) = table.hidden_row.filter(|_| !is_declared) {
        builder.note("A row that starts like a comment was skipped: {}. If it is data, put its first name in quotes.", row);
    }
    let mut comments = header::leading_comments(text).take(100);
    builder.declared.counts = comments
        .find_map(header::counted)
        .unwrap_or(builder.declared.counts);
    builder.dropped.directions = declares(text, "asym directed");
    let mut columns = Columns {
        start: 0,
        ends: [0, 1],
        header: None,
        are_named: is_declared,
        is_bipartite: declares(text, "bip"),
    };
    let format = match choice {
        None if is_declared => Format::EdgeList,
        Some(Format::Matrix) | None
            if choice.is_some() || header::named_header(&table)?.is_none() =>
        {
            match matrix::find(&table, choice.is_some())? {
                Some(layout) => return layout.read(builder).map(|()| Format::Matrix),
                None => find_data(&table, hints, None, &mut columns, builder)?,
            }
        }
        _ => find_data(&table, hints, choice, &mut columns, builder)?,
    };
    match format {
        Format::AdjacencyList => lists::adjacency_list(&table, columns.start, builder)?,
        _ => lists::edge_list(
            &table,
            &columns::with_ends(&table, columns, choice)?,
            builder,
        )?,
    }
    Ok(format)
}

/// Whether a leading comment starts with one of `words`, as KONECT's and SNAP's do.
fn declares(text: &str, words: &str) -> bool {
    let first = header::leading_comments(text)
        .next()
        .and_then(|comment| comment.split_once(' '));
    first.is_some_and(|(word, _)| is_one_of(word, words))
}

/// Finds where a list's data starts and which kind of list it is, and warns of the rows above.
fn find_data<'t, 'a>(
    table: &'t Table<'a>,
    hints: Hints,
    choice: Option<Format>,
    columns: &mut Columns<'t, 'a>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    if let Some((index, ends)) = header::named_header(table)? {
        table.top[..index]
            .iter()
            .for_each(|title| builder.skipped(title.source));
        *columns = Columns {
            start: index + 1,
            ends,
            header: Some(&table.top[index]),
            are_named: true,
            ..*columns
        };
        return Ok(choice
            .filter(|&choice| choice == Format::AdjacencyList)
            .unwrap_or(Format::EdgeList));
    }
    let mut start = header::headings(
        table,
        choice.is_none() && !hints.has_header && !columns::has_index(table, 1),
    )?;
    if choice == Some(Format::EdgeListWithHeader) || hints.has_header {
        start = start.max(1).min(table.top.len());
    }
    // A heading may leave the column of row numbers without a name.
    if columns::has_index(table, start + 1) {
        start += 1;
    }
    table.top[..start]
        .iter()
        .for_each(|heading| builder.skipped(heading.source));
    columns.start = start;
    columns.header = table.top[..start]
        .last()
        .filter(|row| row.cells.len() > 1 && row.cells.len() == table.last_width);
    if columns::has_index(table, start) {
        // pandas calls its columns 0 and 1.
        builder
            .headings
            .retain(|heading| !has(heading, r"\A\W*0\W+1\b"));
        return Ok(Format::EdgeList);
    }
    let may_have_counts = choice == Some(Format::EdgeListWithCounts)
        || (choice.is_none() && !is_one_of(hints.extension, "adjlist"));
    if may_have_counts && let Some(counts) = header::counts(table, start, choice.is_some())? {
        columns.start += counts.rows;
        builder.note(
            "The counts above the edges were taken as such, not as vertices: {}.",
            table.top[start].source,
        );
        builder.declared.counts = [counts.size.and(Some(counts.order)), counts.size];
        if let Some(first) = counts.first {
            builder.add_missing(first, counts.order)?;
        }
        return Ok(Format::EdgeListWithCounts);
    }
    let second_name = table.top[..start].last().map_or("", |row| row.cell(1));
    match choice {
        Some(choice) => Ok(choice),
        None if has(second_name, NEIGHBOURS) => Ok(Format::AdjacencyList),
        None if columns.header.is_some()
            && table.shape_from(start).min_width == table.last_width
            && table.dialect.separator != b' ' =>
        {
            Ok(Format::EdgeList)
        }
        None if columns::without_ends(table, start)?.is_some() => Ok(Format::EdgeList),
        None if is_one_of(hints.extension, "adjlist adj") => Ok(Format::AdjacencyList),
        None => {
            warn_of_doubtful_header(table, start, builder)?;
            lists::format(table, start).or_else(|fault| {
                let is_named = is_one_of(hints.extension, "edges edgelist el ncol")
                    || columns.header.is_some();
                if is_named
                    && fault.offers(Format::EdgeList)
                    && table.shape_from(start).numeric_extras
                {
                    Ok(Format::EdgeList)
                } else {
                    Err(fault)
                }
            })
        }
    }
}

/// Warns when the first edge joins two names that occur nowhere else, as column names would.
fn warn_of_doubtful_header(table: &Table, start: usize, builder: &mut Builder) -> Parsed {
    let [first, second, ..] = &table.top[..] else {
        return Ok(());
    };
    let has_number = |row: &Row| row.ends().iter().any(|cell| number(cell).is_some());
    let are_symbols = |row: &Row| row.ends().iter().all(|cell| is_symbol(cell));
    let are_letters = are_symbols(first) && are_symbols(second) && !has_number(second);
    if start == 0
        && first.cells.len() > 1
        && !has_number(first)
        && !are_letters
        && !table.recurs(0)?
    {
        let warning =
            "The first line was read as an edge: {}. If it is a heading, start it with #.";
        builder.note(warning, first.source);
    }
    Ok(())
}
