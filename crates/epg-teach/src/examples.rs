//! Small graphs that each show one thing from the paper.

use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Edge, Graph};

use crate::Markup;

/// A graph to learn from.
#[derive(Clone, Debug, PartialEq)]
pub struct Example {
    /// A name for links and attributes, which never changes.
    pub id: &'static str,
    /// A name for people.
    pub title: Markup,
    /// One line on what to see.
    pub note: Markup,
    /// The label of each vertex.
    pub labels: Vec<String>,
    /// The edges.
    pub edges: Vec<Edge>,
    /// Where the paper puts the vertices, y down, if that matters.
    pub positions: Option<Vec<[f64; 2]>>,
    /// The algorithm to watch on it.
    pub algorithm: Algorithm,
    /// The layers that it opens with, by their names in documents.
    pub layers: &'static [&'static str],
}

/// An example as it is written down.
struct Entry {
    id: &'static str,
    title: &'static str,
    note: &'static str,
    shape: Shape,
    algorithm: Algorithm,
    layers: &'static [&'static str],
}

/// Vertices count from 1 here, as their labels do.
pub(crate) enum Shape {
    /// A cycle through this many vertices in order, and its chords.
    Polygon(usize, &'static [[u8; 2]]),
    /// Walks whose edges make up the graph.
    Walks(&'static [&'static [u8]]),
    Sun(usize),
}

const FIGURE_3: [[f64; 2]; 9] = [
    [0.0, 80.0],
    [40.0, 0.0],
    [80.0, 160.0],
    [120.0, 0.0],
    [200.0, 0.0],
    [160.0, 160.0],
    [240.0, 160.0],
    [320.0, 160.0],
    [280.0, 0.0],
];

#[rustfmt::skip]
const ENTRIES: &[Entry] = &[
    Entry {
        id: "fig3",
        title: "The graph of Fig. 3",
        note: "Its almost-dual is a path, so no path has to bend.",
        shape: Shape::Walks(&[&[3, 1, 2, 3, 4, 5, 3, 6, 5, 7, 8, 5, 9, 8], &[2, 4], &[6, 7]]),
        algorithm: Algorithm::MaximalB0,
        layers: &["almost-dual"],
    },
    Entry {
        id: "s3",
        title: "The sun S{_3}",
        note: "Its centre must be a claw: one bend is enough, but not with monotonic paths.",
        shape: Shape::Sun(3),
        algorithm: Algorithm::MaximalB1,
        layers: &["reduced"],
    },
    Entry {
        id: "s5",
        title: "The sun S{_5}",
        note: "Not outerplanar, yet monotonic paths with two bends represent it.",
        shape: Shape::Sun(5),
        algorithm: Algorithm::SunB2m,
        layers: &[],
    },
    Entry {
        id: "m1",
        title: "Reduced graph M{_1}",
        note: "Three claws need six bends, and they have only five paths.",
        shape: Shape::Polygon(10, &[[1, 3], [3, 5], [5, 7], [7, 9], [1, 9], [1, 5], [1, 7]]),
        algorithm: Algorithm::MaximalB1,
        layers: &["reduced"],
    },
    Entry {
        id: "m1-0",
        title: "Reduced graph M{_1}{^0}",
        note: "Two pairs of claws each need the path of the vertex that they share.",
        shape: Shape::Polygon(13, &[
            [1, 3], [3, 5], [5, 7], [1, 7], [3, 7],
            [1, 8], [8, 10], [10, 12], [1, 12], [8, 12],
        ]),
        algorithm: Algorithm::MaximalB1,
        layers: &["reduced"],
    },
    Entry {
        id: "m1-2",
        title: "Reduced graph M{_1}{^2}",
        note: "Forced bends spread along a chain from both ends, and collide.",
        shape: Shape::Polygon(19, &[
            [1, 3], [3, 5], [5, 7], [1, 7], [3, 7],
            [1, 8], [8, 18], [1, 18], [9, 18], [9, 16], [16, 18],
            [10, 16], [10, 12], [12, 14], [14, 16], [10, 14],
        ]),
        algorithm: Algorithm::MaximalB1,
        layers: &["reduced"],
    },
    Entry {
        id: "three-phases",
        title: "M-free in three phases",
        note: "Two triangles with a common edge, one that touches them, and one on its own.",
        shape: Shape::Polygon(15, &[
            [1, 3], [3, 5], [5, 7], [1, 7], [3, 7],
            [1, 8], [1, 14], [8, 14],
            [8, 13], [9, 13], [9, 11], [11, 13],
        ]),
        algorithm: Algorithm::MaximalB1,
        layers: &["almost-dual"],
    },
    Entry {
        id: "m2",
        title: "The tree M{_2}",
        note: "Three long legs do not fit on one line: the smallest tree that needs a bend.",
        shape: Shape::Walks(&[&[1, 2, 5], &[1, 3, 6], &[1, 4, 7]]),
        algorithm: Algorithm::CactusB1m,
        layers: &[],
    },
    Entry {
        id: "m3",
        title: "The cactus M{_3}",
        note: "A triangle with a leg at every corner needs a bend.",
        shape: Shape::Walks(&[&[1, 2, 3, 1, 4], &[2, 5], &[3, 6]]),
        algorithm: Algorithm::CactusB1m,
        layers: &[],
    },
    Entry {
        id: "mc-free",
        title: "An MC-free cactus",
        note: "A spine, leaves and the tips of triangles, all on one row.",
        shape: Shape::Walks(&[&[1, 2, 3, 4, 2], &[5, 4, 6, 7, 8, 6]]),
        algorithm: Algorithm::CactusB0,
        layers: &[],
    },
    Entry {
        id: "cactus",
        title: "A cactus with three cycles",
        note: "A bridge and cycles of length 3, 4 and 6: every case of Fig. 11.",
        shape: Shape::Walks(&[&[1, 2, 3, 4, 5, 6, 1, 7, 8, 9, 7], &[4, 10, 11, 12, 4]]),
        algorithm: Algorithm::CactusB1m,
        layers: &[],
    },
    Entry {
        id: "five-cases",
        title: "All five cases of Fig. 1",
        note: "The construction that gives any outerplanar graph two bends, with each of its moves.",
        shape: Shape::Polygon(6, &[[1, 3], [1, 5]]),
        algorithm: Algorithm::OuterplanarB2m,
        layers: &[],
    },
];

/// All examples, in the order in which they are offered.
pub fn examples() -> Vec<Example> {
    let example = |entry: &Entry| {
        let edges = entry.shape.edges();
        Example {
            id: entry.id,
            title: entry.title.into(),
            note: entry.note.into(),
            labels: (1..=order_of(&edges))
                .map(|label| label.to_string())
                .collect(),
            edges,
            positions: (entry.id == "fig3").then(|| FIGURE_3.to_vec()),
            algorithm: entry.algorithm,
            layers: entry.layers,
        }
    };
    ENTRIES.iter().map(example).collect()
}

fn order_of(edges: &[Edge]) -> usize {
    edges.iter().flatten().max().map_or(0, |last| last + 1)
}

impl Shape {
    pub(crate) fn graph(&self) -> Graph {
        let edges = self.edges();
        Graph::new(order_of(&edges), &edges).expect("no edge is written twice")
    }

    fn edges(&self) -> Vec<Edge> {
        let edge = |ends: &[u8]| [ends[0], ends[1]].map(|label| usize::from(label) - 1);
        match *self {
            Self::Polygon(order, chords) => {
                let cycle = (0..order).map(|v| [v, (v + 1) % order]);
                cycle
                    .chain(chords.iter().map(|chord| edge(chord)))
                    .collect()
            }
            Self::Walks(walks) => walks
                .iter()
                .flat_map(|walk| walk.windows(2))
                .map(edge)
                .collect(),
            Self::Sun(n) => random_graph(Family::Sun, 2 * n, 0).edges().collect(),
        }
    }
}
