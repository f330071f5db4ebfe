#![no_main]

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use epg_formats::{decode_link, read_document, write_document};
use miniz_oxide::deflate::compress_to_vec;

// The input is tried as a link, as a link's deflate stream, and as the document inside.
libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let link = |packed: &[u8]| format!("v1={}", URL_SAFE_NO_PAD.encode(packed));
    let as_written = String::from_utf8_lossy(data).into_owned();
    for fragment in [as_written, link(data), link(&compress_to_vec(data, 0))] {
        if let Ok(document) = decode_link(&fragment) {
            assert_eq!(
                read_document(&write_document(&document).unwrap()),
                Ok(document)
            );
        }
    }
});
