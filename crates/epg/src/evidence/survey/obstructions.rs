//! The obstructions that theorems know: what each forces, on whose word, and how it is found.

use super::Survey;
use crate::Pattern;
use crate::evidence::classes::smallest_open_face;
use crate::evidence::cycle::{cycle, long_cycle};
use crate::evidence::hunt::Hunt;
use crate::evidence::m_pattern::m_pattern;
use crate::evidence::triple::asteroidal_triple;
use crate::structure::Structure;

/// A kind of induced subgraph that forces bends.
pub struct Descriptor {
    /// Its name, or that of the smallest where it is a family.
    pub id: &'static str,
    /// The bends that it forces on free paths, and on monotonic ones.
    pub forces: [usize; 2],
    /// The result that says so of a graph with this structure, for monotonic paths or free ones.
    pub(super) credit: fn(&Structure, bool) -> &'static str,
    /// A copy in some component that is not an interval graph.
    pub(super) find: fn(&Survey) -> Option<Pattern>,
}

/// Makes the list and its inverse, so that a [`Pattern`] that is not listed is a compile error.
macro_rules! obstructions {
    ($($descriptor:ident for $pattern:pat $(if $guard:expr)?,)*) => {
        /// The strongest first, and then the simplest.
        pub const ALL: &[&Descriptor] = &[$(&$descriptor),*];

        /// The kind of a pattern; `None` for what only the search rules out.
        pub fn descriptor(pattern: &Pattern) -> Option<&'static Descriptor> {
            match pattern {
                $($pattern $(if $guard)? => Some(&$descriptor),)*
                Pattern::Search { .. } => None,
            }
        }
    };
}

obstructions! {
    M1 for Pattern::M { .. },
    LARGE_SUN for Pattern::Sun { ears, .. } if ears.len() > 3,
    CYCLE for Pattern::Cycle { .. },
    S3 for Pattern::Sun { .. },
    M2 for Pattern::M2 { .. },
    M3 for Pattern::M3 { .. },
    TRIPLE for Pattern::AsteroidalTriple { .. },
}

const M1: Descriptor = Descriptor {
    id: "M1",
    forces: [2, 2],
    credit: |structure, _| match structure.is_maximal() {
        true => "Theorem 4.23",
        false => "Lemma 4.10",
    },
    find: |survey| m_pattern(survey.graph.order(), &survey.centres),
};

const LARGE_SUN: Descriptor = Descriptor {
    id: "S4",
    forces: [2, 2],
    credit: |_, _| "Corollary 3.3",
    find: |survey| {
        survey.large_sun.as_ref().map(|sun| Pattern::Sun {
            centre: sun.centre.clone(),
            ears: sun.ears.clone(),
        })
    },
};

const CYCLE: Descriptor = Descriptor {
    id: "C4",
    forces: [1, 1],
    credit: no_interval_graph,
    // The induced cycles of an outerplanar graph are its faces.
    find: |survey| match survey.structure.is_outerplanar() {
        true => smallest_open_face(survey.structure).map(cycle),
        false => long_cycle(survey.sweep()),
    },
};

const S3: Descriptor = Descriptor {
    id: "S3",
    forces: [1, 2],
    credit: |structure, monotonic| match monotonic {
        true if structure.is_maximal() => "Corollary 4.6",
        true => "Cameron, Chaplick and Hoàng",
        false => no_interval_graph(structure, monotonic),
    },
    find: |survey| match survey.centres.first() {
        Some(centre) => Hunt::new(survey.graph, centre, true).s3(),
        None if survey.structure.is_outerplanar() => None,
        None => survey.hunt().s3(),
    },
};

const M2: Descriptor = Descriptor {
    id: "M2",
    forces: [1, 1],
    credit: no_interval_graph,
    find: |survey| survey.hunt().m2(survey.sweep()),
};

const M3: Descriptor = Descriptor {
    id: "M3",
    forces: [1, 1],
    credit: no_interval_graph,
    find: |survey| survey.hunt().m3(),
};

const TRIPLE: Descriptor = Descriptor {
    id: "asteroidal triple",
    forces: [1, 1],
    credit: no_interval_graph,
    find: |survey| asteroidal_triple(survey.sweep()),
};

/// The characterisation of interval graphs in the narrowest class that has its own.
fn no_interval_graph(structure: &Structure, _monotonic: bool) -> &'static str {
    if structure.is_maximal() {
        "Theorem 4.5"
    } else if structure.is_cactus() {
        "Theorem 5.3"
    } else {
        "Lekkerkerker and Boland"
    }
}
