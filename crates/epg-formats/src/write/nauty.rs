//! graph6 and sparse6, which hold neither labels nor positions.

use epg::Graph;

use crate::{MAX_INPUT_BYTES, WriteError};

/// Packs bits six to a printable character.
#[derive(Default)]
struct Bits {
    text: String,
    pending: u8,
    count: u32,
}

impl Bits {
    /// Appends the lowest `width` bits of `value`, highest first.
    fn push(&mut self, value: usize, width: u32) {
        for shift in (0..width).rev() {
            self.pending = self.pending << 1 | (value as u64 >> shift & 1) as u8;
            self.count += 1;
            if self.count == 6 {
                self.text.push(char::from(self.pending + 63));
                (self.pending, self.count) = (0, 0);
            }
        }
    }

    fn push_order(&mut self, order: usize) {
        let (marks, width) = match order {
            0..=62 => ("", 6),
            63..=258_047 => ("~", 18),
            _ => ("~~", 36),
        };
        self.text.push_str(marks);
        self.push(order, width);
    }

    /// How many bits would fill the last character.
    fn gap(&self) -> u32 {
        (6 - self.count) % 6
    }
}

pub(super) fn graph6(graph: &Graph) -> Result<String, WriteError> {
    let order = graph.order() as u64;
    if order * order / 12 > MAX_INPUT_BYTES as u64 {
        return Err(
            format!("graph6 of {order} vertices would be larger than 64 MB; use sparse6").into(),
        );
    }
    let mut bits = Bits::default();
    bits.push_order(graph.order());
    for v in graph.vertices() {
        let mut neighbours = graph.neighbours(v).iter().peekable();
        for u in 0..v {
            bits.push(usize::from(neighbours.next_if_eq(&&u).is_some()), 1);
        }
    }
    bits.push(0, bits.gap());
    Ok(bits.text + "\n")
}

pub(super) fn sparse6(graph: &Graph) -> String {
    let order = graph.order();
    let width = usize::BITS - order.saturating_sub(1).leading_zeros();
    let mut bits = Bits {
        text: ":".into(),
        ..Bits::default()
    };
    bits.push_order(order);
    let mut current = 0;
    for v in graph.vertices() {
        for &u in graph.neighbours(v).iter().take_while(|&&u| u < v) {
            bits.push(usize::from(v > current), 1);
            if v > current + 1 {
                bits.push(v, width);
                bits.push(0, 1);
            }
            bits.push(u, width);
            current = v;
        }
    }
    // Padding with ones alone would here spell a loop at the last vertex.
    if order == 1 << width && current + 2 == order && bits.gap() > width {
        bits.push(0, 1);
    }
    bits.push(usize::MAX, bits.gap());
    bits.text + "\n"
}
