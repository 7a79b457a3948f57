use docschema_spec::{ErrorKind, Severity};
use docschema_validator::{Outcome, Record, Report};

pub(crate) const NONE_OF_THESE: &str = "the document is none of this config's types";

/// What came of one document.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Extraction {
    /// The record, which `validate` and `resolve` read. Whatever went wrong stands in it.
    pub record: Record,
    /// The validator's verdict on that record.
    pub report: Report,
    /// The kind of the record's `error`, where the caller could do something about it.
    pub error_kind: Option<ErrorKind>,
}

impl Extraction {
    /// Whether the file was dealt with: its record is valid, or it is of none of the config's types.
    pub fn is_fine(&self) -> bool {
        self.report.outcome == Outcome::Valid
            || self.record.error.as_ref().is_some_and(|it| it.message == NONE_OF_THESE)
    }

    /// How many errors it has; the most there can be if it has no data.
    pub(crate) fn shortfall(&self) -> usize {
        let errors = self.report.findings.iter().filter(|it| it.severity == Severity::Error);
        if self.record.error.is_some() { usize::MAX } else { errors.count() }
    }
}
