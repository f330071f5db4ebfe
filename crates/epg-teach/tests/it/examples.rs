//! The examples show what they claim.

use std::collections::BTreeSet;

use epg::internal::structure::{Structure, induced};
use epg::{Algorithm, Graph, analyse};
use epg_teach::examples;

use crate::told::{example, story};

/// The pseudocode lines that the steps of an example light.
fn lines_used(id: &str, algorithm: Algorithm) -> BTreeSet<String> {
    let trace = story(&example(id), algorithm).unwrap();
    let lit = trace
        .steps
        .iter()
        .map(|step| trace.pseudocode()[step.line].1);
    lit.map(String::from).collect()
}

#[test]
fn examples_use_every_case_of_their_algorithms() {
    for (id, algorithm, cases) in [
        (
            "five-cases",
            Algorithm::OuterplanarB2m,
            &["(a)", "(b)", "(c)", "(d)", "(e)"][..],
        ),
        (
            "cactus",
            Algorithm::CactusB1m,
            &["(a)", "(b)", "(c)", "(d)"],
        ),
        (
            "three-phases",
            Algorithm::MaximalB1,
            &["1.", "2.", "3.", "2 neighbours", "1 neighbour"],
        ),
        (
            "mc-free",
            Algorithm::CactusB0,
            &[
                "set aside a tip",
                "set aside every leaf",
                "draw it to",
                "draw it on",
                "draw it where",
            ],
        ),
    ] {
        let lines = lines_used(id, algorithm);
        for case in cases {
            assert!(
                lines.iter().any(|line| line.starts_with(case)),
                "{id} lacks {case}"
            );
        }
    }
    let lines = lines_used("three-phases", Algorithm::MaximalB1);
    assert_eq!(
        lines
            .iter()
            .filter(|line| line.starts_with("3 neighbours"))
            .count(),
        2
    );
}

fn block_sizes(graph: &Graph) -> Vec<[usize; 2]> {
    let structure = Structure::new(graph);
    let sizes = structure
        .blocks()
        .map(|block| [block.len(), induced(graph, block).size()]);
    sizes.collect()
}

fn degrees(graph: &Graph) -> Vec<usize> {
    graph.vertices().map(|v| graph.degree(v)).collect()
}

#[test]
fn examples_have_their_shapes() {
    // The vertices and edges of each block of the reduced graph, which is a chain of them.
    for (id, blocks) in [
        ("m1", &[[5, 7]][..]),
        ("m1-0", &[[4, 5], [4, 5]]),
        ("m1-2", &[[4, 5], [3, 3], [3, 3], [4, 5]]),
    ] {
        let graph = example(id);
        let analysis = analyse(&graph);
        let reduced = Graph::new(graph.order(), &analysis.reduced.unwrap().edges).unwrap();
        assert!(analysis.maximal);
        assert_eq!(block_sizes(&reduced), blocks);
        let structure = Structure::new(&reduced);
        let chain: Vec<_> = structure.blocks().collect();
        for (i, j) in (0..chain.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
            assert_eq!(chain[i].iter().any(|v| chain[j].contains(v)), i + 1 == j);
        }
    }
    assert_eq!(analyse(&example("s3")).sun, Some(3));
    assert_eq!(analyse(&example("s5")).sun, Some(5));
    assert_eq!(degrees(&example("m2")), [3, 2, 2, 2, 1, 1, 1]);
    assert_eq!(degrees(&example("m3")), [3, 3, 3, 1, 1, 1]);
    assert_eq!(
        block_sizes(&example("cactus")),
        [[6, 6], [4, 4], [2, 1], [3, 3]]
    );
}

#[test]
fn each_example_runs_its_algorithm_and_only_the_m_graphs_fail() {
    for listed in examples() {
        let graph = example(listed.id);
        let trace = story(&graph, listed.algorithm).unwrap();
        assert_eq!(
            trace.paths.is_none(),
            listed.id.starts_with("m1"),
            "{}",
            listed.id
        );
        assert!(
            listed
                .positions
                .is_none_or(|positions| positions.len() == graph.order())
        );
    }
}
