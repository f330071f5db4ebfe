use epg_formats::{Format, read_graphs};

use crate::support::*;

const PATH: &str = "a~b|b~c";

#[test]
fn edges_as_people_type_them() {
    let spellings = [
        "a-b, b-c",
        "a-b,b-c",
        "a-b; b-c;",
        "a-b\nb-c\n",
        "a-b-c",
        "a - b - c",
        "a--b, b -- c",
        "a–b, b — c",
        "a−b\nb‑c",
        "a->b, b → c",
        "a <-> b <- c",
        "a-b b-c",
        "a - b b - c",
        "a-b\tb-c",
        "a-b and b-c.",
        "- a-b\n- b-c",
        "# a path\na-b # first\n\nb-c // second",
        "Edges: a-b, b-c",
        "1. a-b\n2. b-c",
        "# from to\na-b\nb-c",
        "Edges:\na-b\nb-c",
        "My path:\na-b\nb-c",
        "Vertices: a, b, c\nEdges: a-b, b-c",
        "a, b, c, a-b, b-c",
        "a-b 5\nb-c 0.5",
        "a-b: 5\nb-c: 2",
        "a-b,5\nb-c,2",
        "\"a\"-'b', “b”-c",
        "```\na-b\nb-c\n```",
        "a\u{A0}-\u{A0}b, b-c",
        "a -b, b- c",
    ];
    reads(&spellings.map(|text| (text, PATH)));
}

#[test]
fn names() {
    reads(&[
        ("a", "a"),
        ("7", "7"),
        ("Anna", "Anna"),
        ("a\nb\nc", "a|b|c"),
        ("1-2-3-1", "1~2|1~3|2~3"),
        ("hub-0, hub-1, hub-2", "0~hub|1~hub|2~hub"),
        ("1-2, 2-3\n3-4, 4-1", "1~2|1~4|2~3|3~4"),
        ("1-2 2-3\n3-4 4-1", "1~2|1~4|2~3|3~4"),
        ("a-b, c", "a~b|c"),
        ("a-b\nc, d", "a~b|c|d"),
        ("a-A, a'-v_1", "A~a|a'~v_1"),
        ("-1 - 2, 2 - -3", "-1~2|-3~2"),
        ("Anna-Ben, Ben-Cleo", "Anna~Ben|Ben~Cleo"),
        ("Anna-Ben Ben-Cleo", "Anna~Ben|Ben~Cleo"),
        ("Anna-Ben\nBen-Cleo\nDan", "Anna~Ben|Ben~Cleo|Dan"),
        (
            "New York - São Paulo, São Paulo - Graz",
            "Graz~São Paulo|New York~São Paulo",
        ),
        ("New York-Graz\nGraz-Linz", "Graz~Linz|Graz~New York"),
        (
            "Jean-Paul - Marie\nMarie – Ann-Kathrin",
            "Ann-Kathrin~Marie|Jean-Paul~Marie",
        ),
        (
            "Room 4 - Room 5\nRoom 5 - Room 6",
            "Room 4~Room 5|Room 5~Room 6",
        ),
        ("Zoe\u{308}-a, Zoë-b", "Zoë~a|Zoë~b"),
        (r#""a-b"-"c, \"d\"""#, "a-b~c, \"d\""),
        ("a-\"a\"#2", "a~a"),
        ("start - end\nend - a", "a~end|end~start"),
        ("graph-node", "graph~node"),
    ]);
}

#[test]
fn marked_adjacency_lists() {
    reads(&[
        ("a: b\nb: a c\nc: b", PATH),
        ("b: a, c", PATH),
        ("b:a,c\nd:", "a~b|b~c|d"),
        ("My graph\nb: a c", PATH),
        ("b -> a, c", PATH),
        (
            "New York: Graz, Le Mans\nGraz: New York",
            "Graz~New York|Le Mans~New York",
        ),
        ("N=3\n0: 1 -1\n1: 0 2 -1\n2: 1 -1", "0~1|1~2"),
        ("N=3\n1: 2 0\n2: 1 0\n3: 0", "1~2|3"),
    ]);
}

#[test]
fn what_is_dropped_or_assumed_is_said() {
    warns(&[
        ("a-b, b-c", &[]),
        ("a: b\nb: a", &[]),
        ("a->b", &["directions"]),
        ("a-b 5", &["weights"]),
        (
            "a-a, a-b, b-a, a-b",
            &["1 loop was", "2 repeated edges were"],
        ),
        ("Graz-Linz\nNew York", &["“New York”"]),
        ("Cr", &["graph6"]),
    ]);
}

#[test]
fn errors_name_the_cause_and_the_line() {
    refuses(&[
        ("", "empty"),
        ("# nothing\n", "empty"),
        ("a-b\n\nb-", "line 3: the edge “b-” lacks"),
        ("a-b\nb-\"c", "line 2: a quote"),
        ("a-b\nb-c=3", "line 2"),
        (
            "a-b\nGraz-New York-Rome",
            "“New York” could be one name or two",
        ),
        ("a: b(3), c(4)", "weights"),
    ]);
    assert_eq!(read("a-b\r\nb-").unwrap_err().line, Some(2));
}

#[test]
fn a_hyphen_that_could_be_either_is_asked_about() {
    asks(
        "Jean-Paul,Marie",
        &[
            (Format::Text, "Jean~Paul|Marie"),
            (Format::EdgeList, "Jean-Paul~Marie"),
        ],
    );
}

#[test]
fn a_text_box_reads_other_formats_and_settles_doubts_as_typed() {
    let typed = |text: &str| {
        summary(
            &read_graphs(text.as_bytes(), None, Some(Format::Text))
                .unwrap()
                .graphs[0],
        )
    };
    assert_eq!(typed(" \n"), "");
    assert_eq!(typed("Cr"), "Cr");
    assert_eq!(typed("a, b, c"), "a|b|c");
    assert_eq!(typed("a b\nb c"), PATH);
    assert_eq!(typed("graph { a -- b -- c }"), PATH);
}
