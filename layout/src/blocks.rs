//! The lines under a party's heading, such as "Bill to".

use std::ops::Range;

use crate::Layout;
use crate::labels::{Class, FieldId, Meaning, Strength};
use crate::page::{Cell, Line, Page, Role, Span, Word};
use crate::sheet::Sheet;

const MAX_LINES: usize = 14;
/// A line of a block starts within this many columns of its heading, or of its first value.
const MAX_INDENT: f32 = 8.0;

pub(crate) fn find(sheet: &Sheet<'_>) -> Vec<Option<FieldId>> {
    let page = &sheet.page;
    let mut blocks = vec![None; page.cells.len()];
    for (at, heading) in page.cells.iter().enumerate() {
        let Some(group) = sheet.party_headed_by(heading) else { continue };
        blocks[at] = Some(group);
        let beside = page.cells.get(at + 1).filter(|it| it.line == heading.line);
        let is_bare = !page.text[heading.span.clone()].trim_end_matches(':').contains(':');
        let value = beside
            .filter(|it| is_bare && it.left - heading.right < 20.0 && !sheet.starts_with_label(it));
        let mut is_in_form = is_bare && value.is_none();
        blocks[at + usize::from(value.is_some())] = Some(group);
        let is_aligned = |cell: &Cell| {
            [heading].into_iter().chain(value).any(|it| (it.left - cell.left).abs() <= MAX_INDENT)
        };
        let lines = page.lines.iter().enumerate().skip(heading.line + 1).take(MAX_LINES);
        for (number, line) in lines {
            let Some(first) = line.cells.clone().find(|&it| is_aligned(&page.cells[it])) else {
                continue;
            };
            let cell = &page.cells[first];
            let end = page
                .cells
                .get(first + 1)
                .map_or(line.span.end, |it| it.span.start.min(line.span.end));
            let is_entry = page.text[cell.span.start..end].contains(':');
            // Space ends an address, but not a form that has a label on each line.
            let goes_on = is_in_form && (is_entry || number == heading.line + 1);
            if (line.follows_gap && !goes_on)
                || line.page != page.lines[heading.line].page
                || sheet.is_heading(number)
                || sheet.ends_block(cell)
            {
                break;
            }
            blocks[first] = Some(group);
            is_in_form |= is_entry;
            is_in_form &= is_entry || number > heading.line + 1;
        }
    }
    sheet.labels.periods.into_iter().for_each(|periods| by_year(page, periods, &mut blocks));
    blocks
}

/// The columns under two years are those of the earlier period and of the later one.
fn by_year(page: &Page<'_>, periods: [FieldId; 2], blocks: &mut [Option<FieldId>]) {
    let year = |cell: &Cell| {
        let words = &page.words[cell.words.clone()];
        let is_dated = words.len() == 1 || words.iter().all(|it| it.role == Role::Date);
        words
            .iter()
            .filter(|_| is_dated)
            .find_map(|it| it.key.parse().ok().filter(|it| (1950..2100).contains(it)))
    };
    let mut columns = None;
    for line in &page.lines {
        let years: Vec<(u32, &Cell)> =
            page.cells[line.cells.clone()].iter().filter_map(|it| Some((year(it)?, it))).collect();
        match (&years[..], columns) {
            (&[a, b], _) if a.0.abs_diff(b.0) == 1 => {
                columns = Some((line.page, if a.0 < b.0 { [a.1, b.1] } else { [b.1, a.1] }))
            }
            (_, Some((number, titles))) if number == line.page => {
                for (title, period) in titles.into_iter().zip(periods) {
                    let under = page
                        .nearest_cell(line, title)
                        .filter(|&it| page.cells[it].overlap(title) > 0.0);
                    under.into_iter().for_each(|it| blocks[it] = Some(period));
                }
            }
            _ => {}
        }
    }
}

impl Sheet<'_> {
    /// The party whose label opens a cell and fills it, or stands before a colon or a slash.
    pub(crate) fn party_headed_by(&self, cell: &Cell) -> Option<FieldId> {
        let mark = self.mark_at(cell.words.start).filter(|it| !it.is_tail)?;
        let is_whole = mark.words.end == cell.words.end
            || self.page.gap_before(mark.words.end).contains([':', '/'])
            || (mark.words.len() > 1 && self.mark_at(mark.words.end).is_none());
        let party = self.names(mark).find(|it| self.slot(it).class == Class::Group)?;
        // "Customer" over a column of rows names no party, but "Year to date" there has its sums.
        let has_name = self
            .labels
            .slots()
            .iter()
            .any(|it| it.group == Some(party.field) && it.class == Class::Name);
        let is_column = has_name
            && self.tables[cell.line].is_some_and(|it| it.line == cell.line && it.list.is_some());
        (is_whole && !is_column).then_some(party.field)
    }

    fn starts_with_label(&self, cell: &Cell) -> bool {
        self.party_headed_by(cell).is_some()
            || self.only_mark(&cell.words).is_some()
            || self.page.text[cell.span.clone()].contains(':')
    }

    /// Another party's heading does, and so does a label of the paper itself.
    fn ends_block(&self, cell: &Cell) -> bool {
        let marks = self.marks_in(&cell.words).iter().take(1).filter(|it| {
            !it.is_tail && (it.words.start == cell.words.start || it.words.end == cell.words.end)
        });
        let names: Vec<_> = marks.flat_map(|it| self.names(it)).collect();
        let is_papers = |it: &&Meaning| {
            let slot = self.slot(it);
            let is_of_party = matches!(slot.class, Class::Identifier | Class::Group);
            slot.list.is_none()
                && slot.group.is_none()
                && !is_of_party
                && it.strength > Some(Strength::Loose)
        };
        self.party_headed_by(cell).is_some()
            || (names.iter().any(is_papers) && names.iter().all(|it| self.slot(it).group.is_none()))
    }
}

impl Layout<'_> {
    /// Whether words may go on in the line above, and whether in the one below: a cell stands flush with them there,
    /// and is no label, no value of one, and no line of an address.
    pub fn may_go_on(&self, span: &Span) -> [bool; 2] {
        let (sheet, page) = (&self.sheet, &self.sheet.page);
        let Some(first) = page.words_in(span).next() else { return [false; 2] };
        let own = page.cell_of(first);
        let is_more = |line: &Line| {
            let Some(at) = page.nearest_cell(line, own) else { return false };
            let (cell, words) = (&page.cells[at], &page.words[page.cells[at].words.clone()]);
            (cell.left - own.left).abs() < 2.0
                && !words.iter().any(Word::is_value)
                && !page.text[line.span.start..cell.span.end].contains(':')
                && sheet.mark_at(cell.words.start).is_none()
                && (at == line.cells.start || sheet.only_mark(&page.cells[at - 1].words).is_none())
        };
        let below = page.lines.get(own.line + 1).filter(|it| !it.follows_gap);
        let above = own.line.checked_sub(1).map(|it| &page.lines[it]);
        [above, below].map(|line| first == own.words.start && line.is_some_and(is_more))
    }

    /// The runs of words that are no label and no value, and so may be names.
    pub fn free_words(&self) -> impl Iterator<Item = Span> {
        let (sheet, page) = (&self.sheet, &self.sheet.page);
        let clauses = page.words.chunk_by(|_, next| !next.starts_clause).scan(0, |end, clause| {
            *end += clause.len();
            Some(*end - clause.len()..*end)
        });
        let is_name = |words: &Range<usize>| {
            let is_free = |&at: &usize| {
                sheet.is_extra(at)
                    && page.text[page.words[at].span.clone()]
                        .starts_with(|it: char| !it.is_lowercase())
            };
            words.clone().any(|at| is_free(&at))
                && !page.words[words.clone()].iter().any(Word::is_value)
        };
        clauses.filter(is_name).map(|words| page.span_of(&words))
    }
}
