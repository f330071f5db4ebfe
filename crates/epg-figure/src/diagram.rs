//! The small picture of a step's case, with a letter for each role.

use epg::{Edge, Path, Point, Vertex};

use crate::frame::Frame;
use crate::geometry::{Rect, Xy, xy};
use crate::grid::{Pen, bundled};
use crate::palette::Ink;
use crate::picture::{Item, Names, Picture, Shape, Style};
use crate::role::Role;
use crate::text::{Span, SpanStyle, measure};

const SIZE: Xy = xy(148.0, 100.0);
const PEN: Pen = Pen {
    stroke: 4.5,
    lane: 6.5,
    margin: 0.0,
    outline: 1.2,
    type_size: 17.0,
};
const DOT: f64 = 6.5;

/// A case in general. Its parts are named by roles, and y points up.
///
/// A part takes the hue of the vertex that plays its role, and is dashed until that has a path. A
/// part whose role nobody plays is left out. [`Diagram::OTHER`] and [`Diagram::LATER`] need no vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagram {
    /// Paths on a grid by their corners, and the free regions of some roles.
    Paths(
        &'static [(&'static str, &'static [Point])],
        &'static [(&'static str, [Point; 2])],
    ),
    /// Vertices, edges between their places in that list, and triangles. Each triangle comes with
    /// the corners whose paths bend in it, and its sides need no listing.
    Graph(
        &'static [(&'static str, Point)],
        &'static [Edge],
        &'static [([usize; 3], &'static [usize])],
    ),
}

impl Diagram {
    /// The role of a part that is there, but not spoken of.
    pub const OTHER: &str = "";
    /// The role of a part that is still to come.
    pub const LATER: &str = "…";
}

/// How one part is drawn.
#[derive(Clone, Copy)]
struct Look {
    vertex: Option<Vertex>,
    ink: Ink,
    undrawn: bool,
}

struct Sheet<'a> {
    frame: &'a Frame,
    names: Names<'a>,
    items: Vec<Item>,
}

/// A diagram as the vertices of one step play it.
pub fn diagram_picture(diagram: &Diagram, frame: &Frame, names: Names) -> Picture {
    let mut sheet = Sheet {
        frame,
        names,
        items: Vec::new(),
    };
    match *diagram {
        Diagram::Paths(paths, regions) => sheet.draw_paths(paths, regions),
        Diagram::Graph(vertices, edges, triangles) => sheet.draw_graph(vertices, edges, triangles),
    }
    Picture {
        bounds: Rect::between(Xy::default(), SIZE),
        items: sheet.items,
        ..Picture::default()
    }
}

/// Spreads the points over the picture, at most `pitch` apart and `margin` from its edges.
fn placing(points: &[Point], margin: Xy, pitch: f64) -> impl Fn(Point) -> Xy + use<> {
    let picture = |[x, y]: Point| xy(x.into(), -f64::from(y));
    let extent = Rect::around(&points.iter().copied().map(picture).collect::<Vec<_>>());
    let room = SIZE - margin * 2.0;
    let scale = xy(room.x / extent.width, room.y / extent.height);
    move |point| {
        let from = picture(point) - extent.centre();
        SIZE * 0.5 + xy(from.x * scale.x.min(pitch), from.y * scale.y.min(pitch))
    }
}

/// From the outside of a letter's box to a line.
fn gap(letter: Rect, line: &[Xy]) -> f64 {
    let shares = (0..=16).map(|i| f64::from(i) / 16.0);
    let points = shares.map(|share| line[0].towards(line[line.len() - 1], share));
    let gaps = points.map(|point| (letter.nearest(point) - point).length());
    gaps.fold(f64::INFINITY, f64::min)
}

impl Sheet<'_> {
    fn look(&self, role: &str) -> Option<Look> {
        let played = self.frame.roles.iter().find(|one| one.0 == role);
        match played {
            Some(&(_, v)) => Some(Look {
                vertex: Some(v),
                ink: Ink::Hue(self.names.hue(v)),
                undrawn: !self.frame.on_reduced && self.frame.paths[v].is_empty(),
            }),
            None => [Diagram::OTHER, Diagram::LATER]
                .contains(&role)
                .then(|| Look {
                    vertex: None,
                    ink: Ink::Muted,
                    undrawn: role == Diagram::LATER,
                }),
        }
    }

    fn add(&mut self, role: Role, shape: Shape, style: Style) {
        let id = [self.items.len(), 0];
        self.items.push(Item::new(role, id, shape, style));
    }

    fn draw_paths(&mut self, paths: &[(&str, &[Point])], regions: &[(&str, [Point; 2])]) {
        let points: Vec<Point> = paths.iter().flat_map(|path| path.1).copied().collect();
        let place = placing(&points, xy(12.0, 17.0), 26.0);
        let played =
            |&(role, path): &(_, &[Point])| Some(((role, self.look(role)?), path.to_vec()));
        let (looks, corners): (Vec<_>, Vec<Path>) = paths.iter().filter_map(played).unzip();
        let routes = bundled(&corners, &PEN, &place);
        let mut fences = Vec::new();
        for &(role, ends) in regions {
            if self.look(role).is_some() {
                let line = Rect::around(&ends.map(&place));
                let across = if line.width > 0.0 {
                    xy(0.0, 8.5)
                } else {
                    xy(8.5, 0.0)
                };
                let rect = Rect::between(line.low() - across, line.high() + across);
                let along = line.high() - line.low();
                fences.extend([
                    [rect.low(), rect.low() + along],
                    [rect.high() - along, rect.high()],
                ]);
                let style = Style::fill(Ink::Wash).outlined(Ink::Accent, PEN.outline);
                self.add(
                    Role::Region,
                    Shape::Patch(rect, 3.0),
                    style.dashed(2.4, 2.4),
                );
            }
        }
        for ((_, look), route) in looks.iter().zip(&routes) {
            let style = match look.undrawn {
                true => Style::stroke(look.ink, 2.0).dashed(1.5, 2.5),
                false => Style::stroke(look.ink, PEN.stroke),
            };
            let style = style.faded(if look.vertex.is_some() { 1.0 } else { 0.5 });
            self.add(Role::Path, Shape::Route(route.clone(), PEN.lane), style);
        }
        let mut letters = Vec::new();
        for (i, (role, look)) in looks.iter().enumerate() {
            let lines = |own: bool| {
                let routes = routes.iter().enumerate();
                let chosen = routes.filter(|&(j, _)| (i == j) == own);
                chosen
                    .flat_map(|(_, route)| route.windows(2))
                    .collect::<Vec<_>>()
            };
            let spots = lines(true).into_iter().flat_map(|line| {
                let side = (line[1] - line[0]).unit().normal();
                let along =
                    [0.5, 0.3, 0.7, 0.12, 0.88].map(|share| line[0].towards(line[1], share));
                along.map(|at| [at + side * 11.5, at - side * 11.5])
            });
            // Beside a region, a letter steps back to clear its outline.
            let cleared = |spot: Xy| {
                let beside = fences.iter().find_map(|&[from, to]| {
                    let foot = from.towards(to, spot.foot(from, to).clamp(0.0, 1.0));
                    ((spot - foot).length() < 8.0).then_some(foot)
                });
                beside.map_or(spot, |foot| foot + (spot - foot).unit() * 8.0)
            };
            let spots = spots.flatten().map(cleared);
            if look.vertex.is_some() {
                self.write(role, spots, [&lines(true), &lines(false)], &mut letters);
            }
        }
    }

    fn draw_graph(
        &mut self,
        vertices: &[(&str, Point)],
        edges: &[Edge],
        triangles: &[([usize; 3], &[usize])],
    ) {
        let points: Vec<Point> = vertices.iter().map(|vertex| vertex.1).collect();
        let place = placing(&points, xy(24.0, 17.0), 34.0);
        let at = |i: usize| place(points[i]);
        let looks: Vec<_> = vertices.iter().map(|one| self.look(one.0)).collect();
        for &(corners, bent) in triangles {
            let corners = corners.map(at);
            self.add(
                Role::Face,
                Shape::Polygon(corners.into()),
                Style::fill(Ink::Lining),
            );
            for (i, look) in bent.iter().filter_map(|&i| Some((i, looks[i]?))) {
                let tie = Shape::Lines(vec![[Xy::mean(corners), at(i)]]);
                self.add(Role::Assignment, tie, Style::stroke(look.ink, 4.0));
            }
        }
        let sides = triangles
            .iter()
            .flat_map(|&([a, b, c], _)| [[a, b], [b, c], [c, a]]);
        let shown = |edge: &Edge| edge.iter().all(|&i| looks[i].is_some());
        let mut lines = Vec::new();
        for edge in sides
            .chain(edges.iter().copied())
            .filter(shown)
            .collect::<Vec<_>>()
        {
            let played = edge.map(|i| looks[i].and_then(|look| look.vertex));
            let is_fill = |ends: &Edge| ends.iter().all(|&v| played.contains(&Some(v)));
            let style = match self.frame.fill.iter().any(is_fill) {
                true => Style::stroke(Ink::Reduced, 2.6).dashed(0.0, 2.2),
                false => Style::stroke(Ink::Line, 1.5),
            };
            self.add(Role::Edge, Shape::Lines(vec![edge.map(at)]), style);
            lines.push(edge.map(at));
        }

        let lines: Vec<&[Xy]> = lines.iter().map(|line| &line[..]).collect();
        let mut letters = Vec::new();
        for (i, look) in looks.iter().enumerate() {
            let Some(look) = look else { continue };
            let radius = if look.vertex.is_some() {
                DOT
            } else {
                0.7 * DOT
            };
            let style = match look.undrawn {
                true => Style::fill(Ink::Paper).outlined(look.ink, 1.8),
                false => Style::fill(look.ink),
            };
            self.add(Role::Vertex, Shape::Circle(at(i), radius), style);
            let spots = (0..12).map(|turn| at(i) + Xy::heading(f64::from(turn) / 12.0) * 15.5);
            if look.vertex.is_some() {
                self.write(vertices[i].0, spots, [&[], &lines], &mut letters);
            }
        }
    }

    /// Writes a role's letter at the spot that is furthest from `others` and clear of its `own` lines.
    fn write(
        &mut self,
        role: &str,
        spots: impl Iterator<Item = Xy>,
        [own, others]: [&[&[Xy]]; 2],
        letters: &mut Vec<Rect>,
    ) {
        let text = vec![Span::new(role, SpanStyle::Italic)];
        let size = xy(measure(&text, PEN.type_size).x, 0.7 * PEN.type_size);
        let sheet = Rect::between(Xy::default(), SIZE);
        let worth = |&spot: &Xy| {
            let rect = Rect::centred(spot, size);
            let nearest = |lines: &[&[Xy]]| {
                lines
                    .iter()
                    .map(|line| gap(rect, line))
                    .fold(16.0, f64::min)
            };
            let is_bad = !sheet.holds(rect)
                || nearest(own) < PEN.stroke / 2.0
                || letters
                    .iter()
                    .any(|letter| letter.grown(2.0).overlaps(rect));
            nearest(others) - if is_bad { 100.0 } else { 0.0 }
        };
        let better = |best: Xy, spot: Xy| {
            if worth(&spot) > worth(&best) + 0.5 {
                spot
            } else {
                best
            }
        };
        if let Some(spot) = spots.reduce(better) {
            letters.push(Rect::centred(spot, size));
            self.add(
                Role::Letter,
                Shape::Text(spot, PEN.type_size, text),
                Style::fill(Ink::Gold),
            );
        }
    }
}
