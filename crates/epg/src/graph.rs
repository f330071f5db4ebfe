//! Simple undirected graphs in flat arrays.

use petgraph::visit::{EdgeRef, IntoEdgeReferences, NodeCompactIndexable};

use crate::Error;

/// A vertex, by its index.
pub type Vertex = usize;

/// An edge, by its two ends.
pub type Edge = [Vertex; 2];

/// The most vertices that a [`Graph`] may have.
pub const MAX_VERTICES: usize = 2_000_000;

/// The most edges that a [`Graph`] may have.
pub const MAX_EDGES: usize = 10_000_000;

/// The bits of a vertex.
const VERTEX_BITS: u32 = MAX_VERTICES.ilog2() + 1;

/// The vertices whose neighbours are sorted together. A place among them and a vertex fill 32 bits.
const GROUP: usize = 1 << (u32::BITS - VERTEX_BITS);

/// A simple undirected graph on the vertices `0..order`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    /// The neighbours of `v` are `neighbours[starts[v]..starts[v + 1]]`.
    starts: Vec<u32>,
    neighbours: Vec<Vertex>,
}

impl Graph {
    /// Builds a graph from its edges. Their order and direction have no effect on any result.
    /// Takes O(n + m) time.
    ///
    /// # Errors
    /// A loop, a repeated edge, an index out of range, or a graph past the limits.
    pub fn new(order: usize, edges: &[Edge]) -> Result<Self, Error> {
        if order > MAX_VERTICES {
            return Err(Error::TooManyVertices(order));
        }
        if edges.len() > MAX_EDGES {
            return Err(Error::TooManyEdges);
        }
        for &[u, v] in edges {
            let vertex = u.max(v);
            if vertex >= order {
                return Err(Error::NoSuchVertex { vertex, order });
            }
            if u == v {
                return Err(Error::Loop(u));
            }
        }
        let graph = Self::from_simple(order, edges);
        for v in graph.vertices() {
            if let Some(pair) = graph.neighbours(v).windows(2).find(|p| p[0] == p[1]) {
                return Err(Error::RepeatedEdge(v, pair[0]));
            }
        }
        Ok(graph)
    }

    /// Copies a petgraph graph. Vertex `i` is the node with index `i`; directions are ignored.
    ///
    /// # Errors
    /// As for [`Graph::new`]. An edge that is listed from both ends, as in an undirected `Csr`, is
    /// a repeated edge.
    pub fn from_petgraph<G>(graph: G) -> Result<Self, Error>
    where
        G: IntoEdgeReferences + NodeCompactIndexable,
    {
        let edges: Vec<Edge> = graph
            .edge_references()
            .map(|edge| [graph.to_index(edge.source()), graph.to_index(edge.target())])
            .collect();
        Self::new(graph.node_count(), &edges)
    }

    /// Builds a graph from edges that are known to be valid.
    ///
    /// Putting each neighbour straight in its place would miss the cache every time. So they are
    /// dealt out to groups of vertices first, and each group is then sorted within the cache.
    pub(crate) fn from_simple(order: usize, edges: &[Edge]) -> Self {
        let mut ends = vec![0; order.div_ceil(GROUP)];
        for &v in edges.as_flattened() {
            ends[v / GROUP] += 1;
        }
        let mut total = 0;
        for end in &mut ends {
            total += std::mem::replace(end, total);
        }
        let mut neighbours = vec![0; total];
        for &[u, v] in edges {
            for (from, to) in [(u, v), (v, u)] {
                neighbours[ends[from / GROUP]] = (from % GROUP) << VERTEX_BITS | to;
                ends[from / GROUP] += 1;
            }
        }
        let mut starts = vec![0u32; order + 1];
        let (mut start, mut keys) = (0, Vec::new());
        for (degrees, end) in starts[1..].chunks_mut(GROUP).zip(ends) {
            let group = &mut neighbours[std::mem::replace(&mut start, end)..end];
            keys.clear();
            keys.extend(group.iter().map(|&key| key as u32));
            radsort::sort(&mut keys);
            for (neighbour, &key) in group.iter_mut().zip(&keys) {
                degrees[(key >> VERTEX_BITS) as usize] += 1;
                *neighbour = (key % (1 << VERTEX_BITS)) as Vertex;
            }
        }
        for v in 0..order {
            starts[v + 1] += starts[v];
        }
        Self { starts, neighbours }
    }

    /// Reads where the neighbours of `v` lie, for [`prefetch`](crate::prefetch).
    pub(crate) fn touch(&self, v: Vertex) -> usize {
        let read = |at: u32| self.neighbours.get(at as usize).copied().unwrap_or(0);
        read(self.starts[v]) ^ read(self.starts[v + 1])
    }

    /// The number of vertices.
    pub fn order(&self) -> usize {
        self.starts.len() - 1
    }

    /// The number of edges.
    pub fn size(&self) -> usize {
        self.neighbours.len() / 2
    }

    /// All vertices.
    pub fn vertices(&self) -> std::ops::Range<Vertex> {
        0..self.order()
    }

    /// All edges, smaller end first, in ascending order.
    pub fn edges(&self) -> impl Iterator<Item = Edge> + '_ {
        self.vertices().flat_map(move |u| {
            let later = self.neighbours(u).iter().filter(move |&&v| u < v);
            later.map(move |&v| [u, v])
        })
    }

    /// The neighbours of `v`, ascending. A vertex that the graph lacks has none.
    pub fn neighbours(&self, v: Vertex) -> &[Vertex] {
        if v >= self.order() {
            return &[];
        }
        &self.neighbours[self.starts[v] as usize..self.starts[v + 1] as usize]
    }

    /// The number of neighbours of `v`.
    pub fn degree(&self, v: Vertex) -> usize {
        self.neighbours(v).len()
    }

    /// Whether `u` and `v` are adjacent. Logarithmic in the smaller degree.
    pub fn has_edge(&self, u: Vertex, v: Vertex) -> bool {
        let [from, to] = if self.degree(u) <= self.degree(v) {
            [u, v]
        } else {
            [v, u]
        };
        self.neighbours(from).binary_search(&to).is_ok()
    }
}
