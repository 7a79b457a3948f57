//! The check that every business makes of a person's identity paper.

use docschema_spec::build::checks::*;

/// One paper that has not expired is enough. `who` starts the check's code.
pub(crate) fn in_date(who: &str, entity: &str, last_days: impl Operands) -> Checking {
    check(&format!("{who}-in-date"), "Validity of the identity paper", not_past(last_days))
        .for_each(entity)
}
