//! Lower bounds: the best obstruction in any component.

use std::cell::OnceCell;

use super::{Survey, obstructions};
use crate::evidence::hunt::Hunt;
use crate::{Bound, Obstruction, Source};

impl Survey<'_> {
    /// The lower bounds on the bend number and on the monotonic one.
    pub fn lower_bounds(&self) -> [Bound; 2] {
        let kinds = if self.bent.is_empty() {
            &[]
        } else {
            obstructions::ALL
        };
        // Each kind is sought once at most, and only when no earlier one is there.
        let sought = vec![OnceCell::new(); kinds.len()];
        let first_found = |wanted: fn([usize; 2]) -> bool| {
            let candidates = kinds.iter().zip(&sought);
            candidates
                .filter(|(kind, _)| wanted(kind.forces))
                .find_map(|(kind, copy)| {
                    Some((kind, copy.get_or_init(|| (kind.find)(self)).as_ref()?))
                })
        };
        let free = first_found(|_| true);
        let monotonic = first_found(|[free, monotonic]| monotonic > free).or(free);
        [(free, false), (monotonic, true)].map(|(found, monotonic)| Bound {
            lower: found.map_or(0, |(kind, _)| kind.forces[usize::from(monotonic)]),
            lower_source: found.map_or(Source::Trivial, |(kind, _)| Source::Theorem {
                name: (kind.credit)(self.structure, monotonic).into(),
            }),
            obstruction: found.map(|(_, copy)| Obstruction::named(self.graph, copy.clone())),
            upper: None,
            paths: None,
            upper_source: None,
        })
    }

    /// A fresh hunt in the components that are not interval graphs.
    pub(super) fn hunt(&self) -> Hunt<'_> {
        let suspects = self.suspects.get_or_init(|| {
            let components = self.bent.iter().map(|component| component.vertices);
            components.flatten().copied().collect()
        });
        Hunt::new(self.graph, suspects, self.structure.is_outerplanar())
    }
}
