//! A large picture as a flat list of numbers for a canvas, with only what can be seen in it.

use crate::element::baseline_drop;
use crate::geometry::{Rect, Xy, larger};
use crate::{Ink, Item, Picture, Role, Shape, Subject};

/// Text of a smaller type size, in pixels, cannot be read.
const SMALLEST_TEXT: f64 = 6.0;

/// Rings, caps and the like are left out once they are smaller than this many pixels.
const SMALLEST_DETAIL: f64 = 2.5;

/// The kinds of mark. `www/stage/marks.ts` has the same list.
enum Kind {
    Discs,
    Rects,
    Lines,
    Route,
    Polygon,
    Text,
}

/// The part of a picture inside `window`, magnified by `zoom`, in paint order and in pixels.
///
/// A mark is twelve numbers and then its data: kind, length of the data, fill, stroke (palette
/// indices, or -1), width, dash, gap, opacity, size (a radius or a type size), and its subject as
/// a kind and two indices. The second index of a path is 1 if this step has drawn on it. The data
/// are coordinates; a text's are followed by each span's style, length and code points.
///
/// Vertices, edges and paths keep a least size, so that a graph seen from afar does not fade away.
pub fn marks(picture: &Picture, window: Rect, zoom: f64) -> Vec<f32> {
    let fresh: Vec<_> = picture
        .items
        .iter()
        .filter(|item| item.role == Role::Focus)
        .filter_map(|item| item.subject)
        .collect();
    // Long labels are set smaller, but all come and go together, so that no vertex looks nameless.
    let is_label = |item: &Item| item.role == Role::Label;
    let labels_show =
        (picture.items.iter()).any(|item| is_label(item) && is_noticeable(item, zoom));
    let mut layers = [const { Vec::new() }; 16];
    for item in &picture.items {
        let shows = is_label(item) && labels_show || is_noticeable(item, zoom);
        if shows && item.bounds().overlaps(window) {
            let out = &mut layers[usize::from(item.layer % 16)];
            Writer { out, window, zoom }.write(item, &fresh);
        }
    }
    layers.concat()
}

fn is_noticeable(item: &Item, zoom: f64) -> bool {
    match (&item.shape, item.role) {
        _ if item.style.opacity == 0.0 => false,
        (_, Role::Vertex | Role::Focus) => true,
        (Shape::Patch(_, radius), Role::PathDisc | Role::RepeatedDisc) => {
            radius * zoom >= SMALLEST_TEXT * 0.84
        }
        (_, Role::Region | Role::NoteLeader) => item.style.width * zoom >= 0.3,
        (Shape::Boxes(_, radius), _) if *radius > 0.0 => radius * zoom >= 1.5,
        (Shape::Text(_, size, _), _) => size * zoom >= SMALLEST_TEXT,
        (Shape::Circle(_, radius) | Shape::Dots(_, radius), _) => radius * zoom >= SMALLEST_DETAIL,
        (_, Role::Leader | Role::Tickmark) => item.style.width * zoom >= 0.95,
        _ => true,
    }
}

struct Writer<'a> {
    out: &'a mut Vec<f32>,
    window: Rect,
    zoom: f64,
}

impl Writer<'_> {
    fn write(&mut self, item: &Item, fresh: &[Subject]) {
        let (start, zoom, style) = (self.out.len(), self.zoom, &item.style);
        self.out.extend([0.0; 12]);
        let (kind, size) = self.shape(&item.shape);
        let (least_width, least_size) = match item.role {
            Role::Path => (1.4, 0.0),
            Role::Vertex => (0.0, 1.6),
            Role::Focus => (0.0, 6.0),
            _ => (0.5, 0.0),
        };
        let [subject, a, b] = match item.subject {
            None => [0; 3],
            Some(Subject::Vertex { index }) => [1, index, 0],
            Some(path @ Subject::Path { index }) => [1, index, fresh.contains(&path).into()],
            Some(Subject::Edge { ends: [u, v] }) => [2, u, v],
            Some(Subject::Face { index }) => [3, index, 0],
        };
        let ink = |ink: Option<Ink>| ink.map_or(-1.0, |ink| ink.index() as f64);
        let [dash, gap] = style
            .dash
            .filter(|dash| dash[1] * zoom >= 1.5)
            .unwrap_or_default();
        let head = [
            f64::from(kind as u8),
            (self.out.len() - start - 12) as f64,
            ink(style.fill),
            ink(style.stroke),
            larger(style.width * zoom, least_width),
            dash * zoom,
            gap * zoom,
            style.opacity,
            larger(size * zoom, least_size),
            subject as f64,
            a as f64,
            b as f64,
        ];
        self.out[start..start + 12].copy_from_slice(&head.map(|value| value as f32));
    }

    fn shape(&mut self, shape: &Shape) -> (Kind, f64) {
        let (kind, points, size) = match shape {
            Shape::Circle(centre, radius) => (Kind::Discs, std::slice::from_ref(centre), *radius),
            Shape::Dots(centres, radius) => (Kind::Discs, &centres[..], *radius),
            Shape::Lines(lines) => (Kind::Lines, lines.as_flattened(), 0.0),
            Shape::Route(points, radius) => (Kind::Route, &points[..], *radius),
            Shape::Polygon(corners) => (Kind::Polygon, &corners[..], 0.0),
            Shape::Patch(rect, radius) => {
                self.rect(*rect);
                (Kind::Rects, &[][..], *radius)
            }
            Shape::Boxes(rects, radius) => {
                let (window, zoom) = (self.window, self.zoom);
                let shows = |rect: &&Rect| {
                    rect.width.min(rect.height) * zoom >= 0.5 && rect.overlaps(window)
                };
                rects.iter().filter(shows).for_each(|&rect| self.rect(rect));
                (Kind::Rects, &[][..], *radius)
            }
            Shape::Text(centre, size, spans) => {
                self.point(Xy {
                    y: centre.y + size * baseline_drop(spans),
                    ..*centre
                });
                for span in spans {
                    self.out.extend([
                        f32::from(span.style as u8),
                        span.text.chars().count() as f32,
                    ]);
                    self.out
                        .extend(span.text.chars().map(|c| u32::from(c) as f32));
                }
                (Kind::Text, &[][..], *size)
            }
        };
        points.iter().for_each(|&point| self.point(point));
        (kind, size)
    }

    fn point(&mut self, point: Xy) {
        let Xy { x, y } = (point - self.window.low()) * self.zoom;
        self.out.extend([x as f32, y as f32]);
    }

    fn rect(&mut self, rect: Rect) {
        self.point(rect.low());
        self.point(rect.high());
    }
}
