//! The sizes of the grid's marks, which all follow from the width of a stroke.

/// The sizes of the marks.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pen {
    pub stroke: f64,
    /// The distance between neighbouring lanes.
    pub lane: f64,
    /// How far a sleeve reaches beyond the strokes in it, its outline included.
    pub margin: f64,
    /// The width of a sleeve's outline.
    pub outline: f64,
    pub type_size: f64,
}

impl Pen {
    pub fn new(stroke: f64, mark_size: f64) -> Self {
        Self {
            stroke,
            lane: stroke + (0.36 * stroke).max(1.8),
            margin: 0.45 * stroke + 2.6,
            outline: 0.13 * stroke + 1.0,
            type_size: (8.0 + stroke).max(13.0 + 6.4 * (mark_size - 1.0)),
        }
    }

    /// From the middle of a stroke to the outside of its sleeve.
    pub fn reach(&self) -> f64 {
        self.stroke / 2.0 + self.margin
    }

    /// Half the width of a bundle with this many lanes.
    pub fn half_bundle(&self, lanes: usize) -> f64 {
        match lanes {
            0 => 0.0,
            1 => self.stroke / 2.0,
            _ => (lanes - 1) as f64 * self.lane / 2.0 + self.reach(),
        }
    }

    /// The radius of a label's disc.
    pub fn disc(&self) -> f64 {
        0.84 * self.type_size
    }
}
