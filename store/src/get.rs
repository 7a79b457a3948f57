//! What a document said on a day, as it was known at a time.

use docschema_spec::{Definition, ErrorKind, sha256_hex};
use docschema_validator::Record;

use crate::error::{Result, StoreError, damaged, error, unknown};
use crate::rows::{self, VersionRow};
use crate::store::{Scope, Tenant};
use crate::version::{LATEST, Version};
use crate::{log, time};

/// Which version of a document is meant. By default, the one that holds today.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct When {
    /// The day on which it holds, as `YYYY-MM-DD`; by default today, or the day of `known_at`.
    pub as_of: Option<String>,
    /// Answer as the store would have at this time, as RFC 3339, or at the end of this day.
    pub known_at: Option<String>,
    /// This version, whatever its status and its day, also in the bin.
    pub version: Option<u32>,
}

/// The record that was judged, with the text of its pages and their boxes.
pub(crate) fn record_of(scope: &mut Scope<'_>, id: &str, row: &VersionRow) -> Result<Record> {
    let (source, doc_type_id) =
        (rows::source(scope.db, scope.tenant, row)?, row.doc_type_id.clone().unwrap_or_default());
    let broken = || damaged(format!("the source of `{id}`, version {}", row.version));
    if source.as_ref().map(|it| sha256_hex(it.as_bytes())) != row.source_sha256 {
        return Err(broken());
    }
    let mut record = match source {
        Some(source) => Record::from_json(&source).map_err(|_| broken())?,
        None => Record::new(id, "", row.data.as_deref().unwrap_or_default()),
    };
    (record.id, record.doc_type_id) = (id.into(), doc_type_id);
    Ok(record)
}

impl Tenant {
    /// The accepted version in effect. With none accepted, the newest pending one, so look at its
    /// `status`. `None` when there is neither, or the document is in the bin.
    ///
    /// # Errors
    /// When a date or a time cannot be read.
    pub fn get(&self, id: &str, when: &When) -> Result<Option<Version>, StoreError> {
        let known_at = when.known_at.as_deref().map(time::read_moment).transpose()?;
        let day = when.as_of.as_deref().map(time::read_day).transpose()?;
        let day = day.or(known_at.map(time::day_of)).unwrap_or_else(|| self.today());
        self.read(|scope| {
            let Some(mut document) = rows::document(scope.db, scope.tenant, id)? else {
                return Ok(None);
            };
            let mut known = LATEST;
            if let Some(moment) = known_at {
                let mut entries = scope.entries_of(&[document.row.document])?;
                entries.retain(|it| it.recorded_at <= moment);
                known = entries.last().map_or(0, |it| it.seq);
                (document.row, document.tags) = log::replay(entries.iter())?;
            }
            let row = match when.version {
                Some(number) => document.numbered(number).filter(|it| it.seq <= known),
                None => document.current(&day, known).filter(|_| document.row.deleted_at.is_none()),
            };
            row.map(|it| document.show(it, known)).transpose()
        })
    }

    fn with_row<T>(
        &self,
        version: &Version,
        work: impl FnOnce(&mut Scope<'_>, &VersionRow) -> Result<T>,
    ) -> Result<T> {
        self.read(|scope| {
            let document = rows::document(scope.db, scope.tenant, &version.id)?
                .ok_or_else(|| unknown(&version.id))?;
            work(scope, crate::approval::numbered(&document, version.version)?)
        })
    }

    /// A version's original, checked against its checksum.
    ///
    /// # Errors
    /// When it has none, or it is missing or has been changed.
    pub fn original(&self, version: &Version) -> Result<Vec<u8>, StoreError> {
        let (shelf, sha256) = self.with_row(version, |scope, row| {
            Ok((scope.head.shelf.clone(), row.file_sha256.clone()))
        })?;
        let lacking = || {
            error(
                ErrorKind::WrongState,
                format!("version {} of `{}` has no original", version.version, version.id),
            )
        };
        self.store.originals.get(&shelf, &sha256.ok_or_else(lacking)?)
    }

    /// A version as the record that was judged, with the text of its pages and their boxes.
    ///
    /// # Errors
    /// When it is no longer stored.
    pub fn record(&self, version: &Version) -> Result<Record, StoreError> {
        let mut record = self.with_row(version, |scope, row| record_of(scope, &version.id, row))?;
        record.folder.clone_from(&version.folder);
        Ok(record)
    }

    /// The document type that judged a version; `None` if its type could not be told.
    pub(crate) fn definition_of(
        &self,
        version: &Version,
    ) -> Result<Option<Definition>, StoreError> {
        self.with_row(version, |scope, row| {
            Ok(scope.type_numbered(row.definition)?.map(|it| it.definition.clone()))
        })
    }

    /// The config or document type of this id that documents were last added with.
    ///
    /// # Errors
    /// When the store cannot be read.
    pub fn definition(&self, id: &str) -> Result<Option<Definition>, StoreError> {
        self.read(|scope| scope.definition_named(&id.replace('\0', " ")))
    }
}
