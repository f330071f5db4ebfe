//! What the theorems say about each component, and the bounds that follow for the whole graph.

mod lower;
pub mod obstructions;
mod upper;

use std::cell::OnceCell;

use super::Bound;
use super::classes::smallest_open_face;
use crate::constructions::descriptor;
use crate::edits::induced;
use crate::interval::{self, Sweep};
use crate::structure::{Structure, Sun};
use crate::{Algorithm, Graph, Vertex};

/// A component that is not an interval graph.
pub(crate) struct Bent<'a> {
    pub vertices: &'a [Vertex],
    /// The best construction for free paths, and for monotonic ones.
    best: [Option<Algorithm>; 2],
}

impl Bent<'_> {
    /// The bends that its best construction promises, if that promises a number.
    pub fn bends(&self, monotonic: bool) -> Option<usize> {
        let promised = self.best[usize::from(monotonic)].map(Algorithm::max_bends);
        promised.filter(|&bends| bends < usize::MAX)
    }
}

/// A graph, sorted into its components.
pub(crate) struct Survey<'a> {
    graph: &'a Graph,
    structure: &'a Structure,
    /// The algorithms that succeed on the whole graph, best first.
    pub algorithms: Vec<Algorithm>,
    pub bent: Vec<Bent<'a>>,
    /// The vertices of the other components, if some are bent.
    straight: Vec<Vertex>,
    /// Made only if needed: the faces of an outerplanar graph often say enough.
    sweep: OnceCell<Sweep<'a>>,
    /// The vertices of the bent components, gathered only if needed.
    suspects: OnceCell<Vec<Vertex>>,
    /// The centres of the copies of S₃ in outerplanar components.
    centres: Vec<[Vertex; 3]>,
    /// The smallest component that is an n-sun with n ≥ 4.
    large_sun: Option<Sun>,
}

impl<'a> Survey<'a> {
    /// O((n + m) log n).
    pub fn new(graph: &'a Graph, structure: &'a Structure) -> Self {
        let mut algorithms = Algorithm::best_first().to_vec();
        algorithms.retain(|&algorithm| {
            algorithm == Algorithm::IntervalB0 || applies(graph, structure, algorithm)
        });
        let mut survey = Self {
            graph,
            structure,
            algorithms,
            bent: Vec::new(),
            straight: Vec::new(),
            sweep: OnceCell::new(),
            suspects: OnceCell::new(),
            centres: Vec::new(),
            large_sun: None,
        };
        if survey.algorithms[0] != Algorithm::IntervalB0 {
            return survey;
        }
        if structure.components().len() == 1 && survey.is_plainly_bent() {
            survey.add_bent(structure.nice_order());
            return survey;
        }
        let spans = interval::spans(survey.sweep());
        for component in structure.components() {
            if component
                .iter()
                .all(|&v| spans[survey.sweep().rank(v) as usize].is_some())
            {
                survey.straight.extend(component);
            } else {
                survey.add_bent(component);
            }
        }
        survey
    }

    fn sweep(&self) -> &Sweep<'a> {
        self.sweep.get_or_init(|| Sweep::new(self.graph))
    }

    /// Whether a graph that the paper's algorithms cannot draw straight is known to need a bend,
    /// without an attempt to arrange its cliques.
    fn is_plainly_bent(&self) -> bool {
        let structure = self.structure;
        if structure.is_outerplanar() {
            return structure.is_maximal()
                || structure.is_cactus()
                || smallest_open_face(structure).is_some();
        }
        self.sweep()
            .ranks()
            .any(|rank| self.sweep().missing_chord(rank).is_some())
    }

    fn add_bent(&mut self, vertices: &'a [Vertex]) {
        if self.bent.is_empty() {
            self.algorithms.remove(0);
        }
        let mut algorithms = self.algorithms.clone();
        if vertices.len() == self.graph.order() {
            self.centres = sun_centres(self.structure);
        } else {
            let component = induced(self.graph, vertices);
            let structure = Structure::new(&component);
            algorithms = Algorithm::best_first().to_vec();
            algorithms.retain(|&algorithm| {
                algorithm.max_bends() > 0 && applies(&component, &structure, algorithm)
            });
            let centres = sun_centres(&structure).into_iter();
            self.centres
                .extend(centres.map(|centre| centre.map(|v| vertices[v])));
        }
        let smaller = self
            .large_sun
            .as_ref()
            .is_none_or(|sun| vertices.len() < 2 * sun.ears.len());
        if vertices.len() >= 8 && smaller && algorithms.contains(&Algorithm::SunB2m) {
            self.large_sun = Sun::recognise(self.graph, vertices);
        }
        self.bent.push(Bent {
            vertices,
            best: [false, true].map(|monotonic| best(&algorithms, monotonic)),
        });
    }

    /// The bounds on the bend number and on the monotonic one.
    pub fn bounds(&self) -> [Bound; 2] {
        let [mut bends, mut monotonic_bends] = self.lower_bounds();
        self.add_upper_bound(&mut bends, false, &[]);
        if self
            .bent
            .iter()
            .all(|component| component.best[0] == component.best[1])
        {
            monotonic_bends.upper = bends.upper;
            monotonic_bends.paths = bends.paths.clone();
            monotonic_bends.upper_source = bends.upper_source.clone();
        } else {
            self.add_upper_bound(&mut monotonic_bends, true, &[]);
        }
        [bends, monotonic_bends]
    }
}

fn applies(graph: &Graph, structure: &Structure, algorithm: Algorithm) -> bool {
    descriptor(algorithm).class.contains(graph, structure)
}

fn best(algorithms: &[Algorithm], monotonic: bool) -> Option<Algorithm> {
    algorithms
        .iter()
        .copied()
        .find(|algorithm| algorithm.is_monotonic() || !monotonic)
}

fn sun_centres(structure: &Structure) -> Vec<[Vertex; 3]> {
    let centres = structure.sun_centres().into_iter();
    centres
        .map(|face| structure.faces().triangle(face))
        .collect()
}
