//! Directions for the edges, so that no vertex has many outgoing.

use crate::{Graph, Vertex};

/// The search for a better orientation looks at each edge this often, and at a small graph's more.
const PASSES: usize = 40;
const LEAST_WORK: usize = 20_000_000;

/// Each vertex's out-neighbours.
pub(crate) struct Orientation {
    /// Where each list begins, and its length. It has room for all the vertex's neighbours.
    lists: Vec<[u32; 2]>,
    heads: Vec<u32>,
}

impl Orientation {
    /// The greatest out-degree is the least possible, unless the budget of work runs out first; it
    /// is never more than the degeneracy. O(n + m).
    pub fn new(graph: &Graph) -> Self {
        let mut orientation = Self::by_degeneracy(graph);
        let mut work = LEAST_WORK.max(PASSES * (graph.order() + graph.size()));
        let least = graph.size().div_ceil(graph.order().max(1));
        while orientation.most() > least && orientation.relieve() {
            match work.checked_sub(graph.order() + graph.size()) {
                Some(left) => work = left,
                None => break,
            }
        }
        orientation
    }

    /// The vertices that the edges of `v` point to.
    pub fn out(&self, v: Vertex) -> &[u32] {
        let [start, length] = self.lists[v].map(|index| index as usize);
        &self.heads[start..start + length]
    }

    /// The greatest out-degree.
    pub fn most(&self) -> usize {
        self.lists
            .iter()
            .map(|list| list[1] as usize)
            .max()
            .unwrap_or(0)
    }

    fn push(&mut self, v: Vertex, head: Vertex) {
        let [start, length] = &mut self.lists[v];
        self.heads[(*start + *length) as usize] = head as u32;
        *length += 1;
    }

    /// Removes a vertex of low degree again and again. Its edges point to those that are left.
    fn by_degeneracy(graph: &Graph) -> Self {
        const REMOVED: u32 = u32::MAX;
        let mut degrees: Vec<u32> = graph.vertices().map(|v| graph.degree(v) as u32).collect();
        let mut end = 0;
        let place = |&degree: &u32| {
            end += degree;
            [end - degree, 0]
        };
        let mut orientation = Self {
            lists: degrees.iter().map(place).collect(),
            heads: vec![0; 2 * graph.size()],
        };
        let mut left: Vec<Vertex> = graph.vertices().collect();
        let mut queue = Vec::new();
        for level in 0.. {
            left.retain(|&v| degrees[v] != REMOVED);
            if left.is_empty() {
                break;
            }
            queue.clear();
            queue.extend(left.iter().filter(|&&v| degrees[v] <= level));
            let mut next = 0;
            while let Some(&v) = queue.get(next) {
                next += 1;
                degrees[v] = REMOVED;
                for &u in graph.neighbours(v) {
                    if degrees[u] != REMOVED {
                        orientation.push(v, u);
                        degrees[u] -= 1;
                        queue.extend((degrees[u] == level).then_some(u));
                    }
                }
            }
        }
        orientation
    }

    /// Reverses disjoint directed paths, each from a fullest vertex to one with at least two edges
    /// fewer. If there is none, no orientation is better, and this returns `false`.
    fn relieve(&mut self) -> bool {
        let most = self.most();
        let mut seen = vec![false; self.lists.len()];
        // Each vertex of the path, and how many of its edges have been followed.
        let mut path: Vec<(Vertex, usize)> = Vec::new();
        let mut relieved = false;
        for start in 0..self.lists.len() {
            if self.out(start).len() < most || std::mem::replace(&mut seen[start], true) {
                continue;
            }
            path.push((start, 0));
            while let Some((v, followed)) = path.last_mut() {
                let out = self.out(*v);
                let has_room = |&u: &u32| self.out(u as usize).len() + 2 <= most;
                if let Some(at) = (*followed == 0)
                    .then(|| out.iter().position(has_room))
                    .flatten()
                {
                    *followed = at + 1;
                    self.reverse(&path);
                    path.clear();
                    relieved = true;
                } else if let Some(&u) = out.get(*followed) {
                    *followed += 1;
                    if !std::mem::replace(&mut seen[u as usize], true) {
                        path.push((u as usize, 0));
                    }
                } else {
                    path.pop();
                }
            }
        }
        relieved
    }

    /// Reverses the edge that each of these vertices has followed last.
    fn reverse(&mut self, path: &[(Vertex, usize)]) {
        for &(v, followed) in path.iter().rev() {
            let [start, length] = self.lists[v].map(|index| index as usize);
            let head = self.heads[start + followed - 1];
            self.heads[start + followed - 1] = self.heads[start + length - 1];
            self.lists[v][1] -= 1;
            self.push(head as usize, v);
        }
    }
}
