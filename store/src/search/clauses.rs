//! From the words of a query to what each of them finds.

use super::lookup::{Found, Lookup};
use crate::error::Result;
use crate::words::{self, MAX_LETTERS_IN_A_GROUP, Sort, Token};

/// An IBAN has up to nine.
const MAX_GROUPS: usize = 12;
/// With fewer digits, a word beside a figure is a word: `ACME 2025` is no identifier.
const MIN_DIGITS_AMONG_LETTERS: usize = 5;

pub(super) struct Clause {
    pub(super) found: Found,
    /// For a phrase, which a hit must have: its words without their spaces.
    pub(super) phrase: Option<String>,
    /// The index says only that a version may have it.
    pub(super) is_unsure: bool,
}

#[derive(Default)]
pub(super) struct Clauses {
    pub(super) all: Vec<Clause>,
    pub(super) notes: Vec<String>,
}

fn has_digit(group: &[Token<'_>]) -> bool {
    group.iter().any(Token::has_digit)
}

/// What is typed without a space, such as `INV-2025/7`, or a run of a script that has none.
fn groups<'a, 'b>(tokens: &'a [Token<'b>]) -> Vec<&'a [Token<'b>]> {
    let are_one =
        |a: &Token<'_>, b: &Token<'_>| match (a.sort == Sort::Unspaced, b.sort == Sort::Unspaced) {
            (true, true) => b.gap.is_empty(),
            (false, false) => b.is_tied(),
            _ => false,
        };
    tokens.chunk_by(are_one).collect()
}

/// Whether these groups, with spaces between them, look like one identifier.
fn may_be_one_code(groups: &[&[Token<'_>]]) -> bool {
    let digits: usize = groups
        .iter()
        .copied()
        .flatten()
        .map(|it| it.text.chars().filter(|it| it.is_numeric()).count())
        .sum();
    let longest = if digits >= MIN_DIGITS_AMONG_LETTERS { MAX_LETTERS_IN_A_GROUP } else { 3 };
    let fits = |group: &&[Token<'_>]| {
        has_digit(group) || group.iter().all(|it| it.sort == Sort::Word && it.text.len() <= longest)
    };
    digits > 0
        && groups.iter().all(fits)
        && groups[1..].iter().all(|it| it[0].gap.trim().is_empty())
}

impl Clauses {
    pub(super) fn of(query: &str, lookup: &mut Lookup<'_, '_>) -> Result<Self> {
        let (mut clauses, parts) =
            (Self::default(), Vec::from_iter(query.split(['"', '“', '”', '„', '«', '»'])));
        for (at, part) in parts.iter().enumerate() {
            let tokens = words::tokens(part);
            // A quotation mark that is never closed is none.
            if at % 2 == 0 || at + 1 == parts.len() {
                clauses.add(&tokens, lookup, true)?;
            } else if !tokens.is_empty() {
                let (mut inner, phrase) = (Self::default(), words::compact(&tokens));
                inner.add(&tokens, lookup, false)?;
                let mut occurrences =
                    Found::of_all(inner.all.into_iter().map(|it| it.found).collect()).occurrences;
                if has_digit(&tokens) {
                    occurrences.extend(lookup.code(&tokens)?.occurrences);
                    occurrences.sort_by_key(|it| it.serial);
                    occurrences.dedup_by_key(|it| it.serial);
                }
                let found = Found { occurrences, forms: [phrase.clone()].into(), is_name: false };
                clauses.all.push(Clause { found, phrase: Some(phrase), is_unsure: true });
            }
        }
        Ok(clauses)
    }

    fn push(&mut self, found: Found, is_unsure: bool) {
        self.all.push(Clause { found, phrase: None, is_unsure });
    }

    fn add(
        &mut self,
        tokens: &[Token<'_>],
        lookup: &mut Lookup<'_, '_>,
        is_loose: bool,
    ) -> Result<()> {
        let groups = groups(tokens);
        let mut rest = &groups[..];
        while let Some(&group) = rest.first() {
            let mut used = if is_loose { self.add_spaced_code(rest, lookup)? } else { 0 };
            if used == 0 {
                used = 1;
                match group[0].sort {
                    Sort::Unspaced => self.push(lookup.unspaced(group)?, group.len() > 2),
                    _ if has_digit(group) => self.push(lookup.code(group)?, false),
                    _ => group.iter().try_for_each(|it| self.add_word(it, lookup, is_loose))?,
                }
            }
            rest = &rest[used..];
        }
        Ok(())
    }

    /// Takes the groups of an identifier from the start, and says how many they are.
    fn add_spaced_code(
        &mut self,
        groups: &[&[Token<'_>]],
        lookup: &mut Lookup<'_, '_>,
    ) -> Result<usize> {
        // Figures side by side are never parted: a piece of a wrong IBAN would find a right one.
        let is_inner = |at: usize| {
            groups[at].len() == 1
                && groups[at][0].text.len() <= 4
                && groups.get(at + 1).is_some_and(|it| has_digit(it))
        };
        let is_figure = |at: &usize| {
            has_digit(groups[*at]) || (is_inner(*at) && (*at > 0 || is_capitals(groups[0])))
        };
        let most = (2..=groups.len().min(MAX_GROUPS))
            .rev()
            .find(|it| may_be_one_code(&groups[..*it]))
            .unwrap_or(0);
        let figures = (0..most).take_while(is_figure).count();
        for count in (figures.max(2)..=most).rev().filter(|it| may_be_one_code(&groups[..*it])) {
            let found = lookup.code(&groups[..count].concat())?;
            if !found.occurrences.is_empty() {
                self.push(found, false);
                return Ok(count);
            }
        }
        if figures < 2 {
            return Ok(0);
        }
        let apart = groups[..figures].iter().filter(|it| has_digit(it)).map(|it| lookup.code(it));
        self.push(Found::of_all(apart.collect::<Result<_>>()?), false);
        Ok(figures)
    }

    /// A typo is assumed only in a word that no document has.
    fn add_word(
        &mut self,
        token: &Token<'_>,
        lookup: &mut Lookup<'_, '_>,
        is_loose: bool,
    ) -> Result<()> {
        let mut found = lookup.word(token)?;
        if found.occurrences.is_empty() && is_loose {
            found = lookup.word_with_a_typo(token)?;
            let near =
                Vec::from_iter(found.forms.iter().take(5).map(|it| format!("`{it}`"))).join(", ");
            self.notes.extend(
                (!found.occurrences.is_empty())
                    .then(|| format!("no document has `{}`; looked for {near}", token.text)),
            );
        }
        self.push(found, false);
        Ok(())
    }
}

/// A country's code before a number.
fn is_capitals(group: &[Token<'_>]) -> bool {
    group[0].text.len() == 2 && !group[0].text.contains(char::is_lowercase)
}
