//! The straight pieces of a picture's paths, and which of them meet on a grid line.

use epg::internal::sorting::sort_by_number;

use crate::picture::{Picture, Shape};
use crate::role::Role;

/// A straight piece of a path.
#[derive(Clone, Copy)]
pub(super) struct Leg {
    pub path: usize,
    /// Its axis and its grid line.
    line: [usize; 2],
    /// Its lower and its higher end on that line.
    span: [usize; 2],
    /// The picture coordinate of its lane.
    lane: f64,
}

/// How near two legs on one grid line come.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Nearness {
    /// They share a grid edge, with no leg between them.
    Beside,
    /// They share a grid edge.
    Sharing,
    /// One ends where the other starts.
    Touching,
}

/// The legs, line by line and by lower end.
pub(super) fn legs(picture: &Picture) -> Vec<Leg> {
    let mut legs = Vec::new();
    let drawn = picture
        .by_vertex(Role::Path)
        .into_iter()
        .zip(picture.courses());
    for (path, (item, course)) in drawn.enumerate() {
        let Some(Shape::Route(route, _)) = item.map(|item| &item.shape) else {
            continue;
        };
        for (ends, start) in course.windows(2).zip(route) {
            let axis = usize::from(ends[0][0] == ends[1][0]);
            let [from, to] = [ends[0][axis], ends[1][axis]];
            legs.push(Leg {
                path,
                line: [axis, ends[0][1 - axis]],
                span: [from.min(to), from.max(to)],
                lane: [start.y, start.x][axis],
            });
        }
    }
    sort_by_number(&mut legs, |leg| leg.span[0] as f64);
    sort_by_number(&mut legs, |leg| (2 * leg.line[1] + leg.line[0]) as f64);
    legs
}

/// Visits the paths of each two [`legs`] that meet. A pair may come more than once.
///
/// Time: O(sk) for s legs, at most k of them at one grid point.
pub(super) fn meetings(legs: &[Leg], mut visit: impl FnMut([usize; 2], Nearness)) {
    let mut visit = |a: &Leg, b: &Leg, nearness| {
        if a.path != b.path {
            visit([a.path, b.path], nearness);
        }
    };
    for line in legs.chunk_by(|a, b| a.line == b.line) {
        let mut stops: Vec<usize> = line.iter().flat_map(|leg| leg.span).collect();
        stops.sort_unstable();
        stops.dedup();
        let (mut open, mut coming) = (Vec::<&Leg>::new(), line.iter().peekable());
        for stop in stops {
            while let Some(leg) = coming.next_if(|leg| leg.span[0] == stop) {
                for other in &open {
                    match other.span[1] > stop {
                        true => visit(leg, other, Nearness::Sharing),
                        false => visit(leg, other, Nearness::Touching),
                    }
                }
                open.insert(open.partition_point(|other| other.lane < leg.lane), leg);
            }
            open.retain(|leg| leg.span[1] > stop);
            for pair in open.windows(2) {
                visit(pair[0], pair[1], Nearness::Beside);
            }
        }
    }
}
