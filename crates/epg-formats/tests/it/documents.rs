//! The files in `tests/v1` are frozen: every later release must read them as here.

use epg_formats::*;

const DOCUMENT: &str = include_str!("../v1/document.json");
const LINK: &str = include_str!("../v1/link.txt");

fn sample() -> Document {
    let vertex = |label: &str, at: Option<[f64; 2]>| DrawnVertex {
        label: label.into(),
        x: at.map(|at| at[0]),
        y: at.map(|at| at[1]),
    };
    Document {
        graph: Drawing {
            vertices: vec![
                vertex("a", Some([0.0, -12.5])),
                vertex("<b>", Some([80.0, 0.1])),
                vertex("", None),
            ],
            edges: vec![[0, 1], [2, 1]],
        },
        title: Some("Zoë's \"path\"".into()),
        mode: Mode::Exercise,
        algorithm: Some("cactus-b0".into()),
        compare: Some("outerplanar-b2m".into()),
        step: Some(3),
        tighten: true,
        layers: vec!["almostDual".into(), "reduced".into()],
        paths: Some(vec![
            vec![[-1, 0], [1, 0]],
            vec![[0, 0], [2, 0], [2, 3]],
            vec![],
        ]),
        exercise: Some(Exercise {
            id: None,
            max_bends: 1,
            monotonic: true,
            hint: Some("Start with\nthe middle.".into()),
        }),
        lesson: Some(2),
    }
}

#[test]
fn version_1_is_read() {
    assert_eq!(read_document(DOCUMENT), Ok(sample()));
    assert_eq!(decode_link(LINK), Ok(sample()));
    let reading = read_graphs(DOCUMENT.as_bytes(), None, None).unwrap();
    assert_eq!(read_if_plain(DOCUMENT), Some(reading.clone()));
    assert_eq!(
        (reading.graphs, reading.document),
        (vec![sample().graph], Some(sample()))
    );
}

#[test]
fn every_field_is_written() {
    assert_eq!(write_document(&sample()).unwrap(), DOCUMENT.trim_end());
}

#[test]
fn an_exercise_keeps_its_id() {
    let json = DOCUMENT.replace("{\"maxBends", "{\"id\":\"sun\",\"maxBends");
    let document = read_document(&json).unwrap();
    assert_eq!(write_document(&document).unwrap(), json.trim_end());
    assert_eq!(document.exercise.unwrap().id.as_deref(), Some("sun"));
}

#[test]
fn a_long_link_unpacks_across_windows() {
    let document = Document {
        title: Some((0..30_000).map(|i| format!("{} ", i % 4999)).collect()),
        ..sample()
    };
    assert_eq!(decode_link(&encode_link(&document).unwrap()), Ok(document));
}

#[test]
fn unknown_keys_and_nulls_are_ignored() {
    let json = DOCUMENT.replace("\"lesson\":2", "\"lesson\":null,\"later\":{\"a\":[1]}");
    assert_eq!(
        read_document(&json),
        Ok(Document {
            lesson: None,
            ..sample()
        })
    );
}

#[test]
fn faulty_documents_are_refused() {
    for (old, new, words) in [
        ("\"version\":1", "\"version\":2", "version 2"),
        ("epg-lab", "other", "not an EPG Lab document"),
        ("\"graph\"", "\"graf\"", "lacks “graph”"),
        ("[2,1]]", "[3,1]]", "3"),
        ("[2,1]]", "[2,-1]]", "whole number"),
        ("\"x\":80", "\"x\":1e999", "a number"),
        ("\"label\":\"a\"", "\"label\":1", "text"),
        ("\"mode\":\"exercise\"", "\"mode\":\"play\"", "mode"),
        ("cactus-b0", "cactus-b9", "cactus-b9"),
        (",[]]", "]", "2 paths for 3 vertices"),
        ("[2,3]", "[3,3]", "path 1"),
        ("\"tighten\":true", "\"tighten\":1", "true or false"),
    ] {
        let error = read_document(&DOCUMENT.replace(old, new)).unwrap_err();
        assert!(error.message.contains(words), "{new}: {error}");
    }
}

#[test]
fn faulty_links_are_refused() {
    let message = |link: &str| decode_link(link).unwrap_err().message;
    assert!(message("section-2").contains("not an EPG Lab link"));
    assert!(message(&LINK.replacen("v1", "v2", 1)).contains("version 2"));
    for end in 3..LINK.trim_end().len() {
        assert!(message(&LINK[..end]).contains("damaged"));
    }
}
