//! Puts each verdict and its proof into words, for a student.

mod bounds;
mod classes;
mod explanation;
mod pictures;

pub use explanation::{Claim, Explanation, Highlight, PatternPicture};

use crate::structure::Structure;
use crate::{Analysis, Edge, Graph, Vertex};

/// A list of more vertices than this is cut short.
const LONGEST_LIST: usize = 8;

/// One explanation for each claim that makes sense: only an outerplanar graph can be maximal.
/// The bounds of the analysis may be replaced by those of [`solve`](crate::solve).
pub fn explain(graph: &Graph, structure: &Structure, analysis: &Analysis) -> Vec<Explanation> {
    let mut explanations = vec![classes::outerplanar(graph, structure)];
    if analysis.outerplanar {
        explanations.push(classes::maximal(graph, structure));
    }
    explanations.push(classes::cactus(graph, structure));
    explanations.push(bounds::bound(graph, Claim::Bends, &analysis.bends));
    explanations.push(bounds::bound(
        graph,
        Claim::MonotonicBends,
        &analysis.monotonic_bends,
    ));
    explanations
}

/// A sentence or two, and what they point at.
#[derive(Default)]
struct Proof {
    sentences: String,
    highlight: Highlight,
    pattern: Option<PatternPicture>,
}

impl Proof {
    fn of(self, claim: Claim, headline: &str, source: &str) -> Explanation {
        let Self {
            sentences,
            highlight,
            pattern,
        } = self;
        let source = Some(source.to_owned());
        Explanation {
            claim,
            headline: headline.to_owned(),
            sentences,
            source,
            highlight,
            pattern,
        }
    }
}

/// The labels of these vertices, as "a, b and c".
fn list(vertices: &[Vertex]) -> String {
    joined(vertices, ", ", " and ")
}

/// The labels along a path, as "a–b–c".
fn route(vertices: &[Vertex]) -> String {
    joined(vertices, "–", "–")
}

fn joined(vertices: &[Vertex], separator: &str, before_last: &str) -> String {
    let mut text = String::new();
    for (i, v) in vertices.iter().enumerate() {
        let last = i + 1 == vertices.len();
        let hidden = vertices.len() > LONGEST_LIST && i >= LONGEST_LIST / 2 && !last;
        if hidden && i > LONGEST_LIST / 2 {
            continue;
        }
        if i > 0 {
            text += if last { before_last } else { separator };
        }
        text += &if hidden {
            "…".to_owned()
        } else {
            format!("{{v{v}}}")
        };
    }
    text
}

fn path_edges(path: &[Vertex]) -> Vec<Edge> {
    path.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

fn cycle_edges(cycle: &[Vertex]) -> Vec<Edge> {
    path_edges(&[cycle, &cycle[..1]].concat())
}

/// The edges in ascending order, each once and with its smaller end first.
fn sorted_edges(edges: Vec<Edge>) -> Vec<Edge> {
    let mut keys: Vec<u64> = edges
        .iter()
        .map(|&[u, v]| (u.min(v) as u64) << 32 | u.max(v) as u64)
        .collect();
    keys.sort_unstable();
    keys.dedup();
    keys.iter()
        .map(|&key| [(key >> 32) as Vertex, key as u32 as Vertex])
        .collect()
}

/// Lights these groups of edges, with their ends.
fn highlight(edges: Vec<Vec<Edge>>, strong: &[Vertex]) -> Highlight {
    let vertices = super::obstruction::ascending(edges.concat().concat());
    Highlight {
        vertices,
        strong: strong.to_vec(),
        edges,
        ..Highlight::default()
    }
}
