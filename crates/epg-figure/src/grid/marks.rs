//! What is marked behind and around the paths: regions, the step's action, shared edges and faults.

use epg::internal::constructions::Owner;
use epg::{Path, Point, Vertex};

use super::segments::{by_line, corners, segments};
use super::{GridFaults, GridFigure};
use crate::frame::Frame;
use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::role::Role;
use crate::scene::{Item, Scene, Shape, Style, Subject, bounds_of};

impl GridFigure {
    /// A glow on the grid edges that two of these vertices' paths share.
    ///
    /// Time: O(s log s) for their s segments.
    pub fn shared(&self, frame: &Frame, vertices: &[Vertex]) -> Vec<Item> {
        if self.spacing.is_empty() {
            return Vec::new();
        }
        let drawn = vertices.iter().filter_map(|&v| frame.paths.get(v));
        let paths: Vec<Path> = drawn.map(|path| corners(path)).collect();
        let segments = segments(&paths);
        let mut stretches: Vec<[Point; 2]> = Vec::new();
        for line in by_line(&segments).chunk_by(|&a, &b| segments[a].same_line(&segments[b])) {
            let (mut covered, mut lit) = (i32::MIN, None);
            for segment in line.iter().map(|&i| &segments[i]) {
                let [from, to] = [segment.span[0], segment.span[1].min(covered)];
                covered = covered.max(segment.span[1]);
                if from >= to || lit >= Some(to) {
                    continue;
                }
                match stretches.last_mut().filter(|_| lit > Some(from)) {
                    Some(stretch) => stretch[1] = segment.point(to),
                    None => stretches.push([from, to].map(|position| segment.point(position))),
                }
                lit = Some(to);
            }
        }
        let glow = |(i, &at)| {
            Item::new(
                Role::Shared,
                [i, 0],
                self.patch(at, 4.0),
                Style::fill(Ink::Glow).faded(0.8),
            )
        };
        stretches.iter().enumerate().map(glow).collect()
    }

    /// A rounded patch over a stretch of a grid line, wider than its band by `margin` on each side.
    fn patch(&self, [from, to]: [Point; 2], margin: f64) -> Shape {
        let across = usize::from(from[1] == to[1]);
        let half = self
            .spacing
            .half_band(across, from[across])
            .max(self.spacing.pen.cap)
            + margin;
        let reach = if across == 0 {
            xy(half, 0.0)
        } else {
            xy(0.0, half)
        };
        let line = Rect::between(self.spacing.point(from), self.spacing.point(to));
        let radius = (1.6 * self.spacing.pen.cap).min(line.width.max(line.height) / 2.0);
        Shape::Patch(
            Rect::between(line.low() - reach, line.high() + reach),
            radius,
        )
    }

    fn glow(&self, v: Vertex, route: &[Xy], role: Role, ink: Ink, opacity: f64) -> Item {
        let pen = self.spacing.pen;
        let style = Style::stroke(ink, 2.0 * pen.cap + 1.4 * pen.stroke).faded(opacity);
        Item::of(
            Subject::Path { index: v },
            role,
            self.route_shape(route),
            style,
        )
    }

    /// Gives a halo to the labels that an outline would strike through.
    fn lift_labels(&self, outline: Rect, items: &mut [Item]) {
        for label in items.iter_mut().filter(|item| item.role == Role::PathLabel) {
            let rect = label.bounds();
            if rect.overlaps(outline) && !outline.holds(rect) {
                label.style = self.with_halo(label.style);
            }
        }
    }

    /// The free regions, and a glow under the paths that the step has changed.
    pub(super) fn mark_step(&self, frame: &Frame, routes: &[Vec<Xy>], scene: &mut Scene) {
        let pen = self.spacing.pen;
        let mut active = None;
        let mut owned: Vec<usize> = Vec::new();
        for region in &frame.regions {
            let (slot, subject, ink) = match region.owner {
                Owner::Vertex(index) => (
                    2 * index,
                    Subject::Path { index },
                    self.paths
                        .get(index)
                        .map_or(Ink::Muted, |path| Ink::Hue(path.hue)),
                ),
                Owner::Face(index) => (2 * index + 1, Subject::Face { index }, Ink::Muted),
            };
            owned.resize(owned.len().max(slot + 1), 0);
            owned[slot] += 1;
            let id = [slot, owned[slot]];
            let shape = self.patch([region.from, region.to], 0.9 * pen.stroke);
            if region.active {
                let outline = Style::stroke(ink, 0.3 * pen.stroke).dashed(2.5, 3.0);
                let item =
                    Item::new(Role::RegionOutline, id, shape.clone(), outline).about(subject);
                active = Some(item.bounds());
                self.lift_labels(item.bounds(), &mut scene.items);
                scene.items.push(item);
            }
            scene.items.push(
                Item::new(Role::Region, id, shape, Style::fill(ink).faded(0.17)).about(subject),
            );
        }
        let first_glow = scene.items.len();
        let lit = crate::membership(routes.len(), &frame.changed);
        for (v, route) in routes
            .iter()
            .enumerate()
            .filter(|(v, route)| lit[*v] && !route.is_empty())
        {
            scene
                .items
                .push(self.glow(v, route, Role::Glow, Ink::Glow, 0.6));
        }
        // A long path changes only near the region that is being built in, or else near its end.
        let tips = frame.changed.iter().filter_map(|&v| routes.get(v)?.last());
        let tips = tips.map(|&tip| Rect::around(&[tip])).reduce(Rect::union);
        let changed = bounds_of(&scene.items[first_glow..]).zip(active.or(tips));
        let action = changed.map(|(all, spot)| {
            let near = spot.grown(14.0 * pen.type_size);
            Rect::between(all.nearest(near.low()), all.nearest(near.high()))
        });
        scene.focus = action.or(active).map(|rect| rect.grown(pen.type_size));
    }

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
                self.patch(extra.at, 3.0),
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
                let ring = Shape::Circle(route[i], 2.2 * pen.cap);
                items.push(
                    Item::new(Role::FaultRing, [v, i], ring, outline)
                        .about(Subject::Path { index: v }),
                );
            }
        }
        for &v in &faults.descending {
            if let Some(route) = routes.get(v).filter(|route| !route.is_empty()) {
                items.push(self.glow(v, route, Role::Descent, Ink::Fault, 0.25));
            }
        }
    }
}
