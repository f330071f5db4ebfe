//! A picture as an SVG file.

use epg::internal::sorting::sort_by_number;

use crate::element::Colours;
use crate::number::number;
use crate::palette::Ink;
use crate::picture::{Item, Picture};
use crate::text::printable;

const FONTS: &str = "system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";

/// An SVG document that needs no style sheet, script or font file.
pub fn svg(picture: &Picture, title: &str, dark: bool) -> String {
    let colours = if dark { Colours::Dark } else { Colours::Light };
    let bounds = picture.bounds;
    let [x, y, width, height] = [
        bounds.x,
        bounds.y,
        bounds.width.max(1.0),
        bounds.height.max(1.0),
    ]
    .map(number);
    let size = format!(r#"width="{width}" height="{height}""#);
    let mut out = format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x} {y} {width} {height}" {size} role="img" font-family="{FONTS}">"#
    );
    out += "\n<title>";
    push_escaped(&mut out, title);
    let paper = colours.paint(Ink::Paper);
    out += &format!("</title>\n<rect x=\"{x}\" y=\"{y}\" {size} fill=\"{paper}\"/>\n");
    let mut items: Vec<&Item> = picture.visible().collect();
    sort_by_number(&mut items, |item| f64::from(item.role as u8));
    for group in items.chunk_by(|a, b| a.role == b.role) {
        out.extend(["<g class=\"", group[0].role.class(), "\">\n"]);
        for item in group {
            let element = item.element(colours);
            out += "  ";
            push_tag(&mut out, element.tag, &element.attributes);
            if element.runs.is_empty() {
                out += "/>\n";
                continue;
            }
            out += ">";
            for run in &element.runs {
                push_tag(&mut out, "tspan", &run.attributes);
                out += ">";
                push_escaped(&mut out, &run.text);
                out += "</tspan>";
            }
            out.extend(["</", element.tag, ">\n"]);
        }
        out += "</g>\n";
    }
    out + "</svg>\n"
}

fn push_tag(out: &mut String, tag: &str, attributes: &[(&str, String)]) {
    out.extend(["<", tag]);
    for (name, value) in attributes {
        out.extend([" ", name, "=\"", value, "\""]);
    }
}

fn push_escaped(out: &mut String, text: &str) {
    for c in text.chars() {
        match c {
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '&' => out.push_str("&amp;"),
            _ => out.push(printable(c)),
        }
    }
}
