//! Questions about staircases: whom a path visits.

use epg::Vertex;
use epg::internal::constructions::staircases::Event;

use super::ask::{Ask, Run, Situation};
use crate::markup::{list, say};
use crate::task::protocol::{Finding, Marks};

pub(super) fn asks(_: &Run, event: &Event, _: &[Event]) -> Vec<Ask> {
    let (w, visited) = match event {
        Event::Orient { .. } => return Vec::new(),
        Event::Arrive { w, below: visited }
        | Event::Source { w, visited }
        | Event::Leave { w, above: visited } => (*w, visited.clone()),
    };
    if visited.is_empty() {
        return Vec::new();
    }
    let (prompt, ours) = (
        say!("Mark the vertices whose rows {w:#} visits now.", w),
        Marks::of_vertices(visited.clone()),
    );
    let judge = move |situation: &Situation, marked: &[Vertex]| {
        let surplus = marked.iter().find(|u| !visited.contains(u));
        let missed = visited.iter().find(|u| !marked.contains(u));
        let (u, text) = match (surplus, missed) {
            (Some(&u), _) if !situation.frame.arrows.contains(&[w, u]) => (
                u,
                say!(
                    "No arrow leads from {w} to {u}, so that is not its visit to make.",
                    w,
                    u
                ),
            ),
            (Some(&u), _) if situation.is_drawn(w) => (
                u,
                say!("{w:#} has visited {u} already, on its way up.", w, u),
            ),
            (Some(&u), _) => (
                u,
                say!(
                    "{u} has no row yet. It will lie higher, and be visited later.",
                    u
                ),
            ),
            (None, Some(&u)) => (
                u,
                say!(
                    "{w:#} only climbs, so this is its last chance to meet {u:#}.",
                    w,
                    u
                ),
            ),
            (None, None) => {
                return Finding::right(
                    say!("The arrows from {w} to {all} are now edges on the grid.", w; all = list(&visited)),
                );
            }
        };
        Finding::wrong(text).bad(Marks::of_vertices([u]))
    };
    vec![Ask::marks(prompt, ours, false, judge).about(Marks::of_vertices([w]))]
}
