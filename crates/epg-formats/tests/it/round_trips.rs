//! What is written reads back, without being told its format.

use epg_formats::{
    Document, DrawnGraph, DrawnVertex, Format, decode_link, encode_link, read_graphs,
    read_if_plain, write_graph,
};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use crate::support::summary;

#[rustfmt::skip]
const LABELS: &[&str] = &[
    "", " ", "a", "A", "b", "c", "p", "e", "0", "1", "2", "01", "10", "-1", "1.0", "1e", "3", "<b>", "a_1 & 50%", "\\input{x}",
    "\"", "'", "\\", "\\N", "\\n", "a\nb", "\t", "&amp;", "]]>", "a-b", "a, b", "a;b", "a: b", "#", "# a", "% a", "//", "/*", "{}",
    "[", "graph", "node", "Edge", "strict", "source", "target", "and", "Bw", "?", ":An", "sep=;", "```", "é", "e\u{301}", "😀",
    "a_2", "_1", "“a”", "\u{A0}", "\u{FEFF}", "ﬁ", "Anna", "Edges", "None", "ab", "v1v2", "a-b-c", "Dl_", "1.", "$a$",
];

#[rustfmt::skip]
const SYMBOLS: &[&str] = &["a", "c", "e", "p", "u", "v", "x", "y", "N", "v1", "e5", "0", "1", "2", "01", "12", "2020"];

/// Labels whose inside looks like another format, to a reader that mistakes where the quotes end.
#[rustfmt::skip]
const DECOYS: &[&str] = &[
    "a", "1", "graph", "star", "eg/ñ{\"f", "o{H graph [e.]1 ]", "aline 1nd,source,target", "t , end$  , \u{6}ÿ", "a\\\" {",
    "\" graph [ a ]", "\" [ a ]", "\\", "a;from;to;b", "a\nsource,target\nb", "a\np edge 2 1\ne 1 2", "\": b c",
];

fn label() -> impl Strategy<Value = String> {
    prop::collection::vec(select(LABELS), 1..3)
        .prop_flat_map(|parts| select(vec![parts[0].to_owned(), parts.concat()]))
}

fn drawing(
    label: impl Strategy<Value = String>,
    orders: std::ops::Range<usize>,
) -> impl Strategy<Value = DrawnGraph> {
    let coordinate = || prop_oneof![-1e3..1e3, prop::num::f64::NORMAL, Just(0.0)];
    let vertex = (label, prop::option::of((coordinate(), coordinate()))).prop_map(|(label, at)| {
        DrawnVertex {
            label,
            x: at.map(|at| at.0),
            y: at.map(|at| at.1),
        }
    });
    let pairs = prop::collection::vec([0..1000_usize, 0..1000], 0..12);
    (prop::collection::vec(vertex, orders), pairs).prop_map(|(vertices, pairs)| {
        let mut edges: Vec<[usize; 2]> = Vec::new();
        for [u, v] in pairs
            .into_iter()
            .map(|pair| pair.map(|end| end % vertices.len().max(1)))
        {
            if u != v && !edges.contains(&[u, v]) && !edges.contains(&[v, u]) {
                edges.push([u, v]);
            }
        }
        DrawnGraph { vertices, edges }
    })
}

fn any_label() -> impl Strategy<Value = String> {
    prop_oneof![4 => label(), 1 => prop::collection::vec(any::<char>(), 0..4).prop_map(String::from_iter)]
}

#[track_caller]
fn round_trip(graph: &DrawnGraph, format: Format, choice: Option<Format>) -> DrawnGraph {
    let text = write_graph(graph, format).unwrap();
    let mut reading = read_graphs(text.as_bytes(), None, choice)
        .unwrap_or_else(|error| panic!("{error}\n{text}"));
    assert_eq!(
        (reading.format, reading.graphs.len()),
        (format, 1),
        "{text}"
    );
    assert!(
        !reading
            .warnings
            .iter()
            .any(|warning| warning.contains("dropped")),
        "{text}"
    );
    assert!(!reading.y_up || graph.vertices.iter().all(|vertex| vertex.x.is_none()));
    reading.graphs.remove(0)
}

/// The order, and the edges with the vertices numbered by first mention.
fn shape(graph: &DrawnGraph) -> (usize, Vec<usize>) {
    let ends = graph.edges.as_flattened();
    (
        graph.vertices.len(),
        ends.iter()
            .flat_map(|v| ends.iter().position(|u| u == v))
            .collect(),
    )
}

fn sorted_edges(graph: &DrawnGraph) -> Vec<[usize; 2]> {
    let mut edges: Vec<_> = graph
        .edges
        .iter()
        .map(|&[u, v]| [u.min(v), u.max(v)])
        .collect();
    edges.sort_unstable();
    edges
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 2000, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn plain_edges_read_as_they_do_with_detection(
        chains in prop::collection::vec(prop::collection::vec(select(SYMBOLS), 2..5), 1..6),
        separator in select(&[",", ", ", " , ", "\n", "\n  "][..]),
    ) {
        let text = chains.iter().map(|chain| chain.join("-")).collect::<Vec<_>>().join(separator);
        for choice in [None, Some(Format::Text)] {
            prop_assert_eq!(read_if_plain(&text).map(Ok), Some(read_graphs(text.as_bytes(), None, choice)));
        }
    }

    #[test]
    fn dot_json_and_links_keep_everything(graph in drawing(any_label(), 0..7)) {
        prop_assert_eq!(&round_trip(&graph, Format::Dot, None), &graph);
        prop_assert_eq!(&round_trip(&graph, Format::Json, None), &graph);
        let json: serde_json::Value = serde_json::from_str(&write_graph(&graph, Format::Json).unwrap()).unwrap();
        for (v, vertex) in graph.vertices.iter().enumerate() {
            prop_assert_eq!(json["graph"]["vertices"][v]["label"].as_str(), Some(&*vertex.label));
        }
        let document = Document { graph, ..Document::default() };
        prop_assert_eq!(decode_link(&encode_link(&document).unwrap()), Ok(document));
    }

    #[test]
    fn graphml_keeps_everything(graph in drawing(label(), 0..7)) {
        prop_assert_eq!(round_trip(&graph, Format::GraphMl, None), graph);
    }

    #[test]
    fn text_keeps_edges_and_labels(graph in drawing(any_label(), 0..7)) {
        for choice in [Some(Format::Text), None].into_iter().take(1 + graph.vertices.len()) {
            let back = round_trip(&graph, Format::Text, choice);
            prop_assert_eq!((shape(&back), summary(&back)), (shape(&graph), summary(&graph)));
        }
    }

    #[test]
    fn edge_lists_keep_edges_and_distinct_labels(graph in drawing(label(), 0..7)) {
        let back = round_trip(&graph, Format::EdgeList, None);
        prop_assert_eq!(shape(&back), shape(&graph));
        let is_unique = |label: &str| graph.vertices.iter().filter(|vertex| vertex.label == label).count() == 1;
        if graph.vertices.iter().all(|vertex| !vertex.label.is_empty() && is_unique(&vertex.label)) {
            prop_assert_eq!(summary(&back), summary(&graph));
        }
    }

    #[test]
    fn graph6_and_sparse6_keep_edges(graph in prop_oneof![drawing(Just(String::new()), 0..10), drawing(Just(String::new()), 10..70)]) {
        for format in [Format::Graph6, Format::Sparse6] {
            let back = round_trip(&graph, format, None);
            prop_assert_eq!((back.vertices.len(), sorted_edges(&back)), (graph.vertices.len(), sorted_edges(&graph)));
        }
    }
}

#[test]
fn no_label_makes_a_file_pass_for_another_format() {
    let vertex = |label: &str| DrawnVertex {
        label: label.into(),
        ..DrawnVertex::default()
    };
    for a in DECOYS {
        for b in DECOYS {
            for edges in [vec![], vec![[0, 1]]] {
                let vertices = [a, b, "g"].map(vertex).into();
                let graph = DrawnGraph { vertices, edges };
                for format in [Format::Text, Format::EdgeList] {
                    assert_eq!(shape(&round_trip(&graph, format, None)), shape(&graph));
                }
            }
        }
    }
}

#[test]
fn an_edge_list_quotes_only_what_other_tools_could_not_read_anyway() {
    let graph = read_graphs(
        r#""a-b"-"(0,1)"-"1.0"-"%"-"Zoë's"-"New York""#.as_bytes(),
        None,
        None,
    )
    .unwrap();
    let text = write_graph(&graph.graphs[0], Format::EdgeList).unwrap();
    let rows: Vec<_> = text.lines().filter(|line| !line.starts_with('#')).collect();
    assert_eq!(
        rows,
        [
            "a-b (0,1)",
            "(0,1) 1.0",
            "1.0 %",
            "% Zoë's",
            "Zoë's \"New York\""
        ]
    );
}

#[test]
fn writers_refuse_what_is_no_simple_graph() {
    let graph = |x, edges| DrawnGraph {
        vertices: vec![
            DrawnVertex {
                x: Some(x),
                ..DrawnVertex::default()
            };
            2
        ],
        edges,
    };
    for &format in Format::WRITABLE {
        for bad in [
            graph(0.0, vec![[0, 2]]),
            graph(0.0, vec![[1, 1]]),
            graph(0.0, vec![[0, 1], [1, 0]]),
            graph(f64::NAN, vec![]),
        ] {
            assert!(write_graph(&bad, format).is_err());
        }
    }
    assert!(
        write_graph(&DrawnGraph::default(), Format::Gml)
            .unwrap_err()
            .message
            .contains("graph6, sparse6")
    );
}
