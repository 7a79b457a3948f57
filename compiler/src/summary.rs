use docschema_spec::{Definition, Reference};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// One line of the index.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Summary {
    /// What commands call it, such as `it/doc-fattura`.
    #[serde(rename = "ref")]
    pub reference: String,
    /// Its id.
    pub id: String,
    /// Its name.
    pub name: String,
    /// Its title as printed in its country.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub local_name: Option<String>,
    /// The lower-case code of its country, or `intl`.
    pub country: String,
    /// Its version.
    pub version: Option<String>,
    /// The digest of its content.
    pub digest: Option<String>,
    /// Its file, relative to the index.
    pub path: String,
    /// Whether it should no longer be used.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub deprecated: bool,
    /// The sources that a document type was compared with.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub checked_against: Vec<Reference>,
    /// Its published versions, oldest first.
    pub releases: Vec<String>,
}

impl Summary {
    pub(crate) fn new(reference: &str, definition: &Definition, releases: Vec<String>) -> Self {
        let (head, tail) = reference.split_once('/').unwrap_or_default();
        let document = definition.as_document();
        Self {
            reference: reference.into(),
            id: definition.id().into(),
            name: definition.name().into(),
            local_name: document.and_then(|document| document.local_name.clone()),
            country: if document.is_some() { head } else { tail }.into(),
            version: definition.version().map(Into::into),
            digest: definition.digest().map(Into::into),
            path: file_path(reference, definition),
            deprecated: document.is_some_and(|document| document.deprecated.is_some()),
            checked_against: document.map(|it| it.checked_against.clone()).unwrap_or_default(),
            releases,
        }
    }
}

/// Where a definition stands among the generated files.
fn file_path(reference: &str, definition: &Definition) -> String {
    match definition {
        Definition::Config(_) => format!("configs/{reference}.config.json"),
        _ => format!("documents/{reference}.json"),
    }
}
