//! Why Algorithm 4.2 fails: triangles above, each with two sockets, and below the paths whose one
//! bend each they compete for.

use epg::Vertex;
use epg::internal::sorting::sort_by_number;
use rustc_hash::FxHashMap;

use crate::disc::Disc;
use crate::frame::Frame;
use crate::geometry::{Rect, Xy, xy};
use crate::grid::{GridOptions, Pen};
use crate::palette::Ink;
use crate::picture::{Item, Names, Picture, Shape, Style, Subject, bounds_of};
use crate::role::Role;
use crate::text::{Span, measure};
use crate::within;

/// Triangles of the reduced graph that need more bends than their corners have.
pub struct Contest {
    /// Each one's face, corners and name, from left to right.
    pub triangles: Vec<(usize, [Vertex; 3], Vec<Span>)>,
    /// What stands above the triangles, and what under the paths.
    pub captions: [Vec<Span>; 2],
}

/// The contest after the assignments of `frame`. If it has `failed`, that was at the focus face.
/// The bounds are the same for every step.
pub fn contest_picture(
    contest: &Contest,
    frame: &Frame,
    failed: bool,
    names: Names,
    options: &GridOptions,
) -> Picture {
    let pen = Pen::new(8.0, crate::sane_mark_size(options.mark_size).max(1.0));
    let unit = pen.type_size;
    let vertices = in_order(contest);
    let discs: Vec<Disc> = vertices
        .iter()
        .map(|&v| Disc::new(v, names, &pen))
        .collect();
    let widest = |widths: &mut dyn Iterator<Item = f64>| widths.fold(0.0, f64::max);
    let column =
        widest(&mut contest.triangles.iter().map(|one| measure(&one.2, unit).x)).max(6.0 * unit);
    let slot = widest(&mut discs.iter().map(|disc| disc.size.x)) + 0.6 * unit;
    let needed =
        ((column + 0.4 * unit) * contest.triangles.len() as f64).max(slot * discs.len() as f64);
    let width = within(options.size[0] - unit, [needed, 1.7 * needed]);
    let height = within(options.size[1] - unit, [17.0 * unit, 27.0 * unit]);
    let across = |i: usize, count: usize| width * (i as f64 + 0.5) / count as f64;

    let mut sheet = Sheet {
        pen,
        names,
        items: Vec::new(),
    };
    sheet.text(
        [0, 0],
        xy(width / 2.0, unit),
        1.15,
        &contest.captions[0],
        Ink::Text,
    );
    sheet.text(
        [1, 0],
        xy(width / 2.0, height - unit),
        1.15,
        &contest.captions[1],
        Ink::Text,
    );
    let home = |v: Vertex| {
        let place = vertices.iter().position(|&other| other == v).unwrap_or(0);
        xy(across(place, vertices.len()), height - 5.3 * unit)
    };
    let spent = |v: Vertex| frame.assigned.iter().any(|one| one.vertices.contains(&v));
    for (&v, disc) in vertices.iter().zip(&discs) {
        disc.draw(home(v) + xy(0.0, 2.0 * unit), false, &mut sheet.items);
        if !spent(v) {
            sheet.bend(v, home(v));
        }
    }
    let mut focus = None;
    for (i, (face, corners, name)) in contest.triangles.iter().enumerate() {
        let foot = xy(across(i, contest.triangles.len()), 8.6 * unit);
        let is_focus = Some(*face) == frame.focus_face;
        let served = frame.assigned.iter().find(|one| one.triangle == *corners);
        let is_short = failed && is_focus;
        let (first, ink) = (
            sheet.items.len(),
            if is_short { Ink::Fault } else { Ink::Reduced },
        );
        let outline =
            [xy(-2.9, 0.0), xy(2.9, 0.0), xy(0.0, -4.6)].map(|corner| foot + corner * unit);
        let fill = if is_focus && !failed {
            Ink::Glow
        } else {
            Ink::Band
        };
        let style = Style::fill(fill).outlined(ink, if is_short { 3.5 } else { 2.0 });
        sheet.items.push(Item::new(
            Role::Triangle,
            [i, 0],
            Shape::Polygon(outline.to_vec()),
            style,
        ));
        sheet.text([i, 1], foot - xy(0.0, 5.5 * unit), 1.0, name, ink);

        let mut takers = served.map(|one| one.vertices);
        takers
            .iter_mut()
            .for_each(|pair| sort_by_number(pair, |&v| home(v).x));
        for (side, offset) in [-0.9, 0.9].into_iter().enumerate() {
            let socket = foot + xy(offset, -1.0) * unit;
            match takers {
                Some(takers) => sheet.bend(takers[side], socket),
                None => {
                    let empty = Shape::Patch(Rect::centred(socket, xy(1.3, 1.3) * unit), 3.0);
                    let style = Style::stroke(ink, 1.6).dashed(1.8, 2.2);
                    sheet
                        .items
                        .push(Item::new(Role::Socket, [i, side], empty, style));
                }
            }
        }
        for &v in corners {
            let side = takers.and_then(|pair| pair.iter().position(|&taker| taker == v));
            let (role, offset, style) = match side {
                Some(side) => (
                    Role::Assignment,
                    1.8 * side as f64 - 0.9,
                    Style::stroke(Ink::Hue(names.hue(v)), 4.0),
                ),
                None if is_short && spent(v) => (
                    Role::FaultEdge,
                    0.0,
                    Style::stroke(Ink::Fault, 2.5).dashed(2.0, 2.6),
                ),
                None if served.is_some() => (Role::Edge, 0.0, Style::stroke(Ink::Faint, 1.2)),
                None => (Role::Edge, 0.0, Style::stroke(Ink::Line, 1.4)),
            };
            let end = home(v) + xy(0.0, if spent(v) { 1.2 } else { -0.9 } * unit);
            let line = Shape::Lines(vec![[foot + xy(offset * unit, 2.0), end]]);
            sheet.items.push(Item::new(role, [i, v], line, style));
        }
        let own = &mut sheet.items[first..];
        for item in own.iter_mut().filter(|item| item.subject.is_none()) {
            item.subject = Some(Subject::Face { index: *face });
        }
        focus = focus.or(bounds_of(&*own).filter(|_| is_focus));
    }
    let room = Rect::between(xy(0.0, 0.0), xy(width, height));
    Picture {
        bounds: bounds_of(&sheet.items).map_or(room, |all| all.union(room)),
        focus,
        items: sheet.items,
        ..Picture::default()
    }
}

/// The corners, each under the middle of its triangles.
fn in_order(contest: &Contest) -> Vec<Vertex> {
    let mut places = FxHashMap::<Vertex, [usize; 2]>::default();
    for (i, (_, corners, _)) in contest.triangles.iter().enumerate() {
        for &v in corners {
            places.entry(v).or_insert([i, i])[1] = i;
        }
    }
    let mut vertices: Vec<Vertex> = places.keys().copied().collect();
    vertices.sort_unstable();
    sort_by_number(&mut vertices, |v| (places[v][0] + places[v][1]) as f64);
    vertices
}

struct Sheet<'a> {
    pen: Pen,
    names: Names<'a>,
    items: Vec<Item>,
}

impl Sheet<'_> {
    fn text(&mut self, id: [usize; 2], at: Xy, scale: f64, spans: &[Span], ink: Ink) {
        let text = Shape::Text(at, scale * self.pen.type_size, spans.to_vec());
        self.items
            .push(Item::new(Role::Note, id, text, Style::fill(ink)));
    }

    /// The one bend of a vertex's path, as a little L.
    fn bend(&mut self, index: Vertex, at: Xy) {
        let arm = 0.45 * self.pen.type_size;
        let route = [xy(-arm, -arm), xy(-arm, arm), xy(arm, arm)].map(|corner| at + corner);
        let style = Style::stroke(Ink::Hue(self.names.hue(index)), 0.7 * self.pen.stroke);
        self.items.push(Item::of(
            Subject::Path { index },
            Role::Bend,
            Shape::Route(route.to_vec(), 0.8 * arm),
            style,
        ));
    }
}
