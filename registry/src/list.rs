//! What there is: definitions, countries and identifier schemes.

use docschema_compiler::Summary;
use docschema_identifiers::schemes;
use docschema_spec::Locale;
use docschema_validator::identity::verification_name;
use serde::{Deserialize, Serialize};

use crate::{Registry, RegistryError};

/// What to list.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// Configs, and then document types.
    #[default]
    Definitions,
    /// Configs.
    Configs,
    /// Document types.
    Documents,
    /// The countries whose numbers and dates are known.
    Countries,
    /// Identifier schemes.
    Schemes,
}

/// Which entries to list.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Query {
    /// What they are.
    pub subject: Subject,
    /// Only those of this country, or of `intl`.
    pub country: Option<String>,
    /// Words that must all stand in an entry's reference, names or description.
    pub words: Option<String>,
}

/// One line of a list.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Entry {
    /// A config or a document type.
    Definition(Summary),
    /// A country.
    #[non_exhaustive]
    Country {
        /// Its code, in lower case.
        code: String,
        /// Its English name.
        name: String,
        /// How its papers are written.
        locale: Locale,
    },
    /// An identifier scheme.
    #[non_exhaustive]
    Scheme {
        /// Such as `it.iva`.
        id: String,
        /// `check-digit` or `shape`.
        verification: String,
        /// What its issuer calls it.
        name: String,
        /// The issuing country; none for an international scheme.
        country: Option<String>,
    },
}

impl Entry {
    fn country(&self) -> &str {
        match self {
            Self::Definition(summary) => &summary.country,
            Self::Country { code, .. } => code,
            Self::Scheme { country, .. } => country.as_deref().unwrap_or("intl"),
        }
    }

    fn names(&self) -> Vec<&String> {
        match self {
            Self::Definition(it) => [&it.reference, &it.name]
                .into_iter()
                .chain(&it.local_name)
                .chain(&it.version)
                .collect(),
            Self::Country { code, name, .. } => vec![code, name],
            Self::Scheme { id, verification, name, .. } => vec![id, verification, name],
        }
    }
}

impl Query {
    /// The English description counts, so that "invoice" finds the Italian "Fattura".
    fn finds(&self, entry: &Entry, description: &str) -> bool {
        let has_words = |words: &str| {
            let names = entry.names().into_iter().map(String::as_str);
            let text = names.chain([description]).collect::<Vec<_>>().join(" ").to_lowercase();
            words.to_lowercase().split_whitespace().all(|word| text.contains(word))
        };
        self.country.as_deref().is_none_or(|wanted| wanted.eq_ignore_ascii_case(entry.country()))
            && self.words.as_deref().is_none_or(has_words)
    }
}

impl Registry {
    /// The entries that a query finds. A team's registry lists only its own definitions.
    ///
    /// # Errors
    /// As [`Registry::library`].
    pub fn list(&self, query: &Query) -> Result<Vec<Entry>, RegistryError> {
        let is_found = |entry: &Entry| query.finds(entry, "");
        let wants = |is_config: bool| match query.subject {
            Subject::Configs => is_config,
            Subject::Documents => !is_config,
            _ => true,
        };
        Ok(match query.subject {
            Subject::Countries => countries().filter(is_found).collect(),
            Subject::Schemes => scheme_entries().filter(is_found).collect(),
            _ => {
                let library = self.library()?;
                let mut all: Vec<_> =
                    library.definitions().filter(|it| wants(it.1.as_config().is_some())).collect();
                all.sort_by_key(|(_, definition)| definition.as_config().is_none());
                let found = all.into_iter().filter_map(|(reference, definition)| {
                    let entry = Entry::Definition(library.summary(reference, definition));
                    let description = definition.as_document().map_or("", |it| &it.description);
                    query.finds(&entry, description).then_some(entry)
                });
                found.collect()
            }
        })
    }
}

fn countries() -> impl Iterator<Item = Entry> {
    Locale::countries().map(|code| {
        let locale = Locale::of(code).unwrap_or_default();
        let name = locale.country_name().unwrap_or(code).into();
        Entry::Country { code: code.to_ascii_lowercase(), name, locale }
    })
}

fn scheme_entries() -> impl Iterator<Item = Entry> {
    schemes().map(|scheme| Entry::Scheme {
        id: scheme.id().into(),
        verification: verification_name(scheme.verification()).into(),
        name: scheme.name().into(),
        country: scheme.country().map(Into::into),
    })
}
