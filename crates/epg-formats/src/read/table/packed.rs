//! Adjacency matrices written without separators.

use crate::error::Parsed;
use crate::read::builder::Builder;
use crate::read::words::{content_lines, count};

/// The rows of a matrix such as `011`, `101`, `110`, perhaps below its order.
pub(super) fn rows(text: &str) -> Option<impl Iterator<Item = &str> + Clone> {
    let order = content_lines(text).nth(1)?.len();
    let has_count = content_lines(text)
        .next()
        .is_some_and(|first| first.len() < order && count(first) == Some(order));
    let rows = content_lines(text).skip(usize::from(has_count));
    let is_row =
        |row: &str| row.len() == order && row.bytes().all(|byte| matches!(byte, b'0' | b'1'));
    (rows.clone().all(is_row) && rows.clone().count() == order).then_some(rows)
}

pub(super) fn read<'r>(
    rows: impl Iterator<Item = &'r str> + Clone,
    builder: &mut Builder,
) -> Parsed {
    builder.expect(
        0,
        rows.clone()
            .map(|row| row.bytes().filter(|&byte| byte == b'1').count())
            .sum(),
    )?;
    builder.add_numbered(1, rows.clone().count())?;
    for (u, row) in rows.enumerate() {
        row.match_indices('1')
            .try_for_each(|(v, _)| builder.edge(u, v))?;
    }
    builder.end_matrix()
}
