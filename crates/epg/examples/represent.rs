//! Represents a petgraph graph by grid paths: `cargo run -p epg --example represent`.

use epg::{Error, Graph, analyse, construct, verify};
use petgraph::graph::UnGraph;

fn main() -> Result<(), Error> {
    // A house: a square with a triangle on top.
    let house = UnGraph::<(), ()>::from_edges([(0, 1), (1, 2), (2, 3), (3, 0), (2, 4), (3, 4)]);
    let graph = Graph::from_petgraph(&house)?;

    for algorithm in analyse(&graph).algorithms {
        let paths = construct(&graph, algorithm)?;
        let check = verify(&graph, &paths)?;
        println!(
            "{algorithm}: valid {}, at most {} bends",
            check.valid, check.max_bends
        );
        for (vertex, path) in paths.iter().enumerate() {
            println!("  {vertex}: {path:?}");
        }
    }
    Ok(())
}
