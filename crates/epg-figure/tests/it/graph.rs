//! The picture of the graph: layers, steps, evidence and faults.

use epg::{Algorithm, analyse, verify};
use epg_figure::{
    GraphView, Ink, Item, Layers, Picture, Role, State, Subject, graph_picture, pattern_picture,
    thumbnail_picture,
};
use epg_teach::{Story, explain};

use crate::support::{Drawn, assert_texts_apart, assert_well_formed, with_role};

fn counts<const N: usize>(picture: &Picture, roles: [Role; N]) -> [usize; N] {
    assert_well_formed(picture);
    roles.map(|role| with_role(picture, role).len())
}

#[test]
fn each_layer_shows_on_the_graph_and_alone() {
    let sun = Drawn::example("s3");
    let roles = [
        Role::Vertex,
        Role::Edge,
        Role::DualVertex,
        Role::DualEdge,
        Role::ReducedEdge,
        Role::Nice,
    ];
    let cases = [
        ([true, false, false, false], [6, 9, 0, 0, 0, 0]),
        ([true, true, true, true], [6, 9, 4, 3, 3, 6]),
        ([false, true, false, false], [0, 0, 4, 3, 0, 0]),
        ([false, false, true, false], [3, 0, 0, 0, 3, 0]),
        ([false, false, false, true], [6, 0, 0, 0, 0, 6]),
    ];
    for ([graph, almost_dual, reduced, nice_labelling], expected) in cases {
        let layers = Layers {
            graph,
            almost_dual,
            reduced,
            nice_labelling,
        };
        assert_eq!(
            counts(
                &graph_picture(&GraphView {
                    layers,
                    ..sun.view()
                }),
                roles
            ),
            expected
        );
    }
}

#[test]
fn long_labels_and_the_nice_labelling_stay_apart() {
    for mut example in Drawn::examples() {
        let layers = Layers {
            nice_labelling: true,
            ..Layers::default()
        };
        assert_texts_apart(
            &graph_picture(&GraphView {
                layers,
                ..example.view()
            }),
            example.id,
        );
        example
            .labels
            .iter_mut()
            .for_each(|label| label.insert_str(0, "Room "));
        assert_texts_apart(&graph_picture(&example.view()), example.id);
    }
}

#[test]
fn a_step_shows_what_is_drawn_and_assigned() {
    for example in Drawn::examples() {
        let still = graph_picture(&example.view());
        for trace in Algorithm::ALL
            .iter()
            .filter_map(|&algorithm| Story::new(&example.graph, &example.structure, algorithm).ok())
        {
            for frame in (0..=trace.steps.len()).map(|done| trace.frame(done)) {
                let picture = graph_picture(&GraphView {
                    frame: Some(&frame),
                    ..example.view()
                });
                assert_eq!(picture.bounds, still.bounds);
                let [levels, ties, rings, reduced] = counts(
                    &picture,
                    [
                        Role::LevelText,
                        Role::Assignment,
                        Role::Ring,
                        Role::ReducedEdge,
                    ],
                );
                assert_eq!(
                    [levels, ties],
                    match frame.on_reduced {
                        true => [frame.assigned.len(), 2 * frame.assigned.len()],
                        false => [
                            0,
                            2 * frame
                                .assigned
                                .iter()
                                .filter(|one| Some(one.face) == frame.focus_face)
                                .count()
                        ],
                    }
                );
                assert_eq!(
                    rings,
                    frame
                        .states
                        .iter()
                        .flatten()
                        .filter(|&&state| state != State::Grey)
                        .count()
                );
                if frame.on_reduced {
                    assert_eq!(reduced, example.structure.reduced().unwrap().edges.len());
                } else {
                    let loud = with_role(&picture, Role::Vertex)
                        .into_iter()
                        .map(|disc| still.items.contains(disc));
                    let hollow = with_role(&picture, Role::Vertex)
                        .into_iter()
                        .map(|disc| disc.style.dash.is_some());
                    // While a graph is being directed, only what has been removed is hollow.
                    let is_prelude =
                        !frame.arrows.is_empty() && frame.paths.iter().all(Vec::is_empty);
                    let absent = example.graph.vertices().map(|v| match is_prelude {
                        true => frame.states[v].is_some(),
                        false => frame.paths[v].is_empty(),
                    });
                    assert!(hollow.eq(absent.clone()));
                    assert!(loud.eq(absent.map(|absent| !absent)));
                }
            }
        }
    }
}

#[test]
fn evidence_is_lit_and_the_rest_fades() {
    for example in Drawn::examples() {
        let thumbnail = thumbnail_picture(&example.graph, &example.positions);
        assert_eq!(counts(&thumbnail, [Role::Vertex]), [example.graph.order()]);
        for explanation in explain(&example.graph, &example.structure, &analyse(&example.graph)) {
            let highlight = &explanation.highlight;
            let picture = graph_picture(&GraphView {
                highlight: Some(highlight),
                ..example.view()
            });
            let marked: usize = counts(
                &picture,
                [Role::FirstGroup, Role::SecondGroup, Role::ThirdGroup],
            )
            .iter()
            .sum();
            assert_eq!(marked, highlight.edges.concat().len());
            for (v, disc) in with_role(&picture, Role::Vertex).into_iter().enumerate() {
                let lit = highlight.vertices.is_empty() || highlight.vertices.contains(&v);
                assert_eq!(matches!(disc.style.fill, Some(Ink::Hue(_))), lit);
            }
            if let Some((_, pattern)) = &explanation.pattern {
                let shown = counts(&pattern_picture(pattern), [Role::Vertex, Role::Ring]);
                assert_eq!(shown, [pattern.positions.len(), pattern.strong.len()]);
            }
        }
    }
}

#[test]
fn a_missing_edge_is_solid_and_an_unwanted_one_dashed() {
    let drawn = Drawn::new("edge and vertex", epg::Graph::new(3, &[[0, 1]]).unwrap());
    let paths = [
        vec![[0, 0], [1, 0]],
        vec![[1, 0], [2, 0]],
        vec![[1, 0], [3, 0]],
    ];
    let faults = verify(&drawn.graph, &paths).unwrap();
    let picture = graph_picture(&GraphView {
        faults: Some(&faults),
        ..drawn.view()
    });
    let describe = |item: &Item| (item.subject.unwrap(), item.style.dash.is_some());
    let marks: Vec<_> = with_role(&picture, Role::FaultEdge)
        .into_iter()
        .map(describe)
        .collect();
    assert_eq!(
        marks,
        [
            (Subject::Edge { ends: [0, 1] }, false),
            (Subject::Edge { ends: [1, 2] }, true)
        ]
    );
}
