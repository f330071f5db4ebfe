//! Cutting a table into rows and cells.

use std::borrow::Cow;

use super::dialect::{Dialect, starts_trailer};
use crate::error::{Fault, Parsed};
use crate::limits;
use crate::read::words::{first_line, is_comment, normalise, numbers_a_name, whole_number};

#[derive(Clone, Default)]
pub(super) struct Row<'a> {
    /// The row as written.
    pub source: &'a str,
    /// The cells, without empty ones at the end.
    pub cells: Vec<Cow<'a, str>>,
    /// Whether a cell was in quotes.
    pub has_quotes: bool,
    /// networkx's `{…}`, if the row ends with it.
    pub attributes: Option<&'a str>,
}

impl<'a> Row<'a> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    /// The first two cells, where an edge list has its vertices.
    pub fn ends(&self) -> &[Cow<'a, str>] {
        &self.cells[..self.cells.len().min(2)]
    }
}

/// The rows that are neither empty nor comments.
pub(super) struct Rows<'a> {
    rest: &'a str,
    dialect: Dialect,
    row: Row<'a>,
    /// The first comment that could be a row, as `#tag,name` could.
    pub hidden_row: Option<&'a str>,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, dialect: Dialect) -> Self {
        Self {
            rest: text,
            dialect,
            row: Row::default(),
            hidden_row: None,
        }
    }

    /// Lends out the next row, whose storage is used again for the one after.
    pub fn next_row(&mut self) -> Parsed<Option<&Row<'a>>> {
        while !self.rest.is_empty() {
            self.skip_padding();
            if is_comment(self.rest) && (self.rest.starts_with('#') || !self.dialect.is_verbatim) {
                let (comment, rest) = first_line(self.rest);
                let is_row = !comment.contains(' ')
                    && comment.bytes().any(|byte| byte == self.dialect.separator);
                self.hidden_row = self.hidden_row.or(is_row.then_some(comment));
                self.rest = rest;
                continue;
            }
            self.split_row()?;
            if !self.row.cells.is_empty() {
                return Ok(Some(&self.row));
            }
        }
        Ok(None)
    }

    fn split_row(&mut self) -> Parsed {
        let start = self.rest;
        self.row.cells.clear();
        (self.row.has_quotes, self.row.attributes) = (false, None);
        let mut filled = 0;
        for column in 0.. {
            self.skip_padding();
            if starts_trailer(self.rest) && !self.dialect.is_verbatim {
                let trailer = first_line(self.rest).0;
                self.row.attributes = trailer.starts_with('{').then(|| trailer.trim_end());
                self.rest = &self.rest[trailer.len()..];
            }
            let cell = if self.rest.starts_with('"') {
                self.quoted_cell()?
            } else {
                self.plain_cell()
            };
            if column >= self.dialect.indent || !cell.is_empty() {
                limits::check_vertices(self.row.cells.len())?;
                filled = if cell.is_empty() {
                    filled
                } else {
                    self.row.cells.len() + 1
                };
                self.row.cells.push(cell);
            }
            match self.rest.bytes().next() {
                Some(byte) if self.is_separator(byte) => self.rest = &self.rest[1..],
                Some(byte) if byte != b'\n' && byte != self.dialect.row_end => {
                    return Err(Fault::expected(
                        "a separator after the closing quote",
                        self.rest,
                    ));
                }
                _ => break,
            }
        }
        self.row.cells.truncate(filled);
        self.row.source = &start[..start.len() - self.rest.len()];
        self.rest = self.rest.get(1..).unwrap_or(self.rest);
        Ok(())
    }

    fn is_separator(&self, byte: u8) -> bool {
        byte == self.dialect.separator || (byte == b'\t' && self.dialect.separator == b' ')
    }

    fn skip_padding(&mut self) {
        let is_padding =
            |&byte: &u8| byte == b' ' || (byte == b'\t' && self.dialect.separator != b'\t');
        self.rest = &self.rest[self.rest.bytes().take_while(is_padding).count()..];
    }

    fn plain_cell(&mut self) -> Cow<'a, str> {
        let bytes = self.rest.as_bytes();
        let is_end = |i: usize| match bytes[i] {
            b'\n' => true,
            byte if self.is_separator(byte) || byte == self.dialect.row_end => true,
            b' ' => (self.rest[i + 1..].strip_prefix("# "))
                .is_some_and(|after| !numbers_a_name(&self.rest[..i], after)),
            _ => false,
        };
        let (cell, rest) = self
            .rest
            .split_at((0..bytes.len()).find(|&i| is_end(i)).unwrap_or(bytes.len()));
        self.rest = if rest.starts_with(" # ") {
            &rest[first_line(rest).0.len()..]
        } else {
            rest
        };
        if self.dialect.is_verbatim || cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return cell.into();
        }
        // A stray comma or semicolon, as in `1 2;`, is no part of a name.
        let cell = cell
            .trim()
            .trim_end_matches(|c| matches!(c, ',' | ';') && self.dialect.separator == b' ');
        let unquoted = cell
            .strip_prefix('\'')
            .and_then(|rest| rest.strip_suffix('\''));
        whole_number(cell).unwrap_or_else(|| normalise(unquoted.unwrap_or(cell)))
    }

    /// A cell in double quotes, in which a quote is doubled.
    fn quoted_cell(&mut self) -> Parsed<Cow<'a, str>> {
        let inner = &self.rest[1..];
        let mut length = 0;
        loop {
            length += inner[length..]
                .find('"')
                .ok_or_else(|| Fault::at(self.rest, "a quote is never closed"))?;
            if !inner[length + 1..].starts_with('"') {
                break;
            }
            length += 2;
        }
        self.row.has_quotes = true;
        self.rest = &inner[length + 1..];
        if self.dialect.separator != b' ' {
            self.skip_padding();
        }
        let cell = &inner[..length];
        Ok(if cell.contains('"') {
            cell.replace("\"\"", "\"").into()
        } else {
            cell.into()
        })
    }
}
