//! The two constructions that are not from the paper, and the upper bound that every graph has.

use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Edge, Graph, Source, analyse, construct, verify};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::definitions::{cycle, spanned};
use crate::shapes::{any_graph, complete_bipartite, simple};
use crate::support::*;

/// Every graph on this many vertices, under the labellings whose degrees ascend.
fn all_graphs(order: usize) -> impl Iterator<Item = Graph> {
    let pairs: Vec<Edge> = (0..order)
        .flat_map(|v| (0..v).map(move |u| [u, v]))
        .collect();
    (0..1u32 << pairs.len()).filter_map(move |chosen| {
        let edges = || {
            pairs
                .iter()
                .zip(0..)
                .filter(|(_, bit)| chosen >> bit & 1 == 1)
        };
        let mut degrees = [0; 8];
        edges()
            .flat_map(|(&pair, _)| pair)
            .for_each(|v| degrees[v] += 1);
        (degrees[..order].is_sorted()).then(|| simple(order, edges().map(|(&pair, _)| pair)))
    })
}

/// By the definition: some order of removal never meets a vertex with three neighbours.
fn has_treewidth_two(graph: &Graph) -> bool {
    let order = graph.order();
    // The vertices outside `gone` that `v` reaches through it are its neighbours at removal.
    let degree = |gone: usize, v: usize| {
        let (mut reached, mut stack) = (1 << v, vec![v]);
        while let Some(u) = stack.pop() {
            for &w in graph.neighbours(u) {
                if reached >> w & 1 == 0 && gone >> w & 1 == 1 {
                    stack.push(w);
                }
                reached |= 1usize << w;
            }
        }
        (reached & !gone).count_ones() - 1
    };
    let mut removable = vec![true; 1 << order];
    for set in 1..1usize << order {
        let last = |&v: &usize| {
            set >> v & 1 == 1 && removable[set ^ 1 << v] && degree(set ^ 1 << v, v) <= 2
        };
        removable[set] = (0..order).any(|v| last(&v));
    }
    removable[(1 << order) - 1]
}

/// The least greatest out-degree: the most edges for each vertex, rounded up, in any subgraph.
fn least_out_degree(graph: &Graph) -> usize {
    let density = |set: usize| {
        let inside = graph
            .edges()
            .filter(|edge| edge.iter().all(|v| set >> v & 1 == 1));
        inside.count().div_ceil(set.count_ones() as usize)
    };
    (1..1 << graph.order()).map(density).max().unwrap_or(0)
}

#[track_caller]
fn assert_drawn(graph: &Graph, algorithm: Algorithm, bends: usize) {
    assert_represents(graph, &construct(graph, algorithm).unwrap(), bends, true);
}

/// Each new vertex is joined to a clique of `k`, and then the edges that are not `kept` go.
fn k_tree(k: usize, choices: &[(Index, u8)], kept: u8) -> Graph {
    let mut cliques: Vec<Vec<usize>> = vec![(0..k).collect()];
    let mut edges: Vec<Edge> = (0..k).flat_map(|v| (0..v).map(move |u| [u, v])).collect();
    for ((choice, luck), v) in choices.iter().zip(k..) {
        let clique = choice.get(&cliques).clone();
        let stays = |&(_, i): &(&usize, usize)| luck >> (2 * i) & 3 < kept;
        edges.extend(clique.iter().zip(0..).filter(stays).map(|(&u, _)| [u, v]));
        cliques.extend((0..k).map(|i| [&clique[..i], &clique[i + 1..], &[v]].concat()));
    }
    simple(k + choices.len(), edges)
}

/// A square grid with a diagonal in each cell and its border closed up: planar, of least degree 4 inside.
fn triangulated_grid(side: usize) -> Graph {
    let at = |x: usize, y: usize| y * side + x;
    let cells = (0..side - 1).flat_map(|y| (0..side).map(move |x| (x, y)));
    let edges = cells.flat_map(|(x, y)| {
        let next = (x + 1) % side;
        [
            [at(x, y), at(next, y)],
            [at(x, y), at(x, y + 1)],
            [at(x, y), at(next, y + 1)],
            [at(x, y + 1), at(next, y + 1)],
        ]
    });
    simple(side * side, edges)
}

#[test]
fn both_are_right_on_all_small_graphs() {
    let mut narrow = 0;
    for (graph, seed) in (0..=7).flat_map(all_graphs).zip(0..) {
        let graph = shuffled(&graph, seed);
        let applies = analyse(&graph)
            .algorithms
            .contains(&Algorithm::Treewidth2B2m);
        assert_eq!(applies, has_treewidth_two(&graph), "{graph:?}");
        if applies {
            assert_drawn(&graph, Algorithm::Treewidth2B2m, 2);
            narrow += 1;
        } else {
            assert!(construct(&graph, Algorithm::Treewidth2B2m).is_err());
        }
        assert_drawn(&graph, Algorithm::Staircases, 2 * least_out_degree(&graph));
    }
    assert!(narrow > 5_000, "{narrow}");
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn treewidth_two_needs_two_bends(
        choices in prop::collection::vec(any::<(Index, u8)>(), 0..400),
        kept in 1..=4u8,
        seed: u64,
    ) {
        assert_drawn(&shuffled(&k_tree(2, &choices, kept), seed), Algorithm::Treewidth2B2m, 2);
    }

    #[test]
    fn a_k_tree_needs_2k_bends(
        k in 1..=4usize,
        choices in prop::collection::vec(any::<(Index, u8)>(), 0..200),
        kept in 1..=4u8,
        seed: u64,
    ) {
        assert_drawn(&shuffled(&k_tree(k, &choices, kept), seed), Algorithm::Staircases, 2 * k);
    }

    #[test]
    fn the_orientation_is_the_best_there_is(graph in any_graph(11)) {
        assert_drawn(&graph, Algorithm::Staircases, 2 * least_out_degree(&graph));
    }

    #[test]
    fn every_graph_has_upper_bounds_with_their_paths(parts in prop::collection::vec(any_graph(14), 1..4)) {
        let graph = disjoint_union(&parts);
        let analysis = analyse(&graph);
        for (bound, monotonic) in [(analysis.bends, false), (analysis.monotonic_bends, true)] {
            prop_assert!(bound.lower <= bound.upper.unwrap());
            assert_represents(&graph, &bound.paths.unwrap(), bound.upper.unwrap(), monotonic);
        }
    }
}

#[test]
fn large_graphs_are_drawn_too() {
    assert_drawn(&complete_bipartite(2, 20_000), Algorithm::Treewidth2B2m, 2);
    assert_drawn(
        &shuffled(&random_graph(Family::Outerplanar, 50_000, 1), 1),
        Algorithm::Treewidth2B2m,
        2,
    );
    assert_drawn(
        &shuffled(&triangulated_grid(100), 1),
        Algorithm::Staircases,
        6,
    );
}

#[test]
fn a_path_that_nobody_visits_has_no_row_of_its_own() {
    // Each of the many has three edges out, and so would bend six times.
    let graph = complete_bipartite(3, 40);
    let paths = construct(&graph, Algorithm::Staircases).unwrap();
    let bends = verify(&graph, &paths).unwrap().bends;
    assert!(
        bends.iter().filter(|&&bends| bends == 4).count() > 30,
        "{bends:?}"
    );
}

#[test]
fn an_answer_that_the_papers_algorithms_give_stays_theirs() {
    // K₁,₁,₃ is an interval graph of treewidth 2 that is not outerplanar.
    let book = simple(5, (2..5).flat_map(|v| [[0, v], [1, v]]).chain([[0, 1]]));
    let house = spanned(&[cycle(5), vec![[0, 2]]].concat());
    let analysis = analyse(&disjoint_union(&[book, house.clone()]));
    let algorithms = vec![Algorithm::IntervalB0, Algorithm::OuterplanarB2m];
    assert_eq!(
        analysis.bends.upper_source,
        Some(Source::Construction { algorithms })
    );
    assert_eq!(analyse(&house).algorithms[0], Algorithm::OuterplanarB2m);
}
