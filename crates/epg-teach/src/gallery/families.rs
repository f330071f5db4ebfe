//! Graphs that grow with a number.

use epg::internal::random::{Family, random_graph};
use epg::{Edge, Graph, Vertex};
use epg_figure::Named;

use super::{Exhibit, names};
use crate::examples::Shape;

/// A family of graphs with a slider.
pub struct Series {
    /// What its members are called.
    pub name: &'static str,
    /// What the slider sets.
    pub parameter: &'static str,
    /// The slider's least value, the one that it starts at, and its greatest.
    pub range: [usize; 3],
    /// Whether the seed has a say.
    pub random: bool,
    make: fn(usize, u32) -> Exhibit,
}

impl Series {
    /// The member for a value of the slider, or for the nearest that it has.
    pub fn member(&self, value: usize, seed: u32) -> Exhibit {
        (self.make)(value.clamp(self.range[0], self.range[2]), seed)
    }
}

const fn fixed(
    name: &'static str,
    parameter: &'static str,
    range: [usize; 3],
    make: fn(usize, u32) -> Exhibit,
) -> Series {
    Series {
        name,
        parameter,
        range,
        random: false,
        make,
    }
}

const fn seeded(name: &'static str, make: fn(usize, u32) -> Exhibit) -> Series {
    Series {
        random: true,
        ..fixed(name, "Vertices", [4, 12, 40], make)
    }
}

/// The families, in the order in which they are offered.
pub const SERIES: &[Series] = &[
    fixed("Cycles", "Length", [3, 6, 20], |n, _| {
        let title = format!("The cycle C{{_{n}}}");
        Exhibit::new(&title, "", Shape::Polygon(n, &[]).graph())
    }),
    fixed("Suns", "Ears", [3, 4, 10], |n, _| {
        Exhibit::new(&format!("The sun S{{_{n}}}"), "", Shape::Sun(n).graph())
    }),
    fixed("Chains of suns", "Links", [0, 1, 8], |links, _| {
        let title = format!("Reduced graph M{{_1}}{{^{links}}}");
        Exhibit {
            layers: &["reduced"],
            ..Exhibit::new(&title, "", chain_of_suns(links))
        }
    }),
    fixed("Wheels", "Spokes", [4, 5, 16], |spokes, _| {
        names::exhibit(Named::Wheel(spokes))
    }),
    fixed("Two against many", "Paths", [3, 4, 12], |n, _| {
        names::exhibit(Named::Bipartite(2, n))
    }),
    fixed("Grids", "Side", [3, 3, 6], |side, _| {
        names::exhibit(Named::Grid(side, side))
    }),
    seeded("Outerplanar graphs", |order, seed| {
        let graph = random_graph(Family::Outerplanar, order, seed);
        Exhibit::new("Random outerplanar", "", graph)
    }),
    seeded("Cacti", |order, seed| {
        let graph = random_graph(Family::Cactus, order, seed);
        Exhibit::new("Random cactus", "", graph)
    }),
    seeded("Series-parallel graphs", |order, seed| {
        let graph = random_graph(Family::SeriesParallel, order, seed);
        Exhibit::new("Random series-parallel", "", graph)
    }),
];

/// A maximal outerplanar graph whose reduced graph is M₁^ℓ, for ℓ `links`.
fn chain_of_suns(links: usize) -> Graph {
    let mut edges: Vec<Edge> = vec![[0, 1]];
    // Puts a triangle on an outer edge, and gives its tip.
    let mut grow = |a: Vertex, b: Vertex| {
        let tip = (edges.len() + 3) / 2;
        edges.extend([[a, tip], [b, tip]]);
        tip
    };
    // The first two centres are 0-1-far and 0-1-joint.
    let far = grow(0, 1);
    let mut joint = grow(0, 1);
    for [a, b] in [[0, far], [1, far], [0, joint]] {
        grow(a, b);
    }
    let mut side = 1;
    for _ in 0..=links {
        // One triangle leads round the joint to the next centre, which has an ear on its far side.
        side = grow(joint, side);
        let next = grow(joint, side);
        grow(joint, next);
        joint = next;
    }
    let far = grow(joint, side);
    grow(joint, far);
    let last = grow(side, far);
    Graph::new(last + 1, &edges).expect("each triangle has a new tip")
}
