//! A config or a document type.

use std::fmt::Write;

use docschema_compiler::describe::{choices, description, field_type};
use docschema_spec::shape::{Property, Shape};
use docschema_spec::{Config, Definition, DocumentType, Locale};

use super::Readable;
use crate::checks;
use crate::entities::{match_fields, match_rule, needs};
use crate::style::{BOLD, DIM, DOUBTFUL, Inert};

impl Readable for Definition {
    fn styled(&self) -> String {
        text(self)
    }
}

fn text(definition: &Definition) -> String {
    let version = definition.version().map_or(String::new(), |version| format!(" {version}"));
    let mut out = format!(
        "{BOLD}{}{BOLD:#} {DIM}{}{}{DIM:#}\n",
        Inert(definition.name()),
        Inert(definition.id()),
        Inert(version)
    );
    match (definition, &definition.document_types()[..]) {
        (Definition::Config(config), _) => write_config(&mut out, config),
        (_, [(document, locale)]) => write_document(&mut out, document, locale),
        _ => {}
    }
    out
}

fn write_document(out: &mut String, document: &DocumentType, locale: &Locale) {
    for line in
        document.local_name.iter().chain([&document.description]).filter(|it| !it.is_empty())
    {
        _ = writeln!(out, "{}", Inert(line));
    }
    if let Some(deprecated) = &document.deprecated {
        _ = writeln!(out, "{DOUBTFUL}Deprecated: {}{DOUBTFUL:#}", Inert(&deprecated.reason));
    }
    for source in &document.checked_against {
        let (title, url) = (Inert(&source.title), Inert(&source.url));
        _ = writeln!(out, "Checked against {title} {DIM}{url}{DIM:#}");
    }
    if document.checked_against.is_empty() {
        _ = writeln!(out, "{DIM}Not checked against a form, schema or specimen{DIM:#}");
    }
    let of = if document.is_array_extraction { " of each element" } else { "" };
    _ = writeln!(out, "\n{BOLD}Fields{of}{BOLD:#} {DIM}(* required){DIM:#}");
    let shape = Shape::of(document, locale);
    let name = |path: &str, it: &Property| {
        format!(
            "{}{}{}",
            "  ".repeat(path.matches('.').count()),
            it.name,
            if it.is_required { "*" } else { "" }
        )
    };
    let rows: Vec<_> = shape
        .fields()
        .into_iter()
        .map(|(path, it)| (name(&path, it), field_type(&it.shape), &it.shape))
        .collect();
    let width =
        |of: fn(&(String, String, &Shape)) -> usize| rows.iter().map(of).max().unwrap_or(0).min(32);
    let (names, types) = (width(|row| row.0.chars().count()), width(|row| row.1.len()));
    for (name, kind, field) in &rows {
        let choices = Some(choices(field).join(", "))
            .filter(|it| !it.is_empty())
            .map_or(String::new(), |it| format!(" [{it}]"));
        _ = writeln!(
            out,
            "  {:names$}  {:types$}  {DIM}{}{}{DIM:#}",
            Inert(name),
            Inert(kind),
            Inert(description(field)),
            Inert(choices)
        );
    }
    if !document.rules.is_empty() {
        _ = writeln!(
            out,
            "\n{BOLD}Rules{BOLD:#} {DIM}(a term in brackets may or may not count){DIM:#}"
        );
    }
    for rule in &document.rules {
        _ = writeln!(
            out,
            "  {:7}  {} {DIM}[{}]{DIM:#}",
            rule.severity,
            Inert(rule),
            Inert(&rule.code)
        );
    }
}

fn write_config(out: &mut String, config: &Config) {
    _ = writeln!(out, "{}\n\n{BOLD}Document types{BOLD:#}", Inert(&config.description));
    let width =
        config.document_types.iter().map(|document| document.id.len()).max().unwrap_or(0).min(60);
    for document in &config.document_types {
        _ = writeln!(out, "  {:width$}  {}", Inert(&document.id), Inert(&document.name));
    }
    for entity in &config.entity_types {
        _ = writeln!(
            out,
            "\n{BOLD}{}{BOLD:#} {DIM}{}{DIM:#}",
            Inert(&entity.name),
            Inert(&entity.id)
        );
        let mut line = |heading: &str, text: String| {
            _ = writeln!(out, "  {DIM}{heading:10}{DIM:#} {}", Inert(text))
        };
        for (heading, creates) in [("created by", true), ("also from", false)] {
            let sources = entity
                .data_sources
                .iter()
                .filter(|it| it.enabled && it.can_create_entity == creates);
            let ids: std::collections::BTreeSet<&str> =
                sources.map(|source| source.doc_type_id.as_str()).collect();
            if !ids.is_empty() {
                line(heading, Vec::from_iter(ids).join(", "));
            }
        }
        let (rules, distinct_on) = entity.effective_rules();
        rules.iter().for_each(|rule| line("linked by", match_rule(rule)));
        match (rules.is_empty(), distinct_on.is_empty()) {
            (true, _) => line("linked by", "nothing: a folder has one".into()),
            (false, false) => line("parted by", match_fields(&distinct_on)),
            (false, true) => {}
        }
        needs(config, entity)
            .into_iter()
            .for_each(|(ids, when)| line("needs", format!("{}: {when}", ids.join(" or "))));
    }
    if !config.checks.is_empty() {
        _ = writeln!(
            out,
            "\n{BOLD}Checks{BOLD:#} {DIM}(a folder is ready when it is complete and no error is open){DIM:#}"
        );
    }
    for check in &config.checks {
        let (name, code) = (Inert(&check.name), Inert(&check.code));
        _ = writeln!(out, "  {:7}  {name} {DIM}[{code}]{DIM:#}", check.severity);
        _ = writeln!(out, "           {DIM}{}{DIM:#}", Inert(checks::in_words(config, check)));
    }
}
