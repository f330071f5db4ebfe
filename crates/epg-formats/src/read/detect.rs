//! Which reader the content calls for.

use super::pattern::{has, pattern};
use super::words::{content_lines, is_container, is_one_of, skip_comments};
use super::{Hints, adjacency, dot, gml, hyphens, nauty, numbered, table};
use crate::Format;
use crate::error::{Fault, Parsed};
use crate::format::{EDGE_LIST_HEADER, VERBATIM_HEADER};
use crate::literal::closing_quote;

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

/// How formats look that are not read, and that would otherwise pass for tables.
const FOREIGN: [(&str, &str); 11] = [
    (r"(?i)\A\*(vertices|network)", "Pajek"),
    (r"(?i)\Aleda\.graph", "LEDA"),
    (r"(?i)\Anodedef>", "GDF"),
    (r"(?i)\Adl\s+n ?=", "UCINET DL"),
    (r"\A\\(draw|node|path|graph)\b", "TikZ"),
    (
        r"\A(t .*\n)?([vn] \w+.*\n)+e \w+ \w+",
        "A list of “v” and “e” lines",
    ),
    (
        r"^\h*(source|from): \S+\s+(target|to): \S+\s+(source|from):",
        "YAML",
    ),
    (r"\A\{\\rtf", "Rich text"),
    (r"(?i)\A.*\bincidence[ _]matrix", "An incidence matrix"),
    (r"\A(\d+( [^\d\s].*)?\n)+#\n\d+ \d+", "TGF"),
    (r"\A(# \S+\n([^\s#,;|-]+( \d*\.\d+)?(\n|\z))+){2}", "LGL"),
];

/// Whether there is nothing to peel: the text names its format or, if `tables_count`, its columns.
pub(super) fn is_bare(text: &str, hints: Hints, tables_count: bool) -> bool {
    is_commented_table(text)
        || match specified(text, hints) {
            Some(Syntax::Nauty) => {
                !has(text, r"\A\s*([`\\]|~~~\w*\n)") || content_lines(text).all(nauty::is_graph6)
            }
            Some(Syntax::Typed) => {
                closing_quote(text.trim()).is_none_or(|quote| quote.end < text.trim().len())
            }
            Some(_) => !text.contains("\n```"),
            None if text.trim_start().starts_with('{') => text.contains("epg-lab"),
            None => tables_count && table::is_from_file(text, hints),
        }
}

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
        Some(Format::AdjacencyList)
            if adjacency::is_marked(text) || !matches!(adjacency::is_linked(text), Ok(false)) =>
        {
            Syntax::Adjacency
        }
        Some(_) => Syntax::Table,
    })
}

/// `start` is the text after its leading comments.
fn by_content(text: &str, start: &str, hints: Hints) -> Parsed<Syntax> {
    if let Some(syntax) = specified(text, hints) {
        return Ok(syntax);
    }
    let opening = |text: &str| {
        let start: String = text.trim_start().chars().take(1000).collect();
        pattern(r"^\h+").replace_all(&start, "").into_owned()
    };
    let (opening, all) = (opening(start), opening(text));
    let is_named = |name| {
        is_one_of(hints.extension, name) && text.lines().any(|line| line == "#" || name == "LGL")
    };
    let is_foreign = |(look, name): &&(&'static str, &'static str)| {
        has(if *name == "LGL" { &all } else { &opening }, look) || is_named(name)
    };
    if let Some((_, name)) = FOREIGN.iter().find(is_foreign) {
        return Err(Fault::new(format!(
            "{name} is not supported; save the graph as GraphML, GML or an edge list"
        )));
    }
    let has_header = is_commented_table(text);
    if start.is_empty() && !has_header {
        Err(Fault::new("the input is empty, or has only comments"))
    } else if is_bracketed(&opening) {
        Ok(Syntax::Json)
    } else if has_header || table::is_unmistakable(text) {
        Ok(Syntax::Table)
    } else if adjacency::is_marked(text) || adjacency::is_linked(text)? {
        Ok(Syntax::Adjacency)
    } else {
        hyphens::typed_or_table(text, hints)
    }
}

/// The syntax, if it has a specification by which the text is known.
fn specified(text: &str, hints: Hints) -> Option<Syntax> {
    let start = skip_comments(text);
    let has_header = is_commented_table(text);
    // Its first vertex may be called `graph`, and its quotes follow the rules of CSV.
    let is_our_list = text.starts_with(EDGE_LIST_HEADER);
    Some(if has(text, r"(?i)\A\s*%%?MatrixMarket") {
        Syntax::MatrixMarket
    } else if text.starts_with(VERBATIM_HEADER) {
        Syntax::Table
    } else if hyphens::is_quoted_text(text) {
        Syntax::Typed
    } else if !has_header && is_nauty(text, hints) {
        Syntax::Nauty
    } else if has(
        start,
        r"\A<([?!]|(\w+:)?graphml[\s/>]|(?i:graph|gexf|gxl|svg|html)[\s>])",
    ) {
        Syntax::GraphMl
    } else if !is_our_list && dot::is_dot(start) {
        Syntax::Dot
    } else if !is_our_list && gml::is_gml(start) {
        Syntax::Gml
    } else if !has_header && numbered::is_dimacs(text) {
        Syntax::Dimacs
    } else {
        return None;
    })
}

fn is_commented_table(text: &str) -> bool {
    table::has_commented_header(text) && !hyphens::starts_with_edge(skip_comments(text))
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
        || (is_named && first.len() > 1 && !first.contains([' ', '\t', ',', ';', '-', '\'', '"']))
        || (is_named && first.bytes().all(nauty::is_sextet))
        || (!(is_word && hints.choice == Some(Format::Text)) && lines.all(nauty::is_graph6))
}

/// Whether the text opens with a bracket, perhaps after `edges =` or a call such as `Graph`.
fn is_bracketed(start: &str) -> bool {
    let opening =
        pattern(r"\A(?:[\w. =:\x{C0}-\x{209F}]*[=:]\s*)?(?:new )?([\w.]*)[(\[{]").captures(start);
    opening.is_some_and(|opening| is_container(&opening[1]))
}
