//! A version as users see it, and which version of a document holds when.

use std::fmt;

use docschema_validator::{Finding, Json, Outcome};
use serde::{Deserialize, Serialize};

use crate::error::{Result, damaged};
use crate::rows::{Document, VersionRow};
use crate::time;

/// One version of a document. Its content never changes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Version {
    /// The document's id.
    pub id: String,
    /// Its number, from 1.
    pub version: u32,
    /// The document type that it was judged as; null when that could not be told.
    pub doc_type_id: Option<String>,
    /// The digest of that type, which the store keeps.
    pub digest: Option<String>,
    /// The document's folder.
    pub folder: Option<String>,
    /// The document's tags, sorted.
    pub tags: Vec<String>,
    /// Whether it may be relied on.
    pub status: Status,
    /// The first day on which it holds; null for always.
    pub effective_from: Option<String>,
    /// When it was stored, in UTC.
    pub recorded_at: String,
    /// Who stored it.
    pub by: String,
    /// Why.
    pub reason: Option<String>,
    /// The validator's verdict, which no approval changes.
    pub outcome: Outcome,
    /// The canonical data; null when there was none to read.
    pub data: Option<Json>,
    /// What is wrong, or may be.
    pub findings: Vec<Finding>,
    /// Its original.
    pub file: Option<Original>,
    /// Who approved, rejected or corrected it after it was pending.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub decided: Option<Decided>,
    /// When the document was moved to the bin.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub deleted_at: Option<String>,
}

/// Whether a version may be relied on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// It drew no doubt, or a person approved it.
    Accepted,
    /// It waits for a person.
    Pending,
    /// A person rejected it, or corrected it while it was pending.
    Rejected,
}

/// The file that a version was read from.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Original {
    /// Its name, without a folder.
    pub name: String,
    /// Its checksum, in hexadecimal.
    pub sha256: String,
    /// In bytes.
    pub size: u64,
}

/// A person's verdict on a pending version.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Decided {
    /// Who.
    pub by: String,
    /// When, in UTC.
    pub at: String,
    /// Why.
    pub reason: Option<String>,
}

impl Status {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Accepted => "accepted",
            Self::Pending => "pending",
            Self::Rejected => "rejected",
        }
    }

    /// What is no status is never taken for accepted.
    pub(crate) fn of(name: &str) -> Self {
        [Self::Accepted, Self::Rejected]
            .into_iter()
            .find(|it| it.name() == name)
            .unwrap_or(Self::Pending)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The place in the log of one who knows all of it.
pub(crate) const LATEST: i64 = i64::MAX;

impl VersionRow {
    /// As it was when the log had `known` entries; `None` before it was stored.
    pub(crate) fn status_at(&self, known: i64) -> Option<Status> {
        let is_undecided = self.decided_seq.is_some_and(|it| it > known);
        (self.seq <= known)
            .then(|| if is_undecided { Status::Pending } else { Status::of(&self.status) })
    }

    pub(crate) fn is(&self, status: Status) -> bool {
        Status::of(&self.status) == status
    }
}

/// The one that holds on a day: the latest to take effect, then the highest number.
pub(crate) fn in_effect<'a>(
    versions: impl Iterator<Item = &'a VersionRow>,
    day: &str,
) -> Option<&'a VersionRow> {
    versions
        .filter(|it| *it.effective_from <= *day)
        .max_by_key(|it| (&it.effective_from, it.version))
}

impl Document {
    /// The version that `get` gives.
    pub(crate) fn current(&self, day: &str, known: i64) -> Option<&VersionRow> {
        let having =
            |status| self.versions.iter().filter(move |it| it.status_at(known) == Some(status));
        let has_accepted = having(Status::Accepted).next().is_some();
        in_effect(having(Status::Accepted), day).or_else(|| {
            having(Status::Pending).rfind(|it| !has_accepted || *it.effective_from <= *day)
        })
    }

    pub(crate) fn numbered(&self, version: u32) -> Option<&VersionRow> {
        self.versions.iter().find(|it| it.version == i64::from(version))
    }

    pub(crate) fn show(&self, row: &VersionRow, known: i64) -> Result<Version> {
        let broken = |what: &str| {
            damaged(format!("the {what} of `{}`, version {}", self.row.id, row.version))
        };
        let decided = row.decided_seq.filter(|it| *it <= known).map(|_| Decided {
            by: row.decided_by.clone().unwrap_or_default(),
            at: time::written(row.decided_at.unwrap_or_default()),
            reason: row.decided_reason.clone(),
        });
        let file = row.file_sha256.clone().map(|sha256| Original {
            name: row.file_name.clone().unwrap_or_default(),
            sha256,
            size: row.file_size.unwrap_or_default() as u64,
        });
        Ok(Version {
            id: self.row.id.clone(),
            version: row.version as u32,
            doc_type_id: row.doc_type_id.clone(),
            digest: row.digest.clone(),
            folder: self.row.folder.clone(),
            tags: self.tags.clone(),
            status: row.status_at(known).unwrap_or(Status::Pending),
            effective_from: Some(row.effective_from.clone()).filter(|it| !it.is_empty()),
            recorded_at: time::written(row.recorded_at),
            by: row.actor.clone(),
            reason: row.reason.clone(),
            outcome: serde_json::from_value(row.outcome.as_str().into())
                .map_err(|_| broken("outcome"))?,
            data: row
                .data
                .as_deref()
                .map(|it| Json::compact(it).ok_or_else(|| broken("data")))
                .transpose()?,
            findings: serde_json::from_str(&row.findings).map_err(|_| broken("findings"))?,
            file,
            decided,
            deleted_at: self.row.deleted_at.map(time::written),
        })
    }
}
