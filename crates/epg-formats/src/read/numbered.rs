//! Formats that declare their size and number their vertices: DIMACS, PACE and Matrix Market.

use super::builder::Builder;
use super::pattern::has;
use super::words::{content_lines, count, first_line, is_one_of, number};
use crate::error::{Fault, Parsed, excerpt};

/// An edge by the numbers of its ends, and its line.
type Listed<'a> = ([usize; 2], &'a str);

pub(super) fn is_dimacs(text: &str) -> bool {
    let mut lines = statements(text);
    let Some(first) = lines.next() else {
        return false;
    };
    let is_edge = |line| has(line, r"\Ae \h*\d+\h+\d+(\h|$)");
    has(
        first,
        r"\A([pP]\h+(\D\S|\d+[^\d\s])\S*\h+\d+\h+\d+(\h|$)|33D32945(\h|$))",
    ) || (has(first, r"(?i)\Asection\h+(graph|comment)\z") && text.contains("\nEND"))
        || (is_edge(first) && lines.next().is_some_and(is_edge))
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
    let is_array = says("array");
    let sizes =
        pair(first).filter(|([rows, columns], _)| rows == columns && says("coordinate array"));
    let Some((order, size)) =
        sizes.and_then(|([order, _], rest)| Some((order, if is_array { 0 } else { count(rest)? })))
    else {
        return Err(Fault::at(
            first,
            "only a square matrix is a graph, with a size such as “5 5 7”",
        ));
    };
    builder.expect(order, size)?;
    // An array lists its columns; unless it is general, from the diagonal or from below it.
    let top = |column: usize| {
        if says("general") {
            1
        } else {
            column + usize::from(says("skew-symmetric"))
        }
    };
    let mut places =
        (1..=order).flat_map(|column| (top(column)..=order).map(move |row| [row, column]));
    let (mut edges, mut zeros) = (Vec::new(), 0);
    for line in lines {
        let entry = if is_array {
            places.next().zip(Some(line))
        } else {
            pair(line)
        };
        let (ends, value) = entry.ok_or_else(|| Fault::expected("an entry of the matrix", line))?;
        // A pattern has no value and a complex number two parts. Fortran writes `1D0`.
        let part = |part: &str| number(part).or_else(|| number(&part.replace(['D', 'd'], "e")));
        if !value.is_empty()
            && value
                .split_whitespace()
                .all(|value| part(value) == Some(0.0))
        {
            zeros += usize::from(!is_array);
        } else {
            builder.dropped.weights |= !value.is_empty() && part(value) != Some(1.0);
            builder.expect(0, edges.len() + 1)?;
            edges.push((ends, line));
        }
    }
    if let Some([row, column]) = places.next().filter(|_| is_array) {
        return Err(Fault::new(format!(
            "the array ends before row {row} of column {column}"
        )));
    }
    let size = if is_array {
        edges.len()
    } else {
        size.saturating_sub(zeros)
    };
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
    if first == 0 {
        builder.note(
            "An edge names the vertex 0, so the vertices were counted from 0.",
            "",
        );
    }
    builder.end_graph()?;
    // Some files list each edge in both directions.
    let found = edges.len();
    let is_mirrored = 2 * size == found && builder.one_way == 0;
    builder.compare("edges", Some(size).filter(|_| !is_mirrored), found);
    Ok(())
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
