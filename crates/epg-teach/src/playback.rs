//! One representation of a graph, step by step.

use std::rc::Rc;

use epg::{Algorithm, Error, Graph, Path, Point, Source, tighten, verify};
use epg_figure::{Frame, GridFigure, GridOptions};

use crate::judging::Judgement;
use crate::{Attempt, Feedback, Method, Model, Story, Storyboard};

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
    /// Whether that step was asked for. A run that fails has none even so.
    tightens: bool,
    /// The last layout of each of the two, since it outlasts many steps, and the proof's attempt
    /// that it is for.
    pub(crate) layouts: [Option<((GridOptions, usize), GridFigure)>; 2],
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
            tightens: tightened,
            ..Self::of(model, origin, paths)
        })
    }

    pub(crate) fn of(model: Rc<Model>, origin: Origin, paths: Option<Vec<Path>>) -> Self {
        Self {
            model,
            origin,
            paths,
            tight: None,
            tightens: false,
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

    /// The run of the method with this id on the same model, tightened if this one is; `None` if
    /// there is no such method, or it does not apply.
    pub(crate) fn compared_with(&self, id: &str) -> Option<Self> {
        Self::new(self.model.clone(), Some(id.parse().ok()?), self.tightens).ok()
    }

    /// The method that is run, if the paths come from one.
    pub(crate) fn method(&self) -> Option<Method> {
        match &self.origin {
            Origin::Story(story) => Some(Method::Construction(story.algorithm)),
            &Origin::Bound { monotonic } => Some(Method::Best { monotonic }),
            Origin::Nothing | Origin::Attempt { .. } | Origin::Proof(_) => None,
        }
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

    pub(crate) fn judgement(&self) -> Option<&Judgement> {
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
