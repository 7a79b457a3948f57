//! The tools. A reference is looked up by `Registry::get`, which takes no path.

use docschema::compare::{Comparer, Options};
use docschema::extract::File;
use docschema::identifiers::{Judgement, scheme_named};
use docschema::list::Entry;
use docschema::{Decision, Record, Registry, Resolver, SourceText, Target, Validator};
use rmcp::model::{JsonObject, Tool, ToolAnnotations};
use schemars::JsonSchema;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json, to_string};

use crate::list::What;
use crate::output::Error;

pub type Answer = Result<String, Error>;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct List {
    /// `configs`, `documents` or `schemes`; by default configs and documents.
    what: Option<String>,
    /// A two-letter code, or `intl`.
    country: Option<String>,
    /// Words that must all stand in the reference, the name or the description.
    query: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Show {
    /// Such as `it/doc-fattura` or `real-estate/it`, with an optional `@1.0.0`.
    r#ref: String,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Export {
    /// A document type; or a config, for the question which of its types a document is.
    r#ref: String,
    /// `prompt`, `json-schema`, `openai`, `anthropic`, `gemini`, `ollama` or `llama-cpp`.
    to: String,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Validate {
    /// A document type; or a config, if `data` is a record with `docTypeId` and `data`.
    r#ref: String,
    /// The extraction, or a string that holds a model's raw reply.
    data: Value,
    /// The document's text, with a form feed between pages. Each value is then looked for in it.
    text: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Resolve {
    /// A config, such as `real-estate/it`.
    r#ref: String,
    /// The extractions.
    records: Vec<Record>,
    /// Verdicts that outrank the rules; an earlier report's `review` offers them.
    #[serde(default)]
    decisions: Vec<Decision>,
    /// The day on which papers must be in date, as YYYY-MM-DD; by default today.
    #[serde(rename = "asOf")]
    as_of: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Compare {
    /// The earlier version: a string with its text and a form feed between pages, or an extraction
    /// or a record as an object or a list. Never a path.
    old: Value,
    /// The later version, in the same form.
    new: Value,
    /// A document type, by whose kinds the fields are compared. Texts are then extracted too.
    r#ref: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Id {
    /// Such as `iban` or `it.iva`; `list` shows them.
    scheme: String,
    /// The numbers.
    values: Vec<String>,
}

pub fn tool<T: JsonSchema + 'static>(name: &'static str, description: &'static str) -> Tool {
    let annotations = ToolAnnotations::new().read_only(true).open_world(false);
    Tool::new(name, description, JsonObject::new())
        .with_input_schema::<T>()
        .with_annotations(annotations)
}

pub fn with<T: DeserializeOwned>(
    arguments: JsonObject,
    run: impl FnOnce(T) -> Answer,
) -> Option<Answer> {
    Some(serde_json::from_value(arguments.into()).map_err(Into::into).and_then(run))
}

pub fn all() -> Vec<Tool> {
    vec![
        tool::<List>(
            "list",
            "Find configs, document types or identifier schemes. Give a country or a query: there are hundreds.",
        ),
        tool::<Show>(
            "show",
            "The JSON of a config or document type: its fields, rules, entities and requirements.",
        ),
        tool::<Export>(
            "export",
            "The extraction prompt, JSON Schema or provider request for a document type.",
        ),
        tool::<Validate>(
            "validate",
            "Repair and check one extraction. Gives its outcome, canonical data, findings and repairs.",
        ),
        tool::<Resolve>(
            "resolve",
            "Link extractions into entities, with their conflicts and the papers that are missing. `ready` says whether the folder is complete and has passed its `checks`.",
        ),
        tool::<Compare>(
            "compare",
            "Say what changed between two texts, by page and word, or between two extractions, by field.",
        ),
        tool::<Id>(
            "id",
            "Check tax, personal, company, bank or vehicle numbers by their check digits.",
        ),
    ]
}

/// `None` for a name that is no tool.
pub fn call(registry: &Registry, name: &str, arguments: JsonObject) -> Option<Answer> {
    match name {
        "list" => with(arguments, |it| list(registry, it)),
        "show" => with(arguments, |it: Show| Ok(registry.get(&it.r#ref)?.to_json().to_string())),
        "export" => with(arguments, |it| export(registry, it)),
        "validate" => with(arguments, |it| validate(registry, it)),
        "resolve" => with(arguments, |it| resolve(registry, it)),
        "compare" => with(arguments, |it| compare(registry, it)),
        "id" => with(arguments, |Id { scheme, values }| {
            let scheme = scheme_named(&scheme)?;
            Ok(to_string(
                &values.iter().map(|value| Judgement::of(scheme, value)).collect::<Vec<_>>(),
            )?)
        }),
        _ => None,
    }
}

fn list(registry: &Registry, List { what, country, query }: List) -> Answer {
    let what: Option<What> = what.map(|what| clap::ValueEnum::from_str(&what, true)).transpose()?;
    let mut wanted = crate::list::query(what, country);
    wanted.words = query;
    // There are hundreds, and an agent pays for each word.
    let short = |entry: Entry| match entry {
        Entry::Definition(it) => {
            json!({"ref": it.reference, "name": it.name, "localName": it.local_name, "version": it.version})
        }
        other => json!(other),
    };
    Ok(registry.list(&wanted)?.into_iter().map(short).collect::<Value>().to_string())
}

fn export(registry: &Registry, Export { r#ref, to }: Export) -> Answer {
    let definition = registry.get(&r#ref)?;
    match Target::ALL.iter().find(|(_, name)| *name == to) {
        Some(&(target, _)) => Ok(docschema::export(&definition, target).body.to_string()),
        None if to == "prompt" => Ok(docschema::prompt(&definition, None)?),
        None => Err(format!("`{to}` is no target of export").into()),
    }
}

fn validate(registry: &Registry, Validate { r#ref, data, text }: Validate) -> Answer {
    let validator = Validator::new(&registry.get(&r#ref)?)?;
    let reply = if let Value::String(reply) = data { reply } else { data.to_string() };
    Ok(to_string(&match text {
        Some(text) => validator.validate_with_source(&reply, &SourceText::new(text)),
        None => validator.validate(&reply),
    })?)
}

fn resolve(
    registry: &Registry,
    Resolve { r#ref, mut records, decisions, as_of }: Resolve,
) -> Answer {
    for (number, record) in (1..).zip(&mut records).filter(|(_, record)| record.id.is_empty()) {
        record.id = format!("record-{number}");
    }
    let resolver = Resolver::new(&registry.get(&r#ref)?)?;
    let resolver = as_of.as_deref().into_iter().try_fold(resolver, Resolver::as_of)?;
    Ok(to_string(&resolver.resolve_with(&records, &decisions.into_iter().collect())?)?)
}

fn compare(registry: &Registry, Compare { old, new, r#ref }: Compare) -> Answer {
    let mut options = Options::default();
    options.definition = r#ref.map(|it| registry.get(&it)).transpose()?;
    // A string is never handed to another program, whatever kind of file it may spell.
    options.uses_libreoffice = false;
    let file = |name: &str, value: Value| match value {
        Value::String(text) => File::from_bytes(name, text.into_bytes()),
        other => File::from_bytes(name, other.to_string().into_bytes()),
    };
    Ok(to_string(&Comparer::new(options)?.compare(&file("old", old), &file("new", new))?)?)
}
