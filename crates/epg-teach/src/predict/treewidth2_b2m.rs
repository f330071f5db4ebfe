//! Questions about ladders and forks: which vertex can go next.

use epg::Vertex;
use epg::internal::constructions::treewidth2_b2m::Event;

use super::ask::{Ask, Run, Situation};
use crate::markup::{list, say};
use crate::task::protocol::{Finding, Marks};

pub(super) fn asks(_: &Run, event: &Event, _: &[Event]) -> Vec<Ask> {
    match *event {
        Event::Peel { w, ref anchors, .. } if !anchors.is_empty() => {
            vec![Ask::vertex("Which vertex can be removed next?", w, judge)]
        }
        Event::Peel { .. } | Event::Draw { .. } => Vec::new(),
    }
}

fn judge(Situation { model, frame, .. }: &Situation, w: Vertex) -> Finding {
    let is_left = |&v: &Vertex| frame.states[v].is_none();
    let filled = frame.fill.iter().filter(|edge| edge.contains(&w));
    let joined = filled.map(|[u, v]| u + v - w);
    let around = model.graph.neighbours(w).iter().copied().chain(joined);
    let left: Vec<Vertex> = around.filter(is_left).collect();
    match left.len() {
        _ if !is_left(&w) => {
            Finding::wrong(say!("{w} is removed already.", w)).bad(Marks::of_vertices([w]))
        }
        0..=2 => Finding::right(say!(
            "{w} has at most two neighbours left, fill edges included.",
            w
        )),
        _ => Finding::wrong(say!(
            "{w} would come back with the anchors {all}, and a site holds only two paths.",
            w; all = list(&left)
        ))
        .bad(Marks::of_vertices(left)),
    }
}
