//! Character references such as `&amp;`, `&#233;` and `&eacute;`, which XML, GML and DOT share.

use std::borrow::Cow;

/// HTML's names for the characters from U+00C0 to U+00FF.
const LATIN_1: &str = "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml \
    Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute \
    Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute \
    ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash \
    ugrave uacute ucirc uuml yacute thorn yuml";

/// The character that `&name;` stands for.
pub(super) fn character(name: &str) -> Option<char> {
    let code = match name {
        "amp" => return Some('&'),
        "lt" => return Some('<'),
        "gt" => return Some('>'),
        "quot" => return Some('"'),
        "apos" => return Some('\''),
        "nbsp" => 0xA0,
        _ => match name.strip_prefix('#') {
            Some(hex) if hex.starts_with(['x', 'X']) => u32::from_str_radix(&hex[1..], 16).ok()?,
            Some(decimal) => decimal.parse().ok()?,
            None => 0xC0 + LATIN_1.split(' ').position(|known| known == name)? as u32,
        },
    };
    char::from_u32(code)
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
        match character(name) {
            Some(c) => plain.push(c),
            None => plain.extend(["&", name, ";"]),
        }
        rest = after;
    }
    Cow::Owned(plain + rest)
}
