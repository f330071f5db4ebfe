//! Formats that declare their size and number their vertices: DIMACS, PACE and Matrix Market.

use super::builder::Builder;
use super::words::{content_lines, count, first_line, is_one_of, number};
use crate::error::{Fault, Parsed, excerpt};

/// An edge by the numbers of its ends, and its line.
type Listed<'a> = ([usize; 2], &'a str);

pub(super) fn is_dimacs(text: &str) -> bool {
    let mut lines = statements(text);
    let Some(first) = lines.next() else {
        return false;
    };
    let words: Vec<&str> = first.split_whitespace().take(4).collect();
    let is_edge = |line: &str| {
        line.strip_prefix("e ")
            .is_some_and(|ends| pair(ends).is_some())
    };
    match words[..] {
        ["p" | "P", problem, order, size] => {
            problem.len() > 1 && count(problem).is_none() && count(order).and(count(size)).is_some()
        }
        ["33D32945", ..] => true,
        [section, graph] if is_one_of(section, "section") => {
            is_one_of(graph, "graph comment") && text.contains("\nEND")
        }
        _ => is_edge(first) && lines.next().is_some_and(is_edge),
    }
}

/// The lines other than DIMACS's comments.
fn statements(text: &str) -> impl Iterator<Item = &str> + Clone {
    let is_comment =
        |line: &str| line.starts_with(['c', 'C']) && !line[1..].starts_with(char::is_alphanumeric);
    content_lines(text).filter(move |line| !is_comment(line))
}

pub(super) fn dimacs(text: &str, builder: &mut Builder) -> Parsed {
    let mut lines = statements(text);
    let first = lines.next().unwrap_or(text);
    let (tag, rest) = split_word(first);
    if is_one_of(tag, "section 33D32945") {
        return steiner(text, builder);
    }
    let (problem, rest) = split_word(rest);
    let sizes: Vec<usize> = rest.split_whitespace().take(3).map_while(count).collect();
    let (order, size) = match sizes[..] {
        _ if is_one_of(problem, "cnf wcnf sat hs htd") => {
            return Err(Fault::at(
                first,
                format!("the problem {} is not a graph", excerpt(problem)),
            ));
        }
        [fixed, free, size] if problem == "ocr" => (fixed.saturating_add(free), size),
        [order, size, ..] if is_one_of(tag, "p") => (order, size),
        _ => return Err(Fault::expected("a line such as “p edge 5 7”", first)),
    };
    builder.expect(order, size)?;
    let mut edges = Vec::new();
    for line in lines {
        let (tag, rest) = split_word(line);
        let ends = match tag {
            "e" | "E" | "a" | "A" => rest,
            // Weights, positions and parameters of vertices.
            "n" | "v" | "d" | "x" | "t" => continue,
            _ if problem == "ocr" && rest.is_empty() => continue,
            _ => line,
        };
        let (ends, more) =
            pair(ends).ok_or_else(|| Fault::expected("an edge of two numbers", line))?;
        builder.dropped.directions |= matches!(tag, "a" | "A");
        builder.dropped.weights |= !more.is_empty();
        builder.expect(0, edges.len() + 1)?;
        edges.push((ends, line));
    }
    build(order, size, &edges, builder)
}

/// The graph section of SteinLib's format, which PACE has used.
fn steiner(text: &str, builder: &mut Builder) -> Parsed {
    let section = content_lines(text).skip_while(|line| !is_one_of(split_word(line).1, "graph"));
    let (mut order, mut size, mut edges) = (0, 0, Vec::new());
    for line in section.skip(1).take_while(|line| !is_one_of(line, "end")) {
        let (tag, rest) = split_word(line);
        match (count(rest), pair(rest)) {
            (Some(nodes), _) if is_one_of(tag, "nodes") => order = nodes,
            (Some(declared), _) if is_one_of(tag, "edges arcs") => size = declared,
            (_, Some((ends, more))) if is_one_of(tag, "e a") => {
                builder.dropped.directions |= is_one_of(tag, "a");
                builder.dropped.weights |= !more.is_empty();
                edges.push((ends, line));
            }
            _ => return Err(Fault::expected("an edge such as “E 1 2 1”", line)),
        }
        builder.expect(order, size.max(edges.len()))?;
    }
    build(order, size, &edges, builder)
}

pub(super) fn matrix_market(text: &str, builder: &mut Builder) -> Parsed {
    let banner = first_line(text.trim_start()).0;
    let says = |words: &str| banner.split_whitespace().any(|word| is_one_of(word, words));
    let mut lines = content_lines(text);
    let first = lines.next().unwrap_or(banner);
    let sizes = pair(first).and_then(|([rows, columns], rest)| Some([rows, columns, count(rest)?]));
    let Some([order, _, size]) =
        sizes.filter(|[rows, columns, _]| rows == columns && says("coordinate"))
    else {
        return Err(Fault::at(
            first,
            "only a square matrix in coordinate format is a graph",
        ));
    };
    builder.expect(order, size)?;
    let mut edges = Vec::new();
    for line in lines {
        let (ends, value) =
            pair(line).ok_or_else(|| Fault::expected("a row and a column", line))?;
        let value = number(value).unwrap_or(1.0);
        if value != 0.0 {
            builder.dropped.weights |= value != 1.0;
            builder.expect(0, edges.len() + 1)?;
            edges.push((ends, line));
        }
    }
    build(order, size, &edges, builder)?;
    builder.dropped.directions = says("general") && builder.one_way > 0;
    Ok(())
}

/// Vertices count from 1, unless the edges use 0.
fn build(order: usize, size: usize, edges: &[Listed], builder: &mut Builder) -> Parsed {
    let first = usize::from(!edges.iter().any(|(ends, _)| ends.contains(&0)));
    builder.mirrored = true;
    builder.add_numbered(first, order)?;
    for &([u, v], line) in edges {
        if u.max(v) - first >= order {
            let message = format!(
                "there is no vertex {}: {order} are declared, counted from {first}",
                u.max(v)
            );
            return Err(Fault::at(line, message));
        }
        builder.edge(u - first, v - first)?;
    }
    let found = edges.len();
    // Some files count each edge in both directions, and some list it so.
    if ![found, 2 * found].contains(&size) && 2 * size != found {
        builder.note("The file declares", || {
            format!(" {size} edges but lists {found}.")
        });
    }
    builder.end_graph()
}

fn split_word(line: &str) -> (&str, &str) {
    let (word, rest) = line.split_at(
        line.bytes()
            .position(|byte| byte.is_ascii_whitespace())
            .unwrap_or(line.len()),
    );
    (word, rest.trim_ascii_start())
}

/// The two numbers that `text` starts with, and the rest.
fn pair(text: &str) -> Option<([usize; 2], &str)> {
    let (first, rest) = split_word(text.trim_ascii_start());
    let (second, rest) = split_word(rest);
    Some(([count(first)?, count(second)?], rest))
}
