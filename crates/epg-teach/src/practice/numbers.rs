//! Give b and bᵐ.

use epg::tighten;

use super::obstruction::called;
use crate::Model;
use crate::markup::{bend_limit, counted, kind_of_paths};
use crate::task::protocol::{Finding, Marks, Question, Reply};

const NAMES: [&str; 2] = ["{*b}", "{*b}{^m}"];

pub(super) fn question(model: &Model, answer: [usize; 2]) -> Question {
    Question {
        prompt: model.spans("How many bends must each path be allowed? Give {*b}, for any paths, and {*b}{^m}, for monotonic ones."),
        numbers: NAMES.map(|name| model.spans(name)).to_vec(),
        solution: Reply::Numbers(answer.to_vec()),
        ..Question::default()
    }
}

/// Too few is refuted by an obstruction, and too many by paths.
pub(super) fn judge(model: &Model, answer: [usize; 2], given: [usize; 2]) -> Finding {
    if given[1] < given[0] {
        return Finding::wrong(
            "Monotonic paths are paths too, so {*b}{^m} is never less than {*b}.".into(),
        );
    }
    let Some(which) = (0..2).find(|&which| given[which] != answer[which]) else {
        let [b, bm] = answer;
        let evidence = model.bound(bm > b).obstruction.as_ref();
        let reason = evidence.map_or("It is an interval graph".into(), |one| {
            format!("It contains {}", called(one))
        });
        return Finding::right(format!("{reason}: {{*b}} = {b} and {{*b}}{{^m}} = {bm}.")).good(
            Marks::of_vertices(evidence.iter().flat_map(|one| one.vertices.clone())),
        );
    };
    let (name, bound, kind) = (
        NAMES[which],
        model.bound(which == 1),
        kind_of_paths(which == 1),
    );
    match (&bound.obstruction, &bound.paths) {
        (Some(obstruction), _) if given[which] < answer[which] => Finding::wrong(format!(
            "{name} is more than {}: the ringed vertices form {}, whose {kind} need {}.",
            given[which],
            called(obstruction),
            counted(answer[which], "bend")
        ))
        .bad(Marks::of_vertices(obstruction.vertices.clone())),
        (_, paths) => {
            let paths = paths.clone().unwrap_or_default();
            let text = format!(
                "{name} is less than {}: the {kind} on the grid have {}.",
                given[which],
                bend_limit(answer[which])
            );
            Finding::wrong(text).leading_to(tighten(&model.graph, &paths).unwrap_or(paths))
        }
    }
}
