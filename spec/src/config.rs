use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{DocumentType, EntityType, FolderCheck, Locale};

/// One business in one country: its document types and the entities that they describe.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Config {
    /// `<BUSINESS>-<COUNTRY>-DEFAULT` by convention.
    pub id: String,
    /// A name for people.
    pub name: String,
    /// What the business does with these papers.
    #[serde(default)]
    pub description: String,
    /// The version of the DocSchema format: always 1.
    pub schema_version: u32,
    /// The semantic version of this config.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
    /// SHA-256 of the canonical content, in hexadecimal.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub digest: Option<String>,
    /// The locale of the document types that have none of their own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub locale: Option<Locale>,
    /// The papers of this business.
    pub document_types: Vec<DocumentType>,
    /// The people and things that the papers describe.
    #[serde(default)]
    pub entity_types: Vec<EntityType>,
    /// What must hold across a folder's papers before it is ready.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub checks: Vec<FolderCheck>,
}

impl Config {
    /// The document type with this id.
    pub fn document_type(&self, id: &str) -> Option<&DocumentType> {
        self.document_types.iter().find(|document| document.id == id)
    }

    /// The locale that a document type of this config is read in: its own, the config's, or
    /// that of the country in the config's id.
    pub fn locale_of(&self, document: &DocumentType) -> Locale {
        let outer = self.locale.clone().unwrap_or_default().or(self.locale_in_id());
        document.locale.clone().unwrap_or_default().completed().or(outer.completed())
    }

    /// The reference that a document type of this config has when it stands alone. One with a
    /// locale but no country is international, whichever config holds it.
    #[doc(hidden)]
    pub fn reference_of(&self, document: &DocumentType) -> String {
        document.reference_in(&document.locale.clone().unwrap_or_else(|| self.locale_of(document)))
    }

    fn locale_in_id(&self) -> Locale {
        // The last part is the variant, as in DEFAULT, and the one before it the country.
        let parts = self.id.rsplit('-').take(2).collect::<Vec<_>>();
        let known = parts.into_iter().rev().find_map(Locale::of);
        Locale { country: known.and_then(|locale| locale.country), ..Locale::default() }
    }
}
