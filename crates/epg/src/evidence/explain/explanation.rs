//! A verdict put into words and pictures.

use crate::{Edge, Graph, Vertex};

/// A question that a student can ask "Why?" about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Claim {
    /// Whether the graph is outerplanar.
    Outerplanar,
    /// Whether every component is maximal outerplanar.
    Maximal,
    /// Whether every component is a cactus.
    Cactus,
    /// The bend number.
    Bends,
    /// The monotonic bend number.
    MonotonicBends,
}

/// The answer to a [`Claim`], with its proof.
#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    /// The question.
    pub claim: Claim,
    /// The answer in a few words, as markup.
    pub headline: String,
    /// The proof in a sentence or two, as markup.
    pub sentences: String,
    /// The theorems behind it, or the search.
    pub source: Option<String>,
    /// What to light on the drawing.
    pub highlight: Highlight,
    /// The named pattern behind a "no".
    pub pattern: Option<PatternPicture>,
}

/// The part of a graph that a proof is about.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Highlight {
    /// All vertices that take part.
    pub vertices: Vec<Vertex>,
    /// The ones that matter most: branch vertices, a triple, a centre.
    pub strong: Vec<Vertex>,
    /// Up to three groups of edges, to be told apart by colour.
    pub edges: Vec<Vec<Edge>>,
    /// Edges that the graph lacks but could have.
    pub proposed: Vec<Edge>,
    /// Triangles to fill.
    pub triangles: Vec<[Vertex; 3]>,
}

/// A small drawing of a named pattern.
#[derive(Clone, Debug, PartialEq)]
pub struct PatternPicture {
    /// Its name, as markup.
    pub name: String,
    /// The pattern.
    pub graph: Graph,
    /// Where each vertex lies; y points down, and edges are about 1 long.
    pub positions: Vec<[f64; 2]>,
    /// The vertices that answer to [`Highlight::strong`].
    pub strong: Vec<Vertex>,
}
