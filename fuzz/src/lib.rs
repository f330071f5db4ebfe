//! What must hold whatever the input: no panic, simple graphs, and output that reads back.

use epg_formats::{DrawnGraph, Format, read_graphs, write_graph};

/// Reads `data` as each of `formats`, and as whatever it seems to be.
pub fn check_reader(data: &[u8], formats: &[Format]) {
    for choice in formats.iter().copied().map(Some).chain([None]) {
        match read_graphs(data, None, choice) {
            Ok(reading) => check_writers(&reading.graphs[0], data.len()),
            Err(error) => assert!(error.line.is_none_or(|line| line <= data.len() + 1)),
        }
    }
}

/// Writes the graph in the format that `pick` selects, which also checks that it is simple.
fn check_writers(graph: &DrawnGraph, pick: usize) {
    if graph.vertices.len() > 200 {
        return;
    }
    let format = Format::WRITABLE[pick % Format::WRITABLE.len()];
    let text = write_graph(graph, format).unwrap();
    let choice = graph.vertices.is_empty().then_some(format);
    let back = &read_graphs(text.as_bytes(), None, choice).unwrap().graphs[0];
    assert_eq!(
        (back.vertices.len(), back.edges.len()),
        (graph.vertices.len(), graph.edges.len()),
        "{text}"
    );
}
