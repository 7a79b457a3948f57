//! From a verdict of the validator to the content of a version. All of it is done before the lock.

use std::sync::Arc;

use docschema_spec::{Definition, digest, sha256_hex};
use docschema_validator::{Checked, Finding, Outcome, Record, Session, Validator};

use super::options::{AddOptions, Added, Mode};
use crate::definitions::KeptType;
use crate::error::{Result, passed_on};
use crate::fields::each_leaf;
use crate::rows::{self, VersionRow};
use crate::writing::Content;
use crate::{names, terms, words};

pub(super) struct Draft {
    pub(super) id: String,
    /// The record's own id, if its folder was put before it.
    pub(super) bare_id: Option<String>,
    pub(super) folder: Option<String>,
    /// The version that the input was edited from, if it is what `get` printed.
    pub(super) edited: Option<u32>,
    pub(super) content: Content,
    pub(super) findings: Vec<Finding>,
    pub(super) original: Option<Arc<[u8]>>,
}

/// A draft, or why there is none.
pub(super) type Drafted = Result<Draft, Box<Added>>;

/// An original, read once, so that what is stored is what was extracted.
pub(super) struct Read {
    /// What the ids of its records start with.
    pub(super) path: String,
    pub(super) name: String,
    pub(super) sha256: String,
    pub(super) bytes: Arc<[u8]>,
}

pub(super) struct Judge {
    pub(super) validator: Validator,
    pub(super) types: Vec<Arc<KeptType>>,
    id: Option<String>,
    folder: Option<String>,
    changes_stored: bool,
}

impl Judge {
    pub(super) fn new(definition: &Definition, options: &AddOptions) -> Result<Self> {
        let builder = options
            .min_confidence
            .into_iter()
            .fold(Validator::builder(definition), |it, least| it.min_confidence(least));
        Ok(Self {
            validator: builder.build().map_err(passed_on)?,
            types: KeptType::all_of(definition)?,
            changes_stored: options.mode != Mode::Add,
            id: options.id.as_deref().map(|it| names::checked("id", it)).transpose()?,
            folder: options.folder.as_deref().map(names::folder).transpose()?.flatten(),
        })
    }

    /// Under a given id, the parts of a file are still told apart.
    pub(super) fn name(&self, own: &str, file: Option<&Read>) -> String {
        let part = file.and_then(|it| own.strip_prefix(&it.path)).unwrap_or_default();
        self.id.as_ref().map_or(own.into(), |id| format!("{id}{part}"))
    }

    /// The id and the folder. An id that starts with its folder is not given it twice.
    pub(super) fn place(
        &self,
        name: &str,
        folder: Option<&str>,
    ) -> Result<(String, Option<String>)> {
        let name = names::checked("id", name)?;
        let folder = self
            .folder
            .clone()
            .map_or_else(|| names::folder(folder.unwrap_or_default()), |it| Ok(Some(it)))?;
        match folder.as_deref().filter(|it| *it == name || !names::is_within(&name, it)) {
            Some(before) => Ok((names::checked("id", &format!("{before}/{name}"))?, folder)),
            None => Ok((name, folder)),
        }
    }

    pub(super) fn record(&self, record: &Record, file: Option<&Read>) -> Drafted {
        let mut session = Session::new(&self.validator);
        let mut bare = Record::new(&record.id, &record.doc_type_id, &record.data);
        bare.folder.clone_from(&record.folder);
        self.draft(session.check_record(record), (bare != *record, || record.clone()), file)
    }

    pub(super) fn piece(&self, checked: Checked<'_>) -> Drafted {
        let (has_more, given) = (checked.has_more_than_data(), checked.as_given());
        let (id, doc_type_id) = (checked.name(), checked.doc_type_id().unwrap_or_default());
        let is_numbered = id.contains(':') && checked.origin().is_some_and(|it| it.ends_with(&*id));
        if is_numbered && self.changes_stored && self.id.is_none() {
            return Err(Added::refused(
                &id,
                "bad-id",
                "it has no id, and its line does not say which document it changes",
            )
            .into());
        }
        let is_record = checked.claimed_type().is_some() || has_more;
        let record = || {
            let text = given();
            Record::from_json(&text)
                .ok()
                .filter(|_| is_record)
                .unwrap_or_else(|| Record::new(&id, doc_type_id, text))
        };
        self.draft(checked, (has_more, record), None)
    }

    /// The record is kept as it was given when that says more than the canonical data does.
    fn draft(
        &self,
        checked: Checked<'_>,
        (has_more, record): (bool, impl FnOnce() -> Record),
        file: Option<&Read>,
    ) -> Drafted {
        let name = self.name(&checked.name(), file);
        let (id, folder) = self
            .place(&name, checked.folder())
            .map_err(|cause| Added::refused(&name, "bad-id", cause))?;
        let kept_type = checked.position().and_then(|at| self.types.get(at)).cloned();
        let is_kept = has_more
            || checked.outcome() == Outcome::Unreadable
            || !checked.repairs().is_empty()
            || !checked.findings().is_empty();
        let (record, report) = (is_kept.then(record), checked.into_report());
        let other = |key: &str| Some(&record.as_ref()?.other.iter().find(|it| it.0 == key)?.1);
        let edited = other("recordedAt").and(other("version")).and_then(|it| it.parse().ok());
        let (source, text) = record.map_or((None, None), |it| (Some(it.to_json()), it.text));
        let mut row = VersionRow {
            doc_type_id: report.doc_type_id.filter(|it| names::checked("type", it).is_ok()),
            digest: report
                .digest
                .or_else(|| Some(digest(kept_type.as_ref()?.definition.to_json()))),
            outcome: report.outcome.to_string(),
            file_name: file.map(|it| it.name.replace('\0', " ")),
            file_sha256: file.map(|it| it.sha256.clone()),
            file_size: file.map(|it| it.bytes.len() as i64),
            source_sha256: source.as_ref().map(|it| sha256_hex(it.as_bytes())),
            findings: serde_json::to_string(&report.findings).unwrap_or_default(),
            data: report.data.map(|it| it.as_str().into()),
            ..VersionRow::default()
        };
        row.language = language(&row, text.as_deref(), kept_type.as_deref());
        let terms = terms::of(&id, &row, text.as_deref(), kept_type.as_ref().map(|it| &it.shape));
        Ok(Draft {
            edited,
            bare_id: Some(names::composed(&name)).filter(|it| *it != id),
            id,
            folder,
            content: Content { row, source, kept_type, terms },
            findings: report.findings,
            original: file.map(|it| it.bytes.clone()),
        })
    }

    /// A correction that brings no document of its own is held to that of the version it corrects.
    pub(super) fn inheriting(
        &self,
        draft: Draft,
        corrected: &VersionRow,
        source: Option<&str>,
    ) -> Drafted {
        let row = &draft.content.row;
        if row.file_sha256.is_some() {
            return Ok(draft);
        }
        let earlier =
            source.and_then(|it| Record::from_json(it).ok()).filter(|it| it.text.is_some());
        let has_own_text = rows::text_in(draft.content.source.as_deref()).is_some();
        let mut draft = match earlier.filter(|_| !has_own_text) {
            Some(earlier) => {
                let own = draft.content.source.as_deref().and_then(|it| Record::from_json(it).ok());
                let bare = || Record::new("", "", row.data.as_deref().unwrap_or_default());
                let mut record = own.unwrap_or_else(bare);
                (record.id, record.doc_type_id) =
                    (draft.id.clone(), row.doc_type_id.clone().unwrap_or_default());
                (record.text, record.boxes) = (earlier.text, earlier.boxes);
                (record.reading_findings, record.e_invoice) =
                    (earlier.reading_findings, earlier.e_invoice);
                let Draft { content, findings, .. } = self.record(&record, None)?;
                Draft { content, findings, ..draft }
            }
            None => draft,
        };
        let row = &mut draft.content.row;
        (row.file_name, row.file_sha256, row.file_size) =
            (corrected.file_name.clone(), corrected.file_sha256.clone(), corrected.file_size);
        draft.content.index_as(&draft.id);
        Ok(draft)
    }
}

/// Short values say little of a language, so they are asked only where no country does.
fn language(row: &VersionRow, text: Option<&str>, kept_type: Option<&KeptType>) -> String {
    let locale = kept_type.map(|it| &it.locale).filter(|it| it.country.is_some());
    let (own, mut values) = (locale.map_or(&[][..], |it| &it.languages), String::new());
    if text.is_none() && own.len() != 1 {
        each_leaf(row.data.as_deref(), None, |_, node, _| {
            values.extend(
                node.as_str().filter(|it| it.contains(' ')).into_iter().flat_map(|it| [it, " "]),
            )
        });
    }
    words::language_of(text.unwrap_or(&values), own, locale.is_some())
}
