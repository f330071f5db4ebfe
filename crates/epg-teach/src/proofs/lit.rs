//! The edges and vertices that a proof lights on the drawing.

use std::collections::BTreeSet;

use epg::internal::sorting::ascending;
use epg::{Edge, Vertex};
use epg_figure::Highlight;

pub(super) fn path_edges(path: &[Vertex]) -> Vec<Edge> {
    path.windows(2).map(|pair| [pair[0], pair[1]]).collect()
}

pub(super) fn cycle_edges(cycle: &[Vertex]) -> Vec<Edge> {
    path_edges(&[cycle, &cycle[..1]].concat())
}

/// The edges of some cycles, each once and with its smaller end first.
pub(super) fn sides<'a>(cycles: impl IntoIterator<Item = &'a [Vertex]>) -> BTreeSet<Edge> {
    let edges = cycles.into_iter().flat_map(cycle_edges);
    // Collecting would compile one more sort into the page.
    let mut sides = BTreeSet::new();
    sides.extend(edges.map(|[u, v]| [u.min(v), u.max(v)]));
    sides
}

/// Lights these groups of edges, with their ends.
pub(super) fn highlight(edges: Vec<Vec<Edge>>, strong: &[Vertex]) -> Highlight {
    Highlight {
        vertices: ascending(edges.concat().concat()),
        strong: strong.to_vec(),
        edges,
        ..Highlight::default()
    }
}
