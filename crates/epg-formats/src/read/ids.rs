//! The vertex that each id names.

use std::borrow::Cow;
use std::collections::HashMap;

use super::words::count;

/// Most large files number their vertices, and an array finds those far quicker than a hash map.
#[derive(Default)]
pub(super) struct Ids<'a> {
    /// By number. Kept within a multiple of the number of vertices; greater numbers count as names.
    numbered: Vec<Option<u32>>,
    named: HashMap<Cow<'a, str>, usize>,
}

impl<'a> Ids<'a> {
    pub fn get(&self, id: &str) -> Option<usize> {
        let numbered = plain_number(id).and_then(|number| *self.numbered.get(number)?);
        numbered
            .map(|v| v as usize)
            .or_else(|| self.named.get(id).copied())
    }

    /// Names the newest vertex.
    pub fn insert(&mut self, id: Cow<'a, str>, vertex: usize) {
        match plain_number(&id).filter(|&number| number < 16 * (vertex + 1)) {
            Some(number) => {
                self.numbered
                    .resize(self.numbered.len().max(number + 1), None);
                self.numbered[number] = Some(vertex as u32);
            }
            None => {
                self.named.insert(id, vertex);
            }
        }
    }
}

/// `07` and `7` are different ids.
fn plain_number(id: &str) -> Option<usize> {
    count(id).filter(|_| id.len() == 1 || !id.starts_with('0'))
}
