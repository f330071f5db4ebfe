//! A vertex's disc away from the graph: beside its path, and in the contest for bends.

use epg::Vertex;

use crate::geometry::{Rect, Xy, xy};
use crate::grid::Pen;
use crate::palette::Ink;
use crate::picture::{Item, Names, Shape, Style, Subject};
use crate::role::Role;
use crate::text::{Span, SpanStyle, measure};

/// A label in its vertex's hue. A long one stretches the disc into a pill.
#[derive(Clone, Debug)]
pub(crate) struct Disc {
    vertex: Vertex,
    pub hue: u8,
    label: Vec<Span>,
    type_size: f64,
    pub size: Xy,
}

impl Disc {
    pub fn new(vertex: Vertex, names: Names, pen: &Pen) -> Self {
        let label = vec![Span::label(names.label(vertex), SpanStyle::Plain)];
        let (text, height) = (measure(&label, pen.type_size).x, 2.0 * pen.disc());
        let width = if text <= 0.9 * height {
            height
        } else {
            text + 0.4 * height
        };
        Self {
            vertex,
            hue: names.hue(vertex),
            label,
            type_size: pen.type_size,
            size: xy(width, height),
        }
    }

    /// Where a line from a point outside meets the disc that stands at `centre`.
    pub fn rim(&self, centre: Xy, from: Xy) -> Xy {
        let spine = Rect::centred(centre, xy(self.size.x - self.size.y, 0.0)).nearest(from);
        spine + (from - spine).unit() * (self.size.y / 2.0)
    }

    /// Draws one more copy, for a path that is longer than the view.
    pub fn repeat(&self, copy: usize, centre: Xy, items: &mut Vec<Item>) {
        let mut parts = Vec::new();
        self.draw(centre, false, &mut parts);
        for (part, role) in parts
            .into_iter()
            .zip([Role::RepeatedDisc, Role::RepeatedLabel])
        {
            items.push(Item {
                subject: part.subject,
                ..Item::new(role, [self.vertex, copy], part.shape, part.style)
            });
        }
    }

    /// Draws it; a `fresh` one gets a gold halo.
    pub fn draw(&self, centre: Xy, fresh: bool, items: &mut Vec<Item>) {
        let subject = Subject::Path { index: self.vertex };
        let shape = |grown: f64| {
            let rect = Rect::centred(centre, self.size).grown(grown);
            Shape::Patch(rect, rect.height / 2.0)
        };
        if fresh {
            items.push(Item::of(
                subject,
                Role::Focus,
                shape(0.3 * self.type_size),
                Style::fill(Ink::Glow),
            ));
        }
        items.push(Item::of(
            subject,
            Role::PathDisc,
            shape(0.0),
            Style::fill(Ink::Hue(self.hue)),
        ));
        let text = Shape::Text(centre, self.type_size, self.label.clone());
        items.push(Item::of(
            subject,
            Role::PathLabel,
            text,
            Style::fill(Ink::OnHue(self.hue)),
        ));
    }
}
