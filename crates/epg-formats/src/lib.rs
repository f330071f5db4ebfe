//! Graph files and EPG Lab's saved document, in and out.
//!
//! ```
//! use epg_formats::{Format, read_graphs, write_graph};
//!
//! let reading = read_graphs(b"a-b-c-a", None, None)?;
//! assert_eq!(write_graph(&reading.graphs[0], Format::Graph6)?, "Bw\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod document;
mod drawn;
mod error;
mod format;
mod limits;
mod link;
mod literal;
mod read;
mod write;

pub use document::{
    Document, Exercise, Field, Found, LONGEST_NOTE, MAX_SCENES, Mode, ReturnPoint, Unknown,
    read_document, write_document,
};
pub use drawn::{DrawnGraph, DrawnVertex};
pub use error::{ReadError, WriteError};
pub use format::Format;
pub use limits::{MAX_DEPTH, MAX_INPUT_BYTES};
pub use link::{decode_link, encode_link};
pub use read::{Reading, read_graphs, read_if_plain, read_typed};
pub use write::{write_graph, write_typed};
