//! Graphs of a million vertices, on a stack that no recursion over them would fit.

use epg::{Algorithm, Edge, Graph, construct};

const ORDER: usize = 1_000_000;

fn runs_on_a_small_stack(more_edges: impl Iterator<Item = Edge>, algorithms: &'static [Algorithm]) {
    let edges: Vec<Edge> = (1..ORDER).map(|v| [v - 1, v]).chain(more_edges).collect();
    let run = move || {
        let graph = Graph::new(ORDER, &edges).unwrap();
        for &algorithm in algorithms {
            let paths = construct(&graph, algorithm).unwrap();
            assert!(epg::verify(&graph, &paths).unwrap().valid, "{algorithm}");
        }
    };
    let thread = std::thread::Builder::new().stack_size(128 << 10).spawn(run);
    thread.unwrap().join().unwrap();
}

#[test]
fn a_path() {
    runs_on_a_small_stack([].into_iter(), &[Algorithm::CactusB0, Algorithm::CactusB1m]);
}

#[test]
fn a_cycle() {
    let algorithms = &[Algorithm::OuterplanarB2m, Algorithm::CactusB1m];
    runs_on_a_small_stack([[0, ORDER - 1]].into_iter(), algorithms);
}

#[test]
fn a_fan() {
    let algorithms = &[
        Algorithm::OuterplanarB2m,
        Algorithm::MaximalB0,
        Algorithm::MaximalB1,
    ];
    runs_on_a_small_stack((2..ORDER).map(|v| [0, v]), algorithms);
}
