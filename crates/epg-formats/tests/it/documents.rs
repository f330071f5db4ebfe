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
        graph: DrawnGraph {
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
        ..Document::default()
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
fn what_a_lecturer_prepared_is_kept_and_so_are_values_from_a_later_release() {
    let with = |fields| DOCUMENT.replace("\"lesson\":2", &format!("\"lesson\":2,{fields}"));
    let known = with(
        r#""hideVerdict":true,"explanation":"monotonicBends","proof":"sun-claw","pseudocode":true,"coarse":true,"speed":0.5,"present":["grid"]"#,
    );
    let prepared = Document {
        hide_verdict: true,
        explanation: Some("monotonicBends".into()),
        pseudocode: true,
        proof: Some("sun-claw".into()),
        coarse: true,
        speed: Some(0.5),
        present: Some(vec!["grid".into()]),
        ..sample()
    };
    assert_eq!(write_document(&prepared).unwrap(), known.trim_end());
    assert_eq!(read_document(&known), Ok(prepared));

    let later = with(r#""explanation":"treewidth","present":["grid","notes"]"#);
    let document = read_document(&later).unwrap();
    assert_eq!((&document.explanation, &document.present), (&None, &None));
    assert_eq!(write_document(&document).unwrap(), later.trim_end());
}

#[test]
fn a_long_link_unpacks() {
    let document = Document {
        title: Some((0..30_000).map(|i| format!("{} ", i % 4999)).collect()),
        ..sample()
    };
    assert_eq!(decode_link(&encode_link(&document).unwrap()), Ok(document));
}

#[test]
fn null_is_no_value() {
    let json = DOCUMENT.replace("\"lesson\":2", "\"lesson\":null");
    let lesson = None;
    assert_eq!(read_document(&json), Ok(Document { lesson, ..sample() }));
}

/// As a later release might write it.
const LATER: &str = concat!(
    r#"{"format":"epg-lab","version":1,"graph":{"vertices":[{"label":"a"},"#,
    r#"{"label":"b","pinned":true,"__proto__":{"z":1,"a":null}},{"label":"c"}],"edges":[[0,1]],"name":"P₂"},"#,
    r#""layers":["anchors"],"exercise":{"maxBends":1,"seed":18446744073709551615123},"#,
    r#""beats":[3,1e999],"note":null,"mode":"lecture","algorithm":"later-b9","compare":["a"],"lesson":[4,1]}"#,
);

#[test]
fn what_is_unknown_is_set_aside_and_written_back() {
    let document = read_document(LATER).unwrap();
    let keys = |fields: &[Field]| {
        fields
            .iter()
            .map(|field| field.0.clone())
            .collect::<Vec<_>>()
            .join(" ")
    };
    let unknown = &document.unknown;
    assert_eq!(
        keys(&unknown.document),
        "beats note mode algorithm compare lesson"
    );
    assert_eq!(
        [keys(&unknown.graph), keys(&unknown.exercise)],
        ["name", "seed"]
    );
    let vertices: Vec<_> = unknown.vertices.iter().map(|fields| keys(fields)).collect();
    assert_eq!(vertices, ["", "pinned __proto__"]);
    assert_eq!(
        (document.mode, &document.algorithm, document.lesson),
        (Mode::Explore, &None, None)
    );

    assert_eq!(write_document(&document).unwrap(), LATER);
    assert_eq!(
        decode_link(&encode_link(&document).unwrap()).as_ref(),
        Ok(&document)
    );
    let spread = LATER.replace(',', ",\r\n  ");
    assert_eq!(read_document(&spread).as_ref(), Ok(&document));
    let file = read_graphs(spread.as_bytes(), None, None).unwrap();
    assert_eq!(file.document, Some(document));
}

#[test]
fn an_unknown_value_is_written_in_place_of_a_known_one() {
    let mut document = read_document(LATER).unwrap();
    document.lesson = Some(0);
    assert_eq!(write_document(&document).unwrap(), LATER);
    document.unknown.graph[0].1 = "1},\"version\":{".into();
    assert!(write_document(&document).is_err());
}

#[test]
fn other_spellings_of_a_document_are_read() {
    let python = r#"{'format': 'epg-lab', 'version': 1.0, 'title': 'Zoë\'s "path"', # a comment
        'graph': {'vertices': [{'label': 'a', 'x': 0., 'y': '-12.5'}, {'label': '<b>', 'x': +80, 'y': .1},
        {'label': '', 'x': None},], 'edges': [(0, 1), {2, 1}]}, Mode: EXERCISE, 'algorithm': 'cactus-b0',
        'compare': “outerplanar-b2m”, 'step': 3, 'tighten': True, 'layers': ['almostDual', 'reduced'],
        'paths': [[[-1 0] [1 0]], [(0, 0), (2, 0), (2, 3)], []],
        'exercise': {'maxbends': 1, 'monotonic': true, 'hint': 'Start with
the middle.'}, 'lesson': 2}"#;
    assert_eq!(read_document(python), Ok(sample()));
    let assigned = |text: &str| read_graphs(format!("\ndoc = {text};").as_bytes(), None, None);
    assert_eq!(assigned(python).unwrap().document, Some(sample()));
    let error = assigned(
        &python
            .replace("'step': 3,", "")
            .replace("'lesson': 2", "'step': -2"),
    )
    .unwrap_err();
    assert_eq!(
        error.message,
        "line 8: expected a whole number in range, but found “-2”"
    );
    let cut = read_document(&DOCUMENT.replace("<b>", "\\ud83d")).unwrap();
    assert_eq!(cut.graph.vertices[1].label, "\u{FFFD}");
}

#[test]
fn faulty_documents_are_refused() {
    let deep = format!("\"a\":{}{}", "[".repeat(MAX_DEPTH), "]".repeat(MAX_DEPTH));
    let crowded = format!("\"vertices\":[{}", "0,".repeat(2_000_000));
    for (old, new, words) in [
        ("\"version\":1", "\"version\":2", "version 2"),
        ("epg-lab", "other", "not an EPG Lab document"),
        ("\"graph\"", "\"graf\"", "lacks “graph”"),
        ("[2,1]]", "[3,1]]", "3"),
        ("[2,1]]", "[2,-1]]", "whole number"),
        ("\"x\":80", "\"x\":1e999", "a number"),
        ("\"label\":\"a\"", "\"label\":1", "text"),
        ("[2,1]]", "\n[2,1,0]]", "line 2: expected a pair"),
        ("[2,1]]", "\n[2,1]", "line 2: expected “]”"),
        (
            "\"step\":3",
            "\n\"step\" 3",
            "line 2: the document is malformed",
        ),
        ("\"step\":3", "\"step\" 3", "expected `:`"),
        ("\"<b>\"", "b\"", "malformed"),
        ("\"lesson\":2", &deep, "limit of 200"),
        (
            "\"lesson\":2",
            &"\"a\":0,".repeat(1000),
            "at most 1,000 keys",
        ),
        ("\"vertices\":[", &crowded, "limit of 2,000,000"),
        (",[]]", "]", "2 paths for 3 vertices"),
        ("[2,3]", "[3,3]", "path 1"),
        ("\"tighten\":true", "\"tighten\":1", "true or false"),
    ] {
        let error = read_document(&DOCUMENT.replace(old, new)).unwrap_err();
        assert!(error.message.contains(words), "{words}: {error}");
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
