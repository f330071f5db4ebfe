//! Whatever a student marks as an obstruction, each sentence of the ruling is true of it.

use std::collections::{BTreeMap, BTreeSet};

use epg::internal::random::Random;
use epg::internal::structure::induced;
use epg::{Edge, Graph, Vertex};
use epg_teach::{Goal, Marks, Problem, Reply, Ruling};

use crate::definitions::{M2, M3, contains, cycle, spanned, sun};
use crate::generated::{
    has_asteroidal_triple, is_minimal_obstruction, is_possible, obstruction_of, problems,
};
use crate::support::assert_represents;
use crate::wording::shown;

type Set = BTreeSet<Vertex>;

/// An M₁ or M₁^ℓ of the reduced graph.
struct M {
    name: String,
    corners: Set,
    ears: Set,
}

/// Every one of them, by trying all sets of triangles that have a further triangle on each side.
fn all_ms(graph: &Graph) -> Vec<M> {
    let on = |u, v| {
        let is_common = move |&w: &Vertex| graph.has_edge(u, w) && graph.has_edge(v, w);
        graph.vertices().filter(is_common)
    };
    let sun_of = |[a, b, c]: [Vertex; 3]| Set::from_iter(on(a, b).chain(on(b, c)).chain(on(a, c)));
    let triangles = (graph.edges()).flat_map(|[u, v]| {
        on(u, v)
            .filter(move |&w| w > u.max(v))
            .map(move |w| [u, v, w])
    });
    let centres = Vec::from_iter(triangles.filter(|&triangle| sun_of(triangle).len() == 6));
    let crowded = (1..1 << centres.len()).filter_map(|bits| {
        let chosen = (0..centres.len()).filter(|i| bits >> i & 1 == 1);
        let chosen = Vec::from_iter(chosen.map(|i| centres[i]));
        let corners = Set::from_iter(chosen.concat());
        let suns = Set::from_iter(chosen.iter().flat_map(|&centre| sun_of(centre)));
        (corners.len() < 2 * chosen.len()).then(|| M {
            name: match corners.len() {
                5 => "M‹1›".into(),
                count => format!("M‹1›⌜{}⌝", count.saturating_sub(7) / 2),
            },
            ears: &suns - &corners,
            corners,
        })
    });
    let crowded = Vec::from_iter(crowded);
    let all_corners = Vec::from_iter(crowded.iter().map(|m| m.corners.clone()));
    let is_minimal = |m: &M| {
        (all_corners.iter()).all(|other| *other == m.corners || !other.is_subset(&m.corners))
    };
    crowded.into_iter().filter(is_minimal).collect()
}

fn rule(problem: &Problem, marked: &[Vertex]) -> Ruling {
    let marks = Marks::of_vertices(marked.to_vec());
    problem.judge(&Reply::Marks(marks)).unwrap()
}

fn vertex(label: &str) -> Vertex {
    assert_eq!(label.len(), 1, "{label}");
    usize::from(label.as_bytes()[0] - b'a')
}

/// The limits that a graph cannot keep if it forces what these words say.
fn ruled_out(words: &str) -> (usize, bool) {
    match words {
        "a bend" => (0, false),
        "two bends" => (1, false),
        "two bends in monotonic paths" => (1, true),
        _ => panic!("nothing forces {words}"),
    }
}

fn pattern(name: &str) -> Vec<Edge> {
    match name {
        "the sun S‹3›" => sun(3),
        "M‹2›" => M2.to_vec(),
        "M‹3›" => M3.to_vec(),
        _ => {
            let length = name.strip_prefix("an induced cycle of length ");
            cycle(length.expect(name).parse().unwrap())
        }
    }
}

/// Checks a ruling sentence by sentence, and gives the kind of each.
fn check_ruling(problem: &Problem, goal: Goal, ms: &[M], marked: &[Vertex]) -> Vec<&'static str> {
    let graph = &problem.model.graph;
    let (set, subgraph) = (Set::from_iter(marked.to_vec()), induced(graph, marked));
    let ruling = rule(problem, marked);
    let text = shown(&ruling.text);
    let limits = (goal.max_bends, goal.monotonic);
    let forces = |some: &Set| !is_possible(&induced(graph, &Vec::from_iter(some.clone())), goal);
    let bare = ms.iter().find(|m| m.corners == set);
    let eared = ms.iter().find(|m| &m.corners | &m.ears == set);

    let check = |sentence: &str| {
        let within = |start: &str, end: &str| sentence.strip_prefix(start)?.strip_suffix(end);
        let forcing = |end| within("These vertices force ", end);
        if let Some(paths) = within("By themselves, these vertices have ", ", as the grid shows") {
            let (all, _) = ruling.paths.as_ref().unwrap();
            let own = Vec::from_iter(marked.iter().map(|&v| all[v].clone()));
            let bends = usize::from(paths.ends_with("at most 1 bend"));
            assert_represents(&subgraph, &own, bends, paths.starts_with("monotonic"));
            (
                "drawable",
                (bends, paths.starts_with("monotonic")) == limits,
            )
        } else if let Some(rest) = forcing(" is not needed for that") {
            let (bends, spare) = rest.split_once(", but ").unwrap();
            let rest = &set - &Set::from([vertex(spare)]);
            let is_shown = ruling.bad.vertices == [vertex(spare)];
            (
                "spare",
                ruled_out(bends) == limits && rest != set && forces(&rest) && is_shown,
            )
        } else if let Some(bends) = forcing(", and each of them is needed for that") {
            (
                "minimal",
                ruled_out(bends) == limits && is_minimal_obstruction(graph, marked, goal),
            )
        } else if let Some(name) = within("These vertices form ", " with its ears") {
            (
                "with ears",
                eared.is_some_and(|m| m.name == name) && forces(&set),
            )
        } else if sentence == "These vertices form an asteroidal triple with its routes" {
            // In a minimal one, every vertex lies on a route.
            (
                "triple",
                has_asteroidal_triple(&subgraph) && is_minimal_obstruction(graph, marked, goal),
            )
        } else if let Some(name) = within("These vertices form ", "") {
            let edges = pattern(name);
            (
                "named",
                spanned(&edges).order() == set.len() && contains(&subgraph, &edges),
            )
        } else if let Some(name) = within(
            "These vertices are the corners of ",
            " in the reduced graph",
        ) {
            ("corners", bare.is_some_and(|m| m.name == name))
        } else if sentence == "Together with its ears, they force two bends" {
            (
                "completed",
                limits == (1, false) && bare.is_some_and(|m| forces(&(&set | &m.ears))),
            )
        } else if let Some(rest) = within("They include the corners of ", "") {
            let (name, ears) = rest.split_once(", but not its ").unwrap();
            let labels = ears.split([' ', ',']).filter(|word| word.len() == 1);
            let (named, is_cut) = (Set::from_iter(labels.map(vertex)), ears.contains('…'));
            let is_meant = |m: &M| {
                let missing = &m.ears - &set;
                m.name == name
                    && m.corners == Set::from_iter(ruling.good.vertices.clone())
                    && m.corners.is_subset(&set)
                    && (named == missing || is_cut && named.is_subset(&missing))
            };
            ("ears missing", !named.is_empty() && ms.iter().any(is_meant))
        } else {
            let advice = [
                "Remove it",
                "Mark either its corners and all its ears, or only its corners",
            ];
            ("advice", advice.contains(&sentence))
        }
    };
    let sentences = text.strip_suffix('.').unwrap().split(". ");
    let kinds = sentences.map(|sentence| {
        let (kind, is_true) = check(sentence);
        assert!(is_true, "“{sentence}” of {marked:?} in {graph:?}");
        kind
    });
    let kinds = Vec::from_iter(kinds);
    // A true sentence about paths or a spare vertex shows that the set is not minimal.
    let is_promised = limits == (1, false) && bare.or(eared).is_some();
    match ruling.right {
        true => assert!(is_promised || is_minimal_obstruction(graph, marked, goal)),
        false => assert!(
            !is_promised && ["drawable", "spare"].contains(&kinds[0]),
            "{text}"
        ),
    }
    kinds
}

/// A minimal obstruction, which need not be one that the engine would find.
fn some_minimal(graph: &Graph, goal: Goal, random: &mut Random) -> Set {
    let (mut kept, mut untried) = (Vec::new(), Vec::from_iter(graph.vertices()));
    while !untried.is_empty() {
        let v = untried.swap_remove(random.below(untried.len()));
        if is_possible(&induced(graph, &[&kept[..], &untried].concat()), goal) {
            kept.push(v);
        }
    }
    kept.into_iter().collect()
}

#[test]
fn every_sentence_is_true_of_the_marked_vertices() {
    let mut random = Random::new(2026);
    let mut counts = BTreeMap::<&str, usize>::new();
    for problem in problems("obstruction", 40) {
        let (graph, (goal, solution)) = (&problem.model.graph, obstruction_of(&problem));
        let ms = all_ms(graph);
        let mut answers = vec![
            Set::from_iter(solution),
            some_minimal(graph, goal, &mut random),
        ];
        answers.extend(
            ms.iter()
                .flat_map(|m| [m.corners.clone(), &m.corners | &m.ears]),
        );
        // Most wrong replies lie near a right one, so a few vertices of those are toggled.
        let mut replies = BTreeSet::from_iter(answers.clone());
        for toggles in [1, 1, 1, 1, 2, 2, 2, 3, 3, 4, 6, 9] {
            let mut reply = answers[random.below(answers.len())].clone();
            for _ in 0..toggles {
                reply = &reply ^ &Set::from([random.below(graph.order())]);
            }
            replies.insert(reply);
        }
        for reply in replies.into_iter().filter(|reply| !reply.is_empty()) {
            let mut marked = Vec::from_iter(reply);
            let first = random.below(marked.len());
            marked.rotate_left(first);
            for kind in check_ruling(&problem, goal, &ms, &marked) {
                *counts.entry(kind).or_default() += 1;
            }
        }
    }
    for kind in [
        "drawable",
        "spare",
        "named",
        "with ears",
        "corners",
        "ears missing",
    ] {
        assert!(counts.get(kind) >= Some(&10), "{kind}: {counts:?}");
    }
    // Few of these graphs have a minimal obstruction without a name of its own.
    assert!(counts.contains_key("triple") && counts.contains_key("minimal"));
}

#[test]
fn an_m_that_lacks_one_ear_is_told_which() {
    let problem = Problem::new("g1-obstruction-3-2026-1").unwrap();
    let marked = ["e", "g", "l", "p", "o", "c", "h", "k", "m"].map(vertex);
    let ms = all_ms(&problem.model.graph);
    let kinds = check_ruling(&problem, obstruction_of(&problem).0, &ms, &marked);
    assert_eq!(kinds, ["drawable", "ears missing", "advice"]);
    assert!(shown(&rule(&problem, &marked).text).contains("but not its ear d."));
}

#[test]
fn only_the_question_about_one_free_bend_lets_the_ears_be_left_out() {
    for problem in problems("obstruction", 4) {
        let (goal, prompt) = (
            obstruction_of(&problem).0,
            problem.question().unwrap().prompt,
        );
        assert_eq!(
            shown(&prompt).contains("you may leave out the ears"),
            goal.max_bends == 1 && !goal.monotonic
        );
    }
}
