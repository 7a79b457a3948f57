use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::plain_json::{is_false, write_number, yes};

/// A kind of person or thing that several documents describe.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EntityType {
    /// `entity-` followed by lower-case words joined by hyphens.
    pub id: String,
    /// A name for people.
    pub name: String,
    /// The name of an icon, for user interfaces.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub icon: Option<String>,
    /// A colour as `#rrggbb`, for user interfaces.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub color: Option<String>,
    /// Types with a lower number are reported first.
    #[serde(default)]
    pub display_order: i64,
    /// Whether a folder can be complete without any entity of this type.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_optional: bool,
    /// The fields that are reported first.
    #[serde(default)]
    pub field_order: Vec<String>,
    /// Alternative ways for two mentions to be one entity, strongest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub match_rules: Vec<MatchRule>,
    /// Fields on which one entity never disagrees with itself.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub distinct_on: Vec<MatchField>,
    /// The documents that describe the entity, most trusted first.
    #[serde(default)]
    pub data_sources: Vec<DataSource>,
    /// Documents that the entity needs in some cases.
    #[serde(default)]
    pub conditional_requirements: Vec<Requirement>,
}

/// How one document type describes an entity.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DataSource {
    /// The document type.
    pub doc_type_id: String,
    /// A source that is not enabled is ignored.
    #[serde(default = "yes")]
    pub enabled: bool,
    /// Whether every entity needs such a document.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_required: bool,
    /// Whether a mention from this source is enough for an entity to exist.
    #[serde(default, skip_serializing_if = "is_false")]
    pub can_create_entity: bool,
    /// Whether a mention that fits several entities equally well belongs to them all, as the
    /// certificate of a building does to each of its units.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_shared: bool,
    /// Whether the document names each entity once, as a deed does its parties. Its mentions
    /// with different match values are then different entities, however alike.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_distinct: bool,
    /// Whether only the mapped fields are read, because those beside them are somebody else's.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_mapped_only: bool,
    /// Whether only the elements of its lists are mentions, so that empty lists give none.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_list_only: bool,
    /// Whether the document only names the entity in passing, as a company's extract does its
    /// owners. It is then not the entity's own paper, for requirements and checks.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_incidental: bool,
    /// Which document field feeds which entity field.
    #[serde(default)]
    pub field_mappings: Vec<FieldMapping>,
}

/// One document field that feeds one entity field.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FieldMapping {
    /// A dotted path in the document.
    pub source_field: String,
    /// The name of the entity's field.
    pub target_field: String,
    /// Whether the value serves only for matching, and is not reported.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_match_only: bool,
    /// The key of a field beside a given name that holds the middle names, which count in matching.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub followed_by: Option<String>,
    /// The fields that identify the entity, when its type has no `matchRules`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub match_fields: Vec<MatchField>,
}

/// An entity field, and how closely two of its values must agree.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MatchField {
    /// The name of the entity's field.
    pub field: String,
    /// The largest edit distance, over the longer length, that still agrees.
    #[serde(default, serialize_with = "write_number")]
    pub fuzzy_threshold: f64,
    /// Whether an identifier that fails its scheme counts as absent.
    #[serde(default, skip_serializing_if = "is_false")]
    pub valid_only: bool,
    /// Allowed by DocSchema v1, and without effect on matching.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub operator: Option<String>,
    /// Allowed by DocSchema v1, and without effect on matching.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
}

/// One way for two mentions to be the same entity.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MatchRule {
    /// How reports name the rule.
    #[serde(default)]
    pub name: String,
    /// Every one of these must agree.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub all: Vec<MatchField>,
    /// None of these may disagree.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub if_present: Vec<MatchField>,
    /// How many of `of` must agree; 1 when left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub at_least: Option<usize>,
    /// The fields that `atLeast` counts.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub of: Vec<MatchField>,
    /// Whether a link by this rule stands in spite of `distinctOn`.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_decisive: bool,
}

/// A document that an entity needs when any of the conditions holds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Requirement {
    /// The document type that is needed.
    pub doc_type_id: String,
    /// Document types that do just as well.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub alternatives: Vec<String>,
    /// A requirement that is not enabled is ignored.
    #[serde(default = "yes")]
    pub enabled: bool,
    /// With any, the document must be the entity's own; with none, anywhere in the folder.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub match_fields: Vec<MatchField>,
    /// With none, the document is always needed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub conditions: Vec<Condition>,
    /// When any of these holds, the document is welcome but its absence is no gap.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unless: Vec<Condition>,
}

/// A test on one field of one document type.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Condition {
    /// The document type that is read.
    pub source_doc_type_id: String,
    /// A dotted path in that document.
    pub field: String,
    /// The test.
    pub operator: Operator,
    /// What the field is compared with; `exists` needs none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<String>,
}

/// The test of a condition.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Operator {
    /// The value is exactly this.
    Equals,
    /// The value contains this, in any case.
    Contains,
    /// The value is present and not empty.
    Exists,
    /// The value has more characters, or a list more elements, than this.
    LengthGreaterThan,
    /// The value is a number, and no greater than this.
    AtMost,
    /// Anything else. It loads so that `lint` can report it with every other problem.
    #[serde(untagged)]
    Unknown(String),
}

impl MatchRule {
    /// Every field that the rule tests.
    pub fn fields(&self) -> impl Iterator<Item = &MatchField> {
        self.all.iter().chain(&self.if_present).chain(&self.of)
    }
}

impl EntityType {
    /// The match rules and the `distinctOn` fields that are in force. Without `matchRules`, each
    /// distinct v1 `matchFields` list is one rule, and its exact fields are `distinctOn`.
    pub fn effective_rules(&self) -> (Vec<MatchRule>, Vec<MatchField>) {
        let (mut rules, mut distinct_on) = (self.match_rules.clone(), self.distinct_on.clone());
        if !rules.is_empty() {
            return (rules, distinct_on);
        }
        let sources = self.data_sources.iter().filter(|source| source.enabled);
        for list in sources.flat_map(|it| &it.field_mappings).map(|it| &it.match_fields) {
            let is_same = |rule: &MatchRule| {
                rule.of.len() == list.len() && list.iter().all(|it| rule.of.contains(it))
            };
            if list.is_empty() || rules.iter().any(is_same) {
                continue;
            }
            let names: Vec<&str> = list.iter().map(|item| item.field.as_str()).collect();
            let (name, if_present, of) = (names.join(", "), list.clone(), list.clone());
            rules.push(MatchRule {
                name,
                if_present,
                at_least: Some(1),
                of,
                ..MatchRule::default()
            });
            for item in list.iter().filter(|item| item.fuzzy_threshold == 0.0) {
                if !distinct_on.contains(item) {
                    distinct_on.push(item.clone());
                }
            }
        }
        (rules, distinct_on)
    }
}
