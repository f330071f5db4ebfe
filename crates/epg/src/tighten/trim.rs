//! Cuts the ends off paths, as far as their neighbours allow.

use crate::{Graph, Path, Point, Vertex};

/// A path is left alone if trimming it takes more pairs of segments than this for each neighbour.
const PAIRS_PER_NEIGHBOUR: u64 = 1024;

/// A part of a path, by the distances of its ends from the path's start.
type Stretch = [i64; 2];

/// Shortens each path in turn until both its end edges are needed. O(n + m).
pub(super) fn trim(graph: &Graph, paths: &mut [Path]) {
    let mut shared = Vec::new();
    for v in graph.vertices() {
        let segments = |v: Vertex| paths[v].len() as u64 - 1;
        let pairs = segments(v)
            * graph
                .neighbours(v)
                .iter()
                .map(|&u| segments(u))
                .sum::<u64>();
        if pairs > PAIRS_PER_NEIGHBOUR * graph.degree(v) as u64 {
            continue;
        }
        shared.clear();
        for &u in graph.neighbours(v) {
            for (start, segment) in segments_of(&paths[v]) {
                let overlaps = paths[u]
                    .windows(2)
                    .filter_map(|other| overlap(segment, other));
                shared.extend(overlaps.map(|stretch| (u, stretch.map(|at| start + at))));
            }
        }
        let early = earliest_needed(&shared);
        shared
            .iter_mut()
            .for_each(|(_, stretch)| *stretch = mirrored(*stretch));
        let late = if shared.is_empty() {
            early
        } else {
            mirrored(earliest_needed(&shared))
        };
        let cost = |[from, to]: Stretch| {
            let bends = segments_of(&paths[v]).filter(|&(start, _)| from < start && start < to);
            (bends.count(), to - from)
        };
        let keep = if cost(late) < cost(early) {
            late
        } else {
            early
        };
        cut(&mut paths[v], keep);
    }
}

fn mirrored([from, to]: Stretch) -> Stretch {
    [-to, -from]
}

fn length(segment: &[Point]) -> i64 {
    i64::from(segment[0][0].abs_diff(segment[1][0]) + segment[0][1].abs_diff(segment[1][1]))
}

/// Each segment, after the length of the path before it.
fn segments_of(path: &[Point]) -> impl Iterator<Item = (i64, &[Point])> {
    path.windows(2).scan(0, |walked, segment| {
        let start = *walked;
        *walked += length(segment);
        Some((start, segment))
    })
}

/// The part of `segment` that it shares with `other`.
fn overlap(segment: &[Point], other: &[Point]) -> Option<Stretch> {
    let along = usize::from(segment[0][0] == segment[1][0]);
    if other
        .iter()
        .any(|point| point[1 - along] != segment[0][1 - along])
    {
        return None;
    }
    let direction = (segment[1][along] - segment[0][along]).signum();
    let [a, b] = [0, 1].map(|i| i64::from((other[i][along] - segment[0][along]) * direction));
    let [from, to] = [a.min(b).max(0), a.max(b).min(length(segment))];
    (from < to).then_some([from, to])
}

/// The stretch that ends first, and then starts last, among those that keep a grid edge with every
/// neighbour. `shared` is grouped by neighbour.
fn earliest_needed(shared: &[(Vertex, Stretch)]) -> Stretch {
    let neighbours = || shared.chunk_by(|a, b| a.0 == b.0);
    let first_edges =
        neighbours().filter_map(|parts| parts.iter().map(|(_, [from, _])| from + 1).min());
    let end = first_edges.max().unwrap_or(1);
    let last_edges = neighbours().filter_map(|parts| {
        let kept = parts.iter().filter(|(_, [from, _])| *from < end);
        kept.map(|(_, [_, to])| end.min(*to) - 1).max()
    });
    [last_edges.min().unwrap_or(0), end]
}

fn cut(path: &mut Path, [from, to]: Stretch) {
    let point = |segment: &[Point], distance: i64| {
        [0, 1].map(|axis| {
            segment[0][axis] + (segment[1][axis] - segment[0][axis]).signum() * distance as i32
        })
    };
    let (mut first, mut last) = ((0, path[0]), (1, path[1]));
    for (index, (start, segment)) in segments_of(path).enumerate() {
        if start <= from {
            first = (index, point(segment, length(segment).min(from - start)));
        }
        if start < to {
            last = (index + 1, point(segment, length(segment).min(to - start)));
        }
    }
    path[first.0] = first.1;
    path[last.0] = last.1;
    path.truncate(last.0 + 1);
    path.drain(..first.0);
}
