//! A page as its reader sees it: values with their readings, the labels beside and above them,
//! tables, parties' blocks, and the page's own habits. Citing asks it what the page says for a
//! field, and extracting with no model takes its answers.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod blocks;
mod caption;
mod codes;
mod dates;
mod dating;
mod given;
mod grammar;
mod labels;
mod lead;
mod marks;
mod money;
mod numbers;
mod page;
mod rows;
mod search;
mod sheet;
mod tables;

use docschema_spec::Locale;

pub use caption::{Caption, Tie};
pub use dates::PrintedDate;
pub use given::{Given, Printed};
pub use labels::{Class, FieldId, Labels, Slot, Strength};
pub use numbers::{PrintedNumber, Sign, Standing};
pub use page::{Extent, Span};
pub use rows::{Build, Row};
pub use search::Occurrence;

use given::Values;
use money::Money;
use search::Search;
use sheet::Sheet;

/// One document, read once and indexed. Every place in it is a range of bytes of its text.
pub struct Layout<'a> {
    sheet: Sheet<'a>,
    values: Values,
    money: Money,
    search: Search,
}

impl<'a> Layout<'a> {
    /// Reads a text with a form feed between pages. Without `extents`, its columns are those of
    /// its characters.
    pub fn read(text: &'a str, extents: &[Extent], labels: &'a Labels, locale: &Locale) -> Self {
        let mut page = page::Page::read(text, extents);
        let dates = dates::Dates::read(&mut page, locale);
        let numbers = numbers::Numbers::read(&mut page, locale);
        let money = Money::read(&page, &numbers);
        let mut sheet = Sheet::new(page, labels);
        sheet.tables = tables::find(&sheet);
        sheet.blocks = blocks::find(&sheet);
        Self {
            values: Values::read(&sheet, numbers, dates),
            money,
            search: Search::new(text),
            sheet,
        }
    }

    /// The text that was read.
    pub fn text(&self) -> &'a str {
        self.sheet.page.text
    }

    /// The labels that it was read with.
    pub fn labels(&self) -> &'a Labels {
        self.sheet.labels
    }

    /// The number of the line that holds a place, among those that are not blank.
    pub fn line_of(&self, at: usize) -> usize {
        self.sheet.page.line_at(at)
    }

    /// The text of a line.
    pub fn line_span(&self, line: usize) -> Span {
        self.sheet.page.lines[line].span.clone()
    }

    /// The cells of so many lines from the top.
    pub fn top_cells(&self, lines: usize) -> impl Iterator<Item = Span> {
        self.sheet.page.cells.iter().take_while(move |it| it.line < lines).map(|it| it.span.clone())
    }

    /// The number of the page that holds a place, from 1.
    pub fn page_of(&self, at: usize) -> usize {
        self.sheet.page.lines.get(self.line_of(at)).map_or(1, |line| line.page)
    }
}
