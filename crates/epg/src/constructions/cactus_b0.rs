//! Algorithm 5.1: straight paths, for an MC-free cactus.
//!
//! Without one vertex of each triangle the cactus is a caterpillar, and without its leaves that
//! is a path, the spine. They are drawn in the opposite order.

use super::grid::{Line, Spot};
use super::{Canvas, Listing};
use crate::steps::{Owner, State};
use crate::structure::Structure;
use crate::{Graph, Vertex};

pub(super) const LISTING: Listing = Listing {
    pseudocode: &[
        (0, "while a triangle is left"),
        (1, "move a corner of degree 2 to Δ̄"),
        (0, "move every leaf of the rest to Δ′"),
        (0, "what remains is a path: the spine"),
        (0, "for each spine vertex, in order"),
        (1, "draw it to overlap the previous one"),
        (0, "for each leaf in Δ′"),
        (1, "draw it on a free part of its neighbour"),
        (0, "for each vertex in Δ̄"),
        (1, "draw it where its two neighbours meet"),
    ],
    lists: &["Δ̄ (triangle tips)", "Δ′ (leaves)", "Spine"],
};
const REMOVE_TIP: usize = 1;
const REMOVE_LEAVES: usize = 2;
const FIND_SPINE: usize = 3;
const DRAW_SPINE: usize = 5;
const DRAW_LEAF: usize = 7;
const DRAW_TIP: usize = 9;

const TIPS: usize = 0;
const LEAVES: usize = 1;
const SPINE: usize = 2;

/// What a vertex is to the algorithm.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Tip,
    Leaf,
    Spine,
}

/// The role of each vertex of a cactus, or `None` if it is not MC-free. Linear.
pub(super) fn roles(graph: &Graph, structure: &Structure) -> Option<Vec<Role>> {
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
    canvas: &'a mut Canvas,
    /// For each leaf or spine vertex, the columns of the grid edge that it shares with the spine
    /// vertex that it hangs from or follows.
    joint: Vec<[Line; 2]>,
    /// The order in which the leaves and spine vertices lie along their row.
    rank: Vec<u32>,
    ranked: u32,
}

/// Draws an MC-free cactus in O(n) time.
pub(super) fn construct(graph: &Graph, structure: &Structure, roles: &[Role], canvas: &mut Canvas) {
    let mut run = Run {
        graph,
        roles,
        canvas,
        joint: vec![[0; 2]; graph.order()],
        rank: vec![0; graph.order()],
        ranked: 0,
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
        run.draw_spine(&spine, origin);
        for &w in &spine {
            run.draw_leaves(w, origin[1]);
        }
        for &tip in &tips {
            run.draw_tip(tip, origin[1]);
        }
    }
}

impl<'a> Run<'a> {
    fn set_aside(&mut self, tips: &[Vertex], leaves: &[Vertex]) {
        let steps = &mut self.canvas.steps;
        for &v in tips {
            let base = self.graph.neighbours(v);
            steps.set_state(v, State::SetAside);
            steps.list(TIPS, v, "{v0}", &[v]);
            let sentence = "With no M{_3}, every triangle has a corner of degree 2. \
                In triangle {t0} take {v0}, and set it aside.";
            steps
                .say(REMOVE_TIP, sentence, &[v, base[0], base[1]])
                .end_round();
        }
        for &v in leaves {
            steps.set_state(v, State::SetAside);
            steps.list(LEAVES, v, "{v0}", &[v]);
        }
        let sentence = match leaves.len() {
            0 => return,
            1 => "What is left is a single edge. Set {v1} aside as a leaf, and keep the other end.",
            _ => "There is no cycle now, so what is left is a tree. Set its {#0} leaves aside.",
        };
        let step = steps.say(REMOVE_LEAVES, sentence, &[leaves.len(), leaves[0]]);
        step.focus(leaves).end_round();
    }

    /// Sorts the spine from label order, which is depth first, into its own, from its lower end.
    /// Walking along it instead would wait for memory at every vertex of a large graph.
    fn order_spine(&mut self, mut spine: Vec<Vertex>) -> Vec<Vertex> {
        let jumps_back = |pair: &[Vertex]| !self.graph.has_edge(pair[0], pair[1]);
        if let Some(end) = spine.windows(2).position(jumps_back) {
            spine[..=end].reverse();
        }
        if spine.first() > spine.last() {
            spine.reverse();
        }
        for (&w, key) in spine.iter().zip(self.ranked as usize..) {
            self.canvas.steps.list(SPINE, key, "{v0}", &[w]);
        }
        let sentence = match spine.len() {
            1 => "Only {v0} remains, so it is the whole spine.",
            _ => {
                "With no M{_2}, what remains cannot fork. It is a path, the spine, from {v0} to {v1}."
            }
        };
        let ends = [spine[0], spine[spine.len() - 1]];
        self.canvas
            .steps
            .say(FIND_SPINE, sentence, &ends)
            .focus(&spine)
            .end_round();
        spine
    }

    /// Figure 10. Between its overlaps, each path keeps one grid edge for each of its leaves.
    fn draw_spine(&mut self, spine: &[Vertex], [mut column, row]: Spot) {
        let mut start = column;
        for (i, &w) in spine.iter().enumerate() {
            let free_from = column;
            for leaf in self.neighbours(w, Role::Leaf) {
                column = self.reserve_joint(leaf, column);
            }
            if column != free_from {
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
            let sentence = match (i, free_from == free_to) {
                (0, true) => "{v0} has no neighbours, so {p0} is one grid edge of its own.",
                (0, false) => {
                    "{p0} starts the spine, and keeps a free grid edge for each leaf at {v0}."
                }
                (_, true) => "{v0} follows {v1} on the spine, so {p0} overlaps the end of {p1}.",
                (_, false) => {
                    "{v0} follows {v1} on the spine, so {p0} overlaps the end of {p1}. \
                    It keeps a free grid edge for each leaf at {v0}."
                }
            };
            let previous = spine[i.saturating_sub(1)];
            self.canvas
                .steps
                .say(DRAW_SPINE, sentence, &[w, previous])
                .end_round();
            start = free_to;
        }
    }

    /// Gives `v` the grid edge after `column`, and gives that edge's right end.
    fn reserve_joint(&mut self, v: Vertex, column: Line) -> Line {
        self.joint[v] = [column, self.canvas.grid.after(column)];
        self.ranked += 1;
        self.rank[v] = self.ranked;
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
            self.put_back(leaf, LEAVES, self.joint[leaf], row);
            let sentence = "The leaf {v0} hangs from {v1}, so {p0} takes a grid edge of {p1} \
                that no other path uses.";
            self.canvas
                .steps
                .say(DRAW_LEAF, sentence, &[leaf, w])
                .end_round();
        }
    }

    fn draw_tip(&mut self, tip: Vertex, row: Line) {
        let [a, b] = [0, 1].map(|i| self.graph.neighbours(tip)[i]);
        let later = if self.rank[a] < self.rank[b] { b } else { a };
        self.put_back(tip, TIPS, self.joint[later], row);
        let sentence = "{v0} is adjacent to {v1} and {v2} alone, so {p0} takes the grid edge \
            that only {p1} and {p2} share.";
        self.canvas
            .steps
            .say(DRAW_TIP, sentence, &[tip, a, b])
            .end_round();
    }

    fn put_back(&mut self, v: Vertex, list: usize, columns: [Line; 2], row: Line) {
        self.canvas.draw(v, &columns.map(|column| [column, row]));
        self.canvas.steps.set_state(v, None);
        self.canvas.steps.unlist(list, v);
    }

    fn neighbours(&self, v: Vertex, role: Role) -> impl Iterator<Item = Vertex> + use<'a> {
        neighbours_in(self.graph, self.roles, v, role)
    }
}
