//! Why a bend number is what it is.

use super::{
    Claim, Explanation, Highlight, Proof, cycle_edges, highlight, list, path_edges, pictures,
    route, sorted_edges,
};
use crate::edits::induced;
use crate::evidence::obstruction::{ascending, common_neighbours};
use crate::structure::Structure;
use crate::{Algorithm, Bound, Graph, Obstruction, Pattern, Source, Vertex};

pub(super) fn bound(graph: &Graph, claim: Claim, bound: &Bound) -> Explanation {
    let monotonic = claim == Claim::MonotonicBends;
    let symbol = if monotonic { "{*b}{^m}" } else { "{*b}" };
    let lower = bound.lower;
    let headline = match bound.upper {
        Some(upper) if upper == lower => format!("{symbol} = {lower}"),
        Some(upper) => format!("{symbol} is {lower} or {upper}"),
        None => format!("{symbol} is {lower} or more"),
    };
    let obstruction = bound.obstruction.as_ref();
    let mut proof = obstruction.map_or_else(Proof::default, |found| {
        at_least(graph, found, lower, monotonic)
    });
    if obstruction.is_some() {
        proof.sentences.push(' ');
    }
    proof.sentences += &at_most(graph, bound, monotonic);

    let mut sources = citations(&bound.lower_source);
    for source in bound.upper_source.iter().flat_map(citations) {
        if !sources.contains(&source) {
            sources.push(source);
        }
    }
    proof.of(claim, &headline, &sources.join("; "))
}

fn citations(source: &Source) -> Vec<&str> {
    let theorem = |algorithm: &Algorithm| match algorithm {
        Algorithm::OuterplanarB2m => "Theorem 2.4",
        Algorithm::SunB2m => "Theorem 3.2",
        Algorithm::MaximalB0 => "Theorem 4.5",
        Algorithm::MaximalB1 => "Theorem 4.23",
        Algorithm::CactusB0 => "Theorem 5.3",
        Algorithm::CactusB1m => "Theorem 5.4",
        Algorithm::IntervalB0 => "Gilmore and Hoffman",
    };
    match source {
        Source::Trivial => Vec::new(),
        Source::Theorem { name } => vec![name],
        Source::Construction { algorithms } => algorithms.iter().map(theorem).collect(),
        Source::Search => vec!["exact search"],
    }
}

/// Why the upper bound holds, and what stays open.
fn at_most(graph: &Graph, bound: &Bound, monotonic: bool) -> String {
    let paths = if monotonic {
        "monotonic paths"
    } else {
        "paths"
    };
    let (Some(upper), Some(source)) = (bound.upper, &bound.upper_source) else {
        return match bound.lower {
            1 => "Whether one bend is enough stays open until the exact search decides it.",
            _ => "Two bends may be too few as well: the graph is not outerplanar, and the search only tries one.",
        }
        .to_owned();
    };
    if graph.order() == 0 {
        return "Without vertices there is no path to bend.".to_owned();
    }
    let algorithms = match source {
        Source::Construction { algorithms } => &algorithms[..],
        _ if upper == 1 => {
            return format!("The exact search found {paths} with at most one bend each.");
        }
        _ => &[],
    };
    let reason = match algorithms {
        [Algorithm::OuterplanarB2m] => "The graph is outerplanar, so Algorithm 2.1 gives it",
        [Algorithm::SunB2m] => "Every sun has",
        [Algorithm::MaximalB0] => {
            "The almost-dual does not branch, so Algorithm 4.1 can follow it and lay out"
        }
        [Algorithm::MaximalB1] => {
            "The reduced graph has no M{_1} or M{_1}{^ℓ}, so Algorithms 4.2 and 4.3 find"
        }
        [Algorithm::CactusB0] => {
            "This cactus has no long cycle, no M{_2} and no M{_3}, so Algorithm 5.1 lays out"
        }
        [Algorithm::CactusB1m] => "The graph is a cactus, so Algorithm 5.2 gives it",
        [Algorithm::IntervalB0] => {
            "The maximal cliques can be lined up so that those of each vertex are consecutive, which gives"
        }
        _ => "Drawing each component in its own best way gives",
    };
    let result = match upper {
        0 if monotonic => "straight paths, and those are monotonic".to_owned(),
        0 => "straight paths: the graph is an interval graph".to_owned(),
        1 => format!("{paths} with at most one bend each"),
        _ => format!("{paths} with at most two bends each"),
    };
    let open = if bound.lower < upper {
        "; whether one is enough stays open until the exact search decides it"
    } else {
        ""
    };
    format!("{reason} {result}{open}.")
}

/// Why the obstruction forces the lower bound.
fn at_least(graph: &Graph, obstruction: &Obstruction, lower: usize, monotonic: bool) -> Proof {
    match &obstruction.pattern {
        Pattern::Cycle { cycle } => long_cycle(cycle),
        Pattern::Sun { centre, ears } => sun(centre, ears, lower),
        Pattern::M2 { hub, legs } => {
            let tips = legs.map(|[_, tip]| tip);
            let legs = legs.map(|[inner, tip]| path_edges(&[*hub, inner, tip]));
            Proof {
                sentences: no_middle(
                    &format!(
                        "The three legs from {{v{hub}}} form an induced M{{_2}}: any two of its tips"
                    ),
                    &tips,
                ),
                highlight: highlight(legs.to_vec(), &tips),
                pattern: Some(pictures::m2()),
            }
        }
        Pattern::M3 { triangle, tips } => {
            let pendant = (0..3).map(|i| [triangle[i], tips[i]]).collect();
            Proof {
                sentences: no_middle(
                    &format!(
                        "The triangle {} is the middle of an induced M{{_3}}: any two of its tips",
                        route(triangle)
                    ),
                    tips,
                ),
                highlight: highlight(vec![cycle_edges(triangle), pendant], tips),
                pattern: Some(pictures::m3()),
            }
        }
        Pattern::AsteroidalTriple { triple, paths } => Proof {
            sentences: no_middle("There is an asteroidal triple: any two of", triple),
            highlight: highlight(paths.iter().map(|path| path_edges(path)).collect(), triple),
            pattern: Some(pictures::asteroidal_triple()),
        },
        Pattern::M { chain, triangles } => too_few_paths(graph, *chain, triangles),
        Pattern::Search { minimal } => searched(graph, &obstruction.vertices, *minimal, monotonic),
    }
}

fn long_cycle(cycle: &[Vertex]) -> Proof {
    let name = format!("C{{_{}}}", cycle.len());
    Proof {
        sentences: format!(
            "The cycle {} has no chord: it is an induced {name}. Straight paths for it would be intervals on one line, \
             where the two neighbours of the interval that ends first would overlap, so some path must bend.",
            route(cycle)
        ),
        highlight: highlight(vec![cycle_edges(cycle)], &[]),
        pattern: Some(pictures::cycle(&name, cycle.len(), &[])),
    }
}

/// The argument that all asteroidal triples share.
fn no_middle(opening: &str, triple: &[Vertex]) -> String {
    format!(
        "{opening} {} are linked by a route that avoids the third and its neighbours. As intervals on one line, \
         one of the three would lie in the middle and block such a route, sorted_edges, so some path must bend.",
        list(triple)
    )
}

fn sun(centre: &[Vertex], ears: &[Vertex], lower: usize) -> Proof {
    let n = centre.len();
    let sides = cycle_edges(centre);
    let to_ears = sides
        .iter()
        .zip(ears)
        .flat_map(|(side, &ear)| side.map(|v| [v, ear]))
        .collect();
    let clique = (0..n)
        .flat_map(|i| (0..i).map(move |j| [centre[j], centre[i]]))
        .collect();
    let mut highlight = highlight(vec![clique, to_ears], centre);
    let (ears, corners) = (list(ears), list(centre));
    let sentences = if let &[a, b, c] = centre {
        highlight.triangles.push([a, b, c]);
        let opening = format!(
            "The triangle {} with the ears {ears} is an induced S{{_3}}",
            route(centre)
        );
        if lower == 1 {
            format!(
                "{opening}. Of three overlapping intervals, one covers all that the other two share and would meet \
                 their ear too, so some path must bend."
            )
        } else {
            format!(
                "{opening}, so with one bend each, {{p{a}}}, {{p{b}}} and {{p{c}}} must meet in a claw, shaped like a T. \
                 Two of them then bend off its stem in opposite directions, and one of those is not monotonic."
            )
        }
    } else {
        format!(
            "The clique {corners} with the ears {ears} is the sun S{{_{n}}}. With one bend each, the clique's paths \
             all meet on one grid edge or in one claw, and neither leaves room for {n} ears that each meet just their own two."
        )
    };
    Proof {
        sentences,
        highlight,
        pattern: Some(pictures::sun(n)),
    }
}

fn too_few_paths(graph: &Graph, chain: Option<usize>, triangles: &[[Vertex; 3]]) -> Proof {
    let corners = ascending(triangles.concat());
    let sides = sorted_edges(
        triangles
            .iter()
            .flat_map(|triangle| cycle_edges(triangle))
            .collect(),
    );
    let to_ears = sides.iter().flat_map(|&side| {
        let ears = common_neighbours(graph, side).filter(|ear| corners.binary_search(ear).is_err());
        ears.flat_map(move |ear| side.map(|v| [v, ear]))
    });
    let to_ears = to_ears.collect();
    let (name, picture) = match chain {
        None => ("M{_1}".to_owned(), pictures::m1("M{_1}")),
        Some(chain) => {
            let name = format!("M{{_1}}{{^{chain}}}");
            let last = triangles.len() - 1;
            let hinged = [[0, 2], [last, last - 2]].map(|[outer, inner]| {
                triangles[outer]
                    .iter()
                    .any(|v| triangles[inner].contains(v))
            });
            let picture = pictures::m1_chain(&name, chain, hinged);
            (name, picture)
        }
    };
    let (count, paths) = (triangles.len(), corners.len());
    Proof {
        sentences: format!(
            "In the reduced graph, {} form an {name}. Each of its {count} triangles is the centre of an S{{_3}} and needs \
             two of its paths to bend in a claw of its own: {} bends for only {paths} paths, so one path must bend twice.",
            list(&corners),
            2 * count
        ),
        highlight: Highlight {
            triangles: triangles.to_vec(),
            ..highlight(vec![sides, to_ears], &corners)
        },
        pattern: Some(picture),
    }
}

fn searched(graph: &Graph, vertices: &[Vertex], minimal: bool, monotonic: bool) -> Proof {
    let subgraph = induced(graph, vertices);
    let structure = Structure::new(&subgraph);
    let in_turn: Vec<Vertex> = subgraph.vertices().collect();
    let circle = structure.nice_labelling().unwrap_or(&in_turn);
    let edges = subgraph
        .edges()
        .map(|edge| edge.map(|v| vertices[v]))
        .collect();
    let paths = if monotonic {
        "monotonic paths"
    } else {
        "paths"
    };
    let (name, remark) = if minimal {
        (
            "a minimal subgraph that fails",
            "Leave out any one of them, and the rest can be drawn.",
        )
    } else {
        ("a subgraph that fails", "Fewer of them may already fail.")
    };
    Proof {
        sentences: format!(
            "The exact search has ruled out all {paths} with at most one bend for the {} vertices {}. {remark}",
            vertices.len(),
            list(vertices)
        ),
        highlight: Highlight {
            vertices: vertices.to_vec(),
            edges: vec![edges],
            ..Highlight::default()
        },
        pattern: Some(pictures::as_it_is(name, &subgraph, circle)),
    }
}
