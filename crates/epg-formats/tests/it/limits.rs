use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use epg_formats::{
    DrawnGraph, DrawnVertex, Format, MAX_DEPTH, MAX_INPUT_BYTES, decode_link, read_graphs,
    write_graph,
};

use crate::support::*;

const VERTICES: &str = "limit of 2,000,000";
const EDGES: &str = "limit of 10,000,000";

#[test]
fn a_few_bytes_cannot_declare_a_huge_graph() {
    refuses(&[
        (":~~~~~~~~", VERTICES),
        ("~~~~~~~~", VERTICES),
        // Each of these has 258,047 vertices.
        (&":~}~~\n".repeat(8), VERTICES),
        ("p edge 2000001 0", VERTICES),
        ("p edge 99999999999999999999999 0", VERTICES),
        ("p tw 5 10000001", EDGES),
        (
            "%%MatrixMarket matrix coordinate real general\n3000000 3000000 1\n1 2 1",
            VERTICES,
        ),
        ("3000000\n1\n1 2", VERTICES),
    ]);
}

#[test]
fn edges_are_summed_over_the_graphs_of_a_file() {
    let complete = format!("~?~~{}\n", "~".repeat(4095 * 4094 / 12 + 1));
    assert!(
        read(&complete.repeat(2))
            .unwrap_err()
            .message
            .contains(EDGES)
    );
}

#[test]
fn dot_subgraph_products() {
    let nodes = |letter| {
        (0..3200)
            .map(|i| format!("{letter}{i} "))
            .collect::<String>()
    };
    let product = format!("graph {{ {{ {} }} -- {{ {} }} }}", nodes('a'), nodes('b'));
    assert!(read(&product).unwrap_err().message.contains(EDGES));
    let reused = format!(
        "graph {{ subgraph s {{ {} }} {} }}",
        "a ".repeat(20_000),
        "subgraph s {} -- {} ".repeat(5000)
    );
    assert!(read(&reused).unwrap_err().message.contains(EDGES));
}

#[test]
fn xml_entities() {
    let file = |entities: &str, text: &str| {
        format!(
            "<!DOCTYPE graphml [{entities}]><graphml><graph><node id=\"{text}\"/></graph></graphml>"
        )
    };
    let doubling: String = (0..100)
        .map(|i| format!("<!ENTITY e{} \"&e{i};&e{i};\">", i + 1))
        .collect();
    refuses(&[
        (
            &file(&format!("<!ENTITY e0 \"ha\">{doubling}"), "&e100;"),
            "limit of 64 MB",
        ),
        (
            &file(&format!("<!ENTITY e0 \"\">{doubling}"), "&e100;"),
            "limit of 64 MB",
        ),
        (
            &file(
                &format!("<!ENTITY e \"{}\">", "x".repeat(10_000)),
                &"&e;".repeat(10_000),
            ),
            "limit of 64 MB",
        ),
        (&file("<!ENTITY e \"&e;\">", "&e;"), "limit of 200"),
    ]);
}

#[test]
fn nesting_is_limited_and_fits_a_small_stack() {
    let nested = |depth: usize| {
        let around = |open: &str, inner, close: &str| {
            format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
        };
        [
            format!("graph {{ {} }}", around("a -- {", "b", "}")),
            format!("<graphml><graph/>{}</graphml>", around("<a>", "", "</a>")),
            format!("graph [ {} ]", around("a [ ", "", "] ")),
            format!("{{\"edges\": [], \"a\": {}}}", around("[", "", "]")),
        ]
    };
    let check = move || {
        for (deepest, too_deep) in nested(MAX_DEPTH - 1).iter().zip(nested(MAX_DEPTH + 1)) {
            read(deepest).unwrap();
            assert!(
                read(&too_deep)
                    .unwrap_err()
                    .message
                    .contains("limit of 200")
            );
        }
    };
    std::thread::Builder::new()
        .stack_size(512 << 10)
        .spawn(check)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn bytes_in_and_out() {
    let spaces = vec![b' '; MAX_INPUT_BYTES + 1];
    assert!(
        read_graphs(&spaces, None, None)
            .unwrap_err()
            .message
            .contains("64 MB")
    );
    let link = format!(
        "v1={}",
        URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(&spaces, 1))
    );
    assert!(
        decode_link(&link)
            .unwrap_err()
            .message
            .contains("unpacks to more")
    );
    let wide = DrawnGraph {
        vertices: vec![DrawnVertex::default(); 30_000],
        edges: Vec::new(),
    };
    assert!(
        write_graph(&wide, Format::Graph6)
            .unwrap_err()
            .message
            .contains("use sparse6")
    );
}
