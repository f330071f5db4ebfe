//! A labelled graph with everything that is known about it.

use std::cell::OnceCell;

use epg::internal::search::Question;
use epg::internal::structure::{Structure, analyse_with};
use epg::{Analysis, Bound, Graph, Solution, Vertex};
use epg_figure::screen::Still;
use epg_figure::{Names, Span, colours, pattern_picture, spans};

use crate::{Claim, Explanation, explain};

/// A graph, analysed.
pub struct Model {
    /// The graph.
    pub graph: Graph,
    /// Its blocks and embedding.
    pub structure: Structure,
    /// Each vertex's palette index.
    pub colours: Vec<u8>,
    pub(crate) analysis: Analysis,
    /// Whether the theorems alone leave open a question that the search can decide.
    pub(crate) beyond_theorems: bool,
    labels: Vec<String>,
    explanations: OnceCell<Vec<Explanation>>,
}

/// An [`Explanation`] with the graph's labels in it.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
#[allow(missing_docs, reason = "the fields are those of an explanation")]
pub struct Reason {
    claim: Claim,
    pub headline: Vec<Span>,
    pub sentences: Vec<Span>,
    pub source: Option<String>,
    pattern: Option<Still>,
    pub pattern_name: Vec<Span>,
}

impl Model {
    /// Analyses a graph. Vertices keep their `previous` colours where they can, and the bounds of
    /// a search's `solution` for this graph replace those of the theorems.
    pub fn new(
        graph: Graph,
        labels: Vec<String>,
        previous: &[Option<u8>],
        solution: Option<Solution>,
    ) -> Self {
        let structure = Structure::new(&graph);
        let mut analysis = analyse_with(&graph, &structure);
        let beyond_theorems = Question::any_open([&analysis.bends, &analysis.monotonic_bends]);
        if let Some(solution) = solution {
            analysis.bends = solution.bends;
            analysis.monotonic_bends = solution.monotonic_bends;
        }
        Self {
            colours: colours(&graph, previous),
            explanations: OnceCell::new(),
            graph,
            structure,
            analysis,
            beyond_theorems,
            labels,
        }
    }

    /// The bend number, or the monotonic one.
    pub fn bound(&self, monotonic: bool) -> &Bound {
        if monotonic {
            &self.analysis.monotonic_bends
        } else {
            &self.analysis.bends
        }
    }

    /// The corners of an inner face; none if there is no such face.
    pub fn face(&self, index: usize) -> &[Vertex] {
        let dual = self.analysis.almost_dual.as_ref();
        dual.and_then(|dual| dual.faces.get(index))
            .map_or(&[], Vec::as_slice)
    }

    /// The proof of each part of the verdict.
    pub fn reasons(&self) -> Vec<Reason> {
        let reason = |explanation: &Explanation| {
            let pattern = explanation.pattern.as_ref();
            Reason {
                claim: explanation.claim,
                headline: self.spans(&explanation.headline),
                sentences: self.spans(&explanation.sentences),
                source: explanation.source.clone(),
                pattern: pattern.map(|(_, picture)| Still::from(&pattern_picture(picture))),
                pattern_name: self.spans(pattern.map_or("", |(name, _)| name)),
            }
        };
        self.explanations().iter().map(reason).collect()
    }

    pub(crate) fn explanations(&self) -> &[Explanation] {
        self.explanations
            .get_or_init(|| explain(&self.graph, &self.structure, &self.analysis))
    }

    pub(crate) fn names(&self) -> Names<'_> {
        Names {
            labels: &self.labels,
            colours: &self.colours,
        }
    }

    pub(crate) fn spans(&self, markup: &str) -> Vec<Span> {
        spans(markup, &self.labels)
    }
}
