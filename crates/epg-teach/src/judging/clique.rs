//! Telling an edge clique from a claw.

use epg::{Path, Point};

/// A straight stretch of the grid, by its lowest and its highest corner.
type Stretch = [Point; 2];

fn stretches(path: &Path) -> impl Iterator<Item = Stretch> {
    path.windows(2)
        .map(|ends| [ends[0].min(ends[1]), ends[0].max(ends[1])])
}

/// What two stretches share, if that is more than a point.
fn shared(one: Stretch, other: Stretch) -> Option<Stretch> {
    let low = [0, 1].map(|axis| one[0][axis].max(other[0][axis]));
    let high = [0, 1].map(|axis| one[1][axis].min(other[1][axis]));
    (low[0] <= high[0] && low[1] <= high[1] && low != high).then_some([low, high])
}

/// Whether some grid edge lies in all the paths.
pub(super) fn is_edge_clique(paths: &[Path]) -> bool {
    let Some((first, others)) = paths.split_first() else {
        return false;
    };
    let narrowed = |common: Vec<Stretch>, path| {
        let within = |one| stretches(path).filter_map(move |other| shared(one, other));
        common.into_iter().flat_map(within).collect()
    };
    let common = others.iter().fold(stretches(first).collect(), narrowed);
    !common.is_empty()
}

#[test]
fn only_a_grid_edge_in_every_path_makes_an_edge_clique() {
    let row = vec![[0, 1], [4, 1]];
    let [left, right] = [0, 4].map(|x| vec![[x, 1], [2, 1], [2, 0]]);
    assert!(is_edge_clique(&[
        row.clone(),
        left.clone(),
        vec![[3, 1], [1, 1]]
    ]));
    assert!(is_edge_clique(&[left.clone(), right.clone()]));
    assert!(!is_edge_clique(&[row.clone(), left, right]));
    assert!(!is_edge_clique(&[row.clone(), vec![[2, 0], [2, 3]]]));
    assert!(!is_edge_clique(&[row, Vec::new()]));
}
