//! Bracketed values: JSON, and its relatives in Python, JavaScript, Mathematica and set notation.
//!
//! No JSON library reads tuples, sets, calls or keys that are no strings. Other tools' graphs come
//! in all these spellings, so their JSON is read here too. Our own document goes to `serde_json`.
//!
//! [`parse`] checks the brackets once and builds no tree. A [`Value`] is a slice of the input,
//! which is scanned again when its entries are asked for. So reading takes no memory, and linear
//! time for each level that a reader descends.

mod lexer;
mod respell;
mod string;

use std::borrow::Cow;

use lexer::{Kind, Lexer};
pub(crate) use respell::as_json;
use string::unquoted;
pub(crate) use string::{closing_quote, quoted, unescape};

use crate::error::{Fault, Parsed};
use crate::limits;

/// A word, a string or a bracketed collection.
#[derive(Clone, Copy)]
pub(crate) struct Value<'a> {
    /// The value as written.
    pub source: &'a str,
    /// What stands between the quotes or brackets.
    inner: &'a str,
    kind: Kind,
}

/// An item of a collection, with what stood before its `:` or `=`.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub key: Option<Value<'a>>,
    pub value: Value<'a>,
    /// Whether the key is followed by `=`, not `:`.
    pub is_assignment: bool,
}

/// Checks `text` and returns it as a collection of its top-level values.
pub(crate) fn parse(text: &str) -> Parsed<Value<'_>> {
    let mut lexer = Lexer::new(text);
    let mut open: Vec<(&str, usize)> = Vec::new();
    let mut commas = 0;
    let mut previous = Kind::Comma;
    loop {
        let (kind, token) = lexer.next_token();
        let starts_value = matches!(kind, Kind::Word | Kind::String | Kind::Open);
        let after_value = matches!(previous, Kind::Word | Kind::String | Kind::Close);
        if (previous == Kind::Assign && !starts_value) || (kind == Kind::Assign && !after_value) {
            return Err(Fault::expected("a value", token));
        }
        match kind {
            Kind::Open => {
                open.push((token, std::mem::take(&mut commas)));
                limits::check_depth(open.len(), token)?;
            }
            Kind::Close => match open.pop() {
                Some((opener, outer)) if token == closer(opener) => commas = outer,
                Some((opener, _)) => {
                    return Err(Fault::expected(&format!("“{}”", closer(opener)), token));
                }
                None => return Err(Fault::at(token, format!("“{token}” closes nothing"))),
            },
            Kind::Comma => {
                limits::check_edges(commas)?;
                commas += 1;
            }
            Kind::Unclosed => return Err(Fault::at(token, "a quote or comment is never closed")),
            Kind::End => break,
            Kind::Word | Kind::String | Kind::Assign => {}
        }
        previous = kind;
    }
    match open.pop() {
        Some((opener, _)) => Err(Fault::at(
            opener,
            format!("a bracket lacks its “{}”", closer(opener)),
        )),
        None => Ok(Value {
            source: text,
            inner: text,
            kind: Kind::Open,
        }),
    }
}

fn closer(opener: &str) -> &'static str {
    match opener.as_bytes().last() {
        Some(b'[') => "]",
        Some(b'{') => "}",
        _ => ")",
    }
}

impl<'a> Value<'a> {
    pub fn is_collection(self) -> bool {
        self.kind == Kind::Open
    }

    pub fn is_string(self) -> bool {
        self.kind == Kind::String
    }

    /// The value, if it is written without quotes or brackets.
    pub fn word(self) -> Option<&'a str> {
        (self.kind == Kind::Word).then_some(self.source)
    }

    /// The function that a collection is the arguments of, as in `array(…)`, or nothing.
    pub fn callee(self) -> &'a str {
        let start = self.inner.as_ptr().addr() - self.source.as_ptr().addr();
        &self.source[..start.saturating_sub(1) * usize::from(self.is_collection())]
    }

    pub fn is_null(self) -> bool {
        matches!(self.word(), Some("null" | "None"))
    }

    /// The text of a string or word. A collection, such as a tuple used as a name, loses its spaces.
    pub fn text(self) -> Cow<'a, str> {
        match self.kind {
            Kind::String => unescape(self.inner),
            Kind::Open => Cow::Owned(self.source.split_ascii_whitespace().collect()),
            _ => Cow::Borrowed(self.source),
        }
    }

    /// Whether this is the word or string `name`, in any letter case.
    pub fn is(self, name: &str) -> bool {
        !self.is_collection() && self.inner.eq_ignore_ascii_case(name)
    }

    /// A finite number, in quotes or not.
    pub fn number(self) -> Option<f64> {
        self.inner
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite())
    }

    /// The entries of a collection; none for other values.
    pub fn entries(self) -> Entries<'a> {
        Entries(Lexer::new(if self.is_collection() {
            self.inner
        } else {
            ""
        }))
    }

    /// The values that have no key. A call's start at its first collection, and lack options
    /// such as `int` or `VertexLabels -> "Name"`.
    pub fn arguments(self) -> impl Iterator<Item = Value<'a>> {
        let is_call = !self.callee().is_empty();
        let is_option = |value: &Value| {
            let word = value.word().unwrap_or(value.callee());
            (word.len() > 2 && word.chars().all(char::is_alphabetic) && !value.is_collection())
                || word.contains("->")
        };
        let unnamed = self.entries().filter(|entry| entry.key.is_none());
        unnamed
            .map(|entry| entry.value)
            .skip_while(move |value| is_call && !value.is_collection())
            .filter(move |value| !(is_call && is_option(value)))
    }

    /// The collection inside calls such as `np.array([…])`.
    pub fn uncalled(self) -> Self {
        let mut arguments = self.arguments();
        let only = (!self.callee().is_empty())
            .then(|| arguments.next())
            .flatten();
        only.filter(|_| arguments.next().is_none()).unwrap_or(self)
    }

    /// The entries' values.
    pub fn items(self) -> impl Iterator<Item = Value<'a>> + Clone {
        self.entries().map(|entry| entry.value)
    }
}

#[derive(Clone)]
pub(crate) struct Entries<'a>(Lexer<'a>);

impl<'a> Entries<'a> {
    fn value(&mut self) -> Option<Value<'a>> {
        loop {
            let (kind, token) = self.0.next_token();
            let (source, inner) = match kind {
                Kind::Word => (token, token),
                Kind::String => (token, unquoted(token)),
                Kind::Open => {
                    let source = self.0.skip_collection(token);
                    (source, source.get(token.len()..source.len() - 1)?)
                }
                Kind::End | Kind::Unclosed => return None,
                Kind::Comma | Kind::Assign | Kind::Close => continue,
            };
            return Some(Value {
                source,
                inner,
                kind,
            });
        }
    }
}

impl<'a> Iterator for Entries<'a> {
    type Item = Entry<'a>;

    fn next(&mut self) -> Option<Entry<'a>> {
        let first = self.value()?;
        Some(match self.0.eat_assignment() {
            Some(sign) => Entry {
                key: Some(first),
                value: self.value()?,
                is_assignment: sign == b'=',
            },
            None => Entry {
                key: None,
                value: first,
                is_assignment: false,
            },
        })
    }
}

/// The entries of one object, scanned once to be looked up often.
pub(crate) struct Fields<'a>(Vec<(Value<'a>, Value<'a>)>);

impl<'a> Fields<'a> {
    pub fn of(object: Value<'a>) -> Self {
        let mut fields = Self(Vec::new());
        fields.include(object);
        fields
    }

    /// Adds the entries of another object, which rank below those already here.
    pub fn include(&mut self, object: Value<'a>) {
        let entries = object.entries().take(limits::MAX_KEYS);
        self.0
            .extend(entries.filter_map(|entry| Some((entry.key?, entry.value))));
    }

    /// The value of the key `name`, in any letter case, unless it is null.
    pub fn get(&self, name: &str) -> Option<Value<'a>> {
        let found = self
            .0
            .iter()
            .find(|(key, value)| key.is(name) && !value.is_null());
        found.map(|&(_, value)| value)
    }

    pub fn values(&self) -> impl Iterator<Item = Value<'a>> {
        self.0.iter().map(|&(_, value)| value)
    }

    /// The value of the first of `names` that has one.
    pub fn any(&self, names: &[&str]) -> Option<Value<'a>> {
        names.iter().find_map(|name| self.get(name))
    }
}
