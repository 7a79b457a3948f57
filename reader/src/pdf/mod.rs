//! PDF pages, from what their drawing instructions show.

mod annotations;
mod attachments;
mod forms;
mod glyphs;
mod marks;
mod plain;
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
use crate::layout::Word;
use crate::mark::Mark;
use crate::{Document, Page, Picture, ReadError, Weight, limits};
use marks::{Decoded, Marks};
use plain::Plain;
use sheet::{Sheet, Shown};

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

/// One page, as it was drawn.
pub(crate) struct Drawn {
    pub(crate) words: Vec<Word>,
    /// The parts that may hold more words.
    pub(crate) unread: Option<Picture>,
    /// All of it.
    pub(crate) whole: Picture,
    pub(crate) height: f32,
    pub(crate) marks: Vec<Mark>,
    pub(crate) is_garbled: bool,
    pub(crate) has_layer: bool,
    /// Why it could not be read in full.
    pub(crate) damage: Option<&'static str>,
}

pub(crate) fn read(bytes: Vec<u8>) -> Result<Document, ReadError> {
    walk(bytes, false, |Drawn { words, unread, damage, .. }, document| {
        if let Some(cause) = damage {
            let number = document.pages.len() + 1;
            document.lacks(format!("page {number} could not be read in full: {cause}"));
        }
        document.pages.push(Page::of_words(words, unread.into_iter().collect()));
    })
}

/// Hands over each page, and gives what is known of the whole.
pub(crate) fn walk(
    bytes: Vec<u8>,
    with_marks: bool,
    mut each: impl FnMut(Drawn, &mut Document),
) -> Result<Document, ReadError> {
    let (pdf, mut document) = (open(bytes)?, Document::default());
    let mut decoded = with_marks.then(Decoded::default);
    let catalog = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).unwrap_or_default();
    let (cache, mut plain, mut content_bytes) = (InterpreterCache::new(), Plain::default(), 0);
    for (index, page) in pdf.pages().iter().enumerate() {
        // Many pages may share one stream, and each keeps a copy of it.
        content_bytes += page.page_stream().map_or(0, <[u8]>::len) as u64;
        limits::check_bytes("the PDF, unpacked,", content_bytes, limits::UNPACKED_BYTES)?;
        let (shown, marks, lacks_font) = draw(page, &cache, &mut plain, decoded.as_mut());
        let is_damaged = page.page_stream().is_none() && page.raw().contains_key("Contents");
        let picture = |(weight, places)| Picture::of_page(pdf.clone(), index, weight, places);
        let drawn = Drawn {
            words: shown.words,
            unread: shown.unread.map(picture),
            whole: picture((Weight::Scan, Vec::new())),
            height: page.render_dimensions().1,
            marks,
            is_garbled: shown.is_garbled,
            has_layer: shown.has_layer,
            damage: match (is_damaged, lacks_font) {
                (true, _) => Some("it is damaged"),
                (_, lacks_font) => lacks_font.then_some("one of its fonts is damaged"),
            },
        };
        each(drawn, &mut document);
    }
    let stated = catalog.get::<Dict<'_>>("Pages").and_then(|pages| pages.get::<usize>("Count"));
    if let Some(stated) = stated.filter(|stated| *stated > pdf.pages().len()) {
        document.lacks(format!(
            "the PDF is damaged: only {} of its {stated} pages were found",
            pdf.pages().len()
        ));
    }
    if catalog.get::<bool>("NeedsRendering") == Some(true) {
        document.lacks("the PDF is an XFA form, whose content only Adobe's reader draws; print it to a PDF there".into());
    }
    attachments::read(&pdf, &mut document);
    Ok(document)
}

/// Marks are kept if there is a place for `decoded` pictures. Also says whether a font could not
/// be loaded.
fn draw<'a>(
    page: &PdfPage<'a>,
    cache: &InterpreterCache<'a>,
    plain: &mut Plain<'a>,
    mut decoded: Option<&mut Decoded>,
) -> (Shown, Vec<Mark>, bool) {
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
        sheet.marks = decoded.as_deref_mut().map(|it| Marks::new(std::mem::take(it)));
        let is_page = render_content == RenderContent::PAGE;
        match is_page.then(|| plain.words(page, transform, frame)).flatten() {
            Some(words) => sheet.add_shown(words),
            None => interpret_page(
                page,
                &mut Context::new(transform, frame, cache, page.xref(), settings),
                &mut sheet,
            ),
        }
        let mut marks = sheet.marks.take();
        if let Some((decoded, marks)) = decoded.as_deref_mut().zip(marks.as_mut()) {
            *decoded = std::mem::take(&mut marks.decoded);
        }
        (sheet.piece_count(), marks)
    };
    let (first_of_annotations, of_page) = pass(RenderContent::PAGE);
    let (_, of_annotations) = pass(RenderContent::ANNOTATIONS);
    sheet.add_undrawn(forms::values(page, transform), first_of_annotations);
    let shown = sheet.finish();
    let marks = of_page.zip(of_annotations).map(|(mut own, mut added)| {
        let added = annotations::marks(page, transform, added.finish(&[]));
        [own.finish(&shown.words), added].concat()
    });
    (shown, marks.unwrap_or_default(), lacks_font.load(Ordering::Relaxed))
}
