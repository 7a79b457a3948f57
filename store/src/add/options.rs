//! What `add` is told, and what it answers.

use docschema_extractor::Options as ExtractOptions;
use docschema_validator::Finding;
use serde::{Deserialize, Serialize};

use crate::version::Status;
use crate::writing::Act;

/// What to do with an id that is stored with other content.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Refuse it.
    #[default]
    Add,
    /// The document has changed: the new version holds from its own day.
    Update,
    /// A version was wrong: the new one holds from that one's day, and keeps its original.
    Correct,
}

/// How to add.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct AddOptions {
    /// Who adds, and why.
    pub act: Act,
    /// What to do with an id that is stored already.
    pub mode: Mode,
    /// The version to correct; by default the one that the input was edited from, or else the newest
    /// that is not rejected.
    pub version: Option<u32>,
    /// As `YYYY-MM-DD`; by default always for a first version, and today for a later one.
    pub effective_from: Option<String>,
    /// The id, in place of the record's own or the file's name.
    pub id: Option<String>,
    /// The folder, in place of the record's own.
    pub folder: Option<String>,
    /// Tags to add.
    pub tags: Vec<String>,
    /// A version with a value of less confidence, from 0 to 1, is pending.
    pub min_confidence: Option<f64>,
    /// Every version is pending.
    pub requires_approval: bool,
    /// How original files are read.
    pub extraction: ExtractOptions,
}

impl AddOptions {
    /// The defaults, for this act.
    pub fn new(act: Act) -> Self {
        Self {
            act,
            mode: Mode::Add,
            version: None,
            effective_from: None,
            id: None,
            folder: None,
            tags: Vec::new(),
            min_confidence: None,
            requires_approval: false,
            extraction: ExtractOptions::default(),
        }
    }
}

/// What came of one input. It is durable.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Added {
    /// The document's id.
    pub id: String,
    /// The version that has this content; null when it was refused.
    pub version: Option<u32>,
    /// That version's status.
    pub status: Option<Status>,
    /// What was done.
    pub result: AddResult,
    /// Why it was refused, for programs: `exists`, `in-bin`, `nothing-to-correct`, `bad-id` or `not-read`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// The same for people.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// The findings of a new version.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub findings: Vec<Finding>,
    /// Another document whose original has the same bytes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub copy_of: Option<String>,
    /// Another document whose original has nearly the same words.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub resembles: Option<String>,
}

/// What was done with one input.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum AddResult {
    /// It is a new document.
    Added,
    /// It is a new version.
    Updated,
    /// It was stored already.
    Unchanged,
    /// It was not stored.
    Refused,
}

impl Added {
    pub(crate) fn new(id: &str, result: AddResult, version: Option<(i64, Status)>) -> Self {
        Self {
            id: id.into(),
            version: version.map(|it| it.0 as u32),
            status: version.map(|it| it.1),
            result,
            code: None,
            message: None,
            findings: Vec::new(),
            copy_of: None,
            resembles: None,
        }
    }

    pub(super) fn refused(id: &str, code: &str, message: impl ToString) -> Self {
        Self {
            code: Some(code.into()),
            message: Some(message.to_string()),
            ..Self::new(id, AddResult::Refused, None)
        }
    }
}
