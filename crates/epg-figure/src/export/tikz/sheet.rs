//! A `tikzpicture`'s lengths, colours and named styles.

use crate::geometry::{Rect, Xy, xy};
use crate::number::{number, rounded};
use crate::palette::{HUES, Ink};
use crate::picture::{Item, Style};
use crate::role::Role;

const POINTS_PER_MM: f64 = 72.27 / 25.4;

const HUE_NAMES: [&str; HUES as usize] = [
    "blue", "amber", "teal", "orange", "indigo", "sky", "wine", "pink",
];

struct NamedStyle {
    stem: String,
    name: String,
    options: String,
}

/// What all the overlays of one `tikzpicture` share.
pub(super) struct Sheet {
    /// The point of the picture that becomes the origin.
    corner: Xy,
    /// Millimetres per pixel.
    scale: f64,
    styles: Vec<NamedStyle>,
    inks: Vec<Ink>,
}

impl Sheet {
    pub(super) fn new(bounds: Rect, scale: f64) -> Self {
        Self {
            corner: xy(bounds.x, bounds.high().y),
            scale,
            styles: Vec::new(),
            inks: Vec::new(),
        }
    }

    /// Pixels in TeX's points, at the scale 1.
    pub(super) fn points(&self, pixels: f64) -> f64 {
        pixels * self.scale * POINTS_PER_MM
    }

    /// A length that follows the picture's scale.
    pub(super) fn length(&self, pixels: f64) -> String {
        let least = if pixels > 0.0 { 0.01 } else { 0.0 };
        number(self.points(pixels).max(least)) + "\\epgpt"
    }

    /// In millimetres. Tenths are enough, unless the picture has shrunk a lot.
    pub(super) fn offset(&self, by: Xy) -> String {
        let decimals = 1 + u32::from(self.scale < 0.1) + u32::from(self.scale < 0.01);
        let [x, y] = [by.x, -by.y].map(|pixels| rounded(pixels * self.scale, decimals));
        format!("({x},{y})")
    }

    pub(super) fn point(&self, point: Xy) -> String {
        self.offset(point - self.corner)
    }

    /// The option that rounds corners, unless TikZ's arithmetic would hardly tell them apart.
    pub(super) fn rounding(&self, radius: f64) -> Option<String> {
        (self.scale >= 0.02 && radius > 0.0)
            .then(|| format!("rounded corners={}", self.length(radius)))
    }

    /// An ink's name in a style. A hue is the style's argument.
    pub(super) fn colour(&mut self, ink: Ink) -> String {
        let name = match ink {
            Ink::Paper | Ink::Grey(0) => return "white".into(),
            Ink::Grey(100) => return "black".into(),
            Ink::Grey(percent) => return format!("black!{percent}"),
            Ink::Hue(_) => return "epg-#1".into(),
            Ink::OnHue(_) => return "epg-on-#1".into(),
            _ => ink.name(),
        };
        if !self.inks.contains(&ink) {
            self.inks.push(ink);
        }
        format!("epg-{name}")
    }

    /// The name of the hue in a paint, if it has one.
    pub(super) fn hue(&mut self, style: &Style) -> Option<&'static str> {
        let hue = [style.fill, style.stroke]
            .into_iter()
            .find_map(|ink| match ink? {
                Ink::Hue(hue) | Ink::OnHue(hue) => Some(hue),
                _ => None,
            })?;
        // All are defined, so that any can be chosen.
        if !self.inks.contains(&Ink::Hue(0)) {
            self.inks
                .extend((0..HUES).flat_map(|hue| [Ink::Hue(hue), Ink::OnHue(hue)]));
        }
        Some(HUE_NAMES[usize::from(hue % HUES)])
    }

    /// The options that fill and outline a shape.
    pub(super) fn paint(&mut self, style: &Style) -> Vec<String> {
        let mut options = Vec::new();
        options.extend(style.fill.map(|ink| format!("fill={}", self.colour(ink))));
        if let Some(ink) = style.stroke {
            options.push(format!("draw={}", self.colour(ink)));
            options.push(format!("line width={}", self.length(style.width)));
        }
        options.extend(style.dash.map(|dash| self.dashes(dash)));
        if style.opacity < 1.0 {
            options.push(format!("opacity={}", number(style.opacity)));
        }
        options
    }

    pub(super) fn dashes(&self, dash: [f64; 2]) -> String {
        let [on, off] = dash.map(|length| self.length(length));
        format!("dash pattern=on {on} off {off}")
    }

    /// The options that set a node's text.
    pub(super) fn lettering(&mut self, ink: Option<Ink>, size: f64) -> Vec<String> {
        let colour = self.colour(ink.unwrap_or(Ink::Text));
        let size = number(self.points(size).max(0.1));
        vec![format!("text={colour}"), format!("epg type={size}")]
    }

    /// The style with these options, as an item uses it: `epg edge`, or `epg vertex=blue`.
    pub(super) fn style(&mut self, item: &Item, options: &[String]) -> String {
        let name = self.named(stem(item), options);
        match self.hue(&item.style) {
            Some(hue) => format!("{name}={hue}"),
            None => name,
        }
    }

    /// `epg note` for the first style of notes, `epg note 2` for another, and so on.
    pub(super) fn named(&mut self, stem: &str, options: &[String]) -> String {
        let options = options.join(", ");
        let kin = || self.styles.iter().filter(|style| style.stem == stem);
        if let Some(style) = kin().find(|style| style.options == options) {
            return style.name.clone();
        }
        let name = match kin().count() {
            0 => format!("epg {stem}"),
            count => format!("epg {stem} {}", count + 1),
        };
        self.styles.push(NamedStyle {
            stem: stem.into(),
            name: name.clone(),
            options,
        });
        name
    }

    /// The colours and the styles that have been used.
    pub(super) fn definitions(&self) -> String {
        let mut out = String::new();
        for ink in Ink::all().filter(|ink| self.inks.contains(ink)) {
            let (start, name) = match ink {
                Ink::Hue(hue) => ("\n", HUE_NAMES[usize::from(hue)].into()),
                Ink::OnHue(hue) => (" ", format!("on-{}", HUE_NAMES[usize::from(hue)])),
                _ => ("\n", ink.name()),
            };
            let value = ink.hex(false)[1..].to_ascii_uppercase();
            out += &format!("{start}\\definecolor{{epg-{name}}}{{HTML}}{{{value}}}");
        }
        for style in &self.styles {
            out.extend(["\n", &definition(&style.name, &style.options)]);
        }
        out + "\n"
    }
}

pub(super) fn definition(name: &str, options: &str) -> String {
    format!("\\tikzset{{{name}/.style={{{options}}}}}")
}

/// What an item's style is called, by its role and by what sets it apart from others in that role.
fn stem(item: &Item) -> &'static str {
    let style = &item.style;
    let dashed = style.dash.is_some();
    let inked = |inks: [Ink; 2]| {
        inks.map(Some)
            .iter()
            .any(|ink| [style.fill, style.stroke].contains(ink))
    };
    match item.role {
        Role::Vertex if dashed => "undrawn vertex",
        Role::Edge if dashed => "undrawn edge",
        Role::Vertex if inked([Ink::Faint, Ink::Grey(25)]) => "faded vertex",
        Role::Edge if inked([Ink::Faint, Ink::Grey(25)]) => "faded edge",
        Role::Face if inked([Ink::Glow, Ink::Grey(30)]) => "current face",
        Role::Region if style.fill.is_none() => "idle region",
        Role::Note if inked([Ink::Muted, Ink::Grey(62)]) => "idle note",
        Role::NoteLeader if inked([Ink::Muted, Ink::Grey(62)]) => "idle note leader",
        Role::NoteLeader => "note leader",
        Role::Ring if dashed => "set aside",
        Role::Ring if style.stroke == Some(Ink::Green) => "green ring",
        Role::Ring if style.stroke == Some(Ink::Red) => "red ring",
        Role::Triangle if inked([Ink::Glow, Ink::Grey(30)]) => "current triangle",
        Role::Heading => "heading",
        Role::Tickmark => "badge tick",
        Role::ReducedFace => "reduced face",
        Role::ReducedEdge => "reduced edge",
        Role::DualVertex => "dual vertex",
        Role::DualEdge => "dual edge",
        Role::Level => "level tag",
        Role::PathDisc | Role::RepeatedDisc => "plain disc",
        Role::Sleeve => "fixed sleeve",
        Role::SleeveInside => "fixed lining",
        Role::FreshSleeve => "fixed new sleeve",
        Role::FreshInside => "fixed new lining",
        role => role.class(),
    }
}
