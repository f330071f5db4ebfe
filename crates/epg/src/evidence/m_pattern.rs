//! Induced copies of M₁ and M₁^ℓ in the reduced graph of an outerplanar graph.

use super::Pattern;
use crate::{Edge, Graph, MAX_VERTICES, Vertex};

type Triangle = [Vertex; 3];

/// Enough for a vertex or a face, so that a side and its triangle sort as one number.
const BITS: u32 = 21;
const _: () = assert!(MAX_VERTICES < 1 << BITS);

/// An M₁ among the centres of an outerplanar graph's suns, or else an M₁^ℓ with the least ℓ.
///
/// Without an M₁, the centres are single triangles and diamonds: pairs that share an edge. A
/// shortest chain of triangles between two diamonds is induced, since a ring of under five touching
/// centres would enclose more centres, and so an M₁. O(n + t log t) for t centres.
pub(super) fn m_pattern(order: usize, centres: &[Triangle]) -> Option<Pattern> {
    let mut sides: Vec<u64> = Vec::with_capacity(3 * centres.len());
    for (index, &[a, b, c]) in centres.iter().enumerate() {
        for [u, v] in [[a, b], [b, c], [c, a]] {
            sides.push(((u.min(v) as u64) << BITS | u.max(v) as u64) << BITS | index as u64);
        }
    }
    sides.sort_unstable();
    let mut partner = vec![None; centres.len()];
    for pair in sides
        .windows(2)
        .filter(|pair| pair[0] >> BITS == pair[1] >> BITS)
    {
        let [first, second] = [pair[0], pair[1]].map(|side| (side % (1 << BITS)) as usize);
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

/// Searches from all diamonds at once, until two of them meet.
fn chain_between_diamonds(
    order: usize,
    centres: &[Triangle],
    partner: &[Option<usize>],
) -> Option<Vec<Triangle>> {
    let diamond = |index: usize| partner[index].map(|other| index.min(other));
    let mut queue: Vec<usize> = (0..centres.len())
        .filter(|&i| diamond(i).is_some())
        .map(|i| order + i)
        .collect();
    if queue.len() < 4 {
        return None;
    }
    // Node `order + i` stands for centre i, and is joined to its corners.
    let corners = centres
        .iter()
        .enumerate()
        .flat_map(|(i, centre)| centre.map(|v| [v, order + i]));
    let touching = Graph::from_simple(order + centres.len(), &corners.collect::<Vec<Edge>>());
    // For each node that is reached: from which node, and from which diamond.
    let mut reached = vec![None; touching.order()];
    for &node in &queue {
        reached[node] = Some((node, diamond(node - order)));
    }
    let mut done = 0;
    let meeting = 'search: loop {
        let node = *queue.get(done)?;
        let (_, origin) = reached[node]?;
        done += 1;
        for &next in touching.neighbours(node) {
            match reached[next] {
                Some((_, other)) if other != origin => break 'search [node, next],
                Some(_) => {}
                None => {
                    reached[next] = Some((node, origin));
                    queue.push(next);
                }
            }
        }
    };
    let [first, second] = meeting.map(|node| {
        let back = |&node: &usize| {
            reached[node]
                .map(|(from, _)| from)
                .filter(|&from| from != node)
        };
        let nodes = std::iter::successors(Some(node), back);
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
