//! Lower bounds: the best obstruction in any component.

use super::Survey;
use crate::evidence::classes::smallest_open_face;
use crate::evidence::cycle::{cycle, long_cycle};
use crate::evidence::hunt::Hunt;
use crate::evidence::m_pattern::m_pattern;
use crate::evidence::triple::asteroidal_triple;
use crate::structure::Sun;
use crate::{Bound, Obstruction, Pattern, Source, Vertex};

impl Survey<'_> {
    /// The lower bounds on the bend number and on the monotonic one.
    pub fn lower_bounds(&self) -> [Bound; 2] {
        let [free, monotonic] = self.obstructions();
        [
            self.lower_bound(free, false),
            self.lower_bound(monotonic, true),
        ]
    }

    /// The strongest patterns against free paths and against monotonic ones.
    fn obstructions(&self) -> [Option<Pattern>; 2] {
        if self.bent.is_empty() {
            return [None, None];
        }
        let outerplanar = self.structure.is_outerplanar();
        let suspects: Vec<Vertex> = self
            .bent
            .iter()
            .flat_map(|component| component.vertices)
            .copied()
            .collect();
        let hunt = || Hunt::new(self.graph, &suspects, outerplanar);
        let s3 = match self.centres.first() {
            Some(centre) => Hunt::new(self.graph, centre, true).s3(),
            None if outerplanar => None,
            None => hunt().s3(),
        };
        let large_sun = |sun: &Sun| Pattern::Sun {
            centre: sun.centre.clone(),
            ears: sun.ears.clone(),
        };
        let free = m_pattern(self.graph.order(), &self.centres)
            .or_else(|| self.large_sun.as_ref().map(large_sun))
            .or_else(|| {
                // The induced cycles of an outerplanar graph are its faces.
                if outerplanar {
                    smallest_open_face(self.structure).map(cycle)
                } else {
                    long_cycle(self.sweep())
                }
            })
            .or_else(|| s3.clone())
            .or_else(|| hunt().m2(self.sweep()))
            .or_else(|| hunt().m3())
            .or_else(|| asteroidal_triple(self.sweep()));
        let monotonic = s3.or_else(|| free.clone());
        [free, monotonic]
    }

    fn lower_bound(&self, pattern: Option<Pattern>, monotonic: bool) -> Bound {
        let (maximal, cactus) = (self.structure.is_maximal(), self.structure.is_cactus());
        let forced = |pattern: &Pattern| match pattern {
            Pattern::M { .. } if maximal => (2, "Theorem 4.23"),
            Pattern::M { .. } => (2, "Lemma 4.10"),
            Pattern::Sun { ears, .. } if ears.len() > 3 => (2, "Corollary 3.3"),
            Pattern::Sun { .. } if monotonic && maximal => (2, "Corollary 4.6"),
            Pattern::Sun { .. } if monotonic => (2, "Cameron, Chaplick and Hoàng"),
            _ if maximal => (1, "Theorem 4.5"),
            _ if cactus => (1, "Theorem 5.3"),
            _ => (1, "Lekkerkerker and Boland"),
        };
        let forced = pattern.as_ref().map(forced);
        Bound {
            lower: forced.map_or(0, |(lower, _)| lower),
            lower_source: forced.map_or(Source::Trivial, |(_, name)| Source::Theorem {
                name: name.into(),
            }),
            obstruction: pattern.map(|pattern| Obstruction::named(self.graph, pattern)),
            upper: None,
            paths: None,
            upper_source: None,
        }
    }
}
