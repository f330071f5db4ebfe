//! Short ways to a story, a model or an example.

use std::rc::Rc;

use epg::internal::structure::Structure;
use epg::{Algorithm, Error, Graph, solve};
use epg_teach::{Method, Model, Playback, Story, Theorem, examples};

pub const THEOREMS: [Theorem; 8] = [
    Theorem::Bends,
    Theorem::MonotonicBends,
    Theorem::Cycle,
    Theorem::AsteroidalTriple,
    Theorem::Triangle,
    Theorem::SunClaw,
    Theorem::SunMonotonic,
    Theorem::BendCount,
];

pub fn story(graph: &Graph, algorithm: Algorithm) -> Result<Story, Error> {
    Story::new(graph, &Structure::new(graph), algorithm)
}

/// The page's example with this id.
pub fn example(id: &str) -> Graph {
    let example = examples().into_iter().find(|one| one.id == id).unwrap();
    Graph::new(example.labels.len(), &example.edges).unwrap()
}

/// The vertices are labelled A, B, C and so on, so that an index in place of a label stands out.
pub fn lettered(graph: &Graph, search: bool) -> Rc<Model> {
    let labels = ('A'..='Z').take(graph.order()).map(String::from).collect();
    let solution = search.then(|| solve(graph, &mut |_| true));
    Rc::new(Model::new(graph.clone(), labels, &[], solution))
}

/// The run of a method, with tightening.
pub fn play(model: &Rc<Model>, method: Method) -> Option<Playback> {
    Playback::new(model.clone(), Some(method), true).ok()
}
