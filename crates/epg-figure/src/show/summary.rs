//! A graph's verdict, and the ways to lay its paths that the page offers.

use epg::internal::{BEST_PATHS, MAX_COMPONENT, refusal};
use epg::{Algorithm, Limit};

use super::Model;

/// The verdict, without its evidence.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Summary {
    outerplanar: bool,
    maximal: bool,
    cactus: bool,
    components: usize,
    /// The number of inner faces.
    faces: usize,
    /// The number of triangles in the reduced graph.
    suns: usize,
    bends: Range,
    monotonic_bends: Range,
    /// Whether a search could add to what the theorems say.
    searchable: bool,
    /// Why it could not, though they leave a question open.
    limit: Option<Limit>,
    /// Those that apply come first, the best at the top.
    offers: Vec<Offer>,
}

#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
struct Range {
    lower: usize,
    upper: Option<usize>,
    /// The offer whose paths prove `upper`.
    witness: Option<&'static str>,
}

#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
struct Offer {
    id: &'static str,
    refusal: Option<String>,
    /// Whether it has steps to show, if only those up to its failure.
    playable: bool,
}

impl Model {
    /// The verdict.
    pub fn summary(&self) -> Summary {
        let analysis = &self.analysis;
        let [bends, monotonic_bends] = [false, true].map(|monotonic| self.range(monotonic));
        let proves = |id: &&str| {
            [&bends, &monotonic_bends]
                .iter()
                .any(|range| range.witness == Some(id))
        };
        let applying = analysis.algorithms.iter().map(|algorithm| algorithm.id());
        let mut offers: Vec<Offer> = applying
            .chain(BEST_PATHS.into_iter().filter(proves))
            .map(|id| Offer {
                id,
                refusal: None,
                playable: true,
            })
            .collect();
        offers.extend(Algorithm::ALL.iter().filter_map(|&algorithm| {
            Some(Offer {
                id: algorithm.id(),
                refusal: Some(refusal(analysis, algorithm)?),
                playable: algorithm == Algorithm::MaximalB1 && analysis.maximal,
            })
        }));
        let within_reach = self
            .structure
            .components()
            .any(|component| component.len() <= MAX_COMPONENT);
        Summary {
            outerplanar: analysis.outerplanar,
            maximal: analysis.maximal,
            cactus: analysis.cactus,
            components: self.structure.components().len(),
            faces: analysis
                .almost_dual
                .as_ref()
                .map_or(0, |dual| dual.faces.len()),
            suns: self.structure.sun_centres().len(),
            bends,
            monotonic_bends,
            searchable: self.beyond_theorems && within_reach,
            limit: (self.beyond_theorems && !within_reach).then_some(Limit::Size),
            offers,
        }
    }

    fn range(&self, monotonic: bool) -> Range {
        let bound = self.bound(monotonic);
        let witness = bound.upper.map(|upper| {
            let proves = |algorithm: &&Algorithm| {
                algorithm.max_bends() <= upper && (algorithm.is_monotonic() || !monotonic)
            };
            let algorithm = self.analysis.algorithms.iter().find(proves);
            algorithm.map_or(BEST_PATHS[usize::from(monotonic)], |algorithm| {
                algorithm.id()
            })
        });
        Range {
            lower: bound.lower,
            upper: bound.upper,
            witness,
        }
    }
}
