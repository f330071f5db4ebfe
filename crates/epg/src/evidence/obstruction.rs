//! Subgraphs that rule something out.

use crate::sorting::ascending;
use crate::{Graph, Vertex};

/// An induced subgraph that forces a lower bound by itself.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub struct Obstruction {
    /// The pattern's name in ASCII: "C5", "S3", "M2", "M3", "asteroidal triple", "M1", "M1^2",
    /// "S4" or "search".
    pub name: String,
    /// All its vertices, ascending.
    pub vertices: Vec<usize>,
    /// The part that each vertex plays.
    pub pattern: Pattern,
}

impl Obstruction {
    /// A copy of a named pattern in this graph.
    pub(crate) fn named(graph: &Graph, pattern: Pattern) -> Self {
        let (name, vertices) = match &pattern {
            Pattern::Cycle { cycle } => (format!("C{}", cycle.len()), cycle.clone()),
            Pattern::Sun { centre, ears } => {
                (format!("S{}", ears.len()), [&centre[..], ears].concat())
            }
            Pattern::M2 { hub, legs } => ("M2".into(), [&[*hub], legs.as_flattened()].concat()),
            Pattern::M3 { triangle, tips } => ("M3".into(), [&triangle[..], tips].concat()),
            Pattern::AsteroidalTriple { paths, .. } => ("asteroidal triple".into(), paths.concat()),
            Pattern::M { chain, triangles } => {
                let name = chain.map_or("M1".into(), |chain| format!("M1^{chain}"));
                let sides = triangles
                    .iter()
                    .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
                (
                    name,
                    sides
                        .flat_map(|side| common_neighbours(graph, side))
                        .collect(),
                )
            }
            Pattern::Search { .. } => ("search".into(), Vec::new()),
        };
        Self {
            name,
            vertices: ascending(vertices),
            pattern,
        }
    }

    /// A subgraph that the search has ruled out.
    pub(crate) fn searched(vertices: &[Vertex], minimal: bool) -> Self {
        Self {
            name: "search".into(),
            vertices: ascending(vertices.to_vec()),
            pattern: Pattern::Search { minimal },
        }
    }
}

/// The vertices adjacent to both ends of an edge, in time for the smaller degree.
pub fn common_neighbours(graph: &Graph, [u, v]: [Vertex; 2]) -> impl Iterator<Item = Vertex> {
    let [few, many] = if graph.degree(u) <= graph.degree(v) {
        [u, v]
    } else {
        [v, u]
    };
    graph
        .neighbours(few)
        .iter()
        .copied()
        .filter(move |&w| graph.has_edge(w, many))
}

/// The shape of an [`Obstruction`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum Pattern {
    /// An induced cycle of length 4 or more.
    Cycle {
        /// Its vertices in cyclic order.
        cycle: Vec<usize>,
    },
    /// An induced n-sun.
    Sun {
        /// The central clique.
        centre: Vec<usize>,
        /// Ear `i` is adjacent to central vertices `i` and `i + 1`, cyclically.
        ears: Vec<usize>,
    },
    /// An induced M₂: three legs of two edges each, from one vertex.
    M2 {
        /// The vertex where the legs meet.
        hub: usize,
        /// Each leg, from its inner vertex to its tip.
        legs: [[usize; 2]; 3],
    },
    /// An induced M₃: a triangle with a pendant vertex on each corner.
    M3 {
        /// The corners.
        triangle: [usize; 3],
        /// Tip `i` hangs on corner `i`.
        tips: [usize; 3],
    },
    /// Three vertices of which any two are joined by a path that avoids the third's neighbours.
    AsteroidalTriple {
        /// The three vertices.
        triple: [usize; 3],
        /// Path `i` runs from vertex `i + 1` of the triple to vertex `i + 2`, cyclically, and
        /// avoids the neighbours of vertex `i`.
        paths: [Vec<usize>; 3],
    },
    /// An induced M₁ or M₁^ℓ of the reduced graph. The obstruction also has the suns' ears.
    M {
        /// The ℓ of M₁^ℓ; `None` for M₁.
        chain: Option<usize>,
        /// Its triangles, from one end to the other.
        triangles: Vec<[usize; 3]>,
    },
    /// A subgraph for which the exact search found no representation.
    Search {
        /// Whether it is known to have one once any vertex is removed.
        minimal: bool,
    },
}

/// A subdivided K₄ or K₂,₃, which no outerplanar graph contains.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Subdivision {
    /// "K4" or "K2,3".
    pub name: &'static str,
    /// Its edges.
    pub edges: Vec<[usize; 2]>,
    /// Its vertices of degree 3: four for K₄, two for K₂,₃.
    pub branches: Vec<usize>,
}
