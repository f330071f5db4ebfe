//! A proof in the player: its pictures, with the faults that the verifier finds in each attempt.

use std::rc::Rc;

use epg::internal::editing::verify_partial;
use epg::{Graph, Path, Verification, Vertex};
use epg_figure::{Frame, GridFaults, Note, Span};

use crate::playback::Origin;
use crate::{Fault, Model, Playback, Storyboard, Theorem, Trial};

/// What holds for a whole proof.
#[cfg_attr(feature = "bindings", derive(serde::Serialize, tsify::Tsify))]
pub struct ProofOutline {
    title: Vec<Span>,
    /// The vertices whose case can be picked, each with the step that begins it.
    cases: Vec<(usize, usize)>,
    /// The vertices of which one can be left out.
    removable: Vec<usize>,
}

impl Playback {
    /// Plays a theorem's proof; `None` if the graph has nothing to show it on.
    pub fn of_proof(model: Rc<Model>, theorem: Theorem, trial: Option<&Trial>) -> Option<Self> {
        let proof = model.storyboard(theorem, trial)?;
        Some(Self::of(model, Origin::Proof(Box::new(proof)), None))
    }

    /// The proof that this plays, if it plays one.
    pub fn proof(&self) -> Option<&Storyboard> {
        match &self.origin {
            Origin::Proof(proof) => Some(proof),
            _ => None,
        }
    }

    /// That proof's obstruction without one vertex, for the search to draw.
    pub fn remainder(&self, without: Vertex) -> Option<Graph> {
        Some(self.proof()?.remainder(&self.model.graph, without).1)
    }
}

impl Model {
    pub(crate) fn proof_outline(&self, proof: &Storyboard) -> ProofOutline {
        ProofOutline {
            title: self.spans(&proof.title),
            cases: proof.cases.clone(),
            removable: proof.removable.clone(),
        }
    }

    /// What a proof shows after `done` steps, with its notes.
    pub(crate) fn proof_frame(&self, proof: &Storyboard, done: usize) -> Frame {
        let notes = proof.slide(done).into_iter().flat_map(|slide| &slide.notes);
        let note = |(_, words): &(_, String)| Note {
            text: self.pictured(words),
            idle: false,
        };
        Frame {
            notes: notes.map(note).collect(),
            ..proof.frame(done, self.graph.order())
        }
    }

    /// What is wrong with the `paths` that a step shows, for the graph and for the grid. A path that
    /// descends is a fault only where the step says so.
    pub(crate) fn proof_faults(
        &self,
        proof: &Storyboard,
        done: usize,
        paths: &[Path],
    ) -> Option<(Verification, GridFaults)> {
        let fault = proof.slide(done)?.fault?;
        let found = verify_partial(&self.graph, paths).ok()?;
        let on_grid = GridFaults {
            extra: found.extra.clone(),
            descending: match fault {
                Fault::Descends(_) => found.descending.clone(),
                Fault::Meet(_) | Fault::Miss(_) | Fault::Short(_) => Vec::new(),
            },
            ..GridFaults::default()
        };
        Some((found, on_grid))
    }
}
