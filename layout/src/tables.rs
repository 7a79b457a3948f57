//! Headings with columns under them.

use std::collections::BTreeSet;

use crate::labels::{Class, FieldId, Meaning, Strength};
use crate::page::{Cell, Line};
use crate::sheet::{Heading, Sheet};

/// A value may stand this many columns beside its heading.
const MAX_OFFSET: f32 = 6.0;

pub(crate) fn find(sheet: &Sheet<'_>) -> Vec<Option<Heading>> {
    let mut current = None::<Heading>;
    let lines = &sheet.page.lines;
    let above = |(at, line): (usize, &Line)| {
        current = current.filter(|it| lines[it.line].page == line.page);
        match (heading(sheet, at), &mut current) {
            (Some(new), _) => current = Some(new),
            (None, Some(open)) if at > open.line + 1 && is_total(sheet, line) => open.list = None,
            _ => {}
        }
        current
    };
    lines.iter().enumerate().map(above).collect()
}

/// A line with no value, and labels in two cells or more.
fn heading(sheet: &Sheet<'_>, at: usize) -> Option<Heading> {
    let (page, line) = (&sheet.page, &sheet.page.lines[at]);
    let is_value = |word: usize| page.words[word].is_value() && sheet.mark_at(word).is_none();
    if line.cells.len() < 2 || line.words.clone().any(is_value) {
        return None;
    }
    let titles = page.cells[line.cells.clone()].iter().map(|cell| sheet.column_titles(cell));
    let titles: Vec<Vec<&Meaning>> = titles.filter(|it| !it.is_empty()).collect();
    let lists: BTreeSet<FieldId> =
        titles.iter().flatten().filter_map(|it| sheet.slot(it).list).collect();
    let fit = |list: FieldId| {
        let is_its = |it: &&Meaning| sheet.slot(it).list == Some(list);
        let is_rival =
            |it: &&Meaning| sheet.slot(it).list.is_none() && it.strength > Some(Strength::Loose);
        let own = titles.iter().filter(|it| it.iter().any(is_its)).count();
        let rivals = titles.iter().filter(|it| it.iter().any(is_rival)).count();
        let has_alone = titles.iter().any(|it| it.iter().any(is_its) && !it.iter().any(is_rival));
        (own >= 2 && has_alone && own >= rivals).then_some((own, std::cmp::Reverse(list)))
    };
    let list = lists.into_iter().filter_map(fit).max().map(|it| it.1.0);
    (titles.len() >= 2).then_some(Heading { line: at, list })
}

/// A line that has the label of a sum of the whole paper, and no cell of a row before it.
fn is_total(sheet: &Sheet<'_>, line: &Line) -> bool {
    let cells = &sheet.page.cells[line.cells.clone()];
    let is_label = |cell: &Cell| {
        let words = cell.words.clone().take_while(|&it| !sheet.page.words[it].is_value()).count();
        let mark = sheet.only_mark(&(cell.words.start..cell.words.start + words));
        mark.into_iter().flat_map(|it| sheet.names(it)).any(|it| {
            let slot = sheet.slot(it);
            slot.list.is_none()
                && slot.class == Class::Amount
                && (cells.len() <= 2 || slot.is_required)
        })
    };
    cells.iter().rev().take(4).any(is_label)
}

impl<'a> Sheet<'a> {
    /// What a cell of a heading means: its one label, or else its first.
    pub(crate) fn column_titles(&self, cell: &Cell) -> Vec<&'a Meaning> {
        let first = || self.marks_in(&cell.words).first().filter(|_| cell.words.len() <= 4);
        let mark = self.only_mark(&cell.words).or_else(first);
        mark.into_iter().flat_map(|it| self.names(it)).collect()
    }

    pub(crate) fn is_heading(&self, line: usize) -> bool {
        self.tables[line].is_some_and(|it| it.line == line)
    }

    /// The cell of a heading that a cell stands under, and whether it stands under that one alone.
    pub(crate) fn column_of(&self, cell: usize) -> Option<(&Cell, bool)> {
        let (page, own) = (&self.page, &self.page.cells[cell]);
        let heading = &page.lines[self.tables[own.line].filter(|it| it.line < own.line)?.line];
        let row = &page.lines[own.line].cells;
        let nearest = page.nearest_cell(heading, own)?;
        let by_count =
            (row.len() == heading.cells.len()).then(|| heading.cells.start + cell - row.start);
        let title = match page.cells[nearest].overlap(own) {
            overlap if overlap > 0.0 => nearest,
            overlap => by_count.or(Some(nearest).filter(|_| overlap >= -MAX_OFFSET))?,
        };
        let beside =
            [title.wrapping_sub(1), title + 1].into_iter().filter(|it| heading.cells.contains(it));
        let is_alone = beside.into_iter().all(|it| page.cells[it].overlap(own) < 0.0)
            && page.cells[title].overlap(own) >= -1.0;
        Some((&page.cells[title], is_alone))
    }
}
