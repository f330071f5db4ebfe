//! Lower bounds as steps for the player. The graph shows the obstruction, and the grid an attempt
//! to draw it and where that fails.

mod cited;
mod claws;
mod counting;
mod line;
mod slides;

use epg::internal::evidence::common_neighbours;
use epg::{Graph, Obstruction, Pattern, Vertex};
use epg_figure::{Highlight, patterns};

use super::lit::{cycle_edges, highlight};
use super::obstructions::{at_least, sun};
use crate::{Markup, Model};
pub use cited::Trial;
pub use slides::{Fault, Slide, Storyboard};

/// What can be proved in the player. The ids are those of [`epg::internal::evidence::PROOFS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "kebab-case")
)]
pub enum Theorem {
    /// The graph's bend number is no lower, by whichever of the others applies.
    #[cfg_attr(feature = "bindings", serde(rename = "b"))]
    Bends,
    /// The same for its monotonic bend number.
    #[cfg_attr(feature = "bindings", serde(rename = "bm"))]
    MonotonicBends,
    /// An induced cycle of four or more vertices needs a bend.
    Cycle,
    /// An asteroidal triple needs a bend.
    AsteroidalTriple,
    /// With one bend, a triangle is an edge clique or a claw.
    Triangle,
    /// With one bend, the centre of S₃ is a claw.
    SunClaw,
    /// With one bend, S₃ is not monotonic.
    SunMonotonic,
    /// M₁ and M₁^ℓ need two bends.
    BendCount,
}

/// A link from a step to the proof that its reason leans on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ProofLink {
    pub theorem: Theorem,
    /// The words of the link.
    pub question: &'static str,
}

impl ProofLink {
    pub const WHY_ONLY_TWO: Self = Self {
        theorem: Theorem::Triangle,
        question: "Why only these two?",
    };
    pub const WHY_A_CLAW: Self = Self {
        theorem: Theorem::SunClaw,
        question: "Why a claw?",
    };
    pub const SEE_THE_COUNT: Self = Self {
        theorem: Theorem::BendCount,
        question: "See the proof",
    };
}

/// An induced S₃. Ear `i` is adjacent to central vertices `i` and `i + 1`.
#[derive(Clone, Copy)]
struct Sun {
    centre: [Vertex; 3],
    ears: [Vertex; 3],
}

impl Sun {
    fn of(pattern: &Pattern) -> Option<Self> {
        let Pattern::Sun { centre, ears } = pattern else {
            return None;
        };
        let (centre, ears) = (centre[..].try_into().ok()?, ears[..].try_into().ok()?);
        Some(Self { centre, ears })
    }
}

impl Model {
    /// The proof of a theorem on this graph; `None` if the graph has nothing to show it on.
    pub fn storyboard(&self, theorem: Theorem, trial: Option<&Trial>) -> Option<Storyboard> {
        let on_sun = |title: &str, tell: fn(&mut Storyboard, Sun)| {
            let found = self.sun()?;
            let mut board = Storyboard::new(title, sun(&found.centre, &found.ears, 1));
            tell(&mut board, found);
            Some(board)
        };
        let on_obstruction = |title: &str, wanted: fn(&Pattern) -> bool| {
            let mut found = self.obstructions().filter(|one| wanted(&one.pattern));
            Some(self.refutation(title, found.next()?, false, trial))
        };
        match theorem {
            Theorem::Bends => Some(self.lower_bound(false, trial)),
            Theorem::MonotonicBends => Some(self.lower_bound(true, trial)),
            Theorem::Cycle => on_obstruction("A cycle without a chord needs a bend", |pattern| {
                matches!(pattern, Pattern::Cycle { .. })
            }),
            Theorem::AsteroidalTriple => {
                on_obstruction("An asteroidal triple needs a bend", |pattern| {
                    line::routes(pattern).is_some()
                })
            }
            Theorem::BendCount => on_obstruction("Too few bends to go round", |pattern| {
                matches!(pattern, Pattern::M { .. })
            }),
            Theorem::SunClaw => on_sun("The centre of S{_3} is a claw", claws::centre),
            Theorem::SunMonotonic => on_sun("S{_3} is not monotonic with one bend", claws::turns),
            Theorem::Triangle => {
                let corners = self.sun().map(|sun| sun.centre);
                let corners = corners.or_else(|| first_triangle(&self.graph))?;
                let subject = super::Proof {
                    highlight: Highlight {
                        triangles: vec![corners],
                        ..highlight(vec![cycle_edges(&corners)], &[])
                    },
                    pattern: Some(("a triangle".into(), patterns::cycle(3, &[]))),
                    sentences: Markup::new(),
                };
                let mut board = Storyboard::new("A triangle is an edge clique or a claw", subject);
                claws::triangle(&mut board, corners);
                Some(board)
            }
        }
    }

    fn lower_bound(&self, monotonic: bool, trial: Option<&Trial>) -> Storyboard {
        let bound = self.bound(monotonic);
        let symbol = if monotonic { "{*b}{^m}" } else { "{*b}" };
        let title = format!("{symbol} ≥ {}", bound.lower);
        match &bound.obstruction {
            Some(obstruction) => self.refutation(&title, obstruction, monotonic, trial),
            None => cited::nothing_to_prove(&title, bound),
        }
    }

    fn refutation(
        &self,
        title: &str,
        obstruction: &Obstruction,
        monotonic: bool,
        trial: Option<&Trial>,
    ) -> Storyboard {
        let (graph, pattern) = (&self.graph, &obstruction.pattern);
        let lower = self.bound(monotonic).lower;
        let mut board = Storyboard::new(title, at_least(graph, obstruction, lower, monotonic));
        match (pattern, Sun::of(pattern)) {
            (_, Some(sun)) if monotonic => claws::not_monotonic(&mut board, sun),
            (Pattern::Cycle { cycle }, _) => line::cycle(&mut board, cycle),
            (Pattern::M { triangles, .. }, _) => counting::tell(&mut board, self, triangles),
            (Pattern::Sun { .. }, None) | (Pattern::Search { .. }, _) => {
                cited::tell(&mut board, graph, obstruction, lower - 1, monotonic, trial);
            }
            (
                Pattern::Sun { .. }
                | Pattern::M2 { .. }
                | Pattern::M3 { .. }
                | Pattern::AsteroidalTriple { .. },
                _,
            ) => line::triple(&mut board, &line::routes(pattern).unwrap_or_default()),
        }
        board
    }

    fn obstructions(&self) -> impl Iterator<Item = &Obstruction> {
        let bounds = [false, true].map(|monotonic| self.bound(monotonic));
        bounds.into_iter().flat_map(|bound| &bound.obstruction)
    }

    /// The S₃ behind a bound, or else the first of the reduced graph.
    fn sun(&self) -> Option<Sun> {
        let found = self.obstructions().find_map(|one| Sun::of(&one.pattern));
        found.or_else(|| {
            let centre: [Vertex; 3] = self
                .face(*self.structure.sun_centres().first()?)
                .try_into()
                .ok()?;
            let ear = |i: usize| {
                common_neighbours(&self.graph, [centre[i], centre[(i + 1) % 3]])
                    .find(|v| !centre.contains(v))
            };
            let ears = [ear(0)?, ear(1)?, ear(2)?];
            Some(Sun { centre, ears })
        })
    }
}

fn first_triangle(graph: &Graph) -> Option<[Vertex; 3]> {
    let on = |[u, v]: [Vertex; 2]| Some([u, v, common_neighbours(graph, [u, v]).next()?]);
    graph.edges().find_map(on)
}
