//! The parts of a document that are objects of their own.

use epg::Path;
use serde::{Deserialize, Serialize};

/// The paths that the search has found. They are a claim until the verifier has seen them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
pub struct Found {
    /// Those behind the bend number.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "[number, number][][]"))]
    pub bends: Option<Vec<Path>>,
    /// Those behind the monotonic bend number.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "[number, number][][]"))]
    pub monotonic_bends: Option<Vec<Path>>,
}

/// A place that the player returns to when a proof is closed. Its fields mean what the document's do.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[cfg_attr(feature = "bindings", derive(tsify::Tsify))]
#[allow(missing_docs, reason = "each is a field of the document")]
pub struct ReturnPoint {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "Theorem | null"))]
    pub proof: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "number | null"))]
    pub step: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "[number, number] | null"))]
    pub steps: Option<[usize; 2]>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub before_search: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "bindings", tsify(type = "number | null"))]
    pub without: Option<usize>,
}
