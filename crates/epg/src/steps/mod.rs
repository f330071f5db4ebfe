//! The steps of a construction, as changes that can be replayed.

mod frame;
mod recorder;

pub use frame::Frame;
pub(crate) use recorder::Recorder;

use crate::{Algorithm, Path, Point, Vertex};

/// Text in which `{v3}` is the label of vertex 3, `{p3}` its path, `{_text}` a subscript,
/// `{^text}` a superscript and `{*text}` italics. Nothing nests. Labels are filled in when the
/// text is shown, so this crate never sees them.
pub type Markup = String;

/// One run of an algorithm. Its size is linear in the graph's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace {
    /// The algorithm that ran.
    pub algorithm: Algorithm,
    /// The number of vertices.
    pub order: usize,
    /// The lines that steps point to.
    pub pseudocode: Vec<CodeLine>,
    /// The titles of the lists that the algorithm keeps.
    pub lists: Vec<&'static str>,
    /// What happened, in order.
    pub steps: Vec<Step>,
    /// The result, or `None` if the last step reports a failure.
    pub paths: Option<Vec<Path>>,
}

/// A line of pseudocode.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeLine {
    /// The depth of nesting.
    pub indent: usize,
    /// What the line says.
    pub text: Markup,
}

/// One step. It draws at most one new path, unless a whole triangle starts at once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// An index into the pseudocode.
    pub line: usize,
    /// What happens, and why.
    pub sentence: Markup,
    /// Whether this step completes a coarse one: a vertex explored, or a triangle.
    pub ends_round: bool,
    /// Whether this step works on the reduced graph.
    pub on_reduced: bool,
    /// The vertices that the step is about.
    pub focus: Vec<Vertex>,
    /// The face that the step is about, as an index into the almost-dual's faces.
    pub focus_face: Option<usize>,
    /// What the step changes.
    pub changes: Vec<Change>,
}

/// A change to a [`Frame`]. Points are those of the final grid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    /// A path appears or grows. It grows at its end, except that Algorithm 4.3 extends the new
    /// path of a claw at both ends, one end in a step.
    Path {
        /// Whose path it is.
        vertex: Vertex,
        /// The path so far: a stretch of the final path, in the same direction.
        points: Path,
    },
    /// A region appears, or replaces the one with the same owner.
    OpenRegion(Region),
    /// This owner's region is used up.
    CloseRegion(Owner),
    /// A vertex changes state.
    State {
        /// The vertex.
        vertex: Vertex,
        /// Its new state.
        state: Option<State>,
    },
    /// A triangle is given the two paths that bend in it.
    Assign(Assignment),
    /// An entry joins or leaves a list.
    List {
        /// An index into the trace's lists.
        list: usize,
        /// The entry's place: a list shows its entries by ascending key.
        key: usize,
        /// The entry, or `None` to remove it.
        entry: Option<Markup>,
    },
}

/// How far an algorithm has got with a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// It has no path yet.
    Grey,
    /// It has a path, and waits to be explored.
    Green,
    /// It and all its neighbours have paths.
    Red,
    /// It is out of the graph for now.
    SetAside,
}

/// What a free region is kept for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    /// The neighbours of this vertex. Only its own path runs there.
    Vertex(Vertex),
    /// This face of the almost-dual. Only paths of its corners run there.
    Face(usize),
}

/// A stretch of one grid line that is kept free for paths to come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    /// What it is kept for.
    pub owner: Owner,
    /// One end.
    pub from: Point,
    /// The other end, which is a different point.
    pub to: Point,
    /// Whether it is being built in, and so filling up.
    pub active: bool,
}

/// The two vertices whose paths bend in a triangle of the reduced graph (Algorithm 4.2).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assignment {
    /// An index into the almost-dual's faces.
    pub face: usize,
    /// Two of its corners.
    pub vertices: [Vertex; 2],
    /// The number of touching triangles that lead here from one with level 0.
    pub level: usize,
}
