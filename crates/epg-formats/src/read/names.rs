//! Every character is accounted for: a name without quotes that looks like syntax shows a misreading.

use super::builder::Builder;
use super::pattern::has;
use super::words::{count, is_one_of, is_symbol};
use crate::error::{Fault, Parsed};

/// Words of formats, and of sentences about graphs.
const KEYWORDS: &str = "graph digraph subgraph vertex vertices node nodes edge edges links isolated undirected directed \
    adjacent adjacency connected neighbours neighbors matrix weight weights import dtype None NULL nil NaN EOF \
    and to with is are has";

const SYNTAX: &str = r#"(?x)
      ["`|…\t←-⇿─-╿] | \.\.\. | \d\.\.\d | -- | -> | \x20[\x20\\] | \A[^:]*=   # marks that names lack
    | \A[\\\['] | \A\{.*\x20 | [:,;]\z | \A[[:punct:]\x20‐-◿]+\z
    | \A<SYMBOL>\.\z | \A(\(?\d+[.)]|[*+•>]+)\x20                              # the marks of a list
    | \A\d+(\x20\d+)+\z | \A<LETTER>(\x20<LETTER>)+\z                          # several names
    | \A<SYMBOL>(([,;]\x20?<SYMBOL>)+|(\x20<SYMBOL>){2,})\z"#;

/// Without an edge at it, or as the end of the only one, these are more likely edges themselves.
const UNKNOWN_LINK: &str = r"\A<SYMBOL>[/&<>]+<SYMBOL>\z";

/// A misreading shows in the first of the names that have more than letters and digits.
const MOST_CHECKED: usize = 5000;

pub(crate) fn is_keyword(word: &str) -> bool {
    word.len() > 1 && (is_one_of(word, KEYWORDS) || matches!(word, "END" | "True" | "False"))
}

pub(super) const ADVICE: &str = "write edges as in a-b, b-c, and odd names in quotes";

pub(super) fn misread(place: &str) -> Fault {
    let message = "{} looks like neither a name nor an edge; ".to_owned() + ADVICE;
    Fault::about(place, &message)
}

pub(super) fn is_syntax(name: &str) -> bool {
    let depth = name.chars().try_fold(0_usize, |depth, c| match c {
        '(' | '[' | '{' | '⟨' => Some(depth + 1),
        ')' | ']' | '}' | '⟩' => depth.checked_sub(1),
        _ => Some(depth),
    });
    depth != Some(0) || name.len() > 1000 || has(name, SYNTAX)
}

/// Checks the names that `graph` has taken from `text`, and the headings that it has skipped.
pub(super) fn check(text: &str, graph: &Builder) -> Parsed {
    let names = graph.nodes.iter().map(|node| &*node.label).enumerate();
    let symbols = names.clone().filter(|(_, name)| is_symbol(name)).count();
    let others = graph.nodes.len() - symbols;
    let mut is_lone = vec![true; graph.nodes.len()];
    for &v in graph.edges.as_flattened().iter().take_while(|_| others > 0) {
        is_lone[v as usize] = false;
    }
    let is_word = |name: &str| name.chars().all(char::is_alphanumeric);
    let may_be_syntax = |&(v, name): &(usize, &str)| {
        !is_symbol(name) && (!is_word(name) || is_lone[v] || symbols >= others)
    };
    for (v, name) in names.filter(may_be_syntax).take(MOST_CHECKED) {
        // A name that is no slice of the text had escapes, and so quotes.
        let start = name.as_ptr().addr().checked_sub(text.as_ptr().addr());
        let around = start.and_then(|start| text.split_at_checked(start));
        let Some((before, rest)) =
            around.filter(|(before, _)| !before.ends_with(['"', '\'', '“', '‘']))
        else {
            continue;
        };
        // A dash says that its two ends are vertices.
        let is_linked =
            before.trim_end_matches(' ').ends_with(['-', '>']) || has(rest, r"\A\w+\h*-");
        let is_misread = match is_word(name) {
            true => {
                is_keyword(name)
                    && (is_lone[v] || !(is_linked || is_one_of(name, "end true false")))
            }
            false => {
                is_syntax(name)
                    || is_phrase(name, graph, is_lone[v], [symbols, others])
                    || (is_lone[v] && has(name, UNKNOWN_LINK))
                    || (graph.nodes.len() == 2
                        && graph.nodes.iter().all(|end| has(&end.label, UNKNOWN_LINK)))
            }
        };
        if is_misread {
            return Err(misread(name));
        }
    }
    let mut headings = graph.headings.iter();
    let lost = headings.find(|heading| graph.nodes.is_empty() || has_edge(heading, graph));
    lost.map_or(Ok(()), |heading| Err(misread(heading)))
}

fn pieces(name: &str) -> impl Iterator<Item = &str> {
    let is_gap = |c: char| c.is_whitespace() || "()[]{}<>,;:&~".contains(c);
    name.split(is_gap).filter(|piece| !piece.is_empty())
}

/// Whether a name is a sentence, or a vertex with a remark. `symbols` and `others` count all names.
fn is_phrase(name: &str, graph: &Builder, is_lone: bool, [symbols, others]: [usize; 2]) -> bool {
    let is_vertex = |word: &str| graph.find(word).is_some();
    let tally = |test: fn(&str) -> bool| pieces(name).filter(|piece| test(piece)).count();
    let (words, keywords, short) = (name.split(' ').count(), tally(is_keyword), tally(is_symbol));
    let is_remark = pieces(name).any(|piece| piece != name && is_symbol(piece) && is_vertex(piece))
        || name
            .split_once(" #")
            .is_some_and(|(stem, _)| is_vertex(stem))
        || name.split_once('-').is_some_and(|(end, next)| {
            is_symbol(end) && next.len() > 2 && graph.find(next) == Some(0)
        })
        || (others == 1 && symbols > 1 && words > 1 && short > 0);
    let is_sentence = keywords > usize::from(!is_lone && symbols < others.max(2))
        || (words > 4 && keywords + short > 2);
    let is_stray = words > if symbols < others { 4 } else { 2 }
        || short > 1
        || name.ends_with(['!', '?'])
        || name.split('.').any(is_keyword)
        || (symbols + others == 1 && name.contains(['?', '@', '^', '~', '(']));
    is_remark || is_sentence || (is_lone && is_stray)
}

/// Whether a heading has a vertex beside what could be another.
fn has_edge(heading: &str, graph: &Builder) -> bool {
    let is_vertex = |word: &str| graph.find(word).is_some();
    let is_alike = |u: &str, v: &str| is_symbol(v) && count(u).is_some() == count(v).is_some();
    let is_edge = |u, v| u != v && is_vertex(u) && (is_vertex(v) || is_alike(u, v));
    let words: Vec<_> = pieces(heading)
        .flat_map(|piece| piece.split('-'))
        .take(100)
        .collect();
    words
        .windows(2)
        .any(|two| is_edge(two[0], two[1]) || is_edge(two[1], two[0]))
}
