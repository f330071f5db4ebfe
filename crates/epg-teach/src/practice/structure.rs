//! Build the almost-dual, and mark the reduced graph.

use crate::Model;
use crate::markup::{counted, list, say};
use crate::task::protocol::{Finding, MarkKind, Marks, Question, Reply};

fn almost_dual(model: &Model) -> Marks {
    let dual = model.analysis.almost_dual.as_ref();
    Marks {
        links: dual.map(|dual| dual.edges.clone()).unwrap_or_default(),
        ..Marks::of_faces(0..dual.map_or(0, |dual| dual.faces.len()))
    }
}

pub(super) fn dual_question(model: &Model) -> Question {
    Question {
        prompt: model.spans("Build the almost-dual. Choose a face to give it a node, and then another to join the two."),
        marking: Some(MarkKind::Links),
        solution: Reply::Marks(almost_dual(model)),
        ..Question::default()
    }
}

pub(super) fn judge_dual(model: &Model, marks: &Marks) -> Finding {
    let truth = almost_dual(model);
    let lacking = |links: &[[usize; 2]], other: &[[usize; 2]]| {
        let is_there = |&[a, b]: &[usize; 2]| other.contains(&[a, b]) || other.contains(&[b, a]);
        links
            .iter()
            .copied()
            .filter(|link| !is_there(link))
            .collect::<Vec<_>>()
    };
    let common = |[one, other]: [usize; 2]| -> Vec<usize> {
        let corners = model.sorted_corners(one).into_iter();
        corners.filter(|v| model.face(other).contains(v)).collect()
    };
    let (surplus, missing) = (
        lacking(&marks.links, &truth.links),
        lacking(&truth.links, &marks.links),
    );
    if let Some(&link) = surplus.first() {
        let [one, other] = link.map(|face| model.face_name(face));
        let text = match common(link)[..] {
            [v] => say!("{one} and {other} share only the vertex {v}, and no edge.", v; one, other),
            _ => format!("{one} and {other} share no edge."),
        };
        Finding::wrong(text).bad(Marks {
            links: surplus,
            ..Marks::default()
        })
    } else if let Some(&face) = truth.faces.iter().find(|face| !marks.faces.contains(face)) {
        let text = format!(
            "Every inner face has a node, and so has {}.",
            model.face_name(face)
        );
        Finding::wrong(text).bad(Marks::of_faces([face]))
    } else if let Some(&link) = missing.first() {
        let ends = common(link);
        let text = format!(
            "{} still to draw. What lies on the two sides of the edge between {}?",
            counted(missing.len(), "link"),
            list(&ends)
        );
        Finding::wrong(text).bad(Marks::of_vertices(ends))
    } else {
        Finding::right(format!(
            "{} and {}, and no cycle.",
            counted(truth.faces.len(), "node"),
            counted(truth.links.len(), "link")
        ))
    }
}

pub(super) fn reduced_question(model: &Model) -> Question {
    Question {
        prompt: model.spans("Mark the triangles of the reduced graph: the centre of every S{_3}."),
        marking: Some(MarkKind::Faces),
        solution: Reply::Marks(Marks::of_faces(model.structure.sun_centres())),
        ..Question::default()
    }
}

pub(super) fn judge_reduced(model: &Model, marked: &[usize]) -> Finding {
    let centres = model.structure.sun_centres();
    if let Some(&face) = marked.iter().find(|face| !centres.contains(face)) {
        return model.no_centre(face);
    }
    let Some(&missed) = centres.iter().find(|face| !marked.contains(face)) else {
        return Finding::right("These are the triangles with three neighbours.".into());
    };
    let around = model.faces_beside(missed).into_iter();
    let corners = around.flat_map(|face| model.sorted_corners(face));
    let ears: Vec<_> = corners
        .filter(|v| !model.face(missed).contains(v))
        .collect();
    let text = format!(
        "{} still to mark. {} are the ears of an S{{_3}}: where is its centre?",
        counted(centres.len() - marked.len(), "triangle"),
        list(&ears)
    );
    Finding::wrong(text).bad(Marks::of_vertices(ears))
}
