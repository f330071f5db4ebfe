//! Graphs in brackets: JSON, Python, Mathematica and set notation.

mod lists;
mod node_link;
mod objects;

use super::builder::Builder;
use super::names::misread;
use super::pattern::has;
use super::words::{count, is_container};
use crate::document::{document_from, is_document};
use crate::error::{Fault, Parsed};
use crate::literal::{self, Entry, Fields, Value};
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
    let mut are_columns = false;
    for layer in 0..MOST_WRAPPERS {
        if !is_container(value.callee()) {
            return Err(misread(value.callee()));
        }
        are_columns |= has(value.callee(), r"tensor$|^(cbind|graph|digraph)$");
        let fields = Fields::of(value);
        if is_document(&fields) {
            *document = Some(document_from(value)?);
            return Ok(Format::Json);
        }
        // A graph's constructor may start with the number of vertices.
        let first = || {
            value
                .callee()
                .ends_with("raph")
                .then(|| value.items().next())?
        };
        let order = fields.any(&["n", "order", "num_nodes"]).or_else(first);
        let order = builder
            .declared
            .order
            .or(order.and_then(|order| count(order.source)));
        let has_sets = layer == 0 && fields.get("E").is_some() && has(text, r"\A\s*V\h*=");
        if has_sets || node_link::is_graph(&fields, layer == 0) {
            check_statements(value)?;
            builder.declared.order = order;
            return node_link::graph(&fields, choice, builder);
        } else if let Some(graphs) = fields
            .get("graphs")
            .filter(|&list| node_link::is_graph_list(list))
        {
            return several(graphs, choice, builder);
        }
        let named = objects::columns(value, &fields, choice)?;
        if let Some([u, v]) = named.or_else(|| two_lists(value)) {
            let is_wide = text.contains("array(") && v.items().nth(3).is_some();
            if !lists::is_flat(v) && node_link::holds_edges(v) {
                return node_link::listed(Some(u), v, choice, builder);
            } else if lists::is_flat(v) && (are_columns || is_wide || named.is_some()) {
                return lists::columns(u, v, builder);
            }
        }
        match unwrap(value, &fields, layer == 0) {
            Some(inner) => (value, builder.declared.order) = (inner, order),
            None if node_link::is_graph_list(value) => return several(value, choice, builder),
            None if node_link::is_element_list(value) => {
                return node_link::elements(value, choice, builder);
            }
            None => return lists::read(value, choice, builder),
        }
    }
    Err(Fault::at(value.source, "these brackets hold no graph"))
}

/// Refuses a program that goes on to change the graph which its lists have given.
fn check_statements(program: Value) -> Parsed {
    let mut has_edges = false;
    for Entry { key, value, .. } in program.entries().take(crate::limits::MAX_KEYS) {
        let is_edges = key.is_some_and(|key| key.is("edges") || key.source == "E");
        if (is_edges && has_edges)
            || (key.is_none() && has(value.source, r"\A(\w+\.)?(add|remove|delete)|\A[(\[{]"))
        {
            return Err(Fault::expected(
                "all edges in one list",
                key.unwrap_or(value).source,
            ));
        }
        has_edges |= is_edges;
    }
    Ok(())
}

/// The lists among the arguments of a call, or the items of anything else, if they are two and the first is flat.
fn two_lists(value: Value) -> Option<[Value; 2]> {
    let mut lists = value.arguments();
    let (first, second, None) = (lists.next()?, lists.next()?, lists.next()) else {
        return None;
    };
    lists::is_flat(first).then_some([first, second])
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
    if !value.callee().is_empty() {
        // The keys of a dict are vertices, and those of other calls name their arguments.
        let is_dict = has(value.callee(), r"(?i)(dict|list)\z");
        let mut named = value
            .items()
            .filter(|item| item.is_collection() && !is_dict);
        let only = named
            .next()
            .filter(|_| named.next().is_none() && value.arguments().next().is_none());
        return Some(value.uncalled())
            .filter(|inner| inner.source != value.source)
            .or(only);
    }
    let mut entries = value.entries();
    let (only, None) = (entries.next()?, entries.next()) else {
        return None;
    };
    let is_holder = |key: Value| key.text().len() > 1 && is_container(&key.text());
    let is_wrapper = match only.key {
        // `edges = […]`, but not the adjacency list `a: [b, c]`.
        Some(key) if is_holder(key) && holds_objects(&only.value) => true,
        Some(_) => only.is_assignment || (is_top && holds_objects(&only.value)),
        None if is_top => true,
        None => {
            only.value.items().all(Value::is_collection) && only.value.items().take(3).count() > 2
        }
    };
    Some(only.value).filter(|inner| is_wrapper && inner.is_collection())
}
