//! Lists of pairs, adjacency dicts and nested lists.

use crate::Format;
use crate::error::{Fault, Parsed};
use crate::literal::{Entry, Value};
use crate::read::builder::Builder;
use crate::read::names::{is_keyword, misread};
use crate::read::pattern::has;
use crate::read::typed;
use crate::read::words::{count, is_container, is_one_of, is_symbol};

pub(super) fn read<'a>(
    list: Value<'a>,
    choice: Option<Format>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    let mut entries = list.entries();
    let format = match entries.next() {
        Some(first) if keyed(first).is_some() => {
            dict(list, builder).map(|()| Format::AdjacencyList)
        }
        Some(first) if first.value.is_collection() => match choice {
            Some(Format::Matrix) => return matrix(list, builder).map(|()| Format::Matrix),
            Some(Format::AdjacencyList) => {
                return by_position(list, builder).map(|()| Format::AdjacencyList);
            }
            Some(Format::EdgeList) => pairs(list, builder).map(|()| Format::EdgeList),
            _ => return read(list, Some(nested_format(list)?), builder),
        },
        // A single pair.
        Some(_)
            if entries.take(2).count() == 1
                && !list.items().any(is_chain)
                && !has(list.source, r#"\A\w*raph\b|\A\[['"]<SYMBOL>[- ]<SYMBOL>\b"#) =>
        {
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

/// Whether a list holds only names.
pub(super) fn is_flat(list: Value) -> bool {
    list.is_collection()
        && !list
            .items()
            .any(|item| item.is_collection() || is_chain(item))
}

/// Reads the edges from one list of their sources and one of their targets.
pub(super) fn columns<'a>(
    sources: Value<'a>,
    targets: Value<'a>,
    builder: &mut Builder<'a>,
) -> Parsed<Format> {
    if sources.items().count() != targets.items().count() {
        return Err(Fault::expected(
            "as many targets as sources",
            targets.source,
        ));
    }
    let mut pairs = sources.items().zip(targets.items());
    pairs.try_for_each(|(u, v)| builder.link(u.name(), v.name()))?;
    builder.end_graph().map(|()| Format::EdgeList)
}

/// A vertex and its neighbours: `a: [b, c]`, or the item `(a, [b, c])`.
fn keyed(entry: Entry) -> Option<[Value; 2]> {
    if let Some(key) = entry.key {
        return Some([key, entry.value.uncalled()]);
    }
    let mut items = entry.value.items();
    match (items.next(), items.next(), items.next()) {
        (Some(head), Some(list), None)
            if !head.is_collection() && entry.value.source.starts_with('(') =>
        {
            list.source.starts_with(['[', '{']).then_some([head, list])
        }
        _ => None,
    }
}

pub(super) fn is_chain(item: Value) -> bool {
    item.word()
        .is_some_and(|word| typed::Tokens::new(word).any(|token| token.is_link()))
}

/// Tells pairs from the rows of a matrix and from lists of neighbours by position.
fn nested_format(list: Value) -> Parsed<Format> {
    let order = list.entries().count();
    let (mut are_pairs, mut are_triples, mut is_square, mut is_binary) = (true, true, true, true);
    let (mut has_hollow_diagonal, mut are_positions) = (true, true);
    let (first, mut are_sets) = (first_position(list), false);
    for (row, value) in list.items().enumerate() {
        let mut width = 0;
        for item in value.items() {
            let number = item.word().and(item.number());
            is_square &= number.is_some();
            is_binary &= matches!(number, Some(0.0 | 1.0));
            has_hollow_diagonal &= width != row || number == Some(0.0);
            are_positions &= count(item.source)
                .is_some_and(|other| other < order + first && other != row + first);
            width += 1;
        }
        are_pairs &= width == 2;
        are_triples &= width == 3;
        is_square &= width == order;
        are_positions &= value.source.starts_with(['[', '{']);
        are_sets |= value.source.starts_with('{');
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
        || (are_sets && (are_pairs || !is_symmetric(by_position)?))
        || (first == 1 && !is_symmetric(by_position)?)
        || (are_pairs && (order < 4 || !is_symmetric(by_position)?))
        || (are_triples && !is_symmetric(by_position)?)
    {
        Ok(Format::EdgeList)
    } else if !are_pairs && is_symmetric(by_position)? {
        Ok(Format::AdjacencyList)
    } else {
        doubt(
            "the neighbours of each vertex in turn",
            &[Format::EdgeList, Format::AdjacencyList],
        )
    }
}

fn pairs<'a>(list: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    for Entry { key, value, .. } in list.entries() {
        let start = value.source.as_ptr().addr() - list.source.as_ptr().addr();
        let (before, after) = (
            &list.source[..start],
            &list.source[start + value.source.len()..],
        );
        // Without a comma, a word or a number in brackets says something about the pair beside it.
        let is_remark = match value.word() {
            Some(_) => before
                .trim_end_matches([' ', '\t'])
                .ends_with([')', ']', '}']),
            None => {
                !after
                    .trim_start_matches([' ', '\t'])
                    .starts_with([',', ';', '\n', ')', ']', '}'])
                    && !after.trim_start().is_empty()
                    && value.items().nth(1).is_none()
            }
        };
        match (key, value.word()) {
            (Some(key), _) => return Err(Fault::expected("an edge", key.source)),
            _ if is_remark
                || (value.callee().contains(['.', '-']) && !is_container(value.callee())) =>
            {
                return Err(misread(value.source));
            }
            (None, Some(chain)) => typed::read_line(chain, builder)?,
            (None, None) => edge(value, builder)?,
        }
    }
    Ok(())
}

/// Two vertices, then perhaps a weight or networkx's attributes; or one vertex alone.
fn edge<'a>(value: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    let value = value.uncalled();
    let mut entries = value.entries();
    let is_name = |entry: &Entry| entry.key.is_none() && !entry.value.source.starts_with('{');
    let is_attribute = |entry: &Entry| {
        entry.value.source.starts_with('{')
            || entry.value.number().is_some()
            || entry.value.is_null()
    };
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
                && u.value.source.starts_with('[') == v.value.source.starts_with('[')
                && more.is_none_or(|more| may_have_more && is_attribute(&more)) =>
        {
            builder.dropped.weights |=
                more.is_some_and(|more| more.value.source != "{}" && !more.value.is_null());
            builder.link(u.value.name(), v.value.name())
        }
        _ => Err(Fault::expected("a pair of vertices", value.source)),
    }
}

/// `{a: [b, c]}`, `{a: {b: 1}}` or `{a: [(b, 1)]}`.
fn dict<'a>(dict: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    builder.mirrored = true;
    for entry in dict.entries() {
        let Some([head, _]) = keyed(entry).filter(|[_, list]| {
            (list.is_collection() && is_container(list.callee()))
                || list.is_null()
                || list.source == "∅"
        }) else {
            let found = entry.key.unwrap_or(entry.value).source;
            return Err(Fault::expected(
                "a vertex and a list of its neighbours, as in “a: [b, c]”",
                found,
            ));
        };
        builder.vertex(head.name())?;
    }
    // A keyword above symbols is no vertex, unless it is a neighbour too.
    let mut is_doubtful: Vec<_> = builder
        .nodes
        .iter()
        .map(|node| is_keyword(&node.label) || is_one_of(&node.label, "data columns labels"))
        .collect();
    let mut has_tuple_neighbour = false;
    for [head, value] in dict.entries().filter_map(keyed) {
        // Where the vertices themselves are tuples, a tuple is no neighbour with a weight.
        let has_tuples = head.is_collection();
        let u = builder.vertex(head.name())?;
        // With a zero for the vertex itself, this is a row of a matrix.
        let is_zero = |entry: &Entry| entry.key.is_some() && entry.value.number() == Some(0.0);
        let is_row = value
            .entries()
            .any(|entry| is_zero(&entry) && entry.key.is_some_and(|key| key.name() == head.name()));
        for entry in value.entries().filter(|entry| !(is_row && is_zero(entry))) {
            let mut parts = entry.value.items();
            let (neighbour, weight) = match (entry.key, parts.next(), parts.next()) {
                (Some(key), ..) => (key, Some(entry.value)),
                (None, Some(first), weight @ Some(_)) if !has_tuples => (first, weight),
                (None, ..) => (entry.value, None),
            };
            if neighbour.source.starts_with('{')
                || (entry.key.is_some_and(|key| key.is("source"))
                    && builder.find("source").is_none())
                || (entry.key.is_none() && !has_tuples && parts.next().is_some())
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
            has_tuple_neighbour |= neighbour.is_collection();
            is_doubtful.get_mut(v).map(std::mem::take);
            is_doubtful[u] &= is_symbol(&builder.nodes[v].label);
        }
    }
    let heads = dict.entries().filter_map(keyed).zip(is_doubtful);
    let mut keys = heads.filter(|([head, _], is_doubtful)| {
        *is_doubtful || (head.is_collection() && !has_tuple_neighbour)
    });
    keys.next().map_or(Ok(()), |([key, _], _)| {
        Err(Fault::expected("a vertex", key.source))
    })
}

/// 1 if lists of neighbours lack a 0 and name the last vertex by their own number; else 0.
fn first_position(rows: Value) -> usize {
    let order = rows.entries().count();
    let numbers = || {
        rows.items()
            .flat_map(Value::items)
            .map(|item| count(item.source))
    };
    usize::from(
        numbers().all(|v| v.is_some_and(|v| v > 0 && v <= order))
            && numbers().any(|v| v == Some(order)),
    )
}

/// The list at position `i` holds the neighbours of vertex `i`.
fn by_position<'a>(rows: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    let first = first_position(rows);
    let order = number_rows(rows, first, builder)?;
    for (u, row) in rows.items().enumerate() {
        for item in row.items() {
            let v = count(item.source).map(|v| v - first).filter(|&v| v < order);
            let fault = || Fault::expected(&format!("a number below {order}"), item.source);
            builder.edge(u, v.ok_or_else(fault)?)?;
        }
    }
    builder.end_graph()
}

fn matrix<'a>(rows: Value<'a>, builder: &mut Builder<'a>) -> Parsed {
    let order = number_rows(rows, 0, builder)?;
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

fn number_rows(rows: Value, first: usize, builder: &mut Builder) -> Parsed<usize> {
    let order = rows.entries().count();
    builder.mirrored = true;
    builder.add_numbered(first, order).map(|()| order)
}
