//! Induced copies of M₁ and M₁^ℓ in the reduced graph of an outerplanar graph.

use super::Pattern;
use super::reach::Reach;
use crate::{Edge, Graph, Vertex};

type Triangle = [Vertex; 3];

/// An M₁ among the centres of an outerplanar graph's suns, or else an M₁^ℓ with the least ℓ.
///
/// Without an M₁, the centres are single triangles and diamonds: pairs that share an edge. A
/// shortest chain of triangles between two diamonds is induced, since a ring of under five touching
/// centres would enclose more centres, and so an M₁. O(n).
pub(super) fn m_pattern(order: usize, centres: &[Triangle]) -> Option<Pattern> {
    let mut sides: Vec<([u32; 2], u32)> = Vec::with_capacity(3 * centres.len());
    for (&[a, b, c], index) in centres.iter().zip(0..) {
        for [u, v] in [[a, b], [b, c], [c, a]] {
            sides.push(([u.min(v) as u32, u.max(v) as u32], index));
        }
    }
    radsort::sort_by_key(&mut sides, |&([low, high], _)| (low, high));
    let mut partner = vec![None; centres.len()];
    for pair in sides.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let [first, second] = [pair[0], pair[1]].map(|(_, index)| index as usize);
        for [this, other] in [[first, second], [second, first]] {
            if let Some(third) = partner[this].replace(other) {
                let triangles = [third, this, other].map(|index| centres[index]).to_vec();
                return Some(Pattern::M {
                    chain: None,
                    triangles,
                });
            }
        }
    }
    let triangles = chain_between_diamonds(order, centres, &partner)?;
    Some(Pattern::M {
        chain: Some(triangles.len() - 4),
        triangles,
    })
}

/// Searches from all diamonds at once, and takes the first place where two of them meet.
fn chain_between_diamonds(
    order: usize,
    centres: &[Triangle],
    partner: &[Option<usize>],
) -> Option<Vec<Triangle>> {
    let diamond = |index: usize| partner[index].map(|other| index.min(other));
    let starts: Vec<usize> = (0..centres.len())
        .filter(|&i| diamond(i).is_some())
        .map(|i| order + i)
        .collect();
    if starts.len() < 4 {
        return None;
    }
    // Node `order + i` stands for centre i, and is joined to its corners.
    let corners = centres
        .iter()
        .enumerate()
        .flat_map(|(i, centre)| centre.map(|v| [v, order + i]));
    let touching = Graph::from_simple(order + centres.len(), &corners.collect::<Vec<Edge>>());
    let mut reach = Reach::new(&touching);
    reach.explore(starts, |_| true);
    // The diamond from which each node was reached.
    let mut origin = vec![None; touching.order()];
    for &node in &reach.reached {
        origin[node] = match reach.way_back(node).nth(1) {
            Some(from) => origin[from],
            None => diamond(node - order),
        };
    }
    let meeting = reach.reached.iter().find_map(|&node| {
        let mut beside = touching.neighbours(node).iter();
        Some([node, *beside.find(|&&next| origin[next] != origin[node])?])
    })?;
    let [first, second] = meeting.map(|node| {
        let nodes = reach.way_back(node);
        let mut chain: Vec<usize> = nodes.filter_map(|node| node.checked_sub(order)).collect();
        chain.extend(chain.last().and_then(|&end| partner[end]));
        chain
    });
    Some(
        first
            .iter()
            .rev()
            .chain(&second)
            .map(|&index| centres[index])
            .collect(),
    )
}
