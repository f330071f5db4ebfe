//! Adjacency lists that mark their heads: `a: b c`, or `a -> b, c`.

use std::borrow::Cow;

use super::builder::Builder;
use super::typed::{Kind, Token, Tokens, without_decoration};
use super::words::{content_lines, count, is_symbol, normalise, number};
use crate::error::{Fault, Parsed, excerpt};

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
        match split(line).filter(|_| without_decoration(line).len() + 2 >= line.len()) {
            Some(line) if line.is_arrow => fans += usize::from(line.neighbours.contains(',')),
            Some(_) => colons += 1,
            None if is_symbol(line) || (index == 0 && !line.contains('-')) => {}
            None => return false,
        }
    }
    colons + fans > 0
}

fn split<'a>(line: &'a str) -> Option<Line<'a>> {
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
    // The Edge Addition Planarity Suite starts with `N=10`, and ends each list below the first vertex.
    let is_order = |line: &str| line.strip_prefix("N=").and_then(count).is_some();
    let mut lines = content_lines(text).peekable();
    let has_terminators = lines.next_if(|line| is_order(line)).is_some();
    if let Some(title) = lines.next_if(|line| !is_symbol(line) && split(line).is_none()) {
        builder.skipped(title);
    }
    // The heads come first, so that names with spaces are known and the order is the list's.
    let mut has_commas = false;
    for line in lines.clone() {
        let list = split(line);
        if list.is_none() && !is_symbol(line) {
            return Err(Fault::expected(
                "a vertex, a colon and its neighbours",
                line,
            ));
        }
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
        while let Some(first) = tokens.find(|token| token.kind != Kind::Separator) {
            let continues =
                |next: &Token| next.kind != Kind::Separator && !(at_spaces && next.after_space);
            let last = std::iter::from_fn(|| tokens.next_if(continues))
                .last()
                .unwrap_or(first);
            let neighbour = name(&list[first.start..last.end()])?;
            let is_terminator =
                has_terminators && tokens.peek().is_none() && builder.find(&neighbour).is_none();
            if !is_terminator && !matches!(&*neighbour, "-" | "–" | "∅") {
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
        None if text.contains(['(', '[', '{', '"', '=']) => Err(Fault::at(
            text,
            format!(
                "{} is no plain name: leave out weights, or put it in quotes",
                excerpt(text)
            ),
        )),
        None => Ok(normalise(text)),
    }
}
