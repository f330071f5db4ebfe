//! The forms that a question about a step can take, and what its judge may look at.

use epg::internal::constructions::{Owner, Region};
use epg::{Path, Point, Vertex};
use epg_figure::Frame;

use crate::markup::list;
use crate::task::protocol::{Finding, MarkKind, Marks, Question, Reply, WantedPath};
use crate::{Goal, Markup, Model};

/// How many lines a wrong step may put between two of the run's, plus one.
pub(super) const SCALE: i32 = 8;

/// A run, for those who make questions about it.
pub(super) struct Run<'a> {
    pub model: &'a Model,
    /// The finished paths; none if the run fails.
    pub paths: &'a [Path],
}

/// How things stand when a question is asked.
pub(super) struct Situation<'a> {
    pub model: &'a Model,
    pub frame: Frame,
    pub finished: &'a [Path],
    /// The limits that the construction keeps to.
    pub goal: Goal,
}

impl Situation<'_> {
    pub fn is_drawn(&self, v: Vertex) -> bool {
        !self.frame.paths[v].is_empty()
    }

    pub fn region(&self, owner: Owner) -> Option<&Region> {
        self.frame.regions.iter().find(|one| one.owner == owner)
    }

    /// The ends of a free region, on the grid of [`Self::spread`].
    pub fn spread_region(&self, owner: Owner) -> Option<[Point; 2]> {
        let region = self.region(owner)?;
        Some([region.from, region.to].map(spread))
    }

    /// The paths so far, with room for fresh lines between any two.
    pub fn spread(&self) -> Vec<Path> {
        let path = |path: &Path| path.iter().copied().map(spread).collect();
        self.frame.paths.iter().map(path).collect()
    }
}

fn spread(point: Point) -> Point {
    point.map(|line| line * SCALE)
}

/// `None` for a reply of the wrong kind.
type Judge = Box<dyn Fn(&Situation, &Reply) -> Option<Finding>>;

/// A question with its judge.
pub(super) struct Ask {
    prompt: Markup,
    options: Vec<Markup>,
    /// All of the question that has no words.
    form: Question,
    judge: Judge,
}

impl Ask {
    fn new(prompt: Markup, form: Question, judge: Judge) -> Self {
        Self {
            prompt,
            options: Vec::new(),
            form,
            judge,
        }
    }

    /// Asks for marks: as many as the run has made if `counted`.
    pub fn marks(
        prompt: Markup,
        ours: Marks,
        counted: bool,
        judge: impl Fn(&Situation, &[usize]) -> Finding + 'static,
    ) -> Self {
        let of_faces = !ours.faces.is_empty();
        let count = counted.then_some(ours.faces.len() + ours.vertices.len());
        let form = Question {
            marking: Some(match of_faces {
                true => MarkKind::Faces,
                false => MarkKind::Vertices,
            }),
            count,
            solution: Reply::Marks(ours),
            ..Question::default()
        };
        let judge = move |situation: &Situation, reply: &Reply| {
            let Reply::Marks(marks) = reply else {
                return None;
            };
            let marked = if of_faces {
                &marks.faces
            } else {
                &marks.vertices
            };
            (count.is_none_or(|count| count == marked.len())).then(|| judge(situation, marked))
        };
        Self::new(prompt, form, Box::new(judge))
    }

    /// Asks for one triangle.
    pub fn face(
        prompt: &str,
        ours: usize,
        judge: impl Fn(&Situation, usize) -> Finding + 'static,
    ) -> Self {
        let judge = move |situation: &Situation, faces: &[usize]| judge(situation, faces[0]);
        Self::marks(prompt.into(), Marks::of_faces([ours]), true, judge)
    }

    /// Asks for one vertex.
    pub fn vertex(
        prompt: &str,
        ours: Vertex,
        judge: impl Fn(&Situation, Vertex) -> Finding + 'static,
    ) -> Self {
        let judge = move |situation: &Situation, some: &[Vertex]| judge(situation, some[0]);
        Self::marks(prompt.into(), Marks::of_vertices([ours]), true, judge)
    }

    /// Asks for one of some cases.
    pub fn case<Case: Copy + PartialEq + 'static>(
        prompt: Markup,
        cases: Vec<(Case, Markup)>,
        ours: Case,
        judge: impl Fn(&Situation, Case) -> Option<Finding> + 'static,
    ) -> Self {
        let (cases, options): (Vec<_>, _) = cases.into_iter().unzip();
        let form = Question {
            solution: Reply::Choice(cases.iter().take_while(|&&case| case != ours).count()),
            ..Question::default()
        };
        let judge = move |situation: &Situation, reply: &Reply| match reply {
            Reply::Choice(index) => judge(situation, *cases.get(*index)?),
            _ => None,
        };
        Self {
            options,
            ..Self::new(prompt, form, Box::new(judge))
        }
    }

    /// Asks for a path that never grows afterwards. With `dotted`, the student is shown where it starts.
    pub fn path(
        prompt: Markup,
        run: &Run,
        vertex: Vertex,
        dotted: bool,
        judge: impl Fn(&Situation, &Path) -> Finding + 'static,
    ) -> Self {
        let ours = run.paths[vertex].clone();
        let least = |axis: usize| run.paths.iter().flatten().map(|point| point[axis]).min();
        let form = Question {
            path: Some(WantedPath {
                vertex,
                origin: [0, 1].map(|axis| least(axis).unwrap_or(0)),
                start: dotted.then(|| ours[0]),
            }),
            about: Marks::of_vertices([vertex]),
            solution: Reply::Path(ours),
            ..Question::default()
        };
        let judge = move |situation: &Situation, reply: &Reply| match reply {
            Reply::Path(path) => Some(judge(situation, path)),
            _ => None,
        };
        Self::new(prompt, form, Box::new(judge))
    }

    pub fn about(mut self, about: Marks) -> Self {
        self.form.about = about;
        self
    }

    /// Offers a way out of a question for marks. With `is_ours`, that is what the run does.
    pub fn or_else(
        mut self,
        option: &str,
        is_ours: bool,
        judge: impl Fn(&Situation) -> Finding + 'static,
    ) -> Self {
        let otherwise = self.judge;
        self.judge = Box::new(move |situation, reply| match reply {
            Reply::Choice(0) => Some(judge(situation)),
            _ => otherwise(situation, reply),
        });
        self.options = vec![option.into()];
        if is_ours {
            self.form.solution = Reply::Choice(0);
        }
        self
    }

    pub fn question(&self, model: &Model) -> Question {
        Question {
            prompt: model.spans(&self.prompt),
            options: self.options.iter().map(|text| model.spans(text)).collect(),
            ..self.form.clone()
        }
    }

    /// A right choice is repeated, since it may have been shown. A right reply that the run does not follow is told what the run does.
    pub fn judge(&self, situation: &Situation, reply: &Reply) -> Option<Finding> {
        let mut finding = (self.judge)(situation, reply)?;
        if let (Reply::Choice(index), true) = (reply, finding.right) {
            finding.text = format!("{}. {}", self.options.get(*index)?, finding.text);
        }
        let instead = match (&self.form.solution, reply) {
            (Reply::Marks(ours), Reply::Marks(theirs)) => match ours.faces[..] {
                [face] if theirs.faces != [face] => Some(situation.model.face_name(face)),
                _ if ours.vertices.iter().all(|v| theirs.vertices.contains(v)) => None,
                _ => Some(list(&ours.vertices)),
            },
            (Reply::Path(ours), Reply::Path(theirs)) => {
                let same = ours == theirs || ours.iter().eq(theirs.iter().rev());
                (!same).then(|| "the path on the grid".into())
            }
            _ => None,
        };
        if let Some(instead) = instead.filter(|_| finding.right) {
            finding.text += &format!(" This run takes {instead}, which is as good.");
        }
        Some(finding)
    }
}
