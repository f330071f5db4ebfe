//! Bounds that we do not prove on screen: they rest on a cited theorem, or on the search.

use epg::internal::structure::induced;
use epg::{Bound, Graph, Obstruction, Path, Pattern, Solution, Vertex, tighten};

use super::Storyboard;
use crate::markup::{bends_in_words, kind_of_paths, list, say};
use crate::proofs::Proof;

/// The user's test of an obstruction: is it still one without this vertex?
pub struct Trial {
    /// The vertex that is left out.
    pub without: Vertex,
    /// What the search knows of the [`remainder`](crate::Playback::remainder) so far.
    pub solution: Option<Solution>,
    /// Whether it goes on.
    pub searching: bool,
}

impl Storyboard {
    /// The obstruction without one vertex: the others, and the graph on them in that order.
    pub(crate) fn remainder(&self, graph: &Graph, without: Vertex) -> (Vec<Vertex>, Graph) {
        let others: Vec<_> = self
            .removable
            .iter()
            .copied()
            .filter(|&v| v != without)
            .collect();
        let rest = induced(graph, &others);
        (others, rest)
    }
}

/// The bound 0.
pub(super) fn nothing_to_prove(title: &str, bound: &Bound) -> Storyboard {
    let mut board = Storyboard::new(title, Proof::default());
    board.attempt(bound.paths.iter().flatten().cloned().enumerate());
    board.show(
        usize::MAX,
        "This graph needs no bend, so there is nothing to rule out.".into(),
        "No path has fewer bends than a straight one.".into(),
    );
    board
}

/// Says why this many `bends` are too few for the obstruction.
pub(super) fn tell(
    board: &mut Storyboard,
    graph: &Graph,
    obstruction: &Obstruction,
    bends: usize,
    monotonic: bool,
    trial: Option<&Trial>,
) {
    board.removable.clone_from(&obstruction.vertices);
    let trial = trial.filter(|trial| board.removable.contains(&trial.without));
    let known = trial.and_then(|trial| trial.solution.as_ref());
    let bound = known.map(|known| {
        if monotonic {
            &known.monotonic_bends
        } else {
            &known.bends
        }
    });
    let found = trial.zip(bound).and_then(|(trial, bound)| {
        let (others, rest) = board.remainder(graph, trial.without);
        let paths = bound
            .paths
            .as_ref()
            .filter(|_| bound.upper <= Some(bends))?;
        // Tightening fails on paths that the verifier rejects.
        let paths: Vec<Path> = tighten(&rest, paths).ok()?;
        Some(Vec::from_iter(others.into_iter().zip(paths)))
    });
    let is_drawn = found.is_some();
    board.attempt(found.unwrap_or_default());

    let kind = kind_of_paths(monotonic);
    let most = bends_in_words(bends);
    let (phase, sentence, why) = match &obstruction.pattern {
        Pattern::Sun { centre, .. } => (
            "Cited",
            format!(
                "The clique {} and its ears are the sun {}, which cannot be drawn with one bend a path.",
                list(centre),
                board.name()
            ),
            "Golumbic, Lipshteyn and Stern proved this for every sun with four or more ears. We cite their theorem, and do not prove it here.",
        ),
        _ => (
            "Search",
            format!(
                "The vertices {} have no {kind} with at most {most} each.",
                list(&obstruction.vertices)
            ),
            if bends == 1 {
                "This rests on our exhaustive search, which has ruled out every way to lay them. We know no short argument to show."
            } else {
                "This rests on our exhaustive search, which has ruled out every way to lay them. The result is not from the paper, and not peer reviewed."
            },
        ),
    };
    board.begin(phase);
    board.show(0, sentence, why.into());

    board.begin("Leave one out");
    let Some(&Trial {
        without: v,
        searching,
        ..
    }) = trial
    else {
        board.show(
            0,
            "Pick a vertex of the obstruction to leave out, and see whether the rest can be drawn."
                .into(),
            "If that works for every vertex, the obstruction is minimal: it fails only as a whole."
                .into(),
        );
        return;
    };
    let (sentence, why) = match bound {
        _ if is_drawn => (
            say!("Without {v}, the rest of the obstruction has these {kind} with at most {most} each.", v; kind, most),
            say!(
                "So the obstruction needs {v}. Leave out another vertex, and see whether it is needed too.",
                v
            ),
        ),
        Some(bound) if bound.lower > bends => (
            say!("Even without {v}, the rest has no {kind} with at most {most} each.", v; kind, most),
            "So this obstruction is not minimal: it holds a smaller one.".into(),
        ),
        _ if searching => (
            say!("The search is looking for {kind} without {v}.", v; kind),
            format!("It tries every way to lay them with at most {most} each."),
        ),
        _ => (
            say!(
                "The search could not settle whether the rest can be drawn without {v}.",
                v
            ),
            "It has a limit on its time and on the size of the graph.".into(),
        ),
    };
    board.show(usize::MAX, sentence, why).without(v);
}
