//! A graph as petgraph's traversals see it. It is private, so that petgraph's traits are no part of
//! what [`Graph`] promises.

use std::iter::Copied;
use std::slice::Iter;

use petgraph::visit::{GraphBase, GraphRef, IntoNeighbors};

use crate::{Edge, Graph, Vertex};

/// Gives each vertex's neighbours in ascending order.
#[derive(Clone, Copy)]
pub(crate) struct View<'a>(pub &'a Graph);

impl GraphBase for View<'_> {
    type NodeId = Vertex;
    type EdgeId = Edge;
}

impl GraphRef for View<'_> {}

impl<'a> IntoNeighbors for View<'a> {
    type Neighbors = Copied<Iter<'a, Vertex>>;

    fn neighbors(self, v: Vertex) -> Self::Neighbors {
        self.0.neighbours(v).iter().copied()
    }
}
