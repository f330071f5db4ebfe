//! What the named graphs are called.

use epg_figure::Named;

use super::Exhibit;
use crate::Markup;

/// The name, as a heading.
pub(crate) fn title(name: Named) -> Markup {
    let plain = match name {
        Named::Complete(n) => return format!("K{{_{n}}}"),
        Named::Bipartite(a, b) => return format!("K{{_{a},{b}}}"),
        Named::Wheel(spokes) => return format!("The wheel with {spokes} spokes"),
        Named::Grid(rows, columns) => return format!("The {rows}×{columns} grid"),
        Named::Prism => "The prism",
        Named::Octahedron => "The octahedron",
        Named::Cube => "The cube",
        Named::Icosahedron => "The icosahedron",
        Named::Dodecahedron => "The dodecahedron",
        Named::Wagner => "The Wagner graph",
        Named::Petersen => "The Petersen graph",
        Named::Grotzsch => "The Grötzsch graph",
        Named::Frucht => "The Frucht graph",
        Named::Chvatal => "The Chvátal graph",
        Named::Heawood => "The Heawood graph",
    };
    plain.into()
}

pub(super) fn exhibit(name: Named) -> Exhibit {
    Exhibit::new(&title(name), "", name.graph())
}
