use std::fmt;

use docschema_spec::Severity;
use docschema_spec::code::{self, Code};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Json;

/// The verdict on one extraction.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Report {
    /// The record's id, or else its file's name and line.
    pub id: String,
    /// The document type that it was judged as, or that it claimed to be.
    pub doc_type_id: Option<String>,
    /// The case that the record belongs to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub folder: Option<String>,
    /// The file and line that it was read from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<String>,
    /// The version of the document type that judged it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
    /// The digest of the document type that judged it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub digest: Option<String>,
    /// Whether the data can be used.
    pub outcome: Outcome,
    /// The canonical data; null when the reply was unreadable.
    pub data: Option<Json>,
    /// What is wrong, or may be.
    pub findings: Vec<Finding>,
    /// Every change that was made on the way to `data`.
    pub repairs: Vec<Repair>,
    /// With a source text, where each value stands in it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub citations: Vec<Citation>,
    /// With a source text, a second reading or a least confidence, what speaks for each value.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub fields: Vec<FieldConfidence>,
    /// The pointers of the values that are below the least confidence.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub review: Vec<String>,
}

/// Whether an extraction can be used.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    /// No finding is an error.
    Valid,
    /// There is data, and a finding is an error.
    Invalid,
    /// There is no whole answer to judge.
    Unreadable,
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Valid => "valid",
            Self::Invalid => "invalid",
            Self::Unreadable => "unreadable",
        })
    }
}

/// One thing that is wrong, or may be.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    /// The JSON Pointer of the value; empty for the whole extraction.
    pub path: String,
    /// A stable code for programs.
    pub code: String,
    /// Whether it makes the extraction invalid.
    pub severity: Severity,
    /// What is wrong and what to do, for people and models. Its wording may change.
    pub message: String,
}

impl Finding {
    /// A finding that makes the extraction invalid.
    pub fn error(path: impl Into<String>, code: &str, message: impl Into<String>) -> Self {
        let (path, code, message) = (path.into(), code.into(), message.into());
        Self { path, code, severity: Severity::Error, message }
    }

    /// A finding that leaves the extraction valid.
    pub fn warning(path: impl Into<String>, code: &str, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(path, code, message) }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colon = if self.path.is_empty() { "" } else { ": " };
        write!(f, "{}{colon}{}", self.path, self.message)
    }
}

/// One change that had a single sensible reading.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Repair {
    /// The JSON Pointer of the value; empty for the reply's text as a whole.
    pub path: String,
    /// A stable code for programs.
    #[serde(deserialize_with = "code::read")]
    pub code: Code,
    /// What stood there; null when redacted.
    pub from: Option<Json>,
    /// What stands there now; null when it was removed, or when redacted.
    pub to: Option<Json>,
}

/// Where a value stands in the source.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Citation {
    /// The JSON Pointer of the value.
    pub path: String,
    /// The page, from 1.
    pub page: usize,
    /// Its first character in the whole text, counted in Unicode scalar values from 0.
    pub start: usize,
    /// The character after its last.
    pub end: usize,
    /// The value as it is printed; empty when redacted.
    pub text: String,
    /// Its left, top, right and bottom in points from the top left corner of a PDF's page.
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    pub bounds: Option<[f32; 4]>,
    /// Whose label it stands with there; absent only in a report of an earlier version.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub basis: Option<Basis>,
    /// That label as it is printed; absent when redacted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
}

/// Whose label a cited value stands with.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Basis {
    /// Its own field's: beside it, above it or over its column.
    OwnLabel,
    /// None that the document type knows.
    NoLabel,
    /// Another field's.
    OtherLabel,
}

/// What speaks for and against one value.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct FieldConfidence {
    /// The JSON Pointer of the value.
    pub path: String,
    /// From 0 to 1, by a fixed table. It is not a probability.
    pub confidence: f64,
    /// The rows of that table that apply.
    #[serde(deserialize_with = "code::read_list")]
    pub evidence: Vec<Code>,
}
