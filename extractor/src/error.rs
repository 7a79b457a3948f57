use std::fmt;

use docschema_reader::ReadError;
use docschema_spec::{ErrorKind, Fault, error_with_kind};
use docschema_validator::Failure;
use docschema_validator::codes::finding;

/// Why extracting cannot begin. What goes wrong with one file stands in its record instead.
#[derive(Debug)]
#[non_exhaustive]
pub struct ExtractError(Fault);

error_with_kind!(ExtractError);

impl ExtractError {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Fault::new(kind, message))
    }

    /// Passes on the error of another part of docschema, with its kind.
    pub(crate) fn of(error: impl Into<Fault>) -> Self {
        Self(error.into())
    }
}

/// Why one file, or one request for it, gave no data.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Setback {
    /// The code of a finding.
    pub(crate) code: String,
    pub(crate) message: String,
    /// Where the caller could do something about it.
    pub(crate) kind: Option<ErrorKind>,
    /// The model takes no pictures, and might do with their text.
    pub(crate) refuses_pictures: bool,
}

impl Setback {
    pub(crate) fn new(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.into(), message: message.into(), kind: None, refuses_pictures: false }
    }
}

impl fmt::Display for Setback {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl From<ReadError> for Setback {
    fn from(error: ReadError) -> Self {
        let code = if error.kind() == ErrorKind::TooLarge {
            finding::TOO_LARGE
        } else {
            finding::UNREADABLE_FILE
        };
        Self { kind: Some(error.kind()), ..Self::new(code, error.to_string()) }
    }
}

impl From<Setback> for Failure {
    fn from(setback: Setback) -> Self {
        Self::new(&setback.code, setback.message)
    }
}
