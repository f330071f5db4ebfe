//! Generated exercises have the answers that they claim, and never change.

use std::collections::BTreeSet;
use std::fmt::Write;

use epg::internal::editing::verify_partial;
use epg::internal::search::search_alone;
use epg::internal::structure::induced;
use epg::{Algorithm, Graph, Vertex, construct};
use epg_teach::{Demand, Goal, Marks, Problem, Reply};

use crate::definitions::{M2, M3, contains, cycle, sun};
use crate::support::assert_represents;
use crate::wording::{check, shown};

const TOPICS: [&str; 5] = ["draw", "bends", "obstruction", "dual", "reduced"];

pub fn problems(topic: &str, count: u32) -> impl Iterator<Item = Problem> {
    let ids = (1..=3).flat_map(move |level| {
        (0..count).map(move |i| format!("g1-{topic}-{level}-{}-{}", i / 4, i % 4 + 1))
    });
    ids.map(|id| Problem::new(&id).unwrap())
}

/// Whether any two of some three vertices are joined by a route that avoids the third's neighbours.
pub fn has_asteroidal_triple(graph: &Graph) -> bool {
    let avoids = |from: Vertex, to: Vertex, third: Vertex| {
        let (mut reached, mut waiting) = (BTreeSet::new(), vec![from]);
        while let Some(v) = waiting.pop() {
            if v != third && !graph.has_edge(v, third) && reached.insert(v) {
                waiting.extend(graph.neighbours(v));
            }
        }
        reached.contains(&to)
    };
    let is_triple = |a, b, c| avoids(a, b, c) && avoids(b, c, a) && avoids(c, a, b);
    (graph.vertices()).any(|a| (0..a).any(|b| (0..b).any(|c| is_triple(a, b, c))))
}

/// Whether there are paths within the limits, by no theorem of the paper: a "yes" has verified paths,
/// and a "no" comes from the search or, without bends, from a forbidden subgraph.
pub fn is_possible(graph: &Graph, goal: Goal) -> bool {
    let paths = match goal.max_bends {
        0 => construct(graph, Algorithm::IntervalB0).ok(),
        1 => search_alone(graph, goal.monotonic),
        _ => construct(graph, Algorithm::OuterplanarB2m).ok(),
    };
    match &paths {
        Some(paths) => assert_represents(graph, paths, goal.max_bends, goal.monotonic),
        None if goal.max_bends == 0 => {
            let mut forbidden = [M2.to_vec(), M3.to_vec(), sun(3)]
                .into_iter()
                .chain((4..=6).map(cycle));
            assert!(
                forbidden.any(|pattern| contains(graph, &pattern)) || has_asteroidal_triple(graph)
            );
        }
        None => {}
    }
    paths.is_some()
}

fn is_right(problem: &Problem, reply: Reply) -> bool {
    problem.judge(&reply).unwrap().right
}

#[test]
fn paths_can_be_drawn_exactly_where_that_is_claimed() {
    let mut claims = BTreeSet::new();
    for problem in problems("draw", 100) {
        let Demand::Draw { goal, possible } = problem.demand else {
            panic!("paths are asked for");
        };
        assert_eq!(is_possible(&problem.model.graph, goal), possible);
        // The page settles it without a search.
        let exact = problem.model.bound(goal.monotonic).exact();
        assert_eq!(exact.map(|bends| bends <= goal.max_bends), Some(possible));
        claims.insert((goal.max_bends, goal.monotonic, possible));
    }
    assert_eq!(claims.len(), 7);
}

#[test]
fn only_the_true_bend_numbers_are_right() {
    for problem in problems("bends", 32) {
        let graph = &problem.model.graph;
        let least = |monotonic| {
            (0..).find(|&max_bends| {
                is_possible(
                    graph,
                    Goal {
                        max_bends,
                        monotonic,
                    },
                )
            })
        };
        let truth: Vec<usize> = [false, true].into_iter().flat_map(least).collect();
        assert_eq!(
            problem.question().unwrap().solution,
            Reply::Numbers(truth.clone())
        );
        for given in (0..16).map(|i| vec![i / 4, i % 4]) {
            let ruling = problem.judge(&Reply::Numbers(given.clone())).unwrap();
            assert_eq!(ruling.right, given == truth);
            if let Some((paths, _)) = ruling.paths {
                let which = usize::from(given[0] == truth[0]);
                assert_represents(graph, &paths, given[which] - 1, which == 1);
            }
        }
    }
}

pub fn is_minimal_obstruction(graph: &Graph, marked: &[Vertex], goal: Goal) -> bool {
    let without = |i| induced(graph, &[&marked[..i], &marked[i + 1..]].concat());
    !is_possible(&induced(graph, marked), goal)
        && (0..marked.len()).all(|i| is_possible(&without(i), goal))
}

pub fn obstruction_of(problem: &Problem) -> (Goal, Vec<Vertex>) {
    match (problem.demand, problem.question().unwrap().solution) {
        (Demand::Obstruction(goal), Reply::Marks(marks)) => (goal, marks.vertices),
        _ => panic!("an obstruction is asked for"),
    }
}

#[test]
fn the_obstruction_that_is_claimed_is_one() {
    for problem in problems("obstruction", 24) {
        let (goal, solution) = obstruction_of(&problem);
        assert!(!is_possible(
            &induced(&problem.model.graph, &solution),
            goal
        ));
        assert!(is_right(
            &problem,
            Reply::Marks(Marks::of_vertices(solution))
        ));
    }
}

#[test]
fn every_minimal_obstruction_is_right_and_no_other_set() {
    let mut several = 0;
    for problem in problems("obstruction", 16).filter(|problem| problem.model.graph.order() <= 9) {
        let (graph, (goal, _)) = (&problem.model.graph, obstruction_of(&problem));
        let subsets = (0..1 << graph.order())
            .map(|bits| Vec::from_iter(graph.vertices().filter(|v| bits >> v & 1 == 1)));
        let right = subsets.filter(|marked| {
            let ruling = problem
                .judge(&Reply::Marks(Marks::of_vertices(marked.clone())))
                .unwrap();
            assert_eq!(
                ruling.right,
                is_minimal_obstruction(graph, marked, goal),
                "{marked:?}"
            );
            if let Some((paths, _)) = ruling.paths {
                let found = verify_partial(graph, &paths).unwrap();
                assert!(
                    found.missing.is_empty()
                        && found.extra.is_empty()
                        && found.max_bends <= goal.max_bends
                );
            }
            ruling.right
        });
        several += usize::from(right.count() > 1);
    }
    assert!(several >= 3, "{several}");
}

#[test]
fn an_m_counts_without_its_ears_too() {
    for number in 1..=12 {
        let problem = Problem::new(&format!("g1-obstruction-3-1-{number}")).unwrap();
        let whole = obstruction_of(&problem).1;
        let subgraph = induced(&problem.model.graph, &whole);
        let core = epg::analyse(&subgraph).reduced.unwrap().vertices;
        let core: Vec<_> = core.into_iter().map(|i| whole[i]).collect();
        let marks = |vertices: &[Vertex]| Reply::Marks(Marks::of_vertices(vertices.to_vec()));
        assert!(is_right(&problem, marks(&core)));
        assert!(!is_right(&problem, marks(&core[1..])));
        let ear = whole.iter().find(|v| !core.contains(v)).unwrap();
        assert!(!is_right(&problem, marks(&[&core[..], &[*ear]].concat())));
    }
}

#[test]
fn the_almost_dual_joins_the_faces_with_a_common_edge() {
    for problem in problems("dual", 100) {
        let (model, graph) = (&problem.model, &problem.model.graph);
        let faces = graph.size() + 1 - graph.order();
        let common = |[f, g]: [usize; 2]| {
            model
                .face(f)
                .iter()
                .filter(|v| model.face(g).contains(v))
                .count()
        };
        let pairs: Vec<_> = (0..faces)
            .flat_map(|f| (0..f).map(move |g| [f, g]))
            .collect();
        let with = |links| {
            Reply::Marks(Marks {
                links,
                ..Marks::of_faces(0..faces)
            })
        };
        let toggled = |pair| {
            with(
                pairs
                    .iter()
                    .copied()
                    .filter(|&link| (common(link) == 2) != (Some(link) == pair))
                    .collect(),
            )
        };
        assert!(
            is_right(&problem, toggled(None))
                && is_right(&problem, problem.question().unwrap().solution)
        );
        assert!(
            pairs
                .iter()
                .all(|&pair| !is_right(&problem, toggled(Some(pair))))
        );
    }
}

#[test]
fn the_reduced_graph_has_the_centres_of_the_suns() {
    for problem in problems("reduced", 100) {
        let (model, graph) = (&problem.model, &problem.model.graph);
        let is_centre = |face| {
            let centre = model.face(face);
            let on_a_side = |&v: &Vertex| {
                centre
                    .iter()
                    .filter(|&&corner| graph.has_edge(corner, v))
                    .count()
                    == 2
            };
            contains(
                &induced(graph, &Vec::from_iter(graph.vertices().filter(on_a_side))),
                &sun(3),
            )
        };
        let faces = 0..graph.order() - 2;
        let toggled = |other| {
            Reply::Marks(Marks::of_faces(
                faces
                    .clone()
                    .filter(|&face| is_centre(face) != (Some(face) == other)),
            ))
        };
        assert_eq!(problem.question().unwrap().solution, toggled(None));
        assert!(is_right(&problem, toggled(None)) && !is_right(&problem, Reply::default()));
        assert!(
            faces
                .clone()
                .all(|face| !is_right(&problem, toggled(Some(face))))
        );
    }
}

/// The record is of links that are out there. It is never rewritten.
#[test]
fn version_1_gives_the_same_exercises_for_good() {
    let record = include_str!("../v1/generated.txt");
    for line in record.lines() {
        let id = line.split(' ').next().unwrap();
        let problem = Problem::new(id).unwrap();
        let demand = match problem.demand {
            Demand::Draw { goal, possible } => {
                format!("{}/{}/{possible}", goal.max_bends, goal.monotonic)
            }
            Demand::Obstruction(goal) => format!("{}/{}", goal.max_bends, goal.monotonic),
            Demand::Numbers([b, bm]) => format!("{b}/{bm}"),
            Demand::AlmostDual | Demand::Reduced => "-".into(),
        };
        let labels = problem.labels();
        let edges: Vec<_> = problem
            .model
            .graph
            .edges()
            .map(|[u, v]| labels[u].clone() + &labels[v])
            .collect();
        assert_eq!(format!("{id} {demand} {}", edges.join(" ")), line);
    }
    assert!(record.lines().count() >= 8 * 3 * TOPICS.len());
}

#[test]
fn unknown_ids_and_unfit_replies_are_refused() {
    for id in [
        "",
        "g2-draw-1-1-1",
        "g1-drawn-1-1-1",
        "g1-draw-4-1-1",
        "g1-draw-1-4294967296-1",
        "g1-draw-1-1-0",
    ] {
        assert!(
            Problem::new(id)
                .err()
                .unwrap()
                .to_string()
                .contains("has no exercise")
        );
    }
    let numbers = Problem::new("g1-bends-1-1-1").unwrap();
    assert!(
        numbers.judge(&Reply::Numbers(vec![1])).is_err()
            && numbers.judge(&Reply::default()).is_err()
    );
    let reduced = Problem::new("g1-reduced-1-1-1").unwrap();
    assert!(reduced.judge(&Reply::Marks(Marks::of_faces([99]))).is_err());
}

/// One of each kind of question and of ruling, whatever the labels.
#[test]
fn wording() {
    let (mut text, mut seen) = (String::new(), BTreeSet::new());
    for problem in TOPICS.into_iter().flat_map(|topic| problems(topic, 8)) {
        let mut lines = vec![format!("Hint: {}", problem.hint())];
        if let Some(question) = problem.question() {
            let marked = match &question.solution {
                Reply::Marks(marks) => marks.vertices.clone(),
                _ => Vec::new(),
            };
            // The solution without the first of its ears, and without all of them.
            let subgraph = induced(&problem.model.graph, &marked);
            let ears = subgraph.vertices().filter(|&i| subgraph.degree(i) == 2);
            let ears = Vec::from_iter(ears.map(|i| marked[i]));
            let [short, bare] = [1, ears.len()].map(|count| {
                let is_kept = |v: &Vertex| !ears.iter().take(count).any(|ear| ear == v);
                Reply::Marks(Marks::of_vertices(marked.iter().copied().filter(is_kept)))
            });
            let replies = [
                question.solution,
                short,
                bare,
                Reply::Numbers(vec![1, 0]),
                Reply::Numbers(vec![0, 0]),
                Reply::Numbers(vec![1, 1]),
                Reply::Numbers(vec![1, 3]),
                Reply::default(),
                Reply::Marks(Marks::of_vertices(0..3)),
                Reply::Marks(Marks::of_vertices(problem.model.graph.vertices())),
                Reply::Marks(Marks::of_faces(0..3)),
                Reply::Marks(Marks {
                    links: vec![[0, 2]],
                    ..Marks::default()
                }),
            ];
            let rulings = replies.iter().flat_map(|reply| problem.judge(reply));
            lines.push(shown(&question.prompt));
            lines.extend(rulings.map(|ruling| {
                format!(
                    "  {} {}",
                    if ruling.right { '+' } else { '-' },
                    shown(&ruling.text)
                )
            }));
        }
        for line in lines {
            let words = line
                .split([' ', '-', ',', '.'])
                .filter(|word| word.len() > 2);
            if seen.insert(words.collect::<String>()) {
                writeln!(text, "{line}").unwrap();
            }
        }
    }
    check("generated", &text);
}
