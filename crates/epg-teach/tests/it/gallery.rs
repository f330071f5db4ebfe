//! The gallery's graphs are what their titles say.

use epg::internal::structure::{Elimination, Structure, induced};
use epg::{Edge, Graph, Vertex, analyse};
use epg_figure::{Named, plain};
use epg_teach::Model;
use epg_teach::gallery::{Exhibit, SERIES, named_graphs, obstructions};
use petgraph::algo::is_isomorphic;
use petgraph::graph::UnGraph;

use crate::support::graph6;
use crate::told::example;

/// As NetworkX builds them, or as the search found them.
const KNOWN: [(&str, &str); 24] = [
    ("K4", "C~"),
    ("K5", "D~{"),
    ("K2,3", "D]o"),
    ("K2,4", "E]r?"),
    ("K2,5", "F]rE?"),
    ("K3,3", "EFz_"),
    ("K3,4", "FFzf?"),
    ("K3,5", "GFzfF?"),
    ("K4,4", "G?~vf_"),
    ("The prism", "E{Sw"),
    ("The octahedron", "E}lw"),
    ("The cube", "Gl_XIS"),
    ("The icosahedron", "KhFKFCrEk[n_"),
    ("The dodecahedron", "ShCHGD@?K?_@?@?C_GGG@??cG?G?GK_?C"),
    ("The wheel with 8 spokes", "H|eKKF@"),
    ("The 4×4 grid", "Oh`HGcG@GC_H?G?C_@G?H"),
    ("The Wagner graph", "GhdHKc"),
    ("The Petersen graph", "IheA@GUAo"),
    ("The Grötzsch graph", "JkLTAQGK?N_"),
    ("The Frucht graph", "KhCKM?_EGK?L"),
    ("The Chvátal graph", "KhdLA_hc?L_y"),
    ("The Heawood graph", "MhEGHC@AI?_PC@_G_"),
    ("No S3, on 16 vertices", "OrG[@CgAH@C@?@?A?CG?W"),
    ("No S3, on 18 vertices", "QYWQGOAOGA@@?@A?c?C?@G????g"),
];

fn title(exhibit: &Exhibit) -> String {
    plain(&exhibit.title, &[])
}

fn alike(a: &Graph, b: &Graph) -> bool {
    let [a, b] = [a, b].map(|graph| {
        UnGraph::<(), ()>::from_edges(graph.edges().map(|[u, v]| (u as u32, v as u32)))
    });
    is_isomorphic(&a, &b)
}

/// The name that the page gives a graph.
fn name(graph: &Graph) -> String {
    let labels = graph.vertices().map(|v| v.to_string()).collect();
    let name = Model::new(graph.clone(), labels, &[], None).summary().name;
    name.into_iter().map(|span| span.text).collect()
}

fn shuffled(graph: &Graph, seed: usize) -> Graph {
    let mut order: Vec<Vertex> = graph.vertices().collect();
    order.sort_by_key(|v| (v + 1).pow(3) * (7919 + 104_729 * seed) % 1009);
    induced(graph, &order)
}

fn members(family: &str) -> Vec<(usize, Graph)> {
    let series = SERIES.iter().find(|series| series.name == family).unwrap();
    let member = |value| (value, series.member(value, value as u32).graph);
    (series.range[0]..=series.range[2]).map(member).collect()
}

#[test]
fn each_is_the_graph_of_its_title() {
    let mut all = named_graphs();
    all.extend(obstructions().split_off(7));
    assert_eq!(
        Vec::from_iter(all.iter().map(title)),
        KNOWN.map(|row| row.0)
    );
    for (exhibit, (title, code)) in all.iter().zip(KNOWN) {
        assert!(alike(&exhibit.graph, &graph6(code)), "{title}");
    }
}

#[test]
fn a_named_graph_is_recognised_in_any_numbering_and_not_without_an_edge() {
    for (title, code) in &KNOWN[..22] {
        for seed in 0..8 {
            let graph = shuffled(&graph6(code), seed);
            assert_eq!(name(&graph), *title);
            let fewer: Vec<Edge> = graph.edges().skip(1).collect();
            assert_eq!(name(&Graph::new(graph.order(), &fewer).unwrap()), "");
        }
    }
    for family in ["Wheels", "Two against many", "Grids"] {
        for (value, graph) in members(family) {
            assert!(name(&shuffled(&graph, value)).contains(&value.to_string()));
        }
    }
}

/// Trading the ends of two edges keeps every degree.
#[test]
fn a_graph_with_the_degrees_of_a_named_one_is_not_taken_for_it() {
    use Named::*;
    for (named, [[a, b], [c, d]]) in [
        (Bipartite(20, 20), [[19, 38], [39, 18]]),
        (Bipartite(20, 20), [[0, 20], [21, 1]]),
        (Wheel(39), [[0, 1], [20, 21]]),
        (Grid(5, 8), [[30, 31], [37, 36]]),
        (Petersen, [[0, 1], [7, 9]]),
        (Dodecahedron, [[0, 1], [17, 18]]),
    ] {
        let graph = named.graph();
        assert_eq!(Named::of(&graph), Some(named));
        let gone = |&[u, v]: &Edge| [[a, b], [b, a], [c, d], [d, c]].contains(&[u, v]);
        let edges: Vec<Edge> = graph
            .edges()
            .filter(|edge| !gone(edge))
            .chain([[a, d], [b, c]])
            .collect();
        assert_eq!(edges.len(), graph.size());
        let near_miss = Graph::new(graph.order(), &edges).unwrap();
        assert_eq!(Named::of(&near_miss), None, "{named:?}");
    }
}

#[test]
fn every_obstruction_needs_a_bend_and_the_last_two_have_no_sun() {
    for (index, exhibit) in obstructions().iter().enumerate() {
        let analysis = analyse(&exhibit.graph);
        assert!(analysis.bends.lower >= 1, "{}", exhibit.title);
        assert!(index < 7 || analysis.reduced.unwrap().vertices.is_empty());
    }
}

#[test]
fn families_keep_to_their_classes() {
    for (length, graph) in members("Cycles") {
        assert!(graph.order() == length && graph.vertices().all(|v| graph.degree(v) == 2));
    }
    for (ears, graph) in members("Suns") {
        assert_eq!(analyse(&graph).sun, Some(ears));
    }
    let chains = members("Chains of suns");
    for (links, graph) in &chains {
        let structure = Structure::new(graph);
        assert!(structure.is_maximal() && structure.sun_centres().len() == links + 4);
        assert_eq!(analyse(graph).bends.exact(), Some(2));
    }
    assert!(alike(&chains[0].1, &example("m1-0")) && alike(&chains[2].1, &example("m1-2")));
    for (order, graph) in members("Outerplanar graphs") {
        assert!(graph.order() == order && analyse(&graph).outerplanar);
    }
    for (order, graph) in members("Cacti") {
        assert!(graph.order() == order && analyse(&graph).cactus);
    }
    for (order, graph) in members("Series-parallel graphs") {
        let structure = Structure::new(&graph);
        assert!(graph.order() == order && structure.blocks().len() == 1);
        assert!(Elimination::find(&graph, &structure).is_some());
    }
}

#[test]
fn a_value_off_the_slider_gives_its_end() {
    for series in SERIES {
        let [least, _, most] = series.range;
        assert_eq!(series.member(0, 1), series.member(least, 1));
        assert_eq!(series.member(usize::MAX, 1), series.member(most, 1));
        assert_eq!(
            series.member(most, 1) != series.member(most, 2),
            series.random
        );
    }
}
