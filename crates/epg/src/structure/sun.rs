//! Recognising the n-sun (Definition 3.1).

use crate::{Graph, Vertex};

/// An n-sun: the centre is a clique, and ear `i` is joined to central vertices `i` and `i + 1`.
pub(crate) struct Sun {
    pub centre: Vec<Vertex>,
    pub ears: Vec<Vertex>,
}

impl Sun {
    /// The sun that a connected component is, if it is one. Linear.
    pub fn recognise(graph: &Graph, component: &[Vertex]) -> Option<Self> {
        let n = component.len() / 2;
        if n < 3 || component.len() != 2 * n {
            return None;
        }
        let is_central = |v: Vertex| graph.degree(v) == n + 1;
        let first = component.iter().copied().filter(|&v| is_central(v)).min()?;
        let (mut centre, mut ears) = (Vec::new(), Vec::new());
        let mut x = first;
        // Walk the rim. With two ears at every stop it is a cycle; if that holds all 2n vertices,
        // the degrees leave the centre no choice but to be a clique.
        while centre.is_empty() || x != first {
            let mut own_ears = graph
                .neighbours(x)
                .iter()
                .filter(|&&y| graph.degree(y) == 2);
            let (Some(y), Some(z), None) = (own_ears.next(), own_ears.next(), own_ears.next())
            else {
                return None;
            };
            let ear = if ears.last() == Some(y) { *z } else { *y };
            centre.push(x);
            ears.push(ear);
            x = *graph
                .neighbours(ear)
                .iter()
                .find(|&&v| v != x && is_central(v))?;
        }
        (centre.len() == n).then_some(Self { centre, ears })
    }
}
