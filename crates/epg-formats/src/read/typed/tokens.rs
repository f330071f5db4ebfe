//! The tokens of one line of typed text.

use crate::literal::closing_quote;
use crate::read::words::{number, numbers_a_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Kind {
    /// Unquoted text without spaces.
    Word,
    /// A name in quotes, with the `#2` that may follow it.
    Quoted,
    /// A quote that is never closed.
    Unclosed,
    /// One hyphen with no space around it, which could also be part of a name.
    Hyphen,
    /// Any other undirected link: ` - `, `--`, `–`, `<->`.
    Dash,
    /// A directed link.
    Arrow,
    /// `,`, `;` or a tab.
    Separator,
    Colon,
}

#[derive(Clone, Copy)]
pub(in crate::read) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Where the token starts in its line.
    pub start: usize,
    pub after_space: bool,
}

impl Token<'_> {
    pub fn is_link(&self) -> bool {
        matches!(self.kind, Kind::Hyphen | Kind::Dash | Kind::Arrow)
    }

    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Quoted)
    }

    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// The tokens of a line, up to a comment.
#[derive(Clone)]
pub(in crate::read) struct Tokens<'a> {
    line: &'a str,
    at: usize,
    previous: Kind,
}

impl<'a> Tokens<'a> {
    pub fn new(line: &'a str) -> Self {
        Self {
            line,
            at: 0,
            previous: Kind::Separator,
        }
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let rest = self.line[self.at..].trim_start();
        let start = self.line.len() - rest.len();
        let gap = &self.line[self.at..start];
        let after_space = !gap.is_empty();
        let after_name = matches!(self.previous, Kind::Word | Kind::Quoted);
        let first = rest.chars().next()?;
        let (kind, length) = match (first, link_length(rest)) {
            ('#', _) if numbers_a_name(&self.line[..self.at], &rest[1..]) => {
                (Kind::Word, word_length(rest))
            }
            ('#' | '%', _) if after_space => return None,
            ('/', _) if after_space && rest.starts_with("//") => return None,
            (',' | ';', _) => (Kind::Separator, 1),
            (':', _) => (Kind::Colon, 1),
            ('"' | '“' | '\'' | '‘', _) => match closing_quote(rest) {
                Some(closing) => (Kind::Quoted, closing.end + tag_length(&rest[closing.end..])),
                None => (Kind::Unclosed, rest.len()),
            },
            (_, 0) => (Kind::Word, word_length(rest)),
            ('-' | '−', length)
                if length == first.len_utf8() && !after_name && starts_number(&rest[length..]) =>
            {
                (Kind::Word, length + word_length(&rest[length..]))
            }
            (_, length) => (link_kind(rest, length, after_space), length),
        };
        if after_name && gap.contains('\t') && matches!(kind, Kind::Word | Kind::Quoted) {
            (self.at, self.previous) = (start, Kind::Separator);
            return Some(Token {
                kind: Kind::Separator,
                text: gap,
                start: start - gap.len(),
                after_space: false,
            });
        }
        (self.at, self.previous) = (start + length, kind);
        Some(Token {
            kind,
            text: &rest[..length],
            start,
            after_space,
        })
    }
}

fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '−' | '－')
}

fn starts_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || c == '.')
}

/// The length of the dash or arrow that `text` starts with, or 0.
fn link_length(text: &str) -> usize {
    if let Some(rest) = text.strip_prefix(['→', '←', '↔', '⟶', '⟷']) {
        return text.len() - rest.len();
    }
    let shaft = text.strip_prefix('<').unwrap_or(text);
    let rest = shaft.trim_start_matches(is_dash);
    if rest.len() == shaft.len() {
        return 0;
    }
    text.len() - rest.strip_prefix('>').unwrap_or(rest).len()
}

fn link_kind(text: &str, length: usize, after_space: bool) -> Kind {
    let (link, rest) = text.split_at(length);
    if link.starts_with(['<', '←']) != link.ends_with(['>', '→', '⟶']) {
        Kind::Arrow
    } else if matches!(link, "-" | "\u{2010}" | "\u{2011}")
        && !after_space
        && !rest.starts_with(char::is_whitespace)
    {
        Kind::Hyphen
    } else {
        Kind::Dash
    }
}

fn word_length(text: &str) -> usize {
    let ends_word = |from: usize| {
        let is_end = |&(i, c): &(usize, char)| {
            !c.is_ascii_alphanumeric()
                && (c.is_whitespace()
                    || matches!(c, ',' | ';' | ':')
                    || link_length(&text[from + i..]) > 0)
        };
        text[from..]
            .char_indices()
            .find(is_end)
            .map_or(text.len(), |(i, _)| from + i)
    };
    let length = ends_word(0);
    // The hyphen in 1e-3 is no link.
    if text[..length].ends_with(['e', 'E'])
        && starts_number(text)
        && text[length..].starts_with('-')
    {
        let longer = ends_word(length + 1);
        if number(&text[..longer]).is_some() {
            return longer;
        }
    }
    length
}

fn tag_length(text: &str) -> usize {
    match text.strip_prefix('#') {
        Some(digits) => 1 + digits.bytes().take_while(u8::is_ascii_digit).count(),
        None => 0,
    }
}
