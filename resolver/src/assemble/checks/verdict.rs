//! What one way of a check finds, and the words for it.

use super::case::{Case, Found};
use crate::CheckStatus;
use docschema_validator::shorten;

/// A message names this many values of a list.
const MAX_NAMED: usize = 4;

pub(super) struct Verdict<'a> {
    pub(super) status: CheckStatus,
    pub(super) message: String,
    /// What it rests on, or lacks.
    pub(super) values: Vec<Found<'a>>,
}

impl<'a> Verdict<'a> {
    pub(super) fn new(
        holds: bool,
        message: String,
        values: impl IntoIterator<Item = Found<'a>>,
    ) -> Self {
        let status = if holds { CheckStatus::Passed } else { CheckStatus::Failed };
        Self { status, message, values: values.into_iter().collect() }
    }

    pub(super) fn unknown(message: String, values: impl IntoIterator<Item = Found<'a>>) -> Self {
        Self { status: CheckStatus::Unknown, ..Self::new(false, message, values) }
    }
}

/// The first few of a list in words, and how many more it has.
pub(super) fn some_of<T>(all: &[T], between: &str, words: impl Fn(&T) -> String) -> String {
    let named: Vec<String> = all.iter().take(MAX_NAMED).map(words).collect();
    match all.len() - named.len() {
        0 => named.join(between),
        more => format!("{}{between}{more} more", named.join(between)),
    }
}

impl<'a> Case<'a> {
    /// Such as `total 1190 in invoice-7`.
    pub(super) fn words(&self, found: &Found<'_>) -> String {
        let (field, id) = (&found.operand.field, &self.document(found.document).id);
        match found.read().map(|it| &it.json) {
            Some(json) if json.as_str().starts_with('"') => {
                format!("{field} \"{}\" in {id}", shorten(&json.to_text()))
            }
            Some(json) => format!("{field} {} in {id}", shorten(json.as_str())),
            None => format!("{field} in {id}"),
        }
    }

    pub(super) fn list(&self, all: &[Found<'_>]) -> String {
        some_of(all, " and ", |it| self.words(it))
    }

    /// `unknown`, if there is any value that was not read.
    pub(super) fn lacks<'f>(
        &self,
        lacking: impl IntoIterator<Item = &'f Found<'a>>,
    ) -> Option<Verdict<'a>>
    where
        'a: 'f,
    {
        let lacking: Vec<Found<'a>> = lacking.into_iter().copied().collect();
        let verb = if lacking.len() == 1 { "was" } else { "were" };
        (!lacking.is_empty())
            .then(|| Verdict::unknown(format!("{} {verb} not read", self.list(&lacking)), lacking))
    }

    /// The verdict on values that are judged one by one. A fault outweighs what is lacking.
    pub(super) fn each(
        &self,
        values: &[Found<'a>],
        lacking: &[Found<'a>],
        holds: impl Fn(&Found<'a>) -> bool,
        predicate: impl Fn(bool, bool) -> String,
    ) -> Option<Verdict<'a>> {
        let faulty: Vec<Found<'a>> = values.iter().copied().filter(|it| !holds(it)).collect();
        let says = |holds, all: &[Found<'a>]| {
            let message = format!("{} {}", self.list(all), predicate(holds, all.len() > 1));
            (!all.is_empty()).then(|| Verdict::new(holds, message, all.iter().copied()))
        };
        says(false, &faulty).or_else(|| self.lacks(lacking)).or_else(|| says(true, values))
    }
}

/// "is", "are", "is not" or "are not".
pub(super) fn is(holds: bool, is_plural: bool) -> &'static str {
    [["is not", "are not"], ["is", "are"]][usize::from(holds)][usize::from(is_plural)]
}
