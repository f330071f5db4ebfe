//! Graphs and paths as typed arrays, which cross the boundary in one copy.

use epg::{Edge, Graph, Path};
use wasm_bindgen::prelude::*;

/// The graph whose edges have these ends, two by two.
pub fn unpack_graph(order: usize, ends: Vec<usize>) -> Result<Graph, JsError> {
    let edges: &[Edge] = ends.as_chunks().0;
    Ok(Graph::new(order, edges)?)
}

/// Each path as its number of points, followed by their coordinates.
pub fn pack_paths(paths: &[Path]) -> Vec<i32> {
    let mut packed = Vec::with_capacity(paths.iter().map(|path| 1 + 2 * path.len()).sum());
    for path in paths {
        packed.push(path.len() as i32);
        packed.extend(path.as_flattened());
    }
    packed
}

/// The inverse of [`pack_paths`].
pub fn unpack_paths(mut packed: &[i32]) -> Result<Vec<Path>, JsError> {
    let mut paths = Vec::new();
    while let Some((&length, rest)) = packed.split_first() {
        let points = rest.as_chunks().0.get(..length as usize);
        let points: &[[i32; 2]] = points.ok_or_else(|| JsError::new("the paths are cut short"))?;
        paths.push(points.to_vec());
        packed = &rest[2 * points.len()..];
    }
    Ok(paths)
}
