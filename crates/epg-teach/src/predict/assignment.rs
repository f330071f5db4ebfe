//! Questions about Algorithm 4.2: which triangle is served next, and which of its paths bend.

use epg::Vertex;
use epg::internal::constructions::assignment::Event;

use super::ask::{Ask, Run, Situation};
use crate::Model;
use crate::markup::{list, say};
use crate::task::protocol::{Finding, Marks};

/// `served` triangles have their paths already.
pub(super) fn asks(run: &Run, event: &Event, served: usize) -> Vec<Ask> {
    let model = run.model;
    let (face, partner, bent) = match *event {
        Event::Begin { .. } => return Vec::new(),
        Event::Neighboured([one, other]) => (one.face, Some(other.face), Some(one.vertices)),
        Event::Touching { served, .. } | Event::Remaining(served) => {
            (served.face, None, Some(served.vertices))
        }
        Event::TwoLost { face, .. } => (face, None, None),
        Event::Crowded {
            face, neighbour, ..
        } => {
            let is_it = |&other: &usize| model.sorted_corners(other) == neighbour;
            (face, model.faces_beside(face).into_iter().find(is_it), None)
        }
    };
    let is_open = served == 0 || served + 1 < model.structure.sun_centres().len();
    let prompt = "Which triangle can be given its two bending paths next?";
    let next = is_open.then(|| Ask::face(prompt, face, judge_turn));
    next.into_iter()
        .chain([bending(model, face, partner, bent)])
        .collect()
}

fn bending(model: &Model, face: usize, partner: Option<usize>, bent: Option<[Vertex; 2]>) -> Ask {
    let bent = bent.map(|[a, b]| [a.min(b), a.max(b)]);
    let name = model.face_name(face);
    let prompt = match partner.map(|partner| model.face_name(partner)) {
        Some(other) => {
            format!("{name} and {other} are served together. Which two paths bend in {name}?")
        }
        None => format!("Which two paths bend in triangle {name}?"),
    };
    let corners = model.face(face);
    let ours = Marks::of_vertices(bent.unwrap_or([corners[0], corners[1]]));
    let judge =
        move |situation: &Situation, pair: &[Vertex]| judge_pair(situation, face, partner, pair);
    let judge_none = move |situation: &Situation| {
        let corners = situation.model.face(face).iter().copied();
        let lost: Vec<_> = corners.filter(|&v| taker(situation, v).is_some()).collect();
        match bent {
            Some(pair) => Finding::wrong(format!("{} are free for it.", list(&pair)))
                .good(Marks::of_vertices(pair)),
            None if partner.is_some() => Finding::right(format!(
                "The two triangles need all their four paths, and that of {} bends elsewhere: \
                 the graph is not M-free.",
                list(&lost)
            )),
            None => Finding::right(format!(
                "The paths of {} bend elsewhere, so the graph is not M-free.",
                list(&lost)
            )),
        }
    };
    Ask::marks(prompt, ours, true, judge)
        .or_else("No two will do", bent.is_none(), judge_none)
        .about(Marks::of_faces([face]))
}

/// The triangle in which the path of `v` bends.
pub(super) fn taker(situation: &Situation, v: Vertex) -> Option<usize> {
    let mut assigned = situation.frame.assigned.iter();
    Some(assigned.find(|one| one.vertices.contains(&v))?.face)
}

fn judge_turn(situation: &Situation, face: usize) -> Finding {
    let model = situation.model;
    let centres = model.structure.sun_centres();
    let is_served = |face| situation.frame.assigned.iter().any(|one| one.face == face);
    let partner = |face| {
        let mut beside = model.faces_beside(face).into_iter();
        beside.find(|other| centres.contains(other))
    };
    let lost = |face| {
        let mut corners = model.face(face).iter().copied();
        corners.find(|&v| taker(situation, v).is_some())
    };
    let waiting = || centres.iter().copied().filter(|&other| !is_served(other));
    let name = model.face_name(face);
    let too_soon = |text, first| {
        Finding::wrong(text)
            .bad(Marks::of_faces([face]))
            .good(Marks::of_faces(first))
    };
    if !centres.contains(&face) {
        model.no_centre(face)
    } else if is_served(face) {
        Finding::wrong(format!("Triangle {name} has its two paths already."))
            .bad(Marks::of_faces([face]))
    } else if let Some(other) = partner(face) {
        let other = model.face_name(other);
        Finding::right(format!(
            "Phase 1: {name} shares an edge with {other}, another centre."
        ))
    } else if let Some((one, other)) = waiting().find_map(|one| Some((one, partner(one)?))) {
        let text = format!(
            "Too soon. {} and {} share an edge and need all their four paths, so they come first.",
            model.face_name(one),
            model.face_name(other)
        );
        too_soon(text, vec![one, other])
    } else if let Some(v) = lost(face) {
        Finding::right(say!("{v:#} bends elsewhere, so {name} has no choice left.", v; name))
    } else if let Some((one, v)) = waiting().find_map(|one| Some((one, lost(one)?))) {
        let text = say!(
            "Too soon. {name} still has a choice, but {other} has lost {v:#} and must get its \
             other two before they go too.",
            v; name, other = model.face_name(one)
        );
        too_soon(text, vec![one])
    } else {
        Finding::right(
            "Phase 3: no triangle that is left has lost a path, so any may be next.".into(),
        )
    }
}

fn judge_pair(
    situation: &Situation,
    face: usize,
    partner: Option<usize>,
    pair: &[Vertex],
) -> Finding {
    let model = situation.model;
    let name = model.face_name(face);
    let wrong = |text, v: &[Vertex], face: Option<usize>| {
        Finding::wrong(text).bad(Marks {
            vertices: v.to_vec(),
            ..Marks::of_faces(face)
        })
    };
    if let Some(&v) = pair.iter().find(|v| !model.face(face).contains(v)) {
        return wrong(say!("{v} is not a corner of {name}.", v; name), &[v], None);
    }
    if let Some((v, other)) = pair.iter().find_map(|&v| Some((v, taker(situation, v)?))) {
        let text = say!(
            "{v:#} bends in {other} already, so it would bend twice.",
            v; other = model.face_name(other)
        );
        return wrong(text, &[v], Some(other));
    }
    let free = |face| -> Vec<Vertex> {
        let corners = model.face(face).iter().copied();
        corners
            .filter(|v| !pair.contains(v) && taker(situation, *v).is_none())
            .collect()
    };
    let Some(partner) = partner else {
        return Finding::right(match free(face)[..] {
            [] => "The third path bends elsewhere, so these two are forced.".into(),
            _ => "All three paths are free, so any two will do.".into(),
        });
    };
    let other = model.face_name(partner);
    match free(partner)[..] {
        [] | [_] => {
            let text =
                format!("Then {other} is left with fewer than the two free paths that it needs.");
            wrong(text, pair, Some(partner))
        }
        _ => Finding::right(
            "Each of the two takes its own tip and one end of the common edge.".into(),
        ),
    }
}
