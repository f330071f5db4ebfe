//! The saved document: a drawing with everything that is shown around it.

mod lecture;
mod object;
mod parts;
mod read;
mod unknown;
mod write;

use epg::Path;
use epg::internal::constructions::BEST_PATHS;
pub use lecture::{LONGEST_NOTE, MAX_SCENES};
pub use parts::{Found, ReturnPoint};
pub use read::read_document;
pub(crate) use read::{document_from, is_document};
pub use unknown::{Field, Unknown};
pub use write::write_document;

use crate::DrawnGraph;

/// The value of a document's `format` key.
const FORMAT_NAME: &str = "epg-lab";

/// The version that is written, and the newest that is read.
pub(crate) const VERSION: usize = 1;

/// What a file, a link or the autosave holds.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Document {
    /// The graph, with y pointing down.
    pub graph: DrawnGraph,
    /// A heading.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub title: Option<String>,
    /// What the page is doing.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub mode: Mode,
    /// The id of the chosen algorithm.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub algorithm: Option<String>,
    /// The id of a second algorithm, shown beside the first.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub compare: Option<String>,
    /// How many steps are done.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub step: Option<usize>,
    /// The first and the last step that the player may show.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub steps: Option<[usize; 2]>,
    /// Whether the representation is tightened.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub tighten: bool,
    /// The names of the layers that are shown.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub layers: Vec<String>,
    /// The user's own paths, one per vertex; an empty one is not drawn yet.
    #[cfg_attr(
        feature = "bindings",
        serde(default),
        tsify(type = "[number, number][][] | null")
    )]
    pub paths: Option<Vec<Path>>,
    /// The task set on this graph.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub exercise: Option<Exercise>,
    /// The index of a lesson in the first release's tour.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub lesson: Option<usize>,
    /// The id of a page of the course. It is stored as `lesson`, in place of an index.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub page: Option<String>,
    /// Whether the bend numbers are kept back.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub hide_verdict: bool,
    /// The claim whose reason is open.
    #[cfg_attr(
        feature = "bindings",
        serde(default),
        tsify(type = "'outerplanar' | 'maximal' | 'cactus' | 'bends' | 'monotonicBends' | null")
    )]
    pub explanation: Option<String>,
    /// The theorem whose proof is in the player. `step` then counts along that.
    #[cfg_attr(feature = "bindings", serde(default), tsify(type = "Theorem | null"))]
    pub proof: Option<String>,
    /// Whether that proof is of what the theorems alone give, though the search may prove more.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub before_search: bool,
    /// The vertex that is left out of that proof's obstruction.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub without: Option<usize>,
    /// Where closing that proof leads: the nearest point last. Without a point in the run, the
    /// first proof is one that the author has set.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub return_to: Vec<ReturnPoint>,
    /// What the search has found.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub found: Option<Found>,
    /// The one picture that is shown, if not both.
    #[cfg_attr(
        feature = "bindings",
        serde(default),
        tsify(type = "'graph' | 'grid' | null")
    )]
    pub only: Option<String>,
    /// The first and the last step of the stretch that is being predicted.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub predict: Option<[usize; 2]>,
    /// The student's replies to the task, each as JSON text.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub replies: Vec<String>,
    /// A digest of the graph and the goal that those replies answer.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub replies_to: Option<String>,
    /// Whether the pseudocode is open.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub pseudocode: bool,
    /// Whether the player goes a whole round at a time.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub coarse: bool,
    /// The player's speed, as a factor.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub speed: Option<f64>,
    /// The panels of the presentation, if it is being presented.
    #[cfg_attr(
        feature = "bindings",
        serde(default),
        tsify(type = "('graph' | 'grid' | 'steps')[] | null")
    )]
    pub present: Option<Vec<String>>,
    /// The scenes, if this is a lecture. None of them is a lecture itself.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub scenes: Vec<Document>,
    /// The index of the lecture's scene that is on show.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub scene_index: Option<usize>,
    /// That scene as it is now, if it has been stepped through or changed.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub scene_now: Option<Box<Document>>,
    /// The lecturer's words, if this is a scene.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub note: Option<String>,
    /// What this release does not understand.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub unknown: Unknown,
}

/// What the page is doing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum Mode {
    /// Editing a graph.
    #[default]
    Explore,
    /// Watching an algorithm.
    Watch,
    /// Drawing paths for a given graph.
    Exercise,
    /// Drawing paths freely.
    Sandbox,
    /// Working through the course.
    Tour,
}

/// The task of representing a graph with few bends.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Exercise {
    /// Names a built-in exercise.
    #[cfg_attr(
        feature = "bindings",
        serde(default, skip_serializing_if = "Option::is_none"),
        tsify(optional, type = "string")
    )]
    pub id: Option<String>,
    /// The most bends that a path may have.
    pub max_bends: usize,
    /// Whether the paths must be monotonic.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub monotonic: bool,
    /// The author's hint.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub hint: Option<String>,
}

impl Mode {
    const ALL: [Self; 5] = [
        Self::Explore,
        Self::Watch,
        Self::Exercise,
        Self::Sandbox,
        Self::Tour,
    ];

    /// The name in documents and in the API.
    pub fn id(self) -> &'static str {
        match self {
            Self::Explore => "explore",
            Self::Watch => "watch",
            Self::Exercise => "exercise",
            Self::Sandbox => "sandbox",
            Self::Tour => "tour",
        }
    }
}

fn check_algorithm(id: &str) -> Result<(), String> {
    match id.parse::<epg::Algorithm>() {
        Err(error) if !BEST_PATHS.contains(&id) => Err(error.to_string()),
        _ => Ok(()),
    }
}

impl Document {
    /// Checks what the types do not. The paths may be a wrong answer, but must lie on the grid.
    fn check(&self) -> Result<(), String> {
        let order = self.graph.checked()?.order();
        for id in self.algorithm.iter().chain(&self.compare) {
            check_algorithm(id)?;
        }
        if self.steps.is_some_and(|[first, last]| first > last) {
            return Err("the range of steps ends before it begins".into());
        }
        lecture::check(&self.scenes)?;
        lecture::check_scene_now(self.scene_now.as_deref())?;
        let Some(paths) = &self.paths else {
            return Ok(());
        };
        if paths.len() != order {
            return Err(format!(
                "there are {} paths for {order} vertices",
                paths.len()
            ));
        }
        let is_slanted = |ends: &[epg::Point]| ends[0][0] != ends[1][0] && ends[0][1] != ends[1][1];
        match paths
            .iter()
            .position(|path| path.len() == 1 || path.windows(2).any(is_slanted))
        {
            Some(index) => Err(format!("path {index} does not run along grid lines")),
            None => Ok(()),
        }
    }
}
