use docschema_spec::{ErrorKind, Fault};
use foldhash::HashSet;
use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use crate::ResolveError;

/// A person's verdict, which outranks the rules.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Decision {
    /// What was decided.
    pub verdict: Verdict,
    /// Each is a record's id, with `#` and a JSON Pointer where the record has several mentions.
    pub mentions: Vec<String>,
    /// The one entity type that it holds for; needed for `role`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub entity_type_id: Option<String>,
    /// The one folder that it holds for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub folder: Option<String>,
    /// Who decided and why. It has no effect.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}

/// What a person can decide.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// The mentions are one entity.
    Same,
    /// No two of the mentions are one entity.
    Different,
    /// The mentions are of the type `entityTypeId`, and of no other.
    Role,
    /// In a report that a later version wrote, a verdict that this one does not know.
    #[serde(skip_deserializing)]
    #[schemars(skip)]
    Unknown,
}

impl Decision {
    /// A verdict on mentions such as `deed#/sellers/0`, in any folder and entity type.
    pub fn new<M: ToString>(verdict: Verdict, mentions: impl IntoIterator<Item = M>) -> Self {
        let mentions = mentions.into_iter().map(|mention| mention.to_string()).collect();
        Self { verdict, mentions, entity_type_id: None, folder: None, note: None }
    }

    /// Reads one inside a report, where a later version may have added keys and verdicts. In a
    /// person's own file these would be slips, and are refused.
    pub(crate) fn read_reported<'de, D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Reported {
            verdict: serde_json::Value,
            mentions: Vec<String>,
            entity_type_id: Option<String>,
            folder: Option<String>,
            note: Option<String>,
        }
        let Reported { verdict, mentions, entity_type_id, folder, note } =
            Reported::deserialize(input)?;
        let verdict = Verdict::deserialize(verdict).unwrap_or(Verdict::Unknown);
        Ok(Self { verdict, mentions, entity_type_id, folder, note })
    }

    fn problem(&self) -> Option<&'static str> {
        match self.verdict {
            Verdict::Role if self.entity_type_id.is_none() => Some("a role needs an entityTypeId"),
            Verdict::Role if self.mentions.is_empty() => Some("it names no mention"),
            Verdict::Same | Verdict::Different if self.mentions.len() < 2 => {
                Some("it needs at least two mentions")
            }
            Verdict::Different
                if self.mentions.iter().collect::<HashSet<_>>().len() < self.mentions.len() =>
            {
                Some("it names a mention twice")
            }
            Verdict::Unknown => Some("its verdict is one that this version does not know"),
            _ => None,
        }
    }

    /// A decision without a folder holds wherever its mentions are.
    pub(crate) fn may_hold_in(&self, folder: Option<&str>) -> bool {
        self.folder.as_deref().is_none_or(|name| Some(name) == folder)
    }
}

/// A list of decisions.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Decisions(pub(crate) Vec<Decision>);

impl Decisions {
    /// Reads an array of decisions, or decisions one after another.
    ///
    /// # Errors
    /// When the text is anything else. The error names the line and column.
    pub fn from_json(text: &str) -> Result<Self, ResolveError> {
        let text = text.trim_start_matches('\u{feff}');
        let read = match text.trim_start().starts_with('[') {
            true => serde_json::from_str(text),
            false => serde_json::Deserializer::from_str(text).into_iter().collect(),
        };
        read.map(Self).map_err(|error| Fault::caused(ErrorKind::BadDecision, error).into())
    }

    /// Each decision, in order.
    #[doc(hidden)]
    pub fn iter(&self) -> impl Iterator<Item = &Decision> {
        self.0.iter()
    }

    pub(crate) fn check(&self) -> Result<(), ResolveError> {
        let first = self.0.iter().enumerate().find_map(|(at, it)| Some((at, it.problem()?)));
        first.map_or(Ok(()), |(at, problem)| Err(self.error(at, problem)))
    }

    pub(crate) fn error(&self, at: usize, problem: &str) -> ResolveError {
        let place = format!("decision {} ({})", at + 1, self.0[at].mentions.join(", "));
        Fault::new(ErrorKind::BadDecision, problem).at(place).into()
    }
}

impl FromIterator<Decision> for Decisions {
    fn from_iter<I: IntoIterator<Item = Decision>>(decisions: I) -> Self {
        Self(decisions.into_iter().collect())
    }
}
