//! Quoted strings with backslash escapes.

use std::borrow::Cow;
use std::ops::Range;

/// Where the quote closes that `text` starts with, straight or curly.
pub(crate) fn closing_quote(text: &str) -> Option<Range<usize>> {
    let mut chars = text.char_indices();
    let closer = match chars.next()?.1 {
        '“' => '”',
        '‘' => '’',
        quote => quote,
    };
    while let Some((i, c)) = chars.next() {
        if c == closer {
            return Some(i..i + c.len_utf8());
        } else if c == '\\' {
            chars.next();
        }
    }
    None
}

/// What stands between the quotes of a string.
pub(super) fn unquoted(string: &str) -> &str {
    let mut inner = string.chars();
    inner.next();
    inner.next_back();
    inner.as_str()
}

/// Resolves the escapes of JSON. An unknown escape stays as written.
pub(crate) fn unescape(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return Cow::Borrowed(text);
    }
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        let (c, length) = match after.as_bytes().first() {
            Some(b'n') => ('\n', 1),
            Some(b'r') => ('\r', 1),
            Some(b't') => ('\t', 1),
            Some(b'b') => ('\u{8}', 1),
            Some(b'f') => ('\u{c}', 1),
            Some(&byte @ (b'"' | b'\'' | b'\\' | b'/')) => (char::from(byte), 1),
            _ => unicode_escape(after).unwrap_or(('\\', 0)),
        };
        plain.push_str(before);
        plain.push(c);
        rest = &after[length..];
    }
    Cow::Owned(plain + rest)
}

/// The character of `uXXXX` or of a surrogate pair `uXXXX\uXXXX`, and the length of its spelling.
fn unicode_escape(text: &str) -> Option<(char, usize)> {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix('u')?.get(..4)?, 16).ok();
    let first = unit(text)?;
    let second = text[5..].strip_prefix('\\').and_then(unit);
    let c = char::decode_utf16([first, second.unwrap_or(0)]).next()?;
    let c = c.unwrap_or(char::REPLACEMENT_CHARACTER);
    Some((c, 6 * c.len_utf16() - 1))
}

/// `text` as a JSON string.
pub(crate) fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}
