//! Where a reference number or an identifier starts and ends.

use docschema_identifiers::Scheme;
use docschema_values::fold::is_digit;

use crate::page::{Page, Role, Span};

const MAX_CODE_WORDS: usize = 24;

impl Page<'_> {
    /// Whether the word at `at` goes on from the one before it, as in `RE-17` or `2025 / 0417`.
    fn is_joined(&self, at: usize) -> bool {
        let Some([before, word]) = self.words.get(at.wrapping_sub(1)..=at) else { return false };
        let are_figures = before.is_value() && word.is_value();
        // The N of `N12345` is a series, but `No.`, `Nr` and `#` are labels.
        let is_label = before.role == Role::NumberSign && &self.text[before.span.clone()] != "N";
        match self.gap_before(at) {
            "_" => true,
            _ if self.is_beside_cjk(at) => false,
            _ if is_label || [before.key.as_str(), &word.key].contains(&"%") => false,
            "" | "-" | "－" => true,
            "/" | "／" => before.is_value() || word.is_value(),
            "." => are_figures,
            " / " | "/ " | " /" => before.role == Role::Figure && word.role == Role::Figure,
            _ => false,
        }
    }

    /// The whole code that a span is, or is a part of.
    pub(crate) fn token_around(&self, span: &Span) -> Span {
        let words = self.words_in(span);
        if words.is_empty() {
            return span.clone();
        }
        let before = (1..=words.start)
            .rev()
            .take(MAX_CODE_WORDS)
            .take_while(|&it| self.is_joined(it))
            .count();
        let after = (words.end..).take(MAX_CODE_WORDS).take_while(|&it| self.is_joined(it)).count();
        let token = self.span_of(&(words.start - before..words.end + after));
        token.start.min(span.start)..token.end.max(span.end)
    }

    /// The reference number that starts at a word. A series in capitals may stand apart from it.
    pub(crate) fn code_at(&self, first: usize) -> Option<Span> {
        let mut span = self.token_around(&self.words[first].span);
        let has_digit = |span: &Span| self.text[span.clone()].contains(is_digit);
        let is_series = span.len() <= 4
            && self.text[span.clone()]
                .trim_end_matches(char::is_numeric)
                .bytes()
                .all(|it| it.is_ascii_uppercase())
            && !self.text[span.clone()].starts_with(char::is_numeric);
        let mut next = self.words_in(&span).end;
        // Groups of digits go on after a series, or after other such groups.
        while let Some(word) =
            self.words.get(next).filter(|it| it.role == Role::Figure && it.bracket.is_none())
        {
            let more = self.token_around(&word.span);
            let is_digits =
                |span: &Span| self.text[span.clone()].chars().all(|it| is_digit(it) || it == ' ');
            let goes_on = (is_series && (!has_digit(&span) || is_digits(&more)))
                || (is_digits(&span) && is_digits(&more));
            if self.gap_before(next) != " "
                || !goes_on
                || next > first + MAX_CODE_WORDS
                || self.text[more.end..].starts_with([',', '.', ':'])
                    && self.text[more.end + 1..].starts_with(char::is_numeric)
            {
                break;
            }
            (span.end, next) = (more.end, self.words_in(&more).end);
        }
        let words = &self.words[self.words_in(&span)];
        let is_sum = self.text[span.end..].starts_with(',')
            && self.text[span.end + 1..].starts_with(char::is_numeric);
        let is_code = words.iter().any(|it| it.role == Role::Figure) && !is_sum;
        (span.start == self.words[first].span.start && has_digit(&span) && is_code).then_some(span)
    }

    /// The longest run from a word on that passes a scheme, and whether one does. Failing that it
    /// is what looks like a number, so that a misprinted one is reported and not passed over.
    pub(crate) fn identifier_at(&self, first: usize, schemes: &[Scheme]) -> Option<(Span, bool)> {
        let (start, cell) = (self.words[first].span.start, self.cell_of(first));
        let ends = (first..cell.words.end).take(MAX_CODE_WORDS).rev();
        let is_end = |&at: &usize| {
            at + 1 == cell.words.end
                || !self.gap_before(at + 1).is_empty()
                || self.is_beside_cjk(at + 1)
        };
        let passes = |span: &Span| {
            schemes.iter().any(|it| it.check_any_country(&self.text[span.clone()]).is_ok())
        };
        let passing = ends.filter(is_end).map(|at| start..self.words[at].span.end).find(passes);
        let is_long = |span: &Span| self.text[span.clone()].matches(is_digit).count() >= 6;
        let is_masked =
            |span: &Span| self.text[span.end..].trim_start_matches(' ').starts_with('*');
        passing.map(|it| (it, true)).or_else(|| {
            Some((self.code_at(first).filter(|it| is_long(it) && !is_masked(it))?, false))
        })
    }
}
