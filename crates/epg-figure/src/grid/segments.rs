//! Paths cut into straight segments, and which of two segments should lie on which side.

use epg::{Path, Point};

/// Two paths that run together are followed round at most this many bends.
const LOOKAHEAD: usize = 32;

/// A path without repeated or collinear points, so that its segments alternate. What is not a
/// grid path is made one, since the figure must show whatever it is given.
pub(super) fn corners(path: &[Point]) -> Path {
    let mut corners: Path = Vec::with_capacity(path.len());
    for &point in path {
        let elbow = corners.last().map_or(point, |last| [point[0], last[1]]);
        for next in [elbow, point] {
            if let [.., a, b] = corners[..]
                && (0..2).any(|i| a[i] == b[i] && b[i] == next[i])
            {
                corners.pop();
            }
            if corners.last() != Some(&next) {
                corners.push(next);
            }
        }
    }
    if corners.len() < 2 {
        corners.clear();
    }
    corners
}

/// A straight piece of a path.
#[derive(Clone, Copy, Debug)]
pub(super) struct Segment {
    pub path: usize,
    /// The coordinate that changes along it: 0 on a row, 1 on a column.
    pub axis: usize,
    /// The other coordinate.
    pub line: i32,
    /// Its lower and its higher end.
    pub span: [i32; 2],
    /// Whether the path runs from the lower end to the higher.
    pub rising: bool,
    /// At each end, whether the path turns to lower (−1) or higher (1) lines, or stops (0).
    pub turns: [i32; 2],
}

/// The segments of paths given by their [`corners`], path by path and in order.
pub(super) fn segments<'a>(paths: impl IntoIterator<Item = &'a Path>) -> Vec<Segment> {
    let mut segments = Vec::new();
    for (path, points) in paths.into_iter().enumerate() {
        for (i, pair) in points.windows(2).enumerate() {
            let axis = usize::from(pair[0][0] == pair[1][0]);
            let line = pair[0][1 - axis];
            let turn = |j: usize| {
                points
                    .get(j)
                    .map_or(0, |point| point[1 - axis].cmp(&line) as i32)
            };
            let (mut span, mut turns) = (
                [pair[0][axis], pair[1][axis]],
                [turn(i.wrapping_sub(1)), turn(i + 2)],
            );
            let rising = span[0] < span[1];
            if !rising {
                span.reverse();
                turns.reverse();
            }
            segments.push(Segment {
                path,
                axis,
                line,
                span,
                rising,
                turns,
            });
        }
    }
    segments
}

/// The segments' indices, line by line and by lower end within a line.
pub(super) fn by_line(segments: &[Segment]) -> Vec<usize> {
    // One number for each is sorted much more quickly than tuples are.
    let rank = |coordinate: i32| u128::from(coordinate.abs_diff(i32::MIN));
    let key = |(
        i,
        Segment {
            line, axis, span, ..
        },
    ): (usize, &Segment)| {
        rank(*line) << 96 | (*axis as u128) << 95 | rank(span[0]) << 63 | i as u128
    };
    let mut keys: Vec<u128> = segments.iter().enumerate().map(key).collect();
    keys.sort_unstable();
    keys.iter().map(|key| (key % (1 << 63)) as usize).collect()
}

impl Segment {
    pub(super) fn same_line(&self, other: &Self) -> bool {
        (self.axis, self.line) == (other.axis, other.line)
    }

    pub(super) fn holds(&self, point: Point) -> bool {
        point[1 - self.axis] == self.line
            && (self.span[0]..=self.span[1]).contains(&point[self.axis])
    }

    /// The grid point at `position` on this segment's line.
    pub(super) fn point(&self, position: i32) -> Point {
        if self.axis == 0 {
            [position, self.line]
        } else {
            [self.line, position]
        }
    }

    /// The index of the segment that follows segment `index` at a bend at this `end`.
    pub(super) fn beyond(&self, index: usize, end: usize) -> usize {
        if (end == 1) == self.rising {
            index + 1
        } else {
            index - 1
        }
    }

    /// 1 if the higher lines are on the left when heading for this `end`, or else −1.
    fn left(&self, end: usize) -> i32 {
        if (self.axis == 0) == (end == 1) {
            1
        } else {
            -1
        }
    }
}

/// How much segment `a` should lie on the higher side of `b` (negative: on the lower), so that
/// their paths do not cross. Paths that bend together get the same side all along.
pub(super) fn side(segments: &[Segment], a: usize, b: usize) -> i32 {
    if a > b {
        return -side(segments, b, a);
    }
    let ahead = usize::from(segments[a].rising);
    let (forwards, bent_ahead) = parting(segments, a, b, ahead);
    let (backwards, bent_behind) = parting(segments, a, b, 1 - ahead);
    let leftwards = match forwards - backwards {
        0 if bent_ahead || bent_behind => 1,
        sum => sum,
    };
    leftwards * segments[a].left(ahead)
}

/// Follows two segments towards an `end` until their paths part. Gives how much `a` should then be
/// on the left, and whether they bent together on the way.
fn parting(segments: &[Segment], mut a: usize, mut b: usize, mut end: usize) -> (i32, bool) {
    for bends in 0..LOOKAHEAD {
        let (first, second) = (&segments[a], &segments[b]);
        let [turn_a, turn_b] =
            [first, second].map(|segment| segment.turns[end] * segment.left(end));
        let weight = if first.span[end] != second.span[end] {
            let a_leaves_first = (first.span[end] < second.span[end]) == (end == 1);
            if a_leaves_first {
                4 * turn_a
            } else {
                -4 * turn_b
            }
        } else if turn_a * turn_b == 0 {
            // A path stops short of the junction, so the other one passes just in front of it.
            turn_a - turn_b
        } else if turn_a != turn_b {
            8 * turn_a
        } else {
            (a, b, end) = (
                first.beyond(a, end),
                second.beyond(b, end),
                usize::from(first.turns[end] > 0),
            );
            continue;
        };
        return (weight, bends > 0);
    }
    (0, true)
}
