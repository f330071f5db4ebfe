//! Graphs that have a name and a usual drawing. None of them is outerplanar.

use std::f64::consts::TAU;

use epg::internal::structure::induced;
use epg::{Edge, Graph, Vertex};
use petgraph::algo::subgraph_isomorphisms_iter;
use petgraph::graph::{NodeIndex, UnGraph};

use crate::geometry::{Xy, xy};
use crate::tidy::clearance::ring_radius;

/// No larger graph is recognised, so that asking takes no time.
const LARGEST: usize = 40;

/// A graph with a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "they are names")]
pub enum Named {
    /// The complete graph on at least four vertices.
    Complete(usize),
    /// The complete bipartite graph with sides of at least two and three, the smaller first.
    Bipartite(usize, usize),
    /// The wheel with this many spokes, at least four.
    Wheel(usize),
    /// The grid with this many rows and columns: at least three of each, and no more rows.
    Grid(usize, usize),
    Prism,
    Octahedron,
    Cube,
    Icosahedron,
    Dodecahedron,
    Wagner,
    Petersen,
    Grotzsch,
    Frucht,
    Chvatal,
    Heawood,
}

/// A drawing that looks the same after each of some equal turns.
struct Rosette {
    turns: usize,
    /// A ring has a vertex for each turn. This is its radius, and the share of a turn at which it
    /// starts. A last ring of radius 0 is a single vertex.
    rings: &'static [(f32, f32)],
    /// `[a, b, k]` joins each vertex of ring a to the one that is k turns on in ring b.
    joins: &'static [[u8; 3]],
}

#[rustfmt::skip]
const ROSETTES: [(Named, Rosette); 11] = [
    (Named::Prism, Rosette {
        turns: 3,
        rings: &[(2.0, 0.0), (0.8, 0.0)],
        joins: &[[0, 0, 1], [1, 1, 1], [0, 1, 0]],
    }),
    (Named::Octahedron, Rosette {
        turns: 3,
        rings: &[(2.6, 0.0), (0.62, 0.5)],
        joins: &[[0, 0, 1], [1, 1, 1], [1, 0, 0], [1, 0, 1]],
    }),
    (Named::Cube, Rosette {
        turns: 4,
        rings: &[(2.0, -0.5), (0.9, -0.5)],
        joins: &[[0, 0, 1], [1, 1, 1], [0, 1, 0]],
    }),
    (Named::Icosahedron, Rosette {
        turns: 3,
        rings: &[(4.4, 0.0), (1.55, 0.5), (1.6, 0.0), (0.58, 0.5)],
        joins: &[
            [0, 0, 1], [1, 0, 0], [1, 0, 1], [0, 2, 0], [1, 2, 0],
            [1, 2, 1], [1, 3, 0], [3, 2, 0], [3, 2, 1], [3, 3, 1],
        ],
    }),
    (Named::Dodecahedron, Rosette {
        turns: 5,
        rings: &[(3.1, 0.0), (2.1, 0.0), (1.65, 0.5), (0.8, 0.5)],
        joins: &[[0, 0, 1], [0, 1, 0], [2, 1, 0], [2, 1, 1], [2, 3, 0], [3, 3, 1]],
    }),
    (Named::Wagner, Rosette {
        turns: 8,
        rings: &[(1.6, -0.5)],
        joins: &[[0, 0, 1], [0, 0, 4]],
    }),
    (Named::Petersen, Rosette {
        turns: 5,
        rings: &[(2.1, 0.0), (1.05, 0.0)],
        joins: &[[0, 0, 1], [0, 1, 0], [1, 1, 2]],
    }),
    (Named::Grotzsch, Rosette {
        turns: 5,
        rings: &[(2.4, 0.0), (1.1, 0.0), (0.0, 0.0)],
        joins: &[[0, 0, 1], [1, 0, 1], [1, 0, 4], [1, 2, 0]],
    }),
    // It has no symmetry at all: a heptagon round a tree.
    (Named::Frucht, Rosette {
        turns: 1,
        rings: &[
            (2.4, -0.071), (2.4, 0.071), (2.4, 0.214), (2.4, 0.357), (2.4, 0.5), (2.4, 0.643),
            (2.4, 0.786), (1.35, 0.0), (1.1, 0.24), (1.45, 0.429), (1.35, 0.714), (0.3, 0.9),
        ],
        joins: &[
            [0, 1, 0], [1, 2, 0], [2, 3, 0], [3, 4, 0], [4, 5, 0], [5, 6, 0],
            [6, 0, 0], [0, 7, 0], [1, 7, 0], [2, 8, 0], [3, 9, 0], [4, 9, 0],
            [5, 10, 0], [6, 10, 0], [7, 11, 0], [8, 11, 0], [8, 9, 0], [10, 11, 0],
        ],
    }),
    (Named::Chvatal, Rosette {
        turns: 4,
        rings: &[(3.7, -0.5), (1.5, -0.25), (1.5, 0.25)],
        joins: &[[0, 0, 1], [1, 2, 0], [2, 1, 1], [1, 1, 2], [2, 2, 2], [0, 2, 0], [0, 1, 3]],
    }),
    (Named::Heawood, Rosette {
        turns: 7,
        rings: &[(2.3, 0.0), (2.3, 0.5)],
        joins: &[[0, 1, 0], [1, 0, 1], [0, 1, 2]],
    }),
];

/// The point at this distance, a fraction of a turn clockwise from the top.
fn polar(radius: f64, turns: f64) -> Xy {
    Xy::heading(turns - 0.25) * radius
}

fn ring(corners: usize, radius: f64) -> Vec<Xy> {
    let corner = |i| polar(radius, i as f64 / corners as f64);
    (0..corners).map(corner).collect()
}

fn row(count: usize, y: f64) -> impl Iterator<Item = Xy> {
    (0..count).map(move |i| xy(i as f64 - (count - 1) as f64 / 2.0, y))
}

/// The graph on these points in which a vertex is joined to the later ones that `joined` accepts.
fn by_rule(points: Vec<Xy>, joined: &dyn Fn(Vertex, Vertex) -> bool) -> (Graph, Vec<Xy>) {
    let mut edges: Vec<Edge> = Vec::new();
    for v in 0..points.len() {
        edges.extend((0..v).filter(|&u| joined(u, v)).map(|u| [u, v]));
    }
    let graph = Graph::new(points.len(), &edges).expect("each pair is listed once");
    (graph, points)
}

impl Rosette {
    fn drawing(&self) -> (Graph, Vec<Xy>) {
        let Self { turns, .. } = *self;
        let mut points = Vec::new();
        for &(radius, start) in self.rings {
            let place = |i| polar(radius.into(), (i as f64 + f64::from(start)) / turns as f64);
            points.extend((0..if radius > 0.0 { turns } else { 1 }).map(place));
        }
        let leads = |u: Vertex, v: Vertex| {
            self.joins.iter().any(|join| {
                let [a, b, k] = join.map(usize::from);
                let arrives = (u + k) % turns == v % turns || self.rings[b].0 == 0.0;
                [u / turns, v / turns] == [a, b] && arrives
            })
        };
        by_rule(points, &|u, v| leads(u, v) || leads(v, u))
    }
}

impl Named {
    /// The graph.
    pub fn graph(self) -> Graph {
        self.drawing().0
    }

    /// The graph, and where its vertices usually lie. Lengths are in edges.
    fn drawing(self) -> (Graph, Vec<Xy>) {
        match self {
            Self::Complete(4) => by_rule([ring(3, 1.3), ring(1, 0.0)].concat(), &|_, _| true),
            Self::Complete(n) => by_rule(ring(n, ring_radius(n, 1.3)), &|_, _| true),
            Self::Bipartite(a, b) => {
                let height = 0.7 + 0.2 * (a + b) as f64;
                let points = match a {
                    2 => row(1, -height * 0.8).chain(row(1, height * 0.8)).collect(),
                    _ => Vec::from_iter(row(a, -height)),
                };
                let points = points.into_iter().chain(row(b, 0.0)).collect();
                by_rule(points, &|u, v| u < a && a <= v)
            }
            Self::Wheel(n) => {
                let points = [ring(n, (n as f64 / TAU).max(1.4)), ring(1, 0.0)].concat();
                by_rule(points, &|u, v| v == n || v == u + 1 || v == u + n - 1)
            }
            Self::Grid(rows, columns) => {
                let points = (0..rows).flat_map(|y| row(columns, y as f64)).collect();
                by_rule(points, &|u, v| {
                    v == u + columns || v == u + 1 && v % columns > 0
                })
            }
            _ => {
                let own = ROSETTES.iter().find(|(name, _)| *name == self);
                own.expect("the rest are rosettes").1.drawing()
            }
        }
    }

    /// The name of a graph with at most 40 vertices, however they are numbered.
    pub fn of(graph: &Graph) -> Option<Self> {
        recognise(graph).map(|(name, _)| name)
    }
}

/// A graph's name and its usual drawing.
pub(crate) fn recognise(graph: &Graph) -> Option<(Named, Vec<Xy>)> {
    let (n, m) = (graph.order(), graph.size());
    if !(4..=LARGEST).contains(&n) {
        return None;
    }
    let mut names = Vec::new();
    names.extend((2 * m == n * (n - 1)).then_some(Named::Complete(n)));
    names.extend((n > 4 && m == 2 * (n - 1)).then_some(Named::Wheel(n - 1)));
    for a in 2..=n / 2 {
        names.extend((n > 4 && a * (n - a) == m).then_some(Named::Bipartite(a, n - a)));
        let b = n / a;
        names.extend((2 < a && a <= b && m + a + b == 2 * n).then_some(Named::Grid(a, b)));
    }
    for (name, Rosette { turns, rings, .. }) in &ROSETTES {
        names.extend((n.div_ceil(*turns) == rings.len()).then_some(*name));
    }
    names.into_iter().find_map(|name| {
        let (model, usual) = name.drawing();
        if degrees(&model) != degrees(graph) {
            return None;
        }
        let images = match name {
            Named::Bipartite(..) => by_sides(&model, graph)?,
            _ => isomorphism(&model, graph)?,
        };
        let mut points = usual.clone();
        for (v, point) in images.into_iter().zip(usual) {
            points[v] = point;
        }
        Some((name, points))
    })
}

fn degrees(graph: &Graph) -> Vec<usize> {
    let mut counts = vec![0; graph.order()];
    graph.vertices().for_each(|v| counts[graph.degree(v)] += 1);
    counts
}

/// The image of each vertex of `model`. The models that come here are complete or have few
/// symmetries, so the search has few dead ends.
fn isomorphism(model: &Graph, graph: &Graph) -> Option<Vec<Vertex>> {
    let [model, graph] = [model, graph].map(|graph| {
        let mut copy = UnGraph::<(), ()>::default();
        for _ in graph.vertices() {
            copy.add_node(());
        }
        for [u, v] in graph.edges() {
            copy.add_edge(NodeIndex::new(u), NodeIndex::new(v), ());
        }
        copy
    });
    subgraph_isomorphisms_iter(&&model, &&graph, &mut |_, _| true, &mut |_, _| true)?.next()
}

/// The same for a complete bipartite model, on whose near misses that search would try every
/// order of each side.
fn by_sides(model: &Graph, graph: &Graph) -> Option<Vec<Vertex>> {
    let first = graph
        .vertices()
        .find(|&v| graph.degree(v) == model.degree(0))?;
    let own_side = graph.vertices().filter(|&v| !graph.has_edge(first, v));
    let images: Vec<Vertex> = own_side.chain(graph.neighbours(first).to_vec()).collect();
    (induced(graph, &images) == *model).then_some(images)
}
