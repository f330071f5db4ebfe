//! The graph paper under the paths.

use super::GridFigure;
use crate::geometry::{Rect, xy};
use crate::palette::Ink;
use crate::picture::{Item, Shape, Style};
use crate::role::Role;
use crate::text::{Span, SpanStyle};

/// A board's lines are numbered only where there are at most this many.
const MOST_TICKS: usize = 60;

/// Paper with more grid points than this shows its lines alone.
const MOST_DOTS: usize = 2_500;

impl GridFigure {
    /// A figure's paper runs on into its margin. A board's stops where one can no longer draw.
    pub(super) fn draw_paper(&self, items: &mut Vec<Item>) {
        let (room, pen) = (self.spacing.room, self.spacing.pen);
        let sheet = room.grown(-pen.type_size * if self.board { 1.9 } else { 0.3 });
        let [columns, rows] =
            [(0, sheet.x, sheet.width), (1, sheet.y, sheet.height)].map(|(axis, from, length)| {
                let pitch = self.spacing.axes[axis].pitch;
                let [first, last] = [(from / pitch).ceil(), ((from + length) / pitch).floor()];
                (first as i64..=last as i64)
                    .map(|i| i as f64 * pitch)
                    .collect::<Vec<_>>()
            });
        let upright = columns.iter().map(|&x| Rect {
            x: x - 0.6,
            width: 1.2,
            ..sheet
        });
        let level = rows.iter().map(|&y| Rect {
            y: y - 0.6,
            height: 1.2,
            ..sheet
        });
        let lines = Shape::Boxes(upright.chain(level).collect(), 0.0);
        items.push(Item::new(
            Role::Paper,
            [0, 0],
            lines,
            Style::fill(Ink::Rule),
        ));
        if columns.len().saturating_mul(rows.len()) <= MOST_DOTS {
            let dots = columns
                .iter()
                .flat_map(|&x| rows.iter().map(move |&y| xy(x, y)));
            let dots = Shape::Dots(dots.collect(), if self.board { 2.6 } else { 1.9 });
            items.push(Item::new(
                Role::GridPoints,
                [0, 0],
                dots,
                Style::fill(Ink::Muted).faded(0.45),
            ));
        }
        items.extend(self.ticks());
    }

    /// The numbers of a board's lines.
    pub(super) fn ticks(&self) -> Vec<Item> {
        let (room, size) = (self.spacing.room, self.tick_size);
        let mut ticks: Vec<Item> = Vec::new();
        for (axis, lines) in self.spacing.axes.iter().enumerate() {
            if !self.board || lines.lines.len() > MOST_TICKS {
                continue;
            }
            for (i, (line, &position)) in lines.lines.iter().zip(&lines.positions).enumerate() {
                let at = match axis {
                    0 => xy(position, room.high().y - 0.7 * size),
                    _ => xy(room.x + 0.8 * size, position),
                };
                let text = Shape::Text(
                    at,
                    size,
                    vec![Span::new(&line.to_string(), SpanStyle::Plain)],
                );
                let tick = Item::new(Role::Tick, [axis, i], text, Style::fill(Ink::Muted));
                if ticks
                    .last()
                    .is_none_or(|last| !last.bounds().grown(2.0).overlaps(tick.bounds()))
                {
                    ticks.push(tick);
                }
            }
        }
        ticks
    }
}
