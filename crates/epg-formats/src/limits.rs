//! What is refused as too large.

use epg::{MAX_EDGES, MAX_VERTICES};

use crate::error::{Fault, Parsed};

/// The most bytes of input, also after a link is unpacked or XML entities are expanded.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// The deepest nesting of brackets, elements, subgraphs or entities.
pub const MAX_DEPTH: usize = 200;

/// More keys than an object of any known format has. A document may have no more; in other files
/// the rest are not looked at.
pub(crate) const MAX_KEYS: usize = 1000;

/// The most replies to a task in a document.
pub(crate) const MAX_REPLIES: usize = 5000;

pub(crate) fn check_bytes(count: usize) -> Parsed {
    check(
        count,
        MAX_INPUT_BYTES,
        "the input is larger than the limit of 64 MB",
    )
}

pub(crate) fn check_vertices(count: usize) -> Parsed {
    check(
        count,
        MAX_VERTICES,
        "the input has more vertices than the limit of 2,000,000",
    )
}

pub(crate) fn check_edges(count: usize) -> Parsed {
    check(
        count,
        MAX_EDGES,
        "the input has more edges than the limit of 10,000,000",
    )
}

/// Checks the depth that is reached at `place`.
pub(crate) fn check_depth(depth: usize, place: &str) -> Parsed {
    if depth > MAX_DEPTH {
        return Err(Fault::at(
            place,
            "the nesting is deeper than the limit of 200",
        ));
    }
    Ok(())
}

fn check(count: usize, limit: usize, message: &str) -> Parsed {
    if count > limit {
        Err(Fault::new(message))
    } else {
        Ok(())
    }
}
