//! Paths in their lanes, on a grid whose spacing the caller chooses.

use epg::{Path, Point};

use super::ends::Traffic;
use super::lanes::lanes;
use super::pen::Pen;
use super::segments::segments;
use crate::geometry::{Xy, xy};

/// The points to draw for paths that are given by their corners. `place` puts a grid point in the picture.
pub(crate) fn bundled(paths: &[Path], pen: &Pen, place: impl Fn(Point) -> Xy) -> Vec<Vec<Xy>> {
    let segments = segments(paths);
    let lanes = lanes(&segments);
    let traffic = Traffic::new(&segments, &lanes);
    let along = |axis: usize| [xy(1.0, 0.0), xy(0.0, -1.0)][axis];
    let mut laid = segments.iter().zip(lanes.iter().copied());
    let route = |path: &Path| {
        let mut points: Vec<Xy> = path.iter().map(|&point| place(point)).collect();
        for (i, (segment, lane)) in laid.by_ref().take(path.len() - 1).enumerate() {
            let axis = segment.axis;
            let aside = traffic.offset(axis, segment.line, lane) * pen.lane;
            for (j, rising) in [(i, segment.rising), (i + 1, !segment.rising)] {
                points[j] += along(1 - axis) * aside;
                if j == 0 || j + 1 == path.len() {
                    let inset = traffic.end(axis, path[j], rising).inset(pen);
                    points[j] += along(axis) * if rising { inset } else { -inset };
                }
            }
        }
        points
    };
    paths.iter().map(route).collect()
}
