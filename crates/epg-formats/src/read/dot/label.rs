//! The text that Graphviz would show for a label.

use std::borrow::Cow;

use crate::read::entities;

/// Resolves a label's escapes and entities. `\N` stands for the node's `name`, once.
pub(super) fn plain<'a>(label: Cow<'a, str>, name: &str) -> Cow<'a, str> {
    if !label.contains('\\') {
        return entities::resolve(label);
    }
    let mut name = Some(name);
    let mut text = String::new();
    let mut chars = label.chars();
    while let Some(c) = chars.next() {
        match (c == '\\').then(|| chars.next()).flatten() {
            Some('n' | 'l' | 'r') => text.push('\n'),
            Some('N') => text.extend(name.take()),
            Some('\\') | None => text.push(c),
            Some(other) => text.extend([c, other]),
        }
    }
    entities::resolve(text.into())
}

/// The words of an HTML label, without its tags.
pub(super) fn html(markup: &str) -> Cow<'static, str> {
    let mut text = String::new();
    for (index, piece) in markup.split('<').enumerate() {
        let (tag, content) = piece
            .split_once('>')
            .filter(|_| index > 0)
            .unwrap_or(("", piece));
        let breaks = tag.get(..2).is_some_and(|start| {
            start.eq_ignore_ascii_case("br") || start.eq_ignore_ascii_case("td")
        });
        text.extend([if breaks { " " } else { "" }, content]);
    }
    entities::resolve(text.split_whitespace().collect::<Vec<_>>().join(" ").into())
}
