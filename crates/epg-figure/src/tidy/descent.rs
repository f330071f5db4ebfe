//! Going downhill on an energy, by limited-memory BFGS with backtracking.

use super::energy::Energy;
use super::springs::Springs;
use crate::geometry::{Xy, larger};

/// The steps of work allowed for each vertex.
const WORK_PER_VERTEX: usize = 32_000;

/// A larger graph gets no more work than one of this order, which keeps it under a second.
const MOST_VERTICES_PAID: usize = 3000;

/// How many of the last moves shape the next.
const MEMORY: usize = 6;

/// A gradient under this at every vertex is flat.
const FLAT: f64 = 2e-5;

/// A move, the change of the gradient over it, and their product.
struct Move {
    step: Vec<Xy>,
    change: Vec<Xy>,
    curvature: f64,
}

/// Moves only through drawings that the energy accepts, and gives the best of them, enlarged if
/// it has a tight spot.
pub(super) fn descend(energy: &mut Energy, mut points: Vec<Xy>) -> Vec<Xy> {
    let Some(mut now) = energy.measure(&points) else {
        return points;
    };
    let mut best = (f64::INFINITY, Vec::new());
    let budget = WORK_PER_VERTEX * points.len().min(MOST_VERTICES_PAID);
    let mut moves: Vec<Move> = Vec::new();
    let mut stride = 0.1_f64;
    loop {
        let enlargement = energy.enlargement(&now);
        let cost = enlargement * (now.value + points.len() as f64);
        if cost < best.0 {
            best = (
                cost,
                points.iter().map(|&point| point * enlargement).collect(),
            );
        }
        if energy.work >= budget || longest(&now.gradient) < FLAT {
            return best.1;
        }
        let mut step = direction(&now.gradient, &moves, energy.stiffness(&points));
        let length = longest(&step);
        let mut share = (stride / length).min(1.0);
        let (next, trial) = loop {
            let mut trial = points.clone();
            add(&mut trial, &step, share);
            let promised = 1e-4 * share * dot(&step, &now.gradient);
            match energy.measure(&trial) {
                Some(next) if next.value < now.value + promised => break (next, trial),
                _ if energy.work >= budget || share * length < 1e-9 => return best.1,
                _ => share *= 0.35,
            }
        };
        stride = (3.0 * share * length).max(0.7 * stride);
        step.iter_mut().for_each(|part| *part = *part * share);
        let mut change = next.gradient.clone();
        add(&mut change, &now.gradient, -1.0);
        let curvature = dot(&step, &change);
        if curvature > 1e-18 {
            if moves.len() == MEMORY {
                moves.remove(0);
            }
            moves.push(Move {
                step,
                change,
                curvature,
            });
        }
        (now, points) = (next, trial);
    }
}

fn direction(gradient: &[Xy], moves: &[Move], springs: Option<Springs>) -> Vec<Xy> {
    let mut direction: Vec<Xy> = gradient.iter().map(|&part| -part).collect();
    let mut shares = [0.0; MEMORY];
    for (past, share) in moves.iter().zip(&mut shares).rev() {
        *share = dot(&past.step, &direction) / past.curvature;
        add(&mut direction, &past.change, -*share);
    }
    let give_way = |forces: &mut [Xy]| springs.iter().for_each(|springs| springs.give_way(forces));
    give_way(&mut direction);
    if let Some(last) = moves.last() {
        let mut response = last.change.clone();
        give_way(&mut response);
        let scale = last.curvature / dot(&last.change, &response);
        direction.iter_mut().for_each(|part| *part = *part * scale);
    }
    for (past, share) in moves.iter().zip(shares) {
        let excess = dot(&past.change, &direction) / past.curvature;
        add(&mut direction, &past.step, share - excess);
    }
    direction
}

fn dot(a: &[Xy], b: &[Xy]) -> f64 {
    let mut sum = 0.0;
    for i in 0..a.len() {
        sum += a[i].dot(b[i]);
    }
    sum
}

fn add(to: &mut [Xy], other: &[Xy], factor: f64) {
    for i in 0..to.len() {
        to[i] += other[i] * factor;
    }
}

fn longest(parts: &[Xy]) -> f64 {
    parts
        .iter()
        .map(|&part| part.dot(part))
        .fold(0.0, larger)
        .sqrt()
}
