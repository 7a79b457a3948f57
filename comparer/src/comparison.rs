//! The result of comparing.

use docschema_validator::Json;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::redline::Row;

/// What changed between two documents, or two extractions.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Comparison {
    /// The answer in one word.
    pub verdict: Verdict,
    /// The earlier file; null when none of several was close.
    pub old: Option<String>,
    /// The later file.
    pub new: String,
    /// The share of the words of both that the other has too; of the values, for extractions.
    pub similarity: f64,
    /// The share of the words of both that were inserted, deleted, replaced or moved.
    pub change_ratio: f64,
    /// Whether one is an excerpt of the other.
    pub contained: Option<Containment>,
    /// What was left out, and how each file was read.
    pub notes: Vec<String>,
    /// The pages of the later file on which something was inserted, deleted or replaced.
    pub pages_modified: Vec<usize>,
    /// Every page of the later file, and between them those that were removed.
    pub pages: Vec<Page>,
    /// The values that differ, if both have an extraction.
    pub fields: Vec<FieldChange>,
    #[doc(hidden)]
    #[serde(skip)]
    pub redline: Vec<Row>,
}

/// The answer in one word.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// The same bytes.
    Identical,
    /// They differ only in layout, page numbers, and running headers and footers.
    SameText,
    /// Something changed, or a page could not be read.
    Modified,
    /// Another document altogether.
    Different,
}

/// Which is the excerpt.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Containment {
    /// The earlier is a part of the later.
    OldInNew,
    /// The later is a part of the earlier.
    NewInOld,
}

/// One page.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Page {
    /// The page of the earlier file that most of its words come from.
    pub old: Option<usize>,
    /// Its number in the later file, from 1.
    pub new: Option<usize>,
    /// As for the whole. It is 1 only where no word changed.
    pub similarity: f64,
    /// One line, with numbers, dates and negations first; empty for an unchanged page.
    pub summary: String,
    /// What happened to it.
    pub status: PageStatus,
    /// In the order of the text.
    pub changes: Vec<Change>,
    /// Its words, in either file, were recognised in a picture.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub ocr: bool,
}

/// What happened to a page.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PageStatus {
    /// Nothing, though its words may have stood on other pages.
    Unchanged,
    /// Something on it was inserted, deleted or replaced.
    Modified,
    /// All of it is new.
    Added,
    /// None of it is left.
    Removed,
    /// It, or a passage of it, changed places, and nothing else changed.
    Moved,
    /// It, or what it stands for in the other file, could not be read in full.
    Unread,
}

/// One change on a page.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Change {
    /// Its kind.
    pub kind: ChangeKind,
    /// What the earlier file has; empty for nothing.
    pub from: String,
    /// What the later file has; empty for nothing.
    pub to: String,
    /// It rests on words that were recognised in a picture, and is less sure.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub ocr: bool,
}

/// The kind of a change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ChangeKind {
    /// Words are new.
    Inserted,
    /// Words are gone.
    Deleted,
    /// Words stand in the place of others.
    Replaced,
    /// Words came here from another place, or went there.
    Moved,
    /// A picture, a drawing or an annotation, which `from` and `to` describe.
    Visual,
}

/// One value that differs between two extractions.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct FieldChange {
    /// A JSON Pointer into the later extraction; for what was removed, into the earlier.
    pub path: String,
    /// What happened to it.
    pub change: FieldChangeKind,
    /// The earlier value.
    #[schemars(with = "Option<Value>")]
    pub from: Option<Json>,
    /// The later value.
    #[schemars(with = "Option<Value>")]
    pub to: Option<Json>,
    /// The later less the earlier: exactly for numbers, and in days for dates.
    #[schemars(with = "Option<f64>")]
    pub delta: Option<Json>,
}

/// What happened to a value.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FieldChangeKind {
    /// Only the later has it.
    Added,
    /// Only the earlier has it.
    Removed,
    /// Both have it, and it differs.
    Modified,
}

impl Comparison {
    pub(crate) fn new(verdict: Verdict, old: Option<&str>, new: &str) -> Self {
        Self {
            verdict,
            old: old.map(Into::into),
            new: new.into(),
            similarity: 0.0,
            change_ratio: 1.0,
            contained: None,
            notes: Vec::new(),
            pages_modified: Vec::new(),
            pages: Vec::new(),
            fields: Vec::new(),
            redline: Vec::new(),
        }
    }

    /// Whether the two say the same: `identical` or `same-text`.
    pub fn is_same(&self) -> bool {
        matches!(self.verdict, Verdict::Identical | Verdict::SameText)
    }
}

/// To four decimals, and 0 or 1 only when it is exactly so.
pub(crate) fn share(part: usize, whole: usize) -> f64 {
    match part {
        _ if part >= whole => 1.0,
        0 => 0.0,
        _ => ((part as f64 / whole as f64 * 1e4).round() / 1e4).clamp(0.0001, 0.9999),
    }
}
