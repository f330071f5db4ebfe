//! Theorem 3.2 and Figure 2(b): monotonic paths with at most two bends, for the n-sun.

use super::{Canvas, Class, Construction, Descriptor};
use crate::structure::{Structure, Sun};
use crate::{Graph, Vertex};

/// The construction of Theorem 3.2.
pub struct SunB2m;

impl Construction for SunB2m {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "sun-b2m",
        class: &Class {
            within: None,
            test: |graph, structure| suns(graph, structure).is_some(),
            otherwise: "the graph is not an n-sun",
        },
        max_bends: 2,
        monotonic: true,
        precedence: 0,
        credit: "Theorem 3.2",
        shows_failure: false,
    };

    type Event = Event;

    /// O(n + m).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        for sun in suns(graph, structure)? {
            canvas.report(|| Event::Centre {
                centre: sun.centre.clone(),
            });
            canvas.report(|| Event::Ears {
                ears: sun.ears.clone(),
                first_between: [sun.centre[0], sun.centre[1]],
            });
            draw(&sun, canvas);
        }
        Some(())
    }
}

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// The central vertices are listed round the rim.
    Centre { centre: Vec<Vertex> },
    /// So are the ears.
    Ears {
        ears: Vec<Vertex>,
        first_between: [Vertex; 2],
    },
    /// A central vertex gets the row above that of the previous one.
    Central { x: Vertex, below: Option<Vertex> },
    /// An ear climbs from one row to the next.
    Ear { y: Vertex, from: Vertex, to: Vertex },
    /// The last ear climbs from the lowest row to the highest.
    LastEar { y: Vertex, from: Vertex, to: Vertex },
}

fn suns(graph: &Graph, structure: &Structure) -> Option<Vec<Sun>> {
    let components = structure.components();
    components
        .map(|component| Sun::recognise(graph, component))
        .collect()
}

fn draw(Sun { centre, ears }: &Sun, canvas: &mut Canvas<Event>) {
    let n = centre.len();
    let [left, bottom] = canvas.grid.open_component();
    let columns = canvas.grid.run(left, 2 * n + 2);
    let rows = canvas.grid.run(bottom, n + 1);
    let at = |column: usize, row: usize| [columns[column], rows[row]];
    // An ear's path, which climbs in `column` from one row to another.
    let stair = |column: usize, low: usize, high: usize| {
        let (start, end) = (at(column - 1, low), at(column + 1, high));
        [start, at(column, low), at(column, high), end]
    };

    for (&x, i) in centre.iter().zip(1..) {
        let end = (2 * i + 2).min(2 * n + 1);
        canvas.draw(x, &[at(0, 0), at(0, i), at(end, i)]);
        let below = centre[..i - 1].last().copied();
        canvas.report(|| Event::Central { x, below });
    }
    for i in 1..n {
        let (y, from, to) = (ears[i - 1], centre[i - 1], centre[i]);
        canvas.draw(y, &stair(2 * i + 2, i, i + 1));
        canvas.report(|| Event::Ear { y, from, to });
    }
    let (y, from, to) = (ears[n - 1], centre[0], centre[n - 1]);
    canvas.draw(y, &stair(2, 1, n));
    canvas.report(|| Event::LastEar { y, from, to });
}
