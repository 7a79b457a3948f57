//! One file's way to its record.

use std::collections::HashMap;
use std::fmt;
use std::ops::ControlFlow;

use docschema_compiler::export::{identification, prompt};
use docschema_reader::{Document, File, Page, ReadError, source_text};
use docschema_spec::shape::Shape;
use docschema_spec::{Definition, DocumentType, Locale, Severity};
use docschema_validator::codes::finding;
use docschema_validator::{Json, Outcome, Record, Report, Usage, Validator};

use crate::ask::{Answer, Part, Reading, Task, parts};
use crate::error::Setback;
use crate::extraction::NONE_OF_THESE;
use crate::jobs::in_order;
use crate::merge::merge;
use crate::{ExtractError, Extraction, Model, Options, einvoice, offline};

const SECOND_READING: &str = "\nAnother reader has extracted this document too. Read each figure and number anew, character by character.";
/// Its first pages tell what a document is.
const CHARACTERS_TO_IDENTIFY: usize = 10_000;

/// Extracts files by a config or a document type.
///
/// Build one and share it: it is `Send` and `Sync`.
#[non_exhaustive]
pub struct Extractor {
    options: Options,
    documents: Vec<(DocumentType, Locale)>,
    tasks: HashMap<String, Task>,
    /// For a config.
    identification: Option<Task>,
    validator: Validator,
}

fn task(definition: Definition, instructions_of: &Definition) -> Result<Task, ExtractError> {
    let instructions = prompt(instructions_of, None).map_err(ExtractError::of)?;
    let validator = Validator::new(&definition).map_err(ExtractError::of)?;
    Ok(Task { definition, instructions, validator })
}

impl Extractor {
    /// Prepares every document type of the definition.
    ///
    /// # Errors
    /// When the definition cannot judge anything.
    pub fn new(definition: &Definition, options: Options) -> Result<Self, ExtractError> {
        let documents: Vec<_> = definition
            .document_types()
            .into_iter()
            .map(|(it, locale)| (it.clone(), locale))
            .collect();
        let mut tasks = HashMap::new();
        for (document, locale) in documents.iter().filter(|_| !options.models.is_empty()) {
            let mut alone = document.clone();
            alone.locale = Some(locale.clone());
            tasks.insert(document.id.clone(), task(alone.clone().into(), &alone.into())?);
        }
        let identification = definition
            .as_config()
            .map(|config| task(identification(config).into(), definition))
            .transpose()?;
        let validator = Validator::new(definition).map_err(ExtractError::of)?;
        Ok(Self { options, documents, tasks, identification, validator })
    }

    /// The records of one file, at least one. A mail has one for each attachment, and a lot of
    /// e-invoices one for each invoice. Whatever goes wrong stands in a record.
    pub fn extract(&self, file: &File) -> Vec<Extraction> {
        let (first, others) = self.extractions(file);
        [first].into_iter().chain(others).collect()
    }

    /// Extracts several files at a time. `deliver` gets each file's records, in the order of the
    /// files, and may stop the run.
    pub fn extract_all(
        &self,
        files: &[File],
        deliver: impl FnMut(Vec<Extraction>) -> ControlFlow<()>,
    ) {
        in_order(files, self.options.jobs, |file| self.extract(file), deliver);
    }

    pub(crate) fn extractions(&self, file: &File) -> (Extraction, Vec<Extraction>) {
        let mut all =
            file.read_all().into_iter().flat_map(|(file, read)| self.of_document(&file, read));
        let nothing = || {
            self.finish(
                self.start(file),
                Some(Setback::new(finding::NO_ANSWER, "the file holds no document")),
            )
        };
        let (first, mut others) = (all.next().unwrap_or_else(nothing), Vec::from_iter(all));
        // The words that a mail sends its papers with are no paper, unless they read as well.
        let is_attached =
            |it: &Extraction| it.record.id.starts_with(&format!("{}/", first.record.id));
        if others.iter().any(|it| is_attached(it) && it.shortfall() < first.shortfall())
            && first.shortfall() > 0
        {
            let mut attached = others.remove(0);
            attached.record.usage += first.record.usage;
            attached
                .record
                .notes
                .push("the mail's own text gave no valid record, and was left out".into());
            return (attached, others);
        }
        (first, others)
    }

    fn start(&self, file: &File) -> Record {
        let mut record = Record::without_data(&file.name, "");
        record.folder = file.folder.clone();
        if let (None, [(only, _)]) = (&self.identification, &self.documents[..]) {
            record.doc_type_id = only.id.clone();
        }
        record
    }

    fn finish(&self, mut record: Record, setback: Option<Setback>) -> Extraction {
        let error_kind = setback.as_ref().and_then(|it| it.kind);
        record.error = setback.map(Into::into);
        Extraction { report: self.validator.validate_record(&record), record, error_kind }
    }

    fn of_document(&self, file: &File, read: Result<Document, ReadError>) -> Vec<Extraction> {
        let mut record = self.start(file);
        let mut document = match read {
            Ok(document) => document,
            Err(error) => return vec![self.finish(record, Some(error.into()))],
        };
        if let Some((target, locale)) =
            self.documents.iter().find(|it| einvoice::has_mapping_to(&it.0))
        {
            let records =
                einvoice::records(&mut document, &record, (target, locale), &self.validator);
            if !records.is_empty() {
                return records.into_iter().map(|record| self.finish(record, None)).collect();
            }
        }
        let setback = self.fill(&mut document, &mut record).err();
        record.notes.splice(0..0, document.notes);
        record.reading_findings = document.findings;
        vec![self.finish(record, setback)]
    }

    fn fill(&self, document: &mut Document, record: &mut Record) -> Result<(), Setback> {
        let languages = self.documents.first().map_or(&[][..], |(_, locale)| &locale.languages);
        if self.options.models.is_empty() || self.options.prefers_ocr {
            document.recognise(languages)?;
            return self.fill_from(&document.pages, record);
        }
        let unread = document.clone();
        document.recognise_beside_text(languages);
        match self.fill_from(&document.pages, record) {
            Err(failure) if failure.refuses_pictures && Document::can_recognise() => {
                *document = unread;
                document.notes.push(format!("the model takes no pictures: {failure}"));
                document.recognise(languages)?;
                self.fill_from(&document.pages, record)
            }
            other => other,
        }
    }

    fn fill_from(&self, pages: &[Page], record: &mut Record) -> Result<(), Setback> {
        let source = source_text(pages);
        (record.text, record.boxes) =
            (Some(source.text.clone()).filter(|it| !it.trim().is_empty()), source.boxes.clone());
        let (document, locale) = self.identify(pages, &source.text, record)?;
        record.doc_type_id = document.id.clone();
        let judge = |data: &str| {
            self.validator
                .validate_record(&Record::new("", &document.id, data).with_source(source.clone()))
        };
        let found = offline::extract((document, locale), &source, &self.validator);
        let by_labels =
            self.validator.validate_record(&Record::new("", &document.id, &found.data)).data;
        if self.options.models.is_empty() {
            record.data = by_labels.map_or(String::new(), |it| it.to_string());
            record.not_found = found.not_found;
            record.notes.extend(found.notes);
            return Ok(());
        }
        let (task, shape) = (&self.tasks[&document.id], Shape::of(document, locale));
        let parts = parts(pages, self.options.characters_in_a_request());
        let read = |model: &Model, manner: &str, usage: &mut Usage| {
            let answers = Reading { model, task, retries: self.options.retries, manner, usage }
                .read(&parts)?;
            Ok::<_, Setback>((answers.len(), joined(answers, &shape, judge)))
        };
        let errors = |report: &Report| {
            report.findings.iter().filter(|it| it.severity == Severity::Error).count()
        };
        let (mut best, mut failures) = (None::<(&Model, usize, Data, Report)>, Vec::new());
        for model in &self.options.models {
            match read(model, "", &mut record.usage) {
                Ok((count, (data, report)))
                    if best.as_ref().is_none_or(|it| errors(&report) < errors(&it.3)) =>
                {
                    best = Some((model, count, data, report))
                }
                Ok(_) => {}
                Err(failure) => failures.push(failure),
            }
            if best.as_ref().is_some_and(|it| it.3.outcome == Outcome::Valid) {
                break;
            }
        }
        let Some((model, count, data, _)) = best else { return Err(together(failures)) };
        record.notes.extend(failures.into_iter().map(|failure| failure.message));
        record.notes.extend((count > 1).then(|| format!("the document was read in {count} parts")));
        if self.options.verifies {
            // A second reading that was asked for and failed must not look like agreement.
            let second =
                read(model, SECOND_READING, &mut record.usage).map(|(_, (_, report))| report.data);
            record.notes.extend(
                second
                    .as_ref()
                    .err()
                    .map(|failure| format!("the second reading failed: {failure}")),
            );
            record.second_reading = second.ok().flatten().or_else(|| Json::compact("{}"));
        }
        record.page_reading = by_labels.filter(|it| !matches!(it.as_str(), "{}" | "[{}]"));
        match data {
            Data::Canonical(json) => record.data = json.to_string(),
            Data::Reply(text) => record.set_reply(text),
        }
        record.model = Some(model.name().to_string());
        Ok(())
    }

    fn identify(
        &self,
        pages: &[Page],
        text: &str,
        record: &mut Record,
    ) -> Result<&(DocumentType, Locale), Setback> {
        let with_id = |id: Option<&str>| {
            self.documents.iter().find(|(document, _)| Some(document.id.as_str()) == id)
        };
        let unknown = |message: &str| Setback::new(finding::UNKNOWN_DOCUMENT_TYPE, message);
        let by_name =
            || self.validator.type_by_name(record.id.rsplit('/').next().unwrap_or_default());
        let Some(task) = self.identification.as_ref().filter(|_| by_name().is_none()) else {
            return with_id(
                Some(record.doc_type_id.as_str()).filter(|id| !id.is_empty()).or_else(by_name),
            )
            .ok_or_else(|| unknown("there is no document type"));
        };
        if self.options.models.is_empty() {
            let advice = "its title and labels do not tell its type; start the file's name with the type's id, or name a model";
            return offline::identify(&self.documents, text).ok_or_else(|| unknown(advice));
        }
        let opening: Part =
            parts(pages, CHARACTERS_TO_IDENTIFY.min(self.options.characters_in_a_request()))
                .into_iter()
                .next()
                .unwrap_or_default();
        let mut failures = Vec::new();
        for model in &self.options.models {
            let mut reading = Reading {
                model,
                task,
                retries: self.options.retries,
                manner: "",
                usage: &mut record.usage,
            };
            match reading.read_part(&opening, true).map(|answer| answer.report) {
                Ok(Report { outcome: Outcome::Valid, data: Some(data), .. }) => {
                    let answer: serde_json::Value = data.parse().unwrap_or_default();
                    return with_id(answer["documentType"].as_str())
                        .ok_or_else(|| unknown(NONE_OF_THESE));
                }
                Ok(_) => failures.push(unknown("the model named no type of this config")),
                Err(failure) => failures.push(failure),
            }
        }
        Err(together(failures))
    }
}

impl fmt::Debug for Extractor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Extractor").field("options", &self.options).finish_non_exhaustive()
    }
}

fn together(failures: Vec<Setback>) -> Setback {
    let messages: Vec<&str> = failures.iter().map(|failure| failure.message.as_str()).collect();
    let code = failures.last().map_or(finding::NO_ANSWER, |last| &last.code);
    Setback {
        kind: failures.iter().find_map(|it| it.kind),
        refuses_pictures: failures.iter().any(|it| it.refuses_pictures),
        ..Setback::new(code, messages.join("; then "))
    }
}

enum Data {
    Canonical(Json),
    Reply(String),
}

/// The record's `data` and the verdict on it. Where canonical data would lose a finding, as with
/// two values for one key, `data` is the raw text, so that every later reader finds the same.
fn joined(answers: Vec<Answer>, shape: &Shape, judge: impl Fn(&str) -> Report) -> (Data, Report) {
    let is_lost = |it: &docschema_validator::Finding| {
        [
            finding::DUPLICATE_KEY,
            finding::DOUBTFUL_PROSE,
            finding::OTHER_CURRENCY,
            finding::AMBIGUOUS_NUMBER,
        ]
        .contains(&it.code.as_str())
    };
    let canonical: Vec<String> = answers
        .iter()
        .filter_map(|answer| answer.report.data.as_ref().map(ToString::to_string))
        .collect();
    let with_conflict = answers
        .iter()
        .find(|it| it.report.findings.iter().any(|it| it.code == finding::DUPLICATE_KEY));
    let text = match (&answers[..], with_conflict) {
        ([answer], _) | (_, Some(answer)) => answer.raw.clone(),
        _ => merge(&canonical, shape),
    };
    let report = judge(&text);
    let data = match &report.data {
        Some(data) if !report.findings.iter().any(is_lost) => Data::Canonical(data.clone()),
        _ => Data::Reply(text),
    };
    (data, report)
}
