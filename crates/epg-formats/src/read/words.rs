//! Names, numbers and comments, as the line-based readers see them.

use std::borrow::Cow;

/// Gives one spelling to names that look the same: accents are composed, full-width letters and
/// no-break spaces become plain ones, and invisible characters go.
pub(crate) fn normalise(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return Cow::Borrowed(name);
    }
    let plain = |c| match c {
        '\u{A0}' | '\u{202F}' => Some(' '),
        '０'..='９' | 'Ａ'..='Ｚ' | 'ａ'..='ｚ' => char::from_u32(u32::from(c) - 0xFEE0),
        '\u{200B}' | '\u{FEFF}' | '\u{AD}' => None,
        _ => Some(c),
    };
    let mut usual: String = name.chars().filter_map(plain).collect();
    if usual.contains(|c| matches!(c, '\u{300}'..='\u{36F}')) {
        usual = composed(&usual);
    }
    if usual == name {
        name.into()
    } else {
        usual.into()
    }
}

/// Unicode's form NFC. In WebAssembly the host has the tables already.
fn composed(name: &str) -> String {
    #[cfg(target_family = "wasm")]
    return js_sys::JsString::from(name).normalize("NFC").into();
    #[cfg(not(target_family = "wasm"))]
    return unicode_normalization::UnicodeNormalization::nfc(name).collect();
}

/// A finite number, with a decimal point or a decimal comma.
pub(super) fn number(word: &str) -> Option<f64> {
    if let Some(whole) = count(word).filter(|&whole| whole < usize::MAX) {
        return Some(whole as f64);
    }
    if !word.starts_with(|c: char| c.is_ascii_digit() || matches!(c, '-' | '+' | '.' | '−')) {
        return None;
    }
    let respelled = || word.replace(',', ".").replace('−', "-").parse().ok();
    word.parse()
        .ok()
        .or_else(respelled)
        .filter(|number: &f64| number.is_finite())
}

/// A run of digits as a number, which stops growing at `usize::MAX`.
pub(super) fn count(word: &str) -> Option<usize> {
    let is_digits = !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit());
    is_digits.then(|| word.parse().unwrap_or(usize::MAX))
}

/// Whether a name is a symbol such as `7`, `a`, `v12` or `x_1'`, as opposed to a word.
pub(crate) fn is_symbol(name: &str) -> bool {
    let mut chars = name.chars();
    chars.next().is_some_and(char::is_alphanumeric)
        && chars.all(|c| c.is_ascii_digit() || matches!(c, '_' | '\'' | '’' | '′' | '₀'..='₉'))
}

/// Whether `word` is one of the space-separated `words`, in any letter case.
pub(super) fn is_one_of(word: &str, words: &str) -> bool {
    words
        .split(' ')
        .any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether a function or key, such as `nx.from_edgelist`, is named only after ways to hold a graph.
/// Any other, such as `complement`, may change what it is given.
pub(super) fn is_container(name: &str) -> bool {
    const WORDS: &str = r"(?ix) \A (?:[\w.:]*[.:])? (?: _ | 6 | (?:un)?directed | di | multi | simple | graph | sparse | edges?
        | nodes? | vertex | links | pairs? | adj(?:acency)? | matrix | array | tensor | lists? | dicts? | default | ordered | frozen
        | set | tuple | items | view | atlas | data | frame | out | weighted | add | from | as | of | new | parse | read | print | sorted
        | numpy | json | literal | formula | bytes | string | import | source | index | c | [rc]bind )* \.? \z";
    name.len() < 100 && super::pattern::has(name, WORDS)
}

/// Whether a `#` after `before` and a space belongs to a name such as `Room # 1`, and starts no comment.
pub(super) fn numbers_a_name(before: &str, after: &str) -> bool {
    let word = before
        .rsplit(|c: char| !c.is_alphanumeric())
        .next()
        .unwrap_or(before);
    let after = after.trim_start_matches(' ');
    let rest = after.trim_start_matches(char::is_alphanumeric);
    let is_numeral =
        after.starts_with(|c: char| c.is_ascii_digit()) || after.len() == rest.len() + 1;
    word.contains(char::is_alphabetic)
        && !is_symbol(word)
        && is_numeral
        && rest
            .trim_start_matches(' ')
            .chars()
            .next()
            .is_none_or(|c| ",;|\t\n-–#".contains(c))
}

/// The usual spelling of a whole number that a program wrote as `1.0` or `1.0e+00`.
pub(super) fn whole_number(word: &str) -> Option<Cow<'_, str>> {
    if let Some(whole) = [".0", ".00"]
        .iter()
        .find_map(|ending| word.strip_suffix(ending))
    {
        return count(whole).map(|_| whole.into());
    }
    let is_whole = |value: &f64| value.fract() == 0.0 && value.abs() < 1e9;
    let value = word
        .find('+')
        .filter(|&at| at > 0)
        .and_then(|_| number(word));
    Some((value.filter(is_whole)? as i32).to_string().into())
}

pub(super) fn is_comment(line: &str) -> bool {
    matches!(line.as_bytes(), [b'#' | b'%', ..] | [b'/', b'/', ..])
}

/// The trimmed lines that are neither blank nor comments.
pub(super) fn content_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split('\n')
        .map(str::trim)
        .filter(|line| !line.is_empty() && !is_comment(line))
}

/// Splits off the first line, without its line end.
pub(super) fn first_line(text: &str) -> (&str, &str) {
    text.split_once('\n').unwrap_or(text.split_at(text.len()))
}

/// What follows leading white space and comments, `/* */` included.
pub(super) fn skip_comments(mut text: &str) -> &str {
    // Lexers call this for each token, and most tokens follow at once.
    if text
        .as_bytes()
        .first()
        .is_some_and(|&byte| matches!(byte, b'0'..=b'~' | b'-' | b'"'))
    {
        return text;
    }
    loop {
        text = text.trim_start();
        if is_comment(text) {
            text = first_line(text).1;
        } else if let Some(comment) = text.strip_prefix("/*") {
            match comment.split_once("*/") {
                Some((_, rest)) => text = rest,
                None => return text,
            }
        } else {
            return text;
        }
    }
}
