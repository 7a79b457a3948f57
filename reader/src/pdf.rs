//! PDF pages, from their words or else from their pictures.

use pdf_oxide::PdfDocument;
use pdf_oxide::extractors::{ImageData, PdfImage};

use crate::error::unreadable;
use crate::layout::{Word, lay_out};
use crate::{Image, Page, ReadError};

/// A scan may carry a stamp or a page number as text.
const MAX_LETTERS_ON_A_SCAN: usize = 60;
/// Smaller pictures are logos and signatures.
const MIN_SCAN_PIXELS: u64 = 100_000;

pub(crate) fn pages(bytes: Vec<u8>) -> Result<Vec<Page>, ReadError> {
    // The parser would give what text it can find in a cut file, as if that were all.
    let end = bytes
        .iter()
        .rposition(|&byte| byte != 0 && !byte.is_ascii_whitespace())
        .map_or(0, |last| last + 1);
    if !bytes[end.saturating_sub(1024)..end].windows(5).any(|it| it == b"%%EOF") {
        return Err(unreadable("the PDF is damaged: it is cut short"));
    }
    let encrypted = || unreadable("the PDF is encrypted; save it without its password");
    let has_key = bytes.windows(8).any(|it| it == b"/Encrypt");
    let damaged = |error: pdf_oxide::Error| {
        if has_key { encrypted() } else { unreadable(format!("the PDF is damaged: {error}")) }
    };
    let document = PdfDocument::from_bytes(bytes).map_err(damaged)?;
    if !document.is_authenticated() {
        return Err(encrypted());
    }
    let count = document.page_count().map_err(damaged)?;
    (0..count)
        .map(|at| {
            page(&document, at).map_err(|error| {
                unreadable(format!("page {} of the PDF is damaged: {error}", at + 1))
            })
        })
        .collect()
}

fn page(document: &PdfDocument, at: usize) -> pdf_oxide::Result<Page> {
    let (left_edge, _, _, top_edge) =
        document.get_page_media_box(at).unwrap_or((0.0, 0.0, 595.0, 842.0));
    let word = |word: pdf_oxide::layout::Word| {
        let (left, bottom) = (word.bbox.x - left_edge, top_edge - word.bbox.y);
        Word {
            text: word.text,
            left,
            right: left + word.bbox.width,
            top: bottom - word.bbox.height,
            bottom,
        }
    };
    let page = lay_out(document.extract_words(at)?.into_iter().map(word).collect());
    if page.text.chars().filter(|it| !it.is_whitespace()).count() > MAX_LETTERS_ON_A_SCAN {
        return Ok(page);
    }
    let is_large =
        |image: &&PdfImage| u64::from(image.width()) * u64::from(image.height()) >= MIN_SCAN_PIXELS;
    let all = document.extract_images(at)?;
    let images = all.iter().filter(|it| is_large(it) || page.text.is_empty()).map(|image| {
        match image.data() {
            ImageData::Jpeg(bytes) => Ok(Image { media_type: "image/jpeg", bytes: bytes.clone() }),
            ImageData::Raw { .. } => {
                image.to_png_bytes().map(|bytes| Image { media_type: "image/png", bytes })
            }
        }
    });
    let images: Vec<Image> = images.collect::<Result<_, _>>()?;
    Ok(if images.is_empty() { page } else { Page { images, ..Page::default() } })
}
