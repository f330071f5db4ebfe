//! Character references such as `&amp;`, `&#233;` and `&eacute;`, which XML, GML and DOT share.

use std::borrow::Cow;

use html_escape::NAMED_ENTITIES;

/// What `&name;` stands for. Unlike HTML, any code is allowed, as labels may hold control characters.
pub(super) fn meaning(name: &str) -> Option<Cow<'static, str>> {
    let code = match name.strip_prefix('#') {
        Some(hex) if hex.starts_with(['x', 'X']) => u32::from_str_radix(&hex[1..], 16),
        Some(decimal) => decimal.parse(),
        None => {
            let found = NAMED_ENTITIES.binary_search_by_key(&name.as_bytes(), |entity| entity.0);
            return Some(NAMED_ENTITIES[found.ok()?].1.into());
        }
    };
    Some(char::from_u32(code.ok()?)?.to_string().into())
}

/// Splits at the first reference: the text before it, its name, and the text after it.
pub(super) fn split_reference(text: &str) -> Option<(&str, &str, &str)> {
    text.match_indices('&').find_map(|(at, _)| {
        let name = &text[at + 1..];
        let rest = name.trim_start_matches(|c: char| {
            c.is_alphanumeric() || matches!(c, '#' | '_' | '-' | '.' | ':')
        });
        Some((
            &text[..at],
            &name[..name.len() - rest.len()],
            rest.strip_prefix(';')?,
        ))
    })
}

/// Resolves the known references and leaves the others as written.
pub(super) fn resolve(text: Cow<'_, str>) -> Cow<'_, str> {
    if !text.contains('&') {
        return text;
    }
    let mut plain = String::new();
    let mut rest = &*text;
    while let Some((before, name, after)) = split_reference(rest) {
        plain.push_str(before);
        match meaning(name) {
            Some(text) => plain.push_str(&text),
            None => plain.extend(["&", name, ";"]),
        }
        rest = after;
    }
    Cow::Owned(plain + rest)
}
