//! Lines, their cells, and labels in them. Every position is a column, in characters.

use std::ops::Range;

use docschema_values::fold::column_of;

pub(super) struct Line {
    characters: Vec<char>,
    folded: Vec<char>,
}

impl Line {
    /// The lines that are not blank. Tabs and bars part cells, as two spaces do.
    pub(super) fn all(text: &str) -> Vec<Self> {
        let line = |text: &str| {
            let text = text.replace('\t', "    ").replace(" | ", "   ");
            Self {
                characters: text.chars().collect(),
                folded: text.chars().map(column_of).collect(),
            }
        };
        text.split(['\n', '\u{c}'])
            .map(str::trim_end)
            .filter(|text| !text.is_empty())
            .map(line)
            .collect()
    }

    pub(super) fn text(&self, columns: Range<usize>) -> String {
        self.characters.get(columns).unwrap_or_default().iter().collect()
    }

    pub(super) fn len(&self) -> usize {
        self.characters.len()
    }

    /// Where a label stands as whole words.
    pub(super) fn places_of(&self, label: &str) -> impl Iterator<Item = Range<usize>> {
        let label: Vec<char> = label.chars().map(column_of).collect();
        let is_letter = |at: Option<usize>| {
            at.and_then(|at| self.folded.get(at)).is_some_and(|it| it.is_alphanumeric())
        };
        let ends_in_letter = label.last().is_some_and(|it| it.is_alphanumeric());
        let starts = (0..self.folded.len()).filter(move |&at| !is_letter(at.checked_sub(1)));
        let places = starts.filter_map(move |at| {
            (!label.is_empty() && self.folded[at..].starts_with(&label))
                .then_some(at..at + label.len())
        });
        places.filter(move |place| !(ends_in_letter && is_letter(Some(place.end))))
    }

    /// Runs of text that two spaces or more part.
    pub(super) fn cells(&self) -> Vec<Range<usize>> {
        let mut cells: Vec<Range<usize>> = Vec::new();
        for at in (0..self.len()).filter(|&at| !self.characters[at].is_whitespace()) {
            match cells.last_mut() {
                Some(cell) if at <= cell.end + 1 => cell.end = at + 1,
                _ => cells.push(at..at + 1),
            }
        }
        cells
    }
}

/// How far apart two ranges of columns are; 0 when they overlap.
pub(super) fn gap(a: &Range<usize>, b: &Range<usize>) -> usize {
    a.start.max(b.start).saturating_sub(a.end.min(b.end))
}
