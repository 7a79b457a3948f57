//! What was read from one file.

use docschema_validator::codes::finding;
use docschema_validator::{Finding, SourceText, WordBox};

use crate::layout::{Word, lay_out};
use crate::tidy::tidy;
use crate::{Picture, Weight};

/// In a source text a page with nothing at all is a scan, so a blank one has a line.
const BLANK: &str = "\n";

/// What one file shows and holds.
#[derive(Debug, Clone, Default)]
pub struct Document {
    /// Its pages. A kind of file that has none is one page.
    pub pages: Vec<Page>,
    /// The parts that could not be read, or may have been misread.
    pub findings: Vec<Finding>,
    /// How it was read.
    pub notes: Vec<String>,
    /// The XML that it is, or that is embedded in it.
    pub xml: Vec<String>,
    /// It is nothing but that XML.
    pub is_xml: bool,
    /// The files attached to a mail, each with its name.
    pub attachments: Vec<(String, Vec<u8>)>,
}

/// One page.
#[derive(Debug, Clone, Default)]
pub struct Page {
    /// Its words, laid out in lines and columns.
    pub text: String,
    /// With offsets into this page's text.
    pub boxes: Vec<WordBox>,
    /// The pictures that may hold more words.
    pub pictures: Vec<Picture>,
    /// Kept beside a picture, whose words must be laid out among them.
    pub(crate) words: Vec<Word>,
}

impl Page {
    /// A page without boxes or pictures.
    pub fn of_text(text: &str) -> Self {
        Self { text: if text.is_empty() { BLANK.into() } else { tidy(text) }, ..Self::default() }
    }

    pub(crate) fn of_words(words: Vec<Word>, pictures: Vec<Picture>) -> Self {
        let kept = if pictures.is_empty() { Vec::new() } else { words.clone() };
        let (text, boxes) = lay_out(words);
        let text = if text.is_empty() && pictures.is_empty() { BLANK.into() } else { text };
        Self { text, boxes, pictures, words: kept }
    }

    pub(crate) fn of_scan(mut picture: Picture) -> Self {
        picture.weight = Weight::Scan;
        Self { pictures: vec![picture], ..Self::default() }
    }

    /// Whether its content is still only a picture, whatever stamp it has as text.
    pub fn is_scan(&self) -> bool {
        self.pictures.iter().any(|picture| picture.weight == Weight::Scan)
    }

    /// Whether it has any text.
    pub fn has_text(&self) -> bool {
        !self.text.trim().is_empty()
    }
}

impl Document {
    pub(crate) fn of(pages: Vec<Page>) -> Self {
        Self { pages, ..Self::default() }
    }

    /// Something is missing that may hold values.
    pub(crate) fn lacks(&mut self, message: String) {
        self.findings.push(Finding::error("", finding::UNREAD_PART, message));
    }

    /// Something is missing that is not likely to.
    pub(crate) fn may_lack(&mut self, message: String) {
        self.findings.push(Finding::warning("", finding::UNREAD_PART, message));
    }

    pub(crate) fn guessed_encoding(&mut self) {
        let message =
            "the text is not UTF-8 and was read as Windows-1252; check its accented letters";
        self.findings.push(Finding::warning("", finding::ENCODING, message));
        self.notes.push("the text was read as Windows-1252".into());
    }

    /// Its text, with what could not be read.
    pub fn source(&self) -> SourceText {
        let mut source = source_text(&self.pages);
        source.findings = self.findings.clone();
        source
    }
}

/// The text of all pages. A scan that has not been recognised stands there as an empty page.
pub fn source_text(pages: &[Page]) -> SourceText {
    let (mut source, mut offset) = (SourceText::default(), 0);
    for (at, page) in pages.iter().enumerate() {
        let (text, boxes) =
            if page.is_scan() { ("", &[][..]) } else { (&*page.text, &*page.boxes) };
        source.text.extend([if at > 0 { "\u{c}" } else { "" }, text]);
        source
            .boxes
            .extend(boxes.iter().map(|it| WordBox::new(it.0 + offset..it.1 + offset, it.bounds())));
        offset += text.chars().count() + 1;
        // Otherwise a last page that is a scan would read as no page at all.
        source.text.extend((at + 1 == pages.len() && text.is_empty()).then_some('\u{c}'));
    }
    source
}
