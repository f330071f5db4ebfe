//! Graphs for the tests: the truth tables, and seeded random ones.

use std::collections::BTreeSet;

use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Edge, Graph, Path, Point, Vertex, verify};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// All graphs up to 7 vertices, connected outerplanar ones with 8, maximal ones with 9 to 11.
pub const SMALL: &str = include_str!("../data/small.tsv");
/// Random connected outerplanar graphs with 12 to 30 vertices.
pub const MEDIUM: &str = include_str!("../data/medium.tsv");
/// Maximal outerplanar graphs with long chains of suns, and cacti.
pub const LARGE: &str = include_str!("../data/large.tsv");

/// A graph with known bend numbers. If it is not outerplanar, 2 means "2 or more".
pub struct Truth {
    pub graph6: &'static str,
    pub graph: Graph,
    pub bends: usize,
    pub monotonic_bends: usize,
    classes: &'static str,
}

impl Truth {
    /// Whether every component is "outerplanar", "maximal" or a "cactus".
    pub fn is(&self, class: &str) -> bool {
        self.classes.split(',').any(|listed| listed == class)
    }
}

/// The rows of some tables, each graph with its vertices shuffled.
pub fn truths(tables: &[&'static str]) -> Vec<Truth> {
    let rows = tables.iter().flat_map(|table| table.lines().skip(1));
    let truth = |(row, seed): (&'static str, u64)| {
        let cells: Vec<&str> = row.split('\t').collect();
        Truth {
            graph6: cells[0],
            graph: shuffled(&graph6(cells[0]), seed),
            bends: cells[1].parse().unwrap(),
            monotonic_bends: cells[2].parse().unwrap(),
            classes: cells[3],
        }
    };
    rows.zip(0..).map(truth).collect()
}

pub fn graph6(text: &str) -> Graph {
    let values: Vec<usize> = text.bytes().map(|byte| usize::from(byte - 63)).collect();
    let (order, bits) = match values[..] {
        [63, a, b, c, ..] => (a << 12 | b << 6 | c, &values[4..]),
        _ => (values[0], &values[1..]),
    };
    let pairs = (0..order).flat_map(|v| (0..v).map(move |u| [u, v]));
    let present = pairs
        .enumerate()
        .filter(|(i, _)| bits[i / 6] >> (5 - i % 6) & 1 == 1);
    Graph::new(order, &present.map(|(_, edge)| edge).collect::<Vec<_>>()).unwrap()
}

/// A graph of the paper, numbered as in the page's example with this id.
pub fn example(id: &str) -> Graph {
    graph6(match id {
        "fig3" => r"HzKgWSH",
        "s3" => r"E}Y_",
        "s5" => r"I~~B@_Wa?",
        "m1" => r"IxkKWEB_G",
        "m1-0" => r"LxKL[C@?W?oJ_@",
        "m1-2" => r"RxKL[C@?G?_B?@?D_?G@b??E@_[??G",
        "three-phases" => r"NxKL[C@?G@_@?Z_Oo?G",
        "m2" => r"FsO__",
        "m3" => r"E{O_",
        "mc-free" => r"GjCOGK",
        "cactus" => r"KhEK?CBC??a@",
        "five-cases" => r"ExeG",
        _ => panic!("no example {id}"),
    })
}

/// The same graph with its vertices in an order that depends on `seed`.
pub fn shuffled(graph: &Graph, seed: u64) -> Graph {
    let mut state = seed;
    let mut place: Vec<Vertex> = graph.vertices().collect();
    for i in 1..place.len() {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        place.swap(i, (state >> 33) as usize % (i + 1));
    }
    let edges: Vec<Edge> = graph.edges().map(|edge| edge.map(|v| place[v])).collect();
    Graph::new(graph.order(), &edges).unwrap()
}

pub fn disjoint_union(parts: &[Graph]) -> Graph {
    let (mut order, mut edges) = (0, Vec::new());
    for part in parts {
        edges.extend(part.edges().map(|edge| edge.map(|v| order + v)));
        order += part.order();
    }
    Graph::new(order, &edges).unwrap()
}

/// Shuffled graphs with up to three components of a family, tiny ones and none included.
pub fn graphs(family: Family, most_vertices: usize) -> impl Strategy<Value = Graph> {
    let order = prop_oneof![1 => 1..=3usize, 3 => 4..=most_vertices];
    let part =
        (order, any::<u32>()).prop_map(move |(order, seed)| random_graph(family, order, seed));
    let parts = prop::collection::vec(part, 0..=3);
    (parts, any::<u64>()).prop_map(|(parts, seed)| shuffled(&disjoint_union(&parts), seed))
}

/// The constructions, each with the family that it serves.
pub const SERVED: [(Algorithm, Family); 11] = [
    (Algorithm::OuterplanarB2m, Family::Outerplanar),
    (Algorithm::OuterplanarB2m, Family::Maximal),
    (Algorithm::SunB2m, Family::Sun),
    (Algorithm::MaximalB0, Family::MaximalS3Free),
    (Algorithm::MaximalB1, Family::MaximalMFree),
    (Algorithm::CactusB0, Family::CactusMcFree),
    (Algorithm::CactusB1m, Family::Cactus),
    (Algorithm::IntervalB0, Family::Interval),
    (Algorithm::Treewidth2B2m, Family::Outerplanar),
    (Algorithm::Staircases, Family::Outerplanar),
    (Algorithm::Staircases, Family::Interval),
];

/// An algorithm and a graph that it applies to.
pub fn runs(most_vertices: usize) -> impl Strategy<Value = (Algorithm, Graph)> {
    prop::sample::select(&SERVED)
        .prop_flat_map(move |(algorithm, family)| (Just(algorithm), graphs(family, most_vertices)))
}

/// Settings for a property test that does the same on every run.
pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1908),
        failure_persistence: None,
        ..Config::default()
    }
}

#[track_caller]
pub fn assert_represents(graph: &Graph, paths: &[Path], max_bends: usize, monotonic: bool) {
    let found = verify(graph, paths).unwrap();
    assert!(
        found.valid && found.max_bends <= max_bends && (found.monotonic || !monotonic),
        "{found:?} for {paths:?} on {:?}",
        graph.edges().collect::<Vec<_>>()
    );
}

/// Every grid point on a path, in order.
pub fn grid_points(path: &[Point]) -> Vec<Point> {
    let mut points: Vec<Point> = path.iter().take(1).copied().collect();
    for to in path {
        while let Some(&[x, y]) = points.last().filter(|&at| at != to) {
            points.push([x + (to[0] - x).signum(), y + (to[1] - y).signum()]);
        }
    }
    points
}

/// Every grid edge of a path, lower end first.
pub fn grid_edges(path: &[Point]) -> BTreeSet<[Point; 2]> {
    let points = grid_points(path);
    points
        .windows(2)
        .map(|pair| [pair[0].min(pair[1]), pair[0].max(pair[1])])
        .collect()
}
