//! One identifier on its own, judged and explained.

use std::collections::BTreeMap;

use docschema_identifiers::{Scheme, Sex, Verification, scheme, schemes};
use docschema_spec::{ErrorKind, Fault, did_you_mean};
use serde::{Deserialize, Serialize};

use crate::ValidatorError;

/// The verdict on one value.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Judgement {
    /// The value as it was given.
    pub value: String,
    /// Whether it passes.
    pub valid: bool,
    /// Its compact form, if it passes.
    pub compact: Option<String>,
    /// Why it does not pass.
    pub reason: Option<String>,
    /// `check-digit` or `shape`, if it passes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verification: Option<String>,
    /// The one look-alike that would pass.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub suggestion: Option<String>,
    /// What it says of its holder.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub encoded: BTreeMap<String, String>,
}

/// A built-in scheme.
///
/// # Errors
/// When there is none with this id; the message names the nearest.
pub fn scheme_named(id: &str) -> Result<&'static Scheme, ValidatorError> {
    scheme(&id.to_ascii_lowercase()).ok_or_else(|| {
        let hint = did_you_mean(id, schemes().map(Scheme::id))
            .map_or(String::new(), |it| format!("; {it}"));
        Fault::new(ErrorKind::UnknownScheme, format!("there is no scheme `{id}`{hint}")).into()
    })
}

/// How reports spell a verification.
pub fn verification_name(verification: Verification) -> &'static str {
    if verification == Verification::CheckDigit { "check-digit" } else { "shape" }
}

impl Judgement {
    /// Judges `value`. A VAT number with another country's prefix goes to that country's scheme.
    pub fn of(scheme: &Scheme, value: &str) -> Self {
        let verdict = scheme.check_any_country(value);
        let found = verdict.as_ref().ok();
        let encoded = found.map(|found| scheme.encoded(&found.compact)).unwrap_or_default();
        let facts = [
            ("birthDate", encoded.birth_date.map(|date| date.to_string())),
            ("sex", encoded.sex.map(|sex| if sex == Sex::Male { "M" } else { "F" }.into())),
            ("expiryDate", encoded.expiry_date.map(|date| date.to_string())),
            ("documentNumber", encoded.document_number),
            ("nationality", encoded.nationality),
            ("givenName", encoded.given_name),
            ("familyName", encoded.family_name),
        ];
        Self {
            value: value.into(),
            valid: found.is_some(),
            compact: found.map(|found| found.compact.to_string()),
            reason: verdict.as_ref().err().map(ToString::to_string),
            verification: found.map(|found| verification_name(found.verification).into()),
            suggestion: found.is_none().then(|| scheme.suggest(value)).flatten(),
            encoded: facts
                .into_iter()
                .filter_map(|(name, fact)| Some((name.into(), fact?)))
                .collect(),
        }
    }
}
