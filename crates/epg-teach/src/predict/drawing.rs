//! Judging a path that a student has drawn in place of the run's.

use epg::internal::editing::verify_partial;
use epg::{Path, Vertex};

use super::ask::Situation;
use crate::markup::say;
use crate::task::protocol::{Finding, faults};

fn replaced(paths: &[Path], v: Vertex, path: &Path) -> Vec<Path> {
    let mut paths = paths.to_vec();
    paths[v].clone_from(path);
    paths
}

/// The ruling on paths that have a fault.
fn faulty(situation: &Situation, paths: Vec<Path>, v: Vertex) -> Option<Finding> {
    match faults(situation.model, &paths, situation.goal) {
        None => Some(Finding::wrong(say!("{v:#} runs over itself.", v))),
        Some(faults) if faults.is_empty() => None,
        Some(_) => Some(Finding::wrong("Here is where that leads.".into()).leading_to(paths)),
    }
}

/// Right if it is right among the paths so far.
pub(super) fn fits(situation: &Situation, v: Vertex, path: &Path) -> Finding {
    let paths = replaced(&situation.frame.paths, v, path);
    faulty(situation, paths, v).unwrap_or_else(|| {
        Finding::right(say!(
            "{v:#} shares a grid edge with the path of each neighbour so far, and with no other.",
            v
        ))
    })
}

/// Right if it is right among the paths so far, and among those to come. Those that it wrongs are shown.
pub(super) fn lasts(situation: &Situation, v: Vertex, path: &Path) -> Finding {
    let mut paths = replaced(&situation.frame.paths, v, path);
    let finished = replaced(situation.finished, v, path);
    if let Ok(found) = verify_partial(&situation.model.graph, &finished) {
        let extra = found.extra.iter().map(|extra| extra.edge);
        for w in extra.chain(found.missing).flatten() {
            paths[w].clone_from(&finished[w]);
        }
    }
    faulty(situation, paths, v).unwrap_or_else(|| {
        Finding::right(say!(
            "{v:#} reaches as far as its last neighbour, and no further.",
            v
        ))
    })
}
