//! The objects that stand for one node or one edge.

use std::borrow::Cow;

use super::lists::is_chain;
use crate::Format;
use crate::error::{Fault, Parsed};
use crate::literal::{Fields, Value};
use crate::read::builder::Builder;
use crate::read::words::{count, whole_number};

/// What tools call the two ends of an edge.
pub(super) const ENDS: [[&str; 2]; 6] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["start", "end"],
    ["u", "v"],
    ["v", "w"],
];

impl<'a> Value<'a> {
    /// The value as the name of a vertex; the number `1.0` is `1`.
    pub(super) fn name(self) -> Cow<'a, str> {
        let whole = |word: &'a str| {
            let digits = word
                .strip_suffix('.')
                .filter(|digits| count(digits).is_some());
            digits.map(Cow::Borrowed).or_else(|| whole_number(word))
        };
        self.word().and_then(whole).unwrap_or_else(|| self.text())
    }
}

pub(super) fn is_object(value: Value) -> bool {
    value.source.starts_with('{')
        && value
            .entries()
            .next()
            .is_none_or(|first| first.key.is_some())
}

/// An object's fields, with those of the objects in which some tools wrap them.
pub(super) fn flattened(object: Value<'_>) -> Fields<'_> {
    let mut fields = Fields::of(object);
    for wrapper in ["data", "attributes", "position", "metadata", "value"] {
        if let Some(inner) = fields.get(wrapper) {
            fields.include(inner);
        }
    }
    fields
}

pub(super) fn named_ends<'a>(fields: &Fields<'a>) -> Option<[Value<'a>; 2]> {
    let ends = ENDS
        .iter()
        .find_map(|[source, target]| Some([fields.get(source)?, fields.get(target)?]))?;
    // After a simulation, d3 has put the nodes themselves in place of their ids.
    Some(ends.map(|end| Fields::of(end).any(&["id", "index", "name"]).unwrap_or(end)))
}

/// The columns of `{"source": […], "target": […]}`. With other keys, they may be lists of neighbours.
pub(super) fn columns<'a>(
    object: Value<'a>,
    fields: &Fields<'a>,
    choice: Option<Format>,
) -> Parsed<Option<[Value<'a>; 2]>> {
    if fields.values().nth(1).is_none() {
        return Ok(None);
    }
    let is_assigned = object
        .entries()
        .next()
        .is_some_and(|first| first.is_assignment);
    let names = ENDS.iter().chain(&[["s", "t"], ["i", "j"], ["row", "col"]]);
    let mut names =
        names.filter(|[source, _]| is_assigned || (source.len() > 1 && *source != "start"));
    let named = names.find_map(|[source, target]| Some([fields.get(source)?, fields.get(target)?]));
    let Some(columns) =
        named.or_else(|| fields.values().take(3).collect::<Vec<_>>().try_into().ok())
    else {
        return Ok(None);
    };
    let [u, v] = columns.map(Value::uncalled);
    let (length, mut ends) = (u.items().count(), Builder::default());
    let keys = [u, v]
        .into_iter()
        .flat_map(Value::entries)
        .filter_map(|entry| entry.key);
    // The vertices of a flow network may be called source and target too.
    let is_table = length > 0
        && v.items().count() == length
        && keys.take(1).all(|key| key.is("0"))
        && u.items()
            .chain(v.items())
            .all(|item| !item.is_collection() && ends.vertex(item.name()).is_ok())
        && object
            .entries()
            .filter_map(|entry| entry.key)
            .all(|key| ends.find(&key.name()).is_none());
    if !is_table || named.is_some() || choice == Some(Format::EdgeList) {
        return Ok(is_table.then_some([u, v]));
    }
    let has_loop = u.items().zip(v.items()).any(|(u, v)| u.source == v.source);
    if length > 2
        && ends.nodes.len() < 2 * length
        && !has_loop
        && choice != Some(Format::AdjacencyList)
    {
        let message =
            "these two lists could be the ends of edges, or the neighbours of two vertices";
        return Err(
            Fault::at(u.source, message).offering(&[Format::EdgeList, Format::AdjacencyList])
        );
    }
    Ok(None)
}

pub(super) fn ends<'a>(edge: Value<'a>, fields: &Fields<'a>) -> Option<[Value<'a>; 2]> {
    if is_object(edge) {
        return named_ends(fields);
    }
    let mut items = edge.items();
    let ends = [items.next()?, items.next()?];
    let is_attribute =
        |third: Value| is_object(third) || !(third.is_collection() || is_chain(third));
    // Longer lists are more likely paths, or columns.
    (items.next().is_none_or(is_attribute) && items.nth(1).is_none()).then_some(ends)
}
