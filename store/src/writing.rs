//! One transaction: its versions, their terms and its entries of the log are stored together.

use std::sync::Arc;

use crate::definitions::KeptType;
use crate::error::{Result, bad_option, not_allowed, unknown};
use crate::index::{self, Terms};
use crate::log::{Detail, Sealed, action};
use crate::rows::{self, Document, DocumentRow, LogRow, SourceRow, TagRow, VersionRow};
use crate::store::{Scope, Tenant};
use crate::version::Status;
use crate::{names, terms};

const MAX_REASON_BYTES: usize = 10_000;

/// Who does something, and why.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Act {
    by: String,
    pub(crate) reason: Option<String>,
}

impl Act {
    /// By this person or program.
    pub fn by(name: &str) -> Self {
        Self { by: name.into(), reason: None }
    }

    /// For this reason. An empty one is none.
    #[must_use]
    pub fn because(self, reason: &str) -> Self {
        Self { reason: Some(reason.trim().to_owned()).filter(|it| !it.is_empty()), ..self }
    }

    pub(crate) fn check(&self) -> Result<()> {
        if self.reason.as_ref().is_some_and(|it| it.len() > MAX_REASON_BYTES || it.contains('\0')) {
            return Err(bad_option(format!(
                "a reason is text of at most {MAX_REASON_BYTES} bytes"
            )));
        }
        names::checked("name of who acts", &self.by).map(drop)
    }
}

/// A version before it has its place: `row` has only what was read and judged.
#[derive(Clone, Default)]
pub(crate) struct Content {
    pub(crate) row: VersionRow,
    pub(crate) source: Option<String>,
    pub(crate) kept_type: Option<Arc<KeptType>>,
    pub(crate) terms: Terms,
}

impl Content {
    pub(crate) fn index_as(&mut self, id: &str) {
        let (text, shape) =
            (rows::text_in(self.source.as_deref()), self.kept_type.as_ref().map(|it| &it.shape));
        self.terms = terms::of(id, &self.row, text.as_deref(), shape);
    }

    pub(crate) fn of_stored(scope: &mut Scope<'_>, id: &str, row: &VersionRow) -> Result<Self> {
        let (source, kept_type) =
            (rows::source(scope.db, scope.tenant, row)?, scope.type_numbered(row.definition)?);
        let mut content = Self { row: row.clone(), source, kept_type, terms: Terms::default() };
        content.index_as(id);
        Ok(content)
    }
}

/// Where a new version goes in its document's history.
pub(crate) struct Placing {
    pub(crate) action: &'static str,
    pub(crate) effective_from: String,
    pub(crate) status: Status,
    pub(crate) from: Option<i64>,
}

pub(crate) struct Writing<'a> {
    pub(crate) scope: Scope<'a>,
    pub(crate) at: i64,
    act: Act,
    log: Vec<LogRow>,
    documents: Vec<DocumentRow>,
    tags: Vec<TagRow>,
    versions: Vec<VersionRow>,
    sources: Vec<SourceRow>,
    terms: Vec<(i64, Terms)>,
    /// The definitions' numbers, by their checksums.
    definitions: Vec<(String, i64)>,
}

impl Tenant {
    pub(crate) fn write<T>(
        &self,
        act: &Act,
        work: impl FnOnce(&mut Writing<'_>) -> Result<T>,
    ) -> Result<T> {
        act.check()?;
        self.locked(|scope| {
            // The log's order is that of its times, even if the clock is set back.
            let at = self.store.now().max(scope.head.last_at + 1);
            let mut writing = Writing {
                scope,
                at,
                act: act.clone(),
                log: Vec::new(),
                documents: Vec::new(),
                tags: Vec::new(),
                versions: Vec::new(),
                sources: Vec::new(),
                terms: Vec::new(),
                definitions: Vec::new(),
            };
            let result = work(&mut writing)?;
            writing.finish().map(|()| result)
        })
    }
}

impl Writing<'_> {
    pub(crate) fn find(&mut self, id: &str) -> Result<Document> {
        rows::document(self.scope.db, self.scope.tenant, id)?.ok_or_else(|| unknown(id))
    }

    pub(crate) fn find_outside_the_bin(&mut self, id: &str) -> Result<Document> {
        let found = Some(self.find(id)?).filter(|it| it.row.deleted_at.is_none());
        found.ok_or_else(|| not_allowed(format!("`{id}` is in the bin")))
    }

    /// Gives the entry's place.
    pub(crate) fn log(
        &mut self,
        action: &str,
        document: Option<i64>,
        detail: Detail,
    ) -> Result<i64> {
        self.entry(
            action,
            (document, None),
            Detail { reason: self.act.reason.clone(), ..detail },
            None,
        )
    }

    fn entry(
        &mut self,
        action: &str,
        (document, version): (Option<i64>, Option<i64>),
        detail: Detail,
        sealed: Option<Sealed<'_>>,
    ) -> Result<i64> {
        let head = &mut self.scope.head;
        let mut row = LogRow {
            seq: head.last_seq + 1,
            recorded_at: self.at,
            action: action.into(),
            actor: self.act.by.clone(),
            document,
            version,
            salt: Some(names::random()?),
            detail: serde_json::to_string(&detail).ok(),
            ..LogRow::default()
        };
        row.seal = row.sealing(sealed);
        row.hash = row.chained_to(if head.last_seq == 0 { &head.name } else { &head.last_hash });
        head.last_hash.clone_from(&row.hash);
        head.last_seq = row.seq;
        self.log.push(row);
        Ok(head.last_seq)
    }

    fn number_of(&mut self, kept: &KeptType) -> Result<i64> {
        if let Some(known) = self.definitions.iter().find(|it| it.0 == kept.row.sha256) {
            return Ok(known.1);
        }
        let number = self.scope.keep_definition(&kept.row)?;
        self.definitions.push((kept.row.sha256.clone(), number));
        Ok(number)
    }

    /// A document with no versions is new, and is stored with its folder and tags. Gives the
    /// version's number.
    pub(crate) fn add_version(
        &mut self,
        document: &mut Document,
        content: Content,
        placing: Placing,
    ) -> Result<i64> {
        let Content { row, source, kept_type, terms } = content;
        let Placing { action, effective_from, status, from } = placing;
        let mut detail = Detail {
            status: Some(status),
            from,
            reason: self.act.reason.clone(),
            ..Detail::default()
        };
        self.scope.head.last_serial += 1;
        let serial = self.scope.head.last_serial;
        if document.versions.is_empty() {
            document.row.document = serial;
            (detail.id, detail.folder) =
                (Some(document.row.id.clone()), document.row.folder.clone());
            detail.tags = Some(document.tags.clone()).filter(|it| !it.is_empty());
            self.documents.push(document.row.clone());
            self.tags.extend(
                document.tags.iter().map(|it| TagRow { document: serial, tag: it.clone() }),
            );
        }
        let row = VersionRow {
            serial,
            document: document.row.document,
            version: document.versions.last().map_or(1, |it| it.version + 1),
            seq: self.scope.head.last_seq + 1,
            effective_from,
            status: status.name().into(),
            decided_seq: None,
            decided_at: None,
            decided_by: None,
            decided_reason: None,
            recorded_at: self.at,
            actor: self.act.by.clone(),
            reason: self.act.reason.clone(),
            definition: kept_type.as_deref().map(|it| self.number_of(it)).transpose()?,
            ..row
        };
        let (sealed, version) = ((&row, kept_type.as_ref().map(|it| &*it.row.sha256)), row.version);
        self.entry(action, (Some(row.document), Some(version)), detail, Some(sealed))?;
        self.sources.extend(source.map(|content| SourceRow { serial, content }));
        self.terms.push((serial, terms));
        document.versions.push(row.clone());
        self.versions.push(row);
        Ok(version)
    }

    /// Ends a version's wait. Without a reason of its own, it has that of the act.
    pub(crate) fn decide(
        &mut self,
        row: &mut VersionRow,
        status: Status,
        reason: Option<String>,
    ) -> Result<()> {
        let action = if status == Status::Accepted { action::APPROVE } else { action::REJECT };
        row.decided_reason = reason.or(self.act.reason.clone());
        let detail = Detail {
            status: Some(status),
            reason: row.decided_reason.clone(),
            ..Detail::default()
        };
        row.decided_seq =
            Some(self.entry(action, (Some(row.document), Some(row.version)), detail, None)?);
        (row.status, row.decided_at, row.decided_by) =
            (status.name().into(), Some(self.at), Some(self.act.by.clone()));
        if let Some(unwritten) = self.versions.iter_mut().rfind(|it| it.serial == row.serial) {
            unwritten.clone_from(row);
        }
        self.scope.db.execute(
            "UPDATE versions SET status = $3, decided_seq = $4, decided_at = $5, decided_by = $6, decided_reason = $7
             WHERE tenant = $1 AND serial = $2",
            &[&self.scope.tenant, &row.serial, &row.status, &row.decided_seq, &row.decided_at, &row.decided_by, &row.decided_reason],
        )
    }

    /// Says whether they were other ones.
    pub(crate) fn set_tags(
        &mut self,
        document: &mut Document,
        mut tags: Vec<String>,
    ) -> Result<bool> {
        tags.sort();
        tags.dedup();
        if tags == document.tags {
            return Ok(false);
        }
        let number = document.row.document;
        self.scope.db.execute(
            "DELETE FROM tags WHERE tenant = $1 AND document = $2",
            &[&self.scope.tenant, &number],
        )?;
        self.tags.retain(|it| it.document != number);
        self.tags.extend(tags.iter().map(|it| TagRow { document: number, tag: it.clone() }));
        document.tags.clone_from(&tags);
        self.log(action::TAG, Some(number), Detail { tags: Some(tags), ..Detail::default() })
            .map(|_| true)
    }

    fn finish(self) -> Result<()> {
        let Scope { db, tenant, head } = self.scope;
        if self.log.is_empty() {
            return Ok(());
        }
        db.insert(tenant, &self.documents)?;
        db.insert(tenant, &self.tags)?;
        db.insert(tenant, &self.versions)?;
        db.insert(tenant, &self.sources)?;
        db.insert(tenant, &self.log)?;
        index::append(db, tenant, &self.terms)?;
        db.execute(
            "UPDATE tenants SET last_seq = $2, last_hash = $3, last_at = $4, last_serial = $5 WHERE tenant = $1",
            &[&tenant, &head.last_seq, &head.last_hash, &self.at, &head.last_serial],
        )
    }
}
