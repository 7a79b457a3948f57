use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt;

use docschema_spec::code::{self, Code};
use docschema_validator::{Citation, Finding, Json, Outcome};
use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{CheckResult, Decision, Text};

/// Who is who in one folder, and what it lacks.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FolderReport {
    /// The name of the case; null for records that name none.
    pub folder: Option<Text>,
    /// The config that judged it.
    pub config_id: Text,
    /// The version of that config.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub version: Option<Text>,
    /// The digest of that config.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub digest: Option<Text>,
    /// Whether nothing is missing, invalid or in review.
    pub complete: bool,
    /// The day of checking, as YYYY-MM-DD.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub as_of: Option<Text>,
    /// Whether it is complete, and every check of severity `error` passed.
    #[serde(default)]
    pub ready: bool,
    /// The checks that apply to it.
    #[serde(default)]
    pub checks: Vec<CheckResult>,
    /// The people and things that the documents describe.
    pub entities: Vec<Entity>,
    /// What the folder lacks where no entity exists yet.
    pub missing: Vec<Missing>,
    /// What a person has to decide.
    pub review: Vec<Review>,
    /// The documents that belong to no entity.
    pub unlinked: Vec<Text>,
    /// The validator's verdict on each document.
    pub documents: Vec<DocumentStatus>,
}

/// One person or thing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Entity {
    /// Derived from its strongest key, so it outlasts the arrival of further documents.
    pub id: Text,
    /// Its type.
    pub entity_type_id: Text,
    /// Its name or key, for people. It may be empty.
    pub label: String,
    /// The documents that mention it or meet one of its requirements.
    pub documents: Vec<Text>,
    /// Its values.
    pub fields: Fields,
    /// Why each mention belongs to it.
    pub links: Vec<Link>,
    /// The documents that it needs.
    pub requirements: Vec<Need>,
}

/// An entity's fields by name, in the order of `fieldOrder`.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Fields(pub(crate) Vec<(Text, EntityField)>);

impl Fields {
    /// The field with this name, if any document gives it.
    pub fn get(&self, name: &str) -> Option<&EntityField> {
        self.iter().find(|(own, _)| *own == name).map(|(_, field)| field)
    }

    /// Every field with its name.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &EntityField)> {
        self.0.iter().map(|(name, field)| (name.as_str(), field))
    }
}

impl Serialize for Fields {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}

impl<'de> Deserialize<'de> for Fields {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        IndexMap::<Text, EntityField>::deserialize(input)
            .map(|fields| Self(fields.into_iter().collect()))
    }
}

impl JsonSchema for Fields {
    fn schema_name() -> Cow<'static, str> {
        "Fields".into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        BTreeMap::<String, EntityField>::json_schema(generator)
    }
}

/// The value of one field, and the others that documents give.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct EntityField {
    /// The best supported value.
    pub value: Json,
    /// Where it stands.
    pub sources: Vec<Place>,
    /// The values that differ from it.
    pub conflicts: Vec<Conflict>,
}

/// A value that lost to another.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Conflict {
    /// The value.
    pub value: Json,
    /// Where it stands.
    pub sources: Vec<Place>,
}

/// A value or a mention in a document.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Place {
    /// The id of the record.
    pub document: Text,
    /// A JSON Pointer into its data.
    pub path: Text,
    /// The page on which a value was found, for a record with `text`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub page: Option<u32>,
}

impl Place {
    #[doc(hidden)]
    pub fn new(document: Text, path: Text) -> Self {
        Self { document, path, page: None }
    }
}

impl fmt::Display for Place {
    /// The form that a decision names a mention by: `deed#/sellers/0`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = if self.path.is_empty() { "" } else { "#" };
        write!(f, "{}{mark}{}", self.document, self.path)
    }
}

/// Why one mention belongs to its entity.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Link {
    /// The id of the record.
    pub document: Text,
    /// The JSON Pointer of the mention.
    pub path: Text,
    /// The kind of reason.
    pub basis: Basis,
    /// The name of the rule that held.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Text>,
    /// The mention that it was linked to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to: Option<Place>,
    /// The distance of the link: 0 when every value that counted is the same.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distance: Option<f64>,
    /// The values that agreed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub on: Vec<Agreement>,
}

/// The kinds of reason for a link.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Basis {
    /// The entity starts from this mention.
    Creates,
    /// A match rule held.
    Rule,
    /// A person decided it.
    Decision,
    /// There is nothing to match on, and the folder has one entity of the type.
    OnlyEntity,
    /// There is nothing to match on, and the source is shared by every entity of the type.
    Shared,
    /// In a report that a later version wrote, a reason that this one does not know.
    #[serde(other)]
    #[schemars(skip)]
    Unknown,
}

/// Two values that agreed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Agreement {
    /// The entity's field.
    pub field: Text,
    /// The value in this mention.
    pub value: Json,
    /// The value in the mention that it was linked to.
    pub other: Json,
    /// Edits over the longer length.
    pub distance: f64,
}

/// A document that an entity needs.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Need {
    /// The document type.
    pub doc_type_id: Text,
    /// Types that do just as well.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<Text>,
    /// Whether it is there.
    pub status: Status,
    /// What set the requirement off.
    pub because: Vec<Reason>,
    /// The documents that meet it, or would if they were valid.
    pub documents: Vec<Text>,
}

/// Whether a needed document is there.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// A valid one is there.
    Satisfied,
    /// One is there, but none is valid.
    Invalid,
    /// None is there.
    Missing,
}

/// Why a document is needed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reason {
    /// The reason in words.
    pub message: Text,
    /// The record whose value met a condition.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub document: Option<Text>,
    /// The JSON Pointer of that value.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub path: Option<Text>,
    /// That value.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Json>,
}

/// A document that is needed for an entity that does not exist yet.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Missing {
    /// The type that has no entity.
    pub entity_type_id: Text,
    /// What it needs.
    #[serde(flatten)]
    pub need: Need,
}

// Serde's `flatten` would pass the need through a form that cannot hold a number's digits.
impl<'de> Deserialize<'de> for Missing {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Owner {
            entity_type_id: Text,
        }
        let json = Json::deserialize(input)?;
        let Owner { entity_type_id } = json.parse().map_err(D::Error::custom)?;
        Ok(Self { entity_type_id, need: json.parse().map_err(D::Error::custom)? })
    }
}

/// A question that the rules cannot answer.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Review {
    /// `ambiguous`, `unknown-role`, `no-match-field` or `near-miss`.
    #[serde(deserialize_with = "code::read")]
    pub code: Code,
    /// The id of the record.
    pub document: Text,
    /// The JSON Pointer of the mention.
    pub path: Text,
    /// What is in doubt.
    pub message: String,
    /// What would settle it.
    pub settle: String,
    /// The possible answers.
    pub candidates: Vec<Candidate>,
}

/// One possible answer to a [`Review`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Candidate {
    /// The type that the mention may be of.
    pub entity_type_id: Text,
    /// The entity that it may belong to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entity: Option<Text>,
    /// The decision that gives this answer.
    #[serde(deserialize_with = "Decision::read_reported")]
    pub decision: Decision,
}

/// The validator's verdict on one document.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DocumentStatus {
    /// The id of the record.
    pub id: Text,
    /// Its document type, if it names one.
    pub doc_type_id: Option<Text>,
    /// Whether its data can be used.
    pub outcome: Outcome,
    /// The file and line of a record that could not be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<String>,
    /// What is wrong, or may be.
    pub findings: Vec<Finding>,
    /// For a record with `text`, where each value stands in it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub citations: Vec<Citation>,
}
