//! The formats, by name.

use std::str::FromStr;

use crate::error::{Fault, ReadError, excerpt};

macro_rules! formats {
    ($($variant:ident $id:literal $title:literal,)*) => {
        /// A way to write down a graph. All can be read; [`Format::WRITABLE`] can be written.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
        #[non_exhaustive]
        pub enum Format {
            $(#[doc = $title] #[cfg_attr(feature = "bindings", serde(rename = $id))] $variant,)*
        }

        impl Format {
            /// Every format.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in the API.
            pub fn id(self) -> &'static str {
                match self { $(Self::$variant => $id,)* }
            }

            /// The name for people.
            pub fn title(self) -> &'static str {
                match self { $(Self::$variant => $title,)* }
            }
        }
    };
}

formats! {
    Text "text" "Typed text",
    EdgeList "edgelist" "Edge list",
    EdgeListWithHeader "edgelist-header" "Edge list below a heading",
    EdgeListWithCounts "edgelist-counts" "Edge list below its counts",
    EdgeListWithIndex "edgelist-index" "Edge list with row numbers",
    AdjacencyList "adjlist" "Adjacency list",
    Matrix "matrix" "Adjacency matrix",
    Graph6 "graph6" "graph6",
    Sparse6 "sparse6" "sparse6",
    Digraph6 "digraph6" "digraph6",
    Dot "dot" "DOT",
    GraphMl "graphml" "GraphML",
    Gml "gml" "GML",
    Dimacs "dimacs" "DIMACS or PACE",
    MatrixMarket "matrix-market" "Matrix Market",
    NodeLink "node-link" "Node-link JSON",
    NodeLinkByIndex "node-link-index" "Node-link JSON, links by index",
    Json "json" "EPG Lab document",
}

impl Format {
    /// The formats that [`write_graph`](crate::write_graph) writes.
    pub const WRITABLE: &[Self] = &[
        Self::Graph6,
        Self::Sparse6,
        Self::Dot,
        Self::GraphMl,
        Self::EdgeList,
        Self::Json,
        Self::Text,
    ];

    /// The formats' ids, for a message.
    pub(crate) fn list(formats: &[Self]) -> String {
        formats
            .iter()
            .map(|format| format.id())
            .collect::<Vec<_>>()
            .join(", ")
    }
}

impl FromStr for Format {
    type Err = ReadError;

    fn from_str(id: &str) -> Result<Self, ReadError> {
        let found = Self::ALL
            .iter()
            .find(|format| format.id().eq_ignore_ascii_case(id));
        found.copied().ok_or_else(|| {
            let known = Self::list(Self::ALL);
            Fault::new(format!(
                "unknown format {}; the formats are {known}",
                excerpt(id)
            ))
            .into()
        })
    }
}

/// Opens the edge lists that we write. It settles what the columns are, so that no edge can pass for a heading.
pub(crate) const EDGE_LIST_HEADER: &str = "# source target\n";

/// Opens those in which a name without quotes has punctuation.
pub(crate) const VERBATIM_HEADER: &str = "# source target\n# Only a space ends a name.\n";
