use serde_json::Value;

use crate::{Config, DefinitionError, DocumentType, ErrorKind, Fault, Locale, digest};

/// Anything that extractions can be judged by.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Definition {
    /// A config, with its document and entity types.
    Config(Config),
    /// One document type.
    Document(DocumentType),
    /// A bare JSON Schema, held as a document type that stands for any `docTypeId`.
    Schema(DocumentType),
}

const SCHEMA_KEYWORDS: [&str; 8] =
    ["$schema", "$ref", "type", "properties", "items", "allOf", "anyOf", "oneOf"];

impl Definition {
    /// Reads a config, a document type or a bare JSON Schema, telling them apart by their keys.
    ///
    /// # Errors
    /// When the text is none of these. The error names the line and column.
    pub fn from_json(text: &str) -> Result<Self, DefinitionError> {
        let text = text.trim_start_matches('\u{feff}');
        let value: Value =
            serde_json::from_str(text).map_err(|error| naming_comment(error, text))?;
        let has = |key: &str| value.get(key).is_some();
        // Read again from the text, so that an error carries its line.
        if has("documentTypes") || has("entityTypes") {
            let config: Config = serde_json::from_str(text)?;
            match config.schema_version {
                1 => Ok(Self::Config(config)),
                other => {
                    let kind =
                        if other > 1 { ErrorKind::NewerFormat } else { ErrorKind::BadDefinition };
                    Err(Fault::new(kind, format!("schemaVersion is {other}; only 1 is known"))
                        .into())
                }
            }
        } else if has("jsonSchema") {
            Ok(Self::Document(serde_json::from_str(text)?))
        } else if SCHEMA_KEYWORDS.into_iter().any(has) {
            let name = value["title"].as_str().unwrap_or("schema").to_owned();
            let id = name.clone();
            Ok(Self::Schema(DocumentType { id, name, json_schema: value, ..Default::default() }))
        } else {
            let message = "this is not a config (no `documentTypes`), a document type (no `jsonSchema`) \
                 or a JSON Schema (no `type` or `properties`)";
            Err(Fault::new(ErrorKind::BadDefinition, message).into())
        }
    }

    /// The id of the config or document type.
    pub fn id(&self) -> &str {
        match self {
            Self::Config(config) => &config.id,
            Self::Document(document) | Self::Schema(document) => &document.id,
        }
    }

    /// Its name for people.
    pub fn name(&self) -> &str {
        match self {
            Self::Config(config) => &config.name,
            Self::Document(document) | Self::Schema(document) => &document.name,
        }
    }

    /// Its semantic version, if it has one.
    pub fn version(&self) -> Option<&str> {
        self.stamps().0.as_deref()
    }

    /// The digest of its content, if it has one.
    pub fn digest(&self) -> Option<&str> {
        self.stamps().1.as_deref()
    }

    fn stamps(&self) -> (&Option<String>, &Option<String>) {
        match self {
            Self::Config(config) => (&config.version, &config.digest),
            Self::Document(it) | Self::Schema(it) => (&it.version, &it.digest),
        }
    }

    /// Sets its semantic version.
    #[doc(hidden)]
    pub fn set_version(&mut self, version: &str) {
        *self.stamps_mut().0 = Some(version.into());
    }

    /// Sets each digest to that of the content. What had another digest loses its version.
    #[doc(hidden)]
    pub fn refresh_digests(&mut self) {
        fn refresh(content: Value, (version, stated): (&mut Option<String>, &mut Option<String>)) {
            let actual = digest(content);
            if stated.replace(actual.clone()).is_some_and(|stated| stated != actual) {
                *version = None;
            }
        }
        if let Self::Config(config) = self {
            for document in config
                .document_types
                .iter_mut()
                .filter(|it| it.digest.is_some() || it.locale.is_some())
            {
                let content = serde_json::to_value(&*document).unwrap_or_default();
                refresh(content, (&mut document.version, &mut document.digest));
            }
        }
        refresh(self.to_json(), self.stamps_mut());
    }

    fn stamps_mut(&mut self) -> (&mut Option<String>, &mut Option<String>) {
        match self {
            Self::Config(config) => (&mut config.version, &mut config.digest),
            Self::Document(it) | Self::Schema(it) => (&mut it.version, &mut it.digest),
        }
    }

    /// The config, if it is one.
    pub fn as_config(&self) -> Option<&Config> {
        if let Self::Config(config) = self { Some(config) } else { None }
    }

    /// The document type, unless it is a config.
    pub fn as_document(&self) -> Option<&DocumentType> {
        if let Self::Document(it) | Self::Schema(it) = self { Some(it) } else { None }
    }

    /// Each document type, with the locale that it is read in.
    pub fn document_types(&self) -> Vec<(&DocumentType, Locale)> {
        match self {
            Self::Config(config) => {
                config.document_types.iter().map(|each| (each, config.locale_of(each))).collect()
            }
            Self::Document(document) | Self::Schema(document) => {
                vec![(document, document.locale.clone().unwrap_or_default().completed())]
            }
        }
    }

    /// The config, or a config that holds only this document type and no entity types.
    pub fn to_config(&self) -> Config {
        match self {
            Self::Config(config) => config.clone(),
            Self::Document(document) | Self::Schema(document) => Config {
                id: document.id.clone(),
                name: document.name.clone(),
                description: String::new(),
                schema_version: 1,
                version: document.version.clone(),
                digest: document.digest.clone(),
                locale: Some(Locale::default()),
                document_types: vec![document.clone()],
                entity_types: Vec::new(),
                checks: Vec::new(),
            },
        }
    }

    /// The definition as it stands in a file.
    pub fn to_json(&self) -> Value {
        // These types have only string keys, so writing them cannot fail.
        match self {
            Self::Config(config) => serde_json::to_value(config).unwrap_or_default(),
            Self::Document(document) => serde_json::to_value(document).unwrap_or_default(),
            Self::Schema(document) => document.json_schema.clone(),
        }
    }
}

impl From<Config> for Definition {
    fn from(config: Config) -> Self {
        Self::Config(config)
    }
}

impl From<DocumentType> for Definition {
    fn from(document: DocumentType) -> Self {
        Self::Document(document)
    }
}

/// The parser calls a comment only an unexpected character.
fn naming_comment(error: serde_json::Error, text: &str) -> serde_json::Error {
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    let rest = line.get(error.column().saturating_sub(1)..).unwrap_or_default();
    if !["//", "/*", "#"].iter().any(|mark| rest.starts_with(mark)) {
        return error;
    }
    let place = format!("line {} column {}", error.line(), error.column());
    serde::de::Error::custom(format!("JSON allows no comment; remove the one at {place}"))
}
