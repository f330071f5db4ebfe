//! One representation of a graph, and its scenes at any step.

use std::rc::Rc;

use epg::{Algorithm, Error, Graph, Path, Point, Source, Vertex, tighten, verify};
use epg_figure::{
    Contest, Frame, GraphView, GridFigure, GridOptions, Item, Layers, Scene, contest_scene,
    graph_scene,
};

use crate::judging::Judgement;
use crate::{Attempt, Claim, Feedback, Method, Model, Story, Storyboard};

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

/// Where the paths come from.
pub(crate) enum Origin {
    /// Nothing applies to the graph.
    Nothing,
    /// An algorithm's run.
    Story(Story),
    /// The paths behind an upper bound. They have no steps, so they appear one by one.
    Bound { monotonic: bool },
    /// The user.
    Attempt {
        judgement: Box<Judgement>,
        board: Point,
    },
    /// A lower bound's attempts.
    Proof(Box<Storyboard>),
}

impl Origin {
    /// Whether a construction of our own, or our search for two bends, has a part in the paths.
    pub fn is_unreviewed(&self, model: &Model) -> bool {
        let is_ours = |&algorithm: &Algorithm| Method::Construction(algorithm).is_unreviewed();
        match self {
            Self::Story(story) => is_ours(&story.algorithm),
            &Self::Bound { monotonic } => {
                let bound = model.bound(monotonic);
                match &bound.upper_source {
                    Some(Source::Construction { algorithms }) => algorithms.iter().any(is_ours),
                    Some(Source::Search) => bound.upper > Some(1),
                    _ => false,
                }
            }
            Self::Nothing | Self::Attempt { .. } | Self::Proof(_) => false,
        }
    }
}

fn require_right(graph: &Graph, paths: &[Path]) -> Result<(), Error> {
    match verify(graph, paths) {
        Ok(found) if found.valid => Ok(()),
        Ok(_) => Err(Error::Bug("they represent another graph".into())),
        Err(error) => Err(Error::Bug(error.to_string())),
    }
}

/// A representation that can be stepped through.
pub struct Playback {
    pub(crate) model: Rc<Model>,
    pub(crate) origin: Origin,
    /// The finished paths; `None` if there are none, or the algorithm fails.
    pub(crate) paths: Option<Vec<Path>>,
    /// The paths of the optional last step.
    pub(crate) tight: Option<Vec<Path>>,
    /// The last layout of each of the two, since it outlasts many steps, and the proof's attempt
    /// that it is for.
    layouts: [Option<((GridOptions, usize), GridFigure)>; 2],
}

impl Playback {
    /// Runs a method, or none.
    ///
    /// # Errors
    /// The method has no steps on this graph, or is our own and the verifier rejects its paths.
    pub fn new(model: Rc<Model>, method: Option<Method>, tightened: bool) -> Result<Self, Error> {
        let (origin, paths) = match method {
            None => (Origin::Nothing, None),
            Some(Method::Best { monotonic }) => (
                Origin::Bound { monotonic },
                model.bound(monotonic).paths.clone(),
            ),
            Some(Method::Construction(algorithm)) => {
                let mut story = Story::new(&model.graph, &model.structure, algorithm)?;
                let paths = story.paths.take();
                (Origin::Story(story), paths)
            }
        };
        if let Some(paths) = paths.as_ref().filter(|_| origin.is_unreviewed(&model)) {
            require_right(&model.graph, paths)?;
        }
        let loose = paths
            .as_ref()
            .filter(|paths| tightened && !paths.is_empty());
        let tight = loose
            .map(|paths| tighten(&model.graph, paths))
            .transpose()?;
        Ok(Self {
            tight,
            ..Self::of(model, origin, paths)
        })
    }

    pub(crate) fn of(model: Rc<Model>, origin: Origin, paths: Option<Vec<Path>>) -> Self {
        Self {
            model,
            origin,
            paths,
            tight: None,
            layouts: [None, None],
        }
    }

    /// Shows the user's own paths with their faults. There are no steps.
    ///
    /// # Errors
    /// The paths are not one grid path, or none, for each vertex.
    pub fn of_attempt(model: Rc<Model>, attempt: Attempt) -> Result<Self, Error> {
        let judgement = Box::new(attempt.judge(&model)?);
        let origin = Origin::Attempt {
            judgement,
            board: attempt.board,
        };
        Ok(Self::of(model, origin, Some(attempt.paths)))
    }

    /// The number of steps, tightening included.
    pub fn step_count(&self) -> usize {
        self.own_steps() + usize::from(self.tight.is_some())
    }

    /// The paths after the last step.
    pub fn final_paths(&self) -> &[Path] {
        self.tight
            .as_ref()
            .or(self.paths.as_ref())
            .map_or(&[], Vec::as_slice)
    }

    /// The final paths on as small a grid as can be found.
    ///
    /// # Errors
    /// They do not represent the graph.
    pub fn tightened(&self) -> Result<Vec<Path>, Error> {
        tighten(&self.model.graph, self.final_paths())
    }

    /// What is wrong with the paths, if they are the user's.
    pub fn feedback(&self) -> Option<&Feedback> {
        self.judgement().map(|judgement| &judgement.feedback)
    }

    /// The picture of the graph.
    pub fn graph_scene(&self, positions: &[[f64; 2]], look: &GraphLook) -> Scene {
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
            return graph_scene(&GraphView { highlight, ..view });
        }
        if let Some(proof) = self.proof() {
            let faults = model.proof_faults(proof, look.step);
            return graph_scene(&GraphView {
                frame: Some(&self.frame(look.step)),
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
        graph_scene(&GraphView {
            frame,
            faults,
            ..view
        })
    }

    /// The picture of the grid or, for a run that fails, of the contest that it loses.
    pub fn grid_scene(&mut self, look: &GridLook) -> Scene {
        let mut frame = self.frame(look.step);
        let mut faults = self.judgement().map(|judgement| judgement.on_grid.clone());
        let lose = |contest: &Contest, frame: &Frame| {
            let failed = look.step >= self.own_steps();
            contest_scene(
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
                    .proof_faults(proof, look.step)
                    .map(|faults| faults.1);
            }
            (_, None) => {}
        }
        self.layout(look).scene(&frame, faults.as_ref())
    }

    /// Marks for the grid edges that the paths of these vertices share.
    pub fn shared(&mut self, look: &GridLook, vertices: &[Vertex]) -> Vec<Item> {
        let frame = self.frame(look.step);
        self.layout(look).shared(&frame, vertices)
    }

    /// The vertices whose paths run together in the sleeve at a point of the grid's scene.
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

    /// The number of steps before tightening.
    pub(crate) fn own_steps(&self) -> usize {
        match &self.origin {
            Origin::Story(story) => story.steps.len(),
            Origin::Proof(proof) => proof.slides.len(),
            Origin::Bound { .. } => self.paths.as_ref().map_or(0, Vec::len),
            Origin::Nothing | Origin::Attempt { .. } => 0,
        }
    }

    pub(crate) fn is_tight(&self, step: usize) -> bool {
        self.tight.is_some() && step > self.own_steps()
    }

    /// What the pictures show. After the last step, that is the paths and nothing else.
    pub fn frame(&self, step: usize) -> Frame {
        let paths = if self.is_tight(step) {
            &self.tight
        } else {
            &self.paths
        };
        match (&self.origin, paths) {
            (_, Some(paths)) if step >= self.own_steps() => Frame::finished(paths.clone()),
            (Origin::Story(story), _) => story.frame(step),
            (Origin::Proof(proof), _) => self.model.proof_frame(proof, step),
            (_, paths) => {
                let mut frame = Frame::finished(paths.clone().unwrap_or_default());
                frame.paths.iter_mut().skip(step).for_each(Path::clear);
                frame.changed.extend(step.checked_sub(1));
                frame.focus.clone_from(&frame.changed);
                frame
            }
        }
    }

    fn judgement(&self) -> Option<&Judgement> {
        match &self.origin {
            Origin::Attempt { judgement, .. } => Some(judgement),
            _ => None,
        }
    }
}

#[test]
fn wrong_paths_from_a_construction_of_ours_are_never_shown() {
    let k33 = Vec::from_iter((0..9).map(|i| [i / 3, 3 + i % 3]));
    let mut model = Model::new(Graph::new(6, &k33).unwrap(), Vec::new(), &[], None);
    model.analysis.bends.paths.as_mut().unwrap().swap(0, 5);
    let shown = Playback::new(model.into(), Some(Method::Best { monotonic: false }), false);
    assert!(matches!(shown, Err(Error::Bug(_))));
}
