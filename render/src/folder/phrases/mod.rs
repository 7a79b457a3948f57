//! The report's own words: one table a language, one line a phrase, with `{name}` for a value.

use std::collections::HashMap;
use std::fmt::{Display, Write};
use std::sync::LazyLock;

/// A language that reports are written in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// English.
    English,
    /// Italian.
    Italian,
}

type Table = HashMap<&'static str, &'static str>;

fn table(text: &'static str) -> Table {
    text.lines()
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(" = "))
        .collect()
}

impl Language {
    /// Each language with its ISO 639-1 code.
    pub const ALL: &[(Self, &str)] = &[(Self::English, "en"), (Self::Italian, "it")];

    /// The language with this ISO 639-1 code, if reports can be written in it.
    pub fn of(code: &str) -> Option<Self> {
        Self::ALL.iter().find(|it| it.1.eq_ignore_ascii_case(code)).map(|it| it.0)
    }

    /// Its ISO 639-1 code.
    pub fn code(self) -> &'static str {
        Self::ALL.iter().find(|it| it.0 == self).map_or("en", |it| it.1)
    }

    pub(super) fn table(self) -> &'static Table {
        static ENGLISH: LazyLock<Table> = LazyLock::new(|| table(include_str!("en.txt")));
        static ITALIAN: LazyLock<Table> = LazyLock::new(|| table(include_str!("it.txt")));
        match self {
            Self::English => &ENGLISH,
            Self::Italian => &ITALIAN,
        }
    }

    /// A phrase that only some languages have.
    pub(super) fn own(self, key: &str) -> Option<&'static str> {
        self.table().get(key).copied()
    }

    /// A phrase with its values. A value is never searched for further names.
    pub(super) fn say(self, key: &str, values: &[(&str, &dyn Display)]) -> String {
        let mut pieces = self.own(key).unwrap_or(key).split('{');
        let mut out = pieces.next().unwrap_or_default().to_owned();
        for (name, rest) in pieces.filter_map(|piece| piece.split_once('}')) {
            values.iter().filter(|it| it.0 == name).for_each(|it| _ = write!(out, "{}", it.1));
            out.push_str(rest);
        }
        out
    }

    /// The phrase `KEY.one` or `KEY.many`, with the number as `{n}`.
    pub(super) fn count(self, key: &str, number: usize) -> String {
        self.say(&format!("{key}.{}", if number == 1 { "one" } else { "many" }), &[("n", &number)])
    }
}

#[cfg(test)]
mod tests {
    use docschema_validator::codes::finding;

    use super::*;

    #[test]
    fn every_language_has_each_english_phrase_and_its_own_for_each_finding() {
        for &(language, code) in &Language::ALL[1..] {
            let findings = finding::ALL.iter().map(|code| format!("finding.{code}"));
            for key in Language::English.table().keys().map(|key| key.to_string()).chain(findings) {
                assert!(language.own(&key).is_some(), "{code} lacks {key}");
            }
        }
    }

    #[test]
    fn a_value_stays_as_it_is_even_if_it_looks_like_a_name() {
        let values: [(&str, &dyn Display); 3] =
            [("field", &"{value}"), ("value", &1), ("document", &"a")];
        assert_eq!(Language::English.say("need.condition", &values), "{value} is 1 in a");
    }
}
