//! GraphML, with the keys `label`, `x` and `y` that Gephi and networkx know.

use std::fmt::Write;

use crate::DrawnGraph;

const OPENING: &str = r#"<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="label" for="node" attr.name="label" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <graph edgedefault="undirected">
"#;

pub(super) fn write(drawing: &DrawnGraph) -> String {
    let mut xml = String::from(OPENING);
    for (v, vertex) in drawing.vertices.iter().enumerate() {
        let _ = write!(
            xml,
            r#"    <node id="n{v}"><data key="label">{}</data>"#,
            escape(&vertex.label)
        );
        if let (Some(x), Some(y)) = (vertex.x, vertex.y) {
            let _ = write!(xml, r#"<data key="x">{x}</data><data key="y">{y}</data>"#);
        }
        xml.push_str("</node>\n");
    }
    for [u, v] in &drawing.edges {
        let _ = writeln!(xml, r#"    <edge source="n{u}" target="n{v}"/>"#);
    }
    xml + "  </graph>\n</graphml>\n"
}

/// White space at either end is escaped, since readers trim it. What XML cannot hold is replaced.
fn escape(label: &str) -> String {
    let mut escaped = String::new();
    for (i, c) in label.char_indices() {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            ' ' if i == 0 || i + 1 == label.len() => escaped.push_str("&#32;"),
            '\t' | '\n' | '\r' => escaped += &format!("&#{};", u32::from(c)),
            '\0'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}' => escaped.push(char::REPLACEMENT_CHARACTER),
            _ => escaped.push(c),
        }
    }
    escaped
}
