//! Typed text and edge lists: an edge a line, then a line for each isolated vertex.

use std::collections::HashMap;

use epg::Graph;

use super::occurrences;
use crate::DrawnGraph;
use crate::format::{EDGE_LIST_HEADER, VERBATIM_HEADER};
use crate::literal::quoted;
use crate::read::{is_keyword, is_symbol, normalise};

/// Keeps every label: the second vertex labelled `a` is written `"a"#2`.
pub(super) fn text(drawing: &DrawnGraph, graph: &Graph) -> String {
    let counts = occurrences(drawing);
    // Without an edge to mark it as typed text, a list of names could pass for graph6 or a matrix.
    let is_safe = |label: &str| match drawing.edges.len() {
        0 => is_symbol(label) && (label.len() == 1 || label.contains(|c| matches!(c, '2'..='9'))),
        _ => !is_keyword(label),
    };
    let name = |(v, label): (usize, &str)| match counts[v] {
        1 if is_plain(label) && is_safe(label) => label.into(),
        // One string alone could hold a whole graph.
        1 if counts.len() > 1 || label.chars().all(char::is_alphabetic) => quoted(label),
        count => format!("{}#{count}", quoted(label)),
    };
    let names: Vec<String> = labels(drawing).enumerate().map(name).collect();
    lines(drawing, graph, &names, "-")
}

/// Empty and repeated labels get a number, since here the name is all that tells vertices apart.
pub(super) fn edge_list(drawing: &DrawnGraph, graph: &Graph) -> String {
    let cleaned: Vec<String> = labels(drawing)
        .map(|label| label.replace(['\0', '\r'], "\u{FFFD}"))
        .collect();
    let mut owners: HashMap<&str, usize> = HashMap::new();
    for (v, label) in cleaned.iter().enumerate() {
        owners.entry(label).or_insert(v);
    }
    let name = |(v, label): (usize, &String)| {
        let mut name = label.clone();
        while name.is_empty() || owners.get(name.as_str()).is_some_and(|&owner| owner != v) {
            name += &format!("_{}", v + 1);
        }
        // Other tools know no quotes, so only what they could not read anyway gets them.
        let ends_name = |c: char| c.is_whitespace() || c.is_control() || c == '#';
        if !name.starts_with('"') && !name.contains(ends_name) {
            name
        } else {
            format!("\"{}\"", name.replace('"', "\"\""))
        }
    };
    let names: Vec<String> = cleaned.iter().enumerate().map(name).collect();
    let is_usual = names
        .iter()
        .all(|name| name.starts_with('"') || is_plain(name));
    String::from(if is_usual {
        EDGE_LIST_HEADER
    } else {
        VERBATIM_HEADER
    }) + &lines(drawing, graph, &names, " ")
}

fn labels(drawing: &DrawnGraph) -> impl Iterator<Item = &str> {
    drawing.vertices.iter().map(|vertex| vertex.label.as_str())
}

/// Whether a label needs no quotes. One that ends like `1e` does, or `1e-3` would be a number.
fn is_plain(label: &str) -> bool {
    let is_mantissa =
        label.starts_with(|c: char| c.is_ascii_digit()) && label.ends_with(['e', 'E']);
    label.starts_with(char::is_alphanumeric)
        && label.chars().all(|c| c.is_alphanumeric() || c == '_')
        && !is_mantissa
        && !label.contains(|c| c > '\u{FF00}')
        && normalise(label) == label
}

fn lines(drawing: &DrawnGraph, graph: &Graph, names: &[String], separator: &str) -> String {
    let mut text = String::new();
    for &[u, v] in &drawing.edges {
        text.extend([&names[u], separator, &names[v], "\n"]);
    }
    for v in graph.vertices().filter(|&v| graph.neighbours(v).is_empty()) {
        text.extend([&names[v], "\n"]);
    }
    text
}
