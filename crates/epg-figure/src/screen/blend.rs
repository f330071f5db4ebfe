//! The moments between two pictures, in which every path and label moves without a break.

use rustc_hash::FxHashMap;

use crate::geometry::{Rect, Xy};
use crate::{Item, Picture, Role, Shape};

/// The picture a `share` of the way from one to the other. What cannot move, such as the paper and
/// the sleeves, fades out at the start and in at the end.
pub fn blend(from: &Picture, to: &Picture, share: f64) -> Picture {
    let earlier: FxHashMap<u64, &Item> = from.items.iter().map(|item| (item.key, item)).collect();
    let moved = |item: &Item| {
        let old = earlier.get(&item.key).filter(|_| moves(item.role))?;
        let mut moved = Item {
            shape: shape_between(&old.shape, &item.shape, share)?,
            ..item.clone()
        };
        moved.style.width = mix(old.style.width, item.style.width, share);
        Some(moved)
    };
    let mut items: Vec<Item> = to.items.iter().filter_map(moved).collect();
    let moving: rustc_hash::FxHashSet<u64> = items.iter().map(|item| item.key).collect();
    let (still, strength) = if share < 0.5 {
        (from, 1.0 - 5.0 * share)
    } else {
        (to, 5.0 * share - 4.0)
    };
    for item in still
        .items
        .iter()
        .filter(|item| strength > 0.0 && !moving.contains(&item.key))
    {
        items.push(Item {
            style: item.style.faded(item.style.opacity * strength),
            ..item.clone()
        });
    }
    Picture {
        items,
        bounds: to.bounds,
        ..Picture::default()
    }
}

fn moves(role: Role) -> bool {
    matches!(role, Role::Path | Role::PathDisc | Role::PathLabel)
}

fn mix(from: f64, to: f64, share: f64) -> f64 {
    from + (to - from) * share
}

fn shape_between(from: &Shape, to: &Shape, share: f64) -> Option<Shape> {
    Some(match (from, to) {
        (Shape::Route(a, old), Shape::Route(b, new)) => {
            Shape::Route(route_between(a, b, share), mix(*old, *new, share))
        }
        (Shape::Patch(a, old), Shape::Patch(b, new)) => Shape::Patch(
            Rect::between(
                a.low().towards(b.low(), share),
                a.high().towards(b.high(), share),
            ),
            mix(*old, *new, share),
        ),
        (Shape::Text(a, old, _), Shape::Text(b, new, spans)) => {
            Shape::Text(a.towards(*b, share), mix(*old, *new, share), spans.clone())
        }
        _ => return None,
    })
}

/// Segments that one route lacks are there with no length, so both have the same turns and every
/// route between them keeps to the grid's directions. They go where they cause the least movement.
fn route_between(from: &[Xy], to: &[Xy], share: f64) -> Vec<Xy> {
    let count = from.len().max(to.len()) + 2;
    let reversed: Vec<Xy> = to.iter().rev().copied().collect();
    let ends = [to, &reversed].map(|route| padded(route, count));
    let starts = padded(from, count);
    let pairs = starts
        .iter()
        .flat_map(|a| ends.iter().flatten().map(move |b| (a, b)));
    let movement = |(a, b): &(&Vec<Xy>, &Vec<Xy>)| {
        a.iter()
            .zip(*b)
            .map(|(&a, &b)| (b - a).length())
            .sum::<f64>()
    };
    let Some((a, b)) = pairs.min_by(|one, other| movement(one).total_cmp(&movement(other))) else {
        return to.to_vec();
    };
    let mut route: Vec<Xy> = a
        .iter()
        .zip(b)
        .map(|(&a, &b)| a.towards(b, share))
        .collect();
    route.dedup();
    route
}

/// The ways to make `count` points of a route by repeating its ends, so that the first segment
/// counts as level.
fn padded(route: &[Xy], count: usize) -> Vec<Vec<Xy>> {
    let upright = matches!(route, [a, b, ..] if a.y != b.y);
    let fronts = (usize::from(upright)..=count - route.len()).step_by(2);
    let with_front = |front: usize| {
        (0..count)
            .map(|i| route[i.saturating_sub(front).min(route.len() - 1)])
            .collect()
    };
    fronts.map(with_front).collect()
}
