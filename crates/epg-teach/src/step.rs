//! One step of a construction: its case, and the vertices that play the case's roles.

use epg::Vertex;
use epg::internal::constructions::Change;
use epg_figure::Diagram;

use crate::markup::{Named, named_in};
use crate::proofs::ProofLink;
use crate::{Mark, Markup};

/// One of the things that a construction can do, whatever the graph.
#[derive(Debug, PartialEq, Eq)]
pub struct Case {
    line: usize,
    /// The invariant that it keeps, or what would go wrong otherwise. `{*v}` is whoever plays v.
    why: &'static str,
    /// What it looks like.
    pub diagram: Diagram,
    /// The proof that its reason leans on.
    pub(crate) leans_on: Option<ProofLink>,
}

/// One event of a run, in words and marks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// What it is an instance of.
    pub case: &'static Case,
    /// Who plays which role of the case.
    pub roles: Vec<(&'static str, Vertex)>,
    /// An index into the pseudocode.
    pub line: usize,
    /// What happens.
    pub sentence: Markup,
    /// Whether this step completes a coarse one: a vertex explored, or a triangle.
    pub ends_round: bool,
    /// Whether it is mere bookkeeping, whatever it marks.
    pub minor: bool,
    /// Whether this step works on the reduced graph.
    pub on_reduced: bool,
    /// The vertices that the step is about.
    pub focus: Vec<Vertex>,
    /// The face that the step is about, as an index into the almost-dual's faces.
    pub focus_face: Option<usize>,
    /// What the step changes on the grid.
    pub changes: Vec<Change>,
    /// What it changes on the graph and in the lists.
    pub marks: Vec<Mark>,
}

impl Case {
    /// A case at a line of the pseudocode.
    pub(crate) const fn new(line: usize, why: &'static str, diagram: Diagram) -> Self {
        Self {
            line,
            why,
            diagram,
            leans_on: None,
        }
    }

    pub(crate) const fn leaning_on(self, link: ProofLink) -> Self {
        Self {
            leans_on: Some(link),
            ..self
        }
    }

    /// A step of this case. It is about the vertices that the sentence names.
    pub(crate) fn step(
        &'static self,
        sentence: Markup,
        roles: impl IntoIterator<Item = (&'static str, Vertex)>,
    ) -> Step {
        Step {
            case: self,
            roles: roles.into_iter().collect(),
            line: self.line,
            focus: named_in(&sentence),
            sentence,
            ends_round: false,
            minor: false,
            on_reduced: false,
            focus_face: None,
            changes: Vec::new(),
            marks: Vec::new(),
        }
    }
}

impl Step {
    /// The reason of its case, said of its own vertices.
    pub fn why(&self) -> Markup {
        let cast = |why: Markup, &(role, v): &(&str, Vertex)| {
            why.replace(&format!("{{*{role}}}"), &Named(v).to_string())
        };
        self.roles.iter().fold(self.case.why.into(), cast)
    }

    /// Whether there is something new to see in either picture.
    pub fn shows_something(&self) -> bool {
        let marks_graph = self
            .marks
            .iter()
            .any(|mark| !matches!(mark, Mark::Entry { .. }));
        let is_about_something = self.on_reduced || !self.focus.is_empty();
        !self.minor && (marks_graph || is_about_something || !self.changes.is_empty())
    }

    pub(crate) fn ending_round(self) -> Self {
        self.ending_round_if(true)
    }

    pub(crate) fn ending_round_if(self, ends_round: bool) -> Self {
        Self { ends_round, ..self }
    }

    pub(crate) fn about(self, focus: Vec<Vertex>) -> Self {
        Self { focus, ..self }
    }

    pub(crate) fn at_face(self, face: usize) -> Self {
        let focus_face = Some(face);
        Self { focus_face, ..self }
    }
}
