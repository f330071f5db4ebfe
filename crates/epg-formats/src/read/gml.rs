//! GML: keys with numbers, strings or bracketed lists as their values.

use std::borrow::Cow;

use super::builder::Builder;
use super::entities;
use super::words::{is_one_of, number, skip_comments, whole_number};
use crate::error::{Fault, Parsed, excerpt};
use crate::limits;

/// Whether `graph [` comes first, or after a few keys such as `Creator`.
pub(super) fn is_gml(mut text: &str) -> bool {
    for _ in 0..10 {
        let (Ok(key), Ok(value)) = (token(&mut text), token(&mut text)) else {
            break;
        };
        if value == "[" {
            let is_key =
                |word: &str| word == "]" || word.starts_with(|c: char| c.is_ascii_alphabetic());
            let is_list = |word: &str| !word.contains([',', '-', '{', '(']);
            return is_one_of(key, "graph")
                && token(&mut text).is_ok_and(|word| is_key(word) && is_list(word));
        }
    }
    false
}

/// An open list.
#[derive(Clone, Copy, PartialEq, Eq)]
enum List {
    Graph,
    Node,
    Edge,
    /// A node's `graphics`.
    Graphics,
    /// A node's `LabelGraphics`.
    Caption,
    Other,
}

/// The values of the open node or edge, as written.
#[derive(Default)]
struct Item<'a> {
    id: Option<&'a str>,
    ends: [Option<&'a str>; 2],
    label: Option<&'a str>,
    name: Option<&'a str>,
    position: [Option<f64>; 2],
    is_group: bool,
}

pub(super) fn read<'a>(mut text: &'a str, builder: &mut Builder<'a>) -> Parsed {
    let mut open: Vec<(List, &str)> = Vec::new();
    let mut item = Item::default();
    loop {
        let key = token(&mut text)?;
        let parent = open.last().map(|&(list, _)| list);
        match (key, open.last()) {
            ("", None) => return Ok(()),
            ("", Some(&(_, key))) => {
                return Err(Fault::about(key, "the list {} lacks its “]”"));
            }
            ("]", Some(&(list, key))) => {
                open.pop();
                match list {
                    List::Graph => builder.end_declared_graph()?,
                    List::Node => node(std::mem::take(&mut item), key, builder)?,
                    List::Edge => match std::mem::take(&mut item).ends {
                        [Some(source), Some(target)] => builder.link(id(source), id(target))?,
                        _ => return Err(Fault::at(key, "this edge lacks its source or target")),
                    },
                    _ => {}
                }
            }
            _ if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                return Err(Fault::expected("a key", key));
            }
            _ => match token(&mut text)? {
                "[" => {
                    open.push((list(parent, key), key));
                    limits::check_depth(open.len(), key)?;
                }
                value @ ("" | "]") => {
                    return Err(Fault::expected(
                        &format!("a value for {}", excerpt(key)),
                        value,
                    ));
                }
                value => assign(parent, key, value, &mut item, builder),
            },
        }
    }
}

fn list(parent: Option<List>, key: &str) -> List {
    match parent {
        None if is_one_of(key, "graph") => List::Graph,
        Some(List::Graph) if is_one_of(key, "node") => List::Node,
        Some(List::Graph) if is_one_of(key, "edge") => List::Edge,
        Some(List::Node | List::Graphics) if is_one_of(key, "graphics center") => List::Graphics,
        Some(List::Node) if is_one_of(key, "LabelGraphics") => List::Caption,
        _ => List::Other,
    }
}

fn assign<'a>(
    parent: Option<List>,
    key: &str,
    value: &'a str,
    item: &mut Item<'a>,
    builder: &mut Builder,
) {
    let is = |name: &str| key.eq_ignore_ascii_case(name);
    match parent {
        None if is("Creator") => builder.y_up |= value.contains("Gephi"),
        Some(List::Graph | List::Edge) if is("directed") => {
            builder.dropped.directions |= value == "1"
        }
        Some(List::Node) if is("id") => item.id = Some(value),
        Some(List::Node) if is("label") => item.label = Some(value),
        Some(List::Node) if is("name") => item.name = Some(value),
        Some(List::Node) if is("isGroup") => item.is_group = value == "1",
        Some(List::Caption) if is("text") => item.name = item.name.or(Some(value)),
        Some(List::Node | List::Graphics) if is("x") => item.position[0] = number(&plain(value)),
        Some(List::Node | List::Graphics) if is("y") => item.position[1] = number(&plain(value)),
        Some(List::Edge) if is("source") => item.ends[0] = Some(value),
        Some(List::Edge) if is("target") => item.ends[1] = Some(value),
        Some(List::Edge) if is("weight") || is("value") => builder.dropped.weights = true,
        _ => {}
    }
}

fn node<'a>(item: Item<'a>, place: &str, builder: &mut Builder<'a>) -> Parsed {
    let name = item
        .id
        .or(item.label)
        .ok_or_else(|| Fault::at(place, "this node has no id"))?;
    let v = builder.declare(id(name))?;
    let node = &mut builder.nodes[v];
    if let Some(label) = item.label.filter(|&label| label != "\"\"").or(item.name) {
        node.label = plain(label);
    }
    node.position = item.position[0].zip(item.position[1]).map(Into::into);
    node.is_group = item.is_group;
    Ok(())
}

/// An id is a number, however it is spelled; some tools write strings.
fn id(value: &str) -> Cow<'_, str> {
    let digits = value.strip_prefix('+').unwrap_or(value);
    whole_number(digits).unwrap_or_else(|| plain(digits))
}

fn plain(value: &str) -> Cow<'_, str> {
    let inner = value
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    entities::resolve(inner.unwrap_or(value).into())
}

/// Takes a bracket, a string with its quotes, or a word; at the end, nothing.
fn token<'a>(text: &mut &'a str) -> Parsed<&'a str> {
    let start = skip_comments(text);
    let length = match start.as_bytes() {
        [b'[' | b']', ..] => 1,
        [b'"', ..] => {
            2 + start[1..]
                .find('"')
                .ok_or_else(|| Fault::at(start, "a quote is never closed"))?
        }
        _ => start
            .find(|c: char| c.is_whitespace() || matches!(c, '[' | ']' | '"'))
            .unwrap_or(start.len()),
    };
    *text = &start[length..];
    Ok(&start[..length])
}
