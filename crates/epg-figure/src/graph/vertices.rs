//! The vertices: discs, labels, rings for their states, and the nice labelling.

use epg::Vertex;

use super::{Painter, RADIUS, Tone};
use crate::boxes::Boxes;
use crate::frame::State;
use crate::geometry::{Rect, Xy, xy};
use crate::membership;
use crate::palette::Ink;
use crate::picture::{Shape, Style, Subject};
use crate::role::Role;
use crate::text::{Span, SpanStyle, measure};

/// Type sizes at mark size 1. A label that would need less than the smallest stands outside.
const LARGEST_TYPE: f64 = 18.0;
const SMALLEST_TYPE: f64 = 11.5;
const OUTSIDE_TYPE: f64 = 16.0;
const LETTER_TYPE: f64 = 21.0;

/// How far rings, badges and the focus reach beyond a disc, at mark size 1.
const HALO: f64 = 9.0;

/// The room for the letter of a role, which must not change the bounds from step to step.
const LETTER_ROOM: f64 = 22.0;

/// The directions in which text may stand beside a vertex, the most natural first.
const SIDES: [Xy; 8] = {
    let d = std::f64::consts::FRAC_1_SQRT_2;
    [
        xy(0.0, 1.0),
        xy(0.0, -1.0),
        xy(1.0, 0.0),
        xy(-1.0, 0.0),
        xy(d, d),
        xy(-d, d),
        xy(d, -d),
        xy(-d, -d),
    ]
};

impl Painter<'_> {
    pub(super) fn draw_vertices(&mut self) {
        let (view, order) = (self.view, self.tones.len());
        let radius = RADIUS * self.size;
        let centres: Vec<Xy> = view.graph.vertices().map(|v| self.at(v)).collect();
        self.picture.bounds = Rect::around(&centres).grown(radius + LETTER_ROOM * self.size);
        let frame = view.frame;
        let focus = frame.map_or(&[][..], |frame| &frame.focus);
        let strong = view
            .highlight
            .map_or(&[][..], |highlight| &highlight.strong);
        self.widen_focus(focus);
        let (focus, strong) = (membership(order, focus), membership(order, strong));
        let mut beside = Vec::new();
        for (v, &centre) in centres.iter().enumerate() {
            let (subject, hue) = (Subject::Vertex { index: v }, view.names.hue(v));
            let (disc, ink) = match self.tones[v] {
                Tone::Full => (
                    Style::fill(Ink::Hue(hue)).outlined(Ink::Paper, 1.2 * self.size),
                    Ink::OnHue(hue),
                ),
                Tone::Undrawn => (
                    Style::fill(Ink::Paper)
                        .outlined(Ink::Muted, 1.4 * self.size)
                        .dashed(1.8, 3.0),
                    Ink::Muted,
                ),
                Tone::Faded => (
                    Style::fill(Ink::Band).outlined(Ink::Faint, 1.6 * self.size),
                    Ink::Muted,
                ),
                Tone::Hidden => continue,
            };
            self.add(subject, Role::Vertex, Shape::Circle(centre, radius), disc);
            let label = vec![Span::label(view.names.label(v), SpanStyle::Plain)];
            let type_size = (1.8 * RADIUS / measure(&label, 1.0).x).min(LARGEST_TYPE);
            if type_size >= SMALLEST_TYPE {
                self.add(
                    subject,
                    Role::Label,
                    Shape::Text(centre, type_size * self.size, label),
                    Style::fill(ink),
                );
            } else {
                let ink = if self.tones[v] == Tone::Faded {
                    Ink::Muted
                } else {
                    Ink::Text
                };
                beside.push((v, Role::Label, label, ink));
            }
            if focus[v] {
                let glow = Shape::Circle(centre, radius + (HALO - 2.0) * self.size);
                self.add(subject, Role::Focus, glow, Style::fill(Ink::Glow));
            }
            if strong[v] {
                self.draw_ring(v, Style::stroke(Ink::Text, 2.6 * self.size));
            } else if let Some(state) = frame.and_then(|frame| *frame.states.get(v)?) {
                self.draw_state(v, state);
            }
        }
        let nice = view
            .structure
            .nice_labelling()
            .filter(|_| view.layers.nice_labelling);
        for (i, &v) in nice.unwrap_or_default().iter().enumerate() {
            let name = vec![
                Span::new("v", SpanStyle::Italic),
                Span::new(&(i + 1).to_string(), SpanStyle::Sub),
            ];
            beside.push((v, Role::Nice, name, Ink::Accent));
        }
        for &(letter, v) in view.frame.map_or(&[][..], |frame| &frame.roles) {
            if self.tones[v] != Tone::Hidden {
                let letter = vec![Span::new(letter, SpanStyle::Italic)];
                beside.push((v, Role::Letter, letter, Ink::Gold));
            }
        }
        if !beside.is_empty() {
            self.draw_beside(beside);
        }
    }

    fn draw_ring(&mut self, v: Vertex, style: Style) {
        let ring = Shape::Circle(self.at(v), (RADIUS + 3.4) * self.size);
        self.add(Subject::Vertex { index: v }, Role::Ring, ring, style);
    }

    /// The states differ in form as well as in colour: thick, ticked and dashed. A grey
    /// vertex needs no ring, as it is hollow.
    fn draw_state(&mut self, v: Vertex, state: State) {
        let size = self.size;
        let ring = match state {
            State::Grey => return,
            State::Green => Style::stroke(Ink::Green, 3.6 * size),
            State::Red => Style::stroke(Ink::Red, 1.8 * size),
            State::SetAside => Style::stroke(Ink::Muted, 2.0 * size).dashed(3.0, 3.22),
        };
        self.draw_ring(v, ring);
        if state == State::Red {
            let (subject, centre) = (
                Subject::Vertex { index: v },
                self.at(v) + xy(13.5, -13.5) * size,
            );
            let badge = Style::fill(Ink::Red).outlined(Ink::Paper, size);
            self.add(
                subject,
                Role::Badge,
                Shape::Circle(centre, 7.0 * size),
                badge,
            );
            let [a, b, c] =
                [xy(-3.0, 0.2), xy(-0.9, 2.4), xy(3.0, -2.2)].map(|point| centre + point * size);
            self.add(
                subject,
                Role::Tickmark,
                Shape::Lines(vec![[a, b], [b, c]]),
                Style::stroke(Ink::Paper, 1.7 * size),
            );
        }
    }

    /// Sets each text beside its vertex: clear of discs and other texts, then of the vertex's edges.
    fn draw_beside(&mut self, texts: Vec<(Vertex, Role, Vec<Span>, Ink)>) {
        let (graph, radius) = (self.view.graph, RADIUS * self.size);
        let mut taken = Boxes::default();
        for v in graph.vertices() {
            taken.insert(Rect::around(&[self.at(v)]).grown(0.85 * radius), v);
        }
        for (v, role, spans, ink) in texts {
            let type_size = self.size
                * match role {
                    Role::Letter => LETTER_TYPE,
                    Role::Nice => LARGEST_TYPE,
                    _ => OUTSIDE_TYPE,
                };
            let (centre, size) = (self.at(v), measure(&spans, type_size));
            let mut best = (f64::INFINITY, Rect::default());
            for (rank, side) in SIDES.into_iter().enumerate() {
                let shift = |along: f64, length: f64| {
                    if along == 0.0 {
                        0.0
                    } else {
                        length.copysign(along) / 2.0
                    }
                };
                let near = centre + side * (radius + 6.0 * self.size);
                let rect = Rect::centred(
                    near + xy(shift(side.x, size.x), shift(side.y, size.y)),
                    size,
                );
                let towards = (rect.centre() - centre).unit();
                let edges = graph
                    .neighbours(v)
                    .iter()
                    .map(|&w| (self.at(w) - centre).unit().dot(towards));
                let crowding = edges.fold(-0.5, f64::max);
                let is_lost = role == Role::Letter && !self.picture.bounds.holds(rect);
                let cost = crowding
                    + 0.015 * rank as f64
                    + if taken.blocks(rect, v) { 10.0 } else { 0.0 }
                    + if is_lost { 20.0 } else { 0.0 };
                if cost < best.0 {
                    best = (cost, rect);
                }
            }
            taken.insert(best.1, usize::MAX);
            if role != Role::Letter {
                self.picture.bounds = self.picture.bounds.union(best.1.grown(2.0));
            }
            let style = Style::fill(ink).outlined(Ink::Paper, 3.5 * self.size);
            self.add(
                Subject::Vertex { index: v },
                role,
                Shape::Text(best.1.centre(), type_size, spans),
                style,
            );
        }
    }
}
