//! Paths that the search once found, and that a document or a reply has kept.

use epg::{Graph, Path, Solution, Source, analyse, verify};

use crate::Refusal;

/// The search's paths stay well within this distance of the origin.
const FARTHEST: i32 = 50_000;

/// The kept paths for the bend number and for the monotonic one, where there are any.
pub type FoundPaths = (Option<Vec<Path>>, Option<Vec<Path>>);

/// The bounds of the theorems, with each upper bound lowered by kept paths that do better.
///
/// No lower bound is ever taken on trust, so only a new search can raise one.
///
/// # Errors
/// The verifier rejects the paths.
pub fn recall(graph: &Graph, (free, climbing): &FoundPaths) -> Result<Solution, Refusal> {
    let analysis = analyse(graph);
    let mut bounds = [analysis.bends, analysis.monotonic_bends];
    for (monotonic, paths) in [(false, free), (true, climbing)] {
        let Some(paths) = paths else { continue };
        let mut coordinates = paths.iter().flatten().flatten();
        let is_near = coordinates.all(|value| (-FARTHEST..=FARTHEST).contains(value));
        let found = (is_near.then(|| verify(graph, paths).ok()).flatten())
            .filter(|found| found.valid && (found.monotonic || !monotonic))
            .ok_or_else(|| Refusal("the saved paths of the search do not fit the graph".into()))?;
        let bound = &mut bounds[usize::from(monotonic)];
        if bound.upper.is_none_or(|upper| found.max_bends < upper) {
            bound.upper = Some(found.max_bends);
            bound.paths = Some(paths.clone());
            bound.upper_source = Some(Source::Search);
        }
    }
    let [bends, monotonic_bends] = bounds;
    Ok(Solution {
        bends,
        monotonic_bends,
        limit: None,
        bug: None,
    })
}
