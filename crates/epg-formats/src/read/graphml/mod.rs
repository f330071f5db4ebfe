//! GraphML, with the labels and positions of yEd, Gephi, networkx and igraph.

mod xml;

use std::borrow::Cow;
use std::collections::HashMap;

use xml::{Event, Xml};

use super::builder::Builder;
use super::words::{count, is_one_of, number};
use crate::error::{Fault, Parsed};

/// What a `<data>` element holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Role {
    // The sources of a label, worst first.
    Other,
    Name,
    Caption,
    Label,
    X,
    Y,
    Weight,
    /// Gephi's colour keys, by which its files are known. Its y points up.
    Red,
}

impl Role {
    fn of(name: &str) -> Self {
        let roles = [
            (Self::Label, "label"),
            (Self::Name, "name"),
            (Self::X, "x"),
            (Self::Y, "y"),
            (Self::Weight, "weight value"),
            (Self::Red, "r"),
        ];
        roles
            .iter()
            .find(|(_, names)| is_one_of(name, names))
            .map_or(Self::Other, |&(role, _)| role)
    }
}

/// An open element.
#[derive(Clone, Copy)]
enum Element {
    Root,
    Graph {
        is_directed: bool,
    },
    Node,
    Edge,
    /// An element whose text belongs to the innermost open node.
    Value(Role),
    /// Anything else inside a node's data.
    Detail,
    Ignored,
}

/// What has been found out about an open node.
struct OpenNode {
    vertex: usize,
    label_source: Role,
    position: [Option<f64>; 2],
}

struct Reader<'a, 'b> {
    xml: Xml<'a>,
    builder: &'b mut Builder<'a>,
    keys: HashMap<Cow<'a, str>, Role>,
    nodes: Vec<OpenNode>,
    /// The text of the open [`Element::Value`].
    value: Cow<'a, str>,
}

pub(super) fn read<'a>(text: &'a str, builder: &mut Builder<'a>) -> Parsed {
    let xml = Xml::new(super::words::skip_comments(text));
    let mut reader = Reader {
        xml,
        builder,
        keys: HashMap::new(),
        nodes: Vec::new(),
        value: "".into(),
    };
    let mut open: Vec<Element> = Vec::new();
    while let Some(event) = reader.xml.next_event()? {
        match (event, open.last().copied()) {
            (Event::Open(name), parent) => open.push(reader.open(name, parent)?),
            (Event::Text(text), Some(Element::Value(_))) => reader.value += text,
            (Event::Text(_), _) => {}
            (Event::Close, _) => match open.pop() {
                Some(Element::Graph { .. }) if matches!(open[..], [] | [Element::Root]) => {
                    reader.builder.end_declared_graph()?
                }
                Some(Element::Node) => reader.close_node(),
                Some(Element::Value(role)) => reader.close_value(role),
                _ => {}
            },
        }
    }
    Ok(())
}

impl<'a> Reader<'a, '_> {
    fn open(&mut self, name: &'a str, parent: Option<Element>) -> Parsed<Element> {
        let is = |known: &str| name.eq_ignore_ascii_case(known);
        Ok(match parent {
            None if is("graphml") => Element::Root,
            None | Some(Element::Root | Element::Node | Element::Edge) if is("graph") => {
                if let (Some(Element::Node), Some(node)) = (parent, self.nodes.last()) {
                    self.builder.nodes[node.vertex].is_group = true;
                } else {
                    let mut promised =
                        |name| Parsed::Ok(self.xml.attribute(name)?.and_then(|text| count(&text)));
                    self.builder.declared.counts =
                        [promised("parse.nodes")?, promised("parse.edges")?];
                }
                Element::Graph {
                    is_directed: self
                        .xml
                        .attribute("edgedefault")?
                        .is_some_and(|kind| kind == "directed"),
                }
            }
            None => {
                return Err(Fault::about(
                    name,
                    "this XML is not GraphML: it starts with the element {}",
                ));
            }
            Some(Element::Root) if is("key") => self.key(name)?,
            Some(Element::Graph { .. }) if is("node") => self.node(name)?,
            Some(Element::Graph { is_directed }) if is("edge") => self.edge(name, is_directed)?,
            Some(Element::Graph { .. }) if is("hyperedge") => {
                self.builder.note("Hyperedges were dropped.", "");
                Element::Ignored
            }
            Some(Element::Edge) if is("data") => {
                self.builder.dropped.weights |= self.role()? == Role::Weight;
                Element::Ignored
            }
            Some(Element::Node) if is("data") => Element::Value(self.role()?),
            Some(Element::Value(_) | Element::Detail) => self.detail(name)?,
            _ => Element::Ignored,
        })
    }

    fn required(&mut self, element: &str, attribute: &str) -> Parsed<Cow<'a, str>> {
        self.xml
            .attribute(attribute)?
            .ok_or_else(|| Fault::at(element, format!("this {element} has no {attribute}")))
    }

    fn key(&mut self, element: &str) -> Parsed<Element> {
        let id = self.required(element, "id")?;
        let role = Role::of(&self.xml.attribute("attr.name")?.unwrap_or(id.clone()));
        self.builder.y_up |= role == Role::Red;
        self.keys.insert(id, role);
        Ok(Element::Ignored)
    }

    fn role(&mut self) -> Parsed<Role> {
        let key = self.xml.attribute("key")?.unwrap_or_default();
        Ok(self
            .keys
            .get(&key)
            .copied()
            .unwrap_or_else(|| Role::of(&key)))
    }

    fn node(&mut self, element: &str) -> Parsed<Element> {
        let id = self.required(element, "id")?;
        let vertex = self.builder.declare(id)?;
        self.builder.nodes[vertex].is_group |= self
            .xml
            .attribute("yfiles.foldertype")?
            .is_some_and(|kind| kind != "leaf");
        self.nodes.push(OpenNode {
            vertex,
            label_source: Role::Other,
            position: [None; 2],
        });
        Ok(Element::Node)
    }

    fn edge(&mut self, element: &str, is_directed: bool) -> Parsed<Element> {
        let (source, target) = (
            self.required(element, "source")?,
            self.required(element, "target")?,
        );
        self.builder.dropped.directions |= self
            .xml
            .attribute("directed")?
            .map_or(is_directed, |flag| is_one_of(&flag, "true 1"));
        self.builder.link(source, target)?;
        Ok(Element::Edge)
    }

    /// An element of yEd's inside a node's data.
    fn detail(&mut self, name: &str) -> Parsed<Element> {
        match name {
            "NodeLabel" | "Label.Text" => return Ok(Element::Value(Role::Caption)),
            "Label" => {
                self.value += self.xml.attribute("Text")?.unwrap_or_default();
                return Ok(Element::Value(Role::Caption));
            }
            "Geometry" | "RectD" => {
                let position = [self.xml.attribute("x")?, self.xml.attribute("y")?]
                    .map(|value| number(&value?));
                if let Some(node) = self.nodes.last_mut() {
                    node.position = position;
                }
            }
            _ => {}
        }
        Ok(Element::Detail)
    }

    fn close_value(&mut self, role: Role) {
        let value = std::mem::take(&mut self.value);
        let Some(node) = self.nodes.last_mut() else {
            return;
        };
        match role {
            Role::X => node.position[0] = number(&value),
            Role::Y => node.position[1] = number(&value),
            Role::Name | Role::Caption if value.is_empty() => {}
            Role::Name | Role::Caption | Role::Label if role > node.label_source => {
                node.label_source = role;
                self.builder.nodes[node.vertex].label = value;
            }
            _ => {}
        }
    }

    fn close_node(&mut self) {
        if let Some(OpenNode {
            vertex,
            position: [Some(x), Some(y)],
            ..
        }) = self.nodes.pop()
        {
            self.builder.nodes[vertex].position = Some([x, y]);
        }
    }
}
