//! The report for a terminal. Colours are ANSI codes, which the caller strips where unwanted.

use std::fmt::Write;
use std::io;
use std::ops::Range;

use docschema_resolver::stream::{self, Buffer, Draft, EntityDraft, FolderTally, Layout};
use docschema_resolver::{
    DocumentStatus, Entity, EntityField, FolderReport, Folders, Need, Place, Status,
};
use docschema_spec::Config;

use super::Language;
use super::words::{Owner, Words, check_word, open_checks, open_needs, passed_checks};
use crate::style::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Inert, count, outcome_style};
use crate::terminal::write_finding;

const MAX_VALUE_WIDTH: usize = 34;
const MAX_SOURCES_NAMED: usize = 2;

/// Writes each folder as text. `explains` adds why each document belongs to its entity.
pub(super) fn write_text(
    config: &Config,
    folders: &Folders<'_>,
    explains: bool,
    out: &mut (impl io::Write + Send),
) -> io::Result<FolderTally> {
    stream::write(
        folders,
        &ForTerminal { words: Words::new(config, Language::English), explains },
        out,
    )
}

struct ForTerminal<'a> {
    words: Words<'a>,
    explains: bool,
}

impl Layout for ForTerminal<'_> {
    fn separator(&self) -> &str {
        "\n\n"
    }

    fn head(&self, draft: &Draft<'_>, out: &mut Buffer) -> io::Result<()> {
        as_text(out, |out| {
            write_title(out, self.words.config, draft);
            write_readiness(out, &self.words, draft, self.explains);
        })
    }

    fn entities<'a>(
        &self,
        draft: &Draft<'_>,
        entities: impl Iterator<Item = (usize, EntityDraft<'a>)>,
        out: &mut Buffer,
    ) -> io::Result<()> {
        as_text(out, |out| {
            entities.for_each(|(_, it)| {
                write_entity(out, &self.words, draft, &it.finish(), self.explains)
            })
        })
    }

    fn middle(&self, draft: &Draft<'_>, out: &mut Buffer) -> io::Result<()> {
        as_text(out, |out| {
            write_open_points(out, &self.words, &draft.frame);
            if draft.has_findings() {
                _ = writeln!(out, "\n{BOLD}Documents with findings{BOLD:#}");
            }
        })
    }

    fn documents(&self, draft: &Draft<'_>, some: Range<usize>, out: &mut Buffer) -> io::Result<()> {
        let with_findings = draft.statuses(some).filter(|it| !it.findings.is_empty());
        as_text(out, |out| with_findings.for_each(|document| write_findings(out, &document)))
    }

    fn end(&self, draft: &Draft<'_>, tally: FolderTally, out: &mut Buffer) -> io::Result<()> {
        as_text(out, |out| write_verdict(out, &self.words, &draft.frame, tally))
    }
}

fn as_text(out: &mut Buffer, write: impl FnOnce(&mut String)) -> io::Result<()> {
    let mut text = String::new();
    write(&mut text);
    io::Write::write_all(out, text.as_bytes())
}

fn write_title(out: &mut String, config: &Config, draft: &Draft<'_>) {
    let folder = draft.frame.folder.as_ref().map_or(String::new(), |name| format!("{name} · "));
    let documents = count(draft.document_count(), "document", "documents");
    let entities = count(draft.entity_count(), "entity", "entities");
    _ = writeln!(
        out,
        "{BOLD}{}{}{BOLD:#} {DIM}· {documents}, {entities}{DIM:#}",
        Inert(folder),
        Inert(&config.name)
    );
}

fn write_readiness(out: &mut String, words: &Words<'_>, draft: &Draft<'_>, explains: bool) {
    let report = &draft.frame;
    let (style, verdict) =
        if report.ready { (GOOD.bold(), "Ready") } else { (BAD.bold(), "Not ready") };
    let mut why = words.summary(FolderTally::at_start(draft));
    let passed = passed_checks(&report.checks).count();
    why.extend((passed > 0).then(|| words.language.count("count.passed-checks", passed)));
    let day = report.as_of.as_ref().map_or(String::new(), |day| format!(" on {day}"));
    _ = writeln!(
        out,
        "{style}{verdict}{style:#}{day}{}{}",
        if why.is_empty() { "" } else { ": " },
        why.join(", ")
    );
    let passed = passed_checks(&report.checks).filter(|_| explains);
    for check in open_checks(&report.checks).into_iter().chain(passed) {
        let (style, mark) = match check_word(check) {
            "passed" => (GOOD, '✓'),
            "failed" => (BAD, '✗'),
            "warning" => (DOUBTFUL, '!'),
            _ => (DOUBTFUL, '?'),
        };
        let (title, message) = (words.check_title(check), words.labels.in_message(&check.message));
        _ = writeln!(
            out,
            "  {style}{mark} {} {}{style:#} {DIM}[{}]{DIM:#}",
            check_word(check),
            Inert(title),
            Inert(&check.code)
        );
        _ = writeln!(out, "    {}", Inert(message));
    }
}

fn write_open_points(out: &mut String, words: &Words<'_>, report: &FolderReport) {
    for of_one_type in report.missing.chunk_by(|a, b| a.entity_type_id == b.entity_type_id) {
        _ = writeln!(
            out,
            "\n{BOLD}No {} yet{BOLD:#}",
            Inert(words.type_name(&of_one_type[0].entity_type_id))
        );
        of_one_type.iter().for_each(|missing| write_need(out, words, &missing.need, None));
    }
    if !report.review.is_empty() {
        _ = writeln!(out, "\n{BOLD}To review{BOLD:#}");
    }
    for review in &report.review {
        let place = Place::new(review.document.clone(), review.path.clone());
        _ = writeln!(
            out,
            "  {DOUBTFUL}? {}{DOUBTFUL:#}: {}",
            Inert(place),
            Inert(words.labels.in_message(&review.message))
        );
        _ = writeln!(
            out,
            "    {DIM}{} [{}]{DIM:#}",
            Inert(words.labels.in_message(&review.settle)),
            review.code
        );
    }
}

fn write_entity(
    out: &mut String,
    words: &Words<'_>,
    draft: &Draft<'_>,
    entity: &Entity,
    explains: bool,
) {
    let title = format!("{} {}", words.type_name(&entity.entity_type_id), entity.label);
    let met = entity.requirements.len() - open_needs(entity).count();
    let needs = match entity.requirements.len() {
        0 => count(entity.documents.len(), "document", "documents"),
        all => format!("{met} of {all} required papers"),
    };
    _ = writeln!(out, "\n{BOLD}{}{BOLD:#} {DIM}· {needs}{DIM:#}", Inert(title.trim_end()));
    // The heading already shows the values that make the label.
    let label = entity.label.to_lowercase();
    let is_in_label = |text: &str| {
        text.to_lowercase().split(' ').all(|word| label.split([' ', ',']).any(|it| it == word))
    };
    let is_shown = |(name, field): &(&str, &EntityField)| {
        let text = field.value.to_text();
        let is_named =
            !text.starts_with(|c: char| c.is_ascii_digit()) || entity.label.contains(name);
        explains || !field.conflicts.is_empty() || !(is_named && is_in_label(&text))
    };
    let shown = entity.fields.iter().filter(is_shown);
    let fields: Vec<_> =
        shown.map(|(name, it)| (words.labels.field(&entity.entity_type_id, name), it)).collect();
    let name_width = fields.iter().map(|(name, _)| name.chars().count()).fold(12, usize::max);
    let value_widths = fields.iter().map(|(_, field)| field.value.to_text().chars().count());
    let width = value_widths.filter(|width| *width <= MAX_VALUE_WIDTH).max().unwrap_or(0);
    for (name, field) in fields {
        let (name, value) = (Inert(name), Inert(field.value.to_text()));
        _ = writeln!(
            out,
            "  {name:name_width$}  {value:width$}  {DIM}{}{DIM:#}",
            sources(words, &field.sources)
        );
        for conflict in &field.conflicts {
            let (value, sources) =
                (Inert(conflict.value.to_text()), sources(words, &conflict.sources));
            _ = writeln!(
                out,
                "  {DOUBTFUL}{:name_width$}  {value:width$}  {sources}{DOUBTFUL:#}",
                "  ≠ conflict"
            );
        }
    }
    let owner = Owner { entity_type: &entity.entity_type_id, exists: true };
    for need in open_needs(entity) {
        write_need(out, words, need, Some(words.why(owner, need, |id| draft.type_of(id))));
    }
    for link in entity.links.iter().filter(|_| explains) {
        let place = Place::new(link.document.clone(), link.path.clone());
        _ = writeln!(
            out,
            "  {DIM}← {}: {}{DIM:#}",
            Inert(place),
            Inert(words.reason(&entity.entity_type_id, link))
        );
    }
}

fn sources(words: &Words<'_>, places: &[Place]) -> Inert<String> {
    let documents = words.documents_of(places);
    Inert(match documents.split_at_checked(MAX_SOURCES_NAMED) {
        Some((named, others)) if !others.is_empty() => {
            format!("{} +{}", named.join(", "), others.len())
        }
        _ => documents.join(", "),
    })
}

fn write_need(out: &mut String, words: &Words<'_>, need: &Need, why: Option<String>) {
    let word = if need.status == Status::Invalid { "invalid" } else { "missing" };
    let why = why.map_or(String::new(), |why| format!(": {why}"));
    let (name, id) = (Inert(words.needed(need)), Inert(&need.doc_type_id));
    _ = writeln!(out, "  {BAD}✗ {word} {name}{BAD:#} {DIM}({id}){}{DIM:#}", Inert(why));
}

fn write_findings(out: &mut String, document: &DocumentStatus) {
    let (style, outcome) = (outcome_style(document.outcome), document.outcome);
    let origin = document.origin.as_ref().map_or(String::new(), |origin| format!(" ({origin})"));
    _ = writeln!(out, "  {style}{outcome}{style:#} {}{}", Inert(&document.id), Inert(origin));
    document.findings.iter().for_each(|finding| write_finding(out, finding, 4));
}

fn write_verdict(
    out: &mut String,
    words: &Words<'_>,
    report: &FolderReport,
    mut tally: FolderTally,
) {
    if !report.unlinked.is_empty() {
        _ = writeln!(out, "\n{BOLD}In no entity{BOLD:#}\n  {}", Inert(report.unlinked.join(", ")));
    }
    let (style, verdict) =
        if report.complete { (GOOD.bold(), "Complete") } else { (BAD.bold(), "Not complete") };
    // The checks have no bearing on it.
    (tally.failed_checks, tally.unknown_checks, tally.check_warnings) = (0, 0, 0);
    let details = words.summary(tally).join(", ");
    let colon = if details.is_empty() { "" } else { ": " };
    _ = writeln!(out, "\n{style}{verdict}{style:#}{colon}{details}");
}
