//! The report for a terminal. Colours are ANSI codes, which the caller strips where unwanted.

use std::fmt::Write;
use std::io;
use std::ops::Range;

use docschema_spec::Config;
use docschema_validator::text::{
    BAD, BOLD, DIM, DOUBTFUL, GOOD, Inert, outcome_style, write_finding,
};

use super::stream::{self, Buffer, Layout};
use super::{Tally, count, documents_of, needed, open_needs, reason, type_name, why};
use crate::assemble::{Draft, EntityDraft};
use crate::{DocumentStatus, Entity, FolderReport, Folders, Need, Place, Status};

const MAX_VALUE_WIDTH: usize = 34;
const MAX_SOURCES_NAMED: usize = 2;

/// Writes each folder as text. `explains` adds why each document belongs to its entity.
///
/// # Errors
/// When `out` fails.
pub fn write_text(
    config: &Config,
    folders: &Folders<'_>,
    explains: bool,
    out: &mut (impl io::Write + Send),
) -> io::Result<Tally> {
    stream::write(folders, &ForTerminal { config, explains }, out)
}

struct ForTerminal<'a> {
    config: &'a Config,
    explains: bool,
}

impl Layout for ForTerminal<'_> {
    fn separator(&self) -> &str {
        "\n\n"
    }

    fn head(&self, draft: &Draft<'_>, out: &mut Buffer) -> io::Result<()> {
        as_text(out, |out| write_title(out, self.config, draft))
    }

    fn entities<'a>(
        &self,
        _: &Draft<'_>,
        entities: impl Iterator<Item = (usize, EntityDraft<'a>)>,
        out: &mut Buffer,
    ) -> io::Result<()> {
        as_text(out, |out| {
            entities.for_each(|(_, it)| write_entity(out, self.config, &it.finish(), self.explains))
        })
    }

    fn middle(&self, draft: &Draft<'_>, out: &mut Buffer) -> io::Result<()> {
        as_text(out, |out| {
            write_open_points(out, self.config, &draft.frame);
            if draft.documents().iter().any(|document| !document.findings().is_empty()) {
                _ = writeln!(out, "\n{BOLD}Documents with findings{BOLD:#}");
            }
        })
    }

    fn documents(&self, draft: &Draft<'_>, some: Range<usize>, out: &mut Buffer) -> io::Result<()> {
        let with_findings = draft.statuses(some).filter(|it| !it.findings.is_empty());
        as_text(out, |out| with_findings.for_each(|document| write_findings(out, &document)))
    }

    fn end(&self, draft: &Draft<'_>, tally: Tally, out: &mut Buffer) -> io::Result<()> {
        as_text(out, |out| write_verdict(out, &draft.frame, tally))
    }
}

fn as_text(out: &mut Buffer, write: impl FnOnce(&mut String)) -> io::Result<()> {
    let mut text = String::new();
    write(&mut text);
    io::Write::write_all(out, text.as_bytes())
}

fn write_title(out: &mut String, config: &Config, draft: &Draft<'_>) {
    let folder = draft.frame.folder.as_ref().map_or(String::new(), |name| format!("{name} · "));
    let documents = count(draft.documents().len(), "document", "documents");
    let entities = count(draft.entity_count(), "entity", "entities");
    _ = writeln!(
        out,
        "{BOLD}{}{}{BOLD:#} {DIM}· {documents}, {entities}{DIM:#}",
        Inert(folder),
        Inert(&config.name)
    );
}

fn write_open_points(out: &mut String, config: &Config, report: &FolderReport) {
    for of_one_type in report.missing.chunk_by(|a, b| a.entity_type_id == b.entity_type_id) {
        _ = writeln!(
            out,
            "\n{BOLD}No {} yet{BOLD:#}",
            Inert(type_name(config, &of_one_type[0].entity_type_id))
        );
        write_needs(out, config, of_one_type.iter().map(|missing| &missing.need), false);
    }
    if !report.review.is_empty() {
        _ = writeln!(out, "\n{BOLD}To review{BOLD:#}");
    }
    for review in &report.review {
        let place = Place::new(review.document.clone(), review.path.clone());
        _ = writeln!(out, "  {DOUBTFUL}? {}{DOUBTFUL:#}: {}", Inert(place), Inert(&review.message));
        _ = writeln!(out, "    {DIM}{} [{}]{DIM:#}", Inert(&review.settle), review.code);
    }
}

fn write_entity(out: &mut String, config: &Config, entity: &Entity, explains: bool) {
    let title = format!("{} {}", type_name(config, &entity.entity_type_id), entity.label);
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
    let is_shown = |(name, field): &(&str, &crate::EntityField)| {
        let text = field.value.to_text();
        let is_named =
            !text.starts_with(|c: char| c.is_ascii_digit()) || entity.label.contains(name);
        explains || !field.conflicts.is_empty() || !(is_named && is_in_label(&text))
    };
    let fields: Vec<_> = entity.fields.iter().filter(is_shown).collect();
    let name_width = fields.iter().map(|(name, _)| name.chars().count()).fold(12, usize::max);
    let value_widths = fields.iter().map(|(_, field)| field.value.to_text().chars().count());
    let width = value_widths.filter(|width| *width <= MAX_VALUE_WIDTH).max().unwrap_or(0);
    for (name, field) in fields {
        let (name, value) = (Inert(name), Inert(field.value.to_text()));
        _ = writeln!(
            out,
            "  {name:name_width$}  {value:width$}  {DIM}{}{DIM:#}",
            sources(&field.sources)
        );
        for conflict in &field.conflicts {
            let (value, sources) = (Inert(conflict.value.to_text()), sources(&conflict.sources));
            _ = writeln!(
                out,
                "  {DOUBTFUL}{:name_width$}  {value:width$}  {sources}{DOUBTFUL:#}",
                "  ≠ conflict"
            );
        }
    }
    write_needs(out, config, open_needs(entity), true);
    for link in entity.links.iter().filter(|_| explains) {
        let place = Place::new(link.document.clone(), link.path.clone());
        _ = writeln!(out, "  {DIM}← {}: {}{DIM:#}", Inert(place), Inert(reason(link)));
    }
}

fn sources(places: &[Place]) -> Inert<String> {
    let documents = documents_of(places);
    Inert(match documents.split_at_checked(MAX_SOURCES_NAMED) {
        Some((named, others)) if !others.is_empty() => {
            format!("{} +{}", named.join(", "), others.len())
        }
        _ => documents.join(", "),
    })
}

fn write_needs<'a>(
    out: &mut String,
    config: &Config,
    needs: impl Iterator<Item = &'a Need>,
    gives_reason: bool,
) {
    for need in needs {
        let word = if need.status == Status::Invalid { "invalid" } else { "missing" };
        let why = if gives_reason { format!(": {}", why(need)) } else { String::new() };
        let (name, id) = (Inert(needed(config, need)), Inert(&need.doc_type_id));
        _ = writeln!(out, "  {BAD}✗ {word} {name}{BAD:#} {DIM}({id}){}{DIM:#}", Inert(why));
    }
}

fn write_findings(out: &mut String, document: &DocumentStatus) {
    let (style, outcome) = (outcome_style(document.outcome), document.outcome);
    let origin = document.origin.as_ref().map_or(String::new(), |origin| format!(" ({origin})"));
    _ = writeln!(out, "  {style}{outcome}{style:#} {}{}", Inert(&document.id), Inert(origin));
    document.findings.iter().for_each(|finding| write_finding(out, finding, 4));
}

fn write_verdict(out: &mut String, report: &FolderReport, tally: Tally) {
    if !report.unlinked.is_empty() {
        _ = writeln!(out, "\n{BOLD}In no entity{BOLD:#}\n  {}", Inert(report.unlinked.join(", ")));
    }
    let (style, verdict) =
        if report.complete { (GOOD.bold(), "Complete") } else { (BAD.bold(), "Not complete") };
    let details = tally.phrases().join(", ");
    let colon = if details.is_empty() { "" } else { ": " };
    _ = writeln!(out, "\n{style}{verdict}{style:#}{colon}{details}");
}
