//! Reading graphs.

mod adjacency;
mod builder;
mod declared;
mod decode;
mod detect;
mod dot;
mod entities;
mod gml;
mod graphml;
mod hyphens;
mod ids;
mod json;
mod light;
mod names;
mod nauty;
mod numbered;
mod pattern;
mod peel;
mod table;
mod typed;
mod words;

use builder::Builder;
use detect::Syntax::{self, Adjacency, Json, Table, Typed};
pub(crate) use dot::{FLIPPED_Y, is_dot_keyword};
pub use light::{read_if_plain, read_typed};
pub(crate) use names::is_keyword;
use peel::Peeled;
pub(crate) use words::{is_symbol, normalise};

use crate::error::{Fault, Parsed, ReadError, excerpt};
use crate::{Document, DrawnGraph, Format, limits};

/// What was read.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, tsify::Tsify),
    serde(rename_all = "camelCase"),
    tsify(missing_as_null)
)]
pub struct Reading {
    /// The format that the input turned out to have.
    pub format: Format,
    /// The graphs, of which there is at least one. Each is simple.
    pub graphs: Vec<DrawnGraph>,
    /// What was dropped, skipped or assumed, in sentences for people.
    pub warnings: Vec<String>,
    /// Whether y points up in these coordinates, which are kept as written.
    pub y_up: bool,
    /// The whole document, if the input was one.
    pub document: Option<Document>,
}

/// What is known about the input besides its content.
#[derive(Clone, Copy)]
struct Hints<'a> {
    /// The file name's extension, or nothing.
    extension: &'a str,
    choice: Option<Format>,
    /// Whether the first row is known to name the columns.
    has_header: bool,
    checks_names: bool,
}

/// Reads the graphs in a file or in typed text, in linear time and memory.
///
/// The content decides the format; `file_name` only settles doubts. `choice` is the user's answer
/// to an earlier error's [`choices`](ReadError::choices). [`Format::Text`] is the choice for a text
/// box: other formats are still recognised, doubts go to typed text, and nothing is the empty graph.
///
/// # Errors
/// Input that is malformed, ambiguous or past the limits.
pub fn read_graphs(
    data: &[u8],
    file_name: Option<&str>,
    choice: Option<Format>,
) -> Result<Reading, ReadError> {
    // Whoever names the format vouches for the names in it.
    let checks_names = matches!(choice, None | Some(Format::Text));
    read_once(data, file_name, choice, checks_names).map_err(|error| {
        // A question whose every answer has syntax for names gives way to that refusal.
        let refusal = |&choice: &Format| read_once(data, file_name, Some(choice), true).err();
        let refusals: Option<Vec<_>> = error.choices.iter().map(refusal).collect();
        let mut refusals = refusals.into_iter().flatten();
        let is_about_names = |refusal: &ReadError| refusal.message.ends_with(names::ADVICE);
        refusals.find(is_about_names).unwrap_or(error)
    })
}

fn read_once(
    data: &[u8],
    file_name: Option<&str>,
    choice: Option<Format>,
    checks_names: bool,
) -> Result<Reading, ReadError> {
    limits::check_bytes(data.len())?;
    let (decoded, is_guess) = decode::decode(data)?;
    // DOS ends a file with a mark.
    let text = decoded
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches('\u{1A}');
    let extension = file_name
        .and_then(|name| name.rsplit_once('.'))
        .map_or("", |(_, end)| end);
    let mut hints = Hints {
        extension,
        choice,
        has_header: false,
        checks_names,
    };
    let peeled = peel::peel(text, hints)?;
    hints.has_header = peeled.has_header;
    hints.choice = choice.filter(|&choice| choice != Format::Text || !peeled.was_string);
    let syntax = detect::syntax(&peeled.text, hints);
    let mut reading = match syntax.and_then(|syntax| read_as(syntax, &peeled, hints)) {
        Err(fault) if choice == Some(Format::Text) && fault.offers(Format::Text) => {
            read_as(Typed, &peeled, hints)
        }
        reading => reading,
    }
    .map_err(|fault| fault.locate(&peeled.text))?;
    let mut vertices = reading.graphs.iter().flat_map(|graph| &graph.vertices);
    if is_guess && let Some(vertex) = vertices.find(|vertex| !vertex.label.is_ascii()) {
        let example = excerpt(&vertex.label);
        reading.warnings.push(format!(
            "The file is not UTF-8 and was read as Windows-1252. If names such as {example} look wrong, save it as UTF-8."
        ));
    }
    Ok(reading)
}

fn read_as(syntax: Syntax, peeled: &Peeled, hints: Hints) -> Parsed<Reading> {
    let text = &*peeled.text;
    let mut builder = Builder::default();
    builder.declared = peeled.declared.clone();
    let is_loose = matches!(syntax, Typed | Table | Adjacency | Json);
    builder.name_check = (is_loose && hints.checks_names).then_some((text, names::check));
    if let Some(words) = &peeled.skipped {
        builder.note("The words around the graph were skipped: {}.", words.trim());
    }
    let mut document = None;
    let format = match syntax {
        Typed => typed::read(text, &mut builder).map(|()| Format::Text),
        Table => table::read(text, hints, &mut builder),
        Adjacency => adjacency::read(text, &mut builder).map(|()| Format::AdjacencyList),
        Syntax::Nauty => nauty::read(text, &mut builder),
        Syntax::Dot => dot::read(text, &mut builder).map(|()| Format::Dot),
        Syntax::GraphMl => graphml::read(text, &mut builder).map(|()| Format::GraphMl),
        Syntax::Gml => gml::read(text, &mut builder).map(|()| Format::Gml),
        Syntax::Dimacs => numbered::dimacs(text, &mut builder).map(|()| Format::Dimacs),
        Syntax::MatrixMarket => {
            numbered::matrix_market(text, &mut builder).map(|()| Format::MatrixMarket)
        }
        Json => json::read(text, hints.choice, &mut builder, &mut document),
    }?;
    let reading = finish(format, builder, document)?;
    if peeled.was_string && format == Format::Text && reading.graphs[0].edges.is_empty() {
        return Err(names::misread(text.trim()));
    }
    Ok(reading)
}

fn finish(format: Format, builder: Builder, document: Option<Document>) -> Parsed<Reading> {
    let y_up = builder.y_up;
    let (mut graphs, warnings) = builder.finish();
    graphs.extend(document.iter().map(|document| document.graph.clone()));
    if graphs.is_empty() {
        return Err(Fault::new("the input holds no graph"));
    }
    Ok(Reading {
        format,
        graphs,
        warnings,
        y_up,
        document,
    })
}
