//! Algorithm 4.1: straight paths, for a maximal outerplanar graph without S₃.
//!
//! The almost-dual is a path. Each triangle gets one grid edge, and each vertex the grid edges
//! of its triangles.

use super::triangulation::{self, Component};
use super::{Canvas, Listing};
use crate::structure::{Faces, Structure};
use crate::{Graph, Vertex};

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "list the triangles along the almost-dual"),
        (0, "give each the next grid edge of one row"),
        (0, "for each vertex {*v}"),
        (1, "find its first and its last triangle"),
        (1, "draw {*P}{_v} from the one to the other"),
    ],
    lists: &["Triangles"],
};
const LIST_TRIANGLES: usize = 0;
const SHARE_OUT: usize = 1;
const DRAW: usize = 4;

const TRIANGLES: usize = 0;

/// Draws an S₃-free maximal outerplanar graph in O(n) time.
pub(super) fn construct(graph: &Graph, structure: &Structure, canvas: &mut Canvas) {
    let faces = structure.faces();
    let mut listed = 0;
    for component in triangulation::components(structure) {
        match component {
            Component::Clique(vertices) => triangulation::draw_clique(vertices, DRAW, canvas),
            Component::Leaf { face, tip } => {
                let almost_dual = walk(faces, face);
                introduce(faces, &almost_dual, listed, canvas);
                draw(graph, faces, &almost_dual, tip, canvas);
                listed += almost_dual.len();
            }
        }
    }
}

/// The faces along an almost-dual that is a path, from one of its ends.
fn walk(faces: &Faces, leaf: usize) -> Vec<usize> {
    let mut path = vec![leaf];
    let (mut previous, mut face) = (leaf, leaf);
    while let Some(next) = faces.neighbours(face).find(|&next| next != previous) {
        path.push(next);
        (previous, face) = (face, next);
    }
    path
}

fn introduce(faces: &Faces, almost_dual: &[usize], listed: usize, canvas: &mut Canvas) {
    let steps = &mut canvas.steps;
    if !steps.is_on() {
        return;
    }
    for (i, &face) in almost_dual.iter().enumerate() {
        let [a, b, c] = faces.triangle(face);
        steps.list(TRIANGLES, listed + i, "#{#3}: {t0}", &[a, b, c, i + 1]);
    }
    let count = almost_dual.len();
    let [first, last] = [0, count - 1].map(|i| faces.triangle(almost_dual[i]));
    let sentence = "With no S{_3}, no triangle has three neighbours, so the almost-dual is a path. \
        It leads from triangle {t0} to triangle {t3}.";
    steps.say(LIST_TRIANGLES, sentence, [first, last].as_flattened());
    let sentence = "The {#0} triangles get {#0} successive grid edges of one row. \
        On each of them, exactly the three paths of its triangle will meet.";
    steps.say(SHARE_OUT, sentence, &[count]).end_round();
}

fn draw(graph: &Graph, faces: &Faces, almost_dual: &[usize], tip: Vertex, canvas: &mut Canvas) {
    let [left, row] = canvas.grid.open_component();
    let columns = canvas.grid.run(left, almost_dual.len() + 1);
    let mut draw_from = |first: usize, v: Vertex, ends_round: bool| {
        // The triangles at a vertex lie between its edges, and follow one another.
        let count = graph.degree(v) - 1;
        canvas.draw(v, &[[columns[first], row], [columns[first + count], row]]);
        let sentence = match count {
            1 => "{v0} lies in triangle #{#1} alone, so {p0} is just that triangle's grid edge.",
            2 => "{v0} lies in triangles #{#1} and #{#2}, so {p0} covers their two grid edges.",
            _ => "{v0} lies in triangles #{#1} to #{#2}, so {p0} covers their {#3} grid edges.",
        };
        let values = [v, first + 1, first + count, count];
        canvas
            .steps
            .say(DRAW, sentence, &values)
            .at_face(almost_dual[first]);
        if ends_round {
            canvas.steps.end_round();
        }
    };

    let [a, b] = faces.shared_edge(almost_dual[0], almost_dual[1]);
    for v in [tip, a, b] {
        draw_from(0, v, v == b);
    }
    for (pair, i) in almost_dual.windows(2).zip(1..) {
        let newcomer = faces.third(pair[1], faces.shared_edge(pair[0], pair[1]));
        draw_from(i, newcomer, true);
    }
}
