//! Which path gets which dash.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::legs::{Nearness, legs, meetings};
use crate::picture::Picture;

/// The dashes that are easy to tell apart: a name, and a dash and its gap in stroke widths.
const DASHES: [(&str, Option<[f64; 2]>); 4] = [
    ("solid", None),
    ("dashed", Some([1.3, 2.1])),
    ("dotted", Some([0.0, 1.7])),
    ("long dashed", Some([4.0, 2.1])),
];

/// A dash and its gap in stroke widths. Past the easy ones, the dashes just get longer.
pub(super) fn pattern(dash: usize) -> Option<[f64; 2]> {
    let longer = Some([3.0 * dash as f64 - 5.0, 3.0]);
    DASHES.get(dash).map_or(longer, |known| known.1)
}

/// What a dash of this many stroke widths is called.
pub(super) fn name(length: f64) -> &'static str {
    let is_it = |dash: Option<[f64; 2]>| dash.is_some_and(|[on, _]| (on - length).abs() < 0.01);
    let known = DASHES.iter().find(|known| is_it(known.1));
    known.map_or("longer dashed", |known| known.0)
}

/// Each path's dash. Paths that run beside each other in any of the pictures never have the same.
/// As far as the easy dashes go, nor do those that share or touch in the `finished` one.
pub(super) fn dashes(finished: &Picture, pictures: &[Picture]) -> Vec<usize> {
    let mut pairs = FxHashSet::default();
    let mut note = |[a, b]: [usize; 2], nearness| {
        pairs.extend([(a, b, nearness), (b, a, nearness)]);
    };
    meetings(&legs(finished), &mut note);
    for picture in pictures {
        meetings(&legs(picture), |pair, nearness| {
            if nearness == Nearness::Beside {
                note(pair, nearness);
            }
        });
    }
    let count = pictures
        .iter()
        .chain([finished])
        .map(|one| one.courses().len());
    let mut near = vec![Vec::new(); count.max().unwrap_or(0)];
    for (a, b, nearness) in pairs {
        near[a].push((b, nearness));
    }
    let mut chosen = vec![None; near.len()];
    for path in smallest_last(&near) {
        let clashes = |dash: usize| {
            let has_it = |wanted| {
                near[path]
                    .iter()
                    .any(|&(other, nearness)| nearness == wanted && chosen[other] == Some(dash))
            };
            let beyond = dash >= DASHES.len();
            [
                has_it(Nearness::Beside),
                beyond,
                has_it(Nearness::Sharing),
                has_it(Nearness::Touching),
            ]
        };
        let beside = near[path].iter().filter(|one| one.1 == Nearness::Beside);
        chosen[path] = (0..DASHES.len() + beside.count()).min_by_key(|&dash| clashes(dash));
    }
    chosen.into_iter().flatten().collect()
}

/// An order in which each path shares with as few earlier ones as can be: two, if the graph is
/// outerplanar.
fn smallest_last(near: &[Vec<(usize, Nearness)>]) -> Vec<usize> {
    let sharers = |path: usize| {
        let sharing = near[path].iter().filter(|one| one.1 == Nearness::Sharing);
        sharing.map(|one| one.0)
    };
    let mut degrees: Vec<usize> = (0..near.len()).map(|path| sharers(path).count()).collect();
    let mut waiting: BinaryHeap<_> = degrees
        .iter()
        .copied()
        .zip(0..near.len())
        .map(Reverse)
        .collect();
    let (mut order, mut done) = (Vec::new(), vec![false; near.len()]);
    while let Some(Reverse((_, path))) = waiting.pop() {
        if std::mem::replace(&mut done[path], true) {
            continue;
        }
        order.push(path);
        for other in sharers(path).filter(|&other| !done[other]) {
            degrees[other] -= 1;
            waiting.push(Reverse((degrees[other], other)));
        }
    }
    order.reverse();
    order
}
