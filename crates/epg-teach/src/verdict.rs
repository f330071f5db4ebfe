//! The verdict in a few words.

use epg::{Analysis, Bound};

use crate::markup::between;

/// A graph's narrowest class and its bend numbers.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Verdict {
    /// The class. Only a connected graph is itself maximal or a cactus.
    pub class: &'static str,
    /// The term whose definition explains it.
    #[cfg_attr(
        feature = "bindings",
        tsify(type = "\"maximal\" | \"cactus\" | \"outerplanar\"")
    )]
    pub term: &'static str,
    /// What follows the symbol b, such as "= 1 or 2".
    pub bends: String,
    /// The same for monotonic paths.
    pub monotonic_bends: String,
    /// All of it, as a screen reader should say it.
    pub spoken: String,
}

impl Verdict {
    /// The verdict on a graph with this many components.
    pub fn new(analysis: &Analysis, components: usize) -> Self {
        let (term, class) = match components <= 1 {
            true if analysis.maximal => ("maximal", "maximal outerplanar"),
            false if analysis.maximal => ("maximal", "maximal pieces"),
            true if analysis.cactus => ("cactus", "cactus"),
            false if analysis.cactus => ("cactus", "cactus pieces"),
            _ if analysis.outerplanar => ("outerplanar", "outerplanar"),
            _ => ("outerplanar", "not outerplanar"),
        };
        let [bends, monotonic_bends] = [&analysis.bends, &analysis.monotonic_bends].map(value);
        Self {
            spoken: format!(
                "{class}: bend number {bends}, monotonic bend number {monotonic_bends}."
            ),
            class,
            term,
            bends,
            monotonic_bends,
        }
    }
}

fn value(&Bound { lower, upper, .. }: &Bound) -> String {
    match upper {
        None => format!("≥ {lower}"),
        Some(upper) if upper == lower => format!("= {lower}"),
        Some(upper) => format!("= {}", between(lower, upper)),
    }
}
