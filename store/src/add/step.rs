//! What a draft is to the document of its id: new, the same, an update or a correction.

use docschema_validator::Json;

use super::draft::Draft;
use super::options::Mode;
use crate::error::Result;
use crate::rows::{self, Document, VersionRow};
use crate::store::Scope;
use crate::version::{Status, in_effect};
use crate::writing::Content;

pub(super) enum Step {
    New,
    /// Each with a place among the document's versions.
    Same(usize),
    Correct(usize),
    Update,
    Refuse(&'static str, String),
}

/// What the user asked for.
pub(super) struct Intent {
    pub(super) mode: Mode,
    pub(super) version: Option<u32>,
    pub(super) effective_from: Option<String>,
}

/// The versions that an input would only repeat: the one that stands for its day, and the newest
/// if a person has rejected it.
pub(crate) fn standing<'a>(
    document: &'a Document,
    day: Option<&'a str>,
    today: &str,
) -> impl Iterator<Item = &'a VersionRow> + use<'a> {
    let open = || document.versions.iter().filter(|it| !it.is(Status::Rejected));
    let standing = match day {
        Some(day) => open().rfind(|it| it.effective_from == day),
        None => in_effect(open(), today).or_else(|| open().next_back()),
    };
    let rejected = document
        .versions
        .last()
        .filter(|it| it.is(Status::Rejected) && day.is_none_or(|day| it.effective_from == day));
    standing.into_iter().chain(rejected)
}

/// What the input leaves out, such as an original or a text, makes no difference.
fn says_the_same(scope: &mut Scope<'_>, stored: &VersionRow, new: &Content) -> Result<bool> {
    let (row, read) = (&new.row, |it: &str| Json::compact(it));
    let has_same_data = match (&stored.data, &row.data) {
        (Some(old), Some(new)) => {
            old == new || read(old).zip(read(new)).is_some_and(|(a, b)| a.same_as(&b))
        }
        (None, None) => row.file_sha256.is_some() || stored.source_sha256 == row.source_sha256,
        _ => false,
    };
    if !has_same_data || stored.doc_type_id != row.doc_type_id {
        return Ok(false);
    }
    if row.file_sha256.is_some() || stored.source_sha256 == row.source_sha256 {
        return Ok(row.file_sha256.is_none() || stored.file_sha256 == row.file_sha256);
    }
    match rows::text_in(new.source.as_deref()) {
        Some(text) => Ok(rows::text(scope.db, scope.tenant, stored)? == Some(text)),
        None => Ok(true),
    }
}

pub(super) fn step(
    scope: &mut Scope<'_>,
    document: &Document,
    draft: &Draft,
    intent: &Intent,
    today: &str,
) -> Result<Step> {
    let new = &draft.content;
    let (versions, refuse) =
        (&document.versions, |code, message: &str| Ok(Step::Refuse(code, message.into())));
    let place =
        |row: &VersionRow| versions.iter().position(|it| it.serial == row.serial).unwrap_or(0);
    if document.row.deleted_at.is_some() {
        return refuse("in-bin", "a document of this id is in the bin; restore or purge it first");
    }
    if intent.mode == Mode::Correct {
        let corrected = match intent.version.or(draft.edited) {
            Some(number) => document.numbered(number),
            None => versions.iter().rfind(|it| !it.is(Status::Rejected)).or(versions.last()),
        };
        let Some(corrected) = corrected else {
            let lacking =
                if versions.is_empty() { "no document of this id" } else { "no such version" };
            return refuse("nothing-to-correct", &format!("there is {lacking} to correct"));
        };
        // The same correction a second time is none.
        let latest = standing(document, Some(&corrected.effective_from), today).next();
        return Ok(
            match latest.filter(|it| it.digest == new.row.digest && !it.is(Status::Rejected)) {
                Some(latest) if says_the_same(scope, latest, new)? => Step::Same(place(latest)),
                _ => Step::Correct(place(corrected)),
            },
        );
    }
    // An update with no day holds from today, which a version that starts later does not.
    let is_due = |it: &&VersionRow| {
        intent.mode != Mode::Update
            || intent.effective_from.is_some()
            || *it.effective_from <= *today
    };
    for stored in standing(document, intent.effective_from.as_deref(), today).filter(is_due) {
        // Another reading of the same file must not undo a person's correction.
        let is_same_file =
            new.row.file_sha256.is_some() && stored.file_sha256 == new.row.file_sha256;
        if is_same_file
            && stored.data.is_none()
            && new.row.data.is_some()
            && stored.is(Status::Pending)
        {
            return Ok(Step::Correct(place(stored)));
        }
        let is_same_reading =
            is_same_file && (stored.doc_type_id == new.row.doc_type_id || new.row.data.is_none());
        if is_same_reading || says_the_same(scope, stored, new)? {
            return Ok(Step::Same(place(stored)));
        }
    }
    match intent.mode {
        _ if versions.is_empty() => Ok(Step::New),
        Mode::Update => Ok(Step::Update),
        _ => refuse("exists", "this id is stored with other content or another date"),
    }
}
