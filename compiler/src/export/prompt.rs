//! Prompts, from Handlebars templates.

use docschema_spec::shape::Shape;
use docschema_spec::{Definition, DocumentType, ErrorKind, Fault, Locale};
use handlebars::{Handlebars, RenderErrorReason};
use serde_json::{Value, json};

use super::{Target, export, nesting};
use crate::TemplateError;
use crate::describe::{choices, description, field_type};

/// The prompt that extracts a document type, or for a config the one that tells its types apart.
///
/// # Errors
/// When your own `template` is empty, ill-formed or names a value that does not exist.
pub fn prompt(definition: &Definition, template: Option<&str>) -> Result<String, TemplateError> {
    if template.is_some_and(|own| own.trim().is_empty()) {
        return Err(Fault::new(ErrorKind::BadTemplate, "the template is empty").into());
    }
    let documents = definition.document_types();
    let mut all = documents.iter().map(|(document, locale)| context(document, locale));
    let (own, mut values) = match definition.as_config() {
        Some(config) => {
            let values = json!({"id": config.id, "name": config.name, "description": config.description, "documentTypes": all.collect::<Vec<_>>()});
            (include_str!("identify.hbs"), values)
        }
        None => (include_str!("extract.hbs"), all.next().unwrap_or_default()),
    };
    values["jsonSchema"] = export(definition, Target::JsonSchema).body.to_string().into();
    let mut engine = Handlebars::new();
    // A prompt is not HTML, and a misspelt name must not become an empty string.
    engine.register_escape_fn(handlebars::no_escape);
    engine.set_strict_mode(true);
    let rendered = nesting::bounded(template.unwrap_or(own), &mut engine)
        .and_then(|name| engine.render(name, &values));
    rendered.map_err(|error| match (error.reason(), error.line_no) {
        (RenderErrorReason::MissingVariable(Some(name)), Some(line)) => {
            Fault::new(ErrorKind::BadTemplate, format!("line {line}: there is no value `{name}`"))
                .into()
        }
        _ => Fault::caused(ErrorKind::BadTemplate, error).into(),
    })
}

/// A model needs only the usual labels to know a field.
const MAX_LABELS: usize = 4;

/// What templates know of a document type.
pub fn context(document: &DocumentType, locale: &Locale) -> Value {
    let shape = Shape::of(document, locale);
    let field = |(path, field): (String, &docschema_spec::shape::Property)| {
        let info = &field.shape.info;
        json!({
            "indent": "  ".repeat(path.matches('.').count()),
            "depth": path.matches('.').count(),
            "path": path,
            "name": field.name,
            "type": field_type(&field.shape),
            "jsonType": json_type(&field.shape),
            "required": field.is_required,
            "description": description(&field.shape).trim_end_matches('.'),
            "choices": choices(&field.shape).join(" | "),
            "labels": info.labels[..info.labels.len().min(MAX_LABELS)].join(" | "),
            "hints": info.hints.iter().map(|hint| hint.trim_end_matches('.')).collect::<Vec<_>>(),
        })
    };
    json!({
        "id": document.id,
        "name": document.name,
        "localName": document.local_name.as_ref().filter(|it| **it != document.name),
        "description": document.description.trim_end_matches('.'),
        "country": locale.country_name(),
        "hasDecimalComma": locale.decimal_separator == Some(','),
        "isArrayExtraction": shape.types.array,
        "fields": shape.fields().into_iter().map(field).collect::<Vec<_>>(),
        "rules": document.rules.iter().map(|it| json!({"text": it.to_string(), "code": it.code, "severity": it.severity})).collect::<Vec<_>>(),
    })
}

fn json_type(shape: &Shape) -> String {
    match &shape.items {
        Some(items) => format!("array of {}", json_type(items)),
        None => super::dialect::json_types(shape).join(" or "),
    }
}
