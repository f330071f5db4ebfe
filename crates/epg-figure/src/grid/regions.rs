//! The free regions, whom each waits for, and where a step's action is.

use epg::Point;
use epg::internal::constructions::Owner;

use super::GridFigure;
use super::labels::{Place, Surroundings};
use super::strokes::Strokes;
use crate::boxes::Boxes;
use crate::frame::Frame;
use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::picture::{Item, Shape, Style, Subject};
use crate::role::Role;
use crate::text::measure;

/// A note stands beside this much of its region.
const NOTED: f64 = 240.0;

impl GridFigure {
    /// A stretch of a grid line, wider than its bundle by `margin` on each side.
    pub(super) fn stretch(&self, [from, to]: [Point; 2], margin: f64) -> Rect {
        let (spacing, axis) = (&self.spacing, usize::from(from[0] == to[0]));
        let lanes = spacing.traffic.lanes(axis, from[1 - axis]).max(2);
        let half = spacing.pen.half_bundle(lanes) + margin;
        let reach = if axis == 0 {
            xy(0.0, half)
        } else {
            xy(half, 0.0)
        };
        let line = Rect::between(spacing.point(from), spacing.point(to));
        Rect::between(line.low() - reach, line.high() + reach)
    }

    /// The notes keep clear of the `strokes` and the `labels` that this step shows.
    pub(super) fn draw_regions(
        &self,
        frame: &Frame,
        strokes: &Strokes,
        labels: &[Place],
        items: &mut Vec<Item>,
    ) {
        let pen = self.spacing.pen;
        let (mut taken, nothing) = (Boxes::default(), Boxes::default());
        if !frame.notes.is_empty() {
            labels
                .iter()
                .for_each(|place| place.reserve(&mut taken, usize::MAX));
        }
        for (i, region) in frame.regions.iter().enumerate() {
            let (id, subject) = match region.owner {
                Owner::Vertex(index) => ([index, 0], Subject::Path { index }),
                Owner::Face(index) => ([index, 1], Subject::Face { index }),
            };
            let rect = self.stretch([region.from, region.to], 0.5 * pen.stroke);
            let patch = Shape::Patch(rect, pen.stroke.min(rect.width.min(rect.height) / 2.0));
            let width = pen.outline * if region.active { 1.3 } else { 0.7 };
            let note = frame.notes.get(i);
            let idle = note.is_some_and(|note| note.idle) && !region.active;
            let ink = if idle { Ink::Muted } else { Ink::Accent };
            let style = match idle {
                true => Style::stroke(ink, 0.6 * width).faded(0.7),
                false => Style::fill(Ink::Wash).outlined(ink, width),
            };
            let style = style.dashed(2.4, 3.0);
            items.push(Item::new(Role::Region, id, patch, style).about(subject));

            let Some(note) = note.map(|note| &note.text).filter(|text| !text.is_empty()) else {
                continue;
            };
            let around = Surroundings {
                pen,
                strokes,
                taken: [&taken, &nothing],
                room: self.labelling().bounds,
                enough: 0.0,
            };
            // The camera stays near the start of a long region.
            let start = rect.nearest(rect.low() + xy(NOTED, NOTED));
            let Some(place) = around.place_note(
                Rect::between(rect.low(), start),
                measure(note, self.note_size),
            ) else {
                continue;
            };
            place.reserve(&mut taken, usize::MAX);
            let text = Shape::Text(place.rect.centre(), self.note_size, note.clone());
            let style = Style::fill(ink).outlined(Ink::Paper, 0.3 * self.note_size);
            items.push(Item::new(Role::Note, id, text, style).about(subject));
            if place.leader {
                let line = Shape::Lines(vec![place.leader_line()]);
                let style = Style::stroke(ink, 0.7 * pen.outline);
                items.push(Item::new(Role::NoteLeader, id, line, style).about(subject));
            }
        }
    }

    /// The paths that the step has changed. A long one changes only near the region that is being
    /// built in, or else near its end.
    pub(super) fn action(&self, frame: &Frame, routes: &[Vec<Xy>]) -> Option<Rect> {
        let type_size = self.spacing.pen.type_size;
        let active = frame.regions.iter().find(|region| region.active);
        let active = active.map(|region| self.stretch([region.from, region.to], 0.0));
        let route_of = |v: &usize| routes.get(*v).filter(|route| !route.is_empty());
        let changed = || frame.changed.iter().filter_map(route_of);
        let action = match changed()
            .map(|route| Rect::around(route))
            .reduce(Rect::union)
        {
            Some(all) => {
                let newest = changed().next().map(|route| Rect::around(&route[..1]));
                let near = newest?.grown(22.0 * type_size);
                Rect::between(all.nearest(near.low()), all.nearest(near.high()))
            }
            None => {
                let subject = frame.focus.first().and_then(route_of);
                let spot = active.or(subject.map(|route| Rect::around(&route[..1])))?;
                let near = Rect::around(&[spot.low()]).grown(22.0 * type_size);
                Rect::between(spot.low(), spot.nearest(near.high()))
            }
        };
        Some(action.grown(2.0 * type_size))
    }
}
