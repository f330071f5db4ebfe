//! How bad a drawing is, and whether it is still right.

use epg::{Edge, Graph, Vertex};

use crate::geometry::{Rect, Xy};
use crate::order::ascending;

/// A vertex pushes away the edges that come nearer than this.
const CLEARANCE: f64 = 0.85;

/// The weights of the terms, against 1 for an edge's length.
const PUSH: f64 = 5.0;
const SHAPE: f64 = 1.2;
const SPREAD: f64 = 0.12;
const GATHER: f64 = 0.3;

/// The angle of a face at a vertex, swept from one neighbour to the next.
pub(super) struct Corner {
    pub at: Vertex,
    pub from: Vertex,
    pub to: Vertex,
    /// The cosine and sine of the regular polygon's angle; `None` on the outer face.
    pub ideal: Option<Xy>,
    /// The number of the face's sides.
    pub sides: usize,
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
    /// Every corner, if the drawing must stay outerplanar. The walls are then the outer edges.
    corners: Option<Vec<Corner>>,
    reach: f64,
    /// A count of the steps taken so far, of a few nanoseconds each.
    pub work: usize,
}

/// The energy of one drawing.
pub(super) struct Measure {
    pub value: f64,
    pub gradient: Vec<Xy>,
    /// The least distance from a vertex to an edge, if under [`CLEARANCE`].
    pub clearance: f64,
}

impl<'a> Energy<'a> {
    pub(super) fn new(
        graph: &'a Graph,
        walls: &[Edge],
        corners: Option<Vec<Corner>>,
        reach: f64,
    ) -> Self {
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
            corners,
            reach,
            work: 0,
        }
    }

    /// `None` if an outerplanar drawing has gone wrong: a face is not convex, the edges round a
    /// vertex have changed their order, or outer edges cross. Together these rule out all else.
    pub(super) fn measure(&mut self, points: &[Xy]) -> Option<Measure> {
        self.work += 60 * points.len();
        let mut measure = Measure {
            value: 0.0,
            gradient: vec![Xy::default(); points.len()],
            clearance: CLEARANCE,
        };
        if let Some(corners) = &self.corners {
            let mut windings = vec![0; points.len()];
            for corner in corners {
                windings[corner.at] += measure.add_corner(corner, points)?;
            }
            if self.graph.vertices().any(|v| windings[v] != 1) {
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

    fn sweep_walls(&mut self, points: &[Xy], measure: &mut Measure) -> Option<()> {
        for wall in &mut self.walls {
            wall.bounds =
                Rect::between(points[wall.ends[0]], points[wall.ends[1]]).grown(CLEARANCE / 2.0);
        }
        let order = ascending(self.walls.len(), &|i| self.walls[i].bounds.x);
        self.walls = order.into_iter().map(|i| self.walls[i]).collect();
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
                if self.corners.is_some()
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
    let side = |v: Vertex| (points[b] - points[a]).cross(points[v] - points[a]);
    side(c) * side(d) < 0.0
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
        self.value += PUSH * excess * excess * distance;
        let push = away * (PUSH * excess * (excess + 2.0) / distance);
        self.gradient[v] -= push;
        self.gradient[a] += push * (1.0 - share);
        self.gradient[b] += push * share;
    }

    /// Gives how often the corner sweeps over the x-axis, or `None` if it must be convex and is not.
    fn add_corner(&mut self, corner: &Corner, points: &[Xy]) -> Option<u32> {
        let &Corner {
            at,
            from,
            to,
            ideal,
            sides,
        } = corner;
        let (a, b) = (points[from] - points[at], points[to] - points[at]);
        let (a_squared, b_squared) = (a.dot(a), b.dot(b));
        let scale = 1.0 / (a_squared * b_squared).sqrt();
        let (cos, sin) = (a.dot(b) * scale, a.cross(b) * scale);
        // The term and its derivative by the angle.
        let (value, slope) = match ideal {
            Some(_) if sin <= 0.0 => return None,
            Some(ideal) => {
                if sides == 3 {
                    self.add_push(at, [from, to], points);
                }
                let weight = SHAPE * (sides as f64 / 3.0) * ideal.y / sin;
                let miss = 1.0 - cos * ideal.x - sin * ideal.y;
                (
                    weight * miss,
                    weight * (sin * ideal.x - cos * ideal.y - miss * cos / sin),
                )
            }
            None if sin > 0.0 => {
                let chord = (a.unit() - b.unit()).length();
                let weight = SPREAD / chord;
                (
                    weight * (1.0 + cos),
                    -weight * sin * (1.0 + (1.0 + cos) / (chord * chord)),
                )
            }
            None => (0.0, 0.0),
        };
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
