//! Upper bounds: the best paths for every component.

use super::{Bent, Survey, best};
use crate::constructions::{construct, construct_with, descriptor};
use crate::edits::induced;
use crate::{Algorithm, Bound, Path, Source, Vertex};

impl Survey<'_> {
    /// Lowers the upper bound as far as the constructions allow. `found[i]`, where there is one,
    /// has paths for bent component `i`, by their corners, that are better than its construction's.
    /// Returns whether the bound has changed.
    pub fn add_upper_bound(
        &self,
        bound: &mut Bound,
        monotonic: bool,
        found: &[Option<Vec<Path>>],
    ) -> bool {
        let found = |index: usize| found.get(index).and_then(Option::as_ref);
        let best_of = |component: &Bent| component.best[usize::from(monotonic)];
        let mut needs = (self.bent.iter().enumerate()).map(|(i, component)| {
            let searched = found(i).map(|paths| most_bends(paths).max(1));
            searched.or(best_of(component).map(Algorithm::max_bends))
        });
        let promised = needs.try_fold(0, |most, bends| Some(most.max(bends?)));
        let is_better = |upper: usize| bound.upper.is_none_or(|known| upper < known);
        let Some(promised) = promised.filter(|&upper| upper == usize::MAX || is_better(upper))
        else {
            return false;
        };
        // A construction of ours draws no component that another can draw as well.
        let serves = |&whole: &Algorithm| {
            let is_needed = |(i, one)| found(i).is_none() && best_of(one) == Some(whole);
            whole.max_bends() == promised
                && (descriptor(whole).is_published()
                    || self.straight.is_empty() && self.bent.iter().enumerate().all(is_needed))
        };
        let drawn = match best(&self.algorithms, monotonic).filter(serves) {
            Some(whole) => {
                let paths = construct_with(self.graph, self.structure, whole).ok();
                let algorithms = vec![whole];
                paths.map(|paths| (paths, Source::Construction { algorithms }))
            }
            None => self.side_by_side(monotonic, &found),
        };
        let Some((paths, source)) = drawn else {
            return false;
        };
        let upper = match promised {
            usize::MAX => most_bends(&paths),
            _ => promised,
        };
        if !is_better(upper) {
            return false;
        }
        (bound.upper, bound.paths, bound.upper_source) = (Some(upper), Some(paths), Some(source));
        true
    }

    /// Paths for all components: those that were found, and else each one's best construction.
    fn side_by_side<'f>(
        &self,
        monotonic: bool,
        found: &dyn Fn(usize) -> Option<&'f Vec<Path>>,
    ) -> Option<(Vec<Path>, Source)> {
        let mut all = vec![Path::new(); self.graph.order()];
        let mut width = 0;
        let mut append = |vertices: &[Vertex], paths: Vec<Path>| {
            let left = width;
            for (&v, mut path) in vertices.iter().zip(paths) {
                for point in &mut path {
                    point[0] += left;
                    width = width.max(point[0] + 1);
                }
                all[v] = path;
            }
        };
        let mut searched = false;
        let group = |&algorithm| match algorithm {
            Algorithm::IntervalB0 => (algorithm, self.straight.clone()),
            _ => (algorithm, Vec::new()),
        };
        let mut groups: Vec<_> = Algorithm::best_first().iter().map(group).collect();
        for (index, component) in self.bent.iter().enumerate() {
            let best = component.best[usize::from(monotonic)];
            if let Some(paths) = found(index) {
                append(component.vertices, paths.clone());
                searched = true;
            } else if let Some((_, group)) = groups.iter_mut().find(|group| Some(group.0) == best) {
                group.extend(component.vertices);
            }
        }
        let mut algorithms = Vec::new();
        for (algorithm, vertices) in groups.iter().filter(|group| !group.1.is_empty()) {
            append(
                vertices,
                construct(&induced(self.graph, vertices), *algorithm).ok()?,
            );
            algorithms.push(*algorithm);
        }
        Some((
            all,
            if searched {
                Source::Search
            } else {
                Source::Construction { algorithms }
            },
        ))
    }
}

/// Of paths that are given by their corners.
fn most_bends(paths: &[Path]) -> usize {
    let bends = paths.iter().map(|path| path.len().saturating_sub(2));
    bends.max().unwrap_or(0)
}
