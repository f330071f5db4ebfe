//! The structure that a construction puts on the graph: directions, and fill edges.

use super::{Painter, RADIUS};
use crate::palette::Ink;
use crate::picture::{Shape, Style, Subject};
use crate::role::Role;

/// An arrowhead's length and half its width, at mark size 1.
const HEAD: [f64; 2] = [13.0, 5.5];

impl Painter<'_> {
    pub(super) fn draw_arrows(&mut self) {
        let Some(frame) = self.view.frame else {
            return;
        };
        for &edge in &frame.fill {
            let style = Style::stroke(Ink::Reduced, 3.2 * self.size).dashed(0.0, 2.2);
            self.add_edge(edge, Role::FillEdge, style);
        }
        for &[from, to] in &frame.arrows {
            let back = (self.at(from) - self.at(to)).unit();
            let tip = self.at(to) + back * ((RADIUS + 1.5) * self.size);
            let (foot, aside) = (
                tip + back * (HEAD[0] * self.size),
                back.normal() * (HEAD[1] * self.size),
            );
            let ends = [from.min(to), from.max(to)];
            let head = Shape::Polygon(vec![tip, foot + aside, foot - aside]);
            self.add(
                Subject::Edge { ends },
                Role::Arrow,
                head,
                Style::fill(Ink::Reduced),
            );
        }
    }
}
