//! The graph in TikZ: a named node for each vertex, and all else hung on those names.

use rustc_hash::{FxHashMap, FxHashSet};

use super::shapes::command;
use super::sheet::Sheet;
use super::{Line, Part};
use crate::export::tex;
use crate::geometry::Xy;
use crate::number::number;
use crate::picture::{Item, Picture, Shape, Subject};
use crate::role::Role;

/// The type size in a vertex, in radii, unless its label is long.
const TYPE_SIZE: f64 = 1.2;

struct Node<'a> {
    name: String,
    centre: Xy,
    /// The label, if it stands inside.
    label: Option<&'a Item>,
}

/// The lines for `items`, which are all those of the picture that lie on no grid.
pub(super) fn lines(sheet: &mut Sheet, picture: &Picture, items: &[&Item]) -> Vec<Line> {
    let nodes = nodes(picture);
    let bits = |at: Xy| [at.x, at.y].map(f64::to_bits);
    let at: FxHashMap<_, _> = nodes
        .iter()
        .flatten()
        .map(|node| (bits(node.centre), node))
        .collect();
    let node = |v: &usize| nodes.get(*v)?.as_ref();
    let mut lines = vec![
        Line::fixed(
            Part::OpenBehind,
            "\\begin{pgfonlayer}{epg behind}\\begin{scope}[line cap=round, line join=round]",
        ),
        Line::fixed(Part::CloseBehind, "\\end{scope}\\end{pgfonlayer}"),
    ];
    for &item in items {
        let owners: Vec<&Node> = match &item.subject {
            Some(Subject::Vertex { index }) => node(index).into_iter().collect(),
            Some(Subject::Edge { ends }) => ends.iter().filter_map(node).collect(),
            _ => Vec::new(),
        };
        let place = |sheet: &Sheet, point: Xy, is_end: bool| {
            let own = owners.iter().find(|node| node.centre == point);
            match (own.or(at.get(&bits(point))), &owners[..]) {
                (Some(node), _) if is_end => format!("({})", node.name),
                (Some(node), _) => format!("({}.center)", node.name),
                (None, [node]) => format!(
                    "([shift={{{}}}]{}.center)",
                    sheet.offset(point - node.centre),
                    node.name
                ),
                (None, _) => sheet.point(point),
            }
        };
        let (part, text) = match (item.role, &item.shape, &owners[..]) {
            (Role::Vertex, &Shape::Circle(_, radius), [node]) => {
                (Part::Vertices, vertex(sheet, item, radius, node))
            }
            (Role::Label, _, [node]) if node.label.is_some() => continue,
            (role, ..) if (role as u8) < Role::Vertex as u8 => {
                (Part::Behind, command(sheet, item, place))
            }
            _ => (Part::InFront, command(sheet, item, place)),
        };
        lines.push(Line::of(item, part, text));
    }
    lines
}

/// A node is `v` and its label if all labels are plain and differ, or else `v` and its number.
fn nodes(picture: &Picture) -> Vec<Option<Node<'_>>> {
    let labels = picture.by_vertex(Role::Label);
    let (mut nodes, mut words) = (Vec::new(), Vec::new());
    for (v, item) in picture.by_vertex(Role::Vertex).into_iter().enumerate() {
        let Some(&Shape::Circle(centre, _)) = item.map(|item| &item.shape) else {
            nodes.push(None);
            continue;
        };
        let label = labels.get(v).copied().flatten();
        let (inside, word) = match label.map(|label| &label.shape) {
            Some(Shape::Text(at, _, spans)) => (*at == centre, tex::spans(spans)),
            _ => (false, String::new()),
        };
        words.push(word);
        let (name, label) = (format!("v{}", v + 1), label.filter(|_| inside));
        nodes.push(Some(Node {
            name,
            centre,
            label,
        }));
    }
    let is_plain = |word: &&String| word.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if words
        .iter()
        .filter(is_plain)
        .collect::<FxHashSet<_>>()
        .len()
        == words.len()
    {
        for (node, word) in nodes.iter_mut().flatten().zip(&words) {
            node.name = format!("v{word}");
        }
    }
    nodes
}

fn vertex(sheet: &mut Sheet, item: &Item, radius: f64, node: &Node) -> String {
    let mut options = vec![format!(
        "circle, minimum size={}",
        sheet.length(2.0 * radius)
    )];
    options.extend(sheet.paint(&item.style));
    let mut text = String::new();
    if let Some(Item {
        shape: Shape::Text(_, size, spans),
        style,
        ..
    }) = node.label
    {
        options.extend(sheet.lettering(style.fill, TYPE_SIZE * radius));
        let share = number(size / (TYPE_SIZE * radius));
        text = tex::spans(spans);
        if share != "1" {
            text = format!("\\scalebox{{{share}}}{{{text}}}");
        }
    }
    let (style, at) = (sheet.style(item, &options), sheet.point(node.centre));
    format!("\\node[{style}] ({}) at {at} {{{text}}};", node.name)
}
