//! The faces, the almost-dual and the reduced graph, with the assignment on its triangles.

use epg::internal::constructions::assignment::Assignment;
use epg::{AlmostDual, Reduced, Vertex};

use super::{Painter, Tone};
use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::picture::{Item, Shape, Style, Subject};
use crate::role::Role;
use crate::text::{Span, SpanStyle, measure};

const MOST_SHADED: usize = 100;

impl Painter<'_> {
    pub(super) fn draw_layers(&mut self, reduced: Option<&Reduced>) {
        let view = self.view;
        let Some(dual) = view.structure.almost_dual() else {
            return;
        };
        let focus_face = view.frame.and_then(|frame| frame.focus_face);
        // In a large graph the shade would cost more to paint than all the rest.
        let shaded = dual.faces.len() <= MOST_SHADED;
        for (index, face) in dual.faces.iter().enumerate() {
            let lit = focus_face == Some(index);
            if lit {
                self.widen_focus(face);
            }
            let whole = view.layers.graph && face.iter().all(|&v| self.tones[v] == Tone::Full);
            let style = match lit {
                true => Style::fill(Ink::Glow).faded(0.75),
                false => Style::fill(Ink::Band).faded(if whole && shaded { 1.0 } else { 0.0 }),
            };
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
        // Once the assignment is made, it shows only where it is being used or has been asked for.
        if let Some(frame) = view.frame {
            let in_use = |face| view.layers.graph && focus_face == Some(face);
            for assignment in frame
                .assigned
                .iter()
                .filter(|one| reduced.is_some() || view.highlight.is_some() || in_use(one.face))
            {
                if let Some(face) = dual.faces.get(assignment.face) {
                    self.draw_assignment(assignment, self.centre(face), frame.on_reduced);
                }
            }
        }
    }

    fn centre(&self, face: &[Vertex]) -> Xy {
        Xy::mean(face.iter().map(|&v| self.at(v)))
    }

    /// Small squares, which are no vertices of the graph.
    fn draw_almost_dual(&mut self, dual: &AlmostDual) {
        let centres: Vec<Xy> = dual.faces.iter().map(|face| self.centre(face)).collect();
        let alone = !self.view.layers.graph;
        let side = if alone { 14.0 } else { 8.0 } * self.size;
        let stroke = Style::stroke(Ink::Dual, if alone { 2.4 } else { 1.6 } * self.size);
        for &faces in &dual.edges {
            let line = Shape::Lines(vec![faces.map(|face| centres[face])]);
            self.picture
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

    /// Ties from the middle of the triangle to its two vertices, in their hues, and a tag for its level.
    fn draw_assignment(&mut self, assignment: &Assignment, centre: Xy, tagged: bool) {
        let (index, size) = (assignment.face, self.size);
        let subject = Subject::Face { index };
        for v in assignment.vertices {
            let tie = Shape::Lines(vec![[centre, self.at(v)]]);
            let style = Style::stroke(Ink::Hue(self.view.names.hue(v)), 5.0 * size);
            self.picture
                .items
                .push(Item::new(Role::Assignment, [index, v], tie, style).about(subject));
        }
        if !tagged {
            return;
        }
        let level = vec![Span::new(
            &format!("L{}", assignment.level),
            SpanStyle::Plain,
        )];
        let type_size = 18.0 * size;
        let tag = Rect::centred(centre, measure(&level, type_size) * 0.96);
        self.add(
            subject,
            Role::Level,
            Shape::Patch(tag, 2.0 * size),
            Style::fill(Ink::Paper).faded(0.9),
        );
        self.add(
            subject,
            Role::LevelText,
            Shape::Text(centre, type_size, level),
            Style::fill(Ink::Reduced),
        );
    }
}
