//! What the input says about its own vertices and edges, held against what it lists.

use super::builder::Builder;
use super::names::{is_syntax, misread};
use super::words::count;
use crate::error::{Fault, Parsed, excerpt};

#[derive(Clone, Default)]
pub(super) struct Declared {
    pub order: Option<usize>,
    /// A count of vertices that gives no right to add any.
    pub least: Option<usize>,
    pub size: Option<usize>,
    pub names: Vec<String>,
}

impl Builder<'_> {
    /// Adds the declared vertices that no edge has named, and warns of what is missing.
    pub(super) fn meet_declarations(&mut self, size: usize) -> Parsed {
        let declared = std::mem::take(&mut self.declared);
        let has_ids = self
            .nodes
            .iter()
            .take(1)
            .all(|node| self.find(&node.label).is_some());
        if self.nodes.len() == declared.names.len() && !has_ids {
            // These are the rows of a matrix, which have only had numbers so far.
            let named = self.nodes.iter_mut().zip(declared.names);
            named.for_each(|(node, name)| node.label = name.into());
        } else if let [first, ..] = &declared.names[..] {
            if size > 0 && declared.names.iter().all(|name| self.find(name).is_none()) {
                return Err(Fault::new(format!(
                    "the edges have none of the listed vertices, such as {}",
                    excerpt(first)
                )));
            }
            for name in declared.names {
                if self.find(&name).is_none() && is_syntax(&name) || name.contains("..") {
                    return Err(misread(&name));
                }
                self.declare(name.into())?;
            }
            self.note_undeclared();
        }
        if let Some(order) = declared.order.filter(|&order| order > self.nodes.len()) {
            let first = usize::from(self.find("0").is_none());
            let is_within = |name: &str| count(name).is_some_and(|v| v.wrapping_sub(first) < order);
            if has_ids && self.nodes.iter().all(|node| is_within(&node.label)) {
                self.add_missing(first, order)?;
            }
        }
        let order = self.nodes.len();
        self.miscounted(
            "vertices",
            declared.order.filter(|&count| count != order),
            order,
        );
        self.miscounted(
            "vertices",
            declared.least.filter(|&count| count > order),
            order,
        );
        self.miscounted("edges", declared.size.filter(|&count| count > size), size);
        Ok(())
    }

    /// Makes sure of `order` vertices whose ids are the numbers from `first`.
    pub(super) fn add_missing(&mut self, first: usize, order: usize) -> Parsed {
        self.expect(order.saturating_sub(self.nodes.len()), 0)?;
        (first..first + order).try_for_each(|v| self.vertex(v.to_string().into()).map(drop))
    }

    pub(super) fn miscounted(&mut self, what: &str, declared: Option<usize>, found: usize) {
        if let Some(declared) = declared {
            self.note(&format!("The input declares {declared} {what}"), || {
                format!(" but lists {found}.")
            });
        }
    }

    pub(super) fn note_undeclared(&mut self) {
        if let Some(node) = self.nodes.iter().find(|node| !node.is_declared) {
            let example = format!(", such as {}.", excerpt(&node.label));
            self.note("Nodes that only edges mention were added", || example);
        }
    }
}
