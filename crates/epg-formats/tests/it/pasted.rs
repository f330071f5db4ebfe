//! Text as people copy it from a notebook, a textbook or a chat.

use epg_formats::Format::{AdjacencyList, EdgeList, EdgeListWithIndex, Text};
use epg_formats::{DrawnGraph, read_graphs};

use crate::support::*;

/// Each title with its text: as it is, trimmed, indented, and with the line ends of Windows.
fn samples(file: &str) -> impl Iterator<Item = (&str, String)> {
    file.split("\n=== ").skip(1).flat_map(|sample| {
        let (title, text) = sample.split_once('\n').unwrap();
        let indented = text.lines().map(|line| format!("    {line}\n")).collect();
        let windows = text.replace('\n', "\r\n") + "\r\n";
        [text.into(), text.trim().into(), indented, windows].map(|text| (title, text))
    })
}

/// The edges, with each vertex numbered by the rank of its label.
fn ranked(graph: &DrawnGraph) -> (usize, Vec<[usize; 2]>) {
    let rank = |v: usize| {
        graph
            .vertices
            .iter()
            .filter(|other| other.label < graph.vertices[v].label)
            .count()
    };
    let mut edges: Vec<_> = graph
        .edges
        .iter()
        .map(|&[u, v]| [rank(u).min(rank(v)), rank(u).max(rank(v))])
        .collect();
    edges.sort_unstable();
    (graph.vertices.len(), edges)
}

#[test]
fn what_surrounds_a_graph_is_peeled() {
    let mut failures = Vec::new();
    for (title, text) in samples(include_str!("../pasted/read.txt")) {
        let order = 5 + usize::from(title.ends_with("isolated"));
        let wanted = (order, vec![[0, 1], [0, 3], [0, 4], [1, 2], [2, 3]]);
        for choice in [None, Some(Text)] {
            let graph =
                read_graphs(text.as_bytes(), None, choice).map(|reading| reading.graphs[0].clone());
            let is_clean = |graph: &DrawnGraph| {
                graph
                    .vertices
                    .iter()
                    .all(|vertex| vertex.label.chars().count() < 4)
            };
            if !graph
                .as_ref()
                .is_ok_and(|graph| ranked(graph) == wanted && is_clean(graph))
            {
                failures.push(format!(
                    "{title}, {choice:?}: {text:?}: {:?}",
                    graph.as_ref().map(summary)
                ));
            }
        }
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn what_would_be_misread_is_refused() {
    let misread = |(title, text): (&str, String)| {
        Some(format!(
            "{title}: {text:?}: {}",
            summary(&read(&text).ok()?.graphs[0])
        ))
    };
    let failures: Vec<_> = samples(include_str!("../pasted/refused.txt"))
        .filter_map(misread)
        .collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn a_refusal_points_at_the_place_and_shows_what_would_work() {
    refuses(&[
        (
            "a-b\nb-c]",
            "line 2: “c]” looks like neither a name nor an edge; write edges as in a-b, b-c",
        ),
        ("Look:\n\n```\n1. a-b\n2. b-c=3\n```", "line 5: “c=3”"),
        ("Vertices\na\nb\nEdges\na b\nb c)", "line 6: “c)”"),
        ("rbind(c(1,2), c(2,3)", "a bracket lacks"),
        ("Graph on 5 vertices", "lists no edges"),
    ]);
}

#[test]
fn names_that_only_resemble_syntax_are_kept() {
    reads(&[
        (r#""a=b"-"[", "["-"1. $x$ => `y`""#, "1. $x$ => `y`~[|[~a=b"),
        (
            "- 'edges: a' - \"**b**\"\n- \"**b**\" - c",
            "**b**~c|**b**~edges: a",
        ),
        ("source,target\nx=1,:-)\n$a$,...", "$a$~...|:-)~x=1"),
        (
            "source,target\nhall,Room # 1\nRoom # 2,hall",
            "Room # 1~hall|Room # 2~hall",
        ),
        (
            "hall - Room # 1\nhall - Room #2 # upstairs",
            "Room # 1~hall|Room #2~hall",
        ),
        ("Anna,Ben # friends\nBen,Cleo", "Anna~Ben|Ben~Cleo"),
        (
            "Paris (Texas),Paris\nParis,Lyon",
            "Lyon~Paris|Paris~Paris (Texas)",
        ),
        ("AT,DE\nDE,FR", "AT~DE|DE~FR"),
        ("Edges:\n12 34\n34 45", "12~34|34~45"),
        (
            "Vertices: a', War and Peace, Paris (TX)\nEdges: a' - Paris (TX)",
            "Paris (TX)~a'|War and Peace",
        ),
        ("- Room A - Room B", "Room A~Room B"),
        ("edge | leaf | 3\nroot | leaf | 6", "edge~leaf|leaf~root"),
        (
            "{'graph': ['tree'], 'path': ['tree']}",
            "graph~tree|path~tree",
        ),
        (
            "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}",
            "(0,0)~(0,1)|(0,1)~(1,1)",
        ),
        ("a'-b, u'-a'", "a'~b|a'~u'"),
        ("War and Peace - 1984", "1984~War and Peace"),
        ("b'-c'", "b'~c'"),
        ("f(x)-g(x), g(x)-h", "f(x)~g(x)|g(x)~h"),
        ("graph tree\ntree forest", "forest~tree|graph~tree"),
        ("e1: e2 e3", "e1~e2|e1~e3"),
        ("E: A B\nV: A", "A~E|A~V|B~E"),
        (
            "{'source': ['a'], 'a': ['target'], 'target': ['a']}",
            "a~source|a~target",
        ),
        ("id,friend,since\n1,2,2020\n2,3,2021", "1~2|2~3"),
        ("# Nodes: 3 Edges: 2\n1\t2\n2\t3", "1~2|2~3"),
        ("\"Cr\"", "Cr"),
    ]);
}

#[test]
fn two_readings_are_one_question() {
    asks(
        "a - b, c\nd - e, f",
        &[(Text, "a~b|c|d~e|f"), (AdjacencyList, "a~b|a~c|d~e|d~f")],
    );
    asks(
        "0,0,1\n1,0,2\n2,2,3",
        &[(EdgeListWithIndex, "0~1|0~2|2~3"), (EdgeList, "0~1|2")],
    );
    asks(
        "{'x': [1, 2, 3], 'y': [2, 3, 4]}",
        &[
            (EdgeList, "1~2|2~3|3~4"),
            (AdjacencyList, "1~x|2~x|2~y|3~x|3~y|4~y"),
        ],
    );
    // A question without a good answer is a refusal.
    assert_eq!(read("cbind(x(1,2], y)").unwrap_err().choices, []);
}

#[test]
fn what_is_declared_and_missing_is_said() {
    warns(&[
        (
            "4 vertices, 2 edges:\na-b\nb-c",
            &["declares 4 vertices but lists 3"],
        ),
        (
            "Vertices: a, b\nEdges: a-b, b-c",
            &["only edges mention were added, such as “c”"],
        ),
        (
            "V = {a, b}, E = {ab, bc}",
            &["only edges mention were added, such as “c”"],
        ),
        (
            "# Nodes: 4 Edges: 3\n1 2\n2 3",
            &[
                "declares 4 vertices but lists 3",
                "declares 3 edges but lists 2",
            ],
        ),
        (
            "5 5\n1 2\n2 3\n3 4",
            &["counts", "declares 5 edges but lists 3"],
        ),
        (
            "p edge 4 4\ne 1 2\ne 2 3",
            &["declares 4 edges but lists 2"],
        ),
        (
            "<graph parse.nodes=\"2\"><node id=\"a\"/></graph>",
            &["declares 2 vertices but lists 1"],
        ),
        ("Try this:\n```\na-b\n```", &["“Try this:”"]),
    ]);
}
