//! Tidy drawings, checked by plain geometry that shares nothing with the layout.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use epg::internal::random::{Family, random_graph};
use epg::internal::structure::{Structure, induced};
use epg::{Edge, Graph};
use epg_figure::{EDGE_LENGTH, Named, Role, Shape, pattern_picture, patterns, tidy};
use epg_teach::gallery::{SERIES, named_graphs, obstructions};
use epg_teach::{EXERCISES, examples};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{Drawn, OUTERPLANAR, seeded, with_role};

type At = [f64; 2];

/// The radius of a vertex at its largest on screen, and what rounding to whole units may cost.
const RADIUS: f64 = 22.5;

fn draw(graph: &Graph) -> Vec<At> {
    tidy(graph, &Structure::new(graph), None)
}

fn distance(a: At, b: At) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn direction(from: At, to: At) -> f64 {
    (to[1] - from[1]).atan2(to[0] - from[0])
}

fn crossings(graph: &Graph, at: &[At]) -> usize {
    let side = |[a, b]: Edge, c: usize| {
        (at[b][0] - at[a][0]) * (at[c][1] - at[a][1])
            - (at[b][1] - at[a][1]) * (at[c][0] - at[a][0])
    };
    let splits = |line: Edge, [c, d]: Edge| side(line, c) * side(line, d) < 0.0;
    let edges: Vec<Edge> = graph.edges().collect();
    let later = |(i, &e): (usize, &Edge)| {
        edges[i + 1..]
            .iter()
            .filter(|&&f| splits(e, f) && splits(f, e))
            .count()
    };
    edges.iter().enumerate().map(later).sum()
}

/// The least distance from a vertex to an edge that does not end in it.
fn clearance(graph: &Graph, at: &[At]) -> f64 {
    let to_edge = |p: At, [a, b]: [At; 2]| {
        let along = (p[0] - a[0]) * (b[0] - a[0]) + (p[1] - a[1]) * (b[1] - a[1]);
        let share = (along / distance(a, b).powi(2)).clamp(0.0, 1.0);
        distance(p, [0, 1].map(|i| a[i] + share * (b[i] - a[i])))
    };
    let pairs = graph
        .edges()
        .flat_map(|edge| graph.vertices().map(move |v| (v, edge)));
    let distances = pairs
        .filter(|(v, edge)| !edge.contains(v))
        .map(|(v, edge)| to_edge(at[v], edge.map(|end| at[end])));
    distances.fold(f64::INFINITY, f64::min)
}

fn separation(at: &[At]) -> f64 {
    let pairs = (0..at.len()).flat_map(|u| (0..u).map(move |v| distance(at[u], at[v])));
    pairs.fold(f64::INFINITY, f64::min)
}

/// How many vertices a walk round the outside of a connected drawing meets.
fn on_outer_face(graph: &Graph, at: &[At]) -> usize {
    let mut v = graph
        .vertices()
        .min_by(|&u, &v| at[u][0].total_cmp(&at[v][0]))
        .unwrap();
    let (mut back, mut met) = (TAU / 2.0, vec![false; graph.order()]);
    for _ in 0..=2 * graph.size() {
        met[v] = true;
        let turn = |w: usize| (direction(at[v], at[w]) - back - 1e-9).rem_euclid(TAU);
        if let Some(&next) = graph
            .neighbours(v)
            .iter()
            .min_by(|&&a, &&b| turn(a).total_cmp(&turn(b)))
        {
            (back, v) = (direction(at[next], at[v]), next);
        }
    }
    met.into_iter().filter(|&met| met).count()
}

/// The least angle between two edges at a vertex, in degrees.
fn least_angle(graph: &Graph, at: &[At]) -> f64 {
    let mut least = TAU;
    for v in graph.vertices() {
        for &a in graph.neighbours(v) {
            for &b in graph.neighbours(v).iter().filter(|&&b| b != a) {
                least =
                    least.min((direction(at[v], at[a]) - direction(at[v], at[b])).rem_euclid(TAU));
            }
        }
    }
    least.to_degrees()
}

fn extent(at: &[At]) -> f64 {
    let range = |i: usize| {
        at.iter().map(|p| p[i]).fold(f64::MIN, f64::max)
            - at.iter().map(|p| p[i]).fold(f64::MAX, f64::min)
    };
    range(0).max(range(1)) / EDGE_LENGTH
}

fn assert_outerplanar(graph: &Graph, at: &[At]) {
    assert_eq!(crossings(graph, at), 0);
    assert_eq!(on_outer_face(graph, at), graph.order());
    assert!(clearance(graph, at) >= EDGE_LENGTH / 2.0);
    assert!(separation(at) >= EDGE_LENGTH / 2.0);
}

fn assert_planar(graph: &Graph, at: &[At]) {
    assert_eq!(crossings(graph, at), 0);
    assert!(clearance(graph, at) >= EDGE_LENGTH / 2.0);
    assert!(separation(at) >= EDGE_LENGTH / 2.0);
}

/// A 2-tree whose vertices each pick an edge to stand on, with only some of its edges.
fn partial_two_tree(picks: &[(usize, u8)], among: usize, share: u8) -> Graph {
    let (mut all, mut kept) = (vec![[0, 1]], vec![[0, 1]]);
    for (v, &(pick, luck)) in (2..).zip(picks) {
        let [a, b] = all[pick % all.len().min(among)];
        all.extend([[a, v], [b, v]]);
        let lucky = [([a, v], luck % 16), ([b, v], luck / 16)];
        kept.extend(lucky.iter().filter(|one| one.1 < share).map(|one| one.0));
    }
    Graph::new(picks.len() + 2, &kept).unwrap()
}

fn graph_of(order: usize, earlier: impl Fn(usize) -> Vec<usize>) -> Graph {
    let edges = (1..order).flat_map(|v| earlier(v).into_iter().map(move |w| [w, v]));
    let mut edges: Vec<Edge> = edges.collect();
    edges.dedup();
    Graph::new(order, &edges).unwrap()
}

/// A path through all vertices, and the chords that these numbers pick.
fn with_chords(order: usize, chords: &[(usize, usize)]) -> Graph {
    let chords = chords.iter().map(|&(u, v)| [u % order, v % order]);
    let all = (1..order).map(|v| [v - 1, v]).chain(chords);
    let edges: BTreeSet<Edge> = all
        .filter(|[u, v]| u != v)
        .map(|[u, v]| [u.min(v), u.max(v)])
        .collect();
    Graph::new(order, &Vec::from_iter(edges)).unwrap()
}

fn sun(n: usize) -> Graph {
    graph_of(2 * n, |v| {
        if v < n {
            (0..v).collect()
        } else {
            vec![v - n, (v + 1) % n]
        }
    })
}

fn assert_pattern_clear(pattern: &patterns::PatternPicture) {
    let picture = pattern_picture(pattern);
    let discs = with_role(&picture, Role::Vertex)
        .into_iter()
        .map(|item| match item.shape {
            Shape::Circle(at, radius) => ([at.x, at.y], radius),
            _ => panic!("a vertex is a disc"),
        });
    let (at, radii): (Vec<At>, Vec<f64>) = discs.unzip();
    let graph = Graph::new(at.len(), &pattern.edges).unwrap();
    assert!(clearance(&graph, &at) > 1.5 * radii[0], "{pattern:?}");
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn no_vertex_of_a_small_graph_is_on_an_edge(order in 4..=30_usize, chords in prop::collection::vec(any::<(usize, usize)>(), 0..400), share in 1..8_usize, from_a_line: bool) {
        let graph = with_chords(order, &chords[..chords.len() / (share * share)]);
        let line: Vec<At> = graph.vertices().map(|v| [80.0 * v as f64, 0.0]).collect();
        let at = tidy(&graph, &Structure::new(&graph), from_a_line.then_some(&line));
        prop_assert!(clearance(&graph, &at) >= RADIUS);
    }

    #[test]
    fn no_vertex_of_a_pattern_found_by_search_is_on_an_edge(order in 4..=12_usize, chords in prop::collection::vec(any::<(usize, usize)>(), 0..20)) {
        let graph = with_chords(order, &chords);
        assert_pattern_clear(&patterns::as_it_is(&graph, &Vec::from_iter(graph.vertices())));
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn no_vertex_of_a_large_sparse_graph_is_on_an_edge(order in 31..600_usize, chords in prop::collection::vec(any::<(usize, usize)>(), 300)) {
        let graph = with_chords(order, &chords[..order / 2]);
        prop_assert!(clearance(&graph, &draw(&graph)) >= RADIUS);
    }

    #[test]
    fn a_graph_too_dense_for_that_has_no_edge_through_a_centre(order in 31..70_usize, chords in prop::collection::vec(any::<(usize, usize)>(), 500)) {
        let graph = with_chords(order, &chords);
        prop_assert!(clearance(&graph, &draw(&graph)) >= 2.0);
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn outerplanar_graphs_are_drawn_as_such(family in select(&OUTERPLANAR[..]), order in 1..70_usize, seed: u32) {
        let graph = random_graph(family, order, seed);
        assert_outerplanar(&graph, &draw(&graph));
    }

    #[test]
    fn graphs_of_treewidth_two_have_no_crossing(picks in prop::collection::vec(any::<(usize, u8)>(), 3..50), among in select(&[1, 5, 999][..]), share in 9..=16_u8) {
        let graph = partial_two_tree(&picks, among, share);
        let at = draw(&graph);
        prop_assert_eq!(crossings(&graph, &at), 0);
        prop_assert!(clearance(&graph, &at) >= RADIUS);
    }

    #[test]
    fn no_graph_has_two_vertices_in_one_place(order in 1..40_usize, pairs in prop::collection::btree_set((0..40_usize, 0..40_usize), 0..300)) {
        let edges: Vec<Edge> = pairs.into_iter().filter(|&(u, v)| u < v && v < order).map(Edge::from).collect();
        let at = draw(&Graph::new(order, &edges).unwrap());
        prop_assert!(at.as_flattened().iter().all(|c| c.is_finite()));
        prop_assert!(separation(&at) >= EDGE_LENGTH / 2.0);
    }
}

#[test]
fn no_vertex_of_a_regular_figure_is_on_an_edge() {
    let complete = (4..=30).map(|n| graph_of(n, |v| (0..v).collect()));
    let bipartite = (3..=12).map(|n| graph_of(2 * n, |v| (0..n).filter(|_| v >= n).collect()));
    let lattice = |side: usize| {
        let before = move |v: usize| {
            [
                v.checked_sub(side),
                (!v.is_multiple_of(side)).then(|| v - 1),
            ]
        };
        graph_of(side * side, |v| before(v).into_iter().flatten().collect())
    };
    let intervals = [8, 15, 30].map(|n| random_graph(Family::Interval, n, 1));
    let all = complete
        .chain(bipartite)
        .chain((3..=30).map(sun))
        .chain([3, 8, 30].map(lattice))
        .chain(intervals);
    for graph in all {
        let least = clearance(&graph, &draw(&graph));
        assert!(
            least >= RADIUS,
            "{least} with {} vertices and {} edges",
            graph.order(),
            graph.size()
        );
    }
}

#[test]
fn no_vertex_of_an_example_or_exercise_is_on_an_edge() {
    let examples = examples().into_iter().map(|example| {
        (
            example.id,
            (example.labels, example.edges),
            example.positions,
        )
    });
    let exercises = EXERCISES
        .iter()
        .map(|exercise| (exercise.id, exercise.graph(), None));
    for (id, (labels, edges), positions) in examples.chain(exercises) {
        let graph = Graph::new(labels.len(), &edges).unwrap();
        let at = positions.unwrap_or_else(|| draw(&graph));
        assert!(clearance(&graph, &at) >= RADIUS, "{id}");
    }
}

#[test]
fn no_vertex_of_a_named_pattern_is_on_an_edge() {
    use patterns::*;
    let fixed = [
        k4,
        k23,
        cut_vertex,
        two_cycles,
        m1,
        m2,
        m3,
        asteroidal_triple,
    ]
    .map(|make| make());
    fixed.iter().for_each(assert_pattern_clear);
    for n in 3..=30 {
        assert_pattern_clear(&cycle(n, &[]));
        assert_pattern_clear(&patterns::sun(n));
        for hinged in [[false, false], [false, true], [true, false], [true, true]] {
            assert_pattern_clear(&m1_chain(n - 3, hinged));
        }
    }
}

#[test]
fn the_checks_see_a_bad_drawing() {
    let kite = Graph::new(4, &[[0, 1], [1, 2], [0, 2], [0, 3], [1, 3]]).unwrap();
    let with_tip = |tip| [[0.0, 0.0], [80.0, 0.0], [40.0, 80.0], tip];
    assert_eq!(on_outer_face(&kite, &with_tip([40.0, 10.0])), 3);
    assert_eq!(clearance(&kite, &with_tip([40.0, 10.0])), 10.0);
    assert_eq!(crossings(&kite, &with_tip([90.0, 40.0])), 1);
}

#[test]
fn examples_have_fat_triangles_and_fit_the_panel() {
    for example in Drawn::examples().filter(|example| example.structure.is_outerplanar()) {
        let (graph, at) = (&example.graph, &example.positions);
        assert_outerplanar(graph, at);
        assert!(least_angle(graph, at) > 40.0, "{}", example.id);
        assert!(clearance(graph, at) > 0.75 * EDGE_LENGTH, "{}", example.id);
        assert!(extent(at) < 7.0, "{}", example.id);
    }
}

#[test]
fn large_awkward_graphs_are_right_and_compact() {
    let n = 400;
    let winding = [
        graph_of(n, |v| vec![v - 1]),
        graph_of(n, |v| vec![(v - 1) / 2]),
        graph_of(n, |v| vec![v.saturating_sub(2), v - 1]),
        graph_of(n, |v| vec![(v.max(2) - 2) / 6 * 6, v - 1]),
        random_graph(Family::Cactus, n, 1),
        random_graph(Family::CactusMcFree, n, 1),
        random_graph(Family::Maximal, n, 1),
    ];
    // These need a rim of length n.
    let round = [graph_of(n, |_| vec![0]), graph_of(n, |v| vec![0, v - 1])];
    for (graphs, most) in [(&winding[..], 50.0), (&round[..], 130.0)] {
        for graph in graphs {
            let at = draw(graph);
            assert_outerplanar(graph, &at);
            assert!(extent(&at) < most, "{}", extent(&at));
        }
    }
}

#[test]
fn series_parallel_graphs_are_right_and_compact() {
    for (order, seeds, most) in [
        (12, 30, 7.0),
        (40, 10, 14.0),
        (400, 1, 60.0),
        (2000, 1, 1000.0),
    ] {
        for seed in 0..seeds {
            let graph = random_graph(Family::SeriesParallel, order, seed);
            let at = draw(&graph);
            assert_planar(&graph, &at);
            assert!(extent(&at) < most, "{} for {order}", extent(&at));
        }
    }
    let two_hubs = Named::Bipartite(2, 300).graph();
    assert_planar(&two_hubs, &draw(&two_hubs));
}

#[test]
fn a_named_graph_has_its_usual_drawing_whatever_its_numbering_and_its_last_drawing() {
    use Named::*;
    for (name, usual_crossings) in [
        (Complete(4), 0),
        (Bipartite(2, 5), 0),
        (Bipartite(3, 3), 9),
        (Wheel(8), 0),
        (Grid(3, 7), 0),
        (Prism, 0),
        (Octahedron, 0),
        (Cube, 0),
        (Icosahedron, 0),
        (Dodecahedron, 0),
        (Frucht, 0),
        (Petersen, 5),
        (Heawood, 14),
    ] {
        let graph = name.graph();
        let usual = draw(&graph);
        let mut order: Vec<usize> = graph.vertices().collect();
        order.sort_by_key(|v| v * 37 % 23);
        let other = induced(&graph, &order);
        let line: Vec<At> = graph
            .vertices()
            .map(|v| [v as f64 - (order.len() - 1) as f64 / 2.0; 2])
            .collect();
        let at = tidy(&other, &Structure::new(&other), Some(&line));
        assert_eq!(crossings(&other, &at), usual_crossings, "{name:?}");
        assert!(
            usual
                .iter()
                .all(|&a| at.iter().any(|&b| distance(a, b) < 0.5)),
            "{name:?}"
        );
    }
}

#[test]
fn the_rows_of_a_named_graph_read_from_left_to_right() {
    for (name, row) in [(Named::Bipartite(2, 5), 2..7), (Named::Grid(4, 4), 4..8)] {
        let at = draw(&name.graph());
        let follows = |pair: &[At]| pair[0][0] < pair[1][0] && pair[0][1] == pair[1][1];
        assert!(at[row].windows(2).all(follows), "{name:?}");
    }
}

#[test]
fn no_vertex_of_the_gallery_is_on_an_edge() {
    let members = SERIES.iter().flat_map(|series| {
        (series.range[0]..=series.range[2]).map(|value| series.member(value, 1))
    });
    for exhibit in members.chain(named_graphs()).chain(obstructions()) {
        let at = draw(&exhibit.graph);
        assert!(
            clearance(&exhibit.graph, &at) >= RADIUS,
            "{}",
            exhibit.title
        );
        assert!(separation(&at) >= EDGE_LENGTH / 2.0, "{}", exhibit.title);
    }
}

#[test]
fn no_vertex_of_a_complete_bipartite_graph_is_on_an_edge() {
    for (a, b) in (2..=20).flat_map(|a| (a.max(3)..=40 - a).map(move |b| (a, b))) {
        let graph = Named::Bipartite(a, b).graph();
        assert!(clearance(&graph, &draw(&graph)) >= RADIUS, "{a}, {b}");
    }
}

#[test]
fn cycles_are_round() {
    for n in [3, 4, 7, 30, 200] {
        let at = draw(&graph_of(n, |v| {
            if v + 1 == n {
                vec![0, v - 1]
            } else {
                vec![v - 1]
            }
        }));
        let radius = EDGE_LENGTH / 2.0 / (TAU / 2.0 / n as f64).sin();
        assert!(
            at.iter()
                .all(|&p| (distance(p, [0.0, 0.0]) / radius - 1.0).abs() < 0.02),
            "{n}"
        );
    }
}

#[test]
fn a_sun_has_its_ears_outside() {
    for n in [4, 5, 12] {
        let graph = sun(n);
        let at = draw(&graph);
        let radii: Vec<f64> = at.iter().map(|&p| distance(p, [0.0, 0.0])).collect();
        for (v, radius) in radii.iter().enumerate() {
            assert!((radius - radii[v / n * n]).abs() < 0.5);
        }
        assert!(radii[n] > radii[0] + EDGE_LENGTH / 2.0);
        assert_eq!(crossings(&graph, &at), n * (n - 1) * (n - 2) * (n - 3) / 24);
    }
}

#[test]
fn components_are_packed_into_a_square() {
    let triangles = graph_of(90, |v| {
        if v < 75 {
            (v / 3 * 3..v).collect()
        } else {
            vec![]
        }
    });
    let at = draw(&triangles);
    assert_eq!(crossings(&triangles, &at), 0);
    assert!(clearance(&triangles, &at) > 0.8 * EDGE_LENGTH && extent(&at) < 14.0);
    assert!(draw(&Graph::new(0, &[]).unwrap()).is_empty());
}

#[test]
fn a_tidy_drawing_that_is_turned_mirrored_and_moved_stays_put() {
    for example in Drawn::examples() {
        let moved = |&[x, y]: &At| [0.6 * x + 0.8 * y + 500.0, 0.8 * x - 0.6 * y - 70.0];
        let near: Vec<At> = example.positions.iter().map(moved).collect();
        let again = tidy(&example.graph, &example.structure, Some(&near));
        assert!(
            near.iter().zip(again).all(|(&a, b)| distance(a, b) < 0.5),
            "{}",
            example.id
        );
        let useless = vec![[f64::NAN; 2]; near.len()];
        assert_eq!(
            tidy(&example.graph, &example.structure, Some(&useless)),
            example.positions
        );
    }
}
