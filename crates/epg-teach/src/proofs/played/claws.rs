//! What one bend allows a triangle, the centre of S₃, and a monotonic S₃.

use epg::{Path, Point, Vertex};

use super::{Fault, ProofLink, Storyboard, Sun};
use crate::markup::{list, say};

/// Three paths round the origin, in a T: `b` is straight, `a` comes from the left and `c` from the right.
pub(super) fn claw([a, b, c]: [Vertex; 3], arm: i32) -> [(Vertex, Path); 3] {
    [
        (a, vec![[-arm, 0], [0, 0], [0, -arm]]),
        (b, vec![[-arm, 0], [arm, 0]]),
        (c, vec![[arm, 0], [0, 0], [0, -arm]]),
    ]
}

/// That claw, with an ear at the end of each arm.
fn claw_with_ears(Sun { centre, ears }: Sun) -> Vec<(Vertex, Path)> {
    let ends = [[[-2, 0], [-1, 0]], [[1, 0], [2, 0]], [[0, -1], [0, -2]]];
    let ears = ears.into_iter().zip(ends.map(Vec::from));
    claw(centre, 2).into_iter().chain(ears).collect()
}

fn row(from: i32, to: i32) -> Path {
    vec![[from, 0], [to, 0]]
}

/// With one bend, a triangle is an edge clique or a claw.
pub(super) fn triangle(board: &mut Storyboard, corners @ [a, b, c]: [Vertex; 3]) {
    board.begin("Pairs");
    board.attempt([(b, row(-3, 3)), (a, row(-3, -1)), (c, row(1, 3))]);
    board.show(
        0,
        say!("Take the triangle {corners}, with at most one bend a path. Each two of its paths share on a row or on a column.", corners),
        "There are three pairs and only two choices, so two pairs choose alike. Say a row; for a column, turn the picture.".into(),
    );
    board
        .show(
            3,
            say!("Say that {b:#} shares on a row with {a:#} and with {c:#}. Those two still have to meet.", a, b, c),
            "A path with one bend has only one row, so all three paths lie on the same row.".into(),
        )
        .about(&[a, c])
        .failing(Fault::Miss([a, c]));

    board.begin("Edge clique");
    board.attempt([(b, row(-3, 3)), (a, row(-3, 1)), (c, row(0, 3))]);
    board
        .show(
            3,
            say!("If {a:#} and {c:#} overlap on that row too, all three share a grid edge. This is an edge clique.", a, c),
            "Of three stretches of a line that overlap in pairs, the one that starts last starts inside the other two.".into(),
        )
        .about(&[a, c])
        .noting([[0, 0], [1, 0]], "all three".into());

    board.begin("Claw");
    board.attempt(claw(corners, 3));
    board
        .show(
            3,
            say!("Otherwise {a:#} and {c:#} share a column, so they bend at the same point, and {b:#} runs through it. This is a claw.", a, b, c),
            say!("They leave that point to opposite sides, or they would overlap on the row. {b:#} meets both, so it covers both sides.", b),
        )
        .about(&[a, c]);
}

/// With one bend, the centre of S₃ is a claw.
pub(super) fn centre(board: &mut Storyboard, sun: Sun) {
    let (
        Sun {
            centre: [a, b, c],
            ears: [ab, bc, ca],
        },
        all,
    ) = (sun, sun.centre);
    board.begin("Suppose");
    board.attempt([
        (a, row(2, 8)),
        (b, row(0, 8)),
        (c, row(0, 6)),
        (ab, row(7, 8)),
        (bc, row(0, 1)),
        (ca, row(3, 5)),
    ]);
    board.show(
        0,
        say!("The triangle {all} with the ears {ears} is an S{{_3}}. Give each path at most one bend.", all; ears = list(&sun.ears)),
        "Each ear has to run with two paths of the centre, and must avoid the third and the other ears.".into(),
    );
    board
        .show(
            3,
            say!("The centre is an edge clique or a claw. Suppose an edge clique, and follow {a:#}, {b:#} and {c:#} both ways until they part.", a, b, c),
            "Where all three run together an ear would meet all three. So the ears sit at or beyond the two partings.".into(),
        )
        .about(&all)
        .noting([[2, 0], [6, 0]], "no room for an ear".into())
        .leaning_on(ProofLink::WHY_ONLY_TWO);

    board.begin("Two go on");
    board
        .show(
            4,
            say!("If two go on together, say {a:#} and {b:#} on the right, then only their ear, {ab}, fits at that end.", a, b, ab),
            say!("Any other ear must meet just one of {a:#} and {b:#}. With one bend, it cannot come from {c:#} without running with both.", a, b, c),
        )
        .about(&[ab]);
    board
        .show(
            5,
            say!(
                "The left end takes one more ear in the same way, here {bc}.",
                bc
            ),
            say!("{b:#} and {c:#} go on there without {a:#}.", a, b, c),
        )
        .about(&[bc]);
    board
        .show(
            6,
            say!(
                "The third ear, {ca}, is left with the middle, where it meets {b:#} as well.",
                ca,
                b
            ),
            say!(
                "But {ca} and {b} are not adjacent. Could one end take two ears instead?",
                ca,
                b
            ),
        )
        .about(&[ca, b])
        .failing(Fault::Meet([ca, b]));

    board.begin("All part");
    board.attempt([
        (a, vec![[-3, 0], [0, 0], [0, 2]]),
        (b, row(-3, 3)),
        (c, vec![[-3, 0], [0, 0], [0, -2]]),
        (ab, vec![[0, 1], [0, 0], [2, 0]]),
        (bc, vec![[0, -1], [0, 0], [1, 0]]),
    ]);
    board
        .show(
            4,
            say!("If all three part at one point, an ear such as {ab} can still reach two of them through that point.", ab),
            "With one bend, the only way from one of these lines to another is through that point, on the first grid edge of each.".into(),
        )
        .about(&[ab]);
    board
        .show(
            5,
            say!("A second ear there, {bc}, needs the first grid edge of {b:#} too, and so runs with {ab:#}.", bc, b, ab),
            "Any two ears have a central neighbour in common, and are not adjacent. So each end holds one ear: two ends, three ears.".into(),
        )
        .about(&[ab, bc])
        .failing(Fault::Meet([ab, bc]));

    board.begin("Claw");
    board.attempt(claw_with_ears(sun));
    board
        .show(
            6,
            "So the centre is no edge clique. It has to be a claw, in which two of its three paths bend.".into(),
            "A claw has three arms with just two paths on each: one arm for every ear.".into(),
        )
        .about(&sun.ears);
}

/// The claw of S₃ descends whichever way it is turned.
pub(super) fn turns(board: &mut Storyboard, sun: Sun) {
    let [a, _, c] = sun.centre;
    let mut paths = claw_with_ears(sun);
    let ways = [
        ("Down", "down", a),
        ("Right", "to the right", c),
        ("Up", "up", a),
        ("Left", "to the left", c),
    ];
    for (turn, (phase, way, falling)) in ways.into_iter().enumerate() {
        board.begin(phase);
        board.attempt(paths.clone());
        if turn == 0 {
            board
                .show(
                    6,
                    say!("With one bend a path, the centre of this S{{_3}} is a claw. Say that {a:#} and {c:#} are the two that bend.", a, c),
                    "They are mirror images across the stem. A monotonic path only goes right and up, and its mirror image does not.".into(),
                )
                .about(&[a, c])
                .leaning_on(ProofLink::WHY_A_CLAW);
        }
        let why = match turn {
            0 => "From left to right it goes down, so it is not monotonic.",
            1 => "A quarter turn makes the climbing path descend, and the descending one climb.",
            2 => "Half a turn changes neither path: what climbed still climbs.",
            _ => {
                "Those are all four ways to turn a claw. So monotonic paths for S{_3} need two bends."
            }
        };
        board
            .show(
                6,
                say!("With the stem pointing {way}, {falling:#} descends.", falling; way),
                why.into(),
            )
            .about(&[falling])
            .failing(Fault::Descends(falling));
        let points = paths.iter_mut().flat_map(|(_, path)| path);
        points.for_each(|point: &mut Point| *point = [-point[1], point[0]]);
    }
}

/// All three in turn, each as one phase.
pub(super) fn not_monotonic(board: &mut Storyboard, sun: Sun) {
    board.begin("Triangles");
    board.attempt(claw_with_ears(sun));
    board.show(
        6,
        "This S{_3} can be drawn with one bend a path. We show that those paths cannot all be monotonic.".into(),
        "The plan: a triangle has only two shapes, this one's has to be a claw, and in a claw some path descends.".into(),
    );
    let corners: fn(&mut Storyboard, Sun) = |board, sun| triangle(board, sun.centre);
    for (phase, tell) in [
        ("Triangles", corners),
        ("A claw", centre),
        ("Four turns", turns),
    ] {
        let first = board.slides.len();
        tell(board, sun);
        for slide in &mut board.slides[first..] {
            (slide.phase, slide.leans_on) = (phase, None);
        }
    }
}
