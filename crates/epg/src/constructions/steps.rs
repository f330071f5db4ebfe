//! The record of a run: what happened at each step, and what that changed on the grid.

use crate::{Path, Point, Vertex};

/// One run of a construction.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trace<Event> {
    /// What happened, in order. Links and documents hold step numbers, so a released construction
    /// keeps its steps.
    pub steps: Vec<Step<Event>>,
    /// The result, or `None` if the last step is a failure.
    pub paths: Option<Vec<Path>>,
}

/// One step. It draws at most one new path, unless a whole triangle starts at once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step<Event> {
    /// What happens.
    pub event: Event,
    /// What that changes on the grid.
    pub changes: Vec<Change>,
}

/// A change on the grid. Points are those of the final grid.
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
}

/// What a free region is kept for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
