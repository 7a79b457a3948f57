//! Erasing binned documents for good.
//!
//! One transaction takes their rows, and notes what is left to do: to remove the originals, and to
//! rewrite the database's files. If that is cut short, the next purge finishes it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::db::table;
use crate::error::{Result, StoreError, not_allowed};
use crate::log::{Detail, action};
use crate::rows::{self, Document};
use crate::store::Tenant;
use crate::writing::{Act, Writing};
use crate::{index, terms, time};

const DAYS_IN_THE_BIN: i64 = 30;

table! { Erasure in "erasures" { seq: i64, sha256: String } }

/// A document that has been erased.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Purged {
    /// The id that it had.
    pub id: String,
    /// Up to ten documents for whose sake its original was kept: copies, or other parts of its mail.
    pub original_kept_for: Vec<String>,
}

fn purged(writing: &mut Writing<'_>, document: Document) -> Result<Purged> {
    let naming = "SELECT d.id FROM versions v CROSS JOIN documents d WHERE v.tenant = $1 AND v.file_sha256 IS NOT NULL
        AND v.file_sha256 = $2 AND d.tenant = $1 AND d.document = v.document";
    let mut others = BTreeSet::<String>::new();
    for sha256 in BTreeSet::from_iter(document.versions.into_iter().filter_map(|it| it.file_sha256))
    {
        others.extend(writing.scope.db.column(naming, &[&writing.scope.tenant, &sha256])?);
    }
    Ok(Purged { id: document.row.id, original_kept_for: others.into_iter().take(10).collect() })
}

impl Tenant {
    /// Erases documents that are in the bin: all of them, or none.
    ///
    /// # Errors
    /// When one is not in the bin, or its original cannot be reached.
    pub fn purge(&self, ids: &[String], act: &Act) -> Result<Vec<Purged>, StoreError> {
        self.purge_chosen(act, |writing| {
            let binned = |id: &String| {
                let found = Some(writing.find(id)?).filter(|it| it.row.deleted_at.is_some());
                found.ok_or_else(|| {
                    not_allowed(format!("`{id}` is not in the bin; delete it first"))
                })
            };
            ids.iter().map(binned).collect()
        })
    }

    /// Erases the documents that have been in the bin for 30 days.
    ///
    /// # Errors
    /// When an original cannot be reached.
    pub fn purge_expired(&self, act: &Act) -> Result<Vec<Purged>, StoreError> {
        self.purge_chosen(act, |writing| {
            let (expired, since) = (
                "AND deleted_at IS NOT NULL AND deleted_at <= $2",
                writing.at - DAYS_IN_THE_BIN * time::DAY,
            );
            Ok(rows::documents(writing.scope.db, writing.scope.tenant, expired, &since)?
                .into_values()
                .collect())
        })
    }

    fn purge_chosen(
        &self,
        act: &Act,
        choose: impl FnOnce(&mut Writing<'_>) -> Result<Vec<Document>>,
    ) -> Result<Vec<Purged>> {
        let all = self.write(act, |writing| {
            let mut documents = choose(writing)?;
            documents.sort_by_key(|it| it.row.document);
            documents.dedup_by_key(|it| it.row.document);
            if documents.iter().flat_map(|it| &it.versions).any(|it| it.file_sha256.is_some()) {
                self.store.originals.check_reach(&writing.scope.head.shelf)?;
            }
            erase_rows(writing, &documents)?;
            documents.into_iter().map(|it| purged(writing, it)).collect()
        })?;
        self.finish_erasing().map(|()| all)
    }

    fn finish_erasing(&self) -> Result<()> {
        let last = self.locked(|scope| {
            let open: Vec<Erasure> = scope.db.select("", &[&scope.tenant])?;
            for Erasure { sha256, .. } in open.iter().filter(|it| !it.sha256.is_empty()) {
                let naming = "SELECT serial FROM versions WHERE tenant = $1 AND file_sha256 IS NOT NULL AND file_sha256 = $2 LIMIT 1";
                if scope.db.query(naming, &[&scope.tenant, sha256])?.is_empty() {
                    self.store.originals.check_reach(&scope.head.shelf)?;
                    self.store.originals.remove(&scope.head.shelf, sha256)?;
                }
            }
            // A checksum would confirm a guess, so it goes before the files are rewritten.
            scope.db.execute("DELETE FROM erasures WHERE tenant = $1 AND sha256 <> ''", &[&scope.tenant])?;
            Ok(open.iter().map(|it| it.seq).max())
        })?;
        let Some(last) = last else { return Ok(()) };
        self.store.pool.with(|db| db.scrub())?;
        self.locked(|scope| {
            scope.db.execute(
                "DELETE FROM erasures WHERE tenant = $1 AND seq <= $2",
                &[&scope.tenant, &last],
            )
        })
    }
}

fn erase_rows(writing: &mut Writing<'_>, documents: &[Document]) -> Result<()> {
    let (tenant, mut lengths, mut decisions) =
        (writing.scope.tenant, Vec::new(), writing.scope.decision_entries()?);
    let numbers: Vec<i64> = documents.iter().map(|it| it.row.document).collect();
    let mut entries: Vec<i64> =
        writing.scope.entries_of(&numbers)?.iter().map(|it| it.seq).collect();
    for document in documents {
        let number = document.row.document;
        for row in &document.versions {
            let text = rows::text(writing.scope.db, tenant, row)?;
            lengths
                .push((row.serial, terms::of(&document.row.id, row, text.as_deref(), None).words));
        }
        let names_it = |it: &mut rows::LogRow| {
            it.detail()
                .is_ok_and(|it| it.about.is_some_and(|it| it.1.iter().any(|it| it.0 == number)))
        };
        let ends: Vec<i64> = decisions.extract_if(.., names_it).map(|it| it.seq).collect();
        entries.extend(&ends);
        let seq = writing.log(action::PURGE, Some(number), Detail { ends, ..Detail::default() })?;
        let originals =
            document.versions.iter().filter_map(|it| it.file_sha256.clone()).chain([String::new()]);
        let open = Vec::from_iter(
            BTreeSet::from_iter(originals).into_iter().map(|sha256| Erasure { seq, sha256 }),
        );
        writing.scope.db.insert(tenant, &open)?;
    }
    lengths.sort_unstable();
    let (db, serials) = (&mut *writing.scope.db, Vec::from_iter(lengths.iter().map(|it| it.0)));
    index::erase(db, tenant, &lengths)?;
    db.execute(
        "UPDATE log SET salt = NULL, detail = NULL WHERE tenant = $1 AND seq = ANY($2)",
        &[&tenant, &entries],
    )?;
    let tables = [
        ("vectors", "serial", &serials),
        ("sources", "serial", &serials),
        ("versions", "serial", &serials),
        ("tags", "document", &numbers),
        ("documents", "document", &numbers),
    ];
    tables.into_iter().try_for_each(|(table, key, values)| {
        db.execute(
            &format!("DELETE FROM {table} WHERE tenant = $1 AND {key} = ANY($2)"),
            &[&tenant, values],
        )
    })
}
