//! Reading a document.

use std::str::FromStr;

use epg::internal::evidence::PROOFS;
use serde::de::IgnoredAny;
use serde_json::from_str;
use serde_json::value::RawValue;

use super::lecture;
use super::object::{Object, on_one_line};
use super::{
    Document, Exercise, FORMAT_NAME, Mode, ReturnPoint, Unknown, VERSION, check_algorithm,
};
use crate::error::{Fault, Parsed, ReadError, excerpt};
use crate::literal::{self, Fields, Value};
use crate::{DrawnGraph, DrawnVertex, limits};

/// Reads and validates a document, in linear time. What it does not know goes to
/// [`Document::unknown`].
///
/// # Errors
/// Malformed JSON, a newer version, a value of the wrong type, a graph that is not simple, paths
/// that do not fit it, or input past the limits.
pub fn read_document(text: &str) -> Result<Document, ReadError> {
    let read = || {
        limits::check_bytes(text.len())?;
        let text = text.trim_start_matches('\u{FEFF}');
        if is_json(text) {
            return document(text);
        }
        let mut values = literal::parse(text)?.items();
        match (values.next(), values.next()) {
            (Some(value), None) => document_from(value),
            _ => Err(no_document()),
        }
    };
    read().map_err(|fault| fault.locate(text))
}

pub(crate) fn is_document(fields: &Fields) -> bool {
    fields
        .get("format")
        .is_some_and(|name| name.is(FORMAT_NAME))
}

/// Reads a document that may be spelled as Python or JavaScript would print it.
pub(crate) fn document_from(value: Value) -> Parsed<Document> {
    if is_json(value.source) {
        return document(value.source);
    }
    let json = literal::as_json(value);
    let checked = from_str::<IgnoredAny>(&json).map_err(|error| malformed(&json, &error));
    checked
        .and_then(|_| document(&json))
        .map_err(|fault| fault.carried(&json, value.source))
}

/// Says what stands before the fault in place of its column, which respelling may have moved.
fn malformed(json: &str, error: &serde_json::Error) -> Fault {
    let line = json.split('\n').nth(error.line().saturating_sub(1));
    let line = line.unwrap_or(json);
    let near = (error.column().saturating_sub(20)..).find_map(|at| line.get(at.min(line.len())..));
    let text = error.to_string();
    let cause = text.split(" at line").next().unwrap_or(&text);
    let near = excerpt(near.unwrap_or(line));
    Fault::at(
        line,
        format!("the document is malformed near {near}: {cause}"),
    )
}

fn is_json(text: &str) -> bool {
    from_str::<IgnoredAny>(text).is_ok()
}

fn no_document() -> Fault {
    Fault::new("this is not an EPG Lab document")
}

fn document(json: &str) -> Parsed<Document> {
    document_or_scene(json, false)
}

fn scenes(json: &str) -> Parsed<Vec<Document>> {
    let check = |count| lecture::check_count(count).map_err(Fault::new);
    let mut number = 0;
    list(json, check, |json| {
        number += 1;
        document_or_scene(json, true).map_err(|fault| fault.within(&format!("scene {number}")))
    })
}

fn document_or_scene(json: &str, is_scene: bool) -> Parsed<Document> {
    if !json.trim_ascii_start().starts_with('{') {
        return Err(no_document());
    }
    let mut fields = Object::parse(json)?;
    let format = fields.if_known("format", |json| text(json).ok());
    if !format.is_some_and(|name| name.eq_ignore_ascii_case(FORMAT_NAME)) {
        return Err(no_document());
    }
    match fields.required("version", integer)? {
        VERSION => {}
        0 => return Err(Fault::new("there is no document version 0")),
        newer => {
            return Err(Fault::new(format!(
                "this document has version {newer} and needs a newer EPG Lab; this one reads version {VERSION}"
            )));
        }
    }
    let mut unknown = Unknown::default();
    let (scenes, scene_now, note) = if is_scene {
        fields.optional("scenes", |json| {
            Err::<(), _>(Fault::at(json, lecture::NESTED))
        })?;
        (None, None, fields.optional("note", text)?)
    } else {
        let now = |json: &str| document_or_scene(json, true).ok().map(Box::new);
        (
            fields.optional("scenes", scenes)?,
            fields.if_known("sceneNow", now),
            None,
        )
    };
    let document = Document {
        graph: fields.required("graph", |json| drawing(json, &mut unknown))?,
        title: fields.optional("title", text)?,
        mode: fields.if_known("mode", mode).unwrap_or_default(),
        algorithm: fields.if_known("algorithm", algorithm),
        compare: fields.if_known("compare", algorithm),
        step: fields.optional("step", integer)?,
        steps: fields.if_known("steps", range),
        tighten: fields.optional("tighten", flag)?.unwrap_or_default(),
        layers: fields
            .optional("layers", |json| list(json, limits::check_vertices, text))?
            .unwrap_or_default(),
        paths: fields.optional("paths", |json| list(json, limits::check_vertices, pairs))?,
        exercise: fields.optional("exercise", |json| exercise(json, &mut unknown))?,
        page: fields.if_known("lesson", |json| text(json).ok()),
        lesson: fields.if_known("lesson", |json| integer(json).ok()),
        hide_verdict: fields.if_known("hideVerdict", switch).unwrap_or_default(),
        explanation: fields.if_known("explanation", claim),
        proof: fields.if_known("proof", theorem),
        before_search: fields.if_known("beforeSearch", switch).unwrap_or_default(),
        without: fields.if_known("without", |json| integer(json).ok()),
        return_to: fields
            .if_known("returnTo", return_points)
            .unwrap_or_default(),
        found: fields.if_known("found", |json| from_str(json).ok()),
        only: fields.if_known("only", picture),
        predict: fields.if_known("predict", range),
        replies: fields.if_known("replies", replies).unwrap_or_default(),
        replies_to: fields.if_known("repliesTo", |json| from_str(json).ok()),
        pseudocode: fields.if_known("pseudocode", switch).unwrap_or_default(),
        coarse: fields.if_known("coarse", switch).unwrap_or_default(),
        speed: fields.if_known("speed", |json| number(json).ok()),
        present: fields.if_known("present", panels),
        scenes: scenes.unwrap_or_default(),
        scene_index: fields.if_known("sceneIndex", |json| integer(json).ok()),
        scene_now,
        note,
        unknown: Unknown {
            document: fields.rest(),
            ..unknown
        },
    };
    if document.unknown != Unknown::default() {
        // Only unknown values can nest past the limit.
        literal::parse(json)?;
    }
    document.check().map_err(Fault::new)?;
    Ok(document)
}

fn drawing(json: &str, unknown: &mut Unknown) -> Parsed<DrawnGraph> {
    let mut fields = Object::parse(json)?;
    let mut index = 0;
    let vertex = |json: &str| {
        let mut fields = Object::parse(json)?;
        let vertex = DrawnVertex {
            label: fields.required("label", text)?,
            x: fields.optional("x", number)?,
            y: fields.optional("y", number)?,
        };
        let rest = fields.rest();
        if !rest.is_empty() {
            unknown.vertices.resize(index, Vec::new());
            unknown.vertices.push(rest);
        }
        index += 1;
        Ok(vertex)
    };
    let drawing = DrawnGraph {
        vertices: fields.required("vertices", |json| {
            list(json, limits::check_vertices, vertex)
        })?,
        edges: fields.required("edges", pairs)?,
    };
    unknown.graph = fields.rest();
    Ok(drawing)
}

fn exercise(json: &str, unknown: &mut Unknown) -> Parsed<Exercise> {
    let mut fields = Object::parse(json)?;
    let exercise = Exercise {
        id: fields.if_known("id", |json| text(json).ok()),
        max_bends: fields.required("maxBends", integer)?,
        monotonic: fields.optional("monotonic", flag)?.unwrap_or_default(),
        hint: fields.optional("hint", text)?,
    };
    unknown.exercise = fields.rest();
    Ok(exercise)
}

fn mode(json: &str) -> Option<Mode> {
    let id = text(json).ok()?;
    let mut modes = Mode::ALL.into_iter();
    modes.find(|mode| mode.id().eq_ignore_ascii_case(&id))
}

fn algorithm(json: &str) -> Option<String> {
    text(json).ok().filter(|id| check_algorithm(id).is_ok())
}

fn range(json: &str) -> Option<[usize; 2]> {
    let [first, last]: [&RawValue; 2] = from_str(json).ok()?;
    Some([integer(first.get()).ok()?, integer(last.get()).ok()?])
}

fn switch(json: &str) -> Option<bool> {
    flag(json).ok()
}

fn claim(json: &str) -> Option<String> {
    let known = [
        "outerplanar",
        "maximal",
        "cactus",
        "bends",
        "monotonicBends",
    ];
    text(json).ok().filter(|id| known.contains(&id.as_str()))
}

fn theorem(json: &str) -> Option<String> {
    text(json).ok().filter(|id| PROOFS.contains(&id.as_str()))
}

/// Only the first point can be in the run.
fn return_points(json: &str) -> Option<Vec<ReturnPoint>> {
    let points: Vec<ReturnPoint> = from_str(json).ok()?;
    let is_sound = |(index, point): (usize, &ReturnPoint)| {
        let is_placed = point
            .proof
            .as_deref()
            .map_or(index == 0, |id| PROOFS.contains(&id));
        is_placed && point.steps.is_none_or(|[first, last]| first <= last)
    };
    points.iter().enumerate().all(is_sound).then_some(points)
}

fn picture(json: &str) -> Option<String> {
    text(json)
        .ok()
        .filter(|name| name == "graph" || name == "grid")
}

/// Only a task can tell what its replies mean.
fn replies(json: &str) -> Option<Vec<String>> {
    let check = |count| {
        (count <= limits::MAX_REPLIES)
            .then_some(())
            .ok_or_else(no_document)
    };
    literal::parse(json).ok()?;
    list(json, check, |json| Ok(on_one_line(json))).ok()
}

fn panels(json: &str) -> Option<Vec<String>> {
    let names = list(json, limits::check_vertices, text).ok()?;
    let is_known = |name: &String| ["graph", "grid", "steps"].contains(&name.as_str());
    (!names.is_empty() && names.iter().all(is_known)).then_some(names)
}

/// Reads a list, after `check` has accepted its length. Counting allocates nothing.
fn list<T>(
    json: &str,
    check: fn(usize) -> Parsed,
    mut item: impl FnMut(&str) -> Parsed<T>,
) -> Parsed<Vec<T>> {
    let no_list = |_| Fault::expected("a list", json);
    check(from_str::<Vec<IgnoredAny>>(json).map_err(no_list)?.len())?;
    let items: Vec<&RawValue> = from_str(json).map_err(no_list)?;
    items.into_iter().map(|json| item(json.get())).collect()
}

fn pairs<T: FromStr>(json: &str) -> Parsed<Vec<[T; 2]>> {
    list(json, limits::check_edges, |json| {
        let [first, second]: [&RawValue; 2] =
            from_str(json).map_err(|_| Fault::expected("a pair of numbers", json))?;
        Ok([integer(first.get())?, integer(second.get())?])
    })
}

fn integer<T: FromStr>(json: &str) -> Parsed<T> {
    let parsed = json.strip_suffix(".0").unwrap_or(json).parse();
    parsed.map_err(|_| Fault::expected("a whole number in range", json))
}

/// A finite number, in quotes or not.
fn number(json: &str) -> Parsed<f64> {
    let parsed = json.trim_matches('"').parse().ok();
    parsed
        .filter(|number: &f64| number.is_finite())
        .ok_or_else(|| Fault::expected("a number", json))
}

fn text(json: &str) -> Parsed<String> {
    from_str(json).or_else(|_| match json.strip_prefix('"') {
        // Half a surrogate pair is valid JSON but no text, and becomes the replacement character.
        Some(rest) => Ok(literal::unescape(&rest[..rest.len() - 1]).into_owned()),
        None => Err(Fault::expected("text in quotes", json)),
    })
}

fn flag(json: &str) -> Parsed<bool> {
    from_str(json).map_err(|_| Fault::expected("true or false", json))
}
