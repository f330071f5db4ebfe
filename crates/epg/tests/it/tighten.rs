//! Tightening keeps what matters and really shrinks.

use epg::internal::editing::intersection_graph;
use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Error, Graph, Path, construct, tighten, verify};
use proptest::prelude::*;

use crate::support::{example, graphs, seeded};

/// The columns and rows that the paths span.
fn size(paths: &[Path]) -> [i64; 2] {
    [0, 1].map(|axis| {
        let values = || paths.iter().flatten().map(|point| i64::from(point[axis]));
        values()
            .max()
            .map_or(0, |most| most - values().min().unwrap() + 1)
    })
}

#[track_caller]
fn checked(graph: &Graph, paths: &[Path]) -> Vec<Path> {
    let tight = tighten(graph, paths).unwrap();
    let [before, after] = [paths, &tight].map(|paths| verify(graph, paths).unwrap());
    assert!(after.valid);
    for v in graph.vertices() {
        assert!(after.bends[v] <= before.bends[v] && tight[v].len() == after.bends[v] + 2);
    }
    assert!(
        after
            .descending
            .iter()
            .all(|v| before.descending.contains(v))
    );
    for axis in 0..2 {
        assert!(size(&tight)[axis] <= size(paths)[axis]);
        assert_eq!(
            tight
                .iter()
                .flatten()
                .map(|point| point[axis])
                .min()
                .unwrap_or(0),
            0
        );
    }
    tight
}

/// Paths that wander over a small grid, with straight-on points and many ties.
fn wandering() -> impl Strategy<Value = Vec<Path>> {
    let moves = prop::collection::vec((0..2usize, 0..6i32), 1..7);
    let path = ([0..6i32, 0..6i32], moves).prop_map(|(start, moves)| {
        let mut path = vec![start];
        for (axis, to) in moves {
            let mut longer = path.clone();
            longer.push(path[path.len() - 1]);
            longer[path.len()][axis] = to;
            if intersection_graph(std::slice::from_ref(&longer)).is_ok() {
                path = longer;
            }
        }
        path
    });
    prop::collection::vec(path, 0..14)
        .prop_map(|paths| paths.into_iter().filter(|path| path.len() > 1).collect())
}

#[test]
fn lines_that_are_not_neighbours_merge() {
    // A staircase of separate bends, all of which fit on two columns and two rows.
    let paths: Vec<Path> = (0..4)
        .map(|i| vec![[2 * i, 2 * i], [2 * i + 1, 2 * i], [2 * i + 1, 2 * i + 1]])
        .collect();
    let [columns, rows] = size(&checked(&Graph::new(4, &[]).unwrap(), &paths));
    assert!(columns * rows <= 5);
}

#[test]
fn constructions_shrink() {
    for (id, algorithm) in [
        ("five-cases", Algorithm::OuterplanarB2m),
        ("cactus", Algorithm::CactusB1m),
        ("three-phases", Algorithm::MaximalB1),
    ] {
        let graph = example(id);
        let paths = construct(&graph, algorithm).unwrap();
        let [before, after] =
            [&paths, &checked(&graph, &paths)].map(|paths| size(paths).iter().product::<i64>());
        assert!(
            2 * after <= before,
            "{id}: from {before} to {after} grid points"
        );
    }
}

#[test]
fn a_large_representation_shrinks_too() {
    let graph = random_graph(Family::Outerplanar, 20_000, 1);
    let paths = construct(&graph, Algorithm::OuterplanarB2m).unwrap();
    let [before, after] =
        [&paths, &checked(&graph, &paths)].map(|paths| size(paths).iter().product::<i64>());
    assert!(5 * after <= before, "from {before} to {after} grid points");
}

#[test]
fn extreme_coordinates_are_fine() {
    let [low, high] = [i32::MIN, i32::MAX];
    let paths = [
        vec![[low, low], [high, low], [high, high]],
        vec![[high, 0], [high, high], [low, high]],
    ];
    assert_eq!(
        size(&checked(&Graph::new(2, &[[0, 1]]).unwrap(), &paths)),
        [1, 2]
    );
}

#[test]
fn paths_for_another_graph_are_refused() {
    let [apart, together] = [5, 0].map(|x| [vec![[0, 0], [1, 0]], vec![[x, 0], [6, 0]]]);
    let [edge, no_edge] = [&[[0, 1]][..], &[]].map(|edges| Graph::new(2, edges).unwrap());
    assert_eq!(tighten(&edge, &apart), Err(Error::MissingEdge(0, 1)));
    assert_eq!(tighten(&no_edge, &together), Err(Error::UnwantedEdge(0, 1)));
    assert!(matches!(
        tighten(&edge, &apart[..1]),
        Err(Error::PathCount { .. })
    ));
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_paths_keep_their_graph(paths in wandering()) {
        checked(&intersection_graph(&paths).unwrap(), &paths);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn constructions_keep_their_graph(graph in prop_oneof![graphs(Family::Cactus, 30), graphs(Family::MaximalMFree, 30), graphs(Family::Sun, 12)]) {
        for paths in Algorithm::ALL.iter().filter_map(|&algorithm| construct(&graph, algorithm).ok()) {
            checked(&graph, &paths);
        }
    }
}
