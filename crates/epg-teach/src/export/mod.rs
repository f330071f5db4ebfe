//! A step, or all of them, as a file.

mod layout;

use std::ops::RangeInclusive;

use epg_figure::{
    Picture, Span, SpanStyle, beamer_document, beamer_frame, svg, tex_document, tikz,
};

use crate::{GraphLook, GridLook, Playback};
use layout::Layout;

/// Overlays times vertices times grids. Beamer sets the whole picture again for each overlay, so beyond this
/// it would take pdflatex many minutes.
const LARGEST_ANIMATION: usize = 40_000;

/// Pictures, each with its sentence.
pub type Overlays = Vec<(Picture, Vec<Span>)>;

/// Which pictures a figure has.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub enum Parts {
    /// The graph alone.
    Graph,
    /// The grid alone.
    Grid,
    /// The two side by side.
    Both,
}

/// A kind of file.
#[derive(Clone, Copy)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub enum FigureFormat {
    /// An SVG document.
    Svg,
    /// A `tikzpicture`.
    Tikz,
    /// A LaTeX document round that picture.
    Tex,
    /// A Beamer document with one overlay for each step.
    Beamer,
}

/// What to export.
#[derive(Clone)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Figure {
    /// Which pictures.
    pub parts: Parts,
    /// Where the vertices lie.
    pub positions: Vec<[f64; 2]>,
    /// How to draw the graph.
    pub graph: GraphLook,
    /// How to draw the grid.
    pub grid: GridLook,
    /// Whether paths differ by their dashes rather than by colour.
    pub black_and_white: bool,
    /// The id of a method whose run is drawn as a second grid, if it applies to the graph.
    #[cfg_attr(feature = "bindings", serde(default))]
    pub compare: Option<String>,
}

impl Playback {
    /// The figure's picture after this many steps.
    pub fn figure_picture(&mut self, figure: &Figure, step: usize) -> Picture {
        let mut second = self.second_run(figure);
        let mut layout = Layout::new(figure.clone(), self, second.as_mut());
        layout.pictures(&(step..=step)).pop().unwrap_or_default()
    }

    /// The run for the figure's second grid, if it has one.
    fn second_run(&self, figure: &Figure) -> Option<Self> {
        let id = figure
            .compare
            .as_ref()
            .filter(|_| figure.parts != Parts::Graph)?;
        self.compared_with(id).filter(|run| run.step_count() > 0)
    }

    /// These steps with their sentences, laid out to fill a [`beamer_frame`].
    ///
    /// # Errors
    /// An animation that is too large for Beamer.
    pub fn overlays(
        &mut self,
        figure: Figure,
        steps: RangeInclusive<usize>,
    ) -> Result<Overlays, String> {
        let steps = *steps.start()..=self.step_count().min(*steps.end());
        let (count, order) = (steps.clone().count(), self.model.graph.order());
        let mut second = self.second_run(&figure);
        let most = LARGEST_ANIMATION / (1 + usize::from(second.is_some()));
        if count * order > most {
            return Err(format!(
                "{count} steps on {order} vertices are too many for Beamer: their product may be {most}"
            ));
        }
        let mut layout = Layout::new(figure, self, second.as_mut());
        layout.fill_slide(&steps);
        let pictures = layout.pictures(&steps);
        let sentences = steps.map(|step| self.sentence(step));
        Ok(pictures.into_iter().zip(sentences).collect())
    }

    /// What a file of this format shows: every step for Beamer, and else the figure's own.
    ///
    /// # Errors
    /// An animation that is too large for Beamer.
    pub fn contents(
        &mut self,
        mut figure: Figure,
        format: FigureFormat,
    ) -> Result<Overlays, String> {
        if let FigureFormat::Beamer = format {
            figure.graph.claim = None;
            return self.overlays(figure, 1..=self.step_count());
        }
        Ok(vec![(
            self.figure_picture(&figure, figure.grid.step),
            Vec::new(),
        )])
    }
}

impl FigureFormat {
    /// The text of a file with these [`Playback::contents`]. TeX files carry the `link` in a comment.
    pub fn write(self, contents: &Overlays, title: &str, link: Option<&str>) -> String {
        let nothing = Picture::default();
        let still = contents.first().map_or(&nothing, |first| &first.0);
        match self {
            Self::Svg => svg(still, title, false),
            Self::Tikz => tikz(still, link),
            Self::Tex => tex_document(&tikz(still, link)),
            Self::Beamer => {
                let title = [Span::new(title, SpanStyle::Plain)];
                beamer_document(&beamer_frame(&title, contents, &[]), link)
            }
        }
    }
}
