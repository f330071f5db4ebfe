//! Algorithm 4.1: straight paths, for a maximal outerplanar graph without S₃.
//!
//! The almost-dual is a path. Each triangle gets one grid edge, and each vertex the grid edges
//! of its triangles.

use super::triangulation::{self, Component};
use super::{Canvas, Class, Construction, Descriptor};
use crate::prefetch::prefetched;
use crate::structure::{Faces, Structure};
use crate::{Graph, Vertex};

/// Algorithm 4.1.
pub struct MaximalB0;

impl Construction for MaximalB0 {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "maximal-b0",
        class: &Class {
            within: Some(&Class::MAXIMAL),
            test: |_, structure| structure.faces().sun_centres().next().is_none(),
            otherwise: "the graph contains the sun S₃",
        },
        max_bends: 0,
        monotonic: true,
        precedence: 0,
        credit: "Theorem 4.5",
        shows_failure: false,
    };

    type Event = Event;

    /// O(n).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        let class = Self::DESCRIPTOR.class;
        let faces = class
            .contains(graph, structure)
            .then(|| structure.faces())?;
        for component in triangulation::components(structure) {
            match component {
                Component::Clique(vertices) => {
                    triangulation::draw_clique(vertices, canvas);
                    canvas.report(|| Event::Clique(vertices.to_vec()));
                }
                Component::Leaf { face, tip } => {
                    let almost_dual = walk(faces, face);
                    let triangles = almost_dual.iter().map(|&face| faces.triangle(face));
                    canvas.report(|| Event::Walk(triangles.collect()));
                    canvas.report(|| Event::ShareOut {
                        triangles: almost_dual.len(),
                    });
                    draw(graph, faces, &almost_dual, tip, canvas);
                }
            }
        }
        Some(())
    }
}

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A component of at most three vertices is drawn on one grid edge.
    Clique(Vec<Vertex>),
    /// The triangles are listed along the almost-dual.
    Walk(Vec<[Vertex; 3]>),
    /// Each gets one grid edge.
    ShareOut { triangles: usize },
    /// `v` is drawn over `count` triangles. The first is `face`, at the place `first` of the walk,
    /// and `completes` says that this now has all its paths.
    Draw {
        v: Vertex,
        face: usize,
        first: usize,
        count: usize,
        completes: bool,
    },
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

fn draw(
    graph: &Graph,
    faces: &Faces,
    almost_dual: &[usize],
    tip: Vertex,
    canvas: &mut Canvas<Event>,
) {
    let [left, row] = canvas.grid.open_component();
    let columns = canvas.grid.run(left, almost_dual.len() + 1);
    let mut draw_from = |first: usize, v: Vertex, completes: bool| {
        // The triangles at a vertex lie between its edges, and follow one another.
        let count = graph.degree(v) - 1;
        canvas.draw(v, &[[columns[first], row], [columns[first + count], row]]);
        let face = almost_dual[first];
        canvas.report(|| Event::Draw {
            v,
            face,
            first,
            count,
            completes,
        });
    };

    let [a, b] = faces.shared_edge(almost_dual[0], almost_dual[1]);
    for v in [tip, a, b] {
        draw_from(0, v, v == b);
    }
    let newcomer = |pair: &[usize]| faces.third(pair[1], faces.shared_edge(pair[0], pair[1]));
    let newcomers: Vec<Vertex> = almost_dual.windows(2).map(newcomer).collect();
    for (&newcomer, i) in prefetched(newcomers.iter(), |&v| graph.degree(v)).zip(1..) {
        draw_from(i, newcomer, true);
    }
}
