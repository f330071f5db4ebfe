//! Adjacency lists that mark their heads: `a: b c`, `a -> b, c` or `a -> b -> c`.

use std::borrow::Cow;

use super::builder::Builder;
use super::pattern::has;
use super::typed::{Kind, Token, Tokens};
use super::words::{content_lines, count, is_one_of, is_symbol, normalise, number};
use crate::Format;
use crate::error::{Fault, Parsed};

/// A vertex, its mark, and the text that lists its neighbours.
struct Line<'a> {
    head: &'a str,
    is_arrow: bool,
    neighbours: &'a str,
}

/// Whether all lines are such lists, but for a title and lone symbols.
pub(super) fn is_marked(text: &str) -> bool {
    let (mut colons, mut fans) = (0, 0);
    for (index, line) in content_lines(text).take(200).enumerate() {
        match split(line, false) {
            Some(line) if line.is_arrow => fans += usize::from(line.neighbours.contains(',')),
            Some(_) => colons += 1,
            None if is_symbol(line) || (index == 0 && !line.contains('-')) => {}
            None => return false,
        }
    }
    colons + fans > 0
}

/// Whether the links in lines such as `a -> b -> c` or `a - b, c` all lead from the line's first vertex.
/// They do if each edge is then listed from both ends.
pub(super) fn is_linked(text: &str) -> Parsed<bool> {
    const LIST: &str = r"\A<NAME>(:?\h*<LINK>|:|\z)(\h*(<NAME>|<LINK>|[,/∅]))*\z";
    let lines: Vec<_> = content_lines(text).take(50).collect();
    let find = |look| {
        lines
            .iter()
            .find(|line| line.len() < 1000 && has(line, look))
    };
    if lines.len() < 2
        || find(r"[-–>→]\h*<NAME>[-,>→ ]+\w").is_none()
        || !lines.iter().all(|line| has(line, LIST))
    {
        return Ok(false);
    }
    let mut trial = Builder::default();
    let is_list = read(text, &mut trial).is_ok();
    if is_list && (trial.one_way == 0 || find(r":|\b(NULL|None|null|nil)$").is_some()) {
        return Ok(true);
    }
    let is_fan = |line: &&&str| has(line, r"\A<NAME>\h+<LINK>\h+<NAME>(,\h*<NAME>)+\z");
    let fans = || lines.iter().filter(is_fan);
    match fans().next() {
        Some(line) if is_list && fans().flat_map(|line| line.matches(',')).count() > 1 => {
            let fault = Fault::about(
                line,
                "in {}, the last name could stand alone, or be a neighbour of the first",
            );
            Err(fault.offering(&[Format::Text, Format::AdjacencyList]))
        }
        _ => Ok(false),
    }
}

/// With `any_link`, any link may mark the head or stand between two neighbours.
fn split<'a>(line: &'a str, any_link: bool) -> Option<Line<'a>> {
    let mut tokens = Tokens::new(line);
    let mut previous = "";
    // A hyphen after a symbol is an edge, and so this is typed text.
    let mut is_edge = |token: &Token<'a>| {
        is_symbol(std::mem::replace(&mut previous, token.text)) && token.kind == Kind::Hyphen
    };
    let mark =
        tokens.find(|token| is_edge(token) || !(token.is_name() || token.kind == Kind::Hyphen))?;
    let (head, rest) = (line[..mark.start].trim_end(), &line[mark.end()..]);
    let is_arrow = mark.kind == Kind::Arrow;
    if any_link && (mark.is_link() || mark.kind == Kind::Colon) {
        return Some(Line {
            head,
            is_arrow: false,
            neighbours: rest,
        });
    }
    // After a brace, the colon is in the attributes that networkx appends to an edge.
    let is_colon = mark.kind == Kind::Colon
        && !(head.contains(" {") && !head.ends_with(['}', '"']) && line.ends_with('}'))
        && (is_symbol(head) || rest.is_empty() || rest.starts_with([' ', '\t']));
    let mut end = mark.end();
    let is_foreign = |token: Token<'a>| {
        let is_between =
            token.kind == Kind::Dash && end > mark.end() && line[token.end()..].starts_with(' ');
        end = token.end();
        is_edge(&token) || is_between || matches!(token.kind, Kind::Colon | Kind::Arrow)
    };
    let is_list = (is_arrow || is_colon) && !head.is_empty() && !tokens.any(is_foreign);
    is_list.then(|| Line {
        head,
        is_arrow,
        neighbours: &line[mark.end()..end],
    })
}

pub(super) fn read<'a>(text: &'a str, builder: &mut Builder<'a>) -> Parsed {
    builder.mirrored = true;
    let any_link = !is_marked(text);
    let split = |line| split(line, any_link);
    // The Edge Addition Planarity Suite starts with `N=10`, and ends each list below the first vertex.
    let is_order = |line: &str| line.strip_prefix("N=").and_then(count).is_some();
    let mut lines = content_lines(text).peekable();
    let has_terminators = lines.next_if(|line| is_order(line)).is_some();
    if let Some(title) = lines.next_if(|line| !is_symbol(line) && split(line).is_none()) {
        builder.skipped(title);
    }
    // The heads come first, so that names with spaces are known and the order is the list's.
    let (mut has_commas, mut is_open) = (false, false);
    for line in lines.clone() {
        let list = split(line);
        // Below `a:`, a lone name is more likely its neighbour.
        if list.is_none() && (is_open || !is_symbol(line)) {
            return Err(Fault::expected(
                "a vertex, a colon and its neighbours on one line, as in “a: b, c”",
                line,
            ));
        }
        is_open = line.ends_with(':');
        has_commas |= list
            .as_ref()
            .is_some_and(|list| list.neighbours.trim().contains([',', ';', '\t']));
        builder.vertex(name(list.map_or(line, |list| list.head))?)?;
    }
    for line in lines.filter_map(split) {
        builder.dropped.directions |= line.is_arrow;
        let head = builder.vertex(name(line.head)?)?;
        let list = line.neighbours.trim();
        let only_symbols = list
            .split([' ', ',', ';', '\t'])
            .all(|word| word.is_empty() || is_symbol(word) || number(word).is_some());
        let at_spaces = (only_symbols || !has_commas) && builder.find(list).is_none();
        let mut tokens = Tokens::new(list).peekable();
        let is_gap = |token: &Token| token.kind == Kind::Separator || (any_link && token.is_link());
        while let Some(first) = tokens.find(|token| !is_gap(token)) {
            let continues = |next: &Token| !(is_gap(next) || (at_spaces && next.after_space));
            let last = std::iter::from_fn(|| tokens.next_if(continues))
                .last()
                .unwrap_or(first);
            let neighbour = name(&list[first.start..last.end()])?;
            let is_terminator =
                has_terminators && tokens.peek().is_none() && builder.find(&neighbour).is_none();
            let is_nothing = is_one_of(&neighbour, "- – — ∅ / none (none) null nil")
                && builder.find(&neighbour).is_none();
            if !is_terminator && !is_nothing {
                let v = builder.vertex(neighbour)?;
                builder.edge(head, v)?;
            }
        }
    }
    builder.end_graph()
}

fn name(text: &str) -> Parsed<Cow<'_, str>> {
    let quoted = ['"', '\'']
        .iter()
        .find_map(|&quote| text.strip_prefix(quote)?.strip_suffix(quote));
    match quoted {
        Some(inner) => Ok(crate::literal::unescape(inner)),
        None if text.contains(['(', '[', '{']) && text != "(none)" => Err(Fault::about(
            text,
            "{} is no plain name: leave out weights, or put it in quotes",
        )),
        None => Ok(normalise(text)),
    }
}
