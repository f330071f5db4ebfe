//! The same graph, however its file was saved.

use epg_formats::read_graphs;

use crate::support::{reads, summary};

const SAMPLES: [&str; 7] = [
    "Zoë – José\nJosé – Ana Š\n",
    "source,target\nZoë,José\nJosé,Ana Š\n",
    "Zoë: José\nJosé: Zoë, Ana Š\n",
    "[('Zoë', 'José'),\n('José', 'Ana Š')]\n",
    "graph {\nZoë -- José -- \"Ana Š\"\n}\n",
    "graph [\nedge [ source \"Zoë\" target \"José\" ]\nedge [ source \"José\" target \"Ana Š\" ]\n]\n",
    "<?xml version=\"1.0\"?>\n<graphml><graph>\n<edge source=\"Zoë\" target=\"José\"/>\n<edge source=\"José\" target=\"Ana Š\"/>\n</graph></graphml>\n",
];

fn saved_forms(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let windows_1252 = |c| match c {
        '–' => 0x96,
        'Š' => 0x8A,
        _ => c as u8,
    };
    let marked = format!("\u{FEFF}{text}");
    vec![
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        text.chars().map(windows_1252).collect(),
        marked.into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("\n \n{}", text.replace('\n', " \n\n")).into(),
        text.trim_end().into(),
    ]
}

#[test]
fn encodings_and_line_ends_change_nothing() {
    for data in SAMPLES.into_iter().flat_map(saved_forms) {
        let graph = read_graphs(&data, None, None).map(|reading| summary(&reading.graphs[0]));
        assert_eq!(
            graph.as_deref(),
            Ok("Ana Š~José|José~Zoë"),
            "{}",
            data.escape_ascii()
        );
    }
}

#[test]
fn a_guessed_encoding_is_said() {
    assert!(read_graphs(b"Zo\xEB-a", None, None).unwrap().warnings[0].contains("Windows-1252"));
}

#[test]
fn accents_and_references_give_the_letters() {
    reads(&[
        (
            "Zoe\u{308}-Erdo\u{30B}s, Zoë-a, Erdős-a",
            "Erdős~Zoë|Erdős~a|Zoë~a",
        ),
        (
            "graph { a [label=\"&alpha;&eacute;&#x41;&#66;&none;\"] }",
            "αéAB&none;",
        ),
        ("<graph><node id=\"&Scaron;&amp;&yuml;\"/></graph>", "Š&ÿ"),
    ]);
}

#[test]
fn binary_files_are_named() {
    for (data, words) in [
        (&b"PK\x03\x04x"[..], "workbook"),
        (b"\x1F\x8Bx", "gzip"),
        (b"abc\0def", "zero bytes"),
        (b"\xFF\xFEa", "damaged"),
    ] {
        assert!(
            read_graphs(data, None, None)
                .unwrap_err()
                .message
                .contains(words)
        );
    }
}
