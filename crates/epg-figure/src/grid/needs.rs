//! How much room each gap between two grid lines needs.

use super::pen::Pen;
use super::segments::{Segment, by_line};
use super::spacing::Axis;

/// Whatever stretches over more gaps than this has room enough.
const WIDE: usize = 32;

/// What a gap must hold. Something that stretches over several gaps asks each for an equal share.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Need {
    /// Its share of a stretch that must be seen: from an end or a bend to the next on that line.
    stretch: f64,
    /// The clear space between its bands, in type sizes.
    clear: f64,
    /// The distance between its lines, in type sizes.
    whole: f64,
}

impl Need {
    /// The least distance between the lines, of which their bands take up `bands`.
    pub(super) fn step(&self, pen: &Pen, bands: f64) -> f64 {
        let clear = (4.0 * pen.cap * self.stretch).max(self.clear * pen.type_size);
        (bands + clear.max(1.1 * pen.stroke)).max(self.whole * pen.type_size)
    }

    /// Its claim on the room that is left over.
    pub(super) fn weight(&self) -> f64 {
        0.6 + 0.4 * self.stretch
    }
}

/// The needs of the gaps between columns and between rows. `label_widths` are at type size 1.
pub(super) fn needs(
    axes: &[Axis; 2],
    segments: &[Segment],
    label_widths: &[f64],
    flat: bool,
) -> [Vec<Need>; 2] {
    let mut needs = [0, 1].map(|axis| vec![Need::default(); axes[axis].lines.len() - 1]);
    let mut ask = |axis: usize, span: [i32; 2], amount: f64, part: fn(&mut Need) -> &mut f64| {
        let [from, to] = span.map(|line| axes[axis].index(line));
        if to - from <= WIDE {
            for part in needs[axis][from..to].iter_mut().map(part) {
                *part = part.max(amount / (to - from) as f64);
            }
        }
    };
    let mut previous: [Option<i32>; 2] = [None; 2];
    for line in by_line(segments).chunk_by(|&a, &b| segments[a].same_line(&segments[b])) {
        let Segment {
            axis,
            line: position,
            ..
        } = segments[line[0]];
        // A label must fit between two lines that carry paths.
        if let Some(previous) = previous[axis].replace(position) {
            ask(1 - axis, [previous, position], 1.2, |need| &mut need.clear);
        }
        let mut ends: Vec<i32> = line.iter().flat_map(|&i| segments[i].span).collect();
        ends.sort_unstable();
        for pair in ends.windows(2) {
            ask(axis, [pair[0], pair[1]], 1.0, |need| &mut need.stretch);
        }
    }
    for segment in segments {
        if segment.turns == [0, 0] && !flat {
            ask(segment.axis, segment.span, 2.0, |need| &mut need.clear);
        }
        if segment.axis == 0 {
            let width = label_widths[segment.path];
            let width = if flat {
                width + 0.5
            } else {
                (width - 1.6).min(2.5)
            };
            ask(0, segment.span, width, |need| &mut need.whole);
        }
    }
    needs
}
