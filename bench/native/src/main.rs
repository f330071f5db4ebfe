//! Measures one operation and prints its time and memory as JSON.
//!
//! `epg-bench read FILE` reads a graph file. `epg-bench analyse|verify|triangulate|ALGORITHM FILE` takes little-endian
//! 32-bit integers: the number of vertices, then the ends of each edge.

use std::{error::Error, fs, hint::black_box, time::Instant};

use epg::internal::editing::triangulate;
use epg::internal::structure::Structure;
use epg::{Edge, Graph};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// An operation runs until it meets one of these: so many runs, in at least so many seconds.
/// The quickest run counts.
const ENOUGH: [(usize, f64); 2] = [(3, 0.1), (2, 2.0)];

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [operation, file] = arguments.as_slice() else {
        return Err("usage: epg-bench read|analyse|verify|triangulate|ALGORITHM FILE".into());
    };
    if operation == "read" {
        let data = fs::read(file)?;
        return measure(|| Ok(epg_formats::read_graphs(&data, Some(file), None)?));
    }
    let (order, edges) = load(file)?;
    let graph = || Graph::new(order, &edges);
    match operation.as_str() {
        "analyse" => measure(|| Ok(epg::analyse(&graph()?))),
        "verify" => {
            let graph = graph()?;
            let paths = epg::analyse(&graph).bends.paths.ok_or("no paths known")?;
            measure(|| Ok(epg::verify(&graph, &paths)?))
        }
        "triangulate" => {
            let graph = graph()?;
            let positions = round_a_circle(&graph).ok_or("not outerplanar")?;
            measure(|| Ok(triangulate(&graph, &positions).ok_or("not outerplanar")?))
        }
        id => {
            let algorithm = id.parse()?;
            measure(|| Ok(epg::construct(&graph()?, algorithm)?))
        }
    }
}

fn load(file: &str) -> Outcome<(usize, Vec<Edge>)> {
    let data = fs::read(file)?;
    let word = |i: usize| u32::from_le_bytes([0, 1, 2, 3].map(|k| data[4 * i + k])) as usize;
    let edges = (0..data.len() / 8).map(|i| [word(2 * i + 1), word(2 * i + 2)]);
    Ok((word(0), edges.collect()))
}

/// A drawing without crossings.
fn round_a_circle(graph: &Graph) -> Option<Vec<[f64; 2]>> {
    let mut positions = vec![[0.0; 2]; graph.order()];
    for (label, &v) in Structure::new(graph).nice_labelling()?.iter().enumerate() {
        let angle = std::f64::consts::TAU * label as f64 / graph.order() as f64;
        positions[v] = angle.sin_cos().into();
    }
    Some(positions)
}

fn measure<T>(operation: impl Fn() -> Outcome<T>) -> Outcome<()> {
    let before = HEAP.current_usage();
    HEAP.reset_peak_usage();
    let (mut runs, mut total, mut quickest) = (0, 0.0, f64::INFINITY);
    while (ENOUGH.iter()).all(|&(count, seconds)| runs < count || total < seconds) {
        let start = Instant::now();
        let result = black_box(operation()?);
        let seconds = start.elapsed().as_secs_f64();
        drop(result);
        (runs, total, quickest) = (runs + 1, total + seconds, quickest.min(seconds));
    }
    let (ms, heap) = (1000.0 * quickest, HEAP.peak_usage() - before);
    let resident = peak_resident_bytes().map_or("null".into(), |bytes| bytes.to_string());
    println!(r#"{{"ms":{ms},"heapBytes":{heap},"residentBytes":{resident}}}"#);
    Ok(())
}

/// The whole process's peak, on Linux.
fn peak_resident_bytes() -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find(|line| line.starts_with("VmHWM:"))?;
    Some(1024 * line.split_whitespace().nth(1)?.parse::<u64>().ok()?)
}
