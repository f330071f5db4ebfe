//! Graphs to draw, and ways to look into a picture.

use epg::internal::random::Family;
use epg::internal::structure::Structure;
use epg::{Algorithm, Graph, Path};
use epg_figure::{
    Frame, GraphView, GridFigure, GridOptions, Item, Layers, Names, Picture, Role, colours,
    graph_picture, side_by_side, tidy,
};
use epg_teach::{Story, examples};
use proptest::test_runner::{Config, RngSeed};

pub const OUTERPLANAR: [Family; 6] = [
    Family::Outerplanar,
    Family::Maximal,
    Family::MaximalS3Free,
    Family::MaximalMFree,
    Family::Cactus,
    Family::CactusMcFree,
];

/// The grid's panel on a page of 1280 by 720 pixels.
pub const PANEL: GridOptions = GridOptions {
    size: [560.0, 480.0],
    mark_size: 1.0,
    extent: None,
};

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// A graph with all that its pictures need.
pub struct Drawn {
    pub id: &'static str,
    pub graph: Graph,
    pub structure: Structure,
    pub labels: Vec<String>,
    pub colours: Vec<u8>,
    pub positions: Vec<[f64; 2]>,
}

impl Drawn {
    pub fn new(id: &'static str, graph: Graph) -> Self {
        let structure = Structure::new(&graph);
        Self {
            id,
            labels: (1..=graph.order()).map(|label| label.to_string()).collect(),
            colours: colours(&graph, &[]),
            positions: tidy(&graph, &structure, None),
            structure,
            graph,
        }
    }

    pub fn examples() -> impl Iterator<Item = Self> {
        examples().into_iter().map(|example| {
            Self::new(
                example.id,
                Graph::new(example.labels.len(), &example.edges).unwrap(),
            )
        })
    }

    pub fn example(id: &str) -> Self {
        Self::examples().find(|example| example.id == id).unwrap()
    }

    pub fn names(&self) -> Names<'_> {
        Names {
            labels: &self.labels,
            colours: &self.colours,
        }
    }

    pub fn view(&self) -> GraphView<'_> {
        GraphView {
            graph: &self.graph,
            structure: &self.structure,
            names: self.names(),
            positions: &self.positions,
            layers: Layers::default(),
            frame: None,
            highlight: None,
            faults: None,
            mark_size: 1.0,
        }
    }

    /// The run of each algorithm that succeeds, and its paths.
    pub fn runs(&self) -> impl Iterator<Item = (Story, Vec<Path>)> {
        let traces = Algorithm::ALL
            .iter()
            .filter_map(|&algorithm| Story::new(&self.graph, &self.structure, algorithm).ok());
        traces.filter_map(|trace| trace.paths.clone().map(|paths| (trace, paths)))
    }

    /// The graph and the grid.
    pub fn both(&self, figure: &GridFigure, frame: &Frame) -> Picture {
        let graph = graph_picture(&GraphView {
            frame: Some(frame),
            ..self.view()
        });
        side_by_side(&[graph, figure.picture(frame, None)])
    }
}

pub fn with_role(picture: &Picture, role: Role) -> Vec<&Item> {
    picture
        .items
        .iter()
        .filter(|item| item.role == role)
        .collect()
}

/// Keys are unique and exact in JavaScript, and exports paint in the screen's order.
pub fn assert_well_formed(picture: &Picture) {
    let mut items: Vec<&Item> = picture.items.iter().collect();
    items.sort_by_key(|item| item.key);
    assert!(items.windows(2).all(|pair| pair[0].key < pair[1].key));
    assert!(
        items
            .iter()
            .all(|item| item.key < 1 << 53 && item.layer < 16)
    );
    items.sort_by_key(|item| item.role as u8);
    assert!(items.is_sorted_by_key(|item| item.layer));
}

pub fn assert_texts_apart(picture: &Picture, context: &str) {
    let boxes: Vec<_> = picture
        .items
        .iter()
        .filter(|item| matches!(item.shape, epg_figure::Shape::Text(..)))
        .map(Item::bounds)
        .collect();
    for (i, a) in boxes.iter().enumerate() {
        assert!(
            boxes[..i].iter().all(|b| !a.overlaps(*b)),
            "{context}: texts overlap"
        );
        let whole = picture.bounds.union(*a);
        let excess = whole.width + whole.height - picture.bounds.width - picture.bounds.height;
        assert!(excess < 1e-6, "{context}: a text is cut off");
    }
}
