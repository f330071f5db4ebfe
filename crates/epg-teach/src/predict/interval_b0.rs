//! Questions about the row of cliques: how far each path reaches.

use epg::internal::constructions::interval_b0::Event;

use super::ask::{Ask, Run};
use super::drawing::lasts;
use crate::markup::say;

pub(super) fn asks(run: &Run, event: &Event, _: &[Event]) -> Vec<Ask> {
    match *event {
        Event::Cliques(_) | Event::Consecutive | Event::NextEdge { .. } => Vec::new(),
        Event::Draw { v, .. } => {
            let prompt = say!(
                "Each maximal clique has one grid edge. The first with {v} in it starts at the dot. Draw {v:#}.",
                v
            );
            vec![Ask::path(prompt, run, v, true, move |situation, path| {
                lasts(situation, v, path)
            })]
        }
    }
}
