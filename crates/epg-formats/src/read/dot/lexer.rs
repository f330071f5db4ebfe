//! The tokens of DOT.

use std::borrow::Cow;

use crate::error::{Fault, Parsed};
use crate::read::words::{is_one_of, skip_comments};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// A name, a numeral or a keyword.
    Word,
    /// Text in double quotes.
    Quoted,
    /// Markup in angle brackets.
    Html,
    /// Punctuation or an edge operator; empty at the end.
    Mark,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// The token as written.
    pub text: &'a str,
}

pub(crate) fn is_dot_keyword(word: &str) -> bool {
    (4..=8).contains(&word.len()) && is_one_of(word, "graph digraph subgraph strict node edge")
}

impl Token<'_> {
    /// Whether this is the mark or keyword `text`.
    pub fn is(self, text: &str) -> bool {
        self.text.eq_ignore_ascii_case(text)
    }

    pub fn is_id(self) -> bool {
        self.kind != Kind::Mark && !is_dot_keyword(self.text)
    }
}

pub(super) struct Lexer<'a> {
    /// The token that comes next.
    pub next: Token<'a>,
    rest: &'a str,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Parsed<Self> {
        let mut lexer = Self {
            next: Token {
                kind: Kind::Mark,
                text: "",
            },
            rest: text,
        };
        lexer.advance()?;
        Ok(lexer)
    }

    pub fn advance(&mut self) -> Parsed<Token<'a>> {
        let text = skip_comments(self.rest);
        let bytes = text.as_bytes();
        let is_word =
            |&byte: &u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | 0x80..);
        let (kind, length) = match bytes {
            [] => (Kind::Mark, Some(0)),
            [b'-', b'-' | b'>', ..] => (Kind::Mark, Some(2)),
            [b'"', ..] => (
                Kind::Quoted,
                crate::literal::closing_quote(text).map(|quote| quote.end),
            ),
            [b'<', ..] => (Kind::Html, html_length(bytes)),
            [b'/', b'*', ..] => (Kind::Mark, None),
            [first, rest @ ..]
                if is_word(first)
                    || (*first == b'-'
                        && rest
                            .first()
                            .is_some_and(|&b| b.is_ascii_digit() || b == b'.')) =>
            {
                // A no-break space, as copied from a web page, is a space.
                let is_end =
                    |&i: &usize| !is_word(&bytes[i]) || bytes[i..].starts_with("\u{A0}".as_bytes());
                (
                    Kind::Word,
                    (1..bytes.len()).find(is_end).or(Some(bytes.len())),
                )
            }
            _ => (Kind::Mark, Some(1)),
        };
        let length = length
            .ok_or_else(|| Fault::at(text, "a quote, comment or HTML label is never closed"))?;
        self.rest = &text[length..];
        Ok(std::mem::replace(
            &mut self.next,
            Token {
                kind,
                text: &text[..length],
            },
        ))
    }

    /// Skips the mark or keyword `text`, if it comes next.
    pub fn eat(&mut self, text: &str) -> Parsed<bool> {
        let found = self.next.is(text);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub fn require(&mut self, text: &str) -> Parsed {
        if self.eat(text)? {
            Ok(())
        } else {
            Err(Fault::expected(&format!("“{text}”"), self.next.text))
        }
    }

    /// A name or value without its quotes, joined to those that follow after a `+`.
    pub fn id(&mut self) -> Parsed<Cow<'a, str>> {
        let mut id = self.piece()?;
        while self.eat("+")? {
            id.to_mut().push_str(&self.piece()?);
        }
        Ok(id)
    }

    fn piece(&mut self) -> Parsed<Cow<'a, str>> {
        let Token { kind, text } = self.advance()?;
        Ok(match kind {
            Kind::Mark => return Err(Fault::expected("a name", text)),
            Kind::Word => text.into(),
            Kind::Quoted if text.contains('\\') => unquote(&text[1..text.len() - 1]).into(),
            Kind::Quoted | Kind::Html => text[1..text.len() - 1].into(),
        })
    }
}

/// Resolves `\"` and continued lines. Other escapes are left for labels to resolve.
fn unquote(text: &str) -> String {
    let mut plain = String::new();
    let mut chars = text.chars();
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            Some('"') => plain.push('"'),
            Some('\n') => {}
            Some(other) => plain.extend([c, other]),
            None => plain.push(c),
        }
    }
    plain
}

fn html_length(bytes: &[u8]) -> Option<usize> {
    let mut depth = 0;
    let closes = |&byte: &u8| {
        depth += i32::from(byte == b'<') - i32::from(byte == b'>');
        depth == 0
    };
    bytes.iter().position(closes).map(|last| last + 1)
}
