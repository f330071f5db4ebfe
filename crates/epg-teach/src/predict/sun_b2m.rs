//! Questions about Theorem 3.2: the path of each ear.

use epg::internal::constructions::sun_b2m::Event;

use super::ask::{Ask, Run};
use super::drawing::fits;
use crate::markup::say;

pub(super) fn asks(run: &Run, event: &Event, _: &[Event]) -> Vec<Ask> {
    match *event {
        Event::Centre { .. } | Event::Ears { .. } | Event::Central { .. } => Vec::new(),
        Event::Ear { y, .. } | Event::LastEar { y, .. } => {
            let prompt = say!("Draw the ear {y:#}: monotonic, with at most two bends.", y);
            vec![Ask::path(prompt, run, y, false, move |situation, path| {
                fits(situation, y, path)
            })]
        }
    }
}
