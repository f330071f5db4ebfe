//! Monotonic paths with at most two bends, for any graph of treewidth at most 2. This is not from
//! the paper; `docs/beyond.md` has the proof.
//!
//! Each drawn vertex has a *site* with each of its anchors. A new vertex takes a slice of the site
//! of its two anchors. "Row", "right" and "up" are meant in a site's own [`Turn`].

use super::grid::{Line, Spot};
use super::{Canvas, Class, Construction, Descriptor};
use crate::lists::NONE;
use crate::structure::{Anchors, Elimination, Structure};
use crate::{Graph, Vertex};

/// Ladders and forks.
pub struct Treewidth2B2m;

impl Construction for Treewidth2B2m {
    const DESCRIPTOR: Descriptor = Descriptor {
        id: "treewidth2-b2m",
        class: &Class {
            within: None,
            test: |graph, structure| {
                structure.is_outerplanar() || Elimination::find(graph, structure).is_some()
            },
            otherwise: "the graph has treewidth 3 or more: it holds a subdivided K₄",
        },
        max_bends: 2,
        monotonic: true,
        precedence: 2,
        credit: Descriptor::OURS,
        shows_failure: false,
    };

    type Event = Event;

    /// O(n).
    fn run(graph: &Graph, structure: &Structure, canvas: &mut Canvas<Event>) -> Option<()> {
        let Elimination { order, anchors } = Elimination::find(graph, structure)?;
        let peeled = || order.iter().copied().zip(&anchors);
        for (w, anchors) in peeled().rev() {
            canvas.report(|| Event::Peel {
                w,
                anchors: anchors.clone(),
                adjacent: matches!(anchors[..], [u, v] if graph.has_edge(u, v)),
            });
        }
        let mut places = vec![0u32; graph.order()];
        let mut sites: Vec<[Site; 2]> = Vec::with_capacity(graph.order());
        for (w, anchors) in peeled() {
            let mut first;
            let site = match anchors[..] {
                [] => {
                    first = Site::between_dummies(canvas);
                    &mut first
                }
                [u] => &mut sites[places[u] as usize][0],
                [u, v, ..] => {
                    let [earlier, later] = if places[u] < places[v] {
                        [u, v]
                    } else {
                        [v, u]
                    };
                    let own = &mut sites[places[later] as usize];
                    &mut own[usize::from(!own[0].pair.contains(&(earlier as u32)))]
                }
            };
            let pair = site.pair.map(|v| (v != NONE).then_some(v as Vertex));
            let meets = pair.map(|v| v.is_some_and(|v| graph.has_edge(w, v)));
            let (fork, turned) = (site.fork.is_some(), site.turn != Turn::default());
            let new = Slice {
                canvas,
                turn: site.turn,
                w,
            }
            .draw(site, meets);
            places[w] = sites.len() as u32;
            sites.push(new);
            canvas.report(|| Event::Draw {
                w,
                pair,
                meets,
                fork,
                turned,
            });
        }
        Some(())
    }
}

/// A step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// `w` is removed. Two anchors that are not `adjacent` are joined by a fill edge.
    Peel {
        w: Vertex,
        anchors: Anchors,
        adjacent: bool,
    },
    /// `w` gets its path at the site of a `pair`: a ladder's low and high path, or a fork's host and
    /// guest. A dummy is `None`. It `meets` those that it is adjacent to.
    Draw {
        w: Vertex,
        pair: [Option<Vertex>; 2],
        meets: [bool; 2],
        fork: bool,
        turned: bool,
    },
}

/// The ways to lay a site that keep paths monotonic.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Turn {
    transposed: bool,
    by_half: bool,
}

/// A place where a path can meet either or both of two others. Each gap is given by the line at
/// which its unused part begins.
#[derive(Clone, Copy)]
struct Site {
    /// u and v.
    pair: [u32; 2],
    turn: Turn,
    /// The row of u, and the gap of columns in which it is alone there.
    row: Line,
    gap: Line,
    /// In a ladder the higher row of v, where it is alone over the same gap. In a fork, the column
    /// that v turns up.
    other: Line,
    /// A fork's gap of columns that the two share, and its gap of rows in which v is alone.
    fork: Option<[Line; 2]>,
}

impl Site {
    fn between_dummies(canvas: &mut Canvas<Event>) -> Self {
        let [gap, row] = canvas.grid.open_component();
        Self {
            pair: [NONE; 2],
            turn: Turn::default(),
            row,
            gap,
            other: canvas.grid.after(row),
            fork: None,
        }
    }
}

/// The drawing of one vertex, `w`, in the turn of its site.
struct Slice<'a> {
    canvas: &'a mut Canvas<Event>,
    turn: Turn,
    w: Vertex,
}

impl Slice<'_> {
    /// Draws the path, and gives its sites with u and with v.
    fn draw(&mut self, site: &mut Site, meets: [bool; 2]) -> [Site; 2] {
        match site.fork {
            None => self.on_ladder(site, meets),
            Some(gaps) => self.on_fork(site, gaps, meets),
        }
    }

    fn on_ladder(&mut self, site: &mut Site, meets: [bool; 2]) -> [Site; 2] {
        let ([u, v], w) = (site.pair, self.w as u32);
        let (low, high, left) = (site.row, site.other, site.gap);
        let bend = self.fresh(left);
        let right = if meets == [false; 2] {
            bend
        } else {
            self.fresh(bend)
        };
        site.gap = right;
        if meets == [true; 2] {
            self.lay(&[[left, low], [bend, low], [bend, high], [right, high]]);
            return [
                self.fork([u, w], false, [bend, low], left),
                self.fork([v, w], true, [bend, high], right),
            ];
        }
        let middle = self.fresh(low);
        let [from, to] = match meets {
            [true, _] => {
                self.lay(&[[left, low], [bend, low], [bend, middle], [right, middle]]);
                [bend, right]
            }
            [_, true] => {
                self.lay(&[[left, middle], [bend, middle], [bend, high], [right, high]]);
                [left, bend]
            }
            _ => {
                self.lay(&[[left, middle], [right, middle]]);
                [left, right]
            }
        };
        // The two ladders fill the stretch from opposite ends, so their parts stay separate.
        [
            ladder([u, w], self.turned(false, false), [low, middle], from),
            ladder([v, w], self.turned(false, true), [high, middle], to),
        ]
    }

    fn on_fork(
        &mut self,
        site: &mut Site,
        [shared, rows]: [Line; 2],
        meets: [bool; 2],
    ) -> [Site; 2] {
        let ([u, v], w) = (site.pair, self.w as u32);
        let (base, stem, left) = (site.row, site.other, site.gap);
        let (right, row) = (self.fresh(left), self.fresh(rows));
        // Each case has an H over the host gap from `over`, and a V beside the guest gap from `beside`.
        let (over, column, beside);
        if meets[0] {
            column = if meets[1] { self.fresh(shared) } else { right };
            let start = if meets[1] { shared } else { left };
            site.gap = if meets[1] { right } else { self.fresh(right) };
            site.fork = Some([if meets[1] { column } else { shared }, row]);
            self.lay(&[
                [start, base],
                [column, base],
                [column, row],
                [site.gap, row],
            ]);
            (over, beside) = (if meets[1] { left } else { right }, [rows, row]);
        } else {
            let top = self.fresh(row);
            (site.gap, site.fork) = (right, Some([shared, top]));
            if meets[1] {
                self.lay(&[[stem, rows], [stem, row], [right, row], [right, top]]);
            } else {
                self.lay(&[[left, row], [right, row], [right, top]]);
            }
            (over, column, beside) = (left, right, [row, top]);
        }
        // Only with both does the V lie to the left of the guest; the ladder is then seen from its far end.
        let is_left = meets == [true; 2];
        let turn = self.turned(true, is_left);
        [
            ladder([u, w], self.turn, [base, row], over),
            ladder([v, w], turn, [stem, column], beside[usize::from(is_left)]),
        ]
    }

    /// The fork at a `corner` where the guest leaves the host, which it has run along from `start`.
    fn fork(&self, pair: [u32; 2], by_half: bool, [column, row]: Spot, start: Line) -> Site {
        Site {
            pair,
            turn: self.turned(false, by_half),
            row,
            gap: column,
            other: column,
            fork: Some([start, row]),
        }
    }

    fn turned(&self, transposed: bool, by_half: bool) -> Turn {
        Turn {
            transposed: self.turn.transposed != transposed,
            by_half: self.turn.by_half != by_half,
        }
    }

    /// A fresh line directly to the right of, or above, `line`.
    fn fresh(&mut self, line: Line) -> Line {
        match self.turn.by_half {
            true => self.canvas.grid.before(line),
            false => self.canvas.grid.after(line),
        }
    }

    /// Draws the path from its lower left end on the real grid.
    fn lay<const N: usize>(&mut self, spots: &[Spot; N]) {
        let mut spots = spots.map(|[x, y]| if self.turn.transposed { [y, x] } else { [x, y] });
        if self.turn.by_half {
            spots.reverse();
        }
        self.canvas.draw(self.w, &spots);
    }
}

fn ladder(pair: [u32; 2], turn: Turn, [row, other]: [Line; 2], gap: Line) -> Site {
    Site {
        pair,
        turn,
        row,
        gap,
        other,
        fork: None,
    }
}
