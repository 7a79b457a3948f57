//! The versions that have one word, one code, or one run of a script without spaces.

use std::collections::BTreeSet;

use crate::error::Result;
use crate::index::{self, Posting, Segment, Span};
use crate::store::Scope;
use crate::terms::count_and_length;
use crate::words::{self, MAX_BYTES, Stems, Token};

/// Shorter words are too near to others for a slip to be told, and longer ones are no words.
const LETTERS_FOR_A_TYPO: std::ops::RangeInclusive<usize> = 4..=32;

/// One version that has it.
#[derive(Clone, Copy)]
pub(super) struct Occurrence {
    pub(super) serial: i64,
    pub(super) count: u32,
    pub(super) length: u32,
    /// It stands there as it was typed, and not only in another form.
    pub(super) is_exact: bool,
}

#[derive(Default)]
pub(super) struct Found {
    /// By serial.
    pub(super) occurrences: Vec<Occurrence>,
    /// The forms in which it stands, without spaces, for the snippet.
    pub(super) forms: BTreeSet<String>,
    /// It was typed with a capital.
    pub(super) is_name: bool,
}

impl Found {
    /// The versions that have all of several.
    pub(super) fn of_all(parts: Vec<Self>) -> Self {
        let both = |mut first: Self, second: Self| {
            first.occurrences.retain_mut(|own| {
                let other = second.occurrences.binary_search_by_key(&own.serial, |it| it.serial);
                other.map(|at| own.count = own.count.min(second.occurrences[at].count)).is_ok()
            });
            first.forms.extend(second.forms);
            first
        };
        parts.into_iter().reduce(both).unwrap_or_default()
    }
}

pub(super) struct Lookup<'a, 'b> {
    pub(super) scope: &'a mut Scope<'b>,
    pub(super) segments: &'a [Segment],
    /// Later versions are not seen, so that pages agree.
    pub(super) last_serial: i64,
}

/// Every word that is one letter more, less, other or swapped, in the word's own script.
fn slips(word: &str) -> BTreeSet<String> {
    let letters: Vec<char> = word.chars().collect();
    let alphabet: Vec<char> = match letters.iter().max() {
        Some('\u{370}'..='\u{3ff}') => ('ά'..='ώ').collect(),
        Some('\u{400}'..='\u{4ff}') => ('а'..='џ').collect(),
        Some('\u{590}'..='\u{5ff}') => ('א'..='ת').collect(),
        Some('\u{600}'..='\u{6ff}') => ('ء'..='ي').collect(),
        Some('\u{900}'..='\u{97f}') => ('\u{901}'..='\u{94d}').collect(),
        _ => ('a'..='z').collect(),
    };
    let mut all = BTreeSet::new();
    for at in 0..=letters.len() {
        let (before, rest) = letters.split_at(at);
        let mut add = |middle: &[char], skipped: usize| {
            all.extend(
                rest.get(skipped..)
                    .map(|after| String::from_iter([before, middle, after].concat())),
            )
        };
        add(&[], 1);
        if let [first, second, ..] = rest {
            add(&[*second, *first], 2);
        }
        alphabet.iter().for_each(|it| [0, 1].into_iter().for_each(|skipped| add(&[*it], skipped)));
    }
    all
}

impl Lookup<'_, '_> {
    /// `form` says in which form a term has what is looked for, if it has it.
    fn terms(
        &mut self,
        mut spans: Vec<Span>,
        typed: &str,
        form: impl Fn(&[u8]) -> Option<&[u8]>,
    ) -> Result<Found> {
        spans.sort();
        spans.dedup();
        let (mut found, mut postings) = (Found::default(), Vec::new());
        for segment in self.segments {
            let (mut own, mut forms) = (Vec::<(Posting, usize)>::new(), Vec::<Vec<u8>>::new());
            index::visit(
                self.scope.db,
                (self.scope.tenant, segment.segment),
                &spans,
                |term, bytes| {
                    let Some(form) = form(term) else { return Ok(()) };
                    let at = forms.iter().position(|it| it == form).unwrap_or_else(|| {
                        forms.push(form.into());
                        forms.len() - 1
                    });
                    index::decode(bytes, &mut postings)?;
                    own.extend(
                        postings
                            .drain(..)
                            .filter(|it| it.serial <= self.last_serial)
                            .map(|it| (it, at)),
                    );
                    Ok(())
                },
            )?;
            // A word with accents is listed under two stems, and counts once.
            own.sort_by_key(|it| (it.0.serial, it.1));
            own.dedup_by_key(|it| (it.0.serial, it.1));
            found.occurrences.extend(own.chunk_by(|a, b| a.0.serial == b.0.serial).map(|same| {
                Occurrence {
                    serial: same[0].0.serial,
                    count: same.iter().map(|it| count_and_length(it.0).0).sum(),
                    length: count_and_length(same[0].0).1,
                    is_exact: same.iter().any(|it| forms[it.1] == typed.as_bytes()),
                }
            }));
            found.forms.extend(forms.into_iter().filter_map(|it| String::from_utf8(it).ok()));
        }
        Ok(found)
    }

    fn stems_of<'a>(
        &mut self,
        words: impl Iterator<Item = &'a str> + Clone,
        typed: &str,
    ) -> Result<Found> {
        let languages = BTreeSet::from_iter(
            self.segments.iter().flat_map(|it| it.languages.split_whitespace()),
        );
        let mut spans = Vec::new();
        for (language, stems) in languages.into_iter().map(|it| (it, Stems::of(it))) {
            spans.extend(
                words
                    .clone()
                    .flat_map(|it| stems.both(it))
                    .map(|it| Span::starting(&words::stem_prefix(&it, language))),
            );
        }
        self.terms(spans, words::cut(&words::unaccented(typed), MAX_BYTES), |term| {
            term.rsplit(|it| *it == 0).next()
        })
    }

    pub(super) fn word(&mut self, token: &Token<'_>) -> Result<Found> {
        let word = words::lower(token.text);
        Ok(Found {
            is_name: token.text.starts_with(char::is_uppercase),
            ..self.stems_of([&*word].into_iter(), &word)?
        })
    }

    /// The slip is undone in the word as it was typed, and only then is that stemmed.
    pub(super) fn word_with_a_typo(&mut self, token: &Token<'_>) -> Result<Found> {
        let word = words::lower(token.text);
        match LETTERS_FOR_A_TYPO.contains(&word.chars().count()) {
            true => self.stems_of(slips(&word).iter().map(|it| &**it), &word),
            false => Ok(Found::default()),
        }
    }

    pub(super) fn code(&mut self, tokens: &[Token<'_>]) -> Result<Found> {
        let code = words::compact(tokens);
        let (prefix, typed) = (words::code_prefix(&code), words::cut(&code, MAX_BYTES));
        self.terms(vec![Span::starting(&prefix)], typed, |term| {
            words::code_ends_at(term, &prefix).then(|| &term[1..prefix.len()])
        })
    }

    /// The versions with all its pairs, which need not have them in one place.
    pub(super) fn unspaced(&mut self, tokens: &[Token<'_>]) -> Result<Found> {
        let mut parts = Vec::new();
        for some in tokens.windows(2.min(tokens.len())) {
            parts.push(self.terms(vec![Span::starting(&words::pair(some))], "", |_| Some(&[]))?);
        }
        Ok(Found { forms: [words::compact(tokens)].into(), ..Found::of_all(parts) })
    }
}
