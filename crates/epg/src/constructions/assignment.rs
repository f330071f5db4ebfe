//! Algorithm 4.2: gives each triangle of the reduced graph two paths of its own to bend, or finds
//! that the graph is not M-free.

use std::collections::VecDeque;

use crate::Vertex;
use crate::lists::{Lists, NONE};
use crate::steps::{Assignment, Change, Recorder};
use crate::structure::Faces;

// Lines and a list of `maximal_b1::LISTING`.
const BEGIN: usize = 0;
const NEIGHBOURED: usize = 1;
const TOUCHING: usize = 2;
const REMAINING: usize = 3;
const FAIL: usize = 4;
const ASSIGNMENT: usize = 0;

/// The paper's Δ: for each vertex, the triangle in which its path bends.
pub(super) struct Bends(Vec<u32>);

impl Bends {
    pub fn face_of(&self, v: Vertex) -> Option<usize> {
        (self.0[v] != NONE).then_some(self.0[v] as usize)
    }
}

struct Run<'a> {
    faces: &'a Faces,
    steps: &'a mut Recorder,
    bends: Bends,
    /// The level of each face; [`NONE`] until it is served.
    level: Vec<u32>,
    /// The reduced graph's triangles at each vertex.
    triangles_at: Lists<u32>,
    /// Assigned vertices whose other triangles are still to be served, by ascending level.
    queue: VecDeque<Vertex>,
    served: usize,
}

/// Runs on a maximal outerplanar graph in O(n) time. `None` means that it is not M-free.
pub(super) fn assign(order: usize, faces: &Faces, steps: &mut Recorder) -> Option<Bends> {
    let triangles: Vec<usize> = faces.sun_centres().collect();
    let mut corners = Vec::new();
    for &face in &triangles {
        corners.extend(faces.triangle(face).map(|v| [v as u32, face as u32]));
    }
    let sentence = match triangles.len() {
        0 => {
            "No triangle has three neighbours, so the reduced graph is empty and no path must bend."
        }
        1 => {
            "The reduced graph is one triangle, the centre of an S{_3}. \
            Its paths must form a claw, in which two of the three bend."
        }
        _ => {
            "Each of the {#0} triangles of the reduced graph is the centre of an S{_3}, \
            so two of its paths must bend in a claw. No path may bend twice."
        }
    };
    if order > 0 {
        steps.say(BEGIN, sentence, &[triangles.len()]).end_round();
    }
    if !triangles.is_empty() {
        steps.on_reduced();
    }

    let mut run = Run {
        faces,
        steps,
        bends: Bends(vec![NONE; order]),
        level: vec![NONE; faces.len()],
        triangles_at: Lists::grouped(order, &corners),
        queue: VecDeque::new(),
        served: 0,
    };
    for &face in &triangles {
        let neighbour = faces.neighbours(face).find(|&f| faces.is_sun_centre(f));
        if let Some(neighbour) = neighbour.filter(|_| !run.is_served(face)) {
            run.serve_neighboured(face, neighbour)?;
        }
    }
    run.serve_touching(false)?;
    for &face in &triangles {
        if !run.is_served(face) {
            run.serve_remaining(face);
            run.serve_touching(true)?;
        }
    }
    Some(run.bends)
}

impl Run<'_> {
    /// Phase 1: two triangles with a common edge share out their four vertices.
    fn serve_neighboured(&mut self, face: usize, neighbour: usize) -> Option<()> {
        let [a, b] = self.faces.shared_edge(face, neighbour);
        let [c, d] = [face, neighbour].map(|f| self.faces.third(f, [a, b]));
        for (own, other, tip) in [(face, neighbour, c), (neighbour, face, d)] {
            self.require_two_free(own)?;
            if let Some(x) = [a, b, tip].into_iter().find(|&x| self.is_taken(x)) {
                self.require_two_free(other)?;
                let sentence = "{p6} bends elsewhere, and the neighbouring triangle {t3} needs two \
                    paths too, so triangle {t0} is left without two free paths: not M-free.";
                return self.fail(own, sentence, &[&self.faces.triangle(other), &[x]]);
            }
        }
        self.serve(face, [a, c], 0);
        self.serve(neighbour, [b, d], 0);
        let sentence = "Phase 1: triangles {t0} and {t3} share an edge and need all their four \
            paths. The first takes {p6} and {p7}, the second {p8} and {p9}.";
        let second = self.faces.triangle(neighbour);
        self.say(NEIGHBOURED, face, sentence, &[&second, &[a, c, b, d]]);
        Some(())
    }

    /// Phase 2, and the same rule within phase 3: a triangle that has lost one vertex to a served
    /// triangle takes its other two.
    fn serve_touching(&mut self, in_phase_3: bool) -> Option<()> {
        while let Some(a) = self.queue.pop_front() {
            let level = self.level[self.bends.face_of(a)?] as usize + 1;
            for i in self.triangles_at.range(a) {
                let face = self.triangles_at.items[i] as usize;
                if self.is_served(face) {
                    continue;
                }
                self.require_two_free(face)?;
                let [x, y, z] = self.faces.triangle(face);
                let b = if x == a { y } else { x };
                let c = if z == a { y } else { z };
                self.serve(face, [b, c], level);
                let sentence = "Phase {#7}: {p3} already bends in a triangle that touches {t0}, \
                    which must therefore take {p4} and {p5}, at level {#6}.";
                let phase = 2 + usize::from(in_phase_3);
                self.say(TOUCHING, face, sentence, &[&[a, b, c, level, phase]]);
            }
        }
        Some(())
    }

    /// Phase 3: nothing forces the choice, so the lowest vertex is left out.
    fn serve_remaining(&mut self, face: usize) {
        let [_, b, c] = self.faces.triangle(face);
        self.serve(face, [b, c], 0);
        let sentence = "Phase 3: all three paths of triangle {t0} are still free, \
            so any two will do. It takes {p1} and {p2}, at level 0.";
        self.say(REMAINING, face, sentence, &[]);
    }

    fn require_two_free(&mut self, face: usize) -> Option<()> {
        let corners = self.faces.triangle(face);
        let mut taken = corners.into_iter().filter(|&x| self.is_taken(x));
        let (Some(x), Some(y)) = (taken.next(), taken.next()) else {
            return Some(());
        };
        let sentence = "{p3} and {p4} already bend elsewhere, so triangle {t0} is left without \
            two free paths. The graph is not M-free, and one bend is not enough.";
        self.fail(face, sentence, &[&[x, y]])
    }

    fn fail(&mut self, face: usize, sentence: &str, values: &[&[usize]]) -> Option<()> {
        self.say(FAIL, face, sentence, values);
        None
    }

    fn serve(&mut self, face: usize, vertices: [Vertex; 2], level: usize) {
        self.level[face] = level as u32;
        for v in vertices {
            self.bends.0[v] = face as u32;
            self.queue.push_back(v);
        }
        self.steps.change(|| {
            Change::Assign(Assignment {
                face,
                vertices,
                level,
            })
        });
        let ([a, b, c], [x, y]) = (self.faces.triangle(face), vertices);
        let entry = "{t0}: {p3}, {p4} (level {#5})";
        self.steps
            .list(ASSIGNMENT, self.served, entry, &[a, b, c, x, y, level]);
        self.served += 1;
    }

    /// A step about `face`. The sentence's values are its corners and then `rest`.
    fn say(&mut self, line: usize, face: usize, sentence: &str, rest: &[&[usize]]) {
        if self.steps.is_on() {
            let values = [&self.faces.triangle(face), &rest.concat()[..]].concat();
            let step = self.steps.say(line, sentence, &values);
            step.at_face(face).on_reduced().end_round();
        }
    }

    fn is_served(&self, face: usize) -> bool {
        self.level[face] != NONE
    }

    fn is_taken(&self, v: Vertex) -> bool {
        self.bends.face_of(v).is_some()
    }
}
