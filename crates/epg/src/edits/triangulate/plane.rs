//! Points of the drawing.

pub(super) type Position = [f64; 2];

/// Positive if the way from `a` by `b` to `c` turns left, and negative if it turns right.
pub(super) fn turn(a: Position, b: Position, c: Position) -> f64 {
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
}

pub(super) fn squared_distance(a: Position, b: Position) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}

/// A number that grows with the angle from `a` to `b`. Unlike `atan2` it is the same everywhere.
pub(super) fn direction(a: Position, b: Position) -> u32 {
    let (x, y) = (b[0] - a[0], b[1] - a[1]);
    let cosine_like = x / (x.abs() + y.abs());
    let quarters = if y >= 0.0 {
        1.0 - cosine_like
    } else {
        3.0 + cosine_like
    };
    (quarters * 1e8) as u32
}

/// A box with level and upright sides.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub low: Position,
    pub high: Position,
}

impl Bounds {
    pub fn around(points: impl IntoIterator<Item = Position>) -> Self {
        let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
        for point in points {
            low = [0, 1].map(|axis| low[axis].min(point[axis]));
            high = [0, 1].map(|axis| high[axis].max(point[axis]));
        }
        Self { low, high }
    }

    /// Whether any of it lies on or to the left of the line from `a` to `b`.
    pub fn reaches_left_of(&self, a: Position, b: Position) -> bool {
        let x = if b[1] < a[1] { self.high } else { self.low }[0];
        let y = if b[0] > a[0] { self.high } else { self.low }[1];
        turn(a, b, [x, y]) >= 0.0
    }

    pub fn meets(&self, other: &Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis])
    }
}
