//! Questions about Algorithm 2.1: whom to explore, and which case of Figure 1 draws each neighbour.

use epg::internal::constructions::Owner;
use epg::internal::constructions::outerplanar_b2m::{Event, Star};
use epg::{Path, Vertex};

use super::ask::{Ask, Run, Situation};
use super::cactus_b1m::unexplorable;
use crate::Markup;
use crate::markup::{list, say};
use crate::task::protocol::{Finding, Marks};

/// Figure 1(a) to (e).
#[derive(Clone, Copy, PartialEq)]
enum Case {
    First,
    Apart,
    Overlap,
    StopShort,
    Reach,
}

/// The exploration of `v`, when `u` gets its path.
struct Turn {
    v: Vertex,
    star: Option<Vertex>,
    /// The neighbours that this exploration draws before `u`, and after it.
    before: Vec<Vertex>,
    u: Vertex,
    after: Vec<Vertex>,
}

pub(super) fn asks(_: &Run, event: &Event, earlier: &[Event]) -> Vec<Ask> {
    let (u, case) = match *event {
        Event::Labelled { .. } | Event::Start { .. } | Event::Retire { .. } => return Vec::new(),
        Event::Explore { v, star, .. } => return Vec::from_iter(star.map(|_| whom(v))),
        Event::First { u, .. } => (u, Case::First),
        Event::Apart { u, .. } => (u, Case::Apart),
        Event::Overlap { u, .. } => (u, Case::Overlap),
        Event::Last { u, star, .. } => match star {
            Star::Reached(_) => (u, Case::Reach),
            Star::Absent | Star::Avoided(_) => (u, Case::StopShort),
        },
    };
    let turn = earlier.iter().rev().find_map(|event| {
        let Event::Explore { v, star, grey } = event else {
            return None;
        };
        let place = grey.iter().position(|&other| other == u)?;
        Some(Turn {
            v: *v,
            star: *star,
            before: grey[..place].to_vec(),
            u,
            after: grey[place + 1..].to_vec(),
        })
    });
    Vec::from_iter(turn.map(|turn| which_case(turn, case)))
}

fn whom(ours: Vertex) -> Ask {
    Ask::vertex(
        "Which vertex is explored next?",
        ours,
        move |situation, v| {
            unexplorable(situation, v).unwrap_or_else(|| match v == ours {
            true => Finding::right(say!(
                "Of the vertices with a free region, {v} is first in the nice labelling: its region is leftmost.",
                v
            )),
            false => Finding::wrong(say!(
                "The free region of {ours} lies further left. Regions are used from left to right, \
                 since a new path may have to climb into the next one.",
                ours
            ))
            .bad(Marks::of_vertices([v]))
            .good(Marks::of_vertices([ours])),
        })
        },
    )
}

fn which_case(turn: Turn, ours: Case) -> Ask {
    let Turn { v, u, star, .. } = turn;
    let new = list(&[&turn.before[..], &[u], &turn.after].concat());
    let next = match star {
        Some(star) => say!("{{*v}}* is {star}", star),
        None => say!("there is no {{*v}}*"),
    };
    let prompt =
        say!("Exploring {v} draws {new}; {next}. Which case draws {u:#}?", v, u; new, next);
    let cases = [
        (Case::First, "(a) first"),
        (Case::Apart, "(b) apart"),
        (Case::Overlap, "(c) overlapping"),
        (Case::StopShort, "(d) last, short of {*v}*"),
        (Case::Reach, "(e) last, onto {*v}*"),
    ];
    let cases = cases.map(|(case, name)| (case, name.into())).to_vec();
    let judge = move |situation: &Situation, case| match case == ours {
        true => Some(Finding::right(turn.fact(ours))),
        false => turn.gone_wrong(situation, case, ours),
    };
    Ask::case(prompt, cases, ours, judge).about(Marks::of_vertices([u]))
}

impl Turn {
    /// Why the case that applies does.
    fn fact(&self, case: Case) -> Markup {
        let u = self.u;
        match (case, self.before.last().copied(), self.star) {
            (Case::Apart, Some(previous), _) => {
                say!(
                    "{u} is not the last, and is not adjacent to the previous one, {previous}.",
                    u,
                    previous
                )
            }
            (Case::Overlap, Some(previous), _) => {
                say!(
                    "{u} is not the last, and is adjacent to the previous one, {previous}.",
                    u,
                    previous
                )
            }
            (Case::First | Case::Apart | Case::Overlap, ..) => {
                say!("{u} is the first, and not the last.", u)
            }
            (Case::Reach, _, Some(star)) => {
                say!("{u} is the last, and is adjacent to {star}.", u, star)
            }
            (Case::StopShort, _, Some(star)) => {
                say!("{u} is the last, and is not adjacent to {star}.", u, star)
            }
            (Case::StopShort | Case::Reach, _, None) => {
                say!("{u} is the last, and has no {{*v}}* to reach.", u)
            }
        }
    }

    /// Draws `u` by a case that does not apply, as far as it can be drawn at all.
    fn gone_wrong(&self, situation: &Situation, case: Case, ours: Case) -> Option<Finding> {
        let &Self { v, u, .. } = self;
        let graph = &situation.model.graph;
        let previous = self.before.last().copied();
        let absent = |text| Some(Finding::wrong(text).bad(Marks::of_vertices([u])));
        let [[from, row], [right, _]] = situation.spread_region(Owner::Vertex(v))?;
        let mut paths = situation.spread();
        let left = previous
            .and_then(|previous| paths[previous].last())
            .map_or(from, |end| end[0]);
        let climbing =
            |x: i32| -> Path { vec![[x, row - 1], [x + 1, row - 1], [x + 1, row], [x + 2, row]] };
        paths[u] = match (case, previous, self.star) {
            (Case::Apart | Case::Overlap, None, _) => {
                return absent(say!(
                    "That case needs a previous neighbour, and none comes before {u}.",
                    u
                ));
            }
            (Case::Reach, _, None) => {
                return absent(say!(
                    "No other vertex has a free region, so there is no {{*v}}* to climb onto."
                ));
            }
            (Case::First | Case::Apart | Case::Overlap, ..) => climbing(left + 1),
            (Case::StopShort, ..) => vec![[left, row], [right + 1, row], [right + 1, row + 1]],
            (Case::Reach, _, Some(star)) => {
                let [[x, y], _] = situation.spread_region(Owner::Vertex(star))?;
                vec![[left, row], [x + 1, row], [x + 1, y], [x + 2, y]]
            }
        };
        let as_last = matches!(case, Case::StopShort | Case::Reach);
        let overlaps =
            |&previous: &Vertex| case == Case::Overlap || (as_last && graph.has_edge(previous, u));
        if let Some(previous) = previous.filter(overlaps) {
            paths[previous].push([left + 3, row]);
        }
        let text = match self.after.first() {
            Some(&next) if as_last => {
                let w = self.after.iter().copied().find(|&w| !graph.has_edge(u, w));
                if let Some(w) = w {
                    paths[w] = climbing(left + 4);
                }
                let w = w.unwrap_or(next);
                say!(
                    "{u} is not the last: {u:#} would fill the free region that {w} still needs.",
                    u,
                    w
                )
            }
            None if !as_last => {
                say!(
                    "{u} is the last, and the last one runs along {v:#} and past it.",
                    u,
                    v
                )
            }
            Some(_) if case == Case::First => {
                say!("{u} is not the first: {before} came before it.", u; before = list(&self.before))
            }
            _ => self.fact(ours),
        };
        Some(Finding::wrong(text).leading_to(paths))
    }
}
