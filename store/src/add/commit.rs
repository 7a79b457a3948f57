//! Stores drafts in one transaction.

use foldhash::HashMap;

use super::Adder;
use super::draft::{Draft, Drafted};
use super::options::{AddResult, Added};
use super::step::{Step, step};
use crate::error::Result;
use crate::log::action;
use crate::rows::{self, Document, DocumentRow};
use crate::time;
use crate::version::Status;
use crate::writing::{Placing, Writing};

impl Adder {
    pub(super) fn commit(&self, drafts: Vec<Drafted>) -> Result<Vec<Added>> {
        let ids: Vec<String> = drafts
            .iter()
            .flatten()
            .flat_map(|it| [Some(it.id.clone()), it.bare_id.clone()])
            .flatten()
            .collect();
        self.tenant.write(&self.act, |writing| {
            // Asked for whole rows, SQLite would go through all of them and not use the index.
            let (db, tenant) = (&mut *writing.scope.db, writing.scope.tenant);
            let numbers: Vec<i64> = db.column(
                "SELECT document FROM documents WHERE tenant = $1 AND id = ANY($2)",
                &[&tenant, &&ids[..]],
            )?;
            let stored = rows::documents(db, tenant, rows::NUMBERED, &numbers)?;
            let mut documents: HashMap<String, Document> =
                stored.into_values().map(|it| (it.row.id.clone(), it)).collect();
            let (today, mut all) = (time::day_of(writing.at), Vec::new());
            for drafted in drafts {
                let mut draft = match drafted {
                    Ok(draft) => draft,
                    Err(refusal) => {
                        all.push(*refusal);
                        continue;
                    }
                };
                // What `get` prints of a moved document has its old id and its new folder.
                let is_moved_here =
                    |it: &String| documents.get(it).is_some_and(|it| it.row.folder == draft.folder);
                if let Some(id) = draft
                    .bare_id
                    .take()
                    .filter(|it| !documents.contains_key(&draft.id) && is_moved_here(it))
                {
                    draft.content.index_as(&id);
                    draft.id = id;
                }
                let document = documents.entry(draft.id.clone()).or_default();
                all.push(self.store_one(writing, document, draft, &today)?);
            }
            if let Some(config) = self
                .config
                .as_ref()
                .filter(|_| all.iter().any(|it| it.result <= AddResult::Updated))
            {
                writing.scope.keep_definition(config)?;
            }
            Ok(all)
        })
    }

    fn store_one(
        &self,
        writing: &mut Writing<'_>,
        document: &mut Document,
        mut draft: Draft,
        today: &str,
    ) -> Result<Added> {
        let step = step(&mut writing.scope, document, &draft, &self.intent, today)?;
        if let Step::Refuse(code, message) = step {
            return Ok(Added::refused(&draft.id, code, message));
        }
        // Before the row that names it, and under the lock, so that no purge takes it meanwhile.
        if let Some((bytes, sha256)) =
            draft.original.take().zip(draft.content.row.file_sha256.as_ref())
        {
            self.tenant.store.originals.put(&writing.scope.head.shelf, sha256, &bytes)?;
        }
        if !document.versions.is_empty() && !self.tags.is_empty() {
            let tags = [&document.tags[..], &self.tags].concat();
            writing.set_tags(document, tags)?;
        }
        let given = self.intent.effective_from.clone();
        let (action, effective_from, from) = match step {
            Step::Same(at) => {
                let row = &document.versions[at];
                return Ok(Added::new(
                    &draft.id,
                    AddResult::Unchanged,
                    Some((row.version, Status::of(&row.status))),
                ));
            }
            Step::Correct(at) => {
                let corrected = &document.versions[at];
                let source = rows::source(writing.scope.db, writing.scope.tenant, corrected)?;
                draft = match self.judge.inheriting(draft, corrected, source.as_deref()) {
                    Ok(draft) => draft,
                    Err(refusal) => return Ok(*refusal),
                };
                (action::CORRECT, corrected.effective_from.clone(), Some(at))
            }
            Step::Update => (action::UPDATE, given.unwrap_or(today.into()), None),
            Step::New | Step::Refuse(..) => {
                document.row = DocumentRow {
                    id: draft.id.clone(),
                    folder: draft.folder,
                    ..DocumentRow::default()
                };
                document.tags.clone_from(&self.tags);
                (action::ADD, given.unwrap_or_default(), None)
            }
        };
        // Low confidence is a finding too.
        let is_sure = draft.findings.is_empty() && !self.requires_approval;
        let status = if is_sure { Status::Accepted } else { Status::Pending };
        let placing = Placing {
            action,
            effective_from,
            status,
            from: from.map(|at| document.versions[at].version),
        };
        let version = writing.add_version(document, draft.content, placing)?;
        if let Some(corrected) =
            from.map(|at| &mut document.versions[at]).filter(|it| it.is(Status::Pending))
        {
            writing.decide(
                corrected,
                Status::Rejected,
                Some(format!("corrected by version {version}")),
            )?;
        }
        let result = if version == 1 { AddResult::Added } else { AddResult::Updated };
        Ok(Added {
            findings: draft.findings,
            ..Added::new(&draft.id, result, Some((version, status)))
        })
    }
}
