//! The blocks and their outer cycles, from an ear decomposition.
//!
//! Each back edge, followed up the tree to the first vertex seen before, is an ear (Schmidt's
//! chains). An ear that closes on itself starts a block. Any other with inner vertices must join
//! two consecutive vertices of its block's cycle, or the three routes between its ends are a
//! subdivided K₂,₃; the cycle is then led through it.

use super::forest::Forest;
use crate::lists::{Lists, NONE};

/// The blocks of a graph, in preorder numbers.
pub(super) struct Blocks {
    /// Each block in cyclic order from its *head*, the vertex nearest to the root.
    /// A block comes after the one that its head hangs in.
    pub cycles: Lists<u32>,
    /// A vertex, other than the head, of a block where an ear did not fit.
    pub misfit: Option<u32>,
}

/// The cycles as they grow. A block goes by the number of its head's only child in it, and as a
/// head may be in many blocks, node `order + block` stands in for it.
struct Rings {
    next: Vec<u32>,
    /// The block that holds the edge to each vertex's parent.
    block: Vec<u32>,
}

impl Rings {
    fn head_node(&self, block: u32) -> u32 {
        self.block.len() as u32 + block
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

impl Blocks {
    pub fn new(forest: &Forest) -> Self {
        let order = forest.parent.len();
        let mut rings = Rings {
            next: vec![NONE; 2 * order],
            block: vec![NONE; order],
        };
        let mut misfit = None;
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
                    } else {
                        if rings.next[end as usize] != start {
                            misfit.get_or_insert(end);
                        }
                        ear.reverse();
                        rings.splice(block, end, &ear);
                    }
                }
            }
        }
        Self {
            cycles: read_cycles(forest, &rings),
            misfit,
        }
    }
}

/// Lists each cycle from its head towards the lower of the head's two neighbours on it.
fn read_cycles(forest: &Forest, rings: &Rings) -> Lists<u32> {
    let mut cycles = Lists::new();
    for block in (0..rings.block.len() as u32).filter(|&v| rings.block[v as usize] == v) {
        cycles.items.push(forest.parent[block as usize]);
        let first = cycles.items.len();
        let head = rings.head_node(block);
        let mut node = rings.next[head as usize];
        while node != head {
            cycles.items.push(node);
            node = rings.next[node as usize];
        }
        let rest = &mut cycles.items[first..];
        if forest.vertex[rest[0] as usize] > forest.vertex[rest[rest.len() - 1] as usize] {
            rest.reverse();
        }
        cycles.close();
    }
    cycles
}
