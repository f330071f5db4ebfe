//! Mark an obstruction. Any that is minimal counts, whether a theorem knows it or only the search.

use epg::internal::search::search_alone;
use epg::internal::structure::{Structure, induced};
use epg::{Graph, Obstruction, Path, Pattern, Vertex, analyse, tighten};

use crate::markup::{bend_limit, kind_of_paths, say};
use crate::quiz::{Finding, MarkKind, Marks, Question, Reply};
use crate::{Goal, Markup, Model};

pub(super) fn question(model: &Model, goal: Goal) -> Question {
    let prompt = format!(
        "This graph has no {}. Mark vertices that are to blame by themselves, with none to spare.",
        limits(goal)
    );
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

/// What a sentence calls an obstruction.
pub(super) fn called(obstruction: &Obstruction) -> Markup {
    match &obstruction.pattern {
        Pattern::Cycle { cycle } => format!("an induced cycle of length {}", cycle.len()),
        Pattern::Sun { ears, .. } => format!("the sun S{{_{}}}", ears.len()),
        Pattern::M2 { .. } => "M{_2}".into(),
        Pattern::M3 { .. } => "M{_3}".into(),
        Pattern::AsteroidalTriple { .. } => "an asteroidal triple with its routes".into(),
        Pattern::M { chain: None, .. } => "M{_1} with its ears".into(),
        Pattern::M {
            chain: Some(chain), ..
        } => format!("M{{_1}}{{^{chain}}} with its ears"),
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

/// Whether some triangles of the reduced graph that hang together, all with marked corners, have
/// fewer than two corners each.
fn is_crowded(model: &Model, marked: &[Vertex]) -> bool {
    let centres = model
        .structure
        .sun_centres()
        .into_iter()
        .map(|face| model.face(face));
    let centres: Vec<_> = centres
        .filter(|centre| centre.iter().all(|v| marked.contains(v)))
        .collect();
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

pub(super) fn judge(model: &Model, goal: Goal, marked: &[Vertex]) -> Finding {
    let graph = &model.graph;
    let spare = |v| {
        let text = say!(
            "These are to blame, but they still are without {v}. Leave none to spare.",
            v
        );
        Finding::wrong(text).bad(Marks::of_vertices([v]))
    };
    let subgraph = induced(graph, marked);
    let decided = decide(&subgraph, goal);
    // The paper finds M₁ and M₁^ℓ in the reduced graph, and so without the ears.
    let counts_bends = goal.max_bends == 1 && !goal.monotonic;
    match decided {
        _ if marked.is_empty() => Finding::wrong("Mark some vertices first.".into()),
        Ok(_) if counts_bends && is_crowded(model, marked) => {
            match marked.iter().find(|&&v| is_crowded(model, &without(marked, v))) {
                Some(&v) => spare(v),
                None => Finding::right(
                    "Their triangles of the reduced graph need two bends each, which is more than they have paths."
                        .into(),
                ),
            }
        }
        Ok(found) => {
            let mut paths = vec![Path::new(); graph.order()];
            for (&v, path) in marked
                .iter()
                .zip(tighten(&subgraph, &found).unwrap_or(found))
            {
                paths[v] = path;
            }
            let kind = kind_of_paths(goal.monotonic);
            let text = format!(
                "By themselves these have {kind} with {}: see the grid.",
                bend_limit(goal.max_bends)
            );
            Finding::wrong(text).leading_to(paths)
        }
        Err(known) => {
            let whole = known.filter(|one| one.vertices.len() == marked.len());
            let is_m = whole
                .as_ref()
                .is_some_and(|one| matches!(one.pattern, Pattern::M { .. }));
            let is_spare =
                |&&v: &&Vertex| decide(&induced(graph, &without(marked, v)), goal).is_err();
            match marked
                .iter()
                .filter(|_| !(counts_bends && is_m))
                .find(is_spare)
            {
                Some(&v) => spare(v),
                None => Finding::right(match whole {
                    Some(obstruction) => format!("They form {}.", called(&obstruction)),
                    None => format!("They have no {}, and none is to spare.", limits(goal)),
                }),
            }
        }
    }
}
