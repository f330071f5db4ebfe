//! The two pictures of a [`Playback`] at any step.

use epg::Vertex;
use epg_figure::{
    Contest, Frame, GraphView, GridFigure, GridOptions, Item, Layers, Picture, contest_picture,
    graph_picture,
};

use crate::playback::Origin;
use crate::{Claim, Playback};

/// How to draw the graph.
#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct GraphLook {
    /// What to draw of it.
    pub layers: Layers,
    /// How many steps are done.
    pub step: usize,
    /// The claim whose evidence is lit.
    pub claim: Option<Claim>,
    /// As in [`GraphView`].
    pub mark_size: f64,
}

/// How to draw the grid.
#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct GridLook {
    /// How many steps are done.
    pub step: usize,
    /// As in [`GridOptions`].
    pub size: [f64; 2],
    /// As in [`GridOptions`].
    pub mark_size: f64,
}

impl Playback {
    /// The picture of the graph.
    pub fn graph_picture(&self, positions: &[[f64; 2]], look: &GraphLook) -> Picture {
        let model = &self.model;
        let view = GraphView {
            graph: &model.graph,
            structure: &model.structure,
            names: model.names(),
            positions,
            layers: look.layers,
            frame: None,
            highlight: None,
            faults: None,
            mark_size: look.mark_size,
        };
        let explanation = look
            .claim
            .and_then(|claim| model.explanations().iter().find(|one| one.claim == claim));
        if let Some(explanation) = explanation {
            let highlight = Some(&explanation.highlight);
            return graph_picture(&GraphView { highlight, ..view });
        }
        if let Some(proof) = self.proof() {
            let frame = self.frame(look.step);
            let faults = model.proof_faults(proof, look.step, &frame.paths);
            return graph_picture(&GraphView {
                frame: Some(&frame),
                highlight: Some(&proof.highlight(look.step)),
                faults: faults.as_ref().map(|faults| &faults.0),
                ..view
            });
        }
        // A finished run leaves the graph as it was, and so does one not yet begun.
        let running = look.step > 0 && (look.step < self.own_steps() || self.paths.is_none());
        let faults = self.judgement().map(|judgement| &judgement.on_graph);
        let frame = (running || faults.is_some()).then(|| self.frame(look.step));
        let frame = frame.as_ref();
        graph_picture(&GraphView {
            frame,
            faults,
            ..view
        })
    }

    /// The picture of the grid or, for a run that fails, of the contest that it loses.
    pub fn grid_picture(&mut self, look: &GridLook) -> Picture {
        let mut frame = self.frame(look.step);
        let mut faults = self.judgement().map(|judgement| judgement.on_grid.clone());
        let lose = |contest: &Contest, frame: &Frame| {
            let failed = look.step >= self.own_steps();
            contest_picture(
                contest,
                frame,
                failed,
                self.model.names(),
                &self.options(look),
            )
        };
        match (&self.origin, &self.paths) {
            (_, Some(paths)) => frame.notes = self.model.notes(&frame, paths),
            (Origin::Story(story), None) => {
                if let Some(contest) = self.model.contest(story) {
                    return lose(&contest, &frame);
                }
            }
            (Origin::Proof(proof), None) => {
                if let Some((contest, _)) = proof.contest(look.step) {
                    return lose(contest, &frame);
                }
                faults = self
                    .model
                    .proof_faults(proof, look.step, &frame.paths)
                    .map(|faults| faults.1);
            }
            (_, None) => {}
        }
        self.layout(look).picture(&frame, faults.as_ref())
    }

    /// Marks for the grid edges that the paths of these vertices share.
    pub fn shared(&mut self, look: &GridLook, vertices: &[Vertex]) -> Vec<Item> {
        let frame = self.frame(look.step);
        self.layout(look).shared(&frame, vertices)
    }

    /// The vertices whose paths run together in the sleeve at a point of the grid's picture.
    pub fn sharers(&mut self, look: &GridLook, at: [f64; 2]) -> Vec<Vertex> {
        let frame = self.frame(look.step);
        self.layout(look).sharers(&frame, at)
    }

    /// The lanes and spacing of the grid at this step.
    pub fn layout(&mut self, look: &GridLook) -> &GridFigure {
        let options = self.options(look);
        let is_tight = self.is_tight(look.step);
        let paths = if is_tight { &self.tight } else { &self.paths };
        let proof = match &self.origin {
            Origin::Proof(proof) => Some(proof),
            _ => None,
        };
        let slide = proof.and_then(|proof| proof.slide(look.step));
        let attempt = slide.map_or(0, |slide| slide.attempt);
        let layout = &mut self.layouts[usize::from(is_tight)];
        layout.take_if(|(known, _)| *known != (options, attempt));
        let lay_out = || {
            let tried =
                proof.map(|proof| proof.paths(attempt, usize::MAX, self.model.graph.order()));
            let paths = tried.as_deref().or(paths.as_deref()).unwrap_or_default();
            GridFigure::new(paths, self.model.names(), &options)
        };
        &layout
            .get_or_insert_with(|| ((options, attempt), lay_out()))
            .1
    }

    fn options(&self, look: &GridLook) -> GridOptions {
        let extent = match self.origin {
            Origin::Attempt { board, .. } if board != [0, 0] => Some([[0, 0], board]),
            _ => None,
        };
        GridOptions {
            size: look.size,
            mark_size: look.mark_size,
            extent,
        }
    }
}
