//! The cases and diagrams that several constructions have in common.

use epg::{Point, Vertex};
use epg_figure::Diagram;

use crate::markup::{labels, say};
use crate::{Case, Step};

/// The first path of a construction with free regions.
pub(super) const FIRST_PATH: Diagram =
    Diagram::Paths(&[("u", &[[0, 0], [5, 0]])], &[("u", [[0, 0], [5, 0]])]);

/// A path whose neighbours are all there.
#[rustfmt::skip]
const SURROUNDED: Diagram = Diagram::Paths(&[
    ("v", &[[0, 1], [7, 1]]),
    ("", &[[0, 0], [1, 0], [1, 1], [3, 1]]),
    ("", &[[4, 1], [6, 1], [6, 2]]),
], &[]);

/// A vertex is ticked off after its turn, and without needing one.
pub(super) const fn retiring(line: usize) -> [Case; 2] {
    [
        Case::new(
            line,
            "No later vertex is adjacent to {*v}, so no path may run with it again, and its region is given up.",
            SURROUNDED,
        ),
        Case::new(
            line,
            "The edges at {*v} were all made in the turns of other vertices, so its free region was never needed.",
            Diagram::Paths(
                &[("v", &[[0, 1], [4, 1], [4, 3]]), ("", &[[0, 1], [2, 1]])],
                &[],
            ),
        ),
    ]
}

/// The step for one of those two cases. The second draws nothing, so the player passes over it.
pub(super) fn retire(cases: &'static [Case; 2], v: Vertex, at_once: bool) -> Step {
    let sentence = match at_once {
        true => say!(
            "{v} is next, but all its neighbours have paths already, so it is ticked off at once.",
            v
        ),
        false => say!(
            "Every neighbour of {v} now has its path, so {v} is ticked off.",
            v
        ),
    };
    let step = cases[usize::from(at_once)].step(sentence, [("v", v)]);
    Step {
        minor: at_once,
        ..step.ending_round()
    }
}

/// One row whose grid edges each hold the paths of one clique.
#[rustfmt::skip]
pub(super) const ROW_OF_CLIQUES: Diagram = Diagram::Paths(&[
    ("", &[[0, 0], [1, 0]]), ("", &[[0, 0], [2, 0]]), ("", &[[0, 0], [3, 0]]),
    ("", &[[1, 0], [4, 0]]), ("", &[[2, 0], [4, 0]]), ("", &[[3, 0], [4, 0]]),
], &[]);

/// The path of a vertex that lies in one clique of such a row.
#[rustfmt::skip]
pub(super) const IN_ONE_CLIQUE: Diagram = Diagram::Paths(&[
    ("", &[[0, 0], [5, 0]]), ("", &[[1, 0], [5, 0]]), ("v", &[[3, 0], [5, 0]]),
], &[]);

/// That of one in several.
#[rustfmt::skip]
pub(super) const IN_SEVERAL_CLIQUES: Diagram = Diagram::Paths(&[
    ("v", &[[1, 0], [5, 0]]), ("", &[[0, 0], [2, 0]]), ("", &[[2, 0], [4, 0]]), ("", &[[4, 0], [6, 0]]),
], &[]);

/// A component of one, of two and of three vertices.
pub(super) const fn cliques(line: usize) -> [Case; 3] {
    const PATH: (&str, &[Point]) = (Diagram::OTHER, &[[0, 0], [3, 0]]);
    let why = "No other vertex is adjacent to this component, so one grid edge that no other path uses is enough.";
    [
        Case::new(line, why, Diagram::Paths(&[PATH], &[])),
        Case::new(line, why, Diagram::Paths(&[PATH; 2], &[])),
        Case::new(line, why, Diagram::Paths(&[PATH; 3], &[])),
    ]
}

/// The step for one of those three cases.
pub(super) fn whole_clique(cases: &'static [Case; 3], vertices: &[Vertex]) -> Step {
    let sentence = match *vertices {
        [v] => say!(
            "{v} has no neighbours, so {v:#} is one grid edge of its own.",
            v
        ),
        [u, v] => say!(
            "The edge {u}-{v} is a whole component, so {u:#} and {v:#} share one grid edge.",
            u,
            v
        ),
        _ => format!(
            "Triangle {} is a whole component, so its three paths share one grid edge.",
            labels(vertices).join("-")
        ),
    };
    cases[vertices.len() - 1].step(sentence, []).ending_round()
}
