//! Pushes everything as far to the left as it can go.
//!
//! Rows stay where they are. What moves is a *post*: a vertical segment, or the end of a path on a
//! horizontal one. Vertical segments that overlap move as one. Since crossing is free, posts hinder
//! each other in two ways only: along a row they must keep which horizontal segments overlap, and
//! on a column they must not come to share an edge. So posts may pass each other.

use crate::Path;

/// How many columns are tried for a post, from either end of those that it may take.
const TRIES: i32 = 48;

/// A column with this many posts takes no more from other columns, which bounds insertion time.
const CROWDED: usize = 4096;

/// What a horizontal segment does at a post, read from left to right.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Joint {
    Closes,
    Absent,
    Opens,
}

/// Where a post comes in its column: segments must close before others open at the same point.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    RightEnd,
    Vertical,
    LeftEnd,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Post {
    x: i32,
    kind: Kind,
    /// The row of its lower and of its upper point, and what is joined there.
    joints: [(i32, Joint); 2],
    path: u32,
    /// The index of its first point in the path.
    point: u32,
}

fn posts(paths: &[Path]) -> Vec<Post> {
    let mut posts = Vec::with_capacity(2 * paths.len());
    for (index, path) in paths.iter().enumerate() {
        let joint = |at: usize, other: usize| match path.get(other) {
            None => (path[at][1], Joint::Absent),
            Some(other) if other[0] < path[at][0] => (other[1], Joint::Closes),
            Some(other) => (other[1], Joint::Opens),
        };
        let mut point = 0;
        while let Some(&[x, _]) = path.get(point) {
            let vertical = path.get(point + 1).is_some_and(|next| next[0] == x);
            let last = point + usize::from(vertical);
            let [a, b] = [joint(point, point.wrapping_sub(1)), joint(last, last + 1)];
            let kind = match () {
                () if vertical => Kind::Vertical,
                () if a.1 == Joint::Closes || b.1 == Joint::Closes => Kind::RightEnd,
                () => Kind::LeftEnd,
            };
            posts.push(Post {
                x,
                kind,
                joints: [a.min(b), a.max(b)],
                path: index as u32,
                point: point as u32,
            });
            point = last + 1;
        }
    }
    posts.sort_unstable();
    posts
}

/// How many of the posts move with the first, and the rows from which and to which they reach.
fn rigid_group(posts: &[Post]) -> (usize, [i32; 2]) {
    let first = posts[0];
    let mut top = first.joints[1];
    let mut count = 1;
    for post in &posts[1..] {
        let bottom = post.joints[0];
        // Posts that only touch may part, unless the upper one has to stay left of the lower one.
        let hooked = bottom == (top.0, Joint::Closes) && top.1 == Joint::Opens;
        let vertical = first.kind == Kind::Vertical && post.kind == Kind::Vertical;
        if !(vertical && post.x == first.x && (bottom.0 < top.0 || hooked)) {
            break;
        }
        top = top.max(post.joints[1]);
        count += 1;
    }
    (count, [first.joints[0].0, top.0])
}

/// Moves every post to the first column that will take it. Coordinates lie in `0..=size`, and the
/// paths have no collinear inner points. No more columns are used than before. O(k log k) for k points.
pub(super) fn push_left(paths: &mut [Path], size: [i32; 2]) {
    // By row: the first column at which the next segment may open, and at which it may close.
    let mut may_open = vec![0; size[1] as usize + 1];
    let mut may_close = may_open.clone();
    let mut columns: Vec<Vec<[i32; 2]>> = vec![Vec::new(); size[0] as usize + 1];
    let (mut old_column, mut fresh_column, mut used) = (-1, 0, 0);
    let posts = posts(paths);
    let mut rest = &posts[..];
    while let Some(first) = rest.first() {
        if first.x != old_column {
            (old_column, fresh_column) = (first.x, used);
        }
        let (count, rows) = rigid_group(rest);
        let group = &rest[..count];
        let joints = || group.iter().flat_map(|post| post.joints);
        let mut x = joints().fold(0, |x, (row, joint)| match joint {
            Joint::Closes => x.max(may_close[row as usize]),
            Joint::Opens => x.max(may_open[row as usize]),
            Joint::Absent => x,
        });
        if first.kind == Kind::Vertical {
            x = occupy(&mut columns, rows, x, fresh_column);
        }
        for (row, joint) in joints() {
            let row = row as usize;
            match joint {
                Joint::Closes => may_open[row] = may_open[row].max(x),
                Joint::Opens => may_close[row] = may_close[row].max(x + 1),
                Joint::Absent => {}
            }
        }
        for post in group {
            let points = &mut paths[post.path as usize][post.point as usize..];
            points[0][0] = x;
            points[usize::from(post.kind == Kind::Vertical)][0] = x;
        }
        used = used.max(x + 1);
        rest = &rest[count..];
    }
}

/// Takes these rows in a column from `first` to `fresh`, where they are known to be free.
fn occupy(columns: &mut [Vec<[i32; 2]>], rows: [i32; 2], first: i32, fresh: i32) -> i32 {
    let mut x = first;
    loop {
        let taken = &mut columns[x as usize];
        let at = taken.partition_point(|other| other[1] <= rows[0]);
        let free = taken.get(at).is_none_or(|above| rows[1] <= above[0]);
        if x == fresh || free && taken.len() < CROWDED {
            taken.insert(at, rows);
            return x;
        }
        x += 1;
        if x == first + TRIES {
            x = x.max(fresh - TRIES);
        }
    }
}
