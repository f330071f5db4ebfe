//! A document in the fragment of a link.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::document::VERSION;
use crate::error::{Fault, ReadError, WriteError};
use crate::{Document, MAX_INPUT_BYTES, limits, read_document, write_document};

/// The fragment for a link, without the `#`: `v1=`, then the document deflated and in base64url.
///
/// # Errors
/// As for [`write_document`].
pub fn encode_link(document: &Document) -> Result<String, WriteError> {
    let packed = compress_to_vec(write_document(document)?.as_bytes(), 9);
    Ok(format!("v{VERSION}={}", URL_SAFE_NO_PAD.encode(packed)))
}

/// Reads the document in a link's fragment. A leading `#` is allowed.
///
/// # Errors
/// A fragment that is not ours, is damaged, has a newer version or unpacks to more than the limit,
/// and whatever [`read_document`] refuses.
pub fn decode_link(fragment: &str) -> Result<Document, ReadError> {
    limits::check_bytes(fragment.len())?;
    let tagged = fragment.trim().trim_start_matches('#').strip_prefix('v');
    let parts = tagged.and_then(|rest| rest.split_once('='));
    let payload = match parts.map(|(version, payload)| (version.parse(), payload)) {
        Some((Ok(VERSION), payload)) => payload.trim_end_matches('='),
        Some((Ok(newer), _)) if newer > VERSION => {
            let message = format!(
                "this link has version {newer} and needs a newer EPG Lab; this one reads version {VERSION}"
            );
            return Err(Fault::new(message).into());
        }
        _ => return Err(Fault::new("this is not an EPG Lab link").into()),
    };
    let packed = URL_SAFE_NO_PAD.decode(payload).map_err(|_| damaged())?;
    let json = decompress_to_vec_with_limit(&packed, MAX_INPUT_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            Fault::new("this link unpacks to more than the limit of 64 MB")
        } else {
            damaged()
        }
    })?;
    read_document(str::from_utf8(&json).map_err(|_| damaged())?)
}

fn damaged() -> Fault {
    Fault::new("this link is damaged; perhaps it was cut short when it was copied")
}
