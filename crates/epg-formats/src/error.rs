//! Why reading or writing failed.

use crate::Format;

/// Why some input could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "bindings", derive(serde::Serialize, tsify::Tsify))]
#[error("{message}")]
pub struct ReadError {
    /// The cause, for people. It starts with the line, where there is one.
    pub message: String,
    /// The line at fault, counted from 1.
    #[cfg_attr(feature = "bindings", tsify(type = "number | null"))]
    pub line: Option<usize>,
    /// For ambiguous input, the formats that it could be read as.
    pub choices: Vec<Format>,
}

/// Why a graph or a document could not be written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct WriteError {
    /// The cause, for people.
    pub message: String,
}

impl From<String> for WriteError {
    fn from(message: String) -> Self {
        Self { message }
    }
}

/// A [`ReadError`] whose line is still to be counted.
///
/// Readers pass slices of the input around. A fault keeps the address of the slice at fault, so
/// that no reader needs to count lines.
#[derive(Debug)]
pub(crate) struct Fault {
    message: String,
    address: Option<usize>,
    choices: &'static [Format],
}

pub(crate) type Parsed<T = ()> = Result<T, Fault>;

impl Fault {
    /// A fault of the input as a whole.
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            address: None,
            choices: &[],
        }
    }

    /// A fault at `place`, which is a slice of the input.
    pub fn at(place: &str, message: impl Into<String>) -> Self {
        Self {
            address: Some(place.as_ptr().addr()),
            ..Self::new(message)
        }
    }

    /// As [`Self::at`], with the start of `place` in place of the message's `{}`.
    pub fn about(place: &str, message: &str) -> Self {
        Self::at(place, message.replace("{}", &excerpt(place)))
    }

    /// A fault where `wanted` should stand and `found` does; an empty `found` is the end.
    pub fn expected(wanted: &str, found: &str) -> Self {
        let shown = if found.is_empty() {
            "nothing".into()
        } else {
            excerpt(found)
        };
        Self::at(found, format!("expected {wanted}, but found {shown}"))
    }

    /// Names the part of the input that has the fault.
    pub fn within(self, part: &str) -> Self {
        let message = format!("in {part}, {}", self.message);
        Self { message, ..self }
    }

    /// Offers the formats that the input could be read as.
    pub fn offering(self, choices: &'static [Format]) -> Self {
        Self { choices, ..self }
    }

    pub fn offers(&self, format: Format) -> bool {
        self.choices.contains(&format)
    }

    /// Moves a fault from its line in `copy` to the same line of the `original`.
    pub fn carried(self, copy: &str, original: &str) -> Self {
        let line = self.line(copy);
        let place = line.and_then(|line| original.split('\n').nth(line - 1));
        Self {
            address: place.map(|place| place.as_ptr().addr()),
            ..self
        }
    }

    fn line(&self, input: &str) -> Option<usize> {
        let offset = self.address?.checked_sub(input.as_ptr().addr())?;
        let before = input.as_bytes().get(..offset)?;
        Some(1 + before.iter().filter(|&&byte| byte == b'\n').count())
    }

    /// Finds the fault's line in the `input` that was being read.
    pub fn locate(self, input: &str) -> ReadError {
        let line = self.line(input);
        let message = match line {
            Some(line) => format!("line {line}: {}", self.message),
            None => self.message,
        };
        ReadError {
            message,
            line,
            choices: self.choices.to_vec(),
        }
    }
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> Self {
        fault.locate("")
    }
}

/// The start of some input in quotation marks, for a message.
pub(crate) fn excerpt(text: &str) -> String {
    let shown: String = text.chars().take_while(|&c| c != '\n').take(40).collect();
    let more = if shown.len() < text.len() { "…" } else { "" };
    format!("“{shown}{more}”")
}
