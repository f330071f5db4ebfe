//! Asteroidal triples in chordal graphs.

use super::Pattern;
use super::hunt::rotated;
use super::reach::{Reach, is_clear_of};
use crate::Vertex;
use crate::interval::{CliqueTree, Span, Sweep};

/// An asteroidal triple of a chordal graph that is not an interval graph.
///
/// Bisection finds the first clique with which the cliques fit in no row. Its founder z is in a
/// triple, and without z there are intervals. Among those, the other two of the triple lie left and
/// right of z's neighbours, connected around them. Starting from the outermost such vertices, each
/// moves inwards until z reaches it clear of the other.
///
/// O((n + m) log n), and a linear pass for each move; there are no more moves than a clique has vertices.
pub(super) fn asteroidal_triple(sweep: &Sweep) -> Option<Pattern> {
    let graph = sweep.graph;
    let tree = CliqueTree::new(sweep);
    let (fitting, spans) = longest_row(&tree);
    let z = (fitting < tree.len()).then(|| tree.founder(fitting))?;
    let allowed = |v: Vertex, avoided: Vertex| {
        sweep.rank(v) <= sweep.rank(z) && is_clear_of(graph, v, avoided)
    };
    let span = |v: &Vertex| spans[*v].unwrap_or_default();

    let mut reach = Reach::new(graph);
    let home = tree.home(sweep.parent(z)?);
    let beside = tree.members(home).find(|&v| allowed(v, z))?;
    reach.explore(beside, None, &|_, v| allowed(v, z));
    let around = reach.reached.clone();
    let mut x = around.iter().copied().min_by_key(|v| span(v)[1])?;
    let y = loop {
        reach.explore(z, None, &|_, v| allowed(v, x));
        let y = around
            .iter()
            .copied()
            .filter(|&v| reach.contains(v))
            .max_by_key(|v| span(v)[0])?;
        reach.explore(z, None, &|_, v| allowed(v, y));
        let inner = around
            .iter()
            .copied()
            .filter(|&v| reach.contains(v))
            .min_by_key(|v| span(v)[1])?;
        if span(&std::mem::replace(&mut x, inner))[1] >= span(&inner)[1] {
            break y;
        }
    };

    let triple = [x, y, z];
    let mut path = |i| {
        let [avoided, from, to] = rotated(triple, i);
        reach.path(from, to, &|_, v| allowed(v, avoided))
    };
    Some(Pattern::AsteroidalTriple {
        triple,
        paths: [path(0)?, path(1)?, path(2)?],
    })
}

/// The most cliques from the start that fit in a row, and their vertices' spans.
fn longest_row(tree: &CliqueTree) -> (usize, Vec<Option<Span>>) {
    let (mut fitting, mut failing) = (0, tree.len() + 1);
    let mut best = Vec::new();
    while fitting + 1 < failing {
        let count = (2 * fitting + 8).min((fitting + failing) / 2);
        let spans = tree.spans(count);
        if tree.vertices(count).all(|v| spans[v].is_some()) {
            (fitting, best) = (count, spans);
        } else {
            failing = count;
        }
    }
    (fitting, best)
}
