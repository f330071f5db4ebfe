//! XML as a stream of events, with its entities expanded within the limits.
//!
//! No tree is built, and nothing outside the input is ever fetched.

use std::borrow::Cow;
use std::collections::HashMap;

use xmlparser::{ElementEnd, EntityDefinition, Token, Tokenizer};

use crate::error::{Fault, Parsed, excerpt};
use crate::read::entities::{meaning, split_reference};
use crate::{MAX_INPUT_BYTES, limits};

pub(super) enum Event<'a> {
    /// An element starts, by its local name; [`Xml::attribute`] has its attributes.
    Open(&'a str),
    /// Text, without the white space around it.
    Text(Cow<'a, str>),
    Close,
}

#[derive(Clone, Copy)]
struct Entity<'a> {
    text: &'a str,
    /// The bytes that expanding it goes through and how deep it nests, once measured.
    cost: Option<[usize; 2]>,
}

pub(super) struct Xml<'a> {
    text: &'a str,
    tokens: Tokenizer<'a>,
    open: Vec<&'a str>,
    attributes: Vec<(&'a str, &'a str)>,
    /// Whether the last element was empty, so that its end is due.
    must_close: bool,
    entities: HashMap<&'a str, Entity<'a>>,
    /// The size of the input with the entities expanded so far.
    size: usize,
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            tokens: Tokenizer::from(text),
            open: Vec::new(),
            attributes: Vec::new(),
            must_close: false,
            entities: HashMap::new(),
            size: text.len(),
        }
    }

    pub fn next_event(&mut self) -> Parsed<Option<Event<'a>>> {
        if std::mem::take(&mut self.must_close) {
            self.open.pop();
            return Ok(Some(Event::Close));
        }
        while let Some(token) = self.tokens.next() {
            match token.map_err(|error| self.malformed(&error))? {
                Token::EntityDeclaration {
                    name,
                    definition: EntityDefinition::EntityValue(text),
                    ..
                } => {
                    self.entities.entry(name.as_str()).or_insert(Entity {
                        text: text.as_str(),
                        cost: None,
                    });
                }
                Token::ElementStart { local, .. } => {
                    self.open.push(local.as_str());
                    self.attributes.clear();
                    limits::check_depth(self.open.len(), local.as_str())?;
                }
                Token::Attribute { local, value, .. } => {
                    self.attributes.push((local.as_str(), value.as_str()))
                }
                Token::ElementEnd {
                    end: ElementEnd::Close(_, name),
                    span,
                } => {
                    return match self.open.pop() {
                        Some(open) if open == name.as_str() => Ok(Some(Event::Close)),
                        open => Err(Fault::expected(
                            &format!("the end of {}", excerpt(open.unwrap_or(""))),
                            span.as_str(),
                        )),
                    };
                }
                Token::ElementEnd { end, .. } => {
                    self.must_close = end == ElementEnd::Empty;
                    return Ok(self.open.last().map(|name| Event::Open(name)));
                }
                Token::Text { text } => match text.as_str().trim_ascii() {
                    "" => {}
                    text => return Ok(Some(Event::Text(self.expand(text)?))),
                },
                Token::Cdata { text, .. } => {
                    return Ok(Some(Event::Text(text.as_str().trim_ascii().into())));
                }
                _ => {}
            }
        }
        match self.open.last() {
            Some(name) => Err(Fault::about(name, "the element {} is never closed")),
            None => Ok(None),
        }
    }

    /// An attribute of the element that has just started.
    pub fn attribute(&mut self, name: &str) -> Parsed<Option<Cow<'a, str>>> {
        let found = self
            .attributes
            .iter()
            .find(|(key, _)| key.eq_ignore_ascii_case(name));
        found
            .copied()
            .map(|(_, value)| self.expand(value))
            .transpose()
    }

    fn malformed(&self, error: &xmlparser::Error) -> Fault {
        let position = error.pos();
        let line = self
            .text
            .split('\n')
            .nth((position.row as usize).saturating_sub(1));
        Fault::at(
            line.unwrap_or(self.text),
            format!("the XML is malformed near column {}", position.col),
        )
    }

    fn expand(&mut self, text: &'a str) -> Parsed<Cow<'a, str>> {
        if !text.contains('&') {
            return Ok(text.into());
        }
        let [bytes, depth] = self.measure(text, 0)?;
        limits::check_depth(depth, text)?;
        self.size = self.size.saturating_add(bytes - text.len());
        if self.size > MAX_INPUT_BYTES {
            return Err(Fault::at(
                text,
                "XML entities expand to more than the limit of 64 MB",
            ));
        }
        let mut plain = String::new();
        self.append(text, &mut plain);
        Ok(plain.into())
    }

    /// The [`Entity::cost`] of `text`, without expanding it. Each entity is measured once.
    fn measure(&mut self, text: &'a str, level: usize) -> Parsed<[usize; 2]> {
        limits::check_depth(level, text)?;
        let (mut bytes, mut depth) = (text.len(), 0);
        let mut rest = text;
        while let Some((_, name, after)) = split_reference(rest) {
            rest = after;
            let Some(&entity) = self.entities.get(name) else {
                meaning(name).ok_or_else(|| {
                    Fault::about(name, "the entity {} is not defined in this file")
                })?;
                continue;
            };
            let cost = match entity {
                Entity {
                    cost: Some(cost), ..
                } => cost,
                Entity { text, .. } if text.contains('<') => {
                    return Err(Fault::at(
                        name,
                        "entities that hold elements are not supported",
                    ));
                }
                Entity { text, .. } => self.measure(text, level + 1)?,
            };
            self.entities.insert(
                name,
                Entity {
                    cost: Some(cost),
                    ..entity
                },
            );
            (bytes, depth) = (bytes.saturating_add(cost[0]), depth.max(cost[1] + 1));
        }
        Ok([bytes, depth])
    }

    fn append(&self, mut text: &str, plain: &mut String) {
        while let Some((before, name, after)) = split_reference(text) {
            plain.push_str(before);
            match self.entities.get(name) {
                Some(entity) => self.append(entity.text, plain),
                None => plain.extend(meaning(name)),
            }
            text = after;
        }
        plain.push_str(text);
    }
}
