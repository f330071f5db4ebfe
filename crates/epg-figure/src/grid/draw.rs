//! The paths and their labels at one step.

use epg::internal::sorting::sort_by_number;
use epg::{Path, Point, Vertex};

use super::labels::Place;
use super::segments::corners;
use super::sleeves::{Bundles, FRESH, LIT, PLAIN};
use super::strokes::Strokes;
use super::{GridFaults, GridFigure};
use crate::frame::Frame;
use crate::geometry::Xy;
use crate::membership;
use crate::palette::Ink;
use crate::picture::{Item, Names, PathGrid, Picture, Shape, Style, Subject};
use crate::role::Role;

impl GridFigure {
    /// The picture of a step. Its bounds are the same for every step.
    ///
    /// Time: O(s log s) for s segments with few on each grid edge, and linear in the grid's lines.
    pub fn picture(&self, frame: &Frame, faults: Option<&GridFaults>) -> Picture {
        let labelling = self.labelling();
        let mut picture = Picture {
            bounds: labelling.bounds,
            ..Picture::default()
        };
        if self.spacing.is_empty() {
            return picture;
        }
        let place = |point: Point| [0, 1].map(|axis| self.spacing.axes[axis].index(point[axis]));
        let course = |path: &Path| corners(path).into_iter().map(place).collect();
        picture.grids.push(PathGrid {
            panel: 0,
            lattice: self.lattice(),
            courses: frame.paths.iter().map(course).collect(),
        });
        let items = &mut picture.items;
        self.draw_paper(items);
        let (bundles, routes) = self.bundles(frame, |_| true);
        let (strokes, fresh) = (
            Strokes::new(&routes),
            membership(routes.len(), &frame.changed),
        );
        items.extend(bundles.sleeves(PLAIN, None, 0));
        if let Some(&first) = frame.changed.first() {
            items.extend(bundles.sleeves(FRESH, Some(&fresh), first));
        }
        let hues: Vec<u8> = self.paths.iter().map(|path| path.disc.hue).collect();
        bundles.bridges(
            &strokes,
            Names {
                labels: &[],
                colours: &hues,
            },
            items,
        );

        let (places, mut shown) = (labelling.places_on(self, &routes), Vec::new());
        for (v, route) in routes
            .iter()
            .enumerate()
            .filter(|(_, route)| !route.is_empty())
        {
            items.push(self.path_item(v, route));
            if let Some(place) = places[v] {
                self.draw_label(v, &place, fresh[v], items);
                shown.push(place);
            }
            let repeats = labelling.repeats[v].iter().enumerate();
            for (copy, place) in repeats.filter(|(_, place)| place.is_on(route)) {
                self.paths[v].disc.repeat(copy, place.rect.centre(), items);
                shown.push(*place);
            }
        }
        self.draw_regions(frame, &strokes, &shown, items);
        if let Some(faults) = faults {
            self.mark_faults(faults, frame, &routes, items);
        }
        picture.focus = self.action(frame, &routes);
        picture
    }

    /// The finished paths and nothing else, which is all that can be seen from afar.
    pub fn sketch(&self) -> Picture {
        let routes = self.routes().into_iter().enumerate();
        let drawn = routes.filter(|(_, route)| !route.is_empty());
        Picture {
            bounds: self.spacing.room,
            items: drawn.map(|(v, route)| self.path_item(v, &route)).collect(),
            ..Picture::default()
        }
    }

    fn path_item(&self, index: Vertex, route: &[Xy]) -> Item {
        let style = Style::stroke(
            Ink::Hue(self.paths[index].disc.hue),
            self.spacing.pen.stroke,
        );
        Item::of(
            Subject::Path { index },
            Role::Path,
            self.route_shape(route),
            style,
        )
    }

    /// Lit sleeves round the grid edges that two of these vertices' paths share.
    pub fn shared(&self, frame: &Frame, vertices: &[Vertex]) -> Vec<Item> {
        let among = membership(self.paths.len(), vertices);
        let mut items = self.bundles(frame, |v| among[v]).0.sleeves(LIT, None, 0);
        sort_by_number(&mut items, |item| f64::from(item.role as u8));
        items
    }

    /// The vertices whose paths run together in the sleeve at a point; none if there is no sleeve.
    pub fn sharers(&self, frame: &Frame, at: [f64; 2]) -> Vec<Vertex> {
        self.bundles(frame, |_| true).0.sharers(at.into())
    }

    /// What is drawn of the `wanted` paths, and each one's points in the picture.
    fn bundles(
        &self,
        frame: &Frame,
        wanted: impl Fn(Vertex) -> bool,
    ) -> (Bundles<'_>, Vec<Vec<Xy>>) {
        let drawn = |(v, path): (Vertex, &Path)| match wanted(v) && !self.spacing.is_empty() {
            true => corners(path),
            false => Path::new(),
        };
        let drawn: Vec<Path> = frame
            .paths
            .iter()
            .take(self.paths.len())
            .enumerate()
            .map(drawn)
            .collect();
        let routes = self
            .paths
            .iter()
            .zip(&drawn)
            .map(|(path, drawn)| self.route(path, drawn));
        let routes: Vec<_> = routes.collect();
        (Bundles::new(&self.spacing, &drawn, &routes), routes)
    }

    pub(super) fn route_shape(&self, route: &[Xy]) -> Shape {
        Shape::Route(route.to_vec(), 0.85 * self.spacing.pen.lane)
    }

    fn draw_label(&self, v: Vertex, place: &Place, fresh: bool, items: &mut Vec<Item>) {
        let disc = &self.paths[v].disc;
        disc.draw(place.rect.centre(), fresh, items);
        if place.leader {
            let line = Shape::Lines(vec![[
                place.anchor,
                disc.rim(place.rect.centre(), place.anchor),
            ]]);
            let style = Style::stroke(Ink::Hue(disc.hue), 0.25 * self.spacing.pen.stroke + 0.8);
            items.push(Item::of(
                Subject::Path { index: v },
                Role::Leader,
                line,
                style,
            ));
        }
    }
}
