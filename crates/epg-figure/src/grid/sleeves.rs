//! Sleeves round the paths that share a grid edge, and gaps where paths only cross.
//!
//! A sleeve is a union of rounded boxes, one for each two paths in neighbouring lanes. All are
//! painted in the outline's colour, and then again a little smaller in that of the inside.

use epg::{Path, Vertex};
use rustc_hash::{FxHashMap, FxHashSet};

use super::segments::{Segment, by_line, segments};
use super::spacing::Spacing;
use super::strokes::Strokes;
use crate::geometry::{Rect, Xy};
use crate::palette::Ink;
use crate::picture::{Item, Names, Shape, Style, Subject};
use crate::role::Role;

/// A segment passes over at most this many others with a gap. Further crossings have none.
const MOST_BRIDGES: usize = 200;

/// The roles and inks of a sleeve's outline and of its inside.
pub(super) type Fabric = [(Role, Ink); 2];

pub(super) const PLAIN: Fabric = [
    (Role::Sleeve, Ink::Sleeve),
    (Role::SleeveInside, Ink::Lining),
];
pub(super) const FRESH: Fabric = [
    (Role::FreshSleeve, Ink::Gold),
    (Role::FreshInside, Ink::Glow),
];
pub(super) const LIT: Fabric = [(Role::LitSleeve, Ink::Accent), (Role::LitInside, Ink::Wash)];

/// The segments that are drawn, with their places in the picture.
pub(super) struct Bundles<'a> {
    spacing: &'a Spacing,
    segments: Vec<Segment>,
    /// Each one's centre line, from its lower end on the grid to its higher.
    ends: Vec<[Xy; 2]>,
    /// Their indices, line by line.
    order: Vec<usize>,
}

impl<'a> Bundles<'a> {
    /// `routes` says where the `corners` lie in the picture.
    pub(super) fn new(spacing: &'a Spacing, corners: &[Path], routes: &[Vec<Xy>]) -> Self {
        let segments = segments(corners);
        let pairs = routes.iter().flat_map(|route| route.windows(2));
        let ends = segments
            .iter()
            .zip(pairs)
            .map(|(segment, pair)| match segment.rising {
                true => [pair[0], pair[1]],
                false => [pair[1], pair[0]],
            });
        Self {
            spacing,
            ends: ends.collect(),
            order: by_line(&segments),
            segments,
        }
    }

    /// Sleeves round all that is shared, or only round what `chosen` paths share with any other.
    /// `edition` keeps their keys apart from those of other calls.
    ///
    /// Time: O(sk) for s segments, at most k of them on one grid edge.
    pub(super) fn sleeves(
        &self,
        fabric: Fabric,
        chosen: Option<&[bool]>,
        edition: usize,
    ) -> Vec<Item> {
        let mut items = Vec::new();
        for line in self.lines() {
            let pairs = match chosen {
                None => self.neighbours(line),
                Some(chosen) => self.partners(line, chosen),
            };
            if pairs.is_empty() {
                continue;
            }
            let cores = self.cores(&pairs);
            let first = &self.segments[line[0]];
            let id = [
                self.spacing.axes[1 - first.axis].index(first.line),
                2 * edition + first.axis,
            ];
            // The step's own sleeves are a little fuller, so that their colour shows.
            let outside = self.spacing.pen.reach() + if chosen.is_some() { 1.0 } else { 0.0 };
            for ((role, ink), reach) in fabric
                .into_iter()
                .zip([outside, outside - self.spacing.pen.outline])
            {
                let boxes = cores.iter().map(|core| core.grown(reach));
                items.push(Item::new(
                    role,
                    id,
                    Shape::Boxes(boxes.collect(), reach),
                    Style::fill(ink),
                ));
            }
        }
        items
    }

    /// The vertices whose paths run in the sleeve at a point; none if there is no sleeve.
    pub(super) fn sharers(&self, at: Xy) -> Vec<Vertex> {
        let spot = Rect::around(&[at]);
        let candidates = self.lines().flat_map(|line| {
            self.neighbours(line)
                .into_iter()
                .map(move |pair| (line, pair))
        });
        let distances =
            candidates.map(|(line, pair)| (self.common(pair).distance(spot), line, pair));
        let nearest = distances.min_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, line, pair)) =
            nearest.filter(|found| found.0 <= self.spacing.pen.reach() + 2.0)
        else {
            return Vec::new();
        };
        // Of those beside the pair, the ones that pass the point and share with all the others.
        let (axis, inside) = (self.segments[pair[0]].axis, self.common(pair).nearest(at));
        let mut members = pair.to_vec();
        for &i in line.iter().filter(|i| !pair.contains(i)) {
            let [from, to] = self.ends[i].map(|end| along(end - inside, axis));
            let passes = from.min(to) <= 1.0 && from.max(to) >= -1.0;
            if passes && members.iter().all(|&other| self.share(i, other)) {
                members.push(i);
            }
        }
        let mut paths: Vec<Vertex> = members.iter().map(|&i| self.segments[i].path).collect();
        paths.sort_unstable();
        paths.dedup();
        paths
    }

    /// Rows pass over columns: a patch of paper cuts the column, and the row is painted again.
    pub(super) fn bridges(&self, strokes: &Strokes, names: Names, items: &mut Vec<Item>) {
        let pen = self.spacing.pen;
        let (mut start, gap) = (0, 2.0 * pen.lane - pen.stroke - 0.4);
        for own in self.segments.chunk_by(|a, b| a.path == b.path) {
            let (index, mut crossings) = (own[0].path, Vec::new());
            for (_, ends) in own
                .iter()
                .zip(&self.ends[start..])
                .filter(|(segment, _)| segment.axis == 0)
            {
                let (row, before) = (Rect::around(ends), crossings.len());
                strokes.crossing(row, |column, other| {
                    if other != index && crossings.len() - before < MOST_BRIDGES {
                        crossings.push(Xy::from([column.x, row.y]));
                    }
                });
            }
            start += own.len();
            if crossings.is_empty() {
                continue;
            }
            let boxes = |width: f64, height: f64| {
                let size = Xy::from([pen.stroke + width, height]);
                Shape::Boxes(
                    crossings
                        .iter()
                        .map(|&at| Rect::centred(at, size))
                        .collect(),
                    0.0,
                )
            };
            items.push(Item::new(
                Role::Gap,
                [index, 0],
                boxes(1.0, gap),
                Style::fill(Ink::Paper),
            ));
            let hue = Style::fill(Ink::Hue(names.hue(index)));
            items.push(Item::of(
                Subject::Path { index },
                Role::Bridge,
                boxes(2.2, pen.stroke),
                hue,
            ));
        }
    }

    fn lines(&self) -> impl Iterator<Item = &[usize]> {
        (self.order).chunk_by(|&a, &b| self.segments[a].same_line(&self.segments[b]))
    }

    fn share(&self, a: usize, b: usize) -> bool {
        let (a, b) = (&self.segments[a], &self.segments[b]);
        a.span[0].max(b.span[0]) < a.span[1].min(b.span[1]) && a.path != b.path
    }

    /// The pairs that lie next to each other on some grid edge of a line.
    fn neighbours(&self, line: &[usize]) -> Vec<[usize; 2]> {
        let (mut pairs, mut known) = (Vec::new(), FxHashSet::default());
        if line.len() < 2 {
            return pairs;
        }
        let across = |i: usize| along(self.ends[i][0], 1 - self.segments[i].axis);
        let mut stops: Vec<i32> = line.iter().flat_map(|&i| self.segments[i].span).collect();
        stops.sort_unstable();
        stops.dedup();
        let (mut open, mut coming) = (Vec::<usize>::new(), line.iter().peekable());
        for stop in stops {
            open.retain(|&i| self.segments[i].span[1] > stop);
            while let Some(&i) = coming.next_if(|&&i| self.segments[i].span[0] == stop) {
                open.insert(open.partition_point(|&other| across(other) < across(i)), i);
            }
            let beside = open.windows(2).map(|pair| [pair[0], pair[1]]);
            pairs.extend(beside.filter(|&pair| self.share(pair[0], pair[1]) && known.insert(pair)));
        }
        pairs
    }

    /// The pairs on a line that share a grid edge, and of which one is chosen.
    fn partners(&self, line: &[usize], chosen: &[bool]) -> Vec<[usize; 2]> {
        let own = line.iter().filter(|&&a| chosen[self.segments[a].path]);
        let pairs = own.flat_map(|&a| line.iter().map(move |&b| [a, b]));
        pairs.filter(|&[a, b]| self.share(a, b)).collect()
    }

    /// The pairs' boxes. Where a path passes from one partner to the next, one more along it
    /// closes the nick between their rounded ends.
    fn cores(&self, pairs: &[[usize; 2]]) -> Vec<Rect> {
        let mut cores: Vec<Rect> = pairs.iter().map(|&pair| self.common(pair)).collect();
        let span = |[a, b]: [usize; 2]| {
            let (a, b) = (self.segments[a].span, self.segments[b].span);
            [a[0].max(b[0]), a[1].min(b[1])]
        };
        let members = |end: usize| {
            pairs
                .iter()
                .enumerate()
                .flat_map(move |(i, &pair)| pair.map(|member| ((member, span(pair)[end]), i)))
        };
        let ending: FxHashMap<_, _> = members(1).collect();
        for (place @ (member, _), later) in members(0) {
            if let Some(&earlier) = ending.get(&place) {
                let (both, own) = (
                    cores[earlier].union(cores[later]),
                    Rect::around(&self.ends[member]),
                );
                cores.push(Rect::between(
                    own.nearest(both.low()),
                    own.nearest(both.high()),
                ));
            }
        }
        cores
    }

    /// The box between the centre lines of two segments, for as long as they run together.
    fn common(&self, [a, b]: [usize; 2]) -> Rect {
        let (first, second) = (&self.segments[a], &self.segments[b]);
        let mut corners = Vec::with_capacity(4);
        for end in 0..2 {
            // Whoever leaves first ends it. Two that leave together are both held.
            let order = first.span[end].cmp(&second.span[end]);
            let order = if end == 0 { order.reverse() } else { order };
            let leaving = [(a, b, order.is_le()), (b, a, order.is_ge())];
            for (leaver, other, _) in leaving.into_iter().filter(|one| one.2) {
                let (at, lane) = (self.ends[leaver][end], self.ends[other][end]);
                let beside = if first.axis == 0 {
                    [at.x, lane.y]
                } else {
                    [lane.x, at.y]
                };
                corners.extend([at, beside.into()]);
            }
        }
        Rect::around(&corners)
    }
}

fn along(point: Xy, axis: usize) -> f64 {
    if axis == 0 { point.x } else { point.y }
}
