//! Writing a document.

use super::{Document, Exercise, FORMAT_NAME, Mode, VERSION};
use crate::literal::quoted;
use crate::write::{decimal, within_limit};
use crate::{DrawnVertex, WriteError};

/// Writes a document as one line of JSON, in linear time. Default values are left out.
///
/// # Errors
/// Whatever [`read_document`](super::read_document) would refuse.
pub fn write_document(document: &Document) -> Result<String, WriteError> {
    document.check()?;
    let graph = object(&[
        ("vertices", Some(list(&document.graph.vertices, vertex))),
        (
            "edges",
            Some(list(&document.graph.edges, |[u, v]| format!("[{u},{v}]"))),
        ),
    ]);
    let path = |path: &epg::Path| list(path, |[x, y]| format!("[{x},{y}]"));
    let layers = &document.layers;
    within_limit(object(&[
        ("format", Some(quoted(FORMAT_NAME))),
        ("version", Some(VERSION.to_string())),
        ("title", document.title.as_deref().map(quoted)),
        ("graph", Some(graph)),
        (
            "mode",
            (document.mode != Mode::default()).then(|| quoted(document.mode.id())),
        ),
        ("algorithm", document.algorithm.as_deref().map(quoted)),
        ("compare", document.compare.as_deref().map(quoted)),
        ("step", document.step.map(|step| step.to_string())),
        ("tighten", flag(document.tighten)),
        (
            "layers",
            (!layers.is_empty()).then(|| list(layers, |name| quoted(name))),
        ),
        (
            "paths",
            document.paths.as_ref().map(|paths| list(paths, path)),
        ),
        ("exercise", document.exercise.as_ref().map(exercise)),
        ("lesson", document.lesson.map(|lesson| lesson.to_string())),
    ]))
}

fn vertex(vertex: &DrawnVertex) -> String {
    object(&[
        ("label", Some(quoted(&vertex.label))),
        ("x", vertex.x.map(decimal)),
        ("y", vertex.y.map(decimal)),
    ])
}

fn exercise(exercise: &Exercise) -> String {
    object(&[
        ("id", exercise.id.as_deref().map(quoted)),
        ("maxBends", Some(exercise.max_bends.to_string())),
        ("monotonic", flag(exercise.monotonic)),
        ("hint", exercise.hint.as_deref().map(quoted)),
    ])
}

fn flag(is_set: bool) -> Option<String> {
    is_set.then(|| "true".into())
}

fn object(fields: &[(&str, Option<String>)]) -> String {
    let mut json = String::from('{');
    for (key, value) in fields {
        if let Some(value) = value {
            json.extend([if json.len() > 1 { ",\"" } else { "\"" }, key, "\":", value]);
        }
    }
    json + "}"
}

fn list<T>(items: &[T], write: impl Fn(&T) -> String) -> String {
    let mut json = String::from('[');
    for item in items {
        json.extend([if json.len() > 1 { "," } else { "" }, &write(item)]);
    }
    json + "]"
}
