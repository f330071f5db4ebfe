//! Lists of pairs, adjacency dicts and nested lists.

use crate::Format;
use crate::error::{Fault, Parsed};
use crate::literal::{Entry, Value};
use crate::read::builder::Builder;
use crate::read::typed;
use crate::read::words::count;

pub(super) fn read<'a>(
    list: Value<'a>,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    let mut entries = list.entries();
    let format = match entries.next() {
        Some(Entry { key: Some(_), .. }) => dict(list, builder).map(|()| Format::AdjacencyList),
        Some(first) if first.value.is_collection() => match choice {
            Some(Format::Matrix) => return matrix(list, builder).map(|()| Format::Matrix),
            Some(Format::AdjacencyList) => {
                return by_position(list, builder).map(|()| Format::AdjacencyList);
            }
            Some(Format::EdgeList) => pairs(list, builder).map(|()| Format::EdgeList),
            _ => return read(list, Some(nested_format(list)?), builder),
        },
        // A single pair.
        Some(_) if entries.take(2).count() == 1 && !list.items().any(is_chain) => {
            edge(list, builder).map(|()| Format::EdgeList)
        }
        Some(_) if !list.items().any(is_chain) => {
            Err(Fault::expected("edges such as (1, 2) or 1-2", list.source))
        }
        _ => pairs(list, builder).map(|()| Format::EdgeList),
    }?;
    builder.end_graph()?;
    Ok(format)
}

fn is_chain(item: Value) -> bool {
    item.word()
        .is_some_and(|word| typed::Tokens::new(word).any(|token| token.is_link()))
}

/// Tells pairs from the rows of a matrix and from lists of neighbours by position.
fn nested_format(list: Value) -> Parsed<Format> {
    let order = list.entries().count();
    let (mut are_pairs, mut are_triples, mut is_square, mut is_binary) = (true, true, true, true);
    let (mut has_hollow_diagonal, mut are_positions) = (true, true);
    for (row, value) in list.items().enumerate() {
        let mut width = 0;
        for item in value.items() {
            let number = item.word().and(item.number());
            is_square &= number.is_some();
            is_binary &= matches!(number, Some(0.0 | 1.0));
            has_hollow_diagonal &= width != row || number == Some(0.0);
            are_positions &= count(item.source).is_some_and(|other| other < order && other != row);
            width += 1;
        }
        are_pairs &= width == 2;
        are_triples &= width == 3;
        is_square &= width == order;
        are_positions &= value.source.starts_with('[');
        if !is_square && !are_positions {
            return Ok(Format::EdgeList);
        }
    }
    let is_symmetric = |read: for<'a> fn(Value<'a>, &mut Builder<'a>) -> Parsed| {
        let mut trial = Builder::default();
        read(list, &mut trial).map(|()| trial.one_way == 0)
    };
    let doubt = |what: &str, choices| {
        Err(Fault::at(
            list.source,
            format!("these lists could be edges, or {what}"),
        )
        .offering(choices))
    };
    if is_square
        && order > 1
        && (order > 3
            || (has_hollow_diagonal && is_symmetric(matrix)?)
            || (is_binary && order == 3))
        && (order > 2 || is_binary)
    {
        Ok(Format::Matrix)
    } else if is_square && are_triples && has_hollow_diagonal {
        doubt("the rows of a matrix", &[Format::EdgeList, Format::Matrix])
    } else if !are_positions
        || (are_pairs && (order < 4 || !is_symmetric(by_position)?))
        || (are_triples && !is_symmetric(by_position)?)
    {
        Ok(Format::EdgeList)
    } else if !are_pairs && is_symmetric(by_position)? {
        Ok(Format::AdjacencyList)
    } else {
        doubt(
            "the neighbours of the vertices 0, 1, 2, …",
            &[Format::EdgeList, Format::AdjacencyList],
        )
    }
}

fn pairs<'a>(list: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    list.entries()
        .try_for_each(|Entry { key, value, .. }| match (key, value.word()) {
            (None, Some(chain)) => typed::read_line(chain, builder),
            (None, None) => edge(value, builder),
            (Some(key), _) => Err(Fault::expected("an edge", key.source)),
        })
}

/// Two vertices, then perhaps a weight or networkx's attributes; or one vertex alone.
fn edge<'a>(value: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    let mut entries = value.entries();
    let is_name = |entry: &Entry| entry.key.is_none() && !entry.value.source.starts_with('{');
    let is_attribute =
        |entry: &Entry| entry.value.source.starts_with('{') || entry.value.number().is_some();
    // In braces, three numbers are a set, not an edge and its weight.
    let may_have_more = !value.source.starts_with('{');
    match [
        entries.next(),
        entries.next(),
        entries.next(),
        entries.next(),
    ] {
        [Some(u), None, ..] if is_name(&u) && !u.value.is_collection() => match u.value.word() {
            Some(chain) if is_chain(u.value) || !chain.contains(' ') => {
                typed::read_line(chain, builder)
            }
            Some(words) => Err(Fault::expected("a comma between two vertices", words)),
            None => builder.vertex(u.value.name()).map(drop),
        },
        [Some(u), Some(v), more, None]
            if is_name(&u)
                && is_name(&v)
                && more.is_none_or(|more| may_have_more && is_attribute(&more)) =>
        {
            builder.dropped.weights |= more.is_some_and(|more| more.value.source != "{}");
            builder.link(u.value.name(), v.value.name())
        }
        _ => Err(Fault::expected("a pair of vertices", value.source)),
    }
}

/// `{a: [b, c]}`, `{a: {b: 1}}` or `{a: [(b, 1)]}`.
fn dict<'a>(dict: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    builder.mirrored = true;
    for Entry { key, value, .. } in dict.entries() {
        match key {
            Some(key) if value.is_collection() || value.is_null() => builder.vertex(key.name())?,
            _ => {
                return Err(Fault::expected(
                    "a vertex and a list of its neighbours",
                    key.unwrap_or(value).source,
                ));
            }
        };
    }
    for Entry { key, value, .. } in dict.entries() {
        let Some(head) = key else { continue };
        // Where the vertices themselves are tuples, a tuple is no neighbour with a weight.
        let has_tuples = head.is_collection();
        let u = builder.vertex(head.name())?;
        for entry in value.entries() {
            let mut parts = entry.value.items();
            let (neighbour, weight) = match (entry.key, parts.next(), parts.next()) {
                (Some(key), ..) => (key, Some(entry.value)),
                (None, Some(first), weight @ Some(_)) if !has_tuples => (first, weight),
                (None, ..) => (entry.value, None),
            };
            if neighbour.source.starts_with('{')
                || weight.is_some_and(|weight| weight.is_string() || weight.source.starts_with('['))
            {
                return Err(Fault::expected(
                    "a neighbour, with a weight at most",
                    entry.key.unwrap_or(entry.value).source,
                ));
            }
            builder.dropped.weights |= weight.is_some_and(|weight| weight.source != "{}");
            let v = builder.vertex(neighbour.name())?;
            builder.edge(u, v)?;
        }
    }
    Ok(())
}

/// The list at position `i` holds the neighbours of vertex `i`.
fn by_position<'a>(rows: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    let order = number_rows(rows, builder)?;
    for (u, row) in rows.items().enumerate() {
        for item in row.items() {
            let v = count(item.source).filter(|&v| v < order);
            builder.edge(
                u,
                v.ok_or_else(|| Fault::expected(&format!("a number below {order}"), item.source))?,
            )?;
        }
    }
    builder.end_graph()
}

fn matrix<'a>(rows: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    let order = number_rows(rows, builder)?;
    for (u, row) in rows.items().enumerate() {
        if row.entries().count() != order {
            return Err(Fault::expected(
                &format!("a row of {order} numbers"),
                row.source,
            ));
        }
        for (v, item) in row.items().enumerate() {
            builder.entry(
                u,
                v,
                item.number()
                    .ok_or_else(|| Fault::expected("a number", item.source))?,
            )?;
        }
    }
    builder.end_matrix()
}

fn number_rows(rows: Value, builder: &mut Builder) -> Parsed<usize> {
    let order = rows.entries().count();
    builder.mirrored = true;
    builder.add_numbered(0, order).map(|()| order)
}
