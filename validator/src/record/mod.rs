//! The record: one extraction with what is known about it.

mod in_place;
mod json;
mod usage;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Finding, Json, SourceText, WordBox};
pub(crate) use in_place::{Head, RecordParts};
pub use usage::Usage;

pub(crate) mod key {
    pub(crate) const ID: &str = "id";
    pub(crate) const DOC_TYPE_ID: &str = "docTypeId";
    pub(crate) const FOLDER: &str = "folder";
    pub(crate) const DATA: &str = "data";
    pub(crate) const ERROR: &str = "error";
    pub(crate) const SECOND_READING: &str = "secondReading";
    pub(crate) const PAGE_READING: &str = "pageReading";
    pub(crate) const READING_FINDINGS: &str = "readingFindings";
    pub(crate) const E_INVOICE: &str = "eInvoice";
    pub(crate) const NOT_FOUND: &str = "notFound";
    pub(crate) const NOTES: &str = "notes";
    pub(crate) const MODEL: &str = "model";
    pub(crate) const USAGE: &str = "usage";
    pub(crate) const TEXT: &str = "text";
    pub(crate) const BOXES: &str = "boxes";

    pub(super) const ALL: [&str; 15] = [
        ID,
        DOC_TYPE_ID,
        FOLDER,
        DATA,
        ERROR,
        SECOND_READING,
        PAGE_READING,
        READING_FINDINGS,
        E_INVOICE,
        NOT_FOUND,
        NOTES,
        MODEL,
        USAGE,
        TEXT,
        BOXES,
    ];
}

/// One extraction, with what is known about it.
#[derive(Debug, Clone, PartialEq, JsonSchema)]
#[schemars(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Record {
    /// How reports name it; in a file, by default its name and line.
    #[schemars(with = "Option<String>")]
    pub id: String,
    /// The id of its document type; empty or null when that could not be told.
    #[schemars(extend("type" = ["string", "null"]))]
    pub doc_type_id: String,
    /// The case that it belongs to.
    pub folder: Option<String>,
    /// The extraction as JSON, or a string that holds the model's raw reply.
    #[schemars(with = "Option<Value>")]
    pub data: String,
    /// In place of `data`, the `code` and `message` of why there is none.
    #[schemars(with = "Option<Value>")]
    pub error: Option<Failure>,
    /// An independent second extraction, to compare `data` with.
    #[schemars(with = "Option<Value>")]
    pub second_reading: Option<Json>,
    /// What the page's labels give with no model. It is a second reading of the values that it has.
    #[schemars(with = "Option<Value>")]
    pub page_reading: Option<Json>,
    /// What reading the file found, such as a page that could not be read. Each is a finding of
    /// the record's report.
    #[schemars(with = "Option<Vec<Finding>>")]
    pub reading_findings: Vec<Finding>,
    /// The syntax of the e-invoice that gave `data`, such as `ubl`. Such data need not all be printed.
    pub e_invoice: Option<String>,
    /// Without a model, the dotted paths of the fields that were not found.
    #[schemars(with = "Option<Vec<String>>")]
    pub not_found: Vec<String>,
    /// What a reader should know of how it was made.
    #[schemars(with = "Option<Vec<String>>")]
    pub notes: Vec<String>,
    /// The model that gave `data`.
    pub model: Option<String>,
    /// What the models cost.
    #[schemars(with = "Option<Usage>")]
    pub usage: Usage,
    /// The text of the document, with a form feed between pages.
    pub text: Option<String>,
    /// Where the words of `text` stand on their pages.
    #[schemars(with = "Option<Vec<WordBox>>")]
    pub boxes: Vec<WordBox>,
    /// Keys that this version does not know, and values that do not fit their key. They are
    /// written again as they were read.
    #[schemars(skip)]
    pub other: Vec<(String, Json)>,
    #[schemars(skip)]
    form: DataForm,
}

// The only floats are those of the boxes, and JSON has no NaN.
impl Eq for Record {}

/// How `data` stands in the JSON.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum DataForm {
    /// As a value if it is one, and else as a string.
    Natural,
    /// As a string although it is JSON, so that no tool on the way merges two keys of one name.
    Quoted,
    /// Not at all, for as long as it is empty.
    Absent,
}

/// Why a record has no data.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
#[non_exhaustive]
pub struct Failure {
    /// The code of a finding.
    pub code: String,
    /// The cause.
    pub message: String,
}

impl Failure {
    /// A failure under the code of a finding, such as `unreadable-file`.
    pub fn new(code: &str, message: impl Into<String>) -> Self {
        Self { code: code.into(), message: message.into() }
    }
}

impl Record {
    /// A record in the default case. `data` is JSON, or a model's raw reply.
    pub fn new(id: &str, doc_type_id: &str, data: impl ToString) -> Self {
        Self {
            data: data.to_string(),
            form: DataForm::Natural,
            ..Self::without_data(id, doc_type_id)
        }
    }

    /// A record whose extraction is still to come, or has failed with an `error`.
    pub fn without_data(id: &str, doc_type_id: &str) -> Self {
        Self {
            id: id.into(),
            doc_type_id: doc_type_id.into(),
            folder: None,
            data: String::new(),
            error: None,
            second_reading: None,
            page_reading: None,
            reading_findings: Vec::new(),
            e_invoice: None,
            not_found: Vec::new(),
            notes: Vec::new(),
            model: None,
            usage: Usage::default(),
            text: None,
            boxes: Vec::new(),
            other: Vec::new(),
            form: DataForm::Absent,
        }
    }

    /// Adds the text of the document, in which each value is then looked for.
    #[must_use]
    pub fn with_text(self, text: &str) -> Self {
        Self { text: Some(text.into()), ..self }
    }

    /// Adds the text of the document, where its words stand, and what could not be read.
    #[must_use]
    pub fn with_source(self, source: SourceText) -> Self {
        Self {
            text: Some(source.text),
            boxes: source.boxes,
            reading_findings: source.findings,
            ..self
        }
    }

    /// Puts the record in a named case.
    #[must_use]
    pub fn in_folder(self, folder: &str) -> Self {
        Self { folder: Some(folder.into()), ..self }
    }

    /// Sets `data` to a model's raw reply, which is written as a string even if it is JSON.
    pub fn set_reply(&mut self, reply: impl Into<String>) {
        self.data = reply.into();
        self.form =
            if self.data_as_value().is_some() { DataForm::Quoted } else { DataForm::Natural };
    }

    fn has_data(&self) -> bool {
        self.form != DataForm::Absent || !self.data.is_empty()
    }

    /// A string or null in its place would be read back as something else.
    fn data_as_value(&self) -> Option<Json> {
        Json::compact(&self.data).filter(|json| !json.as_str().starts_with(['"', 'n']))
    }
}
