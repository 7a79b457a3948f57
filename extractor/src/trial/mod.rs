//! Tries a definition on samples whose right answers are known.

mod marks;
mod samples;

use std::collections::BTreeMap;

use docschema_spec::Definition;
use docschema_validator::{Outcome, Usage};
use serde::{Deserialize, Serialize};

use crate::{ExtractError, Options};
use marks::{Mark, Marked, mark_all};
pub use samples::{Sample, samples_in};

/// How often one field was right, wrong or not found.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[serde(rename_all = "camelCase")]
#[expect(missing_docs, reason = "each counts what its name says")]
pub struct Counts {
    pub right: u32,
    pub wrong: u32,
    pub not_found: u32,
}

/// One field over all samples.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FieldScore {
    /// Its dotted path; under a config, after its document type and a colon.
    pub path: String,
    /// Under the draft.
    #[serde(flatten)]
    pub counts: Counts,
    /// Under the release that it is compared with.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub before: Option<Counts>,
}

/// Something that is not right in one sample.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Miss {
    /// The sample's file.
    pub sample: String,
    /// The JSON Pointer of the value; empty for the whole sample.
    pub path: String,
    /// What was expected and what came.
    pub message: String,
}

/// The result of a trial.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Trial {
    /// How many samples there were.
    pub samples: usize,
    /// The version that the draft was compared with.
    pub against: Option<String>,
    /// Each field's score.
    pub fields: Vec<FieldScore>,
    /// What was right under that version and is not now.
    pub regressions: Vec<Miss>,
    /// Everything else that is not right.
    pub misses: Vec<Miss>,
    /// What the models cost.
    pub usage: Usage,
}

fn counts(all: &[Marked]) -> BTreeMap<&str, Counts> {
    let mut by_field: BTreeMap<&str, Counts> = BTreeMap::new();
    for (path, mark, _) in all.iter().flat_map(|marked| marked.values.values()) {
        let counts = by_field.entry(path).or_default();
        *match mark {
            Mark::Right => &mut counts.right,
            Mark::Wrong => &mut counts.wrong,
            Mark::NotFound => &mut counts.not_found,
        } += 1;
    }
    by_field
}

/// Runs the samples under the draft, and under the release if there is one.
///
/// # Errors
/// When either definition cannot judge anything.
pub fn trial(
    samples: &[Sample],
    draft: &Definition,
    release: Option<&Definition>,
    options: &Options,
) -> Result<Trial, ExtractError> {
    let now = mark_all(samples, draft, options)?;
    let is_changed = |release: &&Definition| release.digest() != draft.digest();
    let earlier = release
        .filter(is_changed)
        .map(|release| mark_all(samples, release, options))
        .transpose()?;
    let before = earlier.as_deref().or(release.map(|_| &now[..]));
    let (mut regressions, mut misses, mut usage) = (Vec::new(), Vec::new(), Usage::default());
    now.iter().chain(earlier.iter().flatten()).for_each(|marked| usage += marked.usage);
    for (at, (sample, marked)) in samples.iter().zip(&now).enumerate() {
        let (then, known_regressions) = (before.map(|all| &all[at]), regressions.len());
        let miss = |path: &str, message: &str| Miss {
            sample: sample.file.name.clone(),
            path: path.into(),
            message: message.into(),
        };
        for (pointer, (_, _, words)) in
            marked.values.iter().filter(|(_, value)| value.1 != Mark::Right)
        {
            let was_right = then
                .and_then(|then| then.values.get(pointer))
                .is_some_and(|value| value.1 == Mark::Right);
            if was_right { &mut regressions } else { &mut misses }.push(miss(pointer, words));
        }
        let was_valid = then.is_some_and(|then| then.report.outcome == Outcome::Valid)
            && regressions.len() == known_regressions;
        if let Some(error) =
            marked.report.findings.iter().find(|it| it.severity == docschema_spec::Severity::Error)
        {
            let message = format!("it is {}: {error}", marked.report.outcome);
            if was_valid { &mut regressions } else { &mut misses }.push(miss("", &message));
        }
    }
    let old = before.map(counts);
    let score = |(path, counts): (&str, Counts)| FieldScore {
        path: path.into(),
        counts,
        before: old.as_ref().map(|old| old.get(path).copied().unwrap_or_default()),
    };
    let against = release.map(|release| release.version().unwrap_or(release.id()).into());
    Ok(Trial {
        samples: samples.len(),
        against,
        fields: counts(&now).into_iter().map(score).collect(),
        regressions,
        misses,
        usage,
    })
}
