//! Why a graph is not outerplanar, not maximal, or not a cactus.

use super::Subdivision;
use super::minors::subdivision_paths;
use super::reach::Reach;
use crate::edits::induced;
use crate::sorting::ascending;
use crate::structure::Structure;
use crate::{Edge, Graph, Vertex};

/// Neighbourhoods grow to this many vertices, or in a larger block to a fraction of it.
const SMALL_BLOCK: usize = 2048;

/// A subdivided K₄ or K₂,₃, if the graph is not outerplanar. O((n + m) log n).
pub(crate) fn subdivision(graph: &Graph, structure: &Structure) -> Option<Subdivision> {
    let paths = short_subdivision(graph, structure)?;
    Some(Subdivision {
        name: if paths.len() == 3 { "K2,3" } else { "K4" },
        edges: paths
            .iter()
            .flat_map(|path| path.windows(2))
            .map(|pair| [pair[0], pair[1]])
            .collect(),
        branches: ascending(
            paths
                .iter()
                .flat_map(|path| [path[0], path[path.len() - 1]])
                .collect(),
        ),
    })
}

/// The paths of a subdivision, in the order of [`subdivision_paths`]. It is sought in growing
/// neighbourhoods of a busy vertex, and then each path takes the shortest way that the others leave.
pub fn short_subdivision(graph: &Graph, structure: &Structure) -> Option<Vec<Vec<Vertex>>> {
    let mut block = structure.offending_block()?.to_vec();
    let mut taken = vec![false; graph.order()];
    let mark = |taken: &mut [bool], vertices: &[Vertex], value| {
        vertices.iter().for_each(|&v| taken[v] = value)
    };

    let mut reach = Reach::new(graph);
    let busiest = block.iter().copied().max_by_key(|&v| graph.degree(v))?;
    mark(&mut taken, &block, true);
    let room = SMALL_BLOCK.max(block.len() / 16);
    let is_full = |reach: &Reach| reach.reached.len() > room;
    reach.explore_until([busiest], |v| taken[v], is_full);
    let nearest = &reach.reached[..reach.reached.len().min(room + 1)];
    mark(&mut taken, &block, false);
    let sizes = std::iter::successors(Some(4), |size| Some(size + size / 2));
    for size in sizes.take_while(|&size| size < nearest.len()) {
        let ball = &nearest[..size];
        if let Some(inner) = Structure::new(&induced(graph, ball)).offending_block() {
            block = inner.iter().map(|&v| ball[v]).collect();
            break;
        }
    }

    let mut paths = subdivision_paths(&induced(graph, &block))?;
    for v in paths.iter_mut().flatten() {
        *v = block[*v];
        taken[*v] = true;
    }
    // A path of K₂,₃ must keep an inner vertex.
    let may_be_edge = paths.len() > 3;
    for index in (0..2).flat_map(|_| 0..if may_be_edge { 6 } else { 3 }) {
        let path = &mut paths[index];
        if let [from, ref inner @ .., to] = path[..]
            && !inner.is_empty()
        {
            mark(&mut taken, inner, false);
            let seconds = graph.neighbours(from).iter().copied();
            let seconds = seconds.filter(|&v| !taken[v] || may_be_edge && v == to);
            *path = reach.path(seconds, to, |v| !taken[v] || v == to)?;
            path.insert(0, from);
            mark(&mut taken, path, true);
        }
    }
    Some(paths)
}

/// The smallest face of an outerplanar graph that is no triangle.
pub(super) fn smallest_open_face(structure: &Structure) -> Option<&[Vertex]> {
    let faces = structure.faces().corners.iter();
    faces
        .filter(|face| face.len() > 3)
        .min_by_key(|face| face.len())
}

/// Where an outerplanar graph has room for another edge.
pub enum Gap<'a> {
    /// A face with four or more corners, in cyclic order.
    Face(&'a [Vertex]),
    /// A cut vertex, and a neighbour of it on the outer face in each of two blocks.
    Cut(Vertex, Edge),
}

impl<'a> Gap<'a> {
    /// The smallest face that is no triangle, or else a cut vertex. Linear.
    pub fn find(graph: &Graph, structure: &'a Structure) -> Option<Self> {
        structure.nice_labelling()?;
        if let Some(face) = smallest_open_face(structure) {
            return Some(Self::Face(face));
        }
        let mut beside = vec![None; graph.order()];
        for block in structure.blocks() {
            for (&v, &next) in block.iter().zip(block.iter().cycle().skip(1)) {
                if let Some(other) = beside[v].replace(next) {
                    return Some(Self::Cut(v, [other, next]));
                }
            }
        }
        None
    }

    /// An edge that fits there, and leaves the graph outerplanar.
    pub fn edge(&self) -> Edge {
        match *self {
            Self::Face(face) => [face[0], face[2]],
            Self::Cut(_, edge) => edge,
        }
    }
}

/// Two short cycles, each in cyclic order, that share an edge. There are two unless every component
/// is a cactus. O((n + m) log n).
pub fn cycles_sharing_an_edge(graph: &Graph, structure: &Structure) -> Option<[Vec<Vertex>; 2]> {
    if structure.is_outerplanar() {
        let faces = structure.faces();
        let pairs = (0..faces.len())
            .flat_map(|face| faces.neighbours(face).map(move |other| [face, other]));
        let smallest =
            pairs.min_by_key(|pair| faces.corners[pair[0]].len() + faces.corners[pair[1]].len())?;
        return Some(smallest.map(|face| faces.corners[face].to_vec()));
    }
    // Three routes between two vertices; in K₄ they are one chord and the two halves of the ring.
    let mut routes = short_subdivision(graph, structure)?;
    if let [ab, bc, cd, da, ac, _] = &routes[..] {
        let mut back = [cd, &da[1..]].concat();
        back.reverse();
        routes = vec![ac.clone(), [ab, &bc[1..]].concat(), back];
    }
    let shortest = (0..3).min_by_key(|&i| routes[i].len())?;
    let shared = routes.remove(shortest);
    let cycle = |other: &[Vertex]| {
        shared
            .iter()
            .chain(other[1..other.len() - 1].iter().rev())
            .copied()
            .collect()
    };
    Some([cycle(&routes[0]), cycle(&routes[1])])
}
