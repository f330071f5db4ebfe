//! A bracketed value in JSON's spelling.

use serde::de::IgnoredAny;

use super::lexer::{Kind, Lexer};
use super::{Value, quoted, unescape, unquoted};

/// A collection of keys and values as a JSON object, with everything on the line that it was on.
pub(crate) fn as_json(object: Value) -> String {
    let mut lexer = Lexer::new(object.inner);
    let mut json = String::from('{');
    let mut closers = vec!['}'];
    let (mut counted, mut after_value) = (0, false);
    while !closers.is_empty() {
        let (kind, token) = lexer.next_token();
        let start = token.as_ptr().addr() - object.inner.as_ptr().addr();
        json.extend(object.inner[counted..start].matches('\n'));
        counted = start;
        if after_value && matches!(kind, Kind::Open | Kind::String | Kind::Word) {
            json.push(',');
        }
        match kind {
            Kind::Comma => continue,
            Kind::Open => {
                let mut ahead = lexer.clone();
                let is_object = match ahead.next_token().0 {
                    Kind::Close => token == "{",
                    _ => ahead.eat_assignment().is_some(),
                };
                json.push(if is_object { '{' } else { '[' });
                closers.push(if is_object { '}' } else { ']' });
            }
            Kind::Close | Kind::End | Kind::Unclosed => json.extend(closers.pop()),
            Kind::Assign => json.push(':'),
            Kind::String => json += &quoted(&unescape(unquoted(token))),
            Kind::Word if lexer.clone().eat_assignment().is_some() => json += &quoted(token),
            Kind::Word => json += &word(token),
        }
        after_value = !matches!(kind, Kind::Open | Kind::Assign);
    }
    json
}

fn word(word: &str) -> String {
    match (word, word.parse::<f64>()) {
        ("None", _) => "null".into(),
        ("True" | "False", _) => word.to_ascii_lowercase(),
        _ if serde_json::from_str::<IgnoredAny>(word).is_ok() => word.into(),
        (_, Ok(number)) if number.is_finite() => number.to_string(),
        _ if word.chars().all(|c| c.is_alphabetic() || c == '-') => quoted(word),
        // This is no JSON, and is refused as such.
        _ => word.into(),
    }
}
