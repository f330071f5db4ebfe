//! The steps of a proof, and what the pictures show at each.

use epg::internal::constructions::assignment::Assignment;
use epg::internal::constructions::{Owner, Region};
use epg::{Edge, Path, Point, Vertex};
use epg_figure::patterns::PatternPicture;
use epg_figure::{Contest, Frame, Highlight};

use super::ProofLink;
use crate::Markup;
use crate::proofs::Proof;

/// A proof, ready to be played.
pub struct Storyboard {
    /// What it proves.
    pub title: Markup,
    /// Its steps.
    pub slides: Vec<Slide>,
    /// The vertices whose case can be picked, each with the step that begins it.
    pub cases: Vec<(Vertex, usize)>,
    /// The vertices of which one can be left out, to see the rest drawn.
    pub removable: Vec<Vertex>,
    /// The obstruction, on the graph and by itself.
    lit: Highlight,
    pub(crate) pattern: Option<(Markup, PatternPicture)>,
    /// Each attempt's paths, in the order in which they appear.
    attempts: Vec<Vec<(Vertex, Path)>>,
    /// Shown in place of an attempt without paths, with all the bends that it hands out.
    pub(super) contest: Option<(Contest, Vec<Assignment>)>,
    phase: &'static str,
}

/// One step of a proof.
#[derive(Clone, Debug, Default)]
pub struct Slide {
    /// What is supposed or done.
    pub sentence: Markup,
    /// Why that is allowed, or what follows.
    pub why: Markup,
    /// What the sentence says is wrong with the attempt.
    pub fault: Option<Fault>,
    pub(crate) phase: &'static str,
    pub(crate) leans_on: Option<ProofLink>,
    /// Which attempt is on the grid.
    pub(crate) attempt: usize,
    /// How many of its paths are drawn, or how many triangles of the contest are served.
    drawn: usize,
    /// Stretches of the grid with a few words each.
    pub(crate) notes: Vec<([Point; 2], Markup)>,
    /// The vertices and the route that stand out on the graph.
    focus: Vec<Vertex>,
    route: Vec<Edge>,
    face: Option<usize>,
    /// A vertex that is shown as gone.
    without: Option<Vertex>,
}

/// Why an attempt is no representation of the kind that is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Two paths share a grid edge, and their vertices are not adjacent.
    Meet(Edge),
    /// Two vertices are adjacent, and their paths share no grid edge.
    Miss(Edge),
    /// A path is not monotonic.
    Descends(Vertex),
    /// Only one corner of a triangle has its bend left.
    Short([Vertex; 3]),
}

impl Slide {
    pub(super) fn failing(&mut self, fault: Fault) -> &mut Self {
        self.fault = Some(fault);
        self
    }

    pub(super) fn noting(&mut self, stretch: [Point; 2], words: Markup) -> &mut Self {
        self.notes.push((stretch, words));
        self
    }

    pub(super) fn about(&mut self, vertices: &[Vertex]) -> &mut Self {
        self.focus = vertices.to_vec();
        self
    }

    pub(super) fn along(&mut self, route: Vec<Edge>) -> &mut Self {
        self.route = route;
        self
    }

    pub(super) fn at_face(&mut self, face: usize) -> &mut Self {
        self.face = Some(face);
        self
    }

    pub(super) fn without(&mut self, v: Vertex) -> &mut Self {
        self.without = Some(v);
        self
    }

    pub(super) fn leaning_on(&mut self, link: ProofLink) -> &mut Self {
        self.leans_on = Some(link);
        self
    }
}

impl Storyboard {
    pub(super) fn new(title: &str, subject: Proof) -> Self {
        Self {
            title: title.to_owned(),
            slides: Vec::new(),
            cases: Vec::new(),
            removable: Vec::new(),
            lit: subject.highlight,
            pattern: subject.pattern,
            attempts: Vec::new(),
            contest: None,
            phase: "Proof",
        }
    }

    /// Names the steps from here on, for the scrubber.
    pub(super) fn begin(&mut self, phase: &'static str) {
        self.phase = phase;
    }

    /// Clears the grid for these paths.
    pub(super) fn attempt(&mut self, paths: impl IntoIterator<Item = (Vertex, Path)>) {
        self.attempts.push(paths.into_iter().collect());
    }

    /// Adds a step, which shows the first `drawn` paths of the attempt.
    pub(super) fn show(&mut self, drawn: usize, sentence: Markup, why: Markup) -> &mut Slide {
        self.slides.push(Slide {
            sentence,
            why,
            phase: self.phase,
            attempt: self.attempts.len().saturating_sub(1),
            drawn,
            ..Slide::default()
        });
        let last = self.slides.len() - 1;
        &mut self.slides[last]
    }

    /// The obstruction's name.
    pub(super) fn name(&self) -> Markup {
        self.pattern
            .as_ref()
            .map_or_else(Markup::new, |pattern| pattern.0.clone())
    }

    /// The last of the first `done` steps.
    pub fn slide(&self, done: usize) -> Option<&Slide> {
        self.slides.get(done.min(self.slides.len()).checked_sub(1)?)
    }

    /// The contest, if that is on show after `done` steps.
    pub(crate) fn contest(&self, done: usize) -> Option<&(Contest, Vec<Assignment>)> {
        let attempt = self.slide(done).map_or(0, |slide| slide.attempt);
        let has_paths = self
            .attempts
            .get(attempt)
            .is_some_and(|paths| !paths.is_empty());
        self.contest.as_ref().filter(|_| !has_paths)
    }

    /// Puts rings round these vertices, and no others.
    pub(super) fn ring(&mut self, vertices: &[Vertex]) {
        self.lit.strong = vertices.to_vec();
    }

    /// Whether any step has something to put on the grid.
    pub(crate) fn has_picture(&self) -> bool {
        self.contest.is_some() || self.attempts.iter().any(|paths| !paths.is_empty())
    }

    /// The first `drawn` paths of an attempt, in a graph with this many vertices.
    pub(crate) fn paths(&self, attempt: usize, drawn: usize, order: usize) -> Vec<Path> {
        let mut paths = vec![Path::new(); order];
        for (v, path) in self.attempts.get(attempt).into_iter().flatten().take(drawn) {
            paths[*v].clone_from(path);
        }
        paths
    }

    /// What the pictures show after `done` steps.
    pub(crate) fn frame(&self, done: usize, order: usize) -> Frame {
        let Some(slide) = self.slide(done) else {
            return Frame::finished(vec![Path::new(); order]);
        };
        let mut frame = Frame::finished(self.paths(slide.attempt, slide.drawn, order));
        let before = self
            .slide(done - 1)
            .filter(|one| one.attempt == slide.attempt);
        let is_new = |&v: &Vertex| {
            let earlier = self.attempts.get(slide.attempt).into_iter().flatten();
            let mut earlier = earlier.take(before.map_or(0, |one| one.drawn));
            !frame.paths[v].is_empty() && earlier.all(|one| one.0 != v)
        };
        frame.changed = slide.focus.iter().copied().filter(is_new).collect();
        frame.focus.clone_from(&slide.focus);
        frame.focus_face = slide.face;
        if let Some((_, served)) = self.contest(done) {
            frame.assigned = served[..slide.drawn].to_vec();
        }
        let region = |(i, &([from, to], _)): (usize, &([Point; 2], Markup))| Region {
            owner: Owner::Face(NO_FACE + i),
            from,
            to,
            active: true,
        };
        frame.regions = slide.notes.iter().enumerate().map(region).collect();
        frame
    }

    /// The part of the graph that is lit after `done` steps.
    pub(crate) fn highlight(&self, done: usize) -> Highlight {
        let mut lit = self.lit.clone();
        lit.edges = vec![lit.edges.concat()];
        let Some(slide) = self.slide(done) else {
            return lit;
        };
        if !slide.route.is_empty() {
            lit.edges = vec![slide.route.clone()];
        }
        if let Some(gone) = slide.without {
            lit.vertices.retain(|&v| v != gone);
            lit.strong.clear();
            lit.edges[0].retain(|edge| !edge.contains(&gone));
        }
        lit
    }
}

/// An index from which on no graph on the page has faces. What stands for no face is numbered from here.
pub(super) const NO_FACE: usize = 1 << 20;
