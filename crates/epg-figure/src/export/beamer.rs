//! An animation as one Beamer frame.

use super::tex;
use super::tikz::Picture;
use crate::geometry::{Xy, xy};
use crate::scene::Scene;
use crate::text::Span;

/// The room for the picture on a 16:9 slide, between the title and the sentence, in millimetres.
const ROOM: Xy = xy(152.0, 66.0);

/// That room in pixels, when the slide is 1280 wide.
pub const SLIDE: [f64; 2] = [8.0 * ROOM.x, 8.0 * ROOM.y];

/// Type sizes for the sentence, and how many characters of each its room holds.
const SIZES: [(usize, &str); 3] = [(230, ""), (270, "\\small "), (380, "\\scriptsize ")];

const PREAMBLE: &str = r"\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=3.9mm, text margin right=3.9mm}
\setbeamerfont{frametitle}{size=\normalsize, series=\bfseries}
\setbeamertemplate{frametitle}{\vskip1.5mm\insertframetitle\strut}

";

/// A whole Beamer document: one frame, with an overlay for each scene and its sentence.
///
/// A command is written once, with the overlays on which it shows.
pub fn beamer(title: &str, slides: &[(Scene, Vec<Span>)], link: Option<&str>) -> String {
    let scenes: Vec<&Scene> = slides.iter().map(|slide| &slide.0).collect();
    let picture = Picture::new(&scenes, ROOM, 1.0);
    let mut out = String::from("% Drawn with EPG Lab. The frame needs \\usepackage{tikz} and the definitions before it.\n");
    out.extend([&tex::link_comment(link), PREAMBLE, &picture.definitions]);
    out.extend(["\\begin{document}\n\\begin{frame}\n\\frametitle{", &tex::escape(title), "}\n\\centering\n"]);
    out += &picture.environment("");
    out += "\\par\\nointerlineskip\\vskip1mm\n% One sentence for each step\n";
    out += "\\begin{minipage}[t][14mm][c]{\\textwidth}\\centering\n";
    for (i, (_, sentence)) in slides.iter().enumerate() {
        let length: usize = sentence.iter().map(|span| span.text.chars().count()).sum();
        let size = SIZES.iter().find(|size| length <= size.0);
        let size = size.map_or("\\tiny ", |size| size.1);
        out += &format!("  \\only<{}>{{{size}{}\\par}}%\n", i + 1, tex::spans(sentence));
    }
    out + "\\end{minipage}\n\\end{frame}\n\\end{document}\n"
}
