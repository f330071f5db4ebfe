//! Questions about Algorithm 4.1: where the walk starts, and how far each path reaches.

use epg::internal::constructions::maximal_b0::Event;

use super::ask::{Ask, Run, Situation};
use super::drawing::lasts;
use crate::markup::{counted, say};
use crate::task::protocol::{Finding, Marks};

pub(super) fn asks(run: &Run, event: &Event, _: &[Event]) -> Vec<Ask> {
    let model = run.model;
    match *event {
        Event::Clique(_) | Event::ShareOut { .. } | Event::Draw { first: 0, .. } => Vec::new(),
        Event::Walk(ref triangles) => {
            let faces = (0..).take_while(|&face| !model.face(face).is_empty());
            let first = faces.filter(|&face| model.sorted_corners(face) == triangles[0]);
            first.map(start).collect()
        }
        Event::Draw { v, face, .. } => {
            let prompt = say!(
                "Each triangle has one grid edge, and that of {name} starts at the dot. Draw {v:#}.",
                v; name = model.face_name(face)
            );
            vec![Ask::path(prompt, run, v, true, move |situation, path| {
                lasts(situation, v, path)
            })]
        }
    }
}

/// Algorithms 4.1 and 4.3 start at any leaf of the almost-dual.
pub(super) fn start(ours: usize) -> Ask {
    let judge = |situation: &Situation, face| {
        let model = situation.model;
        let (name, beside) = (model.face_name(face), model.faces_beside(face));
        let text = match beside.len() {
            _ if situation.is_drawn(model.face(face)[0]) => {
                format!("Triangle {name} is drawn already.")
            }
            0 | 1 => {
                return Finding::right(format!(
                    "{name} is a leaf of the almost-dual, and any leaf will do."
                ));
            }
            count => format!(
                "Triangle {name} has {}, but from the first one the paths lead on in one direction only.",
                counted(count, "neighbour")
            ),
        };
        Finding::wrong(text).bad(Marks {
            links: beside.into_iter().map(|other| [face, other]).collect(),
            ..Marks::of_faces([face])
        })
    };
    Ask::face("At which triangle can the drawing start?", ours, judge)
}
