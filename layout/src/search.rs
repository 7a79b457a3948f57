//! Every place where a page prints some words or a code.

use std::cell::OnceCell;
use std::collections::HashSet;

use docschema_values::fold;
use docschema_values::number::is_space;
use memchr::memmem;

use crate::Layout;
use crate::caption::{Caption, Subject};
use crate::page::{Span, Word};

/// A place of a text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Occurrence {
    /// Where it stands.
    pub span: Span,
    /// It touches a word that it may be a part of.
    pub is_doubtful: bool,
    /// The longer code that it is a part of.
    pub part_of: Option<Span>,
}

pub(crate) struct Search {
    /// Letters and digits only, in lower-case ASCII.
    folded: Vec<u8>,
    /// For each folded byte, where its character starts.
    origins: Vec<u32>,
    /// Its words in every spelling that a passport might give them.
    words: OnceCell<HashSet<String>>,
}

impl Search {
    pub(crate) fn new(text: &str) -> Self {
        let letters = text
            .char_indices()
            .flat_map(|(at, it)| fold::letters_of(it).map(move |byte| (byte, at as u32)));
        let (folded, origins) = letters.unzip();
        Self { folded, origins, words: OnceCell::new() }
    }

    pub(crate) fn has(&self, letters: &str) -> bool {
        memmem::find(&self.folded, letters.as_bytes()).is_some()
    }
}

/// Such a script has no spaces, and its characters that sound alike are different words.
fn is_unspaced(character: char) -> bool {
    character.is_alphabetic()
        && character >= '\u{e00}'
        && !matches!(character, '\u{1e00}'..'\u{2000}' | 'Ａ'..='ｚ')
}

impl Layout<'_> {
    /// Whether a word of a name, as [`fold::words`] spells it, stands anywhere.
    pub fn has_word(&self, word: &str) -> bool {
        let spellings = || fold::spellings(self.text()).flatten().collect();
        if word.contains(is_unspaced) {
            return self.search.words.get_or_init(spellings).iter().any(|it| it.contains(word));
        }
        self.search.has(word) || self.search.words.get_or_init(spellings).contains(word)
    }

    /// A word of the page that is one slip away from this one.
    pub fn word_like(&self, word: &str) -> Option<Span> {
        let is_like = |it: &&Word| {
            it.key.len().abs_diff(word.len()) <= 1 && strsim::osa_distance(&it.key, word) == 1
        };
        self.sheet.page.words.iter().find(is_like).map(|it| it.span.clone())
    }

    /// The value in any case, and with any spaces, line breaks and marks inside it.
    pub fn find_words(&self, value: &str) -> Vec<Occurrence> {
        let (text, Search { folded, origins, .. }) = (self.text(), &self.search);
        let wanted = fold::letters(value).into_bytes();
        let occurrence = |at: usize| {
            let (start, last) = (origins[at] as usize, origins[at + wanted.len() - 1] as usize);
            let end = last + text[last..].chars().next()?.len_utf8();
            let printed = &text[start..end];
            let edges = [
                text[..start].chars().next_back().zip(printed.chars().next()),
                text[end..].chars().next().zip(printed.chars().next_back()),
            ];
            let touches = |is_alike: fn(char) -> bool| {
                edges.iter().flatten().any(|it| is_alike(it.0) && is_alike(it.1))
            };
            let is_doubtful = touches(|it| it.is_alphabetic() && !is_unspaced(it));
            // A few characters turn up by chance inside words, or across them.
            let len = printed.chars().filter(|it| !(is_space(*it) && value.contains('/'))).count();
            let is_chance = wanted.len() < 5 && (is_doubtful || len > value.chars().count());
            let is_alike = printed
                .chars()
                .filter(|it| is_unspaced(*it))
                .eq(value.chars().filter(|it| is_unspaced(*it)));
            // The value's own last mark, as in `S.r.l.`, belongs to the citation.
            let mark = value
                .chars()
                .next_back()
                .filter(|it| !it.is_alphanumeric() && text[end..].starts_with(*it));
            let span = start..end + mark.map_or(0, char::len_utf8);
            let part_of = touches(fold::is_digit).then(|| self.sheet.page.token_around(&span));
            (is_alike && !is_chance).then_some(Occurrence { span, is_doubtful, part_of })
        };
        memmem::find_iter(folded, &wanted)
            .filter(|_| !wanted.is_empty())
            .filter_map(occurrence)
            .collect()
    }

    /// A reference number with its digits parted as they are: `1/125` is not `11/25`.
    pub fn find_code(&self, value: &str) -> Vec<Occurrence> {
        let (wanted, mut all) = (digit_breaks(value), self.find_words(value));
        all.retain(|it| {
            let mut pairs = wanted.iter().zip(digit_breaks(&self.text()[it.span.clone()]));
            pairs.all(|pair| {
                !matches!(pair, (Break::Mark, Break::None) | (Break::None, Break::Mark))
            })
        });
        for occurrence in all.iter_mut().filter(|_| !wanted.is_empty()) {
            let token = self.sheet.page.token_around(&occurrence.span);
            // A label may touch its value, as in `Invoice-17`.
            let lead = self.sheet.page.words_in(&(token.start..occurrence.span.start));
            let is_label = self.sheet.marks_in(&lead).first().is_some_and(|it| it.words == lead)
                && occurrence.span.start - token.start > 4;
            // So may the letters that mask a card's number.
            let hidden =
                self.text()[token.start..occurrence.span.start].trim_end_matches(['-', ' ']);
            let mut mask = hidden.chars().rev().take(3);
            let is_masked = mask.next().is_some_and(|last| {
                last.is_alphabetic() && mask.filter(|it| *it == last).count() == 2
            });
            if token.end > occurrence.span.end
                || (token.start < occurrence.span.start && !is_label && !is_masked)
            {
                occurrence.part_of = Some(token);
            }
        }
        all
    }

    /// What stands with the words or the code at a place.
    pub fn caption_of(&self, span: &Span) -> Caption {
        self.sheet.caption(span, Subject::Text)
    }
}

/// What stands between two digits.
#[derive(Clone, Copy)]
enum Break {
    None,
    Space,
    Mark,
}

/// The break before each digit; `Space`, which fits any other, where no digit came before.
fn digit_breaks(text: &str) -> Vec<Break> {
    let (mut breaks, mut since_digit) = (Vec::new(), None);
    for character in text.chars() {
        since_digit = match since_digit {
            _ if fold::is_digit(character) => {
                breaks.push(since_digit.unwrap_or(Break::Space));
                Some(Break::None)
            }
            _ if character.is_alphanumeric() => None,
            Some(Break::None) if character.is_whitespace() => Some(Break::Space),
            Some(_) if !character.is_whitespace() => Some(Break::Mark),
            same => same,
        };
    }
    breaks
}
