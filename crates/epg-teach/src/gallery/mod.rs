//! The gallery's graphs beyond the paper's [`examples()`]. Nothing here states a bend number: the
//! page works those out.

mod families;
mod names;

pub use families::{SERIES, Series};
pub(crate) use names::title;

use epg::Graph;
use epg_figure::Named;

use crate::examples::Shape;
use crate::{Markup, examples};

/// A graph on show.
#[derive(Clone, Debug, PartialEq)]
pub struct Exhibit {
    /// A name for people.
    pub title: Markup,
    /// One line on what it is.
    pub note: Markup,
    /// The graph.
    pub graph: Graph,
    /// The layers that it opens with, by their names in documents.
    pub layers: &'static [&'static str],
}

impl Exhibit {
    fn new(title: &str, note: &str, graph: Graph) -> Self {
        Self {
            title: title.into(),
            note: note.into(),
            graph,
            layers: &[],
        }
    }
}

/// Graphs that force bends on every graph that has them as an induced subgraph.
pub fn obstructions() -> Vec<Exhibit> {
    let examples = examples();
    let from_the_paper = |id: &str, note: &str| {
        let example = examples.iter().find(|example| example.id == id);
        let example = example.expect("the id is an example's");
        let graph = Graph::new(example.labels.len(), &example.edges);
        Exhibit {
            layers: example.layers,
            ..Exhibit::new(&example.title, note, graph.expect("examples are simple"))
        }
    };
    #[rustfmt::skip]
    let tangle = Shape::Walks(&[
        &[1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 15, 16, 1],
        &[16, 11, 2, 4, 7, 9, 10], &[4, 11, 7], &[11, 14],
    ]);
    #[rustfmt::skip]
    let three_grids = Shape::Walks(&[
        &[1, 7, 13, 1],
        &[4, 1, 2, 3, 4, 5, 6, 1],
        &[10, 7, 8, 9, 10, 11, 12, 7],
        &[16, 13, 14, 15, 16, 17, 18, 13],
    ]);
    vec![
        Exhibit::new(
            "The cycle C{_4}",
            "The shortest cycle that does not fit on a line.",
            Shape::Polygon(4, &[]).graph(),
        ),
        from_the_paper("m2", "The ends of its legs are an asteroidal triple."),
        from_the_paper("m3", "Its three leaves are an asteroidal triple."),
        from_the_paper("s3", "Its ears force a claw, and a claw does not climb."),
        Exhibit::new(
            "The sun S{_4}",
            "Four ears are too many for a claw.",
            Shape::Sun(4).graph(),
        ),
        from_the_paper("m1", "Three claws round one vertex compete for bends."),
        from_the_paper("m1-0", "Two pairs of claws compete for one path."),
        Exhibit::new(
            "No S{_3}, on 16 vertices",
            "Outerplanar, and beyond the paper’s obstructions. Found by search.",
            tangle.graph(),
        ),
        Exhibit::new(
            "No S{_3}, on 18 vertices",
            "A 2×3 grid at each corner of a triangle. Found by search.",
            three_grids.graph(),
        ),
    ]
}

/// Well-known graphs, none of them outerplanar.
pub fn named_graphs() -> Vec<Exhibit> {
    use Named::*;
    #[rustfmt::skip]
    let shown = [
        Complete(4), Complete(5), Bipartite(2, 3), Bipartite(2, 4), Bipartite(2, 5),
        Bipartite(3, 3), Bipartite(3, 4), Bipartite(3, 5), Bipartite(4, 4),
        Prism, Octahedron, Cube, Icosahedron, Dodecahedron, Wheel(8), Grid(4, 4),
        Wagner, Petersen, Grotzsch, Frucht, Chvatal, Heawood,
    ];
    shown.map(names::exhibit).to_vec()
}
