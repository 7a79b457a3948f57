use std::fmt;
use std::sync::Arc;

use docschema_identifiers::Scheme;
use docschema_spec::{Definition, ErrorKind, Fault, Locale, did_you_mean};
use docschema_tree::Patterns;

use crate::codes::finding;
use crate::notes::Unreadable;
use crate::plan::{CustomCheck, Plan};
use crate::{Finding, Json, SourceText, ValidatorError};

/// Judges extractions by a config, a document type or a bare JSON Schema.
///
/// Build one and share it: it is `Send` and `Sync`.
pub struct Validator {
    pub(crate) plans: Vec<Plan>,
    pub(crate) is_strict: bool,
    pub(crate) is_redacted: bool,
    pub(crate) source: Option<SourceText>,
    pub(crate) min_confidence: Option<f64>,
    name: String,
    is_config: bool,
    takes_any_id: bool,
}

/// The options of a [`Validator`].
#[derive(Clone)]
#[must_use]
pub struct ValidatorBuilder<'a> {
    definition: &'a Definition,
    country: Option<String>,
    is_strict: bool,
    is_redacted: bool,
    source: Option<SourceText>,
    min_confidence: Option<f64>,
    schemes: Vec<Scheme>,
    checks: Vec<(String, CustomCheck)>,
}

impl Validator {
    /// A validator with the default options.
    ///
    /// # Errors
    /// When a schema, a rule or a scheme in the definition is wrong.
    pub fn new(definition: &Definition) -> Result<Self, ValidatorError> {
        Self::builder(definition).build()
    }

    /// Starts a validator with options.
    pub fn builder(definition: &Definition) -> ValidatorBuilder<'_> {
        ValidatorBuilder {
            definition,
            country: None,
            is_strict: false,
            is_redacted: false,
            source: None,
            min_confidence: None,
            schemes: Vec::new(),
            checks: Vec::new(),
        }
    }

    /// The document type that a bare reply in a file of this name would be judged as.
    #[doc(hidden)]
    pub fn type_by_name(&self, file_name: &str) -> Option<&str> {
        Some(&self.plans.get(self.position_by_name(&[file_name]).ok()?)?.id)
    }

    /// The position of the document type that a record names, with or without its country.
    pub(crate) fn position_of(&self, doc_type_id: &str) -> Result<usize, Unreadable> {
        let is_named = |plan: &Plan| match doc_type_id.split_once('/') {
            None => plan.id == doc_type_id,
            Some((country, id)) => {
                let own = plan.locale.country.as_deref().unwrap_or("intl");
                plan.id == id && own.eq_ignore_ascii_case(country)
            }
        };
        let found = if self.takes_any_id { Some(0) } else { self.plans.iter().position(is_named) };
        found.ok_or_else(|| {
            let ids = self.plans.iter().map(|plan| plan.id.as_str());
            let hint = did_you_mean(doc_type_id, ids).map_or(String::new(), |it| format!("; {it}"));
            let relation = if self.is_config { "a document type of " } else { "" };
            let message = format!("`{doc_type_id}` is not {relation}{}{hint}", self.name);
            Unreadable::new(finding::UNKNOWN_DOCUMENT_TYPE, message)
        })
    }

    /// The position of the document type of a bare reply: under a config, the longest id that
    /// its name starts with.
    pub(crate) fn position_by_name(&self, names: &[&str]) -> Result<usize, Unreadable> {
        if !self.is_config {
            return Ok(0);
        }
        let starts = |name: &str, id: &str| {
            name.split_at_checked(id.len()).is_some_and(|(start, rest)| {
                start.eq_ignore_ascii_case(id) && !rest.starts_with(char::is_alphabetic)
            })
        };
        let all = self.plans.iter().enumerate();
        let named = all.filter(|(_, plan)| names.iter().any(|name| starts(name, &plan.id)));
        named.max_by_key(|(_, plan)| plan.id.len()).map(|(at, _)| at).ok_or_else(|| {
            let example = self.plans.first().map_or("doc-x", |plan| &plan.id);
            let message = format!(
                "nothing says which document type this is; add a `docTypeId` beside `data`, or \
                 start the file's name with the type, as in {example}.1.json"
            );
            Unreadable::new(finding::UNKNOWN_DOCUMENT_TYPE, message)
        })
    }
}

impl ValidatorBuilder<'_> {
    /// Reads numbers, month names and dates as this country writes them.
    pub fn country(mut self, code: &str) -> Self {
        self.country = Some(code.into());
        self
    }

    /// Makes no repair: the reply is judged exactly as it is.
    pub fn strict(mut self, is_strict: bool) -> Self {
        self.is_strict = is_strict;
        self
    }

    /// Keeps the documents' values out of messages and repairs. `data` still holds them.
    pub fn redact(mut self, is_redacted: bool) -> Self {
        self.is_redacted = is_redacted;
        self
    }

    /// Looks for each value in this text, for extractions that carry no `text` of their own.
    pub fn source(mut self, source: SourceText) -> Self {
        self.source = Some(source);
        self
    }

    /// Asks for a review of each value whose confidence, from 0 to 1, is below `least`.
    pub fn min_confidence(mut self, least: f64) -> Self {
        self.min_confidence = Some(least);
        self
    }

    /// Adds an identifier scheme that `fields` may name. It outranks a built-in one of its id.
    pub fn scheme(mut self, scheme: Scheme) -> Self {
        self.schemes.push(scheme);
        self
    }

    /// Adds a check of your own on the canonical data of one document type. It runs after the
    /// built-in checks, on invalid data too.
    pub fn check(
        mut self,
        doc_type_id: &str,
        check: impl Fn(&Json) -> Vec<Finding> + Send + Sync + 'static,
    ) -> Self {
        self.checks.push((doc_type_id.into(), Arc::new(check)));
        self
    }

    /// Compiles the validator.
    ///
    /// # Errors
    /// When a schema, a rule or a scheme in the definition is wrong, or an option names a country
    /// or a document type that does not exist.
    pub fn build(self) -> Result<Validator, ValidatorError> {
        let country = self.country.as_deref().map(|code| {
            Locale::of(code).ok_or_else(|| {
                let known = Locale::countries().collect::<Vec<_>>().join(" ");
                Fault::new(
                    ErrorKind::UnknownCountry,
                    format!("the country `{code}` is not one of {known}"),
                )
            })
        });
        let country = country.transpose()?;
        if self.min_confidence.is_some_and(|least| !(0.0..=1.0).contains(&least)) {
            return Err(Fault::new(
                ErrorKind::BadOption,
                "the least confidence must be between 0 and 1",
            )
            .into());
        }
        let patterns = Patterns::default();
        let mut plans = Vec::new();
        for (document, own) in self.definition.document_types() {
            let mut locale = country.clone().unwrap_or_else(|| own.clone());
            // The schema's patterns were written for the definition's own date format.
            locale.date_format = own.date_format.or(locale.date_format);
            let plan = Plan::compile(document, locale, &self.schemes, &patterns);
            let mut plan =
                plan.map_err(|cause| Fault::new(ErrorKind::BadDefinition, cause).at(&document.id))?;
            // A document type that exists only inside its config is known by the config's stamps.
            if plan.version.is_none() {
                plan.version = self.definition.version().map(Into::into);
                plan.digest = self.definition.digest().map(Into::into);
            }
            plans.push(plan);
        }
        let mut validator = Validator {
            plans,
            is_strict: self.is_strict,
            is_redacted: self.is_redacted,
            source: self.source,
            min_confidence: self.min_confidence,
            name: self.definition.id().into(),
            is_config: matches!(self.definition, Definition::Config(_)),
            takes_any_id: matches!(self.definition, Definition::Schema(_)),
        };
        for (id, check) in self.checks {
            let at = validator
                .position_of(&id)
                .map_err(|cause| Fault::new(ErrorKind::BadOption, cause.into_message()))?;
            validator.plans[at].checks.push(check);
        }
        Ok(validator)
    }
}

impl fmt::Debug for Validator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Validator").field("definition", &self.name).finish_non_exhaustive()
    }
}

impl fmt::Debug for ValidatorBuilder<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let definition = self.definition.id();
        f.debug_struct("ValidatorBuilder").field("definition", &definition).finish_non_exhaustive()
    }
}
