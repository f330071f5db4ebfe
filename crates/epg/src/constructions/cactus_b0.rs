//! Algorithm 5.1: straight paths, for an MC-free cactus.
//!
//! Without one vertex of each triangle the cactus is a caterpillar, and without its leaves that
//! is a path, the spine. They are drawn in the opposite order.

use super::grid::{Line, Spot};
use super::{Canvas, Class, Construction, Descriptor, Owner};
use crate::prefetch::prefetched;
use crate::structure::Structure;
use crate::{Graph, Vertex};

/// Algorithm 5.1.
pub struct CactusB0;

impl Construction for CactusB0 {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "cactus-b0",
        class: &Class {
            within: Some(&Class::CACTUS),
            test: |graph, structure| roles(graph, structure).is_some(),
            otherwise: "the cactus is not MC-free: it contains M₂, M₃ or a cycle of length 4 or more",
        },
        max_bends: 0,
        monotonic: true,
        precedence: 1,
        credit: "Theorem 5.3",
        shows_failure: false,
    };

    type Event = Event;

    /// O(n).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        let roles = structure.is_cactus().then(|| roles(graph, structure))??;
        construct(graph, structure, &roles, canvas);
        Some(())
    }
}

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A corner of degree 2 is set aside from its triangle.
    RemoveTip { tip: Vertex, base: [Vertex; 2] },
    /// The leaves of the tree that is left are set aside.
    RemoveLeaves(Vec<Vertex>),
    /// What remains is this path.
    FindSpine(Vec<Vertex>),
    /// `w` is drawn to overlap the previous vertex of the spine.
    DrawSpine {
        w: Vertex,
        previous: Option<Vertex>,
        has_leaves: bool,
    },
    /// A leaf is drawn on a free grid edge of its neighbour `w`.
    DrawLeaf { leaf: Vertex, w: Vertex },
    /// A tip is drawn where its two neighbours meet.
    DrawTip { tip: Vertex, base: [Vertex; 2] },
}

/// What a vertex is to the algorithm.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Tip,
    Leaf,
    Spine,
}

/// The role of each vertex of a cactus, or `None` if it is not MC-free. Linear.
fn roles(graph: &Graph, structure: &Structure) -> Option<Vec<Role>> {
    let mut roles = vec![Role::Spine; graph.order()];
    for cycle in structure.blocks().filter(|block| block.len() > 2) {
        // A longer cycle is forbidden, and a triangle with no such corner is in an M₃.
        let tip = cycle.iter().filter(|&&v| graph.degree(v) == 2).max();
        roles[*tip.filter(|_| cycle.len() == 3)?] = Role::Tip;
    }
    for v in graph.vertices().rev() {
        let mut rest = graph
            .neighbours(v)
            .iter()
            .filter(|&&u| roles[u] != Role::Tip);
        // Of a lone edge, only one end counts as a leaf, so that a spine remains.
        if let (Some(&u), None) = (rest.next(), rest.next())
            && roles[v] == Role::Spine
            && roles[u] == Role::Spine
        {
            roles[v] = Role::Leaf;
        }
    }
    // A spine that forks is in an M₂.
    let forks = |v| neighbours_in(graph, &roles, v, Role::Spine).count() > 2;
    (!graph.vertices().any(forks)).then_some(roles)
}

fn base(graph: &Graph, tip: Vertex) -> [Vertex; 2] {
    [0, 1].map(|i| graph.neighbours(tip)[i])
}

fn neighbours_in(
    graph: &Graph,
    roles: &[Role],
    v: Vertex,
    role: Role,
) -> impl Iterator<Item = Vertex> {
    let neighbours = graph.neighbours(v).iter().copied();
    neighbours.filter(move |&u| roles[u] == role)
}

struct Run<'a> {
    graph: &'a Graph,
    roles: &'a [Role],
    canvas: &'a mut Canvas<Event>,
    /// For each leaf or spine vertex, the columns of the grid edge that it shares with the spine
    /// vertex that it hangs from or follows.
    joint: Vec<[Line; 2]>,
}

fn construct(graph: &Graph, structure: &Structure, roles: &[Role], canvas: &mut Canvas<Event>) {
    let mut run = Run {
        graph,
        roles,
        canvas,
        joint: vec![[0; 2]; graph.order()],
    };
    for component in structure.components() {
        let with_role = |role| -> Vec<Vertex> {
            let vertices = component.iter().copied();
            vertices.filter(|&v| roles[v] == role).collect()
        };
        let tips = with_role(Role::Tip);
        run.set_aside(&tips, &with_role(Role::Leaf));
        let spine = run.order_spine(with_role(Role::Spine));
        let origin = run.canvas.grid.open_component();
        for w in run.draw_spine(&spine, origin) {
            run.draw_leaves(w, origin[1]);
        }
        for &tip in prefetched(tips.iter(), |&tip| graph.touch(tip)) {
            run.draw_tip(tip, origin[1]);
        }
    }
}

impl<'a> Run<'a> {
    fn set_aside(&mut self, tips: &[Vertex], leaves: &[Vertex]) {
        for &tip in tips {
            let base = || base(self.graph, tip);
            self.canvas
                .report(|| Event::RemoveTip { tip, base: base() });
        }
        if !leaves.is_empty() {
            self.canvas.report(|| Event::RemoveLeaves(leaves.to_vec()));
        }
    }

    /// Sorts the spine from label order, which is depth first, into its own, from its lower end.
    /// Walking along it instead would wait for memory at every vertex of a large graph.
    fn order_spine(&mut self, mut spine: Vec<Vertex>) -> Vec<Vertex> {
        let jumps_back = |pair: &[Vertex]| !self.graph.has_edge(pair[0], pair[1]);
        let touch = |pair: &[Vertex]| self.graph.touch(pair[1]);
        let end = prefetched(spine.windows(2), touch).position(jumps_back);
        if let Some(end) = end {
            spine[..=end].reverse();
        }
        if spine.first() > spine.last() {
            spine.reverse();
        }
        self.canvas.report(|| Event::FindSpine(spine.clone()));
        spine
    }

    /// Figure 10. Between its overlaps, each path keeps one grid edge for each of its leaves.
    /// Gives the vertices that have some.
    fn draw_spine(&mut self, spine: &[Vertex], [mut column, row]: Spot) -> Vec<Vertex> {
        let (graph, mut start, mut with_leaves) = (self.graph, column, Vec::new());
        for (i, &w) in prefetched(spine.iter(), |&w| graph.touch(w)).enumerate() {
            let free_from = column;
            for leaf in self.neighbours(w, Role::Leaf) {
                column = self.reserve_joint(leaf, column);
            }
            if column != free_from {
                with_leaves.push(w);
                let region = [[free_from, row], [column, row]];
                self.canvas.show_region(Owner::Vertex(w), region, false);
            }
            let free_to = column;
            if let Some(&next) = spine.get(i + 1) {
                column = self.reserve_joint(next, column);
            } else if column == start {
                column = self.reserve_joint(w, column);
            }
            self.canvas.draw(w, &[[start, row], [column, row]]);
            self.canvas.report(|| Event::DrawSpine {
                w,
                previous: spine[..i].last().copied(),
                has_leaves: free_from != free_to,
            });
            start = free_to;
        }
        with_leaves
    }

    /// Gives `v` the grid edge after `column`, and gives that edge's right end.
    fn reserve_joint(&mut self, v: Vertex, column: Line) -> Line {
        self.joint[v] = [column, self.canvas.grid.after(column)];
        self.joint[v][1]
    }

    fn draw_leaves(&mut self, w: Vertex, row: Line) {
        let Some(last) = self.neighbours(w, Role::Leaf).last() else {
            return;
        };
        for leaf in self.neighbours(w, Role::Leaf) {
            if leaf == last {
                self.canvas.close_region(Owner::Vertex(w));
            } else {
                let rest = [leaf, last].map(|v| [self.joint[v][1], row]);
                self.canvas.show_region(Owner::Vertex(w), rest, false);
            }
            self.draw_on_joint(leaf, leaf, row);
            self.canvas.report(|| Event::DrawLeaf { leaf, w });
        }
    }

    fn draw_tip(&mut self, tip: Vertex, row: Line) {
        let base @ [a, b] = base(self.graph, tip);
        // The columns were made from left to right.
        let later = if self.joint[a] < self.joint[b] { b } else { a };
        self.draw_on_joint(tip, later, row);
        self.canvas.report(|| Event::DrawTip { tip, base });
    }

    fn draw_on_joint(&mut self, v: Vertex, owner: Vertex, row: Line) {
        let path = self.joint[owner].map(|column| [column, row]);
        self.canvas.draw(v, &path);
    }

    fn neighbours(&self, v: Vertex, role: Role) -> impl Iterator<Item = Vertex> + use<'a> {
        neighbours_in(self.graph, self.roles, v, role)
    }
}
