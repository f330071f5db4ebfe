//! Paths on the grid.

/// A grid point `[x, y]`; y points up.
pub type Point = [i32; 2];

/// A grid path: its start, its bends and its end.
pub type Path = Vec<Point>;

/// The most points that a construction gives in all its paths together.
pub(crate) const MAX_POINTS: usize = 20_000_000;
