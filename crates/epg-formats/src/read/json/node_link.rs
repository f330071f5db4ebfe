//! Node-link JSON as d3, networkx, Cytoscape, graphology, vis and our own API write it.

use super::lists;
use super::objects::{ENDS, ends, flattened, is_object, named_ends};
use crate::Format;
use crate::error::{Fault, Parsed, excerpt};
use crate::literal::{Fields, Value};
use crate::read::builder::Builder;
use crate::read::pattern::has;
use crate::read::typed;
use crate::read::words::{count, is_container};

const NODE_LISTS: &[&str] = &["nodes", "vertices", "V"];
const EDGE_LISTS: &[&str] = &["links", "edges", "E"];

/// Whether an object lists nodes or edges. `E` may be a vertex, unless it is `at_top` or has a `V`.
pub(super) fn is_graph(fields: &Fields, at_top: bool) -> bool {
    fields
        .any(&["nodes", "vertices", "links", "edges"])
        .is_some_and(Value::is_collection)
        || ((at_top || fields.get("V").is_some()) && fields.get("E").is_some_and(holds_edges))
}

pub(super) fn holds_edges(list: Value) -> bool {
    let first = list.items().next();
    first.is_some_and(|edge| edge.is_collection() || lists::is_chain(edge))
}

pub(super) fn is_graph_list(list: Value) -> bool {
    list.entries()
        .next()
        .is_some_and(|first| first.key.is_none() && is_graph(&Fields::of(first.value), false))
}

/// Whether a list holds objects that are edges, perhaps mixed with nodes.
pub(super) fn is_element_list(list: Value) -> bool {
    let objects = list
        .entries()
        .take_while(|entry| entry.key.is_none() && is_object(entry.value));
    objects
        .map(|entry| flattened(entry.value))
        .any(|fields| named_ends(&fields).is_some())
}

pub(super) fn graph<'a>(
    fields: &Fields<'a>,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    let options = fields.get("options").map(Fields::of);
    builder.dropped.directions |= fields.get("directed").is_some_and(|flag| flag.is("true"))
        || options
            .and_then(|options| options.get("type"))
            .is_some_and(|kind| kind.is("directed"));
    let list = fields.any(NODE_LISTS);
    if let Some(edges) = fields.any(EDGE_LISTS) {
        return listed(list, edges, choice, builder);
    }
    let nodes = Nodes::of(list, builder)?;
    let is_nested = |value: &Value| value.items().any(Value::is_collection);
    let list_source = list.map_or("", |list| list.source);
    let other = fields
        .values()
        .find(|value| value.source != list_source && is_nested(value));
    let names_neighbours = list.filter(|_| {
        has(
            list_source,
            r"(?i)(neighbou?rs|adjacen\w+|children|connections)\W?\h*:",
        )
    });
    match (fields.get("adjacency"), other.or(names_neighbours)) {
        (Some(rows), _) if rows.source.starts_with('[') => nodes.adjacency(rows, builder),
        (_, Some(other)) => Err(Fault::expected(
            "a list called “links” or “edges”",
            other.source,
        )),
        _ => {
            builder.note("The input has no list called “links” or “edges”.", "");
            nodes.finish(builder).map(|()| Format::NodeLink)
        }
    }
}

/// Reads a list of edges, after the list of nodes if there is one.
pub(super) fn listed<'a>(
    nodes: Option<Value<'a>>,
    edges: Value<'a>,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    let (nodes, list) = (Nodes::of(nodes, builder)?, edges.uncalled());
    let is_edge =
        |value: Value| named_ends(&flattened(value)).is_some() || value.items().count() == 2;
    let is_keyed = list
        .entries()
        .next()
        .is_some_and(|first| first.key.is_some());
    let is_key = |name: Value| Fields::of(list).get(&name.text()).is_some();
    if !list.is_collection()
        || !is_container(edges.callee())
        || list
            .entries()
            .take(1)
            .any(|first| first.is_assignment && !is_edge(first.value))
    {
        Err(Fault::expected("a list of edges", edges.source))
    } else if is_keyed
        && (!list.items().all(is_edge) || list.items().flat_map(Value::items).take(9).any(is_key))
    {
        lists::read(list, None, builder)
    } else {
        nodes.connect(list, false, choice, builder)
    }
}

/// Reads one list of nodes and edges, or of edges alone.
pub(super) fn elements<'a>(
    list: Value<'a>,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    let mut nodes = Nodes::default();
    for item in list.items() {
        let fields = flattened(item);
        if named_ends(&fields).is_none() {
            if fields.get("id").is_none() || fields.any(ENDS.as_flattened()).is_some() {
                return Err(Fault::at(
                    item.source,
                    "this edge lacks its source or target",
                ));
            }
            nodes.add(None, item, builder)?;
        }
    }
    nodes.connect(list, true, choice, builder)
}

/// What the list of nodes has shown.
#[derive(Default)]
struct Nodes<'a> {
    /// Whether nodes have ids; if not, their names stand in.
    has_ids: bool,
    has_numeric_ids: bool,
    /// Whether nodes are plain objects. Links to bare names or to Cytoscape's nodes go by id.
    are_objects: bool,
    parents: Vec<Value<'a>>,
}

impl<'a> Nodes<'a> {
    fn of(list: Option<Value<'a>>, builder: &mut Builder<'a>) -> Parsed<Self> {
        let mut nodes = Self::default();
        if let Some(list) = list {
            builder.declared.order = builder.declared.order.or(count(list.source));
            if !is_container(list.callee()) {
                return Err(Fault::expected("a list of vertices", list.source));
            }
            builder.expect(list.uncalled().entries().count(), 0)?;
            for entry in list.uncalled().entries() {
                nodes.add(entry.key, entry.value, builder)?;
            }
        }
        Ok(nodes)
    }

    fn add(
        &mut self,
        key: Option<Value<'a>>,
        node: Value<'a>,
        builder: &mut Builder<'a>,
    ) -> Parsed {
        let fields = flattened(node);
        self.are_objects |= is_object(node) && fields.get("data").is_none();
        let id = key
            .or(fields.any(&["id", "key", "v"]))
            .or((!is_object(node)).then_some(node));
        let label = fields
            .any(&["label", "name"])
            .filter(|label| !label.is_collection());
        self.has_ids |= id.is_some();
        self.has_numeric_ids |= id.is_some_and(|id| !id.is_string());
        let v = match (id, label.map(Value::text)) {
            (Some(id), _) => builder.declare(id.name())?,
            (None, Some(name)) if builder.find(&name).is_none() => builder.vertex(name)?,
            (None, name) => {
                builder.add(name.unwrap_or_else(|| builder.nodes.len().to_string().into()))?
            }
        };
        if let Some(label) = label {
            builder.nodes[v].label = label.text();
        }
        let coordinate = |names: &[&str]| fields.any(names)?.number();
        let mut position = coordinate(&["x", "fx"]).zip(coordinate(&["y", "fy"]));
        if let Some(mut pair) = fields
            .get("pos")
            .map(Value::items)
            .filter(|_| position.is_none())
        {
            position = pair
                .next()
                .and_then(Value::number)
                .zip(pair.next().and_then(Value::number));
            builder.y_up |= position.is_some();
        }
        builder.nodes[v].position = position.map(Into::into);
        // Only Cytoscape, which wraps its fields in `data`, means a group by `parent`.
        self.parents
            .extend(fields.get("data").and(fields.get("parent")));
        Ok(())
    }

    /// Adds the edges of `list`, which also holds the nodes if it `is_mixed`.
    fn connect(
        &self,
        list: Value<'a>,
        is_mixed: bool,
        choice: Option<Format>,
        builder: &mut Builder<'a>,
    ) -> Parsed<Format> {
        let is_declared = !builder.nodes.is_empty();
        let by_index = match choice {
            Some(Format::NodeLinkByIndex) => true,
            Some(Format::NodeLink) => false,
            _ => is_declared && self.links_by_index(list, builder)?,
        };
        for item in list.items() {
            let fields = flattened(item);
            let Some(ends) = ends(item, &fields) else {
                match item.word() {
                    Some(chain) if lists::is_chain(item) => typed::read_line(chain, builder)?,
                    None if is_mixed => {}
                    _ => {
                        return Err(Fault::expected(
                            "an edge with a source and a target",
                            item.source,
                        ));
                    }
                }
                continue;
            };
            builder.dropped.weights |= fields.any(&["weight", "value"]).is_some()
                || (!is_object(item) && item.items().nth(2).is_some());
            let mut vertices = [0; 2];
            for (vertex, end) in vertices.iter_mut().zip(ends) {
                let found = match (by_index, is_declared) {
                    (true, _) => index(end, builder),
                    (false, true) => builder.find(&end.name()),
                    (false, false) => Some(builder.vertex(end.name())?),
                };
                *vertex = found.ok_or_else(|| {
                    Fault::at(
                        end.source,
                        format!("there is no node {}", excerpt(&end.text())),
                    )
                })?;
            }
            builder.edge(vertices[0], vertices[1])?;
        }
        if is_declared && self.has_ids && !self.are_objects {
            builder.note_undeclared();
        }
        if by_index && self.has_ids && choice.is_none() {
            builder.note(
                "Links were read as positions in the list of nodes, not as their ids.",
                "",
            );
        }
        self.finish(builder).map(|()| Format::NodeLink)
    }

    /// Whether links give positions in the list of nodes, as in d3 3 and networkx 1.
    fn links_by_index(&self, list: Value<'a>, builder: &Builder) -> Parsed<bool> {
        let (mut all_ids, mut differing) = (true, None);
        for end in list
            .items()
            .filter_map(|item| ends(item, &flattened(item)))
            .flatten()
        {
            let Some(index) = index(end, builder).filter(|_| !end.is_string()) else {
                return Ok(false);
            };
            let found = builder.find(&end.name());
            all_ids &= found.is_some();
            differing = differing.or((found != Some(index)).then_some(end));
        }
        match differing {
            None => Ok(false),
            Some(_) if !all_ids || !self.has_ids => Ok(true),
            Some(_) if self.has_numeric_ids || !self.are_objects => Ok(false),
            Some(end) => {
                let fault = Fault::about(
                    end.source,
                    "{} could be a node's id or its position in the list",
                );
                Err(fault.offering(&[Format::NodeLink, Format::NodeLinkByIndex]))
            }
        }
    }

    /// networkx's `adjacency_data`: for each node, a list of its neighbours.
    fn adjacency(&self, rows: Value<'a>, builder: &mut Builder<'a>) -> Parsed<Format> {
        builder.mirrored = true;
        let order = builder.nodes.len();
        for (u, row) in rows.items().enumerate() {
            for neighbour in row.items() {
                let fields = Fields::of(neighbour);
                builder.dropped.weights |= fields.get("weight").is_some();
                let v = builder
                    .find(&fields.get("id").unwrap_or(neighbour).name())
                    .filter(|_| u < order);
                builder.edge(
                    u,
                    v.ok_or_else(|| Fault::expected("a listed node", neighbour.source))?,
                )?;
            }
        }
        self.finish(builder).map(|()| Format::NodeLink)
    }

    fn finish(&self, builder: &mut Builder) -> Parsed {
        for parent in &self.parents {
            if let Some(group) = builder.find(&parent.name()) {
                builder.nodes[group].is_group = true;
            }
        }
        builder.end_graph()
    }
}

fn index(end: Value, builder: &Builder) -> Option<usize> {
    count(&end.name()).filter(|&index| index < builder.nodes.len())
}
