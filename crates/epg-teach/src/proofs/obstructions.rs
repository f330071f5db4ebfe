//! Why each obstruction forces bends.

use epg::internal::evidence::common_neighbours;
use epg::internal::sorting::ascending;
use epg::internal::structure::{Structure, induced};
use epg::{Graph, Obstruction, Pattern, Vertex};
use epg_figure::{Highlight, patterns};

use super::Proof;
use super::lit::{cycle_edges, highlight, path_edges, sides};
use crate::markup::{bends_in_words, kind_of_paths, list, route, say};

/// Why the obstruction forces the lower bound.
pub(super) fn at_least(
    graph: &Graph,
    obstruction: &Obstruction,
    lower: usize,
    monotonic: bool,
) -> Proof {
    match &obstruction.pattern {
        Pattern::Cycle { cycle } => long_cycle(cycle),
        Pattern::Sun { centre, ears } => sun(centre, ears, lower),
        Pattern::M2 { hub, legs } => m2(*hub, legs),
        Pattern::M3 { triangle, tips } => m3(triangle, tips),
        Pattern::AsteroidalTriple { triple, paths } => asteroidal_triple(triple, paths),
        Pattern::M { chain, triangles } => too_few_paths(graph, *chain, triangles),
        Pattern::Search { minimal } => {
            searched(graph, &obstruction.vertices, *minimal, lower - 1, monotonic)
        }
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
        pattern: Some((name, patterns::cycle(cycle.len(), &[]))),
    }
}

fn m2(hub: Vertex, legs: &[[Vertex; 2]; 3]) -> Proof {
    let tips = legs.map(|[_, tip]| tip);
    let legs = legs.map(|[inner, tip]| path_edges(&[hub, inner, tip]));
    let opening = say!(
        "The three legs from {hub} form an induced M{{_2}}: any two of its tips",
        hub
    );
    Proof {
        sentences: no_middle(&opening, &tips),
        highlight: highlight(legs.to_vec(), &tips),
        pattern: Some(("M{_2}".into(), patterns::m2())),
    }
}

fn m3(triangle: &[Vertex; 3], tips: &[Vertex; 3]) -> Proof {
    let pendant = (0..3).map(|i| [triangle[i], tips[i]]).collect();
    let opening = format!(
        "The triangle {} is the middle of an induced M{{_3}}: any two of its tips",
        route(triangle)
    );
    Proof {
        sentences: no_middle(&opening, tips),
        highlight: highlight(vec![cycle_edges(triangle), pendant], tips),
        pattern: Some(("M{_3}".into(), patterns::m3())),
    }
}

fn asteroidal_triple(triple: &[Vertex; 3], paths: &[Vec<Vertex>; 3]) -> Proof {
    Proof {
        sentences: no_middle("There is an asteroidal triple: any two of", triple),
        highlight: highlight(paths.iter().map(|path| path_edges(path)).collect(), triple),
        pattern: Some(("an asteroidal triple".into(), patterns::asteroidal_triple())),
    }
}

/// The argument that all asteroidal triples share.
fn no_middle(opening: &str, triple: &[Vertex]) -> String {
    format!(
        "{opening} {} are linked by a route that avoids the third and its neighbours. As intervals on one line, \
         one of the three would lie in the middle and block such a route, so some path must bend.",
        list(triple)
    )
}

pub(super) fn sun(centre: &[Vertex], ears: &[Vertex], lower: usize) -> Proof {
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
            say!(
                "{opening}, so with one bend each, {a:#}, {b:#} and {c:#} must meet in a claw, shaped like a T. \
                 Two of them then bend off its stem in opposite directions, and one of those is not monotonic.",
                a, b, c; opening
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
        pattern: Some((format!("S{{_{n}}}"), patterns::sun(n))),
    }
}

fn too_few_paths(graph: &Graph, chain: Option<usize>, triangles: &[[Vertex; 3]]) -> Proof {
    let corners = ascending(triangles.concat());
    let sides = Vec::from_iter(sides(triangles.iter().map(|triangle| &triangle[..])));
    let to_ears = sides.iter().flat_map(|&side| {
        let ears = common_neighbours(graph, side).filter(|ear| corners.binary_search(ear).is_err());
        ears.flat_map(move |ear| side.map(|v| [v, ear]))
    });
    let to_ears = to_ears.collect();
    let (name, picture) = match chain {
        None => ("M{_1}".to_owned(), patterns::m1()),
        Some(chain) => {
            let name = format!("M{{_1}}{{^{chain}}}");
            let last = triangles.len() - 1;
            let hinged = [[0, 2], [last, last - 2]].map(|[outer, inner]| {
                triangles[outer]
                    .iter()
                    .any(|v| triangles[inner].contains(v))
            });
            (name, patterns::m1_chain(chain, hinged))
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
        pattern: Some((name, picture)),
    }
}

fn searched(
    graph: &Graph,
    vertices: &[Vertex],
    minimal: bool,
    bends: usize,
    monotonic: bool,
) -> Proof {
    let subgraph = induced(graph, vertices);
    let structure = Structure::new(&subgraph);
    let in_turn: Vec<Vertex> = subgraph.vertices().collect();
    let circle = structure.nice_labelling().unwrap_or(&in_turn);
    let edges = subgraph
        .edges()
        .map(|edge| edge.map(|v| vertices[v]))
        .collect();
    let paths = kind_of_paths(monotonic);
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
            "The exact search has ruled out all {paths} with at most {} for the {} vertices {}. {remark}",
            bends_in_words(bends),
            vertices.len(),
            list(vertices)
        ),
        highlight: Highlight {
            vertices: vertices.to_vec(),
            edges: vec![edges],
            ..Highlight::default()
        },
        pattern: Some((name.into(), patterns::as_it_is(&subgraph, circle))),
    }
}
