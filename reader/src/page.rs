use docschema_validator::{SourceText, WordBox};

/// One page: its text, or else the pictures of a scan.
#[derive(Debug, Clone, Default)]
pub struct Page {
    /// Its words, laid out in lines and columns.
    pub text: String,
    /// With offsets into this page's text.
    pub boxes: Vec<WordBox>,
    /// The pictures of a scan.
    pub images: Vec<Image>,
    /// The file was no Unicode, and was read as Windows-1252.
    pub is_encoding_guessed: bool,
}

/// A picture, as the bytes of its file.
#[derive(Debug, Clone)]
pub struct Image {
    /// Such as `image/png`.
    pub media_type: &'static str,
    /// The file.
    pub bytes: Vec<u8>,
}

/// The text of all pages. A scanned page stands there as an empty one.
pub fn source_text(pages: &[Page]) -> SourceText {
    let (mut source, mut offset) = (SourceText::default(), 0);
    for (at, page) in pages.iter().enumerate() {
        source.text.extend([if at > 0 { "\u{c}" } else { "" }, &page.text]);
        source.boxes.extend(
            page.boxes.iter().map(|it| WordBox::new(it.0 + offset..it.1 + offset, it.bounds())),
        );
        offset += page.text.chars().count() + 1;
    }
    // Otherwise a last page that is a scan would read as no page at all.
    source.text.extend(pages.last().filter(|last| last.text.is_empty()).map(|_| '\u{c}'));
    source
}
