//! An animation as one Beamer frame.

use super::{tex, tikz::picture};
use crate::geometry::{Rect, Xy, xy};
use crate::scene::{Item, Scene};
use crate::text::Span;

/// The room for the picture on a 16:9 slide, between the title and the sentence, in millimetres.
const SLIDE: Xy = xy(140.0, 56.0);

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\begin{document}
";

/// A whole Beamer document: one frame, with an overlay for each scene and its sentence.
///
/// An item is written once, with the overlays on which it shows.
pub fn beamer(title: &str, slides: &[(Scene, Vec<Span>)], link: Option<&str>) -> String {
    let bounds = slides
        .iter()
        .map(|slide| slide.0.bounds)
        .reduce(Rect::union);
    let (items, overlays) = distinct_items(slides);
    let mut out = String::from("% Drawn with EPG Lab. The frame needs \\usepackage{tikz}.\n");
    out.extend([&tex::link_comment(link), PREAMBLE]);
    out.extend([
        "\\begin{frame}\n\\frametitle{",
        &tex::escape(title),
        "}\n\\centering\n",
    ]);
    out += &picture(&items, &overlays, bounds.unwrap_or_default(), SLIDE);
    out += "\\par\\medskip\n% One sentence for each step\n";
    out += "\\begin{minipage}[t][16mm]{\\textwidth}\\centering\\small\n";
    for (i, (_, sentence)) in slides.iter().enumerate() {
        out += &format!("  \\only<{}>{{{}}}%\n", i + 1, tex::spans(sentence));
    }
    out + "\\end{minipage}\n\\end{frame}\n\\end{document}\n"
}

/// Each different item once, and its overlays: `2-5,8`, or nothing if it is always there.
fn distinct_items(slides: &[(Scene, Vec<Span>)]) -> (Vec<&Item>, Vec<String>) {
    let mut showings: Vec<(&Item, usize)> = Vec::new();
    for (i, (scene, _)) in slides.iter().enumerate() {
        showings.extend(scene.items.iter().map(|item| (item, i + 1)));
    }
    showings.sort_by_key(|(item, _)| item.key);
    let mut items: Vec<&Item> = Vec::new();
    let mut runs: Vec<Vec<[usize; 2]>> = Vec::new();
    for (item, overlay) in showings {
        let same_key = items.iter().rev().take_while(|other| other.key == item.key);
        let Some(age) = { same_key }.position(|&other| other == item) else {
            items.push(item);
            runs.push(vec![[overlay; 2]]);
            continue;
        };
        let runs = &mut runs[items.len() - 1 - age];
        match runs.last_mut() {
            Some([_, last]) if *last + 1 == overlay => *last = overlay,
            _ => runs.push([overlay; 2]),
        }
    }
    let range = |&[first, last]: &[usize; 2]| match (first, last == slides.len()) {
        (1, true) => String::new(),
        (_, true) => format!("{first}-"),
        _ if first == last => first.to_string(),
        _ => format!("{first}-{last}"),
    };
    let overlays = runs
        .iter()
        .map(|runs| runs.iter().map(range).collect::<Vec<_>>().join(","));
    (items, overlays.collect())
}
