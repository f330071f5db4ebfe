//! The grid, the paths and their labels at one step.

use epg::Vertex;

use super::labels::Place;
use super::segments::corners;
use super::{GridFaults, GridFigure};
use crate::boxes::Boxes;
use crate::frame::Frame;
use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::role::Role;
use crate::scene::{Item, Scene, Shape, Style, Subject};
use crate::text::{Span, SpanStyle};

/// Lines are numbered only where there are at most this many.
const MOST_TICKS: usize = 60;

/// A board with more grid points than this shows its lines alone.
const MOST_DOTS: usize = 10_000;

impl GridFigure {
    /// The picture of a step. Its bounds are the same for every step.
    ///
    /// Time: linear in the size of the frame and the grid.
    pub fn scene(&self, frame: &Frame, faults: Option<&GridFaults>) -> Scene {
        let mut scene = Scene {
            bounds: self.bounds,
            focus: None,
            items: Vec::new(),
        };
        if self.spacing.is_empty() {
            return scene;
        }
        self.draw_grid(&mut scene.items);
        let mut moved = Boxes::default();
        let mut routes = Vec::with_capacity(self.paths.len());
        for (v, (path, drawn)) in self.paths.iter().zip(&frame.paths).enumerate() {
            let drawn = corners(drawn);
            let route = self.route(path, &drawn);
            if !route.is_empty() {
                let ended = [
                    drawn.first() == path.corners.first(),
                    drawn.last() == path.corners.last(),
                ];
                self.draw_path(v, &route, ended, &mut scene.items);
                // A label waits on the part that is drawn until the path reaches its place.
                let place = path.place.filter(|place| place.is_on(&route)).or_else(|| {
                    let place = self.place_label(v, &route, &moved, true)?;
                    place.reserve(&mut moved, v);
                    Some(place)
                });
                if let Some(place) = place {
                    self.draw_label(v, &place, &mut scene.items);
                }
            }
            routes.push(route);
        }
        self.mark_step(frame, &routes, &mut scene);
        if let Some(faults) = faults {
            self.mark_faults(faults, frame, &routes, &mut scene.items);
        }
        scene
    }

    fn draw_grid(&self, items: &mut Vec<Item>) {
        let (spacing, frame) = (&self.spacing, self.spacing.frame);
        let mut bands = Vec::new();
        for (axis, lines) in spacing.axes.iter().enumerate() {
            for (&line, &position) in lines.lines.iter().zip(&lines.positions) {
                let least = if self.board {
                    spacing.pen.cap + 1.0
                } else {
                    0.0
                };
                let half = spacing.half_band(axis, line).max(least);
                bands.push(match axis {
                    0 => Rect {
                        x: position - half,
                        width: 2.0 * half,
                        ..frame
                    },
                    _ => Rect {
                        y: position - half,
                        height: 2.0 * half,
                        ..frame
                    },
                });
            }
        }
        items.push(Item::new(
            Role::Band,
            [0, 0],
            Shape::Boxes(bands),
            Style::fill(Ink::Band),
        ));
        let (columns, rows) = (self.columns(), self.rows());
        if self.board && columns.len().saturating_mul(rows.len()) <= MOST_DOTS {
            let dots = columns
                .iter()
                .flat_map(|&x| rows.iter().map(move |&y| xy(x, y)));
            let style = Style::fill(Ink::Muted).faded(0.6);
            items.push(Item::new(
                Role::GridPoints,
                [0, 0],
                Shape::Dots(dots.collect(), 2.2),
                style,
            ));
        } else if spacing.pen.flat {
            // The band is too wide to show its grid points by its outline alone.
            let rules = columns
                .iter()
                .map(|&x| [xy(x, frame.y), xy(x, frame.high().y)]);
            items.push(Item::new(
                Role::GridPoints,
                [0, 0],
                Shape::Lines(rules.collect()),
                Style::stroke(Ink::Faint, 1.0),
            ));
        }
        items.extend(self.ticks());
    }

    /// The numbers of a board's lines, and of the columns under intervals.
    pub(super) fn ticks(&self) -> Vec<Item> {
        let (pen, frame) = (self.spacing.pen, self.spacing.frame);
        let size = if self.board {
            12.0
        } else {
            0.75 * pen.type_size
        };
        let numbered = if self.board { 2 } else { usize::from(pen.flat) };
        let mut ticks: Vec<Item> = Vec::new();
        for (axis, lines) in self.spacing.axes.iter().enumerate().take(numbered) {
            if lines.lines.len() > MOST_TICKS {
                continue;
            }
            for (i, (line, &position)) in lines.lines.iter().zip(&lines.positions).enumerate() {
                let at = if axis == 0 {
                    xy(position, frame.high().y + 0.85 * size)
                } else {
                    xy(frame.x - 0.95 * size, position)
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

    pub(super) fn route_shape(&self, route: &[Xy]) -> Shape {
        Shape::Route(route.to_vec(), 1.15 * self.spacing.pen.pitch[0])
    }

    /// An end that will grow has no dot.
    fn draw_path(&self, v: Vertex, route: &[Xy], ended: [bool; 2], items: &mut Vec<Item>) {
        let (pen, ink) = (self.spacing.pen, Ink::Hue(self.paths[v].hue));
        let subject = Subject::Path { index: v };
        items.push(Item::of(
            subject,
            Role::Path,
            self.route_shape(route),
            Style::stroke(ink, pen.stroke),
        ));
        let ends = [
            route.first().filter(|_| ended[0]),
            route.last().filter(|_| ended[1]),
        ];
        if ended != [false; 2] {
            let dots = Shape::Dots(ends.into_iter().flatten().copied().collect(), pen.cap);
            items.push(Item::of(subject, Role::Caps, dots, Style::fill(ink)));
        }
    }

    pub(super) fn with_halo(&self, style: Style) -> Style {
        style.outlined(Ink::Paper, 0.25 * self.spacing.pen.type_size)
    }

    fn draw_label(&self, v: Vertex, place: &Place, items: &mut Vec<Item>) {
        let (pen, path) = (self.spacing.pen, &self.paths[v]);
        let (subject, ink) = (Subject::Path { index: v }, Ink::HueText(path.hue));
        let mut style = Style::fill(ink);
        if place.covers {
            style = self.with_halo(style);
        }
        let text = Shape::Text(place.rect.centre(), pen.type_size, path.label.clone());
        items.push(Item::of(subject, Role::PathLabel, text, style));
        if place.leader {
            let line = Shape::Lines(vec![place.leader_line()]);
            items.push(Item::of(
                subject,
                Role::Leader,
                line,
                Style::stroke(Ink::Hue(path.hue), 0.2 * pen.stroke + 0.7),
            ));
        }
    }
}
