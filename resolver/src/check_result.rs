use docschema_spec::Severity;
use docschema_validator::Json;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Text;

/// What one check found, for the folder or for one entity.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckResult {
    /// The check's code in the config.
    pub code: Text,
    /// Whether it holds.
    pub status: CheckStatus,
    /// Only an error keeps the folder from being ready.
    pub severity: Severity,
    /// The values and the papers, or what it lacks.
    pub message: String,
    /// The ids of the records that it rests on.
    pub documents: Vec<Text>,
    /// The ids of the entities that it was run for: several, if they share a value of a sum.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub entities: Vec<Text>,
    /// Unless it passed, the label of the first of those.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// Unless it passed, the first values that it rests on or lacks.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub values: Vec<CheckedValue>,
}

/// Whether a check holds.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CheckStatus {
    /// It holds.
    Passed,
    /// It does not hold.
    Failed,
    /// It lacks a value, or has values that cannot be compared.
    Unknown,
}

/// A value that a check read, or looked for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckedValue {
    /// The id of the record.
    pub document: Text,
    /// A JSON Pointer into its data.
    pub path: Text,
    /// The value, if it was read.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Json>,
}

impl CheckResult {
    /// Whether it keeps its folder from being ready.
    pub(crate) fn is_blocking(&self) -> bool {
        self.severity == Severity::Error && self.status != CheckStatus::Passed
    }
}
