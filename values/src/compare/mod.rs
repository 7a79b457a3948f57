//! When two values agree.
//!
//! Every kind of value is reduced to the same few things: spellings that are compared by edit
//! distance, a guard that must be equal, and details that must not clash. One comparison and one
//! index then serve all kinds.

mod address;
mod day;
mod identifier;
mod joint;
mod keys;
mod likeness;
mod name;
mod organisation;
mod place;
mod similar;
mod slot;
mod spelling;

use std::hash::BuildHasher;

use docschema_spec::Kind;
use foldhash::fast::FixedState;
use smallvec::SmallVec;

use crate::Text;
use crate::fold::names as fold;
pub use day::Day;
pub use identifier::holder_key;
pub use joint::holders;
pub use likeness::{Likeness, Witnesses, likeness};
pub use name::{NameWords, splits};
pub use organisation::{has_legal_form, without_legal_form};
pub use similar::agreeing_pairs;
pub use slot::{Slot, slots};
use spelling::{Spelling, allowed_edits, edits_between};

/// How the values of a field are compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[expect(missing_docs, reason = "the others are the kinds of their names")]
pub enum Comparison {
    Text,
    /// Dates, numbers and choices: equal or not.
    ByValue,
    Identifier,
    Code,
    PlotNumber,
    GivenName,
    FamilyName,
    FullName,
    Organisation,
    Address,
    Place,
    Email,
    Phone,
}

impl Comparison {
    /// How a field of this kind and JSON type is compared.
    pub fn of(kind: Option<Kind>, is_numeric: bool) -> Self {
        match kind {
            _ if is_numeric => Self::ByValue,
            Some(Kind::Date | Kind::Choice | Kind::Boolean) => Self::ByValue,
            Some(Kind::Identifier) => Self::Identifier,
            Some(Kind::Code) => Self::Code,
            Some(Kind::PlotNumber) => Self::PlotNumber,
            Some(Kind::GivenName) => Self::GivenName,
            Some(Kind::FamilyName) => Self::FamilyName,
            Some(Kind::FullName) => Self::FullName,
            Some(Kind::Organisation) => Self::Organisation,
            Some(Kind::Address) => Self::Address,
            Some(Kind::Place) => Self::Place,
            Some(Kind::Email) => Self::Email,
            Some(Kind::Phone) => Self::Phone,
            _ => Self::Text,
        }
    }
}

/// What its scheme says of a value, least trusted first.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Trust {
    /// It fails its scheme.
    Failed,
    /// It has no scheme.
    #[default]
    Unchecked,
    /// It has the right form.
    Shape,
    /// Its check digit holds.
    CheckDigit,
}

/// A value, ready to compare. One without spellings agrees with nothing.
#[derive(Debug, Clone, Default)]
pub struct Value {
    spellings: SmallVec<[Spelling; 1]>,
    guard: u64,
    /// Two such values agree only when they are equal.
    is_exact: bool,
    /// What its scheme says of it.
    pub trust: Trust,
    details: Option<Box<Details>>,
}

#[derive(Debug, Clone)]
enum Details {
    /// The words of a person's name.
    Name(Vec<String>),
    Organisation(organisation::Name),
    Locality(address::Locality),
}

/// How well two values agree; less is better.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Closeness {
    /// Edits over the longer length, in millionths.
    pub distance: u32,
    /// Something was left out or put in another order.
    pub is_loose: bool,
    /// What was left out is the first word of a name.
    pub lacks_first_name: bool,
}

/// The unit of a distance.
pub const MILLIONTHS: f64 = 1e6;

fn hash(text: &str) -> u64 {
    FixedState::default().hash_one(text)
}

impl Value {
    /// `None` when nothing is left to compare.
    pub fn new(comparison: Comparison, text: &str, trust: Trust) -> Option<Self> {
        let mut value = Self { trust, ..Self::default() };
        match comparison {
            Comparison::Text | Comparison::Identifier => {
                fold::spellings(text).for_each(|spelling| value.add(spelling, false));
                value.is_exact = trust >= Trust::Shape;
            }
            Comparison::Code => {
                let parted = parted_code(text);
                let is_parted = parted.contains('/');
                value.add(parted, false);
                fold::spellings(text).for_each(|spelling| value.add(spelling, is_parted));
            }
            Comparison::ByValue => value.add_exact(text.to_lowercase()),
            Comparison::PlotNumber => value.add_exact(plot_number(text)),
            Comparison::Phone => value.add_exact(phone_number(text)),
            Comparison::Email => value.add(text.trim().to_lowercase(), false),
            Comparison::GivenName | Comparison::FamilyName | Comparison::FullName => {
                name::spell(&mut value, text, comparison);
            }
            Comparison::Organisation => organisation::spell(&mut value, text),
            Comparison::Address => address::spell(&mut value, text),
            Comparison::Place => place::spell(&mut value, text),
        }
        (!value.spellings.is_empty()).then_some(value)
    }

    fn add(&mut self, spelling: impl Into<Text>, is_partial: bool) {
        let spelling = spelling.into();
        if !spelling.is_empty() && !self.spellings.iter().any(|known| known.text == spelling) {
            self.spellings.push(Spelling::new(spelling, is_partial));
        }
    }

    fn add_without_first_name(&mut self, spelling: String) {
        let known = self.spellings.len();
        self.add(spelling, true);
        self.spellings[known..].iter_mut().for_each(|added| added.lacks_first_name = true);
    }

    fn add_exact(&mut self, spelling: String) {
        self.is_exact = true;
        self.add(spelling, false);
    }

    /// The first spelling.
    #[inline]
    pub fn folded(&self) -> &str {
        self.spellings.first().map_or("", |spelling| &spelling.text)
    }

    /// The words of a person's name, or of a part of it.
    #[inline]
    pub fn name_words(&self) -> &[String] {
        match self.details.as_deref() {
            Some(Details::Name(words)) => words,
            _ => &[],
        }
    }

    /// What the value is known by; values with the same key are the same value.
    #[inline]
    pub fn key(&self) -> (&str, u64) {
        (self.folded(), self.guard)
    }

    /// Whether exact agreement with other such values is just equality of keys.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.spellings.len() == 1 && self.details.is_none()
    }

    /// Whether it agrees with another such value only when they are equal.
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.is_exact
    }

    /// How well two values agree, if they do within `threshold`.
    #[inline]
    pub fn agreement(&self, other: &Self, threshold: f64) -> Option<Closeness> {
        if self.guard != other.guard {
            return None;
        }
        let threshold = if self.is_exact && other.is_exact { 0.0 } else { threshold };
        let mut best: Option<Closeness> = None;
        for ours in &self.spellings {
            for theirs in other.spellings.iter().filter(|it| !(it.is_partial && ours.is_partial)) {
                if let Some(distance) = ours.distance(theirs, threshold) {
                    let found = Closeness {
                        distance,
                        is_loose: ours.is_partial || theirs.is_partial,
                        lacks_first_name: ours.lacks_first_name || theirs.lacks_first_name,
                    };
                    best = Some(best.map_or(found, |best| best.min(found)));
                }
            }
        }
        best.filter(|best| match (self.details.as_deref(), other.details.as_deref()) {
            (Some(Details::Name(a)), Some(Details::Name(b))) => {
                best.distance == 0 || !name::are_two_names(a, b)
            }
            (Some(Details::Organisation(a)), Some(Details::Organisation(b))) => {
                a.fits(b, best.distance, threshold)
            }
            (Some(Details::Locality(a)), Some(Details::Locality(b))) => a.fits(b, threshold),
            _ => true,
        })
    }
}

/// With a `/` wherever numbers are parted, so that invoice `1/125` stays apart from `11/25`.
fn parted_code(text: &str) -> String {
    fold::words(text).iter().fold(String::new(), |key, word| append_run(key, word))
}

fn append_run(mut key: String, run: &str) -> String {
    if fold::is_number(run) && key.ends_with(|last: char| last.is_ascii_digit()) {
        key.push('/');
    }
    key + run
}

/// Without leading zeros and without a word such as "sub." in front; `12/3` stays apart from `123`.
fn plot_number(text: &str) -> String {
    const CAPTIONS: [&str; 11] = [
        "foglio",
        "fg",
        "fgl",
        "particella",
        "part",
        "mappale",
        "mapp",
        "subalterno",
        "sub",
        "n",
        "nr",
    ];
    let words = fold::runs(&fold::words(text));
    let runs = words.iter().skip_while(|word| words.len() > 1 && CAPTIONS.contains(&word.as_str()));
    runs.fold(String::new(), |key, run| append_run(key, fold::without_leading_zeros(run)))
}

/// The last nine digits, which are the same with and without a country or trunk prefix.
fn phone_number(text: &str) -> String {
    let digits: String = text.chars().filter(char::is_ascii_digit).collect();
    digits[digits.len().saturating_sub(9)..].into()
}

#[cfg(test)]
mod tests;
