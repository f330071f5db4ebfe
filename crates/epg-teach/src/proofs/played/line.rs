//! The two proofs that straight paths will not do. Both lay them on one line.

use epg::{Path, Pattern, Vertex};

use super::{Fault, Storyboard, Sun};
use crate::markup::{list, route, say};
use crate::proofs::lit::path_edges;

const ONE_LINE: &str = "Straight paths that share a grid edge lie on one line. These vertices are connected, so all their paths do.";

fn interval(from: usize, to: usize) -> Path {
    vec![[from as i32, 0], [to as i32, 0]]
}

/// An induced cycle of four or more vertices.
pub(super) fn cycle(board: &mut Storyboard, cycle: &[Vertex]) {
    let (v, a, b) = (cycle[0], cycle[1], cycle[cycle.len() - 1]);
    let (last_edge, note) = ([[2, 0], [3, 0]], say!("last grid edge of {v}", v));
    board.attempt([
        (v, interval(0, 3)),
        (a, interval(1, 6)),
        (b, interval(2, 5)),
    ]);
    board.show(
        0,
        format!(
            "The cycle {} has no chord. Suppose that all its paths are straight.",
            route(cycle)
        ),
        ONE_LINE.into(),
    );
    board
        .show(
            1,
            say!("Going from left to right, one of the cycle's paths ends first. Say that it is {v:#}.", v),
            "The cycle looks the same from each of its vertices, so it does not matter which one it is.".into(),
        )
        .about(&[v])
        .noting(last_edge, note.clone());
    board
        .show(
            2,
            say!(
                "Its neighbour {a} has to cover the last grid edge of {v:#}.",
                a,
                v
            ),
            say!(
                "{a:#} shares some grid edge with {v:#}, and does not end before it.",
                a,
                v
            ),
        )
        .about(&[a])
        .noting(last_edge, note);
    board
        .show(
            3,
            say!("So does its other neighbour, {b}. Now {a:#} and {b:#} share a grid edge.", a, b),
            say!("That makes them adjacent, but the cycle has no chord {a}-{b}. So some path has to bend.", a, b),
        )
        .about(&[a, b])
        .failing(Fault::Meet([a, b]));
}

/// For an asteroidal triple, the route between each two that avoids the neighbours of the third.
/// Route `i` leads from vertex `i + 1` of the triple to vertex `i + 2`.
pub(super) fn routes(pattern: &Pattern) -> Option<[Vec<Vertex>; 3]> {
    let each = |route: &dyn Fn(usize, usize) -> Vec<Vertex>| {
        Some([0, 1, 2].map(|i| route((i + 1) % 3, (i + 2) % 3)))
    };
    match pattern {
        Pattern::AsteroidalTriple { paths, .. } => Some(paths.clone()),
        Pattern::M2 { hub, legs } => {
            each(&|i, j| vec![legs[i][1], legs[i][0], *hub, legs[j][0], legs[j][1]])
        }
        Pattern::M3 { triangle, tips } => {
            each(&|i, j| vec![tips[i], triangle[i], triangle[j], tips[j]])
        }
        Pattern::Sun { .. } => {
            let Sun { centre, ears } = Sun::of(pattern)?;
            each(&|i, j| vec![ears[i], centre[j], ears[j]])
        }
        Pattern::Cycle { .. } | Pattern::M { .. } | Pattern::Search { .. } => None,
    }
}

/// An asteroidal triple, by its [`routes`].
pub(super) fn triple(board: &mut Storyboard, routes: &[Vec<Vertex>; 3]) {
    let triple = [2, 0, 1].map(|i| routes[i][0]);
    board.ring(&triple);
    for (case, (&middle, way)) in triple.iter().zip(routes).enumerate() {
        let last = way.len() - 1;
        let (left, right, blocked) = (way[0], way[last], way[last / 2]);
        let link = |i: usize| (way[i], interval(3 * i, 3 * i + 4));
        let under = 3 * (last / 2);
        let outer = [
            link(0),
            (middle, interval(under + 1, under + 3)),
            link(last),
        ];
        board.attempt(outer.into_iter().chain((1..last).map(link)));
        if case == 0 {
            board.begin("Suppose");
            let supposing = format!(
                "No two of {} are adjacent. Suppose that all paths are straight.",
                list(&triple)
            );
            board.show(0, supposing, ONE_LINE.into()).about(&triple);
        }
        board.begin(["Case 1", "Case 2", "Case 3"][case]);
        board.cases.push((middle, board.slides.len() + 1));
        let placing = match case {
            0 => say!(
                "One of the three lies between the other two. Say that {middle:#} is in the middle.",
                middle
            ),
            1 => say!("Next, try {middle:#} in the middle.", middle),
            _ => say!("Last, try {middle:#} in the middle.", middle),
        };
        let apart = "The three share no grid edge, so they follow one another along the line.";
        board.show(3, placing, apart.into()).about(&[middle]);
        let verdict = match case {
            2 => "No vertex can be in the middle, so some path has to bend.".into(),
            _ => say!("So {middle} cannot be in the middle.", middle),
        };
        board
            .show(
                way.len() + 1,
                say!(
                    "The route {way} must get from {left:#} past {middle:#} to {right:#}, so one of its paths, here {blocked:#}, runs with {middle:#}.",
                    left, middle, right, blocked; way = route(way)
                ),
                say!("But no vertex of that route is adjacent to {middle}. {verdict}", middle; verdict),
            )
            .about(&[middle, blocked])
            .along(path_edges(way))
            .failing(Fault::Meet([blocked, middle]));
    }
}
