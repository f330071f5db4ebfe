//! Animations as Beamer frames, and frames as a document.

use super::tex;
use super::tikz::{PATHS, SCALE, TikzPicture};
use crate::geometry::{Xy, xy};
use crate::picture::Picture;
use crate::text::Span;

/// The room for the picture on a 16:9 slide, between the title and the sentence, in millimetres.
const ROOM: Xy = xy(152.0, 65.0);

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

% To use a frame in another talk, copy from here to the start of the document, and the frame with its styles.
";

/// A whole Beamer document round any number of [`beamer_frame`]s.
pub fn beamer_document(frames: &str, link: Option<&str>) -> String {
    let link = tex::link_comment(link);
    let head = [
        "% Drawn with EPG Lab.\n",
        &link,
        PREAMBLE,
        SCALE,
        "\n",
        PATHS,
    ];
    head.concat() + "\n\\begin{document}\n" + frames + "\\end{document}\n"
}

/// One frame, with an overlay for each picture and its sentence, and `notes` for the speaker. The
/// pictures are scaled to its room, which they fill if their size is [`SLIDE`].
///
/// A command is written once, with the overlays on which it shows.
pub fn beamer_frame(title: &[Span], overlays: &[(Picture, Vec<Span>)], notes: &[Span]) -> String {
    let pictures: Vec<&Picture> = overlays.iter().map(|overlay| &overlay.0).collect();
    let tikz_picture = TikzPicture::new(&pictures, ROOM, 1.0);
    let mut out = format!(
        "{}\\begin{{frame}}\n\\frametitle{{{}}}\n\\begin{{minipage}}[b][{}mm][c]{{\\textwidth}}\\centering\n{}",
        tikz_picture.styles,
        tex::spans(title),
        ROOM.y,
        tikz_picture.environment("")
    );
    out += "\\end{minipage}\\par\\nointerlineskip\\vskip1mm\n% One sentence for each step\n";
    out += "\\begin{minipage}[t][13.5mm][c]{\\textwidth}\\centering\n";
    for ((_, sentence), number) in overlays.iter().zip(1..) {
        let length: usize = sentence.iter().map(|span| span.text.chars().count()).sum();
        let size = SIZES.iter().find(|size| length <= size.0);
        let (size, text) = (size.map_or("\\tiny ", |size| size.1), tex::spans(sentence));
        out += &format!("  \\only<{number}>{{{size}{text}\\par}}%\n");
    }
    out += "\\end{minipage}\n\\end{frame}\n";
    if !notes.is_empty() {
        out.extend(["\\note{", &tex::spans(notes), "}\n"]);
    }
    out
}

/// A title page.
pub fn beamer_title(title: &str) -> String {
    let title = tex::escape(title);
    format!("\\title{{{title}}}\\author{{}}\\date{{}}\n\\frame{{\\titlepage}}\n")
}

/// A frame of plain text, with a paragraph for each line. It goes on to more frames if it must.
pub fn beamer_text(title: &str, text: &str) -> String {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let body: String = lines
        .map(|line| tex::escape(line) + "\\par\\medskip\n")
        .collect();
    flowing_frame(title, &body)
}

/// A frame with an algorithm's name and its lines, each with its depth of indentation.
pub fn beamer_pseudocode(title: &str, name: &str, lines: &[(usize, Vec<Span>)]) -> String {
    let mut body = format!("\\textbf{{{}}}\\par\\smallskip\n", tex::escape(name));
    for (depth, text) in lines {
        let (indent, text) = (6 * depth, tex::spans(text));
        body += &format!("{{\\leftskip={indent}mm \\hangindent=12mm {text}\\par}}\n");
    }
    flowing_frame(title, &body)
}

/// A frame that goes on to more frames if its body is too long.
fn flowing_frame(title: &str, body: &str) -> String {
    format!(
        "\\setbeamertemplate{{frametitle continuation}}{{}}\n\\begin{{frame}}[allowframebreaks]\n\\frametitle{{{}}}\n{body}\\end{{frame}}\n",
        tex::escape(title)
    )
}
