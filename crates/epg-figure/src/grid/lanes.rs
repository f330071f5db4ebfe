//! Which lane of its grid line each segment runs in.
//!
//! Segments that share a grid edge never share a lane. Those that only meet end to end do where
//! they can, so that touching looks different from sharing.

use epg::internal::sorting::sort_by_number;

use super::segments::{Segment, by_line, side};

/// A line may have this many lanes more than it must, to avoid crossings.
const SPARE_LANES: usize = 1;

/// A line with more paths on one edge than this is not searched for a good order.
const CROWDED: usize = 24;

/// Each segment's lane, counted from the side of the lower lines.
///
/// Time: O(s log s + sk) for s segments, at most k of them on one grid edge.
pub(super) fn lanes(segments: &[Segment]) -> Vec<usize> {
    let order = by_line(segments);
    let lines: Vec<&[usize]> = order
        .chunk_by(|&a, &b| segments[a].same_line(&segments[b]))
        .collect();
    let mut lanes = vec![0; segments.len()];
    let mut wary = vec![false; lines.len()];
    let mut pending: Vec<usize> = (0..lines.len()).collect();
    while !pending.is_empty() {
        for &i in &pending {
            let line = Line {
                segments,
                members: lines[i],
                wary: wary[i],
            };
            for (&segment, lane) in lines[i].iter().zip(line.lanes()) {
                lanes[segment] = lane;
            }
        }
        pending = (0..lines.len())
            .filter(|&i| !wary[i] && bends_collide(segments, lines[i], &lanes))
            .collect();
        pending.iter().for_each(|&i| wary[i] = true);
    }
    lanes
}

/// Whether two segments in one lane bend at the same point, each into the lane beyond the other.
fn bends_collide(segments: &[Segment], members: &[usize], lanes: &[usize]) -> bool {
    if members.len() < 2 {
        return false;
    }
    let mut latest: Vec<Option<usize>> = vec![None; members.len()];
    members.iter().any(|&b| {
        latest[lanes[b]].replace(b).is_some_and(|a| {
            let (first, second) = (&segments[a], &segments[b]);
            let meet = first.span[1] == second.span[0] && first.turns[1] * second.turns[0] != 0;
            meet && lanes[first.beyond(a, 1)] >= lanes[second.beyond(b, 0)]
        })
    })
}

/// The segments on one grid line, by lower end.
struct Line<'a> {
    segments: &'a [Segment],
    members: &'a [usize],
    /// Whether to keep apart even those that meet end to end and turn the same way.
    wary: bool,
}

/// A member that needs another lane, and how much one should lie higher than it.
type Rival = (usize, i32);

impl Line<'_> {
    /// Whether member `a` needs another lane than the later member `b`.
    fn clash(&self, a: usize, b: usize) -> bool {
        let [first, second] = [a, b].map(|i| &self.segments[self.members[i]]);
        let turns = first.turns[1] * second.turns[0];
        first.span[1] > second.span[0]
            || first.span[1] == second.span[0] && (turns < 0 || turns > 0 && self.wary)
    }

    fn lanes(&self) -> Vec<usize> {
        let packed = self.packed();
        let fewest = packed.iter().max().map_or(0, |lane| lane + 1);
        if fewest == 1 || fewest > CROWDED {
            return packed;
        }
        let rivals = self.rivals();
        let mut best = packed;
        let mut consider = |lanes: Option<Vec<usize>>| {
            if let Some(lanes) = lanes
                && cost(&lanes, &rivals) < cost(&best, &rivals)
            {
                best = lanes;
            }
        };
        consider(stacked(&rivals, fewest + SPARE_LANES));
        for count in fewest..=fewest + SPARE_LANES {
            consider(swept(&rivals, count));
        }
        self.expose(&mut best, &rivals, fewest);
        self.close_ranks(&best, &rivals)
    }

    /// The same order in as few lanes as it allows, pressed towards the longest segment's side.
    fn close_ranks(&self, lanes: &[usize], rivals: &[Vec<Rival>]) -> Vec<usize> {
        let span = |member: usize| self.segments[self.members[member]].span;
        let longest =
            (0..lanes.len()).max_by_key(|&member| span(member)[0].abs_diff(span(member)[1]));
        let upwards = longest.is_some_and(|member| {
            rivals[member]
                .iter()
                .all(|rival| lanes[rival.0] < lanes[member])
        });
        let depth = |member: usize| {
            if upwards {
                -(lanes[member] as isize)
            } else {
                lanes[member] as isize
            }
        };
        let mut ranks = vec![0; lanes.len()];
        let mut order: Vec<usize> = (0..lanes.len()).collect();
        sort_by_number(&mut order, |&member| depth(member) as f64);
        for member in order {
            let before = rivals[member]
                .iter()
                .filter(|rival| depth(rival.0) < depth(member));
            ranks[member] = before.map(|rival| ranks[rival.0] + 1).max().unwrap_or(0);
        }
        // Whoever is left alone in the first lane joins the paths that it shares an edge with.
        for (member, own) in rivals.iter().enumerate() {
            if let (0, Some(nearest)) =
                (ranks[member], own.iter().map(|rival| ranks[rival.0]).min())
            {
                ranks[member] = nearest - 1;
            }
        }
        let last = ranks.iter().copied().max().unwrap_or(0);
        ranks
            .into_iter()
            .map(|rank| if upwards { last - rank } else { rank })
            .collect()
    }

    /// Moves straight paths from between others to the outside, where a label can stand by them.
    fn expose(&self, lanes: &mut [usize], rivals: &[Vec<Rival>], limit: usize) {
        let straight = |member: usize| self.segments[self.members[member]].turns == [0, 0];
        let buried = |member: usize, lanes: &[usize]| {
            let any = |above: bool| {
                rivals[member]
                    .iter()
                    .any(|rival| (lanes[rival.0] > lanes[member]) == above)
            };
            straight(member) && any(true) && any(false)
        };
        lanes.iter_mut().for_each(|lane| *lane += 1);
        for (member, own) in rivals.iter().enumerate() {
            if !buried(member, lanes) {
                continue;
            }
            let cost = |lanes: &[usize]| {
                let around = own.iter().map(|rival| rival.0).chain([member]);
                unmet(lanes[member], own, lanes)
                    + 3 * around.filter(|&other| buried(other, lanes)).count() as i32
            };
            let (low, high) = own.iter().fold((usize::MAX, 0), |(low, high), rival| {
                (low.min(lanes[rival.0]), high.max(lanes[rival.0]))
            });
            let mut best = (cost(lanes), lanes[member]);
            for lane in [low.wrapping_sub(1), high + 1]
                .into_iter()
                .filter(|&lane| lane <= limit + 1)
            {
                lanes[member] = lane;
                if cost(lanes) < best.0 {
                    best = (cost(lanes), lane);
                }
            }
            lanes[member] = best.1;
        }
    }

    /// Few lanes, with no thought for crossings.
    fn packed(&self) -> Vec<usize> {
        let mut latest: Vec<usize> = Vec::new();
        let place = |b: usize| {
            let lane = latest
                .iter()
                .rposition(|&a| !self.clash(a, b))
                .unwrap_or(latest.len());
            latest.resize(latest.len().max(lane + 1), b);
            latest[lane] = b;
            lane
        };
        let lanes: Vec<usize> = (0..self.members.len()).map(place).collect();
        // The first path goes on top, where reading starts.
        lanes.iter().map(|lane| latest.len() - 1 - lane).collect()
    }

    fn rivals(&self) -> Vec<Vec<Rival>> {
        let mut rivals = vec![Vec::new(); self.members.len()];
        let mut open: Vec<usize> = Vec::new();
        for (b, &segment) in self.members.iter().enumerate() {
            open.retain(|&a| {
                self.segments[self.members[a]].span[1] >= self.segments[segment].span[0]
            });
            for &a in open.iter().filter(|&&a| self.clash(a, b)) {
                let higher = side(self.segments, self.members[a], segment);
                rivals[a].push((b, higher));
                rivals[b].push((a, -higher));
            }
            open.push(b);
        }
        rivals
    }
}

/// The weight of the wishes that `lane` leaves unmet, among the rivals that have a lane yet.
fn unmet(lane: usize, rivals: &[Rival], lanes: &[usize]) -> i32 {
    let wrong = |&&(other, higher): &&Rival| {
        lanes
            .get(other)
            .is_some_and(|&theirs| (lane > theirs) != (higher > 0))
    };
    rivals.iter().filter(wrong).map(|rival| rival.1.abs()).sum()
}

/// A lane costs a little less than a crossing, which is counted from both sides.
fn cost(lanes: &[usize], rivals: &[Vec<Rival>]) -> i32 {
    let crossings: i32 = lanes
        .iter()
        .zip(rivals)
        .map(|(&lane, rivals)| unmet(lane, rivals, lanes))
        .sum();
    crossings + 5 * lanes.iter().max().map_or(0, |&lane| lane as i32)
}

/// Every wish met, if the wishes have no cycle and `limit` lanes are enough.
fn stacked(rivals: &[Vec<Rival>], limit: usize) -> Option<Vec<usize>> {
    let mut waiting: Vec<usize> = rivals
        .iter()
        .map(|own| own.iter().filter(|rival| rival.1 > 0).count())
        .collect();
    let mut ready: Vec<usize> = (0..rivals.len()).filter(|&i| waiting[i] == 0).collect();
    let mut lanes = vec![usize::MAX; rivals.len()];
    for next in 0..rivals.len() {
        let member = *ready.get(next)?;
        let own = &rivals[member];
        let fits = |&lane: &usize| {
            own.iter().all(|&(other, higher)| {
                if higher > 0 {
                    lane > lanes[other]
                } else {
                    lane != lanes[other]
                }
            })
        };
        lanes[member] = (0..limit).find(fits)?;
        for &(other, _) in own.iter().filter(|rival| rival.1 < 0) {
            waiting[other] -= 1;
            if waiting[other] == 0 {
                ready.push(other);
            }
        }
    }
    Some(lanes)
}

/// Along the line, each member takes the best of `count` lanes and leaves room for those to come.
fn swept(rivals: &[Vec<Rival>], count: usize) -> Option<Vec<usize>> {
    let mut lanes: Vec<usize> = Vec::with_capacity(rivals.len());
    for (member, own) in rivals.iter().enumerate() {
        let (earlier, later) = own.split_at(own.partition_point(|rival| rival.0 < member));
        let pull: i32 = later.iter().map(|rival| rival.1).sum();
        let free = (0..count).filter(|&lane| earlier.iter().all(|rival| lanes[rival.0] != lane));
        let lane =
            free.min_by_key(|&lane| (unmet(lane, earlier, &lanes), -pull.signum() * lane as i32))?;
        lanes.push(lane);
    }
    Some(lanes)
}
