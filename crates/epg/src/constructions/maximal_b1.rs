//! Algorithm 4.3: paths with at most one bend, for an M-free maximal outerplanar graph.
//!
//! The triangles are drawn along the almost-dual. The two paths that a waiting triangle shares
//! with a drawn one end side by side in its free region, and go on from there over fresh lines.

use super::assignment::{self, Bends};
use super::grid::Spot;
use super::triangulation::{self, Component};
use super::{Canvas, Listing};
use crate::steps::{Owner, Recorder};
use crate::structure::{Faces, Structure};
use crate::{Edge, Graph, Vertex};

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "assign two paths to each S{_3} centre (4.2)"),
        (1, "1: two with a common edge take all four"),
        (1, "2: one with a path taken takes the rest"),
        (1, "3: any other takes two; then as in 2"),
        (1, "if two are not free: stop, not M-free"),
        (0, "draw along the almost-dual (4.3)"),
        (1, "start with a leaf triangle"),
        (1, "while a triangle is left to construct"),
        (2, "take it: {*a}, {*b} are drawn, {*d} is new"),
        (2, "3 neighbours, {*a} and {*b} assigned: claw"),
        (2, "3 neighbours, {*d} assigned: claw"),
        (2, "2 neighbours: {*d} relieves {*a} or {*b}"),
        (2, "1 neighbour: {*d} ends the branch"),
    ],
    lists: &["Assignment", "To construct"],
};
const START: usize = 6;
const TAKE: usize = 8;
const BOTH_BEND: usize = 9;
const NEW_BENDS: usize = 10;
const RELIEVE: usize = 11;
const END_BRANCH: usize = 12;

const TO_CONSTRUCT: usize = 1;

/// One of the four directions on the grid.
#[derive(Clone, Copy)]
struct Heading {
    /// The coordinate that changes.
    axis: usize,
    ascending: bool,
}

impl Heading {
    fn turned(self, ascending: bool) -> Self {
        let axis = 1 - self.axis;
        Self { axis, ascending }
    }
}

/// A free region. Two paths run through it in `heading`, and end at `tip`.
#[derive(Clone, Copy)]
struct FreeRegion {
    entry: Spot,
    tip: Spot,
    heading: Heading,
}

/// A triangle that is still to be constructed.
struct Waiting {
    face: usize,
    /// The edge that it shares with a drawn triangle.
    pair: Edge,
    region: FreeRegion,
}

struct Run<'a> {
    faces: &'a Faces,
    bends: Bends,
    canvas: &'a mut Canvas,
    to_construct: Vec<Waiting>,
}

/// Whether Algorithm 4.2 succeeds on a maximal outerplanar graph. Linear.
pub(super) fn is_m_free(graph: &Graph, structure: &Structure) -> bool {
    assignment::assign(graph.order(), structure.faces(), &mut Recorder::new(false)).is_some()
}

/// Draws a maximal outerplanar graph in O(n) time, or gives `None` if it is not M-free.
pub(super) fn construct(graph: &Graph, structure: &Structure, canvas: &mut Canvas) -> Option<()> {
    let faces = structure.faces();
    let mut run = Run {
        faces,
        bends: assignment::assign(graph.order(), faces, &mut canvas.steps)?,
        canvas,
        to_construct: Vec::new(),
    };
    for component in triangulation::components(structure) {
        match component {
            Component::Clique(vertices) => triangulation::draw_clique(vertices, START, run.canvas),
            Component::Leaf { face, tip } => run.start(face, tip),
        }
        while let Some(waiting) = run.to_construct.pop() {
            run.construct(waiting);
        }
    }
    Some(())
}

impl Run<'_> {
    /// Figure 8(c).
    fn start(&mut self, face: usize, c: Vertex) {
        let [x, y, z] = self.faces.triangle(face);
        let a = if x == c { y } else { x };
        let b = self.faces.third(face, [a, c]);
        let heading = Heading {
            axis: 0,
            ascending: true,
        };
        let origin = self.canvas.grid.open_component();
        let end = self.advance(origin, heading);
        let tip = self.branch(face, [a, b], end, heading);
        self.canvas.draw(c, &[origin, end]);
        self.canvas.draw(a, &[origin, tip]);
        self.canvas.draw(b, &[origin, tip]);
        let sentence = "Start at triangle {t0}, a leaf of the almost-dual (Fig. 8(c)). Its three \
            paths share a grid edge; {p3} and {p4} run on into a free region.";
        let step = self.canvas.steps.say(START, sentence, &[x, y, z, a, b]);
        step.at_face(face).end_round();
    }

    fn construct(&mut self, Waiting { face, pair, region }: Waiting) {
        let ([a, b], d) = (pair, self.faces.third(face, pair));
        let [x, y, z] = self.faces.triangle(face);
        let stretch = [region.entry, region.tip];
        self.canvas.show_region(Owner::Face(face), stretch, true);
        let steps = &mut self.canvas.steps;
        steps.unlist(TO_CONSTRUCT, self.to_construct.len());
        let sentence = "Take triangle {t0} from the list. {p3} and {p4} end together \
            in its free region, and {v5} still needs a path.";
        steps.say(TAKE, sentence, &[x, y, z, a, b, d]).at_face(face);

        self.canvas.close_region(Owner::Face(face));
        let bends_here = |v| self.bends.face_of(v) == Some(face);
        // The paper's a′ comes first: the one that bends here, or goes on to the next triangle.
        let swap = match self.faces.degree(face) {
            3 => !bends_here(a),
            _ => self.faces.across(face, [b, d]).is_some(),
        };
        let [a, b] = if swap { [b, a] } else { [a, b] };
        let (line, sentence) = match self.faces.degree(face) {
            3 if bends_here(b) => self.bend_both(face, [a, b, d], region),
            3 => self.bend_new(face, [a, b, d], region),
            2 => self.relieve(face, [a, d], region),
            _ => self.end_branch(d, region),
        };
        let step = self.canvas.steps.say(line, sentence, &[x, y, z, a, b, d]);
        step.at_face(face).end_round();
    }

    /// Figure 6(b).
    fn bend_both(&mut self, face: usize, [a, b, d]: [Vertex; 3], region: FreeRegion) -> Said {
        let ends = [(a, false), (b, true)]
            .map(|(v, side)| self.claw_arm(face, [v, d], region.tip, region.heading.turned(side)));
        self.canvas.draw(d, &ends);
        let sentence = "Triangle {t0} has three neighbours and was assigned {p3} and {p4}, \
            so they bend apart here, and {p5} runs straight along both (Fig. 6(b)).";
        (BOTH_BEND, sentence)
    }

    /// Figure 6(c).
    fn bend_new(&mut self, face: usize, [a, b, d]: [Vertex; 3], region: FreeRegion) -> Said {
        let FreeRegion { tip, heading, .. } = region;
        let ahead = self.claw_arm(face, [b, d], tip, heading);
        let aside = self.claw_arm(face, [a, d], tip, heading.turned(heading.axis == 1));
        self.canvas.draw(d, &[ahead, tip, aside]);
        let sentence = "Triangle {t0} has three neighbours and was assigned {p3} and {p5}, \
            so {p3} turns off, {p4} goes straight on, and {p5} bends to follow both (Fig. 6(c)).";
        (NEW_BENDS, sentence)
    }

    /// Figure 7(b).
    fn relieve(&mut self, face: usize, [a, d]: Edge, region: FreeRegion) -> Said {
        let end = self.branch(face, [a, d], region.tip, region.heading);
        self.canvas.extend(a, region.tip, end);
        self.canvas.draw(d, &[region.entry, end]);
        let sentence = "Triangle {t0} has two neighbours, so nothing bends: {p5} joins both paths, \
            {p4} ends, and {p3} runs on with {p5} to the next triangle (Fig. 7).";
        (RELIEVE, sentence)
    }

    /// Figure 8(b).
    fn end_branch(&mut self, d: Vertex, region: FreeRegion) -> Said {
        self.canvas.draw(d, &[region.entry, region.tip]);
        let sentence = "Triangle {t0} is a leaf of the almost-dual, so {p5} just lies along \
            {p3} and {p4}, and this branch ends (Fig. 8(b)).";
        (END_BRANCH, sentence)
    }

    /// Leads the drawn path of `pair` out along one arm of a claw. Gives the arm's end.
    fn claw_arm(&mut self, face: usize, pair: Edge, centre: Spot, heading: Heading) -> Spot {
        // A path that starts in the next region keeps a grid edge away, so the claw stays visible.
        let next = self.faces.across(face, pair);
        let is_claw = next.is_some_and(|next| self.faces.degree(next) == 3);
        let entry = if is_claw {
            centre
        } else {
            self.advance(centre, heading)
        };
        let end = self.branch(face, pair, entry, heading);
        self.canvas.extend(pair[0], centre, end);
        end
    }

    /// Opens a region from `entry` for the triangle beyond `pair`. Gives the region's tip.
    fn branch(&mut self, from: usize, pair: Edge, entry: Spot, heading: Heading) -> Spot {
        let tip = self.advance(entry, heading);
        if let Some(face) = self.faces.across(from, pair) {
            self.canvas
                .show_region(Owner::Face(face), [entry, tip], false);
            let (key, corners) = (self.to_construct.len(), self.faces.triangle(face));
            self.canvas.steps.list(TO_CONSTRUCT, key, "{t0}", &corners);
            let region = FreeRegion {
                entry,
                tip,
                heading,
            };
            self.to_construct.push(Waiting { face, pair, region });
        }
        tip
    }

    /// The spot one fresh line further on.
    fn advance(&mut self, mut spot: Spot, Heading { axis, ascending }: Heading) -> Spot {
        spot[axis] = if ascending {
            self.canvas.grid.after(spot[axis])
        } else {
            self.canvas.grid.before(spot[axis])
        };
        spot
    }
}

/// A line of the pseudocode, and a sentence about the triangle's corners, a′, b′ and d.
type Said = (usize, &'static str);
