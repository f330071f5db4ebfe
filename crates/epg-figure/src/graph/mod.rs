//! The picture of a graph, with its layers and whatever is marked on it.

mod arrows;
mod layers;
mod small;
mod vertices;

use epg::internal::structure::Structure;
use epg::{Edge, Graph, Verification, Vertex};

use crate::frame::{Frame, Highlight};
use crate::geometry::{Rect, Xy};
use crate::membership;
use crate::palette::Ink;
use crate::picture::{Item, Names, Picture, Shape, Style, Subject};
use crate::role::Role;
pub use small::{pattern_picture, thumbnail_picture};

/// A vertex's radius at mark size 1.
const RADIUS: f64 = 15.0;

/// Among more false edges than this, none looks for a way round the vertices.
const MOST_BOWED: usize = 20;

/// The colours of a highlight's groups of edges.
const GROUP_INKS: [Ink; 3] = [Ink::Accent, Ink::Hue(1), Ink::Hue(2)];

/// What to draw of a graph's structure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub struct Layers {
    /// The graph itself; without it the other layers stand alone.
    pub graph: bool,
    /// A square in each inner face, joined where faces share an edge.
    pub almost_dual: bool,
    /// The centres of the induced S₃.
    pub reduced: bool,
    /// Each vertex's number in the nice labelling.
    pub nice_labelling: bool,
}

impl Default for Layers {
    fn default() -> Self {
        Self {
            graph: true,
            almost_dual: false,
            reduced: false,
            nice_labelling: false,
        }
    }
}

/// Everything that the picture of a graph depends on.
#[derive(Clone, Copy)]
pub struct GraphView<'a> {
    /// The graph.
    pub graph: &'a Graph,
    /// Its structure.
    pub structure: &'a Structure,
    /// Its labels and hues.
    pub names: Names<'a>,
    /// Where each vertex lies.
    pub positions: &'a [[f64; 2]],
    /// What to draw.
    pub layers: Layers,
    /// A step of an algorithm. Vertices without a path are hollow and dashed.
    pub frame: Option<&'a Frame>,
    /// A piece of evidence; the rest fades.
    pub highlight: Option<&'a Highlight>,
    /// An attempt at an exercise, whose missing and unwanted edges are marked.
    pub faults: Option<&'a Verification>,
    /// Scales radii, strokes and type, but not positions; 1 gives a radius of 15.
    pub mark_size: f64,
}

/// How loudly a vertex is drawn. An edge is as loud as its quieter end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Tone {
    Hidden,
    Faded,
    Undrawn,
    Full,
}

/// The picture of a graph. Its bounds do not change from step to step.
///
/// Time: O(n + m).
pub fn graph_picture(view: &GraphView) -> Picture {
    let mut painter = Painter {
        view,
        size: crate::sane_mark_size(view.mark_size),
        tones: vec![Tone::Full; view.graph.order()],
        picture: Picture::default(),
    };
    let on_reduced = view.frame.is_some_and(|frame| frame.on_reduced);
    let reduced = (view.layers.reduced || on_reduced)
        .then(|| view.structure.reduced())
        .flatten();
    let in_reduced = membership(
        view.graph.order(),
        reduced.as_ref().map_or(&[], |reduced| &reduced.vertices),
    );
    painter.set_tones(&in_reduced, on_reduced);
    if view.layers.graph {
        painter.draw_edges();
        painter.draw_arrows();
        painter.draw_evidence();
        painter.draw_faults();
    }
    painter.draw_layers(reduced.as_ref());
    painter.draw_vertices();
    painter.picture
}

struct Painter<'a> {
    view: &'a GraphView<'a>,
    size: f64,
    tones: Vec<Tone>,
    picture: Picture,
}

impl Painter<'_> {
    fn at(&self, v: Vertex) -> Xy {
        self.view
            .positions
            .get(v)
            .map_or(Xy::default(), |&position| position.into())
    }

    fn add(&mut self, subject: Subject, role: Role, shape: Shape, style: Style) {
        self.picture
            .items
            .push(Item::of(subject, role, shape, style));
    }

    fn add_edge(&mut self, [u, v]: Edge, role: Role, style: Style) {
        let ends = [u.min(v), u.max(v)];
        let line = Shape::Lines(vec![ends.map(|end| self.at(end))]);
        self.add(Subject::Edge { ends }, role, line, style);
    }

    fn polygon(&self, corners: &[Vertex]) -> Shape {
        Shape::Polygon(corners.iter().map(|&v| self.at(v)).collect())
    }

    fn widen_focus(&mut self, vertices: &[Vertex]) {
        for &v in vertices {
            let rect = Rect::around(&[self.at(v)]).grown(2.0 * RADIUS * self.size);
            self.picture.focus = Some(self.picture.focus.map_or(rect, |focus| focus.union(rect)));
        }
    }

    fn set_tones(&mut self, in_reduced: &[bool], on_reduced: bool) {
        let view = self.view;
        let lit = view
            .highlight
            .filter(|highlight| !highlight.vertices.is_empty());
        let lit = lit.map(|highlight| membership(self.tones.len(), &highlight.vertices));
        // Until the first path, a graph that is being directed is shown as it is, less what is removed.
        let is_prelude = view
            .frame
            .is_some_and(|frame| !frame.arrows.is_empty() && frame.paths.iter().all(Vec::is_empty));
        for (v, tone) in self.tones.iter_mut().enumerate() {
            let undrawn = view.frame.is_some_and(|frame| match is_prelude {
                true => frame.states[v].is_some(),
                false => frame.paths.get(v).is_some_and(Vec::is_empty),
            });
            *tone = match &lit {
                _ if !(view.layers.graph || view.layers.nice_labelling || in_reduced[v]) => {
                    Tone::Hidden
                }
                Some(lit) if lit[v] => Tone::Full,
                Some(_) => Tone::Faded,
                None if on_reduced && !in_reduced[v] => Tone::Faded,
                None if undrawn && !on_reduced => Tone::Undrawn,
                None => Tone::Full,
            };
        }
    }

    fn draw_edges(&mut self) {
        for [u, v] in self.view.graph.edges() {
            let style = match self.tones[u].min(self.tones[v]) {
                Tone::Full => Style::stroke(Ink::Line, 2.2 * self.size),
                Tone::Undrawn => Style::stroke(Ink::Muted, 1.4 * self.size)
                    .dashed(2.2, 3.6)
                    .faded(0.8),
                Tone::Faded | Tone::Hidden => Style::stroke(Ink::Faint, 1.6 * self.size),
            };
            self.add_edge([u, v], Role::Edge, style);
        }
    }

    fn draw_evidence(&mut self) {
        let Some(highlight) = self.view.highlight else {
            return;
        };
        self.widen_focus(&highlight.vertices);
        for (i, triangle) in highlight.triangles.iter().enumerate() {
            let style = Style::fill(Ink::Accent).faded(0.16);
            self.picture.items.push(Item::new(
                Role::Triangle,
                [i, 0],
                self.polygon(triangle),
                style,
            ));
        }
        // An edge of several groups is drawn in each, as dashes over what is there.
        let mut drawn: Vec<Vec<Vertex>> = vec![Vec::new(); self.tones.len()];
        let roles = [Role::FirstGroup, Role::SecondGroup, Role::ThirdGroup];
        for ((edges, ink), role) in highlight.edges.iter().zip(GROUP_INKS).zip(roles) {
            for &[u, v] in edges {
                let degree = |end| (self.view.graph.degree(end), end);
                let [owner, other] = if degree(u) < degree(v) {
                    [u, v]
                } else {
                    [v, u]
                };
                let style = Style::stroke(ink, 5.0 * self.size);
                let style = match drawn[owner].iter().filter(|&&w| w == other).count() {
                    0 => style,
                    1 => style.dashed(0.8, 2.8),
                    _ => style.dashed(0.0, 3.6),
                };
                drawn[owner].push(other);
                self.add_edge([u, v], role, style);
            }
        }
        for &edge in &highlight.proposed {
            self.add_edge(
                edge,
                Role::Proposed,
                Style::stroke(Ink::Accent, 3.5 * self.size).dashed(1.6, 2.4),
            );
        }
    }

    fn draw_faults(&mut self) {
        let Some(faults) = self.view.faults else {
            return;
        };
        for &edge in &faults.missing {
            self.add_edge(
                edge,
                Role::FaultEdge,
                Style::stroke(Ink::Fault, 4.5 * self.size),
            );
        }
        for extra in &faults.extra {
            self.draw_false_edge(extra.edge);
        }
    }

    /// A dashed line, bowed if it would run through a vertex and so look like two edges.
    fn draw_false_edge(&mut self, ends: Edge) {
        let style = Style::stroke(Ink::Fault, 3.0 * self.size);
        let ([from, to], radius) = (ends.map(|v| self.at(v)), RADIUS * self.size);
        let is_in_the_way = |v: Vertex| {
            let nearest = from.towards(to, self.at(v).foot(from, to).clamp(0.0, 1.0));
            !ends.contains(&v) && (self.at(v) - nearest).length() < radius
        };
        let few = self
            .view
            .faults
            .is_some_and(|faults| faults.extra.len() <= MOST_BOWED);
        if !(few && self.view.graph.vertices().any(is_in_the_way)) {
            return self.add_edge(ends, Role::FaultEdge, style.dashed(1.6, 2.4));
        }
        let mut aside = (to - from).unit().normal() * 2.2 * radius;
        if aside.dot(from - self.middle()) < 0.0 {
            aside = -aside;
        }
        let dashes = ((to - from).length() / (4.0 * style.width))
            .clamp(2.0, 200.0)
            .round();
        let at = |share: f64| from.towards(to, share) + aside * (4.0 * share * (1.0 - share));
        let dash = |i: usize| [0.3, 0.7].map(|part| at((i as f64 + part) / dashes));
        let bow = Shape::Lines((0..dashes as usize).map(dash).collect());
        self.add(Subject::Edge { ends }, Role::FaultEdge, bow, style);
    }

    fn middle(&self) -> Xy {
        Xy::mean(self.view.graph.vertices().map(|v| self.at(v)))
    }
}
