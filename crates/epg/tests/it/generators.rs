//! Random graphs are in their families.

use epg::Graph;
use epg::internal::random::{Family, random_graph};
use epg::internal::structure::Structure;

/// Each family, with a fingerprint of some of its graphs.
const FAMILIES: [(Family, u64); 9] = [
    (Family::Outerplanar, 99_860_905),
    (Family::Maximal, 903_776_463),
    (Family::MaximalS3Free, 919_532_108),
    (Family::MaximalMFree, 458_738_676),
    (Family::Cactus, 701_589_467),
    (Family::CactusMcFree, 832_602_961),
    (Family::Interval, 283_540_960),
    (Family::Sun, 332_454_511),
    (Family::SeriesParallel, 798_846_661),
];

/// Links and lessons name graphs by their seeds, so these numbers must stay as they are.
#[test]
fn seeds_keep_their_graphs() {
    let fingerprints = FAMILIES.map(|(family, _)| {
        let rows = [(5, 0), (12, 1), (40, 2024), (300, u32::MAX)];
        let graphs = rows.map(|(order, seed)| random_graph(family, order, seed));
        let ends = graphs.iter().flat_map(Graph::edges).flatten();
        (
            family,
            ends.fold(0, |hash, v| (hash * 1009 + v as u64) % 1_000_000_007),
        )
    });
    assert_eq!(fingerprints, FAMILIES);
}

#[test]
fn random_graphs_are_connected_and_as_large_as_asked() {
    for (family, _) in FAMILIES {
        for order in 0..40 {
            let graph = random_graph(family, order, order as u32);
            let expected = if family == Family::Sun {
                order.max(6) / 2 * 2
            } else {
                order
            };
            assert_eq!(graph.order(), expected);
            assert_eq!(Structure::new(&graph).components().len(), expected.min(1));
            assert_eq!(
                Graph::new(expected, &graph.edges().collect::<Vec<_>>()),
                Ok(graph)
            );
        }
    }
}
