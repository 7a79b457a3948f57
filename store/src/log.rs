//! The log: a chain of hashes over all that was done.
//!
//! An entry's `seal` is the hash of a random salt, its detail and, if it adds a version, that
//! version's content. Its `hash` is that of the hash before, its other columns and its seal.

use docschema_resolver::Decision;
use docschema_spec::sha256_hex;
use serde::{Deserialize, Serialize};

use crate::db::{Cell, ToCell};
use crate::error::{Result, StoreError, damaged, unknown};
use crate::rows::{self, DocumentRow, LogRow, VersionRow};
use crate::store::{Scope, Tenant};
use crate::time;
use crate::version::Status;

pub(crate) mod action {
    pub(crate) const ADD: &str = "add";
    pub(crate) const UPDATE: &str = "update";
    pub(crate) const CORRECT: &str = "correct";
    pub(crate) const REVERT: &str = "revert";
    pub(crate) const APPROVE: &str = "approve";
    pub(crate) const REJECT: &str = "reject";
    pub(crate) const MOVE: &str = "move";
    pub(crate) const TAG: &str = "tag";
    pub(crate) const DELETE: &str = "delete";
    pub(crate) const RESTORE: &str = "restore";
    pub(crate) const PURGE: &str = "purge";
    pub(crate) const DECIDE: &str = "decide";
    pub(crate) const WITHDRAW: &str = "withdraw";

    pub(crate) const WITH_A_VERSION: [&str; 4] = [ADD, UPDATE, CORRECT, REVERT];
}

/// What an entry says that a purge erases.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Detail {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) id: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) status: Option<Status>,
    /// Empty for the top.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) folder: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) tags: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) from: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) decision: Option<Decision>,
    /// The config that the decision is for, and the document and version of each of its mentions.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) about: Option<(String, Vec<(i64, i64)>)>,
    /// The decisions that it withdraws, or that a purge erased.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) ends: Vec<i64>,
}

/// One thing that was done.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LogEntry {
    /// Its place in the tenant's log, from 1.
    pub seq: u64,
    /// When, in UTC.
    pub at: String,
    /// `add`, `update`, `correct`, `revert`, `approve`, `reject`, `move`, `tag`, `delete`,
    /// `restore`, `purge`, `decide` or `withdraw`.
    pub action: String,
    /// Who did it.
    pub by: String,
    /// The document; null for a decision, and once it has been purged.
    pub id: Option<String>,
    /// The version that was added, approved or rejected.
    pub version: Option<u32>,
    /// Why.
    pub reason: Option<String>,
    /// The status that the version got.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub status: Option<Status>,
    /// The version that was corrected or brought back, or the entry of a withdrawn decision.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from: Option<u64>,
    /// The folder that the document came into; empty for the top.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub folder: Option<String>,
    /// All tags that the document then had.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tags: Option<Vec<String>>,
    /// A person's verdict on who is who.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub decision: Option<Decision>,
    /// What it said has been purged.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub erased: bool,
    /// The end of the chain so far.
    pub hash: String,
}

/// Each part with its kind and length, so that no two lists have the same bytes.
fn hash_of(parts: &[&dyn ToCell]) -> String {
    let mut bytes = Vec::with_capacity(2048);
    for part in parts {
        match part.cell() {
            Cell::Int(number) => bytes.extend(b"i".iter().chain(&number.to_be_bytes())),
            Cell::Text(text) => {
                bytes.extend(b"t".iter().chain(&(text.len() as u64).to_be_bytes()));
                bytes.extend_from_slice(text.as_bytes());
            }
            _ => bytes.push(b'n'),
        }
    }
    sha256_hex(&bytes)
}

/// A version with the checksum of its definition.
pub(crate) type Sealed<'a> = (&'a VersionRow, Option<&'a str>);

impl LogRow {
    pub(crate) fn sealing(&self, version: Option<Sealed<'_>>) -> String {
        let Some((it, definition)) = version else { return hash_of(&[&self.salt, &self.detail]) };
        hash_of(&[
            &self.salt,
            &self.detail,
            &it.serial,
            &it.document,
            &it.version,
            &it.seq,
            &it.effective_from,
            &it.recorded_at,
            &it.actor,
            &it.reason,
            &it.doc_type_id,
            &definition,
            &it.digest,
            &it.outcome,
            &it.language,
            &it.file_name,
            &it.file_sha256,
            &it.file_size,
            &it.source_sha256,
            &it.findings,
            &it.data,
        ])
    }

    /// The first entry follows the tenant's name.
    pub(crate) fn chained_to(&self, before: &str) -> String {
        hash_of(&[
            &before,
            &self.seq,
            &self.recorded_at,
            &self.action,
            &self.actor,
            &self.document,
            &self.version,
            &self.seal,
        ])
    }

    pub(crate) fn detail(&self) -> Result<Detail> {
        let read = self.detail.as_deref().map(serde_json::from_str).transpose();
        read.map(Option::unwrap_or_default)
            .map_err(|_| damaged(format!("entry {} of the log", self.seq)))
    }
}

/// A document's place and tags, as its entries leave them.
pub(crate) fn replay<'a>(
    entries: impl Iterator<Item = &'a LogRow>,
) -> Result<(DocumentRow, Vec<String>)> {
    let (mut row, mut tags) = (DocumentRow::default(), Vec::new());
    for entry in entries {
        let detail = entry.detail()?;
        row.document = entry.document.unwrap_or_default();
        row.id = detail.id.unwrap_or(row.id);
        row.folder = detail.folder.map_or(row.folder, |it| Some(it).filter(|it| !it.is_empty()));
        tags = detail.tags.unwrap_or(tags);
        match &*entry.action {
            action::DELETE => row.deleted_at = Some(entry.recorded_at),
            action::RESTORE => row.deleted_at = None,
            _ => {}
        }
    }
    Ok((row, tags))
}

impl Scope<'_> {
    /// Without `ORDER BY`, which would make SQLite go through the whole log in its order.
    pub(crate) fn entries_of(&mut self, documents: &[i64]) -> Result<Vec<LogRow>> {
        let mut entries = Vec::new();
        for document in documents {
            let seqs: Vec<i64> = self.db.column(
                "SELECT seq FROM log WHERE tenant = $1 AND document = $2",
                &[&self.tenant, document],
            )?;
            entries.extend(seqs);
        }
        self.db.select("AND seq = ANY($2) ORDER BY seq", &[&self.tenant, &entries])
    }

    /// The decisions and their withdrawals, which are of no one document.
    pub(crate) fn decision_entries(&mut self) -> Result<Vec<LogRow>> {
        let seqs: Vec<i64> = self.db.column(
            "SELECT seq FROM log WHERE tenant = $1 AND document IS NULL",
            &[&self.tenant],
        )?;
        self.db.select("AND seq = ANY($2) ORDER BY seq", &[&self.tenant, &seqs])
    }
}

impl Tenant {
    /// Up to `limit` entries after the entry `after`, the oldest first: all, or those of one document.
    ///
    /// # Errors
    /// When there is no such document.
    pub fn log(
        &self,
        id: Option<&str>,
        after: u64,
        limit: usize,
    ) -> Result<Vec<LogEntry>, StoreError> {
        let (after, most) =
            (i64::try_from(after).unwrap_or(i64::MAX), i64::try_from(limit).unwrap_or(i64::MAX));
        self.read(|scope| {
            let entries: Vec<LogRow> = match id {
                Some(id) => {
                    let document =
                        rows::document(scope.db, scope.tenant, id)?.ok_or_else(|| unknown(id))?;
                    scope
                        .entries_of(&[document.row.document])?
                        .into_iter()
                        .filter(|it| it.seq > after)
                        .take(limit)
                        .collect()
                }
                None => scope.db.select(
                    "AND seq > $2 ORDER BY seq LIMIT $3",
                    &[&scope.tenant, &after, &most],
                )?,
            };
            let ids =
                rows::ids(scope.db, scope.tenant, entries.iter().filter_map(|it| it.document))?;
            let show = |row: LogRow| {
                let Detail { status, folder, tags, from, reason, decision, .. } = row.detail()?;
                Ok(LogEntry {
                    seq: row.seq as u64,
                    at: time::written(row.recorded_at),
                    id: row.document.and_then(|it| ids.get(&it).cloned()),
                    version: row.version.map(|it| it as u32),
                    from: from.map(|it| it as u64),
                    erased: row.detail.is_none(),
                    action: row.action,
                    by: row.actor,
                    hash: row.hash,
                    reason,
                    status,
                    folder,
                    tags,
                    decision,
                })
            };
            entries.into_iter().map(show).collect()
        })
    }
}
