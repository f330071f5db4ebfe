//! Scenes as files.

mod beamer;
mod svg;
mod tex;
mod tikz;

pub use beamer::beamer;
pub use svg::svg;
pub use tikz::{tex_document, tikz};

use crate::scene::Item;

/// The indices of the visible items in paint order, those of one role together.
fn paint_order(items: &[&Item]) -> Vec<usize> {
    let visible = (0..items.len()).filter(|&i| items[i].style.opacity > 0.0);
    let mut order: Vec<usize> = visible.collect();
    order.sort_by_key(|&i| items[i].role as u8);
    order
}
