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
/// Each step of the bisection and each move takes O(n + m log n); there are no more moves than a clique
/// has vertices.
pub(super) fn asteroidal_triple(sweep: &Sweep) -> Option<Pattern> {
    let graph = sweep.graph;
    let tree = CliqueTree::new(sweep);
    let (fitting, spans) = longest_row(&tree);
    let z = (fitting < tree.len()).then(|| sweep.vertex(tree.founder(fitting)))?;
    let allowed = |v, avoided| sweep.rank(v) <= sweep.rank(z) && is_clear_of(graph, v, avoided);
    let span = |v: &Vertex| spans[sweep.rank(*v) as usize];

    let mut reach = Reach::new(graph);
    let mut beside = tree.parent_members(fitting).map(|rank| sweep.vertex(rank));
    reach.explore([beside.find(|&v| allowed(v, z))?], |v| allowed(v, z));
    let around = reach.reached.clone();
    let mut x = around.iter().copied().min_by_key(|v| span(v)[1])?;
    let y = loop {
        reach.explore([z], |v| allowed(v, x));
        let y = around
            .iter()
            .copied()
            .filter(|&v| reach.contains(v))
            .max_by_key(|v| span(v)[0])?;
        reach.explore([z], |v| allowed(v, y));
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
        reach.path([from], to, |v| allowed(v, avoided))
    };
    Some(Pattern::AsteroidalTriple {
        triple,
        paths: [path(0)?, path(1)?, path(2)?],
    })
}

/// The most cliques from the start that fit in a row, and their vertices' spans by rank.
fn longest_row(tree: &CliqueTree) -> (usize, Vec<Span>) {
    let (mut fitting, mut failing) = (0, tree.len() + 1);
    let mut best = Vec::new();
    while fitting + 1 < failing {
        let count = (2 * fitting + 8).min((fitting + failing) / 2);
        match tree.spans(count).into_iter().collect() {
            Some(spans) => (fitting, best) = (count, spans),
            None => failing = count,
        }
    }
    (fitting, best)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Family, random_graph};
    use crate::{Edge, Graph, interval};

    /// `analyse` prefers other patterns, but falls back on this for any chordal graph.
    #[test]
    fn chordal_graphs_have_a_triple_or_intervals() {
        let mut triples = 0;
        for seed in 0..3000 {
            let order = 8 + seed % 40;
            let base = random_graph(Family::Interval, order, seed as u32);
            let mut edges: Vec<Edge> = base.edges().collect();
            // Each further vertex is joined to a clique, which keeps the graph chordal.
            for new in order..order + 2 {
                let mut clique = vec![seed * new / 7 % order];
                for &v in base.neighbours(clique[0]) {
                    if (seed + new * v) % 5 < 3 && clique.iter().all(|&u| base.has_edge(u, v)) {
                        clique.push(v);
                    }
                }
                edges.extend(clique.iter().map(|&v| [v, new]));
            }
            let graph = Graph::new(order + 2, &edges).unwrap();
            let sweep = Sweep::new(&graph);
            let Some(Pattern::AsteroidalTriple { triple, paths }) = asteroidal_triple(&sweep)
            else {
                assert!(
                    interval::spans(&sweep).iter().all(Option::is_some),
                    "{seed}"
                );
                continue;
            };
            triples += 1;
            for (i, path) in paths.iter().enumerate() {
                assert_eq!(
                    [triple[i], path[0], path[path.len() - 1]],
                    rotated(triple, i)
                );
                assert!(path.windows(2).all(|pair| graph.has_edge(pair[0], pair[1])));
                assert!(
                    path.iter()
                        .all(|&v| v != triple[i] && !graph.has_edge(v, triple[i]))
                );
            }
        }
        assert!((300..2900).contains(&triples), "{triples}");
    }
}
