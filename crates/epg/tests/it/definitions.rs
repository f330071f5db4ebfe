//! Checks evidence against its definition, sharing no code with what found it.

use std::collections::{BTreeMap, BTreeSet};

use epg::internal::structure::induced;
use epg::{Bound, Edge, Graph, Pattern, Subdivision, Vertex, analyse};

use crate::support::assert_represents;

pub const M2: &[Edge] = &[[0, 1], [1, 2], [0, 3], [3, 4], [0, 5], [5, 6]];
pub const M3: &[Edge] = &[[0, 1], [1, 2], [0, 2], [0, 3], [1, 4], [2, 5]];

/// The n-sun: the centre comes first, then the ears.
pub fn sun(n: usize) -> Vec<Edge> {
    let centre = (0..n).flat_map(|v| (0..v).map(move |u| [u, v]));
    centre
        .chain((0..n).flat_map(|i| [[i, n + i], [(i + 1) % n, n + i]]))
        .collect()
}

pub fn cycle(n: usize) -> Vec<Edge> {
    (0..n).map(|i| [i, (i + 1) % n]).collect()
}

/// The graph with these edges and no isolated vertex after the last of their ends.
pub fn spanned(edges: &[Edge]) -> Graph {
    Graph::new(edges.iter().flatten().max().unwrap() + 1, edges).unwrap()
}

/// Whether the graph has an induced copy of the pattern, by trying everything.
pub fn contains(graph: &Graph, pattern: &[Edge]) -> bool {
    fn extend(graph: &Graph, pattern: &Graph, copy: &mut Vec<Vertex>) -> bool {
        let next = copy.len();
        next == pattern.order()
            || graph.vertices().any(|v| {
                let agrees = |i: usize| {
                    copy[i] != v && graph.has_edge(copy[i], v) == pattern.has_edge(i, next)
                };
                (0..next).all(agrees) && {
                    copy.push(v);
                    let found = extend(graph, pattern, copy);
                    copy.pop();
                    found
                }
            })
    }
    extend(graph, &spanned(pattern), &mut Vec::new())
}

#[track_caller]
fn assert_copy(graph: &Graph, vertices: &[Vertex], pattern: &[Edge]) -> BTreeSet<Vertex> {
    assert_eq!(induced(graph, vertices), spanned(pattern), "{vertices:?}");
    let set = BTreeSet::from_iter(vertices.iter().copied());
    assert_eq!(set.len(), vertices.len());
    set
}

/// Checks the paths, and that the obstruction is what it says and forces the lower bound alone.
#[track_caller]
pub fn assert_proved(graph: &Graph, bound: &Bound, monotonic: bool) {
    assert_eq!(bound.upper.is_some(), bound.paths.is_some());
    assert_eq!(bound.upper.is_some(), bound.upper_source.is_some());
    if let (Some(upper), Some(paths)) = (bound.upper, &bound.paths) {
        assert!(bound.lower <= upper);
        assert_represents(graph, paths, upper, monotonic);
    }
    let Some(obstruction) = &bound.obstruction else {
        return assert_eq!(bound.lower, 0);
    };
    let (name, forces, vertices) = match &obstruction.pattern {
        Pattern::Cycle { cycle: ring } => {
            assert!(ring.len() >= 4);
            (
                format!("C{}", ring.len()),
                1,
                assert_copy(graph, ring, &cycle(ring.len())),
            )
        }
        Pattern::Sun { centre, ears } => {
            let n = centre.len();
            let vertices = assert_copy(graph, &[&centre[..], ears].concat(), &sun(n));
            (
                format!("S{n}"),
                if monotonic || n > 3 { 2 } else { 1 },
                vertices,
            )
        }
        Pattern::M2 { hub, legs } => (
            "M2".into(),
            1,
            assert_copy(graph, &[&[*hub], legs.as_flattened()].concat(), M2),
        ),
        Pattern::M3 { triangle, tips } => (
            "M3".into(),
            1,
            assert_copy(graph, &[*triangle, *tips].concat(), M3),
        ),
        Pattern::AsteroidalTriple { triple, paths } => {
            for (i, path) in paths.iter().enumerate() {
                assert_eq!(
                    [path[0], path[path.len() - 1]],
                    [triple[(i + 1) % 3], triple[(i + 2) % 3]]
                );
                assert!(path.windows(2).all(|pair| graph.has_edge(pair[0], pair[1])));
                assert!(
                    path.iter()
                        .all(|&v| v != triple[i] && !graph.has_edge(v, triple[i]))
                );
            }
            (
                "asteroidal triple".into(),
                1,
                paths.concat().into_iter().collect(),
            )
        }
        Pattern::M { chain, triangles } => {
            let name = chain.map_or("M1".into(), |chain| format!("M1^{chain}"));
            (name, 2, assert_m(graph, *chain, triangles))
        }
        _ => {
            assert!(bound.lower == 2 || bound.lower == 3 && monotonic);
            return assert_eq!(obstruction.name, "search");
        }
    };
    assert_eq!((&obstruction.name, bound.lower), (&name, forces));
    assert_eq!(obstruction.vertices, Vec::from_iter(vertices));
    let alone = analyse(&induced(graph, &obstruction.vertices));
    assert!(
        if monotonic {
            alone.monotonic_bends
        } else {
            alone.bends
        }
        .lower
            >= bound.lower
    );
}

/// Checks an induced M₁ or M₁^ℓ of the reduced graph, and gives its vertices and their ears.
fn assert_m(graph: &Graph, chain: Option<usize>, triangles: &[[Vertex; 3]]) -> BTreeSet<Vertex> {
    let count = triangles.len();
    assert_eq!(count, chain.map_or(3, |chain| chain + 4));
    let corners = BTreeSet::from_iter(triangles.concat());
    assert_eq!(corners.len(), 2 * count - 1);
    // With so many corners, triangles that are not in a row meet only as these overlaps imply.
    for (i, pair) in triangles.windows(2).enumerate() {
        let shared = pair[0].iter().filter(|v| pair[1].contains(v)).count();
        assert_eq!(shared, if i == 0 || i == count - 2 { 2 } else { 1 });
    }
    for three in triangles.windows(3).skip(1).take(count.saturating_sub(4)) {
        assert!(three[0].iter().all(|v| !three[2].contains(v)));
    }
    let mut vertices = BTreeSet::new();
    let mut sides = BTreeSet::new();
    for &[a, b, c] in triangles {
        let ear = |u, v, w| {
            *graph
                .neighbours(u)
                .iter()
                .find(|&&ear| ear != w && graph.has_edge(ear, v))
                .unwrap()
        };
        vertices.extend(assert_copy(
            graph,
            &[a, b, c, ear(a, b, c), ear(b, c, a), ear(c, a, b)],
            &sun(3),
        ));
        sides.extend([[a, b], [b, c], [a, c]].map(|[u, v]| [u.min(v), u.max(v)]));
    }
    if let Some(reduced) = analyse(graph).reduced {
        let among = reduced
            .edges
            .into_iter()
            .filter(|edge| edge.iter().all(|v| corners.contains(v)));
        assert_eq!(BTreeSet::from_iter(among), sides);
    }
    vertices
}

#[track_caller]
pub fn assert_subdivision(graph: &Graph, subdivision: &Subdivision) {
    let mut around: BTreeMap<Vertex, BTreeSet<Vertex>> = BTreeMap::new();
    for &[u, v] in &subdivision.edges {
        assert!(graph.has_edge(u, v));
        assert!(around.entry(u).or_default().insert(v) && around.entry(v).or_default().insert(u));
    }
    let branches: Vec<Vertex> = around
        .keys()
        .copied()
        .filter(|v| around[v].len() != 2)
        .collect();
    assert_eq!(branches, subdivision.branches);
    let mut walked = 0;
    for &start in &branches {
        let mut follow = |&first: &Vertex| {
            let (mut from, mut at) = (start, first);
            walked += 1;
            while !branches.contains(&at) {
                (from, at) = (at, *around[&at].iter().find(|&&v| v != from).unwrap());
                walked += 1;
            }
            assert!(subdivision.name == "K4" || at != first);
            at
        };
        let mut ends: Vec<Vertex> = around[&start].iter().map(&mut follow).collect();
        ends.sort_unstable();
        let others: Vec<Vertex> = branches.iter().copied().filter(|&v| v != start).collect();
        assert_eq!(ends.len(), 3);
        assert_eq!(
            ends,
            if subdivision.name == "K4" {
                others
            } else {
                others.repeat(3)
            }
        );
    }
    assert_eq!(walked, 2 * subdivision.edges.len());
    assert!(["K4", "K2,3"].contains(&subdivision.name) && walked > 0);
}
