//! The words and pictures behind "Why?".

use epg::internal::structure::Structure;
use epg::{Graph, analyse, solve};
use epg_teach::{Claim, Explanation, explain};

use crate::definitions::{contains, cycle, spanned};
use crate::shapes::{complete_bipartite, tailed_fan};
use crate::support::{LARGE, SMALL, truths};
use crate::told::example;

fn explained(graph: &Graph, search: bool) -> Vec<Explanation> {
    let mut analysis = analyse(graph);
    if search {
        let solution = solve(graph, &mut |_| true);
        (analysis.bends, analysis.monotonic_bends) = (solution.bends, solution.monotonic_bends);
    }
    explain(graph, &Structure::new(graph), &analysis)
}

fn about(claim: Claim, graph: &Graph, search: bool) -> Explanation {
    explained(graph, search)
        .into_iter()
        .find(|explanation| explanation.claim == claim)
        .unwrap()
}

#[test]
fn every_explanation_points_at_the_graph_and_every_no_has_a_clear_picture() {
    for (truth, row) in truths(&[SMALL, LARGE]).iter().zip(0..) {
        let graph = &truth.graph;
        let explanations = explained(graph, row % 10 == 0);
        assert_eq!(explanations.len(), 4 + usize::from(truth.is("outerplanar")));
        for Explanation {
            claim,
            sentences,
            highlight,
            pattern,
            ..
        } in explanations
        {
            let no = match claim {
                Claim::Outerplanar => !truth.is("outerplanar"),
                Claim::Maximal => !truth.is("maximal"),
                Claim::Cactus => !truth.is("cactus"),
                Claim::Bends | Claim::MonotonicBends => truth.bends > 0,
            };
            assert_eq!(pattern.is_some(), no, "{claim:?} of {}", truth.graph6);
            assert!(
                sentences.ends_with('.') && sentences.len() < 520,
                "{sentences}"
            );
            for named in sentences
                .split('{')
                .filter_map(|piece| piece.strip_prefix(['v', 'p'])?.split_once('}'))
            {
                assert!(
                    highlight.vertices.contains(&named.0.parse().unwrap()),
                    "{sentences}"
                );
            }
            assert!(highlight.edges.len() <= 3);
            assert!(
                highlight
                    .edges
                    .iter()
                    .flatten()
                    .all(|&[u, v]| graph.has_edge(u, v))
            );
            assert!(
                highlight
                    .proposed
                    .iter()
                    .all(|&[u, v]| !graph.has_edge(u, v))
            );
            assert!(
                highlight
                    .strong
                    .iter()
                    .all(|v| highlight.vertices.contains(v))
            );
            let Some((name, picture)) = pattern else {
                continue;
            };
            let shown = Graph::new(picture.positions.len(), &picture.edges).unwrap();
            for (v, a) in picture.positions.iter().enumerate() {
                for (u, b) in picture.positions[..v].iter().enumerate() {
                    let distance = (a[0] - b[0]).hypot(a[1] - b[1]);
                    let fits = distance > 0.35 && (distance < 2.5 || !shown.has_edge(u, v));
                    assert!(fits, "{name} for {}: {distance}", truth.graph6);
                }
            }
        }
    }
}

#[test]
fn the_picture_is_the_pattern_that_is_lit() {
    for id in ["s3", "s5", "m1", "m1-0", "m1-2", "m2", "m3", "cactus"] {
        let graph = example(id);
        let Explanation {
            highlight, pattern, ..
        } = about(Claim::Bends, &graph, false);
        // The ears of an M are lit too, as the second group, but are not in the reduced graph.
        let lit = if id.starts_with("m1") {
            highlight.edges[0].clone()
        } else {
            highlight.edges.concat()
        };
        let picture = pattern.unwrap().1.edges;
        assert!(
            picture.len() == lit.len() && contains(&spanned(&lit), &picture),
            "{id}"
        );
    }
}

#[test]
fn an_m_is_explained_by_counting() {
    let explanation = about(Claim::Bends, &example("m1-2"), false);
    assert_eq!(explanation.headline, "{*b} = 2");
    assert_eq!(explanation.pattern.unwrap().0, "M{_1}{^2}");
    assert!(explanation.sentences.contains("12 bends for only 11 paths"));
    assert_eq!(explanation.source.unwrap(), "Theorem 4.23; Theorem 2.4");
}

#[test]
fn open_bounds_say_so_until_the_search_closes_them() {
    let house = spanned(&[cycle(5), vec![[0, 2]]].concat());
    for (graph, search, headline, source) in [
        (
            &house,
            false,
            "{*b} is 1 or 2",
            "Lekkerkerker and Boland; Theorem 2.4",
        ),
        (
            &house,
            true,
            "{*b} = 1",
            "Lekkerkerker and Boland; exact search",
        ),
        (
            &tailed_fan(4),
            true,
            "{*b} = 1",
            "Lekkerkerker and Boland; exact search",
        ),
        (
            &complete_bipartite(3, 3),
            false,
            "{*b} is 1 to 4",
            "Lekkerkerker and Boland; our own construction, not from the paper and not peer reviewed",
        ),
        (
            &complete_bipartite(3, 3),
            true,
            "{*b} = 2",
            "our exact search, not from the paper",
        ),
    ] {
        let explanation = about(Claim::Bends, graph, search);
        assert_eq!(
            (&explanation.headline[..], explanation.source.as_deref()),
            (headline, Some(source))
        );
        assert_eq!(explanation.sentences.contains("stays open"), !search);
    }
}

#[test]
fn the_empty_graph_is_explained() {
    let explanations = explained(&Graph::new(0, &[]).unwrap(), true);
    assert_eq!(explanations[3].headline, "{*b} = 0");
}
