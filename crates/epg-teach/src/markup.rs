//! Writing sentences that name vertices without knowing their labels.

use std::fmt;

use epg::Vertex;

/// Text for [`epg_figure::spans`], which fills the labels in when it is shown. In it `{v3}` is the
/// label of vertex 3, `{p3}` its path, `{_text}` a subscript, `{^text}` a superscript and `{*text}`
/// italics. Nothing nests.
pub type Markup = String;

/// A list of more vertices than this is cut short.
const LONGEST_LIST: usize = 8;

/// `format!` for [`Markup`]. Of the vertices after the text, `{v}` gives the label and `{v:#}` the
/// path; an array of them gives "a-b-c". Other values follow a semicolon.
///
/// Nothing is captured, so a name that is missing or unused is a compile error, and a vertex cannot
/// slip in as its index.
macro_rules! say {
    ($text:literal $(, $vertex:ident)* $(; $($name:ident $(= $value:expr)?),*)?) => {
        format!(
            concat!($text),
            $($vertex = $crate::markup::Named($vertex),)*
            $($($name = $crate::markup::say!(@value $name $($value)?),)*)?
        )
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use say;

/// A vertex, or a few joined ones, in a sentence.
pub(crate) struct Named<T>(pub T);

impl fmt::Display for Named<Vertex> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tag = if formatter.alternate() { 'p' } else { 'v' };
        write!(formatter, "{{{tag}{}}}", self.0)
    }
}

impl<const N: usize> fmt::Display for Named<[Vertex; N]> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&labels(&self.0).join("-"))
    }
}

/// The label of each vertex.
pub(crate) fn labels(vertices: &[Vertex]) -> Vec<Markup> {
    vertices.iter().map(|&v| Named(v).to_string()).collect()
}

/// The labels of these vertices, as "a, b and c".
pub(crate) fn list(vertices: &[Vertex]) -> Markup {
    joined(vertices, ", ", " and ")
}

/// The labels along a path, as "a–b–c".
pub(crate) fn route(vertices: &[Vertex]) -> Markup {
    joined(vertices, "–", "–")
}

fn joined(vertices: &[Vertex], separator: &str, before_last: &str) -> Markup {
    match *vertices {
        [] | [_] => labels(vertices).concat(),
        [ref rest @ .., last] => {
            let shown = if vertices.len() > LONGEST_LIST {
                [labels(&rest[..LONGEST_LIST / 2]), vec!["…".into()]].concat()
            } else {
                labels(rest)
            };
            format!("{}{before_last}{}", shown.join(separator), Named(last))
        }
    }
}

/// The vertices that a text names, each once, in the order of their first mention.
pub(crate) fn named_in(text: &str) -> Vec<Vertex> {
    // By hand, since the searches of `str` are slow in a module that is built for size.
    let (mut named, mut rest) = (Vec::new(), text.as_bytes());
    while let [first, tail @ ..] = rest {
        rest = tail;
        let (b'{', [b'v' | b'p', tag @ ..]) = (first, tail) else {
            continue;
        };
        let mut v: Vertex = 0;
        rest = tag;
        while let [digit @ b'0'..=b'9', tail @ ..] = rest {
            v = v
                .saturating_mul(10)
                .saturating_add(Vertex::from(digit - b'0'));
            rest = tail;
        }
        if rest.len() < tag.len() && rest.first() == Some(&b'}') && !named.contains(&v) {
            named.push(v);
        }
    }
    named
}

/// "paths" or "monotonic paths".
pub(crate) fn kind_of_paths(monotonic: bool) -> &'static str {
    if monotonic {
        "monotonic paths"
    } else {
        "paths"
    }
}

/// "1 path", "2 paths".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "no bends", "at most 1 bend", "at most 2 bends" and so on.
pub(crate) fn bend_limit(bends: usize) -> String {
    match bends {
        0 => "no bends".into(),
        _ => format!("at most {}", counted(bends, "bend")),
    }
}

/// "one bend", "two bends", "3 bends" and so on.
pub(crate) fn bends_in_words(bends: usize) -> String {
    match bends {
        1 => "one bend".into(),
        2 => "two bends".into(),
        _ => counted(bends, "bend"),
    }
}

/// The values from one bound to a higher one: "1 or 2", "2 to 6".
pub(crate) fn between(lower: usize, upper: usize) -> String {
    let link = if upper == lower + 1 { "or" } else { "to" };
    format!("{lower} {link} {upper}")
}
