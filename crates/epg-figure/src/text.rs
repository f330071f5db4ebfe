//! Text with subscripts: markup into spans, and the room that spans take.

use crate::geometry::{Xy, xy};

/// The size of subscripts and superscripts. It is generous, since a path's subscript is its name.
pub(crate) const SCRIPT_SIZE: f64 = 0.8;

/// A picture cuts a label short after this many characters.
const LONGEST_LABEL: usize = 32;

/// How a span is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum SpanStyle {
    /// Upright.
    Plain,
    /// Italic.
    Italic,
    /// As a subscript.
    Sub,
    /// As a superscript.
    Sup,
}

/// A stretch of text in one style.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify)
)]
pub struct Span {
    /// The characters, with no markup in them.
    pub text: String,
    /// How they are set.
    pub style: SpanStyle,
    /// The vertex that they name, or whose path they name.
    pub vertex: Option<usize>,
}

impl Span {
    /// Any text, as it is: nothing in it is markup.
    pub fn new(text: &str, style: SpanStyle) -> Self {
        Self {
            text: text.chars().map(printable).collect(),
            style,
            vertex: None,
        }
    }

    /// The same, with a vertex's label cut short as a picture shows it.
    pub fn pictured(self) -> Self {
        match self.vertex {
            Some(_) => Self::label(&self.text, self.style),
            None => self,
        }
    }

    /// A vertex's label as a picture shows it.
    pub(crate) fn label(label: &str, style: SpanStyle) -> Self {
        match label.char_indices().nth(LONGEST_LABEL) {
            Some((cut, _)) => Self::new(&format!("{}…", &label[..cut]), style),
            None => Self::new(label, style),
        }
    }
}

/// Line breaks become spaces. What XML forbids, or what would reverse the text around it,
/// becomes the replacement character.
pub(crate) fn printable(c: char) -> char {
    match c {
        '\t' | '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => ' ',
        '\0'..='\u{1f}'
        | '\u{7f}'..='\u{9f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2066}'..='\u{2069}'
        | '\u{fffe}'
        | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// Fills the labels into markup.
///
/// `{v3}` is vertex 3's label, `{p3}` its path, `{_text}` a subscript, `{^text}` a superscript and
/// `{*text}` italics. Other braces are text, and so is every label.
pub fn spans(markup: &str, labels: &[String]) -> Vec<Span> {
    let mut spans = Vec::new();
    let mut shown = 0;
    for (open, _) in markup.match_indices('{') {
        let rest = &markup[open + 1..];
        let Some(length) = rest.bytes().position(|b| b == b'{' || b == b'}') else {
            break;
        };
        let closed = rest.as_bytes()[length] == b'}';
        if let Some(tag) = tag_spans(&rest[..length], labels).filter(|_| closed) {
            spans.push(Span::new(&markup[shown..open], SpanStyle::Plain));
            spans.extend(tag);
            shown = open + length + 2;
        }
    }
    spans.push(Span::new(&markup[shown..], SpanStyle::Plain));
    spans.retain(|span| !span.text.is_empty());
    spans
}

fn tag_spans(tag: &str, labels: &[String]) -> Option<Vec<Span>> {
    let (kind, body) = tag.split_at_checked(1)?;
    let style = match kind {
        "_" => SpanStyle::Sub,
        "^" => SpanStyle::Sup,
        "*" => SpanStyle::Italic,
        "v" | "p" => {
            let vertex: usize = body.parse().ok()?;
            let label = labels.get(vertex).map_or("?", String::as_str);
            let span = |text, style| Span {
                vertex: Some(vertex),
                ..Span::new(text, style)
            };
            return Some(match kind {
                "v" => vec![span(label, SpanStyle::Plain)],
                _ => vec![span("P", SpanStyle::Italic), span(label, SpanStyle::Sub)],
            });
        }
        _ => return None,
    };
    Some(vec![Span::new(body, style)])
}

/// Markup as unstyled text, for titles and screen readers.
pub fn plain(markup: &str, labels: &[String]) -> String {
    spans(markup, labels)
        .into_iter()
        .map(|span| span.text)
        .collect()
}

/// The width and height of one line of spans. The font is the reader's, so this errs on the wide side.
pub(crate) fn measure(spans: &[Span], size: f64) -> Xy {
    let mut extent = xy(0.0, 0.95);
    for span in spans {
        let script = matches!(span.style, SpanStyle::Sub | SpanStyle::Sup);
        let width: f64 = span.text.chars().map(advance).sum();
        extent.x += width * if script { SCRIPT_SIZE } else { 1.0 };
        if script {
            extent.y = 1.12;
        }
    }
    extent * size
}

fn advance(c: char) -> f64 {
    match c {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '\'' | '!' | '|' | ' ' => 0.36,
        'f' | 'r' | 't' | '-' | '(' | ')' | '[' | ']' | '/' | '\\' => 0.48,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' => 1.02,
        'P' => 0.62,
        'a'..='z' | '0'..='9' => 0.68,
        '\u{300}'..='\u{36f}' | '\u{200d}' | '\u{fe0f}' => 0.0,
        '\0'..='\u{10ff}' => 0.8,
        _ => 1.2,
    }
}
