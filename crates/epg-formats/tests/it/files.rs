//! The formats that have a specification.

use crate::support::*;

const PATH: &str = "a~b|b~c";

#[test]
fn graph6_and_its_relatives() {
    // The examples of nauty's description of the formats.
    reads(&[
        ("DQc", "0~2|0~4|1~3|3~4"),
        (">>graph6<<DQc\n", "0~2|0~4|1~3|3~4"),
        (":Fa@x^", "0~1|0~2|1~2|3|4|5~6"),
        (">>sparse6<<:Fa@x^", "0~1|0~2|1~2|3|4|5~6"),
        ("&DI?AO?", "0~2|0~4|1~3|3~4"),
        ("?", ""),
        ("@", "0"),
    ]);
    assert_eq!(read("A_\n\nBw\r\n:Fa@x^").unwrap().graphs.len(), 3);
    // The orders 28 and 60 are spelled with brackets.
    assert_eq!(
        read(&format!("[{}", "?".repeat(63))).unwrap().graphs[0]
            .vertices
            .len(),
        28
    );
    assert_eq!(
        read(&format!("{{{}", "?".repeat(295))).unwrap().graphs[0]
            .vertices
            .len(),
        60
    );
    refuses(&[
        ("D?", "5 vertices need 2 characters"),
        ("D?{\nD?{?", "line 2"),
        ("~?", "cut short"),
        (">>graph6<<", "no graph"),
    ]);
}

#[test]
fn dot() {
    let spellings = [
        "graph { a -- b -- c }",
        "/* c */ STRICT Digraph \"my \" + \"graph\" {\n# 1\n a->b; b->c // d\n}",
        "graph { node [shape=box, label=\"\\N\"]; rankdir=LR; a:p:ne -- b:\"q\" [w=1][x=2;y=3] b -- c }",
        "graph { b -- { a\u{A0}c } }",
        "graph { a, c -- b }",
        "graph { subgraph cluster_x { label=\"x\"; a { c } } -- b }",
        "graph { subgraph s { a } subgraph s { c } b -- subgraph s {} }",
        "graph { 1 [label=a]; 2 [label=<<table><tr><td>b</td></tr></table>>]; 1 -- 2 -- \"c\" [label=x] }",
        "graph { a -- \"\" + \"b\" -- \"\\\nc\" }",
    ];
    reads(&spellings.map(|text| (text, PATH)));
    reads(&[
        ("graph { -1.5--.5--é }", "-1.5~.5|.5~é"),
        (
            r#"graph { "node" -- "a\"b\\" -- x; x [label="\N &amp;\ny"] }"#,
            "a\"b\\~node|a\"b\\~x &\ny",
        ),
    ]);
    let placed =
        read("graph { a [pos=\"1,-2.5!\"]; a -- b [pos=\"7,7 8,8\"] } graph { c }").unwrap();
    assert_eq!(
        (positions(&placed), placed.y_up, placed.graphs.len()),
        (vec![Some((1.0, -2.5)), None], true, 2)
    );
    warns(&[(
        "digraph { a -> b [weight=2]; b -> a -> a }",
        &["directions", "weights", "1 loop", "1 repeated"],
    )]);
    refuses(&[
        ("graph {\n a --\n}", "line 3"),
        ("graph { a -- b", "expected “}”"),
        ("graph {\n\"a }", "line 2: a quote"),
        ("graph { a - b }", "“-”"),
    ]);
}

fn graphml(body: &str) -> String {
    format!(
        r#"<graphml><key id="d" attr.name="label"/><graph edgedefault="undirected">{body}</graph></graphml>"#
    )
}

#[test]
fn graphml_labels_groups_and_entities() {
    let edge = r#"<edge source="a" target="b"/>"#;
    reads(&[
        (
            &graphml(&format!(
                r#"{edge}<node id="a"/><node id="b"><data key="d">&lt;&#233;<![CDATA[&]]></data></node>"#
            )),
            "<é&~a",
        ),
        (
            &graphml(&format!(
                r#"<node id="g"><graph><node id="a"/></graph></node><node id="b"/>{edge}"#
            )),
            "a~b",
        ),
        (
            r#" <?xml version="1.0"?><!DOCTYPE graphml [<!ENTITY e "&f;&f;"><!ENTITY f "x">]>
            <g:graphml xmlns:g="u"><g:graph><g:node id="&e;"/></g:graph></g:graphml>"#,
            "xx",
        ),
    ]);
    let yed = read(&graphml(
        r#"<node id="n"><data key="6"><y:ShapeNode><y:Geometry x="1" y="2"/><y:NodeLabel>a<y:Model/>
           </y:NodeLabel><y:NodeLabel>second</y:NodeLabel></y:ShapeNode></data></node>"#,
    ))
    .unwrap();
    assert_eq!(
        (summary(&yed.graphs[0]), positions(&yed), yed.y_up),
        ("a".into(), vec![Some((1.0, 2.0))], false)
    );
    assert_eq!(
        read("<graphml><graph/><graph/></graphml>")
            .unwrap()
            .graphs
            .len(),
        2
    );
    warns(&[
        (
            &graphml(&format!(
                r#"<node id="a"><graph/></node><node id="b"/>{edge}"#
            )),
            &["1 edge to a group"],
        ),
        (
            &graphml(
                r#"<node id="a"/><node id="a"/><hyperedge/><edge source="a" target="b" directed="true"/>"#,
            ),
            &["same id", "Hyperedges", "only edges", "directions"],
        ),
    ]);
    refuses(&[
        (
            "<graphml>\n<graph>\n</graphml>",
            "line 3: expected the end of “graph”",
        ),
        (
            "<graphml>\n<graph>",
            "line 2: the element “graph” is never closed",
        ),
        ("<graphml>\n<graph a=b>", "line 2: the XML is malformed"),
        (
            &graphml("\n<edge source=\"a\"/>"),
            "line 2: this edge has no target",
        ),
        (
            r#"<!DOCTYPE graphml [<!ENTITY e SYSTEM "other.xml">]><graphml>&e;</graphml>"#,
            "not defined in this file",
        ),
        ("<?xml version=\"1.0\"?><gexf/>", "not GraphML"),
        ("<graphml/>", "no graph"),
    ]);
}

#[test]
fn gml() {
    let text = "Creator \"x [y]\"\n# c\ngraph\n[\n directed 1 edge [ source 1 target 2 value 3 graphics [ x 9 ] ]
        node [ id 1 label \"&Auml; &#38; b\" graphics [ x 1.5 y -2 ] gid 3 ] node [ id 2 ] node [ id 3 isGroup 1 ] ]";
    let reading = read(text).unwrap();
    assert_eq!(
        (summary(&reading.graphs[0]), positions(&reading)),
        ("2~Ä & b".into(), vec![Some((1.5, -2.0)), None])
    );
    warns(&[(text, &["directions", "weights"])]);
    refuses(&[
        ("graph [\nnode [ id 1 ]", "line 1: the list"),
        ("graph [\nedge [ source 1 ] ]", "line 2: this edge"),
    ]);
}

#[test]
fn gml_as_networkx_and_igraph_write_it() {
    let text = "graph [ multigraph 1 node [ id 100000 label \"&#233;&#128512;\" x 1.E-05 y -2.5E+20 ]
        node [ id +2 label \"a\" w +INF ] node [ id 3 label \"a\" ] edge [ source 1e+05 target 2 key 0 weight NAN ] ]";
    let reading = read(text).unwrap();
    assert_eq!(summary(&reading.graphs[0]), "a|a~é😀");
    assert_eq!(positions(&reading)[0], Some((1e-5, -2.5e20)));
}

#[test]
fn matrix_market_in_every_layout() {
    let file = |kind: &str, body: &str| {
        format!("%%MatrixMarket matrix {kind}\n{}", body.replace(',', "\n"))
    };
    let spellings = [
        file("array real general", "3 3,0,1,0,1,0,1,0,1,0"),
        file("array integer symmetric", "3 3,0,1,0,0,1,0"),
        file("array real skew-symmetric", "3 3,1E0,0,-2.5e-7"),
        file(
            "coordinate complex hermitian",
            "3 3 3,2 1 0 1,3 2 1 0,3 1 0.0 0.0",
        ),
        file(
            "COORDINATE REAL GENERAL",
            "3 3 3,1 2 1D0,2 3 5E-1,1 3 0.0D+00",
        ),
    ];
    for text in &spellings {
        reads(&[(text, "1~2|2~3")]);
        assert!(!read(text).unwrap().warnings.concat().contains("declares"));
    }
    warns(&[(
        &file("coordinate pattern symmetric", "3 3 2,2 1"),
        &["declares 2 edges but lists 1"],
    )]);
    refuses(&[
        (
            &file("array real general", "2 2,0,1,1"),
            "ends before row 2 of column 2",
        ),
        (&file("array real symmetric", "2 2,0,1,1,0"), "line 6"),
        (&file("coordinate real general", "2 3 1,1 2 1"), "square"),
    ]);
}

#[test]
fn dimacs_pace_and_matrix_market() {
    let spellings = [
        "c a-b, c\nc\np edge 4 2\ne 1 2\nc between\ne 2 3\n",
        "p col 4 4\nn 1 7\ne 1 2\ne 2 1\ne 2 3\ne 3 2",
        "p tw 4 2\n1 2\n2 3",
        "p cep 4 2\n1\t2\n2\t3",
        "p ocr 2 2 2\n1 2\n2 3",
        "p sp 4 2\na 1 2 9\na 2 3 9",
        "SECTION Graph\nNodes 4\nEdges 2\nE 1 2 1\nE 2 3 1\nEND\n\nSECTION Terminals\nT 1\nEND\nEOF",
        "%%MatrixMarket matrix coordinate pattern symmetric\n% c\n4 4 2\n2 1\n3 2",
    ];
    reads(&spellings.map(|text| (text, "1~2|2~3|4")));
    reads(&[
        ("p edge 2 1\ne 0 1", "0~1"),
        ("p q\nq c\nc p", "c~p|c~q|p~q"),
    ]);
    warns(&[
        (spellings[1], &[]),
        (spellings[5], &["directions", "weights"]),
        ("p tw 4 3\n1 2", &["declares 3 edges but lists 1"]),
    ]);
    refuses(&[
        ("p edge 2 1\ne 1 3", "line 2: there is no vertex 3"),
        ("p cnf 2 1\n1 -2 0", "not a graph"),
        ("e 1 2\ne 2 3", "p edge"),
    ]);
}
