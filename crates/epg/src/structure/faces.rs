//! The inner faces of an outerplanar graph, its almost-dual and its reduced graph.

use super::Structure;
use crate::lists::{Lists, NONE};
use crate::{Edge, Vertex};

/// The forest that has a vertex for each inner face, and joins faces that share an edge.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AlmostDual {
    /// The vertices of each face, in cyclic order.
    pub faces: Vec<Vec<usize>>,
    /// Pairs of indices into `faces`.
    pub edges: Vec<[usize; 2]>,
}

/// The central vertices and edges of all induced copies of the sun S₃.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reduced {
    /// Vertices of the graph, ascending.
    pub vertices: Vec<usize>,
    /// Edges of the graph, smaller end first.
    pub edges: Vec<[usize; 2]>,
}

/// The inner faces, in the order of their lowest labels, and so component by component.
#[derive(Clone, Debug)]
pub(crate) struct Faces {
    /// The vertices of each face, by ascending label, which is a cyclic order.
    pub corners: Lists<Vertex>,
    /// Beside each corner, the face beyond the side that leads to the next corner, or [`NONE`].
    beyond: Vec<u32>,
}

impl Faces {
    /// Two successive later neighbours of a vertex, if in one block, enclose a face. Its border
    /// runs from the first to the second, always by the edge that reaches furthest.
    pub(super) fn new(structure: &Structure) -> Self {
        let later = &structure.later;
        let block = |edge: usize| structure.block_of_label[later.items[edge] as usize];
        let mut corners = Lists::new();
        // The face that each edge closes, from its last corner back to its first.
        let mut closed_by = vec![NONE; later.items.len()];
        let mut sides = Vec::new();
        for (low, &first) in structure.nice_order().iter().enumerate() {
            for lid in later.range(low).skip(1) {
                if block(lid - 1) != block(lid) {
                    continue;
                }
                closed_by[lid] = corners.len() as u32;
                corners.items.push(first);
                let mut side = lid - 1;
                loop {
                    let corner = later.items[side];
                    sides.push(side as u32);
                    corners.items.push(structure.nice_order()[corner as usize]);
                    if corner == later.items[lid] {
                        break;
                    }
                    side = later.range(corner as usize).end - 1;
                }
                sides.push(NONE);
                corners.close();
            }
        }
        let mut beyond = vec![NONE; sides.len()];
        for face in 0..corners.len() {
            for side in corners.range(face) {
                let inner = closed_by.get(sides[side] as usize).copied();
                if let Some(inner) = inner.filter(|&inner| inner != NONE) {
                    beyond[side] = inner;
                    beyond[corners.range(inner as usize).end - 1] = face as u32;
                }
            }
        }
        Self { corners, beyond }
    }

    pub fn len(&self) -> usize {
        self.corners.len()
    }

    /// The faces that share an edge with `face`.
    pub fn neighbours(&self, face: usize) -> impl Iterator<Item = usize> {
        let beyond = self.beyond[self.corners.range(face)].iter();
        beyond.filter(|&&f| f != NONE).map(|&f| f as usize)
    }

    /// The degree of `face` in the almost-dual.
    pub fn degree(&self, face: usize) -> usize {
        self.neighbours(face).count()
    }

    /// The corners of a face that is a triangle, ascending.
    pub fn triangle(&self, face: usize) -> [Vertex; 3] {
        let [a, b, c] = [0, 1, 2].map(|i| self.corners[face][i]);
        let (low, high) = (a.min(b).min(c), a.max(b).max(c));
        [low, a + b + c - low - high, high]
    }

    /// The third corner of a triangle that has the corners `a` and `b`.
    pub fn third(&self, face: usize, [a, b]: Edge) -> Vertex {
        self.corners[face].iter().sum::<Vertex>() - a - b
    }

    /// The face on the other side of a triangle's edge.
    pub fn across(&self, face: usize, edge: Edge) -> Option<usize> {
        let has_edge = |&other: &usize| edge.iter().all(|v| self.corners[other].contains(v));
        self.neighbours(face).find(has_edge)
    }

    /// The edge that two neighbouring triangles share.
    pub fn shared_edge(&self, face: usize, other: usize) -> Edge {
        let [a, b, c] = self.triangle(face);
        match [a, b].map(|v| self.corners[other].contains(&v)) {
            [false, _] => [b, c],
            [_, false] => [a, c],
            _ => [a, b],
        }
    }

    /// Whether `face` is the centre of an induced S₃: a triangle with a triangle on each side.
    pub fn is_sun_centre(&self, face: usize) -> bool {
        let is_triangle = |&face: &usize| self.corners[face].len() == 3;
        is_triangle(&face) && self.neighbours(face).filter(is_triangle).count() == 3
    }

    pub fn sun_centres(&self) -> impl Iterator<Item = usize> {
        (0..self.len()).filter(|&face| self.is_sun_centre(face))
    }

    pub(super) fn almost_dual(&self) -> AlmostDual {
        let mut edges = Vec::new();
        for face in 0..self.len() {
            let later = self.neighbours(face).filter(|&other| face < other);
            edges.extend(later.map(|other| [face, other]));
        }
        AlmostDual {
            faces: self.corners.iter().map(<[Vertex]>::to_vec).collect(),
            edges,
        }
    }

    pub(super) fn reduced(&self, order: usize) -> Reduced {
        let mut central = vec![false; order];
        let mut edges = Vec::new();
        for face in self.sun_centres() {
            let [a, b, c] = self.triangle(face);
            for (corner, edge) in [(c, [a, b]), (b, [a, c]), (a, [b, c])] {
                central[corner] = true;
                let listed = |other| other < face && self.is_sun_centre(other);
                if !self.across(face, edge).is_some_and(listed) {
                    edges.push(edge);
                }
            }
        }
        Reduced {
            vertices: (0..order).filter(|&v| central[v]).collect(),
            edges,
        }
    }
}
