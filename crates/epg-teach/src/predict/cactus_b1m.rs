//! Questions about Algorithm 5.2: whom to explore, by which figure, and how a cycle closes.

use std::collections::BTreeMap;

use epg::internal::constructions::Owner;
use epg::internal::constructions::cactus_b1m::{Event, Part};
use epg::{Path, Point, Vertex};

use super::ask::{Ask, Run, Situation};
use super::drawing::fits;
use crate::markup::{route, say};
use crate::task::protocol::{Finding, Marks};

pub(super) fn asks(run: &Run, event: &Event, earlier: &[Event]) -> Vec<Ask> {
    match *event {
        Event::Start { .. } | Event::Retire { .. } => Vec::new(),
        Event::Explore { .. } if matches!(earlier, [.., Event::Start { .. }]) => Vec::new(),
        Event::Explore { v, .. } => {
            let judge = |situation: &Situation, v| {
                unexplorable(situation, v).unwrap_or_else(|| {
                    Finding::right(say!(
                        "{v:#} has a free region, and any such vertex may be next.",
                        v
                    ))
                })
            };
            vec![Ask::vertex("Which vertex can be explored next?", v, judge)]
        }
        Event::Draw { v, u, part } => match part {
            Part::Bridge
            | Part::TriangleFirst { .. }
            | Part::SquareFirst { .. }
            | Part::CycleFirst { .. } => Vec::from_iter(which_figure(run, v, u)),
            Part::TriangleLast { .. } | Part::SquareLast { .. } | Part::CycleLast { .. } => {
                let prompt = say!(
                    "Close the cycle: draw {u:#}, monotonic and with at most one bend.",
                    u
                );
                vec![Ask::path(prompt, run, u, false, move |situation, path| {
                    judge_path(situation, u, path)
                })]
            }
            Part::SquareOpposite { .. }
            | Part::ChainFirst { .. }
            | Part::Chain { .. }
            | Part::ChainLast { .. } => Vec::new(),
        },
    }
}

/// Why a vertex cannot be explored now, in Algorithm 5.2 or 2.1.
pub(super) fn unexplorable(situation: &Situation, v: Vertex) -> Option<Finding> {
    let text = match situation.region(Owner::Vertex(v)) {
        Some(_) => return None,
        None if situation.is_drawn(v) => say!("{v} is finished: all its neighbours have paths.", v),
        None => say!(
            "{v} has no path yet, and so no free region for its neighbours.",
            v
        ),
    };
    Some(Finding::wrong(text).bad(Marks::of_vertices([v])))
}

fn which_figure(run: &Run, v: Vertex, u: Vertex) -> Option<Ask> {
    let mut blocks = run.model.structure.blocks();
    let block = blocks
        .find(|block| block.contains(&v) && block.contains(&u))?
        .to_vec();
    let cases = ["A bridge", "A triangle", "A four-cycle", "A longer cycle"];
    let cases = (2..).zip(cases.map(String::from)).collect();
    let ours = block.len().min(5);
    let judge = move |_: &Situation, size: usize| {
        let fact = match block.len() {
            2 => say!("No cycle passes through the edge from {v} to {u}", v, u),
            length => format!(
                "The edge lies on the cycle {}, of length {length}",
                route(&block)
            ),
        };
        let consequence = match (size.cmp(&ours), ours) {
            (std::cmp::Ordering::Equal, _) => return Some(Finding::right(format!("{fact}."))),
            (_, 2) => "there is no way back to draw",
            (std::cmp::Ordering::Less, _) => "that figure would leave some of it without paths",
            (std::cmp::Ordering::Greater, _) => {
                "that figure has paths for vertices that are not there"
            }
        };
        Some(
            Finding::wrong(format!("{fact}, so {consequence}."))
                .bad(Marks::of_vertices(block.clone())),
        )
    };
    let prompt = say!("{u} joins {v} next. Whose figure draws it?", u, v);
    Some(Ask::case(prompt, cases, ours, judge).about(Marks::of_vertices([v, u])))
}

/// The grid edges of a path, each by twice its middle.
fn grid_edges(path: &Path) -> impl Iterator<Item = Point> {
    path.windows(2).flat_map(|ends| {
        let (from, to) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
        let axis = usize::from(from[0] == to[0]);
        (from[axis]..to[axis]).map(move |line| {
            let mut middle = from.map(|value| 2 * value);
            middle[axis] = 2 * line + 1;
            middle
        })
    })
}

/// Besides fitting, the path must leave a stretch of its own to each vertex that still expects neighbours.
fn judge_path(situation: &Situation, u: Vertex, path: &Path) -> Finding {
    let finding = fits(situation, u, path);
    if !finding.right {
        return finding;
    }
    let mut paths = situation.frame.paths.clone();
    paths[u].clone_from(path);
    let mut users = BTreeMap::new();
    for edge in paths.iter().flat_map(grid_edges) {
        *users.entry(edge).or_insert(0) += 1;
    }
    let graph = &situation.model.graph;
    let is_covered =
        |&w: &Vertex| !paths[w].is_empty() && grid_edges(&paths[w]).all(|edge| users[&edge] > 1);
    let awaited = |w| {
        Some((
            w,
            *graph.neighbours(w).iter().find(|&&x| paths[x].is_empty())?,
        ))
    };
    match graph.vertices().filter(is_covered).find_map(awaited) {
        None => finding,
        Some((w, x)) => Finding::wrong(say!(
            "Then {w:#} has no stretch to itself, and its neighbour {x} still needs one.",
            w,
            x
        ))
        .bad(Marks::of_vertices([w, x]))
        .leading_to(paths),
    }
}
