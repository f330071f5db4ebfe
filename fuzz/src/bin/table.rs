#![no_main]

use epg_formats::Format;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    epg_fuzz::check_reader(
        data,
        &[
            Format::EdgeList,
            Format::EdgeListWithHeader,
            Format::EdgeListWithCounts,
            Format::EdgeListWithIndex,
            Format::AdjacencyList,
            Format::Matrix,
        ],
    );
});
