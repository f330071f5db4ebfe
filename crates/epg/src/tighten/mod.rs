//! Shrinks a representation onto a small grid.

mod compact;
mod trim;

use crate::{Error, Graph, Path, verify};

/// Rounds times the size of graph and paths stays under this, but there is always one round.
const WORK: usize = 400_000;

/// Merges rows and columns and trims the ends of paths.
///
/// The result represents the same graph, no path gains a bend, and monotonic paths stay monotonic.
/// Its lowest row and leftmost column are 0, and it is neither wider nor higher than the input. It
/// is small but need not be the smallest. O((m + k) log k) for k points, with a bounded number
/// of bends.
///
/// ```
/// let graph = epg::Graph::new(2, &[[0, 1]])?;
/// let loose = [vec![[0, 0], [9, 0], [9, 5]], vec![[9, 2], [9, 8]]];
/// assert_eq!(epg::tighten(&graph, &loose)?, [[[0, 0], [0, 1]], [[0, 0], [0, 1]]]);
/// # Ok::<(), epg::Error>(())
/// ```
///
/// # Errors
/// The paths are malformed, or do not represent the graph.
pub fn tighten(graph: &Graph, paths: &[Path]) -> Result<Vec<Path>, Error> {
    let verification = verify(graph, paths)?;
    if let Some(&[u, v]) = verification.missing.first() {
        return Err(Error::MissingEdge(u, v));
    }
    if let Some(extra) = verification.extra.first() {
        return Err(Error::UnwantedEdge(extra.edge[0], extra.edge[1]));
    }
    let mut paths: Vec<Path> = paths.iter().map(corners).collect();
    renumber(&mut paths);
    trim::trim(graph, &mut paths);
    let rounds = WORK / (1 + graph.size() + paths.iter().map(Vec::len).sum::<usize>());
    // Whichever axis goes first takes room from the other, so both get a turn if work allows.
    if rounds >= 2 {
        let mut other = paths.clone();
        let area = shake(graph, &mut paths, [0, 1], rounds / 2);
        if shake(graph, &mut other, [1, 0], rounds / 2) < area {
            return Ok(other);
        }
    } else {
        shake(graph, &mut paths, [0, 1], 1);
    }
    Ok(paths)
}

/// The path without the inner points at which it goes straight on.
fn corners(path: &Path) -> Path {
    let turns = path
        .windows(3)
        .filter(|three| three[0][0] != three[2][0] && three[0][1] != three[2][1]);
    [path[0]]
        .into_iter()
        .chain(turns.map(|three| three[1]))
        .chain(path.last().copied())
        .collect()
}

/// Drops the rows and columns on which no point lies; returns the last of each.
fn renumber(paths: &mut [Path]) -> [i32; 2] {
    [0, 1].map(|axis| {
        let mut lines: Vec<i32> = paths.iter().flatten().map(|point| point[axis]).collect();
        lines.sort_unstable();
        lines.dedup();
        for point in paths.iter_mut().flatten() {
            point[axis] = lines.partition_point(|&line| line < point[axis]) as i32;
        }
        lines.len().saturating_sub(1) as i32
    })
}

/// Pushes the paths towards each side in turn, until a round gains nothing. Returns the number of
/// grid points that they then span.
fn shake(graph: &Graph, paths: &mut [Path], axes: [usize; 2], rounds: usize) -> u64 {
    let area = |[x, y]: [i32; 2]| (x as u64 + 1) * (y as u64 + 1);
    let mut size = renumber(paths);
    for _ in 0..rounds {
        for backwards in [false, true] {
            for axis in axes {
                // Turns the side in question to the left, and back again.
                let mirror = |along: i32| if backwards { size[axis] - along } else { along };
                for point in paths.iter_mut().flatten() {
                    *point = [mirror(point[axis]), point[1 - axis]];
                }
                compact::push_left(paths, [size[axis], size[1 - axis]]);
                for point in paths.iter_mut().flatten() {
                    point[0] = mirror(point[0]);
                    point.swap(0, axis);
                }
                trim::trim(graph, paths);
            }
        }
        if std::mem::replace(&mut size, renumber(paths)) == size {
            break;
        }
    }
    area(size)
}
