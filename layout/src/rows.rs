//! The rows of a list's table.

use crate::Layout;
use crate::labels::{Class, FieldId, Meaning};
use crate::numbers::{PrintedNumber, Standing};
use crate::page::{Role, Span};

const MAX_SUMS_IN_A_ROW: usize = 64;

/// One line under the heading of a list's table.
#[derive(Debug, Clone)]
pub struct Row {
    /// It has the label of a sum of the whole paper, as a balance brought forward does.
    pub is_of_paper: bool,
    /// Its cells, each with the field whose column it stands in.
    pub cells: Vec<(Span, Option<FieldId>)>,
}

/// What rows of one table have in common.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Build {
    starts_with_date: bool,
    has_words: bool,
    /// How many sums stand before the row's own, and after it.
    sums: (usize, usize),
}

impl Build {
    /// Whether it is more than a caption and a sum, which any line of totals is too.
    pub fn is_telling(self) -> bool {
        self.starts_with_date || self.sums != (0, 0)
    }
}

impl Layout<'_> {
    /// How the line of a row's sum is built.
    pub fn build_of_row(&self, sum: &PrintedNumber) -> Build {
        let (page, all) = (&self.sheet.page, self.numbers());
        let line = &page.lines[page.line_at(sum.span.start)];
        let from = &all[all.partition_point(|it| it.span.start < line.span.start)..];
        let on_line =
            from.iter().take(MAX_SUMS_IN_A_ROW).take_while(|it| it.span.start < line.span.end);
        let sums = on_line.filter(|it| {
            it.looks_like_money() && it.standing == Standing::Whole && it.span != sum.span
        });
        let (before, after): (Vec<_>, Vec<_>) = sums.partition(|it| it.span.start < sum.span.start);
        let words = &page.words[line.words.clone()];
        Build {
            starts_with_date: words[0].role == Role::Date,
            has_words: words.iter().any(|it| it.role == Role::Word),
            sums: (before.len(), after.len()),
        }
    }

    /// The lines under each heading of this list's table, down to the totals.
    pub fn rows(&self, list: FieldId) -> Vec<Row> {
        let sheet = &self.sheet;
        let field_of = |cell: usize| {
            let mark = sheet.only_mark(&sheet.column_of(cell)?.0.words)?;
            let own = sheet.names(mark).filter(|it| sheet.slot(it).list == Some(list));
            own.min_by_key(|it| std::cmp::Reverse(it.strength)).map(|it| it.field)
        };
        let is_of_paper = |line: usize| {
            let is_sum = |it: &Meaning| {
                sheet.slot(it).list.is_none()
                    && sheet.slot(it).class == Class::Amount
                    && !sheet.slot(it).zero_is_none
            };
            let cells = &sheet.page.cells[sheet.page.lines[line].cells.clone()];
            cells
                .iter()
                .filter_map(|it| sheet.only_mark(&it.words))
                .any(|it| sheet.names(it).any(is_sum))
        };
        let is_row = |line: &usize| {
            sheet.tables[*line].is_some_and(|it| it.list == Some(list) && it.line < *line)
        };
        let row = |line: usize| {
            let cells = sheet.page.lines[line].cells.clone();
            Row {
                is_of_paper: is_of_paper(line),
                cells: cells.map(|it| (sheet.page.cells[it].span.clone(), field_of(it))).collect(),
            }
        };
        (0..sheet.page.lines.len()).filter(is_row).map(row).collect()
    }
}
