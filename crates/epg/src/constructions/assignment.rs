//! Algorithm 4.2: gives each triangle of the reduced graph two paths of its own to bend, or finds
//! that the graph is not M-free.

use std::collections::VecDeque;

use super::Canvas;
use crate::Vertex;
use crate::lists::{Lists, NONE};
use crate::structure::Faces;

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// The reduced graph has this many triangles to serve.
    Begin { triangles: usize },
    /// Phase 1: two triangles with a common edge share out their four vertices.
    Neighboured([Assignment; 2]),
    /// Phase 2, or its rule within phase 3: a triangle that has lost a vertex takes its other two.
    Touching {
        served: Assignment,
        lost: Vertex,
        phase: usize,
    },
    /// Phase 3: a triangle that has lost none takes any two.
    Remaining(Assignment),
    /// Failure: two corners of the face bend elsewhere.
    TwoLost {
        face: usize,
        triangle: [Vertex; 3],
        lost: [Vertex; 2],
    },
    /// Failure: one corner of the face bends elsewhere, and its neighbour needs two paths too.
    Crowded {
        face: usize,
        triangle: [Vertex; 3],
        lost: Vertex,
        neighbour: [Vertex; 3],
    },
}

/// The two vertices whose paths bend in a triangle of the reduced graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assignment {
    /// An index into the almost-dual's faces.
    pub face: usize,
    /// Its corners, ascending.
    pub triangle: [Vertex; 3],
    /// Two of them.
    pub vertices: [Vertex; 2],
    /// The number of touching triangles that lead here from one with level 0.
    pub level: usize,
}

/// The paper's Δ: for each vertex, by its label, the triangle in which its path bends.
pub(super) struct Bends(Vec<u32>);

impl Bends {
    pub fn face_of(&self, label: usize) -> Option<usize> {
        (self.0[label] != NONE).then_some(self.0[label] as usize)
    }
}

struct Run<'a, E> {
    faces: &'a Faces,
    canvas: &'a mut Canvas<E>,
    bends: Bends,
    /// The level of each face; [`NONE`] until it is served.
    level: Vec<u32>,
    /// The reduced graph's triangles at each label.
    triangles_at: Lists<u32>,
    /// Assigned vertices whose other triangles are still to be served, by ascending level, each
    /// with the triangle that took it.
    queue: VecDeque<(Vertex, usize)>,
}

/// Runs on a maximal outerplanar graph in O(n) time. `None` means that it is not M-free.
pub(super) fn assign<E: From<Event>>(
    order: usize,
    faces: &Faces,
    canvas: &mut Canvas<E>,
) -> Option<Bends> {
    let triangles: Vec<usize> = faces.sun_centres().collect();
    let corners = (triangles.iter())
        .flat_map(|&face| (faces.labels(face).iter()).map(move |&label| [label, face as u32]));
    let mut run = Run {
        faces,
        canvas,
        bends: Bends(vec![NONE; order]),
        level: vec![NONE; faces.len()],
        triangles_at: Lists::grouped_from(order, corners),
        queue: VecDeque::new(),
    };
    if order > 0 {
        run.report(Event::Begin {
            triangles: triangles.len(),
        });
    }
    for &face in &triangles {
        let neighbour = faces.neighbours(face).find(|&f| faces.is_sun_centre(f));
        if let Some(neighbour) = neighbour.filter(|_| !run.is_served(face)) {
            run.serve_neighboured(face, neighbour)?;
        }
    }
    run.serve_touching(2)?;
    for &face in &triangles {
        if !run.is_served(face) {
            run.serve_remaining(face);
            run.serve_touching(3)?;
        }
    }
    Some(run.bends)
}

impl<E: From<Event>> Run<'_, E> {
    /// Phase 1: two triangles with a common edge share out their four vertices.
    fn serve_neighboured(&mut self, face: usize, neighbour: usize) -> Option<()> {
        let [a, b] = self.faces.shared_edge(face, neighbour);
        let [c, d] = [face, neighbour].map(|f| self.faces.third(f, [a, b]));
        for (own, other, tip) in [(face, neighbour, c), (neighbour, face, d)] {
            self.require_two_free(own)?;
            if let Some(lost) = [a, b, tip].into_iter().find(|&x| self.is_taken(own, x)) {
                self.require_two_free(other)?;
                let [triangle, neighbour] = [own, other].map(|f| self.faces.triangle(f));
                self.report(Event::Crowded {
                    face: own,
                    triangle,
                    lost,
                    neighbour,
                });
                return None;
            }
        }
        let served = [
            self.serve(face, [a, c], 0),
            self.serve(neighbour, [b, d], 0),
        ];
        self.report(Event::Neighboured(served));
        Some(())
    }

    /// Phase 2, and the same rule within phase 3: a triangle that has lost one vertex to a served
    /// triangle takes its other two.
    fn serve_touching(&mut self, phase: usize) -> Option<()> {
        while let Some((a, owner)) = self.queue.pop_front() {
            let level = self.level[owner] as usize + 1;
            for i in self.triangles_at.range(self.faces.label(owner, a)) {
                let face = self.triangles_at.items[i] as usize;
                if self.is_served(face) {
                    continue;
                }
                self.require_two_free(face)?;
                let [x, y, z] = self.faces.triangle(face);
                let b = if x == a { y } else { x };
                let c = if z == a { y } else { z };
                let served = self.serve(face, [b, c], level);
                self.report(Event::Touching {
                    served,
                    lost: a,
                    phase,
                });
            }
        }
        Some(())
    }

    /// Phase 3: nothing forces the choice, so the lowest vertex is left out.
    fn serve_remaining(&mut self, face: usize) {
        let [_, b, c] = self.faces.triangle(face);
        let served = self.serve(face, [b, c], 0);
        self.report(Event::Remaining(served));
    }

    fn require_two_free(&mut self, face: usize) -> Option<()> {
        let triangle = self.faces.triangle(face);
        let mut taken = triangle.into_iter().filter(|&x| self.is_taken(face, x));
        let (Some(x), Some(y)) = (taken.next(), taken.next()) else {
            return Some(());
        };
        self.report(Event::TwoLost {
            face,
            triangle,
            lost: [x, y],
        });
        None
    }

    fn serve(&mut self, face: usize, vertices: [Vertex; 2], level: usize) -> Assignment {
        self.level[face] = level as u32;
        for v in vertices {
            self.bends.0[self.faces.label(face, v)] = face as u32;
            self.queue.push_back((v, face));
        }
        Assignment {
            face,
            triangle: self.faces.triangle(face),
            vertices,
            level,
        }
    }

    fn report(&mut self, event: Event) {
        self.canvas.report(|| event.into());
    }

    fn is_served(&self, face: usize) -> bool {
        self.level[face] != NONE
    }

    fn is_taken(&self, face: usize, corner: Vertex) -> bool {
        self.bends.face_of(self.faces.label(face, corner)).is_some()
    }
}
