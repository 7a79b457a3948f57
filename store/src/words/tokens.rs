//! Cutting text into what is searched for. Documents and queries are cut alike.

use std::borrow::Cow;
use std::ops::Range;

use docschema_values::fold;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Longer words and codes are told apart by this many bytes.
pub(crate) const MAX_BYTES: usize = 48;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sort {
    Word,
    /// It has a digit.
    Code,
    /// The cents of an amount: `47.11` is not the number 4711.
    Fraction,
    /// One character of a script that has no spaces.
    Unspaced,
}

#[derive(Debug, Clone)]
pub(crate) struct Token<'a> {
    pub(crate) text: &'a str,
    pub(crate) start: usize,
    /// What stands between it and the one before.
    pub(crate) gap: &'a str,
    pub(crate) sort: Sort,
}

/// Chinese, Japanese, Thai, Lao, Burmese and Khmer, and Korean, whose particles join their words.
fn is_unspaced(it: char) -> bool {
    fold::is_cjk(it)
        || matches!(it, '\u{e00}'..='\u{eff}' | '\u{1000}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{ac00}'..='\u{d7a3}' | '\u{20000}'..='\u{3134f}')
}

fn is_invisible(it: char) -> bool {
    matches!(it, '\u{ad}' | '\u{200c}' | '\u{200d}' | '\u{2060}')
}

fn clings(it: char) -> bool {
    !it.is_ascii() && (is_combining_mark(it) || is_invisible(it) || matches!(it, 'ﾞ' | 'ﾟ'))
}

pub(crate) fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut all, mut characters, mut last_end) = (Vec::new(), text.char_indices().peekable(), 0);
    while let Some((start, first)) = characters.find(|it| it.1.is_alphanumeric()) {
        let mut sort = match first {
            _ if first.is_numeric() && first != '〇' => Sort::Code,
            _ if is_unspaced(first) => Sort::Unspaced,
            _ => Sort::Word,
        };
        let is_alone = sort == Sort::Unspaced;
        let goes_on = |&(_, it): &(usize, char)| {
            (!is_alone
                && (it.is_ascii_alphanumeric()
                    || (!it.is_ascii() && it.is_alphanumeric() && !is_unspaced(it))))
                || clings(it)
        };
        while let Some((_, next)) = characters.next_if(goes_on) {
            sort = if next.is_numeric() { Sort::Code } else { sort };
        }
        let end = characters.peek().map_or(text.len(), |it| it.0);
        all.push(Token { text: &text[start..end], start, gap: &text[last_end..start], sort });
        last_end = end;
    }
    for at in 1..all.len() {
        if is_fraction(&all, at) {
            all[at].sort = Sort::Fraction;
        }
    }
    all
}

/// Not the last part of a date or of a code with dots.
fn is_fraction(all: &[Token<'_>], at: usize) -> bool {
    let (whole, part) = (&all[at - 1], &all[at]);
    matches!(part.gap, "." | ",")
        && part.text.len() <= 2
        && part.is_figure()
        && whole.is_figure()
        && !all
            .get(at + 1)
            .is_some_and(|next| matches!(next.gap, "." | "/" | "-") && next.sort == Sort::Code)
        && !(at > 1 && (whole.gap == "-" || (whole.gap == "." && whole.text.len() != 3)))
}

pub(crate) fn lower(text: &str) -> Cow<'_, str> {
    match text.is_ascii() {
        true if text.bytes().any(|it| it.is_ascii_uppercase()) => text.to_ascii_lowercase().into(),
        true => text.into(),
        false => {
            text.nfkc().filter(|it| !is_invisible(*it)).collect::<String>().to_lowercase().into()
        }
    }
}

/// A lower-case word without its accents.
pub(crate) fn unaccented(word: &str) -> Cow<'_, str> {
    if word.is_ascii() {
        return word.into();
    }
    Some(fold::letters(word)).filter(|it| !it.is_empty()).map_or(word.into(), Into::into)
}

/// Without case and accents, and with single spaces. Unspaced scripts are kept, since many of
/// their words have one sound.
pub(crate) fn folded_text(text: &str) -> String {
    let lower = lower(text);
    let mut folded = String::with_capacity(lower.len());
    for word in lower.split_whitespace() {
        folded.extend((!folded.is_empty()).then_some(' '));
        match word.is_ascii() || word.contains(is_unspaced) {
            true => folded.push_str(word),
            false => folded.push_str(&fold::plain(word)),
        }
    }
    folded
}

pub(crate) fn cut(text: &str, max_bytes: usize) -> &str {
    &text[..text.floor_char_boundary(max_bytes)]
}

impl<'a> Token<'a> {
    pub(crate) fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub(crate) fn has_digit(&self) -> bool {
        matches!(self.sort, Sort::Code | Sort::Fraction)
    }

    fn is_figure(&self) -> bool {
        self.text.bytes().all(|it| it.is_ascii_digit())
    }

    pub(crate) fn follows_space(&self) -> bool {
        let mut gap = self.gap.chars();
        gap.next().is_some_and(char::is_whitespace) && gap.next().is_none()
    }

    /// Whether a mark ties it to the one before, as in `INV-2025/7`.
    pub(crate) fn is_tied(&self) -> bool {
        self.sort == Sort::Fraction
            || matches!(
                self.gap,
                "-" | "/" | "." | "_" | "\u{2010}" | "\u{2011}" | "\u{2013}" | " / "
            )
            || (matches!(self.gap, "," | "'" | "’") && self.text.len() == 3 && self.is_figure())
    }

    /// Appends it as it stands in an identifier or a phrase without spaces.
    pub(crate) fn write_compact(&self, out: &mut String) {
        if self.sort == Sort::Fraction {
            let digits = self.text.trim_end_matches('0');
            return out.extend([if digits.is_empty() { "" } else { "." }, digits]);
        }
        let lower = lower(self.text);
        out.push_str(&if self.sort == Sort::Unspaced {
            Cow::from(&*lower)
        } else {
            unaccented(&lower)
        });
    }
}

pub(crate) fn compact(tokens: &[Token<'_>]) -> String {
    let mut all = String::new();
    tokens.iter().for_each(|it| it.write_compact(&mut all));
    all
}

/// A passage without its spaces and marks, in which a word, a code or a phrase is found however
/// it was spaced.
pub(crate) struct Compacted {
    text: String,
    /// For each token, its place in `text` and in the passage.
    places: Vec<(Range<usize>, Range<usize>)>,
}

impl Compacted {
    pub(crate) fn of(passage: &str) -> Self {
        let (mut text, mut places) = (String::new(), Vec::new());
        for token in tokens(passage) {
            let start = text.len();
            token.write_compact(&mut text);
            places.push((start..text.len(), token.span()));
        }
        Self { text, places }
    }

    /// Each place in the passage where it stands as whole tokens, or as the figure that ends one.
    pub(crate) fn find<'a>(&'a self, wanted: &'a str) -> impl Iterator<Item = Range<usize>> + 'a {
        self.places.iter().enumerate().filter_map(move |(at, (own, printed))| {
            if wanted.len() >= 5 && wanted.starts_with(|it: char| it.is_ascii_digit()) {
                let before = self.text[own.clone()].strip_suffix(wanted);
                if before.is_some_and(|it| it.ends_with(char::is_alphabetic)) {
                    return Some(printed.clone());
                }
            }
            let end =
                self.text[own.start..].starts_with(wanted).then_some(own.start + wanted.len())?;
            let last =
                self.places[at..].iter().find(|it| it.0.end >= end).filter(|it| it.0.end == end)?;
            Some(printed.start..last.1.end)
        })
    }
}
