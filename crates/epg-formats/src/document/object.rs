//! A JSON object whose values are still text, so that a fault can point at one and an unknown one
//! can be kept as it was written.

use std::fmt;

use serde::de::{Deserializer, Error, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::Field;
use crate::error::{Fault, Parsed};
use crate::limits::MAX_KEYS;

/// The fields that have not been taken yet, in their order.
pub(super) struct Object<'a>(Vec<(String, &'a str)>);

impl<'a> Object<'a> {
    pub fn parse(json: &'a str) -> Parsed<Self> {
        if !json.trim_ascii_start().starts_with('{') {
            return Err(Fault::expected("an object", json));
        }
        serde_json::Deserializer::from_str(json)
            .deserialize_map(Self(Vec::new()))
            .map_err(|_| Fault::expected("at most 1,000 keys, each of them valid text", json))
    }

    /// Takes the value of `key`, in any letter case. Null is no value.
    pub fn optional<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&'a str) -> Parsed<T>,
    ) -> Parsed<Option<T>> {
        let json = self.find(key);
        self.0.retain(|(name, _)| !name.eq_ignore_ascii_case(key));
        json.map(read).transpose()
    }

    pub fn required<T>(&mut self, key: &str, read: impl FnOnce(&'a str) -> Parsed<T>) -> Parsed<T> {
        self.optional(key, read)?
            .ok_or_else(|| Fault::new(format!("the document lacks “{key}”")))
    }

    /// For a key that later releases may give other values: one that `read` does not know stays.
    pub fn if_known<T>(&mut self, key: &str, read: fn(&str) -> Option<T>) -> Option<T> {
        let json = self.find(key);
        let value = json.and_then(read);
        self.0.retain(|(name, _)| !name.eq_ignore_ascii_case(key));
        let unknown = json.filter(|_| value.is_none());
        self.0.extend(unknown.map(|json| (key.into(), json)));
        value
    }

    /// What nobody took, each value on one line.
    pub fn rest(self) -> Vec<Field> {
        let fields = self.0.into_iter();
        fields.map(|(key, json)| (key, on_one_line(json))).collect()
    }

    fn find(&self, key: &str) -> Option<&'a str> {
        let mut fields = self.0.iter();
        let found = fields.find(|(name, json)| name.eq_ignore_ascii_case(key) && *json != "null");
        found.map(|&(_, json)| json)
    }
}

/// No JSON string holds a line break, so this changes no value.
pub(super) fn on_one_line(json: &str) -> String {
    json.lines().map(str::trim_ascii).collect()
}

impl<'a> Visitor<'a> for Object<'a> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some((key, value)) = map.next_entry::<_, &RawValue>()? {
            if self.0.len() == MAX_KEYS {
                return Err(Error::custom("too many keys"));
            }
            self.0.push((key, value.get()));
        }
        Ok(self)
    }
}
