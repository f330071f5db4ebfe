//! Whether hyphens are edges, as in `a-b, b-c`, or parts of names, as in `Jean-Paul,Marie`.

use super::Hints;
use super::detect::Syntax;
use super::pattern::has;
use super::typed::{Kind, Token, Tokens, could_join};
use super::words::{content_lines, first_line, is_one_of, number};
use crate::Format;
use crate::error::{Fault, Parsed};

/// How many lines are looked at, and how many tokens of each.
const SAMPLE: usize = 200;

/// What would be a cell, if the text were a table.
#[derive(Clone, Copy, Default)]
struct Field<'a> {
    text: &'a str,
    first_word: &'a str,
    has_link: bool,
    /// A link that is unlikely in a name: a dash, an arrow, or a hyphen after a symbol.
    has_sure_link: bool,
    has_dash: bool,
}

/// Decides between typed text and a table from the first lines, or asks.
pub(super) fn typed_or_table(text: &str, hints: Hints) -> Parsed<Syntax> {
    let lines: Vec<Vec<Field>> = content_lines(text).take(SAMPLE).map(fields).collect();
    let rows: Vec<&[Field]> = lines
        .iter()
        .map(Vec::as_slice)
        .filter(|line| line.len() > 1)
        .collect();
    // A table's vertices are in its first two columns.
    let ends = || lines.iter().flat_map(|line| line.iter().take(2));
    let Some(example) = ends().find(|field| field.has_link) else {
        let is_linked_later = |row: &[Field]| {
            row.iter().any(|field| {
                field.has_link && row[..2].iter().any(|end| end.text == field.first_word)
            })
        };
        let has_bars = ends().any(|field| field.text.contains('|') && !field.text.starts_with('"'));
        let is_typed = (rows.is_empty() && !has_bars)
            || (lines.len() == 1 && rows.iter().copied().any(is_linked_later));
        return Ok(if is_typed {
            Syntax::Typed
        } else {
            Syntax::Table
        });
    };
    let plain_rows = rows
        .iter()
        .filter(|row| !row[0].has_link && !row[1].has_link)
        .count();
    let lone_links = lines
        .iter()
        .filter(|line| matches!(line[..], [field] if field.has_link))
        .count();
    let is_even =
        rows.len() > 1 && lone_links == 0 && rows.iter().all(|row| row.len() == rows[0].len());
    let is_sure = ends().any(|field| field.has_sure_link);
    // A table repeats the name of a vertex; typed text rarely repeats an edge.
    let recurs = |field: &Field| {
        number(field.text).is_none() && ends().filter(|end| end.text == field.text).count() > 1
    };
    let repeats_names = is_even
        && !ends().any(|field| field.has_dash)
        && ends().any(|field| recurs(field) && (field.has_link || !is_sure));
    let all_linked =
        ends().all(|field| field.has_link && !field.text.ends_with(|c: char| c.is_ascii_digit()));

    // One line of three or more hyphenated fields is no row of an edge list.
    let is_run =
        matches!(&lines[..], [line] if line.len() > 2 && line.iter().all(|field| field.has_link));
    let mostly_plain = 2 * plain_rows > rows.len() + lone_links;
    let is_titled = plain_rows > 1
        && plain_rows + 1 == lines.len()
        && lines[0].iter().any(|field| field.has_link)
        && !is_even;
    if is_run {
        Ok(Syntax::Typed)
    } else if repeats_names
        || (mostly_plain && (is_even || is_titled))
        || (!is_sure && plain_rows > lone_links)
    {
        Ok(Syntax::Table)
    } else if (is_sure && !(is_even && plain_rows > 0))
        || lone_links > 0
        || (all_linked && !is_even)
    {
        Ok(Syntax::Typed)
    } else if is_one_of(hints.extension, "csv tsv edges edgelist") {
        Ok(Syntax::Table)
    } else if all_linked && shares_vertices(&rows) {
        Ok(Syntax::Typed)
    } else {
        let fault = Fault::about(
            example.text,
            "{} could be an edge, or a name in an edge list",
        );
        Err(fault.offering(&[Format::Text, Format::EdgeList]))
    }
}

/// Whether the text quotes a name, and each line is one name or one edge, as we write them. The tests
/// for other formats have other rules for quotes, and could find their keywords inside such a name.
pub(super) fn is_quoted_text(text: &str) -> bool {
    const LINE: &str = r#"\A(("([^"\\]|\\.)*"(#\d+)?|[^\x00-/:-@\[-^`{-\x7F]+)(-|\z)){1,2}\z"#;
    let fits = |line: &str| has(line, LINE) && !line.ends_with('-');
    let lines = || text.lines().take(SAMPLE);
    lines().any(|line| line.contains('"')) && lines().all(fits)
}

/// Whether the text starts with an unquoted edge such as `a-b`.
pub(super) fn starts_with_edge(text: &str) -> bool {
    let line = first_line(text).0;
    !line.contains('"')
        && fields(line)
            .first()
            .is_some_and(|field| field.has_sure_link)
}

/// Whether one field ends with the word that another starts with, as edges do.
fn shares_vertices(rows: &[&[Field]]) -> bool {
    let ends = || rows.iter().flat_map(|row| &row[..2]);
    ends().any(|field| ends().any(|other| field.text.rsplit('-').next() == Some(other.first_word)))
}

/// Splits at commas and the like or, if there are neither those nor dashes, at spaces.
fn fields(line: &str) -> Vec<Field<'_>> {
    // networkx appends each edge's attributes.
    let line = line
        .split_once(" {")
        .map_or(line, |(edge, _)| edge)
        .trim_end_matches([',', ';']);
    let mut tokens: Vec<Token> = Tokens::new(line).take(SAMPLE).collect();
    for token in &mut tokens {
        let is_minus = token.after_space
            && line[token.end()..].starts_with(|c: char| c.is_ascii_digit() || c == '.');
        if is_minus && matches!(token.text, "-" | "−") {
            token.kind = Kind::Word;
        }
    }
    let at_spaces = !tokens
        .iter()
        .any(|token| matches!(token.kind, Kind::Separator | Kind::Dash | Kind::Arrow));
    let together = |left: &Token, right: &Token| {
        left.kind != Kind::Separator
            && right.kind != Kind::Separator
            && !(at_spaces && right.after_space)
    };
    let field = |run: &[Token<'_>]| {
        let has_dash = run
            .iter()
            .any(|token| matches!(token.kind, Kind::Dash | Kind::Arrow));
        let joins_symbols =
            |three: &[Token]| three[1].kind == Kind::Hyphen && !could_join(&three[0], &three[2]);
        Field {
            text: &line[run[0].start..run[run.len() - 1].end()],
            first_word: &line[run[0].start..run[0].end()],
            has_link: run.iter().any(Token::is_link),
            has_sure_link: has_dash || run.windows(3).any(joins_symbols),
            has_dash,
        }
    };
    tokens
        .chunk_by(together)
        .filter(|run| run[0].kind != Kind::Separator)
        .map(field)
        .collect()
}
