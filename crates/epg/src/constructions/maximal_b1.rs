//! Algorithm 4.3: paths with at most one bend, for an M-free maximal outerplanar graph.
//!
//! The triangles are drawn along the almost-dual. The two paths that a waiting triangle shares
//! with a drawn one end side by side in its free region, and go on from there over fresh lines.

use super::assignment::{self, Bends};
use super::grid::Spot;
use super::triangulation::{self, Component};
use super::{Canvas, Class, Construction, Descriptor, Owner};
use crate::structure::{Faces, Structure};
use crate::{Edge, Graph, Vertex};

/// Algorithms 4.2 and 4.3.
pub struct MaximalB1;

impl Construction for MaximalB1 {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "maximal-b1",
        class: &Class {
            within: Some(&Class::MAXIMAL),
            test: is_m_free,
            otherwise: "the graph is not M-free: its reduced graph needs more bends than it has paths",
        },
        max_bends: 1,
        monotonic: false,
        precedence: 0,
        credit: "Theorem 4.23",
        shows_failure: true,
    };

    type Event = Event;

    /// O(n).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        let faces = structure.is_maximal().then(|| structure.faces())?;
        let mut run = Run {
            faces,
            bends: assignment::assign(graph.order(), faces, canvas)?,
            canvas,
            to_construct: Vec::new(),
        };
        for component in triangulation::components(structure) {
            match component {
                Component::Clique(vertices) => {
                    triangulation::draw_clique(vertices, run.canvas);
                    run.canvas.report(|| Event::Clique(vertices.to_vec()));
                }
                Component::Leaf { face, tip } => run.start(face, tip),
            }
            while let Some(waiting) = run.to_construct.pop() {
                run.construct(waiting);
            }
        }
        Some(())
    }
}

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A step of Algorithm 4.2.
    Assign(assignment::Event),
    /// A component of at most three vertices is drawn on one grid edge.
    Clique(Vec<Vertex>),
    /// A waiting triangle is taken: `a` and `b` are drawn, and `d` is not.
    Take(Corners),
    /// A triangle gets its paths, and those `beyond` it begin to wait.
    Draw {
        case: Case,
        corners: Corners,
        beyond: Vec<[Vertex; 3]>,
    },
}

impl From<assignment::Event> for Event {
    fn from(event: assignment::Event) -> Self {
        Self::Assign(event)
    }
}

/// A face, and the parts that its corners play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Corners {
    /// An index into the almost-dual's faces.
    pub face: usize,
    /// The paper's a′ and b′, and then d.
    pub parts: [Vertex; 3],
}

/// How a triangle is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    /// Figure 8(c): it is the first. All three paths are new, and a and b run on.
    Start,
    /// Figure 6(b): a claw in which a and b bend.
    BothBend,
    /// Figure 6(c): a claw in which a and d bend.
    NewBends,
    /// Figure 7(b): b ends, and a runs on with d.
    Relieve,
    /// Figure 8(b): nothing runs on.
    EndBranch,
}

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
    canvas: &'a mut Canvas<Event>,
    to_construct: Vec<Waiting>,
}

/// Whether Algorithm 4.2 succeeds on a maximal outerplanar graph. Linear.
fn is_m_free(graph: &Graph, structure: &Structure) -> bool {
    let unused = &mut Canvas::<Event>::new(0, false);
    assignment::assign(graph.order(), structure.faces(), unused).is_some()
}

impl Run<'_> {
    /// Figure 8(c).
    fn start(&mut self, face: usize, c: Vertex) {
        let [x, y, _] = self.faces.triangle(face);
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
        self.report(Case::Start, face, [a, b, c], 0);
    }

    fn construct(&mut self, Waiting { face, pair, region }: Waiting) {
        let ([a, b], d) = (pair, self.faces.third(face, pair));
        let stretch = [region.entry, region.tip];
        self.canvas.show_region(Owner::Face(face), stretch, true);
        let parts = [a, b, d];
        self.canvas.report(|| Event::Take(Corners { face, parts }));

        self.canvas.close_region(Owner::Face(face));
        let bends_here = |v| self.bends.face_of(self.faces.label(face, v)) == Some(face);
        // The paper's a′ comes first: the one that bends here, or goes on to the next triangle.
        let swap = match self.faces.degree(face) {
            3 => !bends_here(a),
            _ => self.faces.across(face, [b, d]).is_some(),
        };
        let [a, b] = if swap { [b, a] } else { [a, b] };
        let older = self.to_construct.len();
        let case = match self.faces.degree(face) {
            3 if bends_here(b) => self.bend_both(face, [a, b, d], region),
            3 => self.bend_new(face, [a, b, d], region),
            2 => self.relieve(face, [a, d], region),
            _ => self.end_branch(d, region),
        };
        self.report(case, face, [a, b, d], older);
    }

    /// All but the first `older` of the waiting triangles lie beyond this face.
    fn report(&mut self, case: Case, face: usize, parts: [Vertex; 3], older: usize) {
        let beyond = self.to_construct[older..].iter();
        self.canvas.report(|| Event::Draw {
            case,
            corners: Corners { face, parts },
            beyond: beyond.map(|new| self.faces.triangle(new.face)).collect(),
        });
    }

    /// Figure 6(b).
    fn bend_both(&mut self, face: usize, [a, b, d]: [Vertex; 3], region: FreeRegion) -> Case {
        let ends = [(a, false), (b, true)]
            .map(|(v, side)| self.claw_arm(face, [v, d], region.tip, region.heading.turned(side)));
        self.canvas.draw(d, &ends);
        Case::BothBend
    }

    /// Figure 6(c).
    fn bend_new(&mut self, face: usize, [a, b, d]: [Vertex; 3], region: FreeRegion) -> Case {
        let FreeRegion { tip, heading, .. } = region;
        let ahead = self.claw_arm(face, [b, d], tip, heading);
        let aside = self.claw_arm(face, [a, d], tip, heading.turned(heading.axis == 1));
        self.canvas.draw(d, &[ahead, tip, aside]);
        Case::NewBends
    }

    /// Figure 7(b).
    fn relieve(&mut self, face: usize, [a, d]: Edge, region: FreeRegion) -> Case {
        let end = self.branch(face, [a, d], region.tip, region.heading);
        self.canvas.extend(a, region.tip, end);
        self.canvas.draw(d, &[region.entry, end]);
        Case::Relieve
    }

    /// Figure 8(b).
    fn end_branch(&mut self, d: Vertex, region: FreeRegion) -> Case {
        self.canvas.draw(d, &[region.entry, region.tip]);
        Case::EndBranch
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
