//! The graph and one or two grids in a row, at the size that is asked for or at that of a slide.

use std::iter::once;
use std::ops::RangeInclusive;

use epg_figure::{GUTTER, Picture, Rect, Role, SLIDE, black_and_white, side_by_side};

use super::{Figure, Parts};
use crate::{GraphLook, GridLook, Method, Playback};

/// The size of a slide's marks, which are seen from afar.
const SLIDE_MARKS: f64 = 1.5;

/// The shares of a slide's width that the graph may take beside the grid, from the most welcome.
const GRAPH_SHARES: [f64; 3] = [0.42, 0.35, 0.28];

/// The same beside two grids.
const GRAPH_SHARES_BESIDE_TWO: [f64; 3] = [0.32, 0.27, 0.22];

/// The share of a slide's height that is kept for the headings of two grids.
const HEADING_SHARE: f64 = 0.07;

/// A run whose grid a figure shows.
struct Panel<'a> {
    run: &'a mut Playback,
    /// The room for the grid, and the size of its marks.
    look: GridLook,
    /// For a second run, the number of steps of the first, with which it keeps pace.
    pace: Option<usize>,
}

impl Panel<'_> {
    /// The run's step while the first run is at this one. The two end together.
    fn own_step(&self, step: usize) -> usize {
        let share = match self.pace {
            None => return step,
            Some(0) => 1.0,
            Some(count) => step.min(count) as f64 / count as f64,
        };
        // Floating point rounds as it does on the screen.
        (share * self.run.step_count() as f64) as usize
    }

    /// The grid after this many of the run's own steps, or the contest of a run that fails.
    fn grid(&mut self, step: usize) -> Picture {
        let mut picture = self.run.grid_picture(&GridLook { step, ..self.look });
        // A figure is seen whole, so one disc is enough for a path.
        picture
            .items
            .retain(|item| !matches!(item.role, Role::RepeatedDisc | Role::RepeatedLabel));
        picture
    }

    /// The grids that go with these steps of the first run.
    fn grids(&mut self, steps: &RangeInclusive<usize>) -> Vec<Picture> {
        let grid = |step| self.grid(self.own_step(step));
        steps.clone().map(grid).collect()
    }

    /// The width and height that those grids take in a room of this size.
    fn needs(&mut self, room: [f64; 2], steps: &RangeInclusive<usize>) -> [f64; 2] {
        self.look.size = room;
        // A run keeps its size, but for tightening. Each of a proof's attempts has its own.
        match self.run.proof() {
            Some(_) => largest(&self.grids(steps)),
            None => largest(&self.grids(&(*steps.start()..=*steps.start()))),
        }
    }

    /// The type size of its heading, which grows with a slide that is scaled down.
    fn heading_size(&self) -> f64 {
        (0.045 * self.look.size[1]).clamp(17.0, 1e4)
    }
}

/// A figure with the runs that it shows.
pub(super) struct Layout<'a> {
    figure: Figure,
    first: Panel<'a>,
    second: Option<Panel<'a>>,
}

impl<'a> Layout<'a> {
    pub fn new(figure: Figure, first: &'a mut Playback, second: Option<&'a mut Playback>) -> Self {
        let (look, pace) = (figure.grid, Some(first.step_count()));
        Self {
            figure,
            first: Panel {
                run: first,
                look,
                pace: None,
            },
            second: second.map(|run| Panel { run, look, pace }),
        }
    }

    /// The runs whose grids are drawn, from left to right.
    fn panels(&mut self) -> Vec<&mut Panel<'a>> {
        match self.figure.parts {
            Parts::Graph => Vec::new(),
            Parts::Grid | Parts::Both => once(&mut self.first).chain(&mut self.second).collect(),
        }
    }

    fn graph(&self, step: usize) -> Picture {
        let look = GraphLook {
            step,
            ..self.figure.graph
        };
        self.first.run.graph_picture(&self.figure.positions, &look)
    }

    /// The whole figure at each of these steps.
    pub fn pictures(&mut self, steps: &RangeInclusive<usize>) -> Vec<Picture> {
        let (is_grey, is_compared) = (self.figure.black_and_white, self.second.is_some());
        // For each part of the figure, its picture at every step.
        let mut parts = Vec::new();
        if self.figure.parts != Parts::Grid {
            let mut graphs = Vec::from_iter(steps.clone().map(|step| self.graph(step)));
            if is_grey {
                black_and_white(&mut graphs, &Picture::default());
            }
            parts.push(graphs);
        }
        let mut panels = self.panels();
        let all_grids = Vec::from_iter(panels.iter_mut().map(|panel| panel.grids(steps)));
        let height = largest(all_grids.iter().flatten())[1];
        for (panel, mut grids) in panels.into_iter().zip(all_grids) {
            let width = largest(&grids)[0];
            if width == 0.0 {
                continue;
            }
            let name = panel.run.method().filter(|_| is_compared).map(Method::name);
            for (grid, step) in grids.iter_mut().zip(steps.clone()) {
                // Tightening changes a grid's size, which must move neither the graph nor a heading.
                grid.bounds = Rect {
                    x: grid.bounds.x - (width - grid.bounds.width) / 2.0,
                    y: grid.bounds.y - (height - grid.bounds.height) / 2.0,
                    width,
                    height,
                };
                if is_compared {
                    let shown = step > 0 && name.is_some();
                    grid.add_heading(name.unwrap_or(""), panel.heading_size(), shown);
                }
            }
            if is_grey {
                black_and_white(&mut grids, &panel.grid(panel.run.own_steps()));
            }
            parts.push(grids);
        }
        let row = |i| {
            let taken = parts.iter_mut().map(|part| std::mem::take(&mut part[i]));
            side_by_side(&Vec::from_iter(taken))
        };
        (0..steps.clone().count()).map(row).collect()
    }

    /// Lays the figure out again to fill a slide. If the grids are too large for that, the slide is
    /// taken to be larger too, and all is then scaled down together.
    pub fn fill_slide(&mut self, steps: &RangeInclusive<usize>) {
        let positions = std::mem::take(&mut self.figure.positions);
        // Two grids divide their room by the least width that each can do with.
        let least = Vec::from_iter(self.panels().into_iter().map(|panel| {
            panel.look.mark_size = SLIDE_MARKS;
            panel.needs([1.0; 2], steps)[0]
        }));
        let (total, is_compared) = (least.iter().sum::<f64>(), self.second.is_some());
        let shares = if is_compared {
            GRAPH_SHARES_BESIDE_TWO
        } else {
            GRAPH_SHARES
        };
        let tries = (0..32).flat_map(|i| shares.map(|share| (1.12_f64.powi(i), share)));
        for (growth, share) in tries {
            let [width, mut height] = SLIDE.map(|length| growth * length);
            let mut taken = 0.0;
            if self.figure.parts != Parts::Grid {
                let room = [if total == 0.0 { width } else { share * width }, height];
                taken = self.fit_graph(&positions, room) + GUTTER;
            }
            if is_compared {
                taken += GUTTER;
                height *= 1.0 - HEADING_SHARE;
            }
            let left = (width - taken).max(share * width);
            let mut fits = true;
            for (panel, least) in self.panels().into_iter().zip(&least) {
                let room = [left * least / total.max(1.0), height];
                let needed = panel.needs(room, steps);
                fits &= (0..2).all(|axis| needed[axis] <= 1.03 * room[axis]);
            }
            if fits {
                break;
            }
        }
    }

    /// Scales the graph from these positions to a room, and gives the width that it takes.
    fn fit_graph(&mut self, positions: &[[f64; 2]], room: [f64; 2]) -> f64 {
        let extent = [0, 1].map(|axis| {
            let along = || positions.iter().map(|position| position[axis]);
            (along().fold(f64::MIN, f64::max) - along().fold(f64::MAX, f64::min)).max(1.0)
        });
        let zoom = |marks: f64| {
            let fit = |axis: usize| (room[axis] - 50.0 * marks) / extent[axis];
            fit(0).min(fit(1)).min(2.0 * SLIDE_MARKS)
        };
        let figure = &mut self.figure;
        figure.graph.mark_size = (1.4 * zoom(1.0)).min(SLIDE_MARKS);
        let zoom = zoom(figure.graph.mark_size);
        figure.positions = positions.iter().map(|at| at.map(|c| zoom * c)).collect();
        self.graph(self.figure.graph.step).bounds.width
    }
}

/// The greatest width and height among the pictures.
fn largest<'a>(pictures: impl IntoIterator<Item = &'a Picture>) -> [f64; 2] {
    pictures
        .into_iter()
        .fold([0.0; 2], |[width, height], picture| {
            [
                picture.bounds.width.max(width),
                picture.bounds.height.max(height),
            ]
        })
}
