//! A graph's verdict, and the ways to lay its paths that the page offers.

use epg::internal::constructions::{BEST_PATHS, descriptor};
use epg::internal::search::MAX_COMPONENT;
use epg::{Algorithm, Source};
use epg_figure::{Named, Span};

use crate::gallery::title;
use crate::{Method, Model, Verdict};

/// The verdict, without its evidence.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Summary {
    /// Its words.
    pub verdict: Verdict,
    /// What the graph is called; empty unless it is a named one.
    pub name: Vec<Span>,
    outerplanar: bool,
    cactus: bool,
    /// The number of inner faces.
    faces: usize,
    /// The number of triangles in the reduced graph.
    suns: usize,
    bends: Range,
    monotonic_bends: Range,
    /// Whether a search could add to what the theorems say.
    searchable: bool,
    /// Why it could not, though they leave a question open.
    #[cfg_attr(feature = "bindings", tsify(type = "\"size\" | null"))]
    limit: Option<&'static str>,
    /// Those that apply come first, the best at the top.
    pub offers: Vec<Offer>,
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

/// A method in the menu.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Offer {
    /// As in [`Method::id`].
    pub id: &'static str,
    refusal: Option<&'static str>,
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
        // Our own constructions come last: where the best paths are on offer, they are better.
        let applying = |published: bool| {
            let is_kind = move |one: &&Algorithm| descriptor(**one).is_published() == published;
            analysis
                .algorithms
                .iter()
                .filter(is_kind)
                .map(|one| one.id())
        };
        let mut offers: Vec<Offer> = applying(true)
            .chain(BEST_PATHS.into_iter().filter(proves))
            .chain(applying(false))
            .map(|id| Offer {
                id,
                refusal: None,
                playable: true,
            })
            .collect();
        let refused = Algorithm::ALL
            .iter()
            .filter(|algorithm| !analysis.algorithms.contains(algorithm));
        offers.extend(
            refused
                .map(|&algorithm| descriptor(algorithm))
                .map(|descriptor| Offer {
                    id: descriptor.id,
                    refusal: Some(descriptor.class.why_not(&self.graph, &self.structure)),
                    playable: descriptor.fails_in_steps(&self.graph, &self.structure),
                }),
        );
        let within_reach = self
            .structure
            .components()
            .any(|component| component.len() <= MAX_COMPONENT);
        Summary {
            verdict: Verdict::new(analysis, self.structure.components().len()),
            name: Named::of(&self.graph).map_or(Vec::new(), |name| self.spans(&title(name))),
            outerplanar: analysis.outerplanar,
            cactus: analysis.cactus,
            faces: analysis
                .almost_dual
                .as_ref()
                .map_or(0, |dual| dual.faces.len()),
            suns: self.structure.sun_centres().len(),
            bends,
            monotonic_bends,
            searchable: self.beyond_theorems && within_reach,
            limit: (self.beyond_theorems && !within_reach).then_some("size"),
            offers,
        }
    }

    fn range(&self, monotonic: bool) -> Range {
        let bound = self.bound(monotonic);
        let witness = bound.upper.map(|upper| {
            let proves = |algorithm: &&Algorithm| {
                let algorithms = vec![**algorithm];
                bound.upper_source == Some(Source::Construction { algorithms })
                    || algorithm.max_bends() <= upper && (algorithm.is_monotonic() || !monotonic)
            };
            let algorithm = self.analysis.algorithms.iter().find(proves).copied();
            algorithm
                .map_or(Method::Best { monotonic }, Method::Construction)
                .id()
        });
        Range {
            lower: bound.lower,
            upper: bound.upper,
            witness,
        }
    }
}
