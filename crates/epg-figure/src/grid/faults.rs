//! What is wrong with a student's paths, marked on the board.

use super::segments::corners;
use super::{GridFaults, GridFigure};
use crate::frame::Frame;
use crate::geometry::{Xy, xy};
use crate::palette::Ink;
use crate::picture::{Item, Shape, Style, Subject};
use crate::role::Role;

impl GridFigure {
    pub(super) fn mark_faults(
        &self,
        faults: &GridFaults,
        frame: &Frame,
        routes: &[Vec<Xy>],
        items: &mut Vec<Item>,
    ) {
        let pen = self.spacing.pen;
        let outline = Style::stroke(Ink::Fault, 0.2 * pen.stroke + 1.2);
        for extra in &faults.extra {
            let (subject, shape) = (
                Subject::Edge { ends: extra.edge },
                Shape::Patch(self.stretch(extra.at, 1.5), pen.reach()),
            );
            items.push(Item::of(
                subject,
                Role::FaultPatch,
                shape.clone(),
                Style::fill(Ink::Fault).faded(0.22),
            ));
            items.push(Item::of(subject, Role::FaultOutline, shape, outline));
        }
        for &(v, bend) in &faults.surplus_bends {
            let Some((route, path)) = routes.get(v).zip(frame.paths.get(v)) else {
                continue;
            };
            if let Some(i) = corners(path).iter().position(|&corner| corner == bend) {
                let ring = Shape::Circle(route[i], pen.reach() + 4.0);
                items.push(
                    Item::new(Role::FaultRing, [v, i], ring, outline)
                        .about(Subject::Path { index: v }),
                );
            }
        }
        for &v in &faults.descending {
            if let Some(route) = routes.get(v).filter(|route| !route.is_empty()) {
                let style = Style::stroke(Ink::Fault, 2.0 * pen.reach() + 2.0).faded(0.25);
                items.push(Item::of(
                    Subject::Path { index: v },
                    Role::Descent,
                    self.route_shape(route),
                    style,
                ));
                items.extend(descent(route, 3.0 * pen.reach()).map(|arrow| {
                    let style = Style::stroke(Ink::Fault, 0.45 * pen.stroke);
                    Item::of(Subject::Path { index: v }, Role::DescentArrow, arrow, style)
                }));
            }
        }
    }
}

/// An arrow that points right and down across the first bend at which a route does so.
fn descent(route: &[Xy], clear: f64) -> Option<Shape> {
    let inwards = |bend: &[Xy]| (bend[0] - bend[1]).unit() + (bend[2] - bend[1]).unit();
    let mut bends = route.windows(3).map(|bend| (bend[1], inwards(bend)));
    let (corner, inwards) = bends.find(|(_, inwards)| inwards.x * inwards.y < 0.0)?;
    let (middle, half) = (corner + inwards * (1.5 * clear), xy(0.6, 0.6) * clear);
    let (tip, barb) = (middle + half, 0.5 * clear);
    let lines = [middle - half, tip - xy(barb, 0.0), tip - xy(0.0, barb)];
    Some(Shape::Lines(lines.map(|from| [from, tip]).into()))
}
