//! The ear embedding, which grows the outer cycle of every block.
//!
//! Each back edge, followed up the tree to the first vertex seen before, is an ear (Schmidt's
//! chains). An ear that closes on itself starts a block. Any other with inner vertices must join
//! two consecutive vertices of its block's cycle, or the three routes between its ends are a
//! subdivided K₂,₃; the cycle is then led through it.

use super::forest::Forest;
use crate::lists::NONE;
use crate::{Graph, Vertex};

/// The cycles as they grow, in preorder numbers. A block goes by the number of its head's only
/// child in it, and as a head may be in many blocks, node `order + block` stands in for it.
pub(super) struct Rings<'a> {
    parent: &'a [u32],
    next: Vec<u32>,
    /// The block that holds the edge to each vertex's parent.
    block: Vec<u32>,
}

/// An ear whose ends are not consecutive on the cycle.
pub(super) struct Misfit<'a> {
    rings: &'a Rings<'a>,
    start: u32,
    inner: &'a [u32],
    /// The end that is further from the root, and so is not the block's head.
    pub end: u32,
}

impl Misfit<'_> {
    /// The ear, and the two ways round the cycle, all from the ear's start to its end.
    fn routes(&self) -> [Vec<u32>; 3] {
        let (rings, start, end) = (self.rings, self.start, self.end);
        let ear = [&[rings.number(start)], self.inner, &[end]].concat();
        let mut back: Vec<u32> = rings.arc(end, start).collect();
        back.reverse();
        [ear, rings.arc(start, end).collect(), back]
    }
}

impl<'a> Rings<'a> {
    /// Embeds every ear, and reports the first that does not fit. O(n + m).
    pub fn grow(forest: &'a Forest, on_misfit: impl FnOnce(Misfit)) -> Self {
        let order = forest.parent.len();
        let mut rings = Self {
            parent: &forest.parent,
            next: vec![0; 2 * order],
            block: vec![NONE; order],
        };
        let mut on_misfit = Some(on_misfit);
        let mut ear = Vec::new();
        for top in 0..order as u32 {
            let on_no_ear = rings.block[top as usize] == NONE;
            if on_no_ear && forest.parent[top as usize] != NONE {
                rings.start(&[top]);
            }
            for &bottom in &forest.back_edges[top as usize] {
                ear.clear();
                let mut end = bottom;
                while end != top && rings.block[end as usize] == NONE {
                    ear.push(end);
                    end = forest.parent[end as usize];
                }
                if end == top {
                    rings.start(&ear);
                } else if !ear.is_empty() {
                    let block = rings.block[end as usize];
                    let is_head = forest.parent[block as usize] == top;
                    let start = if is_head { rings.head_node(block) } else { top };
                    if rings.next[start as usize] == end {
                        rings.splice(block, start, &ear);
                        continue;
                    }
                    if rings.next[end as usize] != start
                        && let Some(report) = on_misfit.take()
                    {
                        report(Misfit {
                            rings: &rings,
                            start,
                            inner: &ear,
                            end,
                        });
                    }
                    ear.reverse();
                    rings.splice(block, end, &ear);
                }
            }
        }
        rings
    }

    /// Each block's cycle, which ends with its head. A block comes after the one that its head hangs in.
    pub fn cycles(&self) -> impl Iterator<Item = impl Iterator<Item = u32>> {
        let blocks = (0..self.block.len() as u32).filter(|&v| self.block[v as usize] == v);
        let heads = blocks.map(|block| self.head_node(block));
        heads.map(|head| self.arc(self.next[head as usize], head))
    }

    /// The vertices from one node round to another.
    fn arc(&self, from: u32, to: u32) -> impl Iterator<Item = u32> {
        let next = move |&node: &u32| (node != to).then(|| self.next[node as usize]);
        std::iter::successors(Some(from), next).map(|node| self.number(node))
    }

    fn head_node(&self, block: u32) -> u32 {
        self.block.len() as u32 + block
    }

    /// The vertex that a node stands for.
    fn number(&self, node: u32) -> u32 {
        let block = (node as usize).checked_sub(self.block.len());
        block.map_or(node, |block| self.parent[block])
    }

    /// Leads a block's cycle from node `after` through `ear`.
    fn splice(&mut self, block: u32, mut after: u32, ear: &[u32]) {
        let resume = self.next[after as usize];
        for &v in ear {
            self.block[v as usize] = block;
            self.next[after as usize] = v;
            after = v;
        }
        self.next[after as usize] = resume;
    }

    /// Starts a block from the vertices other than its head, of which the head's child is last.
    fn start(&mut self, ear: &[u32]) {
        let block = ear[ear.len() - 1];
        let head = self.head_node(block);
        self.next[head as usize] = head;
        self.splice(block, head, ear);
    }
}

/// A cycle through all vertices of a 2-connected graph, or else the three paths of a subdivided
/// K₂,₃, all in one direction. The ears at a vertex are taken by their lowest neighbour of it first.
/// O(n + m log n).
pub(crate) fn outer_cycle(block: &Graph) -> Result<Vec<Vertex>, [Vec<Vertex>; 3]> {
    let mut forest = Forest::new(block);
    let vertex = &forest.vertex;
    forest.back_edges.sort_each_by_key(|&v| vertex[v as usize]);
    let vertex = |v: u32| vertex[v as usize] as Vertex;
    let mut routes = None;
    let rings = Rings::grow(&forest, |misfit| routes = Some(misfit.routes()));
    match routes {
        Some(routes) => Err(routes.map(|route| route.into_iter().map(vertex).collect())),
        None => Ok(rings.cycles().flatten().map(vertex).collect()),
    }
}
