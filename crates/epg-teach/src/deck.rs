//! A lecture as one Beamer document.

use epg_figure::{Span, SpanStyle, beamer_document, beamer_frame, beamer_text, beamer_title};

use crate::{Figure, Overlays, Playback};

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
}

impl Playback {
    /// An overlay for each of a scene's steps, and its note if that is short.
    ///
    /// # Errors
    /// An animation that is too large for Beamer.
    pub fn deck_contents(&mut self, scene: DeckScene) -> Result<Overlays, String> {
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
        Ok(overlays)
    }
}

/// A scene's frames: its note if that is long, and its [`Playback::deck_contents`].
pub fn deck_frames(title: &str, note: &str, contents: &Overlays) -> String {
    let words = (!is_caption(note)).then(|| beamer_text(title, note));
    words.unwrap_or_default() + &beamer_frame(&plain(title), contents, &[])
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
