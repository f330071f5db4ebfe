//! Takes off what surrounds pasted data, so that the readers see only the data.
//!
//! Lines keep their numbers. Peeling stops as soon as the text is in a format with rules of its own.

mod outer;
mod rules;

use std::borrow::Cow;

use regex_lite::Captures;

use super::declared::Declared;
use super::names::{is_syntax, misread};
use super::pattern::{has, pattern};
use super::words::{content_lines, count, is_symbol, normalise, skip_comments};
use super::{Hints, detect};
use crate::error::{Fault, Parsed};
use crate::literal::closing_quote;

/// Of a longer text, only the two ends decide what there is to take off.
const WHOLLY_SEARCHED: usize = 8192;

const MOST_ROUNDS: usize = 3;

/// The data, and what its surroundings said about it.
#[derive(Default)]
pub(super) struct Peeled<'a> {
    pub text: Cow<'a, str>,
    pub declared: Declared,
    /// Words that were left out.
    pub skipped: Option<String>,
    /// Whether a line was drawn below the first row.
    pub has_header: bool,
    /// Whether the data was a string in a program.
    pub was_string: bool,
    /// The contents of the strings, while they are hidden from the rules.
    strings: Option<Vec<String>>,
}

pub(super) fn peel<'a>(text: &'a str, hints: Hints) -> Parsed<Peeled<'a>> {
    let mut peeled = Peeled {
        text: text.into(),
        ..Peeled::default()
    };
    let layers: [fn(&mut Peeled, Hints) -> Parsed; 7] = [
        outer::fence,
        outer::prompts,
        outer::string,
        |peeled, _| peeled.markup(),
        |peeled, _| peeled.apply(rules::PROGRAMS),
        |peeled, _| peeled.apply(rules::LISTS),
        |peeled, _| peeled.captions(),
    ];
    'rounds: for _ in 0..MOST_ROUNDS {
        for (depth, layer) in layers.iter().enumerate() {
            if detect::is_bare(&peeled.text, hints, depth > 2) {
                break 'rounds;
            }
            layer(&mut peeled, hints)?;
            peeled.show_strings();
        }
        // What is left may be a string that holds all these layers again.
        let length = peeled.text.len();
        outer::string(&mut peeled, hints)?;
        if peeled.text.len() == length {
            break;
        }
    }
    if peeled.declared.names.is_empty()
        && skip_comments(&peeled.text).is_empty()
        && !skip_comments(text).is_empty()
    {
        return Err(Fault::new(
            "this text lists no edges; write them as in a-b, b-c",
        ));
    }
    Ok(peeled)
}

impl Peeled<'_> {
    fn shows(&self, source: &'static str) -> bool {
        let text = &*self.text;
        if text.len() <= WHOLLY_SEARCHED {
            return has(text, source);
        }
        let cut = |from| (from..).find(|&at| text.is_char_boundary(at)).unwrap_or(0);
        has(
            &[&text[..cut(768)], &text[cut(text.len() - 256)..]].join("\n"),
            source,
        )
    }

    /// Replaces the first `limit` matches outside quotes, or with 0 all.
    fn replace(
        &mut self,
        source: &'static str,
        limit: usize,
        mut by: impl FnMut(&Captures) -> String,
    ) {
        if !self.shows(source) {
            return;
        }
        self.hide_strings();
        let keeping_lines = |found: &Captures| {
            let new = by(found);
            let lost = found[0].matches('\n').skip(new.matches('\n').count());
            let (lost, start): (String, _) =
                (lost.collect(), found.get(0).map_or(0, |all| all.start()));
            let starts_line = start == 0 || self.text[..start].ends_with('\n');
            if starts_line {
                lost + &new
            } else {
                new + &lost
            }
        };
        self.text = pattern(source)
            .replacen(&self.text, limit, keeping_lines)
            .into_owned()
            .into();
    }

    fn apply(&mut self, rules: &[[&'static str; 3]]) -> Parsed {
        for &[when, what, by] in rules {
            if self.shows(when) {
                self.replace(what, 0, |found| expanded(found, by));
            }
        }
        Ok(())
    }

    fn markup(&mut self) -> Parsed {
        let is_rule = |line: &str| has(line, r"\A([-=_+|:─-╿ \t]{3,}|\\(hline|\w+rule|begin.*))\z");
        let lines: Vec<_> = content_lines(&self.text)
            .take(8)
            .skip_while(|line| is_rule(line))
            .collect();
        // A grid has the same line below every row.
        self.has_header = matches!(lines[..], [_, rule, row, ref more @ ..]
            if is_rule(rule) && !is_rule(row) && more.first() != Some(&rule));
        self.apply(rules::MARKUP)
    }

    fn captions(&mut self) -> Parsed {
        let (mut declared, mut skipped) = (std::mem::take(&mut self.declared), None);
        self.replace(rules::COUNTS, 0, |line| {
            let number = |source| count(last_group(&pattern(source).captures(&line[0])?));
            let (order, size) = (number(rules::ORDER), number(rules::SIZE));
            // A second graph begins here, and the line stays to be refused.
            if order.and(declared.order).is_some() {
                return line[0].into();
            }
            declared.order = order.or(declared.order);
            declared.counts[1] = size.or(declared.counts[1]);
            String::new()
        });
        let mut listed = String::new();
        self.apply(&[[
            r"^\h*E\h*[:=]\h*(<PAIR>\h*,|<NAME>\h*<LINK>)",
            r"^\h*V\h*[:=]",
            "Vertices:",
        ]])?;
        self.replace(rules::VERTICES, 1, |found| {
            listed = last_group(found).into();
            found.get(1).map_or("", |_| "\nEdges").into()
        });
        declared.names.extend(names(&self.with_strings(&listed)));
        if let Some(name) = declared
            .names
            .iter()
            .find(|name| is_syntax(name) && !listed.contains('\0'))
        {
            return Err(misread(name));
        }
        self.replace(rules::JOINED, 1, |found| {
            let list = last_group(found);
            let edges = pattern(r"(<LETTER>|\d)(<LETTER>|\d)[,;]?").replace_all(list, "$1-$2,");
            // Without a caption, names such as `AT` and `DE` are likelier unless the letters recur.
            let mut ends: Vec<_> = edges.split([',', '-']).map(str::trim).collect();
            let listed = ends.len();
            ends.sort_unstable();
            ends.dedup();
            let is_table = content_lines(list).count() > 1 && has(list, r"\w[ \t,]+\w");
            let are_edges = found[0].contains('{')
                || (!is_table && (found.get(1).is_some() || 2 * ends.len() <= listed + 3));
            found[0].replace(
                list,
                if are_edges {
                    edges.trim_end_matches(',')
                } else {
                    list
                },
            )
        });
        self.replace(rules::CAPTION, 0, |found| expanded(found, "$1$2"));
        self.replace(rules::TITLE, 1, |found| {
            if has(&found[0], r"\A\s*\w+:\s*[\[{]") {
                return found[0].into();
            }
            skipped = Some(found[1].to_owned());
            expanded(found, "$2$3")
        });
        (self.declared, self.skipped) = (declared, self.skipped.take().or(skipped));
        Ok(())
    }

    /// Puts a number in place of each string's content, spelled with characters that no rule knows.
    fn hide_strings(&mut self) {
        if self.strings.is_some() {
            return;
        }
        let (mut strings, mut shown, mut rest) = (Vec::new(), String::new(), &*self.text);
        while let Some(at) = rest.find(['"', '\'']) {
            shown += &rest[..at];
            let is_prime = shown.ends_with(|c: char| c.is_alphanumeric() || c == '\'');
            let end = closing_quote(&rest[at..if is_prime { at } else { rest.len() }]);
            shown += &rest[at..=at];
            rest = &rest[at + 1..];
            if let Some(end) = end {
                let digits = strings.len().to_string().into_bytes().into_iter();
                shown.extend(
                    [0].into_iter()
                        .chain(digits.map(|digit| digit - 32))
                        .map(char::from),
                );
                strings.push(rest[..end.start - 1].to_owned());
                shown += &rest[end.start - 1..end.start];
                rest = &rest[end.start..];
            } else if !is_prime {
                break;
            }
        }
        (self.text, self.strings) = ((shown + rest).into(), Some(strings));
    }

    fn with_strings(&self, text: &str) -> String {
        let mut pieces = text.split('\0');
        let mut shown = pieces.next().unwrap_or("").to_owned();
        for piece in pieces {
            let rest = piece.trim_start_matches(|c| matches!(c, '\x10'..='\x19'));
            let digits = piece[..piece.len() - rest.len()].bytes();
            let index = digits
                .take(9)
                .fold(0, |index, digit| 10 * index + usize::from(digit - 16));
            let string = self.strings.as_ref().and_then(|strings| strings.get(index));
            shown.extend([string.map_or("", String::as_str), rest]);
        }
        shown
    }

    fn show_strings(&mut self) {
        if self.strings.is_some() {
            (self.text, self.strings) = (self.with_strings(&self.text).into(), None);
        }
    }
}

fn expanded(found: &Captures, template: &str) -> String {
    let mut text = String::new();
    found.expand(template, &mut text);
    text
}

fn last_group<'t>(found: &Captures<'t>) -> &'t str {
    found
        .iter()
        .flatten()
        .last()
        .map_or("", |group| group.as_str())
}

/// The names in `a, b and c.`, in `{a b c}`, or on a line each.
fn names(list: &str) -> Vec<String> {
    let list = pattern(r"\A\s*\{|(\}|(?:^|[ ,])<SYMBOL>)\.\s*\z|,? and (<SYMBOL>)\.?\s*\z")
        .replace_all(list, "$1,$2");
    let item = pattern(r#""([^"]*)"|'([^']*)'|[^,;\s}][^,;\n}]*"#);
    let names = |found: Captures| match last_group(&found) {
        name if name.len() < found[0].len() => vec![name.into()],
        item if item.split_whitespace().all(is_symbol) => {
            item.split_whitespace().map(Into::into).collect()
        }
        name => vec![normalise(name.trim()).into_owned()],
    };
    item.captures_iter(&list).flat_map(names).collect()
}
