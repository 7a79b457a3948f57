//! Finds every problem in a definition in one run.

mod checks;
mod conditions;
mod document;
mod entity;
mod form;
mod schema;

use std::collections::{BTreeMap, HashSet};
use std::fmt;

use docschema_spec::{Config, Definition, DocumentType, Locale, Severity, code, did_you_mean};
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// One problem in a definition.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Lint {
    /// The reference or file of the definition.
    #[serde(rename = "ref")]
    pub reference: String,
    /// The JSON Pointer of the place in it.
    pub path: String,
    /// A stable code for programs.
    #[serde(deserialize_with = "code::read")]
    pub code: code::Code,
    /// An error stops `generate` and `publish`.
    pub severity: Severity,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub hint: String,
}

impl fmt::Display for Lint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { reference, path, code, severity, message, hint } = self;
        write!(f, "{severity} {reference}#{path}: {message}; {hint} [{code}]")
    }
}

macro_rules! lints {
    ($($name:ident = $code:literal, $severity:ident;)*) => {
        $(const $name: Code = ($code, Severity::$severity);)*

        /// Every code with its severity.
        pub const CODES: &[(&str, Severity)] = &[$($name),*];
    };
}

type Code = (&'static str, Severity);

lints! {
    MALFORMED = "malformed", Error;
    UNKNOWN_KEY = "unknown-key", Error;
    DUPLICATE_ID = "duplicate-id", Error;
    BAD_ID = "bad-id", Error;
    BAD_VERSION = "bad-version", Error;
    BAD_LOCALE = "bad-locale", Error;
    BAD_SCHEMA = "bad-schema", Error;
    BAD_REGEX = "bad-regex", Error;
    BAD_RULE = "bad-rule", Error;
    BAD_CHECK = "bad-check", Error;
    BAD_THRESHOLD = "bad-threshold", Error;
    BAD_MATCH_RULE = "bad-match-rule", Error;
    UNKNOWN_FIELD = "unknown-field", Error;
    UNKNOWN_REQUIRED_FIELD = "unknown-required-field", Error;
    UNKNOWN_DOCUMENT_TYPE = "unknown-document-type", Error;
    UNKNOWN_OPERATOR = "unknown-operator", Error;
    IMPOSSIBLE_CONDITION = "impossible-condition", Error;
    NEVER_CREATED = "never-created", Error;
    UNLINKABLE_SOURCE = "unlinkable-source", Warning;
    NONSTANDARD_OPERATOR = "nonstandard-operator", Warning;
    NULL_REFUSED = "null-refused", Warning;
    UNKNOWN_KEYWORD = "unknown-keyword", Warning;
    UNKNOWN_SCHEME = "unknown-scheme", Warning;
    KIND_MISMATCH = "kind-mismatch", Warning;
    UNFED_FIELD = "unfed-field", Warning;
    STALE_DIGEST = "stale-digest", Warning;
}

/// The lints of one definition.
struct Lints {
    reference: String,
    found: Vec<Lint>,
    /// Malformed values, which were replaced so that the rest could be read.
    replaced: Vec<String>,
}

impl Lints {
    fn new(reference: &str) -> Self {
        Self { reference: reference.into(), found: Vec::new(), replaced: Vec::new() }
    }

    fn add(
        &mut self,
        (code, severity): Code,
        path: &str,
        message: impl Into<String>,
        hint: impl Into<String>,
    ) {
        let is_below = |place: &String| {
            path.strip_prefix(place).is_some_and(|it| it.is_empty() || it.starts_with('/'))
        };
        if !self.replaced.iter().any(is_below) {
            let (reference, path, message, hint) =
                (self.reference.clone(), path.into(), message.into(), hint.into());
            self.found.push(Lint { reference, path, code, severity, message, hint });
        }
    }

    fn id(&mut self, path: &str, id: &str, prefix: &str) {
        if !id.strip_prefix(prefix).is_some_and(is_slug) {
            let hint = format!("write `{prefix}` and then lower-case words joined by hyphens");
            self.add(BAD_ID, &format!("{path}/id"), format!("the id `{id}` is ill-formed"), hint);
        }
    }

    fn unique<'a>(&mut self, list: &str, ids: impl Iterator<Item = &'a String>) {
        let mut seen = HashSet::new();
        for (at, id) in ids.enumerate().filter(|(_, id)| !seen.insert(*id)) {
            self.add(
                DUPLICATE_ID,
                &format!("{list}/{at}/id"),
                format!("`{id}` is defined twice"),
                "rename or remove one",
            );
        }
    }

    fn stamps(&mut self, path: &str, definition: &Value) {
        if let Some(version) =
            definition["version"].as_str().filter(|it| semver::Version::parse(it).is_err())
        {
            let message = format!("`{version}` is not a semantic version");
            self.add(
                BAD_VERSION,
                &format!("{path}/version"),
                message,
                "write three numbers, as in 1.0.0",
            );
        }
        if definition["digest"]
            .as_str()
            .is_some_and(|it| it != docschema_spec::digest(definition.clone()))
        {
            let hint = "the content was edited; remove `digest` and `version`, or publish it anew";
            self.add(
                STALE_DIGEST,
                &format!("{path}/digest"),
                "the digest is not that of the content",
                hint,
            );
        }
    }
}

fn is_slug(text: &str) -> bool {
    text.split('-').all(|word| {
        !word.is_empty() && word.bytes().all(|it| it.is_ascii_lowercase() || it.is_ascii_digit())
    })
}

/// "Did you mean", or `otherwise`.
fn hint_among<'a>(
    wanted: &str,
    known: impl IntoIterator<Item = &'a str>,
    otherwise: &str,
) -> String {
    did_you_mean(wanted, known).unwrap_or_else(|| otherwise.into())
}

/// Lints the JSON of a config, a document type or a bare JSON Schema. `country` is that of the
/// file's folder, if it has one.
pub fn of_json(reference: &str, json: &Value, country: Option<&str>) -> Vec<Lint> {
    lint(reference, json, country, &HashSet::new())
}

/// Only the keys that the format does not know, which is quick to tell.
pub fn of_keys(reference: &str, json: &Value) -> Vec<Lint> {
    let mut lints = Lints::new(reference);
    if json.get("documentTypes").is_some() {
        form::read::<Config>(json, &mut lints);
    } else if json.get("jsonSchema").is_some() {
        form::read::<DocumentType>(json, &mut lints);
    }
    lints.found
}

/// The document types with a digest in `linted` have been linted on their own.
fn lint(reference: &str, json: &Value, country: Option<&str>, linted: &HashSet<&str>) -> Vec<Lint> {
    let mut lints = Lints::new(reference);
    let fallback = country.and_then(Locale::of).unwrap_or_default();
    if json.get("documentTypes").or(json.get("entityTypes")).is_some() {
        if let Some(mut config) = form::read::<Config>(json, &mut lints) {
            config.locale = config.locale.or(country.and(Some(fallback)));
            lint_config(&config, json, linted, &mut lints);
        }
    } else if json.get("jsonSchema").is_some() {
        if let Some(document) = form::read::<DocumentType>(json, &mut lints) {
            let locale = document.locale.clone().unwrap_or(fallback).completed();
            lints.stamps("", json);
            document::lint("", &document, &locale, &mut lints);
        }
    } else if let Err(error) = Definition::from_json(&json.to_string()) {
        lints.add(MALFORMED, "", error.to_string(), "see the specification for the three forms");
    } else {
        schema::lint("", json, &mut lints);
    }
    lints.found
}

fn lint_config(config: &Config, json: &Value, linted: &HashSet<&str>, lints: &mut Lints) {
    if !is_slug(&config.id.to_ascii_lowercase()) || config.id != config.id.to_ascii_uppercase() {
        let hint = "write upper-case words joined by hyphens, as in REAL-ESTATE-IT-DEFAULT";
        lints.add(BAD_ID, "/id", format!("the id `{}` is ill-formed", config.id), hint);
    }
    if config.schema_version != 1 {
        lints.add(BAD_VERSION, "/schemaVersion", "only version 1 of the format exists", "write 1");
    }
    lints.stamps("", json);
    document::lint_locale("", config.locale.as_ref(), lints);
    lints.unique("/documentTypes", config.document_types.iter().map(|document| &document.id));
    lints.unique("/entityTypes", config.entity_types.iter().map(|entity| &entity.id));
    for (at, document) in config.document_types.iter().enumerate() {
        if !document.digest.as_deref().is_some_and(|digest| linted.contains(digest)) {
            let path = format!("/documentTypes/{at}");
            lints.stamps(&path, &json["documentTypes"][at]);
            document::lint(&path, document, &config.locale_of(document), lints);
        }
    }
    let shapes = entity::Shapes::of(config);
    entity::lint_all(config, &shapes, lints);
    checks::lint_all(config, &shapes, lints);
}

pub(crate) fn of_library(definitions: &BTreeMap<String, Definition>) -> Vec<Lint> {
    let documents = definitions.values().filter_map(Definition::as_document);
    let linted: HashSet<&str> =
        documents.filter_map(|document| document.digest.as_deref()).collect();
    let each = |(reference, definition): (&String, &Definition)| {
        lint(reference, &definition.to_json(), None, &linted)
    };
    let mut lints: Vec<Lint> = definitions.par_iter().flat_map_iter(each).collect();
    let mut config_ids = HashSet::new();
    for (reference, config) in definitions.iter().filter(|(_, it)| it.as_document().is_none()) {
        if !config_ids.insert(config.id()) {
            let mut own = Lints::new(reference);
            own.add(
                DUPLICATE_ID,
                "/id",
                format!("another config has the id `{}`", config.id()),
                "rename one",
            );
            lints.append(&mut own.found);
        }
    }
    lints
}

/// References become file paths, so they must be plain.
pub(crate) fn of_reference(reference: &str, is_taken: bool) -> Vec<Lint> {
    let mut lints = Lints::new(reference);
    if !reference.split_once('/').is_some_and(|(head, tail)| is_slug(head) && is_slug(tail)) {
        let hint = "use lower-case words joined by hyphens on both sides of one slash";
        lints.add(BAD_ID, "", format!("the reference `{reference}` is ill-formed"), hint);
    }
    if is_taken {
        lints.add(
            DUPLICATE_ID,
            "",
            "two different definitions have this reference",
            "rename or remove one",
        );
    }
    lints.found
}
