use epg_formats::Format;

use crate::support::*;

#[test]
fn pairs_dicts_and_nested_lists() {
    let spellings = [
        "[(1, 2), (2, 3)]",
        "[[1,2],[2,3]]",
        "{{1,2},{2,3}}",
        "(1,2), (2,3)",
        "(1,2)\n(2,3)",
        "{1,2},{2,3}",
        "edges = [\n  (1, 2),  # first\n  (2, 3),\n]",
        "G = nx.Graph([(1, 2), (2, 3)])",
        "G.add_edges_from([(1,2),(2,3)])",
        "[(1, 2, 0.5), (2, 3, 7)]",
        "[(1, 2, {'weight': 3}), (2, 3, {})]",
        "{1: [2], 2: [1, 3], 3: [2]}",
        r#"{"2": [1, 3]}"#,
        "{1: {2: {}}, 2: {3: {'weight': 1}}}",
        "{2: [(1, 5), (3, 7)]}",
        "{2: {1, 3}, 3: set()}",
        "Graph[{1 <-> 2, 2 <-> 3}]",
        "{1 -> 2, 2 -> 3}",
        "{UndirectedEdge[1, 2], UndirectedEdge[2, 3]}",
        "[1-2, 2-3]",
        "V = {1, 2, 3}\nE = {{1,2}, {2,3}}",
        "1: [2]\n2: [3]",
        "[[1 2]\n [2 3]]",
        "[(‘1’, ‘2’), (“2”, “3”)]",
    ];
    reads(&spellings.map(|text| (text, "1~2|2~3")));
    reads(&[
        ("(1, 2)", "1~2"),
        ("[(1, 2)]", "1~2"),
        ("{{1,2}}", "1~2"),
        ("[]", ""),
        ("{a: [b]}", "a~b"),
        ("{'A': ['E'], 'E': ['V'], 'V': []}", "A~E|E~V"),
        (
            "[('a b', \"it's\"), (New York, x')]",
            "New York~x'|a b~it's",
        ),
        (
            "[((0, 0), (0, 1)), ((0, 1), (1, 1))]",
            "(0,0)~(0,1)|(0,1)~(1,1)",
        ),
        (r#"[["\u00e9", "\ud83d\ude00"]]"#, "é~😀"),
        ("[[0,1,0],[1,0,1],[0,1,0]]", "0~1|1~2"),
        (
            "array([[0., 1., 0.],\n [1., 0., 1.],\n [0., 1., 0.]])",
            "0~1|1~2",
        ),
        ("[[1],[0,2],[1]]", "0~1|1~2"),
        ("[[0,1],[1,2],[2,0]]", "0~1|0~2|1~2"),
    ]);
}

#[test]
fn node_link_json() {
    let spellings = [
        r#"{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":"a","target":"b"},{"source":"b","target":"c"}]}"#,
        r#"{"edges":[{"source":0,"target":1},{"source":1,"target":2}],"nodes":[{"name":"a"},{"name":"b"},{"name":"c"}]}"#,
        r#"{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":0,"target":1},{"source":1,"target":2}]}"#,
        r#"{"nodes":[{"id":2,"label":"a"},{"id":0,"label":"b"},{"id":1,"label":"c"}],"edges":[{"from":2,"to":0},{"from":0,"to":1}]}"#,
        r#"{"vertices":[{"label":"a"},{"label":"b"},{"label":"c"}],"edges":[[0,1],[1,2]]}"#,
        r#"{"nodes":["a","b","c"],"edges":[["a","b"],["b","c"]]}"#,
        r#"{"nodes":[{"key":"1","attributes":{"label":"a"}},{"key":"b"},{"key":"c"}],"edges":[{"source":"1","target":"b"},{"source":"b","target":"c"}]}"#,
        r#"{"elements":{"nodes":[{"data":{"id":"g"}},{"data":{"id":"a","parent":"g"}},{"data":{"id":"b"}},{"data":{"id":"c"}}],
            "edges":[{"data":{"source":"a","target":"b"}},{"data":{"source":"b","target":"c"}}]}}"#,
        r#"[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"id":"c"}},{"data":{"id":"e","source":"a","target":"b"}},{"data":{"source":"b","target":"c"}}]"#,
        r#"{"graph":{"nodes":{"a":{},"b":{},"c":{}},"edges":[{"source":"a","target":"b"},{"source":"b","target":"c"}]}}"#,
        r#"{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"adjacency":[[{"id":"b"}],[{"id":"a"},{"id":"c"}],[{"id":"b"}]]}"#,
        r#"{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":{"id":"a"},"target":{"id":"b"}},{"source":"b","target":"c"}]}"#,
        "{\"source\":\"a\",\"target\":\"b\"}\n{\"source\":\"b\",\"target\":\"c\"}",
        "// data\nconst data = {Links: [{source: 'a', target: 'b'}, {source: 'b', target: 'c'},]};",
    ];
    reads(&spellings.map(|text| (text, "a~b|b~c")));
    let placed = read(
        r#"{"nodes":[{"id":1,"x":1.5,"y":-2},{"id":2,"position":{"x":3,"y":4}},{"id":3}],"links":[]}"#,
    );
    assert_eq!(
        positions(&placed.unwrap()),
        [Some((1.5, -2.0)), Some((3.0, 4.0)), None]
    );
    assert_eq!(
        read(r#"{"graphs":[{"edges":[[1,2]]},{"edges":[[1,3]]}]}"#)
            .unwrap()
            .graphs
            .len(),
        2
    );
    warns(&[(
        r#"{"directed":true,"links":[{"source":1,"target":2,"weight":2}]}"#,
        &["directions", "weights"],
    )]);
}

#[test]
fn ambiguous_brackets_are_asked_about() {
    asks(
        r#"{"nodes":[{"id":"1"},{"id":"2"},{"id":"3"}],"links":[{"source":1,"target":2}]}"#,
        &[
            (Format::NodeLink, "1~2|3"),
            (Format::NodeLinkByIndex, "1|2~3"),
        ],
    );
    asks(
        "[[1,3],[0,2],[1,3],[0,2]]",
        &[
            (Format::EdgeList, "0~2|1~3"),
            (Format::AdjacencyList, "0~1|0~3|1~2|2~3"),
        ],
    );
}

#[test]
fn errors_name_the_cause_and_the_line() {
    refuses(&[
        ("[(1, 2),\n(2, 3]", "line 2: expected “)”"),
        ("[(1, 2),\n(2, 3)", "line 1: a bracket lacks"),
        ("{{1,2},\n{1,2,3}}", "line 2: expected a pair"),
        ("[1, 2, 3]", "expected edges"),
        (r#"{"name": "app", "private": true}"#, "neighbours"),
        (r#"{"scripts": {"test": "run"}}"#, "neighbour"),
        (
            "{\"nodes\":[{\"id\":\"a\"}],\n\"links\":[{\"source\":\"a\",\"target\":\"z\"}]}",
            "line 2: there is no node “z”",
        ),
        (
            r#"{"nodes":[{"id":"a"}],"links":[{"source":"a"}]}"#,
            "a source and a target",
        ),
    ]);
}
