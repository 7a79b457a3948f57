//! Text that flows, with tables in it: what DOCX, HTML, RTF and spreadsheets are brought to.

use crate::error::unreadable;
use crate::{Document, Page, Picture, ReadError, Weight, limits};

/// A wider cell pushes its neighbours along, and does not widen its whole column.
const MAX_COLUMN_WIDTH: usize = 48;
const MAX_PADDED_COLUMNS: usize = 64;

/// Rows of cells, in columns that two spaces or more part. A cell may have several lines.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
    let mut widths: Vec<usize> = Vec::new();
    for row in rows {
        widths.resize(widths.len().max(row.len().min(MAX_PADDED_COLUMNS)), 0);
        for (width, cell) in widths.iter_mut().zip(row) {
            let lens = cell.lines().map(|line| line.chars().count());
            *width = lens.filter(|len| *len <= MAX_COLUMN_WIDTH).fold(*width, usize::max);
        }
    }
    let mut out = String::new();
    for row in rows {
        let mut lines: Vec<(String, usize)> = Vec::new();
        let mut column = 0;
        for (at, cell) in row.iter().enumerate() {
            for (number, text) in cell.lines().filter(|line| !line.trim().is_empty()).enumerate() {
                lines.resize(lines.len().max(number + 1), Default::default());
                let (line, len) = &mut lines[number];
                let spaces = (column - column.min(*len)).max(if *len == 0 { 0 } else { 2 });
                line.extend([" ".repeat(spaces), text.trim_end().replace('\t', " ")]);
                *len += spaces + text.trim_end().chars().count();
            }
            column += widths.get(at).filter(|width| **width > 0).map_or(0, |width| width + 2);
        }
        lines.iter().for_each(|(line, _)| out.extend([line, "\n"]));
    }
    out
}

#[derive(Default)]
pub(crate) struct Flow {
    text: String,
    /// The tables that are open, the outermost first.
    tables: Vec<Vec<Vec<String>>>,
    pictures: Vec<Picture>,
    pub(crate) document: Document,
}

impl Flow {
    /// Where text goes now.
    pub(crate) fn out(&mut self) -> &mut String {
        let cell = self.tables.iter_mut().rev().find_map(|table| table.last_mut()?.last_mut());
        cell.unwrap_or(&mut self.text)
    }

    pub(crate) fn push(&mut self, text: &str) {
        self.out().push_str(text);
    }

    pub(crate) fn end_line(&mut self) {
        let out = self.out();
        out.truncate(out.trim_end_matches(' ').len());
        out.extend((!out.is_empty() && !out.ends_with('\n')).then_some('\n'));
    }

    pub(crate) fn is_in_table(&self) -> bool {
        !self.tables.is_empty()
    }

    pub(crate) fn start_table(&mut self) -> Result<(), ReadError> {
        self.end_line();
        self.tables.push(Vec::new());
        if self.tables.len() > limits::DEPTH {
            Err(unreadable(format!("tables nest deeper than {}", limits::DEPTH)))
        } else {
            Ok(())
        }
    }

    pub(crate) fn start_row(&mut self) {
        self.tables.last_mut().into_iter().for_each(|table| table.push(Vec::new()));
    }

    pub(crate) fn start_cell(&mut self) {
        if let Some(table) = self.tables.last_mut() {
            table.extend(table.is_empty().then(Vec::new));
            table.last_mut().into_iter().for_each(|row| row.push(String::new()));
        }
    }

    pub(crate) fn end_table(&mut self) {
        let text = self.tables.pop().map(|rows| table(&rows));
        self.push(&text.unwrap_or_default());
    }

    /// A picture that is shown over so many square points, if that is known.
    pub(crate) fn picture(&mut self, bytes: &[u8], shown_area: Option<f32>) {
        match Picture::of_file(bytes) {
            Some(Ok(pages)) => {
                self.pictures.extend(pages.into_iter().filter_map(|it| it.among_text(shown_area)))
            }
            Some(Err(error)) => self.document.may_lack(format!("a picture was not read: {error}")),
            None => self.unread("a drawing in a format that is not read", shown_area),
        }
    }

    /// Something that is shown and cannot be read. It matters if it is large.
    pub(crate) fn unread(&mut self, what: &str, shown_area: Option<f32>) {
        if shown_area.is_some_and(|area| Weight::of_area(area) >= Some(Weight::Large)) {
            self.document.may_lack(format!("the document shows {what}"));
        }
    }

    pub(crate) fn finish(mut self) -> Result<Document, ReadError> {
        while self.is_in_table() {
            self.end_table();
        }
        limits::check_bytes("the document's text", self.text.len() as u64, limits::TEXT_BYTES)?;
        let mut page = Page::of_text(&self.text);
        if page.has_text() {
            page.pictures = self.pictures;
            self.document.pages.push(page);
        } else {
            // Pictures with no text around them are pasted scans.
            self.document.pages.extend(self.pictures.into_iter().map(Page::of_scan));
        }
        Ok(self.document)
    }
}
