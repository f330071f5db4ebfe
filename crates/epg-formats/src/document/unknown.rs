//! What a later release wrote and this one only carries along.

/// A key, and its value as JSON text.
pub type Field = (String, String);

/// The fields of a document that this release does not understand, by the object that holds them.
///
/// They are written back as they are. One that has the key of a known field, such as an unknown
/// `algorithm`, is written in that field's place.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(
    feature = "bindings",
    derive(serde::Serialize, serde::Deserialize, tsify::Tsify)
)]
pub struct Unknown {
    /// At the top level.
    #[cfg_attr(feature = "bindings", tsify(type = "[string, string][]"))]
    pub document: Vec<Field>,
    /// In `graph`.
    #[cfg_attr(feature = "bindings", tsify(type = "[string, string][]"))]
    pub graph: Vec<Field>,
    /// In each vertex, up to the last that has any.
    #[cfg_attr(feature = "bindings", tsify(type = "[string, string][][]"))]
    pub vertices: Vec<Vec<Field>>,
    /// In `exercise`.
    #[cfg_attr(feature = "bindings", tsify(type = "[string, string][]"))]
    pub exercise: Vec<Field>,
}
