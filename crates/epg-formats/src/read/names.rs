//! Every character is accounted for: a name without quotes that looks like syntax shows a misreading.

use super::builder::Builder;
use super::words::{count, is_one_of, is_symbol, number};
use crate::error::{Fault, Parsed, excerpt};

/// Words of formats, and of sentences about graphs.
const KEYWORDS: &str = "graph digraph subgraph vertices nodes edges links isolated undirected directed adjacent \
    adjacency connected neighbours neighbors matrix weight weights import dtype None NULL nil NaN EOF";

/// Words that may well be in a name, but are none beside symbols.
const FILLERS: &str = "node vertex edge and to with is are has";

pub(crate) fn is_keyword(word: &str) -> bool {
    word.len() > 1
        && (is_one_of(word, KEYWORDS)
            || is_one_of(word, FILLERS)
            || matches!(word, "END" | "True" | "False"))
}

/// Checks the names that `builder` has taken from `text`, and the headings that it has skipped.
pub(super) fn check(text: &str, builder: &Builder, edges: &[[u32; 2]]) -> Parsed {
    let symbols = builder
        .nodes
        .iter()
        .filter(|node| is_symbol(&node.label))
        .count();
    let mut is_lone = vec![true; builder.nodes.len()];
    if symbols < builder.nodes.len() {
        edges
            .as_flattened()
            .iter()
            .for_each(|&v| is_lone[v as usize] = false);
    }
    let is_vertex = |word: &str| builder.find(word).is_some();
    for (node, is_lone) in builder.nodes.iter().zip(is_lone) {
        let name = &*node.label;
        // A name that is no slice of the text had escapes, and so quotes.
        let before = name.as_ptr().addr().checked_sub(text.as_ptr().addr());
        let Some(before) = before.and_then(|length| text.get(..length)) else {
            continue;
        };
        if is_symbol(name) || before.ends_with(['"', '\'', '“', '‘']) {
            continue;
        }
        let is_odd = 2 * symbols >= builder.nodes.len();
        let is_misread = if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            // A dash says that its two ends are vertices.
            let after = text[before.len() + name.len()..].trim_start_matches(' ');
            let is_linked =
                before.trim_end_matches(' ').ends_with(['-', '>']) || after.starts_with('-');
            (is_lone || (is_odd && !is_linked && !is_one_of(name, "end true false")))
                && is_keyword(name)
        } else {
            let is_only_one = symbols + 1 == builder.nodes.len();
            let mut sides = name
                .split(['/', '&', '<', '>'])
                .filter(|side| !side.is_empty());
            is_syntax(name)
                || is_phrase(name, is_lone, is_odd, is_vertex)
                || (is_only_one && symbols > 1 && name.contains(' ') && pieces(name).any(is_symbol))
                || (is_only_one && symbols == 0 && name.contains(['?', '@', '^', '~', '(']))
                || ((is_lone || edges.len() == 1)
                    && sides.clone().count() == 2
                    && sides.all(is_symbol))
        };
        if is_misread {
            return Err(misread(name));
        }
    }
    let holds_edge = |heading: &&&str| {
        let words = || pieces(heading).flat_map(|piece| piece.split('-')).take(100);
        let is_like = |v: &str, other: &str| {
            is_vertex(v) || (is_symbol(v) && count(v).is_some() == count(other).is_some())
        };
        let is_edge = |u, v| is_vertex(u) && is_like(v, u);
        builder.nodes.is_empty()
            || words()
                .zip(words().skip(1))
                .any(|(u, v)| u != v && (is_edge(u, v) || is_edge(v, u)))
    };
    builder
        .headings
        .iter()
        .find(holds_edge)
        .map_or(Ok(()), |heading| Err(misread(heading)))
}

pub(super) fn misread(place: &str) -> Fault {
    let advice = "write edges as in a-b, b-c, and odd names in quotes";
    Fault::at(
        place,
        format!(
            "{} looks like neither a name nor an edge; {advice}",
            excerpt(place)
        ),
    )
}

pub(super) fn is_syntax(name: &str) -> bool {
    let depth = name.chars().try_fold(0_usize, |depth, c| match c {
        '(' | '[' | '{' | '⟨' => Some(depth + 1),
        ')' | ']' | '}' | '⟩' => depth.checked_sub(1),
        _ => Some(depth),
    });
    let is_mark = |c: char| c.is_ascii_punctuation() || matches!(c, ' ' | '\u{2010}'..='\u{25FF}');
    let is_marker = |word: &str| {
        let number = word
            .strip_suffix(['.', ')'])
            .map(|number| number.trim_start_matches('('));
        number.and_then(count).is_some() || matches!(word, "*" | "+" | "•" | ">" | ">>>")
    };
    depth != Some(0)
        || name.chars().all(is_mark)
        || (name.contains('=') && !name.contains("://"))
        || name.contains(['"', '`', '|', '…', '\t'])
        || name.contains(|c| matches!(c, '←'..='⇿' | '─'..='╿'))
        || ["...", "  ", " \\", "--", "->"]
            .iter()
            .any(|mark| name.contains(mark))
        || (name.starts_with('{') && name.contains(' '))
        || name.starts_with(['\\', '[', '\''])
        || name.ends_with([':', ',', ';'])
        || name.strip_suffix('.').is_some_and(is_symbol)
        || name
            .split_once(' ')
            .is_some_and(|(first, _)| is_marker(first))
}

fn pieces(name: &str) -> impl Iterator<Item = &str> + Clone {
    let is_gap = |c: char| c.is_whitespace() || "()[]{}<>,;:&~".contains(c);
    name.split(is_gap).filter(|piece| !piece.is_empty())
}

/// Whether a name is several things. It `is_odd` if most names are symbols.
fn is_phrase(name: &str, is_lone: bool, is_odd: bool, is_vertex: impl Fn(&str) -> bool) -> bool {
    let (pieces, words) = (pieces(name), name.split(' ').count());
    let is_spaced_list = || {
        name.split([' ', ',', ';'])
            .all(|word| word.is_empty() || is_symbol(word) || number(word).is_some())
    };
    let is_alike = pieces
        .clone()
        .all(|piece| count(piece).is_some() == name.starts_with(char::is_numeric));
    let is_sentence = is_lone && (name.ends_with(['!', '?']) || (is_odd && words > 2) || words > 4);
    is_sentence
        || (is_lone && name.split('.').any(is_keyword))
        || (words > 2 && pieces.clone().filter(|piece| is_keyword(piece)).count() > 1)
        || (words > 4
            && pieces
                .clone()
                .filter(|piece| is_keyword(piece) || is_symbol(piece))
                .count()
                > 2)
        || name
            .split_once(" #")
            .is_some_and(|(stem, _)| is_vertex(stem))
        || (pieces.clone().count() > 1
            && (pieces
                .clone()
                .any(|piece| is_symbol(piece) && is_vertex(piece))
                || (is_spaced_list()
                    && (is_lone || is_alike || words > 2 || name.contains([',', ';'])))
                || ((is_lone || is_odd) && pieces.clone().any(is_keyword))))
}
