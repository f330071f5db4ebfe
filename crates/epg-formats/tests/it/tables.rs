use epg_formats::Format::{
    AdjacencyList, EdgeList, EdgeListWithCounts, EdgeListWithHeader, Matrix,
};
use epg_formats::read_graphs;

use crate::support::*;

const LETTERS: &str = "a~b|b~c";
const NUMBERS: &str = "1~2|2~3";

#[test]
fn edge_lists_of_numbers() {
    let spellings = [
        "1 2\n2 3",
        "1\t2\n2\t3\n",
        "  1   2\n\n  2 3  ",
        "1,2\n2,3",
        "1, 2\n2, 3",
        "1;2\n2;3",
        "1|2\n2|3",
        "1 2;\n2 3;",
        "1\t2\n2 3",
        "1 2, 2 3",
        "1,2; 2,3",
        "1,2 2,3",
        "1 2 0.5\n2 3 1.5",
        "1 2 0,5\n2 3 1,5",
        "1;2;0,5\n2;3;1,5",
        "1 2 -1\n2 3 -2",
        "1,2,1e-3\n2,3,2e-3",
        "1 2 1\n2 3 1",
        "1 2 10\n2 3 20",
        "1 2\t1 900\n2 3\t1 901",
        "1 2 {}\n2 3 {}",
        "1 2 {'weight': -3, 'c': 'a-b'}\n2 3 {}",
        "1 2 {}\n2 3 {'weight': 3}",
        "1 2 {'weight': 1}\n2 3 {'weight': 3}",
        "1,2,{}\n2,3,{}",
        "# c\n1 2 # first\n% d\n2 3",
        "% sym unweighted\n% 2 3 3\n1 2\n2 3",
        "1.0 2.0\n2.0 3.0",
        "1.000e+00 2.000e+00\n2.000e+00 3.000e+00",
        "u v\n1 2\n2 3",
        "My small graph\n\n1 2\n2 3",
        "Left,Right\n1,2\n2,3",
        "Club report,\n,\nwho,whom\n1,2\n2,3",
        "3\n1 2\n2 3",
        "3\n2\n1 2\n2 3",
        "3 2\n1 2 0.5\n2 3 0.5",
        "3 3 2\n1 2\n2 3",
        "1,2,2020-01-31\n2,3,2021-02-01",
    ];
    reads(&spellings.map(|text| (text, NUMBERS)));
}

#[test]
fn edge_lists_of_letters() {
    let spellings = [
        "a,b\nb,c",
        "a b\nb c",
        "a b 1\nb c 2",
        "a b friend\nb c foe",
        "source,target\na,b\nb,c",
        "source target\na b\nb c",
        "SOURCE ; TARGET\na;b;\n;;\nb;c;",
        "Id,Target,Source\n1,a,b\n2,b,c",
        "from_node,to_node,type\na,b,co-author\nb,c,x",
        "sep=;\nsource;target\na;b\nb;c",
        "Report: 2020-21,,\n,,\nsource,target,weight\na,b,1\nb,c,2",
        ",source,target\n0,a,b\n1,b,c",
        ",0,1\n0,a,b\n1,b,c",
        ",a,b\n,b,c",
        "\"a\",\"b\"\n\"b\",\"c\"",
        "'a','b'\n'b','c'",
        "Node 1,Node 2\na,b\nb,c",
        "x,y,length\na,b,1\nb,c,2",
        "My graph\na,b\nb,c",
        "3 2\na b\nb c",
        "source,target\na,b\nsource,target\nb,c",
        "\"from\" \"to\"\n\"1\" a b\n\"2\" b c",
        "start,end,source,target\n1,2,a,b\n3,4,b,c",
    ];
    reads(&spellings.map(|text| (text, LETTERS)));
}

#[test]
fn first_rows_that_are_edges() {
    reads(&[
        ("1 2", "1~2"),
        ("1 2 0.5", "1~2"),
        ("1|2", "1~2"),
        ("0 1\n1 2\n2 0", "0~1|0~2|1~2"),
        ("7 07\n900 7\n07 900", "07~7|07~900|7~900"),
        ("2 1\n1 3", "1~2|1~3"),
        ("a,b\nc,d", "a~b|c~d"),
        ("s 1\n1 2\n2 t", "1~2|1~s|2~t"),
        ("node1,node2\nnode3,node4", "node1~node2|node3~node4"),
        ("start,end\nend,a", "a~end|end~start"),
        ("a b\nc\nd", "a~b|c|d"),
        ("1 2 1\n2 3 1\n3 1 1", "1~2|1~3|2~3"),
        ("0 1 1\n1 2 1\n0 2 1", "0~1|0~2|1~2"),
        ("1 2 3\n1 3 4\n2 3 1", "1~2|1~3|2~3"),
    ]);
}

#[test]
fn names_with_spaces_hyphens_and_signs() {
    reads(&[
        (
            "New York,São Paulo\nSão Paulo,Graz",
            "Graz~São Paulo|New York~São Paulo",
        ),
        ("New York\tLe Mans", "Le Mans~New York"),
        (
            "\"New York\" Graz\nGraz \"a, \"\"b\"\"\"",
            "Graz~New York|Graz~a, \"b\"",
        ),
        (
            "\"Smith, J\";Lee\nLee;\"two\nlines\"",
            "Lee~Smith, J|Lee~two\nlines",
        ),
        ("Jean-Paul,Marie\nMarie,Ben", "Ben~Marie|Jean-Paul~Marie"),
        (
            "Jean-Paul Marie\nAnn-Kathrin Marie",
            "Ann-Kathrin~Marie|Jean-Paul~Marie",
        ),
        ("n-1,n-2\nn-2,n-3", "n-1~n-2|n-2~n-3"),
        ("source,target\na-b,c-d", "a-b~c-d"),
        ("-1 2\n2 -3", "-1~2|-3~2"),
        ("O'Neil,D'Arcy\nD'Arcy,C#", "C#~D'Arcy|D'Arcy~O'Neil"),
        ("x:a x:b\nx:b x:c", "x:a~x:b|x:b~x:c"),
        ("Friends\nAnna,Ben\nBen,Ａｎｎａ", "Anna~Ben"),
        ("Season 2020-21 games\n1 2\n2 3", "1~2|2~3"),
        ("Person,Friend\nAnna,Ben", "Anna~Ben"),
        ("Anna,Ben,knows\nBen,Cleo,likes", "Anna~Ben|Ben~Cleo"),
        ("% bip unweighted\n1 1\n1 2", "L1~R1|L1~R2"),
    ]);
}

#[test]
fn counts_give_the_isolated_vertices() {
    reads(&[
        ("4 4\n1 2\n2 3\n3 1\n3 4", "1~2|1~3|2~3|3~4"),
        ("4\n2\n0 1\n1 2", "0~1|1~2|3"),
    ]);
}

#[test]
fn adjacency_lists() {
    reads(&[
        ("a b c\nb c\nc", "a~b|a~c|b~c"),
        ("0 1 2\n1 2\n2", "0~1|0~2|1~2"),
        ("1 2 3\n2 1 3\n3 1 2", "1~2|1~3|2~3"),
        ("0 1 2\n1 0 2\n2 0 1", "0~1|0~2|1~2"),
        ("a,b,c\nb,d", "a~b|a~c|b~d"),
        ("1 2 3 4\n2 5", "1~2|1~3|1~4|2~5"),
        ("node,neighbours\nAnna,Ben,Cleo", "Anna~Ben|Anna~Cleo"),
    ]);
}

#[test]
fn matrices() {
    let plain = [
        "0 1 0\n1 0 1\n0 1 0",
        "0,1,0\n1,0,1\n0,1,0",
        "0 1 0\n0 0 1\n0 0 0",
        "010\n101\n010",
        "3\n0 1 0\n1 0 1\n0 1 0",
        "0 1 0; 1 0 1; 0 1 0",
        "0 5 0\n5 0 2\n0 2 0",
        "0;0,5;0\n0,5;0;2\n0;2;0",
        "0.0 1.0 0.0\n1.0 0.0 1.0\n0.0 1.0 0.0",
        "Adjacency matrix\n0 1 0\n1 0 1\n0 1 0",
        ",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0",
        "1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0",
    ];
    reads(&plain.map(|text| (text, NUMBERS)));
    let named = [
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
        "  a b c\na 0 1 0\nb 1 0 1\nc 0 1 0",
        "a,b,c\n0,1,0\n1,0,1\n0,1,0",
        "a 0 1 0\nb 1 0 1\nc 0 1 0",
        ",a,b,c\nA,0,1,0\nB,1,0,1\nC,0,1,0",
        "id;a;b;c\na;;1;\nb;1;;1\nc;;1;",
        ",a,b,c\nb,1,0,1\nc,0,1,0\na,0,1,0",
        "\"\",\"a\",\"b\",\"c\"\n\"1\",0,1,0\n\"2\",1,0,1\n\"3\",0,1,0",
        "Club report,,,\n,,,\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
        "\ta\tb\tc\na\t0\t1\t0\nb\t1\t0\t1\nc\t0\t1\t0",
        ",a,b,c\na,-,1,0\nb,1,-,1\nc,0,1,-",
    ];
    reads(&named.map(|text| (text, LETTERS)));
    reads(&[("0 1\n1 0", "1~2"), ("0 0 0\n0 0 0\n0 0 0", "1|2|3")]);
}

#[test]
fn ambiguous_tables_are_asked_about() {
    asks(
        "1 2 3\n2 4 5",
        &[(EdgeList, "1~2|2~4"), (AdjacencyList, "1~2|1~3|2~4|2~5")],
    );
    asks(
        "4 2\n1 2\n2 3",
        &[(EdgeListWithCounts, "1~2|2~3|4"), (EdgeList, "1~2|2~3|2~4")],
    );
    asks(
        "Graph 1\n1 2\n2 3",
        &[(EdgeListWithHeader, NUMBERS), (EdgeList, "1~2|1~Graph|2~3")],
    );
    asks(
        "0 1 5\n2 0 3\n1 2 0",
        &[
            (Matrix, "1~2|1~3|2~3"),
            (EdgeList, "0~1|0~2|1~2"),
            (AdjacencyList, "0~1|0~2|0~5|1~2|2~3"),
        ],
    );
}

#[test]
fn the_file_name_settles_doubts_only() {
    let named = |text: &str, name| {
        summary(
            &read_graphs(text.as_bytes(), Some(name), None)
                .unwrap()
                .graphs[0],
        )
    };
    assert_eq!(named("1 2 3\n2 4 5", "g.EDGES"), "1~2|2~4");
    assert_eq!(named("1 2 3\n2 4 5", "g.adjlist"), "1~2|1~3|2~4|2~5");
    assert_eq!(named("graph { a -- b -- c }", "g.csv"), LETTERS);
    assert_eq!(named("a,b\nb,c", "g.g6"), LETTERS);
}

#[test]
fn what_is_dropped_or_assumed_is_said() {
    warns(&[
        ("source,target\na,b", &[]),
        ("0 1 0\n1 0 1\n0 1 0", &[]),
        ("0 1 0\n0 0 1\n0 0 0", &["directions"]),
        ("# Directed graph\n1 2", &["directions"]),
        ("1 2 0.5", &["weights"]),
        ("u v\n1 2\n2 3", &["“u v” was taken as a heading"]),
        ("Mentor,Pupil\nAnna,Ben", &["If it is a heading"]),
        ("s,t\n1,2\n2,n/a", &["If it is a heading"]),
        ("a,b\n#tag,a", &["“#tag,a”"]),
        ("Anna,Ben\nBen,ANNA", &["letter case"]),
    ]);
}

#[test]
fn errors_name_the_cause_and_the_line() {
    refuses(&[
        (
            "source,target,weight\na,b,1\nTotal,,1",
            "line 3: the edge “Total,,1” lacks",
        ),
        ("a,b\nb,\"c", "line 2: a quote"),
        ("a,b\nb,c\nc d", "line 3: “c d” is not separated"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1", "square"),
        (
            "0 1 0 1\n1 0 1\n0 1 0 1\n1 0 1 0",
            "line 2: a matrix must be square",
        ),
        (
            ",x,y,z\na,0,1,0\nb,1,0,1\nc,0,1,0",
            "line 2: the row “a” has no column",
        ),
        ("New York Graz\nNew York Linz", "names with spaces"),
        (
            ",a,b,c\na,0,1,1\nb,1,0,n/a\nc,1,0,0",
            "line 3: “n/a” is no entry",
        ),
        (",a,b,c\na,0,5,7\nb,5,0,0\nc,7,0,0\nTotal,12,5,7", "square"),
        ("c,b,a\n1,1,0,a\n0,0,1,b\n0,0,1,c", "no entry"),
        (",a,b\na,0,1\nb,1,0\nc,1,0", "square"),
        ("source,weight\na,1", "a source and a target"),
        ("Id,Label\n1,Anna", "a source and a target"),
        (
            "99999999999999999999\n99999999999999999999 3",
            "limit of 2,000,000",
        ),
        ("4 3\n2\n1 3\n2 4\n3", "METIS"),
        ("*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2", "Pajek"),
    ]);
}
