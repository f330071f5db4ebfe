//! M₁ and M₁^ℓ: the triangles want one bend more than their paths have.

use std::collections::{BTreeMap, BTreeSet};

use epg::Vertex;
use epg::internal::constructions::assignment::Assignment;
use epg::internal::sorting::ascending;
use epg::internal::sorting::sort_by_number;

use super::claws::claw;
use super::slides::NO_FACE;
use super::{Fault, ProofLink, Storyboard};
use crate::Model;
use crate::markup::say;

/// The triangles run from one end to the other, and the first two share an edge.
pub(super) fn tell(board: &mut Storyboard, model: &Model, triangles: &[[Vertex; 3]]) {
    let mut faces = BTreeMap::new();
    for face in model.structure.sun_centres() {
        faces.insert(ascending(model.face(face).into()), face);
    }
    let named = |(i, &(mut triangle)): (usize, &[Vertex; 3])| {
        triangle.sort_unstable();
        (
            faces.get(&triangle[..]).copied().unwrap_or(NO_FACE + i),
            triangle,
        )
    };
    let centres: Vec<_> = triangles.iter().enumerate().map(named).collect();
    let (count, first, second) = (centres.len(), centres[0].1, centres[1].1);

    board.begin("Claws");
    board.attempt([]);
    board
        .show(
            0,
            format!(
                "These {count} triangles form an {}. Each is the centre of an S{{_3}}. Suppose that no path bends twice.",
                board.name()
            ),
            "Then each triangle is a claw, and needs two of its three paths to bend in it.".into(),
        )
        .leaning_on(ProofLink::WHY_A_CLAW);
    one_bend_for_two(board, [first, second]);

    board.attempt([]);
    board.begin("Count");
    let (mut served, mut spent) = (Vec::new(), BTreeSet::new());
    for (i, &(face, triangle)) in centres.iter().enumerate() {
        let (mut free, lost): (Vec<_>, Vec<_>) = triangle.iter().partition(|v| !spent.contains(*v));
        if i == 0 {
            // The first must leave its neighbour one end of their common edge.
            sort_by_number(&mut free, |v| f64::from(u8::from(second.contains(v))));
        }
        match (&free[..], &lost[..]) {
            (&[a, b, ..], _) => {
                spent.extend([a, b]);
                let vertices = [a, b];
                served.push(Assignment {
                    face,
                    triangle,
                    vertices,
                    level: 0,
                });
                let (sentence, why) = match (i, lost.first()) {
                    (_, None) => continue,
                    (1, _) => (
                        say!(
                            "The triangles {first} and {second} share an edge, so they have four paths and need four bends.",
                            first,
                            second
                        ),
                        "However they are shared out, all four paths are spent. A stroke in a triangle leads to a path that bends there.".into(),
                    ),
                    (_, Some(&lost)) => (
                        say!(
                            "{lost:#} has bent already, so in triangle {triangle} the paths {a:#} and {b:#} have to bend.",
                            lost,
                            triangle,
                            a,
                            b
                        ),
                        "There is no choice, and each forced triangle forces the next.".into(),
                    ),
                };
                board.show(i + 1, sentence, why).at_face(face);
            }
            (_, &[a, b, ..]) => {
                let paths = ascending(triangles.concat()).len();
                board
                    .show(
                        i,
                        say!("Triangle {triangle} needs two bends as well, but {a:#} and {b:#} have both bent already.", triangle, a, b),
                        format!("{count} triangles want {} bends from {paths} paths. So some path has to bend twice.", 2 * count),
                    )
                    .at_face(face)
                    .about(&[a, b])
                    .failing(Fault::Short(triangle));
            }
            _ => unreachable!("of three corners, two are free or two are not"),
        }
    }
    board.contest = Some((model.contest_of(centres), served));
}

/// Two triangles with a common edge try to be claws at the same point.
fn one_bend_for_two(board: &mut Storyboard, [first, second]: [[Vertex; 3]; 2]) {
    let (common, tips): (Vec<Vertex>, Vec<Vertex>) = ascending([first, second].concat())
        .into_iter()
        .partition(|v| first.contains(v) && second.contains(v));
    let (&[a, b], &[c, d]) = (&common[..], &tips[..]) else {
        return;
    };
    let [left, top, right] = claw([a, b, c], 2);
    let twin = (d, right.1.clone());
    board.attempt([left, top, right, twin]);
    board
        .show(
            4,
            say!("Could the bend of {a:#} serve two claws? They would lie at one point, and {c:#} would run with {d:#}.", a, c, d),
            say!("But {c} and {d} are not adjacent. Two claws at one point always share two arms, so no bend serves two.", c, d),
        )
        .about(&[c, d])
        .failing(Fault::Meet([c, d]));
}
