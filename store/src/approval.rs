//! What a person does with versions: approve, reject, and bring an earlier one back.

use docschema_spec::ErrorKind;
use docschema_validator::Outcome;

use crate::add::{AddResult, Added, standing};
use crate::error::{Result, StoreError, error, not_allowed};
use crate::log::action;
use crate::rows::{Document, VersionRow};
use crate::store::Tenant;
use crate::time;
use crate::version::{LATEST, Status, Version};
use crate::writing::{Act, Content, Placing};

pub(crate) fn numbered(document: &Document, version: u32) -> Result<&VersionRow> {
    let lacking = || {
        error(ErrorKind::UnknownVersion, format!("`{}` has no version {version}", document.row.id))
    };
    document.numbered(version).ok_or_else(lacking)
}

fn pending(document: &Document, version: Option<u32>) -> Result<&VersionRow> {
    let (id, waiting) = (
        &document.row.id,
        Vec::from_iter(document.versions.iter().filter(|it| it.is(Status::Pending))),
    );
    match (version.map(|it| numbered(document, it)).transpose()?, &waiting[..]) {
        (Some(row), _) if row.is(Status::Pending) => Ok(row),
        (Some(row), _) => Err(not_allowed(format!(
            "version {} of `{id}` is {}, not pending",
            row.version, row.status
        ))),
        (None, [only]) => Ok(only),
        (None, []) => Err(not_allowed(format!("`{id}` has no pending version"))),
        (None, _) => {
            let numbers =
                Vec::from_iter(waiting.iter().map(|it| it.version.to_string())).join(", ");
            Err(error(
                ErrorKind::SeveralPending,
                format!("versions {numbers} of `{id}` are pending"),
            ))
        }
    }
}

impl Tenant {
    /// Accepts the pending version that the person saw. It need not be named if it is the only one.
    /// Its findings stay with it.
    ///
    /// # Errors
    /// When that version is not pending, or its data is invalid and the act has no reason.
    pub fn approve(
        &self,
        id: &str,
        version: Option<u32>,
        act: &Act,
    ) -> Result<Version, StoreError> {
        self.settle(id, version, Status::Accepted, act)
    }

    /// Rejects a pending version, which stays in the history.
    ///
    /// # Errors
    /// When that version is not pending.
    pub fn reject(&self, id: &str, version: Option<u32>, act: &Act) -> Result<Version, StoreError> {
        self.settle(id, version, Status::Rejected, act)
    }

    fn settle(&self, id: &str, version: Option<u32>, status: Status, act: &Act) -> Result<Version> {
        self.write(act, |writing| {
            let document = writing.find_outside_the_bin(id)?;
            let mut row = pending(&document, version)?.clone();
            if status == Status::Accepted
                && act.reason.is_none()
                && row.outcome != Outcome::Valid.to_string()
            {
                let message = format!(
                    "version {} of `{id}` is {}, so approving it needs a reason",
                    row.version, row.outcome
                );
                return Err(error(ErrorKind::NeedsReason, message));
            }
            writing.decide(&mut row, status, None)?;
            document.show(&row, LATEST)
        })
    }

    /// Adds a version with the content of an earlier one, which holds from `effective_from` or
    /// today. It is pending unless that one is accepted.
    ///
    /// # Errors
    /// When there is no such version.
    pub fn revert(
        &self,
        id: &str,
        to: u32,
        effective_from: Option<&str>,
        act: &Act,
    ) -> Result<Added, StoreError> {
        let day = effective_from.map(time::read_day).transpose()?;
        self.write(act, |writing| {
            let (mut document, today) =
                (writing.find_outside_the_bin(id)?, time::day_of(writing.at));
            let (id, earlier) = (document.row.id.clone(), numbered(&document, to)?.clone());
            let is_alike = |it: &&VersionRow| {
                (&it.data, &it.digest, &it.file_sha256, &it.source_sha256, &it.status)
                    == (
                        &earlier.data,
                        &earlier.digest,
                        &earlier.file_sha256,
                        &earlier.source_sha256,
                        &earlier.status,
                    )
            };
            let holding = standing(&document, day.as_deref(), &today).next().filter(is_alike);
            if let Some(same) = holding.filter(|it| {
                !it.is(Status::Rejected) && (day.is_some() || it.effective_from <= today)
            }) {
                return Ok(Added::new(
                    &id,
                    AddResult::Unchanged,
                    Some((same.version, Status::of(&same.status))),
                ));
            }
            let status =
                if earlier.is(Status::Accepted) { Status::Accepted } else { Status::Pending };
            let content = Content::of_stored(&mut writing.scope, &id, &earlier)?;
            let placing = Placing {
                action: action::REVERT,
                effective_from: day.clone().unwrap_or(today),
                status,
                from: Some(earlier.version),
            };
            let version = writing.add_version(&mut document, content, placing)?;
            Ok(Added::new(&id, AddResult::Updated, Some((version, status))))
        })
    }
}
