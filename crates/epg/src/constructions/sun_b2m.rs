//! Theorem 3.2 and Figure 2(b): monotonic paths with at most two bends, for the n-sun.

use super::{Canvas, Listing};
use crate::structure::Sun;

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "name the centre {*x}{_1} … {*x}{_n} round the rim"),
        (0, "name the ear after {*x}{_i} as {*y}{_i}"),
        (0, "for {*i} = 1 … {*n}"),
        (1, "{*x}{_i}: up the shared column, then right"),
        (0, "for {*i} = 1 … {*n} − 1"),
        (1, "{*y}{_i}: from the row of {*x}{_i} up to the next"),
        (
            0,
            "{*y}{_n}: from the row of {*x}{_1} up to that of {*x}{_n}",
        ),
    ],
    lists: &["Centre", "Ears"],
};
const NAME_CENTRE: usize = 0;
const NAME_EARS: usize = 1;
const DRAW_CENTRAL: usize = 3;
const DRAW_EAR: usize = 5;
const DRAW_LAST_EAR: usize = 6;

const CENTRE: usize = 0;
const EARS: usize = 1;

/// Draws suns side by side, in O(n) time.
pub(super) fn construct(suns: &[Sun], canvas: &mut Canvas) {
    let mut listed = 0;
    for sun in suns {
        introduce(sun, listed, canvas);
        draw(sun, canvas);
        listed += sun.centre.len();
    }
}

fn introduce(Sun { centre, ears }: &Sun, listed: usize, canvas: &mut Canvas) {
    let steps = &mut canvas.steps;
    for (i, &x) in centre.iter().enumerate() {
        steps.list(CENTRE, listed + i, "{v0}", &[x]);
    }
    let sentence = "The {#0} central vertices are all adjacent to one another. \
        List them as they come round the rim, starting with {v1}.";
    let values = [centre.len(), centre[0]];
    steps.say(NAME_CENTRE, sentence, &values).focus(centre);
    for (i, &y) in ears.iter().enumerate() {
        steps.list(EARS, listed + i, "{v0}", &[y]);
    }
    let sentence = "Each ear is adjacent to just two central vertices that follow one another: \
        the first, {v0}, to {v1} and {v2}.";
    let values = [ears[0], centre[0], centre[1]];
    steps
        .say(NAME_EARS, sentence, &values)
        .focus(ears)
        .end_round();
}

fn draw(Sun { centre, ears }: &Sun, canvas: &mut Canvas) {
    let n = centre.len();
    let [left, bottom] = canvas.grid.open_component();
    let columns = canvas.grid.run(left, 2 * n + 2);
    let rows = canvas.grid.run(bottom, n + 1);
    let at = |column: usize, row: usize| [columns[column], rows[row]];
    // An ear's path, which climbs in `column` from one row to another.
    let stair = |column: usize, low: usize, high: usize| {
        let (start, end) = (at(column - 1, low), at(column + 1, high));
        [start, at(column, low), at(column, high), end]
    };

    for (&x, i) in centre.iter().zip(1..) {
        let end = (2 * i + 2).min(2 * n + 1);
        canvas.draw(x, &[at(0, 0), at(0, i), at(end, i)]);
        let sentence = if i == 1 {
            "{p0} starts up the column that the whole centre will share, \
            then turns right into a row of its own."
        } else {
            "{p0} starts on the same grid edge as {p1}, so it meets every central path, \
            and turns right one row higher."
        };
        let below = centre[i.saturating_sub(2)];
        canvas
            .steps
            .say(DRAW_CENTRAL, sentence, &[x, below])
            .end_round();
    }
    for i in 1..n {
        canvas.draw(ears[i - 1], &stair(2 * i + 2, i, i + 1));
        let sentence = "The ear {v0} is adjacent to {v1} and {v2}, so {p0} runs along {p1}, \
            climbs one row, and runs along {p2}.";
        let values = [ears[i - 1], centre[i - 1], centre[i]];
        canvas.steps.say(DRAW_EAR, sentence, &values).end_round();
    }
    canvas.draw(ears[n - 1], &stair(2, 1, n));
    let sentence = "The last ear, {v0}, closes the rim: {p0} climbs from {p1} to {p2}. \
        It only crosses the rows between, which makes no edge.";
    let values = [ears[n - 1], centre[0], centre[n - 1]];
    canvas
        .steps
        .say(DRAW_LAST_EAR, sentence, &values)
        .end_round();
}
