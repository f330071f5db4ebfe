//! A lecture as one Beamer document.

use epg_figure::{Span, SpanStyle, beamer_document, beamer_frame, beamer_text, beamer_title};

use crate::{Figure, Playback};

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
    /// Its heading.
    pub title: String,
    /// The lecturer's words.
    pub note: String,
    /// The first and the last step to show. Without them, the finished pictures are shown.
    pub steps: Option<[usize; 2]>,
}

impl Playback {
    /// A scene's frames: its note, and an overlay for each of its steps.
    ///
    /// # Errors
    /// An animation that is too large for Beamer.
    pub fn frames(&mut self, scene: DeckScene) -> Result<String, String> {
        let count = self.step_count();
        let [first, last] = scene
            .steps
            .unwrap_or([count; 2])
            .map(|step| step.min(count));
        let mut overlays = self.overlays(scene.figure, first..=last.max(first))?;
        let plain = |text: &str| vec![Span::new(text, SpanStyle::Plain)];
        let is_caption = scene.note.chars().count() <= LONGEST_CAPTION;
        let caption = if is_caption { scene.note.trim() } else { "" };
        let caption = caption.split_whitespace().collect::<Vec<_>>().join(" ");
        if scene.steps.is_none() || first == 0 {
            overlays[0].1 = plain(&caption);
        } else if !caption.is_empty() {
            overlays.insert(0, (overlays[0].0.clone(), plain(&caption)));
        }
        let words = (!is_caption).then(|| beamer_text(&scene.title, &scene.note));
        Ok(words.unwrap_or_default() + &beamer_frame(&plain(&scene.title), &overlays, &[]))
    }
}

/// The document round the [`Playback::frames`] of all scenes.
pub fn deck(title: &str, frames: &str, link: Option<&str>) -> String {
    let cover = (!title.is_empty()).then(|| beamer_title(title));
    beamer_document(&(cover.unwrap_or_default() + frames), link)
}
