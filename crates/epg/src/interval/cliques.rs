//! The maximal cliques of a chordal graph, and a row of them in which each vertex's are consecutive.

use super::partition::{Partition, Side};
use super::{Rank, Sweep};
use crate::lists::{Lists, NONE};

/// The first and the last place of a vertex's cliques in a row of cliques.
pub(crate) type Span = [u32; 2];

/// A forest on the maximal cliques in which those of any one vertex are connected. Cliques are
/// numbered as the sweep completes them. In components that are not chordal it means nothing.
pub(crate) struct CliqueTree<'a> {
    sweep: &'a Sweep<'a>,
    /// For each clique, its first vertex that is in no earlier clique; then the number of vertices.
    /// The founder's earlier neighbours are what the clique shares with its parent.
    founders: Vec<Rank>,
    parents: Vec<u32>,
    /// The cliques of each vertex, ascending.
    cliques: Lists<u32>,
}

impl<'a> CliqueTree<'a> {
    /// Lists the cliques, in O(n + m).
    pub fn new(sweep: &'a Sweep<'a>) -> Self {
        let (mut founders, mut parents, mut homes) = (Vec::new(), Vec::new(), Vec::new());
        let mut memberships = Vec::new();
        for v in sweep.ranks() {
            let earlier = sweep.earlier(v);
            let grows = |&parent: &Rank| {
                parent + 1 == v && sweep.earlier(parent).len() + 1 == earlier.len()
            };
            if !earlier.last().is_some_and(grows) {
                memberships.extend(
                    earlier
                        .iter()
                        .map(|&shared| [shared, founders.len() as u32]),
                );
                founders.push(v);
                parents.push(
                    earlier
                        .last()
                        .map_or(NONE, |&parent| homes[parent as usize]),
                );
            }
            let home = founders.len() as u32 - 1;
            homes.push(home);
            memberships.push([v, home]);
        }
        founders.push(sweep.ranks().end);
        Self {
            sweep,
            founders,
            parents,
            cliques: Lists::grouped(homes.len(), &memberships),
        }
    }

    pub fn len(&self) -> usize {
        self.parents.len()
    }

    /// The first vertex of a clique that is in no earlier one.
    pub fn founder(&self, clique: usize) -> Rank {
        self.founders[clique]
    }

    /// The vertices of a clique's parent.
    pub fn parent_members(&self, clique: usize) -> impl Iterator<Item = Rank> {
        let parent = self.parents[clique] as usize;
        let shared = self.sweep.earlier(self.founders[parent]).iter().copied();
        shared.chain(self.founders[parent]..self.founders[parent + 1])
    }

    /// The cliques among the first `count` that contain `v`.
    fn cliques_of(&self, v: Rank, count: usize) -> &[u32] {
        let cliques = &self.cliques[v as usize];
        &cliques[..cliques.partition_point(|&clique| (clique as usize) < count)]
    }

    /// Puts the first `count` cliques in a row, and gives each of their vertices, by rank, its span,
    /// or `None` if its cliques are not consecutive. That happens in a chordal component exactly when
    /// no row would do. O(n + m log n).
    pub fn spans(&self, count: usize) -> Vec<Option<Span>> {
        let row = self.arrange(count);
        let span = |v| {
            let cliques = self.cliques_of(v, count);
            let [first, last] = outermost(cliques, &row);
            (last - first + 1 == cliques.len() as u32).then_some([first, last])
        };
        (0..self.founders[count]).map(span).collect()
    }

    /// The row, by the partition refinement of Habib, McConnell, Paul and Viennot.
    ///
    /// A vertex whose cliques lie in several classes is a pivot: it pulls those in its first and
    /// last class inwards. With no pivot left, the latest clique of a class may go to its end.
    fn arrange(&self, count: usize) -> Partition {
        let mut row = Partition::new((0..count as u32).collect());
        let mut pivots = Pivots::new(self, count);
        for latest in (0..count).rev() {
            if row.is_alone(latest) {
                continue;
            }
            row.next_round();
            row.split_off(latest, Side::Back);
            pivots.cut_around(&[latest as u32], &row);
            while let Some(pivot) = pivots.waiting.pop() {
                let cliques = self.cliques_of(pivot, count);
                let ends = outermost(cliques, &row);
                let [first, last] = ends.map(|at| row.class_of(row.order[at as usize] as usize));
                row.next_round();
                for clique in cliques.iter().map(|&clique| clique as usize) {
                    match row.class_of(clique) {
                        class if class == first => row.split_off(clique, Side::Back),
                        class if class == last => row.split_off(clique, Side::Front),
                        _ => {}
                    }
                }
                pivots.cut_around(cliques, &row);
            }
        }
        row
    }
}

fn outermost(cliques: &[u32], row: &Partition) -> Span {
    let places = cliques.iter().map(|&clique| row.place(clique as usize));
    places.fold([NONE, 0], |[first, last], at| [first.min(at), last.max(at)])
}

/// Finds pivots: when a tree edge comes to join two classes, the vertices that its cliques share.
struct Pivots<'a> {
    tree: &'a CliqueTree<'a>,
    waiting: Vec<Rank>,
    seen: Vec<bool>,
    /// Whether the edge from a clique to its parent has been dealt with.
    cut: Vec<bool>,
    /// Linked lists of children, from which a child is dropped once its edge is cut.
    first_child: Vec<u32>,
    next_sibling: Vec<u32>,
}

impl<'a> Pivots<'a> {
    fn new(tree: &'a CliqueTree<'a>, count: usize) -> Self {
        let (mut first_child, mut next_sibling) = (vec![NONE; count], vec![NONE; count]);
        for (child, &parent) in tree.parents[..count].iter().enumerate() {
            if parent != NONE {
                next_sibling[child] = first_child[parent as usize];
                first_child[parent as usize] = child as u32;
            }
        }
        Self {
            tree,
            waiting: Vec::new(),
            seen: vec![false; tree.founders[count] as usize],
            cut: tree.parents[..count]
                .iter()
                .map(|&parent| parent == NONE)
                .collect(),
            first_child,
            next_sibling,
        }
    }

    fn cut_around(&mut self, cliques: &[u32], row: &Partition) {
        for clique in cliques.iter().map(|&clique| clique as usize) {
            self.cut_if_parted(clique, row);
            let mut child = std::mem::replace(&mut self.first_child[clique], NONE);
            while child != NONE {
                let next = self.next_sibling[child as usize];
                self.cut_if_parted(child as usize, row);
                if !self.cut[child as usize] {
                    self.next_sibling[child as usize] = self.first_child[clique];
                    self.first_child[clique] = child;
                }
                child = next;
            }
        }
    }

    fn cut_if_parted(&mut self, child: usize, row: &Partition) {
        let tree = self.tree;
        if self.cut[child] || row.class_of(child) == row.class_of(tree.parents[child] as usize) {
            return;
        }
        self.cut[child] = true;
        for &v in tree.sweep.earlier(tree.founder(child)) {
            if !std::mem::replace(&mut self.seen[v as usize], true) {
                self.waiting.push(v);
            }
        }
    }
}
