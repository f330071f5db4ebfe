//! Reading without detection. A program that calls only these is linked without the other readers.

use super::{Builder, Reading, finish, typed};
use crate::{Format, ReadError, limits, read_document};

/// Reads text that is known to be in the typed notation.
///
/// # Errors
/// Text that is malformed or past the limits.
pub fn read_typed(text: &str) -> Result<Reading, ReadError> {
    let read = || {
        limits::check_bytes(text.len())?;
        let mut builder = Builder::default();
        typed::read(text, &mut builder)?;
        finish(Format::Text, builder, None)
    };
    read().map_err(|fault| fault.locate(text))
}

/// What [`read_graphs`](crate::read_graphs) gives for our own document, and for edges between symbols
/// such as `a-b, b-c1-2`, on one line or one chain a line. `None` for anything else, and for errors.
pub fn read_if_plain(text: &str) -> Option<Reading> {
    let text = text.trim_ascii();
    if text.starts_with('{') {
        return finish(
            Format::Json,
            Builder::default(),
            Some(read_document(text).ok()?),
        )
        .ok();
    }
    let is_symbol = |name: &str| {
        let digits = name
            .strip_prefix(|c: char| c.is_ascii_alphabetic())
            .unwrap_or(name);
        !name.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    let is_chain =
        |chain: &str| chain.contains('-') && chain.trim_matches(' ').split('-').all(is_symbol);
    let separator = if text.contains('\n') { '\n' } else { ',' };
    text.split(separator)
        .all(is_chain)
        .then(|| read_typed(text).ok())?
}
