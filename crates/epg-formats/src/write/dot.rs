//! DOT.

use std::fmt::Write;

use super::occurrences;
use crate::DrawnGraph;
use crate::read::{FLIPPED_Y, is_dot_keyword};

/// Labels serve as node names if they all can; otherwise nodes are numbered and labelled.
pub(super) fn write(drawing: &DrawnGraph) -> String {
    let by_label = drawing.vertices.iter().all(|vertex| is_name(&vertex.label))
        && occurrences(drawing).iter().all(|&count| count == 1);
    let name = |v: usize| {
        if by_label {
            drawing.vertices[v].label.clone()
        } else {
            v.to_string()
        }
    };
    let mut dot = String::from("graph {\n");
    if drawing
        .vertices
        .iter()
        .any(|vertex| vertex.x.and(vertex.y).is_some())
    {
        let _ = writeln!(dot, "  layout=neato; inputscale=72; {FLIPPED_Y}=true;");
    }
    for (v, vertex) in drawing.vertices.iter().enumerate() {
        let mut attributes = Vec::new();
        if !by_label {
            attributes.push(format!("label=\"{}\"", escape(&vertex.label)));
        }
        if let (Some(x), Some(y)) = (vertex.x, vertex.y) {
            attributes.push(format!("pos=\"{x},{}!\"", 0.0 - y));
        }
        let _ = if attributes.is_empty() {
            writeln!(dot, "  {};", name(v))
        } else {
            writeln!(dot, "  {} [{}];", name(v), attributes.join(", "))
        };
    }
    for &[u, v] in &drawing.edges {
        let _ = writeln!(dot, "  {} -- {};", name(u), name(v));
    }
    dot + "}\n"
}

fn is_name(label: &str) -> bool {
    match label.as_bytes() {
        [] => false,
        digits @ [b'0'..=b'9', ..] => digits.iter().all(u8::is_ascii_digit),
        word => {
            word.iter().all(|&b| b.is_ascii_alphanumeric() || b == b'_') && !is_dot_keyword(label)
        }
    }
}

/// Graphviz resolves both backslash escapes and HTML entities in a label.
fn escape(label: &str) -> String {
    let mut escaped = String::new();
    let last_semicolon = label.rfind(';');
    for (i, c) in label.char_indices() {
        match c {
            '"' | '\\' => escaped.extend(['\\', c]),
            '\n' => escaped.push_str("\\n"),
            '&' if Some(i) < last_semicolon => escaped.push_str("&amp;"),
            _ if c.is_control() => escaped += &format!("&#{};", u32::from(c)),
            _ => escaped.push(c),
        }
    }
    escaped
}
