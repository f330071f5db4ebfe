//! What Algorithms 4.1 and 4.3 share: where a maximal outerplanar component starts.

use super::Canvas;
use crate::Vertex;
use crate::structure::Structure;

/// A component of a maximal outerplanar graph.
pub(super) enum Component<'a> {
    /// K₁, K₂ or K₃, whose almost-dual has no leaf.
    Clique(&'a [Vertex]),
    /// A larger one, by a leaf of its almost-dual and the vertex that lies in no other triangle.
    Leaf { face: usize, tip: Vertex },
}

/// The components of a maximal outerplanar graph, each by the leaf with the lowest tip.
pub(super) fn components(structure: &Structure) -> Vec<Component<'_>> {
    let faces = structure.faces();
    let mut components = Vec::new();
    let mut first_face = 0;
    for vertices in structure.components() {
        let own_faces = first_face..first_face + vertices.len().saturating_sub(2);
        first_face = own_faces.end;
        let leaves = own_faces.filter(|&face| faces.degree(face) == 1);
        let tips = leaves.filter_map(|face| {
            let base = faces.shared_edge(face, faces.neighbours(face).next()?);
            Some((faces.third(face, base), face))
        });
        components.push(match tips.min() {
            Some((tip, face)) => Component::Leaf { face, tip },
            None => Component::Clique(vertices),
        });
    }
    components
}

/// Puts the at most three vertices of a component on one grid edge.
pub(super) fn draw_clique<Event>(vertices: &[Vertex], canvas: &mut Canvas<Event>) {
    let [left, row] = canvas.grid.open_component();
    let right = canvas.grid.after(left);
    for &v in vertices {
        canvas.draw(v, &[[left, row], [right, row]]);
    }
}
