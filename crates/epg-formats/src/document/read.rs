//! Reading a document.

use std::str::FromStr;

use super::{Document, Exercise, FORMAT_NAME, Mode, VERSION};
use crate::error::{Fault, Parsed, ReadError};
use crate::literal::{self, Fields, Value};
use crate::{Drawing, DrawnVertex, limits};

/// Reads and validates a document, in linear time. Unknown keys are ignored.
///
/// # Errors
/// Malformed JSON, a newer version, a value of the wrong type, a graph that is not simple, paths
/// that do not fit it, or input past the limits.
pub fn read_document(json: &str) -> Result<Document, ReadError> {
    let read = || {
        limits::check_bytes(json.len())?;
        let mut values = literal::parse(json.trim_start_matches('\u{FEFF}'))?.items();
        match (values.next().map(Fields::of), values.next()) {
            (Some(fields), None) if is_document(&fields) => document_from(&fields),
            _ => Err(Fault::new("this is not an EPG Lab document")),
        }
    };
    read().map_err(|fault| fault.locate(json))
}

pub(crate) fn is_document(fields: &Fields) -> bool {
    fields
        .get("format")
        .is_some_and(|name| name.is(FORMAT_NAME))
}

pub(crate) fn document_from(fields: &Fields) -> Parsed<Document> {
    match integer(required(fields, "version")?)? {
        VERSION => {}
        0 => return Err(Fault::new("there is no document version 0")),
        newer => {
            return Err(Fault::new(format!(
                "this document has version {newer} and needs a newer EPG Lab; this one reads version {VERSION}"
            )));
        }
    }
    let optional_text = |key| fields.get(key).map(text).transpose();
    let optional_count = |key| fields.get(key).map(integer).transpose();
    let document = Document {
        graph: drawing(required(fields, "graph")?)?,
        title: optional_text("title")?,
        mode: fields.get("mode").map_or(Ok(Mode::default()), mode)?,
        algorithm: optional_text("algorithm")?,
        compare: optional_text("compare")?,
        step: optional_count("step")?,
        tighten: flag(fields, "tighten")?,
        layers: fields.get("layers").map_or(Ok(Vec::new()), |layers| {
            list(layers, limits::check_vertices, text)
        })?,
        paths: fields
            .get("paths")
            .map(|paths| list(paths, limits::check_vertices, path))
            .transpose()?,
        exercise: fields.get("exercise").map(exercise).transpose()?,
        lesson: optional_count("lesson")?,
    };
    document.check().map_err(Fault::new)?;
    Ok(document)
}

fn drawing(value: Value) -> Parsed<Drawing> {
    let fields = object(value)?;
    Ok(Drawing {
        vertices: list(
            required(&fields, "vertices")?,
            limits::check_vertices,
            vertex,
        )?,
        edges: list(required(&fields, "edges")?, limits::check_edges, pair)?,
    })
}

fn vertex(value: Value) -> Parsed<DrawnVertex> {
    let fields = object(value)?;
    let number = |value: Value| {
        value
            .number()
            .ok_or_else(|| Fault::expected("a number", value.source))
    };
    Ok(DrawnVertex {
        label: text(required(&fields, "label")?)?,
        x: fields.get("x").map(number).transpose()?,
        y: fields.get("y").map(number).transpose()?,
    })
}

fn path(value: Value) -> Parsed<epg::Path> {
    list(value, limits::check_edges, pair)
}

fn exercise(value: Value) -> Parsed<Exercise> {
    let fields = object(value)?;
    Ok(Exercise {
        id: fields.get("id").map(text).transpose()?,
        max_bends: integer(required(&fields, "maxBends")?)?,
        monotonic: flag(&fields, "monotonic")?,
        hint: fields.get("hint").map(text).transpose()?,
    })
}

fn mode(value: Value) -> Parsed<Mode> {
    let found = Mode::ALL.into_iter().find(|mode| value.is(mode.id()));
    found.ok_or_else(|| Fault::expected("the name of a mode", value.source))
}

fn required<'a>(fields: &Fields<'a>, key: &str) -> Parsed<Value<'a>> {
    fields
        .get(key)
        .ok_or_else(|| Fault::new(format!("the document lacks “{key}”")))
}

fn object(value: Value<'_>) -> Parsed<Fields<'_>> {
    if !value.source.starts_with('{') {
        return Err(Fault::expected("an object", value.source));
    }
    Ok(Fields::of(value))
}

/// Reads a list, after `check` has accepted its length.
fn list<T>(
    value: Value,
    check: fn(usize) -> Parsed,
    item: fn(Value) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    if !value.source.starts_with('[') {
        return Err(Fault::expected("a list", value.source));
    }
    let length = value.entries().count();
    check(length)?;
    let mut items = Vec::with_capacity(length);
    for value in value.items() {
        items.push(item(value)?);
    }
    Ok(items)
}

fn pair<T: FromStr>(value: Value) -> Parsed<[T; 2]> {
    let mut items = value.items();
    match (items.next(), items.next(), items.next()) {
        (Some(first), Some(second), None) => Ok([integer(first)?, integer(second)?]),
        _ => Err(Fault::expected("a pair of numbers", value.source)),
    }
}

fn integer<T: FromStr>(value: Value) -> Parsed<T> {
    let parsed = value
        .source
        .strip_suffix(".0")
        .unwrap_or(value.source)
        .parse();
    parsed.map_err(|_| Fault::expected("a whole number in range", value.source))
}

fn text(value: Value) -> Parsed<String> {
    if !value.is_string() {
        return Err(Fault::expected("text in quotes", value.source));
    }
    Ok(value.text().into_owned())
}

fn flag(fields: &Fields, key: &str) -> Parsed<bool> {
    match fields.get(key).map(|value| value.source) {
        None | Some("false") => Ok(false),
        Some("true") => Ok(true),
        Some(other) => Err(Fault::expected("true or false", other)),
    }
}
