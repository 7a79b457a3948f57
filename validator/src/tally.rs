use std::collections::BTreeMap;

use docschema_spec::Severity;
use serde::{Deserialize, Serialize};

use crate::{Checked, Outcome};

/// The closing count of a batch.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tally {
    /// All extractions.
    pub total: u64,
    /// Those with no error.
    pub valid: u64,
    /// Those with data and an error.
    pub invalid: u64,
    /// Those with no whole answer.
    pub unreadable: u64,
    /// Those with a warning.
    pub warned: u64,
    /// Those with a repair.
    pub repaired: u64,
    /// The findings, by code.
    pub findings: BTreeMap<String, u64>,
}

impl Tally {
    /// Counts one verdict.
    #[doc(hidden)]
    pub fn count(&mut self, checked: &Checked<'_>) {
        self.total += 1;
        *match checked.outcome() {
            Outcome::Valid => &mut self.valid,
            Outcome::Invalid => &mut self.invalid,
            Outcome::Unreadable => &mut self.unreadable,
        } += 1;
        self.warned +=
            u64::from(checked.findings().iter().any(|it| it.severity == Severity::Warning));
        self.repaired += u64::from(!checked.repairs().is_empty());
        for finding in checked.findings() {
            *self.findings.entry(finding.code.clone()).or_default() += 1;
        }
    }

    /// Adds the count of another batch.
    #[doc(hidden)]
    pub fn merge(&mut self, other: Self) {
        self.total += other.total;
        self.valid += other.valid;
        self.invalid += other.invalid;
        self.unreadable += other.unreadable;
        self.warned += other.warned;
        self.repaired += other.repaired;
        for (code, count) in other.findings {
            *self.findings.entry(code).or_default() += count;
        }
    }
}
