//! Scenes as files.

mod beamer;
mod svg;
mod tex;
mod tikz;

pub use beamer::beamer;
pub use svg::svg;
pub use tikz::{tex_document, tikz};

use crate::order::ascending;
use crate::scene::Item;

/// The indices of the visible items in paint order, those of one role together.
fn paint_order(items: &[&Item]) -> Vec<usize> {
    let mut order = ascending(items.len(), &|i| f64::from(items[i].role as u8));
    order.retain(|&i| items[i].style.opacity > 0.0);
    order
}
