//! Changes in a folder check. No data becomes invalid by one, but a check that is gone, or that no
//! longer holds a folder back, lets through what a user relied on it to stop.

use docschema_spec::{FolderCheck, Severity};

use super::{CHECK_CHANGED, CHECK_REMOVED, Changes, below};

pub(super) fn compare(path: &str, old: &FolderCheck, new: &FolderCheck, changes: &mut Changes) {
    changes.prose(path, "name", &old.name, &new.name);
    match (old.severity, new.severity) {
        (Severity::Error, Severity::Warning) => {
            changes.add(CHECK_REMOVED, &below(path, "severity"), "the error became a warning")
        }
        (Severity::Warning, Severity::Error) => {
            changes.add(CHECK_CHANGED, &below(path, "severity"), "the warning became an error")
        }
        _ => {}
    }
    if (&old.for_each, &old.when, &old.unless) != (&new.for_each, &new.when, &new.unless) {
        changes.add(CHECK_CHANGED, path, "it applies to other cases");
    }
    if !old.relations().eq(new.relations()) {
        changes.add(CHECK_CHANGED, path, "what it demands changed");
    }
}
