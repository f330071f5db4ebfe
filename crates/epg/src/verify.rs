//! Checks paths against a graph, from the definitions alone. It shares no code with the
//! constructions.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use crate::{Edge, Error, Graph, MAX_EDGES, Path, Point, Vertex};

/// The most unwanted edges that a [`Verification`] lists.
const MAX_EXTRA: usize = 10_000;

/// How well some paths represent a graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verification {
    /// Whether two paths share a grid edge exactly when their vertices are adjacent.
    pub valid: bool,
    /// The edges whose paths share no grid edge, ascending.
    pub missing: Vec<[usize; 2]>,
    /// The pairs that share a grid edge without being adjacent, ascending; at most 10,000.
    pub extra: Vec<ExtraEdge>,
    /// The number of bends of each path.
    pub bends: Vec<usize>,
    /// The most bends of any path.
    pub max_bends: usize,
    /// Whether every path, read from one of its ends, only goes right and up.
    pub monotonic: bool,
    /// The vertices whose paths are not monotonic.
    pub descending: Vec<usize>,
}

/// Two paths that share a grid edge although their vertices are not adjacent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExtraEdge {
    /// The two vertices, the smaller first.
    pub edge: [usize; 2],
    /// The ends of a straight stretch that both paths use.
    pub at: [[i32; 2]; 2],
}

/// Checks that `paths[i]` is a path for vertex `i` in an EPG representation of `graph`.
///
/// Points between which a path goes straight on are allowed, and are no bends. With a bounded
/// number of bends, this takes O((n + m) log n) time, however long the paths are.
///
/// ```
/// use epg::{Graph, verify};
///
/// //     1
/// // 0 --+-- 0    Crossing is not sharing a grid edge.
/// //     1
/// let paths = [vec![[0, 1], [2, 1]], vec![[1, 0], [1, 2]]];
/// let verification = verify(&Graph::new(2, &[[0, 1]])?, &paths)?;
/// assert!(!verification.valid);
/// assert_eq!(verification.missing, [[0, 1]]);
/// # Ok::<(), epg::Error>(())
/// ```
///
/// # Errors
/// The wrong number of paths, or one that is no grid path.
pub fn verify(graph: &Graph, paths: &[Path]) -> Result<Verification, Error> {
    let verification = verify_partial(graph, paths)?;
    match paths.iter().position(Vec::is_empty) {
        Some(index) => Err(malformed(index, TOO_SHORT)),
        None => Ok(verification),
    }
}

/// [`verify`] for work in progress. An empty path is not drawn yet: the edges at its vertex are
/// not reported, but the result is not valid.
///
/// # Errors
/// As for [`verify`].
pub fn verify_partial(graph: &Graph, paths: &[Path]) -> Result<Verification, Error> {
    if paths.len() != graph.order() {
        let (paths, order) = (paths.len(), graph.order());
        return Err(Error::PathCount { paths, order });
    }
    let (mut segments, starts) = segments(paths)?;
    let bends: Vec<usize> = starts
        .windows(2)
        .map(|ends| (ends[1] - ends[0]).saturating_sub(1))
        .collect();
    let descending: Vec<Vertex> = graph.vertices().filter(|&v| descends(&paths[v])).collect();
    segments.sort_unstable();
    let (mut missing, mut extra) = (Vec::new(), Vec::new());
    if !plainly_represent(&segments, graph) {
        extra = overlaps(&segments, graph, MAX_EXTRA);
        radsort::sort_by_key(&mut segments, |segment| segment.vertex);
        let of = |v: Vertex| &segments[starts[v]..starts[v + 1]];
        let is_missing =
            |&[u, v]: &Edge| !of(u).is_empty() && !of(v).is_empty() && !meet(of(u), of(v));
        missing = graph.edges().filter(is_missing).collect();
    }
    Ok(Verification {
        valid: missing.is_empty() && extra.is_empty() && !paths.iter().any(Vec::is_empty),
        missing,
        extra,
        max_bends: bends.iter().copied().max().unwrap_or(0),
        bends,
        monotonic: descending.is_empty(),
        descending,
    })
}

/// The graph that some paths represent. An empty path is an isolated vertex.
///
/// # Errors
/// A path that is no grid path, or a graph past the limits.
pub fn intersection_graph(paths: &[Path]) -> Result<Graph, Error> {
    let edgeless = Graph::new(paths.len(), &[])?;
    let (mut segments, _) = segments(paths)?;
    segments.sort_unstable();
    let found = overlaps(&segments, &edgeless, MAX_EDGES + 1);
    let edges: Vec<Edge> = found.iter().map(|overlap| overlap.edge).collect();
    Graph::new(paths.len(), &edges)
}

/// A longest straight piece of a path. The order is by grid line, then along it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Segment {
    /// Whether it is vertical, and the coordinate that stays the same.
    line: (bool, i32),
    low: i32,
    high: i32,
    vertex: u32,
}

impl Segment {
    fn overlaps(&self, other: &Self) -> bool {
        self.line == other.line && self.low < other.high && other.low < self.high
    }

    fn point(&self, along: i32) -> Point {
        match self.line {
            (true, x) => [x, along],
            (false, y) => [along, y],
        }
    }
}

const TOO_SHORT: &str = "has fewer than two points";

fn malformed(index: usize, fault: &'static str) -> Error {
    Error::MalformedPath { index, fault }
}

/// All segments, path by path and sorted within each, and where each path's segments start.
fn segments(paths: &[Path]) -> Result<(Vec<Segment>, Vec<usize>), Error> {
    let most = paths.iter().map(|path| path.len().saturating_sub(1)).sum();
    let mut segments: Vec<Segment> = Vec::with_capacity(most);
    let mut starts = Vec::with_capacity(paths.len() + 1);
    starts.push(0);
    for (index, path) in paths.iter().enumerate() {
        if path.len() == 1 {
            return Err(malformed(index, TOO_SHORT));
        }
        let start = segments.len();
        for pair in path.windows(2) {
            let ([x, y], [to_x, to_y]) = (pair[0], pair[1]);
            let (line, from, to) = match (x == to_x, y == to_y) {
                (true, true) => return Err(malformed(index, "has a segment of length 0")),
                (false, false) => return Err(malformed(index, "has a slanted segment")),
                (true, false) => ((true, x), y, to_y),
                (false, true) => ((false, y), x, to_x),
            };
            let segment = Segment {
                line,
                low: from.min(to),
                high: from.max(to),
                vertex: index as u32,
            };
            match segments[start..]
                .last_mut()
                .filter(|last| last.line == line)
            {
                Some(last) if last.overlaps(&segment) => {
                    return Err(malformed(index, "doubles back on itself"));
                }
                Some(last) => (last.low, last.high) = (last.low.min(to), last.high.max(to)),
                None => segments.push(segment),
            }
        }
        let own = &mut segments[start..];
        own.sort_unstable();
        if own.windows(2).any(|pair| pair[0].overlaps(&pair[1])) {
            return Err(malformed(index, "uses a grid edge twice"));
        }
        starts.push(segments.len());
    }
    Ok((segments, starts))
}

/// Whether two paths, given by their sorted segments, share a grid edge.
fn meet(a: &[Segment], b: &[Segment]) -> bool {
    let (few, many) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    few.iter().any(|segment| {
        let before = |other: &Segment| (other.line, other.high) <= (segment.line, segment.low);
        let candidate = many.get(many.partition_point(before));
        candidate.is_some_and(|other| other.overlaps(segment))
    })
}

/// Whether a path goes right or up in one place, and left or down in another.
fn descends(path: &[Point]) -> bool {
    !path.is_sorted() && !path.iter().rev().is_sorted()
}

/// Goes through sorted segments, and shows each with the earlier ones that it overlaps.
fn sweep(
    segments: &[Segment],
    mut visit: impl FnMut(&Segment, &[Segment]) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let mut open: Vec<Segment> = Vec::new();
    for segment in segments {
        open.retain(|other| other.overlaps(segment));
        visit(segment, &open)?;
        open.push(*segment);
    }
    ControlFlow::Continue(())
}

/// Whether the pairs that overlap are exactly the graph's edges. It reads memory in order, which
/// asking the graph about each pair would not. It gives up, and says no, if there are more than
/// two overlaps for each edge.
fn plainly_represent(segments: &[Segment], graph: &Graph) -> bool {
    let mut pairs: Vec<[u32; 2]> = Vec::with_capacity(graph.size());
    let swept = sweep(segments, |segment, others| {
        let v = segment.vertex;
        pairs.extend(others.iter().map(|u| [u.vertex.min(v), u.vertex.max(v)]));
        if pairs.len() > 2 * graph.size() {
            return ControlFlow::Break(());
        }
        ControlFlow::Continue(())
    });
    radsort::sort_by_key(&mut pairs, |&[u, v]| u64::from(u) << 32 | u64::from(v));
    pairs.dedup();
    let edges = pairs.iter().map(|pair| pair.map(|v| v as Vertex));
    swept.is_continue() && edges.eq(graph.edges())
}

/// The pairs of sorted segments that overlap and are no edge of `graph`, up to `limit` pairs.
fn overlaps(segments: &[Segment], graph: &Graph, limit: usize) -> Vec<ExtraEdge> {
    let mut found = BTreeMap::new();
    let _ = sweep(segments, |segment, others| {
        let v = segment.vertex as Vertex;
        for other in others {
            let u = other.vertex as Vertex;
            if !graph.has_edge(v, u) {
                let at = [segment.low, segment.high.min(other.high)].map(|end| segment.point(end));
                found.entry([u.min(v), u.max(v)]).or_insert(at);
                if found.len() == limit {
                    return ControlFlow::Break(());
                }
            }
        }
        ControlFlow::Continue(())
    });
    let extra = found.into_iter().map(|(edge, at)| ExtraEdge { edge, at });
    extra.collect()
}
