//! The search on induced subgraphs: finding one that fails, and making it minimal.

use super::question::Question;
use super::set::{Set, members, neighbour_set};
use super::watch::{Stopped, Watch};
use crate::edits::induced;
use crate::{Graph, Path, Vertex};

/// The vertices in the first part that is tried.
const FIRST_PART: usize = 8;

/// Whether the bends in question are enough for a subgraph.
pub(super) enum Answer {
    /// They are, with these paths for the vertices in turn.
    Yes(Vec<Path>),
    /// They are not, even for these of the vertices.
    No(Vec<Vertex>),
}

/// Decides the subgraph on these vertices.
///
/// A small dense part is tried first, and then ever larger ones. A failure that lies in one of them
/// is proved much sooner there than in the whole.
pub(super) fn decide(
    graph: &Graph,
    vertices: &[Vertex],
    question: Question,
    watch: &Watch,
) -> Result<Answer, Stopped> {
    let subgraph = induced(graph, vertices);
    let twins = first_twins(&subgraph);
    let order = densest_first(&subgraph, &twins);
    let mut size = FIRST_PART;
    loop {
        if 3 * size > 2 * order.len() {
            size = order.len();
        }
        match question.represent(&induced(&subgraph, &order[..size]), watch)? {
            None => {
                return Ok(Answer::No(
                    order[..size].iter().map(|&v| vertices[v]).collect(),
                ));
            }
            Some(paths) if size == order.len() => {
                let mut by_vertex = vec![Path::new(); vertices.len()];
                for (&v, path) in order.iter().zip(paths) {
                    by_vertex[v] = path;
                }
                return Ok(Answer::Yes(
                    twins.iter().map(|&twin| by_vertex[twin].clone()).collect(),
                ));
            }
            Some(_) => size += size / 2,
        }
    }
}

/// For each vertex, the first with the same closed neighbourhood. The two can have the same path.
fn first_twins(graph: &Graph) -> Vec<Vertex> {
    let closed: Vec<Set> = graph
        .vertices()
        .map(|v| neighbour_set(graph, v) | 1 << v)
        .collect();
    graph
        .vertices()
        .map(|v| (0..v).find(|&u| closed[u] == closed[v]).unwrap_or(v))
        .collect()
}

/// The first twins: each has the most neighbours among those before it, and then the highest degree.
fn densest_first(graph: &Graph, twins: &[Vertex]) -> Vec<Vertex> {
    let mut left = graph
        .vertices()
        .filter(|&v| twins[v] == v)
        .fold(0, |set: Set, v| set | 1 << v);
    let all = left;
    let mut order = Vec::new();
    let pull = |v, left: Set| {
        [all & !left, all].map(|among| (neighbour_set(graph, v) & among).count_ones())
    };
    while let Some(v) = members(left).max_by_key(|&v| pull(v, left)) {
        order.push(v);
        left &= !(1 << v);
    }
    order
}

/// Removes vertices from a subgraph that fails, until each one left is needed for that. `smaller`
/// sees every smaller subgraph that fails.
pub(super) fn shrink(
    graph: &Graph,
    mut failing: Vec<Vertex>,
    question: Question,
    watch: &Watch,
    smaller: &mut dyn FnMut(&[Vertex]) -> Result<(), Stopped>,
) -> Result<Vec<Vertex>, Stopped> {
    // What is needed in one subgraph is needed in all smaller ones that fail.
    let mut needed = Vec::new();
    while let Some(at) = failing.iter().rposition(|v| !needed.contains(v)) {
        let mut rest = failing.clone();
        let removed = rest.remove(at);
        match decide(graph, &rest, question, watch)? {
            Answer::Yes(_) => needed.push(removed),
            Answer::No(vertices) => {
                failing = vertices;
                smaller(&failing)?;
            }
        }
    }
    Ok(failing)
}
