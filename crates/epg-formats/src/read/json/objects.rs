//! The objects that stand for one node or one edge.

use std::borrow::Cow;

use crate::literal::{Fields, Value};
use crate::read::words::count;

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
        let whole = self
            .word()
            .and_then(|word| word.strip_suffix(".0"))
            .filter(|whole| count(whole).is_some());
        whole.map_or_else(|| self.text(), Cow::Borrowed)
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

pub(super) fn ends<'a>(edge: Value<'a>, fields: &Fields<'a>) -> Option<[Value<'a>; 2]> {
    if is_object(edge) {
        return named_ends(fields);
    }
    let mut items = edge.items();
    Some([items.next()?, items.next()?])
}
