//! A scene as a TikZ picture that a person can edit.

use super::{paint_order, tex};
use crate::element::{baseline_drop, bend_radius};
use crate::geometry::{Rect, Xy, xy};
use crate::number::{number, rounded};
use crate::palette::Ink;
use crate::scene::{Item, Scene, Shape};

/// The room for a picture in the text of an article, in millimetres.
const PAGE: Xy = xy(120.0, 180.0);
const MM_PER_PIXEL: f64 = 25.4 / 96.0;
const POINTS_PER_MM: f64 = 72.27 / 25.4;

/// The graph and grid of 1,000 vertices have about this many, and use two thirds of its memory.
const MOST_ITEMS_FOR_PDFLATEX: usize = 9_000;

/// A `tikzpicture` to `\input`, scaled down to fit a page. It needs only the package `tikz`.
pub fn tikz(scene: &Scene, link: Option<&str>) -> String {
    let items: Vec<&Item> = scene.items.iter().collect();
    let header = "% Drawn with EPG Lab. Needs \\usepackage{tikz}.\n";
    [
        header,
        &tex::link_comment(link),
        &picture(&items, &[], scene.bounds, PAGE),
    ]
    .concat()
}

/// A whole document around the output of [`tikz`].
pub fn tex_document(picture: &str) -> String {
    let head = "\\documentclass{article}\n\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\centering\n";
    [head, picture, "\\end{document}\n"].concat()
}

/// The part `bounds` of the plane within `room` millimetres. Item `i` shows on the Beamer overlays
/// `overlays[i]`, or on all if that is empty or absent.
pub(super) fn picture(items: &[&Item], overlays: &[String], bounds: Rect, room: Xy) -> String {
    let mut writer = Writer {
        corner: xy(bounds.x, bounds.y + bounds.height),
        scale: MM_PER_PIXEL
            .min(room.x / bounds.width)
            .min(room.y / bounds.height),
        styles: Vec::new(),
        inks: Vec::new(),
    };
    let mut body = String::new();
    for group in paint_order(items).chunk_by(|&a, &b| items[a].role == items[b].role) {
        body.extend(["  % ", items[group[0]].role.heading(), "\n"]);
        for &i in group {
            let command = writer.command(items[i]);
            match overlays.get(i).filter(|range| !range.is_empty()) {
                Some(range) => body.extend(["  \\only<", range, ">{", &command, "}\n"]),
                None => body.extend(["  ", &command, "\n"]),
            }
        }
    }
    let mut out = String::new();
    if overlays.is_empty() && items.len() > MOST_ITEMS_FOR_PDFLATEX {
        out += "% This picture may be too large for the memory of pdflatex. If so, use lualatex.\n";
    }
    out += "\\begin{tikzpicture}[x=1mm, y=1mm, line cap=round, line join=round,\n";
    out += "    every node/.style={anchor=base, inner sep=0pt, font=\\sffamily\\fontsize{10}{12}\\selectfont}";
    for style in &writer.styles {
        out.extend([",\n    ", &style.name, "/.style={", &style.options, "}"]);
    }
    out += "]\n  % Colours\n";
    for ink in Ink::all().filter(|ink| writer.inks.contains(ink)) {
        let value = ink.hex(false)[1..].to_ascii_uppercase();
        out.extend([
            "  \\definecolor{epg-",
            &ink.name(),
            "}{HTML}{",
            &value,
            "}\n",
        ]);
    }
    let far = writer.point(xy(bounds.x + bounds.width, bounds.y));
    out.extend([
        "  \\useasboundingbox (0,0) rectangle ",
        &far,
        ";\n",
        &body,
        "\\end{tikzpicture}\n",
    ]);
    out
}

struct NamedStyle {
    class: &'static str,
    name: String,
    options: String,
}

struct Writer {
    /// The scene's point that becomes the origin.
    corner: Xy,
    /// Millimetres per pixel.
    scale: f64,
    styles: Vec<NamedStyle>,
    inks: Vec<Ink>,
}

impl Writer {
    /// Tenths of a millimetre are enough, unless the picture has shrunk a lot.
    fn millimetres(&self, pixels: f64) -> String {
        let decimals = 1 + u32::from(self.scale < 0.1) + u32::from(self.scale < 0.01);
        rounded(pixels * self.scale, decimals).to_string()
    }

    fn points(&self, pixels: f64) -> String {
        number((pixels * self.scale * POINTS_PER_MM).max(0.01)) + "pt"
    }

    fn point(&self, point: Xy) -> String {
        let [x, y] =
            [point.x - self.corner.x, self.corner.y - point.y].map(|d| self.millimetres(d));
        ["(", &x, ",", &y, ")"].concat()
    }

    fn chain(&self, points: &[Xy]) -> String {
        Self::joined(" -- ", points.iter().map(|&point| self.point(point)))
    }

    /// Parts of one path, a few to a line.
    fn joined(between: &str, parts: impl Iterator<Item = String>) -> String {
        let mut out = String::new();
        let mut line_start = 0;
        for (i, part) in parts.enumerate() {
            if out.len() - line_start > 60 {
                out += "\n   ";
                line_start = out.len();
            }
            out.extend([if i > 0 { between } else { "" }, &part]);
        }
        out
    }

    fn outline(&self, shape: &Shape) -> String {
        let circle = |at: Xy, radius: f64| {
            [&self.point(at), " circle (", &self.millimetres(radius), ")"].concat()
        };
        let rectangle =
            |rect: Rect| [self.point(rect.low()), self.point(rect.high())].join(" rectangle ");
        match shape {
            Shape::Circle(at, radius) => circle(*at, *radius),
            Shape::Dots(centres, radius) => {
                Self::joined(" ", centres.iter().map(|&at| circle(at, *radius)))
            }
            Shape::Patch(rect, _) => rectangle(*rect),
            Shape::Boxes(rects, _) => Self::joined(" ", rects.iter().copied().map(rectangle)),
            Shape::Lines(lines) => Self::joined(" ", lines.iter().map(|line| self.chain(line))),
            Shape::Route(points, _) => self.chain(points),
            Shape::Polygon(corners) => self.chain(corners) + " -- cycle",
            Shape::Text(at, size, spans) => {
                let base = self.point(*at + xy(0.0, size * baseline_drop(spans)));
                ["at ", &base, " {", &tex::spans(spans), "}"].concat()
            }
        }
    }

    fn command(&mut self, item: &Item) -> String {
        let style = &item.style;
        let mut shared = Vec::new();
        let mut own = Vec::new();
        let text = matches!(item.shape, Shape::Text(..));
        let paints = match text {
            true => [("text", style.fill), ("fill", style.stroke)],
            false => [("fill", style.fill), ("draw", style.stroke)],
        };
        for (key, ink) in paints {
            if let Some(ink) = ink {
                own.push([key, "=epg-", &ink.name()].concat());
                if !self.inks.contains(&ink) {
                    self.inks.push(ink);
                }
            }
        }
        if style.stroke.is_some() && !text {
            shared.push(format!("line width={}", self.points(style.width)));
        }
        if let Some([on, off]) = style.dash {
            shared.push(format!(
                "dash pattern=on {} off {}",
                self.points(on),
                self.points(off)
            ));
        }
        if style.opacity < 1.0 {
            shared.push(format!("opacity={}", number(style.opacity)));
        }
        let rounded = |radius: f64| format!("rounded corners={}", self.points(radius));
        match &item.shape {
            Shape::Text(_, size, _) => {
                let scale = size * self.scale * POINTS_PER_MM / 10.0;
                shared.push(format!("scale={}", number(scale.max(0.01))));
            }
            // TikZ cannot round corners that its arithmetic hardly tells apart.
            _ if self.scale < 0.02 => {}
            Shape::Patch(rect, radius) => {
                shared.push(rounded(radius.min(rect.width.min(rect.height) / 2.0)))
            }
            Shape::Boxes(_, radius) if *radius > 0.0 => shared.push(rounded(*radius)),
            Shape::Route(points, radius) => {
                shared.push(rounded(*radius));
                let possible = points
                    .windows(3)
                    .fold(*radius, |radius, bend| bend_radius(bend, radius));
                if possible < *radius {
                    own.push(rounded(possible));
                }
            }
            _ => {}
        }
        if !shared.is_empty() {
            own.insert(0, self.style_name(item.role.class(), shared.join(", ")));
        }
        let command = if text { "\\node[" } else { "\\path[" };
        [
            command,
            &own.join(", "),
            "] ",
            &self.outline(&item.shape),
            ";",
        ]
        .concat()
    }

    /// `epg edge` for the first style of edges, `epg edge 2` for the next, and so on.
    fn style_name(&mut self, class: &'static str, options: String) -> String {
        let mut kin = 0;
        for style in self.styles.iter().filter(|style| style.class == class) {
            if style.options == options {
                return style.name.clone();
            }
            kin += 1;
        }
        let name = match kin {
            0 => format!("epg {class}"),
            _ => format!("epg {class} {}", kin + 1),
        };
        self.styles.push(NamedStyle {
            class,
            name: name.clone(),
            options,
        });
        name
    }
}
