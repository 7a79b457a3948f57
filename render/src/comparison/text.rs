use std::fmt::{self, Write};

use docschema_comparer::{Change, ChangeKind, Comparison, FieldChange, Page, PageStatus, Verdict};

use super::{headline, page_name, status_word, values, verdict};
use crate::Readable;
use crate::style::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Inert, count, table};

const MAX_CHARACTERS: usize = 200;
const MAX_CHANGES: usize = 12;

fn short(text: &str) -> Inert<String> {
    Inert(match text.char_indices().nth(MAX_CHARACTERS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    })
}

fn write_change(out: &mut String, change: &Change) -> fmt::Result {
    let (from, to) = (short(&change.from), short(&change.to));
    match change.kind {
        ChangeKind::Moved => writeln!(out, "  {DOUBTFUL}↕ {to}{DOUBTFUL:#}"),
        _ if change.from.is_empty() => writeln!(out, "  {GOOD}+ {to}{GOOD:#}"),
        _ if change.to.is_empty() => writeln!(out, "  {BAD}- {from}{BAD:#}"),
        _ => writeln!(out, "  {BAD}- {from}{BAD:#}\n  {GOOD}+ {to}{GOOD:#}"),
    }
}

pub(crate) fn write_page(out: &mut String, page: &Page) -> fmt::Result {
    let (name, status) = (page_name(page), status_word(page.status));
    writeln!(out, "{BOLD}{name}{BOLD:#} {DIM}{status}{DIM:#}  {}", Inert(&page.summary))?;
    // The summary has quoted a lone short change, and the start of a whole page.
    let is_told = match &page.changes[..] {
        _ if matches!(page.status, PageStatus::Added | PageStatus::Removed) => true,
        [only] => page.summary.contains(&only.from) && page.summary.contains(&only.to),
        _ => false,
    };
    let shown = if is_told { 0 } else { page.changes.len().min(MAX_CHANGES) };
    page.changes[..shown].iter().try_for_each(|it| write_change(out, it))?;
    match page.changes.len() - shown {
        more @ 1.. if !is_told => {
            writeln!(out, "  {DIM}and {}{DIM:#}", count(more, "more change", "more changes"))
        }
        _ => Ok(()),
    }
}

/// The field, and what became of it.
pub(crate) fn field_row(field: &FieldChange) -> [String; 2] {
    let [from, to, delta] = values(field).map(|it| short(&it).0);
    let change = match (from.is_empty(), to.is_empty()) {
        (true, _) => format!("added {to}"),
        (_, true) => format!("removed {from}"),
        _ if delta.is_empty() => format!("{from} → {to}"),
        _ => format!("{from} → {to} ({delta})"),
    };
    [field.path.clone(), change]
}

fn write(out: &mut String, comparison: &Comparison) -> fmt::Result {
    let style = if comparison.is_same() { GOOD } else { BAD }.bold();
    let old = comparison.old.as_ref().map_or(String::new(), |it| format!("{} → ", Inert(it)));
    writeln!(out, "{old}{}", Inert(&comparison.new))?;
    writeln!(out, "{style}{}{style:#}: {}", verdict(comparison), headline(comparison))?;
    // What an excerpt leaves out, or another document has, is not worth a line for each page.
    let is_listed = |page: &&Page| match page.status {
        _ if comparison.verdict == Verdict::Different => false,
        PageStatus::Added | PageStatus::Removed => comparison.contained.is_none(),
        status => status != PageStatus::Unchanged,
    };
    let pages: Vec<&Page> = comparison.pages.iter().filter(is_listed).collect();
    out.extend((!pages.is_empty()).then_some('\n'));
    pages.into_iter().try_for_each(|page| write_page(out, page))?;
    let rows: Vec<[String; 2]> = comparison.fields.iter().map(field_row).collect();
    out.extend((!rows.is_empty()).then(|| format!("\n{}", table(&rows))));
    out.extend((!comparison.notes.is_empty()).then_some('\n'));
    comparison.notes.iter().try_for_each(|note| writeln!(out, "{DIM}note: {}{DIM:#}", Inert(note)))
}

impl Readable for Comparison {
    fn styled(&self) -> String {
        let mut out = String::new();
        // Writing to a string cannot fail.
        _ = write(&mut out, self);
        out
    }
}
