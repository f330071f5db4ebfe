//! Pictures as files.

mod beamer;
mod dashes;
mod legs;
mod print;
mod svg;
mod tex;
mod tikz;

pub use beamer::{
    SLIDE, beamer_document, beamer_frame, beamer_pseudocode, beamer_text, beamer_title,
};
pub use print::black_and_white;
pub use svg::svg;
pub use tikz::{tex_document, tikz};

use crate::geometry::{Rect, Xy};
use crate::picture::{Item, Picture, Subject};
use crate::role::Role;

impl Picture {
    /// The items that a file shows.
    fn visible(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| item.style.opacity > 0.0)
    }

    /// The courses of the paths, in a picture with one grid at most.
    fn courses(&self) -> &[Vec<[usize; 2]>] {
        self.grids.first().map_or(&[], |grid| &grid.courses)
    }

    /// For each vertex, its path's item in this role; or its own disc or label in the graph.
    fn by_vertex(&self, role: Role) -> Vec<Option<&Item>> {
        let mut found = Vec::new();
        for item in self.visible().filter(|item| item.role == role) {
            let index = match (item.subject, role) {
                (Some(Subject::Vertex { index }), Role::Vertex | Role::Label) => index,
                (Some(Subject::Path { index }), _) => index,
                _ => continue,
            };
            found.resize(found.len().max(index + 1), None);
            found[index] = Some(item);
        }
        found
    }
}

/// Where a route comes nearest to a point: the leg, and the point on it.
fn nearest_on(route: &[Xy], point: Xy) -> Option<(usize, Xy)> {
    let feet = route.windows(2).map(|leg| Rect::around(leg).nearest(point));
    let distance = |foot: &(usize, Xy)| (foot.1 - point).length();
    feet.enumerate()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
}
