//! Any item as one TikZ command.

use super::sheet::Sheet;
use crate::element::baseline_drop;
use crate::export::tex;
use crate::geometry::{Rect, Xy, xy};
use crate::palette::Ink;
use crate::picture::{Item, Shape, Style};
use crate::role::Role;

/// The command for an item, whose points are written by `place`. A point that is told to be a
/// line's end may be a node, at whose rim the line then stops.
pub(super) fn command(
    sheet: &mut Sheet,
    item: &Item,
    place: impl Fn(&Sheet, Xy, bool) -> String,
) -> String {
    let mut options = match item.shape {
        Shape::Text(_, size, _) => text_options(sheet, item, size),
        Shape::Boxes(_, radius) if radius > 0.0 => swollen(sheet, item.style.fill, radius),
        _ => sheet.paint(&item.style),
    };
    options.extend(match item.shape {
        Shape::Patch(rect, radius) => sheet.rounding(radius.min(rect.width.min(rect.height) / 2.0)),
        Shape::Route(_, radius) => sheet.rounding(radius),
        _ => None,
    });
    let style = sheet.style(item, &options);
    let point = |at: Xy| place(sheet, at, false);
    let chain = |points: &[Xy]| joined(" -- ", points.iter().map(|&at| point(at)));
    let circle =
        |at: Xy, radius: f64| format!("{} circle[radius={}]", point(at), sheet.length(radius));
    let rectangle = |rect: Rect| [rect.low(), rect.high()].map(point).join(" rectangle ");
    let line = |ends: &[Xy; 2]| ends.map(|end| place(sheet, end, true)).join(" -- ");
    let outline = match &item.shape {
        Shape::Circle(at, radius) => circle(*at, *radius),
        Shape::Dots(centres, radius) => joined(" ", centres.iter().map(|&at| circle(at, *radius))),
        Shape::Patch(rect, _) => rectangle(*rect),
        Shape::Boxes(rects, radius) => {
            joined(" ", rects.iter().map(|rect| rectangle(rect.grown(-radius))))
        }
        Shape::Lines(lines) => joined(" ", lines.iter().map(line)),
        Shape::Route(points, _) => chain(points),
        Shape::Polygon(corners) => chain(corners) + " -- cycle",
        Shape::Text(at, size, spans) => {
            let base = point(*at + xy(0.0, size * baseline_drop(spans)));
            return format!("\\node[{style}] at {base} {{{}}};", tex::spans(spans));
        }
    };
    let verb = if item.style.stroke.is_some() {
        "draw"
    } else {
        "fill"
    };
    format!("\\{verb}[{style}] {outline};")
}

/// The options that fill a rectangle and everything within `reach` of it. This takes far less of
/// TeX's memory than rounded corners do.
pub(super) fn swollen(sheet: &mut Sheet, ink: Option<Ink>, reach: f64) -> Vec<String> {
    let ink = ink.unwrap_or(Ink::Paper);
    sheet.paint(&Style::fill(ink).outlined(ink, 2.0 * reach))
}

fn text_options(sheet: &mut Sheet, item: &Item, size: f64) -> Vec<String> {
    let mut options = vec!["anchor=base".to_owned()];
    options.extend(sheet.lettering(item.style.fill, size));
    options.extend(
        item.style
            .stroke
            .map(|halo| format!("fill={}", sheet.colour(halo))),
    );
    if item.role == Role::Note {
        options.push("font=\\epgfont\\mdseries".into());
    }
    options
}

/// Parts of one path, a few to a line.
fn joined(between: &str, parts: impl Iterator<Item = String>) -> String {
    let mut out = String::new();
    let mut line_start = 0;
    for (i, part) in parts.enumerate() {
        if out.len() - line_start > 70 {
            out += "\n   ";
            line_start = out.len();
        }
        out.extend([if i > 0 { between } else { "" }, &part]);
    }
    out
}
