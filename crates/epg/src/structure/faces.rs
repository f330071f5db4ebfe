//! The inner faces of an outerplanar graph, its almost-dual and its reduced graph.

use fixedbitset::FixedBitSet;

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
    /// Beside each corner, its label.
    labels: Vec<u32>,
    /// Beside each corner, the face beyond the side that leads to the next corner, or [`NONE`].
    beyond: Vec<u32>,
}

impl Faces {
    /// Two successive later neighbours of a vertex, if in one block, enclose a face. Its border
    /// runs from the first to the second, always by the edge that reaches furthest.
    pub(super) fn new(structure: &Structure) -> Self {
        let later = &structure.later;
        let block = |edge: usize| structure.block_of_label[later.items[edge] as usize];
        let count = structure.size + structure.components.len() - structure.nice_order().len();
        // Fewer edges than there are faces lie in two of them.
        let most_sides = structure.size + count;
        let mut labels = Lists::with_capacity(count, most_sides);
        // The face that each edge closes, from its last corner back to its first.
        let mut closed_by = vec![NONE; later.items.len()];
        // For each side: at first its edge, unless it closes the face.
        let mut beyond = Vec::with_capacity(most_sides);
        for low in 0..later.len() {
            for lid in later.range(low).skip(1) {
                if block(lid - 1) != block(lid) {
                    continue;
                }
                closed_by[lid] = labels.len() as u32;
                labels.items.push(low as u32);
                let mut side = lid - 1;
                loop {
                    let corner = later.items[side];
                    beyond.push(side as u32);
                    labels.items.push(corner);
                    if corner == later.items[lid] {
                        break;
                    }
                    side = later.range(corner as usize).end - 1;
                }
                beyond.push(NONE);
                labels.close();
            }
        }
        for face in 0..labels.len() {
            let sides = labels.range(face);
            for side in sides.start..sides.end - 1 {
                let inner = closed_by[beyond[side] as usize];
                beyond[side] = inner;
                if inner != NONE {
                    beyond[labels.range(inner as usize).end - 1] = face as u32;
                }
            }
        }
        Self {
            corners: labels.map(|&label| structure.nice_order()[label as usize]),
            labels: labels.items,
            beyond,
        }
    }

    /// The labels of a face's corners. Tables by label keep neighbouring faces close in memory.
    pub fn labels(&self, face: usize) -> &[u32] {
        &self.labels[self.corners.range(face)]
    }

    /// The label of one of a triangle's corners.
    pub fn label(&self, face: usize, corner: Vertex) -> usize {
        let before = self.corners[face].iter().take_while(|&&v| v != corner);
        self.labels(face)[before.count()] as usize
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
        let mut edges = Vec::with_capacity(self.len());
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
        let mut edges = Vec::new();
        for face in self.sun_centres() {
            let [a, b, c] = self.triangle(face);
            for edge in [[a, b], [a, c], [b, c]] {
                let listed = |other| other < face && self.is_sun_centre(other);
                if !self.across(face, edge).is_some_and(listed) {
                    edges.push(edge);
                }
            }
        }
        let mut central = FixedBitSet::with_capacity(order);
        central.extend(edges.iter().flatten().copied());
        Reduced {
            vertices: central.ones().collect(),
            edges,
        }
    }
}
