//! The vertex that each id names.

use std::borrow::Cow;
use std::collections::HashMap;

use super::words::count;

/// Most large files number their vertices, and an array finds those far quicker than a hash map.
#[derive(Default)]
pub(super) struct Ids<'a> {
    /// By number. Kept within a multiple of the number of vertices; greater numbers count as names.
    numbered: Vec<Option<u32>>,
    /// Short names lie in the table itself, which saves a cache miss on each comparison.
    short: HashMap<Short, u32>,
    long: HashMap<Cow<'a, str>, u32>,
}

impl<'a> Ids<'a> {
    pub fn get(&self, id: &str) -> Option<usize> {
        let numbered = plain_number(id).and_then(|number| *self.numbered.get(number)?);
        let named = || match short(id) {
            Some(key) => self.short.get(&key).copied(),
            None => self.long.get(id).copied(),
        };
        numbered.or_else(named).map(|v| v as usize)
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
                match short(&id) {
                    Some(key) => self.short.insert(key, vertex as u32),
                    None => self.long.insert(id, vertex as u32),
                };
            }
        }
    }
}

/// A name padded with a byte that UTF-8 never uses.
type Short = [u8; 12];

fn short(id: &str) -> Option<Short> {
    let mut key: Short = [0xFF; 12];
    key.get_mut(..id.len())?.copy_from_slice(id.as_bytes());
    Some(key)
}

/// `07` and `7` are different ids.
fn plain_number(id: &str) -> Option<usize> {
    count(id).filter(|_| id.len() == 1 || !id.starts_with('0'))
}

#[cfg(test)]
mod tests {
    use super::Ids;

    #[test]
    fn ids_that_differ_only_in_length_are_different() {
        let names: Vec<String> = ["7", "0", "a", "\0", "ÿ"]
            .iter()
            .flat_map(|letter| (1..16).map(|length| letter.repeat(length)))
            .collect();
        let mut ids = Ids::default();
        for (vertex, name) in names.iter().enumerate() {
            assert_eq!(ids.get(name), None, "{name:?}");
            ids.insert(name.into(), vertex);
        }
        for (vertex, name) in names.iter().enumerate() {
            assert_eq!(ids.get(name), Some(vertex), "{name:?}");
        }
    }
}
