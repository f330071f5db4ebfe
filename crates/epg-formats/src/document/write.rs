//! Writing a document.

use std::io;

use serde::ser::{Error, Serialize, SerializeMap, Serializer};
use serde_json::ser::Formatter;
use serde_json::value::RawValue;

use super::{Document, Exercise, FORMAT_NAME, Field, Mode, Unknown, VERSION};
use crate::write::within_limit;
use crate::{DrawnGraph, DrawnVertex, WriteError};

/// Writes a document as one line of JSON, in linear time. Default values are left out.
///
/// # Errors
/// A document that is not valid, or is too large to read back.
pub fn write_document(document: &Document) -> Result<String, WriteError> {
    document.check()?;
    let mut json = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut json, ShortNumbers);
    Stored(document, &document.unknown)
        .serialize(&mut serializer)
        .map_err(|error| error.to_string())?;
    within_limit(String::from_utf8(json).map_err(|error| error.to_string())?)
}

/// Writes `80`, not `80.0`, which keeps links short.
struct ShortNumbers;

impl Formatter for ShortNumbers {
    fn write_f64<W: io::Write + ?Sized>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        write!(writer, "{value}")
    }
}

/// A part of a document as it is stored, with what is unknown about it.
struct Stored<'a, T: ?Sized, U: ?Sized>(&'a T, &'a U);

impl Serialize for Stored<'_, Document, Unknown> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let &Self(document, unknown) = self;
        let Document { mode, layers, .. } = document;
        let exercise = document.exercise.as_ref();
        let scenes = document.scenes.iter();
        let scenes: Vec<_> = scenes.map(|scene| Stored(scene, &scene.unknown)).collect();
        let now = document.scene_now.as_deref();
        let return_to = Some(&document.return_to).filter(|points| !points.is_empty());
        let replies = document
            .replies
            .iter()
            .map(|json| serde_json::from_str(json));
        let replies: Vec<&RawValue> = replies.collect::<Result<_, _>>().map_err(Error::custom)?;
        Object(serializer.serialize_map(None)?, &unknown.document)
            .put("format", Some(FORMAT_NAME))?
            .put("version", Some(VERSION))?
            .put("title", document.title.as_deref())?
            .put("note", document.note.as_deref())?
            .put("graph", Some(Stored(&document.graph, unknown)))?
            .put("mode", (*mode != Mode::default()).then(|| mode.id()))?
            .put("algorithm", document.algorithm.as_deref())?
            .put("compare", document.compare.as_deref())?
            .put("step", document.step)?
            .put("steps", document.steps)?
            .put("tighten", document.tighten.then_some(true))?
            .put("layers", (!layers.is_empty()).then_some(layers))?
            .put("paths", document.paths.as_ref())?
            .put("exercise", exercise.map(|task| Stored(task, unknown)))?
            .put(
                "lesson",
                document.lesson.filter(|_| document.page.is_none()),
            )?
            .put("lesson", document.page.as_deref())?
            .put("hideVerdict", document.hide_verdict.then_some(true))?
            .put("explanation", document.explanation.as_deref())?
            .put("proof", document.proof.as_deref())?
            .put("beforeSearch", document.before_search.then_some(true))?
            .put("without", document.without)?
            .put("returnTo", return_to)?
            .put("found", document.found.as_ref())?
            .put("only", document.only.as_deref())?
            .put("predict", document.predict)?
            .put("replies", (!replies.is_empty()).then_some(replies))?
            .put("repliesTo", document.replies_to.as_deref())?
            .put("pseudocode", document.pseudocode.then_some(true))?
            .put("coarse", document.coarse.then_some(true))?
            .put("speed", document.speed)?
            .put("present", document.present.as_ref())?
            .put("scenes", (!scenes.is_empty()).then_some(scenes))?
            .put("sceneIndex", document.scene_index)?
            .put("sceneNow", now.map(|scene| Stored(scene, &scene.unknown)))?
            .end()
    }
}

impl Serialize for Stored<'_, DrawnGraph, Unknown> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let &Self(graph, unknown) = self;
        let rest = |v: usize| unknown.vertices.get(v).map_or(&[][..], Vec::as_slice);
        let vertices = graph.vertices.iter().enumerate();
        let vertices: Vec<_> = vertices.map(|(v, own)| Stored(own, rest(v))).collect();
        Object(serializer.serialize_map(None)?, &unknown.graph)
            .put("vertices", Some(vertices))?
            .put("edges", Some(&graph.edges))?
            .end()
    }
}

impl Serialize for Stored<'_, DrawnVertex, [Field]> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let &Self(vertex, unknown) = self;
        Object(serializer.serialize_map(None)?, unknown)
            .put("label", Some(vertex.label.as_str()))?
            .put("x", vertex.x)?
            .put("y", vertex.y)?
            .end()
    }
}

impl Serialize for Stored<'_, Exercise, Unknown> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let &Self(exercise, unknown) = self;
        Object(serializer.serialize_map(None)?, &unknown.exercise)
            .put("id", exercise.id.as_deref())?
            .put("maxBends", Some(exercise.max_bends))?
            .put("monotonic", exercise.monotonic.then_some(true))?
            .put("hint", exercise.hint.as_deref())?
            .end()
    }
}

/// An object being written, and the unknown fields that it ends with.
struct Object<'a, M>(M, &'a [Field]);

impl<M: SerializeMap> Object<'_, M> {
    fn put(mut self, key: &str, value: Option<impl Serialize>) -> Result<Self, M::Error> {
        if let Some(value) = value
            && self.1.iter().all(|(unknown, _)| unknown != key)
        {
            self.0.serialize_entry(key, &value)?;
        }
        Ok(self)
    }

    fn end(mut self) -> Result<M::Ok, M::Error> {
        for (key, json) in self.1 {
            let value: &RawValue = serde_json::from_str(json).map_err(Error::custom)?;
            self.0.serialize_entry(key, value)?;
        }
        self.0.end()
    }
}
