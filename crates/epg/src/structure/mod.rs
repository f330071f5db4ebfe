//! What every algorithm needs to know about a graph: components, blocks, embedding and classes.

mod blocks;
mod ears;
mod elimination;
mod faces;
mod forest;
mod labelling;
mod orientation;
mod sun;

use std::cell::OnceCell;
use std::ops::Range;

pub(crate) use ears::outer_cycle;
pub use elimination::{Anchors, Elimination};
pub(crate) use faces::Faces;
pub use faces::{AlmostDual, Reduced};
pub(crate) use orientation::Orientation;
pub(crate) use sun::Sun;

use crate::lists::{Lists, NONE};
use crate::{Graph, Vertex};
use blocks::Blocks;
use forest::Forest;

/// The components and blocks of a graph, and its embedding if it is outerplanar.
#[derive(Clone, Debug)]
pub struct Structure {
    /// All vertices in label order, cut into components.
    components: Lists<Vertex>,
    blocks: Lists<Vertex>,
    /// For each label, the block that its vertex is in without being the head; roots have none.
    block_of_label: Vec<u32>,
    /// For each label, the higher labels that it is joined to, ascending. Needs outerplanarity.
    later: Lists<u32>,
    offending_block: Option<usize>,
    size: usize,
    faces: OnceCell<Faces>,
}

impl Structure {
    /// Decomposes and embeds a graph in O(n + m) time.
    pub fn new(graph: &Graph) -> Self {
        let forest = Forest::new(graph);
        let Blocks { cycles, misfit } = Blocks::new(&forest);
        let label = labelling::labels(&forest, &cycles);

        let later = match misfit {
            None => labelling::later_neighbours(&forest, &label),
            Some(_) => Lists::new(),
        };
        let offender = misfit.map(|v| label[v as usize]);
        let offender = offender.or_else(|| labelling::crossing(&later));

        let Forest { vertex, parent, .. } = { forest };
        let mut components = Lists::new();
        components.items = vec![0; graph.order()];
        for (&label, &v) in label.iter().zip(&vertex) {
            components.items[label as usize] = v as Vertex;
        }
        for end in 1..=graph.order() {
            if parent.get(end).is_none_or(|&up| up == NONE) {
                components.close_at(end);
            }
        }
        drop(parent);

        let mut block_of_label = vec![NONE; graph.order()];
        for (cycle, block) in cycles.iter().zip(0..) {
            for &v in &cycle[1..] {
                block_of_label[label[v as usize] as usize] = block;
            }
        }
        drop(label);
        let blocks = cycles.map(|&v| vertex[v as usize] as Vertex);
        Self {
            offending_block: offender.map(|label| block_of_label[label as usize] as usize),
            components,
            blocks,
            block_of_label,
            later,
            size: graph.size(),
            faces: OnceCell::new(),
        }
    }

    /// The connected components, by their lowest vertices. Each lists its vertices in label
    /// order, which starts with the lowest.
    pub fn components(&self) -> impl ExactSizeIterator<Item = &[Vertex]> + Clone {
        self.components.iter()
    }

    /// The blocks; a bridge has two vertices, and an isolated vertex is in none. An outerplanar
    /// block is listed round its outer cycle. The first vertex, the block's head, is its
    /// component's lowest vertex or lies in an earlier block; no other vertex does.
    pub fn blocks(&self) -> impl ExactSizeIterator<Item = &[Vertex]> + DoubleEndedIterator + Clone {
        self.blocks.iter()
    }

    /// The block at this position of [`Structure::blocks`].
    pub fn block(&self, index: usize) -> &[Vertex] {
        &self.blocks[index]
    }

    /// A block that is not outerplanar, if there is one.
    pub fn offending_block(&self) -> Option<&[Vertex]> {
        self.offending_block.map(|block| self.block(block))
    }

    /// Whether the graph has a crossing-free drawing with every vertex on the outer face.
    pub fn is_outerplanar(&self) -> bool {
        self.offending_block.is_none()
    }

    /// Whether every component is maximal outerplanar.
    pub fn is_maximal(&self) -> bool {
        let most_edges = |component: &[Vertex]| (2 * component.len()).saturating_sub(3);
        self.is_outerplanar() && self.components().map(most_edges).sum::<usize>() == self.size
    }

    /// Whether every component is a cactus, that is, every block is a bridge or a cycle.
    pub fn is_cactus(&self) -> bool {
        let fewest_edges = |block: &[Vertex]| if block.len() == 2 { 1 } else { block.len() };
        self.blocks().map(fewest_edges).sum::<usize>() == self.size
    }

    /// The vertices in the order of a nice labelling, if the graph is outerplanar.
    /// Every vertex but the first of its component has an earlier neighbour.
    pub fn nice_labelling(&self) -> Option<&[Vertex]> {
        self.is_outerplanar().then(|| self.nice_order())
    }

    /// The almost-dual, if the graph is outerplanar. Linear.
    pub fn almost_dual(&self) -> Option<AlmostDual> {
        self.is_outerplanar().then(|| self.faces().almost_dual())
    }

    /// The faces that are centres of induced copies of S₃, as indices into the almost-dual's
    /// faces; none unless the graph is outerplanar. Linear.
    pub fn sun_centres(&self) -> Vec<usize> {
        if !self.is_outerplanar() {
            return Vec::new();
        }
        self.faces().sun_centres().collect()
    }

    /// The reduced graph, if the graph is outerplanar. Linear.
    pub fn reduced(&self) -> Option<Reduced> {
        let order = self.nice_order().len();
        self.is_outerplanar().then(|| self.faces().reduced(order))
    }

    pub(crate) fn nice_order(&self) -> &[Vertex] {
        &self.components.items
    }

    /// The labels of each component.
    pub(crate) fn label_ranges(&self) -> impl Iterator<Item = Range<usize>> {
        (0..self.components.len()).map(|component| self.components.range(component))
    }

    /// The higher labels that `label` is joined to, ascending. The graph must be outerplanar.
    pub(crate) fn later_neighbours(&self, label: usize) -> &[u32] {
        &self.later[label]
    }

    /// The labels of each block's vertices, in the same order. The graph must be outerplanar.
    pub(crate) fn block_labels(&self) -> Lists<u32> {
        let memberships = self.later.iter().zip(0..).flat_map(|(later, label)| {
            let own = self.block_of_label[label as usize];
            let block = |label: u32| self.block_of_label[label as usize];
            let runs = later.chunk_by(move |&a, &b| block(a) == block(b));
            let hanging = runs
                .map(move |run| block(run[0]))
                .filter(move |&b| b != own);
            let blocks = (own != NONE).then_some(own).into_iter().chain(hanging);
            blocks.map(move |block| [block, label])
        });
        Lists::grouped_from(self.blocks.len(), memberships)
    }

    /// The inner faces, found on first use. The graph must be outerplanar.
    pub(crate) fn faces(&self) -> &Faces {
        self.faces.get_or_init(|| Faces::new(self))
    }
}
