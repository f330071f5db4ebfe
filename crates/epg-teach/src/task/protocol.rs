//! What all tasks are made of: a question, a reply and a ruling.

use std::collections::BTreeSet;
use std::fmt;

use epg::{Path, Point, Vertex};
use epg_figure::Span;

use crate::{Attempt, FoundPaths, Goal, Markup, Model};

/// A drawn path stays within this many points, and this far from the origin.
const MOST_POINTS: usize = 100;
const FARTHEST: i32 = 5000;

/// Things marked on the graph. Faces are indices into the almost-dual's faces.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify)
)]
pub struct Marks {
    /// Vertices.
    pub vertices: Vec<usize>,
    /// Inner faces.
    pub faces: Vec<usize>,
    /// Pairs of inner faces.
    pub links: Vec<[usize; 2]>,
}

/// What a question has marked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
#[allow(missing_docs, reason = "each is a field of the marks")]
pub enum MarkKind {
    Vertices,
    Faces,
    Links,
}

/// A path that is to be drawn on the run's grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    tsify(missing_as_null)
)]
pub struct WantedPath {
    /// Whose it is.
    pub vertex: usize,
    /// The grid's bottom left point.
    pub origin: [i32; 2],
    /// Where it starts, if the student is told.
    pub start: Option<[i32; 2]>,
}

/// What a student is asked, and the ways to reply.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    tsify(missing_as_null)
)]
pub struct Question {
    /// The words.
    pub prompt: Vec<Span>,
    /// What they are about.
    pub about: Marks,
    /// What to mark, if anything.
    pub marking: Option<MarkKind>,
    /// How many marks make a reply, where that is fixed.
    pub count: Option<usize>,
    /// Replies to choose from.
    pub options: Vec<Vec<Span>>,
    /// The names of the numbers to give.
    pub numbers: Vec<Vec<Span>>,
    /// The path to draw.
    pub path: Option<WantedPath>,
    /// One right reply.
    pub solution: Reply,
}

/// What a student replies.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(tag = "kind", content = "value", rename_all = "camelCase")
)]
pub enum Reply {
    /// An index into the options.
    Choice(usize),
    /// One for each that is named.
    Numbers(Vec<usize>),
    /// What is marked.
    Marks(Marks),
    /// A path's ends and bends.
    Path(Vec<[i32; 2]>),
    /// All paths as they are now, one for each vertex. One that is not drawn yet is empty.
    Paths(Vec<Vec<[i32; 2]>>),
    /// The graph as it is now: its order, its edges, and the paths that the search has found for it.
    Graph(
        usize,
        Vec<[usize; 2]>,
        #[cfg_attr(
            feature = "bindings",
            tsify(type = "[[number, number][][] | null, [number, number][][] | null]")
        )]
        FoundPaths,
    ),
    /// One thing that is picked.
    Pick(Picked),
    /// The first and the last of some steps that have been on show.
    Saw([usize; 2]),
    /// The claim that no paths meet the goal.
    Impossible,
    /// The wish to see the answer. The question then earns nothing.
    ShowMe,
    /// The answer was there when the task was opened. The question then earns nothing.
    Given,
    /// What is entered and not yet handed in. It puts the last ruling away.
    Draft(Draft),
}

/// A vertex, a face, or a vertex for a face.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(default),
    tsify(missing_as_null)
)]
#[allow(missing_docs, reason = "the type says what they are")]
pub struct Picked {
    pub vertex: Option<usize>,
    pub face: Option<usize>,
}

/// The marks and the numbers that a student has entered.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    tsify(missing_as_null)
)]
pub struct Draft {
    /// What is marked.
    pub marks: Marks,
    /// One for each number that is asked for, once it is chosen.
    pub numbers: Vec<Option<usize>>,
}

impl Draft {
    pub(crate) fn enter(&mut self, reply: &Reply) {
        match reply {
            Reply::Marks(marks) => self.marks = marks.clone(),
            Reply::Numbers(numbers) => self.numbers = numbers.iter().copied().map(Some).collect(),
            _ => {}
        }
    }
}

/// What the page shows under a ruling on paths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Evidence {
    /// The faults of the paths.
    Faults,
    /// The proof of the lower bound.
    Refutation,
    /// How far the search has got.
    Search,
}

impl Default for Reply {
    fn default() -> Self {
        Self::Marks(Marks::default())
    }
}

/// Whether a reply is right, why, and what shows it.
#[derive(Clone, Default)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    tsify(missing_as_null)
)]
pub struct Ruling {
    /// Whether it is right.
    pub right: bool,
    /// Whether it is a mistake. Work that is only unfinished is neither right nor a mistake.
    pub miss: bool,
    /// Why.
    pub text: Vec<Span>,
    /// What to point to on the graph: what would be right, and what is wrong.
    pub good: Marks,
    /// See `good`.
    pub bad: Marks,
    /// Where a wrong reply leads: a path or none for each vertex, and the limits that they are held to.
    pub paths: Option<(Vec<Vec<[i32; 2]>>, Goal)>,
    /// What backs it, where paths are to be drawn.
    pub evidence: Option<Evidence>,
    /// All picks that stand, where things are to be picked.
    pub picks: Vec<Picked>,
}

/// Why there is no question or no ruling.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(pub String);

impl Refusal {
    pub(crate) fn misfit() -> Self {
        Self("that reply does not fit the question".into())
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Refusal {}

impl Marks {
    /// These vertices.
    pub fn of_vertices(vertices: impl IntoIterator<Item = Vertex>) -> Self {
        Self {
            vertices: vertices.into_iter().collect(),
            ..Self::default()
        }
    }

    /// These faces.
    pub fn of_faces(faces: impl IntoIterator<Item = usize>) -> Self {
        Self {
            faces: faces.into_iter().collect(),
            ..Self::default()
        }
    }
}

impl Reply {
    /// Whether all that it names is there, and named once.
    pub(crate) fn suits(&self, model: &Model) -> bool {
        let distinct = |some: &[usize]| BTreeSet::from_iter(some).len() == some.len();
        let is_face = |&face: &usize| !model.face(face).is_empty();
        match self {
            Self::Pick(Picked { vertex, face }) => {
                *vertex < Some(model.graph.order()) && face.iter().all(is_face)
            }
            Self::Marks(marks) => {
                marks.vertices.iter().all(|&v| v < model.graph.order())
                    && marks.faces.iter().all(is_face)
                    && marks.links.as_flattened().iter().all(is_face)
                    && distinct(&marks.vertices)
                    && distinct(&marks.faces)
            }
            Self::Path(path) => {
                let mut coordinates = path.as_flattened().iter();
                (2..=MOST_POINTS).contains(&path.len())
                    && coordinates.all(|value| (0..=FARTHEST).contains(value))
            }
            _ => true,
        }
    }
}

/// A [`Ruling`] before the labels are filled in.
#[derive(Default)]
pub(crate) struct Finding {
    pub right: bool,
    pub unfinished: bool,
    pub text: Markup,
    pub good: Marks,
    pub bad: Marks,
    pub paths: Option<Vec<Path>>,
}

impl Finding {
    pub fn right(text: Markup) -> Self {
        Self {
            right: true,
            ..Self::wrong(text)
        }
    }

    pub fn wrong(text: Markup) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }

    /// Neither right nor a mistake.
    pub fn unfinished(text: &str) -> Self {
        Self {
            unfinished: true,
            ..Self::wrong(text.into())
        }
    }

    pub fn good(self, good: Marks) -> Self {
        Self { good, ..self }
    }

    pub fn bad(self, bad: Marks) -> Self {
        Self { bad, ..self }
    }

    /// Shows these paths. The verifier adds their first fault to the text, so none is claimed falsely.
    pub fn leading_to(self, paths: Vec<Path>) -> Self {
        let paths = Some(compressed(paths));
        Self { paths, ..self }
    }

    /// The ruling, with its paths held to the goal.
    pub fn told(mut self, model: &Model, goal: Goal) -> Ruling {
        let paths = self.paths.take();
        let mut ruling = self.in_words(model);
        let faults = paths.as_ref().and_then(|paths| faults(model, paths, goal));
        if let Some(fault) = faults.into_iter().flatten().next() {
            ruling
                .text
                .extend(model.spans(" ").into_iter().chain(fault));
        }
        ruling.paths = paths.map(|paths| (paths, goal));
        ruling
    }

    /// The ruling, without paths.
    pub fn in_words(self, model: &Model) -> Ruling {
        Ruling {
            right: self.right,
            miss: !self.right && !self.unfinished,
            text: model.spans(&self.text),
            good: self.good,
            bad: self.bad,
            ..Ruling::default()
        }
    }
}

/// What is wrong with the paths that are drawn; `None` if one of them is no grid path.
pub(crate) fn faults(model: &Model, paths: &[Path], goal: Goal) -> Option<Vec<Vec<Span>>> {
    let attempt = Attempt {
        paths: paths.to_vec(),
        board: [0, 0],
        goal: Some(goal),
    };
    Some(attempt.judge(model).ok()?.feedback.faults)
}

/// The same paths without unused lines, and without points at which they go straight on.
fn compressed(mut paths: Vec<Path>) -> Vec<Path> {
    for path in &mut paths {
        let turns = |i: usize| (0..2).all(|axis| path[i - 1][axis] != path[i + 1][axis]);
        let kept = (0..path.len()).filter(|&i| i == 0 || i + 1 == path.len() || turns(i));
        *path = kept.map(|i| path[i]).collect();
    }
    for axis in 0..2 {
        let along = |point: &Point| point[axis];
        let lines = Vec::from_iter(paths.iter().flatten().map(along).collect::<BTreeSet<_>>());
        for point in paths.iter_mut().flatten() {
            point[axis] = lines.partition_point(|&line| line <= point[axis]) as i32;
        }
    }
    paths
}

impl Model {
    /// The inner faces that share an edge with this one.
    pub(crate) fn faces_beside(&self, face: usize) -> Vec<usize> {
        let edges = self
            .analysis
            .almost_dual
            .iter()
            .flat_map(|dual| &dual.edges);
        let at_face = edges.filter(|ends| ends.contains(&face));
        at_face.map(|[one, other]| one + other - face).collect()
    }

    /// Says that a triangle has too few neighbours to be the centre of a sun, and shows those that it has.
    pub(crate) fn no_centre(&self, face: usize) -> Finding {
        let beside = self.faces_beside(face);
        let text = format!(
            "Triangle {} has only {}, so it is not the centre of an S{{_3}}.",
            self.face_name(face),
            crate::markup::counted(beside.len(), "neighbour")
        );
        Finding::wrong(text).bad(Marks::of_faces([face]))
    }
}
