//! A graph with labels and, where known, positions.

use epg::Graph;

/// A simple undirected graph with labelled vertices: the JavaScript API's `Graph`.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify)
)]
pub struct DrawnGraph {
    /// The vertices, in index order.
    pub vertices: Vec<DrawnVertex>,
    /// The edges, as pairs of vertex indices.
    pub edges: Vec<[usize; 2]>,
}

/// A vertex of a [`DrawnGraph`].
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify)
)]
pub struct DrawnVertex {
    /// Any text. Labels may be empty, and need not differ.
    pub label: String,
    /// The horizontal position, if known.
    #[cfg_attr(
        feature = "bindings",
        serde(default, skip_serializing_if = "Option::is_none"),
        tsify(optional)
    )]
    pub x: Option<f64>,
    /// The vertical position, if known.
    #[cfg_attr(
        feature = "bindings",
        serde(default, skip_serializing_if = "Option::is_none"),
        tsify(optional)
    )]
    pub y: Option<f64>,
}

impl DrawnGraph {
    /// The graph, or why the drawing is not a simple graph with finite positions.
    pub(crate) fn checked(&self) -> Result<Graph, String> {
        let is_astray =
            |vertex: &DrawnVertex| vertex.x.iter().chain(&vertex.y).any(|c| !c.is_finite());
        if let Some(index) = self.vertices.iter().position(is_astray) {
            return Err(format!(
                "the position of vertex {index} is not a finite number"
            ));
        }
        Graph::new(self.vertices.len(), &self.edges).map_err(|error| error.to_string())
    }
}
