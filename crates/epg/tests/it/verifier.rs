//! The verifier, against one that lists every grid edge.

use epg::internal::editing::{intersection_graph, verify_partial};
use epg::{Edge, Graph, Path, verify};
use proptest::prelude::*;

use crate::support::*;

/// Walks on a small grid, which may go straight on, double back or repeat themselves.
fn walks() -> impl Strategy<Value = Path> {
    let moves = prop::collection::vec((0..2usize, prop::sample::select(&[-2, -1, 1, 2, 3])), 1..6);
    ([-1..2, -1..2], moves).prop_map(|(mut at, moves): ([i32; 2], _)| {
        let mut path = vec![at];
        for (axis, distance) in moves {
            at[axis] += distance;
            path.push(at);
        }
        path
    })
}

fn is_path(walk: &Path) -> bool {
    grid_edges(walk).len() + 1 == grid_points(walk).len()
}

fn headings(path: &Path) -> Vec<[i32; 2]> {
    let points = grid_points(path);
    let heading = |pair: &[[i32; 2]]| [0, 1].map(|axis| pair[1][axis] - pair[0][axis]);
    let mut headings: Vec<_> = points.windows(2).map(heading).collect();
    headings.dedup();
    headings
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn it_agrees_with_the_definitions(mut paths in prop::collection::vec(walks(), 0..12), bits: u128) {
        paths.retain(is_path);
        let pairs = || (0..paths.len()).flat_map(|u| (u + 1..paths.len()).map(move |v| [u, v]));
        let edges: Vec<Edge> = pairs().zip(0..).filter(|(_, i)| bits >> i & 1 == 1).map(|(edge, _)| edge).collect();
        let meets = |&[u, v]: &Edge| !grid_edges(&paths[u]).is_disjoint(&grid_edges(&paths[v]));
        let met: Vec<Edge> = pairs().filter(meets).collect();
        let found = verify(&Graph::new(paths.len(), &edges).unwrap(), &paths).unwrap();

        prop_assert_eq!(found.valid, met == edges);
        prop_assert!(found.missing.iter().eq(edges.iter().filter(|edge| !met.contains(edge))));
        prop_assert!(found.extra.iter().map(|extra| &extra.edge).eq(met.iter().filter(|edge| !edges.contains(edge))));
        for extra in &found.extra {
            let shared = grid_edges(&extra.at);
            prop_assert!(!shared.is_empty() && extra.edge.iter().all(|&v| shared.is_subset(&grid_edges(&paths[v]))));
        }
        for (v, headings) in paths.iter().map(headings).enumerate() {
            prop_assert_eq!(found.bends[v], headings.len() - 1);
            let goes = |sign| headings.iter().any(|[x, y]| x + y == sign);
            prop_assert_eq!(found.descending.contains(&v), goes(1) && goes(-1));
        }
        prop_assert_eq!(found.monotonic, found.descending.is_empty());
        prop_assert_eq!(found.max_bends, found.bends.iter().copied().max().unwrap_or(0));

        let own = intersection_graph(&paths).unwrap();
        prop_assert!(own.edges().eq(met) && verify(&own, &paths).unwrap().valid);
    }

    #[test]
    fn it_refuses_exactly_the_walks_that_repeat_a_grid_edge(walk in walks()) {
        let accepted = verify(&Graph::new(1, &[]).unwrap(), std::slice::from_ref(&walk)).is_ok();
        prop_assert_eq!(accepted, is_path(&walk));
    }
}

#[test]
fn errors_name_the_path_and_its_fault() {
    let graph = Graph::new(2, &[]).unwrap();
    let ring = vec![[0, 0], [1, 0], [1, 1], [0, 1], [0, 0], [1, 0]];
    for (path, message) in [
        (vec![], "path 1 has fewer than two points"),
        (vec![[0, 0]], "path 1 has fewer than two points"),
        (vec![[0, 0], [0, 0]], "path 1 has a segment of length 0"),
        (vec![[0, 0], [1, 1]], "path 1 has a slanted segment"),
        (
            vec![[0, 0], [2, 0], [1, 0]],
            "path 1 doubles back on itself",
        ),
        (ring, "path 1 uses a grid edge twice"),
    ] {
        let error = verify(&graph, &[vec![[5, 5], [6, 5]], path]).unwrap_err();
        assert_eq!(error.to_string(), message);
    }
    assert!(
        verify(&graph, &[])
            .unwrap_err()
            .to_string()
            .contains("0 paths for 2 vertices")
    );
}

#[test]
fn undrawn_paths_miss_no_edges_but_are_not_valid() {
    let graph = Graph::new(2, &[[0, 1]]).unwrap();
    let found = verify_partial(&graph, &[vec![[0, 0], [1, 0]], vec![]]).unwrap();
    assert!(!found.valid && found.missing.is_empty());
}

#[test]
fn a_heap_of_huge_paths_is_reported_in_part() {
    let order = 100_000;
    let paths = vec![vec![[i32::MIN, 0], [i32::MAX, 0]]; order];
    let found = verify(
        &Graph::new(order, &[[order - 2, order - 1]]).unwrap(),
        &paths,
    )
    .unwrap();
    assert_eq!(
        (found.valid, found.extra.len(), found.missing.len()),
        (false, 10_000, 0)
    );
}
