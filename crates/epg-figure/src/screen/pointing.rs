//! What is under the pointer.

use crate::geometry::{Rect, Xy};
use crate::{Item, Picture, Role, Shape, Subject};

/// The path, label or vertex nearest to `at` within `reach`, or else the face that holds it.
pub fn subject_at(picture: &Picture, at: [f64; 2], reach: f64) -> Option<Subject> {
    let at = Xy::from(at);
    let near = Rect::around(&[at]).grown(reach);
    let gap = |item: &Item| match &item.shape {
        Shape::Route(points, _) => points
            .windows(2)
            .map(|ends| distance_to(at, Rect::around(ends)))
            .fold(f64::MAX, f64::min),
        Shape::Polygon(corners) if encloses(corners, at) => reach,
        Shape::Circle(..) | Shape::Text(..) => distance_to(at, item.bounds()) + reach / 2.0,
        Shape::Patch(rect, _) if item.role == Role::PathDisc => {
            distance_to(at, *rect) + reach / 2.0
        }
        _ => f64::MAX,
    };
    let mut best = (reach, None);
    for item in picture
        .items
        .iter()
        .filter(|item| item.subject.is_some() && item.bounds().overlaps(near))
    {
        let gap = gap(item);
        if gap <= best.0 {
            best = (gap, item.subject);
        }
    }
    best.1
}

fn distance_to(point: Xy, rect: Rect) -> f64 {
    (rect.nearest(point) - point).length()
}

/// By the even-odd rule.
fn encloses(corners: &[Xy], point: Xy) -> bool {
    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
    let crosses = |&(&a, &b): &(&Xy, &Xy)| {
        (a.y > point.y) != (b.y > point.y) && ((b - a).cross(point - a) > 0.0) == (b.y > a.y)
    };
    sides.filter(crosses).count() % 2 == 1
}
