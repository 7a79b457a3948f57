//! Drafts of document types, from sample extractions or from the documents themselves.

mod draft;
mod kinds;
mod rust;

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use docschema_reader::File;
use docschema_spec::{Definition, Locale};
use docschema_validator::input::Inputs;
use docschema_validator::{Checked, Outcome, Usage, Validator, batch};
use docschema_values::fold;
use serde_json::Value;

use crate::ExtractError;
use crate::ask::{document_text, images_of, parts};
use crate::error::Setback;
use crate::model::{Model, Question};
use draft::Draft;
use kinds::Sketch;

/// A draft needs the fields of a document, which its first pages show.
const CHARACTERS_TO_DRAFT: usize = 20_000;

/// Gathers samples, and drafts the document types that they fit.
#[derive(Debug)]
#[non_exhaustive]
pub struct Drafter {
    /// Reads any JSON, with the same leniency as `validate`.
    reader: Validator,
    country: Option<String>,
    by_type: BTreeMap<String, Vec<Value>>,
    /// The samples that could not be used, each with its place.
    pub problems: Vec<String>,
    /// What the model cost.
    pub usage: Usage,
}

/// Drafted document types, which are meant to be edited.
#[derive(Debug)]
#[non_exhaustive]
pub struct Drafts(Vec<Draft>);

impl Drafts {
    /// One draft as a document type, and several as a config, with no version and no digest.
    pub fn to_definition(&self) -> Definition {
        draft::definition(&self.0)
    }

    /// A Rust source file with one function for each draft.
    pub fn to_rust(&self) -> String {
        rust::rust_source(&self.0)
    }
}

/// `doc-` and the words of a name.
fn id_of(name: &str) -> String {
    let plain = fold::plain(name.rsplit('/').next().unwrap_or(name));
    let words: Vec<&str> = plain
        .split(|it: char| !it.is_ascii_alphanumeric())
        .filter(|it| !it.is_empty())
        .take(8)
        .collect();
    match words.strip_prefix(&["doc"]).unwrap_or(&words) {
        [] => "doc-draft".into(),
        words => format!("doc-{}", words.join("-")),
    }
}

impl Drafter {
    /// Starts with no sample. `country` is that of the papers, for their dates and identifiers.
    ///
    /// # Errors
    /// When no country has this code.
    pub fn new(country: Option<&str>) -> Result<Self, ExtractError> {
        country.map(Locale::named).transpose().map_err(ExtractError::of)?;
        let any =
            Definition::from_json(r#"{"type": ["object", "array"]}"#).map_err(ExtractError::of)?;
        Ok(Self {
            reader: Validator::new(&any).map_err(ExtractError::of)?,
            country: country.map(str::to_ascii_lowercase),
            by_type: BTreeMap::new(),
            problems: Vec::new(),
            usage: Usage::default(),
        })
    }

    /// Adds records and bare replies. Those that name no type are of the type `unnamed`.
    pub fn add_extractions(&mut self, inputs: Inputs, unnamed: &str) {
        let gather = |found: &mut Vec<Result<(String, Value), String>>, checked: Checked<'_>| {
            let id = id_of(checked.claimed_type().unwrap_or(unnamed));
            let report = checked.into_report();
            let data = report
                .data
                .as_ref()
                .filter(|_| report.outcome == Outcome::Valid)
                .and_then(|data| data.parse().ok());
            let cause = || report.findings.first().map_or(String::new(), ToString::to_string);
            found.push(data.map(|data| (id, data)).ok_or_else(|| {
                format!("{}: {}", report.origin.as_deref().unwrap_or_default(), cause())
            }));
        };
        let mut samples = Vec::new();
        batch::run(&self.reader, inputs, gather, |found, _| {
            samples.extend(found);
            ControlFlow::Continue(())
        });
        samples.into_iter().for_each(|sample| self.add(sample));
    }

    /// Has a model say what kind of paper a document is, and extract it freely. It is told the
    /// kinds so far, so that it can give one the name and the keys that it gave it before.
    pub fn add_document(&mut self, file: &File, model: &Model) {
        let sample = self.ask_about(file, model);
        self.add(sample.map_err(|setback| format!("{}: {setback}", file.name)));
    }

    fn add(&mut self, sample: Result<(String, Value), String>) {
        match sample {
            Ok((id, data)) => self.by_type.entry(id).or_default().push(data),
            Err(problem) => self.problems.push(problem),
        }
    }

    fn ask_about(&mut self, file: &File, model: &Model) -> Result<(String, Value), Setback> {
        let (reader, usage) = (&self.reader, &mut self.usage);
        let part =
            parts(&file.read()?.pages, CHARACTERS_TO_DRAFT).into_iter().next().unwrap_or_default();
        let known = self.by_type.iter().map(|(id, all)| {
            let keys: std::collections::BTreeSet<&str> = all
                .iter()
                .filter_map(Value::as_object)
                .flatten()
                .map(|(key, _)| key.as_str())
                .collect();
            format!("- {}: {}\n", id.trim_start_matches("doc-"), Vec::from_iter(keys).join(", "))
        });
        let instructions = format!("{}{}", include_str!("draft.txt"), known.collect::<String>());
        let images = images_of(&part)?;
        let question = Question {
            instructions: &instructions,
            document: &document_text(&part, true),
            images: &images,
            corrections: &[],
            shape: None,
        };
        let report = reader.validate(
            &model.ask(&question, usage, |raw| reader.validate(raw).outcome == Outcome::Valid)?,
        );
        let mut answer: Value =
            report.data.as_ref().and_then(|data| data.parse().ok()).unwrap_or_default();
        match (
            answer["documentType"].as_str().map(id_of),
            answer.get_mut("data").map(Value::take),
            report.findings.first(),
        ) {
            (Some(id), Some(data @ Value::Object(_)), _) => Ok((id, data)),
            (.., Some(finding)) => Err(Setback::new(&finding.code, &finding.message)),
            _ => {
                Err(Setback::new("no-answer", "the model did not give a documentType and its data"))
            }
        }
    }

    /// One draft for each type that has a field, if any has.
    pub fn drafts(&self) -> Option<Drafts> {
        let country = self.country.as_deref();
        let draft = |(id, all): (&String, &Vec<Value>)| {
            let objects: Vec<&Value> = all
                .iter()
                .flat_map(|it| it.as_array().map_or(std::slice::from_ref(it), Vec::as_slice))
                .collect();
            let root = Sketch::of("", &objects, country);
            let (id, country, is_array) =
                (id.clone(), self.country.clone(), all.iter().any(Value::is_array));
            (!root.fields.is_empty()).then_some(Draft {
                id,
                country,
                is_array,
                sample_count: all.len(),
                root,
            })
        };
        Some(Drafts(self.by_type.iter().filter_map(draft).collect())).filter(|it| !it.0.is_empty())
    }
}
