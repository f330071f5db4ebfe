//! What people type: chains such as `a-b-c` and lone names, between commas or on lines of their own.

mod tokens;

use std::borrow::Cow;

pub(super) use tokens::{Kind, Token, Tokens};

use super::builder::Builder;
use super::names::misread;
use super::words::{content_lines, is_symbol, normalise, number};
use crate::error::{Fault, Parsed};
use crate::literal::{closing_quote, unescape};

pub(super) fn read<'a>(text: &'a str, builder: &mut Builder<'a>) -> Parsed {
    let mut lines = content_lines(text).map(without_full_stop).peekable();
    if let Some(title) = lines.next_if(|line| line.ends_with(':')) {
        builder.skipped(title);
    }
    // Listed vertices keep their order.
    for name in builder.declared.names.clone() {
        builder.vertex(name.into())?;
    }
    // Counting links is much quicker than reading them.
    if text.len() > 2 * epg::MAX_EDGES {
        let links = lines.clone().flat_map(Tokens::new).filter(Token::is_link);
        builder.expect(0, links.take(epg::MAX_EDGES + 1).count())?;
    }
    let weighted = has_weights(lines.clone());
    builder.dropped.weights = weighted;
    for line in lines {
        let line = split_weight(line).filter(|_| weighted).unwrap_or(line);
        read_line(line, builder)?;
    }
    builder.end_graph()
}

/// Reads the statements of a line, each ended by a comma or the like.
pub(super) fn read_line<'a>(line: &'a str, builder: &mut Builder<'a>) -> Parsed {
    let mut tokens = Tokens::new(line);
    let mut start = None;
    let mut end = 0;
    loop {
        let token = tokens.next();
        match token.filter(|token| token.kind != Kind::Separator) {
            Some(token) => (start, end) = (start.or(Some(token.start)), token.end()),
            None => start
                .take()
                .map_or(Ok(()), |start| statement(&line[start..end], builder))?,
        }
        if token.is_none() {
            return Ok(());
        }
    }
}

fn without_full_stop(line: &str) -> &str {
    let last_word = |body: &str| {
        body.rsplit(|c: char| !c.is_alphanumeric())
            .next()
            .is_some_and(is_symbol)
    };
    line.strip_suffix('.')
        .filter(|body| last_word(body))
        .unwrap_or(line)
}

/// Whether every line is one edge and a number, as in `a-b 5` or `a-b: 5`.
fn has_weights<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
    let mut count = 0;
    let mut could_be_vertex = false;
    for line in lines {
        let Some(edge) = split_weight(line) else {
            return false;
        };
        let mut tokens = Tokens::new(edge).map(|token| token.is_link());
        if !tokens.by_ref().take(4).eq([false, true, false]) {
            return false;
        }
        could_be_vertex = line[edge.len()..].trim_start().starts_with([',', ';']);
        count += 1;
    }
    count > usize::from(could_be_vertex)
}

/// The line without the number that it ends with.
fn split_weight(line: &str) -> Option<&str> {
    let (before, last) = line
        .rsplit_once([' ', '\t', ':', ';'])
        .or_else(|| line.rsplit_once(','))?;
    number(last.trim_matches(['(', ')']))?;
    Some(before.trim_end_matches([' ', '\t', ':', ';', ',']))
}

/// Whether a hyphen between these two could be part of a name, as in `Jean-Paul` or `node-1`.
pub(super) fn could_join(left: &Token, right: &Token) -> bool {
    left.kind == Kind::Word
        && right.kind == Kind::Word
        && !is_symbol(left.text)
        && number(left.text).is_none()
}

/// How the spaces and hyphens of a statement are to be taken.
#[derive(Default)]
struct Style {
    /// There are links other than bare hyphens, so a bare hyphen may be part of a name.
    has_dashes: bool,
    /// Spaces separate chains, as in `a-b b-c`, and are no part of names.
    splits_at_spaces: bool,
}

fn style(text: &str) -> Parsed<Style> {
    let mut style = Style::default();
    let (mut linked, mut repeats, mut only_symbols) = (false, false, true);
    let mut previous: Option<Token> = None;
    let mut doubtful = None;
    // The last two names with only a space between them, after a link.
    let mut gap = None;
    for token in Tokens::new(text) {
        if token.is_link() {
            style.has_dashes |= token.kind != Kind::Hyphen;
            doubtful = doubtful.or(gap);
            linked = true;
        } else if token.kind == Kind::Word {
            only_symbols &= is_symbol(token.text) || token.text == "and";
        }
        if let Some(previous) = previous.filter(|previous| previous.is_name() && token.is_name()) {
            repeats |= previous.text == token.text;
            gap = Some(&text[previous.start..token.end()]).filter(|_| linked);
            if !linked && !only_symbols {
                // The first name has a space, so others may well have.
                style.has_dashes =
                    Tokens::new(text).any(|token| matches!(token.kind, Kind::Dash | Kind::Arrow));
                return Ok(style);
            }
        }
        previous = Some(token);
    }
    style.splits_at_spaces = doubtful.is_some() && (only_symbols || repeats);
    match doubtful {
        Some(name) if !style.splits_at_spaces && !style.has_dashes => Err(Fault::about(
            name,
            "{} could be one name or two: put it in quotes, or put a comma between the edges",
        )),
        _ => Ok(style),
    }
}

fn statement<'a>(text: &'a str, builder: &mut Builder<'a>) -> Parsed {
    let style = style(text)?;
    let mut tokens = Tokens::new(text).peekable();
    let mut linked_from = None;
    while let Some(first) = tokens.next() {
        if first.kind == Kind::Unclosed {
            return Err(Fault::at(first.text, "a quote is never closed"));
        } else if !first.is_name() {
            return Err(Fault::expected("a name", first.text));
        }
        let mut last = first;
        while let Some(&next) = tokens.peek() {
            let after = || tokens.clone().nth(1);
            if next.kind == Kind::Word && last.kind == Kind::Word && !style.splits_at_spaces {
                last = next;
            } else if next.kind == Kind::Hyphen
                && style.has_dashes
                && let Some(after) = after().filter(|after| could_join(&last, after))
            {
                tokens.next();
                last = after;
            } else {
                break;
            }
            tokens.next();
        }
        let name = &text[first.start..last.end()];
        if style.splits_at_spaces
            && name == "and"
            && linked_from.is_none()
            && tokens.peek().is_some_and(Token::is_name)
        {
            continue;
        }
        if last.start > first.start {
            builder.note(
                "Names with spaces or hyphens were kept whole, such as {}.",
                name,
            );
        }
        let v = vertex(name, first.kind, builder)?;
        if let Some(u) = linked_from.take() {
            builder.edge(u, v)?;
        }
        match tokens.next_if(|next| !(next.is_name() && next.after_space && style.splits_at_spaces))
        {
            Some(link) if link.is_link() => {
                builder.dropped.directions |= link.kind == Kind::Arrow;
                linked_from = Some(v);
            }
            Some(other) => return Err(misread(&text[first.start..other.end()])),
            None => {}
        }
    }
    match linked_from {
        Some(_) => Err(Fault::about(text, "the edge {} lacks its second vertex")),
        None => Ok(()),
    }
}

fn vertex<'a>(name: &'a str, kind: Kind, builder: &mut Builder<'a>) -> Parsed<usize> {
    let Some(closing) = closing_quote(name).filter(|_| kind == Kind::Quoted) else {
        return builder.vertex(normalise(name));
    };
    let label = unescape(&name[closing.len()..closing.start]);
    match &name[closing.end..] {
        "" if !label.contains('\0') => builder.vertex(label),
        // The input has no zero bytes, so no untagged name has an id like this.
        tag => {
            let v = builder.vertex(Cow::Owned(format!("{label}\0{tag}")))?;
            builder.nodes[v].label = label;
            Ok(v)
        }
    }
}
