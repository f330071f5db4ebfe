//! Why a graph is, or is not, outerplanar, maximal or a cactus.

use epg::internal::evidence::{Gap, cycles_sharing_an_edge, short_subdivision};
use epg::internal::sorting::ascending;
use epg::internal::structure::Structure;
use epg::{Edge, Graph, Vertex};
use epg_figure::{Highlight, patterns};

use super::lit::{cycle_edges, highlight, path_edges, sides};
use super::{Claim, Explanation, Proof};
use crate::markup::{list, route, say};

/// The wording for a connected graph, or that for one with several components.
fn worded(structure: &Structure, connected: &'static str, several: &'static str) -> &'static str {
    if structure.components().len() > 1 {
        several
    } else {
        connected
    }
}

fn outer_edges(structure: &Structure) -> Vec<Edge> {
    let border = |block: &[Vertex]| {
        if block.len() == 2 {
            path_edges(block)
        } else {
            cycle_edges(block)
        }
    };
    structure.blocks().flat_map(border).collect()
}

/// Lights the whole graph, and these edges most.
fn everything(graph: &Graph, edges: Vec<Edge>) -> Highlight {
    Highlight {
        vertices: graph.vertices().collect(),
        edges: vec![edges],
        ..Highlight::default()
    }
}

pub(super) fn outerplanar(graph: &Graph, structure: &Structure) -> Explanation {
    let Some(paths) = short_subdivision(graph, structure) else {
        let order = structure.nice_labelling().unwrap_or_default();
        let drawing = match order.len() {
            0..4 => "With so few vertices, no drawing needs a crossing or an enclosed vertex."
                .to_owned(),
            _ => format!(
                "With {} on a circle in this order, no two edges cross and every vertex is on the outer face.",
                list(order)
            ),
        };
        let sentences =
            format!("{drawing} So two bends a path are enough, even for monotonic paths.");
        let highlight = everything(graph, outer_edges(structure));
        return Proof {
            sentences,
            highlight,
            pattern: None,
        }
        .of(Claim::Outerplanar, "Outerplanar", "Theorem 2.4");
    };
    let proof = match &paths[..] {
        [ring @ .., first, second] if ring.len() == 4 => {
            let branches: Vec<Vertex> = ring.iter().map(|path| path[0]).collect();
            let ring = ring.iter().flat_map(|path| path_edges(path)).collect();
            Proof {
                sentences: format!(
                    "The ring through {} has two separate routes across it, {} and {}: a subdivided K{{_4}}. \
                     Inside the ring they would cross, and either one, led round the outside, encloses a vertex.",
                    list(&branches),
                    route(first),
                    route(second)
                ),
                highlight: highlight(vec![ring, path_edges(first), path_edges(second)], &branches),
                pattern: Some(("K{_4}".into(), patterns::k4())),
            }
        }
        _ => {
            let branches = [paths[0][0], paths[0][paths[0].len() - 1]];
            let through: Vec<Vertex> = paths.iter().map(|path| path[1]).collect();
            Proof {
                sentences: format!(
                    "Three separate routes join {}, by way of {}: a subdivided K{{_2,3}}. \
                     In any drawing without crossings, two of the routes enclose the third and its vertices.",
                    list(&branches),
                    list(&through)
                ),
                highlight: highlight(
                    paths.iter().map(|path| path_edges(path)).collect(),
                    &branches,
                ),
                pattern: Some(("K{_2,3}".into(), patterns::k23())),
            }
        }
    };
    proof.of(
        Claim::Outerplanar,
        "Not outerplanar",
        "Chartrand and Harary",
    )
}

pub(super) fn maximal(graph: &Graph, structure: &Structure) -> Explanation {
    let Some(gap) = Gap::find(graph, structure) else {
        let faces = structure.almost_dual().map(|dual| dual.faces);
        let triangle = |face: Vec<Vertex>| <[Vertex; 3]>::try_from(ascending(face)).ok();
        let triangles: Vec<_> = faces.into_iter().flatten().filter_map(triangle).collect();
        let subject = worded(structure, "The graph", "Each component");
        let sentences = if triangles.len() < 2 {
            format!("{subject} already has every edge that it could have.")
        } else {
            format!(
                "{subject} has no cut vertex, and all {} inner faces are triangles. \
                 One more edge in it would cross another or enclose a vertex.",
                triangles.len()
            )
        };
        let highlight = Highlight {
            triangles,
            ..everything(graph, graph.edges().collect())
        };
        let headline = worded(
            structure,
            "Maximal outerplanar",
            "Each component is maximal",
        );
        return Proof {
            sentences,
            highlight,
            pattern: None,
        }
        .of(Claim::Maximal, headline, "Definition 4.1");
    };
    let edge = gap.edge();
    let (room, edges, picture) = match gap {
        Gap::Face(face) => (
            format!(
                "The face {} has {} sides, so there is room across it",
                route(face),
                face.len()
            ),
            cycle_edges(face),
            (
                "a face that is no triangle".into(),
                patterns::cycle(face.len(), &[0, 2]),
            ),
        ),
        Gap::Cut(v, [a, b]) => (
            say!(
                "Two parts of the graph hang together at {v} alone, so there is room beside it",
                v
            ),
            path_edges(&[a, v, b]),
            ("a cut vertex".into(), patterns::cut_vertex()),
        ),
    };
    let proof = Proof {
        sentences: format!(
            "{room} for the edge {}. With that edge the graph would still be outerplanar.",
            route(&edge)
        ),
        highlight: Highlight {
            proposed: vec![edge],
            ..highlight(vec![edges], &edge)
        },
        pattern: Some(picture),
    };
    proof.of(Claim::Maximal, "Not maximal", "Definition 4.1")
}

pub(super) fn cactus(graph: &Graph, structure: &Structure) -> Explanation {
    let Some(cycles) = cycles_sharing_an_edge(graph, structure) else {
        let cycles = || structure.blocks().filter(|block| block.len() > 2);
        let reason = match cycles().count() {
            0 => "There is no cycle, so no two share an edge.".to_owned(),
            1 => format!(
                "The only cycle is {}, so no two share an edge.",
                route(cycles().next().unwrap_or_default())
            ),
            2 => "The two cycles have at most one vertex in common.".to_owned(),
            count => format!("No two of the {count} cycles have more than a vertex in common."),
        };
        let sentences =
            format!("{reason} One bend a path is therefore enough, even for monotonic paths.");
        let highlight = everything(graph, cycles().flat_map(cycle_edges).collect());
        let headline = worded(structure, "A cactus", "Each component is a cactus");
        return Proof {
            sentences,
            highlight,
            pattern: None,
        }
        .of(Claim::Cactus, headline, "Definition 5.1; Theorem 5.4");
    };
    let [first, second] = [0, 1].map(|i| sides([&cycles[i][..]]));
    let [shared, first, second] =
        [&first & &second, &first - &second, &second - &first].map(Vec::from_iter);
    let edge = shared[0];
    let proof = Proof {
        sentences: format!(
            "The cycles {} and {} share the edge {}. In a cactus, two cycles have at most one vertex in common.",
            route(&cycles[0]),
            route(&cycles[1]),
            route(&edge)
        ),
        highlight: highlight(vec![shared, first, second], &edge),
        pattern: Some((
            "two cycles with a common edge".into(),
            patterns::two_cycles(),
        )),
    };
    proof.of(Claim::Cactus, "Not a cactus", "Definition 5.1")
}
