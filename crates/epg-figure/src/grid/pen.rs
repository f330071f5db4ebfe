//! The sizes of the grid's marks, which all follow from the width of a stroke.

/// The sizes of the marks.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pen {
    pub stroke: f64,
    pub type_size: f64,
    /// The radius of the dot at a path's end.
    pub cap: f64,
    /// How far a label stays from a path's end.
    pub berth: f64,
    /// The distance between neighbouring lanes of a column, and of a row.
    pub pitch: [f64; 2],
    /// Whether no path leaves its row. The labels then stand between the lanes.
    pub flat: bool,
}

impl Pen {
    pub(super) fn new(stroke: f64, mark_size: f64, flat: bool) -> Self {
        let type_size = (12.0 + stroke) * mark_size;
        let pitch = (1.65 * stroke + 1.8) * mark_size;
        let row_pitch = if flat {
            1.6 * type_size + 1.4 * pitch
        } else {
            pitch
        };
        let cap = (0.72 * stroke + 1.0) * mark_size;
        Self {
            stroke: stroke * mark_size,
            type_size,
            cap,
            berth: cap + 1.0,
            pitch: [pitch, row_pitch],
            flat,
        }
    }

    /// Half the width of a band with this many lanes.
    pub(super) fn half_band(&self, axis: usize, lanes: usize) -> f64 {
        match lanes {
            0 => 0.5 * self.stroke,
            _ if self.flat => lanes as f64 * self.pitch[axis] / 2.0 + self.cap,
            _ => (lanes - 1) as f64 * self.pitch[axis] / 2.0 + self.cap + 1.0,
        }
    }
}
