//! The one mapping from an item to an SVG element, for the screen and the SVG writer alike.

use std::f64::consts::FRAC_PI_2;

use crate::geometry::{Rect, Xy};
use crate::number::{number, rounded};
use crate::palette::Ink;
use crate::picture::{Item, Shape};
use crate::role::Role;
use crate::text::{SCRIPT_SIZE, Span, SpanStyle};

/// How colours are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colours {
    /// As `var(--epg-NAME)`, to be defined from [`palette`](crate::palette).
    Variables,
    /// As values for white paper.
    Light,
    /// As values for dark paper.
    Dark,
}

impl Colours {
    pub(crate) fn paint(self, ink: Ink) -> String {
        match (self, ink) {
            (_, Ink::Grey(_)) => ink.hex(false),
            (Self::Variables, _) => ["var(--epg-", &ink.name(), ")"].concat(),
            (Self::Light, Ink::Paper) => Ink::Grey(0).hex(false),
            _ => ink.hex(self == Self::Dark),
        }
    }
}

type Attributes = Vec<(&'static str, String)>;

/// An SVG element. Nothing in it is escaped.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, tsify::Tsify))]
pub struct Element {
    /// The element's name.
    pub tag: &'static str,
    /// Geometry and presentation attributes; never `style`, which a strict policy would block.
    pub attributes: Vec<(&'static str, String)>,
    /// The `tspan` children of a `text`.
    pub runs: Vec<Run>,
    /// A class name for the screen.
    pub role: &'static str,
    /// The length of a grid path, which is drawn from its start.
    pub length: Option<f64>,
}

/// A `tspan`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, tsify::Tsify))]
pub struct Run {
    /// Its characters.
    pub text: String,
    /// Its attributes.
    pub attributes: Vec<(&'static str, String)>,
}

impl Item {
    /// This item in SVG.
    pub fn element(&self, colours: Colours) -> Element {
        let mut element = Element {
            tag: "path",
            attributes: Vec::with_capacity(10),
            runs: Vec::new(),
            role: self.role.class(),
            length: None,
        };
        element.set_shape(&self.shape);
        if let Shape::Text(..) = self.shape {
            let weight = if self.role == Role::Note {
                "500"
            } else {
                "600"
            };
            element.attributes.push(("font-weight", weight.into()));
        }
        let (style, attributes) = (&self.style, &mut element.attributes);
        attributes.push((
            "fill",
            style.fill.map_or("none".into(), |ink| colours.paint(ink)),
        ));
        if let Some(ink) = style.stroke {
            attributes.push(("stroke", colours.paint(ink)));
            attributes.push(("stroke-width", number(style.width)));
            match self.shape {
                Shape::Circle(..) | Shape::Patch(..) if style.dash.is_none() => {}
                Shape::Polygon(_) | Shape::Text(..) => {
                    attributes.push(("stroke-linejoin", "round".into()))
                }
                _ => attributes.push(("stroke-linecap", "round".into())),
            }
            if matches!(self.shape, Shape::Text(..)) {
                attributes.push(("paint-order", "stroke".into()));
            }
        }
        if let Some(dash) = style.dash {
            attributes.push(("stroke-dasharray", dash.map(number).join(" ")));
        }
        if style.opacity < 1.0 {
            // Unlike `opacity`, these need no layer of their own and leave that to the screen.
            for (name, ink) in [
                ("fill-opacity", style.fill),
                ("stroke-opacity", style.stroke),
            ] {
                if ink.is_some() {
                    attributes.push((name, number(style.opacity)));
                }
            }
        }
        element
    }
}

impl Element {
    fn set_numbers(&mut self, tag: &'static str, numbers: &[(&'static str, f64)]) {
        self.tag = tag;
        self.attributes
            .extend(numbers.iter().map(|&(name, value)| (name, number(value))));
    }

    fn set_shape(&mut self, shape: &Shape) {
        let mut data = PathData::default();
        match shape {
            &Shape::Circle(at, radius) => {
                self.set_numbers("circle", &[("cx", at.x), ("cy", at.y), ("r", radius)])
            }
            &Shape::Patch(rect, radius) => {
                self.set_numbers(
                    "rect",
                    &[
                        ("x", rect.x),
                        ("y", rect.y),
                        ("width", rect.width),
                        ("height", rect.height),
                        ("rx", radius),
                    ],
                );
            }
            Shape::Text(at, size, spans) => {
                let baseline = at.y + size * baseline_drop(spans);
                self.set_numbers(
                    "text",
                    &[("x", at.x), ("y", baseline), ("font-size", *size)],
                );
                self.attributes.push(("text-anchor", "middle".into()));
                self.runs = runs(spans, *size);
            }
            &Shape::Dots(ref centres, radius) => {
                for at in centres {
                    data.command('M', &[at.x - radius, at.y]);
                    for across in [2.0 * radius, -2.0 * radius] {
                        // An arc whose radius is too small is scaled up to an exact half circle.
                        data.command('a', &[0.1, 0.1, 0.0, 0.0, 0.0, across, 0.0]);
                    }
                }
            }
            Shape::Boxes(rects, radius) => rects.iter().for_each(|&rect| data.rect(rect, *radius)),
            Shape::Lines(lines) => lines.iter().for_each(|line| data.polyline(line)),
            Shape::Polygon(corners) => {
                data.polyline(corners);
                data.command('z', &[]);
            }
            Shape::Route(points, radius) => self.length = Some(data.route(points, *radius)),
        }
        if self.tag == "path" {
            self.attributes.push(("d", data.0));
        }
    }
}

/// How far the baseline lies under the middle of the text, in type sizes.
pub(crate) fn baseline_drop(spans: &[Span]) -> f64 {
    if spans.iter().any(|span| span.style == SpanStyle::Sub) {
        0.24
    } else {
        0.35
    }
}

/// Subscripts are moved with `dy`, because Firefox lacks `baseline-shift`.
fn runs(spans: &[Span], size: f64) -> Vec<Run> {
    let mut level = 0.0;
    let run = |span: &Span| {
        let mut attributes = Attributes::new();
        let wanted = match span.style {
            SpanStyle::Sub => 0.24 * size,
            SpanStyle::Sup => -0.36 * size,
            SpanStyle::Plain | SpanStyle::Italic => 0.0,
        };
        if wanted != level {
            attributes.push(("dy", number(wanted - level)));
            level = wanted;
        }
        if wanted != 0.0 {
            attributes.push(("font-size", number(size * SCRIPT_SIZE)));
        }
        if span.style == SpanStyle::Italic {
            attributes.push(("font-style", "italic".into()));
        }
        Run {
            text: span.text.clone(),
            attributes,
        }
    };
    spans.iter().map(run).collect()
}

/// The radius that a bend can have between its two segments.
pub(crate) fn bend_radius(bend: &[Xy], wanted: f64) -> f64 {
    let shorter = (bend[1] - bend[0])
        .length()
        .min((bend[2] - bend[1]).length());
    wanted.min(shorter / 2.0)
}

#[derive(Default)]
struct PathData(String);

impl PathData {
    fn command(&mut self, letter: char, numbers: &[f64]) {
        self.0.push(letter);
        for (i, &value) in numbers.iter().enumerate() {
            if i > 0 {
                self.0.push(' ');
            }
            self.0 += &rounded(value, 1).to_string();
        }
    }

    /// Clockwise, so that rectangles which overlap are filled as one.
    fn rect(&mut self, rect: Rect, wanted: f64) {
        let radius = wanted.min(rect.width.min(rect.height) / 2.0);
        let (width, height) = (rect.width - 2.0 * radius, rect.height - 2.0 * radius);
        self.command('M', &[rect.x + radius, rect.y]);
        let sides = [
            ('h', width, [1.0, 1.0]),
            ('v', height, [-1.0, 1.0]),
            ('h', -width, [-1.0, -1.0]),
            ('v', -height, [1.0, -1.0]),
        ];
        for (letter, length, [x, y]) in sides {
            self.command(letter, &[length]);
            if radius > 0.0 {
                self.command(
                    'a',
                    &[radius, radius, 0.0, 0.0, 1.0, x * radius, y * radius],
                );
            }
        }
        self.command('z', &[]);
    }

    fn polyline(&mut self, points: &[Xy]) {
        for (i, point) in points.iter().enumerate() {
            self.command(if i == 0 { 'M' } else { 'L' }, &[point.x, point.y]);
        }
    }

    /// Writes a line with rounded right-angled bends, and returns its length.
    fn route(&mut self, points: &[Xy], wanted: f64) -> f64 {
        let [first, .., last] = points else {
            return 0.0;
        };
        let mut length: f64 = points
            .windows(2)
            .map(|pair| (pair[1] - pair[0]).length())
            .sum();
        self.command('M', &[first.x, first.y]);
        for bend in points.windows(3) {
            let radius = bend_radius(bend, wanted);
            let (before, after) = ((bend[1] - bend[0]).unit(), (bend[2] - bend[1]).unit());
            let (from, to) = (bend[1] - before * radius, bend[1] + after * radius);
            let sweep = f64::from(u8::from(before.cross(after) > 0.0));
            self.command('L', &[from.x, from.y]);
            self.command('A', &[radius, radius, 0.0, 0.0, sweep, to.x, to.y]);
            length -= (2.0 - FRAC_PI_2) * radius;
        }
        self.command('L', &[last.x, last.y]);
        length
    }
}
