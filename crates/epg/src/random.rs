//! Seeded random graphs. Links and lessons name a graph by its seed, so the graph that a seed
//! gives must never change.

use crate::{Edge, Graph, MAX_VERTICES, Vertex};

/// The largest n for which the n-sun has no more edges than a graph may.
const LARGEST_SUN: usize = 4470;

/// A class of graphs to draw from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Outerplanar graphs.
    Outerplanar,
    /// Maximal outerplanar graphs.
    Maximal,
    /// Maximal outerplanar graphs without S₃.
    MaximalS3Free,
    /// M-free maximal outerplanar graphs.
    MaximalMFree,
    /// Cacti.
    Cactus,
    /// MC-free cacti.
    CactusMcFree,
    /// Interval graphs.
    Interval,
    /// The n-sun, for n half the order and at least 3. The seed has no effect.
    Sun,
    /// Series-parallel graphs.
    SeriesParallel,
}

/// A connected graph of a family, with `order` vertices or as near as the family and the limits
/// allow. Linear in the size of the result.
pub fn random_graph(family: Family, order: usize, seed: u32) -> Graph {
    let order = match family {
        Family::Sun => 2 * (order / 2).clamp(3, LARGEST_SUN),
        _ => order.min(MAX_VERTICES),
    };
    let random = &mut Random(seed.into());
    let edges = match family {
        _ if order < 2 => Vec::new(),
        Family::Outerplanar => outerplanar(order, random),
        Family::Maximal | Family::MaximalS3Free | Family::MaximalMFree => {
            maximal(family, order, random)
        }
        Family::Cactus => cactus(order, random),
        Family::CactusMcFree => mc_free_cactus(order, random),
        Family::Interval => interval(order, random),
        Family::Sun => sun(order / 2),
        Family::SeriesParallel => series_parallel(order, random),
    };
    Graph::from_simple(order, &edges)
}

/// SplitMix64, which gives the same numbers on every platform.
pub struct Random(u64);

impl Random {
    /// The numbers of this seed.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// The next number, from 0 to one less than `bound`, which is not 0.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mut z = self.0;
        z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ (z >> 31)) % bound as u64) as usize
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }
}

/// Puts triangle after triangle on an open outer edge. After the first edge, each vertex's two
/// edges to earlier vertices follow one another.
fn maximal(family: Family, order: usize, random: &mut Random) -> Vec<Edge> {
    let mut edges = vec![[0, 1]];
    let mut open = vec![[0, 1]];
    let mut bent = vec![false; order];
    for d in 2..order {
        let [a, b] = open.swap_remove(random.below(open.len()));
        let [a, b] = if random.one_in(2) { [a, b] } else { [b, a] };
        edges.extend([[a, d], [b, d]]);
        open.push([a, d]);
        // With both new edges open the triangle may become the centre of an S₃. The graph stays
        // M-free if each such triangle has two paths to itself.
        let forks = match family {
            Family::MaximalS3Free => false,
            Family::MaximalMFree => !bent[a] || !bent[b],
            _ => true,
        };
        if forks {
            open.push([b, d]);
            let spare = if bent[a] { b } else { a };
            (bent[spare], bent[d]) = (true, true);
        }
    }
    edges
}

/// Thins out a maximal outerplanar graph, but keeps an edge from each vertex to an earlier one.
fn outerplanar(order: usize, random: &mut Random) -> Vec<Edge> {
    let mut edges = maximal(Family::Maximal, order, random);
    let mut index = 0;
    edges.retain(|_| {
        index += 1;
        index == 1 || index % 2 == 0 || !random.one_in(3)
    });
    edges
}

fn cactus(order: usize, random: &mut Random) -> Vec<Edge> {
    let mut edges = Vec::new();
    let mut first = 1;
    while first < order {
        let head = random.below(first);
        let added = [1, 1, 2, 2, 3, 3, 4, 5][random.below(8)];
        let last = (first + added).min(order) - 1;
        edges.push([head, first]);
        edges.extend((first..last).map(|v| [v, v + 1]));
        if last > first {
            edges.push([head, last]);
        }
        first = last + 1;
    }
    edges
}

/// A caterpillar with triangles on some of its edges.
fn mc_free_cactus(order: usize, random: &mut Random) -> Vec<Edge> {
    let mut edges = Vec::new();
    let (mut spine_end, mut v) = (0, 1);
    while v < order {
        edges.push([spine_end, v]);
        let has_tip = v + 1 < order && random.one_in(2);
        if has_tip {
            edges.extend([[spine_end, v + 1], [v, v + 1]]);
        }
        if random.one_in(2) {
            spine_end = v;
        }
        v += 1 + usize::from(has_tip);
    }
    edges
}

/// Opens one interval after another, with one to four earlier ones still open.
fn interval(order: usize, random: &mut Random) -> Vec<Edge> {
    let mut edges = Vec::new();
    let mut open: Vec<Vertex> = Vec::new();
    for v in 0..order {
        edges.extend(open.iter().map(|&u| [u, v]));
        open.push(v);
        while open.len() > 4 || (open.len() > 1 && random.one_in(2)) {
            open.swap_remove(random.below(open.len()));
        }
    }
    edges
}

/// Puts each vertex on a path between the ends of an edge, which half the time it replaces.
fn series_parallel(order: usize, random: &mut Random) -> Vec<Edge> {
    let mut edges = vec![[0, 1]];
    for v in 2..order {
        let picked = random.below(edges.len());
        let [a, b] = edges[picked];
        if v > 2 && random.one_in(2) {
            edges.swap_remove(picked);
        }
        edges.extend([[a, v], [b, v]]);
    }
    edges
}

/// The centre is `0..n`, and ear `n + i` follows central vertex `i`.
fn sun(n: usize) -> Vec<Edge> {
    let mut edges = Vec::new();
    for i in 0..n {
        edges.extend((0..i).map(|j| [j, i]));
        edges.extend([[i, n + i], [(i + 1) % n, n + i]]);
    }
    edges
}
