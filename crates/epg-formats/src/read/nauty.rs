//! graph6, sparse6 and digraph6: a graph a line, six bits a character.

use super::builder::Builder;
use super::words::content_lines;
use crate::Format;
use crate::error::{Fault, Parsed, excerpt};

/// One line, with its order decoded.
struct Line<'a> {
    format: Format,
    order: usize,
    bits: &'a [u8],
}

pub(super) fn read(text: &str, builder: &mut Builder) -> Parsed<Format> {
    let lines = content_lines(text)
        .map(without_header)
        .filter(|line| !line.is_empty());
    // A few bytes can declare a huge graph, so everything is counted before anything is built.
    let (mut vertices, mut edges) = (0_usize, 0);
    let mut format = None;
    for line in lines.clone() {
        let line = Line::parse(line)?;
        format.get_or_insert(line.format);
        vertices = vertices.saturating_add(line.order.max(1));
        builder.expect(vertices, 0)?;
        line.visit_edges(|_, _| {
            edges += 1;
            builder.expect(0, edges)
        })?;
    }
    for line in lines.clone() {
        let line = Line::parse(line)?;
        builder.dropped.directions |= line.format == Format::Digraph6;
        builder.add_numbered(0, line.order)?;
        line.visit_edges(|u, v| builder.edge(u, v))?;
        builder.end_graph()?;
    }
    if lines
        .clone()
        .all(|line| line.len() < 12 && line.bytes().all(|byte| byte.is_ascii_alphabetic()))
    {
        builder.note(
            "This was read as graph6. To name a vertex so, put it in quotes.",
            "",
        );
    }
    format.ok_or_else(|| Fault::new("there is no graph after the header"))
}

/// Whether `line` is exactly what a writer of one of these formats would write.
pub(super) fn is_graph6(line: &str) -> bool {
    Line::parse(line).is_ok_and(|line| {
        let padding = (6 - line.matrix_bits() % 6) % 6;
        line.bits
            .last()
            .is_none_or(|last| (last - 63).trailing_zeros() >= padding as u32)
    })
}

/// Whether `line` has the characters of these formats, among them some that names rarely have.
pub(super) fn resembles_graph6(line: &str) -> bool {
    let body = line.trim_start_matches([':', '&']);
    body.bytes().all(is_sextet)
        && body.contains(['?', '@', '`', '~', '^'])
        && !body.starts_with(['[', '{'])
}

pub(super) fn without_header(line: &str) -> &str {
    let headers = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];
    headers
        .iter()
        .find_map(|header| line.strip_prefix(header))
        .unwrap_or(line)
        .trim_start()
}

pub(super) fn is_sextet(byte: u8) -> bool {
    (63..=126).contains(&byte)
}

impl<'a> Line<'a> {
    fn parse(text: &'a str) -> Parsed<Self> {
        let (format, body) = match text.as_bytes() {
            [b':', body @ ..] => (Format::Sparse6, body),
            [b'&', body @ ..] => (Format::Digraph6, body),
            [b';', ..] => return Err(Fault::at(text, "incremental sparse6 is not supported")),
            body => (Format::Graph6, body),
        };
        let fault = |cause: &str| {
            Fault::at(
                text,
                format!("{} is not {}: {cause}", excerpt(text), format.id()),
            )
        };
        if !body.iter().copied().all(is_sextet) {
            return Err(fault("only the characters from ? to ~ may occur"));
        }
        let split = match body {
            [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
            [b'~', rest @ ..] => rest.split_at_checked(3),
            _ => body.split_at_checked(1),
        };
        let (digits, bits) = split.ok_or_else(|| fault("it is cut short"))?;
        let order = digits
            .iter()
            .fold(0_u64, |order, digit| order << 6 | u64::from(digit - 63));
        let line = Self {
            format,
            order: order.min(u32::MAX.into()) as usize,
            bits,
        };
        let needed = line.matrix_bits().div_ceil(6);
        if format != Format::Sparse6 && needed != bits.len() as u64 {
            crate::limits::check_vertices(line.order)?;
            let found = bits.len();
            return Err(fault(&format!(
                "{order} vertices need {needed} characters of edges, not {found}"
            )));
        }
        Ok(line)
    }

    fn matrix_bits(&self) -> u64 {
        let order = self.order as u64;
        match self.format {
            Format::Graph6 => order * order.saturating_sub(1) / 2,
            Format::Digraph6 => order * order,
            _ => 0,
        }
    }

    fn visit_edges(&self, mut visit: impl FnMut(usize, usize) -> Parsed) -> Parsed {
        if self.format == Format::Sparse6 {
            return self.visit_sparse(visit);
        }
        let is_square = self.format == Format::Digraph6;
        let (mut row, mut row_start) = (0, 0);
        for (index, &byte) in self
            .bits
            .iter()
            .enumerate()
            .filter(|&(_, &byte)| byte != 63)
        {
            for offset in (0..6).filter(|offset| (byte - 63) & (32 >> offset) != 0) {
                let position = 6 * index + offset;
                let row_length = |row| if is_square { self.order } else { row };
                while position >= row_start + row_length(row) {
                    row_start += row_length(row);
                    row += 1;
                }
                if row < self.order {
                    visit(position - row_start, row)?;
                }
            }
        }
        Ok(())
    }

    fn visit_sparse(&self, mut visit: impl FnMut(usize, usize) -> Parsed) -> Parsed {
        let width = usize::BITS - self.order.saturating_sub(1).leading_zeros();
        let (mut buffer, mut filled, mut current) = (0_u64, 0, 0);
        for &byte in self.bits {
            buffer = buffer << 6 | u64::from(byte - 63);
            filled += 6;
            while filled > width {
                filled -= width + 1;
                current += (buffer >> (filled + width) & 1) as usize;
                let other = (buffer >> filled & ((1 << width) - 1)) as usize;
                if current.max(other) >= self.order {
                    return Ok(());
                } else if other > current {
                    current = other;
                } else {
                    visit(other, current)?;
                }
            }
        }
        Ok(())
    }
}
