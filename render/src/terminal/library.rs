//! What the commands on definitions give: lists, lints, changes and releases.

use std::fmt::Write;

use docschema_compiler::Drift;
use docschema_compiler::diff::{Bump, Change, Diff};
use docschema_compiler::lint::Lint;
use docschema_registry::{Entry, Publication};
use docschema_spec::Severity;

use super::Readable;
use crate::style::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Inert, count, table};

impl Readable for [Entry] {
    fn styled(&self) -> String {
        table(&self.iter().map(row).collect::<Vec<_>>())
    }
}

fn row(entry: &Entry) -> [String; 4] {
    let given = |text: &Option<String>| text.clone().unwrap_or_default();
    match entry {
        Entry::Definition(it) => {
            let local = it.local_name.as_ref().filter(|local| **local != it.name);
            let local = local.map_or(String::new(), |local| format!(" ({local})"));
            let deprecated = if it.deprecated { ", deprecated" } else { "" };
            let checked = if it.checked_against.is_empty() { "" } else { "checked" };
            [
                it.reference.clone(),
                given(&it.version),
                checked.into(),
                format!("{}{local}{deprecated}", it.name),
            ]
        }
        Entry::Country { code, name, locale, .. } => {
            [code.clone(), name.clone(), given(&locale.date_format), given(&locale.currency)]
        }
        Entry::Scheme { id, verification, name, .. } => {
            [id.clone(), verification.clone(), name.clone(), String::new()]
        }
        _ => Default::default(),
    }
}

impl Readable for [Lint] {
    fn styled(&self) -> String {
        let mut out = String::new();
        for of_one in self.chunk_by(|a, b| a.reference == b.reference) {
            _ = writeln!(out, "{BOLD}{}{BOLD:#}", Inert(&of_one[0].reference));
            for Lint { path, code, severity, message, hint, .. } in of_one {
                let style = if *severity == Severity::Error { BAD } else { DOUBTFUL };
                let (message, code, hint) = (Inert(message), Inert(code), Inert(hint));
                let place = Inert(if path.is_empty() { "the top" } else { path });
                _ = writeln!(out, "  {style}{severity:7}{style:#}  {message} {DIM}[{code}]{DIM:#}");
                _ = writeln!(out, "           {DIM}at {place}: {hint}{DIM:#}");
            }
        }
        let errors = self.iter().filter(|lint| lint.severity == Severity::Error).count();
        let warnings = count(self.len() - errors, "warning", "warnings");
        format!("{out}{}, {warnings}\n", count(errors, "error", "errors"))
    }
}

impl Readable for [Drift] {
    fn styled(&self) -> String {
        table(&self.iter().map(|it| [it.code.to_string(), it.path.clone()]).collect::<Vec<_>>())
    }
}

impl Readable for Diff {
    fn styled(&self) -> String {
        format!("{}{BOLD}Bump: {}{BOLD:#}\n", lines(&self.changes, ""), self.bump)
    }
}

impl Readable for [Publication] {
    fn styled(&self) -> String {
        let one = |Publication { reference, version, previous, changes, .. }: &Publication| {
            let previous =
                previous.as_ref().map_or(String::new(), |previous| format!("{previous} → "));
            format!(
                "{BOLD}{}{BOLD:#} {previous}{version}\n{}",
                Inert(reference),
                lines(changes, "  ")
            )
        };
        self.iter().map(one).collect()
    }
}

/// The changes, the gravest first.
fn lines(changes: &[Change], indent: &str) -> String {
    let mut changes: Vec<&Change> = changes.iter().collect();
    changes.sort_by_key(|change| std::cmp::Reverse(change.bump));
    let line = |Change { path, code, bump, message, .. }: &Change| {
        let style = match bump {
            Bump::Major => BAD,
            Bump::Minor => DOUBTFUL,
            _ => GOOD,
        };
        format!(
            "{indent}{style}{bump:5}{style:#}  {} {DIM}{} [{code}]{DIM:#}\n",
            Inert(message),
            Inert(path)
        )
    };
    changes.into_iter().map(line).collect()
}
