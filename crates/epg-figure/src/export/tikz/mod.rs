//! A picture as TikZ code that a person can edit.

mod graph;
mod grid;
mod shapes;
mod sheet;

use epg::internal::sorting::sort_by_number;
use rustc_hash::FxHashMap;

use super::tex;
use crate::geometry::{Rect, Xy, xy};
use crate::picture::{Item, PathGrid, Picture};
use crate::role::Role;
use sheet::Sheet;

/// The room for a picture in the text of an article, in millimetres.
const PAGE: Xy = xy(120.0, 180.0);
const MM_PER_PIXEL: f64 = 25.4 / 96.0;

/// The graph and grid of 1,000 vertices have about this many, and use most of its memory.
const MOST_ITEMS_FOR_PDFLATEX: usize = 9_000;

/// What every `tikzpicture` starts with. TeX's basic fonts come in few sizes, so type is scaled as a box.
pub(super) const SCALE: &str = r"\def\epgscale{1} % The one scale: of positions, lines and type alike
\ifdefined\epgpt\else\newdimen\epgpt\newbox\epgbox\fi \epgpt=\epgscale pt
\def\epgfont{\normalfont\sffamily\bfseries\fontsize{10}{12}\selectfont}
\tikzset{epg type/.style={font=\epgfont, execute at begin node={\setbox\epgbox\hbox\bgroup},
  execute at end node={\egroup\pgfmathparse{#1*\epgscale/10}\expandafter\scalebox\expandafter{\pgfmathresult}{\box\epgbox}}}}
";

const OPENING: &str = r"\pgfdeclarelayer{epg behind}\pgfsetlayers{epg behind,main}
\tikzset{x=\epgscale mm, y=\epgscale mm, inner sep=0pt}
";

/// The macros that draw paths.
pub(super) const PATHS: &str = include_str!("paths.tex");

/// A `tikzpicture` to `\input`, scaled down to fit a page. It needs only the package `tikz`.
pub fn tikz(picture: &Picture, link: Option<&str>) -> String {
    let tikz_picture = TikzPicture::new(&[picture], PAGE, MM_PER_PIXEL);
    let mut out = String::from(
        "% Drawn with EPG Lab. Needs \\usepackage{tikz}; in Beamer, \\input it or make the frame fragile.\n",
    );
    out += &tex::link_comment(link);
    if picture.items.len() > MOST_ITEMS_FOR_PDFLATEX {
        out += "% This picture may be too large for the memory of pdflatex. If so, use lualatex.\n";
    }
    let macros = if picture.grids.is_empty() { "" } else { PATHS };
    out + &tikz_picture.environment(&[SCALE, &tikz_picture.styles, "\n", macros, "\n"].concat())
}

/// A whole document around the output of [`tikz`].
pub fn tex_document(tikz_picture: &str) -> String {
    let head = "\\documentclass{article}\n\\usepackage{tikz}\n\\pagestyle{empty}\n\\begin{document}\n\\centering\n";
    [head, tikz_picture, "\\end{document}\n"].concat()
}

/// The parts of a `tikzpicture`, in their order. The vertices come first, so that the rest can
/// name them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    Vertices,
    OpenBehind,
    Behind,
    CloseBehind,
    InFront,
    OpenSettings,
    GridSettings,
    OpenGrid,
    UnderPaths,
    Paths,
    DrawPaths,
    OverPaths,
    CloseGrid,
    CloseSettings,
}

/// A command. Commands stand in the order of their grids, parts, roles and keys.
#[derive(PartialEq, Eq, Hash)]
struct Line {
    /// The number of its grid, from 1; or 0 if it lies on none.
    grid: u8,
    part: Part,
    role: u8,
    key: u64,
    text: String,
    /// The comment above it and its like.
    heading: &'static str,
}

impl Line {
    fn of(item: &Item, part: Part, text: String) -> Self {
        Self {
            grid: 0,
            part,
            role: item.role as u8,
            key: item.key,
            text,
            heading: item.role.heading(),
        }
    }

    fn fixed(part: Part, text: &str) -> Self {
        Self {
            grid: 0,
            part,
            role: 0,
            key: 0,
            text: text.into(),
            heading: "",
        }
    }
}

/// One `tikzpicture`, with a Beamer overlay for each of several pictures.
pub(super) struct TikzPicture {
    /// The definitions of its colours and styles.
    pub styles: String,
    body: String,
}

impl TikzPicture {
    /// It fills `room` millimetres, as far as `largest` millimetres to the pixel allow.
    pub(super) fn new(pictures: &[&Picture], room: Xy, largest: f64) -> Self {
        let bounds = pictures
            .iter()
            .map(|picture| picture.bounds)
            .reduce(Rect::union);
        let bounds = bounds.unwrap_or_default();
        let scale = largest
            .min(room.x / bounds.width)
            .min(room.y / bounds.height);
        let mut sheet = Sheet::new(bounds, scale);
        let mut showings = FxHashMap::<Line, Vec<usize>>::default();
        for (picture, overlay) in pictures.iter().zip(1..) {
            for line in lines(&mut sheet, picture) {
                showings.entry(line).or_default().push(overlay);
            }
        }
        let mut showings = Vec::from_iter(showings);
        sort_by_number(&mut showings, |(_, shown)| shown[0] as f64);
        sort_by_number(&mut showings, |(line, _)| line.key as f64);
        sort_by_number(&mut showings, |(line, _)| {
            f64::from(u32::from_be_bytes([
                0,
                line.grid,
                line.part as u8,
                line.role,
            ]))
        });
        let far = sheet.point(xy(bounds.high().x, bounds.y));
        let mut body = format!("{OPENING}\\useasboundingbox (0,0) rectangle {far};\n");
        let mut heading = "";
        for (line, shown) in &showings {
            if !line.heading.is_empty() && line.heading != heading {
                heading = line.heading;
                body.extend(["% ", heading, "\n"]);
            }
            let text = &line.text;
            match overlays(shown, pictures.len()) {
                Some(range) => body.extend(["\\only<", &range, ">{", text, "}\n"]),
                None => body.extend([text, "\n"]),
            }
        }
        Self {
            styles: sheet.definitions(),
            body,
        }
    }

    /// The `tikzpicture`, with the `definitions` that do not stand before it.
    pub(super) fn environment(&self, definitions: &str) -> String {
        let begin = "\\begin{tikzpicture}[line cap=round, line join=round]\n";
        [begin, definitions, &self.body, "\\end{tikzpicture}\n"].concat()
    }
}

fn lines(sheet: &mut Sheet, picture: &Picture) -> Vec<Line> {
    let is_on =
        |grid: &PathGrid, item: &Item| item.panel() == grid.panel && item.role != Role::Heading;
    let is_off_grid = |item: &&Item| !picture.grids.iter().any(|grid| is_on(grid, item));
    let others = Vec::from_iter(picture.visible().filter(is_off_grid));
    let mut lines = graph::lines(sheet, picture, &others);
    for (grid, number) in picture.grids.iter().zip(1..) {
        let items = picture.items.iter().filter(|item| is_on(grid, item));
        let alone = Picture {
            grids: vec![grid.clone()],
            items: items.cloned().collect(),
            ..Picture::default()
        };
        let mut own = grid::lines(sheet, &alone, grid.lattice);
        if picture.grids.len() > 1 {
            // Each grid sets the same lengths and styles, and a scope keeps them from the next.
            own.push(Line {
                heading: "One of the grids. Its lengths and styles hold only in this scope",
                ..Line::fixed(Part::OpenSettings, "\\begin{scope}")
            });
            own.push(Line::fixed(Part::CloseSettings, "\\end{scope}"));
        }
        lines.extend(own.into_iter().map(|line| Line {
            grid: number,
            ..line
        }));
    }
    lines
}

/// The overlays on which a line shows, such as `2-5,8`, unless that is all `count` of them.
fn overlays(showings: &[usize], count: usize) -> Option<String> {
    let range = |run: &[usize]| match (run[0], run[run.len() - 1]) {
        (first, last) if last == count => format!("{first}-"),
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first}-{last}"),
    };
    let runs = showings.chunk_by(|a, b| a + 1 == *b);
    (showings.len() < count).then(|| runs.map(range).collect::<Vec<_>>().join(","))
}
