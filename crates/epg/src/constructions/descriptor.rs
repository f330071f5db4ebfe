//! What every construction has to declare.

use super::Canvas;
use crate::Graph;
use crate::structure::Structure;

/// A way to lay the paths of a class of graphs.
pub trait Construction {
    /// What it promises, and to which graphs.
    const DESCRIPTOR: Descriptor;

    /// What it reports, once for each step.
    type Event;

    /// Draws the graph, or gives `None` if that is outside its class.
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Self::Event>) -> Option<()>;
}

/// What menus, the API and the bounds know about a construction.
pub struct Descriptor {
    /// Its name in links, documents and the API, which never changes.
    pub id: &'static str,
    /// The graphs that it draws.
    pub class: &'static Class,
    /// The most bends that one of its paths can have; `usize::MAX` if that depends on the graph.
    pub max_bends: usize,
    /// Whether its paths are always monotonic.
    pub monotonic: bool,
    /// Among those with the same bends and monotonicity, the lowest is preferred.
    pub precedence: u8,
    /// The result that proves it right: a number in Çela and Gaar's paper, or else its authors.
    pub credit: &'static str,
    /// Whether, on the rest of the next wider class, it has steps that lead up to its failure.
    pub shows_failure: bool,
}

impl Descriptor {
    /// The credit of a construction that is neither from the paper nor from the literature.
    pub(super) const OURS: &str = "our own construction, not from the paper and not peer reviewed";

    /// Whether a published result proves it right.
    pub fn is_published(&self) -> bool {
        self.credit != Self::OURS
    }

    /// Whether it has steps on a graph that is known to be outside its class.
    pub fn fails_in_steps(&self, graph: &Graph, structure: &Structure) -> bool {
        self.shows_failure && self.class.is_in_wider(graph, structure)
    }
}

/// A class of graphs, as one more condition on a wider class. A graph is in it when each of its
/// components is.
pub struct Class {
    /// `None` stands for all graphs.
    pub(super) within: Option<&'static Class>,
    /// The condition, which is only asked of graphs in the wider class.
    pub(super) test: fn(&Graph, &Structure) -> bool,
    /// The reason in [`Error::NotApplicable`](crate::Error::NotApplicable) where it fails.
    pub(super) otherwise: &'static str,
}

impl Class {
    pub(super) const OUTERPLANAR: Self = Self {
        within: None,
        test: |_, structure| structure.is_outerplanar(),
        otherwise: "the graph is not outerplanar",
    };

    pub(super) const MAXIMAL: Self = Self {
        within: Some(&Self::OUTERPLANAR),
        test: |_, structure| structure.is_maximal(),
        otherwise: "the graph is not maximal outerplanar: an edge can still be added",
    };

    pub(super) const CACTUS: Self = Self {
        within: None,
        test: |_, structure| structure.is_cactus(),
        otherwise: "the graph is not a cactus: two cycles share an edge",
    };

    pub(crate) fn contains(&self, graph: &Graph, structure: &Structure) -> bool {
        self.is_in_wider(graph, structure) && (self.test)(graph, structure)
    }

    /// The first condition that a graph fails, given that it is outside the class.
    pub fn why_not(&self, graph: &Graph, structure: &Structure) -> &'static str {
        match self.within {
            Some(wider) if !wider.contains(graph, structure) => wider.why_not(graph, structure),
            _ => self.otherwise,
        }
    }

    fn is_in_wider(&self, graph: &Graph, structure: &Structure) -> bool {
        self.within
            .is_none_or(|wider| wider.contains(graph, structure))
    }
}
