//! Reading graphs.

mod builder;
mod decode;
mod nauty;
mod typed;
mod words;

use builder::Builder;
pub(crate) use nauty::is_graph6;

use crate::error::{Fault, ReadError};
use crate::{Document, Drawing, Format, limits};

pub(crate) const FLIPPED_Y: &str = "epg_flipped_y";

pub(crate) fn is_dot_keyword(word: &str) -> bool {
    words::is_one_of(word, "graph digraph subgraph strict node edge")
}

/// What was read.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Reading {
    /// The format that the input turned out to have.
    pub format: Format,
    /// The graphs, of which there is at least one. Each is simple.
    pub graphs: Vec<Drawing>,
    /// What was dropped, skipped or assumed, in sentences for people.
    pub warnings: Vec<String>,
    /// Whether y points up in these coordinates, which are kept as written.
    pub y_up: bool,
    /// The whole document, if the input was one.
    pub document: Option<Document>,
}

/// Reads the graphs in a file or in typed text, in linear time.
pub fn read_graphs(
    data: &[u8],
    _file_name: Option<&str>,
    _choice: Option<Format>,
) -> Result<Reading, ReadError> {
    limits::check_bytes(data.len())?;
    let (decoded, _) = decode::decode(data)?;
    let text = decode::unwrapped(&decoded);
    let mut builder = Builder::default();
    let format = if words::content_lines(text).next().is_some_and(is_graph6) {
        nauty::read(text, &mut builder)
    } else {
        typed::read(text, &mut builder).map(|()| Format::Text)
    };
    let format = format.map_err(|fault: Fault| fault.locate(&decoded))?;
    let (graphs, warnings) = builder.finish();
    Ok(Reading {
        format,
        graphs,
        warnings,
        y_up: false,
        document: None,
    })
}
