//! How bad a drawing is, and whether it is still right.

use epg::internal::sorting::sort_by_number;
use epg::{Edge, Graph, Vertex};

use super::series_parallel::Anchors;
use super::springs::Springs;
use crate::geometry::{Rect, Xy, xy};

/// A vertex pushes away the edges that come nearer than this.
const CLEARANCE: f64 = 0.85;

/// In the end no vertex is nearer than this to another vertex or to an edge.
const LEAST_CLEARANCE: f64 = 0.52;

/// The weights of the terms, against 1 for an edge's length.
const PUSH: f64 = 3.5;
const SHAPE: f64 = 1.0;
const SPREAD: f64 = 0.12;
const EVEN: f64 = 0.25;
const NOTCH: f64 = 0.07;
const GATHER: f64 = 0.3;

/// The angle of a face at a vertex, swept from one neighbour to the next.
pub(super) struct Corner {
    pub at: Vertex,
    pub from: Vertex,
    pub to: Vertex,
    pub wish: Wish,
}

/// What a corner would like to be.
#[derive(Clone, Copy)]
pub(super) enum Wish {
    /// In a triangle: a third of a half turn.
    Triangle,
    /// In a longer inner face: the angle of the regular polygon, given by its cosine and sine.
    Regular { ideal: Xy, sides: usize },
    /// One of a cut vertex's outer corners: as wide as the others.
    Spread,
    /// The only outer corner of a vertex: wide enough to show that it opens on the outer face.
    Notch { degree: usize },
    /// In a drawing whose faces are not told apart: as wide as the vertex's other corners.
    Even,
}

/// What a drawing must stay. One without crossings comes with all its corners.
pub(super) enum Promise<'a> {
    None,
    /// The vertices are numbered by a nice labelling. An edge between two triangles need not be a wall.
    Outerplanar(Vec<Corner>),
    /// The vertices are numbered so that each comes after its anchors.
    Planar(Vec<Corner>, &'a Anchors),
}

impl Promise<'_> {
    fn corners(&self) -> Option<&[Corner]> {
        match self {
            Self::None => None,
            Self::Outerplanar(corners) | Self::Planar(corners, _) => Some(corners),
        }
    }
}

/// An edge that vertices keep clear of.
#[derive(Clone, Copy)]
struct Wall {
    ends: Edge,
    /// Each vertex pushes other walls on behalf of just one of its own.
    pushes: [bool; 2],
    bounds: Rect,
}

/// Wants edges of length 1, regular faces, wide outer angles, no vertex near an edge, and no
/// vertex far from the origin.
pub(super) struct Energy<'a> {
    graph: &'a Graph,
    springs: Vec<(Edge, f64)>,
    walls: Vec<Wall>,
    promise: Promise<'a>,
    /// The radius within which the vertices are left in peace.
    pub reach: f64,
    /// A count of the steps taken so far, of a few nanoseconds each.
    pub work: usize,
}

/// The energy of one drawing.
pub(super) struct Measure {
    pub value: f64,
    pub gradient: Vec<Xy>,
    /// The least distance from a vertex to an edge, if under [`CLEARANCE`].
    clearance: f64,
}

impl<'a> Energy<'a> {
    pub(super) fn new(graph: &'a Graph, walls: &[Edge], promise: Promise<'a>, reach: f64) -> Self {
        let mut seen = vec![false; graph.order()];
        let wall = |&ends: &Edge| Wall {
            ends,
            pushes: ends.map(|v| !std::mem::replace(&mut seen[v], true)),
            bounds: Rect::default(),
        };
        // The edges at a hub must be free to grow.
        let spring = |[u, v]: Edge| {
            (
                [u, v],
                (5.0 / graph.degree(u).max(graph.degree(v)) as f64).min(1.0),
            )
        };
        Self {
            graph,
            springs: graph.edges().map(spring).collect(),
            walls: walls.iter().map(wall).collect(),
            promise,
            reach,
            work: 0,
        }
    }

    /// `None` if a drawing has broken its promise: a triangle has flipped, the edges round a
    /// vertex have changed their order, walls cross, or the outer face has become an inner one.
    /// Without these the drawing has no crossing, and the faces that it started with.
    pub(super) fn measure(&mut self, points: &[Xy]) -> Option<Measure> {
        self.work += 60 * points.len();
        let mut measure = Measure {
            value: 0.0,
            gradient: vec![Xy::default(); points.len()],
            clearance: CLEARANCE,
        };
        if let Some(corners) = self.promise.corners() {
            let mut windings = vec![0; points.len()];
            let mut outer_area = 0.0;
            for corner in corners {
                if matches!(corner.wish, Wish::Spread | Wish::Notch { .. }) {
                    outer_area += points[corner.at].cross(points[corner.from]);
                }
                windings[corner.at] += measure.add_corner(corner, points)?;
            }
            let inside_out = outer_area > 0.0 && self.graph.size() >= points.len();
            if inside_out || windings.iter().any(|&turns| turns != 1) {
                return None;
            }
        }
        for &([u, v], weight) in &self.springs {
            let along = points[v] - points[u];
            let length = along.length().max(1e-9);
            measure.value += weight * (length + 1.0 / length - 2.0);
            let pull = along * (weight * (1.0 - 1.0 / (length * length)) / length);
            measure.gradient[v] += pull;
            measure.gradient[u] -= pull;
        }
        for (v, &point) in points.iter().enumerate() {
            let beyond = point.length() - self.reach;
            if beyond > 0.0 {
                let (weight, eased) = (GATHER / self.reach, beyond / (1.0 + beyond));
                measure.value += weight * beyond * eased;
                measure.gradient[v] += point.unit() * (weight * eased * (2.0 - eased));
            }
        }
        self.sweep_walls(points, &mut measure)?;
        measure.value.is_finite().then_some(measure)
    }

    /// By how much to enlarge a drawing, so that no vertex is near an edge. With crossings that
    /// may be too much to ask.
    pub(super) fn enlargement(&self, measure: &Measure) -> f64 {
        self.promise
            .corners()
            .map_or(1.0, |_| (LEAST_CLEARANCE / measure.clearance).max(1.0))
    }

    /// A rough model of how stiff a drawing without crossings is.
    pub(super) fn stiffness(&self, points: &[Xy]) -> Option<Springs> {
        let stiffness = |u: Vertex, v: Vertex| {
            let length = (points[u] - points[v]).length();
            (1.0 + 0.5 / (length * length)) / length
        };
        let hold = 2.0 / points.len() as f64;
        match self.promise {
            Promise::None => None,
            Promise::Outerplanar(_) => Some(Springs::new(self.graph, hold, stiffness)),
            Promise::Planar(_, anchors) => {
                Some(Springs::along(self.graph, anchors, hold, stiffness))
            }
        }
    }

    fn sweep_walls(&mut self, points: &[Xy], measure: &mut Measure) -> Option<()> {
        for wall in &mut self.walls {
            wall.bounds =
                Rect::between(points[wall.ends[0]], points[wall.ends[1]]).grown(CLEARANCE / 2.0);
        }
        sort_by_number(&mut self.walls, |wall| wall.bounds.x);
        for (i, a) in self.walls.iter().enumerate() {
            let high = a.bounds.high();
            for b in self.walls[i + 1..]
                .iter()
                .take_while(|b| b.bounds.x < high.x)
            {
                self.work += 1;
                if b.bounds.y >= high.y || b.bounds.high().y <= a.bounds.y {
                    continue;
                }
                self.work += 8;
                if self.promise.corners().is_some()
                    && straddles(a.ends, b.ends, points)
                    && straddles(b.ends, a.ends, points)
                {
                    return None;
                }
                for (own, other) in [(a, b), (b, a)] {
                    for (v, pushes) in own.ends.into_iter().zip(own.pushes) {
                        if pushes && !other.ends.contains(&v) {
                            measure.add_push(v, other.ends, points);
                        }
                    }
                }
            }
        }
        Some(())
    }
}

/// Whether the ends of the second edge lie strictly on opposite sides of the first one's line.
fn straddles([a, b]: Edge, [c, d]: Edge, points: &[Xy]) -> bool {
    let (from, along) = (points[a], points[b] - points[a]);
    along.cross(points[c] - from) * along.cross(points[d] - from) < 0.0
}

impl Measure {
    fn add_push(&mut self, v: Vertex, [a, b]: Edge, points: &[Xy]) {
        let share = points[v].foot(points[a], points[b]);
        let away = points[v] - points[a].towards(points[b], share);
        if away.dot(away) >= CLEARANCE * CLEARANCE {
            return;
        }
        let distance = away.length().max(1e-12);
        self.clearance = self.clearance.min(distance);
        let excess = CLEARANCE / distance - 1.0;
        self.value += PUSH * excess * excess;
        let push = away * (2.0 * PUSH * excess * (excess + 1.0) / (distance * distance));
        self.gradient[v] -= push;
        self.gradient[a] += push * (1.0 - share);
        self.gradient[b] += push * share;
    }

    /// Gives how often the corner sweeps over the x-axis, or `None` if its triangle has flipped.
    fn add_corner(&mut self, corner: &Corner, points: &[Xy]) -> Option<u32> {
        let &Corner { at, from, to, wish } = corner;
        let (a, b) = (points[from] - points[at], points[to] - points[at]);
        let (a_squared, b_squared) = (a.dot(a), b.dot(b));
        let scale = 1.0 / (a_squared * b_squared).sqrt();
        let (cos, sin) = (a.dot(b) * scale, a.cross(b) * scale);
        // The distance between the unit vectors: 0 when the corner closes, either way round.
        let chord = || (a.unit() - b.unit()).length();
        // Each term is a miss over a barrier. Both come with their derivatives by the angle.
        let off = |ideal: Xy| {
            [
                1.0 - cos * ideal.x - sin * ideal.y,
                sin * ideal.x - cos * ideal.y,
            ]
        };
        let (weight, miss, barrier) = match wish {
            Wish::Triangle if sin <= 0.0 => return None,
            Wish::Triangle => {
                self.add_push(at, [from, to], points);
                (SHAPE, off(xy(0.5, 0.75_f64.sqrt())), [sin, cos])
            }
            Wish::Regular { ideal, sides } => (
                SHAPE * 0.6 * sides as f64,
                off(ideal),
                [chord(), sin / chord()],
            ),
            Wish::Spread if sin > 0.0 => (SPREAD, [1.0 + cos, -sin], [chord(), sin / chord()]),
            Wish::Even if sin > 0.0 => (EVEN, [1.0 + cos, -sin], [chord(), sin / chord()]),
            Wish::Notch { degree } if sin > 0.0 && cos > -0.5 => {
                let lack = cos + 0.5;
                (
                    NOTCH * degree as f64,
                    [lack * lack, -2.0 * lack * sin],
                    [chord(), sin / chord()],
                )
            }
            Wish::Spread | Wish::Even | Wish::Notch { .. } => (0.0, [0.0; 2], [1.0; 2]),
        };
        let value = weight * miss[0] / barrier[0];
        let slope = (weight * miss[1] - value * barrier[1]) / barrier[0];
        self.value += value;
        let (turn_a, turn_b) = (
            a.normal() * (slope / a_squared),
            b.normal() * (slope / b_squared),
        );
        self.gradient[from] -= turn_a;
        self.gradient[to] += turn_b;
        self.gradient[at] += turn_a - turn_b;
        let late = |direction: Xy| direction.y < 0.0 || direction.y == 0.0 && direction.x < 0.0;
        Some(u32::from(if late(a) == late(b) {
            sin <= 0.0
        } else {
            late(a)
        }))
    }
}
