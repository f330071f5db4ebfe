//! Markup.

use epg_figure::{SpanStyle, plain, spans};

#[test]
fn tags_become_spans_and_labels_stay_text() {
    let labels = ["a".to_owned(), "{p0}".to_owned()];
    let found = spans("{p1} meets {v0}: {*b}{^m}{_3}", &labels);
    let found: Vec<_> = found
        .iter()
        .map(|span| (span.text.as_str(), span.style, span.vertex))
        .collect();
    let expected = [
        ("P", SpanStyle::Italic, Some(1)),
        ("{p0}", SpanStyle::Sub, Some(1)),
        (" meets ", SpanStyle::Plain, None),
        ("a", SpanStyle::Plain, Some(0)),
        (": ", SpanStyle::Plain, None),
        ("b", SpanStyle::Italic, None),
        ("m", SpanStyle::Sup, None),
        ("3", SpanStyle::Sub, None),
    ];
    assert_eq!(found, expected);
}

#[test]
fn other_braces_are_text() {
    let labels = ["a\nb".to_owned()];
    for text in ["{", "}", "{}", "{é}", "{vx}", "{v0", "{1, 2}"] {
        assert_eq!(plain(text, &labels), text);
    }
    assert_eq!(plain("{{v0}, {v7}}", &labels), "{a b, ?}");
}
