//! Questions about Algorithm 4.3: which triangle is drawn next, and by which case.

use epg::internal::constructions::maximal_b1::{Case, Corners, Event};
use epg::internal::constructions::{Owner, assignment};
use epg::internal::evidence::common_neighbours;
use epg::{Path, Point, Vertex};

use super::ask::{Ask, Run, SCALE, Situation};
use super::assignment::taker;
use crate::markup::{counted, list, say};
use crate::task::protocol::{Finding, Marks};

pub(super) fn asks(run: &Run, event: &Event, earlier: &[Event]) -> Vec<Ask> {
    let total = |count: fn(&Event) -> usize| earlier.iter().map(count).sum::<usize>();
    match event {
        Event::Assign(event) => {
            let served = total(|event| match event {
                Event::Assign(assignment::Event::Begin { .. }) => 0,
                Event::Assign(assignment::Event::Neighboured(_)) => 2,
                _ => 1,
            });
            super::assignment::asks(run, event, served)
        }
        Event::Clique(_) => Vec::new(),
        Event::Take(Corners { face, .. }) => {
            let taken = total(|event| usize::from(matches!(event, Event::Take(_))));
            let opened = total(|event| match event {
                Event::Draw { beyond, .. } => beyond.len(),
                _ => 0,
            });
            // Once is enough for a triangle that waits alone.
            let ask = || Ask::face("Which triangle can be drawn next?", *face, judge_next);
            Vec::from_iter((taken == 0 || opened > taken + 1).then(ask))
        }
        Event::Draw {
            case: Case::Start,
            corners,
            ..
        } => vec![super::maximal_b0::start(corners.face)],
        Event::Draw { case, corners, .. } => vec![which_case(run, *case, *corners)],
    }
}

fn judge_next(situation: &Situation, face: usize) -> Finding {
    let name = situation.model.face_name(face);
    if situation.region(Owner::Face(face)).is_some() {
        return Finding::right(format!(
            "Two paths of {name} end together in a free region. Any such triangle may be next."
        ));
    }
    let corners = situation.model.sorted_corners(face).into_iter();
    let undrawn: Vec<_> = corners.filter(|&v| !situation.is_drawn(v)).collect();
    let text = match undrawn[..] {
        [] => format!("Triangle {name} has all its paths already."),
        _ => format!(
            "{} have no paths yet, so there is no free region in which to draw {name}.",
            list(&undrawn)
        ),
    };
    Finding::wrong(text).bad(Marks {
        vertices: undrawn,
        ..Marks::of_faces([face])
    })
}

fn which_case(run: &Run, ours: Case, corners: Corners) -> Ask {
    let Corners { face, parts } = corners;
    // The order of the parts would give the answer away.
    let [a, b, d] = [parts[0].min(parts[1]), parts[0].max(parts[1]), parts[2]];
    let prompt = say!(
        "In triangle {name}, {a:#} and {b:#} are drawn and {d:#} is new. What happens?",
        a, b, d; name = run.model.face_name(face)
    );
    let cases = vec![
        (Case::BothBend, say!("{a:#} and {b:#} bend", a, b)),
        (Case::NewBends, say!("{d:#} and one other bend", d)),
        (Case::Relieve, say!("One ends, two run on")),
        (Case::EndBranch, say!("All three end")),
    ];
    let judge = move |situation: &Situation, case| match case == ours {
        true => Some(Finding::right(reason(case, parts))),
        false => gone_wrong(situation, case, corners),
    };
    Ask::case(prompt, cases, ours, judge).about(Marks::of_faces([face]))
}

fn reason(case: Case, [a, b, d]: [Vertex; 3]) -> String {
    let claw = |x: Vertex, y: Vertex| {
        say!(
            "Three neighbours need a claw, and the triangle was assigned {x:#} and {y:#}.",
            x,
            y
        )
    };
    match case {
        Case::BothBend => claw(a, b),
        Case::NewBends => claw(a, d),
        Case::Relieve => say!(
            "One triangle lies beyond, on {a} and {d}. Their paths run on, and {b:#} ends.",
            a,
            b,
            d
        ),
        Case::EndBranch | Case::Start => say!("No triangle lies beyond, so nothing runs on."),
    }
}

/// Leads a path on from the end that it has at `tip`.
fn extend(path: &mut Path, tip: Point, to: Point) {
    match path[0] == tip {
        true => path.insert(0, to),
        false => path.push(to),
    }
}

/// Draws the triangle by a case that does not apply, and then the vertex that finds no place.
fn gone_wrong(
    situation: &Situation,
    case: Case,
    Corners { face, parts }: Corners,
) -> Option<Finding> {
    let (model, [a, b, d]) = (situation.model, parts);
    let [entry, tip] = situation.spread_region(Owner::Face(face))?;
    let [dx, dy] = [0, 1].map(|axis| (tip[axis] - entry[axis]).signum() * (SCALE / 2 - 1));
    let [ahead, left, right] =
        [[dx, dy], [-dy, dx], [dy, -dx]].map(|[x, y]| [tip[0] + x, tip[1] + y]);
    let (arms, new) = match case {
        Case::BothBend => (vec![(a, left), (b, right)], vec![left, right]),
        Case::NewBends => (vec![(a, left), (b, ahead)], vec![left, tip, ahead]),
        Case::Relieve => (vec![(a, ahead)], vec![entry, ahead]),
        Case::EndBranch | Case::Start => (vec![], vec![entry, tip]),
    };
    let mut paths = situation.spread();
    arms.into_iter()
        .for_each(|(v, to)| extend(&mut paths[v], tip, to));
    paths[d] = new;

    let finding = match case {
        Case::BothBend => misspent(situation, face, [a, b]),
        Case::NewBends => misspent(situation, face, [a, d]),
        Case::Relieve | Case::EndBranch | Case::Start => {
            let [ends, other] = if case == Case::Relieve {
                [b, a]
            } else {
                [a, b]
            };
            match common_neighbours(&model.graph, [ends, d]).find(|&e| e != other) {
                None => Finding::wrong(
                    "No triangle lies beyond, so the two would run on for nothing.".into(),
                ),
                Some(e) => {
                    paths[e] = vec![entry, tip];
                    Finding::wrong(say!(
                        "Then {e:#} finds {ends:#} and {d:#} together only where {other:#} runs too.",
                        e,
                        ends,
                        d,
                        other
                    ))
                }
            }
        }
    };
    Some(finding.leading_to(paths))
}

/// Why these two paths must not bend in this triangle.
fn misspent(situation: &Situation, face: usize, bent: [Vertex; 2]) -> Finding {
    let model = situation.model;
    let opening = match situation.frame.assigned.iter().find(|one| one.face == face) {
        Some(assigned) => {
            let [x, y] = assigned.vertices;
            say!("The triangle was assigned {x:#} and {y:#}.", x, y)
        }
        None => format!(
            "With only {}, the triangle needs no claw and was assigned no bends.",
            counted(model.faces_beside(face).len(), "neighbour")
        ),
    };
    let elsewhere = |v| Some((v, taker(situation, v).filter(|&other| other != face)?));
    match bent.into_iter().find_map(elsewhere) {
        None => Finding::wrong(opening),
        Some((v, other)) => Finding::wrong(say!(
            "{opening} The one bend of {v:#} belongs to {name}.",
            v; opening, name = model.face_name(other)
        ))
        .bad(Marks::of_faces([other])),
    }
}
