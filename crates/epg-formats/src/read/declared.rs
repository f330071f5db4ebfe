//! What the input says about its own vertices and edges, held against what it lists.

use super::builder::Builder;
use super::words::count;
use crate::error::{Fault, Parsed};

#[derive(Clone, Default)]
pub(super) struct Declared {
    /// How many vertices there are. Numbered ones that no edge names are added.
    pub order: Option<usize>,
    /// Counts of vertices and edges that are only checked.
    pub counts: [Option<usize>; 2],
    pub names: Vec<String>,
}

impl Builder<'_> {
    /// Adds the declared vertices that no edge has named, and warns of what is missing.
    pub(super) fn meet_declarations(&mut self) -> Parsed {
        let Declared {
            order,
            counts,
            names,
        } = std::mem::take(&mut self.declared);
        let is_known = |name: &str| self.find(name).is_some();
        if names
            .iter()
            .any(|name| is_known(name) || self.edges.is_empty())
        {
            for name in names {
                self.declare(name.into())?;
            }
            self.note_undeclared();
        } else if names.len() == self.nodes.len()
            && !self.nodes.iter().any(|node| is_known(&node.label))
        {
            // These are the rows of a matrix, which have only had numbers so far.
            for (node, name) in self.nodes.iter_mut().zip(names) {
                node.label = name.into();
            }
        } else if let Some(name) = names.first() {
            return Err(Fault::about(
                name,
                "the edges have none of the listed vertices, such as {}",
            ));
        }
        let first = usize::from(self.find("0").is_none());
        if let Some(order) = order.filter(|&order| order > self.nodes.len()) {
            let is_within = |name| {
                self.find(name)
                    .and(count(name))
                    .is_some_and(|v| v.wrapping_sub(first) < order)
            };
            if self.nodes.iter().all(|node| is_within(&node.label)) {
                self.add_missing(first, order)?;
            }
        }
        let (vertices, edges) = (self.nodes.len(), self.edges.len());
        let order = order.or(counts[0].filter(|&count| count > vertices));
        self.compare("vertices", order, vertices);
        self.compare("edges", counts[1].filter(|&count| count > edges), edges);
        Ok(())
    }

    /// Makes sure of `order` vertices whose ids are the numbers from `first`.
    pub(super) fn add_missing(&mut self, first: usize, order: usize) -> Parsed {
        self.expect(order.saturating_sub(self.nodes.len()), 0)?;
        (first..first + order).try_for_each(|v| self.vertex(v.to_string().into()).map(drop))
    }

    pub(super) fn compare(&mut self, what: &str, declared: Option<usize>, found: usize) {
        if let Some(declared) = declared.filter(|&declared| declared != found) {
            self.note(
                &format!("The input declares {declared} {what} but lists {found}."),
                "",
            );
        }
    }

    pub(super) fn note_undeclared(&mut self) {
        if let Some(node) = self.nodes.iter().find(|node| !node.is_declared) {
            let name = node.label.clone();
            self.note(
                "Nodes that only edges mention were added, such as {}.",
                &name,
            );
        }
    }
}
