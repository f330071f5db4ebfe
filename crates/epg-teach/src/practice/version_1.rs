//! The first generator. Links name its exercises, so nothing here may change what an id gives: other
//! recipes need a `version_2`. It asks only what is mathematically settled about a graph, and so
//! does not depend on which obstruction or paths the engine happens to find.

use std::ops::RangeInclusive;

use epg::internal::random::{Family, Random, random_graph};
use epg::{Analysis, Graph, analyse};

use super::Demand::{self, AlmostDual, Draw, Numbers, Obstruction, Reduced};
use crate::Goal;

/// Far more than any recipe needs.
const MOST_TRIES: usize = 100_000;

/// What a graph must be like.
#[derive(Clone, Copy)]
enum Want {
    Any,
    /// A cactus or a maximal outerplanar graph with these two bend numbers.
    Bends([usize; 2]),
    /// A cactus that needs a bend although its only cycles are triangles.
    Arms,
    /// A maximal outerplanar graph with at least this many suns, for which one bend is enough.
    Suns(usize),
    /// One that needs two bends although its reduced graph has no M₁.
    Chain,
    /// At least five inner faces, of which two are no triangles.
    Holes,
}

type Recipe = (Family, RangeInclusive<usize>, Want, Demand);

pub(super) const fn free(max_bends: usize) -> Goal {
    Goal {
        max_bends,
        monotonic: false,
    }
}

const fn monotonic(max_bends: usize) -> Goal {
    Goal {
        monotonic: true,
        ..free(max_bends)
    }
}

#[rustfmt::skip]
fn recipes(topic: &str, level: u32) -> Vec<Recipe> {
    use Family::{Cactus, CactusMcFree, Interval, Maximal, MaximalMFree, MaximalS3Free, Outerplanar};
    use Want::{Any, Arms, Bends, Chain, Holes, Suns};
    let can = |goal| Draw { goal, possible: true };
    let cannot = |goal| Draw { goal, possible: false };
    match (topic, level) {
        ("draw", 1) => vec![
            (CactusMcFree, 4..=6, Any, can(free(0))),
            (MaximalS3Free, 4..=6, Any, can(free(0))),
            (Interval, 5..=6, Any, can(free(0))),
            (Cactus, 5..=6, Bends([1, 1]), can(free(1))),
        ],
        ("draw", 2) => vec![
            (MaximalS3Free, 7..=8, Any, can(free(0))),
            (CactusMcFree, 7..=8, Any, can(free(0))),
            (Cactus, 6..=8, Bends([1, 1]), cannot(free(0))),
            (Cactus, 7..=8, Bends([1, 1]), can(free(1))),
            (Cactus, 6..=7, Bends([1, 1]), can(monotonic(1))),
        ],
        ("draw", 3) => vec![
            (MaximalMFree, 7..=10, Suns(1), can(free(1))),
            (Maximal, 10..=11, Bends([2, 2]), cannot(free(1))),
            (Cactus, 8..=10, Bends([1, 1]), can(monotonic(1))),
            (MaximalMFree, 7..=9, Suns(1), cannot(monotonic(1))),
            (MaximalMFree, 7..=8, Suns(1), can(monotonic(2))),
        ],
        ("bends", 1) => vec![
            (CactusMcFree, 5..=8, Any, Numbers([0, 0])),
            (Cactus, 5..=8, Bends([1, 1]), Numbers([1, 1])),
            (MaximalS3Free, 5..=7, Any, Numbers([0, 0])),
            (Maximal, 6..=7, Suns(1), Numbers([1, 2])),
        ],
        ("bends", 2) => vec![
            (CactusMcFree, 9..=12, Any, Numbers([0, 0])),
            (Cactus, 8..=11, Arms, Numbers([1, 1])),
            (MaximalS3Free, 9..=12, Any, Numbers([0, 0])),
            (Maximal, 9..=12, Suns(1), Numbers([1, 2])),
            (Maximal, 10..=12, Bends([2, 2]), Numbers([2, 2])),
        ],
        ("bends", 3) => vec![
            (MaximalMFree, 13..=16, Suns(3), Numbers([1, 2])),
            (MaximalMFree, 16..=19, Suns(4), Numbers([1, 2])),
            (Maximal, 13..=16, Bends([2, 2]), Numbers([2, 2])),
            (Maximal, 16..=19, Chain, Numbers([2, 2])),
        ],
        ("obstruction", 1) => vec![
            (Cactus, 7..=10, Bends([1, 1]), Obstruction(free(0))),
            (Maximal, 7..=9, Suns(1), Obstruction(monotonic(1))),
        ],
        ("obstruction", 2) => vec![
            (Cactus, 9..=12, Arms, Obstruction(free(0))),
            (Maximal, 10..=13, Suns(1), Obstruction(free(0))),
            (Maximal, 11..=14, Suns(1), Obstruction(monotonic(1))),
        ],
        ("obstruction", 3) => vec![
            (Maximal, 12..=16, Bends([2, 2]), Obstruction(free(1))),
            (Maximal, 16..=18, Chain, Obstruction(free(1))),
        ],
        ("dual", 1) => vec![(Maximal, 5..=7, Any, AlmostDual)],
        ("dual", 2) => vec![(Maximal, 9..=11, Any, AlmostDual)],
        ("dual", 3) => vec![(Outerplanar, 12..=15, Holes, AlmostDual)],
        ("reduced", 1) => vec![(Maximal, 7..=9, Suns(1), Reduced)],
        ("reduced", 2) => vec![(Maximal, 11..=14, Suns(2), Reduced), (Maximal, 11..=14, Bends([2, 2]), Reduced)],
        ("reduced", 3) => vec![(MaximalMFree, 17..=20, Suns(4), Reduced), (Maximal, 17..=20, Bends([2, 2]), Reduced)],
        _ => Vec::new(),
    }
}

impl Want {
    fn is_met_by(self, analysis: &Analysis) -> bool {
        let has = |numbers: [usize; 2]| {
            [&analysis.bends, &analysis.monotonic_bends].map(|bound| bound.exact())
                == numbers.map(Some)
        };
        let (faces, links) = match &analysis.almost_dual {
            Some(dual) => (&dual.faces[..], &dual.edges[..]),
            None => (&[][..], &[][..]),
        };
        let holes = faces.iter().filter(|face| face.len() > 3).count();
        let links_at = |face| links.iter().filter(move |link| link.contains(&face));
        let is_centre = |&face: &usize| links_at(face).count() == 3;
        let mut centres = (0..faces.len()).filter(is_centre);
        match self {
            Self::Any => true,
            Self::Bends(numbers) => has(numbers),
            Self::Arms => has([1, 1]) && holes == 0,
            Self::Suns(least) => has([1, 2]) && centres.count() >= least,
            Self::Chain => {
                let glued = |face| {
                    links_at(face)
                        .filter(|link| link.iter().all(is_centre))
                        .count()
                };
                has([2, 2]) && centres.all(|face| glued(face) < 2)
            }
            Self::Holes => faces.len() >= 5 && holes >= 2,
        }
    }
}

/// `None` for an unknown topic or level.
pub(super) fn generate(topic: &str, level: u32, seed: u32, number: u32) -> Option<(Graph, Demand)> {
    let recipes = recipes(topic, level);
    let stream = (topic.bytes().map(u64::from)).fold(level.into(), |hash: u64, byte| {
        hash.wrapping_mul(131) ^ byte
    });
    let random =
        &mut Random::new((u64::from(seed) << 32 | u64::from(number)) ^ stream.rotate_left(17));
    let (family, orders, want, demand) = recipes.get(random.below(recipes.len().max(1)))?;
    let order = orders.start() + random.below(orders.end() - orders.start() + 1);
    let mut graphs =
        (0..MOST_TRIES).map(|_| random_graph(*family, order, random.below(1 << 30) as u32));
    let graph = graphs.find(|graph| want.is_met_by(&analyse(graph)))?;

    // The order in which the vertices were made would be a hint.
    let mut place: Vec<usize> = graph.vertices().collect();
    for i in 1..order {
        place.swap(i, random.below(i + 1));
    }
    let edges: Vec<_> = graph.edges().map(|edge| edge.map(|v| place[v])).collect();
    Some((Graph::new(order, &edges).ok()?, *demand))
}
