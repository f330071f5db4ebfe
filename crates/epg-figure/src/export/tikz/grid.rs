//! The grid in TikZ: graph paper, and one line for each path, from which TeX works out its disc,
//! its sleeves and its crossings.

use super::shapes::{command, swollen};
use super::sheet::{Sheet, definition};
use super::{Line, Part};
use crate::element::bend_radius;
use crate::export::legs::{Nearness, legs, meetings};
use crate::export::{dashes, nearest_on, tex};
use crate::geometry::{Rect, Xy, xy};
use crate::number::{number, rounded};
use crate::palette::Ink;
use crate::picture::{Item, Lattice, Picture, Shape, Style};
use crate::role::Role;

/// TeX compares each leg with every other. Past this many legs, or this many sleeves and crossings,
/// that takes too long or too much memory: sleeves are then written out, and paths cased all along.
const MOST_LEGS: usize = 600;
const MOST_MEETINGS: usize = 2_500;

/// Graph paper of a finer pitch, in points, would be a grey patch.
const FINEST_PAPER: f64 = 0.5;

/// The sleeves' styles and the roles that they stand for.
const SLEEVES: [(&str, Role); 4] = [
    ("epg sleeve", Role::Sleeve),
    ("epg lining", Role::SleeveInside),
    ("epg new sleeve", Role::FreshSleeve),
    ("epg new lining", Role::FreshInside),
];

/// How `\epgpath` is used, for whoever edits the file.
pub(super) const MANUAL: &str =
    "Paths: \\epgpath[options]{label}{grid points}. Discs, sleeves and gaps follow them.
%   lanes       how far each leg lies above or to the right of its grid line, in lanes
%   trim        how far the start and the end fall short of their grid points, in lanes
%   disc        where the disc belongs: 0 is the start, 1 the first bend, and so on
%   disc shift  how far from there it stands, in lanes; with leader, a line joins the two
%   hue, style  a colour's name, and any TikZ options; new marks the path as this step's";

/// The lines for a picture of one grid and nothing else.
pub(super) fn lines(sheet: &mut Sheet, picture: &Picture, lattice: Lattice) -> Vec<Line> {
    let items = Vec::from_iter(picture.visible());
    let grid = Grid::new(sheet, picture, lattice);
    let mut lines = grid.settings(sheet, &items);
    lines.extend([
        Line::fixed(Part::OpenGrid, "\\begin{scope}[epg grid]"),
        Line::fixed(Part::DrawPaths, "\\epgdraw"),
        Line::fixed(Part::CloseGrid, "\\end{scope}"),
    ]);
    let parts = [
        Role::Path,
        Role::PathDisc,
        Role::PathLabel,
        Role::Leader,
        Role::Focus,
        Role::Thread,
    ]
    .map(|role| picture.by_vertex(role));
    for (v, course) in picture.courses().iter().enumerate() {
        let [path, rest @ ..] = parts
            .each_ref()
            .map(|found| found.get(v).copied().flatten());
        if let Some(path) = path {
            let text = grid.path(sheet, path, course, rest);
            lines.push(Line {
                heading: MANUAL,
                ..Line::of(path, Part::Paths, text)
            });
        }
    }
    for item in items {
        let is_sleeve = SLEEVES.iter().any(|sleeve| sleeve.1 == item.role);
        let text = match item.role {
            Role::Path
            | Role::Thread
            | Role::Gap
            | Role::Bridge
            | Role::Leader
            | Role::Focus
            | Role::PathDisc
            | Role::PathLabel => continue,
            _ if is_sleeve && grid.compares => continue,
            Role::Paper | Role::GridPoints if grid.is_fine => continue,
            Role::Paper | Role::GridPoints => grid.paper(sheet, item),
            _ => command(sheet, item, |sheet, point, _| grid.point(sheet, point)),
        };
        let under = is_sleeve || (item.role as u8) < Role::Sleeve as u8;
        lines.push(Line::of(
            item,
            if under {
                Part::UnderPaths
            } else {
                Part::OverPaths
            },
            text,
        ));
    }
    lines
}

struct Grid {
    lattice: Lattice,
    /// Whether TeX finds the sleeves and crossings.
    compares: bool,
    /// Whether the lines are too close to be seen, and maybe too many for TikZ to count.
    is_fine: bool,
}

impl Grid {
    fn new(sheet: &Sheet, picture: &Picture, mut lattice: Lattice) -> Self {
        // TeX's lengths end at about five metres, so a grid far from its origin is renumbered.
        let reach = sheet.points(lattice.pitch.x.max(lattice.pitch.y)).max(1.0);
        if lattice
            .corner
            .iter()
            .any(|&line| f64::from(line).abs() * reach > 2000.0)
        {
            lattice.corner = [0, 0];
        }
        let [column, row] = lattice.corner.map(f64::from);
        lattice.origin -= xy(column * lattice.pitch.x, -row * lattice.pitch.y);
        let gaps = picture
            .items
            .iter()
            .map(|item| match (item.role, &item.shape) {
                (Role::Gap, Shape::Boxes(gaps, _)) => gaps.len(),
                _ => 0,
            });
        let (legs, mut count) = (legs(picture), gaps.sum::<usize>());
        meetings(&legs, |_, nearness| {
            count += usize::from(nearness == Nearness::Sharing)
        });
        Self {
            lattice,
            compares: legs.len() <= MOST_LEGS && count <= MOST_MEETINGS,
            is_fine: sheet.points(lattice.pitch.x.min(lattice.pitch.y)) < FINEST_PAPER,
        }
    }

    /// A point of the picture, in columns and rows.
    fn coordinates(&self, point: Xy) -> [f64; 2] {
        let Lattice { origin, pitch, .. } = self.lattice;
        [
            (point.x - origin.x) / pitch.x,
            (origin.y - point.y) / pitch.y,
        ]
    }

    fn point(&self, sheet: &Sheet, point: Xy) -> String {
        let from_origin = point - self.lattice.origin;
        let [x, y] = match self.is_fine {
            true => [from_origin.x, -from_origin.y]
                .map(|pixels| number(sheet.points(pixels)) + "\\epgpt"),
            false => self.coordinates(point).map(number),
        };
        format!("({x},{y})")
    }

    /// The grid's lengths, and the styles that `\epgpath` uses.
    fn settings(&self, sheet: &mut Sheet, items: &[&Item]) -> Vec<Line> {
        let Lattice {
            origin,
            pitch,
            lane,
            ..
        } = self.lattice;
        let [column, row, lane_length] =
            [pitch.x, pitch.y, lane].map(|pixels| rounded(sheet.points(pixels), 5));
        let grid = format!(
            "shift={{{}}}, x=\\epgcolumn, y=\\epgrow",
            sheet.point(origin)
        );
        let mut settings = vec![
            format!(
                "\\epgcolumn={column}\\epgpt \\epgrow={row}\\epgpt \\epglane={lane_length}\\epgpt"
            ),
            definition("epg grid", &grid),
        ];
        let first = |role: Role| items.iter().find(|item| item.role == role);
        // These lines may stand in a Beamer frame, which allows no `#`.
        let mut define = |name: &str, options: Vec<String>| {
            settings.push(definition(
                name,
                &options.join(", ").replace("#1", "\\epghue"),
            ))
        };
        if let Some(Item {
            shape: Shape::Route(_, radius),
            style,
            ..
        }) = first(Role::Path)
        {
            let casing = Style::stroke(
                Ink::Paper,
                (2.0 * lane - style.width).min(2.6 * style.width),
            );
            let mut options = sheet.paint(&Style {
                dash: None,
                ..*style
            });
            options.extend(sheet.rounding(*radius));
            options.extend((!self.compares).then(|| "preaction={epg casing}".into()));
            define("epg path", options);
            define(
                "epg casing",
                [sheet.paint(&casing), vec!["solid, line cap=butt".into()]].concat(),
            );
            let leader = first(Role::Leader).map_or(
                Style {
                    width: 0.35 * style.width,
                    dash: None,
                    ..*style
                },
                |leader| leader.style,
            );
            define("epg leader", sheet.paint(&leader));
        }
        if let (Some(disc), Some(label)) = (first(Role::PathDisc), first(Role::PathLabel))
            && let (&Shape::Patch(_, radius), &Shape::Text(_, size, _)) =
                (&disc.shape, &label.shape)
        {
            let [height, padding] = [2.0 * radius, 0.25 * size].map(|pixels| sheet.length(pixels));
            let shape = format!("minimum size={height}, inner xsep={padding}");
            let shape = [shape].into_iter().chain(sheet.rounding(radius)).collect();
            define(
                "epg disc",
                [
                    shape,
                    sheet.paint(&disc.style),
                    sheet.lettering(label.style.fill, size),
                ]
                .concat(),
            );
            if let Some(Item {
                shape: Shape::Patch(_, outer),
                style,
                ..
            }) = first(Role::Focus)
            {
                define("epg halo", swollen(sheet, style.fill, outer - radius));
            }
        }
        // A picture without sleeves may get one when it is edited.
        let mut looks = [
            (Some(Ink::Grey(70)), lane),
            (Some(Ink::Grey(10)), 0.8 * lane),
        ];
        for (i, (name, role)) in SLEEVES.into_iter().enumerate().filter(|_| self.compares) {
            if let Some(Item {
                shape: Shape::Boxes(_, reach),
                style,
                ..
            }) = first(role)
            {
                looks[i % 2] = (style.fill, *reach);
            }
            define(name, swollen(sheet, looks[i % 2].0, looks[i % 2].1));
        }
        if !self.compares {
            settings.push("\\def\\epgcompare{0}".into());
        }
        let heading = match self.compares {
            true => "The grid's pitch and lanes, and the styles of its paths",
            false => {
                "The grid's pitch and lanes, and the styles of its paths. They are so many that the sleeves are fixed"
            }
        };
        let line = |(i, text)| Line {
            key: i as u64,
            heading,
            ..Line::fixed(Part::GridSettings, text)
        };
        settings
            .iter()
            .map(String::as_str)
            .enumerate()
            .map(line)
            .collect()
    }

    fn paper(&self, sheet: &mut Sheet, item: &Item) -> String {
        let ink = item.style.fill.unwrap_or(Ink::Rule);
        let stroke = |width| Style::stroke(ink, width).faded(item.style.opacity);
        match &item.shape {
            Shape::Dots(centres, radius) => {
                let area = Rect::around(centres);
                let [[left, top], [right, bottom]] = [area.low(), area.high()]
                    .map(|at| self.coordinates(at).map(|line| rounded(line, 0)));
                let dots = "dash pattern=on 0pt off \\epgcolumn".into();
                let options = [sheet.paint(&stroke(2.0 * radius)), vec![dots]].concat();
                let (style, length) = (sheet.named("grid points", &options), right - left + 0.1);
                format!(
                    "\\foreach \\y in {{{bottom},...,{top}}} \\draw[{style}] ({left},\\y) -- ++({length},0);"
                )
            }
            shape => {
                let width = match shape {
                    Shape::Boxes(rules, _) => rules
                        .first()
                        .map_or(1.0, |rule| rule.width.min(rule.height)),
                    _ => item.style.width,
                };
                let steps = "xstep=\\epgcolumn, ystep=\\epgrow".into();
                let options = [sheet.paint(&stroke(width)), vec![steps]].concat();
                let (style, area) = (sheet.named("paper", &options), item.bounds());
                let corners = [xy(area.x, area.high().y), xy(area.high().x, area.y)];
                let [from, to] = corners.map(|corner| self.point(sheet, corner));
                format!("\\draw[{style}] {from} grid {to};")
            }
        }
    }

    fn path(
        &self,
        sheet: &mut Sheet,
        path: &Item,
        course: &[[usize; 2]],
        [disc, label, leader, halo, thread]: [Option<&Item>; 5],
    ) -> String {
        let Shape::Route(route, radius) = &path.shape else {
            return String::new();
        };
        let Lattice {
            corner,
            pitch,
            lane,
            ..
        } = self.lattice;
        let points: Vec<[f64; 2]> = course
            .iter()
            .map(|point| [0, 1].map(|axis| f64::from(corner[axis]) + point[axis] as f64))
            .collect();
        // How far each drawn point lies from its grid point, in lanes.
        let offset = |(&at, point): (&Xy, &[f64; 2])| {
            let [x, y] = self.coordinates(at);
            [
                (x - point[0]) * pitch.x / lane,
                (y - point[1]) * pitch.y / lane,
            ]
        };
        let offsets: Vec<[f64; 2]> = route.iter().zip(&points).map(offset).collect();
        let axis = |leg: usize| usize::from(course[leg][0] == course[leg + 1][0]);
        let Some(last) = offsets.len().checked_sub(2) else {
            return String::new();
        };
        let mut options: Vec<String> = Vec::new();
        options.extend(sheet.hue(&path.style).map(|hue| format!("hue={hue}")));
        let mut style = Vec::new();
        if let Some(dash) = path.style.dash {
            let thread = thread.map(|thread| {
                format!(
                    "preaction={{solid, {}}}",
                    sheet.paint(&thread.style).join(", ")
                )
            });
            let pattern: Vec<_> = [sheet.dashes(dash)].into_iter().chain(thread).collect();
            style.push(sheet.named(dashes::name(dash[0] / path.style.width), &pattern));
        }
        let possible = route
            .windows(3)
            .fold(*radius, |radius, bend| bend_radius(bend, radius));
        style.extend(sheet.rounding(possible).filter(|_| possible < *radius));
        options.extend((!style.is_empty()).then(|| format!("style={{{}}}", style.join(", "))));
        options.extend(halo.map(|_| "new".into()));
        options.push(list(
            "lanes",
            (0..=last).map(|leg| offsets[leg][1 - axis(leg)]),
        ));
        let trim = [(0, 0, 1), (last, last + 1, last)].map(|(leg, end, inner)| {
            let axis = axis(leg);
            offsets[end][axis] * (points[inner][axis] - points[end][axis]).signum()
        });
        options.push(list("trim", trim));
        let mut text = String::new();
        if let (Some(disc), Some(Shape::Text(.., spans))) = (disc, label.map(|label| &label.shape))
        {
            let centre = disc.bounds().centre();
            let wanted = match leader.map(|leader| &leader.shape) {
                Some(Shape::Lines(lines)) => lines.first().map_or(centre, |line| line[0]),
                _ => centre,
            };
            let (leg, anchor) = nearest_on(route, wanted).unwrap_or((0, centre));
            let share =
                (anchor - route[leg]).length() / (route[leg + 1] - route[leg]).length().max(1e-9);
            options.push(format!(
                "disc={}",
                rounded(leg as f64 + share, if self.is_fine { 4 } else { 2 })
            ));
            let shift = (centre - anchor) / lane;
            options.push(list("disc shift", [shift.x, -shift.y]));
            options.extend(leader.map(|_| "leader".into()));
            // An empty argument would mean no disc at all.
            text = Some(tex::spans(spans))
                .filter(|text| !text.is_empty())
                .unwrap_or("~".into());
        }
        let points: Vec<_> = points.iter().map(|[x, y]| format!("({x},{y})")).collect();
        format!(
            "\\epgpath[{}]{{{text}}}{{{}}}",
            options.join(", "),
            points.join(" -- ")
        )
    }
}

fn list(key: &str, values: impl IntoIterator<Item = f64>) -> String {
    let values: Vec<_> = values.into_iter().map(number).collect();
    format!("{key}={{{}}}", values.join(","))
}
