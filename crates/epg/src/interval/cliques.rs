//! The maximal cliques of a chordal graph, and a row of them in which each vertex's are consecutive.

use super::Sweep;
use super::partition::{Partition, Side};
use crate::Vertex;

const NONE: u32 = u32::MAX;

/// The first and the last place of a vertex's cliques in a row of cliques.
pub(crate) type Span = [u32; 2];

/// A forest on the maximal cliques in which those of any one vertex are connected. Cliques are
/// numbered as the sweep completes them. In components that are not chordal it means nothing.
pub(crate) struct CliqueTree<'a> {
    pub sweep: &'a Sweep<'a>,
    /// For each clique, its first vertex that is in no earlier clique. The founder's earlier
    /// neighbours are what the clique shares with its parent.
    founders: Vec<u32>,
    parents: Vec<u32>,
    /// For each vertex, its first clique.
    homes: Vec<u32>,
}

impl<'a> CliqueTree<'a> {
    /// Lists the cliques, in O(n + m).
    pub fn new(sweep: &'a Sweep<'a>) -> Self {
        let (mut founders, mut parents) = (Vec::new(), Vec::new());
        let mut homes = vec![NONE; sweep.graph.order()];
        let mut last = None;
        for v in sweep.order() {
            let (parent, size) = (sweep.parent(v), sweep.earlier(v).count());
            if parent.is_none_or(|parent| last != Some((parent, size))) {
                founders.push(v as u32);
                parents.push(parent.map_or(NONE, |parent| homes[parent]));
            }
            homes[v] = founders.len() as u32 - 1;
            last = Some((v, size + 1));
        }
        Self {
            sweep,
            founders,
            parents,
            homes,
        }
    }

    pub fn len(&self) -> usize {
        self.founders.len()
    }

    pub fn founder(&self, clique: usize) -> Vertex {
        self.founders[clique] as Vertex
    }

    /// The first clique that contains `v`.
    pub fn home(&self, v: Vertex) -> usize {
        self.homes[v] as usize
    }

    /// The vertices of a clique.
    pub fn members(&self, clique: usize) -> impl Iterator<Item = Vertex> {
        let founder = self.founder(clique);
        let own = self.sweep.order_from(founder);
        self.sweep
            .earlier(founder)
            .chain(own.take_while(move |&v| self.home(v) == clique))
    }

    /// The cliques among the first `count` that contain `v`.
    fn cliques_of(&self, v: Vertex, count: usize) -> impl Iterator<Item = usize> {
        let home = self.home(v);
        let later = self.sweep.graph.neighbours(v).iter().filter_map(move |&w| {
            let clique = self.home(w);
            (clique > home && self.founder(clique) == w).then_some(clique)
        });
        later.chain([home]).filter(move |&clique| clique < count)
    }

    /// The vertices of the first `count` cliques.
    pub fn vertices(&self, count: usize) -> impl Iterator<Item = Vertex> {
        self.sweep
            .order()
            .take_while(move |&v| self.home(v) < count)
    }

    /// Puts the first `count` cliques in a row, and gives each of their vertices its span, or
    /// `None` if its cliques are not consecutive. That happens in a chordal component exactly when
    /// no row would do. O(n + m).
    pub fn spans(&self, count: usize) -> Vec<Option<Span>> {
        let place = self.arrange(count);
        let mut spans = vec![None; self.homes.len()];
        for v in self.vertices(count) {
            let (mut first, mut last, mut cliques) = (NONE, 0, 0);
            for clique in self.cliques_of(v, count) {
                first = first.min(place[clique]);
                last = last.max(place[clique]);
                cliques += 1;
            }
            spans[v] = (last - first + 1 == cliques).then_some([first, last]);
        }
        spans
    }

    /// The place of each clique, by the partition refinement of Habib, McConnell, Paul and Viennot.
    ///
    /// A vertex whose cliques lie in several classes is a pivot: it pulls those in its first and
    /// last class inwards. With no pivot left, the latest clique of a class may go to its end.
    fn arrange(&self, count: usize) -> Vec<u32> {
        let mut row = Partition::new(count);
        let mut pivots = Pivots::new(self, count);
        let mut cliques = Vec::new();
        for latest in (0..count).rev() {
            if row.is_alone(latest) {
                continue;
            }
            row.next_round();
            row.split_off(latest, Side::Back);
            pivots.cut_around(&[latest], &row);
            while let Some(pivot) = pivots.waiting.pop() {
                cliques.clear();
                cliques.extend(self.cliques_of(pivot, count));
                let places = cliques.iter().map(|&clique| row.place[clique] as usize);
                let ends = places.fold([count, 0], |[low, high], at| [low.min(at), high.max(at)]);
                let [first, last] = ends.map(|at| row.class_of(row.order[at] as usize));
                row.next_round();
                for &clique in &cliques {
                    match row.class_of(clique) {
                        class if class == first => row.split_off(clique, Side::Back),
                        class if class == last => row.split_off(clique, Side::Front),
                        _ => {}
                    }
                }
                pivots.cut_around(&cliques, &row);
            }
        }
        row.place
    }
}

/// Finds pivots: when a tree edge comes to join two classes, the vertices that its cliques share.
struct Pivots<'a> {
    tree: &'a CliqueTree<'a>,
    waiting: Vec<Vertex>,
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
            seen: vec![false; tree.homes.len()],
            cut: tree.parents[..count]
                .iter()
                .map(|&parent| parent == NONE)
                .collect(),
            first_child,
            next_sibling,
        }
    }

    fn cut_around(&mut self, cliques: &[usize], row: &Partition) {
        for &clique in cliques {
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
        for v in tree.sweep.earlier(tree.founder(child)) {
            if !std::mem::replace(&mut self.seen[v], true) {
                self.waiting.push(v);
            }
        }
    }
}
