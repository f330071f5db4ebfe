//! Upper bounds: the best paths for every component.

use super::{Survey, best};
use crate::constructions::{construct, construct_with};
use crate::edits::induced;
use crate::{Algorithm, Bound, Path, Source, Vertex};

impl Survey<'_> {
    /// Lowers the upper bound as far as the constructions allow. `found[i]`, where there is one,
    /// has paths with one bend for bent component `i`. Returns whether the bound has changed.
    pub fn add_upper_bound(
        &self,
        bound: &mut Bound,
        monotonic: bool,
        found: &[Option<Vec<Path>>],
    ) -> bool {
        let found = |index: usize| found.get(index).and_then(Option::as_ref);
        let mut needs =
            (0..self.bent.len()).map(|i| found(i).map(|_| 1).or(self.bent[i].bends(monotonic)));
        let upper = needs.try_fold(0, |most, bends| Some(most.max(bends?)));
        let Some(upper) = upper.filter(|&upper| bound.upper.is_none_or(|known| upper < known))
        else {
            return false;
        };
        let drawn =
            match best(&self.algorithms, monotonic).filter(|whole| whole.max_bends() == upper) {
                Some(whole) => {
                    let paths = construct_with(self.graph, self.structure, whole).ok();
                    paths.map(|paths| {
                        (
                            paths,
                            Source::Construction {
                                algorithms: vec![whole],
                            },
                        )
                    })
                }
                None => self.side_by_side(monotonic, &found),
            };
        let Some((paths, source)) = drawn else {
            return false;
        };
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
