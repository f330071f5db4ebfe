//! What the pictures are asked to show: a moment of a run, or the part of a graph in a proof.

use epg::internal::constructions::{Region, assignment::Assignment};
use epg::{Edge, Path, Vertex};

use crate::Span;

/// Everything there is to draw after some number of steps.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Frame {
    /// Each vertex's path; empty if it is not drawn yet.
    pub paths: Vec<Path>,
    /// The open regions.
    pub regions: Vec<Region>,
    /// Whom each of them waits for. One that has no note here shows none.
    pub notes: Vec<Note>,
    /// Each vertex's state.
    pub states: Vec<Option<State>>,
    /// The triangles served so far.
    pub assigned: Vec<Assignment>,
    /// The edges that have been directed, each from its tail to its head.
    pub arrows: Vec<Edge>,
    /// The pairs that have been joined though they are not adjacent.
    pub fill: Vec<Edge>,
    /// The vertices that the last step was about.
    pub focus: Vec<Vertex>,
    /// Who played which role in it.
    pub roles: Vec<(&'static str, Vertex)>,
    /// The face that the last step was about.
    pub focus_face: Option<usize>,
    /// Whether the last step worked on the reduced graph.
    pub on_reduced: bool,
    /// The vertices whose paths the last step drew or extended.
    pub changed: Vec<Vertex>,
}

/// What stands beside a free region.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Note {
    /// The words.
    pub text: Vec<Span>,
    /// Whether no path will come to the region, which is then drawn quietly.
    pub idle: bool,
}

impl Frame {
    /// A frame that shows these paths and nothing else.
    pub fn finished(paths: Vec<Path>) -> Self {
        Self {
            states: vec![None; paths.len()],
            paths,
            ..Self::default()
        }
    }
}

/// How far an algorithm has got with a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// It has no path yet.
    Grey,
    /// It has a path, and waits to be explored.
    Green,
    /// It and all its neighbours have paths.
    Red,
    /// It is out of the graph for now.
    SetAside,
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
