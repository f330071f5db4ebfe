//! Which characters separate a table's cells and rows.

use crate::format::VERBATIM_HEADER;
use crate::read::pattern::has;
use crate::read::words::{first_line, is_comment, is_symbol, number, numbers_a_name};

/// How much of the text is looked at.
const SAMPLE_BYTES: usize = 1 << 16;
const SAMPLE_LINES: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    /// What separates cells; a space stands for any run of white space.
    pub separator: u8,
    /// What ends a row besides a line end, as in `1 2, 2 3`.
    pub row_end: u8,
    /// How many empty cells every row starts with.
    pub indent: usize,
    /// Whether cells are names as they stand, whatever they look like.
    pub is_verbatim: bool,
}

/// The dialect, and the text without Excel's `sep=` line.
pub(super) fn sniff(text: &str) -> (Dialect, &str) {
    let dialect = |separator, row_end| Dialect {
        separator,
        row_end,
        indent: 0,
        is_verbatim: text.starts_with(VERBATIM_HEADER),
    };
    let (first, rest) = first_line(text);
    if text.starts_with(VERBATIM_HEADER) {
        return (dialect(b' ', b'\n'), text);
    } else if has(first, r"\Asep=[\t,;|]\z") {
        return (dialect(first.as_bytes()[4], b'\n'), rest);
    }
    let sample = masked_lines(text);
    let lines: Vec<&str> = sample
        .iter()
        .map(|line| line.trim_matches([' ', '\t', ',', ';', '|']))
        .filter(|line| !line.is_empty())
        .collect();
    if let Some((separator, row_end)) = two_levels(&lines) {
        return (dialect(separator, row_end), text);
    }
    let tally = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let spaced = |line: &str| {
        line.contains([' ', '\t'])
            && (!line.contains([',', ';', '|', '\t']) || is_spaced_data(line))
    };
    let mut best = (b' ', tally(&spaced));
    for separator in [b'|', b',', b';', b'\t'] {
        let score = tally(&|line| line.contains(char::from(separator)) && !spaced(line));
        // Titles have spaces too, so a real separator needs only half as many lines.
        if score > 0 && score * if best.0 == b' ' { 2 } else { 1 } >= best.1 {
            best = (separator, score);
        }
    }
    let is_spaced_pair = |line: &str| line.contains(' ') && line.split(' ').all(is_symbol);
    if best.0 == b'\t' && tally(&is_spaced_pair) > 0 {
        best.0 = b' ';
    }
    let leading = |line: &String| line.bytes().position(|byte| byte != best.0);
    let indent = sample.iter().filter_map(leading).min();
    let mut dialect = dialect(best.0, b'\n');
    dialect.indent = indent.filter(|_| best.0 != b' ').unwrap_or(0);
    (dialect, text)
}

/// Whether a line is cut by spaces although it has a tab or a decimal comma: `1 2 0,5`.
fn is_spaced_data(line: &str) -> bool {
    let mut words = line.split_whitespace();
    let (Some(first), Some(second)) = (words.next(), words.next()) else {
        return false;
    };
    let is_end = |word: &str| {
        !word.contains([',', ';', '|']) && (!line.contains('\t') || number(word).is_some())
    };
    line.contains(' ')
        && is_end(first)
        && is_end(second)
        && words.all(|word| number(word).is_some() && !word.ends_with(','))
}

/// The separators of text with several rows a line: `1 2, 2 3`, `0 1; 1 0`, `1,2; 2,3`, `1,2 2,3`.
fn two_levels(lines: &[&str]) -> Option<(u8, u8)> {
    let fits = |&(separator, row_end): &(u8, u8)| {
        let is_name =
            |cell: &str| is_symbol(cell) || (number(cell).is_some() && !cell.contains(','));
        let is_row = |row: &str| {
            let cells = row.split(char::from(separator)).map(str::trim);
            let mut cells = cells.filter(|cell| !cell.is_empty());
            cells.clone().count() > 1 && cells.all(is_name)
        };
        // The last row of a long line may be cut short in the sample.
        let end = char::from(row_end);
        let has_rows = |line: &&str| line.split(end).take(SAMPLE_LINES).all(is_row);
        (separator == b' ' || lines.len() == 1)
            && lines.first().is_some_and(|line| line.contains(end))
            && lines.iter().all(has_rows)
    };
    [(b' ', b','), (b' ', b';'), (b',', b';'), (b',', b' ')]
        .into_iter()
        .find(fits)
}

/// The first lines without comments and trailing `{…}`, and with `qq` for each quoted cell.
fn masked_lines(text: &str) -> Vec<String> {
    let mut lines = vec![String::new()];
    let (mut in_quotes, mut skipping) = (false, false);
    let mut previous = '\n';
    for (at, c) in text.char_indices().take_while(|&(at, _)| at < SAMPLE_BYTES) {
        let is_full = lines.len() > SAMPLE_LINES;
        let Some(line) = lines.last_mut().filter(|_| !is_full) else {
            break;
        };
        let starts_cell = matches!(previous, '\n' | ' ' | '\t' | ',' | ';' | '|');
        match c {
            '"' if !skipping && (in_quotes || starts_cell || previous == '"') => {
                in_quotes = !in_quotes;
                line.push('q');
            }
            _ if in_quotes => {}
            '\n' => {
                skipping = false;
                if !line.is_empty() {
                    lines.push(String::new());
                }
            }
            _ if skipping => {}
            '#' if numbers_a_name(line.trim_end(), &text[at + 1..]) => {
                line.truncate(line.trim_end().len())
            }
            _ if starts_cell
                && (starts_trailer(&text[at..])
                    || (is_comment(&text[at..]) && line.trim_end().is_empty())) =>
            {
                skipping = true
            }
            _ => line.push(c),
        }
        previous = c;
    }
    lines
}

/// Whether the rest of a line is networkx's attributes or a comment.
pub(super) fn starts_trailer(rest: &str) -> bool {
    matches!(
        rest.as_bytes(),
        [b'{', b'}' | b'\'' | b'"', ..] | [b'#' | b'%', b' ', ..] | [b'/', b'/', b' ', ..]
    )
}
