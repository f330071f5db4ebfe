//! Writing a graph.

mod dot;
mod graphml;
mod lines;
mod nauty;

use std::collections::HashMap;

use crate::{Document, DrawnGraph, Format, MAX_INPUT_BYTES, WriteError, write_document};

/// Writes a graph in one of [`Format::WRITABLE`], in time linear in the output.
///
/// # Errors
/// Another format, a graph that is not simple, a position that is not finite, or output that
/// would be too large to read back.
pub fn write_graph(drawing: &DrawnGraph, format: Format) -> Result<String, WriteError> {
    let graph = drawing.checked()?;
    within_limit(match format {
        Format::Graph6 => nauty::graph6(&graph)?,
        Format::Sparse6 => nauty::sparse6(&graph),
        Format::Dot => dot::write(drawing),
        Format::GraphMl => graphml::write(drawing),
        Format::EdgeList => lines::edge_list(drawing, &graph),
        Format::Text => lines::text(drawing, &graph),
        Format::Json => write_document(&Document {
            graph: drawing.clone(),
            ..Document::default()
        })?,
        _ => {
            let known = Format::list(Format::WRITABLE);
            return Err(format!("{} cannot be written; choose from {known}", format.id()).into());
        }
    })
}

/// As [`write_graph`] with [`Format::Text`], for a program that is to be linked without the other writers.
///
/// # Errors
/// As for [`write_graph`].
pub fn write_typed(drawing: &DrawnGraph) -> Result<String, WriteError> {
    within_limit(lines::text(drawing, &drawing.checked()?))
}

pub(crate) fn within_limit(text: String) -> Result<String, WriteError> {
    if text.len() > MAX_INPUT_BYTES {
        return Err(String::from("the output would be larger than the limit of 64 MB").into());
    }
    Ok(text)
}

/// For each vertex, how many vertices up to it have its label: 1 for the first, 2 for the next.
fn occurrences(drawing: &DrawnGraph) -> Vec<usize> {
    let mut seen: HashMap<&str, usize> = HashMap::new();
    let count = |vertex| {
        let count = seen.entry(vertex).or_insert(0);
        *count += 1;
        *count
    };
    drawing
        .vertices
        .iter()
        .map(|vertex| vertex.label.as_str())
        .map(count)
        .collect()
}
