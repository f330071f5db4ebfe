//! A step, or all of them, as a file.

use epg_figure::{Scene, beamer, side_by_side, svg, tex_document, tikz};

use crate::{GraphLook, GridLook, Playback};

/// Overlays times vertices. Beamer sets the whole picture again for each overlay, so beyond this
/// it would take pdflatex many minutes.
const LARGEST_ANIMATION: usize = 40_000;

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
}

impl Playback {
    /// The figure's scene after this many steps.
    pub fn figure_scene(&mut self, figure: &Figure, step: usize) -> Scene {
        let mut scenes = Vec::new();
        if figure.parts != Parts::Grid {
            scenes.push(self.graph_scene(
                &figure.positions,
                &GraphLook {
                    step,
                    ..figure.graph
                },
            ));
        }
        if figure.parts != Parts::Graph && self.paths.is_some() {
            scenes.push(self.grid_scene(&GridLook {
                step,
                ..figure.grid
            }));
        }
        side_by_side(&scenes)
    }

    /// The figure as a file's text. TeX files carry the `link` in a comment.
    ///
    /// # Errors
    /// An animation that is too large for Beamer.
    pub fn write(
        &mut self,
        figure: Figure,
        format: FigureFormat,
        title: &str,
        link: Option<&str>,
    ) -> Result<String, String> {
        let mut still = || self.figure_scene(&figure, figure.grid.step);
        Ok(match format {
            FigureFormat::Svg => svg(&still(), title, false),
            FigureFormat::Tikz => tikz(&still(), link),
            FigureFormat::Tex => tex_document(&tikz(&still(), link)),
            FigureFormat::Beamer => {
                let (steps, order) = (self.step_count(), self.model.graph.order());
                if steps * order > LARGEST_ANIMATION {
                    return Err(format!(
                        "{steps} steps on {order} vertices are too many for Beamer: their product may be {LARGEST_ANIMATION}"
                    ));
                }
                let figure = Figure {
                    graph: GraphLook {
                        claim: None,
                        ..figure.graph
                    },
                    ..figure
                };
                let slide = |step| (self.figure_scene(&figure, step), self.sentence(step));
                beamer(title, &(1..=steps).map(slide).collect::<Vec<_>>(), link)
            }
        })
    }
}
