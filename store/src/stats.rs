//! Counts of what a tenant has.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::error::StoreError;
use crate::rows;
use crate::store::Tenant;
use crate::version::{LATEST, Status};

/// Counts. Only `binned` counts what is in the bin.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stats {
    /// Documents.
    pub documents: u64,
    /// Their versions.
    pub versions: u64,
    /// Documents in the bin.
    pub binned: u64,
    /// Versions by their status.
    pub by_status: BTreeMap<Status, u64>,
    /// Documents by their type; `unknown` where it could not be told.
    pub by_type: BTreeMap<String, u64>,
    /// By the code of a finding, the versions that have it and are pending or in effect.
    pub by_finding: BTreeMap<String, u64>,
}

impl Tenant {
    /// Counts by status, type and finding.
    ///
    /// # Errors
    /// When the store cannot be read.
    pub fn stats(&self) -> Result<Stats, StoreError> {
        let by_status =
            [Status::Accepted, Status::Pending, Status::Rejected].map(|it| (it, 0)).into();
        let (mut stats, today) = (Stats { by_status, ..Stats::default() }, self.today());
        self.read(|scope| {
            rows::each_document(scope.db, scope.tenant, |_, document| {
                if document.row.deleted_at.is_some() {
                    stats.binned += 1;
                    return Ok(());
                }
                let current = document.current(&today, LATEST);
                let doc_type_id =
                    current.or(document.versions.last()).and_then(|it| it.doc_type_id.clone());
                stats.documents += 1;
                *stats.by_type.entry(doc_type_id.unwrap_or("unknown".into())).or_default() += 1;
                for row in &document.versions {
                    stats.versions += 1;
                    *stats.by_status.entry(Status::of(&row.status)).or_default() += 1;
                    if row.findings != "[]" && (row.is(Status::Pending) || current == Some(row)) {
                        let codes = BTreeSet::from_iter(
                            document.show(row, LATEST)?.findings.into_iter().map(|it| it.code),
                        );
                        codes
                            .into_iter()
                            .for_each(|it| *stats.by_finding.entry(it).or_default() += 1);
                    }
                }
                Ok(())
            })
        })?;
        Ok(stats)
    }
}
