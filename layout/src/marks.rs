//! Where the labels stand on a page.

use std::ops::Range;

use crate::labels::Labels;
use crate::page::{Cell, Page, Role};

const MAX_LABEL_WORDS: usize = 12;
/// A shorter label ends other words by chance.
const MIN_TAIL_LEN: usize = 6;

/// One label on the page. Of labels that overlap, as "Total" and "Total VAT" do, the longer counts.
pub(crate) struct Mark {
    pub(crate) words: Range<usize>,
    /// Its place among the entries of the labels.
    pub(crate) entry: usize,
    /// It only ends a compound, as `Rechnung` does `Schlussrechnung`.
    pub(crate) is_tail: bool,
}

pub(crate) fn find(page: &Page<'_>, labels: &Labels) -> Vec<Mark> {
    let mut marks = Vec::new();
    for cell in &page.cells {
        let mut at = cell.words.start;
        while at < cell.words.end {
            let mark = longest(page, labels, cell, at).or_else(|| tail(page, labels, at));
            at = mark.as_ref().map_or(at + 1, |it| it.words.end);
            marks.extend(mark);
        }
    }
    marks
}

fn longest(page: &Page<'_>, labels: &Labels, cell: &Cell, first: usize) -> Option<Mark> {
    let (mut key, mut found) = (String::new(), None);
    for last in (first..cell.words.end).take(MAX_LABEL_WORDS) {
        // "Montant EUR HT" is "Montant HT".
        if last > first && page.words[last].is_currency_code() {
            continue;
        }
        key += &page.words[last].key;
        let (entry, goes_on) = labels.lookup(&key);
        let words = first..last + 1;
        let has_word =
            page.words[words.clone()].iter().any(|it| !it.is_value() && it.key.len() > 1);
        // A form's `4a` or `P.6` opens its box, and its value follows.
        let is_box = || {
            let next = page.words.get(last + 1).filter(|_| last + 1 < page.line_of(last).words.end);
            first == cell.words.start
                && page.words[first].role != Role::Date
                && next.is_some_and(|_| page.gap_before(last + 1).contains(' '))
        };
        if let Some(entry) = entry.filter(|_| has_word || key == "%" || is_box()) {
            found = Some(Mark { words, entry, is_tail: false });
        }
        if !goes_on {
            break;
        }
    }
    found
}

fn tail(page: &Page<'_>, labels: &Labels, at: usize) -> Option<Mark> {
    let word = Some(&page.words[at]).filter(|it| it.role == Role::Word && it.key.len() < 40)?;
    let mut starts = 3..(word.key.len() + 1).saturating_sub(MIN_TAIL_LEN);
    let entry = starts.find_map(|start| labels.lookup(&word.key[start..]).0)?;
    Some(Mark { words: at..at + 1, entry, is_tail: true })
}
