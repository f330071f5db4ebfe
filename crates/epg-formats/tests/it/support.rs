//! The helpers that the data-driven tests go through.

use epg_formats::{DrawnGraph, Format, ReadError, Reading, read_graphs, read_if_plain};

pub fn read(text: &str) -> Result<Reading, ReadError> {
    let result = read_graphs(text.as_bytes(), None, None);
    if let Some(plain) = read_if_plain(text) {
        assert_eq!(Ok(plain), result);
    }
    result
}

/// The edges as `a~b` and the isolated vertices, sorted and joined by `|`.
pub fn summary(graph: &DrawnGraph) -> String {
    let label = |v: usize| graph.vertices[v].label.as_str();
    let edge =
        |&[u, v]: &[usize; 2]| format!("{}~{}", label(u).min(label(v)), label(u).max(label(v)));
    let isolated = (0..graph.vertices.len()).filter(|v| !graph.edges.as_flattened().contains(v));
    let mut parts: Vec<String> = graph
        .edges
        .iter()
        .map(edge)
        .chain(isolated.map(|v| label(v).into()))
        .collect();
    parts.sort();
    parts.join("|")
}

pub fn positions(reading: &Reading) -> Vec<Option<(f64, f64)>> {
    reading.graphs[0]
        .vertices
        .iter()
        .map(|vertex| vertex.x.zip(vertex.y))
        .collect()
}

/// Checks every case, and reports all that fail.
#[track_caller]
fn check_all<T: std::fmt::Debug>(
    cases: &[(&str, T)],
    holds: impl Fn(&Result<Reading, ReadError>, &T) -> bool,
) {
    let describe = |(text, wanted): &(&str, T)| {
        let result = read(text);
        let shown = result.as_ref().map(|reading| {
            (
                reading.format,
                summary(&reading.graphs[0]),
                &reading.warnings,
            )
        });
        (!holds(&result, wanted)).then(|| format!("{text:?}\n  wanted {wanted:?}\n  got {shown:?}"))
    };
    let failures: Vec<String> = cases.iter().filter_map(describe).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

/// Each text has the graph with this [`summary`].
#[track_caller]
pub fn reads(cases: &[(&str, &str)]) {
    check_all(cases, |result, wanted| {
        result
            .as_ref()
            .is_ok_and(|reading| summary(&reading.graphs[0]) == *wanted)
    });
}

/// Each text gives warnings with these words, and no others.
#[track_caller]
pub fn warns(cases: &[(&str, &[&str])]) {
    check_all(cases, |result, wanted| {
        result.as_ref().is_ok_and(|Reading { warnings, .. }| {
            warnings.len() == wanted.len()
                && warnings
                    .iter()
                    .zip(*wanted)
                    .all(|(warning, words)| warning.contains(words))
        })
    });
}

/// Each text is refused with these words.
#[track_caller]
pub fn refuses(cases: &[(&str, &str)]) {
    check_all(cases, |result, wanted| {
        result
            .as_ref()
            .is_err_and(|error| error.message.contains(wanted))
    });
}

/// The text is ambiguous between exactly these formats, and each gives this [`summary`].
#[track_caller]
pub fn asks(text: &str, answers: &[(Format, &str)]) {
    let choices = read(text).expect_err(text).choices;
    let answer = |&choice: &Format| {
        (
            choice,
            summary(
                &read_graphs(text.as_bytes(), None, Some(choice))
                    .unwrap()
                    .graphs[0],
            ),
        )
    };
    let wanted: Vec<_> = answers
        .iter()
        .map(|&(format, graph)| (format, graph.to_owned()))
        .collect();
    assert_eq!(
        choices.iter().map(answer).collect::<Vec<_>>(),
        wanted,
        "{text:?}"
    );
}
