//! Mark an obstruction. Any that is minimal counts, whether a theorem knows it or only the search.
//!
//! The paper finds M₁ and M₁^ℓ in the reduced graph, so their corners count without the ears too.
//! Those corners force nothing by themselves, and no ruling may say that they do.

use std::collections::BTreeSet;

use epg::internal::evidence::common_neighbours;
use epg::internal::search::search_alone;
use epg::internal::structure::{Structure, induced};
use epg::{Graph, Obstruction, Path, Pattern, Vertex, analyse, tighten};

use crate::markup::{bend_limit, bends_in_words, kind_of_paths, list, say};
use crate::task::protocol::{Finding, MarkKind, Marks, Question, Reply};
use crate::{Goal, Markup, Model};

pub(super) fn question(model: &Model, goal: Goal) -> Question {
    let mut prompt = format!(
        "This graph has no {}. Mark vertices that by themselves force {}. Mark only vertices that \
         are needed for that.",
        limits(goal),
        forced(goal)
    );
    if takes_an_m(goal) {
        prompt += " For M{_1} and M{_1}{^ℓ} you may leave out the ears: mark either all the ears \
                   too, or only the corners of the triangles in the reduced graph.";
    }
    let obstruction = model.bound(goal.monotonic).obstruction.iter();
    Question {
        prompt: model.spans(&prompt),
        marking: Some(MarkKind::Vertices),
        solution: Reply::Marks(Marks::of_vertices(
            obstruction.flat_map(|one| one.vertices.clone()),
        )),
        ..Question::default()
    }
}

fn limits(goal: Goal) -> String {
    match goal.max_bends {
        0 => "representation without bends".into(),
        bends => format!(
            "{} with {}",
            kind_of_paths(goal.monotonic),
            bend_limit(bends)
        ),
    }
}

/// What a graph forces if it has no paths within the limits.
fn forced(goal: Goal) -> String {
    match (goal.max_bends, goal.monotonic) {
        (0, _) => "a bend".into(),
        (bends, false) => bends_in_words(bends + 1),
        (bends, true) => bends_in_words(bends + 1) + " in monotonic paths",
    }
}

/// Whether M₁ and M₁^ℓ are answers. Under any other limits, one of their suns is enough.
fn takes_an_m(goal: Goal) -> bool {
    goal.max_bends == 1 && !goal.monotonic
}

/// M₁, or M₁^ℓ with this ℓ.
fn m_name(chain: Option<usize>) -> Markup {
    chain.map_or("M{_1}".into(), |chain| format!("M{{_1}}{{^{chain}}}"))
}

/// What a sentence calls an obstruction.
pub(super) fn called(obstruction: &Obstruction) -> Markup {
    match &obstruction.pattern {
        Pattern::Cycle { cycle } => format!("an induced cycle of length {}", cycle.len()),
        Pattern::Sun { ears, .. } => format!("the sun S{{_{}}}", ears.len()),
        Pattern::M2 { .. } => "M{_2}".into(),
        Pattern::M3 { .. } => "M{_3}".into(),
        Pattern::AsteroidalTriple { .. } => "an asteroidal triple with its routes".into(),
        Pattern::M { chain, .. } => m_name(*chain) + " with its ears",
        Pattern::Search { .. } => "a graph that the exact search rules out".into(),
    }
}

/// Paths within limits of one bend at most, or else the obstruction if a theorem knows one.
fn decide(graph: &Graph, goal: Goal) -> Result<Vec<Path>, Option<Box<Obstruction>>> {
    let analysis = analyse(graph);
    let bound = if goal.monotonic {
        analysis.monotonic_bends
    } else {
        analysis.bends
    };
    match (bound.upper, bound.paths) {
        _ if bound.lower > goal.max_bends => Err(bound.obstruction.map(Box::new)),
        (Some(upper), Some(paths)) if upper <= goal.max_bends => Ok(paths),
        _ => search_alone(graph, goal.monotonic).ok_or(None),
    }
}

fn without(marked: &[Vertex], v: Vertex) -> Vec<Vertex> {
    marked.iter().copied().filter(|&w| w != v).collect()
}

/// The triangles of the reduced graph whose corners are all marked.
fn centres_among<'a>(model: &'a Model, marked: &[Vertex]) -> Vec<&'a [Vertex]> {
    let centres = model.structure.sun_centres().into_iter();
    centres
        .map(|face| model.face(face))
        .filter(|centre| centre.iter().all(|v| marked.contains(v)))
        .collect()
}

/// Whether some triangles of the reduced graph that hang together, all with marked corners, have
/// fewer than two corners each.
fn is_crowded(model: &Model, marked: &[Vertex]) -> bool {
    let centres = centres_among(model, marked);
    let mut edges: Vec<_> = (centres.iter())
        .flat_map(|centre| [1, 2].map(|i| [centre[0].min(centre[i]), centre[0].max(centre[i])]))
        .collect();
    edges.sort_unstable();
    edges.dedup();
    Graph::new(model.graph.order(), &edges).is_ok_and(|joined| {
        Structure::new(&joined).components().any(|component| {
            let within = centres
                .iter()
                .filter(|centre| component.contains(&centre[0]));
            2 * within.count() > component.len()
        })
    })
}

/// An M₁ or M₁^ℓ of the whole graph's reduced graph.
struct ReducedM {
    name: Markup,
    corners: Vec<Vertex>,
    ears: BTreeSet<Vertex>,
}

/// One whose corners are all marked. Those are exactly the minimal crowded sets.
fn m_among(model: &Model, marked: &[Vertex]) -> Option<ReducedM> {
    if !is_crowded(model, marked) {
        return None;
    }
    // Ears have the fewest marked neighbours. They go first, which leaves the M that was meant.
    let graph = &model.graph;
    let degree = |v| marked.iter().filter(|&&w| graph.has_edge(v, w)).count();
    let mut corners = marked.to_vec();
    for (_, v) in BTreeSet::from_iter(marked.iter().map(|&v| (degree(v), v))) {
        let rest = without(&corners, v);
        if is_crowded(model, &rest) {
            corners = rest;
        }
    }
    let centres = centres_among(model, &corners);
    let sides = centres
        .iter()
        .flat_map(|centre| [0, 1, 2].map(|i| [centre[i], centre[(i + 1) % 3]]));
    let on_sides = sides.flat_map(|side| common_neighbours(graph, side));
    Some(ReducedM {
        // M₁ has three triangles, and M₁^ℓ has ℓ + 4.
        name: m_name(centres.len().checked_sub(4)),
        ears: on_sides.filter(|v| !corners.contains(v)).collect(),
        corners,
    })
}

pub(super) fn judge(model: &Model, goal: Goal, marked: &[Vertex]) -> Finding {
    if marked.is_empty() {
        return Finding::wrong("Mark some vertices first.".into());
    }
    let subgraph = induced(&model.graph, marked);
    match decide(&subgraph, goal) {
        Ok(found) => {
            let found = tighten(&subgraph, &found).unwrap_or(found);
            judge_drawable(model, goal, marked, found)
        }
        Err(known) => judge_forcing(&model.graph, goal, marked, known.as_deref()),
    }
}

/// The ruling on vertices that have paths within the limits, one in `found` for each.
fn judge_drawable(model: &Model, goal: Goal, marked: &[Vertex], found: Vec<Path>) -> Finding {
    let drawable = format!(
        "By themselves, these vertices have {} with {}, as the grid shows.",
        kind_of_paths(goal.monotonic),
        bend_limit(goal.max_bends)
    );
    let finding = match takes_an_m(goal).then(|| m_among(model, marked)).flatten() {
        None => Finding::wrong(drawable),
        Some(m) if m.corners.len() == marked.len() => {
            return Finding::right(format!(
                "These vertices are the corners of {} in the reduced graph. Together with its ears, \
                 they force two bends.",
                m.name
            ));
        }
        Some(m) => {
            // With all its ears it would have no such paths, so one at least is missing.
            let missing = Vec::from_iter(m.ears.into_iter().filter(|ear| !marked.contains(ear)));
            let text = format!(
                "{drawable} They include the corners of {}, but not its {} {}. Mark either its \
                 corners and all its ears, or only its corners.",
                m.name,
                if missing.len() == 1 { "ear" } else { "ears" },
                list(&missing)
            );
            Finding::wrong(text).good(Marks::of_vertices(m.corners))
        }
    };
    let mut paths = vec![Path::new(); model.graph.order()];
    for (&v, path) in marked.iter().zip(found) {
        paths[v] = path;
    }
    finding.leading_to(paths)
}

/// The ruling on vertices that have no such paths. `known` is an obstruction among them.
fn judge_forcing(
    graph: &Graph,
    goal: Goal,
    marked: &[Vertex],
    known: Option<&Obstruction>,
) -> Finding {
    let whole = known.filter(|one| one.vertices.len() == marked.len());
    // The question promises that an M counts with all its ears.
    let is_promised =
        takes_an_m(goal) && whole.is_some_and(|one| matches!(one.pattern, Pattern::M { .. }));
    let is_spare = |&v: &Vertex| decide(&induced(graph, &without(marked, v)), goal).is_err();
    let spare = (!is_promised).then(|| marked.iter().copied().find(is_spare));
    match (spare.flatten(), whole) {
        (Some(v), _) => {
            let text = say!(
                "These vertices force {bends}, but {v} is not needed for that. Remove it.",
                v; bends = forced(goal)
            );
            Finding::wrong(text).bad(Marks::of_vertices([v]))
        }
        (None, Some(one)) => Finding::right(format!("These vertices form {}.", called(one))),
        (None, None) => Finding::right(format!(
            "These vertices force {}, and each of them is needed for that.",
            forced(goal)
        )),
    }
}
