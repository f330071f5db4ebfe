//! The labels of a whole figure: their final places, and where they wait on the way.

use epg::Vertex;
use epg::internal::sorting::sort_by_number;

use super::labels::{PLAIN, Place, Surroundings};
use super::strokes::Strokes;
use super::{GridFigure, length};
use crate::boxes::Boxes;
use crate::geometry::{Rect, Xy};

/// Among more paths than this, a label takes the first good place rather than the best.
const MANY_PATHS: usize = 150;

/// The least distance between two labels of one path.
const LEAST_REPEAT: f64 = 250.0;

/// The labels on the finished paths.
#[derive(Clone, Debug)]
pub(super) struct Labelling {
    places: Vec<Option<Place>>,
    /// Further places, so that a long path has a label wherever the camera is.
    pub repeats: Vec<Vec<Place>>,
    /// The figure's room, and any label that has had to leave it.
    pub bounds: Rect,
    strokes: Strokes,
    taken: Boxes,
}

impl Labelling {
    /// Short paths have the least choice, so they choose first.
    pub(super) fn new(figure: &GridFigure) -> Self {
        let routes = figure.routes();
        let mut all = Self {
            places: vec![None; routes.len()],
            repeats: vec![Vec::new(); routes.len()],
            bounds: figure.spacing.room,
            strokes: Strokes::new(&routes),
            taken: Boxes::default(),
        };
        for tick in figure.ticks() {
            all.taken.insert(tick.bounds(), usize::MAX);
        }
        let mut by_length: Vec<_> = routes.iter().map(|route| length(route)).zip(0..).collect();
        sort_by_number(&mut by_length, |one| one.0);
        for (_, v) in by_length {
            all.places[v] = all.search(figure, v, &routes[v], [&all.taken, &Boxes::default()]);
            if let Some(place) = all.places[v] {
                place.reserve(&mut all.taken, v);
                all.bounds = all.bounds.union(place.rect);
            }
        }
        let [width, height] = figure.panel;
        let is_seen_in_parts = all.bounds.width > 1.2 * width || all.bounds.height > 1.2 * height;
        if is_seen_in_parts && !figure.board && routes.len() <= MANY_PATHS {
            for (v, route) in routes.iter().enumerate() {
                all.repeat(
                    figure,
                    v,
                    route,
                    (0.7 * width.max(height)).max(LEAST_REPEAT),
                );
            }
        }
        all
    }

    /// A label waits on the part that is drawn until the path reaches its place. In a crowd, it
    /// borrows the place of one that is still to come.
    pub(super) fn places_on(&self, figure: &GridFigure, routes: &[Vec<Xy>]) -> Vec<Option<Place>> {
        let reached = |v: Vertex, place: &Place| place.is_on(&routes[v]);
        let settled = |v: Vertex| self.places[v].filter(|place| reached(v, place));
        let mut places: Vec<_> = (0..routes.len()).map(settled).collect();
        let (mut moved, mut shown) = (Boxes::default(), None);
        let all_shown = || {
            let mut boxes = Boxes::default();
            for v in 0..routes.len() {
                let own = self.places[v].iter().chain(&self.repeats[v]);
                for place in own.filter(|place| reached(v, place)) {
                    place.reserve(&mut boxes, usize::MAX);
                }
            }
            boxes
        };
        for (v, route) in routes.iter().enumerate() {
            if places[v].is_some() || route.is_empty() {
                continue;
            }
            let clear_of = |taken: &Boxes| self.search(figure, v, route, [taken, &moved]);
            places[v] = clear_of(&self.taken)
                .filter(|place| self.bounds.holds(place.rect))
                .or_else(|| clear_of(shown.get_or_insert_with(all_shown)));
            places[v].inspect(|place| place.reserve(&mut moved, v));
        }
        places
    }

    /// Repeats a label along the route, about this far apart, where there is a plain place for it.
    fn repeat(&mut self, figure: &GridFigure, v: Vertex, route: &[Xy], apart: f64) {
        let mut last = self.places[v].map(|place| place.anchor);
        for ends in route.windows(2) {
            let pieces = (4.0 * length(ends) / apart).ceil();
            for i in 0..pieces as usize {
                let piece =
                    [0.0, 1.0].map(|end| ends[0].towards(ends[1], (i as f64 + end) / pieces));
                if last.is_some_and(|last| (piece[1] - last).length() < apart) {
                    continue;
                }
                let found = self.search(figure, v, &piece, [&self.taken, &Boxes::default()]);
                let is_plain = |place: &Place| {
                    !place.leader
                        && self.bounds.holds(place.rect)
                        && !self.taken.blocks(place.rect, usize::MAX - 1)
                        && self.strokes.avoid(place.rect)
                };
                if let Some(place) = found.filter(is_plain) {
                    place.reserve(&mut self.taken, usize::MAX);
                    self.repeats[v].push(place);
                    last = Some(place.anchor);
                }
            }
        }
    }

    fn search(
        &self,
        figure: &GridFigure,
        v: Vertex,
        route: &[Xy],
        taken: [&Boxes; 2],
    ) -> Option<Place> {
        let is_crowd = self.places.len() > MANY_PATHS;
        let around = Surroundings {
            pen: figure.spacing.pen,
            strokes: &self.strokes,
            taken,
            room: figure.spacing.room,
            enough: if is_crowd { PLAIN } else { 0.0 },
        };
        around.place(v, route, figure.paths[v].disc.size)
    }
}
