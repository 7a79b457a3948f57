//! A document as it is printed: lines and marks on pages. Comparing reads files in this form.

pub use crate::mark::{Mark, Sort};
pub use crate::picture::ink::Blot;

use crate::layout::{Bounds, CELL_GAP, Raised, Word, lines_by_angle};
use crate::picture::ink;
use crate::tidy::tidy;
use crate::{Picture, ReadError};

/// The size of type, and the distance of lines, where a file has no geometry.
pub(crate) const LINE: f32 = 10.0;

/// The kind of a file, as far as it decides what can be known of its pages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// Words and marks with their places.
    Pdf,
    /// Paragraphs in reading order, with the headers named as such.
    Docx,
    /// A scan or a photo.
    Picture,
    /// Lines, and form feeds between pages.
    Text,
}

/// One file.
#[derive(Debug, Clone)]
pub struct Print {
    /// Its kind.
    pub medium: Medium,
    /// At least one.
    pub pages: Vec<PrintedPage>,
    /// How it was read.
    pub notes: Vec<String>,
    /// The lines that a DOCX names as its headers, and as its footers.
    pub margins: [Vec<String>; 2],
    /// A DOCX as LibreOffice lays it out, which then says on which page each word stands.
    pub laid_out: Option<Box<Print>>,
}

/// How a page's words were got.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub enum Reading {
    /// The file holds them.
    #[default]
    Text,
    /// Tesseract guessed them.
    Recognised,
    /// Some or all are missing, for this cause.
    Unread(String),
}

/// One page.
#[derive(Debug, Clone, Default)]
pub struct PrintedPage {
    /// From the top, and then those that run another way.
    pub lines: Vec<Line>,
    /// What it shows besides words.
    pub marks: Vec<Mark>,
    /// How its words were got.
    pub reading: Reading,
    /// Its height, where lines have true places and run from left to right.
    pub height: Option<f32>,
    /// If it is a scan, a digest that is equal for the very same one.
    pub scan: Option<u64>,
    /// The page, and where its words stand on it.
    pub(crate) drawing: Option<(Picture, Vec<Bounds>)>,
}

/// What a line is to its page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A part of the text.
    Body,
    /// A footnote.
    Note,
    /// It runs across or beside the text, as a watermark does.
    Aside,
}

/// A line, or a paragraph of a DOCX.
#[derive(Debug, Clone)]
pub struct Line {
    /// What wide gaps part.
    pub cells: Vec<Cell>,
    /// From the top of the page.
    pub baseline: f32,
    /// Of its largest type.
    pub size: f32,
    /// What it is.
    pub role: Role,
}

/// Words that stand together.
#[derive(Debug, Clone)]
pub struct Cell {
    /// With single spaces.
    pub text: String,
    /// Where it starts. In a DOCX it is 0, except in a table.
    pub left: f32,
    /// Where it ends.
    pub right: f32,
}

impl Print {
    pub(crate) fn new(medium: Medium, pages: Vec<PrintedPage>) -> Self {
        Self { medium, pages, notes: Vec::new(), margins: Default::default(), laid_out: None }
    }

    /// A text with a form feed between its pages.
    pub fn of_text(text: &str) -> Self {
        let text = tidy(text);
        let pages = text.strip_suffix('\u{c}').unwrap_or(&text).split('\u{c}');
        Self::new(Medium::Text, pages.map(PrintedPage::of_text).collect())
    }
}

impl PrintedPage {
    pub(crate) fn of_text(text: &str) -> Self {
        let lines = text.lines().flat_map(|line| line.split('\r')).enumerate();
        Self { lines: lines.filter_map(Line::of_text).collect(), ..Self::default() }
    }

    /// `height` is that of the page as it is shown.
    pub(crate) fn of_words(words: Vec<Word>, picture: Picture, height: Option<f32>) -> Self {
        let drawing = Some((picture, words.iter().map(|it| it.bounds).collect()));
        let groups = lines_by_angle(words, Raised::InItsLine);
        let is_upright = groups.iter().flatten().flatten().next().is_none_or(|it| it.angle == 0);
        let roles = [Role::Body].into_iter().chain(std::iter::repeat(Role::Aside));
        let lines = groups.iter().zip(roles).flat_map(|(lines, role)| {
            lines.iter().filter_map(move |words| Line::of_words(words, role))
        });
        let height = height.filter(|_| is_upright);
        Self { lines: lines.collect(), height, drawing, ..Self::default() }
    }

    /// The ink that is neither a word nor a ruled line, if the page can be drawn.
    pub fn blots(&self) -> Option<Result<Vec<Blot>, ReadError>> {
        self.drawing.as_ref().map(|(picture, words)| ink::blots(picture, words))
    }
}

impl Line {
    fn of_text((number, text): (usize, &str)) -> Option<Self> {
        let (mut cells, mut column) = (Vec::new(), 0);
        for piece in text.split_inclusive('\t') {
            for part in piece.trim_end_matches('\t').split("  ") {
                let len = part.chars().count();
                let [left, right] = [column, column + len].map(|it| it as f32 * LINE / 2.0);
                let text = part.trim();
                cells.extend((!text.is_empty()).then(|| Cell { text: text.into(), left, right }));
                column += len + 2;
            }
            column = (column - 1).next_multiple_of(8);
        }
        let baseline = (number + 1) as f32 * LINE;
        (!cells.is_empty()).then_some(Self { cells, baseline, size: LINE, role: Role::Body })
    }

    fn of_words(words: &[Word], role: Role) -> Option<Self> {
        let cell = |words: &[Word]| {
            let mut text = String::with_capacity(8 * words.len());
            words.iter().for_each(|word| text.extend([&word.text, " "]));
            text.pop();
            if !text.bytes().all(|it| matches!(it, b' '..=b'~')) {
                text = tidy(&text.replace(char::is_control, " ")).trim().into();
            }
            let (left, right) = (words.first()?.left, words.last()?.right);
            (!text.is_empty()).then_some(Cell { text, left, right })
        };
        let cells: Vec<Cell> =
            words.chunk_by(|a, b| a.gap_to(b) <= CELL_GAP).filter_map(cell).collect();
        let largest = words.iter().max_by(|a, b| a.size.total_cmp(&b.size))?;
        (!cells.is_empty()).then_some(Self {
            cells,
            baseline: largest.baseline,
            size: largest.size,
            role,
        })
    }

    /// Its cells, with a space between them.
    pub fn text(&self) -> String {
        self.cells.iter().map(|it| it.text.as_str()).collect::<Vec<_>>().join(" ")
    }
}
