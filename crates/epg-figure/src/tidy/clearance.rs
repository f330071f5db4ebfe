//! Keeping the vertices off the edges in a drawing that may have crossings.

use epg::internal::sorting::sort_by_number;
use epg::{Edge, Graph, Vertex};

use super::general::GOLDEN;
use crate::geometry::{Rect, Xy};

/// How far a vertex keeps from an edge that it does not end: a little over its largest radius.
const CLEARANCE: f64 = 0.3;

/// How far it keeps from another vertex.
const APART: f64 = 0.54;

/// A drawing grows to this width for the sake of clearance, and more only if it has many vertices.
/// Beyond that its vertices would be too small to see.
const WIDEST: f64 = 28.0;

/// The places that a vertex tries in one round, and the farthest of them in clearances.
const TRIES: usize = 96;
const FARTHEST: f64 = 6.0;

/// The steps of work allowed, of a few nanoseconds each.
const BUDGET: usize = 120_000_000;

/// The radius, at least `least`, at which a regular polygon's corners are clear of its chords.
pub(crate) fn ring_radius(corners: usize, least: f64) -> f64 {
    let sagitta = 1.0 - Xy::heading(1.0 / corners as f64).x;
    (CLEARANCE / sagitta).min(WIDEST / 2.0).max(least)
}

/// Moves vertices aside until none is near an edge that it does not end, enlarging the drawing
/// where that alone is not enough. Returns `false` if the graph is too dense, and has to do with less.
pub(crate) fn clear(graph: &Graph, points: &mut [Xy]) -> bool {
    let Rect { width, height, .. } = Rect::around(points);
    let widest = WIDEST.max(6.0 * (points.len() as f64).sqrt());
    let most = (widest / width.max(height)).max(1.0);
    let mut drawing = Drawing {
        graph,
        points,
        work: 0,
    };
    // Asking for less clearance is the same as enlarging, which is left to the end.
    let (mut enlargement, mut before) = (1.0_f64, usize::MAX);
    let mut round = 0;
    let settled = loop {
        let clearance = CLEARANCE / enlargement;
        let near = drawing.near_pairs((1.0 + FARTHEST) * clearance);
        let grazes = near.grazes(drawing.points, clearance);
        if grazes == 0 || drawing.work > BUDGET {
            break grazes == 0;
        }
        let per_vertex = grazes as f64 / drawing.points.len() as f64;
        if per_vertex > 3.0 || grazes >= before - before / 8 {
            enlargement *= (per_vertex / 2.5).max(1.15);
            before = usize::MAX;
            continue;
        }
        for v in graph.vertices() {
            drawing.step_aside(v, &near, clearance, APART / enlargement.min(most), round);
        }
        (before, round) = (grazes, round + 1);
    };
    for point in points {
        *point = *point * enlargement.min(most);
    }
    settled && enlargement <= most
}

/// By how much of `clearance` a point is too near a segment.
fn intrusion(point: Xy, [a, b]: [Xy; 2], clearance: f64) -> f64 {
    let away = point - a.towards(b, point.foot(a, b));
    if away.dot(away) < clearance * clearance {
        1.0 - away.length() / clearance
    } else {
        0.0
    }
}

/// For each vertex, the pairs of a vertex and an edge near it that its moving would change.
struct Pairs(Vec<Vec<(Vertex, Edge)>>);

impl Pairs {
    fn grazes(&self, points: &[Xy], clearance: f64) -> usize {
        let grazes = |&&(v, edge): &&(Vertex, Edge)| {
            intrusion(points[v], edge.map(|end| points[end]), clearance) > 0.0
        };
        // Each pair is listed for its three vertices.
        self.0.iter().flatten().filter(grazes).count() / 3
    }
}

struct Drawing<'a> {
    graph: &'a Graph,
    points: &'a mut [Xy],
    work: usize,
}

impl Drawing<'_> {
    fn near_pairs(&mut self, reach: f64) -> Pairs {
        let mut by_x: Vec<(Xy, Vertex)> = self.points.iter().copied().zip(0..).collect();
        sort_by_number(&mut by_x, |one| one.0.x);
        let mut pairs = vec![Vec::new(); by_x.len()];
        for edge in self.graph.edges() {
            let ends = edge.map(|end| self.points[end]);
            let bounds = Rect::between(ends[0], ends[1]).grown(reach);
            let (low, high) = (bounds.low(), bounds.high());
            let [first, last] = [low.x, high.x].map(|x| by_x.partition_point(|(at, _)| at.x < x));
            self.work += 20 + (last - first) / 2;
            for &(at, v) in &by_x[first..last] {
                let in_bounds = low.y < at.y && at.y < high.y;
                if in_bounds && !edge.contains(&v) && intrusion(at, ends, reach) > 0.0 {
                    self.work += 10;
                    for mover in [v, edge[0], edge[1]] {
                        pairs[mover].push((v, edge));
                    }
                }
            }
        }
        Pairs(pairs)
    }

    /// Moves a vertex to the best place on a spiral round it, the nearest among equals.
    fn step_aside(&mut self, v: Vertex, near: &Pairs, clearance: f64, apart: f64, round: usize) {
        let home = self.points[v];
        let mut best = (self.trouble(v, near, clearance), home);
        for i in 1..=TRIES {
            if best.0 == 0.0 || self.work > BUDGET {
                break;
            }
            let distance = FARTHEST * clearance * i as f64 / TRIES as f64;
            let at = home + Xy::heading(GOLDEN * (i + v + 7 * round) as f64) * distance;
            self.points[v] = at;
            let trouble = self.trouble(v, near, clearance);
            if trouble < best.0 && self.has_room(v, apart) {
                best = (trouble, at);
            }
        }
        self.points[v] = best.1;
    }

    fn trouble(&mut self, mover: Vertex, near: &Pairs, clearance: f64) -> f64 {
        self.work += near.0[mover].len();
        let cost = |&(v, edge): &(Vertex, Edge)| {
            let depth = intrusion(self.points[v], edge.map(|end| self.points[end]), clearance);
            if depth > 0.0 { 0.5 + depth } else { 0.0 }
        };
        near.0[mover].iter().map(cost).sum()
    }

    fn has_room(&mut self, v: Vertex, apart: f64) -> bool {
        self.work += self.points.len() / 4;
        let at = self.points[v];
        let crowds = |&&other: &&Xy| (other - at).dot(other - at) < apart * apart;
        self.points.iter().filter(crowds).count() == 1
    }
}
