//! Predict the step: what is accepted is held to the algorithms' rules, stated here afresh.

use std::collections::BTreeSet;
use std::fmt::Write;

use epg::internal::editing::verify_partial;
use epg::internal::random::{Family, random_graph};
use epg::{Algorithm, Graph, Path, Vertex, analyse, construct, verify};
use epg_teach::{MOST_PREDICTED, MarkKind, Marks, Model, Predictions, Question, Reply, Ruling};
use proptest::prelude::*;

use crate::support::{graphs, runs, seeded};
use crate::told::{example, lettered, story};
use crate::wording::{check, shown};

fn model_of(graph: &Graph) -> Model {
    let labels = graph.vertices().map(|v| v.to_string()).collect();
    Model::new(graph.clone(), labels, &[], None)
}

fn faces(model: &Model) -> impl Iterator<Item = usize> {
    (0..).take_while(|&face| !model.face(face).is_empty())
}

/// Every reply that a question offers, but for paths and for sets of any size.
fn replies(model: &Model, question: &Question) -> Vec<Reply> {
    let vertices = || model.graph.vertices();
    let marks: Vec<Marks> = match (question.marking, question.count) {
        (Some(MarkKind::Faces), _) => faces(model).map(|face| Marks::of_faces([face])).collect(),
        (_, Some(1)) => vertices().map(|v| Marks::of_vertices([v])).collect(),
        (_, Some(_)) => model.graph.edges().map(Marks::of_vertices).collect(),
        (_, None) => Vec::new(),
    };
    let choices = (0..question.options.len()).map(Reply::Choice);
    marks.into_iter().map(Reply::Marks).chain(choices).collect()
}

/// A question, the paths before its step, and the ruling on each reply.
struct Asked {
    step: usize,
    prompt: String,
    question: Question,
    paths: Vec<Path>,
    rulings: Vec<(Reply, Ruling)>,
}

impl Asked {
    fn accepted(&self) -> impl Iterator<Item = &Marks> {
        self.rulings
            .iter()
            .filter_map(|(reply, ruling)| match reply {
                Reply::Marks(marks) if ruling.right => Some(marks),
                _ => None,
            })
    }

    fn accepted_faces(&self) -> BTreeSet<usize> {
        self.accepted().map(|marks| marks.faces[0]).collect()
    }
}

fn asked(model: &Model, algorithm: Algorithm) -> Vec<Asked> {
    let predictions = Predictions::new(model, algorithm).unwrap();
    let story = story(&model.graph, algorithm).unwrap();
    let stops = predictions.stops().into_iter().enumerate();
    let all = stops.map(|(index, stop)| {
        let ours = predictions.judge(index, &stop.question.solution).unwrap();
        assert!(
            ours.right && !shown(&ours.text).contains("This run"),
            "{}",
            shown(&ours.text)
        );
        let judged = |reply| {
            let ruling = predictions.judge(index, &reply).unwrap();
            (reply, ruling)
        };
        Asked {
            step: stop.step,
            prompt: shown(&stop.question.prompt),
            paths: story.frame(stop.step).paths,
            rulings: replies(model, &stop.question)
                .into_iter()
                .map(judged)
                .collect(),
            question: stop.question,
        }
    });
    all.collect()
}

/// Whether the triangles can each be given two corners of their own, besides those that are taken.
fn can_serve(triangles: &[&[Vertex]], taken: &BTreeSet<Vertex>) -> bool {
    let Some((first, rest)) = triangles.split_first() else {
        return true;
    };
    (0..3).any(|spared| {
        let pair = BTreeSet::from([first[(spared + 1) % 3], first[(spared + 2) % 3]]);
        pair.is_disjoint(taken) && can_serve(rest, &(taken | &pair))
    })
}

fn has_fault(graph: &Graph, ruling: &Ruling) -> bool {
    ruling.paths.as_ref().is_some_and(|(paths, goal)| {
        let found = verify_partial(graph, paths).unwrap();
        !found.missing.is_empty() || !found.extra.is_empty() || found.max_bends > goal.max_bends
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_run_is_right_and_every_wrong_reply_is_shown((algorithm, graph) in runs(12)) {
        for asked in asked(&model_of(&graph), algorithm) {
            for (_, ruling) in asked.rulings.iter().filter(|(_, ruling)| !ruling.right) {
                let is_marked = [&ruling.bad, &ruling.good] != [&Marks::default(); 2];
                prop_assert!(is_marked || ruling.paths.is_some(), "{}", shown(&ruling.text));
                if let Some((paths, _)) = &ruling.paths {
                    prop_assert!(verify_partial(&graph, paths).is_ok(), "{paths:?}");
                }
            }
            if asked.question.marking.is_none() && asked.question.path.is_none() {
                prop_assert_eq!(asked.rulings.iter().filter(|(_, ruling)| ruling.right).count(), 1);
            }
        }
    }

    #[test]
    fn the_bending_pairs_accepted_are_those_that_leave_enough_for_the_rest(graph in graphs(Family::MaximalMFree, 22)) {
        let model = model_of(&graph);
        let story = story(&graph, Algorithm::MaximalB1).unwrap();
        for asked in asked(&model, Algorithm::MaximalB1).iter().filter(|one| one.question.count == Some(2)) {
            let (face, assigned) = (asked.question.about.faces[0], story.frame(asked.step).assigned);
            let taken: BTreeSet<_> = assigned.iter().flat_map(|one| one.vertices).collect();
            let waits = |&other: &usize| other != face && assigned.iter().all(|one| one.face != other);
            let centres = model.structure.sun_centres().into_iter();
            let rest: Vec<_> = centres.filter(waits).map(|other| model.face(other)).collect();
            let is_sound = |pair: &BTreeSet<Vertex>| {
                pair.iter().all(|v| model.face(face).contains(v))
                    && pair.is_disjoint(&taken)
                    && can_serve(&rest, &(&taken | pair))
            };
            let sound: BTreeSet<_> = graph.edges().map(BTreeSet::from).filter(is_sound).collect();
            let accepted = asked.accepted().map(|marks| marks.vertices.iter().copied().collect());
            prop_assert_eq!(accepted.collect::<BTreeSet<BTreeSet<_>>>(), sound);
        }
    }

    #[test]
    fn the_triangles_accepted_are_those_that_the_paper_allows(graph in graphs(Family::Maximal, 16)) {
        let model = model_of(&graph);
        let story = story(&graph, Algorithm::MaximalB1).unwrap();
        let centres = model.structure.sun_centres();
        let among = |face, some: &[Vertex]| model.face(face).iter().filter(|v| some.contains(v)).count();
        for asked in asked(&model, Algorithm::MaximalB1) {
            let drawn: Vec<_> = graph.vertices().filter(|&v| !asked.paths[v].is_empty()).collect();
            let allowed: BTreeSet<usize> = if asked.prompt.contains("bending paths next") {
                let assigned = story.frame(asked.step).assigned;
                let taken: Vec<_> = assigned.iter().flat_map(|one| one.vertices).collect();
                let urgency = |face| match centres.iter().any(|&other| among(face, model.face(other)) == 2) {
                    true => 2,
                    false => among(face, &taken).min(1),
                };
                let waiting = centres.iter().copied().filter(|&face| assigned.iter().all(|one| one.face != face));
                let most = waiting.clone().map(urgency).max();
                waiting.filter(|&face| Some(urgency(face)) == most).collect()
            } else if asked.prompt.contains("drawing start") {
                let has_tip = |face| model.face(face).iter().any(|&v| graph.degree(v) == 2);
                faces(&model).filter(|&face| has_tip(face) && among(face, &drawn) == 0).collect()
            } else if asked.prompt.contains("drawn next") {
                faces(&model).filter(|&face| among(face, &drawn) == 2).collect()
            } else {
                continue;
            };
            prop_assert_eq!(asked.accepted_faces(), allowed, "{}", asked.prompt);
        }
    }

    #[test]
    fn a_case_that_runs_on_too_little_or_joins_the_wrong_paths_has_a_fault(
        m_free in graphs(Family::MaximalMFree, 14),
        outerplanar in graphs(Family::Outerplanar, 14),
    ) {
        // Pairs of options: the one that applies, and the one that is chosen.
        let one_bend = [[0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
        let two_bends = [[1, 2], [2, 1], [2, 0], [3, 4], [4, 3], [4, 0]];
        for (graph, algorithm, faulty) in [
            (&m_free, Algorithm::MaximalB1, &one_bend[..]),
            (&outerplanar, Algorithm::OuterplanarB2m, &two_bends[..]),
        ] {
            for asked in asked(&model_of(graph), algorithm) {
                for (reply, ruling) in asked.rulings.iter().filter(|(_, ruling)| ruling.paths.is_some()) {
                    if let (Reply::Choice(ours), Reply::Choice(theirs)) = (&asked.question.solution, reply) {
                        let must = faulty.contains(&[*ours, *theirs]);
                        prop_assert!(!must || has_fault(graph, ruling), "{}", shown(&ruling.text));
                    }
                }
            }
        }
    }

    #[test]
    fn any_vertex_that_still_expects_neighbours_may_be_explored_in_a_cactus(graph in graphs(Family::Cactus, 14)) {
        for asked in asked(&model_of(&graph), Algorithm::CactusB1m).iter().filter(|one| one.question.count.is_some()) {
            let is_drawn = |v: Vertex| !asked.paths[v].is_empty();
            let accepted: Vec<_> = asked.accepted().map(|marks| marks.vertices[0]).collect();
            for v in graph.vertices() {
                let expects = graph.neighbours(v).iter().any(|&u| !is_drawn(u));
                prop_assert!(!expects || accepted.contains(&v) == is_drawn(v));
            }
        }
    }
}

/// How many of these paths are accepted at each question for one, after a check of each against `is_right`.
fn accepted_paths(
    graph: &Graph,
    algorithm: Algorithm,
    candidates: &[Path],
    is_right: impl Fn(&[Path], Vertex) -> bool,
) -> Vec<usize> {
    let model = model_of(graph);
    let predictions = Predictions::new(&model, algorithm).unwrap();
    let counts =
        asked(&model, algorithm)
            .into_iter()
            .enumerate()
            .filter_map(|(index, mut asked)| {
                let v = asked.question.path?.vertex;
                let accepted = candidates.iter().filter(|&path| {
                    let ruling = predictions
                        .judge(index, &Reply::Path(path.clone()))
                        .unwrap();
                    asked.paths[v].clone_from(path);
                    assert_eq!(ruling.right, is_right(&asked.paths, v), "{path:?}");
                    assert!(ruling.right || has_fault(graph, &ruling), "{path:?}");
                    ruling.right
                });
                Some(accepted.count())
            });
    counts.collect()
}

fn is_sound(graph: &Graph, paths: &[Path]) -> bool {
    let found = verify_partial(graph, paths).unwrap();
    found.missing.is_empty() && found.extra.is_empty()
}

#[test]
fn a_drawn_path_is_right_exactly_when_it_does_the_job() {
    let on_a_row = |columns| -> Vec<Path> {
        let ends = (1..=columns).flat_map(|to| (1..to).map(move |from| vec![[to, 1], [from, 1]]));
        ends.collect()
    };
    let strip = example("fig3");
    for algorithm in [Algorithm::MaximalB0, Algorithm::IntervalB0] {
        let finished = construct(&strip, algorithm).unwrap();
        let completes = |paths: &[Path], v: Vertex| {
            let mut all = finished.clone();
            all[v].clone_from(&paths[v]);
            verify(&strip, &all).unwrap().valid
        };
        let counts = accepted_paths(
            &strip,
            algorithm,
            &on_a_row(strip.order() as i32 - 1),
            completes,
        );
        assert!(counts.len() >= strip.order() - 3 && counts.iter().all(|&count| count == 1));
    }

    let star = Graph::new(4, &[[0, 1], [0, 2], [0, 3]]).unwrap();
    let counts = accepted_paths(&star, Algorithm::CactusB0, &on_a_row(4), |paths, _| {
        is_sound(&star, paths)
    });
    assert_eq!(counts, [6, 3, 1]);

    let sun = example("s3");
    let stair =
        |(x, [low, high]): (i32, [i32; 2])| vec![[x - 1, low], [x, low], [x, high], [x + 1, high]];
    let stairs: Vec<Path> = (2..8)
        .flat_map(|x| [[2, 3], [3, 4], [2, 4]].map(|rows| stair((x, rows))))
        .collect();
    let counts = accepted_paths(&sun, Algorithm::SunB2m, &stairs, |paths, _| {
        is_sound(&sun, paths)
    });
    assert!(counts.len() == 3 && counts[0] > 1, "{counts:?}");
}

#[test]
fn a_path_that_closes_a_cycle_must_leave_room_for_those_to_come() {
    let kite = Graph::new(4, &[[0, 1], [1, 2], [2, 0], [2, 3]]).unwrap();
    let bull = Graph::new(5, &[[0, 1], [1, 2], [2, 0], [2, 3], [1, 4]]).unwrap();
    let triangle = Graph::new(3, &[[0, 1], [1, 2], [2, 0]]).unwrap();
    for graph in [triangle, kite, bull] {
        let model = model_of(&graph);
        let predictions = Predictions::new(&model, Algorithm::CactusB1m).unwrap();
        let stops = predictions.stops();
        let index = stops
            .iter()
            .position(|stop| stop.question.path.is_some())
            .unwrap();
        let Reply::Path(ours) = &stops[index].question.solution else {
            panic!("a path is asked for");
        };
        let flat = Reply::Path(ours[..2].to_vec());
        let expects_more = graph.degree(stops[index].question.path.unwrap().vertex) > 2;
        assert_eq!(
            predictions.judge(index, &flat).unwrap().right,
            !expects_more
        );
    }
}

#[test]
fn only_a_graph_that_is_not_m_free_ends_with_no_two_paths() {
    for seed in 0..60 {
        let graph = random_graph(Family::Maximal, 18, seed);
        let gives_up = |asked: &Asked| {
            let mut rulings = asked.rulings.iter().filter(|(_, ruling)| ruling.right);
            asked.question.count == Some(2) && rulings.all(|(reply, _)| *reply == Reply::Choice(0))
        };
        let all = asked(&model_of(&graph), Algorithm::MaximalB1);
        let fails = analyse(&graph).bends.lower == 2;
        assert_eq!(all.iter().position(gives_up), fails.then(|| all.len() - 1));
    }
}

#[test]
fn bad_input_is_refused() {
    let large = model_of(&random_graph(Family::Cactus, MOST_PREDICTED + 1, 1));
    let refusal = |model, algorithm| {
        Predictions::new(model, algorithm)
            .err()
            .unwrap()
            .to_string()
    };
    assert!(refusal(&large, Algorithm::CactusB1m).contains("up to 200 vertices"));
    let sun = model_of(&example("s3"));
    assert!(refusal(&sun, Algorithm::MaximalB0).contains("sun"));

    let predictions = Predictions::new(&sun, Algorithm::MaximalB1).unwrap();
    for (index, reply) in [
        (99, Reply::Choice(0)),
        (0, Reply::Choice(0)),
        (0, Reply::Marks(Marks::of_faces([4]))),
        (0, Reply::Marks(Marks::default())),
        (1, Reply::Marks(Marks::of_vertices([0, 0]))),
        (1, Reply::Marks(Marks::of_vertices([0, 6]))),
        (1, Reply::Choice(1)),
    ] {
        assert!(predictions.judge(index, &reply).is_err(), "{reply:?}");
    }
    let ears = Predictions::new(&sun, Algorithm::SunB2m).unwrap();
    assert!(
        ears.judge(0, &Reply::Path(vec![[0, 0], [i32::MAX, 0]]))
            .is_err()
    );
    let looped = vec![[1, 1], [3, 1], [3, 2], [2, 2], [2, 1], [4, 1]];
    assert!(shown(&ears.judge(0, &Reply::Path(looped)).unwrap().text).contains("runs over itself"));
}

/// One of each kind of question and of ruling, whatever the labels.
#[test]
fn wording() {
    let (mut text, mut seen) = (String::new(), BTreeSet::new());
    for (id, algorithm) in [
        ("three-phases", Algorithm::MaximalB1),
        ("m1", Algorithm::MaximalB1),
        ("m1-0", Algorithm::MaximalB1),
        ("five-cases", Algorithm::OuterplanarB2m),
        ("fig3", Algorithm::MaximalB0),
        ("fig3", Algorithm::IntervalB0),
        ("mc-free", Algorithm::CactusB0),
        ("cactus", Algorithm::CactusB1m),
        ("s3", Algorithm::SunB2m),
    ] {
        writeln!(text, "# {id}, {}", algorithm.id()).unwrap();
        for asked in asked(&lettered(&example(id), false), algorithm) {
            let options: String = asked
                .question
                .options
                .iter()
                .map(|one| format!(" [{}]", shown(one)))
                .collect();
            let rulings = (asked.rulings.iter()).map(|(_, ruling)| {
                format!(
                    "  {} {}",
                    if ruling.right { '+' } else { '-' },
                    shown(&ruling.text)
                )
            });
            for line in [asked.prompt + &options].into_iter().chain(rulings) {
                if seen.insert(line.replace(|c: char| !c.is_ascii_lowercase(), "")) {
                    writeln!(text, "{line}").unwrap();
                }
            }
        }
    }
    check("predictions", &text);
}
