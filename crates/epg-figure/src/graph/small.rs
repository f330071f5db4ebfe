//! Small, unlabelled pictures of graphs.

use epg::{Edge, Graph, Vertex};

use crate::geometry::{Rect, Xy};
use crate::palette::Ink;
use crate::patterns::PatternPicture;
use crate::picture::{Item, Picture, Shape, Style};
use crate::role::Role;
use crate::{EDGE_LENGTH, colours};

/// The length of an edge in a pattern's picture.
const PATTERN_EDGE: f64 = 36.0;

/// A named pattern, with its strong vertices ringed as they are on the drawing.
pub fn pattern_picture(pattern: &PatternPicture) -> Picture {
    let points: Vec<Xy> = pattern
        .positions
        .iter()
        .map(|&position| Xy::from(position) * PATTERN_EDGE)
        .collect();
    let mut picture = small_picture(pattern.edges.iter().copied(), &points, 5.0, |_| Ink::Accent);
    for &v in &pattern.strong {
        picture.items.push(Item::new(
            Role::Ring,
            [v, 0],
            Shape::Circle(points[v], 8.0),
            Style::stroke(Ink::Text, 1.5),
        ));
    }
    picture
}

/// A drawing whose marks stay visible when it is shrunk to about a hundred pixels.
pub fn thumbnail_picture(graph: &Graph, positions: &[[f64; 2]]) -> Picture {
    let points: Vec<Xy> = graph
        .vertices()
        .map(|v| positions.get(v).map_or(Xy::default(), |&at| at.into()))
        .collect();
    let extent = Rect::around(&points);
    let radius = (extent.width.max(extent.height) / 28.0).clamp(9.0, 0.27 * EDGE_LENGTH);
    let hues = colours(graph, &[]);
    small_picture(graph.edges(), &points, radius, |v| Ink::Hue(hues[v]))
}

fn small_picture(
    edges: impl Iterator<Item = Edge>,
    points: &[Xy],
    radius: f64,
    ink: impl Fn(Vertex) -> Ink,
) -> Picture {
    let edges = Shape::Lines(edges.map(|edge| edge.map(|v| points[v])).collect());
    let mut items = vec![Item::new(
        Role::Edge,
        [0, 0],
        edges,
        Style::stroke(Ink::Line, 0.32 * radius),
    )];
    for (v, &point) in points.iter().enumerate() {
        items.push(Item::new(
            Role::Vertex,
            [v, 0],
            Shape::Circle(point, radius),
            Style::fill(ink(v)),
        ));
    }
    Picture {
        bounds: Rect::around(points).grown(2.0 * radius),
        items,
        ..Picture::default()
    }
}
