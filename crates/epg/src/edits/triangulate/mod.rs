//! Completing an outerplanar graph to a maximal one, in a way that suits its drawing.
//!
//! Every edge added here keeps the graph outerplanar whatever the positions are. They only decide
//! between such edges.

mod boxes;
mod connect;
mod plane;
mod polygon;

use crate::lists::Lists;
use crate::structure::Structure;
use crate::{Edge, Graph, Vertex};
use plane::{Position, direction, turn};
use polygon::Polygon;

/// Up to this many vertices, which is all that the page draws, each choice looks at the whole
/// drawing. In a larger graph it looks at a bounded part.
const THOROUGH_ORDER: usize = 5000;

/// The edges that complete an outerplanar graph to one connected, maximal outerplanar graph.
///
/// Short edges that cross nothing come first. Gives `None` if the graph is not outerplanar or the
/// positions are not one for each vertex. The work for each vertex is bounded, so this takes O(n) time.
pub fn triangulate(graph: &Graph, positions: &[Position]) -> Option<Vec<Edge>> {
    let mut structure = Structure::new(graph);
    if !structure.is_outerplanar() || positions.len() != graph.order() {
        return None;
    }
    let bridges = connect::connect(&structure, positions);
    if !bridges.is_empty() {
        let edges: Vec<Edge> = graph.edges().chain(bridges.iter().copied()).collect();
        structure = Structure::new(&Graph::from_simple(graph.order(), &edges));
    }

    // From here on vertices go by their labels, which keeps neighbours close in memory.
    let vertex = structure.nice_order();
    let positions: Vec<Position> = vertex.iter().map(|&v| positions[v]).collect();
    let mut cuts = Vec::with_capacity(2 * graph.order() - graph.size());
    if structure.blocks().len() > 1 {
        join_blocks(&structure.block_labels(), &positions, &mut cuts);
    }
    let faces = structure.faces();
    let faces = (0..faces.len()).map(|face| faces.labels(face));
    for face in faces.filter(|face| face.len() > 3) {
        let mut inside = Polygon::new(&anticlockwise(face, &positions), &positions);
        for _ in 3..face.len() {
            cuts.push(inside.cut_best_corner(|_| true)?.1);
        }
    }
    let cuts = cuts.iter().map(|cut| cut.map(|label| vertex[label]));
    Some(bridges.into_iter().chain(cuts).collect())
}

/// Cuts corners off the outer face, which is allowed while their vertex has another such corner.
fn join_blocks(blocks: &Lists<u32>, positions: &[Position], added: &mut Vec<Edge>) {
    let walk = outer_walk(blocks, positions);
    let mut visits = vec![0u32; positions.len()];
    for &v in &walk {
        visits[v] += 1;
    }
    let mut outside = Polygon::new(&walk, positions);
    while let Some((v, edge)) = outside.cut_best_corner(|v| visits[v] > 1) {
        visits[v] -= 1;
        added.push(edge);
    }
}

/// The closed walk round a connected graph with the outer face on its left, taking the blocks at
/// each cut vertex in the order in which they are drawn.
fn outer_walk(blocks: &Lists<u32>, positions: &[Position]) -> Vec<Vertex> {
    // Side `i` of a block leaves `corner[i]`, and is followed round the block by `onward[i]`.
    let (mut corner, mut onward) = (Vec::new(), Vec::new());
    for block in blocks.iter() {
        let first = corner.len();
        corner.extend(anticlockwise(block, positions));
        onward.extend((first + 1..corner.len()).chain([first]));
    }
    let way = |side: usize| direction(positions[corner[side]], positions[corner[onward[side]]]);
    let mut leaving: Vec<[u32; 2]> = corner
        .iter()
        .zip(0..)
        .map(|(&v, side)| [v as u32, side])
        .collect();
    radsort::sort_by_cached_key(&mut leaving, |&[_, side]| way(side as usize));
    let mut next_round_corner = vec![0; corner.len()];
    for sides in Lists::grouped(positions.len(), &leaving).iter() {
        for (i, &side) in sides.iter().enumerate() {
            next_round_corner[side as usize] = sides[(i + 1) % sides.len()] as usize;
        }
    }
    let mut walk = vec![0; corner.len()];
    let mut side = 0;
    for stop in walk.iter_mut().rev() {
        *stop = corner[side];
        side = next_round_corner[onward[side]];
    }
    walk
}

/// The cycle, turned so that its inside is on its left.
fn anticlockwise(cycle: &[u32], positions: &[Position]) -> Vec<Vertex> {
    let mut turned: Vec<Vertex> = cycle.iter().map(|&v| v as Vertex).collect();
    let slice =
        |pair: &[Vertex]| turn(positions[turned[0]], positions[pair[0]], positions[pair[1]]);
    if turned.windows(2).map(slice).sum::<f64>() < 0.0 {
        turned.reverse();
    }
    turned
}
