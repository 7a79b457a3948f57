use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::plain_json::is_false;
use crate::{FieldInfo, Locale, Rule};

/// One kind of paper, and what to extract from it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DocumentType {
    /// `doc-` followed by lower-case words joined by hyphens.
    pub id: String,
    /// A name for people.
    pub name: String,
    /// The title as printed in its country, where that differs from `name`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub local_name: Option<String>,
    /// What the paper is and how to recognise it.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub description: String,
    /// The semantic version of this document type.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<String>,
    /// SHA-256 of the canonical content, in hexadecimal.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub digest: Option<String>,
    /// Set when the type is kept only so that stored records still load.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub deprecated: Option<Deprecation>,
    /// How the paper writes dates and numbers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub locale: Option<Locale>,
    /// Whether an extraction is a list of objects, each of which fits `jsonSchema`.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_array_extraction: bool,
    /// Official sources on the paper.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub references: Vec<Reference>,
    /// The schemas, forms and specimens that were opened and compared with this type.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub checked_against: Vec<Reference>,
    /// The JSON Schema of an extraction.
    pub json_schema: Value,
    /// What each field means, by dotted path.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub fields: IndexMap<String, FieldInfo>,
    /// Checks across fields.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<Rule>,
}

impl DocumentType {
    /// `<country>/<id>`, or `intl/<id>` without a country.
    #[doc(hidden)]
    pub fn reference(&self) -> String {
        self.reference_in(&self.locale.clone().unwrap_or_default())
    }

    pub(crate) fn reference_in(&self, locale: &Locale) -> String {
        format!("{}/{}", locale.country.as_deref().unwrap_or("intl").to_ascii_lowercase(), self.id)
    }
}

/// Why a document type should no longer be used.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Deprecation {
    /// The reason, and what to use instead.
    pub reason: String,
}

/// A link to a source.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reference {
    /// The text of the link.
    pub title: String,
    /// Where it leads.
    pub url: String,
    /// `documentation`, `schema`, `regulation` or `specification`.
    #[serde(rename = "type", default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
}
