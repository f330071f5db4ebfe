//! Paths on the grid.

/// A grid point `[x, y]`; y points up.
pub type Point = [i32; 2];

/// A grid path: its start, its bends and its end.
pub type Path = Vec<Point>;
