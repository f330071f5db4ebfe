//! The tokens of bracketed values.

use super::closing_quote;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// An opening bracket, with the name of the function that it calls, if any: `Graph[`.
    Open,
    Close,
    /// `,` or `;`.
    Comma,
    /// `:` or `=`.
    Assign,
    String,
    /// Unquoted text. It may hold spaces, but not between numbers.
    Word,
    /// A string or comment that runs to the end.
    Unclosed,
    End,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn next_token(&mut self) -> (Kind, &'a str) {
        self.skip_blank();
        let rest = &self.text[self.at..];
        let (kind, length) = match rest.as_bytes() {
            [] => (Kind::End, 0),
            [b'[' | b'{' | b'(', ..] => (Kind::Open, 1),
            [b']' | b'}' | b')', ..] => (Kind::Close, 1),
            [b',' | b';', ..] => (Kind::Comma, 1),
            [b':' | b'=', ..] => (Kind::Assign, 1),
            [b'/', b'*', ..] => (Kind::Unclosed, rest.len()),
            // The last two are the first bytes of “ and ‘.
            [b'"' | b'\'', ..] | [0xE2, 0x80, 0x9C | 0x98, ..] => match closing_quote(rest) {
                // The whole of `"a" <-> "b"` is one word.
                Some(closing)
                    if matches!(
                        rest.as_bytes()[closing.end..].trim_ascii_start(),
                        [b'<' | b'-', b'-' | b'>', ..]
                    ) =>
                {
                    (Kind::Word, closing.end + word(&rest[closing.end..]).1)
                }
                Some(closing) => (Kind::String, closing.end),
                None => (Kind::Unclosed, rest.len()),
            },
            _ => word(rest),
        };
        self.at += length;
        (kind, &rest[..length])
    }

    /// Skips a `:` or `=`, if one comes next.
    pub fn eat_assignment(&mut self) -> Option<u8> {
        self.skip_blank();
        let sign = self
            .text
            .as_bytes()
            .get(self.at)
            .filter(|byte| matches!(byte, b':' | b'='))?;
        self.at += 1;
        Some(*sign)
    }

    /// Skips past the end of the collection that `opener` has just opened, and returns all of it.
    pub fn skip_collection(&mut self, opener: &str) -> &'a str {
        let start = self.at - opener.len();
        let mut depth = 1;
        while depth > 0 {
            match self.next_token().0 {
                Kind::Open => depth += 1,
                Kind::Close => depth -= 1,
                Kind::End => break,
                _ => {}
            }
        }
        &self.text[start..self.at]
    }

    #[inline]
    fn skip_blank(&mut self) {
        loop {
            self.at += match &self.text.as_bytes()[self.at..] {
                [byte, ..] if byte.is_ascii_whitespace() => 1,
                // A no-break space.
                [0xC2, 0xA0, ..] => 2,
                rest @ ([b'#' | b'%', ..] | [b'/', b'/', ..]) => {
                    rest.iter().position(|&b| b == b'\n').unwrap_or(rest.len())
                }
                [b'/', b'*', rest @ ..] => match rest.windows(2).position(|pair| pair == b"*/") {
                    Some(length) => length + 4,
                    None => return,
                },
                _ => return,
            };
        }
    }
}

fn word(text: &str) -> (Kind, usize) {
    let bytes = text.as_bytes();
    let mut is_number = true;
    for (i, &byte) in bytes.iter().enumerate() {
        let ends = match byte {
            b'[' | b'{' | b'(' if bytes[i - 1] != b' ' => return (Kind::Open, i + 1),
            b'[' | b'{' | b'(' | b']' | b'}' | b')' | b',' | b';' | b':' | b'=' | b'\n' => true,
            b' ' | b'\t' => match &bytes[i + 1..] {
                [b'#', ..] | [b'/', b'/' | b'*', ..] => true,
                [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => {
                    is_number && !text[..i].trim_ascii_end().ends_with('-')
                }
                _ => false,
            },
            b'0'..=b'9' | b'.' | b'-' => false,
            _ => {
                is_number = false;
                false
            }
        };
        if ends {
            return (Kind::Word, text[..i].trim_ascii_end().len());
        }
    }
    (Kind::Word, text.trim_ascii_end().len())
}
