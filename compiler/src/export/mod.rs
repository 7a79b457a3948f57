//! A document type as a prompt, or as the part of a request that makes a provider answer in its
//! shape.
//!
//! In every export each value may be null or left out, even a required one: a model that cannot
//! say "not on the page" invents something. `validate` then reports the required value as missing.

mod dialect;
mod limits;
mod losses;
mod nesting;
mod pattern;
mod prompt;

use docschema_spec::shape::{Shape, standardise};
use docschema_spec::{Config, Definition, DocumentType, Locale};
use serde_json::{Value, json};

use dialect::{Dialect, Writer};
use losses::losses;
pub use prompt::{context, prompt};

/// Who is to read a schema.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// `response_format` for OpenAI's Chat Completions.
    OpenAi,
    /// `output_config` for Anthropic's Messages, or `tools` for a schema past its limits.
    Anthropic,
    /// `generationConfig` for Gemini.
    Gemini,
    /// `format` for Ollama.
    Ollama,
    /// `response_format` for llama.cpp's servers.
    LlamaCpp,
    /// The plain JSON Schema of a whole extraction.
    JsonSchema,
}

impl Target {
    /// Each target with its name on the command line.
    pub const ALL: &[(Self, &str)] = &[
        (Self::OpenAi, "openai"),
        (Self::Anthropic, "anthropic"),
        (Self::Gemini, "gemini"),
        (Self::Ollama, "ollama"),
        (Self::LlamaCpp, "llama-cpp"),
        (Self::JsonSchema, "json-schema"),
    ];
}

/// A definition in one provider's form.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Export {
    /// The object to merge into the request's body.
    pub body: Value,
    /// What the provider will not enforce, or what of the schema the export could not say.
    pub note: Option<String>,
}

/// The export of a document type. For a config it is that of the question which of its types a
/// document is.
pub fn export(definition: &Definition, target: Target) -> Export {
    let nothing = || Export { body: json!({}), note: None };
    subject(definition)
        .map_or_else(nothing, |(document, locale)| of_document(&document, &locale, target))
}

/// Anthropic's request in the form of a tool, for a schema that it could not compile.
pub fn anthropic_tool(definition: &Definition) -> Value {
    subject(definition)
        .map_or(json!({}), |(document, locale)| tool(&document, &Shape::of(&document, &locale)))
}

fn subject(definition: &Definition) -> Option<(DocumentType, Locale)> {
    match definition.as_config() {
        Some(config) => Some((identification(config), Locale::default())),
        None => {
            definition.document_types().into_iter().next().map(|(it, locale)| (it.clone(), locale))
        }
    }
}

/// The answer to "which of these is it?" as a document type. Null is "none of these".
pub fn identification(config: &Config) -> DocumentType {
    let ids = config.document_types.iter().map(|document| document.id.as_str());
    let answer = docschema_spec::build::choice(
        "The id of the document's type, or null if it is none of these",
        ids,
    );
    let mut question = docschema_spec::build::document("doc-document-type", "Document type")
        .required("documentType", answer)
        .build();
    (question.version, question.digest) = (None, None);
    question
}

fn of_document(document: &DocumentType, locale: &Locale, target: Target) -> Export {
    let shape = Shape::of(document, locale);
    let name = name_of(document);
    let write = |dialect| Writer::new(dialect).root(&shape);
    let (body, note) = match target {
        Target::JsonSchema => (plain_schema(document), None),
        Target::Ollama => (json!({"format": write(Dialect::Grammar)}), None),
        Target::LlamaCpp => (
            json!({"response_format": {"type": "json_object", "schema": write(Dialect::Grammar)}}),
            None,
        ),
        Target::Gemini => {
            let config = json!({"responseMimeType": "application/json", "responseJsonSchema": write(Dialect::Gemini)});
            (json!({"generationConfig": config}), None)
        }
        Target::OpenAi => {
            let schema = write(Dialect::OpenAi);
            let excess = limits::past_openai(&schema);
            let format = json!({"name": name, "strict": excess.is_none(), "schema": schema});
            let note = excess
                .map(|excess| format!("{} {excess}, so the schema is not strict", document.id));
            (json!({"response_format": {"type": "json_schema", "json_schema": format}}), note)
        }
        Target::Anthropic => match limits::anthropic_budget(&shape) {
            Ok(budget) => {
                let schema = write(Dialect::AnthropicStrict(budget));
                (
                    json!({"output_config": {"format": {"type": "json_schema", "schema": schema}}}),
                    None,
                )
            }
            Err(excess) => {
                let note = format!(
                    "{} {excess}, so this is a tool that is not strict; validate its input",
                    document.id
                );
                (tool(document, &shape), Some(note))
            }
        },
    };
    let losses = losses(&shape, target).into_iter().map(|loss| format!("{} {loss}", document.id));
    let notes: Vec<String> = note.into_iter().chain(losses).collect();
    Export { body, note: (!notes.is_empty()).then(|| notes.join("; ")) }
}

fn name_of(document: &DocumentType) -> String {
    let is_name = |character: char| character.is_ascii_alphanumeric() || character == '-';
    let name: String =
        document.id.chars().map(|it| if is_name(it) { it } else { '_' }).take(64).collect();
    if name.is_empty() { "document".into() } else { name }
}

fn tool(document: &DocumentType, shape: &Shape) -> Value {
    let (name, schema) = (name_of(document), Writer::new(Dialect::AnthropicTool).root(shape));
    let description =
        format!("Records what was extracted from one {}. Always call it, once.", document.name);
    // The newest models refuse a request that forces a tool.
    json!({"tools": [{"name": name, "description": description, "input_schema": schema}], "tool_choice": {"type": "auto"}})
}

fn plain_schema(document: &DocumentType) -> Value {
    let mut inner = document.json_schema.clone();
    standardise(&mut inner);
    let mut schema =
        json!({"$schema": "https://json-schema.org/draft/2020-12/schema", "title": document.name});
    if !document.description.is_empty() {
        schema["description"] = document.description.as_str().into();
    }
    if document.is_array_extraction && inner["type"] != "array" {
        // References point at the root, so their targets move up to it.
        for key in ["$schema", "$defs", "definitions"] {
            inner
                .as_object_mut()
                .and_then(|it| it.shift_remove(key))
                .into_iter()
                .for_each(|moved| schema[key] = moved);
        }
        inner = json!({"type": "array", "minItems": 1, "items": inner});
    }
    inner
        .as_object()
        .into_iter()
        .flatten()
        .for_each(|(keyword, value)| schema[keyword] = value.clone());
    schema
}
