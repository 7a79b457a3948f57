//! The counts that close a report and decide the exit status.

use std::ops::AddAssign;

use docschema_validator::Outcome;
use serde::{Deserialize, Serialize};

use crate::assemble::Draft;
use crate::{CheckStatus, Entity, FolderReport, Status};

/// What is open in some reports, or in a part of one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FolderTally {
    /// The folders that are not complete.
    pub incomplete: usize,
    /// The fields on which documents disagree.
    pub conflicts: usize,
    /// The papers that are needed and not there.
    pub missing: usize,
    /// The documents that are invalid or unreadable.
    pub not_valid: usize,
    /// The questions for a person.
    pub to_review: usize,
    /// The documents that belong to no entity.
    pub unlinked: usize,
    /// The folders that are not ready.
    #[serde(default)]
    pub not_ready: usize,
    /// The checks of severity `error` that failed.
    #[serde(default)]
    pub failed_checks: usize,
    /// The checks of severity `error` that could not be decided.
    #[serde(default)]
    pub unknown_checks: usize,
    /// The checks of severity `warning` that did not pass.
    #[serde(default)]
    pub check_warnings: usize,
}

impl FolderTally {
    /// The tally of whole reports.
    pub fn of(reports: &[FolderReport]) -> Self {
        let mut tally = Self::default();
        for report in reports {
            tally += Self::without_entities(report, report.documents.iter().map(|it| it.outcome));
            for entity in &report.entities {
                let conflicts =
                    entity.fields.iter().filter(|(_, it)| !it.conflicts.is_empty()).count();
                tally += Self::of_entity(entity, conflicts);
            }
        }
        tally
    }

    /// What is known of a folder before its entities are written: all but the conflicts.
    #[doc(hidden)]
    pub fn at_start(draft: &Draft<'_>) -> Self {
        let frame = Self::of_frame(draft);
        Self { missing: frame.missing + draft.missing_count(), ..frame }
    }

    pub(super) fn of_frame(draft: &Draft<'_>) -> Self {
        Self::without_entities(&draft.frame, draft.documents().iter().map(|it| it.outcome))
    }

    pub(super) fn of_entity(entity: &Entity, conflicts: usize) -> Self {
        Self {
            missing: entity.requirements.iter().filter(|it| it.status == Status::Missing).count(),
            conflicts,
            ..Self::default()
        }
    }

    fn without_entities(report: &FolderReport, outcomes: impl Iterator<Item = Outcome>) -> Self {
        let open = || report.checks.iter().filter(|it| it.status != CheckStatus::Passed);
        let checks = |status| open().filter(|it| it.is_blocking() && it.status == status).count();
        Self {
            not_ready: usize::from(!report.ready),
            failed_checks: checks(CheckStatus::Failed),
            unknown_checks: checks(CheckStatus::Unknown),
            check_warnings: open().filter(|it| !it.is_blocking()).count(),
            incomplete: usize::from(!report.complete),
            conflicts: 0,
            missing: report.missing.len(),
            not_valid: outcomes.filter(|outcome| *outcome != Outcome::Valid).count(),
            to_review: report.review.len(),
            unlinked: report.unlinked.len(),
        }
    }
}

impl AddAssign for FolderTally {
    fn add_assign(&mut self, other: Self) {
        self.incomplete += other.incomplete;
        self.conflicts += other.conflicts;
        self.missing += other.missing;
        self.not_valid += other.not_valid;
        self.to_review += other.to_review;
        self.unlinked += other.unlinked;
        self.not_ready += other.not_ready;
        self.failed_checks += other.failed_checks;
        self.unknown_checks += other.unknown_checks;
        self.check_warnings += other.check_warnings;
    }
}
