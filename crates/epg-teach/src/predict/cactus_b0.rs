//! Questions about Algorithm 5.1: what is set aside, and where it comes back.

use epg::Vertex;
use epg::internal::constructions::cactus_b0::Event;
use epg::internal::evidence::common_neighbours;

use super::ask::{Ask, Run, Situation};
use super::drawing::fits;
use crate::Model;
use crate::markup::{list, say};
use crate::task::protocol::{Finding, Marks};

pub(super) fn asks(run: &Run, event: &Event, earlier: &[Event]) -> Vec<Ask> {
    let tip_of = |event: &Event| match *event {
        Event::RemoveTip { tip, .. } => Some(tip),
        _ => None,
    };
    let tips: Vec<Vertex> = earlier.iter().filter_map(tip_of).collect();
    match *event {
        Event::FindSpine(_) | Event::DrawSpine { .. } => Vec::new(),
        Event::RemoveTip { tip, .. } => {
            let prompt = "Which vertex can be set aside to open a triangle?";
            vec![Ask::vertex(prompt, tip, move |situation, v| {
                judge_tip(situation.model, &tips, v)
            })]
        }
        Event::RemoveLeaves(ref leaves) => Vec::from_iter(which_leaves(run.model, leaves, tips)),
        Event::DrawLeaf { leaf: v, .. } | Event::DrawTip { tip: v, .. } => {
            let prompt = say!("Bring {v} back: draw {v:#}, without a bend.", v);
            vec![Ask::path(prompt, run, v, false, move |situation, path| {
                fits(situation, v, path)
            })]
        }
    }
}

fn judge_tip(model: &Model, tips: &[Vertex], v: Vertex) -> Finding {
    let graph = &model.graph;
    let is_left = |w: &Vertex| !tips.contains(w);
    let mut around = graph.neighbours(v).iter().copied().filter(is_left);
    let base = around.find_map(|a| Some([a, common_neighbours(graph, [v, a]).find(is_left)?]));
    let wrong =
        |text, more: &[Vertex]| Finding::wrong(text).bad(Marks::of_vertices([&[v], more].concat()));
    match base {
        _ if !is_left(&v) => wrong(say!("{v} is set aside already.", v), &[]),
        None => wrong(say!("{v} lies on no triangle that is left.", v), &[]),
        Some([a, b]) if graph.degree(v) == 2 => Finding::right(say!(
            "{v} has no neighbours but {a} and {b}, so it can come back where their paths meet.",
            v,
            a,
            b
        )),
        Some(base) => {
            let others = graph.neighbours(v).iter().filter(|w| !base.contains(w));
            let others: Vec<_> = others.copied().collect();
            let text = say!(
                "{v} would come back where the paths of {base} meet, and leave no place there for {others}.",
                v; base = list(&base), others = list(&others)
            );
            wrong(text, &others)
        }
    }
}

/// Not asked of a lone edge, of which the run keeps one end.
fn which_leaves(model: &Model, leaves: &[Vertex], tips: Vec<Vertex>) -> Option<Ask> {
    let mut components = model.structure.components();
    let component = components.find(|component| component.contains(&leaves[0]))?;
    let tree: Vec<_> = component
        .iter()
        .copied()
        .filter(|v| !tips.contains(v))
        .collect();
    let prompt = match model.structure.components().len() {
        _ if tree.len() <= 2 => return None,
        1 => "Without triangles, a tree is left. Mark all that is set aside next.".into(),
        _ => format!(
            "Of the tree on {}, mark all that is set aside next.",
            list(&tree)
        ),
    };
    let ours = leaves.to_vec();
    let judge = move |_: &Situation, marked: &[Vertex]| {
        let outside = |some: &[Vertex], of: &[Vertex]| -> Vec<Vertex> {
            some.iter().copied().filter(|v| !of.contains(v)).collect()
        };
        let (surplus, missed) = (outside(marked, &ours), outside(&ours, marked));
        let wrong = |text, some: Vec<Vertex>| Finding::wrong(text).bad(Marks::of_vertices(some));
        if !surplus.is_empty() {
            wrong(
                format!("Only leaves of that tree go, and not {}.", list(&surplus)),
                surplus,
            )
        } else if !missed.is_empty() {
            wrong(
                format!("All leaves go, and so also {}.", list(&missed)),
                missed,
            )
        } else {
            Finding::right("Without its leaves the tree is a path, the spine.".into())
        }
    };
    Some(Ask::marks(
        prompt,
        Marks::of_vertices(leaves.to_vec()),
        false,
        judge,
    ))
}
