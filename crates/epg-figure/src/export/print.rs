//! Pictures in black and white, for papers.

use super::dashes::{dashes, pattern};
use super::nearest_on;
use crate::geometry::{Rect, xy};
use crate::palette::Ink;
use crate::picture::{Item, Picture, Shape, Style, Subject};
use crate::role::Role;

const BLACK: Ink = Ink::Grey(100);
const WHITE: Ink = Ink::Grey(0);

/// The widths of a path, and of the thin lines that go with it, as shares of a coloured path's.
const PATH_WIDTH: f64 = 0.62;
const THIN_WIDTH: f64 = 0.16;

/// Repaints pictures of one run without colour. Each path has the same dash in all of them, which
/// differs from its neighbours' in a bundle, and a line ties it to its disc.
///
/// The dashes are chosen on the `finished` picture, so that figures of different steps agree.
/// No picture may have more than one grid, so two runs are repainted before they are put side by side.
pub fn black_and_white(pictures: &mut [Picture], finished: &Picture) {
    let dashes = dashes(finished, pictures);
    for picture in pictures {
        let added = thin_lines(picture, &dashes);
        picture.items.retain(|item| item.role != Role::Leader);
        for item in &mut picture.items {
            repaint(item, &dashes);
        }
        picture.items.extend(added);
    }
}

/// A thread under each dashed path, which shows its ends and bends, and a leader for each disc.
fn thin_lines(picture: &Picture, dashes: &[usize]) -> Vec<Item> {
    let (discs, leaders) = (
        picture.by_vertex(Role::PathDisc),
        picture.by_vertex(Role::Leader),
    );
    let mut lines = Vec::new();
    for (v, path) in picture.by_vertex(Role::Path).into_iter().enumerate() {
        let Some(
            path @ Item {
                shape: Shape::Route(route, _),
                ..
            },
        ) = path
        else {
            continue;
        };
        let style = Style::stroke(BLACK, THIN_WIDTH * path.style.width);
        if dash_of(path, dashes).is_some() {
            lines.push(path.recast(Role::Thread, path.shape.clone(), style));
        }
        let tie = || {
            let centre = (*discs.get(v)?)?.bounds().centre();
            Some(Shape::Lines(vec![[nearest_on(route, centre)?.1, centre]]))
        };
        let leader = leaders.get(v).copied().flatten();
        let line = leader.map(|leader| leader.shape.clone()).or_else(tie);
        lines.extend(line.map(|line| path.recast(Role::Leader, line, style)));
    }
    lines
}

fn dash_of(path: &Item, dashes: &[usize]) -> Option<[f64; 2]> {
    match path.subject {
        Some(Subject::Path { index }) => pattern(*dashes.get(index)?),
        _ => None,
    }
}

fn repaint(item: &mut Item, dashes: &[usize]) {
    let (role, dash) = (item.role, dash_of(item, dashes));
    let is_disc = matches!(item.style.fill, Some(Ink::Hue(_)));
    let style = &mut item.style;
    style.fill = style.fill.map(|ink| grey(ink, role));
    style.stroke = style.stroke.map(|ink| grey(ink, role));
    match (role, &mut item.shape) {
        (
            Role::Vertex | Role::PathDisc,
            &mut (Shape::Circle(_, radius) | Shape::Patch(_, radius)),
        ) if is_disc => {
            *style = Style::fill(WHITE).outlined(BLACK, 0.11 * radius);
        }
        (Role::Path, _) => {
            style.width *= PATH_WIDTH;
            style.dash = dash.map(|dash| dash.map(|length| length * style.width));
        }
        (Role::Gap | Role::Bridge, Shape::Boxes(rects, _)) => {
            let height = if role == Role::Gap { 0.85 } else { PATH_WIDTH };
            for rect in rects {
                *rect = Rect::centred(
                    rect.centre(),
                    xy(PATH_WIDTH * rect.width, height * rect.height),
                );
            }
        }
        _ => {}
    }
}

fn grey(ink: Ink, role: Role) -> Ink {
    Ink::Grey(match (ink, role) {
        (Ink::Grey(percent), _) => percent,
        (Ink::Hue(_), Role::SecondGroup | Role::Assignment) => 45,
        (Ink::Hue(_), Role::ThirdGroup) => 70,
        (Ink::Paper, _) => 0,
        (Ink::Wash, _) => 4,
        (Ink::Band | Ink::Lining, _) => 6,
        (Ink::Rule, _) => 12,
        (Ink::Glow, Role::FreshInside) => 20,
        (Ink::Faint, _) => 25,
        (Ink::Glow, _) => 30,
        (Ink::Dual | Ink::Sleeve, _) => 55,
        (Ink::Muted, _) => 62,
        _ => 100,
    })
}
