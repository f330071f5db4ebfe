//! Which reader the content calls for.

use super::words::{content_lines, is_one_of, skip_comments};
use super::{Hints, adjacency, dot, gml, hyphens, nauty, numbered, table};
use crate::Format;
use crate::error::{Fault, Parsed};
use crate::format::EDGE_LIST_HEADER;

/// The readers. One may read several [`Format`]s.
#[derive(Clone, Copy)]
pub(super) enum Syntax {
    Typed,
    Table,
    Adjacency,
    Nauty,
    Dot,
    GraphMl,
    Gml,
    Dimacs,
    MatrixMarket,
    Json,
}

/// How formats start that are not read, and that would otherwise pass for tables.
const FOREIGN: [(&str, &str); 7] = [
    ("*vertices", "Pajek"),
    ("*network", "Pajek"),
    ("leda.graph", "LEDA"),
    ("nodedef>", "GDF"),
    ("dl n=", "UCINET DL"),
    ("\\begin{", "LaTeX"),
    ("{\\rtf", "Rich text"),
];

pub(super) fn syntax(text: &str, hints: Hints) -> Parsed<Syntax> {
    let start = skip_comments(text);
    Ok(match hints.choice {
        Some(Format::Graph6 | Format::Sparse6 | Format::Digraph6) => Syntax::Nauty,
        Some(Format::Dot) => Syntax::Dot,
        Some(Format::GraphMl) => Syntax::GraphMl,
        Some(Format::Gml) => Syntax::Gml,
        Some(Format::Dimacs) => Syntax::Dimacs,
        Some(Format::MatrixMarket) => Syntax::MatrixMarket,
        Some(Format::NodeLink | Format::NodeLinkByIndex | Format::Json) => Syntax::Json,
        Some(Format::Text) if start.is_empty() => Syntax::Typed,
        Some(Format::Text) | None => return by_content(text, start, hints),
        Some(_) if is_bracketed(start) => Syntax::Json,
        Some(Format::AdjacencyList) if adjacency::is_marked(text) => Syntax::Adjacency,
        Some(_) => Syntax::Table,
    })
}

/// `start` is the text after its leading comments.
fn by_content(text: &str, start: &str, hints: Hints) -> Parsed<Syntax> {
    let foreign = FOREIGN
        .iter()
        .find(|(opening, _)| starts_with(start, opening))
        .map(|&(_, name)| name);
    if let Some(name) = foreign.or_else(|| lookalike(text, hints)) {
        return Err(Fault::new(format!(
            "{name} is not supported; save the graph as GraphML, GML or an edge list"
        )));
    }
    let has_header = table::has_commented_header(text) && !hyphens::starts_with_edge(start);
    // Its first vertex may be called `graph`, and its quotes follow the rules of CSV.
    let is_our_list = text.starts_with(EDGE_LIST_HEADER);
    Ok(
        if starts_with(text.trim_start(), "%%MatrixMarket") || starts_with(text, "%MatrixMarket") {
            Syntax::MatrixMarket
        } else if start.is_empty() && !has_header {
            return Err(Fault::new("the input is empty, or has only comments"));
        } else if hyphens::is_quoted_text(text) {
            Syntax::Typed
        } else if !has_header && is_nauty(text, hints) {
            Syntax::Nauty
        } else if is_xml(start) {
            Syntax::GraphMl
        } else if !is_our_list && dot::is_dot(start) {
            Syntax::Dot
        } else if !is_our_list && gml::is_gml(start) {
            Syntax::Gml
        } else if !has_header && numbered::is_dimacs(text) {
            Syntax::Dimacs
        } else if is_bracketed(start) {
            Syntax::Json
        } else if has_header || table::is_unmistakable(text) {
            Syntax::Table
        } else if adjacency::is_marked(text) {
            Syntax::Adjacency
        } else {
            hyphens::typed_or_table(text, hints)?
        },
    )
}

fn starts_with(text: &str, opening: &str) -> bool {
    text.get(..opening.len())
        .is_some_and(|start| start.eq_ignore_ascii_case(opening))
}

/// Formats that give `#` a meaning, and that only the file name tells from a commented edge list.
fn lookalike(text: &str, hints: Hints) -> Option<&'static str> {
    let is_tgf = is_one_of(hints.extension, "tgf") && text.contains("\n#\n");
    let is_lgl = is_one_of(hints.extension, "lgl") && text.starts_with('#');
    is_tgf.then_some("TGF").or(is_lgl.then_some("LGL"))
}

fn is_nauty(text: &str, hints: Hints) -> bool {
    let mut lines = content_lines(text).take(100).peekable();
    let Some(&first) = lines.peek() else {
        return false;
    };
    let is_word = first.chars().all(|c| c.is_alphanumeric() || c == '_');
    let is_named = is_one_of(hints.extension, "g6 s6 d6 graph6 sparse6 digraph6");
    nauty::without_header(first).len() < first.len()
        || nauty::resembles_graph6(first)
        || (is_named && first.bytes().all(|byte| byte >= b'?' && byte.is_ascii()))
        || (!(is_word && hints.choice == Some(Format::Text)) && lines.all(nauty::is_graph6))
}

/// A tag, as opposed to `<http://…>` or `<1,2>`.
fn is_xml(start: &str) -> bool {
    let Some(tag) = start.strip_prefix('<') else {
        return false;
    };
    let name = tag.split([' ', '\n', '\t', '>']).next().unwrap_or(tag);
    tag.starts_with(['?', '!'])
        || name.trim_end_matches('/').ends_with("graphml")
        || is_one_of(name, "graph gexf gxl svg html")
}

/// Whether the text opens with a bracket, perhaps after `edges =` or a call such as `Graph`.
fn is_bracketed(start: &str) -> bool {
    let is_lead = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | ' ' | '=' | ':');
    let rest = start.trim_start_matches(is_lead);
    let lead = &start[..start.len() - rest.len()];
    let called = lead.rsplit(['.', '=', ' ']).next().unwrap_or(lead);
    let is_assigned = lead.trim_end().ends_with(['=', ':']);
    (rest.starts_with(['[', '{', '('])
        || (is_assigned && rest.trim_start().starts_with(['[', '{', '('])))
        && (lead.is_empty()
            || is_assigned
            || is_one_of(
                called,
                "graph digraph array matrix adjacencygraph add_edges_from",
            ))
}
