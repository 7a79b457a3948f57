//! The currencies that a page names, and the scale that its tables are in.

use docschema_values::number::{currencies, iso_code};

use crate::numbers::Numbers;
use crate::page::{Page, Role, Span, Word};
use crate::{Layout, grammar};

const SIGNS: [char; 7] = ['€', '£', '$', '¥', '₹', '₺', '₴'];
/// A longer cell is prose, unless it names a currency or has its scale in brackets.
const MAX_HEADING_WORDS: usize = 6;

pub(crate) struct Money {
    /// The codes that each may be, and where it first stands.
    currencies: Vec<(&'static str, Span)>,
    scales: Vec<(u32, Span)>,
}

impl Money {
    pub(crate) fn read(page: &Page<'_>, numbers: &Numbers) -> Self {
        let text = page.text;
        let is_code = |it: &&Word| {
            let is_name = it.role == Role::Currency && it.key.len() > 3;
            is_name
                || (it.is_currency_code() && !text[it.span.clone()].contains(char::is_lowercase))
        };
        let words = page.words.iter().filter(is_code).map(|it| it.span.clone());
        let signs = text.match_indices(SIGNS).map(|(at, sign)| at..at + sign.len());
        let alone =
            words.chain(signs).filter_map(|span| Some((currencies(&text[span.clone()])?, span)));
        // "Fr 8.00" may be a Friday, and "10 ft" a length: such a sign counts when sums have it.
        let sums: Vec<_> =
            numbers.all.iter().filter_map(|it| Some((it.currency?, it.whole.clone()))).collect();
        let is_usual = |codes: &str| {
            !matches!(codes, "CHF" | "HUF" | "HRK" | "SAR SCR")
                || sums.iter().filter(|it| it.0 == codes).nth(2).is_some()
        };
        let is_bracketed = |it: &&Word| {
            it.key.len() == 3
                && text[..it.span.start].ends_with('(')
                && text[it.span.end..].starts_with(')')
        };
        let rarer = page
            .words
            .iter()
            .filter(is_bracketed)
            .filter_map(|it| Some((iso_code(&text[it.span.clone()])?, it.span.clone())));
        let mut named: Vec<(&str, Span)> = Vec::new();
        for (codes, span) in
            sums.iter().filter(|it| is_usual(it.0)).cloned().chain(alone).chain(rarer)
        {
            named.extend(named.iter().all(|it| it.0 != codes).then_some((codes, span)));
        }
        let scales = (0..page.words.len())
            .filter_map(|at| Some((scale_at(page, at)?, page.cell_of(at).span.clone())));
        Self { currencies: named, scales: scales.collect() }
    }
}

/// The scale of "in thousands", "€'000", "TEUR" or "£m".
fn scale_at(page: &Page<'_>, at: usize) -> Option<u32> {
    let (word, cell, before) = (&page.words[at], page.cell_of(at), page.gap_before(at));
    let previous = page.words[cell.words.start..at].last();
    if previous.is_some_and(|it| it.role == Role::Figure && !before.contains(['(', ' '])) {
        return None;
    }
    let after = &page.text[word.span.end..cell.span.end];
    let has_currency =
        before.trim_end_matches(['\'', '’']).ends_with(SIGNS) || after.starts_with(SIGNS);
    let names_currency =
        page.words[cell.words.clone()].iter().take(40).any(|it| it.role == Role::Currency);
    let follows_figure = previous.is_some_and(|it| it.role == Role::Figure) && before == " ";
    match word.key.as_str() {
        _ if follows_figure => None,
        "000" => {
            (has_currency || before.ends_with(['\'', '’']) || after.starts_with('s')).then_some(3)
        }
        letters if letters.len() <= 2 => grammar::scale_of_letters(letters)
            .filter(|_| has_currency && !after.contains(char::is_numeric)),
        other => {
            let is_heading = cell.words.len() <= MAX_HEADING_WORDS
                || word.bracket.is_some()
                || names_currency
                || previous.is_some_and(|it| it.key == "in");
            grammar::scale_of_table(other).filter(|_| is_heading)
        }
    }
}

impl Layout<'_> {
    /// Each currency that the page names: the codes that it may be, parted by spaces, and a place.
    pub fn currencies(&self) -> &[(&'static str, Span)] {
        &self.money.currencies
    }

    /// The powers of ten that its tables say that they are in, each with the words that say so.
    pub fn scales(&self) -> &[(u32, Span)] {
        &self.money.scales
    }
}
