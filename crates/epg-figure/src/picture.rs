//! A picture as a list of plain shapes. The screen, SVG and TikZ all draw this.

use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::role::Role;
use crate::text::{Span, SpanStyle, measure};

/// A key is a panel, a role and two indices, in 5, 6, 21 and 21 bits: exact in JavaScript.
const INDEX_BITS: u32 = 21;
const PANEL_SHIFT: u32 = 2 * INDEX_BITS + 6;

/// The space between the panels of [`side_by_side`].
pub const GUTTER: f64 = 32.0;

/// A picture, in CSS pixels with y pointing down.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct Picture {
    /// What to show of the plane.
    pub bounds: Rect,
    /// Where this step's action is.
    pub focus: Option<Rect>,
    /// The grids that its paths lie on, from left to right.
    pub grids: Vec<PathGrid>,
    /// The shapes, in no particular order.
    pub items: Vec<Item>,
}

/// One grid of a picture, with the paths on it.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct PathGrid {
    /// Which of the pictures that stand [`side_by_side`] it is from.
    pub panel: u64,
    /// Where it lies.
    pub lattice: Lattice,
    /// Each path's ends and bends, in columns and rows from the lattice's corner.
    pub courses: Vec<Vec<[usize; 2]>>,
}

/// Where a picture's grid lies.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct Lattice {
    /// A grid point.
    pub corner: epg::Point,
    /// Where that is in the picture.
    pub origin: Xy,
    /// The distance between columns, and between rows. Rows count upwards.
    pub pitch: Xy,
    /// The distance between neighbouring lanes. A line's lanes are centred on it.
    pub lane: f64,
}

/// The labels and hues of the vertices.
#[derive(Clone, Copy, Debug, Default)]
pub struct Names<'a> {
    /// Each vertex's label.
    pub labels: &'a [String],
    /// Each vertex's palette index, from [`colours`](crate::colours).
    pub colours: &'a [u8],
}

impl Names<'_> {
    pub(crate) fn label(&self, v: usize) -> &str {
        self.labels.get(v).map_or("", String::as_str)
    }

    pub(crate) fn hue(&self, v: usize) -> u8 {
        self.colours.get(v).copied().unwrap_or(0)
    }
}

/// What an item stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(tag = "kind", rename_all = "camelCase")
)]
pub enum Subject {
    /// A vertex.
    Vertex {
        /// Its index.
        index: usize,
    },
    /// An edge, or a pair of vertices that could be one.
    Edge {
        /// Its ends, the smaller first.
        ends: [usize; 2],
    },
    /// An inner face.
    Face {
        /// Its index in the almost-dual.
        index: usize,
    },
    /// A grid path.
    Path {
        /// The index of its vertex.
        index: usize,
    },
}

/// A subject as three numbers, since a format without names cannot read the tag that TypeScript needs.
#[cfg(feature = "bindings")]
mod numbered {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    use super::Subject;

    pub fn serialize<S: Serializer>(subject: &Option<Subject>, out: S) -> Result<S::Ok, S::Error> {
        let numbers = match *subject {
            None => [0; 3],
            Some(Subject::Vertex { index }) => [1, index, 0],
            Some(Subject::Edge { ends: [u, v] }) => [2, u, v],
            Some(Subject::Face { index }) => [3, index, 0],
            Some(Subject::Path { index }) => [4, index, 0],
        };
        numbers.serialize(out)
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(from: D) -> Result<Option<Subject>, D::Error> {
        Ok(match <[usize; 3]>::deserialize(from)? {
            [1, index, _] => Some(Subject::Vertex { index }),
            [2, u, v] => Some(Subject::Edge { ends: [u, v] }),
            [3, index, _] => Some(Subject::Face { index }),
            [4, index, _] => Some(Subject::Path { index }),
            _ => None,
        })
    }
}

/// One shape in one style.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct Item {
    /// Unique in its picture, and the same for the same thing in other steps and layouts.
    pub key: u64,
    /// The paint order, under 16. The order within a layer does not matter.
    pub layer: u8,
    /// What it stands for. Labels and badges carry their owner's subject.
    #[cfg_attr(feature = "bindings", serde(with = "numbered"))]
    pub subject: Option<Subject>,
    /// The part that it plays.
    pub role: Role,
    /// Its geometry.
    pub shape: Shape,
    /// Its paint.
    pub style: Style,
}

/// The geometry of an item.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub enum Shape {
    /// A centre and a radius.
    Circle(Xy, f64),
    /// Centres and their common radius.
    Dots(Vec<Xy>, f64),
    /// A rectangle and the radius of its corners.
    Patch(Rect, f64),
    /// The union of rectangles, and the radius of their corners.
    Boxes(Vec<Rect>, f64),
    /// Separate straight lines.
    Lines(Vec<[Xy; 2]>),
    /// A grid path from its start, and the radius of its bends.
    Route(Vec<Xy>, f64),
    /// The corners of a polygon.
    Polygon(Vec<Xy>),
    /// The centre of a line of text, its type size and its spans. A stroke is a halo behind it.
    Text(Xy, f64, Vec<Span>),
}

/// The paint of an item.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct Style {
    /// The colour inside.
    pub fill: Option<Ink>,
    /// The colour of the outline.
    pub stroke: Option<Ink>,
    /// The width of the outline.
    pub width: f64,
    /// The lengths of a dash and of the gap after it.
    pub dash: Option<[f64; 2]>,
    /// From 0, which can be pointed at but is left out of exports, to 1.
    pub opacity: f64,
}

impl Style {
    const NONE: Self = Self {
        fill: None,
        stroke: None,
        width: 0.0,
        dash: None,
        opacity: 1.0,
    };

    pub(crate) fn fill(ink: Ink) -> Self {
        Self {
            fill: Some(ink),
            ..Self::NONE
        }
    }

    pub(crate) fn stroke(ink: Ink, width: f64) -> Self {
        Self::NONE.outlined(ink, width)
    }

    pub(crate) fn outlined(self, ink: Ink, width: f64) -> Self {
        Self {
            stroke: Some(ink),
            width,
            ..self
        }
    }

    /// Lengths are in stroke widths, before the round caps are added.
    pub(crate) fn dashed(self, dash: f64, gap: f64) -> Self {
        Self {
            dash: Some([dash * self.width, gap * self.width]),
            ..self
        }
    }

    pub(crate) fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

impl Item {
    /// An item that `id` tells apart from the others of its role.
    pub(crate) fn new(role: Role, id: [usize; 2], shape: Shape, style: Style) -> Self {
        let [a, b] = id.map(|index| index as u64 % (1 << INDEX_BITS));
        let key = (((role as u64) << INDEX_BITS | a) << INDEX_BITS) | b;
        Self {
            key,
            layer: role.layer(),
            subject: None,
            role,
            shape,
            style,
        }
    }

    /// The only item of its role that stands for `subject`.
    pub(crate) fn of(subject: Subject, role: Role, shape: Shape, style: Style) -> Self {
        let id = match subject {
            Subject::Edge { ends } => ends,
            Subject::Vertex { index } | Subject::Face { index } | Subject::Path { index } => {
                [index, 0]
            }
        };
        Self::new(role, id, shape, style).about(subject)
    }

    pub(crate) fn about(self, subject: Subject) -> Self {
        Self {
            subject: Some(subject),
            ..self
        }
    }

    /// Another item for the same thing, in the same panel.
    pub(crate) fn recast(&self, role: Role, shape: Shape, style: Style) -> Self {
        let bits = |role: Role| (role as u64) << (2 * INDEX_BITS);
        Self {
            key: self.key - bits(self.role) + bits(role),
            subject: self.subject,
            ..Self::new(role, [0, 0], shape, style)
        }
    }

    /// Which of the pictures that stand [`side_by_side`] it is from.
    pub(crate) fn panel(&self) -> u64 {
        self.key >> PANEL_SHIFT
    }

    /// A rectangle that holds the item.
    pub fn bounds(&self) -> Rect {
        let outline = match &self.shape {
            Shape::Circle(centre, radius) => Rect::around(&[*centre]).grown(*radius),
            Shape::Dots(centres, radius) => Rect::around(centres).grown(*radius),
            Shape::Patch(rect, _) => *rect,
            Shape::Boxes(rects, _) => rects
                .iter()
                .copied()
                .reduce(Rect::union)
                .unwrap_or_default(),
            Shape::Lines(lines) => Rect::around(lines.as_flattened()),
            Shape::Route(points, _) | Shape::Polygon(points) => Rect::around(points),
            Shape::Text(centre, size, spans) => {
                return Rect::centred(*centre, measure(spans, *size));
            }
        };
        outline.grown(self.style.width / 2.0)
    }

    fn shift(&mut self, by: Xy) {
        let points = match &mut self.shape {
            Shape::Circle(point, _) | Shape::Text(point, ..) => std::slice::from_mut(point),
            Shape::Dots(points, _) | Shape::Route(points, _) | Shape::Polygon(points) => points,
            Shape::Lines(lines) => lines.as_flattened_mut(),
            Shape::Patch(rect, _) => return *rect = rect.moved(by),
            Shape::Boxes(rects, _) => {
                return rects.iter_mut().for_each(|rect| *rect = rect.moved(by));
            }
        };
        points.iter_mut().for_each(|point| *point += by);
    }
}

/// The smallest rectangle that holds the items, if there are any.
pub(crate) fn bounds_of<'a>(items: impl IntoIterator<Item = &'a Item>) -> Option<Rect> {
    items.into_iter().map(Item::bounds).reduce(Rect::union)
}

impl Picture {
    /// Makes room at the top for a heading in type of this size, and writes it there if it is
    /// `shown`. The bounds are the same either way.
    pub fn add_heading(&mut self, text: &str, size: f64, shown: bool) {
        let spans = vec![Span::new(text, SpanStyle::Plain)];
        let centre = xy(self.bounds.centre().x, self.bounds.y - 0.8 * size);
        let room = Rect::centred(centre, xy(measure(&spans, size).x, 1.6 * size));
        self.bounds = self.bounds.union(room);
        if shown {
            let (text, style) = (Shape::Text(centre, size, spans), Style::fill(Ink::Text));
            self.items
                .push(Item::new(Role::Heading, [0, 0], text, style));
        }
    }
}

/// Up to 32 pictures in a row, centred on one level.
pub fn side_by_side(pictures: &[Picture]) -> Picture {
    let height = pictures
        .iter()
        .map(|picture| picture.bounds.height)
        .fold(0.0, f64::max);
    let mut row = Picture::default();
    let (mut left, mut panels) = (0.0, 0);
    for picture in pictures {
        let by = xy(left, (height - picture.bounds.height) / 2.0) - picture.bounds.low();
        let first_panel = panels;
        for mut item in picture.items.iter().cloned() {
            item.shift(by);
            item.key += first_panel << PANEL_SHIFT;
            panels = panels.max(item.panel() + 1);
            row.items.push(item);
        }
        row.focus = picture.focus.map(|focus| focus.moved(by)).or(row.focus);
        for mut grid in picture.grids.iter().cloned() {
            grid.panel += first_panel;
            grid.lattice.origin += by;
            row.grids.push(grid);
        }
        row.bounds = Rect::between(xy(0.0, 0.0), xy(left + picture.bounds.width, height));
        left = row.bounds.width + GUTTER;
    }
    row
}
