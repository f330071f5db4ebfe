//! Graphviz's DOT language.

mod label;
mod lexer;

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

pub(crate) use lexer::is_dot_keyword;
use lexer::{Kind, Lexer};

use super::builder::Builder;
use super::words::number;
use crate::error::{Fault, Parsed};
use crate::limits;

/// The graph attribute by which our writer says that it turned y over for Graphviz.
pub(crate) const FLIPPED_Y: &str = "epg_flipped_y";

pub(super) fn is_dot(text: &str) -> bool {
    Lexer::new(text).is_ok_and(|mut lexer| header(&mut lexer).is_ok() && lexer.next.is("{"))
}

pub(super) fn read<'a>(text: &'a str, builder: &mut Builder<'a>) -> Parsed {
    // Counting edge operators is much quicker than reading them.
    if text.len() > 3 * epg::MAX_EDGES {
        let (mut lexer, mut operators) = (Lexer::new(text)?, 0);
        while !lexer.next.is("") {
            operators += usize::from(matches!(lexer.advance()?.text, "--" | "->"));
            builder.expect(0, operators)?;
        }
    }
    let mut parser = Parser {
        lexer: Lexer::new(text)?,
        builder,
        mentions: Vec::new(),
        openings: Vec::new(),
        subgraphs: HashMap::new(),
        is_listed: Vec::new(),
        work: 0,
        is_flipped: false,
    };
    while !parser.lexer.next.is("") {
        header(&mut parser.lexer)?;
        parser.block(0)?;
        parser.lexer.eat(";")?;
        if parser.is_flipped {
            let positions = parser
                .builder
                .nodes
                .iter_mut()
                .filter_map(|node| node.position.as_mut());
            positions.for_each(|[_, y]| *y = 0.0 - *y);
        }
        parser.builder.y_up = !parser.is_flipped;
        parser.builder.end_graph()?;
        parser.subgraphs = HashMap::new();
    }
    Ok(())
}

fn header(lexer: &mut Lexer) -> Parsed {
    lexer.eat("strict")?;
    if !lexer.eat("digraph")? {
        lexer.require("graph")?;
    }
    if lexer.next.kind != Kind::Mark {
        lexer.id()?;
    }
    Ok(())
}

/// The nodes on one side of an edge operator: a stretch of [`Parser::mentions`].
#[derive(Clone)]
struct Operand {
    mentions: Range<usize>,
    /// For a subgraph that was opened before, its previous place in [`Parser::openings`].
    earlier: Option<usize>,
}

/// What matters of an attribute list.
#[derive(Default)]
struct Attributes<'a> {
    label: Option<(Kind, Cow<'a, str>)>,
    position: Option<[f64; 2]>,
}

/// Recurses on subgraphs only, whose depth is limited.
struct Parser<'a, 'b> {
    lexer: Lexer<'a>,
    builder: &'b mut Builder<'a>,
    /// Each mention of a node, in order.
    mentions: Vec<u32>,
    openings: Vec<Operand>,
    /// The latest opening of each named subgraph.
    subgraphs: HashMap<Cow<'a, str>, usize>,
    /// Scratch space, all false between uses.
    is_listed: Vec<bool>,
    /// How many mentions have been gone through to expand subgraphs.
    work: usize,
    is_flipped: bool,
}

impl<'a> Parser<'a, '_> {
    fn block(&mut self, depth: usize) -> Parsed {
        limits::check_depth(depth, self.lexer.next.text)?;
        self.lexer.require("{")?;
        while !self.lexer.eat("}")? {
            if self.lexer.next.is("") {
                return self.lexer.require("}");
            } else if self.lexer.eat("graph")?
                || self.lexer.eat("node")?
                || self.lexer.eat("edge")?
            {
                self.attributes()?;
            } else if !self.lexer.eat(";")? && !self.lexer.eat(",")? {
                self.statement(depth)?;
            }
        }
        Ok(())
    }

    fn statement(&mut self, depth: usize) -> Parsed {
        let is_node = self.lexer.next.is_id();
        let mut name = Cow::Borrowed("");
        let mut left = if is_node {
            let kind = self.lexer.next.kind;
            name = self.lexer.id()?;
            if self.lexer.eat("=")? {
                self.is_flipped |= name == FLIPPED_Y;
                return self.lexer.id().map(drop);
            }
            self.nodes(kind, name.clone())?
        } else {
            self.subgraph(depth)?
        };
        let mut is_edge = false;
        while self.lexer.next.is("--") || self.lexer.next.is("->") {
            self.builder.dropped.directions |= self.lexer.advance()?.is("->");
            let right = if self.lexer.next.is_id() {
                let (kind, name) = (self.lexer.next.kind, self.lexer.id()?);
                self.nodes(kind, name)?
            } else {
                self.subgraph(depth)?
            };
            self.join(&left, &right)?;
            (left, is_edge) = (right, true);
        }
        let attributes = self.attributes()?;
        if is_node && !is_edge {
            self.describe(left.mentions, &name, attributes);
        }
        Ok(())
    }

    /// A node whose name has been read, its port, and more nodes after commas.
    fn nodes(&mut self, mut kind: Kind, mut name: Cow<'a, str>) -> Parsed<Operand> {
        let start = self.mentions.len();
        loop {
            let new = self.builder.nodes.len();
            let v = self.builder.vertex(name)?;
            if v == new && kind != Kind::Word {
                let name = std::mem::take(&mut self.builder.nodes[v].label);
                self.builder.nodes[v].label = shown(kind, name, "\\N");
            }
            self.mentions.push(v as u32);
            while self.lexer.eat(":")? {
                self.lexer.id()?;
            }
            if !(self.lexer.eat(",")? && self.lexer.next.is_id()) {
                return Ok(Operand {
                    mentions: start..self.mentions.len(),
                    earlier: None,
                });
            }
            (kind, name) = (self.lexer.next.kind, self.lexer.id()?);
        }
    }

    fn subgraph(&mut self, depth: usize) -> Parsed<Operand> {
        let is_named = self.lexer.eat("subgraph")? && self.lexer.next.is_id();
        let name = is_named.then(|| self.lexer.id()).transpose()?;
        let start = self.mentions.len();
        if self.lexer.next.is("{") {
            self.block(depth + 1)?;
        } else if !is_named {
            return Err(Fault::expected(
                "a node or a subgraph",
                self.lexer.next.text,
            ));
        }
        let earlier = name.and_then(|name| self.subgraphs.insert(name, self.openings.len()));
        let operand = Operand {
            mentions: start..self.mentions.len(),
            earlier,
        };
        self.openings.extend(is_named.then(|| operand.clone()));
        Ok(operand)
    }

    /// Joins every node on the left to every node on the right.
    fn join(&mut self, left: &Operand, right: &Operand) -> Parsed {
        let (left, right) = (self.members(left)?, self.members(right)?);
        self.builder
            .expect(0, left.len().saturating_mul(right.len()))?;
        left.iter()
            .try_for_each(|&u| right.iter().try_for_each(|&v| self.builder.edge(u, v)))
    }

    fn members(&mut self, operand: &Operand) -> Parsed<Vec<usize>> {
        self.is_listed.resize(self.builder.nodes.len(), false);
        let mut members = Vec::new();
        for part in std::iter::successors(Some(operand), |part| Some(&self.openings[part.earlier?]))
        {
            // A plain edge costs 4, so only subgraphs that are used over and over reach this limit.
            self.work += 1 + part.mentions.len();
            limits::check_edges(self.work / 5)?;
            let mentions = self.mentions[part.mentions.clone()]
                .iter()
                .map(|&v| v as usize);
            members.extend(mentions.filter(|&v| !std::mem::replace(&mut self.is_listed[v], true)));
        }
        members.iter().for_each(|&v| self.is_listed[v] = false);
        Ok(members)
    }

    fn attributes(&mut self) -> Parsed<Attributes<'a>> {
        let mut attributes = Attributes::default();
        while self.lexer.eat("[")? {
            while !self.lexer.eat("]")? {
                let key = self.lexer.id()?;
                if self.lexer.eat("=")? {
                    let (kind, value) = (self.lexer.next.kind, self.lexer.id()?);
                    match &*key {
                        "label" => attributes.label = Some((kind, value)),
                        "pos" => attributes.position = position(&value),
                        "weight" => self.builder.dropped.weights = true,
                        FLIPPED_Y => self.is_flipped = true,
                        _ => {}
                    }
                }
                while self.lexer.eat(",")? || self.lexer.eat(";")? {}
            }
        }
        Ok(attributes)
    }

    /// Gives attributes to the nodes of one statement, the first of which is called `name`.
    fn describe(&mut self, mentions: Range<usize>, name: &str, attributes: Attributes<'a>) {
        // A label that several nodes share would not tell them apart.
        let label = attributes.label.filter(|_| mentions.len() == 1);
        let node = &mut self.builder.nodes[self.mentions[mentions.start] as usize];
        node.position = attributes.position.or(node.position);
        if let Some((kind, label)) = label {
            node.label = shown(kind, label, name);
        }
    }
}

fn shown<'a>(kind: Kind, text: Cow<'a, str>, name: &str) -> Cow<'a, str> {
    if kind == Kind::Html {
        label::html(&text)
    } else {
        label::plain(text, name)
    }
}

fn position(value: &str) -> Option<[f64; 2]> {
    let mut coordinates = value
        .split(',')
        .map(|part| number(part.trim_matches([' ', '!', '(', ')'])));
    Some([coordinates.next()??, coordinates.next()??])
}
