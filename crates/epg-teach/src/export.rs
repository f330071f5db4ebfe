//! A step, or all of them, as a file.

use std::ops::RangeInclusive;

use epg_figure::{
    Picture, Rect, Role, SLIDE, Span, SpanStyle, beamer_document, beamer_frame, black_and_white,
    side_by_side, svg, tex_document, tikz,
};

use crate::{GraphLook, GridLook, Playback};

/// Overlays times vertices. Beamer sets the whole picture again for each overlay, so beyond this
/// it would take pdflatex many minutes.
const LARGEST_ANIMATION: usize = 40_000;

/// The size of a slide's marks, which are seen from afar.
const SLIDE_MARKS: f64 = 1.5;

/// The shares of a slide's width that the graph may take beside the grid, from the most welcome.
const GRAPH_SHARES: [f64; 3] = [0.42, 0.35, 0.28];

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
}

impl Playback {
    /// The figure's picture after this many steps.
    pub fn figure_picture(&mut self, figure: &Figure, step: usize) -> Picture {
        self.figure_pictures(figure, step..=step)
            .pop()
            .unwrap_or_default()
    }

    fn figure_pictures(&mut self, figure: &Figure, steps: RangeInclusive<usize>) -> Vec<Picture> {
        let mut grids: Vec<Picture> = steps
            .clone()
            .map(|step| self.grid_part(figure, step))
            .collect();
        // Tightening changes the grid's size, which must not move the graph.
        let [width, height] = largest(&grids);
        for Picture { bounds, .. } in &mut grids {
            *bounds = Rect {
                x: bounds.x - (width - bounds.width) / 2.0,
                y: bounds.y - (height - bounds.height) / 2.0,
                width,
                height,
            };
        }
        let both = |(step, grid): (usize, Picture)| {
            let look = GraphLook {
                step,
                ..figure.graph
            };
            let graph =
                (figure.parts != Parts::Grid).then(|| self.graph_picture(&figure.positions, &look));
            let grid = Some(grid).filter(|_| width > 0.0);
            side_by_side(&Vec::from_iter(graph.into_iter().chain(grid)))
        };
        let mut pictures: Vec<Picture> = steps.zip(grids).map(both).collect();
        if figure.black_and_white {
            black_and_white(&mut pictures, &self.grid_part(figure, self.own_steps()));
        }
        pictures
    }

    /// The grid, or the contest of a run that fails; nothing if the figure has neither.
    fn grid_part(&mut self, figure: &Figure, step: usize) -> Picture {
        if figure.parts == Parts::Graph {
            return Picture::default();
        }
        let mut picture = self.grid_picture(&GridLook {
            step,
            ..figure.grid
        });
        // A figure is seen whole, so one disc is enough for a path.
        picture
            .items
            .retain(|item| !matches!(item.role, Role::RepeatedDisc | Role::RepeatedLabel));
        picture
    }

    /// The figure laid out again to fill a slide. If the grid is too large for that, the slide is
    /// taken to be larger too, and all is then scaled down together.
    fn on_slide(&mut self, mut figure: Figure, steps: &RangeInclusive<usize>) -> Figure {
        figure.grid.mark_size = SLIDE_MARKS;
        let positions = std::mem::take(&mut figure.positions);
        let extent = [0, 1].map(|axis| {
            let along = || positions.iter().map(|position| position[axis]);
            (along().fold(f64::MIN, f64::max) - along().fold(f64::MAX, f64::min)).max(1.0)
        });
        // A run keeps its size, but for tightening. Each of a proof's attempts has its own.
        let telling = match self.proof() {
            Some(_) => steps.clone(),
            None => *steps.start()..=*steps.start(),
        };
        let needed = |this: &mut Self, figure: &Figure| {
            largest(&Vec::from_iter(
                telling.clone().map(|step| this.grid_part(figure, step)),
            ))
        };
        let alone = needed(self, &figure)[0] == 0.0;
        let tries = (0..32).flat_map(|i| GRAPH_SHARES.map(|share| (1.12_f64.powi(i), share)));
        for (growth, share) in tries {
            let [width, height] = SLIDE.map(|length| growth * length);
            let mut taken = 0.0;
            if figure.parts != Parts::Grid {
                let room = [if alone { width } else { share * width }, height];
                let zoom = |marks: f64| {
                    let fit = |axis: usize| (room[axis] - 50.0 * marks) / extent[axis];
                    fit(0).min(fit(1)).min(2.0 * SLIDE_MARKS)
                };
                figure.graph.mark_size = (1.4 * zoom(1.0)).min(SLIDE_MARKS);
                let zoom = zoom(figure.graph.mark_size);
                figure.positions = positions.iter().map(|at| at.map(|c| zoom * c)).collect();
                taken = self
                    .graph_picture(&figure.positions, &figure.graph)
                    .bounds
                    .width
                    + 32.0;
            }
            figure.grid.size = [(width - taken).max(share * width), height];
            let needed = needed(self, &figure);
            if (0..2).all(|axis| needed[axis] <= 1.03 * figure.grid.size[axis]) {
                break;
            }
        }
        figure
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
        if count * order > LARGEST_ANIMATION {
            return Err(format!(
                "{count} steps on {order} vertices are too many for Beamer: their product may be {LARGEST_ANIMATION}"
            ));
        }
        let figure = self.on_slide(figure, &steps);
        let pictures = self.figure_pictures(&figure, steps.clone());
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

/// The greatest width and height among the pictures.
fn largest(pictures: &[Picture]) -> [f64; 2] {
    pictures.iter().fold([0.0; 2], |[width, height], picture| {
        [
            picture.bounds.width.max(width),
            picture.bounds.height.max(height),
        ]
    })
}
