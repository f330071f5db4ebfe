//! The vertex that each id names.

use std::borrow::Cow;
use std::collections::HashMap;

use super::words::count;

/// Most large files number their vertices, perhaps after a word as in `n7`. An array finds those far
/// quicker than a hash map, and is small enough for the processor's cache.
#[derive(Default)]
pub(super) struct Ids<'a> {
    /// What stands before the number in the first id that has one.
    prefix: Option<String>,
    /// By number, the vertex plus 1. Kept within a multiple of the number of vertices; greater numbers count as names.
    numbered: Vec<u32>,
    /// Short names lie in the table itself, which saves a cache miss on each comparison.
    short: HashMap<Short, u32>,
    long: HashMap<Cow<'a, str>, u32>,
}

impl<'a> Ids<'a> {
    pub fn get(&self, id: &str) -> Option<usize> {
        let numbered = self
            .number(id)
            .and_then(|number| self.numbered.get(number)?.checked_sub(1));
        let named = || match short(id) {
            Some(key) => self.short.get(&key).copied(),
            None => self.long.get(id).copied(),
        };
        numbered.or_else(named).map(|v| v as usize)
    }

    /// Names the newest vertex.
    pub fn insert(&mut self, id: Cow<'a, str>, vertex: usize) {
        if self.prefix.is_none() && id.ends_with(|c: char| c.is_ascii_digit()) {
            self.prefix = Some(id.trim_end_matches(|c: char| c.is_ascii_digit()).into());
        }
        let bound = (256 * (vertex + 1)).min(4 * epg::MAX_VERTICES);
        if let Some(number) = self.number(&id).filter(|&number| number < bound) {
            self.numbered.resize(self.numbered.len().max(number + 1), 0);
            self.numbered[number] = vertex as u32 + 1;
        } else if let Some(key) = short(&id) {
            self.short.insert(key, vertex as u32);
        } else {
            self.long.insert(id, vertex as u32);
        }
    }

    /// `07` and `7` are different ids.
    fn number(&self, id: &str) -> Option<usize> {
        let digits = id.strip_prefix(self.prefix.as_deref()?)?;
        count(digits).filter(|_| digits.len() == 1 || !digits.starts_with('0'))
    }
}

/// A name padded with a byte that UTF-8 never uses.
type Short = [u8; 12];

fn short(id: &str) -> Option<Short> {
    let mut key: Short = [0xFF; 12];
    key.get_mut(..id.len())?.copy_from_slice(id.as_bytes());
    Some(key)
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
