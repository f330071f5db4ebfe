//! Collects what a reader finds, keeps it within the limits and makes the graphs simple.

use std::borrow::Cow;

use super::declared::Declared;
use super::ids::Ids;
use crate::error::{Parsed, excerpt};
use crate::{DrawnGraph, DrawnVertex, limits};

type NameCheck = fn(&str, &Builder) -> Parsed;

const MOST_NOTES: usize = 30;

/// A vertex while its graph is being read.
#[derive(Clone, Default)]
pub(super) struct Node<'a> {
    pub label: Cow<'a, str>,
    pub position: Option<[f64; 2]>,
    /// A group holds other vertices and is itself none.
    pub is_group: bool,
    pub is_declared: bool,
}

/// What a file says that a simple undirected graph cannot hold.
#[derive(Default)]
pub(super) struct Dropped {
    pub directions: bool,
    pub weights: bool,
    loops: usize,
    repeats: usize,
    group_edges: usize,
}

#[derive(Default)]
pub(super) struct Builder<'a> {
    pub nodes: Vec<Node<'a>>,
    ids: Ids<'a>,
    pub edges: Vec<[u32; 2]>,
    graphs: Vec<DrawnGraph>,
    /// The vertices and edges of finished graphs, which count towards the limits too.
    spent: [usize; 2],
    notes: Vec<String>,
    pub dropped: Dropped,
    /// Whether an edge may be listed from both its ends without being a repeat.
    pub mirrored: bool,
    /// How many edges of finished graphs were listed from only one end.
    pub one_way: usize,
    pub y_up: bool,
    pub declared: Declared,
    /// The input and a check of its names, if its format lets anything pass for one.
    pub name_check: Option<(&'a str, NameCheck)>,
    pub headings: Vec<&'a str>,
}

impl<'a> Builder<'a> {
    /// Checks that so many more vertices and edges would be within the limits.
    pub fn expect(&self, vertices: usize, edges: usize) -> Parsed {
        limits::check_vertices((self.spent[0] + self.nodes.len()).saturating_add(vertices))?;
        limits::check_edges((self.spent[1] + self.edges.len()).saturating_add(edges))
    }

    pub fn find(&self, id: &str) -> Option<usize> {
        self.ids.get(id)
    }

    /// The vertex with this id. If it is new, the id is its label.
    pub fn vertex(&mut self, id: Cow<'a, str>) -> Parsed<usize> {
        if let Some(v) = self.find(&id) {
            return Ok(v);
        }
        let v = self.add(id.clone())?;
        self.ids.insert(id, v);
        Ok(v)
    }

    /// As [`Self::vertex`], for formats in which each vertex is to be declared once.
    pub fn declare(&mut self, id: Cow<'a, str>) -> Parsed<usize> {
        let v = self.vertex(id.clone())?;
        if std::mem::replace(&mut self.nodes[v].is_declared, true) {
            self.note("Nodes with the same id were merged, such as {}.", &id);
        }
        Ok(v)
    }

    /// As [`Self::end_graph`], with a warning for vertices that only edges have named.
    pub fn end_declared_graph(&mut self) -> Parsed {
        self.note_undeclared();
        self.end_graph()
    }

    /// Adds an edge between two ids.
    pub fn link(&mut self, source: Cow<'a, str>, target: Cow<'a, str>) -> Parsed {
        let u = self.vertex(source)?;
        let v = self.vertex(target)?;
        self.edge(u, v)
    }

    /// Adds a vertex that has no id.
    pub fn add(&mut self, label: Cow<'a, str>) -> Parsed<usize> {
        self.expect(1, 0)?;
        self.nodes.push(Node {
            label,
            ..Node::default()
        });
        Ok(self.nodes.len() - 1)
    }

    /// Adds `count` vertices without ids, labelled with the numbers from `first`.
    pub fn add_numbered(&mut self, first: usize, count: usize) -> Parsed {
        self.expect(count, 0)?;
        let node = |number: usize| Node {
            label: number.to_string().into(),
            ..Node::default()
        };
        self.nodes.extend((first..first + count).map(node));
        Ok(())
    }

    pub fn edge(&mut self, u: usize, v: usize) -> Parsed {
        self.expect(0, 1)?;
        self.edges.push([u as u32, v as u32]);
        Ok(())
    }

    /// Adds the entry of an adjacency matrix in row `u` and column `v`.
    pub fn entry(&mut self, u: usize, v: usize, value: f64) -> Parsed {
        self.dropped.weights |= value != 0.0 && value != 1.0;
        if value == 0.0 {
            Ok(())
        } else {
            self.edge(u, v)
        }
    }

    /// As [`Self::end_graph`]; a matrix that is not symmetric is directed.
    pub fn end_matrix(&mut self) -> Parsed {
        self.mirrored = true;
        self.end_graph()?;
        self.dropped.directions |= self.one_way > 0;
        Ok(())
    }

    /// Adds a warning with `example` in place of its `{}`, unless one that starts alike has been given.
    pub fn note(&mut self, warning: &str, example: &str) {
        let opening = warning.split('{').next().unwrap_or(warning);
        if self.notes.len() < MOST_NOTES && !self.notes.iter().any(|note| note.starts_with(opening))
        {
            self.notes.push(warning.replace("{}", &excerpt(example)));
        }
    }

    /// Warns that a line above the data was left out.
    pub fn skipped(&mut self, heading: &'a str) {
        let shown = excerpt(heading.trim());
        self.notes
            .push(shown + " was taken as a heading and skipped.");
        self.headings.push(heading.trim());
    }

    /// Finishes a graph, without its groups, loops and repeated edges. Linear time.
    pub fn end_graph(&mut self) -> Parsed {
        self.meet_declarations()?;
        if let Some((text, check)) = self.name_check {
            check(text, self)?;
        }
        // An empty graph counts as a vertex, so that the number of graphs is limited too.
        self.spent[0] += self.nodes.len().max(1);
        self.spent[1] += self.edges.len();
        limits::check_vertices(self.spent[0])?;
        self.ids = Ids::default();
        let is_first = self.first_listings();
        let mut vertices = Vec::with_capacity(self.nodes.len());
        let mut indices = Vec::with_capacity(self.nodes.len());
        for node in std::mem::take(&mut self.nodes) {
            indices.push((!node.is_group).then_some(vertices.len() as u32));
            if !node.is_group {
                let [x, y] = node.position.map_or([None; 2], |at| at.map(Some));
                let label = node.label.into_owned();
                vertices.push(DrawnVertex { label, x, y });
            }
        }
        let has_groups = vertices.len() < indices.len();
        let index = |v: u32| {
            if has_groups {
                indices[v as usize]
            } else {
                Some(v)
            }
        };
        let mut edges = Vec::with_capacity(self.edges.len());
        for (ends, is_first) in std::mem::take(&mut self.edges).into_iter().zip(is_first) {
            match ends.map(index) {
                [Some(u), Some(v)] if u == v => self.dropped.loops += 1,
                [Some(u), Some(v)] => edges.extend(is_first.then_some([u as usize, v as usize])),
                _ => self.dropped.group_edges += 1,
            }
        }
        self.graphs.push(DrawnGraph { vertices, edges });
        Ok(())
    }

    /// For each edge, whether no earlier one has the same ends. Counts repeats and one-way edges.
    fn first_listings(&mut self) -> Vec<bool> {
        // Sorting reads memory in order, which looking up each edge would not.
        let mut listings: Vec<_> = self.edges.iter().copied().zip(0u32..).collect();
        listings.retain(|([u, v], _)| u != v);
        let ends = |&([u, v], _): &([u32; 2], u32)| u64::from(u.min(v)) << 32 | u64::from(u.max(v));
        radsort::sort_by_key(&mut listings, ends);
        let mut is_first = vec![true; self.edges.len()];
        for same in listings.chunk_by(|a, b| ends(a) == ends(b)) {
            let is_mirrored = self.mirrored && same.iter().any(|(edge, _)| *edge != same[0].0);
            self.one_way += usize::from(!is_mirrored);
            self.dropped.repeats += same.len() - 1 - usize::from(is_mirrored);
            for &(_, index) in &same[1..] {
                is_first[index as usize] = false;
            }
        }
        is_first
    }

    /// The finished graphs and the warnings.
    pub fn finish(self) -> (Vec<DrawnGraph>, Vec<String>) {
        let (graphs, mut notes, dropped) = (self.graphs, self.notes, self.dropped);
        for (what, was_dropped) in [
            ("directions", dropped.directions),
            ("weights", dropped.weights),
        ] {
            notes.extend(was_dropped.then(|| format!("Edge {what} were dropped.")));
        }
        for (count, one, many) in [
            (dropped.loops, "loop", "loops"),
            (dropped.repeats, "repeated edge", "repeated edges"),
            (dropped.group_edges, "edge to a group", "edges to groups"),
        ] {
            match count {
                0 => {}
                1 => notes.push(format!("1 {one} was dropped.")),
                _ => notes.push(format!("{count} {many} were dropped.")),
            }
        }
        (graphs, notes)
    }
}
