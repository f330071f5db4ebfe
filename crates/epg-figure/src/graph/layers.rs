//! The faces, the almost-dual and the reduced graph, with the assignment on its triangles.

use epg::internal::constructions::assignment::Assignment;
use epg::{AlmostDual, Reduced, Vertex};

use super::{Painter, RADIUS};
use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::role::Role;
use crate::scene::{Item, Shape, Style, Subject};
use crate::text::{Span, SpanStyle};

impl Painter<'_> {
    pub(super) fn draw_layers(&mut self, reduced: Option<&Reduced>) {
        let view = self.view;
        let Some(dual) = view.structure.almost_dual() else {
            return;
        };
        let focus_face = view.frame.and_then(|frame| frame.focus_face);
        for (index, face) in dual.faces.iter().enumerate() {
            let lit = focus_face == Some(index);
            if lit {
                self.widen_focus(face);
            }
            let style = Style::fill(Ink::Glow).faded(if lit { 0.55 } else { 0.0 });
            self.add(
                Subject::Face { index },
                Role::Face,
                self.polygon(face),
                style,
            );
        }
        if let Some(reduced) = reduced {
            for index in view
                .structure
                .sun_centres()
                .into_iter()
                .filter(|&index| focus_face != Some(index))
            {
                let style = Style::fill(Ink::Reduced).faded(0.16);
                self.add(
                    Subject::Face { index },
                    Role::ReducedFace,
                    self.polygon(&dual.faces[index]),
                    style,
                );
            }
            for &edge in &reduced.edges {
                self.add_edge(
                    edge,
                    Role::ReducedEdge,
                    Style::stroke(Ink::Reduced, 4.0 * self.size),
                );
            }
        }
        if view.layers.almost_dual {
            self.draw_almost_dual(&dual);
        }
        if view.highlight.is_none() && (view.layers.graph || reduced.is_some()) {
            for assignment in view.frame.map_or(&[][..], |frame| &frame.assigned) {
                if let Some(face) = dual.faces.get(assignment.face) {
                    self.draw_assignment(assignment, self.centre(face));
                }
            }
        }
    }

    fn centre(&self, face: &[Vertex]) -> Xy {
        Xy::mean(face.iter().map(|&v| self.at(v)))
    }

    /// Squares and dashes, as in the paper.
    fn draw_almost_dual(&mut self, dual: &AlmostDual) {
        let centres: Vec<Xy> = dual.faces.iter().map(|face| self.centre(face)).collect();
        let alone = !self.view.layers.graph;
        let side = if alone { 14.0 } else { 10.0 } * self.size;
        let stroke = Style::stroke(Ink::Dual, 2.0 * self.size);
        let stroke = if alone {
            stroke
        } else {
            stroke.dashed(1.4, 2.4)
        };
        for &faces in &dual.edges {
            let line = Shape::Lines(vec![faces.map(|face| centres[face])]);
            self.scene
                .items
                .push(Item::new(Role::DualEdge, faces, line, stroke));
        }
        for (index, &centre) in centres.iter().enumerate() {
            let square = Shape::Patch(Rect::centred(centre, xy(side, side)), 1.5 * self.size);
            self.add(
                Subject::Face { index },
                Role::DualVertex,
                square,
                Style::fill(Ink::Dual),
            );
        }
    }

    /// The level in the middle of the triangle, tied to its two vertices in their hues.
    fn draw_assignment(&mut self, assignment: &Assignment, centre: Xy) {
        let (index, size) = (assignment.face, self.size);
        let subject = Subject::Face { index };
        for v in assignment.vertices {
            let tie = Shape::Lines(vec![[centre, self.at(v)]]);
            let style = Style::stroke(Ink::Hue(self.view.names.hue(v)), 5.0 * size);
            self.scene
                .items
                .push(Item::new(Role::Assignment, [index, v], tie, style).about(subject));
        }
        let disc = Style::fill(Ink::Paper).outlined(Ink::Reduced, 1.6 * size);
        self.add(
            subject,
            Role::Level,
            Shape::Circle(centre, 0.64 * RADIUS * size),
            disc,
        );
        let level = vec![Span::new(&assignment.level.to_string(), SpanStyle::Plain)];
        let type_size = (24.0 / level[0].text.len() as f64).min(13.0) * size;
        self.add(
            subject,
            Role::LevelText,
            Shape::Text(centre, type_size, level),
            Style::fill(Ink::Reduced),
        );
    }
}
