//! A search that goes wrong says so, and claims nothing.

use super::{Answer, Decider, Limit, Question, solve_by, subgraph};
use crate::{Algorithm, Error, Graph, analyse, construct, edits::induced};

#[test]
fn paths_that_the_verifier_rejects_are_reported_as_our_bug() {
    let all_on_one_edge: Decider =
        |_, vertices, _, _| Ok(Answer::Yes(vec![vec![[0, 0], [1, 0]]; vertices.len()]));
    let slanted: Decider =
        |_, vertices, _, _| Ok(Answer::Yes(vec![vec![[0, 0], [1, 1]]; vertices.len()]));
    let two_bends: Decider = |graph, vertices, _, _| {
        let paths = construct(&induced(graph, vertices), Algorithm::OuterplanarB2m);
        Ok(Answer::Yes(paths.unwrap()))
    };
    let house = Graph::new(5, &[[0, 1], [1, 2], [2, 3], [3, 4], [4, 0], [0, 2]]).unwrap();
    for (decider, cause) in [
        (all_on_one_edge, "are not adjacent"),
        (slanted, "slanted"),
        (two_bends, "bends too often"),
    ] {
        let solution = solve_by(decider, &house, &mut |_| true);
        let bug = solution.bug.expect(cause);
        assert!(matches!(bug, Error::Bug(_)));
        let message = bug.to_string();
        assert!(
            message.contains("a bug in EPG Lab") && message.contains(cause),
            "{message}"
        );
        assert_eq!(solution.limit, Some(Limit::Bug));
        assert_eq!(solution.bends, analyse(&house).bends);
    }
}

#[test]
fn rejected_paths_with_two_bends_leave_the_constructed_ones() {
    let staircases: Decider = |graph, vertices, question, watch| match question {
        Question::TwoMonotonicBends => {
            let paths = construct(&induced(graph, vertices), Algorithm::Staircases);
            Ok(Answer::Yes(paths.unwrap()))
        }
        _ => subgraph::decide(graph, vertices, question, watch),
    };
    let edges = Vec::from_iter((0..16).map(|i| [i / 4, 4 + i % 4]));
    let graph = Graph::new(8, &edges).unwrap();
    let solution = solve_by(staircases, &graph, &mut |_| true);
    assert!(
        solution
            .bug
            .unwrap()
            .to_string()
            .contains("bends too often")
    );
    assert_eq!(solution.limit, Some(Limit::Bug));
    assert_eq!(solution.monotonic_bends.lower, 2);
    assert_eq!(
        solution.monotonic_bends.paths,
        analyse(&graph).monotonic_bends.paths
    );
}
