//! PDF pages, from what their drawing instructions show.

mod attachments;
mod forms;
mod glyphs;
mod sheet;
mod swelling;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro::hayro_interpret::util::TransformExt;
use hayro::hayro_interpret::{
    Context, InterpreterCache, InterpreterSettings, InterpreterWarning, RenderContent,
    interpret_page,
};
use hayro::hayro_syntax::object::Dict;
use hayro::hayro_syntax::page::Page as PdfPage;
use hayro::hayro_syntax::{LoadPdfError, Pdf};
use hayro::kurbo::Rect;
use memchr::memmem;

use crate::error::unreadable;
use crate::{Document, Page, Picture, ReadError, limits};
use sheet::Sheet;

pub(crate) fn open(bytes: Vec<u8>) -> Result<Arc<Pdf>, ReadError> {
    // The parser would give what it can find in a cut file, as if that were all. A signature or a
    // portal's page may follow the end, but no further object.
    let end = memmem::rfind(&bytes, b"%%EOF");
    if end.is_none_or(|end| memmem::find(&bytes[end..], b" 0 obj").is_some()) {
        return Err(unreadable("the PDF is damaged: it is cut short"));
    }
    swelling::check_tables(&bytes)?;
    let pdf = Pdf::new(bytes).map_err(|error| match error {
        LoadPdfError::Decryption(_) => {
            unreadable("the PDF is encrypted; save it without its password")
        }
        LoadPdfError::Invalid => unreadable("the PDF is damaged: its pages cannot be found"),
    })?;
    limits::check_pages(pdf.pages().len())?;
    swelling::check_streams(&pdf)?;
    Ok(Arc::new(pdf))
}

pub(crate) fn read(bytes: Vec<u8>) -> Result<Document, ReadError> {
    let (pdf, mut document) = (open(bytes)?, Document::default());
    let catalog = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).unwrap_or_default();
    let (cache, mut content_bytes) = (InterpreterCache::new(), 0);
    for (index, page) in pdf.pages().iter().enumerate() {
        // Many pages may share one stream, and each keeps a copy of it.
        content_bytes += page.page_stream().map_or(0, <[u8]>::len) as u64;
        limits::check_bytes("the PDF, unpacked,", content_bytes, limits::UNPACKED_BYTES)?;
        let (sheet, lacks_font) = draw(page, &cache);
        let is_damaged = page.page_stream().is_none() && page.raw().contains_key("Contents");
        if is_damaged || lacks_font {
            let cause = if is_damaged { "it is damaged" } else { "one of its fonts is damaged" };
            document.lacks(format!("page {} could not be read in full: {cause}", index + 1));
        }
        let (words, unread) = sheet.finish();
        let pictures =
            unread.map(|(weight, places)| Picture::of_page(pdf.clone(), index, weight, places));
        document.pages.push(Page::of_words(words, pictures.into_iter().collect()));
    }
    let stated = catalog.get::<Dict<'_>>("Pages").and_then(|pages| pages.get::<usize>("Count"));
    if let Some(stated) = stated.filter(|stated| *stated > document.pages.len()) {
        document.lacks(format!(
            "the PDF is damaged: only {} of its {stated} pages were found",
            document.pages.len()
        ));
    }
    if catalog.get::<bool>("NeedsRendering") == Some(true) {
        document.lacks("the PDF is an XFA form, whose content only Adobe's reader draws; print it to a PDF there".into());
    }
    attachments::read(&pdf, &mut document);
    Ok(document)
}

/// Also says whether a font could not be loaded.
fn draw<'a>(page: &PdfPage<'a>, cache: &InterpreterCache<'a>) -> (Sheet, bool) {
    let ((width, height), transform) =
        (page.render_dimensions(), page.initial_transform(true).to_kurbo());
    let (mut sheet, lacks_font) =
        (Sheet::new([0.0, 0.0, width, height]), Arc::new(AtomicBool::new(false)));
    let mut pass = |render_content| {
        let flag = lacks_font.clone();
        let warning_sink = Arc::new(move |warning| {
            flag.fetch_or(
                matches!(warning, InterpreterWarning::UnsupportedFont),
                Ordering::Relaxed,
            );
        });
        let settings =
            InterpreterSettings { render_content, warning_sink, ..InterpreterSettings::default() };
        let frame = Rect::new(0.0, 0.0, width.into(), height.into());
        interpret_page(
            page,
            &mut Context::new(transform, frame, cache, page.xref(), settings),
            &mut sheet,
        );
        sheet.piece_count()
    };
    let first_of_annotations = pass(RenderContent::PAGE);
    pass(RenderContent::ANNOTATIONS);
    sheet.add_undrawn(forms::values(page, transform), first_of_annotations);
    (sheet, lacks_font.load(Ordering::Relaxed))
}
