//! The JSON Schema keywords, judged by the `jsonschema` crate and put into plain words.

use jsonschema::error::{TypeKind, ValidationErrorKind as Kind};
use jsonschema::{PatternCache, PatternOptions, ValidationError};
use serde_json::Value;

use crate::instance::TreeJson;
use crate::{Node, Type, push_pointer_step};

/// Patterns without lookaround or backreferences run in linear time; the others stop here.
const MAX_BACKTRACKING: usize = 100_000;
const MAX_PATTERN_BYTES: usize = 4 << 20;
/// Explaining a union tries each option at each level, which multiplies.
const MAX_OPTIONS_EXPLAINED: u64 = 10_000;
const MAX_CHOICES_LISTED: usize = 12;

/// Compiled patterns, shared between schemas.
#[derive(Debug, Clone, Default)]
pub struct Patterns(PatternCache);

/// A compiled JSON Schema.
pub struct Keywords {
    validator: jsonschema::Validator<TreeJson>,
    /// The most options with a `$ref` that one union has.
    breadth: u64,
}

/// Why a value is not a JSON Schema.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct SchemaError(String);

/// One way in which a value does not fit its schema.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Violation {
    /// The JSON Pointer of the value, or of the place where it is missing.
    pub path: String,
    /// `required`, `type`, `enum`, `pattern`, `format`, `range`, `length`, `unknown-key` or `schema`.
    pub code: &'static str,
    /// What is wrong, to follow the value in a sentence. It never holds the value.
    pub predicate: String,
}

impl Keywords {
    /// Compiles a schema. A `$ref` can only point inside it.
    ///
    /// # Errors
    /// When it is not a JSON Schema; the message names the place.
    pub fn compile(schema: &Value, patterns: &Patterns) -> Result<Self, SchemaError> {
        let limits = PatternOptions::fancy_regex()
            .backtrack_limit(MAX_BACKTRACKING)
            .size_limit(MAX_PATTERN_BYTES);
        jsonschema::options_for::<TreeJson>()
            .should_validate_formats(true)
            .with_pattern_options(limits)
            .with_pattern_cache(patterns.0.clone())
            .build(schema)
            .map(|validator| Self { validator, breadth: breadth(schema) })
            .map_err(|error| match error.instance_path().as_str() {
                "" => SchemaError(error.to_string()),
                place => SchemaError(format!("{place}: {error}")),
            })
    }

    /// Whether the value fits.
    pub fn accepts(&self, value: Node<'_>) -> bool {
        self.validator.is_valid(value)
    }

    /// Every way in which the value does not fit.
    pub fn violations(&self, value: Node<'_>) -> Vec<Violation> {
        if self.breadth > 1 && self.breadth.saturating_pow(depth(value)) > MAX_OPTIONS_EXPLAINED {
            let predicate =
                "does not fit its schema, whose unions nest too deep to say where".into();
            let whole = Violation { path: String::new(), code: "schema", predicate };
            return Vec::from_iter((!self.accepts(value)).then_some(whole));
        }
        let mut found = Vec::new();
        self.validator.iter_errors(value).for_each(|error| explain(&error, &mut found));
        found
    }
}

fn below(schema: &Value) -> impl Iterator<Item = &Value> {
    let members = schema.as_object().into_iter().flat_map(|it| it.values());
    members.chain(schema.as_array().into_iter().flatten())
}

fn has_reference(schema: &Value) -> bool {
    schema.get("$ref").is_some() || below(schema).any(has_reference)
}

fn breadth(schema: &Value) -> u64 {
    let options = ["anyOf", "oneOf"].into_iter().filter_map(|key| schema.get(key)).flat_map(below);
    let own = options.filter(|option| has_reference(option)).count() as u64;
    below(schema).map(breadth).fold(own, u64::max)
}

/// How many objects stand one inside another.
fn depth(value: Node<'_>) -> u32 {
    value.children().map(depth).max().unwrap_or(0) + u32::from(value.ty() == Type::Object)
}

fn explain(error: &ValidationError<'_>, found: &mut Vec<Violation>) {
    let path = error.instance_path().as_str();
    let mut below = |key: &str, code, predicate: &str| {
        let mut path = path.to_owned();
        push_pointer_step(&mut path, key);
        found.push(Violation { path, code, predicate: predicate.into() });
    };
    match error.kind() {
        Kind::Required { property } => {
            below(property.as_str().unwrap_or_default(), "required", "is required but missing");
        }
        Kind::AdditionalProperties { unexpected } | Kind::UnevaluatedProperties { unexpected } => {
            for key in unexpected {
                below(key, "unknown-key", "stands under a key that the schema forbids");
            }
        }
        Kind::AnyOf { context } | Kind::OneOfNotValid { context }
            if let Some(errors) = only_option_of_its_type(context, path) =>
        {
            errors.iter().for_each(|error| explain(error, found));
        }
        other => {
            let (code, predicate) = describe(other);
            found.push(Violation { path: path.into(), code, predicate });
        }
    }
}

/// Of "a date or null", a wrong date should be told what is wrong with it as a date.
fn only_option_of_its_type<'e>(
    options: &'e [Vec<ValidationError<'static>>],
    path: &str,
) -> Option<&'e [ValidationError<'static>]> {
    let is_other_type = |error: &ValidationError<'_>| {
        matches!(error.kind(), Kind::Type { .. }) && error.instance_path().as_str() == path
    };
    let mut fitting = options.iter().filter(|errors| !errors.iter().any(is_other_type));
    fitting
        .next()
        .filter(|errors| !errors.is_empty() && fitting.next().is_none())
        .map(Vec::as_slice)
}

fn describe(kind: &Kind) -> (&'static str, String) {
    match kind {
        Kind::Type { kind: TypeKind::Single(name) } => ("type", format!("is not of type {name}")),
        Kind::Type { kind: TypeKind::Multiple(names) } => {
            let names: Vec<String> = names.iter().map(|name| name.to_string()).collect();
            ("type", format!("is not of type {}", names.join(" or ")))
        }
        Kind::Enum { options } => {
            let all = options.as_array().into_iter().flatten().filter(|choice| !choice.is_null());
            let mut listed: Vec<String> = all.map(Value::to_string).collect();
            if listed.len() > MAX_CHOICES_LISTED {
                let more = listed.split_off(MAX_CHOICES_LISTED).len();
                listed.push(format!("and {more} more"));
            }
            ("enum", format!("is not one of {}", listed.join(", ")))
        }
        Kind::Constant { expected_value } => ("enum", format!("is not {expected_value}")),
        Kind::Pattern { pattern } => ("pattern", format!("does not match the pattern {pattern}")),
        Kind::BacktrackLimitExceeded { .. } => {
            ("pattern", "cannot be judged: the schema's pattern backtracks too much".into())
        }
        Kind::Format { format } => ("format", format!("is not a valid {format}")),
        Kind::Minimum { limit } => ("range", format!("is less than {limit}")),
        Kind::Maximum { limit } => ("range", format!("is more than {limit}")),
        Kind::ExclusiveMinimum { limit } => ("range", format!("is not more than {limit}")),
        Kind::ExclusiveMaximum { limit } => ("range", format!("is not less than {limit}")),
        Kind::MultipleOf { multiple_of } => ("range", format!("is no multiple of {multiple_of}")),
        Kind::MinLength { limit } => ("length", format!("has fewer than {limit} characters")),
        Kind::MaxLength { limit } => ("length", format!("has more than {limit} characters")),
        Kind::MinItems { limit } => ("length", format!("has fewer than {limit} elements")),
        Kind::MaxItems { limit } => ("length", format!("has more than {limit} elements")),
        Kind::UniqueItems => ("schema", "holds the same element twice".into()),
        other => ("schema", format!("breaks the schema's `{}`", other.keyword())),
    }
}
