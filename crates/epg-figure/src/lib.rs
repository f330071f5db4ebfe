//! The geometry of EPG Lab's pictures: layouts, shapes, SVG and TikZ.
//!
//! [`tidy`] and [`colours`] give a graph's vertices their places and hues. [`graph_picture`] and
//! [`GridFigure`] turn a graph and its paths into a [`Picture`] of plain shapes, which the screen
//! draws through [`Item::element`] and which [`svg`], [`tikz`] and [`beamer_frame`] write out.

mod boxes;
mod colouring;
mod contest;
mod diagram;
mod disc;
mod element;
mod export;
mod frame;
mod geometry;
mod graph;
mod grid;
mod named;
mod number;
mod palette;
pub mod patterns;
mod picture;
mod role;
pub mod screen;
mod text;
mod tidy;

pub use colouring::colours;
pub use contest::{Contest, contest_picture};
pub use diagram::{Diagram, diagram_picture};
pub use element::{Colours, Element, Run};
pub use export::{
    SLIDE, beamer_document, beamer_frame, beamer_pseudocode, beamer_text, beamer_title,
    black_and_white, svg, tex_document, tikz,
};
pub use frame::{Frame, Highlight, Note, State};
pub use geometry::{Rect, Xy};
pub use graph::{GraphView, Layers, graph_picture, pattern_picture, thumbnail_picture};
pub use grid::{GridFaults, GridFigure, GridOptions};
pub use named::Named;
pub use palette::{HUES, Ink, palette};
pub use picture::{
    GUTTER, Item, Lattice, Names, PathGrid, Picture, Shape, Style, Subject, side_by_side,
};
pub use role::Role;
pub use text::{Span, SpanStyle, plain, spans};
pub use tidy::{EDGE_LENGTH, tidy};

/// For each index under `count`, whether it is among `members`.
fn membership(count: usize, members: &[usize]) -> Vec<bool> {
    let mut flags = vec![false; count];
    members
        .iter()
        .filter(|&&i| i < count)
        .for_each(|&i| flags[i] = true);
    flags
}

fn sane_mark_size(size: f64) -> f64 {
    within(size, [0.05, 20.0])
}

/// `value` clamped to a range; the low end for NaN.
fn within(value: f64, [low, high]: [f64; 2]) -> f64 {
    value.max(low).min(high)
}
