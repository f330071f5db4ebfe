//! However a graph is wrapped, numbered, indented and quoted, it is that graph or a refusal.

use std::cell::Cell;
use std::collections::BTreeSet;

use epg_formats::read_graphs;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};

use crate::support::summary;

type Edges = [[&'static str; 2]];

const NAMES: [[&str; 7]; 5] = [
    ["a", "b", "c", "d", "e", "f", "g"],
    ["0", "1", "2", "3", "4", "5", "6"],
    ["1", "2", "3", "4", "5", "6", "7"],
    ["v1", "v2", "v3", "v4", "v5", "v6", "v7"],
    ["Anna", "Ben", "Cleo", "Dan", "Eve", "Finn", "Zoë"],
];

/// What stands before, between and after the two ends of an edge.
#[rustfmt::skip]
const EDGES: &[[&str; 3]] = &[
    ["", "-", ""], ["", " -- ", ""], ["", " → ", ""], ["", " ", ""], ["", ",", ""], ["", "\t", ""], ["", " <-> ", ""],
    ["(", ", ", ")"], ["{", ",", "}"], ["('", "', '", "')"], ["\"", "\" - \"", "\""], ["$", " \\sim ", "$"], ["`", "-", "`"],
    ["edge(", ", ", ")"], ["| ", " | ", " |"],
];

/// What starts a line; `#` is its number.
const MARKS: &[&str] = &[
    "", "", "", "#. ", "#) ", "(#) ", "- ", "* ", "• ", "Edge #: ", "  ", "\t",
];

/// What stands before and after the whole text.
#[rustfmt::skip]
const WRAPPERS: &[[&str; 2]] = &[
    ["", ""], ["```\n", "\n```"], ["Here it is:\n\n```text\n", "\n```\nIs it planar?"], ["Edges:\n", ""], ["edges = [", "]"],
    ["E = {", "}"], ["G = nx.Graph([", "])"], ["Graph[{", "}]"], ["$E = \\{", "\\}$"], ["text = \"\"\"\n", "\n\"\"\""], ["'", "'"],
    ["\"", "\""], [">>> G.edges\n", ""], ["Out[7]: ", ""], ["[", "]"], ["The edges are ", "."], ["print(", ")"], ["\n\n", "\n"],
];

fn edges() -> impl Strategy<Value = Vec<[&'static str; 2]>> {
    // A tree and some more edges, so that no name is skipped and no edge could be a heading.
    let parents = prop::collection::vec(0..60_usize, 3..7);
    let more = prop::collection::vec([0..60_usize, 0..60], 0..5);
    (select(&NAMES), parents, more).prop_flat_map(|(names, parents, more)| {
        let order = parents.len() + 1;
        let tree = parents.iter().zip(1..).map(|(parent, v)| [parent % v, v]);
        let more = more
            .iter()
            .map(|[u, v]| [(u % order).min(v % order), (u % order).max(v % order)]);
        let edges: BTreeSet<_> = tree.chain(more).filter(|[u, v]| u != v).collect();
        Just(Vec::from_iter(
            edges.into_iter().map(|edge| edge.map(|v| names[v])),
        ))
        .prop_shuffle()
    })
}

fn text(
    edges: &Edges,
    [open, link, close]: [&str; 3],
    mark: &str,
    separator: &str,
    wrappers: [[&str; 2]; 2],
    margin: &str,
) -> String {
    let item = |(&[u, v], number): (&[&str; 2], usize)| {
        [
            &mark.replace('#', &number.to_string()),
            open,
            u,
            link,
            v,
            close,
        ]
        .concat()
    };
    let list = edges
        .iter()
        .zip(1..)
        .map(item)
        .collect::<Vec<_>>()
        .join(separator);
    let text = wrappers.iter().fold(list, |text, [before, after]| {
        format!("{before}{text}{after}")
    });
    text.split('\n')
        .map(|line| format!("{margin}{line}\n"))
        .collect()
}

#[test]
fn a_wrapped_graph_is_the_same_graph_or_is_refused() {
    const CASES: u32 = 4000;
    let config = ProptestConfig {
        cases: CASES,
        rng_seed: RngSeed::Fixed(14),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let wrapper = || prop_oneof![Just(["", ""]), select(WRAPPERS)];
    let layout = (
        select(&["\n", "\n", ", ", ",\n", "; "][..]),
        select(&["", "", "    ", "\t", "> "][..]),
    );
    let cases = (
        edges(),
        select(EDGES),
        select(MARKS),
        layout,
        [wrapper(), wrapper()],
    );
    let read = Cell::new(0);
    let check = TestRunner::new(config).run(
        &cases,
        |(edges, spelling, mark, (separator, margin), wrappers)| {
            let text = text(&edges, spelling, mark, separator, wrappers, margin);
            let mut wanted: Vec<_> = edges
                .iter()
                .map(|&[u, v]| format!("{}~{}", u.min(v), u.max(v)))
                .collect();
            wanted.sort();
            // A first row `5 6` above six edges between 1 and 5 is how contests give the counts.
            let [u, v] = edges[0];
            prop_assume!(
                v != (edges.len() - 1).to_string()
                    || edges[1..].as_flattened().iter().any(|&w| w > u)
            );
            if let Ok(reading) = read_graphs(text.as_bytes(), None, None) {
                prop_assert_eq!(summary(&reading.graphs[0]), wanted.join("|"), "\n{}", text);
                read.set(read.get() + 1);
            }
            Ok(())
        },
    );
    check.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(read.get() > CASES / 3, "only {} were read", read.get());
}
