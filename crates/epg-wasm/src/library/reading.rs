//! Reading files of every format, whose graphs may be too large to draw.

use epg::internal::structure::{Structure, analyse_with};
use epg::{Bound, Graph};
use epg_formats::{Document, DrawnGraph, Format, ReadError, Reading, read_graphs};
use epg_teach::Verdict;
use js_sys::{Function, Uint8Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use epg_wasm::convert::{graph_of, to_js};

/// A file's graphs, or why it could not be read.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum ReadResult {
    Reading(Box<Reading>),
    Error(ReadError),
}

impl From<Result<Reading, ReadError>> for ReadResult {
    fn from(result: Result<Reading, ReadError>) -> Self {
        result.map_or_else(Self::Error, |reading| Self::Reading(Box::new(reading)))
    }
}

/// The format with this id, if one is given.
fn chosen_format(id: Option<String>) -> Result<Option<Format>, JsError> {
    Ok(id.as_deref().map(str::parse).transpose()?)
}

/// What the page says of a graph that it does not draw.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LargeVerdict {
    order: usize,
    size: usize,
    warnings: Vec<String>,
    verdict: Verdict,
}

/// The bytes of a saved document.
#[derive(Serialize, Tsify)]
pub struct DocumentFile(
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array<ArrayBuffer>")]
    Uint8Array,
);

/// A file's graphs, or the verdict on one that is too large to draw.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(untagged)]
pub enum ReadOrJudged {
    Read(ReadResult),
    Judged(LargeVerdict, Option<DocumentFile>),
}

/// Reads a file. `choice` is a format's id, and answers an ambiguity.
#[wasm_bindgen(js_name = readFile)]
pub fn read_file(
    data: &[u8],
    file_name: Option<String>,
    choice: Option<String>,
) -> Result<Ts<ReadResult>, JsError> {
    let result = read_graphs(data, file_name.as_deref(), chosen_format(choice)?);
    to_js(&ReadResult::from(result))
}

/// Reads a file. If its first graph is past either maximum, gives that graph's verdict and, where paths are
/// known, a document that holds them. `report` hears of each stage.
#[wasm_bindgen(js_name = readOrJudge)]
pub fn read_or_judge(
    data: Vec<u8>,
    file_name: Option<String>,
    choice: Option<String>,
    max_vertices: usize,
    max_edges: usize,
    #[wasm_bindgen(unchecked_param_type = "(stage: string) => void")] report: &Function,
) -> Result<Ts<ReadOrJudged>, JsError> {
    let stage = |name: &str| drop(report.call1(&JsValue::NULL, &name.into()));
    let fits =
        |graph: &DrawnGraph| graph.vertices.len() <= max_vertices && graph.edges.len() <= max_edges;
    stage("Reading the file");
    let mut result = read_graphs(&data, file_name.as_deref(), chosen_format(choice)?);
    drop(data);
    if let Ok(Reading {
        graphs, warnings, ..
    }) = &mut result
    {
        let count = graphs.len();
        if graphs.first().is_some_and(|first| !fits(first)) {
            if count > 1 {
                warnings.push(format!(
                    "Only the first of the file's {count} graphs was used."
                ));
            }
            let judged = judge(graphs.swap_remove(0), std::mem::take(warnings), &stage)?;
            return to_js(&judged);
        }
        graphs.retain(fits);
        if graphs.len() < count {
            warnings.push(format!(
                "Graphs too large to draw were left out: {} of {count}.",
                count - graphs.len()
            ));
        }
    }
    to_js(&ReadOrJudged::Read(result.into()))
}

fn judge(
    drawing: DrawnGraph,
    mut warnings: Vec<String>,
    stage: &dyn Fn(&str),
) -> Result<ReadOrJudged, JsError> {
    stage("Finding the bend numbers");
    let graph = graph_of(&drawing)?;
    let structure = Structure::new(&graph);
    let analysis = analyse_with(&graph, &structure);
    let verdict = Verdict::new(&analysis, structure.components().len());
    drop(structure);
    stage("Verifying the paths");
    check(&graph, &analysis.bends)?;
    check(&graph, &analysis.monotonic_bends)?;
    // The rest of the analysis is freed before the file is written.
    let paths = { analysis }.bends.paths;

    let mut file = None;
    if paths.is_some() {
        stage("Writing the paths");
        match epg_formats::write_document(&Document {
            graph: drawing,
            paths,
            ..Document::default()
        }) {
            Ok(text) => file = Some(DocumentFile(text.as_bytes().into())),
            Err(error) => warnings.push(format!("The paths could not be saved: {error}.")),
        }
    }
    let (order, size) = (graph.order(), graph.size());
    let verdict = LargeVerdict {
        order,
        size,
        warnings,
        verdict,
    };
    Ok(ReadOrJudged::Judged(verdict, file))
}

fn check(graph: &Graph, bound: &Bound) -> Result<(), JsError> {
    if let Some(paths) = &bound.paths {
        let found = epg::verify(graph, paths)?;
        if !found.valid || Some(found.max_bends) > bound.upper {
            return Err(JsError::new(
                "the paths failed verification, which is a fault in EPG Lab",
            ));
        }
    }
    Ok(())
}
