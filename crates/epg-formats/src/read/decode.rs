//! From bytes to text, whatever program saved them.

use std::borrow::Cow;

use yore::code_pages::CP1252;

use crate::error::{Fault, Parsed};

const NOT_TEXT: [(&[u8], &str); 5] = [
    (
        b"PK\x03\x04",
        "a workbook or zip archive; save it as CSV, or unpack it",
    ),
    (b"\xD0\xCF\x11\xE0", "a workbook; save it as CSV"),
    (b"\x1F\x8B", "compressed with gzip; unpack it first"),
    (b"%PDF-", "a PDF, not a graph file"),
    (b"\x89PNG", "a picture, not a graph file"),
];

/// Decodes UTF-8, UTF-16 or Windows-1252, with `\n` for every line end.
///
/// The flag is set if the encoding had to be guessed.
pub(super) fn decode(data: &[u8]) -> Parsed<(Cow<'_, str>, bool)> {
    if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| data.starts_with(magic)) {
        return Err(Fault::new(format!("this file is {what}")));
    }
    let (mut text, guessed) = match data {
        [0xFF, 0xFE, rest @ ..] => (utf16(rest, u16::from_le_bytes)?, false),
        [0xFE, 0xFF, rest @ ..] => (utf16(rest, u16::from_be_bytes)?, false),
        [1..=255, 0] | [1..=255, 0, _, 0, ..] => (utf16(data, u16::from_le_bytes)?, false),
        [0, 1..=255] | [0, 1..=255, 0, ..] => (utf16(data, u16::from_be_bytes)?, false),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => match str::from_utf8(rest) {
            Ok(text) => (Cow::Borrowed(text), false),
            Err(_) => (Cow::Owned(windows_1252(rest)), true),
        },
    };
    if text.contains('\0') {
        return Err(Fault::new(
            "this is not a text file in UTF-8, UTF-16 or Windows-1252: it has zero bytes",
        ));
    }
    if text.contains('\r') {
        text = Cow::Owned(text.replace("\r\n", "\n").replace('\r', "\n"));
    }
    Ok((text, guessed))
}

fn utf16(data: &[u8], unit: fn([u8; 2]) -> u16) -> Parsed<Cow<'static, str>> {
    let (pairs, odd) = data.as_chunks();
    match char::decode_utf16(pairs.iter().copied().map(unit)).collect() {
        Ok(text) if odd.is_empty() => Ok(Cow::Owned(text)),
        _ => Err(Fault::new(
            "this file starts as UTF-16 text, but is damaged or is no text",
        )),
    }
}

/// What is valid UTF-8 stays so, and a stray byte spoils no name.
fn windows_1252(data: &[u8]) -> String {
    let mut text = String::with_capacity(data.len());
    for chunk in data.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&CP1252.decode(chunk.invalid()));
    }
    text
}
