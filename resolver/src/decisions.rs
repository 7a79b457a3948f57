use foldhash::HashSet;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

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
}

impl Decision {
    /// A verdict on mentions such as `deed#/sellers/0`, in any folder and entity type.
    pub fn new<M: ToString>(verdict: Verdict, mentions: impl IntoIterator<Item = M>) -> Self {
        let mentions = mentions.into_iter().map(|mention| mention.to_string()).collect();
        Self { verdict, mentions, entity_type_id: None, folder: None, note: None }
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
        read.map(Self).map_err(|error| ResolveError(error.to_string()))
    }

    pub(crate) fn check(&self) -> Result<(), ResolveError> {
        let first = self.0.iter().enumerate().find_map(|(at, it)| Some((at, it.problem()?)));
        first.map_or(Ok(()), |(at, problem)| Err(self.error(at, problem)))
    }

    pub(crate) fn error(&self, at: usize, problem: &str) -> ResolveError {
        ResolveError(format!("decision {} ({}): {problem}", at + 1, self.0[at].mentions.join(", ")))
    }
}

impl FromIterator<Decision> for Decisions {
    fn from_iter<I: IntoIterator<Item = Decision>>(decisions: I) -> Self {
        Self(decisions.into_iter().collect())
    }
}
