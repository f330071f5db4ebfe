//! A lecture as one Beamer document.

use epg_figure::{
    Span, SpanStyle, beamer_document, beamer_frame, beamer_pseudocode, beamer_text, beamer_title,
};

use crate::playback::Origin;
use crate::{Figure, Method, Overlays, Playback};

/// A longer note would be set in small type under the pictures, so it gets a frame of its own.
const LONGEST_CAPTION: usize = 230;

/// A scene of a lecture.
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct DeckScene {
    /// Its pictures.
    pub figure: Figure,
    /// The lecturer's words.
    pub note: String,
    /// The first and the last step to show. Without them, the finished pictures are shown.
    pub steps: Option<[usize; 2]>,
    /// Whether a frame with the run's pseudocode comes before the pictures, if it has any.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub pseudocode: bool,
}

/// What a deck shows of a scene.
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
pub struct DeckContents {
    pseudocode: Option<Listing>,
    overlays: Overlays,
}

/// An algorithm's pseudocode.
#[cfg_attr(feature = "bindings", derive(serde::Serialize, serde::Deserialize))]
struct Listing {
    name: String,
    /// Each line with its depth of indentation.
    lines: Vec<(usize, Vec<Span>)>,
}

impl Playback {
    /// An overlay for each of a scene's steps, its note if that is short, and the pseudocode if
    /// that is asked for.
    ///
    /// # Errors
    /// An animation that is too large for Beamer.
    pub fn deck_contents(&mut self, scene: DeckScene) -> Result<DeckContents, String> {
        let count = self.step_count();
        let [first, last] = scene
            .steps
            .unwrap_or([count; 2])
            .map(|step| step.min(count));
        let mut overlays = self.overlays(scene.figure, first..=last.max(first))?;
        let caption = if is_caption(&scene.note) {
            scene.note.trim()
        } else {
            ""
        };
        let caption = caption.split_whitespace().collect::<Vec<_>>().join(" ");
        if scene.steps.is_none() || first == 0 {
            overlays[0].1 = plain(&caption);
        } else if !caption.is_empty() {
            overlays.insert(0, (overlays[0].0.clone(), plain(&caption)));
        }
        Ok(DeckContents {
            pseudocode: self.listing().filter(|_| scene.pseudocode),
            overlays,
        })
    }

    fn listing(&self) -> Option<Listing> {
        let Origin::Story(story) = &self.origin else {
            return None;
        };
        let line = |&(depth, text): &(usize, &str)| (depth, self.model.spans(text));
        Some(Listing {
            name: Method::Construction(story.algorithm).name().into(),
            lines: story.pseudocode().iter().map(line).collect(),
        })
    }
}

/// A scene's frames: its note if that is long, and its [`Playback::deck_contents`].
pub fn deck_frames(title: &str, note: &str, contents: &DeckContents) -> String {
    let words = (!is_caption(note)).then(|| beamer_text(title, note));
    let listing = contents.pseudocode.as_ref();
    let code = listing.map(|listing| beamer_pseudocode(title, &listing.name, &listing.lines));
    let pictures = beamer_frame(&plain(title), &contents.overlays, &[]);
    [words, code, Some(pictures)]
        .into_iter()
        .flatten()
        .collect()
}

fn plain(text: &str) -> Vec<Span> {
    vec![Span::new(text, SpanStyle::Plain)]
}

fn is_caption(note: &str) -> bool {
    note.chars().count() <= LONGEST_CAPTION
}

/// The document round the [`deck_frames`] of all scenes.
pub fn deck(title: &str, frames: &str, link: Option<&str>) -> String {
    let cover = (!title.is_empty()).then(|| beamer_title(title));
    beamer_document(&(cover.unwrap_or_default() + frames), link)
}
