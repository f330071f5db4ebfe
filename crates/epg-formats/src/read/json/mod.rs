//! Graphs in brackets: JSON, Python, Mathematica and set notation.

mod lists;
mod node_link;
mod objects;

use super::builder::Builder;
use crate::document::{document_from, is_document};
use crate::error::{Fault, Parsed};
use crate::literal::{self, Fields, Value};
use crate::{Document, Format};

/// How many layers such as `G = Graph([…])` are looked through.
const MOST_WRAPPERS: usize = 6;

/// Reads any bracketed graph. Our own document goes to `document`, not to the builder.
pub(super) fn read<'a>(
    text: &'a str,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
    document: &mut Option<Document>,
) -> Parsed<Format> {
    let mut value = literal::parse(text)?;
    for layer in 0..MOST_WRAPPERS {
        let fields = Fields::of(value);
        if is_document(&fields) {
            *document = Some(document_from(value)?);
            return Ok(Format::Json);
        } else if node_link::is_graph(&fields, layer == 0) {
            return node_link::graph(&fields, choice, builder);
        } else if let Some(graphs) = fields
            .get("graphs")
            .filter(|&list| node_link::is_graph_list(list))
        {
            return several(graphs, choice, builder);
        }
        match unwrap(value, &fields, layer == 0) {
            Some(inner) => value = inner,
            None if node_link::is_graph_list(value) => return several(value, choice, builder),
            None if node_link::is_element_list(value) => {
                return node_link::elements(value, choice, builder);
            }
            None => return lists::read(value, choice, builder),
        }
    }
    Err(Fault::at(value.source, "these brackets hold no graph"))
}

fn several<'a>(
    graphs: Value<'a>,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    let mut format = Format::NodeLink;
    for graph in graphs.items() {
        let fields = Fields::of(graph);
        if !node_link::is_graph(&fields, false) {
            return Err(Fault::expected("a graph with nodes or edges", graph.source));
        }
        format = node_link::graph(&fields, choice, builder)?;
    }
    Ok(format)
}

/// What `value` merely wraps: an assignment, a call, extra brackets, or a key such as `graph`.
fn unwrap<'a>(value: Value<'a>, fields: &Fields<'a>, is_top: bool) -> Option<Value<'a>> {
    let holds_objects = |inner: &Value| inner.items().next().is_some_and(Value::is_collection);
    let is_wrapped = |inner: &Value<'a>| {
        node_link::is_graph(&Fields::of(*inner), false) || node_link::is_element_list(*inner)
    };
    if let Some(inner) = fields
        .any(&["elements", "graph", "data"])
        .filter(is_wrapped)
    {
        return Some(inner);
    }
    let mut entries = value.entries();
    let (only, None) = (entries.next()?, entries.next()) else {
        return None;
    };
    let is_wrapper = match only.key {
        // `edges = […]`, but not the adjacency list `a: [b, c]`.
        Some(_) => is_top && (holds_objects(&only.value) || only.is_assignment),
        None if is_top || !value.source.starts_with(['[', '{', '(']) => true,
        None => {
            only.value.items().all(Value::is_collection) && only.value.items().take(3).count() > 2
        }
    };
    Some(only.value).filter(|inner| is_wrapper && inner.is_collection())
}
